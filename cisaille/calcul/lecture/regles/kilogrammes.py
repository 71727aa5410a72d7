"""Règle « kilogrammes » : un kg est une force ou une masse, et 9,81 est g ou un nombre, selon ce qui est homogène.

Les feuilles anciennes comptent les efforts en kg, les autres y comptent les masses, et l’écart est d’un facteur g.
"""

import math
import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from itertools import islice, product

import sympy as sp

from cisaille import unites
from cisaille.calcul.dimensions import deduire, nature_de
from cisaille.calcul.grandeur import (
    ACCELERATION,
    FORCE,
    MASSE,
    SANS,
    Dimension,
    Dimensions,
    a_taper,
    dimension,
    est_mesure,
    mesure,
    noms_dans,
    noter,
)
from cisaille.calcul.lecture import retouches
from cisaille.calcul.lecture.enonce import Enonce
from cisaille.calcul.lecture.produits import nombres_ecrits, remplacer_un_nombre
from cisaille.calcul.lecture.retouches import douter, en_chiffres
from cisaille.calcul.lecture.simplification import recrire
from cisaille.calcul.relation import Relation
from cisaille.erreurs import Choix, Doute
from cisaille.unites import ErreurSaisie, Quantite
from cisaille.unites.registre import POIDS

PESANTEURS = (9.81, 9.807, 9.80665)
_ARRONDIE = 9.8
"""Trop courte pour épeler g, sauf à côté de kilogrammes."""
_MOITIES_ET_DOUBLES = (0.125, 0.25, 0.5, 2, 4, 8)
"""SymPy fond 2 × 9,81 en 19,62, et les feuilles aussi."""
_LECTURES_MAX = 256
_NOM_DE_MASSE = re.compile(r"(m|M|masse)([_\d].*)?")
_ACCELERATION_ANGULAIRE = (0, 0, -2)


def sens_possibles(nom: str, saisie: object) -> list[Quantite]:
    """Ce que la saisie peut vouloir dire : un kg est une force ou une masse, un mN un couple ou une petite force."""
    try:
        brute = unites.quantite(saisie)
    except ErreurSaisie as erreur:
        raise ErreurSaisie(f"Donnée {noter(nom)}. {erreur}", erreur.cause) from None
    possibles = []
    if {*POIDS, "millinewton"} & dict(brute.unit_items()).keys():
        for unite in ("N·m", "N", "MPa", "N/mm", "N/mm³"):
            with suppress(ErreurSaisie):
                possibles.append(unites.quantite(saisie, unite))
    return [brute, *possibles] if _NOM_DE_MASSE.fullmatch(nom) else [*possibles, brute]


def peser(
    relations: Sequence[Relation],
    sens: Mapping[str, list[Quantite]],
    imposees: Mapping[str, str],
    souhaits: Mapping[str, str],
) -> Enonce:
    """La lecture homogène qui donne les unités souhaitées, puis le moins de grandeurs d’une nature inconnue."""
    masses = [nom for nom, possibles in sens.items() if len(possibles) > 1]
    essais, refus = list[Enonce](), list[ErreurSaisie]()
    for lues in _avec_et_sans_g(relations, masses):
        ecrites = {nom: sens_possibles(nom, nom) for r in lues for nom in sorted(r.noms) if est_mesure(nom)}
        possibles = {**ecrites, **sens}
        for choix in islice(product(*possibles.values()), _LECTURES_MAX):
            try:
                essais.append(_essayer(lues, dict(zip(possibles, choix, strict=True)), imposees, souhaits))
            except ErreurSaisie as erreur:
                refus.append(erreur)
    if not essais:
        raise refus[0]
    enonce = min(essais, key=_etrangete) if essais[1:] else essais[0]
    for relation in enonce.tapees:
        _refuser_un_poids_pese(enonce, relation)
    if not masses:
        return enonce
    _refuser_un_g_sans_unite(enonce)
    remarques = (
        f"{noter(nom)} est lu comme {nature.nom} : {unites.en_clair(enonce.donnees[nom])}."
        for nom in masses
        if (nature := nature_de(enonce.dimensions[nom]))
    )
    doutes = [*_douter_d_un_multiple(enonce, masses), *_douter_d_une_egalite(enonce, essais, masses)]
    return enonce.avec(doutes, remarques)


def _essayer(
    relations: Sequence[Relation],
    donnees: dict[str, Quantite],
    imposees: Mapping[str, str],
    souhaits: Mapping[str, str],
) -> Enonce:
    ecrites = {nom: unites.nom_unite(q.units) for nom, q in donnees.items()} | dict(imposees)
    dimensions, flous = deduire(relations, {nom: dimension(unite) for nom, unite in ecrites.items()})
    # Un nom qui se simplifie reste dans la ligne telle qu’elle est écrite, et n’y compte pour rien.
    simplifies = {nom: SANS for r in relations for membre in r.membres for nom in noms_dans(membre) - r.noms}
    return Enonce(tuple(relations), donnees, simplifies | dict(dimensions), flous, ecrites, souhaits)


def _etrangete(enonce: Enonce) -> tuple[int, int]:
    decus = sum(enonce.dimensions.get(nom) != dimension(unite) for nom, unite in enonce.souhaits.items())
    return decus, etranges(enonce.dimensions)


def etranges(dimensions: Dimensions) -> int:
    return sum(not nature_de(d) for d in dimensions.values())


def _multiple_de_g(nombre: float, masses: Sequence[str]) -> tuple[float, float, int] | None:
    """(k, g, p) si le nombre vaut k × g^p."""
    pesanteurs = (*PESANTEURS, _ARRONDIE) if masses else PESANTEURS
    essais = ((k, g, p) for k in (1, *_MOITIES_ET_DOUBLES) for g in pesanteurs for p in (1, -1))
    return next(((k, g, p) for k, g, p in essais if math.isclose(nombre, k * g**p)), None)


def _avec_et_sans_g(relations: Sequence[Relation], masses: Sequence[str]) -> Iterator[Sequence[Relation]]:
    pesantes = [_avec_g(relation, masses) for relation in relations]
    yield pesantes
    if pesantes != list(relations):
        yield relations


def _avec_g(relation: Relation, masses: Sequence[str]) -> Relation:
    decimaux = [n for n in nombres_ecrits(relation) if n % 1] if relation.ligne or masses else []
    for nombre in decimaux:
        if not (multiple := _multiple_de_g(nombre, masses)):
            continue
        k, g, p = multiple
        # 4,9 est un coefficient tout aussi plausible que g/2, sauf devant une masse.
        if k != 1 and g == _ARRONDIE and not any(map(_NOM_DE_MASSE.fullmatch, masses)):
            continue
        pesanteur = sp.nsimplify(k) * mesure(f"{g} m/s²") ** p
        relation = recrire(relation, [remplacer_un_nombre(m, nombre, pesanteur) for m in relation.membres])
    return relation


def _douter_d_un_multiple(enonce: Enonce, masses: Sequence[str]) -> Iterator[Doute]:
    """4,905 est-il g/2 ?"""
    for relation in enonce.tapees:
        jetons = relation.source.jetons if relation.source else ()
        for nombre in sorted({jeton.valeur for jeton in jetons if jeton.genre == "nombre"}):
            multiple = _multiple_de_g(nombre, masses)
            if multiple and multiple[0] != 1 and multiple[2] > 0:
                yield _coefficient_ou_g(enonce, relation, nombre, *multiple[:2])


def _coefficient_ou_g(enonce: Enonce, relation: Relation, nombre: float, k: float, g: float) -> Doute:
    pesante = retouches.retoucher(relation, nombre, lambda *_: f"({en_chiffres(k)} × {en_chiffres(g)} m/s²)")
    lecture = "un coefficient" if nombre in nombres_ecrits(relation) else f"{en_chiffres(k)} × g"
    choix = retouches.en_coefficient(enonce, relation, nombre), Choix("ce nombre contient g", pesante)
    return douter(relation, f"{en_chiffres(nombre)} est lu comme {lecture}", *choix)


def _douter_d_une_egalite(enonce: Enonce, essais: Sequence[Enonce], masses: Sequence[str]) -> Iterator[Doute]:
    """F/Q est un nombre si Q est un poids, une accélération si c’est une masse : rien ne les départage."""
    for nom in masses:
        if _NOM_DE_MASSE.fullmatch(nom) or enonce.dimensions[nom] != FORCE:
            continue
        rivaux = (e for e in essais if e.dimensions[nom] == MASSE and _etrangete(e) == _etrangete(enonce))
        natures = ({d for n, d in e.dimensions.items() if d != enonce.dimensions.get(n, d)} for e in rivaux)
        if any(ACCELERATION in differentes for differentes in natures):
            nombre = enonce.donnees[nom].to("kgf").magnitude
            poids = Choix("c’est un poids", donnee=(a_taper(nom), f"{en_chiffres(nombre)} kgf"))
            conseil = "Si c’est une masse, nommez-la m, ou précisez l’unité du résultat."
            yield Doute(f"{noter(nom)} est lu comme un poids. {conseil}", (poids,))


def _refuser_un_g_sans_unite(enonce: Enonce) -> None:
    """Avec des kg, « P = 10 m » serait homogène, et faux d’un facteur g."""
    constat = "des kg semblent multipliés par la pesanteur, qui n’a pas son unité"
    sinon = "Sinon, écrivez kgf pour un kilogramme-force."
    for relation in enonce.relations:
        choix = None
        for nom in filter(enonce.est_pure, sorted(relation.noms)):
            x = enonce.donnees[nom].magnitude
            if x in (*PESANTEURS, _ARRONDIE) or (x == 10 and nom == "g"):
                choix = retouches.donnee_en(enonce, relation, nom, "m/s²", f"{noter(nom)} est la pesanteur")
        if 10 in nombres_ecrits(relation) and any(enonce.dimensions[nom][0] for nom in relation.noms):
            choix = retouches.avec_une_unite(relation, 10, "m/s²", "10 est la pesanteur")
        if choix:
            doute = douter(relation, constat, choix)
            raise ErreurSaisie(f"{doute.phrase} {sinon}", "illisible", [relation.ligne], doute)


def _refuser_un_poids_pese(enonce: Enonce, relation: Relation) -> None:
    """Dans σ = g F/S, avec F en kgf, g compte deux fois : σ y prendrait une dimension que rien n’a."""
    donnes = relation.noms & enonce.donnees.keys()
    deduites = {enonce.dimensions[nom] for nom in relation.noms - donnes}
    # Un nom sans dimension peut être une donnée qui manque : c’est elle qu’il faudra réclamer.
    if SANS in deduites or not enonce.de_dimension(donnes, ACCELERATION):
        return
    seule_force = len(enonce.de_dimension(relation.noms, FORCE)) == 1  # deux forces peuvent faire un rapport
    if any(_est_pesee(d) and (d[0] > 0 or seule_force) for d in deduites):
        remede = "un poids, même en kgf, contient déjà g. Retirez g, ou donnez une masse en kg"
        message = f"La {relation.designation} multiplie une force par une accélération : {remede}."
        raise ErreurSaisie(message, "dimension", [relation.ligne])


def _est_pesee(d: Dimension) -> bool:
    return d != _ACCELERATION_ANGULAIRE and d[2] == -2 and not nature_de(d)
