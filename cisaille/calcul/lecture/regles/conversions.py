"""Donne une unité à chaque vitesse de rotation, et écrit les conversions que les lignes sous-entendent."""

import math
import re
from collections.abc import Iterator, Mapping
from dataclasses import replace

import sympy as sp

from cisaille import unites
from cisaille.calcul.grandeur import ROTATION, est_omega, noter, symbole
from cisaille.calcul.lecture import retouches
from cisaille.calcul.lecture.enonce import Enonce
from cisaille.calcul.lecture.produits import developper, nombres_ecrits, rapports
from cisaille.calcul.lecture.regles import vitesses
from cisaille.calcul.lecture.regles.vitesses import COMMUNE, RADIANS, TOURS_PAR_MINUTE, TOURS_PAR_SECONDE
from cisaille.calcul.relation import Relation, egal
from cisaille.erreurs import Doute

EN_RADIANS = {RADIANS: sp.S.One, TOURS_PAR_SECONDE: 2 * sp.pi, TOURS_PAR_MINUTE: sp.pi / 30}
_NOMS = {RADIANS: "omega", TOURS_PAR_SECONDE: "n_s", TOURS_PAR_MINUTE: "N_min"}

Voulues = dict[Relation, dict[str, str]]
"""Pour chaque ligne, l’unité dans laquelle elle compte chacune de ses vitesses."""


def accorder(enonce: Enonce) -> Enonce:
    doutes, voulues = list[Doute](), Voulues()
    for relation in enonce.relations:
        if enonce.de_dimension(relation.noms, ROTATION):
            lectures = list(vitesses.lire(enonce, relation))
            voulues[relation] = _reunir(enonce, relation, lectures)
            doutes += (lecture.doute for lecture in lectures if lecture.doute)
    if not voulues:
        return enonce
    comptees = _unites(enonce, voulues)
    donnees = {nom: unites.quantite(q, comptees[nom]) for nom, q in enonce.donnees.items() if nom in comptees}
    enonce = replace(enonce, donnees={**enonce.donnees, **donnees}, unites={**enonce.unites, **comptees})
    return _convertir(enonce.avec(doutes), voulues)


def _reunir(enonce: Enonce, relation: Relation, lectures: list[vitesses.Lecture]) -> dict[str, str]:
    """Dans ω₂ = ω₁ + 2πN/60, l’unité commune à ω₁ et ω₂ est celle que l’autre terme impose à ω₂."""
    voulues = dict.fromkeys(enonce.de_dimension(relation.noms, ROTATION), COMMUNE)
    for nom, unite in (paire for lecture in lectures for paire in lecture.unites.items() if paire[1]):
        if voulues[nom] not in (COMMUNE, unite):
            constat = (
                f"{noter(nom)} compte tantôt des tours, tantôt des radians : posez « ω = 2 π N/60 » à part"
            )
            raise retouches.douter(relation, constat).refus()
        voulues[nom] = unite
    for liees in (lecture.unites for lecture in lectures if COMMUNE in lecture.unites.values()):
        imposee = next(filter(None, (voulues[nom] for nom in liees)), COMMUNE)
        voulues |= {nom: imposee for nom in liees if not voulues[nom]}
    return voulues


def unite_de_calcul(nom: str, ecrite: str) -> str:
    if "rad" in ecrite or "°" in ecrite or (ecrite == "s⁻¹" and est_omega(nom)):
        return RADIANS
    return TOURS_PAR_SECONDE if ecrite in ("Hz", "tr/s", "s⁻¹") else TOURS_PAR_MINUTE


def _unites(enonce: Enonce, voulues: Voulues) -> dict[str, str]:
    """Celle de sa donnée ; sinon celle de la vitesse dont elle vient ; sinon celle que veut sa première ligne."""
    ecrites = enonce.de_dimension(enonce.unites, ROTATION)
    comptees = {nom: unite_de_calcul(nom, enonce.unites[nom]) for nom in ecrites}
    liees = [[nom for nom, unite in ligne.items() if unite == COMMUNE] for ligne in voulues.values()]
    _propager(comptees, liees)
    for nom, unite in (paire for ligne in voulues.values() for paire in ligne.items() if paire[1]):
        comptees.setdefault(nom, unite)
    _propager(comptees, liees)
    return {nom: RADIANS for noms in liees for nom in noms} | comptees


def _propager(comptees: dict[str, str], liees: list[list[str]]) -> None:
    for noms in liees * len(liees):
        if connues := [comptees[nom] for nom in noms if nom in comptees]:
            comptees |= {nom: connues[0] for nom in noms if nom not in comptees}


def _convertir(enonce: Enonce, voulues: Voulues) -> Enonce:
    """Devant chaque ligne qui en a besoin, la conversion ; la ligne parle alors de la vitesse convertie."""
    relations, remarques = list[Relation](), list[str]()
    comptees, converties = dict(enonce.unites), dict[tuple[str, str], sp.Symbol]()
    for relation in enonce.relations:
        ligne, table = voulues.get(relation, {}), dict[str, sp.Symbol]()
        commune = next((comptees[nom] for nom, unite in ligne.items() if unite == COMMUNE), RADIANS)
        for nom, voulue in ((nom, unite or commune) for nom, unite in ligne.items()):
            if comptees[nom] != voulue and (nom, voulue) not in converties:
                converties[nom, voulue] = convertie = _symbole_converti(
                    nom, voulue, {**enonce.dimensions, **comptees}
                )
                relations.append(_conversion(relation, nom, comptees[nom], convertie, voulue))
                comptees[convertie.name] = voulue
            table |= {nom: converties[nom, voulue]} if comptees[nom] != voulue else {}
        relations.append(relation.renommee(table) if table else relation)
        remarques += _remarques(enonce, relation, ligne)
    dimensions = {symbole.name: ROTATION for symbole in converties.values()} | dict(enonce.dimensions)
    return replace(enonce, relations=tuple(relations), unites=comptees, dimensions=dimensions).avec(
        (), remarques
    )


def _remarques(enonce: Enonce, relation: Relation, ligne: Mapping[str, str]) -> Iterator[str]:
    evidente = len(ligne) == len(relation.noms)  # ω = 2πN/60 dit déjà ce qu’elle fait
    for nom, voulue in ligne.items():
        if voulue and enonce.unites[nom] != voulue:
            yield f"Dans la {relation.designation}, {noter(nom)} est converti en {voulue}."
        elif voulue and nom in enonce.donnees and not evidente:
            yield f"Dans la {relation.designation}, {noter(nom)} est compté en {voulue}."


def _symbole_converti(nom: str, unite: str, pris: Mapping[str, object]) -> sp.Symbol:
    base = _NOMS[unite] + "".join(re.findall(r"\d+$", nom))
    indice = unite.removesuffix("/s").removeprefix("tr/")
    propres = [f"{nom}_{indice}"] if nom[0].isalpha() else []
    return symbole(
        retouches.nom_libre((base, *propres, *(f"{base}_{i}" for i in range(len(pris) + 1))), pris)
    )


def _conversion(relation: Relation, nom: str, unite: str, convertie: sp.Symbol, voulue: str) -> Relation:
    vitesse = next(s for s in relation.relation.free_symbols if s.name == nom)
    raison = f"la vitesse est en {unite}, et la relation qui suit demande des {voulue}"
    loi = egal(convertie, vitesse * EN_RADIANS[unite] / EN_RADIANS[voulue])
    usuelle = sp.Mul(2, sp.pi, vitesse, sp.Pow(60, -1, evaluate=False), evaluate=False)
    ecrite = (convertie, usuelle) if (unite, voulue) == (TOURS_PAR_MINUTE, RADIANS) else None
    return Relation("conversion", loi, raison, ecrite=ecrite)


def exiger_une_unite(enonce: Enonce) -> Enonce:
    sans_vitesse = (r for r in enonce.relations if not enonce.de_dimension(r.noms, ROTATION))
    return enonce.avec(
        [doute for relation in sans_vitesse for doute in _vitesse_sans_unite(enonce, relation)]
    )


def _vitesse_sans_unite(enonce: Enonce, relation: Relation) -> Iterator[Doute]:
    """Avec N = 1500, 60 P/(2πN) serait homogène, mais ne serait pas un couple."""
    if not relation.relation.has(sp.pi) or not {30, 60} & {*nombres_ecrits(relation)}:
        return
    constat, si = "il manque l’unité de la vitesse", "ce sont des tours par minute"
    for produit in rapports(relation):
        produit = produit if produit.compte_de_pi(+1) else produit.puissance(-1)  # noqa: PLW2901
        if not any(nombre in (30, 60) and p < 0 for nombre, p in produit.nombres):
            continue
        if nues := [nom for nom, p in produit.noms if p == 1 and enonce.est_pure(nom)]:
            nom = max(nues, key=lambda nom: enonce.donnees[nom].magnitude)
            doute = retouches.douter(
                relation, constat, retouches.donnee_en(enonce, relation, nom, TOURS_PAR_MINUTE, si)
            )
            if math.isclose(math.prod(nombre**p for nombre, p in produit.nombres), 1 / 30):
                raise doute.refus("unite_absente")
            yield doute
        elif len(relation.noms) == 1 and est_omega(relation.sujet):
            nombres = (nombre for nombre, p in developper(relation.membres[1])[0].nombres if p > 0)
            choix = retouches.avec_une_unite(relation, max(nombres, default=1), TOURS_PAR_MINUTE, si)
            raise retouches.douter(relation, constat, choix).refus("unite_absente")
