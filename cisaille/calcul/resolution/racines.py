"""Choisir parmi les racines d’une égalité."""

import math

from cisaille.calcul.grandeur import Valeurs, enumerer
from cisaille.calcul.resolution.formule import Formule, Racine
from cisaille.calcul.resolution.systeme import Systeme

ECART_ADMIS = 0.01
"""Entre données redondantes : celles d’un énoncé sont arrondies."""


def possibles(systeme: Systeme, formule: Formule, valeurs: Valeurs) -> list[Racine]:
    """Les racines que la grandeur admet ; de préférence, celles qui donnent une pièce réalisable."""
    racines = [r for r in formule.racines(valeurs) if systeme.admet(formule.nom, r.valeur)]
    tenables = (r for r in racines if not systeme.violees(systeme.completer(r.point), bloquantes=True))
    return (list(tenables) if racines[1:] and systeme.gardes else []) or racines


def choisir(systeme: Systeme, formule: Formule, valeurs: Valeurs, remarques: list[str]) -> Racine:
    if not (racines := possibles(systeme, formule, valeurs)):
        systeme.garder(systeme.completer(valeurs))
        systeme.calculer(formule, valeurs)  # une table dit elle-même pourquoi elle ne répond pas
        raise systeme.impossible(formule, valeurs)
    # Celle qui respecte les autres relations et les conditions passe devant.
    racine = min(racines, key=lambda r: _defauts(systeme, r.point)) if racines[1:] else racines[0]
    remarques += autres_racines(systeme, racines, [racine.valeur])
    return racine


def _defauts(systeme: Systeme, point: Valeurs) -> int:
    etat = systeme.completer(point)
    lois = sum(abs(r.ecart(etat)) > ECART_ADMIS / 2 for r in systeme.lois if etat.keys() >= r.noms)
    return lois + sum(not c.tient(etat) for c in systeme.conditions if etat.keys() >= c.noms)


def autres_racines(systeme: Systeme, racines: list[Racine], gardees: list[float]) -> list[str]:
    """L’opposée d’une racine carrée est déjà écartée dans la démonstration."""
    ecartees = [r for r in racines if not any(math.isclose(abs(r.valeur), abs(x)) for x in gardees)]
    if not (gardees and ecartees):
        return []
    grandeur, relation = systeme.grandeurs[racines[0].formule.nom], racines[0].formule.relation
    return [
        f"La {relation.designation} a plusieurs racines. On garde {enumerer(map(grandeur.egalite, gardees))}, et l’on "
        f"écarte {enumerer(grandeur.texte(r.valeur) for r in ecartees[:3])} : vérifiez sur la figure que c’est le "
        "bon choix ; sinon, ajoutez une condition qui les départage."
    ]
