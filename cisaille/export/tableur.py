"""Les réponses de chaque étudiant, dans un CSV qu’un tableur français ouvre tel quel."""

import csv
import re
from collections.abc import Iterator
from decimal import Decimal
from pathlib import Path

from cisaille.calcul.grandeur import facteur
from cisaille.export.tirage import Exemplaire
from cisaille.pedagogie.questions import Calcul, Normalisee, Qcm


def decimal(x: float) -> str:
    """Six chiffres, sans espace ni exposant : ce que lit une machine."""
    return f"{Decimal(f'{x:.6g}'):f}"


def ecrire_reponses(chemin: Path, exemplaires: list[Exemplaire]) -> None:
    with chemin.open("w", encoding="utf-8-sig", errors="replace", newline="") as fichier:
        tableau = csv.writer(fichier, delimiter=";")
        tableau.writerow(titre for titre, _ in _cases(exemplaires[0]))
        tableau.writerows([valeur for _, valeur in _cases(e)] for e in exemplaires)


def _cases(e: Exemplaire) -> Iterator[tuple[str, object]]:
    """Le titre de chaque colonne, et ce qu’elle contient pour cet exemplaire."""
    yield "Étudiant", _texte(e.nom or "")
    yield "Variante", e.numero
    if e.rang:
        yield "Fiche", e.rang
    for ex in e.exercices:
        for nom, question in ex.declaration.posees.items():
            titre = f"{ex.id} : {nom}"
            if isinstance(question, Qcm):
                yield titre, _texte(question.reponse(ex.valeurs))
            elif isinstance(question, Normalisee):
                yield titre, ex.rediger(f"{{{question.de}:taille}}")
            elif isinstance(question, Calcul):
                unite = ex.grandeurs[nom].unite
                nombre = decimal(ex.valeurs[nom] / facteur(unite)).replace(".", ",")
                yield f"{titre} ({unite})" if unite else titre, nombre


def _texte(texte: str) -> str:
    """L’apostrophe empêche le tableur d’y voir une formule, un nombre ou une date."""
    return f"'{texte}" if re.match(r"[-=+@＝＋－＠\d]", texte) else texte
