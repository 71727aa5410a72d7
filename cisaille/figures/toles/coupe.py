"""La coupe d’un empilement de tôles traversé par des boulons, des rivets ou des goupilles."""

from collections.abc import Collection, Sequence
from itertools import count, pairwise, repeat

from cisaille.dessin import Vue
from cisaille.dessin.formes import Contour, Point, dechirure, deplace
from cisaille.figures.organes import Genre, Troncon, fixation
from cisaille.figures.toles.tole import Tole, morceau


def coupe(
    vue: Vue,
    toles: Sequence[Tole],
    axes: Sequence[float],
    d: float,
    genre: Genre = "boulon",
    cisailles: Collection[float] = (),
    matees: Collection[Tole] = (),
    numeros: bool = True,
) -> None:
    """Les `toles` coupées par le plan des fixations, d’abscisses `axes`.

    Sont marqués et numérotés : les plans cisaillés des fixations dont l’axe est dans `cisailles`, entre deux
    tôles tirées en sens contraires ; les appuis des fixations dans les tôles `matees`.
    """
    niveaux = sorted({tole.y[0] for tole in toles})
    for tole in toles:
        etage = niveaux.index(tole.y[0])
        voisines = [autre for autre in toles if autre.y[0] == tole.y[0]]
        hachures = "/\\"[etage % 2] * (1 + voisines.index(tole) % 2)
        _tole(vue, tole, [x for x in axes if tole.x[0] < x < tole.x[1]], d, tole.fond or hachures)
    plans, appuis = (count(1) if numeros else repeat(None) for _ in range(2))
    r = d / 2
    for x in axes:
        pile = sorted((tole for tole in toles if tole.x[0] < x < tole.x[1]), key=lambda tole: -tole.y[0])
        milieu = (pile[0].y[1] + pile[-1].y[0]) / 2
        fixation(vue, genre, x, d, _troncons(pile[::-1]))
        for haute, basse in pairwise(pile):
            if x in cisailles and haute.sens != basse.sens:
                y = (haute.y[0] + basse.y[1]) / 2
                c = x + min((tole.sens * tole.glissement for tole in (haute, basse)), key=abs)
                vers = vue.rotation + (40 if y >= milieu else -40)
                vue.tranche("cisaillement", [(c - r, y), (c + r, y)], next(plans), vers, 6)
        for tole in pile:
            if tole in matees:
                # La tôle tirée d’un côté appuie sur la tige par l’autre côté de son trou.
                c = x + tole.sens * (tole.glissement - r - 3 / vue.echelle)
                vers = vue.rotation + (90 + 35 * tole.sens) * (1 if sum(tole.y) / 2 >= milieu else -1)
                vue.tranche("matage", [(c, y) for y in tole.y], next(appuis), vers, 6)


def chape(vue: Vue, joues: Sequence[Tole], d: float, queue: Contour, prolongee: bool = True) -> None:
    """Réunit deux joues, percées en x = 0, en une seule pièce qui finit par `queue`."""
    basse, haute = sorted(joues, key=lambda joue: joue.y)
    trou, fond = basse.sens * d / 2, basse.bout[0]
    creux = [(fond, basse.y[1]), (fond, haute.y[0])]
    morceau(
        vue, [*((trou, y) for y in basse.y), *creux, *((trou, y) for y in haute.y)], queue, "/", prolongee
    )


def _troncons(pile: Sequence[Tole]) -> list[Troncon]:
    troncons: list[Troncon] = []
    for tole in pile:
        bas, decalage = troncons[-1][1] if troncons else tole.y[0], tole.sens * tole.glissement
        if troncons and troncons[-1][2] == decalage:
            bas = troncons.pop()[0]
        troncons.append((bas, tole.y[1], decalage))
    return troncons


def _tole(vue: Vue, tole: Tole, axes: Sequence[float], d: float, fond: str) -> None:
    """Les morceaux de matière entre les trous, du bout libre au bout tiré."""
    s = tole.sens

    def bord(x: float) -> list[Point]:
        return [(x, y) for y in tole.y]

    recul = tole.glissement + tole.ovalisation
    debut, fin = tole.bords
    for i, x in enumerate(sorted(axes, reverse=s < 0), 1):
        appui, oppose = bord(x + s * (tole.glissement - d / 2)), bord(x + s * (recul + d / 2))
        morceau(vue, debut, appui, fond, False)
        debut = oppose
        # Derrière le plan de coupe, on voit le fond du trou, ou les lèvres de la déchirure.
        if tole.dechirure and i == len(axes):
            bas, haut = bord(x + s * recul)
            levre = dechirure(bas, haut, 2.5 / vue.echelle)
            debut = deplace(oppose, s * tole.dechirure)
            morceau(vue, appui, levre, "#fff", False)
            morceau(vue, deplace(levre, s * tole.dechirure), debut, "#fff", False)
        elif tole.ovalisation:
            morceau(vue, appui, oppose, "#fff", False)
    morceau(vue, debut, fin, fond, tole.prolongee)
