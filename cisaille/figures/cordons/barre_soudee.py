"""Une barre carrée en porte-à-faux, soudée sur tout son tour à un bâti."""

from cmath import phase
from math import degrees, sqrt

from cisaille.dessin import Boite, Dessin, Scene, Vue
from cisaille.dessin.formes import rectangle, tourne
from cisaille.dessin.style import AXES, ENCRE, FANTOME, FIN, GRIS, METAL, ROUGE, Trait
from cisaille.figures import groupes
from cisaille.figures.organes import bati

ALT = {
    "enonce": "Une barre carrée de côté c, soudée à un bâti par quatre cordons AB, BC, CD et DA de gorge a, porte une "
    "force verticale F à la distance L du bâti. Vue de côté et vue en bout.",
    "isole": "La barre coupée à la distance x du bâti. Le morceau de droite porte F, à L − x de la coupure, où il est "
    "retenu par l’effort tranchant T et le moment fléchissant.",
    "diagrammes": "La barre isolée, retenue par un effort tranchant et un moment. L’effort tranchant vaut F partout ; "
    "le moment fléchissant croît de zéro, sous la force, à F L, aux cordons.",
    "cisaillement": "Les quatre gorges, numérotées : quatre rectangles de côtés a et c, centrés sur les côtés du carré. "
    "Le cisaillement y est vertical et uniforme.",
    "integrale": "Les cordons réduits à un carré, coupé à mi-hauteur par l’axe neutre. Un élément dl d’un cordon "
    "horizontal est à c/2 de l’axe ; un élément dy d’un cordon vertical en est à y. À côté, la droite σ = k·y.",
    "contraintes": "Sur une même facette de AB, σ est perpendiculaire à la facette et τ dans son plan ; leur résultante "
    "est la diagonale.",
    "explorer": "La barre soudée, et le diagramme de la contrainte résultante le long des quatre cordons : "
    "maximale sur AB et CD, minimale à mi-hauteur.",
}
TRACE = Trait(ROUGE, 1.6)


def barre_soudee(scene: Scene) -> Dessin:
    ruine = scene.ruine("cisaillement")
    dessin = Dessin(ALT[scene.vue] + " Le cordon du haut est montré arraché." * bool(ruine))
    if scene.vue == "enonce":
        _enonce(dessin, scene)
    elif scene.vue == "isole":
        _coupee(dessin)
    elif scene.vue == "diagrammes":
        _diagrammes(dessin, scene)
    elif scene.vue == "cisaillement":
        _gorges(dessin, scene)
    elif scene.vue == "integrale":
        _integrale(dessin)
    elif scene.vue == "contraintes":
        _facette(dessin)
    else:
        _profil(dessin.vue(_cadre(scene), (40, 70, 280, 270)), scene)
        _resultante(dessin, scene)
    return dessin


def _cadre(scene: Scene) -> tuple[float, float, float, float]:
    h = scene["c"] / 2 + 1.9 * scene["a"]
    return 0, -h, 1.05 * scene["L"], h


def _coins(demi: float) -> dict[str, complex]:
    return {nom: demi * coin for nom, coin in zip("ABCD", (-1 + 1j, 1 + 1j, 1 - 1j, -1 - 1j), strict=True)}


def _cotes(demi: float) -> list[groupes.Segment]:
    coins = list(_coins(demi).values())
    return list(zip(coins, coins[1:] + coins[:1], strict=True))


def _profil(vue: Vue, scene: Scene) -> None:
    v, z, longueur, h = scene["c"] / 2, scene["a"] * sqrt(2), scene["L"], _cadre(scene)[3]
    ruine = scene.ruine("cisaillement")
    bati(vue, (0, h), (0, -h))
    # Rompue, la barre bascule autour du pied du cordon comprimé.
    barre, cordon, (bout,) = (
        tourne(contour, -8 * ruine, (0, -v - z))
        for contour in (
            rectangle(0, -v, 1.05 * longueur, v),
            [(0, v + z), (z, v), (z, -v), (0, -v - z)],
            [(longueur, v)],
        )
    )
    vue.piece(barre)
    vue.piece(cordon, METAL)
    vue.force(bout, -90, scene.etiquette("F"), 48, pousse=True)
    if not ruine:
        vue.axe((0, 0), (1.05 * longueur, 0))
        vue.cote_h((0, -h), (longueur, -v), scene.etiquette("L"), -14)
    vue.titre("Ce qu’on risque : cordons arrachés" if ruine else "Vue de côté", 318)


def _enonce(dessin: Dessin, scene: Scene) -> None:
    v, z, h = scene["c"] / 2, scene["a"] * sqrt(2), _cadre(scene)[3]
    profil, face = dessin.vues((_cadre(scene), (40, 70, 320, 270)), ((-h, -h, h, h), (380, 70, 540, 270)))
    _profil(profil, scene)
    profil.trait([(0, v), (z / 2, v + z / 2)], Trait(ENCRE, 1.2))
    profil.renvoi((z / 4, v + z / 4), f"gorge {scene.etiquette('a')}", 65, 50)
    face.piece(rectangle(-v - z, -v - z, v + z, v + z), METAL)
    face.piece(rectangle(-v, -v, v, v))
    for nom, coin in _coins(1).items():
        face.trait([groupes.xy(coin * v), groupes.xy(coin * (v + z))], FIN)
        face.point(groupes.xy(coin * v))
        face.texte(groupes.xy(coin * (v - 12 / face.echelle)), nom)
    face.croix((0, 0), v + z)
    face.cote_h((-v, -v), (v, -v), scene.etiquette("c"), -z * face.echelle - 34)
    face.titre("Vue en bout", 318)


def _morceau(dessin: Dessin, gauche: float, droite: float, y: float) -> None:
    """Ce qui est à droite d’une coupure, et ce qui le retient."""
    page = dessin.page
    page.piece(rectangle(gauche, y - 13, droite + 12, y + 13))
    page.force((droite, y - 13), -90, "F", 42, pousse=True)
    page.force((gauche - 7, y + 21), 90, "T", 46)
    page.couple((gauche, y), "M_f", 125, 235, 44)
    page.point((gauche, y), "G", 0)
    dessin.repere((50, y + 13))


def _coupee(dessin: Dessin) -> None:
    page, mur, coupure, bout = dessin.page, 140, 300, 540
    bati(page, (mur, 115), (mur, 45))
    page.piece(rectangle(mur, 67, bout + 12, 93))
    page.force((bout, 67), -90, "F", 42, pousse=True)
    page.trait([(coupure, 55), (coupure, 105)], FANTOME)
    page.texte((coupure, 55), "coupure", 90)
    page.cote_h((mur, 115), (coupure, 115), "x", -30)
    page.cote_h((coupure, 115), (bout, 93), "L − x", -30)
    _morceau(dessin, coupure, bout, 250)
    page.texte((420, 310), "Le morceau de droite, isolé", couleur=GRIS)


def _diagrammes(dessin: Dessin, scene: Scene) -> None:
    page, gauche, droite = dessin.page, 200, 500
    _morceau(dessin, gauche, droite, 71)
    page.texte((350, 40), "la barre isolée", couleur=GRIS)
    diagrammes: tuple[tuple[str, Boite, float, str], ...] = (
        ("T", (gauche, 140, droite, 185), 1, "T = F"),
        ("M_f", (gauche, 240, droite, 305), 0, "M_f = F (L − x)"),
    )
    for nom, zone, fin, loi in diagrammes:
        valeur = scene.etiquette("F" if fin else nom).partition(" ")[2].removeprefix("= ")
        vue = dessin.graphe((0, 0, 1, 1), zone, ("x", nom), {1: "L"}, {})
        vue.piece([(0, 0), (0, 1), (1, fin), (1, 0)], groupes.DIAGRAMME, trait=TRACE)
        vue.texte((0, 0.8), valeur, 180, ROUGE)
        vue.texte((0.5, (1 + fin) / 2), loi, 90 if fin else 45, ROUGE)
    page.texte((320, 344), "Effort tranchant et moment fléchissant, en valeur absolue", couleur=GRIS)


def _gorges(dessin: Dessin, scene: Scene) -> None:
    v, a = scene["c"] / 2, scene["a"]
    h = v + a / 2
    gorges, fleches = dessin.vues(*(((-h, -h, h, h), (x, 60, x + 180, 240)) for x in (80, 390)))
    for i in range(4):
        gorges.surface("cisaillement", tourne(rectangle(-v, v - a / 2, v, h), -90 * i), None)
        gorges.pastille("cisaillement", tourne([(-v / 2, v + a / 4)], -90 * i)[0], i + 1, 90 - 90 * i)
    gorges.piece(rectangle(-v, -v, v, v), None, trait=FANTOME, calque=AXES)
    gorges.cote_h((-v, -h), (v, -h), "c", -42)
    gorges.cote_v((v, v - a / 2), (v, h), "a", a / 2 * gorges.echelle + 30)
    fleches.piece(rectangle(-v, -v, v, v), None, trait=FIN)
    groupes.vecteurs(fleches, _cotes(v), lambda _: (-1j, 0), 18)
    fleches.texte((0, 0), "τ", couleur=ROUGE)
    dessin.note((170, 314), "Les quatre gorges, mises à plat")
    dessin.note((480, 314), "Le cisaillement, supposé uniforme")
    dessin.legendes["cisaillement"] = "Gorge des cordons"


def _integrale(dessin: Dessin) -> None:
    vue = dessin.vue((-1, -1, 1, 1), (110, 80, 310, 280))
    vue.piece(rectangle(-1, -1, 1, 1), None, trait=Trait(ENCRE, 2.4))
    for nom, coin in _coins(1).items():
        vue.texte(groupes.xy(coin), nom, degrees(phase(coin)))
    vue.axe((-1.9, 0), (3.4, 0))
    vue.texte((-1.55, 0), "axe neutre", -90)
    vue.point((0, 0), "G", -45)
    vue.tranche("cisaillement", [(-0.55, 1), (-0.37, 1)], epaisseur=9)
    vue.renvoi((-0.46, 1), "dl compte pour (c/2)² dl", 60, 40)
    vue.tranche("cisaillement", [(1, 0.51), (1, 0.69)], epaisseur=9)
    vue.renvoi((1, 0.6), "dy compte\npour y² dy", 180, 30)
    vue.cote_v((1, 0), (1, 0.6), "y", 30)
    _droite(dessin.vue((-1, -1, 1, 1), (400, 80, 600, 280)), 0.8)
    vue.cote_v((-1, 0), (-1, 1), "c/2", -40)
    dessin.legendes["cisaillement"] = "Un petit morceau de cordon"


def _droite(vue: Vue, pente: float) -> None:
    """La contrainte normale, proportionnelle à la distance à l’axe neutre."""
    vue.piece([(0, 1), (pente, 1), (-pente, -1), (0, -1)], groupes.DIAGRAMME, trait=Trait(ROUGE, 1))
    for y in (-1, -0.75, -0.5, -0.25, 0.25, 0.5, 0.75, 1):
        vue.fleche((0, y), (pente * y, y), "", ROUGE, 1.2)
    vue.trait([(0, -1), (0, 1)], Trait(ENCRE, 2.4))
    vue.trait([(-pente, -1), (pente, 1)], Trait(ROUGE, 2.4))
    vue.texte((0.45 * pente, 0.45), "σ = k·y", -20, ROUGE)


def _facette(dessin: Dessin) -> None:
    page, centre, bout = dessin.page, (200, 130), (480, 230)
    page.tranche("cisaillement", [(200, 85), (200, 175)], epaisseur=12)
    page.trait([(480, 130), bout, (200, 230)], FANTOME)
    for pointe, nom, vers in ((480, 130), "σ", 90), ((200, 230), "τ", 180), (bout, "τ_max", 0):
        page.fleche(centre, pointe, "", ROUGE, 2.8 if pointe == bout else 1.6)
        page.texte(pointe, nom, vers, ROUGE)
    dessin.repere((50, 84))
    page.texte((320, 300), "Une seule facette de AB, vue de côté ; flèches sans échelle", couleur=GRIS)
    dessin.legendes["cisaillement"] = "La facette, vue par la tranche"


def _resultante(dessin: Dessin, scene: Scene) -> None:
    vue, cotes = dessin.vue((-1, -1, 1, 1), (410, 110, 540, 240)), _cotes(1)
    groupes.gorges(vue, cotes, 4)
    texte = scene.etiquette("tau_max")
    groupes.diagramme(vue, cotes, lambda p: (scene["tau"], scene["sigma"] * p.imag), 0, 48, 1j, texte)
    for nom, coin in _coins(0.74).items():
        vue.texte(groupes.xy(coin), nom)
    dessin.note((475, 318), "La résultante, le long des cordons")
