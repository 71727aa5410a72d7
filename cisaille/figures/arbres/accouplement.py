"""Deux plateaux liés par des goupilles ou des boulons répartis sur un cercle."""

from itertools import pairwise
from math import pi, sin

from cisaille.dessin import Scene, Vue
from cisaille.dessin.formes import Cercle, arc, borner, interruption, polaire, rectangle
from cisaille.dessin.style import ACIER, AXE, AXES, FIN, TIGE
from cisaille.figures.figure import Figure
from cisaille.figures.toles.coupe import coupe
from cisaille.figures.toles.tole import Tole

GOUPILLES_DESSINEES, PLANS_DESSINES = 16, 4
ALT = {
    "enonce": "Deux plateaux face à face, chacun sur son arbre, sont liés par {n} goupille(s) de diamètre d sur un "
    "cercle de diamètre D. Coupe et vue de face.",
    "isole": "Le plateau moteur, isolé : le couple C est équilibré par un effort tangent au cercle sur chaque "
    "goupille.",
    "cisaillement": "Les sections cisaillées des {n} goupille(s), entre les plateaux : par la tranche, puis de face.",
}


class accouplement(Figure):
    REPERE, RUINE = (310, 290), "Elles sont tranchées : un plateau a tourné sans l’autre."

    def __init__(self, scene: Scene) -> None:
        super().__init__(scene, ALT, {"cisaillement": "fixations tranchées"}, n=round(scene["n"]))

    def ensemble(self) -> None:
        scene, rayon, detail = self.scene, self.scene["D"] / 2, self.scene.montre("cisaillement")
        n, plans = round(scene["n"]), round(scene["plans"])
        goupilles, dessines = min(n, GOUPILLES_DESSINEES), min(plans, PLANS_DESSINES)
        # L’énoncé ne dessine pas à sa taille un diamètre qui est à trouver.
        vrai = rayon / 7 if scene.vue == "enonce" else scene["d"]
        d = borner(vrai, rayon / 25, rayon * min(0.5, 1.7 * sin(pi / max(goupilles, 2))))
        bord = 1.25 * rayon + d / 2
        coupee, face = self.vues(*(((-bord, -bord, bord, bord), (x, 62, x + 230, 276)) for x in (30, 340)))
        if detail:
            self._detail(d, dessines)
        else:
            self._coupe(coupee, rayon, d, bord, goupilles)
        self._face(face, rayon, d, bord, goupilles)
        titre = "Une fixation, agrandie" if detail else "Coupe par l’axe"
        self.note((150, 318), titre + " (hors échelle)" * ((dessines, d) != (plans, vrai)))
        titre = "Le plateau moteur, de face" if n == goupilles else f"De face : {goupilles} fixations sur {n}"
        if scene.ruine("protection"):
            titre = "Trop solides : la machine casserait"
        self.note((465, 318), self.risques or titre)
        self.page.texte((455, 16), scene.etiquettes("C", "D"))
        if plans > 1 and detail:
            self.legendes["cisaillement"] = f"Section cisaillée : {plans} par fixation"

    def _coupe(self, vue: Vue, rayon: float, d: float, bord: float, n: int) -> None:
        e, moyeu, alesage = 0.35 * rayon, 0.42 * rayon, 0.2 * rayon
        profil = [(0, bord), (e, bord), (e, moyeu), (2 * e, moyeu)]
        for sens, fond, nom in ((-1, "/", "moteur"), (1, "\\", "machine")):
            demi = [(sens * x, y) for x, y in profil]
            vue.piece(demi + [(x, -y) for x, y in reversed(demi)], fond)
            x, bout = sens * 0.05 * rayon, interruption((sens * bord, -alesage), (sens * bord, alesage))
            vue.piece([(x, alesage), (x, -alesage), *bout], ACIER)
            vue.texte((sens * 0.85 * bord, -moyeu), nom, -90)
        vue.axe((-bord, 0), (bord, 0))
        for y in (rayon, -rayon)[: 2 - n % 2]:
            vue.piece(rectangle(-1.15 * e, y - d / 2, 1.15 * e, y + d / 2), ACIER)
            vue.axe((-1.15 * e, y), (1.15 * e, y))
        vue.cote_v((1.15 * e, rayon - d / 2), (1.15 * e, rayon + d / 2), self.etiquette("d"), 24)

    def _detail(self, d: float, plans: int) -> None:
        """Une goupille, coupée dans le plan tangent au cercle : les plateaux y glissent comme des tôles."""
        demi, glissement = max(1.8 * d, self.scene["D"] / 8), 0.6 * d * self.scene.ruine("cisaillement")
        bout, faces = 0.6 * demi + 0.4 * d, [demi * (0.6 - 1.2 * i / (plans + 1)) for i in range(plans + 2)]
        vue = self.vue((-demi, -bout, demi, bout), (70, 85, 230, 255))
        plateaux = [
            Tole((-demi, demi), (bas, haut), (-1) ** i, glissement=glissement * (i % 2))
            for i, (haut, bas) in enumerate(pairwise(faces))
        ]
        coupe(vue, plateaux, [0], d, "goupille", [0])
        for plateau in plateaux:
            vue.force(plateau.bout, 90 - 90 * plateau.sens, "", 30)
        vue.cote_h((-d / 2, bout), (d / 2, bout), self.etiquette("d"), 18)

    def _face(self, vue: Vue, rayon: float, d: float, bord: float, n: int) -> None:
        scene, centre, ruine = self.scene, (0, 0), self.scene.ruine("cisaillement")
        numerotees, rotation = round(scene["plans"]) == 1 and n <= 8, ruine * min(30, 170 / n)
        vue.piece(Cercle(centre, bord))
        vue.trait(arc(centre, rayon, 0, 360), AXE, AXES)
        vue.croix(centre, 0.2 * rayon)
        vue.couple(centre, "C", 60, 15, bord * vue.echelle + 12)
        for i, angle in enumerate(90 + 360 * i / n for i in range(n)):
            point = polaire(centre, rayon, angle)
            if ruine:
                vue.piece(Cercle(polaire(centre, rayon, angle + rotation), d / 2), ACIER, trait=FIN)
            elif scene.vue in ("isole", "explorer"):
                texte = "F" if n == 1 else f"F/{n}"
                vue.force(polaire(point, d / 2, angle + 90), angle + 90, "" if i else texte, min(42, 230 / n))
            if scene.montre("cisaillement"):
                vue.surface("cisaillement", Cercle(point, d / 2), i + 1 if numerotees else None, angle)
            else:
                vue.piece(Cercle(point, d / 2), TIGE)
        if scene.vue != "isole":
            # Ce diamètre passe entre les goupilles, à ses deux bouts.
            libres = (90 - (k + 0.5) * 180 / n * (2 - n % 2) for k in range(n))
            vue.diametre(centre, 2 * rayon, "D", -45 if n <= 2 else min(libres, key=lambda a: abs(a + 45)))
