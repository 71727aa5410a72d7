"""Les organes courants. Boulons, rivets, goupilles et arbres ne se hachurent pas en coupe longitudinale."""

from collections.abc import Sequence
from itertools import compress
from math import copysign, dist
from typing import Literal

from cisaille.dessin import Vue, formes
from cisaille.dessin.formes import Cercle, Contour, Point, arc, deplace, hexagone, interruption, symetrique
from cisaille.dessin.style import ACIER, BLANC, CLAIR, FIN, FORT, SANS, TIGE, Trait

Genre = Literal["boulon", "rivet", "goupille"]
SAILLIES = {"boulon": (1.1, 0.65), "rivet": (0.6, 0.6), "goupille": (0.4, 0.4)}
"""Ce qui dépasse dessous et dessus, en diamètres : de quoi cadrer une vue."""


def interrompue(vue: Vue, contour: Contour, fond: str = CLAIR, trous: Sequence[Contour] = ()) -> None:
    """Une pièce qui continue hors du dessin, entre le dernier point de son contour et le premier."""
    vue.piece([*contour, *interruption(contour[-1], contour[0])], fond, trous, FIN)
    vue.decor(contour, FORT)
    for trou in trous:
        vue.piece(trou, None)


def fente(vue: Vue, x: float, y: Point, ouverture: float) -> None:
    """Ouvre une cassure, de `x` à `x + ouverture`, dans une pièce déjà tracée entre les deux bords `y`."""
    if ouverture:
        px = 1 / vue.echelle
        levre = formes.dechirure((x, y[0] - 1.2 * px), (x, y[1] + 1.2 * px), 2.5 * px)
        partie = deplace(levre, ouverture)
        vue.piece([*levre, *reversed(partie)], BLANC, trait=SANS)
        vue.trait(levre)
        vue.trait(partie)


def six_pans(vue: Vue, base: Point, cote: float, hauteur: float) -> None:
    """Une tête ou un écrou vu sur trois pans ; une `hauteur` négative le met sous sa `base`."""
    creux = copysign(min(0.13 * cote, 0.3 * abs(hauteur)), hauteur)
    arete = hauteur - creux
    vue.piece(deplace(symetrique([(cote, 0), (cote, arete), (0.78 * cote, hauteur)]), *base), ACIER)
    pans = [(0.75, hauteur), (0.5, arete), (0.5, 0), (0.5, arete), (0.25, hauteur - creux / 4), (0, hauteur)]
    vue.decor(deplace(symetrique([(x * cote, y) for x, y in pans]), *base), Trait(epaisseur=1.1))


def fixation(
    vue: Vue, genre: Genre, x: float, d: float, y: Point, bouts: Sequence[bool] = (True, True)
) -> None:
    """Une fixation verticale qui serre les deux faces `y` ; un tronçon cisaillé n’a pas ses deux `bouts`."""
    dessous, dessus = (saillie * d * bout for saillie, bout in zip(SAILLIES[genre], bouts, strict=True))
    bas, haut = y[0] - dessous * (genre != "rivet"), y[1] + dessus * (genre == "goupille")
    r, c0, c1 = d / 2, 0.1 * d * (bas < y[0]), 0.1 * d * (haut > y[1])
    vue.piece(deplace(symetrique([(r - c0, bas), (r, bas + c0), (r, haut - c1), (r - c1, haut)]), x), ACIER)
    for face, sens in compress(((y[0], -1), (y[1], 1)), bouts):
        if genre == "boulon":
            six_pans(vue, (x, face), 0.87 * d, dessus if sens > 0 else -0.8 * d)
        elif genre == "rivet":
            calotte = arc((0, -0.3 * d), 0.9 * d, 19.47, 160.53, 10)
            vue.piece([(x + u, face + sens * v) for u, v in calotte], ACIER)
    vue.axe((x, y[0] - dessous), (x, y[1] + dessus), 6 * any(bouts))


def tete(vue: Vue, genre: Genre | None, centre: Point, d: float) -> None:
    """Une fixation vue de dessus ; sans `genre`, sa tige coupée."""
    rayon = {"boulon": 0.87, "rivet": 0.85}.get(genre or "", 0.5) * d
    if genre == "boulon":
        vue.piece(hexagone(centre, rayon), ACIER)
        vue.piece(Cercle(centre, 0.75 * d), None, trait=FIN)
    else:
        vue.piece(Cercle(centre, rayon), ACIER if genre else TIGE)
    vue.croix(centre, rayon)


def bati(vue: Vue, a: Point, b: Point, epaisseur: float = 12) -> None:
    """Un mur ou un sol : la matière est à droite de ab (dessous, si ab va de gauche à droite)."""
    k = epaisseur / dist(a, b)
    dx, dy = (b[1] - a[1]) * k, (a[0] - b[0]) * k
    vue.piece([a, b, vue.decale(b, dx, dy), vue.decale(a, dx, dy)], "//", trait=SANS)
    vue.trait([a, b])
