"""Une grandeur nommée : sa notation, son unité, les valeurs qu’elle admet.

Les calculs se font sur des flottants en N, mm, MPa, s et radians ; pint ne sert qu’à l’entrée et à la sortie.
"""

import math
import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from difflib import get_close_matches
from functools import cache
from typing import Any

import sympy as sp

from cisaille import unites
from cisaille.unites import ErreurSaisie, Quantite
from cisaille.unites.lecteur import GREC
from cisaille.unites.registre import facteurs

Valeurs = Mapping[str, float]
Dimension = tuple[float, float, float]
"""Exposants de la force, de la longueur et du temps."""
Dimensions = Mapping[str, Dimension]

SANS: Dimension = (0, 0, 0)
LONGUEUR: Dimension = (0, 1, 0)
TEMPS: Dimension = (0, 0, 1)
ROTATION: Dimension = (0, 0, -1)
FORCE: Dimension = (1, 0, 0)
AIRE: Dimension = (0, 2, 0)
COUPLE: Dimension = (1, 1, 0)
CONTRAINTE: Dimension = (1, -2, 0)
MASSE: Dimension = (1, -1, 2)
ACCELERATION: Dimension = (0, 1, -2)


def symboles(noms: str) -> tuple[sp.Symbol, ...]:
    """Les symboles SymPy de ces noms, positifs comme toutes nos grandeurs.

    >>> F, S = cs.symboles("F S")
    >>> (F / S).is_positive
    True
    """
    return tuple(symbole(nom) for nom in noms.split())


@cache
def symbole(nom: str) -> sp.Symbol:
    return sp.Symbol(nom, positive=True)


@cache
def signe(nom: str) -> sp.Symbol:
    """Le symbole d’une grandeur qui peut être négative. C’est le nom qui fait foi, pas le symbole."""
    return sp.Symbol(nom, real=True)


def est_mesure(nom: str) -> bool:
    """Ce nom est-il une valeur écrite dans une relation, comme « 50 mm » ?"""
    return nom[:1].isdigit() and " " in nom


def mesure(saisie: str) -> sp.Symbol:
    """Une valeur écrite dans une relation, comme « 50 mm » : un symbole qui porte son nombre pour nom."""
    q = unites.quantite(saisie)
    return signe(f"{unites.nombre(q.magnitude, 12, zeros=False)} {unites.nom_unite(q.units)}")


def est_omega(nom: str) -> bool:
    """La notation d’une vitesse angulaire."""
    return bool(re.fullmatch(r"([oO]mega|w)([_\d].*|[a-z]{1,3})?", nom))


def noms_dans(expression: sp.Basic) -> frozenset[str]:
    return frozenset(s.name for s in expression.free_symbols)


def noter(nom: str) -> str:
    """« tau_adm » → « τ_adm », « Z1 » → « Z_1 », « d3_min » → « d_3,min », « Rpg » → « R_pg »."""
    if est_mesure(nom):
        return nom
    if "/" in nom.partition("_")[0]:  # le module de flexion I/v
        return nom
    if ecart := re.fullmatch(r"Delta_([A-Za-z])", nom):
        return f"Δ{ecart[1]}"
    coupe = nom if nom in GREC else re.sub(r"^[A-Z](?=[a-z]{1,2}(?![a-z]))", r"\g<0>_", nom)
    base, *indices = re.sub(r"(?<=[A-Za-z])(?<!_[A-Z])(\d)", r"_\1", coupe).replace("'", "′").split("_")
    indices = [GREC.get(indice, indice) for indice in indices]
    return GREC.get(base, base) + ("_" + ",".join(indices) if indices else "")


def a_taper(nom: str) -> str:
    """« tau_adm » → « τ_adm », mais « Rpg » reste « Rpg » : pour un message, ou une case."""
    return noter(nom) if "_" in nom else noter(nom).replace("_", "")


def enumerer(mots: Iterable[str], liaison: str = "et") -> str:
    *debut, dernier = mots
    return f"{', '.join(debut)} {liaison} {dernier}" if debut else dernier


def exiger_connu(nom: object, connus: Iterable[str], quoi: str) -> None:
    """Refuse un nom inconnu en proposant le plus proche ; `quoi` vaut par exemple « Donnée inconnue »."""
    connus = list(connus)
    if nom in connus:
        return
    texte = str(nom)[:60]
    proches = [c for c in connus if c.lower() == texte.lower()] or get_close_matches(texte, connus, 1)
    piste = f" Vouliez-vous dire « {proches[0]} » ?" if proches else ""
    raise ErreurSaisie(f"{quoi} : « {texte} ».{piste} Noms possibles : {', '.join(connus) or 'aucun'}.")


@cache
def dimension(unite: str) -> Dimension:
    d: Any = unites.unite(unite).dimensionality
    return d["[mass]"], d["[length]"] - d["[mass]"], d["[time]"] + 2 * d["[mass]"]


@cache
def est_angle(unite: str) -> bool:
    return unites.nom_unite(unite) == "°"


@cache
def facteur(unite: str) -> float:
    """Valeur d’une `unite` dans le système de calcul."""
    u, ureg = unites.unite(unite), unites.ureg
    force, longueur, temps = dimension(unite)
    # ω = 2πN/60 attend N en tr/min : une vitesse comptée en tours le reste.
    if unites.nom_unite(unite) in ("tr/min", "tr/s"):
        return 1.0
    if dict(facteurs(u)).get("turn") == -1:  # de même, 5 mm/tr font 5 mm à chaque tour
        u = u * ureg.turn
    return float(ureg.Quantity(1.0, u).m_as(ureg.N**force * ureg.mm**longueur * ureg.s**temps))


@dataclass(frozen=True)
class Grandeur:
    """L’unité fixe la dimension, et sert à l’affichage ; les calculs se font en N et en mm.

    >>> print(cs.Grandeur("effort", "kN", "F").egalite(12_500))
    F = 12,5 kN
    """

    libelle: str
    unite: str = ""
    notation: str = ""
    entiere: bool = False
    nulle_admise: bool = False
    exacte: bool = False
    """Une donnée ou une valeur de table s’écrit telle quelle, jusqu’à sept chiffres."""
    signee: bool = False
    """Toute valeur réelle est admise."""
    chiffres: int = 4

    @property
    def est_vitesse(self) -> bool:
        return dimension(self.unite) == ROTATION

    def en(self, unite: str) -> "Grandeur":
        """La même grandeur, affichée dans une autre unité.

        Un angle et une vitesse de rotation gardent la leur : c’est elle qui les distingue d’un nombre pur,
        et N, compté en tours, de ω, compté en radians.
        """
        return self if est_angle(self.unite) or self.est_vitesse else replace(self, unite=unite)

    def quantite(self, valeur: float) -> Quantite:
        return unites.ureg.Quantity(valeur / facteur(self.unite), unites.unite(self.unite))

    def tombe_juste(self, valeur: float) -> bool:
        return est_rond(valeur / facteur(self.unite), 6 + self.exacte)

    def chiffrer(self, valeur: float, chiffres: int | None = None) -> str:
        """Le nombre seul, dans l’unité d’affichage ; arrondi seulement s’il ne tombe pas juste."""
        x = valeur / facteur(self.unite)
        if self.tombe_juste(valeur):
            return unites.nombre(x, 7, zeros=False)
        return unites.nombre(x, chiffres or self.chiffres)

    def texte(self, valeur: float, chiffres: int | None = None) -> str:
        return unites.avec_unite(self.chiffrer(valeur, chiffres), self.unite)

    def signe(self, valeur: float) -> str:
        return "=" if self.tombe_juste(valeur) else "≈"

    def egalite(self, valeur: float) -> str:
        return f"{self.notation} {self.signe(valeur)} {self.texte(valeur)}"

    @property
    def designation(self) -> str:
        return f"{self.notation} ({self.libelle})" if self.libelle else self.notation

    def convertir(self, quantite: Quantite) -> float:
        return float(quantite.m_as(unites.unite(self.unite))) * facteur(self.unite)

    def lire(self, saisie: object) -> Quantite:
        """Lit une donnée, et refuse ce qu’aucune pièce ne peut valoir."""
        try:
            quantite = unites.quantite(saisie, self.unite)
        except ErreurSaisie as erreur:
            raise ErreurSaisie(f"{self.designation} — {erreur}", erreur.cause) from None
        self.controler(self.convertir(quantite))
        return quantite

    def controler(self, valeur: float) -> None:
        if self.signee:
            return
        if valeur < 0 or (valeur == 0 and not self.nulle_admise):
            attendu = "positive ou nulle" if self.nulle_admise else "strictement positive"
            defaut = f"il faut une valeur {attendu}"
        elif valeur and not 1e-9 < valeur < 1e15:
            defaut = "aucune pièce n’a cet ordre de grandeur, vérifiez l’unité"
        elif self.entiere and abs(valeur - round(valeur)) > 1e-9:
            defaut = "il faut un nombre entier"
        elif est_angle(self.unite) and valeur >= math.pi / 2 - 1e-12:
            defaut = "cet angle doit rester inférieur à 90°"
        else:
            return
        precision = self.libelle and f" ({self.libelle})"
        raise ErreurSaisie(f"{self.egalite(valeur)} est impossible{precision} : {defaut}.")


def est_rond(x: float, chiffres: int = 6) -> bool:
    """Ces chiffres suffisent-ils à écrire `x` sans rien perdre ?"""
    return math.isclose(float(f"{x:.{chiffres}g}"), x, rel_tol=1e-11)
