"""Les primitives du dessin technique, en SVG. Elles ne connaissent aucune pièce."""

from cisaille.dessin.cadrage import Dessin
from cisaille.dessin.scene import Scene

__all__ = ["Dessin", "Scene"]
