"""Le fond de toute vue : un repère en millimètres sur la feuille, où l’on trace pièces, traits et textes."""

from cmath import rect
from collections.abc import Sequence
from dataclasses import dataclass, replace
from math import radians
from typing import Self

from cisaille.dessin.feuille import Feuille, chemin
from cisaille.dessin.formes import Cercle, Contour, Point, Trous
from cisaille.dessin.placement import Boite, Obstacle, Place
from cisaille.dessin.style import AXE, AXES, CLAIR, ENCRE, FORT, GRIS, MOTIFS, PIECES, SANS, Trait


def direction(angle: float) -> complex:
    """Le vecteur unitaire de la page pour un angle en degrés : 0 à droite, 90 en haut."""
    return rect(1, -radians(angle))


def unitaire(vecteur: complex) -> complex:
    return vecteur / abs(vecteur) if vecteur else 1


def eventail(vers: float) -> list[complex]:
    """Huit directions, de la plus proche de `vers` à l’opposée."""
    return [direction(vers + ecart) for ecart in (0, -45, 45, -90, 90, -135, 135, 180)]


def coudee(depart: complex, vers: complex, longueur: float) -> Place:
    """La place au bout d’une ligne de repère qui finit à l’horizontale."""
    coude, cote = depart + vers * longueur, 1 if vers.real > -1e-9 else -1
    return Place(coude, cote, 10, (depart, coude, coude + cote * 8))


@dataclass(frozen=True)
class Crayon:
    """Les points sont dans le repère du modèle ; écarts, longueurs de flèches et traits, en pixels."""

    feuille: Feuille
    zone: Boite
    origine: complex
    echelle: float
    """Pixels par millimètre : `8 / vue.echelle` millimètres font 8 pixels."""
    echelle_y: float
    rotation: float = 0
    """De combien de degrés le repère est tourné sur la feuille."""

    def tournee(self, angle: float) -> Self:
        """La même vue, pour tracer debout ce qui se décrit couché."""
        return replace(self, rotation=angle)

    def px(self, point: Point) -> complex:
        p = complex(point[0] * self.echelle, -point[1] * self.echelle_y)
        return self.origine + (p * direction(self.rotation) if self.rotation else p)

    def pixels(self, points: Contour) -> list[complex]:
        u = direction(self.rotation)
        origine, kx, ky = self.origine, self.echelle * u, -1j * self.echelle_y * u
        return [origine + kx * x + ky * y for x, y in points]

    def decale(self, point: Point, dx: float = 0, dy: float = 0) -> Point:
        """Le point situé `dx` pixels à droite et `dy` pixels au-dessus."""
        return point[0] + dx / self.echelle, point[1] + dy / self.echelle_y

    def piece(
        self,
        contour: Contour,
        fond: str | None = CLAIR,
        trous: Trous = (),
        trait: Trait = FORT,
        calque: int = PIECES,
    ) -> None:
        """Un contour fermé. `fond` : une couleur, `None`, ou des hachures (clé de `HACHURES`)."""
        traces = []
        for bord in (contour, *trous):
            points = self.pixels(bord)
            if isinstance(bord, Cercle):
                traces.append(_rond(self.px(bord.centre), round(bord.rayon * self.echelle, 1)))
            else:
                traces.append(chemin(*points) + "z")
            if trait != SANS or fond in MOTIFS:
                dedans = fond if bord is contour else None
                self.feuille.obstacles.append(Obstacle([*points, points[0]], fond=dedans))
        self.feuille.ajouter("".join(traces), trait, fond, calque, percee=len(traces) > 1)

    def trait(self, points: Contour, trait: Trait = FORT, calque: int = PIECES) -> None:
        """Une ligne ouverte : arête (`FORT`), trait `FIN`, arête `CACHE`, `FANTOME`, courbe."""
        self.feuille.ligne(self.pixels(points), trait, calque)

    def decor(self, points: Contour, trait: Trait, calque: int = PIECES) -> None:
        """Une ligne qu’un texte peut couvrir."""
        self.feuille.ajouter(chemin(*self.pixels(points)), trait, None, calque)

    def axe(self, a: Point, b: Point, debord: float = 7) -> None:
        p, q = self.px(a), self.px(b)
        u = unitaire(q - p) * debord
        self.feuille.ligne([p - u, q + u], AXE, AXES)

    def croix(self, centre: Point, rayon: float) -> None:
        """Les deux axes d’un cercle."""
        x, y = centre
        self.axe((x - rayon, y), (x + rayon, y), 5)
        self.axe((x, y - rayon), (x, y + rayon), 5)

    def point(self, point: Point, nom: str = "", vers: float = 45, couleur: str = ENCRE) -> None:
        self.feuille.ajouter(_rond(self.px(point), 3), SANS, couleur, AXES)
        self.texte(point, nom, vers, couleur)

    def texte(self, point: Point, texte: str, vers: float | None = None, couleur: str = ENCRE) -> None:
        """Un texte centré sur le point, ou à côté de lui, de préférence dans la direction `vers`."""
        p = self.px(point)
        if vers is None:
            self.feuille.etiqueter(texte, [Place(p)], couleur, rang=0)
        else:
            self._contre(texte, [(p, u) for u in eventail(vers)], (5, 12, 20), couleur)

    def _contre(
        self, texte: str, appuis: list[tuple[complex, complex]], jeux: Sequence[int], couleur: str
    ) -> None:
        """Un texte contre l’un de ces `appuis` (ancre, direction), au plus petit de ces `jeux` qui convienne."""
        self.feuille.etiqueter(texte, (Place(*appui, jeu) for jeu in jeux for appui in appuis), couleur)

    def renvoi(self, point: Point, texte: str, vers: float = 60, longueur: float = 26) -> None:
        """Un texte au bout d’une ligne de repère, qui s’allonge ou tourne pour trouver de la place."""
        p = self.px(point)
        self.feuille.ajouter(_rond(p, 2), SANS, ENCRE, AXES)
        places = (coudee(p, u, longueur + plus) for u in eventail(vers) for plus in (0, 12, 24, 40, 60))
        self.feuille.etiqueter(texte, places, rang=3)

    def titre(self, texte: str, y: float = 0) -> None:
        """Le nom de la vue, centré dans les 24 pixels sous sa zone, ou à l’ordonnée `y` de la page."""
        gauche, _, droite, bas = self.zone
        self.feuille.etiqueter(texte, [Place(complex((gauche + droite) / 2, y or bas + 15))], GRIS, rang=0)


def _rond(centre: complex, rayon: float) -> str:
    demi = f"a{rayon},{rayon:.1f} 0 0 0 "
    return f"{chemin(centre + rayon)}{demi}{-2 * rayon:.1f},0{demi}{2 * rayon:.1f},0z"
