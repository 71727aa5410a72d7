"""La copie d’un étudiant : elle corrige ses réponses, et s’en souvient pour reconnaître un report."""

import math
import re
import unicodedata
from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from typing import TYPE_CHECKING

from cisaille.calcul.grandeur import enumerer, exiger_connu
from cisaille.pedagogie import fautes, litteral, tailles
from cisaille.pedagogie.questions import Calcul, Litterale, Normalisee, Qcm
from cisaille.pedagogie.verdict import (
    G_ARRONDI,
    LONGUEUR_MAXIMALE,
    Attendu,
    Verdict,
    en_kgf,
    lire_reponse,
    refus,
)
from cisaille.unites import ErreurSaisie

if TYPE_CHECKING:
    from cisaille.pedagogie.exercice import Exercice

__all__ = ["Copie", "Verdict"]
_PAS_DE_FORMULE = "J’ai lu une formule en lettres : on attend ici sa valeur numérique."


class Copie:
    def __init__(self, ex: "Exercice") -> None:
        self.ex, self.d = ex, ex.declaration
        self._reponses: dict[str, float] = {}
        self._fausses: set[str] = set()

    def verifier(self, nom: str, texte: object) -> Verdict:
        exiger_connu(nom, self.d.posees, "Question inconnue")
        question = self.d.posees[nom]
        try:
            if isinstance(question, Qcm):
                return self._choix(question, str(texte))
            if isinstance(question, Litterale):
                return litteral.verifier(self.ex, question.de, str(texte))
            if isinstance(question, Normalisee):
                calcule = self._reponses[question.de] if question.de in self._fausses else None
                return tailles.verifier(self.ex, question.de, str(texte), calcule)
            return self._nombre(question, texte)
        except ErreurSaisie as erreur:
            if isinstance(question, Calcul) and erreur.cause == "illisible":
                with suppress(ErreurSaisie):
                    lettres = litteral.lire(self.ex, nom, str(texte))[0].free_symbols
                    if question.relation and lettres:
                        return litteral.verifier(self.ex, nom, str(texte))
                    if len(lettres) > 1:  # avec une seule, « 8 mmm » est plutôt une unité mal tapée
                        return Verdict("illisible", _PAS_DE_FORMULE)
            return refus(erreur)

    def attendu(self, nom: str) -> Attendu:
        ex, taille = self.ex, self.ex.taille(nom)
        donnees = {
            n: ex.valeurs[n] * (G_ARRONDI if en_kgf(quantite) else 1) for n, quantite in ex.donnees.items()
        }
        avec_g = fautes.refaire(fautes.ascendance(self.d, nom), donnees)[nom]
        return Attendu(ex.grandeurs[nom], ex.valeurs[nom], self.d.sens[nom], taille and taille.valeur, avec_g)

    def _nombre(self, question: Calcul, texte: object) -> Verdict:
        nom = question.nom
        attendu = self.attendu(nom)
        reponse = lire_reponse(texte, attendu.grandeur)
        verdict = attendu.accepter(reponse)
        self._reponses[nom] = reponse.valeur
        self._fausses.discard(nom)
        if verdict:
            return verdict
        self._fausses.add(nom)
        if origines := self._origines(nom, attendu, reponse.valeur):
            return self._report(origines, reponse.compris)
        return attendu.juger(reponse, fautes.reponses_fautives(self.d, nom, self.ex.valeurs))

    def _origines(self, nom: str, attendu: Attendu, x: float) -> list[str]:
        """Le moins possible de réponses précédentes qui, reprises dans le calcul, redonnent `x`."""
        formules = fautes.ascendance(self.d, nom)
        donnees = [f.nom for f in formules[:-1] if f.nom in self._reponses]
        fausses = [n for n in donnees if n in self._fausses]

        def expliquent(origines: list[str]) -> bool:
            refait = fautes.refaire(formules, self.ex.valeurs, {n: self._reponses[n] for n in origines})[nom]
            # Être proche ne suffit pas : le report doit rendre compte de l’essentiel de l’écart.
            return attendu.egale(x, refait) and abs(x - refait) <= abs(x - attendu.valeur) / 3

        for origines in (*([n] for n in fausses), fausses, donnees):
            if origines and expliquent(origines):
                return _sans_superflu(origines, expliquent)
        return []

    def _choix(self, question: Qcm, texte: str) -> Verdict:
        proches = [option for option in question.options if _nu(option) == _nu(texte[:LONGUEUR_MAXIMALE])]
        if texte not in question.options and len(proches) != 1:
            raise ErreurSaisie(f"Répondez {enumerer((f'« {o} »' for o in question.options), 'ou')}.")
        choisie = texte if texte in question.options else proches[0]
        compris = f"« {choisie} »"
        if choisie == question.reponse(self.ex.valeurs):
            return Verdict("juste", "C’est juste.", compris)
        justes = {n: self.ex.valeurs[n] for n in self._reponses if n not in self._fausses}

        def expliquent(origines: list[str]) -> bool:
            imposees = justes | {n: self._reponses[n] for n in origines}
            valeurs = fautes.refaire(self.d.formules.values(), self.ex.valeurs, imposees)
            return all(map(math.isfinite, valeurs.values())) and question.reponse(valeurs) == choisie

        # Entre deux ou trois choix, une coïncidence est vite arrivée : on reprend toute la copie à la fois.
        if expliquent(fausses := [n for n in self.d.calculs if n in self._fausses]):
            return self._report(_sans_superflu(fausses, expliquent), compris)
        verdict = Verdict("faux", self.ex.rediger(question.options[choisie]) or "Ce n’est pas cela.", compris)
        return replace(verdict, cause="erreur_type", erreur=question.erreur) if question.erreur else verdict

    def _report(self, origines: list[str], compris: str) -> Verdict:
        fausses = [nom for nom in origines if nom in self._fausses]
        cites = self.ex.rediger(enumerer(f"{{{nom}:symbole}}" for nom in fausses or origines))
        suite = (
            f"votre valeur fausse de {cites} : c’est elle qu’il faut corriger d’abord."
            if fausses
            else f"votre valeur trop arrondie de {cites} : gardez quatre chiffres jusqu’au bout du calcul."
        )
        return Verdict("report", f"Cette étape est bien menée, mais elle part de {suite}", compris)


def _sans_superflu(origines: list[str], expliquent: Callable[[list[str]], bool]) -> list[str]:
    for nom in origines:
        if expliquent(autres := [n for n in origines if n != nom]):
            origines = autres
    return origines


def _nu(texte: str) -> str:
    """Sans casse, accents, article, espaces ni guillemets."""
    texte = unicodedata.normalize("NFKD", texte.lower().replace("’", "'"))
    return re.sub(r"[\s\u0300-\u036f'\"«»]|[.!]\s*$", "", re.sub(r"^[\s«\"]*(le |la |les |l')", "", texte))
