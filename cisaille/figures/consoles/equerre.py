"""Une équerre chargée sur sa face supérieure, tenue contre un poteau par deux boulons côte à côte."""

from dataclasses import replace

from cisaille.dessin import Scene, Vue
from cisaille.dessin.formes import arc, interruption
from cisaille.dessin.style import GRIS, ROUGE
from cisaille.figures import de_face
from cisaille.figures.figure import Figure
from cisaille.figures.toles import surface_matee
from cisaille.figures.toles.coupe import coupe, isolee
from cisaille.figures.toles.tole import RUINES, Tole, dessus

ALT = {
    "enonce": "Une équerre d’épaisseur e, tenue contre un poteau par deux boulons de diamètre d côte à côte, porte "
    "une pression q sur sa face supérieure, de longueur L le long du poteau et de largeur b en saillie.",
    "isole": "L’équerre isolée : la résultante F, au milieu de sa face supérieure, est équilibrée par un effort "
    "tranchant T dans chaque boulon. Le poteau et les boulons reprennent aussi un moment, qu’on n’étudie pas.",
    "projection": surface_matee.ALT,
    "matage": "L’équerre appuie sur chaque boulon par le haut de son trou : deux rectangles de côtés d et e.",
    "cisaillement": "Chaque boulon est cisaillé une fois, entre l’équerre et le poteau : deux disques.",
    "explorer": "L’équerre et ses deux boulons, avec leurs appuis et leurs sections cisaillées.",
}


class equerre(Figure):
    def __init__(self, scene: Scene) -> None:
        b, e, d, haut = self.cotes = scene["b"], scene["e"], scene["d"], scene["e"] + 2 * scene["d"]
        # Les tôles se décrivent couchées : leur x descend le long du poteau, depuis l’axe des boulons.
        aile = [(-haut, 0), (-haut, b), (e - haut, b), *arc((1.5 * e - haut, 1.5 * e), e / 2, 180, 270, 15)]
        self.piece = Tole((-haut, 2 * d), (0, e), +1, False, fond="/", talon=aile).ruinee(scene, d)
        self.demi, bas, cime = scene["L"] / 2, -3 * d, haut + 0.3 * d
        cote, face = (-1.4 * e - 1.1 * d, bas, b, cime), (-self.demi, bas, self.demi, cime)
        self.panneaux = (cote, (50, 76, 270, 286)), (face, (320, 76, 610, 286))
        super().__init__(scene, ALT, RUINES)

    def _face(self, vue: Vue) -> None:
        (_, e, d, haut), demi, bas = self.cotes, self.demi, self.piece.course
        marques = [mode for mode in ("cisaillement", "matage") if self.scene.montre(mode)]
        plate = replace(self.piece, y=(-demi, demi), fond=None, talon=())
        dessus(vue.tournee(-90), plate, [(0, -demi / 2), (0, demi / 2)], d, marques, numeros=False)
        vue.trait([(x, haut - e - bas) for x in (-demi, demi)])

    def ensemble(self) -> None:
        scene, piece, (b, e, d, haut), demi = self.scene, self.piece, self.cotes, self.demi
        (cote, face), cime, dos = self.vues(*self.panneaux), haut + 0.3 * d, -1.4 * e
        poteau = Tole((-cime, 3 * d), (dos, 0), -1, fond="\\", talon=interruption((3 * d, dos), (3 * d, 0)))
        cisailles, matees = [0] * scene.montre("cisaillement"), [piece] * scene.montre("matage")
        coupe(cote.tournee(-90), [poteau, piece], [0], d, "boulon", cisailles, matees, numeros=False)
        cote.charge((0, haut - piece.course), (b, haut - piece.course), -90)
        cote.texte(cote.decale((b, haut - piece.course), 6, 18), self.etiquette("q"), 0, ROUGE)
        if self.risques:
            self.note((320, 318), self.risques)
        else:
            cote.titre("Coupe par un boulon")
        if scene.vue == "matage":
            cotes, zone = [*map(self.etiquette, "de")], (340, 76, 500, 286)
            de_face.rectangles(self, "matage", 2, d, e, cotes, zone).titre("Les deux appuis, projetés")
        elif scene.vue == "cisaillement":
            de_face.disques(self, 2, (370, 76, 540, 286)).titre("Les deux sections")
        else:
            self._face(face)
            face.cote_h((-demi, -2 * d - piece.course), (demi, -2 * d), self.etiquette("L"), -14)
            if not self.risques:
                face.titre("De face, têtes des boulons ôtées")
        if scene.vue == "enonce":
            cote.cote_h((0, cime), (b, haut), self.etiquette("b"), 32)
            cote.cote_h((0, -2 * d), (e, -2 * d), self.etiquette("e"), -14)
            cote.renvoi((0.6 * b, haut - e / 2), "équerre", -80, 34)
            cote.renvoi((dos / 2, haut - e), "poteau", 120, 50)
            face.diametre((-demi / 2, 0), d, self.etiquette("d"), 0)

    def vue_isole(self) -> None:
        (b, e, d, haut), (cote, face) = self.cotes, self.vues(*self.panneaux)
        cote.force((b / 2, haut), -90, self.etiquette("F"), 64, pousse=True)
        isolee(cote.tournee(-90), self.piece, [0], d, [-1], "2 T", 64)
        cote.cote_h((0, haut), (b / 2, haut), "b/2", 22)
        cote.couple((e, -d / 2), "moment de\nla fixation", -55, 55, 30, GRIS)
        cote.titre("L’équerre isolée, en coupe")
        self._face(face)
        face.force((0, haut), -90, "F", 64, pousse=True)
        for x in (-self.demi / 2, self.demi / 2):
            face.force((x, 0), 90, "T", 32)
        face.titre("De face, avec ses tronçons de boulons")

    vue_projection = surface_matee.tracer
