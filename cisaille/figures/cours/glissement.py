"""Le glissement : un élément de matière qui se déforme, et un bloc cisaillé entre deux plaques."""

from math import atan, degrees, floor, log10, sqrt

from cisaille.dessin import CAVALIERE, Scene
from cisaille.dessin.formes import Point, borner, deplace
from cisaille.dessin.style import ACIER, CACHE, FANTOME, FIN, Trait
from cisaille.figures.figure import Figure
from cisaille.unites import nombre

AMPLIFICATION, PENTE_MAXIMALE = 150, 0.8
PENTE_CONVENUE = 0.25
"""Celle d’un glissement encore inconnu : la figure ne doit pas permettre de le mesurer."""
ELEMENT = {
    "explorer": "Un petit carré de matière, soumis sur ses quatre faces à la contrainte de cisaillement τ, devient un "
    "parallélogramme : ses côtés verticaux penchent de l’angle γ.{hooke}"
}
BLOC = {
    "explorer": "Un bloc de hauteur h est collé entre deux plaques. La force F fait glisser celle du haut de u : le bloc "
    "penche de l’angle γ, et toute section S parallèle aux plaques est cisaillée."
}


def penche(pente: float, largeur: float = 1, hauteur: float = 1) -> list[Point]:
    """Un rectangle dont la face du haut a glissé, dans le sens direct depuis l’origine."""
    u = pente * hauteur
    return [(0, 0), (largeur, 0), (largeur + u, hauteur), (u, hauteur)]


class element(Figure):
    REPERE = None

    def __init__(self, scene: Scene) -> None:
        self.connu = scene.vue in ("hooke", "explorer")
        super().__init__(scene, ELEMENT, {}, hooke=" À côté, la droite de Hooke, de pente G." * self.connu)

    def ensemble(self) -> None:
        connu = self.connu
        voulue = AMPLIFICATION * self.scene["gamma"] if connu else PENTE_CONVENUE
        pente = min(voulue, PENTE_MAXIMALE)
        vue = self.vue((0, 0, 1.8 if connu else 1.25, 1), (50, 70, 330, 270) if connu else (80, 70, 560, 270))
        coins, inclinaison = penche(pente), 90 - degrees(atan(pente))
        vue.piece(coins)
        vue.trait([(0, 0), (0, 1), (1, 1), (1, 0)], FANTOME)
        if self.scene.vue == "isole":
            vue.tranche("cisaillement", coins[:2])
            vue.tranche("cisaillement", coins[2:])
            self.legendes["cisaillement"] = "Les deux faces qui glissent l’une par rapport à l’autre"
        vue.force(vue.decale((pente + 0.5, 1), -35, 12), 0, self.etiquette("tau"), 70)
        vue.force(vue.decale((0.5, 0), 35, -14), 180, "τ", 70)
        vue.force(vue.decale((1 + 0.3 * pente, 0.3), 14), inclinaison, "τ", 60)
        vue.force(vue.decale((0.55 * pente, 0.55), -14), inclinaison + 180, "τ", 60)
        vue.angle((0, 0), inclinaison, 90, "γ" if connu else "γ = ?", 0.85 * vue.echelle)
        echelle = f"amplifié {AMPLIFICATION} fois" if connu and pente == voulue else "très exagéré"
        vue.texte(vue.decale((0.9 if connu else 0.62, 0), dy=-46), f"Angle {echelle}")
        if connu:
            self._droite()
        else:
            vue.renvoi((0.95, 0.25), self.etiquette("G"), -20, 70)

    def _droite(self) -> None:
        gamma, tau, tau_e = self.scene["gamma"], self.scene["tau"], self.scene["tau_e"]
        fin = tau_e if self.scene.vue == "explorer" else 1.3 * tau
        # Les deux axes reculent ensemble : à l’écran aussi, la pente ne dépend que de G.
        recul = max(fin, tau) * max(1 / 300, 1 / (0.004 * self.scene["G"]))
        k = max(1, recul) if self.scene.vue == "explorer" else recul
        vue = self.graphe((0, 0, 0.004 * k, 300 * k), (400, 60, 590, 270), ("γ", "τ"))
        vue.trait([(0, 0), (fin / self.scene["G"], fin)], Trait(epaisseur=2.4))
        vue.trait([(0, tau), (gamma, tau), (gamma, 0)], FIN)
        vue.point((gamma, tau))
        self.page.texte((470, 42), "Pente : G")
        self.page.texte((495, 292), self.etiquette("gamma"))
        if self.scene.vue == "explorer":
            vue.point((tau_e / self.scene["G"], tau_e), "τ_e", 140)
        if self.scene.ruine("cisaillement"):
            vue.trait([(tau_e / self.scene["G"], tau_e), (gamma, tau)], CACHE)
            self.page.texte((485, 326), "Au-delà de τ_e, ce calcul est faux :\nla pièce reste déformée")


class bloc(Figure):
    """Seule l’aire S est connue : le bloc est dessiné sur une base carrée, de côté 1."""

    def __init__(self, scene: Scene) -> None:
        super().__init__(scene, BLOC, {"cisaillement": "bloc rompu"})

    def ensemble(self) -> None:
        scene = self.scene
        ruine, gamma, elancement = scene.ruine("cisaillement"), scene["gamma"], scene["h"] / sqrt(scene["S"])
        h, e, p = borner(elancement, 0.4, 1.1), 0.07, CAVALIERE
        amplification = 10 ** max(0, floor(log10(PENTE_MAXIMALE / gamma)))
        pente = min(gamma * amplification, PENTE_MAXIMALE)
        u, saut = pente * h, 0.3 * ruine
        vue = self.vue((-0.15, -e, 1.56 + u + saut, h + e + 0.29), (135, 62, 505, 270))
        p.pave(vue, (-0.15, -e, -1), (1.15, 0, 0))
        # Le bloc cache sa section médiane : on n’en voit que la trace, et ce que la rupture découvre.
        for origine in ((0, 0), (u / 2 + saut, h / 2)):
            face = deplace(penche(pente, 1, h / 2), *origine)
            fond = [p(x, y, -1) for x, y in face]
            vue.piece([face[1], fond[1], fond[2], face[2]], ACIER)
            vue.piece([face[3], face[2], fond[2], fond[3]], "cisaillement", trait=FIN)
            vue.piece(face)
        p.pave(vue, (u + saut - 0.15, h, -1), (u + saut + 1.15, h + e, 0))
        vue.force(p(u + saut + 1.15, h + e / 2, -0.5), 0, self.etiquette("F"))
        vue.force((-0.15, -e / 2), 180, "F")
        vue.trait([(0, 0), (0, h)], FANTOME)
        vue.angle((0, 0), 90 - degrees(atan(pente)), 90, "γ", 0.4 * h * vue.echelle)
        vue.cote_v((-0.15, 0), (-0.15, h), self.etiquette("h"), -22)
        if ruine:
            vue.renvoi(p(u / 2 + saut / 3, h / 2, -0.1), self.etiquette("S"), 125, 70)
        else:
            vue.tranche("cisaillement", [(u / 2, h / 2), (1 + u / 2, h / 2), p(1 + u / 2, h / 2, -1)])
            vue.cote_h((0, h), (u, h), self.etiquette("u"), (e + 0.29) * vue.echelle + 14)
            vue.renvoi(p(1 + u / 2, h / 2, -0.5), self.etiquette("S"), -25, 50)
        self.legendes["cisaillement"] = "Une section cisaillée, d’aire S"
        remarques = {
            "Bloc rompu": ruine,
            "Hauteur hors échelle": h != elancement,
            f"Glissement amplifié {nombre(amplification, zeros=False)} fois": pente > gamma,
            "Glissement réduit": pente < gamma,
        }
        self.page.texte((320, 292), self.scene.etiquettes("tau", "G", "gamma"))
        self.page.texte((320, 316), ". ".join(texte for texte, vraie in remarques.items() if vraie))
