"""Un crochet de palan, suspendu à un support par un écrou et une rondelle."""

from cisaille.dessin import Scene, Vue
from cisaille.dessin.formes import Point, arc, borner, rectangle
from cisaille.dessin.style import ACIER, FIN
from cisaille.figures import de_face
from cisaille.figures.figure import Figure
from cisaille.figures.organes import fente, interrompue, six_pans

# Les cotes sont en diamètres de rondelle ; l’origine est sur le dessus du support.
DEMI, RONDELLE, COL = 0.8, 0.06, 0.16
ALT = {
    "enonce": "La tige filetée d’un crochet, chargé par F, traverse un support d’épaisseur h, et repose dessus par "
    "un écrou et une rondelle de diamètre D. Un détail du filetage définit d, d3 et le pas P.",
    "isole": "Le crochet isolé avec le bouchon de support situé sous la rondelle : F est équilibrée par les "
    "contraintes de cisaillement sur le tour du bouchon.",
    "cisaillement": "La surface cisaillée du support est un cylindre de diamètre D et de hauteur h.",
    "traction": "La section tendue de la tige est le disque de diamètre d3, à fond de filet.",
    "explorer": "Coupe du support, cisaillé sous le bord de la rondelle, et détail de la tige, tendue à fond de filet.",
}


class crochet(Figure):
    def __init__(self, scene: Scene) -> None:
        self.h, self.d, self.pas = 0.28, 0.19, 0.18
        if scene.vue == "explorer":
            self.h, self.d = scene["h"] / scene["D"], scene["d"] / scene["D"]
            self.pas = borner(scene["pas_gros"] / scene["d"], 0.06, 0.4)
        self.cadre = (-DEMI, -1.3 * self.h - COL - 5.1 * self.d, DEMI, RONDELLE + 1.2 * self.d)
        super().__init__(scene, ALT, {"cisaillement": "support traversé", "traction": "tige rompue"})

    def _crochet(self, vue: Vue, chute: float = 0) -> None:
        """Le crochet, son écrou et sa rondelle, descendus de `chute`."""
        h, d, r, ecart = self.h, self.d, self.d / 2, 0.5 * self.d * self.scene.ruine("traction")
        dessus, col = RONDELLE - chute, -h - COL - chute - ecart
        sommet, bas = dessus + 1.2 * d, col - 4.46 * d
        vue.piece(_crosse(d, sommet, col), ACIER)
        fente(vue.tournee(-90), chute + h / 3, (-r, r), ecart)
        for x in (-0.75 * r, 0.75 * r):
            vue.trait([(x, sommet), (x, -chute - h / 3)], FIN)
        vue.piece(rectangle(-0.5, -chute, 0.5, dessus))
        six_pans(vue, (0, dessus), 0.87 * d, 0.8 * d)
        vue.axe((0, sommet), (0, bas), 5)
        vue.force((0, bas + d), -90, self.etiquette("F"), d * vue.echelle + 34)

    def vue_isole(self) -> None:
        vue = self.vue(self.cadre, (210, 30, 430, 300))
        vue.titre("Le crochet, isolé avec le bouchon qu’il arracherait")
        for s in (-1, 1):
            vue.piece(rectangle(s * 0.6 * self.d, -self.h, s * 0.5, 0), "/")
            vue.force(vue.decale((s * 0.5, -self.h), dx=8 * s), 90, "τ", 40)
        self._crochet(vue)

    def ensemble(self) -> None:
        scene, h, d, chute = self.scene, self.h, self.d, 0.3 * self.h * self.scene.ruine("cisaillement")
        vue = self.vue(self.cadre, (96, 48, 330, 262))
        for s in (-1, 1):
            bord = s * (0.5 if chute else 0.6 * d)
            interrompue(vue, [(s * DEMI, -h), (bord, -h), (bord, 0), (s * DEMI, 0)], "/")
            if chute:
                vue.piece(rectangle(s * 0.6 * d, -h - chute, bord, -chute), "/")
            if scene.montre("cisaillement"):
                vue.tranche("cisaillement", [(s * 0.5, -chute), (s * 0.5, -h)], epaisseur=6)
        self._crochet(vue, chute)
        self.note((195, 320), self.risques)
        if scene.vue in ("enonce", "explorer"):
            dessus = RONDELLE - chute
            vue.cote_h((-0.5, dessus), (0.5, dessus), self.etiquette("D"), 1.2 * d * vue.echelle + 14)
            vue.cote_v((-DEMI, -h), (-DEMI, 0), self.etiquette("h"), -10)
        if scene.vue == "enonce":
            vue.renvoi((0.6, -h / 2), "support", -85, 40)
            vue.renvoi((0.42, RONDELLE / 2), "rondelle", 25, 34)
        if scene.vue == "cisaillement":
            bouchon = self.vue((-0.5, -h, 0.5, 0), (410, 48, 550, 290), titre="Le bouchon, sous la rondelle")
            de_face.cylindre(bouchon, 1, h, [*map(self.etiquette, "hD")])
            bouchon.piece([(x, 0.3 * y) for x, y in arc((0, 0), 0.6 * d, 0, 360, 15)], ACIER)
        else:
            self._filetage()

    def _filetage(self) -> None:
        """La tige a ici un diamètre de 1 ; ses deux flancs sont décalés d’un demi-pas, comme le veut l’hélice."""
        vue = self.vue((-0.5, -0.5, 0.5, 0.5), (378, 60, 492, 284), titre="Le filetage, agrandi")
        n, noyau = 2 * max(1, round(0.5 / self.pas)), 0.5 - 0.6134 * self.pas
        niveaux = [(i - n) * self.pas / 2 for i in range(2 * n + 1)]
        droite = [(noyau if i % 2 else 0.5, y) for i, y in enumerate(niveaux)]
        gauche = [(-0.5 if i % 2 else -noyau, y) for i, y in enumerate(niveaux)]
        vue.piece(droite + gauche[::-1], ACIER)
        vue.axe((0, niveaux[0]), (0, niveaux[-1]), 4)
        vue.cote_h(gauche[-2], droite[-1], self.etiquette("d"), 22)
        vue.cote_h((-noyau, niveaux[0]), droite[1], self.etiquette("d3"), -32)
        pas = self.etiquette("pas_gros" if self.scene.vue == "explorer" else "pas")
        vue.cote_v(droite[n], droite[n + 2], pas, 12)
        if self.scene.montre("traction"):
            vue.tranche("traction", [(-noyau, 0), (noyau, 0)], 1, 150)


def _crosse(d: float, sommet: float, y: float) -> list[Point]:
    """La tige, de son `sommet` à la hauteur `y`, puis le crochet."""
    r, R = d / 2, 1.4 * d
    col, centre = (-R, y), (0, y - 1.828 * R)
    dos = arc(col, R - r, 0, -45, 15) + arc(centre, R + r, 135, 365, 10)
    creux = arc(centre, R - r, 350, 135, 10) + arc(col, R + r, -45, 0, 15)
    return [(r, sommet), (-r, sommet), *dos, (R + 0.3 * r, centre[1] + 0.8 * R), *creux]
