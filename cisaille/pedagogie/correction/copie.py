"""La copie d’un étudiant : elle corrige ses réponses, et s’en souvient pour reconnaître un report."""

import math
import re
import unicodedata
from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from itertools import combinations

from cisaille.calcul.grandeur import enumerer, exiger_connu
from cisaille.pedagogie.correction import fautes, litteral
from cisaille.pedagogie.correction.attendu import PRECISION, Attendu
from cisaille.pedagogie.correction.reponse import Reponse
from cisaille.pedagogie.correction.tailles import HORS_SERIE, dit_aucune, juger_une_taille, lire_une_taille
from cisaille.pedagogie.correction.verdict import Verdict, refus
from cisaille.pedagogie.exercice import Exercice
from cisaille.pedagogie.questions import Calcul, Litterale, Normalisee, Qcm
from cisaille.unites import ErreurSaisie
from cisaille.unites.texte import LONGUEUR_MAX

_ETAPE = "Cette étape est bien menée, mais elle"
_SANS_TAILLE = {
    1: (
        "C’est juste : le minimum dépasse la plus grande taille de la table.",
        "Une taille de la table atteint-elle le minimum ? Sinon, répondez « aucune ».",
    ),
    -1: (
        "C’est juste : le maximum est sous la plus petite taille de la table.",
        "Une taille de la table reste-t-elle sous le maximum ? Sinon, répondez « aucune ».",
    ),
}
_PAS_DE_FORMULE = "J’ai lu une formule en lettres : on attend ici sa valeur numérique."


class Copie:
    def __init__(self, ex: Exercice) -> None:
        self.ex, self.d = ex, ex.declaration
        self._reponses: dict[str, float] = {}
        self._fausses: set[str] = set()
        self._arrondies: set[str] = set()
        """Les réponses justes à leur dernier chiffre : ce qui en découle est juste aussi."""

    def verifier(self, nom: str, texte: object) -> Verdict:
        exiger_connu(nom, self.d.posees, "Question inconnue")
        question = self.d.posees[nom]
        try:
            if isinstance(question, Qcm):
                return self._choix(question, str(texte))
            if isinstance(question, Litterale):
                return litteral.verifier(self.ex, question.de, str(texte))
            if isinstance(question, Normalisee):
                return self._taille(question.de, str(texte))
            return self._nombre(nom, texte)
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
        ex, d, formules = self.ex, self.d, fautes.ascendance(self.d, nom)
        return Attendu(formules, ex.valeurs, ex.grandeurs, d.sens[nom], d.erreurs, d.calculs[nom].taille)

    def _nombre(self, nom: str, texte: object) -> Verdict:
        attendu = self.attendu(nom)
        reponse = attendu.lire(texte)
        verdict, arrondie = attendu.juger(reponse), attendu.arrondie(reponse)
        origines = [] if arrondie or reponse.sens * attendu.sens < 0 else self._origines(attendu, reponse)
        if origines and self._arrondies.issuperset(origines) and not attendu.grandeur.entiere:
            arrondie = True
            if not verdict.juste:
                message = f"C’est juste, à partir de votre valeur arrondie de {self._citer(origines)}."
                verdict = Verdict("juste", f"{message} {PRECISION}")
        elif origines and not verdict.juste:
            verdict = self._report(origines, reponse.compris)
        self._reponses[nom] = abs(reponse.valeur) if verdict.juste and attendu.valeur > 0 else reponse.valeur
        self._fausses = self._fausses - {nom} if verdict.juste else self._fausses | {nom}
        self._arrondies = self._arrondies | {nom} if verdict.juste and arrondie else self._arrondies - {nom}
        return replace(verdict, compris=reponse.compris)

    def _origines(self, attendu: Attendu, reponse: Reponse) -> list[str]:
        """Le moins possible de réponses précédentes qui, reprises dans le calcul, redonnent celle-ci."""
        formules, x = attendu.formules, reponse.valeur
        donnees = [f.nom for f in formules[:-1] if f.nom in self._reponses]
        fausses = [n for n in donnees if n in self._fausses]
        arrondies = [n for n in donnees if n in self._arrondies]

        def expliquent(origines: list[str]) -> bool:
            imposees = {n: self._reponses[n] for n in origines}
            refait = fautes.refaire(formules, self.ex.valeurs, imposees)[attendu.nom]
            return attendu.explique(refait, x) or (reponse.arrondit(refait) and not attendu.grandeur.entiere)

        unes = ([n] for n in (*fausses, *arrondies))
        for origines in (*unes, fausses, *map(list, combinations(arrondies, 2)), donnees):
            if origines and expliquent(origines):
                return _sans_superflu(origines, expliquent)
        return []

    def _choix(self, question: Qcm, texte: str) -> Verdict:
        proches = [option for option in question.options if _nu(option) == _nu(texte[:LONGUEUR_MAX])]
        if texte not in question.options and len(proches) != 1:
            raise ErreurSaisie(f"Répondez {enumerer((f'« {o} »' for o in question.options), 'ou')}.")
        choisie = texte if texte in question.options else proches[0]
        compris = f"« {choisie} »"
        if choisie == question.reponse(self.ex.valeurs):
            return Verdict("juste", "C’est juste.", compris)
        justes = {n: x for n, x in self._reponses.items() if n not in self._fausses}

        def expliquent(origines: list[str]) -> bool:
            imposees = justes | {n: self._reponses[n] for n in origines}
            valeurs = fautes.refaire(self.d.formules.values(), self.ex.valeurs, imposees)
            return all(map(math.isfinite, valeurs.values())) and question.reponse(valeurs) == choisie

        # Entre deux ou trois choix, une coïncidence est vite arrivée : on reprend toute la copie à la fois.
        if expliquent(fausses := [n for n in self.d.calculs if n in self._fausses]):
            arrondies = [n for n, x in justes.items() if not math.isclose(x, self.ex.valeurs[n])]
            if origines := _sans_superflu(fausses, expliquent) or arrondies:
                return self._report(origines, compris)
        verdict = Verdict("faux", self.ex.rediger(question.options[choisie]) or "Ce n’est pas cela.", compris)
        return replace(verdict, cause="erreur_type", erreur=question.erreur) if question.erreur else verdict

    def _taille(self, nom: str, texte: str) -> Verdict:
        attendue, sens = self.ex.taille(nom), self.d.sens[nom]
        if attendue is None:
            juste, faux = _SANS_TAILLE[sens]
            return Verdict("juste", juste) if dit_aucune(texte) else Verdict("faux", faux)
        reponse = lire_une_taille(texte, self.ex.grandeurs[nom])
        x = reponse.valeur
        voisine = self.ex.taille(nom, x) if x > 0 else None
        if not voisine or not math.isclose(voisine.valeur, x):
            return Verdict("faux", HORS_SERIE, reponse.compris)
        if (
            nom in self._fausses
            and self._reponses[nom] > 0
            and attendue != voisine == self.ex.taille(nom, self._reponses[nom])
        ):
            return self._report([nom], voisine.texte, "Ce choix est bien mené, mais il")
        return juger_une_taille(voisine, attendue, sens)

    def _citer(self, noms: list[str]) -> str:
        return self.ex.rediger(enumerer(f"{{{nom}:symbole}}" for nom in noms))

    def _report(self, origines: list[str], compris: str, debut: str = _ETAPE) -> Verdict:
        fausses = [nom for nom in origines if nom in self._fausses]
        cites = self._citer(fausses or origines)
        suite = (
            f"votre valeur fausse de {cites} : c’est elle qu’il faut corriger d’abord."
            if fausses
            else f"votre valeur trop arrondie de {cites} : gardez quatre chiffres jusqu’au bout du calcul."
        )
        return Verdict("report", f"{debut} part de {suite}", compris)


def _sans_superflu(origines: list[str], expliquent: Callable[[list[str]], bool]) -> list[str]:
    for nom in origines:
        if expliquent(autres := [n for n in origines if n != nom]):
            origines = autres
    return origines


def _nu(texte: str) -> str:
    """Sans casse, accents, article, espaces ni guillemets."""
    texte = unicodedata.normalize("NFKD", texte.lower().replace("’", "'").replace("−", "-"))
    return re.sub(r"[\s\u0300-\u036f'\"«»]|[.!]\s*$", "", re.sub(r"^[\s«\"]*(le |la |les |l')", "", texte))
