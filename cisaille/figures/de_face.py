"""Les surfaces que compte une formule, sorties de la pièce et vues de face."""

from collections.abc import Sequence

from cisaille.dessin import Boite, Dessin, Scene, Vue
from cisaille.dessin.formes import Cercle, rectangle
from cisaille.dessin.style import BLANC

BAS: Boite = (110, 228, 500, 292)


def disques(
    dessin: Dessin, mode: str, n: int, d: float, cote: str, zone: Boite = BAS, gabarit: float = 0
) -> Vue:
    """Une rangée de `n` disques ; le `gabarit` fixe l’échelle, pour qu’un curseur les fasse grossir."""
    k = max(d, gabarit)
    vue = dessin.vue((-k / 2, -k / 2, (1.7 * n - 1.2) * k, k / 2), zone)
    for i in range(n):
        vue.surface(mode, Cercle((1.7 * i * k, 0), d / 2), i + 1, 130)
    vue.diametre((1.7 * (n - 1) * k, 0), d, cote, 50)
    return vue


def rectangles(
    dessin: Dessin, mode: str, n: int, x: float, y: float, cotes: Sequence[str], zone: Boite = BAS
) -> Vue:
    """Une rangée de `n` rectangles de côtés `x` et `y`, dont le dernier porte les `cotes`."""
    pas = x + max(0.7 * x, 0.8 * y)
    fin = (n - 1) * pas + x
    vue = dessin.vue((0, 0, fin, y), zone)
    for i in range(n):
        vue.surface(mode, rectangle(i * pas, 0, i * pas + x, y), i + 1 if n > 1 else None, 170)
    vue.cote_h((fin - x, y), (fin, y), cotes[0], 12)
    vue.cote_v((fin, 0), (fin, y), cotes[1], 14)
    return vue


def section_nette(dessin: Dessin, scene: Scene, files: Sequence[float], zone: Boite = BAS) -> Vue:
    """La tôle coupée par une rangée de trous, centrés aux ordonnées croissantes `files`."""
    b, d, e = scene["b"], scene["d"], scene["e"]
    vue = dessin.vue((-b / 2, 0, b / 2, e), zone)
    vue.piece(rectangle(-b / 2, 0, b / 2, e), BLANC)
    dessin.legendes["traction"] = "Section nette"
    bords = [-b / 2, *(y + k * d / 2 for y in files for k in (-1, 1)), b / 2]
    for gauche, droite in zip(bords[::2], bords[1::2], strict=True):
        vue.surface("traction", rectangle(gauche, 0, droite, e))
    for y in files:
        vue.axe((y, 0), (y, e))
    vue.cote_h((bords[1], e), (bords[2], e), scene.etiquette("d"), 14)
    vue.cote_v((b / 2, 0), (b / 2, e), scene.etiquette("e"))
    return vue
