"""Déduire des données la dimension de chaque nom, et contrôler l’homogénéité des relations."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from functools import cache
from typing import NamedTuple

import sympy as sp

from cisaille import unites
from cisaille.calcul.grandeur import ROTATION, SANS, Dimension, Grandeur, dimension, est_angle, noms_dans
from cisaille.calcul.relation import Relation
from cisaille.unites import ErreurSaisie
from cisaille.unites.registre import Nature, composer, facteurs, nature

_Forme = dict[object, float]
"""Un produit de puissances : de la force, la longueur et le temps (0, 1, 2), et des noms encore indéterminés."""


def _combiner(*formes: tuple[float, _Forme]) -> _Forme:
    somme: _Forme = defaultdict(float)
    for k, forme in formes:
        for cle, exposant in forme.items():
            somme[cle] += k * exposant
    return {cle: exposant for cle, exposant in somme.items() if abs(exposant) > 1e-9}


def _dimension(forme: _Forme) -> Dimension:
    force, longueur, temps = (round(forme.get(rang, 0), 6) + 0 for rang in range(3))
    return force, longueur, temps


class _Inference:
    """Une élimination de Gauss sur les exposants. Chaque relation employée laisse sa trace dans les formes."""

    def __init__(self, connues: Mapping[str, Dimension]) -> None:
        self.formes: dict[object, _Forme] = {nom: dict(enumerate(d)) for nom, d in connues.items()}

    def reduire(self, forme: _Forme) -> _Forme:
        return _combiner(*((k, self.formes.get(cle, {cle: 1})) for cle, k in forme.items()))

    def forme(self, e: sp.Basic, trace: object = None) -> _Forme:
        if e.is_Symbol:
            return {e.name: 1}
        if hasattr(e, "lecture"):
            return dict(enumerate(dimension(e.unite)))
        if e.is_Mul:
            return _combiner(*((1, self.forme(facteur, trace)) for facteur in e.args))
        if e.is_Pow and e.exp.is_number:
            return _combiner((float(e.exp), self.forme(e.base, trace)))
        # Zéro va avec tout.
        formes = [self.forme(a, trace) for a in e.args if not (a.is_Number and a.is_zero)]
        if not (formes and (e.is_Relational or isinstance(e, sp.Add | sp.Max | sp.Min | sp.Abs))):
            formes.insert(0, {})  # un sinus, un arrondi ou un exposant ne prend qu’un nombre
        for autre in formes[1:]:
            self.egaler(formes[0], autre, trace)
        return formes[0]

    def egaler(self, une: _Forme, autre: _Forme, trace: object) -> None:
        une, autre = self.reduire(une), self.reduire(autre)
        ecart = _combiner((1, une), (-1, autre))
        if nom := next((cle for cle in ecart if isinstance(cle, str)), None):
            self.formes[nom] = _combiner((-1 / ecart.pop(nom), {**ecart, trace: 1}))
            self.formes = {cle: self.reduire(forme) for cle, forme in self.formes.items()}
        elif any(_dimension(ecart)):
            sures = not any(isinstance(cle, str) for cle in une)
            natures = [nature_de(_dimension(forme)) for forme in (une, autre)]
            quoi = " et ".join(n.nom for n in natures if n) if sures and all(natures) else ""
            autres = [r for r in ecart if isinstance(r, Relation) and r is not trace]
            cause = f"elle mêle {quoi or 'des grandeurs de dimensions différentes'}"
            cause += (
                f", compte tenu de la {' et de la '.join(r.designation for r in autres)}" if autres else ""
            )
            raise ErreurSaisie(cause, "dimension", (r.ligne for r in autres))


class Deduction(NamedTuple):
    dimensions: dict[str, Dimension]
    flous: set[str]
    """Les noms dont rien ne fixe la dimension : on a pris pour un nombre ce qui leur manque."""


def deduire(relations: Iterable[Relation], connues: Mapping[str, Dimension]) -> Deduction:
    """La dimension de tous les noms ; ErreurSaisie si une relation n’est pas homogène."""
    inference, noms = _Inference(connues), set(connues)
    for relation in sorted(relations, key=lambda r: len(r.noms - connues.keys())):
        noms |= relation.noms
        try:
            inference.forme(relation.relation, relation)
        except ErreurSaisie as erreur:
            message = f"La {relation.designation} n’est pas homogène : {erreur}."
            raise ErreurSaisie(message, "dimension", [relation.ligne, *erreur.lignes]) from None
    dimensions = {nom: _dimension(inference.formes.get(nom, {})) for nom in noms}
    # S’il manque une donnée, un exposant fractionnaire ne prouve rien : c’est elle qu’il faudra réclamer.
    flous = {nom for nom in noms if noms & inference.formes.get(nom, {nom: 1}).keys()}
    return Deduction(dimensions | {nom: SANS for nom in flous if any(k % 1 for k in dimensions[nom])}, flous)


def dimension_de(expression: sp.Expr, grandeurs: Mapping[str, Grandeur]) -> Dimension:
    """Lève ErreurSaisie si l’expression additionne ou compare des grandeurs de natures différentes."""
    inference = _Inference({nom: dimension(grandeurs[nom].unite) for nom in noms_dans(expression)})
    return _dimension(inference.reduire(inference.forme(expression)))


@cache
def composer_unite(d: Dimension, force: str = "newton", longueur: str = "millimeter") -> str:
    return unites.nom_unite(composer(zip((force, longueur, "second"), d, strict=True)))


@cache
def nature_de(d: Dimension) -> Nature | None:
    return nature(composer(zip(("newton", "millimeter", "second"), d, strict=True)))


def unite_d_ingenieur(d: Dimension) -> str:
    return unites.nom_unite(n.usuelle) if (n := nature_de(d)) else composer_unite(d)


# Les unités qui portent un nom : la force et la longueur dont elles sont faites.
_NOMMEES = {
    "MPa": ("newton", "millimeter"),
    **dict.fromkeys(("Pa", "W", "kg", "kg/m", "kg/m³", "kg·m²"), ("newton", "meter")),
    "psi": ("force_pound", "inch"),
    "ksi": ("kip", "inch"),
}


@cache
def _bases(unite: str) -> tuple[str | None, str | None]:
    """La force et la longueur que suppose cette unité, s’il y en a."""
    noms, (force, longueur, temps) = dict(facteurs(unites.unite(unite))), dimension(unite)
    simples = [next((n for n in noms if dimension(n) == d), None) for d in ((1, 0, 0), (0, 1, 0))]
    defauts = _NOMMEES.get(unites.nom_unite(unite), ("newton", "meter" if temps else "millimeter"))
    return (simples[0] or defauts[0]) if force else None, (simples[1] or defauts[1]) if longueur else None


@cache
def unites_coherentes(*melees: str) -> tuple[str, ...]:
    """Où la calculatrice donne juste : les mêmes si elles s’accordent, sinon N, mm et MPa ; le watt impose le mètre."""
    forces, longueurs = ({base[i] for base in map(_bases, melees)} - {None} for i in (0, 1))
    en_metres = any(dimension(u)[2] and dimension(u)[1] for u in melees)
    melange = len(forces) > 1 and longueurs != {"meter"}
    force = "newton" if len(forces) != 1 or en_metres else forces.pop()
    force = "newton" if len(longueurs) > 1 and force in ("kip", "force_pound") else force
    commune = longueurs.pop() if len(longueurs) == 1 and not melange else "millimeter"
    longueur = "meter" if en_metres else commune

    def coherente(unite: str) -> str:
        if est_angle(unite) or (d := dimension(unite)) == ROTATION:
            return unite
        nommees = (nom for nom in _NOMMEES if _NOMMEES[nom] == (force, longueur) and dimension(nom) == d)
        par_tour = "/tr" if unite.endswith("/tr") else ""
        return (next(nommees, None) or composer_unite(d, force, longueur)) + par_tour

    return tuple(map(coherente, melees))
