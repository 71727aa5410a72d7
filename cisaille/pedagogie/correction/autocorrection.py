"""Corriger la réponse d’un étudiant à son propre exercice, celui qu’un modèle vient de résoudre."""

from dataclasses import replace

from cisaille.calcul.relation import Erreur
from cisaille.calcul.resolution.formule import MAUVAISE_CONDITION
from cisaille.calcul.resolution.programme import Issue
from cisaille.calcul.solution import Solution
from cisaille.mecanique.modeles.rapport import SolutionDeModele
from cisaille.pedagogie.correction.attendu import JUSTE, Attendu
from cisaille.pedagogie.correction.verdict import Verdict, refus
from cisaille.unites import ErreurSaisie, entier_sur, nom_unite


def attendu_de(s: Solution, issue: Issue) -> Attendu:
    """Les données gardent l’unité où on les a écrites ; un compte s’attend tel qu’il est calculé, avant l’arrondi."""
    grandeurs = dict(s.systeme.grandeurs)
    grandeurs |= {nom: grandeurs[nom].en(nom_unite(quantite.units)) for nom, quantite in s.donnees.items()}
    grandeurs[s.inconnue] = replace(grandeurs[s.inconnue], entiere=False)
    formules = [*s.etapes, issue.formule]
    erreurs = [erreur for f in formules for relation in f.relations for erreur in relation.erreurs]
    return Attendu(formules, {**s.valeurs, s.inconnue: issue.valeur}, grandeurs, issue.sens, erreurs)


def verifier(s: Solution, texte: str) -> Verdict:
    """Pour un compte borné, la borne et l’entier à retenir sont justes tous les deux."""
    formule, valeur, sens = s.retenue
    taille = next(iter(s.tailles.values()), None) if isinstance(s, SolutionDeModele) else None
    mauvaise = Erreur("mauvaise_condition", formule.expression, MAUVAISE_CONDITION)
    rivales = [(mauvaise, issue.valeur) for issue in s.issues if issue.sens == sens]
    attendu = replace(attendu_de(s, s.retenue), choisir=lambda _: taille, rivales=rivales)
    try:
        reponse = attendu.lire(texte)
    except ErreurSaisie as erreur:
        return refus(erreur)
    retenu = s.systeme.grandeurs[s.inconnue].entiere and sens and reponse.valeur == entier_sur(valeur, sens)
    return replace(JUSTE if retenu else attendu.juger(reponse), compris=reponse.compris)
