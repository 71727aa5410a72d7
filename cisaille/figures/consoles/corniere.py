"""Une cornière rivée contre une paroi, chargée en porte-à-faux."""

from cisaille.dessin import Scene, Vue
from cisaille.dessin.formes import Cercle, rectangle
from cisaille.dessin.style import CACHE
from cisaille.figures import de_face
from cisaille.figures.figure import Figure
from cisaille.figures.organes import tete
from cisaille.figures.toles.coupe import coupe
from cisaille.figures.toles.tole import Tole

ALT = {
    "enonce": "Une cornière d’épaisseur e est fixée à une paroi par deux rivets côte à côte, à la hauteur Y de son "
    "arête basse O. La force F, verticale, agit à la distance X de la paroi.",
    "isole": "La cornière isolée : les rivets la portent avec F et la retiennent avec N ; la paroi la repousse en O.",
    "cisaillement": "Chaque rivet est cisaillé une fois, entre cornière et paroi : deux disques de diamètre d.",
    "traction": "Chaque rivet est tendu : deux disques de diamètre d.",
    "matage": "Le haut de chaque trou appuie sur son rivet : en projection, deux rectangles.",
    "explorer": "Coupe de la cornière, et ses surfaces : deux disques cisaillés, deux tendus, deux rectangles matés.",
}
RUINES = {"cisaillement": "rivets tranchés", "traction": "rivets arrachés", "matage": "trous ovalisés"}


class corniere(Figure):
    """L’origine est l’arête O."""

    def __init__(self, scene: Scene) -> None:
        # Il faut la place d’une tête de rivet au-dessus de l’arête.
        d, e, X, Y = self.cotes = scene["d"], scene["e"], scene["X"], max(scene["Y"], scene["d"])
        self.haut, self.aile = Y + 1.2 * d + e, max(X, e + 0.6 * d) + 0.5 * d
        self.cadre = (-1.3 * d, -0.5 * d, self.aile, self.haut + 0.3 * d)
        super().__init__(scene, ALT, RUINES)
        if scene["Y"] < d:
            self.note((530, 14), "Y n’est pas à l’échelle")

    def _coupe(self, vue: Vue) -> None:
        scene, (d, e, X, Y), haut = self.scene, self.cotes, self.haut
        glisse, ovale = (0.25 * d * scene.ruine(mode) for mode in ("cisaillement", "matage"))
        bascule = -7 * scene.ruine("traction")
        # Les tôles se décrivent couchées : leur x descend le long de la paroi.
        paroi = Tole((-haut - 0.3 * d, 0.5 * d), (-0.7 * d, 0), -1, False, fond="\\")
        aile = [(-haut, 0), (-haut, self.aile), (e - haut, self.aile), (e - haut, e)]
        piece = Tole((-haut, 0), (0, e), +1, False, glisse, ovale, bascule=bascule, fond="//", talon=aile)
        cisailles, matees = [-Y] * scene.montre("cisaillement"), [piece] * scene.montre("matage")
        coupe(vue.tournee(-90), [paroi, piece], [-Y], d, "rivet", cisailles, matees, numeros=False)
        piece.sur(vue).force((X, haut - piece.course), -90, self.etiquette("F"), 44, pousse=True)
        if scene.montre("traction"):
            vue.tranche("traction", [(-0.35 * d, Y - d / 2), (-0.35 * d, Y + d / 2)], epaisseur=5)
        vue.titre(self.risques.replace(", rivets", " et") or "Coupe par un rivet", 314)

    def vue_enonce(self) -> None:
        (d, e, X, Y), haut, demi = self.cotes, self.haut, 2.2 * self.scene["d"]
        cadre = (-demi, self.cadre[1], demi, self.cadre[3])
        cote, face = self.vues((self.cadre, (104, 70, 300, 290)), (cadre, (400, 70, 630, 290)))
        self._coupe(cote)
        cote.cote_h((X, haut), (0, haut), self.etiquette("X"), 0.3 * d * cote.echelle + 16)
        cote.cote_v((-0.7 * d, 0), (-1.3 * d, Y), self.etiquette("Y"), -14)
        cote.cote_v((self.aile, haut - e), (self.aile, haut), self.etiquette("e"), 12)
        cote.renvoi((0, 0), "O", -30, 34)
        cote.renvoi((-0.35 * d, Y + 1.3 * d), "paroi", 170, 30)
        for bas in (0, haut - e):
            face.piece(rectangle(-demi, bas, demi, haut))
        for x in (-1.15 * d, 1.15 * d):
            tete(face, "rivet", (x, Y), d)
            face.piece(Cercle((x, Y), d / 2), None, trait=CACHE)
        face.cote_h((-1.65 * d, Y), (-0.65 * d, Y), self.etiquette("d"), -Y * face.echelle - 20)
        face.force((0, haut), -90, "F", 44, pousse=True)
        face.titre("Vue de face", 314)

    def vue_isole(self) -> None:
        (_, e, X, Y), haut, aile = self.cotes, self.haut, self.aile
        vue = self.vue((0, -0.14 * haut, aile, haut), (200, 60, 480, 310))
        vue.piece([(0, 0), (e, 0), (e, haut - e), (aile, haut - e), (aile, haut), (0, haut)])
        vue.axe((0, Y), (e, Y))
        vue.force((X, haut), -90, "F", 46, pousse=True)
        vue.force((0, Y), 180, "N (rivets)", 80)
        vue.force(vue.decale((0, Y), dx=-7), 90, "F (rivets)", 46)
        vue.force((0, 0), 0, "N (paroi)", 80, pousse=True)
        vue.point((0, 0), "O", -90)
        vue.cote_h((0, haut), (X, haut), self.etiquette("X"), 22)
        vue.cote_v((e, 0), (e, Y), self.etiquette("Y"), 30)
        vue.titre("La cornière isolée : sans N, elle basculerait autour de O")

    def ensemble(self) -> None:
        self._coupe(self.vue(self.cadre, (130, 60, 330, 290)))
        (d, e, _, _), modes = self.cotes, [mode for mode in RUINES if self.scene.montre(mode)]
        for rang, mode in enumerate(modes):
            y = 165 + 92 * (rang - (len(modes) - 1) / 2)
            zone = (390, y - 27, 536, y + 27)
            if mode == "matage":
                de_face.rectangles(self, mode, 2, d, e, ("d + 2 j", self.etiquette("e")), zone)
            else:
                de_face.disques(self, 2, zone, 24, mode)
