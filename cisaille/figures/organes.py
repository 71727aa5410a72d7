"""Les organes courants. Boulons, rivets, goupilles et arbres ne se hachurent pas en coupe longitudinale."""

from collections.abc import Sequence
from math import dist
from typing import Literal

from cisaille.dessin import Vue
from cisaille.dessin.feuille import chemin
from cisaille.dessin.formes import Cercle, Contour, Point, arc, deplace, hexagone, interruption, symetrique
from cisaille.dessin.style import ACIER, CLAIR, FIN, PIECES, SANS, TIGE, Trait

Genre = Literal["boulon", "rivet", "goupille"]
Troncon = tuple[float, float, float]
"""Un morceau de tige : bas, haut, et décalage dû à la ruine."""
SAILLIES: dict[str, tuple[float, float]] = {
    "boulon": (1.1, 0.65),
    "rivet": (0.6, 0.6),
    "goupille": (0.4, 0.4),
}
"""Ce qui dépasse dessous et dessus, en diamètres : de quoi cadrer une vue."""


def interrompue(vue: Vue, contour: Contour, fond: str = CLAIR, trous: Sequence[Contour] = ()) -> None:
    """Une pièce qui continue hors du dessin, entre le dernier point de son contour et le premier."""
    vue.piece([*contour, *interruption(contour[-1], contour[0])], fond, trous, FIN)
    vue.trait(contour)
    for trou in trous:
        vue.piece(trou, None)


def six_pans(vue: Vue, base: Point, cote: float, hauteur: float) -> None:
    """Une tête ou un écrou vu sur trois pans ; une `hauteur` négative le met sous sa `base`."""
    creux = min(0.13 * cote, 0.3 * abs(hauteur)) * (1 if hauteur > 0 else -1)
    arete = hauteur - creux
    profil = [(cote, 0), (cote, arete), (0.78 * cote, hauteur)]
    vue.piece(deplace(symetrique(profil), *base), ACIER)
    pans = [(0.75, hauteur), (0.5, arete), (0.5, 0), (0.5, arete), (0.25, hauteur - creux / 4)]
    aretes = [*pans, (0, hauteur), *((-x, y) for x, y in reversed(pans))]
    trace = chemin(vue.pixels(deplace([(x * cote, y) for x, y in aretes], *base)))
    vue.feuille.ajouter(trace, Trait(epaisseur=1.1), None, PIECES)


def calotte(d: float) -> list[Point]:
    """La tête ronde d’un rivet, posée sur l’origine."""
    return arc((0, -0.3 * d), 0.9 * d, 19.47, 160.53, 10)


def fixation(vue: Vue, genre: Genre, x: float, d: float, troncons: Sequence[Troncon]) -> None:
    """Une fixation verticale d’axe `x`, tête en haut.

    Intacte, elle n’a qu’un tronçon, `[(bas, haut, 0)]` ; cisaillée, plusieurs, de bas en haut.
    """
    r, dernier = d / 2, len(troncons) - 1
    dessous, dessus = (saillie * d for saillie in SAILLIES[genre])
    for i, (bas, haut, decalage) in enumerate(troncons):
        c = x + decalage
        pied = dessous * (i == 0 and genre != "rivet")
        tete = dessus * (i == dernier and genre == "goupille")
        y0, y1, c0, c1 = bas - pied, haut + tete, 0.1 * d * bool(pied), 0.1 * d * bool(tete)
        profil = [(r - c0, y0), (r, y0 + c0), (r, y1 - c1), (r - c1, y1)]
        tige = deplace(symetrique(profil), c)
        vue.piece(tige, ACIER)
        for extreme, y, sens in ((i == 0, bas, -1), (i == dernier, haut, 1)):
            if extreme and genre == "boulon":
                six_pans(vue, (c, y), 0.87 * d, dessus if sens > 0 else -0.8 * d)
            elif extreme and genre == "rivet":
                vue.piece([(c + u, y + sens * v) for u, v in calotte(d)], ACIER)
        a, b = (c, bas - dessous * (i == 0)), (c, haut + dessus * (i == dernier))
        vue.axe(a, b, 0 if 0 < i < dernier else 6)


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
