"""Les données d’un exercice, leurs curseurs et leurs valeurs de tirage."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from typing import NamedTuple

from cisaille.calcul.grandeur import Grandeur, est_angle, facteur
from cisaille.unites import ErreurSaisie

Course = tuple[float, float, float]
"""Minimum, maximum et pas d’un curseur, dans l’unité de la grandeur."""


def de_a(debut: float, fin: float, pas: float = 1) -> tuple[float, ...]:
    """De `debut` à `fin` inclus, en décimal pour que 0,1 + 0,2 fasse 0,3 partout.

    >>> cs.de_a(0.1, 0.4, 0.1)
    (0.1, 0.2, 0.3, 0.4)
    """
    a, b, p = (Decimal(str(x)) for x in (debut, fin, pas))
    if p <= 0 or not 0 <= (b - a) / p <= 10_000:
        raise ErreurSaisie(
            "de_a(debut, fin, pas) attend debut ≤ fin, un pas positif et au plus 10 000 valeurs."
        )
    return tuple(float(a + k * p) for k in range(int((b - a) / p) + 1))


@dataclass(frozen=True)
class Donnee:
    """Le curseur et le tirage sont dans l’unité de la valeur. Sans tirage, elle est la même pour tous.

    >>> donnees = {"F": cs.Donnee("24 kN", "effort", curseur=(10, 60, 2), tirage=[48]), "Rpg": "60 MPa"}
    >>> lois, questions = ["F/S ≤ Rpg"], [cs.Borne("S_min", "Quelle section faut-il ?")]
    >>> ex = cs.declarer(id="axe", titre="Axe", enonce="", donnees=donnees, lois=lois, questions=questions)
    >>> ex.variante(1).resoudre()
    S_min : 800 mm²
    """

    valeur: str
    libelle: str = ""
    curseur: Course | None = None
    tirage: Sequence[float] = ()


@dataclass(frozen=True)
class Essai:
    """Ce qu’on ne règle que dans l’explorateur : l’inconnue, ou une limite que l’énoncé ne donne pas.

    `depart` est le nom d’un résultat (on part alors de la taille retenue) ou une valeur, comme « 80 MPa ».

    >>> donnees, lois = {"F": "24 kN", "Rpg": "60 MPa"}, ["F/S ≤ Rpg"]
    >>> questions, essais = [cs.Borne("S_min", "Quelle section ?")], {"S": cs.Essai("S_min", "section")}
    >>> axe = dict(id="axe", titre="Axe", enonce="", donnees=donnees, lois=lois, questions=questions)
    >>> cs.declarer(**axe, essais=essais).etat(S=500).taux
    {'F/S ≤ Rpg': 0.8}
    """

    depart: str
    libelle: str = ""
    curseur: Course | None = None


class Curseur(NamedTuple):
    """`valeur`, `bornes` et `pas` sont dans le système de calcul."""

    grandeur: Grandeur
    valeur: float
    bornes: tuple[float, float]
    pas: float
    essai: bool = False


def _course(grandeur: Grandeur, x: float) -> Course:
    """De la moitié au double ; un entier sans unité avance d’un en un, et une valeur négative peut changer de signe."""
    entier = grandeur.entiere or (not grandeur.unite and x.is_integer() and abs(x) < 200)
    pas = 1 if entier else 10 ** math.floor(math.log10(abs(x) / 10 or 1))
    if x <= 0:
        butee = pas * math.ceil(-2 * x / pas or 10)
        return -butee * grandeur.signee, butee, pas
    if est_angle(grandeur.unite) and 5 <= x < 90:
        return 1, min(85, 3 * x // 1), 1
    return max(pas, x / 2 // pas * pas), max(2 * x // pas * pas, 6 * entier), pas


def curseur(
    grandeur: Grandeur, valeur: float, course: Course | None = None, unite: str | None = None
) -> Curseur:
    """La course, donnée dans `unite`, s’élargit pour contenir la valeur."""
    k = facteur(grandeur.unite if unite is None else unite)
    bas, haut, pas = (x * k for x in course or _course(grandeur, float(f"{valeur / k:.12g}")))
    return Curseur(grandeur, valeur, (min(bas, valeur), max(haut, valeur)), pas)
