"""Des bandes collées à recouvrement, tirées tour à tour vers la gauche et vers la droite."""

from fractions import Fraction
from math import cosh, sinh

from cisaille.dessin import Dessin, Scene
from cisaille.dessin.formes import rectangle
from cisaille.dessin.style import CACHE, CLAIR, ENCRE, MODES, Trait
from cisaille.figures import de_face
from cisaille.figures.toles.tole import section_courante

FILMS_DESSINES = 4
ALT = {
    "enonce": "Des bandes de largeur b, collées sur une longueur de recouvrement L, sont tirées par une force F. "
    "Vue de côté et vue de dessus.",
    "cisaillement": "Le joint vu de côté, puis ses films de colle vus de face et numérotés : {n} rectangle(s) de "
    "longueur L et de largeur b.",
    "traction": "Le joint vu de côté, puis la section de la bande centrale : un rectangle de largeur b et "
    "d’épaisseur e.",
}


def collage(scene: Scene) -> Dessin:
    if scene.vue == "pics":
        return _pics()
    n, b, longueur = round(scene["n"]), scene["b"], scene["L"]
    alt = ALT.get(scene.vue, ALT["cisaillement"]).format(n=n)
    dessin = Dessin(alt + " Le joint est montré rompu." * any(map(scene.ruine, scene.taux)))
    _de_cote(dessin, scene, n)
    # Un rectangle très allongé est raccourci, pour rester visible.
    largeur = min(max(b, longueur / 8), 6 * longueur)
    if scene.vue == "enonce":
        _dessus(dessin, scene, largeur)
    elif scene.vue == "traction":
        vue = de_face.rectangles(dessin, "traction", 1, b, scene["e"], [*map(scene.etiquette, "be")])
        vue.titre("La section de la bande centrale, de face")
    else:
        films = min(n, FILMS_DESSINES)
        vue = de_face.rectangles(
            dessin, "cisaillement", films, longueur, largeur, [*map(scene.etiquette, "Lb")]
        )
        titre = {films: f"Les {n} films de colle", 1: "Le film de colle"}.get(n, f"{films} des {n} films")
        vue.titre(f"{titre}, de face" + " (hors échelle)" * (largeur != b))
    if "cisaillement" in dessin.legendes:
        dessin.legendes["cisaillement"] = "Colle cisaillée"
    return dessin


def _de_cote(dessin: Dessin, scene: Scene, n: int) -> None:
    """En pixels. Les épaisseurs sont exagérées, et le recouvrement grandit sans sortir du cadre."""
    films = min(n, FILMS_DESSINES)
    vue = dessin.vue((0, 0, 0, 0), (0, 20, 640, 150), 1)
    demi = 20 + 90 * scene["L"] / (scene["L"] + scene["b"])
    e = min(10 + 5 * scene.valeurs.get("e", 2), 110 / (films + 1) - 5)
    glissement, ouverture = 45 * scene.ruine("cisaillement"), 22 * scene.ruine("traction")
    for i in range(films + 1):
        y = (films / 2 - i) * (e + 5)
        bout, libre = (-200 - ouverture, demi - glissement) if i % 2 else (210, -demi)
        vue.piece(rectangle(libre, y - e / 2, bout, y + e / 2), "/\\"[i % 2])
        # Chaque film porte la même part de l’effort, et une bande intérieure en touche deux.
        part = Fraction(1 + (0 < i < n), n)
        texte = f"{part.numerator if part.numerator > 1 else ''}F/{part.denominator}"
        if part == 1:
            texte = scene.etiquette("F") if i % 2 else "F"
        vue.force((bout, y), 180 * (i % 2), texte, 45)
        if i and scene.montre("cisaillement"):
            vue.tranche("cisaillement", [(x, y + e / 2 + 2.5) for x in (-demi, demi)], epaisseur=5)
        elif i:
            vue.piece(rectangle(-demi, y + e / 2, demi, y + e / 2 + 5), ENCRE)
        if i % 2 and scene.montre("traction") and "e" in scene.valeurs:
            section_courante(vue, -demi - 50, (y - e / 2, y + e / 2), ouverture)
    if scene.vue == "enonce":
        vue.renvoi((demi / 2, (films - 1) * (e + 5) / 2), "colle", 60, 40)
        vue.cote_v((-demi - 30, -e / 2), (-demi - 30, e / 2), scene.etiquette("e"), 0)
    risques = scene.risques({"cisaillement": "la colle lâche", "traction": "la bande cède"})
    vue.titre(risques or "Coupe du joint (hors échelle)")


def _dessus(dessin: Dessin, scene: Scene, b: float) -> None:
    demi = scene["L"] / 2
    bout = demi + 1.5 * b
    vue = dessin.vue((-bout, 0, bout, b), (130, 225, 510, 315))
    vue.piece(rectangle(-bout, 0, -demi, b), CLAIR)
    vue.piece(rectangle(-demi, 0, bout, b), CLAIR)
    vue.trait([(demi, 0), (demi, b)], CACHE)
    vue.cote_h((-demi, b), (demi, b), scene.etiquette("L"), 16)
    vue.cote_v((bout, 0), (bout, b), scene.etiquette("b"))
    vue.titre("Vue de dessus")


def _pics() -> Dessin:
    """L’allure que donne le modèle de Volkersen pour un joint équilibré : un cosinus hyperbolique."""
    dessin = Dessin(
        "La contrainte le long d’un film de colle : très au-dessus de sa moyenne aux deux bouts, faible au milieu."
    )
    vue = dessin.graphe((0, 0, 1.05, 3.1), (110, 45, 540, 280), ("x", "τ"), {0: "0", 1: "L"})
    courbe = [(i / 40, 3 * cosh(6 * (i / 40 - 0.5)) / sinh(3)) for i in range(41)]
    vue.trait(courbe, Trait(MODES["cisaillement"].couleur, 3))
    vue.trait([(0, 1), (1, 1)], CACHE)
    vue.trait([(1, 0), courbe[-1]], CACHE)
    vue.texte((0.5, 1), "la moyenne, que nous calculons", 90)
    vue.renvoi(courbe[2], "la contrainte réelle : la fissure part d’un bout", 20, 30)
    dessin.page.texte((320, 330), "Allure seulement : la hauteur des pics dépend de la colle et des bandes.")
    return dessin
