"""Une équerre chargée sur sa face supérieure, tenue contre un poteau par deux boulons."""

from itertools import pairwise

from cisaille.dessin import Dessin, Scene
from cisaille.dessin.cotes import cote_h, cote_v, diametre
from cisaille.dessin.efforts import charge, couple, force
from cisaille.dessin.formes import Cercle, arc, interruption, oblong, rectangle, tourne
from cisaille.dessin.style import ACIER, BLANC, FIN, GRIS
from cisaille.dessin.surfaces import surface, tranche
from cisaille.dessin.vue import Vue
from cisaille.figures.consoles.projection import projection
from cisaille.figures.organes import fixation
from cisaille.figures.toles.assemblage import risques

ALT = {
    "enonce": "Une équerre d’épaisseur e, tenue contre un poteau par deux boulons de diamètre d placés l’un "
    "au-dessus de l’autre, porte une pression q sur sa face supérieure, de longueur L et de largeur b.",
    "isole": "L’équerre isolée : la résultante F, au milieu de sa face supérieure, est équilibrée par F/2 dans "
    "chaque boulon. Le poteau et les boulons reprennent aussi un moment, qu’on n’étudie pas.",
    "matage": "L’équerre appuie sur chaque boulon par le haut de son trou : deux rectangles de côtés d et e.",
    "cisaillement": "Chaque boulon est cisaillé une fois, entre l’équerre et le poteau : deux disques.",
    "explorer": "L’équerre et ses deux boulons, avec leurs appuis et leurs sections cisaillées.",
}


def equerre(scene: Scene) -> Dessin:
    if scene.vue == "projection":
        return projection()
    longueur, b, e, d = (scene[nom] for nom in "Lbed")
    dessin = Dessin(f"{ALT[scene.vue]} {risques(scene)}".strip())
    axes, hauteur, poteau = (-e - 2 * d, -e - 5 * d), e + 6.7 * d, 1.4 * e
    y0, y1 = -hauteur - 1.2 * d, 0.3 * d
    if scene.vue == "isole":
        _isolee(dessin.vue((0, -hauteur, longueur, 0), (170, 80, 520, 300)), scene, axes, hauteur)
        return dessin
    coupe, face = dessin.vues(
        ((-poteau - 1.1 * d, y0, longueur, y1), (24, 76, 384, 300)),
        ((-b / 2, y0, b / 2, y1), (420, 76, 580, 300)),
    )
    # Les boulons tranchés descendent avec l’équerre ; un trou ovalisé la laisse descendre davantage.
    glissement = 0.45 * d * scene.ruine("cisaillement")
    chute = glissement + 0.6 * d * scene.ruine("matage")
    bas, haut = interruption((-poteau, y0), (0, y0)), interruption((0, y1), (-poteau, y1))
    coupe.piece(bas + haut, "\\", trait=FIN)
    for x in (-poteau, 0):
        coupe.trait([(x, y0), (x, y1)])
    _profil(coupe, longueur, e, hauteur, chute)
    for i, y in enumerate(axes, 1):
        coupe.piece(rectangle(0, y - d / 2 - chute, e, y + d / 2 - glissement), BLANC)
        troncons = [(-poteau, 0, 0), (0, e, glissement)] if glissement else [(-poteau, e, 0.0)]
        fixation(coupe, "boulon", -y, d, troncons, -90)
        numero = None if scene.vue == "explorer" else i
        if scene.montre("cisaillement"):
            tranche(coupe, "cisaillement", [(0, y - d / 2), (0, y + d / 2)], numero, -35, 6)
        if scene.montre("matage"):
            appui = y + d / 2 - glissement + 3 / coupe.echelle
            tranche(coupe, "matage", [(0, appui), (e, appui)], numero, 15, 6)
    charge(coupe, (0, -chute), (longueur, -chute), -90, scene.etiquette("q"))

    if scene.vue in ("enonce", "explorer"):
        _face(face, scene, axes, hauteur, glissement, chute)
    else:
        _surfaces(dessin.vue((-d, -2 * d, d, 2 * d), (420, 90, 560, 300)), scene)
    if scene.vue == "enonce":
        cote_h(coupe, (0, y1), (longueur, 0), scene.etiquette("L"), 48)
        cote_h(coupe, (0, -hauteur), (e, -hauteur), scene.etiquette("e"), -12)
        coupe.renvoi((0.7 * longueur, -e / 2), "équerre", -60)
        coupe.renvoi((-poteau / 2, sum(axes) / 2), "poteau", 0, 64)
    coupe.titre(risques(scene) or "Coupe par les boulons")
    return dessin


def _profil(vue: Vue, longueur: float, e: float, hauteur: float, chute: float = 0) -> None:
    coins = [(0, 0), (longueur, 0), (longueur, -e), *arc((1.5 * e, -1.5 * e), e / 2, 90, 180, 15)]
    vue.piece([(x, y - chute) for x, y in (*coins, (e, -hauteur), (0, -hauteur))], "/")


def _face(
    vue: Vue, scene: Scene, axes: tuple[float, float], hauteur: float, glissement: float, chute: float
) -> None:
    b, e, d = scene["b"] / 2, scene["e"], scene["d"]
    for bas, haut in pairwise((-hauteur, -e, 0)):
        vue.piece(rectangle(-b, bas - chute, b, haut - chute))
    cote_h(vue, (-b, -chute), (b, -chute), scene.etiquette("b"))
    for i, y in enumerate(axes, 1):
        centre = (0, y - glissement)
        vue.piece(tourne(oblong((glissement - y, 0), (chute - y, 0), d / 2), -90), BLANC)
        if scene.vue == "explorer":
            surface(vue, "cisaillement", Cercle(centre, d / 2))
            tranche(vue, "matage", arc(centre, d / 2 + 3.5 / vue.echelle, 0, 180, 10), i, 30)
        else:
            vue.piece(Cercle(centre, d / 2), ACIER)
        vue.croix(centre, d / 2)
    if scene.vue == "enonce":
        diametre(vue, (0, axes[1]), d, scene.etiquette("d"), 50)
    vue.titre("De face, sans les têtes")


def _surfaces(vue: Vue, scene: Scene) -> None:
    d, e = scene["d"], scene["e"]
    for i, y in enumerate((d, -d), 1):
        if scene.vue == "matage":
            surface(vue, "matage", rectangle(-d / 2, y - e / 2, d / 2, y + e / 2), i, 160)
        else:
            surface(vue, "cisaillement", Cercle((0, y), d / 2), i, 160)
    if scene.vue == "matage":
        cote_h(vue, (-d / 2, d + e / 2), (d / 2, d + e / 2), scene.etiquette("d"), 14)
        cote_v(vue, (d / 2, d - e / 2), (d / 2, d + e / 2), scene.etiquette("e"), 14)
    else:
        diametre(vue, (0, d), d, scene.etiquette("d"), 60)
    vue.titre("Les appuis projetés, agrandis" if scene.vue == "matage" else "Les sections, agrandies")


def _isolee(vue: Vue, scene: Scene, axes: tuple[float, float], hauteur: float) -> None:
    longueur, e, d = scene["L"], scene["e"], scene["d"]
    _profil(vue, longueur, e, hauteur)
    force(vue, (longueur / 2, 0), -90, scene.etiquette("F"), 70, pousse=True)
    cote_h(vue, (0, 0), (longueur / 2, 0), "L/2", 22)
    for y in axes:
        vue.piece(rectangle(0, y - d / 2, e, y + d / 2), ACIER)
        force(vue, vue.decale((0, y), dx=-7), 90, "F/2", 35)
    couple(vue, (e, sum(axes) / 2), "moment repris par la fixation\n(non étudié ici)", -55, 55, 44, GRIS)
    vue.titre("L’équerre, isolée avec ses tronçons de boulons")
