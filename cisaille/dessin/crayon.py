"""Le fond de toute vue : un repère en millimètres sur la feuille, où l’on trace pièces, traits et textes."""

from cmath import rect
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from math import radians
from typing import Self

from cisaille.dessin.feuille import Feuille, chemin, fixe
from cisaille.dessin.formes import Cercle, Contour, Point
from cisaille.dessin.placement import Boite, Etiquette, Obstacle, Place, a_cote, eventail
from cisaille.dessin.style import AXE, AXES, CLAIR, ENCRE, FORT, GRIS, MOTIFS, PIECES, SANS, Trait


def direction(angle: float) -> complex:
    """Le vecteur unitaire de la page pour un angle en degrés : 0 à droite, 90 en haut."""
    return rect(1, -radians(angle))


def unitaire(vecteur: complex) -> complex:
    return vecteur / abs(vecteur) if vecteur else 1


def coudee(depart: complex, vers: complex, longueur: float, largeur: float) -> Place:
    """Un texte de cette `largeur`, au bout d’une ligne de repère qui finit à l’horizontale."""
    coude, cote = depart + vers * longueur, 1 if vers.real > -1e-9 else -1
    return coude + cote * (10 + largeur / 2), (depart, coude, coude + cote * 8)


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
        return [origine + x * kx + y * ky for x, y in points]

    def decale(self, point: Point, dx: float = 0, dy: float = 0) -> Point:
        """Le point situé `dx` pixels à droite et `dy` pixels au-dessus."""
        return point[0] + dx / self.echelle, point[1] + dy / self.echelle_y

    def piece(
        self,
        contour: Contour,
        fond: str | None = CLAIR,
        trous: Iterable[Contour] = (),
        trait: Trait = FORT,
        calque: int = PIECES,
    ) -> None:
        """Un contour fermé. `fond` : une couleur, `None`, ou des hachures (clé de `HACHURES`)."""
        trace = ""
        for bord in (contour, *trous):
            points = self.pixels(bord)
            if isinstance(bord, Cercle):
                a, b = points[0], points[len(points) // 2]
                rayon = round(abs(a - b) / 2, 1)
                demi = f"a{rayon},{rayon * abs(self.echelle_y) / self.echelle:.1f} 0 0 0 "
                trace += f"{chemin([(a + b) / 2 + rayon])}{demi}{-2 * rayon:.1f},0{demi}{2 * rayon:.1f},0z"
            else:
                trace += chemin(points) + "z"
            if trait != SANS or fond in MOTIFS:
                self.feuille.obstacles.append(
                    Obstacle([*points, points[0]], fond=fond if bord is contour else None)
                )
        self.feuille.ajouter(trace, trait, fond, calque)

    def trait(self, points: Contour, trait: Trait = FORT, calque: int = PIECES) -> None:
        """Une ligne ouverte : arête (`FORT`), trait `FIN`, arête `CACHE`, `FANTOME`, courbe."""
        self.feuille.ligne(self.pixels(points), trait, calque)

    def decor(self, points: Contour, trait: Trait, calque: int = PIECES) -> None:
        """Une ligne qu’un texte peut couvrir."""
        self.feuille.ajouter(chemin(self.pixels(points)), trait, None, calque)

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
        p = self.px(point)
        self.feuille.ajouter(f"{chemin([p - 3])}a3,3 0 0 0 6,0a3,3 0 0 0-6,0", SANS, couleur, AXES)
        self.texte(point, nom, vers, couleur)

    def texte(self, point: Point, texte: str, vers: float | None = None, couleur: str = ENCRE) -> None:
        """Un texte centré sur le point, ou à côté de lui, de préférence dans la direction `vers`."""
        p = self.px(point)
        if texte and vers is None:
            self.feuille.etiquettes.append(fixe(texte, p, couleur))
        elif texte and vers is not None:
            sens = eventail(direction(vers))

            def places(largeur: float, hauteur: float) -> Iterator[Place]:
                return ((a_cote(p, u, largeur, hauteur, jeu), ()) for jeu in (5, 12, 20) for u in sens)

            self.feuille.etiquettes.append(Etiquette(texte, places, couleur))

    def renvoi(self, point: Point, texte: str, vers: float = 60, longueur: float = 26) -> None:
        """Un texte au bout d’une ligne de repère, qui s’allonge ou tourne pour trouver de la place."""
        p = self.px(point)
        self.feuille.ajouter(f"{chemin([p - 2])}a2,2 0 0 0 4,0a2,2 0 0 0-4,0", SANS, ENCRE, AXES)

        def places(largeur: float, _hauteur: float) -> Iterator[Place]:
            for u in eventail(direction(vers)):
                yield from (coudee(p, u, longueur + plus, largeur) for plus in (0, 12, 24, 40, 60))

        self.feuille.etiquettes.append(Etiquette(texte, places, rang=3))

    def titre(self, texte: str, y: float = 0) -> None:
        """Le nom de la vue, centré dans les 24 pixels sous sa zone, ou à l’ordonnée `y` de la page."""
        gauche, _, droite, bas = self.zone
        self.feuille.etiquettes.append(fixe(texte, complex((gauche + droite) / 2, y or bas + 15), GRIS))
