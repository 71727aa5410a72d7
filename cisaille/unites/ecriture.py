"""Écrit les nombres et les grandeurs comme au tableau."""

import math
from decimal import ROUND_HALF_UP, Context, Decimal
from functools import lru_cache

import pint

from cisaille.erreurs import ErreurSaisie

from . import grammaire
from .lecture import quantite
from .registre import COMPOSEES_USUELLES, UNITES, Quantite, en_exposant, facteurs, nature, nom_francais, ureg

_FINE = "\u202f"
# Au-delà, les chiffres d’un flottant calculé ne sont que du bruit.
_CHIFFRES_SURS = 13


def nombre(x: float, chiffres: int = 4, zeros: bool = True) -> str:
    """`x` à `chiffres` chiffres significatifs : « 12,50 », « 20 730 », « 1,234 × 10⁻⁵ »."""
    if not isinstance(chiffres, int) or not 1 <= chiffres <= 17:
        raise ErreurSaisie("Le nombre de chiffres significatifs doit être un entier de 1 à 17.")
    x = float(x)
    if math.isnan(x):
        raise ErreurSaisie("Cette valeur n’est pas un nombre.")
    signe = "−" if x < 0 else ""
    if x == 0 or math.isinf(x):
        return signe + ("∞" if x else "0")
    net = f"{abs(x):.{_CHIFFRES_SURS}g}" if chiffres < _CHIFFRES_SURS else repr(abs(x))
    arrondi = Context(chiffres, ROUND_HALF_UP).create_decimal(net)
    ordre, puissance = arrondi.adjusted(), ""
    if not -4 <= ordre < 10:
        arrondi, puissance = arrondi * Decimal(f"1e{-ordre}"), f"{_FINE}×{_FINE}10{en_exposant(ordre)}"
        ordre = 0
    entier, _, decimales = f"{arrondi:,.{max(0, chiffres - 1 - ordre)}f}".partition(".")
    decimales = decimales if zeros else decimales.rstrip("0")
    return signe + entier.replace(",", _FINE) + ("," if decimales else "") + decimales + puissance


def nom_unite(unite: str | pint.facets.plain.PlainUnit) -> str:
    """L’unité telle qu’on l’affiche : « N·m », « mm² », « tr/min », "" pour un nombre pur."""
    return nom_francais(grammaire.unite(unite) if isinstance(unite, str) else unite)


def avec_unite(texte_du_nombre: str, unite: str | pint.Unit) -> str:
    """Joint un nombre déjà écrit et son unité, sans coupure de ligne possible."""
    nom = nom_unite(unite)
    return texte_du_nombre + ("" if nom in ("", "°") else _FINE) + nom


def en_clair(q: Quantite) -> str:
    """Une grandeur telle qu’on l’a tapée, sans arrondi visible."""
    return avec_unite(nombre(q.magnitude, 7, zeros=False), nom_unite(q.units))


def formater(q: object, unite: str | pint.Unit | None = None, chiffres: int = 4) -> str:
    """Écrit une grandeur. Sans `unite`, garde celle de `q` si elle est d’usage ; un couple est en N·m.

    >>> print(cs.formater(cs.quantite("12 500 N"), "kN"))
    12,50 kN
    """
    voulue = grammaire.unite(unite) if isinstance(unite, str) else unite
    if voulue is None:
        grandeur = quantite(q)
        voulue = _unite_d_usage(grandeur.units)
    elif isinstance(q, ureg.Quantity) and not (q.dimensionality or voulue.dimensionality):
        # Un arc tangente ou un rapport u/h est un angle en radians, même sans unité.
        grandeur = quantite(q)
    else:
        grandeur = quantite(q, voulue)
    return avec_unite(nombre(grandeur.m_as(voulue), chiffres), voulue)


@lru_cache(maxsize=512)
def _unite_d_usage(unite: pint.Unit) -> pint.Unit:
    noms = [nom for nom, _ in facteurs(unite)]
    connue, genre = all(nom in UNITES for nom in noms), nature(unite)
    if genre is None:
        dimensions = {ureg.get_dimensionality(nom) for nom in noms}
        return unite if connue and len(dimensions) == len(noms) else (1.0 * unite).to_base_units().units
    usuelle = ureg.Unit(genre.usuelle)
    simple = connue and len(noms) == 1 and usuelle != ureg.newton * ureg.meter
    return unite if simple or nom_francais(unite) in COMPOSEES_USUELLES else usuelle


def entier_sur(x: float, sens: int) -> int:
    """Arrondit par excès (`sens` = +1) ou par défaut (−1) ; 4,000000000000001 reste 4."""
    x = float(x)
    if not math.isfinite(x):
        raise ErreurSaisie("Cette valeur n’est pas un nombre fini\u00a0: on ne peut pas l’arrondir.")
    if math.isclose(x, round(x), rel_tol=1e-12, abs_tol=1e-12):
        return round(x)
    return math.ceil(x) if sens > 0 else math.floor(x)
