"""Les surfaces que compte une formule, sorties de la pièce et vues de face."""

from collections.abc import Sequence

from cisaille.dessin import Boite, Dessin, Vue
from cisaille.dessin.formes import Cercle, arc, deplace, rectangle
from cisaille.figures.figure import Figure

BAS: Boite = (110, 228, 500, 292)


def disques(figure: Figure, n: int, zone: Boite = BAS, gabarit: float = 0, mode: str = "cisaillement") -> Vue:
    """`n` disques de diamètre d ; le `gabarit` fixe l’échelle, pour qu’un curseur les fasse grossir."""
    d, k = figure.scene["d"], max(figure.scene["d"], gabarit)
    vue = figure.vue((-k / 2, -k / 2, (1.7 * n - 1.2) * k, k / 2), zone)
    for i in range(n):
        vue.surface(mode, Cercle((1.7 * i * k, 0), d / 2), i + 1, 130)
    vue.diametre((1.7 * (n - 1) * k, 0), d, figure.etiquette("d"), 50)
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


def cylindre(vue: Vue, d: float, h: float, cotes: Sequence[str]) -> None:
    """Un cylindre debout sous l’origine, cisaillé sur sa paroi ; les `cotes` sont sa hauteur, puis son diamètre."""
    ellipse = [(x, 0.3 * y) for x, y in arc((0, 0), d / 2, 0, 360, 10)]
    devant = ellipse[len(ellipse) // 2 :]
    vue.piece(ellipse)
    vue.surface("cisaillement", devant + deplace(reversed(devant), 0, -h), 1, 170)
    vue.cote_v((d / 2, -h), (d / 2, 0), cotes[0], 12)
    if cotes[1:]:
        vue.cote_h((-d / 2, 0), (d / 2, 0), cotes[1], 37)
