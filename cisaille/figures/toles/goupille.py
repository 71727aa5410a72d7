"""Une goupille dans une chape, chargée par deux forces perpendiculaires."""

from math import hypot

from cisaille.dessin import Dessin, Scene
from cisaille.dessin.cotes import cote_h, diametre
from cisaille.dessin.efforts import fleche, force
from cisaille.dessin.formes import Cercle, arc, rectangle
from cisaille.dessin.style import ACIER, CACHE, CLAIR, ROUGE
from cisaille.dessin.surfaces import surface
from cisaille.dessin.vue import Vue
from cisaille.figures.organes import bati, tete
from cisaille.figures.toles.empilement import coupe
from cisaille.figures.toles.toles import Tole

# L’énoncé ne donne que la goupille : ces cotes, en millimètres, logent la plus grosse du curseur.
OEIL, JOUE, BRAS, SOL = 50.0, 38.0, 84.0, -78.0
E_LEVIER, E_JOUE = 32.0, 20.0
ALT = {
    "enonce": "Une pièce à deux bras, tirée par F_x à l’horizontale et F_y à la verticale, est articulée par une "
    "goupille de diamètre d dans une chape fixe. Vue de face et coupe.",
    "isole": "F_x et F_y, mises bout à bout, ont pour résultante F. Le tronçon central de la goupille, isolé, "
    "reçoit F et deux efforts tranchants T.",
    "cisaillement": "La goupille est cisaillée dans deux plans, un contre chaque joue : deux disques de diamètre d.",
}


def goupille(scene: Scene) -> Dessin:
    d, ruine = scene["d"], scene.ruine("cisaillement")
    dessin = Dessin(ALT.get(scene.vue, ALT["cisaillement"]) + " Elle est montrée tranchée." * bool(ruine))
    if scene.vue == "isole":
        _isole(dessin, scene)
        return dessin
    if scene.vue == "cisaillement":
        disques = dessin.vue((-d, -d / 2, 2.4 * d, d / 2), (24, 60, 290, 290))
        for i in (0, 1):
            surface(disques, "cisaillement", Cercle((1.3 * d * i, 0), d / 2), i + 1, 110)
        diametre(disques, (1.3 * d, 0), d, scene.etiquette("d"), -60)
        disques.titre("Les deux sections, de face")
    else:
        _face(dessin.vue((-58, SOL - 8, BRAS, BRAS), (24, 72, 230, 290)), scene)

    e, haut = E_LEVIER / 2, E_LEVIER / 2 + E_JOUE
    marge = haut + 0.4 * max(d, 50)
    vue = dessin.vue((-OEIL, -marge, OEIL + 14, marge), (390, 72, 560, 290))
    levier = Tole((-OEIL, OEIL), (-e, e), +1, prolongee=False, glissement=ruine * min(0.45 * d, 14))
    joues = [Tole((-JOUE, JOUE), y, -1, prolongee=False) for y in ((e, haut), (-haut, -e))]
    coupe(vue, [levier, *joues], [0], d, "goupille", [0] if scene.montre("cisaillement") else [])
    cote_h(vue, (-d / 2, haut + 0.4 * d), (d / 2, haut + 0.4 * d), scene.etiquette("d"), 18)
    if scene.vue == "enonce":
        vue.renvoi((JOUE - 6, -haut + 8), "chape", -40)
    else:
        force(vue, levier.bout, 0, "F")
        for joue in joues:
            force(vue, joue.bout, 180, "F/2", 36)
    vue.titre("Risque : goupille tranchée" if ruine else "Coupe par l’axe de la goupille")
    return dessin


def _face(vue: Vue, scene: Scene) -> None:
    (x, y), *_ = creux = arc((0, 0), OEIL, 20, 70)
    dos = arc((0, 0), OEIL, 110, 340)
    vue.piece([(BRAS, -y), (BRAS, y), *creux, (y, BRAS), (-y, BRAS), *dos, (x, -y)], CLAIR)
    vue.piece([(52, SOL), *arc((0, 0), JOUE, 10, 170), (-52, SOL)], "#fafbfc")
    bati(vue, (-62, SOL), (62, SOL))
    tete(vue, "goupille", (0, 0), scene["d"])
    vue.axe((0, 0), (BRAS, 0), 0)
    vue.axe((0, 0), (0, BRAS), 0)
    plus_grande = max(scene["F_x"], scene["F_y"])
    for nom, point, vers in (("F_x", (BRAS, 0), 0), ("F_y", (0, BRAS), 90)):
        force(vue, point, vers, scene.etiquette(nom), max(18, 60 * scene[nom] / plus_grande))
    vue.texte((0, -64), "chape")
    vue.titre("Vue de face")


def _isole(dessin: Dessin, scene: Scene) -> None:
    norme = hypot(scene["F_x"], scene["F_y"])
    x, y = scene["F_x"] / norme, scene["F_y"] / norme
    triangle = dessin.vue((0, 0, x, y), (60, 60, 240, 290), 190)
    triangle.trait([(0, 0), (0, y), (x, y)], CACHE)
    fleche(triangle, (0, 0), (x, 0), epaisseur=1.8)
    fleche(triangle, (x, 0), (x, y), epaisseur=1.8)
    fleche(triangle, (0, 0), (x, y), scene.etiquette("F"), epaisseur=3.2)
    triangle.texte((x / 2, 0), scene.etiquette("F_x"), -90, ROUGE)
    triangle.texte((x, y / 2), scene.etiquette("F_y"), 0, ROUGE)
    triangle.titre("Les deux forces, bout à bout")

    r, e = scene["d"] / 2, E_LEVIER / 2
    vue = dessin.vue((-r, -e, r, e), (420, 60, 560, 290), 90 / max(2 * r, E_LEVIER))
    vue.piece(rectangle(-r, -e, r, e), ACIER)
    vue.axe((0, -e), (0, e))
    force(vue, (-r, 0), 0, "F", 80, pousse=True)
    for cote in (1, -1):
        force(vue, vue.decale((0, cote * e), 20, 12 * cote), 180, "T", 40)
    vue.titre("Le tronçon central de la goupille")
