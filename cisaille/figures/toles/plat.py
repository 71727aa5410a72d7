"""Un fer plat tendu, et sa section droite."""

from cisaille.dessin import Scene
from cisaille.dessin.formes import rectangle
from cisaille.figures.figure import Figure
from cisaille.figures.toles.tole import section_courante

ALT = {
    "enonce": "Un fer plat de largeur b et d’épaisseur e est tiré à ses deux bouts par deux forces F opposées.",
    "isole": "Le plat coupé en deux : chaque moitié est en équilibre sous F et sous l’effort normal N de la coupure.",
    "traction": "La section tendue du plat, perpendiculaire à l’effort : un rectangle b par e.",
}


class plat(Figure):
    def __init__(self, scene: Scene) -> None:
        self.b = scene["b"] if scene.vue == "explorer" else 6.5 * scene["e"]
        self.demi = 1.1 * max(self.b, 6.5 * scene["e"])
        super().__init__(scene, ALT, {"traction": "plat rompu"})

    def vue_isole(self) -> None:
        b, demi = self.b, self.demi
        vue = self.vue((-2 * demi, -b / 2, 2 * demi, b / 2), (80, 80, 560, 250))
        for s in (-1, 1):
            vue.piece(rectangle(s * 0.8 * demi, -b / 2, s * 2 * demi, b / 2))
            vue.force((s * 2 * demi, 0), 90 - 90 * s, "F", 56)
            vue.force((s * 0.8 * demi, 0), 90 + 90 * s, "N", 56)
        vue.titre("Le plat, coupé par la pensée : chaque moitié retient l’autre")

    def ensemble(self) -> None:
        b, demi, e, ruine = self.b, self.demi, self.scene["e"], self.scene.ruine("traction")
        vue, ouverture = (
            self.vue((-1.12 * demi, -b / 2, demi, b / 2), (70, 60, 310, 280)),
            0.12 * demi * ruine,
        )
        vue.piece(rectangle(-demi - ouverture, -b / 2, demi, b / 2))
        if self.scene.montre("traction"):
            section_courante(vue, 0, (-b / 2, b / 2), ouverture)
        vue.force((-demi - ouverture, 0), 180, "F")
        vue.force((demi, 0), 0, self.etiquette("F"))
        vue.titre(self.risques or "Vue de dessus")

        section = self.vue((-e / 2, -b / 2, e / 2, b / 2), (460, 60, 540, 280), vue.echelle, "Section droite")
        contour = rectangle(-e / 2, -b / 2, e / 2, b / 2)
        if self.scene.montre("traction"):
            section.surface("traction", contour, 1, -110)
        else:
            section.piece(contour, "//")
        section.cote_h((-e / 2, b / 2), (e / 2, b / 2), self.etiquette("e"), 20)
        section.cote_v((e / 2, -b / 2), (e / 2, b / 2), self.etiquette("b"), 20)
