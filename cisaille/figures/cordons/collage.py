"""Des bandes collées à recouvrement, tirées tour à tour vers la gauche et vers la droite."""

from math import cosh, sinh

from cisaille.dessin import Scene
from cisaille.dessin.formes import borner, rectangle
from cisaille.dessin.style import CACHE, ENCRE, MODES, Trait
from cisaille.figures import de_face
from cisaille.figures.figure import Figure
from cisaille.figures.toles.tole import section_courante

FILMS_DESSINES = 4
ALT = {
    "enonce": "Des bandes de largeur b, collées sur une longueur de recouvrement L, sont tirées par une force F. "
    "Vue de côté et vue de dessus.",
    "traction": "Le joint vu de côté, puis la section de la bande centrale : un rectangle de largeur b et "
    "d’épaisseur e.",
    "pics": "La contrainte le long d’un film de colle : très au-dessus de sa moyenne aux deux bouts, faible au milieu.",
    "cisaillement": "Le joint vu de côté, puis ses films de colle vus de face et numérotés : {n} rectangle(s) de "
    "longueur L et de largeur b.",
}


class collage(Figure):
    def __init__(self, scene: Scene) -> None:
        # Un rectangle très allongé est raccourci, pour rester visible.
        self.n, self.b = round(scene["n"]), borner(scene["b"], scene["L"] / 8, 6 * scene["L"])
        ruines = {"cisaillement": "la colle lâche", "traction": "la bande cède"}
        super().__init__(scene, ALT, ruines, n=self.n)

    def _de_cote(self) -> None:
        """En pixels. Les épaisseurs sont exagérées, et le recouvrement grandit sans sortir du cadre."""
        scene, n, films = self.scene, self.n, min(self.n, FILMS_DESSINES)
        vue = self.vue((0, 0, 0, 0), (0, 20, 640, 150), 1, self.risques or "Coupe du joint (hors échelle)")
        demi = 20 + 90 * scene["L"] / (scene["L"] + scene["b"])
        e = min(10 + 5 * scene.valeurs.get("e", 2), 110 / (films + 1) - 5)
        glissement, ouverture = 45 * scene.ruine("cisaillement"), 22 * scene.ruine("traction")
        for i in range(films + 1):
            y = (films / 2 - i) * (e + 5)
            bout, libre = (-200 - ouverture, demi - glissement) if i % 2 else (210, -demi)
            vue.piece(rectangle(libre, y - e / 2, bout, y + e / 2), "/\\"[i % 2])
            # Chaque film porte la même part de l’effort, et une bande intérieure en touche deux.
            parts = n / (1 + (0 < i < n))
            texte = f"F/{parts:.0f}" if parts.is_integer() else f"2F/{n}"
            if parts == 1:
                texte = self.etiquette("F") if i % 2 else "F"
            vue.force((bout, y), 180 * (i % 2), texte, 45)
            if i and scene.montre("cisaillement"):
                vue.tranche("cisaillement", [(x, y + e / 2 + 2.5) for x in (-demi, demi)], epaisseur=5)
            elif i:
                vue.piece(rectangle(-demi, y + e / 2, demi, y + e / 2 + 5), ENCRE)
            if i % 2 and scene.montre("traction") and "e" in scene.valeurs:
                section_courante(vue, -demi - 50, (y - e / 2, y + e / 2), ouverture)
        if scene.vue == "enonce":
            vue.renvoi((demi / 2, (films - 1) * (e + 5) / 2), "colle", 60, 40)
            vue.cote_v((-demi - 30, -e / 2), (-demi - 30, e / 2), self.etiquette("e"), 0)

    def vue_enonce(self) -> None:
        self._de_cote()
        b, demi, bout = self.b, self.scene["L"] / 2, self.scene["L"] / 2 + 1.5 * self.b
        vue = self.vue((-bout, 0, bout, b), (130, 225, 510, 315), titre="Vue de dessus")
        vue.piece(rectangle(-bout, 0, -demi, b))
        vue.piece(rectangle(-demi, 0, bout, b))
        vue.trait([(demi, 0), (demi, b)], CACHE)
        vue.cote_h((-demi, b), (demi, b), self.etiquette("L"), 16)
        vue.cote_v((bout, 0), (bout, b), self.etiquette("b"))

    def vue_traction(self) -> None:
        self._de_cote()
        b, e, cotes = self.scene["b"], self.scene["e"], [*map(self.etiquette, "be")]
        de_face.rectangles(self, "traction", 1, b, e, cotes).titre("La section de la bande centrale, de face")

    def ensemble(self) -> None:
        self._de_cote()
        self.legendes["cisaillement"] = "Colle cisaillée"
        n, films, cotes = self.n, min(self.n, FILMS_DESSINES), [*map(self.etiquette, "Lb")]
        vue = de_face.rectangles(self, "cisaillement", films, self.scene["L"], self.b, cotes)
        titre = {films: f"Les {n} films de colle", 1: "Le film de colle"}.get(n, f"{films} des {n} films")
        vue.titre(f"{titre}, de face" + " (hors échelle)" * (self.b != self.scene["b"]))

    def vue_pics(self) -> None:
        """L’allure que donne le modèle de Volkersen pour un joint équilibré : un cosinus hyperbolique."""
        vue = self.graphe((0, 0, 1.05, 3.1), (110, 45, 540, 280), ("x", "τ"), {0: "0", 1: "L"})
        courbe = [(i / 40, 3 * cosh(6 * (i / 40 - 0.5)) / sinh(3)) for i in range(41)]
        vue.trait(courbe, Trait(MODES["cisaillement"].couleur, 3))
        vue.trait([(0, 1), (1, 1)], CACHE)
        vue.trait([(1, 0), courbe[-1]], CACHE)
        vue.texte((0.5, 1), "la moyenne, que nous calculons", 90)
        vue.renvoi(courbe[2], "la contrainte réelle : la fissure part d’un bout", 20, 30)
        self.note((320, 330), "Allure seulement : la hauteur des pics dépend de la colle et des bandes.")
