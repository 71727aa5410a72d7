"""Corriger la réponse d’un étudiant à son propre exercice, celui que le solveur vient de résoudre."""

import math
import re
from dataclasses import replace

from cisaille.calcul.grandeur import LONGUEUR, SANS, dimension, est_rond, facteur
from cisaille.calcul.relation import Erreur
from cisaille.calcul.resolution.bornes import Issue
from cisaille.calcul.resolution.formule import MAUVAISE_CONDITION
from cisaille.calcul.resolution.tailles import Serie, du_cote_sur
from cisaille.calcul.solution import Solution
from cisaille.calcul.verification import Verification
from cisaille.pedagogie.correction.attendu import JUSTE, Attendu
from cisaille.pedagogie.correction.reponse import Reponse
from cisaille.pedagogie.correction.tailles import HORS_SERIE, dit_aucune, juger_une_taille, lire_une_taille
from cisaille.pedagogie.correction.verdict import Verdict, refus
from cisaille.unites import ErreurSaisie, entier_sur, nom_unite

_TIENT = r"(?:tient|tiennent|résiste\w*|convient|vérifiée?s?)"
_SUJET = r"(?:ça|ca|cela|tout|ils?|elles?|c[’']est|condition|(?:l[’']|l[ae] |les )\w+(?: est| sont)?)"
_OUI = re.compile(rf"oui\b.*|ok|(?:{_SUJET} )?{_TIENT}")
_NON = re.compile(rf"non\b.*|(?:[\w’']+ ){{0,3}}(?:{_TIENT} pas|pas vérifiée?s?)")
_ENTRE_DEUX_PROPOSITIONS = re.compile(
    r" ?(?:[,;:./]|\b(?:ou|et|mais|car|donc)\b|(?<=^oui)|(?<=^non)(?! vérifi)) ?"
)


def attendu_de(s: Solution, issue: Issue) -> Attendu:
    """Les données gardent l’unité où on les a écrites ; un compte s’attend tel qu’il est calculé, avant l’arrondi."""
    grandeurs = dict(s.systeme.grandeurs)
    grandeurs |= {nom: grandeurs[nom].en(nom_unite(quantite.units)) for nom, quantite in s.donnees.items()}
    grandeurs[s.inconnue] = replace(grandeurs[s.inconnue], entiere=False)
    formules = [*s.etapes, issue.formule]
    erreurs = [erreur for f in formules for relation in f.relations for erreur in relation.erreurs]
    return Attendu(formules, {**s.valeurs, s.inconnue: issue.valeur}, grandeurs, issue.sens, erreurs)


def verifier(s: Solution | Verification, texte: str) -> Verdict:
    try:
        if isinstance(s, Verification):
            return _tient(s, texte)
        return _taille(s, s.serie, texte) if s.serie else _valeur(s, texte)
    except ErreurSaisie as erreur:
        return refus(erreur)


def _attendu(s: Solution) -> Attendu:
    mauvaise = Erreur("mauvaise_condition", s.issue.formule.expression, MAUVAISE_CONDITION)
    rivales = [(mauvaise, issue.valeur) for issue in s.issues if issue.sens == s.issue.sens]
    return replace(attendu_de(s, s.issue), choisir=s.serie or (lambda _: s.taille), rivales=rivales)


def _valeur(s: Solution, texte: str) -> Verdict:
    """Pour un compte borné, la borne et l’entier à retenir sont justes tous les deux."""
    _, borne, sens = s.issue
    attendu = _attendu(s)
    reponse = attendu.lire(texte)
    if s.systeme.grandeurs[s.inconnue].entiere and sens and reponse.valeur == entier_sur(borne, sens):
        return replace(JUSTE, compris=reponse.compris)
    verdict = attendu.juger(reponse)
    if verdict.juste and _passe_pour_une_taille(attendu, reponse):
        quoi = "du minimum" if sens > 0 else "du maximum"
        message = f"C’est l’arrondi {quoi}, mais du mauvais côté : cette valeur ne tiendrait pas. Gardez plus de chiffres."
        verdict = Verdict("incomplet", message)
    return replace(verdict, compris=reponse.compris)


def _passe_pour_une_taille(attendu: Attendu, reponse: Reponse) -> bool:
    """11 mm pour d ≥ 11,28 mm : qui lirait « juste » commanderait un axe de 11 mm."""
    x, nature = reponse.valeur, dimension(attendu.grandeur.unite)
    if math.isclose(x, attendu.valeur) or (x - attendu.valeur) * attendu.sens >= 0:
        return False
    entiere = nature in (LONGUEUR, SANS) and est_rond(x, 12) and math.isclose(x, round(x))
    return entiere or (nature != SANS and reponse.chiffres <= 2)


def _taille(s: Solution, serie: Serie, texte: str) -> Verdict:
    attendu, sens = _attendu(s), s.issue.sens or 1
    if dit_aucune(texte):
        return JUSTE if s.taille is None else Verdict("faux", "Une taille de la série convient : laquelle ?")
    reponse = lire_une_taille(texte, attendu.grandeur)
    x = reponse.valeur
    voisine = du_cote_sur(serie, x, +1) if x > 0 else None
    if not (voisine and math.isclose(voisine.valeur, x)):
        return replace(_hors_de_la_serie(attendu, reponse), compris=reponse.compris)
    if s.plafond and sens > 0 and x > s.plafond.valeur and not math.isclose(x, s.plafond.valeur):
        return Verdict(
            "faux", "Cette taille dépasse le maximum que permet une autre condition.", voisine.texte
        )
    if s.taille is None:
        return Verdict(
            "faux", "Cette taille ne tient pas. Si aucune ne convient, répondez « aucune ».", voisine.texte
        )
    # Une taille juste ne rachète pas la borne fausse d’où elle est tirée.
    calculee = reponse._replace(valeur=reponse.ecrit * facteur(reponse.unite), choix=None)
    verdict = juger_une_taille(voisine, s.taille, sens)
    if verdict.juste and not math.isclose(calculee.valeur, x) and not attendu.juger(calculee).juste:
        return Verdict(
            "faux", "Cette taille est la bonne, mais pas la valeur d’où vous la tirez.", voisine.texte
        )
    return verdict


def _hors_de_la_serie(attendu: Attendu, reponse: Reponse) -> Verdict:
    verdict = attendu.juger(reponse._replace(choix=None))
    if verdict.juste and not _passe_pour_une_taille(attendu, reponse):
        return Verdict(
            "incomplet", "C’est bien la valeur calculée. Il reste à choisir la taille, dans la série."
        )
    if verdict.cause in ("erreur_type", "puissance_de_dix"):
        return verdict
    if (reponse.valeur - attendu.valeur) * attendu.sens < 0:
        return attendu.taille_choisie(reponse.valeur)
    return Verdict("faux", HORS_SERIE)


def _dit_non(texte: str) -> bool:
    """Ce qui commence la réponse dit oui ou non, et rien ensuite ne dit le contraire."""
    propositions = _ENTRE_DEUX_PROPOSITIONS.split(" ".join(texte.lower().strip(" .!?").split()))
    avis = [{tournure for tournure in (_OUI, _NON) if tournure.fullmatch(p)} for p in propositions]
    if not avis[0] or len(set().union(*avis)) > 1:
        raise ErreurSaisie("Est-ce que cela tient ? Répondez « oui » ou « non ».")
    return _NON in avis[0]


def _tient(v: Verification, texte: str) -> Verdict:
    non = _dit_non(texte)
    if v.tient is None:
        raise ErreurSaisie(" ".join(["On ne peut pas dire si cela tient.", *v.avis]))
    compris = "« non »" if non else "« oui »"
    if non != v.tient:
        return replace(JUSTE, compris=compris)
    return Verdict("faux", "Comparez chaque contrainte à sa limite, dans la même unité.", compris)
