"""Les surfaces que compte une formule, sorties de l’assemblage et vues de face."""

from collections.abc import Sequence

from cisaille.dessin import Dessin, Scene
from cisaille.dessin.cotes import cote_h, cote_v, diametre
from cisaille.dessin.formes import Cercle, rectangle
from cisaille.dessin.placement import Boite
from cisaille.dessin.style import BLANC
from cisaille.dessin.surfaces import surface
from cisaille.dessin.vue import Vue

BAS: Boite = (110, 228, 500, 292)


def disques(dessin: Dessin, scene: Scene, nombre: int, zone: Boite = BAS) -> Vue:
    d = scene["d"]
    vue = dessin.vue((-d, -d / 2, (2 * nombre - 1) * d, d / 2), zone)
    for i in range(nombre):
        surface(vue, "cisaillement", Cercle((2 * i * d, 0), d / 2), i + 1, 130)
    diametre(vue, (2 * (nombre - 1) * d, 0), d, scene.etiquette("d"), 40)
    return vue


def rectangle_plein(dessin: Dessin, scene: Scene, mode: str, largeur: str, zone: Boite = BAS) -> Vue:
    """Le rectangle d’épaisseur e dont `largeur` nomme l’autre côté."""
    x, e = scene[largeur], scene["e"]
    vue = dessin.vue((0, 0, x, e), zone)
    surface(vue, mode, rectangle(0, 0, x, e), 1, 180)
    cote_h(vue, (0, e), (x, e), scene.etiquette(largeur), 12)
    cote_v(vue, (x, 0), (x, e), scene.etiquette("e"))
    return vue


def section_nette(dessin: Dessin, scene: Scene, files: Sequence[float], zone: Boite = BAS) -> Vue:
    """La tôle coupée par une rangée de trous, centrés aux ordonnées croissantes `files`."""
    b, d, e = scene["b"], scene["d"], scene["e"]
    vue = dessin.vue((-b / 2, 0, b / 2, e), zone)
    vue.piece(rectangle(-b / 2, 0, b / 2, e), BLANC)
    dessin.legendes["traction"] = "Section nette"
    bords = [-b / 2, *(y + k * d / 2 for y in files for k in (-1, 1)), b / 2]
    for gauche, droite in zip(bords[::2], bords[1::2], strict=True):
        surface(vue, "traction", rectangle(gauche, 0, droite, e))
    for y in files:
        vue.axe((y, 0), (y, e))
    cote_h(vue, (bords[1], e), (bords[2], e), scene.etiquette("d"), 14)
    cote_v(vue, (b / 2, 0), (b / 2, e), scene.etiquette("e"))
    return vue
