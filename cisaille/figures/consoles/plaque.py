"""Une console plane, boulonnée ou soudée sur un poteau, chargée dans son plan."""

from cmath import phase
from math import degrees

from cisaille.dessin import Boite, Scene, Vue
from cisaille.dessin.formes import Cercle, interruption, rectangle
from cisaille.dessin.style import ACIER, BLANC, CACHE, FANTOME, FIN, METAL
from cisaille.figures import groupes
from cisaille.figures.figure import Figure
from cisaille.figures.groupes import FLECHES, Parts, xy
from cisaille.figures.organes import tete

PINCE = 32
"""L’énoncé ne la donne pas : en millimètres, elle loge le plus gros boulon du curseur."""

ALT = {
    "enonce": "Une console fixée sur un poteau par {fixation} porte une force verticale F, à la distance L de l’assemblage.",
    "isole": "La force F au bout de la console équivaut à la même force au centre G de l’assemblage, plus un moment.",
    "parts": "La part directe est partout la même, vers le bas. La part du moment tourne autour de G. Leur somme est la "
    "plus grande aux deux coins situés du côté de la charge.",
    "composition": "Au coin supérieur droit, la part du moment, perpendiculaire au rayon, fait l’angle θ avec la part "
    "directe. La résultante est la diagonale de leur parallélogramme.",
    "explorer": "La console et ses {fixation}, avec les efforts qu’ils subissent.",
}


class console(Figure):
    def __init__(self, scene: Scene) -> None:
        b, h, self.soudee = scene["b"], scene["h"], "a" in scene.valeurs
        self.coins = [complex(i * b, j * h) / 2 for i, j in ((-1, 1), (1, 1), (1, -1), (-1, -1))]
        # La part directe, la part du moment et leur résultante, en un coin.
        self.noms = ("tau_d", "tau_t", "tau_max") if self.soudee else ("F_d", "F_m", "R")
        pince, self.z = 0 if self.soudee else PINCE, 1.414 * scene.valeurs.get("a", 0)
        x, y, bout = self.cotes = b / 2 + pince, h / 2 + pince, 1.06 * scene["e"]
        self.contour = [(-x, y), (bout, y), (bout, 0.4 * y), (x, -y), (-x, -y)]
        fixation = "deux cordons horizontaux" if self.soudee else "quatre boulons en rectangle"
        super().__init__(scene, ALT, {"cisaillement": "elle cède et pivote"}, fixation=fixation)

    def _montee(self, zone: Boite) -> Vue:
        scene, (x, y, bout), ruine = self.scene, self.cotes, self.scene.ruine("cisaillement")
        dos, cime, rotation = -x - 20, y + self.z + 22, -7 * ruine
        vue = self.vue((dos, -cime, bout, cime), zone)
        vue.piece(interruption((dos, cime), (x, cime)) + interruption((x, -cime), (dos, -cime)), BLANC)
        vue.tournee(rotation).piece(self.contour)
        vue.trait([(x, -y), (x, y)], CACHE)
        if self.soudee:
            for sens in (1, -1):
                vue.piece(rectangle(-x, sens * y, x, sens * (y + self.z)), METAL)
        for coin in () if self.soudee else self.coins:
            if ruine:
                vue.surface("cisaillement", Cercle(xy(coin), scene["d"] / 2))
            # Dans l’énoncé, les têtes ne doivent pas trahir le diamètre cherché.
            tete(vue.tournee(2 * rotation), "boulon", xy(coin), 12 if scene.vue == "enonce" else scene["d"])
        vue.tournee(rotation).force((scene["e"], y), -90, self.etiquette("F"), 44, pousse=True)
        return vue

    def vue_enonce(self) -> None:
        (x, y, _), (a, _, c, d) = self.cotes, map(xy, self.coins)
        vue = self._montee((130, 50, 520, 275))
        dessous = -(y + self.z + 22 - a[1]) * vue.echelle - 34
        vue.cote_h(d, c, self.etiquette("b"), dessous)
        vue.cote_h(c, (self.scene["e"], y), self.etiquette("L"), dessous)
        vue.cote_v(a, d, self.etiquette("h"), -(x + a[0] + 20) * vue.echelle - 16)
        vue.renvoi((-x - 10, y + self.z + 8), "poteau", 150, 34)
        if self.soudee:
            vue.renvoi((x - 8, y + self.z / 2), f"gorge {self.etiquette('a')}", 60, 44)
        else:
            vue.renvoi((x + 10, y - 8), "console", 60, 44)
            for i, coin in enumerate(self.coins, 1):
                vue.texte(xy(coin * (1 - 13 / abs(coin))), str(i), degrees(phase(-coin)))

    def _attaches(self, vue: Vue) -> None:
        a, b, c, d = self.coins
        if self.soudee:
            groupes.gorges(vue, [(a, b), (c, d)], 5)
        else:
            for coin in self.coins:
                vue.piece(Cercle(xy(coin), 5 / vue.echelle), ACIER, trait=FIN)

    def _parts(self, point: complex) -> Parts:
        """La console tourne dans le sens horaire."""
        directe, moment, _ = (self.scene[nom] for nom in self.noms)
        return Parts(point, -1j * directe, -1j * moment * point / self.scene["r"])

    def _efforts(self, zone: Boite, montrees: list[str], longueur: float) -> None:
        vue = self.vue(groupes.cadre(self.coins), zone)
        self._attaches(vue)
        vue.point((0, 0), "G", 180)
        for i, coin in enumerate(self.coins, 1):
            if montrees == ["part du moment"]:
                vue.trait([(0, 0), xy(coin)], FANTOME)
            if not self.soudee:
                vue.texte(vue.decale(xy(coin), -4, 4), str(i), 135)
        milieux = [1j * coin.imag for coin in self.coins[1:3] if self.soudee]
        groupes.parts(vue, [*map(self._parts, self.coins + milieux)], longueur, montrees)

    def vue_isole(self) -> None:
        (x, y, bout), e = self.cotes, self.scene["e"]
        reelle, reduite = self.vues(*(((-x, -y, bout, y), (u, 90, u + 270, 250)) for u in (20, 350)))
        titres = {reelle: "La force, là où elle agit…", reduite: "…vaut une force et un moment en G"}
        for vue, titre in titres.items():
            vue.piece(self.contour)
            self._attaches(vue)
            vue.titre(titre, 316)
        reelle.force((e, y), -90, "F", pousse=True)
        reelle.point((0, 0), "G", 90)
        reelle.cote_h((0, 0), (e, y), "e = L + b/2", -y * reelle.echelle - 24)
        groupes.moment(reduite, 0, -1, 18)
        reduite.force((0, 0), -90, "F", y * reduite.echelle + 36)

    def vue_parts(self) -> None:
        for x, nom, signe in zip((50, 260, 470), FLECHES, ("+", "=", ""), strict=True):
            self._efforts((x, 95, x + 115, 225), [nom], 56)
            self.page.texte((x + 58, 306), nom, couleur=FLECHES[nom][0])
            self.page.texte((x + 162, 306), signe)

    def vue_composition(self) -> None:
        (coin, directe, moment), theta = self._parts(self.coins[1]), degrees(self.scene["theta"])
        vue = self.vue((0, 0, *xy(coin)), (130, 70, 330, 260))
        vue.trait([(0, 0), (coin.real, 0), xy(coin)], FANTOME)
        vue.trait([(0, 0), xy(coin)], FIN)
        vue.point((0, 0), "G", 180)
        vue.texte(xy(coin / 2), "r", 135)
        vue.texte((coin.real / 2, 0), "b/2", -90)
        vue.angle((0, 0), 0, theta, "θ", 44)
        k = 260 / vue.echelle / abs(directe + moment)
        pointes = [xy(coin + k * vecteur) for vecteur in (directe, moment, directe + moment)]
        for nom, pointe, style in zip(self.noms, pointes, FLECHES.values(), strict=True):
            vue.fleche(xy(coin), pointe, self.etiquette(nom).split()[0], *style)
        vue.trait([pointes[0], pointes[2], pointes[1]], CACHE)
        vue.angle(xy(coin), -90, theta - 90, "θ", 100)
        vue.point(xy(coin), "coin du haut, côté charge", 20)

    def ensemble(self) -> None:
        self._montee((20, 55, 290, 265)).titre(self.risques or "La console", 294)
        self._efforts((410, 100, 555, 225), list(FLECHES), 62)
        pire = self.etiquette(self.noms[2])
        self.page.texte((482, 22), f"Au plus : {pire}", couleur=FLECHES["résultante"][0])
        groupes.legende(self, 318)
