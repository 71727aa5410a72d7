"""Les réponses de chaque étudiant, dans un CSV qu’un tableur français ouvre tel quel."""

import csv
import re
from decimal import Decimal
from pathlib import Path

from cisaille.calcul.grandeur import facteur
from cisaille.export.tirage import Exemplaire
from cisaille.pedagogie.exercice import Exercice
from cisaille.pedagogie.questions import Litterale, Normalisee, Qcm


def decimal(x: float) -> str:
    """Six chiffres, sans espace ni exposant : ce que lit une machine."""
    return f"{Decimal(f'{x:.6g}'):f}"


def ecrire_reponses(chemin: Path, exemplaires: list[Exemplaire]) -> None:
    with chemin.open("w", encoding="utf-8-sig", errors="replace", newline="") as fichier:
        tableau = csv.writer(fichier, delimiter=";")
        titres = [_titre(ex, nom) for ex in exemplaires[0].exercices for nom in _colonnes(ex)]
        tableau.writerow(["Étudiant", "Variante", *(["Fiche"] if exemplaires[0].rang else []), *titres])
        for e in exemplaires:
            reponses = [_reponse(ex, nom) for ex in e.exercices for nom in _colonnes(ex)]
            tableau.writerow([_texte(e.nom or ""), e.numero, *([e.rang] if e.rang else []), *reponses])


def _colonnes(ex: Exercice) -> list[str]:
    return [nom for nom, question in ex.declaration.posees.items() if not isinstance(question, Litterale)]


def _titre(ex: Exercice, nom: str) -> str:
    unite = ex.grandeurs[nom].unite if nom in ex.declaration.calculs else ""
    return f"{ex.id} : {nom}" + (f" ({unite})" if unite else "")


def _reponse(ex: Exercice, nom: str) -> str:
    if isinstance(question := ex.declaration.posees[nom], Qcm):
        return _texte(question.reponse(ex.valeurs))
    if isinstance(question, Normalisee):
        return ex.rediger(f"{{{question.de}:taille}}")
    return decimal(ex.valeurs[nom] / facteur(ex.grandeurs[nom].unite)).replace(".", ",")


def _texte(texte: str) -> str:
    """L’apostrophe empêche le tableur d’y voir une formule, un nombre ou une date."""
    return f"'{texte}" if re.match(r"[-=+@＝＋－＠\d]", texte) else texte
