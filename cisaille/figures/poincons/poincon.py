"""Un poinçon, la tôle qu’il perce et la débouchure qui en tombe."""

from math import pi, sin

from cisaille.dessin import Scene, Vue
from cisaille.dessin.formes import borner, rectangle, symetrique
from cisaille.dessin.style import ACIER
from cisaille.figures import de_face
from cisaille.figures.figure import Figure

# Les cotes sont en fractions du poinçon, ou d’un multiple de l’épaisseur s’il est fin.
DEMI, LONGUEUR, MATRICE = 1.1, 0.95, 0.7
CADRE = (-DEMI, -1.15, DEMI, LONGUEUR)
ALT = {
    "enonce": "Un poinçon de diamètre d, poussé par F, appuie sur une tôle d’épaisseur e posée sur une matrice. "
    "Après le coup, une pastille de tôle, la débouchure, tombe dans la matrice.",
    "isole": "La débouchure isolée : F la pousse, et la tôle la retient sur tout son tour. "
    "Le poinçon isolé : il est comprimé entre la presse et la tôle.",
    "cisaillement": "La surface cisaillée est la paroi de la débouchure, un cylindre de diamètre d et de hauteur e.",
    "compression": "La section comprimée du poinçon est un disque de diamètre d.",
    "explorer": "Coupe du poinçon et de la tôle, avec le disque comprimé et le cylindre cisaillé.",
}


class poincon(Figure):
    def __init__(self, scene: Scene) -> None:
        rapport = scene["d"] / scene["e"] if scene.vue == "explorer" else 3.3
        dessine = borner(rapport, 0.25, 20)
        self.e = 1 / max(dessine, 2.5)
        self.r = dessine * self.e / 2
        super().__init__(scene, ALT, {"compression": "poinçon écrasé"})
        if dessine != rapport:
            self.page.texte((480, 14), "Proportions non respectées")

    def _coupe(self, vue: Vue, percee: bool, effort: str = "F") -> None:
        r, e, scene = self.r, self.e, self.scene
        for s in (-1, 1):
            alesage = [(s * (r + 0.015), -e), (s * (r + 0.015), -e - 0.2), (s * (r + 0.1), -e - MATRICE)]
            vue.piece([*alesage, (s * 0.95, -e - MATRICE), (s * 0.95, -e)], "\\")
        vue.piece(rectangle(-DEMI, -e, DEMI, 0), "//")
        # Le poinçon qui a percé couvre le trou qu’il a fait.
        bas, chute = (-e - 0.04, e + 0.25) if percee else (0, 0)
        if percee:
            vue.piece(rectangle(-r, -e - chute, r, -chute), "//")
        haut, renfle = bas + LONGUEUR, min(0.12, 0.6 * r) * scene.ruine("compression")
        flanc = [(r, bas), *((r + renfle * sin(pi * i / 10), 0.07 * i * haut) for i in range(11)), (r, haut)]
        vue.piece(symetrique(flanc), ACIER)
        vue.axe((0, -e - MATRICE), (0, haut - 0.08))
        vue.force((0, haut), -90, effort, 42, pousse=True)
        if scene.montre("compression"):
            vue.tranche("traction", [(-r, 0.82 * haut), (r, 0.82 * haut)])
        if scene.montre("cisaillement"):
            for x in (-r, r):
                vue.tranche("cisaillement", [(x, -chute), (x, -chute - e)])

    def vue_enonce(self) -> None:
        r, e = self.r, self.e
        avant = self.vue(CADRE, (100, 70, 310, 300), titre="Avant")
        self._coupe(avant, percee=False)
        avant.cote_h((-r, 0.45), (r, 0.45), self.etiquette("d"), 0)
        avant.cote_v((-DEMI, -e), (-DEMI, 0), self.etiquette("e"), -12)
        avant.renvoi((-0.8, -e - 0.5), "matrice", 200)
        apres = self.vue(CADRE, (340, 70, 550, 300), titre="Après")
        self._coupe(apres, percee=True)
        apres.renvoi((r / 1.5, 0.4), "poinçon", 30, 36)
        apres.renvoi((1, -e / 2), "tôle", 40)
        apres.renvoi((r / 1.5, -1.5 * e - 0.25), "débouchure", -40, 56)

    def vue_isole(self) -> None:
        r, e, cadre = self.r, self.e, (-0.8, -0.6, 0.8, 0.6)
        titres = "La débouchure, retenue sur son tour", "Le poinçon, comprimé"
        pastille, outil = self.paire(dict.fromkeys(titres, cadre))
        pastille.piece(rectangle(-r, -e / 2, r, e / 2), "//")
        pastille.force((0, e / 2), -90, "F", 64, pousse=True)
        for s in (-1, 1):
            pastille.force(pastille.decale((s * r, -e / 2), dx=8 * s), 90, "τ", e * pastille.echelle)
        outil.piece(rectangle(-r, -LONGUEUR / 2, r, LONGUEUR / 2), ACIER)
        outil.force((0, LONGUEUR / 2), -90, "F (presse)", 50, pousse=True)
        outil.force((0, -LONGUEUR / 2), 90, "F (tôle)", 50, pousse=True)

    def ensemble(self) -> None:
        scene, r, e, explore = self.scene, self.r, self.e, self.scene.vue == "explorer"
        # Un poinçon qui s’écrase avant que la tôle cède ne la perce pas.
        percee = explore and not self.risques and scene.taux.get("découpage", 1) >= 1 - 1e-9
        etat = "Tôle percée" if percee else "La tôle résiste" if explore else "Coupe par l’axe"
        vue = self.vue(CADRE, (50, 56, 310, 296), titre=self.risques or etat)
        self._coupe(vue, percee, self.etiquette("F") if explore else "F")
        if explore and not self.risques:
            self.alt += f" {etat}."
        haut, bas = ((410, 30, 510, 130), (410, 180, 510, 296)) if explore else [(405, 56, 515, 296)] * 2
        if scene.montre("compression"):
            self.legendes["traction"] = "Section comprimée"
            de_face.disques(self, 1, haut, scene["d"] / (2 * r), "traction").titre("La section du poinçon")
        if scene.montre("cisaillement"):
            pastille = self.vue((-r, -e, r, 0), bas, vue.echelle * (0.9 if explore else 1.2), "La débouchure")
            de_face.cylindre(pastille, 2 * r, e, [*map(self.etiquette, "e" if explore else "ed")])
