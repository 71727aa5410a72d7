"""Les primitives du dessin technique, en SVG. Elles ne connaissent aucune pièce."""

from cisaille.dessin.cadrage import Cadre, Dessin
from cisaille.dessin.perspective import CAVALIERE, Projection
from cisaille.dessin.placement import Boite
from cisaille.dessin.scene import Scene
from cisaille.dessin.vue import Vue

__all__ = ["CAVALIERE", "Boite", "Cadre", "Dessin", "Projection", "Scene", "Vue"]
