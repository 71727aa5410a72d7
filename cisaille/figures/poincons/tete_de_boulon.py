"""Un boulon tendu, retenu par sa tête hexagonale sur une plaque."""

from math import pi, sqrt

from cisaille.dessin import Scene, Vue
from cisaille.dessin.formes import Cercle, hexagone, rectangle, symetrique
from cisaille.dessin.style import ACIER, BLANC, CACHE, FIN
from cisaille.figures import de_face
from cisaille.figures.figure import Figure
from cisaille.figures.organes import interrompue, six_pans

ALT = {
    "enonce": "Un boulon de diamètre d traverse une plaque, tiré vers le bas par F. Sa tête hexagonale, de côté r "
    "et d’épaisseur e, repose sur la plaque. Coupe et vue de dessus.",
    "isole": "Le boulon isolé : F le tire vers le bas, la pression p de la plaque pousse sa tête vers le haut.",
    "hexagone": "L’hexagone découpé en six triangles équilatéraux de côté r. La hauteur h coupe l’un d’eux en "
    "deux triangles rectangles, d’hypoténuse r et de petit côté r/2.",
    "matage": "La tête appuie sur l’hexagone privé du disque de la tige.",
    "cisaillement": "La tête est cisaillée dans le prolongement de la tige, sur un cylindre. Déroulé, c’est un "
    "rectangle de côtés πd et e.",
    "explorer": "Le boulon, avec l’appui de sa tête et le cylindre où elle est cisaillée.",
}


class tete_de_boulon(Figure):
    def __init__(self, scene: Scene) -> None:
        r, _, e = self.cotes = scene["r"], scene["d"] / 2, scene["e"]
        self.cadre, self.sommets = (-1.7 * r, -2 * r, 1.7 * r, max(e, 0.8 * r)), hexagone((0, 0), r)
        super().__init__(scene, ALT, {"cisaillement": "tige arrachée", "matage": "plaque enfoncée"})

    def _boulon(self, vue: Vue, creux: float = 0) -> None:
        """Le boulon, dont la tête s’est enfoncée de `creux`."""
        (r, demi, e), haut = self.cotes, 0.0
        if self.scene.montre("cisaillement"):
            # La tête est coupée, contre l’usage, pour montrer ce qui se passe en elle.
            haut = e - creux - 0.6 * e * self.scene.ruine("cisaillement")
            vue.piece(rectangle(-r, -creux, r, e - creux), ACIER)
            vue.piece(rectangle(-demi, -creux, demi, e - creux), BLANC, trait=FIN)
            for s in (-1, 1):
                vue.tranche("cisaillement", [(s * demi, -creux), (s * demi, e - creux)], 1, 90 - 25 * s)
        else:
            six_pans(vue, (0, 0), r, e)
        interrompue(vue, symetrique([(-demi, -2 * r), (-demi, haut)]), ACIER)
        vue.force((0, -2 * r), -90, self.etiquette("F"), 46)
        vue.axe((0, -2 * r), (0, e))

    def ensemble(self) -> None:
        scene, (r, demi, e) = self.scene, self.cotes
        coupe, face = self.vues((self.cadre, (50, 40, 330, 236)), ((-r, -r, r, r), (400, 40, 580, 298)))
        creux = 0.25 * r * scene.ruine("matage")
        bord = [(1.7 * r, 0), (r, 0), (r, -creux), (demi, -creux), (demi, -r), (1.7 * r, -r)]
        for s in (-1, 1):
            interrompue(coupe, [(s * x, y) for x, y in bord], "/")
            if scene.montre("matage"):
                coupe.tranche("matage", [coupe.decale((s * x, -creux), dy=-3.5) for x in (demi, r)])
        self._boulon(coupe, creux)
        coupe.titre(self.risques or "Coupe par l’axe", 313)
        if scene.vue == "enonce":
            coupe.cote_v((r, 0), (r, e), self.etiquette("e"), 16)
            coupe.cote_h((-demi, -1.5 * r), (demi, -1.5 * r), self.etiquette("d"), 0)
            face.piece(self.sommets, ACIER)
            face.piece(Cercle((0, 0), demi), None, trait=CACHE)
            face.croix((0, 0), r)
            face.cote_h(self.sommets[2], self.sommets[1], self.etiquette("r"))
            face.titre("La tête, vue de dessus")
        elif scene.vue == "cisaillement":
            face = de_face.rectangles(self, "cisaillement", 1, pi * scene["d"], e, ("πd", "e"), face.zone)
            face.titre("Le cylindre, déroulé")
        else:
            face.surface("matage", self.sommets, 1, 60, [Cercle((0, 0), demi)])
            face.diametre((0, 0), 2 * demi, self.etiquette("d"), -90)
            face.titre("L’appui, vu de dessous")

    def vue_isole(self) -> None:
        (r, demi, _), vue = self.cotes, self.vue(self.cadre, (160, 30, 480, 250))
        self._boulon(vue)
        for s in (-1, 1):
            vue.charge(vue.decale((s * demi, 0), 5 * s), (s * r, 0), 90, "p", 34)
        vue.titre("Le boulon, isolé", 331)

    def vue_hexagone(self) -> None:
        r, h, sommets = self.scene["r"], sqrt(3) / 2 * self.scene["r"], self.sommets
        tout = self.vue((-r, -r, r, r), (40, 40, 290, 310), titre="Six triangles équilatéraux")
        for i in range(6):
            a, b = sommets[i - 1], sommets[i]
            tout.piece([(0, 0), a, b], ACIER if i == 5 else BLANC)
            tout.texte(((a[0] + b[0]) / 3, (a[1] + b[1]) / 3), str(i + 1))
        tout.cote_h(sommets[2], sommets[1], self.etiquette("r"), 16)
        un = self.vue((-r / 2, 0, r / 2, h), (380, 40, 580, 310), titre="L’un d’eux, agrandi")
        un.piece([(-r / 2, 0), (r / 2, 0), (0, h)], BLANC)
        un.piece([(0, 0), (r / 2, 0), (0, h)], ACIER)
        un.trait([(0.07 * r, 0), (0.07 * r, 0.07 * r), (0, 0.07 * r)], FIN)
        un.texte((0, 0.4 * h), "h", 180)
        un.cote((0, h), (r / 2, 0), "r", 16)
        un.cote_h((0, 0), (r / 2, 0), "r/2", -22)
