"""Une goupille dans une chape, chargée par deux forces perpendiculaires."""

from math import hypot

from cisaille.dessin import Dessin, Scene, Vue
from cisaille.dessin.formes import arc, rectangle
from cisaille.dessin.style import ACIER, CACHE, ROUGE
from cisaille.figures import de_face
from cisaille.figures.organes import bati, interrompue, tete
from cisaille.figures.toles.coupe import chape, coupe
from cisaille.figures.toles.tole import Tole

# L’énoncé ne donne que la goupille : ces cotes, en millimètres, logent la plus grosse du curseur.
OEIL, JOUE, BRAS, SOL = 50.0, 38.0, 84.0, -78.0
E_LEVIER, E_JOUE = 32.0, 20.0
ALT = {
    "enonce": "Une pièce à deux bras, tirée par F_x à l’horizontale et F_y à la verticale, est articulée par une "
    "goupille de diamètre d dans une chape fixe. Vue de face et coupe.",
    "isole": "F_x et F_y, mises bout à bout, ont pour résultante F. Le tronçon central de la goupille, isolé, "
    "reçoit F et deux efforts tranchants T.",
    "cisaillement": "La goupille est cisaillée dans deux plans, un contre chaque joue : deux disques de diamètre d.",
}


def goupille(scene: Scene) -> Dessin:
    d, ruine = scene["d"], scene.ruine("cisaillement")
    dessin = Dessin(ALT.get(scene.vue, ALT["cisaillement"]) + " Elle est montrée tranchée." * bool(ruine))
    if scene.vue == "isole":
        _isole(dessin, scene)
        return dessin
    e, joue = E_LEVIER / 2, E_LEVIER / 2 + E_JOUE
    face, vue = dessin.vues(
        ((-62, SOL - 8, BRAS, BRAS), (24, 72, 230, 290)), ((-62, SOL - 8, 62, BRAS), (370, 72, 560, 290))
    )
    if scene.vue == "cisaillement":
        disques = de_face.disques(dessin, "cisaillement", 2, d, scene.etiquette("d"), (50, 72, 240, 290))
        disques.titre("Les deux sections, de face")
    else:
        _face(face, scene)
    levier = Tole((-OEIL, BRAS), (-e, e), +1, glissement=ruine * min(0.45 * d, 14))
    joues = [Tole((-OEIL - 8, JOUE), y, -1, False) for y in ((e, joue), (-joue, -e))]
    debout = vue.tournee(90)
    coupe(debout, [levier, *joues], [0], d, "goupille", [0] * scene.montre("cisaillement"))
    chape(debout, joues, d, [(SOL, -joue), (SOL, joue)], prolongee=False)
    bati(vue, (-62, SOL), (62, SOL))
    vue.cote_v((joue + 0.4 * d, -d / 2), (joue + 0.4 * d, d / 2), scene.etiquette("d"), 14)
    if scene.vue == "enonce":
        vue.renvoi((joue - 8, -OEIL), "chape", -20)
    vue.titre("Risque : goupille tranchée" if ruine else "Coupe verticale par la goupille")
    return dessin


def _face(vue: Vue, scene: Scene) -> None:
    (x, y), *_ = creux = arc((0, 0), OEIL, 20, 70)
    dos = arc((0, 0), OEIL, 110, 340)
    interrompue(vue, [(-y, BRAS), *dos, (x, -y), (BRAS, -y), (BRAS, y), *creux, (y, BRAS)])
    vue.piece([(52, SOL), *arc((0, 0), JOUE, 10, 170), (-52, SOL)], "#fafbfc")
    bati(vue, (-62, SOL), (62, SOL))
    tete(vue, "goupille", (0, 0), scene["d"])
    vue.axe((0, 0), (BRAS, 0), 0)
    vue.axe((0, 0), (0, BRAS), 0)
    plus_grande = max(scene["F_x"], scene["F_y"])
    for nom, point, vers in (("F_x", (BRAS, 0), 0), ("F_y", (0, BRAS), 90)):
        vue.force(point, vers, scene.etiquette(nom), max(18, 60 * scene[nom] / plus_grande))
    vue.texte((0, -64), "chape")
    vue.titre("Vue de face")


def _isole(dessin: Dessin, scene: Scene) -> None:
    norme = hypot(scene["F_x"], scene["F_y"])
    x, y = scene["F_x"] / norme, scene["F_y"] / norme
    triangle = dessin.vue((0, 0, x, y), (60, 60, 240, 290), 190)
    triangle.trait([(0, 0), (0, y), (x, y)], CACHE)
    triangle.fleche((0, 0), (x, 0), epaisseur=1.8)
    triangle.fleche((x, 0), (x, y), epaisseur=1.8)
    triangle.fleche((0, 0), (x, y), scene.etiquette("F"), epaisseur=3.2)
    triangle.texte((x / 2, 0), scene.etiquette("F_x"), -90, ROUGE)
    triangle.texte((x, y / 2), scene.etiquette("F_y"), 0, ROUGE)
    triangle.titre("Les deux forces, bout à bout")
    dessin.repere((34, 60))

    r, e = scene["d"] / 2, E_LEVIER / 2
    vue = dessin.vue((-r, -e, r, e), (420, 60, 560, 290), 90 / max(2 * r, E_LEVIER))
    vue.piece(rectangle(-r, -e, r, e), ACIER)
    vue.axe((0, -e), (0, e))
    vue.force((-r, 0), 0, "F", 80, pousse=True)
    for cote in (1, -1):
        vue.force(vue.decale((0, cote * e), 20, 12 * cote), 180, "T", 40)
    vue.titre("Le tronçon central, dans le plan de F")
