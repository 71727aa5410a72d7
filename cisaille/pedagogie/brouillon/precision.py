"""Deux nombres d’un brouillon sont-ils le même, aux arrondis et aux unités sous-entendues près ?"""

import math
from collections.abc import Iterable, Mapping

import sympy as sp

from cisaille.calcul.grandeur import dimension, facteur
from cisaille.pedagogie.brouillon.liens import Lien, Membre
from cisaille.pedagogie.correction.attendu import en_kgf
from cisaille.pedagogie.correction.reponse import arrondit
from cisaille.pedagogie.correction.verdict import G_ARRONDI, TOLERANCE

JEU_MAX = 0.06
_G = 10 / G_ARRONDI
_EN_TOURS = {"tr/min": 1 / 60, "tr/s": 1, "rad/s": 0.5 / math.pi}


class Precision:
    """`unites` : celles des noms et des valeurs que l’étudiant a sous les yeux. On n’en suppose pas d’autres."""

    def __init__(self, unites: Mapping[str, str]) -> None:
        self.unites, vues = unites, " ".join(unites.values())
        self.en_kgf = en_kgf(vues)
        self.forces = [1, 1e3, *[10] * ("daN" in vues), *[_G] * self.en_kgf]
        self.longueurs = [1, 1e3, *[10] * ("cm" in vues)]
        self.jeu = (G_ARRONDI - 1) * self.en_kgf
        """Ce que les arrondis déjà faits ajoutent à la tolérance."""

    def unite(self, membre: Membre) -> str:
        return self.unites.get(membre.expression.name, "") if membre.expression.is_Symbol else ""

    def echelles(self, unite: str) -> list[float]:
        """Ce que vaut 1, selon le système d’unités où l’on compte."""
        force, longueur, _ = dimension(unite)
        return [1, facteur(unite), *(f**force * k**longueur for f in self.forces for k in self.longueurs)]

    def ecart(self, a: float, b: float, flou: bool = False, chiffres: int = 0) -> float | None:
        """De combien `b` s’écarte de `a` ; None si c’est un autre nombre. `flou` : on ignore en quoi ils comptent."""
        if not 0 < a * b < math.inf or not 1e-30 < b / a < 1e30:
            return 0 if a == b else None
        cibles, pas = [a], 1 if self.forces[2:] or self.longueurs[2:] else 3
        if flou:
            cibles += [a * _G, a / _G] * self.en_kgf
            cibles = [c * 10 ** (pas * round(math.log10(b / c) / pas)) for c in cibles]
        ecarts = [(abs(b / c - 1), chiffres and arrondit(b, chiffres, c)) for c in cibles]
        return min((e for e, arrondi in ecarts if arrondi or e <= TOLERANCE + self.jeu), default=None)

    def parmi(self, x: float, valeurs: Iterable[float], flou: bool = False, chiffres: int = 0) -> bool:
        return any(self.ecart(v, x, flou, chiffres) is not None for v in valeurs)

    def comparer(self, lien: Lien, a: float, b: float, flou: bool) -> float | None:
        """L’écart entre les deux membres, qui valent `a` et `b`."""
        g, d = lien.gauche, lien.droite
        unites, echelles = (self.unite(g), self.unite(d)), [1.0]
        # On arrondit dans l’unité où l’on écrit ; un nombre nu ne contient π que s’il compte des degrés.
        k = math.pi / 180 if d.chiffres and d.expression.has(sp.pi) else facteur(unites[1])
        if d.chiffres and not g.expression.free_symbols:  # un calcul en chiffres se fait dans un seul système
            flou, echelles = d.flou, [*self.echelles(unites[1]), k]
        elif set(unites) <= _EN_TOURS.keys():
            echelles = [_EN_TOURS[unites[0]] / _EN_TOURS[unites[1]]]
        ecarts = [self.ecart(a * e / k, b / k, flou, d.chiffres) for e in echelles]
        ecarts += [self.ecart(b, a, flou, g.chiffres)] * bool(g.chiffres)
        return min((e for e in ecarts if e is not None), default=None)

    def arrondir(self, ecart: float) -> None:
        self.jeu = min(JEU_MAX, self.jeu + 1.5 * ecart)
