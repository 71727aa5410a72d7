"""Un plat soudé à clin sur un gousset, par des cordons d’angle parallèles à l’effort."""

from math import sqrt

from cisaille.dessin import Boite, Scene, Vue
from cisaille.dessin.formes import borner, rectangle
from cisaille.dessin.style import BLANC, CACHE, FANTOME, METAL
from cisaille.figures import de_face
from cisaille.figures.figure import Figure
from cisaille.figures.organes import interrompue

DESSINES = 4
"""Deux cordons par plat, et un plat sur chaque face du gousset."""
LONGUEUR = 100
"""Celle d’un cordon : tout se dessine en proportion."""
ALT = {
    "enonce": "Un plat tiré par une force F est soudé sur un gousset par deux cordons d’angle AB et CD, de longueur L, "
    "parallèles à la force. Une coupe montre leur gorge a.",
    "gorge": "Un cordon d’angle en coupe : un triangle rectangle isocèle de côté z. Sa gorge a va de la racine au "
    "milieu de la face libre. Pour le calcul, on la couche à plat, centrée sur la ligne du cordon.",
    "isole": "Le plat isolé, coupé dans la gorge de ses cordons : la force F est équilibrée par un effort tranchant T "
    "le long de chaque cordon.",
    "cisaillement": "Le plat soudé et ses cordons. Chaque cordon est cisaillé dans sa gorge, un rectangle de "
    "côtés a et L. Ces rectangles sont numérotés.",
}


class cordons(Figure):
    def __init__(self, scene: Scene) -> None:
        self.n = min(round(scene["n"]), DESSINES)
        self.a = borner(scene["a"] / scene["L"], 0.015, 0.4) * LONGUEUR
        # L’énoncé ne donne pas le plat : sa demi-largeur suit les cordons.
        self.z, self.b = self.a * sqrt(2), max(0.3 * LONGUEUR, 1.5 * self.a)
        super().__init__(scene, ALT, {"cisaillement": "cordons rompus"})

    def _plat(self, vue: Vue, x: float, effort: str, fleche: float) -> None:
        """Le plat, qui a glissé de `x`, et ce qui le tire."""
        b, bout = self.b, x + LONGUEUR + 50
        interrompue(vue, [(bout, b), (x, b), (x, -b), (bout, -b)])
        vue.force((bout, 0), 0, effort, fleche)

    def _dessus(self, zone: Boite) -> None:
        b, z, bord, glissement = self.b, self.z, LONGUEUR + 18, 16 * self.scene.ruine("cisaillement")
        h = b + z + 14
        vue = self.vue((-36, -h, LONGUEUR + 66, h), zone, titre=self.risques or "Vue de dessus")
        interrompue(vue, [(-30, -h), (bord, -h), (bord, h), (-30, h)], BLANC)
        self._plat(vue, glissement, self.etiquette("F"), 46)
        vue.trait([(bord, -b), (bord, b)], CACHE)
        for sens, noms in ((1, "AB"), (-1, "CD"))[: self.n]:
            pied, milieu, rive = sens * (b + z), sens * (b + z / 2), sens * b
            vue.piece(rectangle(0, milieu if glissement else rive, LONGUEUR, pied), METAL)
            if glissement:
                vue.piece(rectangle(glissement, rive, LONGUEUR + glissement, milieu), METAL)
            if self.scene.montre("cisaillement"):
                vue.tranche("cisaillement", [(0, milieu), (LONGUEUR, milieu)], epaisseur=4)
            else:
                vue.point((0, rive), noms[0], sens * 135)
                vue.point((LONGUEUR, rive), noms[1], sens * 45)
        vue.cote_h((0, b + z), (LONGUEUR, b + z), self.etiquette("L"), 14 * vue.echelle + 10)
        if self.scene.vue == "enonce":
            vue.texte((LONGUEUR / 2, 0), "plat")
            vue.texte((LONGUEUR / 2, 7 - h), "gousset")

    def _coupe(self, zone: Boite, titre: str) -> Vue:
        b, z, e, h = self.b, self.z, max(1.15 * self.z, 8), self.b + self.z + 10
        vue = self.vue((-h, -2 * e if self.n > 2 else -e, h, e), zone, titre=titre)
        vue.piece(rectangle(-h, -e, h, 0), "/")
        for i, (sens, haut) in enumerate(((1, 1), (-1, 1), (1, -1), (-1, -1))[: self.n]):
            x, y = sens * b, 0 if haut > 0 else -e
            if sens > 0:
                vue.piece(rectangle(-b, y, b, y + haut * e), "\\")
            vue.piece([(x, y), (x + sens * z, y), (x, y + haut * z)], METAL)
            if self.scene.montre("cisaillement"):
                gorge = [(x, y), (x + sens * z / 2, y + haut * z / 2)]
                vue.tranche("cisaillement", gorge, i + 1, haut * (90 - 25 * sens), 4)
        return vue

    def vue_enonce(self) -> None:
        self._dessus((20, 40, 310, 290))
        vue, b, z = self._coupe((400, 60, 625, 290), "Coupe des cordons"), self.b, self.z
        vue.cote((b, 0), (b + z / 2, z / 2), "", 0)
        vue.renvoi((b + z / 4, z / 4), f"gorge {self.etiquette('a')}", 100, 56)

    def ensemble(self) -> None:
        scene, n, seule = self.scene, self.n, self.scene.vue == "cisaillement"
        if not seule:
            self._dessus((20, 40, 310, 186))
        self._coupe((170, 50, 470, 186) if seule else (430, 60, 600, 186), f"Coupe, {self.etiquette('a')}")
        vue = de_face.rectangles(self, "cisaillement", n, LONGUEUR, self.a, "La", (70, 250, 530, 284))
        titre = "La gorge, de face" if n == 1 else f"Les {n} gorges, de face"
        titre += f" ({round(scene['n'])} cordons en tout)" * (scene["n"] > DESSINES)
        vue.titre(titre + ", hors d’échelle" * (self.a != scene["a"] / scene["L"] * LONGUEUR), 314)
        self.legendes["cisaillement"] = "Gorge cisaillée"

    def vue_isole(self) -> None:
        b, z, titre = self.b, self.z, "Le plat isolé, avec la moitié de chaque cordon"
        vue = self.vue((0, -b - z - 14, LONGUEUR + 50, b + z), (110, 70, 490, 300), titre=titre)
        self._plat(vue, 0, "F", 100)
        for sens in (1, -1):
            vue.piece(rectangle(0, sens * b, LONGUEUR, sens * (b + z / 2)), METAL)
            vue.force(vue.decale((0.7 * LONGUEUR, sens * (b + z / 2)), dy=9 * sens), 180, "T = F/2", 50)

    def vue_gorge(self) -> None:
        a, titres = 10 / sqrt(2), ("Le cordon réel, en coupe", "Le modèle : la gorge mise à plat")
        reel, modele = self.paire(dict.fromkeys(titres, (-9, -8, 16, 13)))
        for vue in (reel, modele):
            vue.piece(rectangle(-9, -5, 16, 0), "/")
            vue.piece(rectangle(-9, 0, 0, 13), "\\")
        reel.piece([(0, 0), (10, 0), (0, 10)], METAL)
        reel.tranche("cisaillement", [(0, 0), (5, 5)])
        reel.renvoi((4, 4), "gorge a", 30, 46)
        reel.renvoi((0, 0), "racine", -125, 70)
        reel.cote_h((0, 0), (10, 0), "côté z", -5 * reel.echelle - 24)
        reel.texte((4, 15), "a = z/√2 ≈ 0,707 z")
        modele.trait([(10, 0), (0, 10)], FANTOME)
        modele.tranche("cisaillement", [(-a / 2, 0), (a / 2, 0)])
        modele.axe((0, -5), (0, 13))
        modele.cote_h((-a / 2, 0), (a / 2, 0), "a", -5 * modele.echelle - 24)
        self.legendes["cisaillement"] = "Gorge, vue par la tranche"
