"""Ramène à une seule graphie ce qui est tapé, ou collé d’un PDF ou de LaTeX, sans perdre les positions."""

import re
import unicodedata
from collections.abc import Callable, Sequence
from typing import NamedTuple

from cisaille.erreurs import ErreurSaisie

LONGUEUR_MAX = 200

_VARIANTES = {
    "-": "−‐‑‒–—―﹣",
    "*": "×·⋅•∙∗✕✖⨯",
    "/": "÷⁄∕",
    "°": "º˚",
    "'": "’‘′´",
    '"': "”“″",
    "|": "‖",
    "≤": "⩽≦",
    "≥": "⩾≧",
    "≈": "≃≅",
    "→": "⇒⟹⇔⟺⟶",
    "Δ": "∆",
    "Σ": "∑",
    "Ø": "ø⌀∅",
}
_SIGNES = {ord(variante): signe for signe, variantes in _VARIANTES.items() for variante in variantes}
_Remplacement = str | Callable[[re.Match[str]], str]


def citer(texte: str) -> str:
    return f"«\u00a0{texte}\u00a0»"


class Texte(NamedTuple):
    net: str
    tape: str
    places: Sequence[tuple[int, int]]
    """D’où vient chaque caractère de `net`, dans `tape`."""

    def place(self, debut: int, fin: int) -> tuple[int, int]:
        return self.places[debut][0], self.places[fin - 1][1]

    def recrire(self, motif: re.Pattern[str], par: _Remplacement) -> "Texte":
        net, places, lu = "", list[tuple[int, int]](), 0
        for trouve in motif.finditer(self.net):
            nouveau = trouve.expand(par) if isinstance(par, str) else par(trouve)
            net += self.net[lu : trouve.start()] + nouveau
            places += self.places[lu : trouve.start()]
            places += [self.place(*trouve.span())] * len(nouveau)
            lu = trouve.end()
        return Texte(net + self.net[lu:], self.tape, [*places, *self.places[lu:]]) if lu else self


def _exposant(trouve: re.Match[str]) -> str:
    """L’espace empêche d².4 de devenir d^2.4."""
    return f"^{trouve[1]} " if trouve[2] else f"^{trouve[1]}"


def _caractere(trouve: re.Match[str]) -> str:
    # Les caractères invisibles viennent d’un copier-coller.
    visible = "".join(c for c in trouve[0] if unicodedata.category(c) not in ("Cf", "Cs"))
    return unicodedata.normalize("NFKC", visible.translate(_SIGNES)).translate(_SIGNES)


def _compiler(*tournures: tuple[str, _Remplacement]) -> list[tuple[re.Pattern[str], _Remplacement]]:
    return [(re.compile(motif), par) for motif, par in tournures]


# NFKC ferait 103 de 10³ et 11/2 de 1½ : ils passent avant.
_UNICODE = _compiler(
    (r"\^?([⁺⁻]?[⁰¹²³⁴-⁹]+)(?=([.,]?\d)?)", _exposant),
    ("[¼-¾⅐-⅞]", r" \g<0> "),
    # Les contraintes d’un cordon de soudure.
    (r"_?[⊥⟂┴]", "_perp"),
    (r"(?<=[στ])_?(?:[∥‖]|//)", "_para"),
    (r"[^\x00-\x7f][\u0300-\u036f]*|.[\u0300-\u036f]+", _caractere),
)
_LATEX = _compiler(
    (r"\$|\\(?:left|right|displaystyle|q?quad)\b|\\[][,;:! ()]|\\(?:tag|label) ?\{[^{}]*\}", " "),
    (r"\\perp", "perp"),
    (r"\\parallel", "para"),
    (r"\\(?:text|mathrm|operatorname|rm) ?\{([^{}]*)\}", r"\1"),
    (r"\{,\}", ","),
    (r"\^ ?(?:\{\\circ\}|\\circ)", "°"),
    (r"\\(?:cdot|times)(?![a-z])", "*"),
    (r"\\(?:leq?|leqslant)(?![a-z])", "≤"),
    (r"\\(?:geq?|geqslant)(?![a-z])", "≥"),
    (r"\\approx", "≈"),
    (r"\\(?:Rightarrow|Leftrightarrow|implies|iff|to)\b", "→"),
    (r"\\[dt]frac", " frac"),
    (r"\\sqrt ?\[3\]", "∛"),
    (r"\\Delta ?", " Δ"),
    (r"\\(?:var)?", " "),
)
_CLAVIER = {
    "**": "^",
    "''": '"',
    "<=>": "→",
    "==>": "→",
    "=>": "→",
    "-->": "→",
    "->": "→",
    "<=": "≤",
    "=<": "≤",
    ">=": "≥",
    "==": "=",
    ":=": "=",
    "~=": "≈",
}
_FINITIONS = _compiler(
    ("|".join(map(re.escape, _CLAVIER)), lambda trouve: _CLAVIER[trouve[0]]),
    (r"\|\|(?=\w+\|\|)|(?<=\w)\|\|(?!\w)", "|"),
    (r"\s\s+|[^\S ]", " "),
    (r"^ | $", ""),
)


def normaliser(tape: str) -> Texte:
    """Unifie espaces, signes et exposants : « 70×10³ N » devient « 70*10^3 N »."""
    if len(tape) > LONGUEUR_MAX:
        raise ErreurSaisie(f"Le texte est trop long\u00a0: {LONGUEUR_MAX} caractères au plus.")
    tournures = [] if tape.isascii() else [*_UNICODE]
    if any(signe in tape for signe in "\\${"):
        tournures += _LATEX
    texte = Texte(tape, tape, [(rang, rang + 1) for rang in range(len(tape))])
    for motif, par in (*tournures, *_FINITIONS):
        if motif.search(texte.net):
            texte = texte.recrire(motif, par)
    return texte
