"""Une cornière rivée contre une paroi, chargée en porte-à-faux."""

from collections.abc import Iterable
from typing import NamedTuple

from cisaille.dessin import Dessin, Scene, Vue
from cisaille.dessin.formes import Cercle, Point, deplace, rectangle, tourne
from cisaille.dessin.style import ACIER, CACHE
from cisaille.figures import de_face
from cisaille.figures.organes import calotte, tete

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


class Forme(NamedTuple):
    """Les cotes dessinées ; l’origine est l’arête O."""

    d: float
    e: float
    X: float
    Y: float

    @property
    def haut(self) -> float:
        return self.Y + 1.2 * self.d + self.e

    @property
    def aile(self) -> float:
        return max(self.X, self.e + 0.6 * self.d) + 0.5 * self.d

    def profil(self, bas: float) -> list[Point]:
        e, haut, aile = self.e, self.haut, self.aile
        return [(0, bas), (e, bas), (e, haut - e), (aile, haut - e), (aile, haut), (0, haut)]


def corniere(scene: Scene) -> Dessin:
    d = scene["d"]
    # Il faut la place d’une tête de rivet au-dessus de l’arête.
    forme = Forme(d, scene["e"], scene["X"], max(scene["Y"], d))
    dessin = Dessin(ALT[scene.vue])
    cadre = (-1.3 * d, -0.5 * d, forme.aile, forme.haut + 0.3 * d)
    if scene.vue == "isole":
        _isolee(
            dessin.vue((0, -0.14 * forme.haut, forme.aile, forme.haut), (200, 60, 480, 310)), scene, forme
        )
        dessin.repere()
    elif scene.vue == "enonce":
        de_face = (-2.2 * d, cadre[1], 2.2 * d, cadre[3])
        cote, face = dessin.vues((cadre, (104, 70, 300, 290)), (de_face, (400, 70, 630, 290)))
        _coupe(cote, scene, forme)
        _coter(cote, scene, forme)
        _face(face, scene, forme)
    else:
        _coupe(dessin.vue(cadre, (130, 60, 330, 290)), scene, forme)
        _surfaces(dessin, scene)
    if scene["Y"] < d:
        dessin.note((530, 14), "Y n’est pas à l’échelle")
    return dessin


def _coupe(vue: Vue, scene: Scene, forme: Forme) -> None:
    (d, e, X, Y), r, paroi = forme, forme.d / 2, -0.7 * forme.d
    glisse, ovale = (0.25 * d * scene.ruine(mode) for mode in ("cisaillement", "matage"))
    bascule = -7 * scene.ruine("traction")

    def emporte(points: Iterable[Point], descente: float = glisse + ovale) -> list[Point]:
        return deplace(tourne(points, bascule), 0, -descente)

    def demi_rivet(x: float, sens: int) -> list[list[Point]]:
        ronde = [(x + sens * v, Y + u) for u, v in calotte(d)]
        return [rectangle(0 if glisse or bascule else paroi, Y - r, x, Y + r), ronde]

    for bas, haut in ((-0.5 * d, Y - r), (Y + r, forme.haut + 0.3 * d)):
        vue.piece(rectangle(paroi, bas, 0, haut), "\\")
    vue.piece(emporte(rectangle(0, 0, e, Y - r)), "//")
    vue.piece(emporte(rectangle(0, Y - r, e, Y + r + ovale)), "#fff")
    vue.piece(emporte(forme.profil(Y + r + ovale)), "//")
    for morceau in [*demi_rivet(paroi, -1), *(emporte(m, glisse) for m in demi_rivet(e, 1))]:
        vue.piece(morceau, ACIER)
    vue.axe((paroi - 0.6 * d, Y), (e + 0.6 * d, Y))
    vue.force(emporte([(X, forme.haut)])[0], -90, scene.etiquette("F"), 44, pousse=True)
    if scene.montre("cisaillement"):
        vue.tranche("cisaillement", [(0, Y - r), (0, Y + r)], epaisseur=5)
    if scene.montre("traction"):
        vue.tranche("traction", [(paroi / 2, Y - r), (paroi / 2, Y + r)], epaisseur=5)
    if scene.montre("matage"):
        vue.tranche("matage", emporte([(0, Y + r), (e, Y + r)], glisse), epaisseur=6)
    risques = scene.risques(RUINES).replace(", rivets", " et")
    vue.titre(risques or "Coupe par un rivet", 314)


def _coter(vue: Vue, scene: Scene, forme: Forme) -> None:
    d, e, X, Y = forme
    vue.cote_h((X, forme.haut), (0, forme.haut), scene.etiquette("X"), 0.3 * d * vue.echelle + 16)
    vue.cote_v((-0.7 * d, 0), (-1.3 * d, Y), scene.etiquette("Y"), -14)
    vue.cote_v((forme.aile, forme.haut - e), (forme.aile, forme.haut), scene.etiquette("e"), 12)
    vue.renvoi((0, 0), "O", -30, 34)
    vue.renvoi((-0.35 * d, Y + 1.3 * d), "paroi", 170, 30)


def _face(vue: Vue, scene: Scene, forme: Forme) -> None:
    d, e, _, Y = forme
    vue.piece(rectangle(-2.2 * d, 0, 2.2 * d, forme.haut))
    vue.trait([(-2.2 * d, forme.haut - e), (2.2 * d, forme.haut - e)])
    for x in (-1.15 * d, 1.15 * d):
        tete(vue, "rivet", (x, Y), d)
        vue.piece(Cercle((x, Y), d / 2), None, trait=CACHE)
    vue.cote_h((-1.65 * d, Y), (-0.65 * d, Y), scene.etiquette("d"), -Y * vue.echelle - 20)
    vue.force((0, forme.haut), -90, "F", 44, pousse=True)
    vue.titre("Vue de face", 314)


def _isolee(vue: Vue, scene: Scene, forme: Forme) -> None:
    _, e, X, Y = forme
    vue.piece(forme.profil(0))
    vue.axe((0, Y), (e, Y))
    vue.force((X, forme.haut), -90, "F", 46, pousse=True)
    vue.force((0, Y), 180, "N (rivets)", 80)
    vue.force(vue.decale((0, Y), dx=-7), 90, "F (rivets)", 46)
    vue.force((0, 0), 0, "N (paroi)", 80, pousse=True)
    vue.point((0, 0), "O", -90)
    vue.cote_h((0, forme.haut), (X, forme.haut), scene.etiquette("X"), 22)
    vue.cote_v((e, 0), (e, Y), scene.etiquette("Y"), 30)
    vue.titre("La cornière isolée : sans N, elle basculerait autour de O")


def _surfaces(dessin: Dessin, scene: Scene) -> None:
    d, e = scene["d"], scene["e"]
    modes = [mode for mode in RUINES if scene.montre(mode)]
    for rang, mode in enumerate(modes):
        y = 165 + 92 * (rang - (len(modes) - 1) / 2)
        zone = (390, y - 27, 536, y + 27)
        if mode == "matage":
            de_face.rectangles(dessin, mode, 2, d, e, ("d + 2 j", scene.etiquette("e")), zone)
        else:
            de_face.disques(dessin, mode, 2, d, scene.etiquette("d"), zone, 24)
