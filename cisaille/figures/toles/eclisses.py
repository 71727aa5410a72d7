"""Deux barres bout à bout, boulonnées entre deux éclisses."""

from cisaille.dessin import Dessin, Scene
from cisaille.dessin.cotes import cote_h, diametre
from cisaille.dessin.efforts import force
from cisaille.dessin.formes import Cercle, rectangle
from cisaille.dessin.style import ACIER, CACHE
from cisaille.dessin.surfaces import surface
from cisaille.dessin.vue import Vue
from cisaille.figures.organes import tete
from cisaille.figures.toles.coupe import coupe
from cisaille.figures.toles.tole import Tole, dessus

# L’énoncé ne donne pas les tôles : ces cotes, en millimètres, logent le plus gros boulon du curseur.
BARRE, ECLISSE, LARGEUR, PAS, PINCE, JEU = 20.0, 11.0, 66.0, 64.0, 32.0, 3.0
HAUT, BAS = (72, 8, 568, 164), (72, 222, 568, 322)

ALT = {
    "enonce": "Deux barres bout à bout, tirées par deux forces F opposées, sont serrées entre deux éclisses "
    "par {n} boulons de diamètre d chacune. Coupe et vue de dessus.",
    "isole": "La barre de gauche, isolée avec ses tronçons de boulons : la force F est équilibrée par "
    "{sections} efforts tranchants T, un sur chaque face de chaque tronçon.",
    "cisaillement": "Coupe de l’assemblage. Les {n} boulons de la barre de gauche sont cisaillés chacun dans "
    "deux plans, entre barre et éclisses : {sections} disques de diamètre d, numérotés.",
}


def eclisses(scene: Scene) -> Dessin:
    n, d, ruine = round(scene["n"]), scene["d"], scene.ruine("cisaillement")
    alt = ALT.get(scene.vue, ALT["cisaillement"]).format(n=n, sections=2 * n)
    dessin = Dessin(alt + " Ils sont montrés tranchés, la barre ayant glissé." * bool(ruine))

    gauche = [-(JEU + PINCE + i * PAS) for i in reversed(range(n))]
    axes = gauche + [-x for x in reversed(gauche)]
    demi, e = PINCE - gauche[0], BARRE / 2
    bout = demi + 26
    barres = [
        Tole((-bout, -JEU), (-e, e), -1, glissement=ruine * min(3 + 0.6 * d, 13)),
        Tole((JEU, bout), (-e, e), +1),
    ]
    # Les éclisses retiennent la barre de gauche, celle dont on marque les boulons.
    couvre = [Tole((-demi, demi), y, +1, prolongee=False) for y in ((e, e + ECLISSE), (-e - ECLISSE, -e))]

    serrage = e + ECLISSE
    haut, bas = dessin.vues(
        ((-bout - 4, -serrage - 1.1 * max(d, 30) - 3, bout + 4, serrage + 0.65 * max(d, 30) + 3), HAUT),
        ((-bout - 4, -LARGEUR / 2, bout + 4, LARGEUR / 2), BAS),
    )
    coupe(haut, barres + couvre, axes, d, cisailles=gauche if scene.montre("cisaillement") else ())
    for barre in barres:
        force(haut, barre.bout, 90 - 90 * barre.sens, scene.etiquette("F") if barre.sens > 0 else "F")
    haut.titre(
        "Ce qu’on risque : boulons tranchés, barre qui glisse" if ruine else "Coupe par l’axe des boulons"
    )

    if scene.vue == "enonce":
        y = -serrage - 1.1 * d
        cote_h(haut, (gauche[0] - d / 2, y), (gauche[0] + d / 2, y), scene.etiquette("d"), -16)
        haut.renvoi((demi - 4, -serrage + ECLISSE / 2), "éclisse", -50)
        haut.renvoi((-bout + 12, e / 2), "barre", 110, 34)
        _dessus(bas, axes, d, demi, bout)
    elif scene.vue == "isole":
        _barre_isolee(dessin.vue((-bout, -e, 0, e), (140, 206, 500, 322)), gauche, d, bout)
    else:
        _sections(dessin, 2 * n, d, scene.etiquette("d"))
    return dessin


def _dessus(vue: Vue, axes: list[float], d: float, demi: float, bout: float) -> None:
    b = LARGEUR / 2
    for barre in (Tole((-bout, -JEU), (-b, b), -1), Tole((JEU, bout), (-b, b), +1)):
        dessus(vue, barre, [], d)
        force(vue, barre.bout, 90 - 90 * barre.sens, "F")
    vue.piece(rectangle(-demi, -b, demi, b))
    for x in (-JEU, JEU):
        vue.trait([(x, -b), (x, b)], CACHE)
    for x in axes:
        tete(vue, "boulon", (x, 0), d)
    vue.titre("Vue de dessus")


def _barre_isolee(vue: Vue, axes: list[float], d: float, bout: float) -> None:
    e = BARRE / 2
    barre = Tole((-bout, -JEU), (-e, e), -1, fond="\\")
    coupe(vue, [barre], [], d)
    force(vue, barre.bout, 180, "F", 80)
    for x in axes:
        vue.piece(rectangle(x - d / 2, -e, x + d / 2, e), ACIER)
        vue.axe((x, -e), (x, e))
        for cote in (1, -1):
            # Écartée de la face qu’elle longe, pour ne pas se confondre avec elle.
            force(vue, vue.decale((x, cote * e), dy=6 * cote), 0, "T", 40)
    vue.titre("La barre de gauche, isolée avec ses tronçons de boulons")


def _sections(dessin: Dessin, nombre: int, d: float, cote: str) -> None:
    pas = 1.5 * max(d, 30)
    vue = dessin.vue((-pas / 2, -pas / 3, (nombre + 0.2) * pas, pas / 3), (24, 206, 616, 298))
    for i in range(nombre):
        surface(vue, "cisaillement", Cercle((i * pas, 0), d / 2), i + 1, 150)
    diametre(vue, ((nombre - 1) * pas, 0), d, cote, 40)
    vue.titre(f"Les {nombre} sections qui retiennent la barre de gauche, de face, agrandies")
