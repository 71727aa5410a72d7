"""Les croquis en perspective : on projette les points, puis on trace de l’arrière vers l’avant."""

from collections.abc import Iterable
from math import atan2, degrees
from typing import NamedTuple

from cisaille.dessin.formes import Point, arc
from cisaille.dessin.style import ACIER, CLAIR
from cisaille.dessin.vue import Vue

Point3 = tuple[float, float, float]


class Projection(NamedTuple):
    """Les images des trois vecteurs unitaires : x vers la droite, y vers le haut, z vers le lecteur."""

    x: Point
    y: Point
    z: Point

    def __call__(self, x: float, y: float, z: float) -> Point:
        return x * self.x[0] + y * self.y[0] + z * self.z[0], x * self.x[1] + y * self.y[1] + z * self.z[1]

    def contour(self, points: Iterable[Point3]) -> list[Point]:
        return [self(*point) for point in points]

    def angle(self, x: float, y: float, z: float) -> float:
        """La direction d’un vecteur sur le dessin, en degrés, pour `force` ou `renvoi`."""
        u, v = self(x, y, z)
        return degrees(atan2(v, u))

    def cercle(self, centre: Point3, rayon: float, axe: str, debut: float, fin: float) -> list[Point]:
        """Un cercle ou un arc autour de l’axe « x », « y » ou « z », dans le sens direct."""
        u, v = {"x": (self.y, self.z), "y": (self.z, self.x), "z": (self.x, self.y)}[axe]
        x, y = self(*centre)
        return [(x + a * u[0] + b * v[0], y + a * u[1] + b * v[1]) for a, b in arc((0, 0), rayon, debut, fin)]

    def pave(self, vue: Vue, mini: Point3, maxi: Point3) -> None:
        """Un pavé, par ses trois faces visibles : celles des x, y et z les plus grands."""
        (a, b, c), (x, y, z) = mini, maxi
        vue.piece(self.contour([(a, y, c), (x, y, c), (x, y, z), (a, y, z)]), "#fafbfc")
        vue.piece(self.contour([(x, b, c), (x, y, c), (x, y, z), (x, b, z)]), ACIER)
        vue.piece(self.contour([(a, b, z), (x, b, z), (x, y, z), (a, y, z)]), CLAIR)


CAVALIERE = Projection((1, 0), (0, 1), (-0.41, -0.29))
