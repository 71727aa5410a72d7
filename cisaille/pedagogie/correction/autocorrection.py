"""Corriger la réponse d’un étudiant à son propre exercice, celui qu’un modèle vient de résoudre."""

import math
from dataclasses import replace

from cisaille.calcul.formule import MAUVAISE_CONDITION
from cisaille.calcul.relation import Erreur
from cisaille.calcul.solution import Solution
from cisaille.mecanique.modeles.rapport import SolutionDeModele
from cisaille.pedagogie.correction import fautes
from cisaille.pedagogie.correction.attendu import Attendu
from cisaille.pedagogie.correction.verdict import Verdict, refus
from cisaille.unites import ErreurSaisie, entier_sur, nom_unite


def verifier(s: Solution, texte: str) -> Verdict:
    """Pour un compte borné, la borne et l’entier à retenir sont justes tous les deux."""
    formule, valeur, sens = s.retenue
    formules, grandeurs = (*s.etapes, formule.nommee(s.inconnue)), dict(s.systeme.grandeurs)
    for nom, quantite in s.donnees.items():
        grandeurs[nom] = grandeurs[nom].en(nom_unite(quantite.units))
    grandeur = grandeurs[s.inconnue]
    grandeurs[s.inconnue] = replace(grandeur, entiere=False)

    def fautives() -> list[tuple[Erreur, float]]:
        erreurs = [erreur for f in formules for relation in f.relations for erreur in relation.erreurs]
        essais = [
            (e, fautes.refaire((f.faussee(e) for f in formules), s.valeurs)[s.inconnue]) for e in erreurs
        ]
        essais += [
            (Erreur("mauvaise_condition", i.formule.expression, MAUVAISE_CONDITION), i.valeur)
            for i in s.issues
            if i.sens == sens
        ]
        return [(e, x) for e, x in essais if math.isfinite(x) and not math.isclose(x, valeur)]

    taille = next(iter((s.tailles if isinstance(s, SolutionDeModele) else {}).values()), None)
    valeurs = {**s.valeurs, s.inconnue: valeur}
    attendu = Attendu(formules, valeurs, grandeurs, sens, fautives, lambda _: taille)
    try:
        reponse = attendu.lire(texte)
    except ErreurSaisie as erreur:
        return refus(erreur)
    if grandeur.entiere and sens and reponse.valeur == entier_sur(valeur, sens):
        return Verdict("juste", "C’est juste.", reponse.compris)
    return attendu.juger(reponse)
