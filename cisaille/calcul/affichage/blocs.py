"""Ce qui s’affiche dans un notebook : du Markdown, seul format riche qu’un notebook non approuvé garde entier."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from html import unescape
from typing import NamedTuple

import sympy as sp

from cisaille.calcul.affichage.dialectes import LATEX
from cisaille.calcul.affichage.impression import Plume, en_texte
from cisaille.calcul.evaluation import FONCTIONS
from cisaille.unites import ErreurSaisie

MATHS = re.compile(r"(\$\$.+?\$\$|(?<!\\)\$.+?(?<!\\)\$|`[^`]*`)", re.DOTALL)
"""Coupe un texte en prose (rangs pairs) et en formules ou code (rangs impairs)."""
_FIGURE = re.compile(r'<p><img alt="([^"]*)" src="data:[^"]*"></p>')
_UNITE = r"(?:[kMG]?(?:Pa|W)|(?:k|M|da)?N|[mc]?m|µm|kgf?|t|ch|tr/min|rad|°C)(?![^\W²³⁴]|’)"
_DANS_LA_PROSE = re.compile(rf"(?<=\d) (?=\d{{3}}(?!\d)|{_UNITE})")
_DANS_UNE_FORMULE = re.compile(
    r"(?<![\w{}^,])\d+(?:\{,\}\d+|\\,\d{3})*(?:\\[ ,]\\(?:mathrm|text)\{(?:[^{}]|\{[^{}]*\})*\})?"
)


def typographier(texte: str) -> str:
    """Apostrophes courbes et espaces insécables, hors des formules et du code."""
    morceaux = MATHS.split(texte)
    for i in range(0, len(morceaux), 2):
        prose = re.sub(r"(?<!\|) ([:;?!»%])", "\u00a0\\1", morceaux[i].replace("'", "’"))
        morceaux[i] = prose.replace("« ", "«\u00a0")
    return "".join(morceaux)


def souder(markdown: str) -> str:
    """La typographie, et des valeurs qui ne se coupent pas en fin de ligne : MathJax ne coupe pas un {groupe}."""
    morceaux = MATHS.split(typographier(markdown))
    morceaux[::2] = [_DANS_LA_PROSE.sub("\u00a0", prose) for prose in morceaux[::2]]
    morceaux[1::2] = [
        m
        if m.startswith(("$$", "`"))
        else _DANS_UNE_FORMULE.sub(lambda v: f"{{{v[0]}}}" if "\\" in v[0] else v[0], m)
        for m in morceaux[1::2]
    ]
    return "".join(morceaux)


def echapper(texte: str) -> str:
    """Du texte brut, qui le reste dans du Markdown."""
    return re.sub(r"[\\`*\[\]<>&#~|!\n]|(?<!\w)_", lambda m: f"&#{ord(m[0])};", texte.replace("$", "＄"))


def en_garde(titre: str, phrases: Iterable[str]) -> list[str]:
    """Du texte brut, chaque phrase dans son encadré."""
    return [f"> **{titre}.** {echapper(phrase)}" for phrase in phrases]


class Affichable:
    """Les sous-classes donnent `markdown()` ; `str()` est la version pour un terminal."""

    def markdown(self) -> str:
        raise NotImplementedError

    def _repr_markdown_(self) -> str:
        return souder(self.markdown())

    def __repr__(self) -> str:
        return _FIGURE.sub(lambda figure: f"[Figure : {unescape(figure[1])}]", self.markdown())


@dataclass(frozen=True, repr=False)
class Prose(Affichable):
    texte: str

    def markdown(self) -> str:
        return self.texte


@dataclass(frozen=True, repr=False)
class Suite(Affichable):
    elements: tuple[Affichable, ...]

    def markdown(self) -> str:
        return "\n\n".join(element.markdown() for element in self.elements)

    def __repr__(self) -> str:
        return "\n".join(map(repr, self.elements))


@dataclass(frozen=True, repr=False)
class Maths(Affichable):
    expression: sp.Basic

    def markdown(self) -> str:
        operations = (n for n in sp.preorder_traversal(self.expression) if n.args)
        if not all(n.func in FONCTIONS or n.is_Relational for n in operations):  # une intégrale, une dérivée
            return f"$${sp.latex(self.expression, decimal_separator='comma')}$$"
        return f"$${Plume(LATEX, {})(self.expression)}$$"

    def __repr__(self) -> str:
        return en_texte(self.expression)


def enchainer(*elements: Affichable | sp.Basic) -> Affichable:
    """Des relations SymPy, des figures, des démonstrations et des applications numériques, l’une sous l’autre.

    >>> F, S, tau = cs.symboles("F S tau")
    >>> cs.enchainer(cs.egal(tau, F / S), cs.egal(F, tau * S))
    τ = F/S
    F = S τ
    """
    for rang, element in enumerate(elements, 1):
        if not isinstance(element, Affichable | sp.Expr | sp.Rel):
            raise ErreurSaisie(
                f"L’élément n° {rang} n’est ni une relation, ni un énoncé, ni une figure, ni un calcul : "
                "affichez-le dans sa propre cellule."
            )
    return Suite(tuple(e if isinstance(e, Affichable) else Maths(e) for e in elements))


class Ligne(NamedTuple):
    """Une ligne du tableau noir ; la raison est de la prose, avec ses `$…$`."""

    latex: str
    texte: str
    raison: str


@dataclass(frozen=True, repr=False)
class Tableau(Affichable):
    """Une démonstration."""

    lignes: list[Ligne]
    expression: sp.Expr
    """Le résultat pour SymPy, en fonction des seules données."""

    def markdown(self) -> str:
        rangs = [f"| ${ligne.latex}$ | {ligne.raison} |" for ligne in self.lignes]
        return "\n".join(["| On écrit | Pourquoi |", "|:--|:--|", *rangs])

    def __repr__(self) -> str:
        return "\n".join(ligne.texte for ligne in self.lignes)
