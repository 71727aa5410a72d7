"""Une clavette parallèle entre un arbre et un moyeu."""

from math import acos, degrees, hypot, sqrt

from cisaille.dessin import CAVALIERE, Scene, Vue
from cisaille.dessin.formes import Cercle, Point, arc, borner, interruption, polaire, rectangle, tourne
from cisaille.dessin.style import ACIER, BLANC, FANTOME, FIN, GRIS
from cisaille.figures.figure import Figure

CENTRE = (0, 0)
COUPEE = "//"
"""Une clavette se hachure en coupe transversale, jamais en coupe longitudinale."""
RUINES = {"cisaillement": "tranchée", "matage": "matée"}
ALT = {
    "enonce": "Un arbre de diamètre d, soumis au couple C, entraîne un moyeu par une clavette de largeur a et de "
    "longueur L, logée pour moitié dans chacun. Coupes transversale et longitudinale.",
    "isole": "L’arbre isolé avec sa clavette : le couple C est équilibré par l’effort F du moyeu, à d/2 de l’axe, "
    "et par la poussée opposée de son alésage sur l’arbre. La clavette seule est poussée en sens contraires sur ses "
    "deux moitiés ; ses rainures l’empêchent de basculer.",
    "matage": "La surface matée de la clavette : la partie d’un flanc qui touche le moyeu, un rectangle h par L.",
    "cisaillement": "La section cisaillée de la clavette, entre l’arbre et le moyeu : un rectangle a par L.",
    "explorer": "Coupe de l’arbre et du moyeu, et clavette ouverte : section cisaillée a par L, flanc maté h par L.",
}


def _rainure(a: float, fond: float) -> list[Point]:
    """Le tour de l’arbre ou de l’alésage, fermé par une rainure de largeur `a` qui va jusqu’à la hauteur `fond`."""
    bord = degrees(acos(a))
    return [*arc(CENTRE, 0.5, 180 - bord, 360 + bord), (a / 2, fond), (-a / 2, fond)]


class clavette(Figure):
    REPERE, RUINE = (34, 326), "La clavette est montrée {etat}, l’arbre ayant tourné."

    def __init__(self, scene: Scene) -> None:
        voulues = a, h, L = scene["a"] / scene["d"], scene["h"] / scene["d"], scene["L"] / scene["d"]
        if scene.vue == "enonce" and "b" in scene.valeurs:  # La section est à lire dans une table.
            a, h = 0.3, 0.1
        a, L = borner(a, 0.06, 0.7), borner(L, 0.008, 6) if scene.vue == "explorer" else 1.25
        joint = sqrt(1 - a**2) / 2
        h = borner(h, 0.52 - joint, 0.3)
        # En diamètres d’arbre : a, h et L tels qu’on les dessine, la hauteur où le flanc sort de l’arbre, le rayon du moyeu.
        self.forme = a, h, L, joint, max(0.85, hypot(a / 2, joint + h) + 0.14)
        self.etat = " et ".join(mot for mode, mot in RUINES.items() if scene.ruine(mode))
        super().__init__(scene, ALT, RUINES, etat=self.etat)
        if scene.vue == "explorer" and (a, h, L) != voulues:
            self.page.texte((470, 16), "Proportions non respectées")

    def _coupe(self, vue: Vue) -> None:
        a, h, _, y, R = self.forme
        ecrase, glisse = 0.3 * a * self.scene.ruine("matage"), 0.6 * a * self.scene.ruine("cisaillement")
        angle, alesage = -degrees(2 * (ecrase + glisse)), _rainure(a, y + h + 0.02)
        vue.piece(Cercle(CENTRE, R), "/", [alesage])
        vue.piece(alesage, BLANC)
        vue.piece(tourne(_rainure(a, y - h), angle), "\\")
        bas = tourne([(-a / 2, y), (-a / 2, y - h), (a / 2, y - h), (a / 2, y)], angle)
        haut = [(a / 2, y), (a / 2, y + h), (ecrase - a / 2, y + h)]
        if glisse:
            cassure = arc(CENTRE, 0.5, degrees(acos(2 * ecrase - a)), degrees(acos(a)))
            vue.piece(bas + tourne(arc(CENTRE, 0.5, degrees(acos(a)), degrees(acos(-a))), angle), COUPEE)
            vue.piece(haut + cassure, COUPEE)
        else:
            vue.piece(bas + haut, COUPEE)
        vue.croix(CENTRE, R if self.scene.vue == "enonce" else 0.2)
        vue.couple(CENTRE, "", 340, 200, 0.3 * vue.echelle)
        vue.renvoi(polaire(CENTRE, 0.3, 305), self.etiquette("C"), -50, 0.62 * vue.echelle)
        if self.scene.montre("cisaillement") and not glisse:
            vue.tranche("cisaillement", [(ecrase - a / 2, y), (a / 2, y)], epaisseur=5)
        if self.scene.montre("matage"):
            vue.tranche("matage", [(a / 2, y), (a / 2, y + h)], epaisseur=6)

    def vue_enonce(self) -> None:
        a, h, L, y, R = self.forme
        bout, long = self.vues(((-R, -R, R, R), (20, 62, 210, 286)), ((-1, -R, 1, R), (316, 62, 520, 286)))
        self._coupe(bout)
        bout.cote_h((-a / 2, y + h), (a / 2, y + h), self.etiquette("a"), (R - y - h) * bout.echelle + 20)
        nom, pied = ("b", y - h) if "b" in self.scene.valeurs else ("h", y)
        bout.cote_v((a / 2, pied), (a / 2, y + h), self.etiquette(nom), (R - a / 2) * bout.echelle - 4)
        bout.renvoi(polaire(CENTRE, 0.72, 240), "moyeu", -70, 30)
        bout.titre("Coupe transversale")

        demi = L / 2 + 0.08
        long.piece(interruption((1, -0.5), (1, 0.5)) + interruption((-1, 0.5), (-1, -0.5)), ACIER)
        long.axe((-1, 0), (1, 0), 10)
        long.piece(rectangle(-demi, y + h + 0.02, demi, R), "/")
        long.piece(rectangle(-demi, -R, demi, -0.5), "/")
        long.piece(rectangle(-demi, 0.5, demi, y + h + 0.02), BLANC)
        # Une coupe locale découvre la rainure de l’arbre.
        large, creux = demi + 0.08, y - h - 0.09
        locale = [(-large, 0.5), (-demi, creux), (0, creux - 0.03), (demi, creux), (large, 0.5)]
        long.piece(locale, "\\", (), FIN)
        long.trait([(-large, 0.5), (large, 0.5)])
        long.piece(rectangle(-L / 2, y - h, L / 2, y + h))
        long.cote_h((-L / 2, y + h), (L / 2, y + h), self.etiquette("L"), (R - y - h) * long.echelle + 20)
        long.cote_v((1, -0.5), (1, 0.5), self.etiquette("d"), 16)
        long.texte((0.45, -0.25), "arbre")
        long.renvoi((-L / 2 + 0.1, y), "clavette", 125, 50)
        long.titre("Coupe longitudinale")

    def vue_isole(self) -> None:
        a, h, _, y, _ = self.forme
        vue = self.vue((-0.5, -0.5, 0.5, 0.5 + h), (110, 50, 290, 290))
        vue.titre("L’arbre et sa clavette, isolés")
        vue.piece(_rainure(a, y - h), "\\")
        vue.piece(rectangle(-a / 2, y - h, a / 2, y + h), COUPEE)
        vue.croix(CENTRE, 0.5)
        vue.point(CENTRE, "O", 45)
        vue.couple(CENTRE, self.etiquette("C"), 330, 210, 0.2 * vue.echelle)
        vue.force((a / 2, 0.5), 180, self.etiquette("F"), 60, pousse=True)
        vue.force((-0.5, 0), 0, "F (alésage\ndu moyeu)", 70, pousse=True)
        vue.cote_v((0.5, 0), (0.5, 0.5), "d/2", 16)

        seule = self.vue((-a / 2, -h, a / 2, h), (440, 90, 560, 210))
        seule.piece(rectangle(-a / 2, -h, a / 2, h))
        seule.couple((0, 0), "appui des rainures", 305, 235, h * seule.echelle + 34, GRIS)
        seule.trait([(-a / 2, 0), (a / 2, 0)], FANTOME)
        seule.force((a / 2, h / 2), 180, "F", 56, pousse=True)
        seule.force((-a / 2, -h / 2), 0, "F", 56, pousse=True)
        seule.texte((0, h / 2), "côté moyeu")
        seule.texte((0, -h / 2), "côté arbre")
        seule.point((a / 2, 0), "A", -30)
        seule.point((a / 2, h), "B", 60)
        seule.titre("La clavette seule, vue en bout", 305)

    def ensemble(self) -> None:
        """La coupe, et la clavette en perspective ; sa moitié haute est soulevée pour découvrir la section."""
        (a, h, L, _, R), p = self.forme, CAVALIERE
        titre = f"Risque : clavette {self.etat}" if self.etat else "Coupe transversale"
        self._coupe(self.vue((-R, -R, R, R), (24, 46, 264, 286), titre=titre))
        cisaillee, matee = self.scene.montre("cisaillement"), self.scene.montre("matage")
        x, demi, levee = L / 2, max(L, 1.25) / 2, (0.29 * a + 0.12) * cisaillee
        vue = self.vue((-demi, -h, demi + 0.41 * a, h + levee + 0.29 * a), (360, 50, 526, 250))
        for bas, haut in ((-h, 0), (levee, levee + h)) if cisaillee else ((-h, h),):
            p.pave(vue, (-x, bas, -a), (x, haut, 0))
        if cisaillee:
            vue.surface("cisaillement", p.contour([(-x, 0, 0), (x, 0, 0), (x, 0, -a), (-x, 0, -a)]), 1, 5)
        if matee:
            vue.surface("matage", rectangle(-x, levee, x, levee + h), 1, 75)
            hauteur = "b/2" if "b" in self.scene.valeurs else self.etiquette("h")
            vue.cote_v((-x, levee), (-x, levee + h), hauteur, -14)
        if cisaillee:
            vue.cote(p(x, -h, 0), p(x, -h, -a), "", -14)
            vue.texte(vue.decale(p(x, -h, -a / 2), 20, -12), self.etiquette("a"), -20)
        vue.cote_h((x, -h), (-x, -h), self.etiquette("L"), -56 if cisaillee else -24)
        vue.titre("La clavette, ouverte en deux" if cisaillee else "La clavette, côté flanc pressé", 301)
