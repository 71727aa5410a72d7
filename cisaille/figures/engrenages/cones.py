"""Un engrenage conique dans le plan de ses deux axes, réduit à ses cônes primitifs de sommet O."""

from math import degrees, hypot

from cisaille.dessin.formes import Point, deplace, milieu, polaire
from cisaille.dessin.style import ACIER, FIN, ROUGE
from cisaille.figures.engrenages.pignon import Pignon, rotation


class Cones(Pignon):
    def _troncs(self) -> tuple[float, float, float, list[Point], list[Point], Point]:
        """Les deux rayons, la réduction du gros bout au petit, les contours du pignon et de la roue, et leur contact."""
        r1, r2 = self.scene["r1"], self.scene["r1"] * self.scene["Z2"] / self.scene["Z1"]
        k = 1 - self.scene["b"] / hypot(r1, r2)
        pignon = [(r2, r1), (r2, -r1), (k * r2, -k * r1), (k * r2, k * r1)]
        roue = [(r2, r1), (-r2, r1), (-k * r2, k * r1), (k * r2, k * r1)]
        return r1, r2, k, pignon, roue, milieu(pignon[0], pignon[-1])

    def vue_cones(self) -> None:
        (r1, r2, k, pignon, roue, contact), delta = self._troncs(), degrees(self.scene["delta1"])
        vue, enonce = self.vue((-r2, -r1, r2, r1), (30, 52, 430, 270)), self.scene.vue == "enonce"
        vue.piece(roue)
        vue.piece(pignon, ACIER)
        for bout in (pignon[2], pignon[3], roue[2]):
            vue.trait([(0, 0), bout], FIN)
        rotation(vue, r2, +1)
        self.repere((40, 296))
        vue.axe((0, 0), vue.decale((r2, 0), dx=110))
        vue.axe((0, -r1 / 3), (0, r1))
        vue.point((0, 0), "O", -150)
        vue.angle((0, 0), 0, delta, "δ_1", 0.62 * k * r2 * vue.echelle)
        vue.angle((0, 0), delta, 90, "δ_2", 0.5 * k * r1 * vue.echelle)
        vue.point(contact, "M", 150)
        vue.cote(pignon[2], pignon[1], self.etiquette("b"), -18)
        vue.cote_v((r2, 0), contact, "r_m", 62)
        vue.cote_v((r2, 0), (r2, r1), "r_1", 104)
        if not enonce:
            vue.cote_h((0, r1), (r2, r1), "r_2", 16)
        vue.renvoi((-r2 / 2, contact[1]), f"roue menée, {self.etiquette('Z2')}" if enonce else "roue", 70, 36)
        vue.renvoi((contact[0], -0.7 * r1), f"pignon menant,\n{self.etiquette('Z1')}", -10, 70)
        self.note((320, 316), "Vu depuis +x, le pignon tourne dans le sens horaire.")
        noms = ("P", "N", "m", "alpha") if enonce else ("delta1", "delta2", "r1", "r_m")
        self.page.texte((320, 340), self.scene.etiquettes(*noms))

    def vue_roue(self) -> None:
        """Les deux roues écartées l’une de l’autre, chacune avec les efforts qu’elle reçoit."""
        r1, r2, k, pignon, roue, (x, y) = self._troncs()
        vue = self.vue((-r2, -r1, r2, r1), (30, 150, 430, 315))
        dx, dy = vue.decale((0, 0), 40, 45)
        echelle = 85 / vue.echelle / max(self.scene["F_A"], self.scene["F_R"])
        vue.piece(deplace(roue, 0, dy))
        vue.axe((0, dy + 0.3 * r1), (0, dy + r1), 20)
        vue.texte((-r2 / 2, dy + r1), "roue", 90)
        vue.piece(deplace(pignon, dx), ACIER)
        vue.axe((dx + r2 / 3, 0), (dx + r2, 0), 20)
        vue.texte((dx + k * r2, -r1 / 2), "pignon", 180)
        for nom, vers in (("F_A2", 90), ("F_R2", 180), ("F_A", 0), ("F_R", 270)):
            contact = (x, y + dy) if nom.endswith("2") else (x + dx, y)
            pointe = polaire(contact, echelle * self.scene[nom], vers)
            vue.fleche(contact, pointe)
            # F_R est dans le pignon : son texte se met à côté de lui.
            ancre = (r2 + dx, pointe[1]) if nom == "F_R" else pointe
            vue.texte(ancre, self.etiquette(nom), 130 if vers == 180 else 0, ROUGE)
        self.repere((40, 296))
        self.page.texte((320, 342), "L’effort tangentiel va vers +z sur le pignon, vers −z sur la roue.")
