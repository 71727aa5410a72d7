"""Des relations et des données brutes à un système dont chaque grandeur a sa dimension et son unité."""

import math
import re
from collections.abc import Mapping, Sequence
from contextlib import suppress
from itertools import islice, product
from typing import NamedTuple, Self

from cisaille import unites
from cisaille.calcul.dimensions import deduire, nature_de, unite_d_ingenieur
from cisaille.calcul.grandeur import (
    ROTATION,
    SANS,
    Dimension,
    Dimensions,
    Grandeur,
    dimension,
    est_angle,
    est_mesure,
    noter,
    symbole,
)
from cisaille.calcul.lecture import conventions
from cisaille.calcul.relation import Condition, Relation
from cisaille.calcul.resolution.systeme import Systeme
from cisaille.unites import ErreurSaisie, Quantite
from cisaille.unites.registre import POIDS, angles


class Donnees(dict[str, Quantite]):
    """Les données d’un exercice : un dictionnaire qui garde leurs notations et leurs libellés, même après un `|`."""

    def __init__(self, valeurs: Mapping[str, Quantite], grandeurs: Mapping[str, Grandeur]) -> None:
        super().__init__(valeurs)
        self.grandeurs = grandeurs

    def __or__(self, autres: Mapping[str, Quantite]) -> Self:  # type: ignore[override]
        return type(self)({**self, **autres}, self.grandeurs)


class Probleme(NamedTuple):
    systeme: Systeme
    donnees: dict[str, Quantite]
    """Les valeurs écrites dans les relations en font partie."""
    lectures: list[str]
    """Comment a été lu ce qui pouvait l’être de deux façons."""


def interpreter(
    relations: Sequence[Relation],
    saisies: Mapping[str, object],
    imposees: Mapping[str, Grandeur] | None = None,
    souhaits: Mapping[str, str] | None = None,
) -> Probleme:
    """Les grandeurs `imposees` sont prises telles quelles ; `souhaits` donne des unités, qui ne font que départager."""
    imposees = imposees or {}
    souhaits = {nom: unites.nom_unite(unite) for nom, unite in (souhaits or {}).items()}
    sens = {nom: _sens(nom, saisie) for nom, saisie in saisies.items()}
    masses = any(len(possibles) > 1 for possibles in sens.values())
    relations = [conventions.avec_la_pesanteur(relation, masses) for relation in relations]
    sens |= {nom: _sens(nom, nom) for r in relations for nom in sorted(r.noms) if est_mesure(nom)}
    connues = {nom: dimension(grandeur.unite) for nom, grandeur in imposees.items()}
    donnees, dimensions = _choisir(relations, sens, connues, souhaits)
    lectures = [
        f"{noter(nom)} est lu comme {nature.nom} : {unites.en_clair(donnees[nom])}."
        for nom, possibles in sens.items()
        if len(possibles) > 1 and (nature := nature_de(dimensions[nom]))
    ]
    if masses:
        _refuser_un_g_sans_unite(relations, donnees, dimensions)

    ecrites = {nom: unites.nom_unite(q.units) for nom, q in donnees.items()}
    douteuses = {nom for nom, unite in ecrites.items() if unite == "s⁻¹" and not conventions.est_omega(nom)}
    ecrites |= {nom: _unite_de_vitesse(nom, ecrites[nom]) for nom in donnees if dimensions[nom] == ROTATION}
    ecrites |= {nom: grandeur.unite for nom, grandeur in imposees.items()}
    vitesses = {nom: unite for nom, unite in ecrites.items() if dimensions[nom] == ROTATION}
    donnees |= {nom: unites.quantite(donnees[nom], vitesses[nom]) for nom in donnees if nom in vitesses}
    conventions.retirer_180_sur_pi(relations, dimensions, ecrites)
    tapees = [r for r in relations if r.ligne]
    relations, comptes = conventions.accorder_les_vitesses(
        relations, dimensions, vitesses, douteuses, set(donnees)
    )
    nombres = {nom for nom, q in donnees.items() if q.magnitude and not ecrites[nom]}
    donnes = {nom for nom, q in donnees.items() if dimensions[nom] != ROTATION and angles(q.units) > 0}
    angulaires = conventions.angles(relations, donnes, nombres)
    voulus = {nom for nom, unite in souhaits.items() if "°" in unite}
    for relation in tapees:
        if relation.noms & (angulaires | voulus):
            conventions.refuser_les_degres_convertis(relation, angulaires | voulus)
        conventions.refuser_un_poids_pese(relation, dimensions, donnees.keys())
        conventions.refuser_les_facteurs(relation, dimensions, souhaits | ecrites)
    ecrites = {nom: "°" for nom in angulaires if dimensions[nom] == SANS} | ecrites | vitesses

    grandeurs = dict(imposees)
    for nom in (*donnees, *(nom for r in relations for nom in sorted(r.noms))):
        if nom not in grandeurs:
            unite = ecrites.get(nom) or _unite_deduite(nom, dimensions[nom], ecrites, relations)
            signee = nom not in donnees or donnees[nom].magnitude <= 0 or est_angle(unite)
            grandeurs[nom] = Grandeur("", unite, noter(nom), exacte=nom in donnees, signee=signee)
    # SymPy simplifie mieux ce qu’il sait positif ; et les symboles de nos lois le sont déjà.
    symboles = {nom: symbole(nom) for nom in donnees if not grandeurs[nom].signee}
    nos_lois = (r for r in relations if not r.ligne)
    symboles |= {s.name: s for r in nos_lois for s in r.relation.free_symbols if s.is_positive}
    relations = [
        r.renommee(symboles) if any(s != symboles.get(s.name, s) for s in r.relation.free_symbols) else r
        for r in relations
    ]
    lois = tuple(r for r in relations if not isinstance(r, Condition))
    systeme = Systeme(grandeurs, lois, tuple(r for r in relations if isinstance(r, Condition)))
    return Probleme(systeme, donnees, lectures + comptes)


def _sens(nom: str, saisie: object) -> list[Quantite]:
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
    # À défaut de tout autre indice, ce qui s’appelle m est une masse.
    return [brute, *possibles] if re.fullmatch(r"(m|M|masse)([_\d].*)?", nom) else [*possibles, brute]


def _choisir(
    relations: Sequence[Relation],
    sens: Mapping[str, list[Quantite]],
    connues: Dimensions,
    souhaits: Mapping[str, str],
) -> tuple[dict[str, Quantite], dict[str, Dimension]]:
    """La lecture des données qui rend tout homogène, avec le moins de grandeurs d’une nature inconnue."""
    essais, refus = [], []
    for choix in islice(product(*sens.values()), 256):
        donnees = dict(zip(sens, choix, strict=True))
        try:
            lues = {nom: dimension(unites.nom_unite(q.units)) for nom, q in donnees.items()}
            essais.append((donnees, deduire(relations, {**connues, **lues})))
        except ErreurSaisie as erreur:
            refus.append(erreur)
    if not essais:
        raise refus[0]

    def etrangete(essai: tuple[object, dict[str, Dimension]]) -> tuple[int, int]:
        decus = sum(essai[1].get(nom) != dimension(unite) for nom, unite in souhaits.items())
        return decus, sum(not nature_de(d) for d in essai[1].values())

    return min(essais, key=etrangete) if essais[1:] else essais[0]


def _refuser_un_g_sans_unite(
    relations: Sequence[Relation], donnees: Mapping[str, Quantite], dimensions: Dimensions
) -> None:
    """Avec des kg, « P = 10 m » serait homogène, et faux d’un facteur g."""
    nombres = {nom: q.magnitude for nom, q in donnees.items() if dimensions[nom] == SANS}
    suspects = {nom for nom, x in nombres.items() if 9.8 <= x <= 9.82 or (x == 10 and nom == "g")}
    for relation in relations:
        dix = any(math.isclose(k, 10) for k in relation.nombres)
        if (dix and any(dimensions[nom][0] for nom in relation.noms)) or suspects & relation.noms:
            raise ErreurSaisie(
                f"La {relation.designation} semble multiplier des kg par la pesanteur. Si c’est le cas, écrivez g et "
                "donnez « g = 9,81 m/s² » ; sinon, écrivez kgf pour un kilogramme-force."
            )


def _unite_de_vitesse(nom: str, ecrite: str) -> str:
    if "rad" in ecrite or "°" in ecrite or (ecrite == "s⁻¹" and conventions.est_omega(nom)):
        return "rad/s"
    return "tr/s" if ecrite in ("Hz", "tr/s", "s⁻¹") else "tr/min"


def _unite_deduite(nom: str, d: Dimension, ecrites: Mapping[str, str], relations: Sequence[Relation]) -> str:
    """L’unité de l’ingénieur ; un effort garde celle des autres, s’ils n’en ont qu’une."""
    if any(exposant % 1 or abs(exposant) > 9 for exposant in d):
        lignes = ", ".join(r.designation for r in relations if nom in r.noms)
        nus = "".join(f" {noter(n)} n’a pas d’unité." for n, unite in ecrites.items() if not unite)
        message = f"Aucune unité de {noter(nom)} ne rend ceci homogène : {lignes}.{nus}"
        raise ErreurSaisie(message, "dimension")
    semblables = {unite for unite in ecrites.values() if dimension(unite) == d == (1, 0, 0)}
    return semblables.pop() if semblables in ({"kN"}, {"daN"}) else unite_d_ingenieur(d)
