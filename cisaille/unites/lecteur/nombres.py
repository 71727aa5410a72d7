"""La grammaire des nombres : « 12,5 », « 10 500 », « 1.500,5 », « 1,25.10-3 », « 1 1/2 », « 26°34' »."""

import re
from decimal import Decimal
from typing import NamedTuple

from cisaille.erreurs import ErreurSaisie

PUISSANCE_MAX = 30
TOUS_LES_CHIFFRES = 12
"""La précision d’une fraction ou d’un calcul posé."""

# Dans 2.10^4 et 1,25.10-3, le point multiplie.
_POINT = r"\.(?!10(?:\ ?\^|[-+]\d+(?![\d.,])))"
_MARQUE = rf"(?:,|{_POINT})"
# Un point ou une virgule seuls sont décimaux : 4.062 kN vaut 4 062 N. Ils ne séparent des milliers qu’à deux.
_MILLIERS = rf"""[1-9]\d{{0,2}}(?:
    (?:[ ']\d{{3}})+
    | (?:\.\d{{3}})+(?=,\d) | (?:,\d{{3}})+(?={_POINT}\d)
    | (?:\.\d{{3}}){{2,}} | (?:,\d{{3}}){{2,}}
    )(?!\d)"""
PEUT_ETRE_DES_MILLIERS = re.compile(r"([1-9]\d{0,2})\.(\d\d0)")
"""« 12.500 » : on écrit rarement trois décimales pour finir sur un zéro."""
_DECIMAL = re.compile(
    rf"""(?:(?P<entier>{_MILLIERS}|\d+)|(?=[.,]\d))
    (?:{_MARQUE}(?P<decimales>(?:\d{{3}}\ )+\d{{1,3}}(?![\d.,^/])|\d+))?""",
    re.VERBOSE | re.ASCII,
)
_EXPOSANT = r"\ ?\^\ ?(?P<exposant>[-+]?\ ?\d+(?![\d]|[.,]\d)|\([-+]?\d+\)|\{[-+]?\d+\})(?!\ ?\^)"
_PUISSANCE_SEULE = re.compile(rf"10{_EXPOSANT}", re.ASCII)
# « *10^3 », ou « .10-3 » quand l’exposant est retombé sur la ligne.
FOIS_DIX = re.compile(
    rf"(?P<lien>\ ?[*xX.]\ ?|\ )10(?:{_EXPOSANT}|(?P<sans_accent>[-+]\d+)(?!\d|[.,]\d))", re.ASCII
)
NOTATION_E = re.compile(r" ?[eE](?P<exposant>[-+]?\d+)(?!\d|[.,]\d)", re.ASCII)
_DEGRES_MINUTES = re.compile(r"(\d+) ?° ?([0-5]?\d) ?'(?: ?([0-5]?\d) ?\")?", re.ASCII)
_FRACTION_MIXTE = re.compile(r"(\d+) (\d\d?) ?/ ?([1-9]\d*)(?![.,]\d)", re.ASCII)


class Nombre(NamedTuple):
    valeur: Decimal
    chiffres: int = TOUS_LES_CHIFFRES
    """Significatifs : trois dans 30,0 ; deux dans 2 900 et dans 0,012."""
    entier: bool = False
    """Écrit sans décimales, ou avec une puissance de dix qui les efface."""

    def fois_dix(self, exposant: str) -> "Nombre":
        puissance = int(re.sub(r"[^-\d]", "", exposant))
        ordre = self.valeur.adjusted() + puissance
        if self.valeur and abs(ordre) > PUISSANCE_MAX:
            raise ErreurSaisie(f"Ce nombre est trop {'grand' if ordre > 0 else 'petit'}.")
        valeur = self.valeur.scaleb(puissance) if self.valeur else self.valeur
        entier = self.entier if not puissance else valeur == valeur.to_integral_value()
        return Nombre(valeur, self.chiffres, entier)


class Lu(NamedTuple):
    nombre: Nombre
    fin: int


def decimal(texte: str, debut: int) -> Lu | None:
    """Le nombre qui commence là, sans sa puissance de dix."""
    if not (forme := _DECIMAL.match(texte, debut)) or not forme[0]:
        return None
    entier = re.sub(r"\D", "", forme["entier"] or "0")
    decimales = (forme["decimales"] or "").replace(" ", "")
    chiffres = (entier + decimales).lstrip("0") if decimales else entier.strip("0")
    nombre = Nombre(Decimal(f"{entier}.{decimales}"), min(len(chiffres), TOUS_LES_CHIFFRES), not decimales)
    return Lu(nombre.fois_dix("0"), forme.end())


def puissance_seule(texte: str, debut: int) -> Lu | None:
    """« 10^6 »."""
    forme = _PUISSANCE_SEULE.match(texte, debut)
    return Lu(Nombre(Decimal(1)).fois_dix(forme["exposant"]), forme.end()) if forme else None


def degres_et_minutes(texte: str, debut: int) -> Lu | None:
    if not (forme := _DEGRES_MINUTES.match(texte, debut)):
        return None
    secondes = 60 * int(forme[2]) + int(forme[3] or 0)
    return Lu(Nombre(int(forme[1]) + Decimal(secondes) / 3600).fois_dix("0"), forme.end())


def fraction_mixte(texte: str, debut: int) -> Lu | None:
    """« 1 1/2 », comme s’écrivent les pouces."""
    forme = _FRACTION_MIXTE.match(texte, debut)
    if not forme or int(forme[2]) >= int(forme[3]):
        return None
    return Lu(Nombre(int(forme[1]) + Decimal(forme[2]) / Decimal(forme[3])).fois_dix("0"), forme.end())
