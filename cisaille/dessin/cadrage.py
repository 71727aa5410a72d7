"""Un dessin : une feuille de taille fixe, partagée en vues."""

import re
from base64 import b64encode
from html import escape

from cisaille.dessin.feuille import Feuille
from cisaille.dessin.placement import Boite
from cisaille.dessin.vue import Vue

Cadre = tuple[float, float, float, float]
"""Ce qu’une vue doit contenir, en millimètres : x mini, y mini, x maxi, y maxi."""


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

    def vue(self, cadre: Cadre, zone: Boite | None = None, echelle: float | None = None) -> Vue:
        """Centre `cadre` dans `zone` (gauche, haut, droite, bas, en pixels), aussi grand que possible."""
        zone = zone or (80, 50, self.largeur - 80, self.hauteur - 70)
        k = echelle or _echelle(cadre, zone)
        milieu = complex(cadre[0] + cadre[2], -cadre[1] - cadre[3]) / 2
        return Vue(self, zone, complex(zone[0] + zone[2], zone[1] + zone[3]) / 2 - k * milieu, k, k)

    def vues(self, *vues: tuple[Cadre, Boite]) -> list[Vue]:
        """Plusieurs vues (cadre, zone) à une même échelle."""
        echelle = min(_echelle(cadre, zone) for cadre, zone in vues)
        return [self.vue(cadre, zone, echelle) for cadre, zone in vues]


def _echelle(cadre: Cadre, zone: Boite) -> float:
    return min((zone[i + 2] - zone[i]) / max(cadre[i + 2] - cadre[i], 1e-9) for i in (0, 1))
