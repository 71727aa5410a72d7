"""Ramène le texte tapé à une seule graphie, et lit le nombre qui le commence."""

import re
import unicodedata
from decimal import Decimal

from cisaille.erreurs import ErreurSaisie

LONGUEUR_MAX = 200
PUISSANCE_MAX = 30
TOUS_LES_CHIFFRES = 12
"""La précision d’une fraction ou d’un calcul posé."""

_VARIANTES = {
    "-": "−‐‑‒–—―﹣",
    "*": "×·⋅•∙∗✕✖⨯",
    "/": "÷⁄∕",
    "°": "º˚",
    "'": "’‘′´",
    '"': "”“″",
}
_SIGNES = {ord(variante): signe for signe, variantes in _VARIANTES.items() for variante in variantes}


def citer(texte: str) -> str:
    return f"«\u00a0{texte}\u00a0»"


def normaliser(texte: str) -> str:
    """Unifie espaces, signes et exposants : « 70×10³ N » devient « 70*10^3 N »."""
    if len(texte) > LONGUEUR_MAX:
        raise ErreurSaisie(f"Le texte est trop long\u00a0: {LONGUEUR_MAX} caractères au plus.")
    # Les caractères invisibles viennent d’un copier-coller.
    texte = "".join(c for c in texte if unicodedata.category(c) not in ("Cf", "Cs")).translate(_SIGNES)
    # NFKC ferait 103 de 10³ et 11/2 de 1½ : on les marque avant.
    texte = re.sub(r"\^?([⁺⁻]?[⁰¹²³⁴-⁹]+)(?=(\d)?)", lambda m: f"^{m[1]}{' ' if m[2] else ''}", texte)
    texte = re.sub("[¼-¾⅐-⅞]", r" \g<0> ", texte)
    texte = unicodedata.normalize("NFKC", texte).translate(_SIGNES)
    return " ".join(texte.replace("**", "^").replace("''", '"').split())


_EXPOSANT = r"(?:\ ?\^\ ?(?:[-+]?\ ?\d+|\([-+]?\d+\)|\{[-+]?\d+\}))"
# Les chiffres vont jusqu’à l’unité ; le 1 de « 1500 1/min » appartient à celle-ci.
_CHIFFRES = r"[.,]?\d(?:[\d.,]|[ '](?=\d)(?!1\ ?/\ ?[a-z]))*"
_FORMES = re.compile(
    rf"""(?P<degres>\d+)\ ?°\ ?(?P<minutes>[0-5]?\d)\ ?'(?:\ ?(?P<secondes>[0-5]?\d)\ ?")?$
    | (?:(?P<entier>\d+)[ -](?=\d\d?/))?(?P<haut>\d+)\ ?/\ ?(?P<bas>\d+)
    | 10(?P<seule>{_EXPOSANT})
    | (?P<facteur>{_CHIFFRES}?)(?:\ ?[*x.]\ ?|\ )10(?P<dix>{_EXPOSANT}|[-+]\d+)
    | (?P<chiffres>{_CHIFFRES})(?:\ ?e(?P<e>[-+]?\d+))?""",
    re.VERBOSE | re.IGNORECASE | re.ASCII,
)
# Un point ou une virgule seuls sont toujours décimaux : 4.062 kN vaut 4 062 N.
_DECIMAL = re.compile(
    r"(?P<entier>\d*|[1-9]\d{0,2}(?P<mille>[ '.,])\d{3}(?:(?P=mille)\d{3})*)"
    r"(?:(?!(?P=mille))[.,](?P<decimales>\d*|(?:\d{3} )+\d{1,3}))?"
)


def _corps(texte: str) -> str:
    """Sans le signe qui précède le nombre, ni les points de « 133,33… »."""
    return re.sub(r"(?<=\d) ?\.{2,}", " ", re.sub(r"^[-+Øø⌀∅≈~] ?", "", texte)).strip()


def chiffres_significatifs(texte: str) -> int:
    """Ceux du nombre qui commence un texte normalisé : trois dans 30,0 ; deux dans 2 900 et dans 0,012."""
    forme = _FORMES.match(_corps(texte))
    decimal = forme and _DECIMAL.fullmatch(forme["facteur"] or forme["chiffres"] or "?")
    if not decimal:
        return TOUS_LES_CHIFFRES
    chiffres = re.sub(r"\D", "", decimal[0]).lstrip("0")
    return min(len(chiffres if decimal["decimales"] else chiffres.rstrip("0")), TOUS_LES_CHIFFRES)


def lire_nombre(texte: str) -> tuple[float, str]:
    """Le nombre qui commence un texte normalisé, et le reste du texte."""
    corps = _corps(texte)
    forme = _FORMES.match(corps)
    if not forme:
        remede = "Écrivez la valeur en chiffres, puis son unité."
        raise ErreurSaisie(f"{citer(texte)} n’est pas un nombre. {remede}")
    reste = corps[forme.end() :].strip()
    if re.match(r"[-+*/^x:( ]*[-+*/^x:(][ .,]*(?:\d|pi\b|π)", reste, re.IGNORECASE):
        raise ErreurSaisie(f"{citer(texte)} n’est pas un nombre mais un calcul\u00a0: donnez son résultat.")
    valeur = _valeur(forme)
    if valeur is None or re.match(r"(?!1 ?/ ?[a-zA-Z])[., ]*\d", reste):
        exemples = "Exemples\u00a0: 12,5 ou 10\u202f500 ou 2,5e4."
        raise ErreurSaisie(f"Le nombre est mal écrit dans {citer(texte)}. {exemples}")
    return float(-valeur if texte.startswith("-") else valeur), "°" if forme["degres"] else reste


def _valeur(forme: re.Match[str]) -> Decimal | None:
    if forme["degres"]:
        secondes = 60 * int(forme["minutes"]) + int(forme["secondes"] or 0)
        return _borner(int(forme["degres"]) + Decimal(secondes) / 3600)
    if forme["bas"]:
        haut, bas = Decimal(forme["haut"]), Decimal(forme["bas"])
        if not bas:
            raise ErreurSaisie("Cette fraction est une division par zéro.")
        return None if forme["entier"] and haut >= bas else _borner(int(forme["entier"] or 0) + haut / bas)
    decimal = _DECIMAL.fullmatch(forme["facteur"] or forme["chiffres"] or "1")
    if not decimal:
        return None
    entier, decimales = (re.sub(r"\D", "", decimal[partie] or "0") for partie in ("entier", "decimales"))
    puissance = re.sub(r"[^-\d]", "", forme["seule"] or forme["dix"] or forme["e"] or "0")
    return _borner(Decimal(f"{entier}.{decimales}"), int(puissance))


def _borner(mantisse: Decimal, puissance: int = 0) -> Decimal:
    if not mantisse:
        return mantisse
    ordre = mantisse.adjusted() + puissance
    if abs(ordre) > PUISSANCE_MAX:
        raise ErreurSaisie(f"Ce nombre est trop {'grand' if ordre > 0 else 'petit'}.")
    return mantisse.scaleb(puissance)
