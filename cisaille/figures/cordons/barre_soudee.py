"""Une barre carrée en porte-à-faux, soudée sur tout son tour à un bâti."""

from cmath import phase
from functools import partial
from itertools import pairwise
from math import degrees, sqrt

from cisaille.dessin import Scene, Vue
from cisaille.dessin.formes import rectangle, tourne
from cisaille.dessin.style import AXES, ENCRE, FANTOME, FIN, METAL, ROUGE, Trait
from cisaille.figures import groupes
from cisaille.figures.figure import Figure
from cisaille.figures.groupes import xy
from cisaille.figures.organes import bati

ALT = {
    "enonce": "Une barre carrée de côté c, soudée à un bâti par quatre cordons AB, BC, CD et DA de gorge a, porte une "
    "force verticale F à la distance L du bâti. Vue de côté et vue en bout.",
    "isole": "La barre coupée à la distance x du bâti. Le morceau de droite porte F, à L − x de la coupure, où il est "
    "retenu par l’effort tranchant T et le moment fléchissant.",
    "diagrammes": "La barre isolée, retenue par un effort tranchant et un moment. L’effort tranchant vaut F partout ; "
    "le moment fléchissant croît de zéro, sous la force, à F L, aux cordons.",
    "cisaillement": "Les quatre gorges, numérotées : quatre rectangles de côtés a et c, centrés sur les côtés du carré. "
    "Le cisaillement y est vertical et uniforme.",
    "integrale": "Les cordons réduits à un carré, coupé à mi-hauteur par l’axe neutre. Un élément dl d’un cordon "
    "horizontal est à c/2 de l’axe ; un élément dy d’un cordon vertical en est à y. À côté, la droite σ = k·y.",
    "contraintes": "Sur une même facette de AB, σ est perpendiculaire à la facette et τ dans son plan ; leur résultante "
    "est la diagonale.",
    "explorer": "La barre soudée, et le diagramme de la contrainte résultante le long des quatre cordons : "
    "maximale sur AB et CD, minimale à mi-hauteur.",
}
COINS = {"A": -1 + 1j, "B": 1 + 1j, "C": 1 - 1j, "D": -1 - 1j}
COTES = [(COINS[debut], COINS[fin]) for debut, fin in pairwise("ABCDA")]
CARRE = (-1, -1, 1, 1)


class barre_soudee(Figure):
    def __init__(self, scene: Scene) -> None:
        # Le demi-côté de la barre, le côté d’un cordon, et la demi-hauteur du bâti.
        *_, h = self.cotes = scene["c"] / 2, scene["a"] * sqrt(2), scene["c"] / 2 + 1.9 * scene["a"]
        self.cadre = 0, -h, 1.05 * scene["L"], h
        super().__init__(scene, ALT, {"cisaillement": "cordon du haut arraché"})

    def _profil(self, vue: Vue) -> None:
        (v, z, h), longueur = self.cotes, self.scene["L"]
        bati(vue, (0, h), (0, -h))
        # Rompue, la barre bascule autour du pied du cordon comprimé.
        bascule = partial(tourne, angle=-8 * self.scene.ruine("cisaillement"), centre=(0, -v - z))
        vue.piece(bascule(rectangle(0, -v, 1.05 * longueur, v)))
        vue.piece(bascule([(0, v + z), (z, v), (z, -v), (0, -v - z)]), METAL)
        vue.force(bascule([(longueur, v)])[0], -90, self.etiquette("F"), 48, pousse=True)
        if not self.risques:
            vue.axe((0, 0), (1.05 * longueur, 0))
            vue.cote_h((0, -h), (longueur, -v), self.etiquette("L"), -14)
        vue.titre(self.risques or "Vue de côté", 318)

    def vue_enonce(self) -> None:
        v, z, h = self.cotes
        profil, face = self.vues((self.cadre, (40, 70, 320, 270)), ((-h, -h, h, h), (380, 70, 540, 270)))
        self._profil(profil)
        profil.trait([(0, v), (z / 2, v + z / 2)], Trait(ENCRE, 1.2))
        profil.renvoi((z / 4, v + z / 4), f"gorge {self.etiquette('a')}", 65, 50)
        face.piece(rectangle(-v - z, -v - z, v + z, v + z), METAL)
        face.piece(rectangle(-v, -v, v, v))
        for nom, coin in COINS.items():
            face.trait([xy(coin * v), xy(coin * (v + z))], FIN)
            face.point(xy(coin * v))
            face.texte(xy(coin * (v - 12 / face.echelle)), nom)
        face.croix((0, 0), v + z)
        face.cote_h((-v, -v), (v, -v), self.etiquette("c"), -z * face.echelle - 34)
        face.titre("Vue en bout", 318)

    def _morceau(self, gauche: float, droite: float, y: float) -> None:
        """Ce qui est à droite d’une coupure, et ce qui le retient."""
        self.page.piece(rectangle(gauche, y - 13, droite + 12, y + 13))
        self.page.force((droite, y - 13), -90, "F", 42, pousse=True)
        self.page.force((gauche - 7, y + 21), 90, "T", 46)
        self.page.couple((gauche, y), "M_f", 125, 235, 44)
        self.page.point((gauche, y), "G", 0)

    def vue_isole(self) -> None:
        page, mur, coupure, bout = self.page, 140, 300, 540
        bati(page, (mur, 115), (mur, 45))
        page.piece(rectangle(mur, 67, bout + 12, 93))
        page.force((bout, 67), -90, "F", 42, pousse=True)
        page.trait([(coupure, 55), (coupure, 105)], FANTOME)
        page.texte((coupure, 55), "coupure", 90)
        page.cote_h((mur, 115), (coupure, 115), "x", -30)
        page.cote_h((coupure, 115), (bout, 93), "L − x", -30)
        self._morceau(coupure, bout, 250)
        self.note((420, 310), "Le morceau de droite, isolé")

    def vue_diagrammes(self) -> None:
        self._morceau(200, 500, 71)
        self.repere((50, 84))
        self.note((350, 40), "la barre isolée")
        for nom, y0, y1, fin, loi in (("T", 140, 185, 1, "T = F"), ("M_f", 240, 305, 0, "M_f = F (L − x)")):
            valeur = self.etiquette("F" if fin else nom).partition(" ")[2].removeprefix("= ")
            vue = self.graphe((0, 0, 1, 1), (200, y0, 500, y1), ("x", nom), {1: "L"}, {})
            vue.piece([(0, 0), (0, 1), (1, fin), (1, 0)], groupes.DIAGRAMME, trait=Trait(ROUGE, 1.6))
            vue.texte((0, 0.8), valeur, 180, ROUGE)
            vue.texte((0.5, (1 + fin) / 2), loi, 90 if fin else 45, ROUGE)
        self.note((320, 344), "Effort tranchant et moment fléchissant, en valeur absolue")

    def vue_cisaillement(self) -> None:
        a = 2 * self.scene["a"] / self.scene["c"]  # En demi-côtés de la barre.
        h = 1 + a / 2
        gorges, fleches = self.vues(*(((-h, -h, h, h), (x, 60, x + 180, 240)) for x in (80, 390)))
        for i in range(4):
            gorges.tournee(-90 * i).surface("cisaillement", rectangle(-1, h - a, 1, h))
            gorges.tournee(-90 * i).pastille("cisaillement", (-0.5, 1 + a / 4), i + 1, 90 - 90 * i)
        gorges.piece(rectangle(*CARRE), None, trait=FANTOME, calque=AXES)
        gorges.cote_h((-1, -h), (1, -h), "c", -42)
        gorges.cote_v((1, h - a), (1, h), "a", a / 2 * gorges.echelle + 30)
        gorges.titre("Les quatre gorges, mises à plat", 314)
        fleches.piece(rectangle(*CARRE), None, trait=FIN)
        groupes.vecteurs(fleches, COTES, lambda _: (-1j, 0), 18)
        fleches.texte((0, 0), "τ", couleur=ROUGE)
        fleches.titre("Le cisaillement, supposé uniforme", 314)
        self.legendes["cisaillement"] = "Gorge des cordons"

    def vue_integrale(self) -> None:
        vue = self.vue(CARRE, (110, 80, 310, 280))
        vue.piece(rectangle(*CARRE), None, trait=Trait(ENCRE, 2.4))
        for nom, coin in COINS.items():
            vue.texte(xy(coin), nom, degrees(phase(coin)))
        vue.axe((-1.9, 0), (3.4, 0))
        vue.texte((-1.55, 0), "axe neutre", -90)
        vue.point((0, 0), "G", -45)
        vue.tranche("cisaillement", [(-0.55, 1), (-0.37, 1)], epaisseur=9)
        vue.renvoi((-0.46, 1), "dl compte pour (c/2)² dl", 60, 40)
        vue.tranche("cisaillement", [(1, 0.51), (1, 0.69)], epaisseur=9)
        vue.renvoi((1, 0.6), "dy compte\npour y² dy", 180, 30)
        vue.cote_v((1, 0), (1, 0.6), "y", 30)
        vue.cote_v((-1, 0), (-1, 1), "c/2", -40)
        self.legendes["cisaillement"] = "Un petit morceau de cordon"
        # La contrainte normale, proportionnelle à la distance à l’axe neutre.
        vue, pente = self.vue(CARRE, (400, 80, 600, 280)), 0.8
        vue.piece([(0, 1), (pente, 1), (-pente, -1), (0, -1)], groupes.DIAGRAMME, trait=Trait(ROUGE, 1))
        for y in (-1, -0.75, -0.5, -0.25, 0.25, 0.5, 0.75, 1):
            vue.fleche((0, y), (pente * y, y), "", ROUGE, 1.2)
        vue.trait([(0, -1), (0, 1)], Trait(ENCRE, 2.4))
        vue.trait([(-pente, -1), (pente, 1)], Trait(ROUGE, 2.4))
        vue.texte((0.45 * pente, 0.45), "σ = k·y", -20, ROUGE)

    def vue_contraintes(self) -> None:
        page, centre, bout = self.page, (200, 130), (480, 230)
        page.tranche("cisaillement", [(200, 85), (200, 175)], epaisseur=12)
        page.trait([(480, 130), bout, (200, 230)], FANTOME)
        for pointe, nom, vers in ((480, 130), "σ", 90), ((200, 230), "τ", 180), (bout, "τ_max", 0):
            page.vecteur(centre, pointe, nom, vers, epaisseur=2.8 if pointe == bout else 1.6)
        self.repere((50, 84))
        self.note((320, 300), "Une seule facette de AB, vue de côté ; flèches sans échelle")
        self.legendes["cisaillement"] = "La facette, vue par la tranche"

    def ensemble(self) -> None:
        self._profil(self.vue(self.cadre, (40, 70, 280, 270)))
        vue, tau, sigma = self.vue(CARRE, (410, 110, 540, 240)), self.scene["tau"], self.scene["sigma"]
        groupes.gorges(vue, COTES, 4)
        groupes.diagramme(vue, COTES, lambda p: (tau, sigma * p.imag), 0, 48, 1j, self.etiquette("tau_max"))
        for nom, coin in COINS.items():
            vue.texte(xy(0.74 * coin), nom)
        vue.titre("La résultante, le long des cordons", 318)
