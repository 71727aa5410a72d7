"""Résoudre un système pour une inconnue : ce que les égalités en disent, sinon ce que les conditions permettent."""

import math
from collections.abc import Collection, Iterable, Iterator, Set
from dataclasses import dataclass, replace
from itertools import islice, product
from typing import NamedTuple

import sympy as sp

from cisaille import unites
from cisaille.calcul.grandeur import Valeurs, dimension, enumerer
from cisaille.calcul.relation import MARGE, Condition
from cisaille.calcul.resolution.formule import Formule, Racine
from cisaille.calcul.resolution.plan import Plan, arrondis
from cisaille.calcul.resolution.systeme import Systeme
from cisaille.unites import ErreurSaisie

ECART_ADMIS = 0.01
"""Entre données redondantes : celles d’un énoncé sont arrondies."""
LETTRES_MAX = 7
"""Au-delà, une formule se lit mal : on chiffre ses grandeurs intermédiaires en chemin."""


class Programme(NamedTuple):
    """Tout le calcul en lettres ; il ne dépend d’aucune valeur."""

    systeme: Systeme
    etapes: list[Formule]
    finales: list[Formule]
    """Une égalité, ou une formule par condition."""
    muets: Set[str]
    """Les noms sans valeur qui se simplifient."""


class Issue(NamedTuple):
    """Ce que donne une relation : une valeur (`sens` nul), un minimum (+1) ou un maximum (−1)."""

    formule: Formule
    valeur: float
    sens: int


@dataclass(frozen=True)
class Resultat:
    programme: Programme
    valeurs: dict[str, float]
    """Les données et les étapes."""
    etapes: list[Formule]
    issues: list[Issue]
    avis: list[str]


def planifier(
    systeme: Systeme, inconnue: str, connus: Set[str], a_chiffrer: Collection[str] | None = None
) -> Programme | None:
    """None s’il manque une donnée. Sans `a_chiffrer`, les étapes sont choisies selon la longueur des formules."""
    plan = systeme.plan(connus, inconnue)
    couples = {m.nom for pivot in plan.pivots.values() for m in pivot.chaine}
    fixees = [m for m in plan.determinees() if not m.expression.is_Number and m.nom not in couples]
    etapes = {m.nom for m in fixees if m.relation.est_table or not m.explicite or m.nom in (a_chiffrer or ())}
    if a_chiffrer is None:  # un couple ou un poids se calcule en mètres, la suite en millimètres
        en_secondes = {nom for nom, g in systeme.grandeurs.items() if dimension(g.unite)[2]}
        etapes |= {m.nom for m in fixees if m.relation.noms & en_secondes}
    for relations in (systeme.lois, systeme.conditions):
        formules = [plan.formule(r, etapes) for r in plan.portant_sur_l_inconnue(relations)]
        formules = [f for f in formules if f.symbole and (f.explicite or not _sans_effet(f))]
        finales = [f for f in formules if not f.requis & (plan.libres(f.relation.noms) - {inconnue})]
        if relations is systeme.lois:
            finales = [f for f in finales if inconnue not in arrondis(f.expression)]
            finales = sorted(finales, key=lambda f: not f.explicite)[:1]
        elif len(finales) < len(formules):
            return None
        if finales:
            break
    else:
        return None
    if a_chiffrer is None and any(f.expression.count(sp.Symbol) > LETTRES_MAX for f in finales):
        etapes = {m.nom for m in fixees}
        finales = [plan.formule(f.relation, etapes) for f in finales]
    noms = {nom for f in finales for nom in f.relation.noms}
    utiles = [plan.etape(m.nom, etapes) for m in plan.amont(noms) if m.nom in etapes]
    return Programme(systeme, utiles, finales, plan.libres(noms) - {inconnue})


def _sans_effet(formule: Formule) -> bool:
    """L’inconnue est en facteur des deux côtés."""
    gauche, droite = formule.membres
    return not (gauche / droite if droite != 0 else gauche).has(formule.symbole)


def suffisent(systeme: Systeme, inconnue: str, connus: Set[str]) -> bool:
    """À ne regarder que les noms, peut-on résoudre ?"""
    plan = Plan(systeme.lois, connus, inconnue, formel=False)
    bornes = [plan.suffit(c) for c in plan.portant_sur_l_inconnue(systeme.conditions)]
    return any(map(plan.suffit, plan.portant_sur_l_inconnue(systeme.lois))) or (bool(bornes) and all(bornes))


def resoudre(
    systeme: Systeme, inconnue: str, valeurs: Valeurs, a_chiffrer: Collection[str] | None = None
) -> Resultat | None:
    """None s’il manque une donnée ; ErreurSaisie si aucune valeur ne convient."""
    if programme := planifier(systeme, inconnue, valeurs.keys(), a_chiffrer):
        return executer(programme, valeurs)
    controler(systeme, valeurs, valeurs.keys())
    return next(_a_la_limite(systeme, inconnue, valeurs, a_chiffrer), None)


def _a_la_limite(
    systeme: Systeme, inconnue: str, valeurs: Valeurs, a_chiffrer: Collection[str] | None
) -> Iterator[Resultat]:
    """Une grandeur prise entre des conditions s’élimine : l’effort qui doit percer la tôle sans écraser le poinçon.

    Une grandeur bornée qu’on arrondit aussi : dans « N = plafond(n) », n est le minimum qu’on vient de poser.
    """
    arrondies = {nom for loi in systeme.lois for nom in arrondis(loi.relation)}
    plan = systeme.plan(valeurs, inconnue)
    ouvertes = {c: libres for c in systeme.conditions if (libres := plan.libres(c.noms) - {inconnue})}
    for condition in sorted(ouvertes, key=lambda c: not c.a_atteindre):
        rivales = [c for c in ouvertes if c is not condition and ouvertes[c] == ouvertes[condition]]
        nom, *autres_noms = ouvertes[condition]
        if autres_noms or not (rivales or nom in arrondies):
            continue
        loi = condition.a_la_limite(f"{condition.raison} : on se place tout juste à la limite")
        autres = tuple(c for c in systeme.conditions if c is not condition)
        sature = replace(systeme, lois=(*systeme.lois, loi), conditions=autres)
        if programme := planifier(sature, inconnue, valeurs.keys(), a_chiffrer):
            resultat = executer(programme, valeurs)
            point = {**valeurs, inconnue: resultat.issues[0].valeur}
            if (limite := sature.completer(point).get(nom)) is None:
                continue
            ici, plus_loin = (systeme.completer(point | {nom: limite * k}) for k in (1, 1.0001))
            pentes = [c.marge(plus_loin) - c.marge(ici) for c in (condition, *rivales)]
            tiennent = (c in rivales and c.tient(ici) for c in autres if nom in ouvertes.get(c, ()))
            la_plus_severe = nom in arrondies and all(tiennent)
            if la_plus_severe or (rivales and all(pente * pentes[0] < 0 for pente in pentes[1:])):
                absent = f"{systeme.grandeurs[nom].notation} n’est pas donné"
                resultat.avis.append(f"{absent} : on le tire, à la limite, de la {condition.designation}.")
                yield resultat


def executer(programme: Programme, donnees: Valeurs) -> Resultat:
    """La part numérique, seule à refaire quand une donnée change."""
    systeme, remarques, etapes = programme.systeme, list[str](), list[Formule]()
    valeurs = dict.fromkeys(programme.muets, 1.37) | dict(donnees)
    systeme.garder(donnees)
    for etape in programme.etapes:
        racine = choisir(systeme, etape, valeurs, remarques)
        valeurs[etape.nom] = racine.valeur
        etapes.append(racine.formule)
    if isinstance(programme.finales[0].relation, Condition):
        controler(systeme, donnees, donnees.keys())
        issues = _borner(programme, valeurs, remarques)
    else:
        racine = choisir(systeme, programme.finales[0], valeurs, remarques)
        sures = {racine.formule.nom: racine.valeur, **donnees} if programme.muets else racine.point
        etat = controler(systeme, sures, donnees.keys())
        issues = [Issue(racine.formule, racine.valeur, 0)]
        remarques += (
            f"La {c.designation if c.ligne else f'condition de {c.nom}'} n’est pas remplie ({systeme.citer(c.noms, etat)})."
            for c in systeme.conditions
            if etat.keys() >= c.noms and not c.tient(etat)
        )
    return Resultat(programme, valeurs, etapes, issues, remarques)


def _possibles(systeme: Systeme, formule: Formule, valeurs: Valeurs) -> list[Racine]:
    """Les racines que la grandeur admet ; de préférence, celles qui donnent une pièce réalisable."""
    racines = [r for r in formule.racines(valeurs) if systeme.admet(formule.nom, r.valeur)]
    tenables = (r for r in racines if not systeme.violees(systeme.completer(r.point), bloquantes=True))
    return (list(tenables) if racines[1:] and systeme.gardes else []) or racines


def choisir(systeme: Systeme, formule: Formule, valeurs: Valeurs, remarques: list[str]) -> Racine:
    if not (racines := _possibles(systeme, formule, valeurs)):
        systeme.garder(systeme.completer(valeurs))
        systeme.calculer(formule, valeurs)  # une table dit elle-même pourquoi elle ne répond pas
        raise systeme.impossible(formule, valeurs)
    # Celle qui respecte les autres relations et les conditions passe devant.
    racine = min(racines, key=lambda r: _defauts(systeme, r.point)) if racines[1:] else racines[0]
    remarques += _autres_racines(systeme, racines, [racine.valeur])
    return racine


def _defauts(systeme: Systeme, point: Valeurs) -> int:
    etat = systeme.completer(point)
    lois = sum(abs(r.ecart(etat)) > ECART_ADMIS / 2 for r in systeme.lois if etat.keys() >= r.noms)
    return lois + sum(not c.tient(etat) for c in systeme.conditions if etat.keys() >= c.noms)


def _autres_racines(systeme: Systeme, racines: list[Racine], gardees: list[float]) -> list[str]:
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


def _plages(systeme: Systeme, formule: Formule, racines: list[Racine], valeurs: Valeurs) -> list[list[Issue]]:
    """Les plages où la condition tient, chacune par ses bornes ; d’abord parmi les valeurs positives."""
    bornes = [Issue(r.formule, r.valeur, r.formule.sens(valeurs)) for r in racines]
    plages: list[list[Issue]] = []
    for borne in (b for b in bornes if b.valeur > 0):
        if borne.sens < 0 and plages and plages[-1][-1].sens > 0:
            plages[-1].append(borne)
        else:
            plages.append([borne])
    if plages:
        return plages
    if formule.tient(valeurs, 1e-3):
        return [[b for b in bornes[:1] if b.sens > 0]]
    # Un effort peut changer de sens ; une dimension, un compte ou un angle négatifs ne veulent rien dire.
    effort = dimension(systeme.grandeurs[formule.nom].unite)[0]
    return [bornes[:1]] if effort and bornes else []


def _borner(programme: Programme, valeurs: Valeurs, remarques: list[str]) -> list[Issue]:
    systeme, finales = programme.systeme, programme.finales
    grandeur = systeme.grandeurs[finales[0].nom]
    debut = f"Aucune valeur de {grandeur.designation} ne convient"
    racines = [_possibles(systeme, formule, valeurs) for formule in finales]
    plages = [_plages(systeme, f, r, valeurs) for f, r in zip(finales, racines, strict=True)]
    if [] in plages:
        raise systeme.impossible(finales[plages.index([])], valeurs)
    choix = next((c for c in islice(product(*plages), 64) if not _conflit(systeme, c, valeurs)), None)
    if choix is None:
        raise ErreurSaisie(f"{debut} : {_conflit(systeme, [p[0] for p in plages], valeurs)}")
    fixes = systeme.completer({nom: x for nom, x in valeurs.items() if nom not in programme.muets})
    for condition in (c for c in systeme.conditions if all(c is not f.relation for f in finales)):
        if not fixes.keys() >= condition.noms:
            oubli = f"La {condition.designation} n’a pas pu être vérifiée : manque-t-il une donnée ?"
            remarques += [oubli] if condition.ligne else []
        elif not condition.tient(fixes):
            raise ErreurSaisie(
                f"{debut} : la {condition.designation} n’en dépend pas, et n’est pas remplie "
                f"({systeme.citer(condition.noms, fixes)}). Il faut changer une autre dimension, ou la charge."
            )
    if not any(choix):
        constat = f"Les conditions tiennent quel que soit {grandeur.notation}"
        raise ErreurSaisie(f"{constat} : elles ne le bornent pas.")
    for toutes, plage in zip(racines, choix, strict=True):
        remarques += _autres_racines(systeme, toutes, [borne.valeur for borne in plage])
        if plage[1:]:
            remarques.append(
                f"La {plage[0].formule.relation.designation} a deux racines, et tient entre les deux. On garde la plus "
                "petite : vérifiez sur la figure que l’autre a un sens."
            )
    return [borne for plage in choix for borne in plage]


def extremes(issues: Collection[Issue]) -> tuple[Issue | None, Issue | None]:
    """Le plus grand des minimums, et le plus petit des maximums."""
    bas = max((i for i in issues if i.sens > 0), key=lambda i: i.valeur, default=None)
    return bas, min((i for i in issues if i.sens < 0), key=lambda i: i.valeur, default=None)


def _conflit(systeme: Systeme, plages: Iterable[list[Issue]], valeurs: Valeurs) -> str:
    bas, haut = extremes([borne for plage in plages for borne in plage])
    if not haut:
        return ""
    grandeur, minimum = systeme.grandeurs[haut.formule.nom], bas.valeur if bas else -math.inf
    if grandeur.entiere:
        minimum = unites.entier_sur(max(1, minimum), +1)
    if minimum <= haut.valeur + MARGE * abs(haut.valeur):
        return ""
    exigence = f"la {bas.formule.relation.designation}" if bas else "exister"
    return (
        f"il faut au moins {grandeur.texte(minimum)} pour {exigence}, et au plus {grandeur.texte(haut.valeur)} pour la "
        f"{haut.formule.relation.designation}.{systeme.a_modifier([(bas or haut).formule, haut.formule], valeurs)}"
    )


def controler(systeme: Systeme, valeurs: Valeurs, donnes: Set[str]) -> dict[str, float]:
    """Tout ce qui se déduit de ces valeurs ; refuse des données impossibles, ou qui se contredisent."""
    etat = systeme.completer(valeurs)
    systeme.garder(etat)
    for loi in systeme.lois:
        if etat.keys() >= loi.noms and not loi.est_table and not abs(loi.ecart(etat)) <= ECART_ADMIS / 2:
            plan = Plan(systeme.lois, donnes, formel=False)
            liees = list(dict.fromkeys([loi, *(m.relation for m in plan.amont(loi.noms))]))
            cites = systeme.citer(donnes & {nom for r in liees for nom in r.noms}, etat)
            raise ErreurSaisie(
                f"Ces données se contredisent, d’après la {' et la '.join(r.designation for r in liees[:3])}"
                f"{cites and f' : {cites}'}. Retirez ou corrigez l’une d’elles."
            )
    return etat
