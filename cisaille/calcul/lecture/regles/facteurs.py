"""Règle « facteur d’unité » : le 1 000 de π D N/1000 convertit ce que le solveur a déjà converti.

On ne le retire pas d’office, car ce peut être un vrai coefficient : on demande.
"""

import math
import re
from collections.abc import Iterator
from typing import NamedTuple

from cisaille.calcul.grandeur import FORCE, LONGUEUR, ROTATION, SANS, TEMPS, Dimension, est_mesure
from cisaille.calcul.lecture import retouches
from cisaille.calcul.lecture.enonce import Enonce
from cisaille.calcul.lecture.produits import epelle, nombres_ecrits
from cisaille.calcul.lecture.regles.kilogrammes import PESANTEURS
from cisaille.calcul.relation import Relation
from cisaille.erreurs import Doute

_CHEVAL, _KILOGRAMME = 735.49875, 9.80665
_DU_TEMPS = {3.6: 1, 60: 1, 75: 1, 600: 1, 736: 1, 735.5: 1, 3600: 1, 4500: 60}
"""Des km/h, des minutes, des chevaux, des bars × L/min ; et ce qui reste du nombre, sa conversion retirée."""
_DU_COUPLE = [30 / math.pi * k for k in (1000, _CHEVAL, 75, 750, 75_000, 1000 / _KILOGRAMME, 1e6, 550)]
"""9 550, 7 024, 716,2… : un couple tiré de kW ou de chevaux, et de tr/min."""


class Facteur(NamedTuple):
    reste: float
    probable: bool
    """Plus probablement une conversion qu’un coefficient : on ne donne alors aucun nombre."""
    raison: str = "que les unités sont déjà converties"


def demander(enonce: Enonce) -> Enonce:
    # Dans τ = 3000/S, on a déjà demandé si 3 000 était un effort.
    en_suspens = {doute.ligne for doute in enonce.doutes if doute.choix}
    lignes = (relation for relation in enonce.tapees if relation.ligne not in en_suspens)
    return enonce.avec([doute for relation in lignes for doute in _doutes(enonce, relation)])


def _doutes(enonce: Enonce, relation: Relation) -> Iterator[Doute]:
    for nombre in nombres_ecrits(relation):
        # Multiplier par 0,001, c’est diviser par 1 000.
        facteur = _reconnaitre(enonce, relation, round(max(nombre, 1 / nombre), 6))
        if not facteur:
            continue
        reste = facteur.reste if nombre > 1 else 1 / facteur.reste
        if _compte_des_millions_de_tours(enonce, relation, nombre):
            en_tours = retouches.avec_une_unite(relation, nombre, "tr", "ce sont des millions de tours")
            raise retouches.douter(relation, "il manque l’unité de 1\u202f000\u202f000", en_tours).refus()
        choix = (
            retouches.sans_le_facteur(relation, nombre, reste),
            retouches.en_coefficient(enonce, relation, nombre),
        )
        constat = f"il y a un facteur {retouches.en_chiffres(nombre)}, alors {facteur.raison}"
        if facteur.probable:
            raise retouches.douter(relation, constat, *choix).refus()
        yield retouches.douter(relation, f"{constat} : il est gardé", *reversed(choix))


def _compte_des_millions_de_tours(enonce: Enonce, relation: Relation, nombre: float) -> bool:
    """La durée d’un roulement, Lh = 10⁶ L/(60 N) : L n’a pas d’unité, et rien n’a donc été converti."""
    natures = {enonce.dimensions[nom] for nom in relation.noms}
    en_tours = any(enonce.unite(nom) == "tr" for nom in relation.noms)
    return nombre == 1e6 and natures - {SANS, FORCE} == {ROTATION, TEMPS} and not en_tours


def _reconnaitre(enonce: Enonce, relation: Relation, k: float) -> Facteur | None:
    natures = {enonce.dimensions[nom] for nom in relation.noms}
    if k < 3 or len(relation.noms) < 2 or natures == {ROTATION}:
        return None
    if k == 100:
        return Facteur(1, True) if _convertit_des_centiemes(enonce, relation, natures) else None
    if natures == {SANS}:
        return None
    if k % 1000 == 0:
        return _milliers(enonce, relation, k, natures)
    if k == 60 and (ROTATION in natures or relation.noms & enonce.flous):
        return None  # à côté d’une vitesse de rotation, donnée ou qui manque, il relève de la règle des tours
    if k in _DU_TEMPS and any(d[2] for d in natures - {ROTATION}):
        return Facteur(_DU_TEMPS[k], True)
    if ROTATION in natures and any(epelle(k, constante) for constante in _DU_COUPLE):
        return Facteur(1, True)
    return _pesanteur(enonce, relation, k, natures)


def _milliers(enonce: Enonce, relation: Relation, k: float, natures: set[Dimension]) -> Facteur | None:
    if relation.sens and _limite_une_fleche(enonce, relation, k):
        return None
    reste = k
    while reste % 1000 == 0:
        reste //= 1000
    duree_d_un_roulement = k == 1e6 and natures == {SANS, FORCE}
    return Facteur(reste, len(natures) > 1 and not duree_d_un_roulement)


def _limite_une_fleche(enonce: Enonce, relation: Relation, k: float) -> bool:
    """f ≤ L/1000."""
    fraction, limite = relation.relation.rhs.as_coeff_Mul()
    return bool(
        limite.is_Symbol and enonce.dimensions[limite.name] == LONGUEUR and math.isclose(k * fraction, 1)
    )


def _convertit_des_centiemes(enonce: Enonce, relation: Relation, natures: set[Dimension]) -> bool:
    ecrites = " ".join([*enonce.unites.values(), *enonce.souhaits.values()])
    pourcentages = "%" in ecrites and (SANS in natures or any("%" in enonce.unite(n) for n in relation.noms))
    return pourcentages or ("cm" in ecrites and len(natures) > 2)


def _pesanteur(enonce: Enonce, relation: Relation, k: float, natures: set[Dimension]) -> Facteur | None:
    """Des kgf ou des tonnes en newtons ; des daN, des bars ou des cm."""
    if k in (*PESANTEURS, 9810) and any(d[0] for d in natures):
        return Facteur(1, True, "qu’un effort, même en kgf, contient déjà g")
    ecrites = " ".join(enonce.unite(nom) for nom in relation.noms if not est_mesure(nom))
    return Facteur(1, False) if k in (9.8, 10) and re.search("daN|bar|cm|kgf", ecrites) else None
