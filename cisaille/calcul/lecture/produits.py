"""Ce qui est multiplié par quoi dans une ligne, telle qu’elle est écrite : c’est là que se lisent ses conversions."""

import math
from collections.abc import Callable, Iterator
from typing import NamedTuple

import sympy as sp

from cisaille.calcul.relation import Relation

TRIGONOMETRIQUES = (sp.sin, sp.cos, sp.tan)
RECIPROQUES = (sp.asin, sp.acos, sp.atan)
_TRANSPARENTES = (sp.Add, sp.Max, sp.Min, sp.Abs, sp.ceiling, sp.floor)
_CHIFFRES_D_UNE_CONSTANTE = 3
"""Avec moins, 6,3 ou 9,5 sont des nombres comme les autres."""


class Produit(NamedTuple):
    """Des facteurs élémentaires, chacun avec son exposant : un nom, un nombre, π ou une fonction."""

    facteurs: tuple[tuple[sp.Expr, float], ...] = ()

    def fois(self, autre: "Produit", exposant: float = 1) -> "Produit":
        return Produit((*self.facteurs, *((facteur, p * exposant) for facteur, p in autre.facteurs)))

    def puissance(self, exposant: float) -> "Produit":
        return Produit().fois(self, exposant)

    @property
    def noms(self) -> list[tuple[str, float]]:
        return [(facteur.name, p) for facteur, p in self.facteurs if facteur.is_Symbol]

    @property
    def nombres(self) -> list[tuple[float, float]]:
        return [(float(facteur), p) for facteur, p in self.facteurs if facteur.is_Number]

    def compte_de_pi(self, cote: int) -> int:
        """Combien de π il a au numérateur (`cote` = +1) ou au dénominateur (−1)."""
        return sum(max(1, round(abs(p))) for facteur, p in self.facteurs if facteur is sp.pi and p * cote > 0)


def developper(e: sp.Expr) -> list[Produit]:
    """Assez de produits pour que chaque terme de chaque somme figure dans l’un d’eux ; le premier est le plus simple."""
    if e.is_Rational or e.is_Float:
        parts = ((abs(e.p), 1), (e.q, -1)) if e.is_Rational else ((abs(e), 1),)
        return [Produit(tuple((sp.S(n), p) for n, p in parts if float(n) not in (0, 1)))]
    if e.is_Pow and e.exp.is_Number:
        return [produit.puissance(float(e.exp)) for produit in developper(e.base)]
    if e.func in _TRANSPARENTES:
        produits = [produit for terme in e.args if terme != 0 for produit in developper(terme)]
        return sorted(produits, key=lambda produit: len(produit.nombres)) or [Produit()]
    if not e.is_Mul:
        return [Produit(((e, 1),))]
    produits = [Produit()]
    for premier, *autres in map(developper, e.args):
        produits = [*(produit.fois(premier) for produit in produits), *map(produits[0].fois, autres)]
    return produits


def rapports(relation: Relation, poids: Callable[[Produit], float] = lambda _: 0) -> list[Produit]:
    """Chaque terme de la ligne, divisé par le moins lourd ; à égalité, par le premier."""
    termes = [terme for membre in relation.membres for terme in sp.Add.make_args(membre) if terme != 0]
    if not termes:
        return []
    reperes, *autres = sorted(map(developper, termes), key=lambda produits: max(map(poids, produits)))
    if not autres:
        return [produit.fois(reperes[0], -1) for produit in reperes[1:]]
    trouves = [produit.fois(reperes[0], -1) for produits in autres for produit in produits]
    return trouves + [autres[0][0].fois(repere, -1) for repere in reperes[1:]]


def arguments_d_angles(relation: Relation) -> list[sp.Expr]:
    """Ce qui entre dans un sinus, un cosinus ou une tangente."""
    return [noeud.args[0] for noeud in noeuds(relation) if noeud.func in TRIGONOMETRIQUES]


def noeuds(relation: Relation) -> Iterator[sp.Expr]:
    attente = list(relation.membres)
    while attente:
        yield (noeud := attente.pop())
        attente += noeud.args[:1] if noeud.is_Pow and noeud.exp.is_Number else noeud.args


def nombres_ecrits(relation: Relation) -> list[float]:
    """Sans leur signe, ni les exposants."""
    nombres = (n for noeud in noeuds(relation) if noeud.is_Number for n, _ in developper(noeud)[0].nombres)
    return sorted(set(nombres))


def epelle(nombre: float, constante: float) -> bool:
    """Ce nombre est-il la constante, arrondie ou tronquée à son dernier chiffre ? 3,14 épelle π, et pas 3,15."""
    chiffres = len(f"{nombre:.10e}".partition("e")[0].replace(".", "").rstrip("0"))
    if chiffres < _CHIFFRES_D_UNE_CONSTANTE:
        return False
    pas = 10.0 ** (math.floor(math.log10(constante)) + 1 - chiffres)
    return -pas < nombre - constante <= pas / 2 or math.isclose(nombre, constante)


def remplacer_un_nombre(e: sp.Expr, nombre: float, par: sp.Expr, dans_les_fonctions: bool = True) -> sp.Expr:
    """Sans rien simplifier, ni toucher aux exposants."""
    if e.is_Number:
        if math.isclose(abs(e), nombre):
            return par if e > 0 else sp.Mul(-1, par, evaluate=False)
        if e.is_Rational and e.q != 1 and nombre in (abs(e.p), e.q):
            haut, bas = (remplacer_un_nombre(sp.S(n), nombre, par) for n in (e.p, e.q))
            return sp.Mul(haut, sp.Pow(bas, -1, evaluate=False), evaluate=False)
    if not e.args or (e.is_Function and not dans_les_fonctions):
        return e
    gardes = e.args[1:] if e.is_Pow else ()
    arguments = [
        remplacer_un_nombre(a, nombre, par, dans_les_fonctions) for a in e.args[: len(e.args) - len(gardes)]
    ]
    return e if (*arguments, *gardes) == e.args else e.func(*arguments, *gardes, evaluate=False)
