"""Un fer plat tendu, et sa section droite."""

from cisaille.dessin import Dessin, Scene
from cisaille.dessin.formes import rectangle
from cisaille.figures.toles.tole import section_courante

ALT = {
    "enonce": "Un fer plat de largeur b et d’épaisseur e est tiré à ses deux bouts par deux forces F opposées.",
    "isole": "Le plat coupé en deux : chaque moitié est en équilibre sous F et sous l’effort normal N de la coupure.",
    "traction": "La section tendue du plat, perpendiculaire à l’effort : un rectangle b par e.",
}


def plat(scene: Scene) -> Dessin:
    e, ruine = scene["e"], scene.ruine("traction")
    b = scene["b"] if scene.vue == "explorer" else 6.5 * e
    dessin = scene.dessin(ALT, "Il est montré rompu.")
    demi = 1.1 * max(b, 6.5 * e)
    if scene.vue == "isole":
        vue = dessin.vue((-2 * demi, -b / 2, 2 * demi, b / 2), (80, 80, 560, 250))
        for s in (-1, 1):
            vue.piece(rectangle(s * 0.8 * demi, -b / 2, s * 2 * demi, b / 2))
            vue.force((s * 2 * demi, 0), 90 - 90 * s, "F", 56)
            vue.force((s * 0.8 * demi, 0), 90 + 90 * s, "N", 56)
        vue.titre("Le plat, coupé par la pensée : chaque moitié retient l’autre")
        dessin.repere()
        return dessin

    vue, ouverture = dessin.vue((-1.12 * demi, -b / 2, demi, b / 2), (70, 60, 310, 280)), 0.12 * demi * ruine
    vue.piece(rectangle(-demi - ouverture, -b / 2, demi, b / 2))
    if scene.montre("traction"):
        section_courante(vue, 0, (-b / 2, b / 2), ouverture)
    vue.force((-demi - ouverture, 0), 180, "F")
    vue.force((demi, 0), 0, scene.etiquette("F"))
    vue.titre(scene.risques({"traction": "plat rompu"}) or "Vue de dessus")

    section = dessin.vue((-e / 2, -b / 2, e / 2, b / 2), (460, 60, 540, 280), vue.echelle, "Section droite")
    contour = rectangle(-e / 2, -b / 2, e / 2, b / 2)
    if scene.montre("traction"):
        section.surface("traction", contour, 1, -110)
    else:
        section.piece(contour, "//")
    section.cote_h((-e / 2, b / 2), (e / 2, b / 2), scene.etiquette("e"), 20)
    section.cote_v((e / 2, -b / 2), (e / 2, b / 2), scene.etiquette("b"), 20)
    return dessin
