"""Les contours usuels, en listes de points. Les angles sont en degrés, dans le sens direct."""

from collections.abc import Iterable, Sequence
from math import ceil, cos, dist, radians, sin

Point = tuple[float, float]
Contour = Sequence[Point]
Trous = Iterable[Contour]
_ROND = [(cos(radians(angle)), sin(radians(angle))) for angle in range(0, 360, 15)]


class Cercle(list[Point]):
    """Un polygone qui se sait rond : il sera tracé par deux arcs."""

    def __init__(self, centre: Point, rayon: float) -> None:
        self.centre, self.rayon = centre, rayon
        super().__init__([(centre[0] + rayon * x, centre[1] + rayon * y) for x, y in _ROND])


def borner(x: float, mini: float, maxi: float) -> float:
    return min(max(x, mini), maxi)


def milieu(a: Point, b: Point) -> Point:
    return (a[0] + b[0]) / 2, (a[1] + b[1]) / 2


def polaire(centre: Point, rayon: float, angle: float) -> Point:
    return centre[0] + rayon * cos(radians(angle)), centre[1] + rayon * sin(radians(angle))


def rectangle(x0: float, y0: float, x1: float, y1: float) -> list[Point]:
    return [(x0, y0), (x1, y0), (x1, y1), (x0, y1)]


def arc(centre: Point, rayon: float, debut: float, fin: float, pas: float = 6) -> list[Point]:
    n = max(1, ceil(abs(fin - debut) / pas))
    return [polaire(centre, rayon, debut + (fin - debut) * i / n) for i in range(n + 1)]


def hexagone(centre: Point, cote: float) -> list[Point]:
    return [polaire(centre, cote, angle) for angle in range(0, 360, 60)]


def oblong(a: Point, b: Point, rayon: float) -> list[Point]:
    """Un trou ovalisé ou une clavette à bouts ronds, entre deux centres à la même hauteur."""
    if a == b:
        return Cercle(a, rayon)
    return arc(min(a, b), rayon, 90, 270, 10) + arc(max(a, b), rayon, -90, 90, 10)


def _ecarte(a: Point, b: Point, ecarts: Sequence[float]) -> list[Point]:
    """Des points régulièrement espacés de `a` à `b`, chacun à son écart sur la gauche."""
    debut, ab, n = complex(*a), complex(*b) - complex(*a), len(ecarts) - 1
    points = (debut + ab * complex(i / n, ecart / (abs(ab) or 1)) for i, ecart in enumerate(ecarts))
    return [(point.real, point.imag) for point in points]


def dechirure(a: Point, b: Point, dent: float) -> list[Point]:
    """Un bord arraché de `a` à `b`, aux dents irrégulières de hauteur `dent` environ."""
    n = min(40, max(3, round(dist(a, b) / (2 * dent))))
    return _ecarte(a, b, [0, *(dent * (1, -0.7, 0.5, -1, 0.8, -0.4)[i % 6] for i in range(n)), 0])


def interruption(a: Point, b: Point) -> list[Point]:
    """Le trait ondulé d’une pièce qui continue hors du dessin."""
    return _ecarte(a, b, [0.06 * dist(a, b) * sin(radians(angle)) for angle in range(0, 361, 30)])


def symetrique(profil: Contour) -> list[Point]:
    """Un demi-contour, fermé par son reflet dans l’axe x = 0."""
    return [*profil, *((-x, y) for x, y in reversed(profil))]


def deplace(contour: Iterable[Point], dx: float = 0, dy: float = 0) -> list[Point]:
    return [(x + dx, y + dy) for x, y in contour]


def tourne(contour: Iterable[Point], angle: float, centre: Point = (0, 0)) -> list[Point]:
    c, s, (cx, cy) = cos(radians(angle)), sin(radians(angle)), centre
    return [(cx + (x - cx) * c - (y - cy) * s, cy + (x - cx) * s + (y - cy) * c) for x, y in contour]
