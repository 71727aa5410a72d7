"""Lire la géométrie et la charge d’un groupe. Un point ou une force devient un complexe, en mm ou en N."""

from collections.abc import Callable, Mapping, Set
from itertools import combinations, islice
from typing import Any, TypeVar

from cisaille import unites
from cisaille.calcul.grandeur import Grandeur
from cisaille.unites import ErreurSaisie

Segment = tuple[complex, complex]
Piece = TypeVar("Piece")

NOMBRE_MAXIMAL = 1000
CONFONDUS = 1e-6
"""En millimètres : plus proches, deux points n’en font qu’un."""
GORGE = Grandeur("gorge", "mm", "a", exacte=True)
_POINT = '("60 mm", 0)'
_SEGMENT = '((0, 0), (0, "100 mm"))'


def valeur(saisie: object, unite: str, quoi: str) -> float:
    """Seul zéro se passe d’unité."""
    try:
        x = float(unites.quantite(saisie, unite).m_as(unite))
    except ErreurSaisie as erreur:
        if erreur.cause == "unite_absente" and unites.quantite(saisie).magnitude == 0:
            return 0.0
        raise ErreurSaisie(f"{quoi} — {erreur}", erreur.cause) from None
    if abs(x) > 1e10:
        raise ErreurSaisie(f"{quoi} — aucune pièce n’a cet ordre de grandeur, vérifiez l’unité.")
    # Le bruit d’un cosinus de 90° ne doit ni s’afficher ni rompre une symétrie.
    return x if abs(x) > 1e-10 else 0.0


def _elements(saisie: Any, maximum: int) -> list[object]:
    """Un de plus que `maximum` au plus ; aucun si ce n’est pas une suite ordonnée."""
    if isinstance(saisie, str | bytes | Mapping | Set):
        return []
    try:
        return list(islice(saisie, maximum + 1))
    except TypeError:
        return []


def _paire(saisie: object, unite: str, quoi: str, attendu: str) -> complex:
    elements = _elements(saisie, 2)
    if len(elements) != 2 or any(_elements(e, 0) for e in elements):
        raise ErreurSaisie(f"{quoi} — il faut {attendu}.")
    x, y = (valeur(e, unite, f"{quoi}, suivant {axe}") for e, axe in zip(elements, "xy", strict=True))
    return complex(x, y)


def _point(saisie: object, quoi: str) -> complex:
    return _paire(saisie, "mm", quoi, f"deux coordonnées (x, y), par exemple {_POINT}")


def charge(force: object, ou: object) -> dict[str, float]:
    f = _paire(force, "N", "Force", 'ses deux composantes, par exemple force=(0, "-12 kN")')
    if not f:
        raise ErreurSaisie("La force est nulle : le groupe n’a rien à porter.")
    p = _paire(ou, "mm", "Point d’application", f"deux coordonnées, par exemple point={_POINT}")
    return {"F_x": f.real, "F_y": f.imag, "x_P": p.real, "y_P": p.imag}


def gorge(saisie: object) -> float:
    if saisie is None:
        raise ErreurSaisie('Il manque la gorge des cordons, par exemple a="5 mm".')
    GORGE.controler(epaisseur := valeur(saisie, "mm", "Gorge a"))
    return epaisseur


def _liste(saisie: object, piece: str, exemple: str, lire: Callable[[object, str], Piece]) -> list[Piece]:
    elements = _elements(saisie, NOMBRE_MAXIMAL)
    if not elements:
        raise ErreurSaisie(f"Il faut la liste des {piece}s, entre crochets, par exemple [{exemple}].")
    if len(elements) > NOMBRE_MAXIMAL:
        maximum = unites.nombre(NOMBRE_MAXIMAL)
        raise ErreurSaisie(f"Il y a trop de {piece}s : un groupe en compte au plus {maximum}.")
    return [lire(element, f"{piece.capitalize()} {i}") for i, element in enumerate(elements, 1)]


def boulons(saisie: object) -> list[complex]:
    points = _liste(saisie, "boulon", f"(0, 0), {_POINT}", _point)
    for (i, p), (j, q) in combinations(enumerate(points, 1), 2):
        if abs(p - q) < CONFONDUS:
            raise ErreurSaisie(f"Les boulons {i} et {j} sont au même endroit : vérifiez leurs coordonnées.")
    return points


def cordons(saisie: object) -> list[Segment]:
    segments = _liste(saisie, "cordon", _SEGMENT, _segment)
    for (i, premier), (j, second) in combinations(enumerate(segments, 1), 2):
        if _se_recouvrent(premier, second):
            raise ErreurSaisie(
                f"Les cordons {i} et {j} se recouvrent : la même soudure compterait deux fois. "
                "S’ils sont de part et d’autre d’une tôle, écartez-les de son épaisseur."
            )
    return segments


def _segment(saisie: object, quoi: str) -> Segment:
    bouts = [_elements(bout, 2) for bout in _elements(saisie, 2)]
    if len(bouts) != 2 or not all(bouts):
        raise ErreurSaisie(f"{quoi} — il faut ses deux extrémités, par exemple {_SEGMENT}.")
    debut, fin = _point(bouts[0], f"{quoi}, début"), _point(bouts[1], f"{quoi}, fin")
    if abs(fin - debut) < CONFONDUS:
        raise ErreurSaisie(f"{quoi} — sa longueur est nulle : ses deux extrémités sont au même endroit.")
    return debut, fin


def _se_recouvrent(premier: Segment, second: Segment) -> bool:
    debut, fin = premier
    longueur = abs(fin - debut)
    # Dans le repère du premier cordon, couché de 0 à `longueur` sur l’axe réel.
    rotation = longueur / (fin - debut)
    p, q = (second[0] - debut) * rotation, (second[1] - debut) * rotation
    if abs(p.imag) > CONFONDUS or abs(q.imag) > CONFONDUS:
        return False
    return min(longueur, max(p.real, q.real)) - max(0, min(p.real, q.real)) > CONFONDUS
