"""La coupe d’un empilement de tôles traversé par des boulons, des rivets ou des goupilles."""

from collections.abc import Collection, Sequence
from itertools import count, groupby, pairwise, repeat

from cisaille.dessin import Vue
from cisaille.dessin.formes import Contour, rectangle
from cisaille.dessin.style import ACIER, BLANC
from cisaille.figures.organes import Genre, fente, fixation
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
        voisines = [autre for autre in toles if autre.y[0] == tole.y[0]]
        hachures = "/\\"[niveaux.index(tole.y[0]) % 2] * (1 + voisines.index(tole) % 2)
        _tole(tole.sur(vue), tole, [x for x in axes if tole.x[0] < x < tole.x[1]], d, tole.fond or hachures)
    plans, appuis = (count(1) if numeros else repeat(None) for _ in range(2))
    for x in axes:
        pile = sorted((tole for tole in toles if tole.x[0] < x < tole.x[1]), key=lambda tole: -tole.y[0])
        milieu = (pile[0].y[1] + pile[-1].y[0]) / 2
        # Les tôles qui bougent ensemble emportent un même tronçon.
        for (decalage, _), solidaires in groupby(pile[::-1], lambda t: (t.sens * t.glissement, t.bascule)):
            bloc = list(solidaires)
            faces, bouts = (bloc[0].y[0], bloc[-1].y[1]), (bloc[0] is pile[-1], bloc[-1] is pile[0])
            fixation(bloc[0].sur(vue), genre, x + decalage, d, faces, bouts)
        for haute, basse in pairwise(pile):
            if x in cisailles and haute.sens != basse.sens:
                y = (haute.y[0] + basse.y[1]) / 2
                c = x + min((tole.sens * tole.glissement for tole in (haute, basse)), key=abs)
                vers = vue.rotation + (40 if y >= milieu else -40)
                vue.tranche("cisaillement", [(c - d / 2, y), (c + d / 2, y)], next(plans), vers, 6)
        for tole in pile:
            if tole in matees:
                # La tôle tirée d’un côté appuie sur la tige par l’autre côté de son trou.
                c = x + tole.sens * (tole.glissement - d / 2 - 3 / vue.echelle)
                vers = vue.rotation + (90 + 35 * tole.sens) * (1 if sum(tole.y) / 2 >= milieu else -1)
                tole.sur(vue).tranche("matage", [(c, y) for y in tole.y], next(appuis), vers, 6)


def chape(vue: Vue, basse: Tole, d: float, queue: Contour, prolongee: bool = True) -> None:
    """Réunit la joue `basse`, percée en x = 0, et sa symétrique en une seule pièce qui finit par `queue`."""
    trou, fond = basse.sens * d / 2, basse.bout[0]
    creux = [(trou, basse.y[0]), (trou, basse.y[1]), (fond, basse.y[1])]
    morceau(vue, creux + [(x, -y) for x, y in reversed(creux)], queue, "/", prolongee)


def isolee(
    vue: Vue, tole: Tole, axes: Sequence[float], d: float, faces: Sequence[int], texte: str, longueur: float
) -> None:
    """Une tôle et ses tronçons de tiges, retenus par un effort sur ses `faces` : −1 dessous, +1 dessus."""
    coupe(vue, [tole], [], d)
    for x in axes:
        vue.piece(rectangle(x - d / 2, tole.y[0], x + d / 2, tole.y[1]), ACIER)
        for face in faces:  # Écartée de la face qu’elle longe, la flèche ne s’y confond pas.
            point = vue.decale((x, tole.y[face > 0]), dy=7 * face)
            vue.force(point, vue.rotation + 90 + 90 * tole.sens, texte, longueur)


def _tole(vue: Vue, tole: Tole, axes: Sequence[float], d: float, fond: str) -> None:
    """La tôle pleine : ses fixations couvriront ses trous, sauf ce que la ruine y ajoute."""
    morceau(vue, *tole.bords, fond, tole.prolongee)
    s, (bas, haut) = tole.sens, tole.y
    for i, x in enumerate(sorted(axes, reverse=s > 0)):
        ouverture, centre = s * tole.dechirure * (i == 0), x + s * tole.glissement
        if allongement := s * tole.ovalisation + ouverture:
            vue.piece(rectangle(centre - s * d / 2, bas, centre + s * d / 2 + allongement, haut), BLANC)
            fente(vue, centre + s * tole.ovalisation, tole.y, ouverture)
