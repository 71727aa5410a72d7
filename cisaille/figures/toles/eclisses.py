"""Deux barres bout à bout, boulonnées ou rivées entre deux éclisses."""

from cisaille.dessin import Dessin, Scene
from cisaille.figures.toles.empilement import Empilement

BOULONNEES = {
    "enonce": "Deux barres bout à bout, tirées par deux forces F opposées, sont serrées entre deux éclisses "
    "par {n} boulons de diamètre d chacune. Coupe et vue de dessus.",
    "isole": "La barre de gauche, isolée avec ses tronçons de boulons : la force F est équilibrée par "
    "{sections} efforts tranchants T, un sur chaque face de chaque tronçon.",
    "cisaillement": "Coupe de l’assemblage. Les {n} boulons de la barre de gauche sont cisaillés chacun dans "
    "deux plans, entre barre et éclisses : {sections} disques de diamètre d, numérotés.",
    "explorer": "L’assemblage, avec les {sections} sections cisaillées de ses boulons.",
}
RIVETEES = {
    "enonce": "Deux barres de largeur b et d’épaisseur e, élargies à leur bout, sont prises entre deux éclisses "
    "par un rivet de diamètre d chacune, et tirées par deux forces F opposées. Coupe et vue de dessus.",
    "isole": "La barre de gauche, isolée avec son tronçon de rivet : F est équilibrée par T sur chaque face.",
    "traction": "La barre est tendue dans sa partie étroite : un rectangle plein, de côtés b et e.",
    "matage": "L’appui du rivet dans la barre est marqué : vu de face, c’est un rectangle de côtés d et e.",
    "cisaillement": "Le rivet de la barre de gauche est cisaillé dans deux plans : deux disques de diamètre d.",
    "explorer": "L’assemblage, avec la section tendue de la barre, l’appui du rivet et ses deux sections.",
}
NOMS = ("barre", "éclisse")


def eclisses(scene: Scene) -> Dessin:
    # L’énoncé ne donne pas les tôles : ces cotes, en millimètres, logent le plus gros boulon du curseur.
    n, d = round(scene["n"]), scene["d"]
    return Empilement(scene, BOULONNEES, [11, 20, 11], 66, d, "boulon", "eclisses", NOMS, n, gabarit=21)


def eclisses_rivetees(scene: Scene) -> Dessin:
    b, d, e = (scene[nom] for nom in "bde")
    epaisseurs, large = [0.75 * e, e, 0.75 * e], max(b + 1.3 * d, 2.6 * d)
    return Empilement(scene, RIVETEES, epaisseurs, large, d, "rivet", "eclisses", NOMS, corps=b)
