"""Règle « nombre nu » : si τ sort en newtons, c’est qu’une cote a été tapée sans son unité, ou qu’un facteur manque.

Le nom ne change pas la valeur : il fait douter, et l’on cherche quel nombre attend une unité.
"""

import re
from collections.abc import Iterator, Mapping, Sequence
from itertools import islice
from typing import NamedTuple

import sympy as sp

from cisaille.calcul.dimensions import deduire, nature_de, unite_d_ingenieur
from cisaille.calcul.grandeur import (
    AIRE,
    CONTRAINTE,
    COUPLE,
    FORCE,
    LONGUEUR,
    MASSE,
    ROTATION,
    SANS,
    Dimension,
    Dimensions,
    dimension,
    noter,
)
from cisaille.calcul.lecture import retouches
from cisaille.calcul.lecture.enonce import Enonce
from cisaille.calcul.lecture.produits import noeuds, nombres_ecrits, remplacer_un_nombre
from cisaille.calcul.lecture.regles.kilogrammes import etranges
from cisaille.calcul.relation import Relation, egal
from cisaille.erreurs import Choix, Doute
from cisaille.unites import ErreurSaisie


class Usage(NamedTuple):
    noms: str
    attendue: Dimension
    admises: tuple[Dimension, ...] = ()
    constant: bool = False
    """Ces noms ne veulent jamais dire autre chose : on doute même sans rien avoir à proposer."""


_USAGES = (
    Usage(r"(tau|sigma)([_\d].*)?|R_?(p[egc]|eg)", CONTRAINTE, ((0, 0, 1),), constant=True),
    Usage(r"M_?(f|t|fi|fz|f_?max)\d?", COUPLE, constant=True),
    Usage(r"[CM]([_\d].*|[a-z])?", COUPLE, (MASSE,)),
    Usage(r"[SA]([_\d].*|[a-z])?", AIRE, (FORCE,)),
    Usage(r"F([_\d].*|[A-Za-z])?", FORCE),
    Usage(r"[dDLlebh]([_\d].*|min|max)?", LONGUEUR),
)
_UNITES = {
    LONGUEUR: {"millimètres": "mm", "mètres": "mètres"},
    AIRE: {"mm²": "mm²", "cm²": "cm²"},
    FORCE: {"newtons": "newtons", "kilonewtons": "kN"},
    CONTRAINTE: {"MPa": "MPa"},
    COUPLE: {"N·m": "N·m"},
    ROTATION: {"tr/min": "tr/min"},
}
"""Ce qu’un nombre nu peut être, du plus courant au plus rare : le nom de l’unité, et comment la taper."""
_DES_FORMULES = (2, 4)
"""Ceux de 2 π d²/4 ne sont pas des cotes."""
_ESSAIS_MAX = 24
_NOMBRE = sp.Symbol("nombre nu")


def controler(enonce: Enonce, recours: Sequence[Doute]) -> Enonce:
    """`recours` : d’autres façons de couper une fraction, qui expliquent peut-être ces dimensions."""
    for nom, unite in enonce.souhaits.items():
        if nom in enonce.dimensions.keys() - enonce.flous and not _convient(unite, enonce.dimensions[nom]):
            raise _refuser_le_souhait(enonce, nom, recours)
    if surprises := dict(_surprises(enonce)):
        return enonce.avec(_s_etonner(enonce, surprises, recours))
    lignes = {relation.ligne for relation in enonce.tapees if recours and _est_etrange(enonce, relation)}
    return enonce.avec(doute for doute in recours if doute.ligne in lignes)


def _s_etonner(enonce: Enonce, surprises: Mapping[str, Usage], recours: Sequence[Doute]) -> Iterator[Doute]:
    attendues = {nom: usage.attendue for nom, usage in surprises.items()}
    nom = next((nom for nom, usage in surprises.items() if usage.constant), next(iter(surprises)))
    constat = f"{noter(nom)} sort {_en_unite(enonce.dimensions[nom])}, alors que ce nom désigne d’ordinaire"
    constat += f" {_nommer(attendues[nom])}"
    essais = (attendues, {nom: attendues[nom]})
    piste = next(
        filter(None, (chercher(enonce, essai, etranges(enonce.dimensions)) for essai in essais)), None
    )
    if piste and surprises[nom].constant:  # en faire un coefficient ne lèverait pas ce doute
        piste = piste._replace(choix=tuple(choix for choix in piste.choix if not choix.donnee))
    if piste or recours or surprises[nom].constant:
        yield _avec_une_piste(constat, piste, recours)


def _convient(unite: str, d: Dimension) -> bool:
    """Un effort peut se demander en kg."""
    force, longueur, temps = voulue = dimension(unite)
    return d in (
        voulue,
        (force, longueur + force, temps - 2 * force) if re.search(r"\b(kg|t|lb|g)\b", unite) else voulue,
    )


def _nommer(d: Dimension) -> str:
    return nature.nom if (nature := nature_de(d)) else f"des {unite_d_ingenieur(d)}"


def _en_unite(d: Dimension) -> str:
    return f"en {unite_d_ingenieur(d)}" if d != SANS else "sans unité"


def _est_etrange(enonce: Enonce, relation: Relation) -> bool:
    return any(not nature_de(enonce.dimensions[nom]) for nom in relation.noms - enonce.flous)


def _surprises(enonce: Enonce) -> Iterator[tuple[str, Usage]]:
    """Sans unité, un résultat n’étonne que s’il est tout en chiffres, au milieu de données qui en ont une."""
    avec_unites = any(enonce.unites.values())
    en_chiffres = {r.sujet for r in enonce.tapees if len(r.noms) == 1 and avec_unites}
    deduits = {nom for r in enonce.tapees for nom in r.noms} - enonce.unites.keys() - enonce.souhaits.keys()
    for nom in sorted(deduits - enonce.flous):
        d = enonce.dimensions[nom]
        usage = next((usage for usage in _USAGES if re.fullmatch(usage.noms, nom)), None)
        if usage and d not in (usage.attendue, *usage.admises) and (d != SANS or nom in en_chiffres):
            yield nom, usage


def _refuser_le_souhait(enonce: Enonce, nom: str, recours: Sequence[Doute]) -> ErreurSaisie:
    unite = enonce.souhaits[nom]
    constat = (
        f"D’après les relations, {noter(nom)} est {_nommer(enonce.dimensions[nom])}, et ne peut pas s’exprimer en "
        f"{unite or 'nombre pur'} : l’une d’elles n’est pas homogène, ou une donnée n’a pas la bonne unité"
    )
    return _avec_une_piste(constat, chercher(enonce, {nom: dimension(unite)}), recours).refus("dimension")


def expliquer(erreur: ErreurSaisie, enonce: Enonce, recours: Sequence[Doute]) -> ErreurSaisie:
    """Des relations ne sont pas homogènes : le seraient-elles si un nombre avait son unité ?"""
    recours = [doute for doute in recours if doute.ligne in erreur.lignes]
    doute = _avec_une_piste(str(erreur).removesuffix("."), chercher(enonce, {}), recours)
    return ErreurSaisie(doute.phrase, erreur.cause, erreur.lignes, doute) if doute.choix else erreur


def _avec_une_piste(constat: str, piste: Doute | None, recours: Sequence[Doute]) -> Doute:
    """Une fraction mal coupée s’explique sans rien supposer d’autre : elle passe devant."""
    if recours:
        return Doute(f"{constat}. {recours[0].constat}", recours[0].choix[:1], recours[0].ligne)
    if piste:
        return Doute(f"{constat}. {piste.constat}", piste.choix, piste.ligne)
    return Doute(f"{constat} : manque-t-il un facteur, ou l’unité d’une valeur ?")


def chercher(enonce: Enonce, attendues: Dimensions, tolerees: int | None = None) -> Doute | None:
    """Le nombre qui, avec une unité, donne à ces noms la dimension attendue, et rien de plus étrange qu’avant."""
    connues = {nom: dimension(unite) for nom, unite in enonce.unites.items()} | dict(attendues)
    essais = ((r, nombre) for r in enonce.tapees for nombre in reversed(_cotes_possibles(r)))
    trouves = []
    for relation, nombre in islice(essais, _ESSAIS_MAX):
        dimensions = _si_c_etait_une_valeur(enonce.relations, relation, nombre, connues)
        if dimensions.get(_NOMBRE.name) in _UNITES and (tolerees is None or etranges(dimensions) <= tolerees):
            trouves.append((list(_UNITES).index(d := dimensions[_NOMBRE.name]), relation, nombre, d))
    if not trouves:
        return None
    _, relation, nombre, d = min(trouves, key=lambda trouve: trouve[0])
    choix: list[Choix | None] = [
        retouches.avec_une_unite(relation, nombre, unite, f"ce sont des {nom}")
        for nom, unite in _UNITES[d].items()
    ]
    choix += [retouches.en_coefficient(enonce, relation, nombre)] if tolerees is not None else []
    return retouches.douter(relation, f"{retouches.en_chiffres(nombre)} est peut-être {_nommer(d)}", *choix)


def _cotes_possibles(relation: Relation) -> list[float]:
    sommes = (noeud.args for noeud in noeuds(relation) if noeud.is_Add)
    termes = {
        abs(float(t)) for termes in (*sommes, relation.membres) for t in termes if t.is_number and t.is_real
    }
    carres = {float(n.base) for n in noeuds(relation) if n.is_Pow and n.base.is_Number and n.exp == 2}
    return [
        nombre
        for nombre in nombres_ecrits(relation)
        if nombre not in _DES_FORMULES or nombre in termes | carres
    ]


def _si_c_etait_une_valeur(
    relations: Sequence[Relation], relation: Relation, nombre: float, connues: Dimensions
) -> Mapping[str, Dimension]:
    membres = (remplacer_un_nombre(membre, nombre, _NOMBRE) for membre in relation.membres)
    essai = Relation("", egal(*membres), "")
    try:
        dimensions, flous = deduire([essai if r is relation else r for r in relations], connues)
    except ErreurSaisie:
        return {}
    return {} if _NOMBRE.name in flous else dimensions
