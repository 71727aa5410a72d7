"""Une goupille dans une chape, chargée par deux forces perpendiculaires."""

from math import hypot

from cisaille.dessin import Scene, Vue
from cisaille.dessin.formes import arc
from cisaille.dessin.style import CACHE
from cisaille.figures import de_face
from cisaille.figures.figure import DROITE, GAUCHE, Figure
from cisaille.figures.organes import bati, fixation, interrompue, tete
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


class goupille(Figure):
    def __init__(self, scene: Scene) -> None:
        super().__init__(scene, ALT, {"cisaillement": "goupille tranchée"})

    def ensemble(self) -> None:
        scene, d, e, joue = self.scene, self.scene["d"], E_LEVIER / 2, E_LEVIER / 2 + E_JOUE
        vue = self.vue((-62, SOL - 8, 62, BRAS), (370, 72, 560, 286))
        if scene.vue == "cisaillement":
            de_face.disques(self, 2, (50, 72, 240, 286)).titre("Les deux sections, de face")
        else:
            self._face(self.vue((-62, SOL - 8, BRAS, BRAS), (24, 72, 230, 286), vue.echelle, "Vue de face"))
        levier = Tole((-OEIL, BRAS), (-e, e), +1, glissement=scene.ruine("cisaillement") * min(0.45 * d, 14))
        joues = [Tole((-OEIL - 8, JOUE), y, -1, False) for y in ((e, joue), (-joue, -e))]
        coupe(vue.tournee(90), [levier, *joues], [0], d, "goupille", [0] * scene.montre("cisaillement"))
        chape(vue.tournee(90), joues[1], d, [(SOL, -joue), (SOL, joue)], prolongee=False)
        bati(vue, (-62, SOL), (62, SOL))
        vue.cote_v((joue + 0.4 * d, -d / 2), (joue + 0.4 * d, d / 2), self.etiquette("d"), 14)
        if scene.vue == "enonce":
            vue.renvoi((joue - 8, -OEIL), "chape", -20)
        vue.titre(self.risques or "Coupe verticale par la goupille")

    def _face(self, vue: Vue) -> None:
        (x, y), *_ = creux = arc((0, 0), OEIL, 20, 70)
        dos = arc((0, 0), OEIL, 110, 340)
        interrompue(vue, [(-y, BRAS), *dos, (x, -y), (BRAS, -y), (BRAS, y), *creux, (y, BRAS)])
        vue.piece([(52, SOL), *arc((0, 0), JOUE, 10, 170), (-52, SOL)], "#fafbfc")
        bati(vue, (-62, SOL), (62, SOL))
        tete(vue, "goupille", (0, 0), self.scene["d"])
        plus_grande = max(self.scene["F_x"], self.scene["F_y"])
        for nom, point, vers in (("F_x", (BRAS, 0), 0), ("F_y", (0, BRAS), 90)):
            vue.axe((0, 0), point, 0)
            vue.force(point, vers, self.etiquette(nom), max(18, 60 * self.scene[nom] / plus_grande))
        vue.texte((0, -64), "chape")

    def vue_isole(self) -> None:
        x, y, d, e = self.scene["F_x"], self.scene["F_y"], self.scene["d"], E_LEVIER / 2
        triangle = self.vue((0, 0, x, y), GAUCHE, 190 / hypot(x, y), "Les deux forces, bout à bout")
        triangle.trait([(0, 0), (0, y), (x, y)], CACHE)
        triangle.fleche((0, 0), (x, y), self.etiquette("F"), epaisseur=3.2)
        triangle.vecteur((0, 0), (x, 0), self.etiquette("F_x"), -90, a_mi=True)
        triangle.vecteur((x, 0), (x, y), self.etiquette("F_y"), 0, a_mi=True)
        vue = self.vue((0, -e, 0, e), DROITE, 90 / max(d, E_LEVIER), "Le tronçon central, dans le plan de F")
        fixation(vue, "goupille", 0, d, (-e, e), bouts=(False, False))
        vue.force((-d / 2, 0), 0, "F", 80, pousse=True)
        for cote in (1, -1):
            vue.force(vue.decale((0, cote * e), 20, 12 * cote), 180, "T", 40)
