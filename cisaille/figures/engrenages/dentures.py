"""Les dents en développante : deux roues en prise, et une dent seule traitée en poutre."""

from math import acos, atan, ceil, cos, degrees, pi, radians, sin, tan

from cisaille.dessin.formes import Point, arc, borner, dechirure, polaire, rectangle, tourne
from cisaille.dessin.style import ACIER, AXE, AXES, CACHE, CLAIR, ENCRE, FIN, GRIS, ROUGE, SANS, Trait
from cisaille.figures.engrenages.pignon import DE_FACE, Pignon, rotation
from cisaille.figures.organes import bati

CREUX = 1.25
"""En modules ; la saillie en vaut un."""
DENTS = Trait(epaisseur=1.1)


def flanc(dents: float, rayon: float, m: float, alpha: float, points: int) -> list[tuple[float, float]]:
    """Du pied à la tête, le rayon et le demi-angle de la dent, en degrés."""
    base, pied, profil = rayon * cos(alpha), max(rayon - CREUX * m, rayon / 4), []
    for r in (pied + (rayon + m - pied) * i / points for i in range(points + 1)):
        incidence = acos(min(1, base / r))
        demi = pi / (2 * dents) + tan(alpha) - alpha - tan(incidence) + incidence
        # Sous le cercle de base, il n’y a plus de développante : la dent garde son épaisseur.
        profil.append((r, degrees(borner(demi * max(1, base / r), 0, 0.95 * pi / dents))))
    return profil


def _dents(centre: Point, z: int, r: float, m: float, alpha: float, axe: float, rangs: range) -> list[Point]:
    """Le contour des dents de ces `rangs` ; celle de rang 0 est dans la direction `axe`."""
    profil = flanc(z, r, m, alpha, 6)
    dent = [(rho, -a) for rho, a in profil] + profil[::-1]
    return [polaire(centre, rho, axe + 360 * i / z + a) for i in rangs for rho, a in dent]


class Dentures(Pignon):
    def en_prise(self) -> None:
        """La figure de l’énoncé : le pignon sous la moitié de la roue, de face, puis le pignon de côté."""
        scene, (module, pression) = self.scene, self.taillage
        z1, z2, m, r1 = round(scene["Z1"]), round(scene["Z2"]), scene[module], scene["r1"]
        r2, alpha = r1 * z2 / z1, atan(tan(scene[pression]) / cos(self.beta))
        large, centre = max(r1, r2) + m, (0, r1 + r2)
        vue = self.vue((-large, -r1 - m, large, r1 + 1.1 * r2), (70, 28, 370, 284))
        roue = _dents(centre, z2, r2, m, alpha, 270 + 180 / z2, range(-ceil(z2 / 4), ceil(z2 / 4)))
        vue.piece(roue, CLAIR, trait=SANS)
        vue.trait(roue, DENTS)
        vue.piece(_dents((0, 0), z1, r1, m, alpha, 90, range(z1)), ACIER, trait=DENTS)
        vue.trait(arc((0, 0), r1, 0, 360), AXE, AXES)
        vue.trait(arc(centre, r2, 180, 360), AXE, AXES)
        vue.croix((0, 0), r1 + m)
        vue.axe((0, r1), centre)
        vue.point(centre)
        vue.titre(f"roue menée, {self.etiquette('Z2')}", 14)
        vue.point((0, r1))
        vue.renvoi((0, r1), "M", 115, 34)
        vue.couple((0, 0), "ω", 215, 160, (r1 + m) * vue.echelle + 12, ENCRE)
        vue.titre(f"pignon menant, {self.etiquette('Z1')}")
        if "entraxe" in self.scene.valeurs:
            vue.cote_v((0, 0), centre, self.etiquette("entraxe"), large * vue.echelle + 10)
        else:
            for point, r, nom in (((0, 0), r1, "r_1"), (centre, r2, "r_2")):
                vue.fleche(point, polaire(point, r, -35), "", ENCRE, 0.9)
                vue.texte(polaire(point, r + m, -35), nom, -35)
        self.repere((56, 290), DE_FACE)
        self._de_cote(r1 + m, scene.valeurs.get("b", 10 * m))
        self.page.texte((320, 340), scene.etiquettes("P", "N", module, pression))

    def _de_cote(self, r: float, b: float) -> None:
        vue = self.vue((-b / 2 - 0.45 * r, -r, b / 2 + 0.45 * r, r), (460, 130, 620, 284))
        rotation(vue, -b / 2, -1)
        vue.axe((-b / 2, 0), vue.decale((b / 2, 0), 30))
        self.repere((570, 56))
        vue.piece(rectangle(-b / 2, -r, b / 2, r), ACIER)
        if "b" in self.scene.valeurs:
            vue.cote_h((-b / 2, r), (b / 2, r), self.etiquette("b"), 16)
        # Un angle à trouver n’est pas dessiné à sa vraie valeur.
        beta = radians(22) if "entraxe" in self.scene.valeurs else self.beta
        pente = tan(min(beta, pi / 3))
        demi = min(b / 2, 0.6 * r / max(pente, 1e-9))
        for y in (-0.14 * r, 0, 0.14 * r):
            vue.trait([(-demi, y - demi * pente), (demi, y + demi * pente)], FIN)
        if "beta" in self.scene.valeurs:
            portee = b / 2 * vue.echelle + 22
            vue.trait([(0, 0), polaire((0, 0), (portee + 8) / vue.echelle, degrees(atan(pente)))], FIN)
            vue.angle((0, 0), 0, degrees(atan(pente)), "β", portee)
            vue.titre(f"hélice à gauche, {self.etiquette('beta')}", 318)
        vue.titre("Le pignon, de côté")

    def vue_vocabulaire(self) -> None:
        """Quelques dents en prise, en modules ; le contact est à l’origine, le pignon dessous."""
        alpha, vue = 20, self.vue((-8, -4, 8, 3), (24, 30, 616, 320))
        for dents, sens, rangs, fond in ((30, 1, range(-1, 1), CLAIR), (24, -1, range(-2, 2), ACIER)):
            r, pas, centre, contact = dents / 2, 360 / dents, (0, sens * dents / 2), -90 * sens
            debut, fin = contact + pas * (rangs.start - 0.25), contact + pas * (rangs.stop - 0.25)
            contour = _dents(centre, dents, r, 1, radians(alpha), contact + pas / 4, rangs)
            contour = [polaire(centre, r - CREUX, debut), *contour, polaire(centre, r - CREUX, fin)]
            vue.piece(contour + arc(centre, r - 2.6, fin, debut), fond, trait=SANS)
            vue.trait(contour)
            primitif = arc(centre, r, contact - 2.3 * pas, contact + (2 + 0.3 * sens) * pas, 2)
            vue.trait(primitif, AXE._replace(epaisseur=1.3), AXES)
        centre = (0, -12)
        vue.texte((-0.8, 2), "roue")
        vue.texte((0.8, -2), "pignon")
        vue.trait(arc(centre, 12, 75, 60, 2), Trait(epaisseur=4), AXES)
        vue.renvoi(polaire(centre, 12, 70), "un pas : π m", 50, 40)
        vue.renvoi(polaire((0, 15), 15, 290), "cercle primitif\nde la roue", 85, 36)
        vue.renvoi(polaire(centre, 12, 113), "cercle primitif\ndu pignon", -110, 62)
        vue.trait([polaire((0, 0), -6.3, alpha), (0, 0)], Trait(ROUGE, 0.8, "5 3"), AXES)
        vue.trait([(-6.5, 0), (0, 0)], FIN, AXES)
        vue.force((0, 0), 180 + alpha, "F", 95)
        vue.angle((0, 0), 180, 180 + alpha, "α", 5.9 * vue.echelle)
        vue.point((0, 0), "M", 20)
        self.note((320, 340), "La roue pousse le pignon perpendiculairement au flanc de sa dent.")

    def vue_pas(self) -> None:
        """Le cylindre primitif déroulé, vu depuis la roue, en pas apparents ; l’hélice est à gauche."""
        beta, vue = 30, self.vue((-1.6, -0.7, 1.6, 0.7), (100, 30, 610, 300))
        vue.piece(rectangle(-1.6, -0.7, 1.6, 0.7))
        for x in (-1, 0, 1):
            vue.trait([(x - y * tan(radians(beta)), y) for y in (-0.7, 0.7)], Trait(GRIS, 5))
        pied = polaire((1, 0), cos(radians(beta)), 180 + beta)
        vue.vecteur((1, 0), (0, 0), "p_t", 90, ENCRE, 1.4, a_mi=True)
        vue.vecteur((1, 0), pied, "p_n", -60, ENCRE, 1.4, a_mi=True)
        vue.angle((1, 0), 180, 180 + beta, "β", 0.45 * vue.echelle)
        vue.axe((-1, -0.7), (-1, 0.1))
        vue.angle((-1, 0), 270, 270 + beta, "β", 0.5 * vue.echelle)
        self.repere((60, 70), {"x": 270, "y": None, "z": 180})
        vue.titre("Trois dents du pignon, déroulé à plat et vu depuis la roue")

    def _dent_reelle(self) -> list[Point]:
        """En modules, le pied en y = 0, avec ses congés."""
        dents, alpha = borner(self.scene["Z1"], 10, 300), self.scene[self.taillage[1]]
        profil = flanc(dents, dents / 2, 1, borner(alpha, 0.2, 0.5), 9)
        droite = [(r * sin(radians(a)), r - dents / 2 + CREUX) for r, a in profil[1:]]
        droite[:0] = arc((droite[0][0] + 0.25, 0.25), 0.25, 270, 195, 25)
        return [(-x, y) for x, y in droite] + droite[::-1]

    def dent(self) -> None:
        """La dent chargée à son sommet, comme dans le modèle ; elle s’ouvre du côté tendu."""
        vue = self.vue((-2.2, -0.5, 2.2, 2.4), (400, 100, 620, 270))
        profil, ruine = self._dent_reelle(), self.scene.ruine("flexion")
        gauche, droite = profil[0], profil[-1]
        bati(vue, (-2.2, 0), (2.2, 0))
        if ruine:
            profil = tourne(profil + dechirure(droite, gauche, 0.07), 16 * ruine, gauche)
        vue.piece(profil, ACIER)
        vue.tranche("traction", [gauche, droite], epaisseur=6)
        self.legendes["traction"] = "Pied de la dent, fléchi"
        vue.force(max(profil, key=lambda p: p[1] + 0.3 * p[0]), 180, "F_T", 55, pousse=True)
        vue.titre(self.risques or "La dent en prise, agrandie")

    def vue_poutre(self) -> None:
        """La dent réduite à une poutre encastrée, en modules, et la contrainte dans son pied."""
        h, e = 1 + CREUX, pi / 4
        vue = self.vue((-2, -1.2, 2, h), (50, 60, 320, 290), titre="Le modèle : une poutre encastrée")
        coupe = self.vue((-2, -1.2, 2, h), (330, 60, 600, 290), titre="La dent isolée, coupée à son pied")
        bati(vue, (-1.7, 0), (1.7, 0))
        vue.piece(rectangle(-e, 0, e, h), ACIER)
        vue.tranche("traction", [(-e, 0), (e, 0)])
        self.legendes["traction"] = "Section d’encastrement : épaisseur e, largeur b"
        vue.force((e, h), 180, "F_T", 70, pousse=True)
        vue.cote_v((-e, 0), (-e, h), "h", -30)
        vue.cote_h((-e, h), (e, h), "e", 20)
        coupe.piece(rectangle(-e, 0, e, h), ACIER)
        coupe.force((e, h), 180, "F_T", 50, pousse=True)
        coupe.force((-e, 0), 0, "T", 50, pousse=True)
        coupe.point((0, 0), "G", 90)
        self.repere((56, 56), DE_FACE)
        # Le corps du pignon retient le côté tendu et repousse le côté comprimé.
        for x in (-1, -0.66, -0.33, 0.33, 0.66, 1):
            coupe.fleche((x * e, min(0.8 * x, 0)), (x * e, min(-0.8 * x, 0)), "", ROUGE, 1.2)
        coupe.trait([(-e, -0.8), (0, 0), (e, -0.8)], Trait(ROUGE, 0.8))
        coupe.texte((e, -0.85), "tendu", -90)
        coupe.texte((-e, -0.85), "comprimé", -90)
        coupe.texte((e, -0.4), "σ, de\nmoment M_f", 0, ROUGE)

    def vue_lewis(self) -> None:
        """Le vrai profil sur la poutre : un pied plus épais, et un bras de levier plus court."""
        h, e, dents = 1 + CREUX, pi / 4, borner(self.scene["Z1"], 10, 300)
        vue = self.vue((-2.2, -0.2, 2.2, h + 0.4), (120, 30, 520, 300))
        profil = self._dent_reelle()
        bati(vue, (-2, 0), (2, 0))
        vue.piece(profil, ACIER)
        vue.trait([(-e, 0), (-e, h), (e, h), (e, 0)], CACHE)
        vue.axe((0, 0), (0, h))
        x, y = profil[len(profil) // 2]
        inclinaison = acos(dents * cos(self.scene["alpha"]) / (dents + 2)) - x / (dents / 2 + 1)
        vue.force((x, y), 180 + degrees(inclinaison), "F", 80, pousse=True)
        croisement = (0, y - x * tan(inclinaison))
        vue.trait([(x, y), croisement], Trait(ROUGE, 1))
        vue.renvoi(croisement, "l’effort coupe l’axe\nsous le sommet", 165, 95)
        vue.renvoi((e, 1.7), "la poutre du modèle", 0, 40)
        vue.renvoi((profil[-3][0] - 0.05, 0.08), "le vrai pied,\nplus épais", 35, 60)
        vue.titre("La vraie dent, et la poutre qui la remplace")
