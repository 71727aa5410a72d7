"""Tout le calcul en lettres : quelles formules, dans quel ordre. Aucune valeur n’y entre."""

from collections.abc import Collection, Set
from typing import NamedTuple

import sympy as sp

from cisaille.calcul.grandeur import dimension
from cisaille.calcul.relation import Relation
from cisaille.calcul.resolution.formule import Formule
from cisaille.calcul.resolution.plan import Plan, arrondis
from cisaille.calcul.resolution.systeme import Systeme

LETTRES_MAX = 7
"""Au-delà, une formule se lit mal : on chiffre ses grandeurs intermédiaires en chemin."""


class Programme(NamedTuple):
    systeme: Systeme
    etapes: list[Formule]
    finales: list[Formule]
    """Une égalité, ou une formule par condition."""
    muets: Set[str]
    """Les noms sans valeur qui se simplifient."""


def planifier(
    systeme: Systeme, inconnue: str, connus: Set[str], a_chiffrer: Collection[str] | None = None
) -> Programme | None:
    """None s’il manque une donnée. Sans `a_chiffrer`, les étapes sont choisies selon la longueur des formules."""
    plan = systeme.plan(connus, inconnue)
    fixees = chiffrables(plan)
    etapes = {formule.nom for formule in fixees if _a_chiffrer(systeme, formule, a_chiffrer)}
    if not (finales := _egalite(systeme, plan, etapes) or _bornes(systeme, plan, etapes)):
        return None
    if a_chiffrer is None and any(f.expression.count(sp.Symbol) > LETTRES_MAX for f in finales):
        etapes = {formule.nom for formule in fixees}
        finales = [plan.formule(finale.relation, etapes) for finale in finales]
    noms = {nom for finale in finales for nom in finale.relation.noms}
    utiles = [plan.etape(maillon.nom, etapes) for maillon in plan.amont(noms) if maillon.nom in etapes]
    return Programme(systeme, utiles, finales, plan.libres(noms) - {inconnue})


def chiffrables(plan: Plan) -> list[Formule]:
    """Ce que les données fixent une ligne après l’autre, hors les comptes et les systèmes couplés."""
    couples = {maillon.nom for pivot in plan.pivots.values() for maillon in pivot.chaine}
    return [f for f in plan.determinees() if not f.expression.is_Number and f.nom not in couples]


def _a_chiffrer(systeme: Systeme, formule: Formule, imposees: Collection[str] | None) -> bool:
    if formule.relation.est_table or not formule.explicite:
        return True
    if imposees is not None:
        return formule.nom in imposees
    # Un couple ou un poids se calcule en mètres, la suite en millimètres.
    return any(dimension(systeme.grandeurs[nom].unite)[2] for nom in formule.relation.noms)


def _formules(plan: Plan, relations: Collection[Relation], etapes: Set[str]) -> list[Formule]:
    """Une par relation où l’inconnue ne se simplifie pas."""
    formules = (plan.formule(relation, etapes) for relation in plan.portant_sur_l_inconnue(relations))
    return [f for f in formules if f.symbole and (f.explicite or not _sans_effet(f))]


def _calculable(plan: Plan, formule: Formule) -> bool:
    return not formule.requis & (plan.libres(formule.relation.noms) - {plan.inconnue})


def _egalite(systeme: Systeme, plan: Plan, etapes: Set[str]) -> list[Formule]:
    """Une seule suffit ; de préférence, une où l’inconnue s’isole."""
    formules = [f for f in _formules(plan, systeme.lois, etapes) if _calculable(plan, f)]
    formules = [f for f in formules if plan.inconnue not in arrondis(f.expression)]
    return sorted(formules, key=lambda formule: not formule.explicite)[:1]


def _bornes(systeme: Systeme, plan: Plan, etapes: Set[str]) -> list[Formule]:
    """Il les faut toutes : celle qui manque serait peut-être la plus sévère."""
    formules = _formules(plan, systeme.conditions, etapes)
    return formules if all(_calculable(plan, formule) for formule in formules) else []


def _sans_effet(formule: Formule) -> bool:
    """L’inconnue est en facteur des deux côtés."""
    gauche, droite = formule.membres
    return not (gauche / droite if droite != 0 else gauche).has(formule.symbole)


def suffisent(systeme: Systeme, inconnue: str, connus: Set[str]) -> bool:
    """À ne regarder que les noms, peut-on résoudre ?"""
    plan = Plan(systeme.lois, connus, inconnue, formel=False)
    bornes = [plan.suffit(c) for c in plan.portant_sur_l_inconnue(systeme.conditions)]
    return any(map(plan.suffit, plan.portant_sur_l_inconnue(systeme.lois))) or (bool(bornes) and all(bornes))
