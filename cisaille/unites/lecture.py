"""Lit une grandeur et l’accorde à l’unité attendue."""

import math
import numbers
from functools import lru_cache
from typing import Any

import pint

from cisaille.erreurs import ErreurSaisie

from . import grammaire
from .registre import POIDS, Quantite, angles, composer, facteurs, nature, nom_francais, ureg
from .texte import PUISSANCE_MAX, citer, lire_nombre, normaliser


def quantite(saisie: object, unite: str | pint.Unit | None = None) -> Quantite:
    """Lit un texte (« 12,5 kN »), une grandeur pint ou un nombre, et garde l’unité donnée.

    `unite` est l’unité attendue ("" pour un nombre pur) : elle fait de kg un kgf, de mN un m·N,
    de min-1 des tr/min, et fait refuser une grandeur d’une autre nature.
    """
    attendue = grammaire.unite(unite) if isinstance(unite, str) else unite
    if isinstance(saisie, str):
        texte = normaliser(saisie)
        if not texte:
            raise ErreurSaisie("Rien n’a été saisi.")
        valeur, reste = lire_nombre(texte)
        donnee = _choisir(reste, attendue)
    elif isinstance(saisie, pint.Quantity):
        valeur, donnee = _reel(saisie.magnitude), _rapatrier(tuple(saisie.unit_items()))
    else:
        valeur, donnee = _reel(saisie), composer(())
    if attendue is None:
        return ureg.Quantity(valeur, donnee)
    accord = _accorder(donnee, attendue)
    if accord is None:
        raise _desaccord(donnee, attendue)
    return ureg.Quantity(valeur * accord[0], accord[1])


def _reel(valeur: Any) -> float:
    complexe = isinstance(valeur, numbers.Complex) and not isinstance(valeur, numbers.Real)
    if isinstance(valeur, bool) or complexe or not isinstance(valeur, numbers.Number):
        raise ErreurSaisie('Il faut un seul nombre réel, avec son unité, par exemple "12,5 mm".')
    reel: Any = valeur
    try:
        resultat = float(reel)
    except OverflowError:
        resultat = math.inf
    except ValueError:
        resultat = math.nan
    if math.isnan(resultat):
        raise ErreurSaisie("Cette valeur n’est pas un nombre.")
    if abs(resultat) >= 10.0 ** (PUISSANCE_MAX + 1):
        raise ErreurSaisie("Ce nombre est trop grand.")
    return resultat


@lru_cache(maxsize=512)
def _rapatrier(puissances: tuple[tuple[str, Any], ...]) -> pint.Unit:
    """La même unité dans notre registre : pint refuse de calculer entre deux registres."""
    for nom, _ in puissances:
        if nom not in ureg:
            raise ErreurSaisie(f"L’unité {citer(nom)} est inconnue.")
    return composer(puissances)


@lru_cache(maxsize=512)
def _choisir(texte: str, attendue: pint.Unit | None) -> pint.Unit:
    """Parmi les sens de « mn » ou de « MW », celui que désignent l’unité attendue, puis la casse."""
    toutes = grammaire.lectures(texte)
    possibles = [(f, u) for f, u in toutes if attendue is None or _accorder(u, attendue)] or [toutes[0]]
    fautes = possibles[0][0]
    rivales = list(dict.fromkeys(u for f, u in possibles if f == fautes))
    if fautes and len(rivales) > 1:
        choix = " ou ".join(citer(nom_francais(u)) for u in rivales)
        raise ErreurSaisie(f"L’unité {citer(texte)} est ambiguë\u00a0: écrivez {choix} (M méga, m milli).")
    return rivales[0]


@lru_cache(maxsize=512)
def _accorder(donnee: pint.Unit, attendue: pint.Unit) -> tuple[float, pint.Unit] | None:
    """Le facteur et l’unité sous lesquels pint convertira juste ; None si la nature diffère."""
    if donnee.dimensionality != attendue.dimensionality:
        donnee = composer((POIDS.get(nom, nom), exposant) for nom, exposant in facteurs(donnee))
        if donnee.dimensionality != attendue.dimensionality:
            return None
    ecart = angles(attendue) - angles(donnee)
    if not ecart:
        return 1, donnee
    if attendue.dimensionless:
        # Un glissement γ, nombre pur, se donne aussi en radians.
        return (1, donnee) if ecart == -1 and donnee in (ureg.radian, ureg.milliradian) else None
    if attendue.dimensionality == ureg.hertz.dimensionality:
        return _rotation(donnee, attendue, ecart)
    # Le radian s’efface de P/ω ou de r·θ ; des mm·° sont plus sûrement une faute de frappe.
    return None if "degree" in dict(facteurs(donnee)) else (1, donnee)


def _rotation(donnee: pint.Unit, attendue: pint.Unit, ecart: float) -> tuple[float, pint.Unit] | None:
    """Une fréquence compte des tours, là où pint compterait des radians."""
    if ecart == -1:
        return ureg.Quantity(1.0, donnee).m_as(attendue * ureg.turn), attendue
    if ecart != 1:
        return None
    if donnee == ureg.hertz:
        return 1, ureg.turn / ureg.second
    # ω = P/C sort du calcul en s⁻¹ : ce sont des rad/s si l’on attend des rad/s.
    en_radians = "radian" in dict(facteurs(attendue)) and "minute" not in dict(facteurs(donnee))
    return 1, composer([("radian" if en_radians else "turn", 1), *facteurs(donnee)])


def _desaccord(donnee: pint.Unit, attendue: pint.Unit) -> ErreurSaisie:
    voulue, recue, nom = nature(attendue), nature(donnee), nom_francais(attendue)
    attente = voulue.nom if voulue else "une grandeur"
    if nom:
        attente += f", par exemple en {'degrés (°)' if nom == '°' else nom}"
    if not facteurs(donnee):
        return ErreurSaisie(f"Il manque l’unité\u00a0: on attend {attente}.", "unite_absente")
    constat = f"indique {recue.nom}" if recue else "ne convient pas"
    message = f"L’unité {citer(nom_francais(donnee))} {constat}\u00a0: on attend {attente}."
    return ErreurSaisie(message, "dimension")
