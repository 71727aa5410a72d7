"""Un dessin : une feuille de taille fixe, partagée en vues."""

import re
from base64 import b64encode
from collections.abc import Mapping
from html import escape
from statistics import fmean

from cisaille.dessin.feuille import Feuille
from cisaille.dessin.formes import Cercle, Point, polaire
from cisaille.dessin.placement import Boite
from cisaille.dessin.style import BLANC, ENCRE, FIN, GRIS
from cisaille.dessin.vue import Vue

Cadre = tuple[float, float, float, float]
"""Ce qu’une vue doit contenir, en millimètres : x mini, y mini, x maxi, y maxi."""
Graduations = Mapping[float, str] | None
"""Valeur → texte."""


class Dessin(Feuille):
    """`Dessin(alt)`, où `alt` décrit la figure à qui ne la voit pas."""

    def adresse(self) -> str:
        """L’image en adresse `data:`, la seule forme qu’affiche un notebook pas encore approuvé."""
        return "data:image/svg+xml;base64," + b64encode(self.svg().encode()).decode()

    def markdown(self) -> str:
        """Une balise, car VS Code refuse un SVG écrit `![…](data:…)`."""
        legende = escape(re.sub(r"[$`\\\n]", " ", self.alt.replace("'", "’")))
        return f'<p><img alt="{legende}" src="{self.adresse()}"></p>'

    _repr_markdown_ = markdown

    def __repr__(self) -> str:
        return f"[Figure : {self.alt}]"

    @property
    def page(self) -> Vue:
        """La feuille elle-même, en pixels, y vers le bas."""
        return Vue(self, (0, 0, self.largeur, self.hauteur - 30), 0, 1, -1)

    def vue(self, cadre: Cadre, zone: Boite, echelle: float = 0, titre: str = "") -> Vue:
        """Centre `cadre` dans `zone` (gauche, haut, droite, bas, en pixels), aussi grand que possible."""
        k = echelle or _echelle(cadre, zone)
        milieu = complex(cadre[0] + cadre[2], -cadre[1] - cadre[3]) / 2
        vue = Vue(self, zone, complex(zone[0] + zone[2], zone[1] + zone[3]) / 2 - k * milieu, k, k)
        vue.titre(titre)
        return vue

    def vues(self, *vues: tuple[Cadre, Boite]) -> list[Vue]:
        """Plusieurs vues (cadre, zone) à une même échelle."""
        echelle = min(_echelle(cadre, zone) for cadre, zone in vues)
        return [self.vue(cadre, zone, echelle) for cadre, zone in vues]

    def note(self, centre: Point, texte: str) -> None:
        """Une remarque en gris, à une place fixe de la page."""
        self.page.texte(centre, texte, couleur=GRIS)

    def repere(self, origine: Point, axes: Mapping[str, float | None] | None = None) -> None:
        """Les axes de projection : nom → direction, ou `None` pour celui qui pointe vers le lecteur."""
        page = self.page
        axes = axes or {"x": 0, "y": 90, "z": None}
        for nom, vers in axes.items():
            if vers is None:
                page.piece(Cercle(origine, 5), BLANC, trait=FIN)
                page.point(origine)
                dos = 180 + fmean(autre for autre in axes.values() if autre is not None)
                page.texte(polaire(origine, 2, -dos), nom, dos)
            else:
                page.fleche(origine, polaire(origine, 30, -vers), "", ENCRE, 1)
                page.texte(polaire(origine, 27, -vers), nom, vers)

    def graphe(
        self, cadre: Cadre, zone: Boite, noms: tuple[str, str], x: Graduations = None, y: Graduations = None
    ) -> Vue:
        """Deux axes fléchés par l’origine, que `cadre` doit contenir, gradués en `x` et `y`.

        `cadre` remplit `zone`, chaque axe ayant son échelle ; les flèches la dépassent de 18 pixels.
        """
        x0, y0, x1, y1 = cadre
        kx, ky = (zone[2] - zone[0]) / (x1 - x0 or 1), (zone[3] - zone[1]) / (y1 - y0 or 1)
        vue = Vue(self, zone, complex(zone[0] - kx * x0, zone[3] + ky * y0), kx, ky)
        droite, haut = vue.decale((x1, 0), dx=18), vue.decale((0, y1), dy=18)
        for debut, fin, nom, vers in (((x0, 0), droite, noms[0], 0), ((0, y0), haut, noms[1], 180)):
            vue.vecteur(debut, fin, nom, vers, ENCRE, 1.1)
        for graduations, (u, v), vers in ((x, (1, 0), -90), (y, (0, 1), 180)):
            for valeur, texte in (graduations or {}).items():
                point = valeur * u, valeur * v
                vue.trait([vue.decale(point, -3 * v, -3 * u), vue.decale(point, 3 * v, 3 * u)], FIN)
                vue.texte(point, texte, vers)
        return vue


def _echelle(cadre: Cadre, zone: Boite) -> float:
    return min((zone[i + 2] - zone[i]) / max(cadre[i + 2] - cadre[i], 1e-9) for i in (0, 1))
