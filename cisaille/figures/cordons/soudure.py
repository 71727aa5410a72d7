"""Un plat soudé à clin sur un gousset, par des cordons d’angle parallèles à l’effort."""

from math import sqrt

from cisaille.dessin import Boite, Dessin, Scene, Vue
from cisaille.dessin.formes import rectangle
from cisaille.dessin.style import BLANC, CACHE, FANTOME, METAL
from cisaille.figures import de_face
from cisaille.figures.organes import interrompue

DESSINES = 4
"""Deux cordons par plat, et un plat sur chaque face du gousset."""

ALT = {
    "enonce": "Un plat tiré par une force F est soudé sur un gousset par deux cordons d’angle AB et CD, de longueur L, "
    "parallèles à la force. Une coupe montre leur gorge a.",
    "gorge": "Un cordon d’angle en coupe : un triangle rectangle isocèle de côté z. Sa gorge a va de la racine au "
    "milieu de la face libre. Pour le calcul, on la couche à plat, centrée sur la ligne du cordon.",
    "isole": "Le plat isolé, coupé dans la gorge de ses cordons : la force F est équilibrée par un effort tranchant T "
    "le long de chaque cordon.",
    "cisaillement": "Le plat soudé et ses cordons. Chaque cordon est cisaillé dans sa gorge, un rectangle de "
    "côtés a et L. Ces rectangles sont numérotés.",
}


def cordons(scene: Scene) -> Dessin:
    ruine = scene.ruine("cisaillement")
    dessin = Dessin(ALT.get(scene.vue, ALT["cisaillement"]) + " Ils sont montrés rompus." * bool(ruine))
    if scene.vue == "gorge":
        _gorge(dessin)
        return dessin
    n, longueur = min(round(scene["n"]), DESSINES), 100.0
    a = min(max(scene["a"] / scene["L"], 0.015), 0.4) * longueur
    # L’énoncé ne donne pas le plat : sa demi-largeur suit les cordons.
    z, b = a * sqrt(2), max(0.3 * longueur, 1.5 * a)
    if scene.vue == "isole":
        _plat_isole(dessin, longueur, z, b)
        return dessin

    marque = scene.montre("cisaillement")
    bas = 186 if marque else 290
    if scene.vue == "cisaillement":
        _coupe(dessin, (170, 50, 470, bas), scene, n, z, b)
    else:
        _dessus(dessin, (20, 40, 310, bas), scene, min(n, 2), longueur, z, b)
        _coupe(dessin, (430, 60, 600, bas) if marque else (400, 60, 625, bas), scene, n, z, b)
    if marque:
        vue = de_face.rectangles(dessin, "cisaillement", n, longueur, a, "La", (70, 250, 530, 284))
        titre = "La gorge, de face" if n == 1 else f"Les {n} gorges, de face"
        titre += f" ({round(scene['n'])} cordons en tout)" * (scene["n"] > DESSINES)
        titre += ", hors d’échelle" * (not 0.015 <= scene["a"] / scene["L"] <= 0.4)
        vue.titre(titre, 314)
        dessin.legendes["cisaillement"] = "Gorge cisaillée"
    return dessin


def _plat(vue: Vue, gauche: float, droite: float, b: float) -> None:
    interrompue(vue, [(droite, b), (gauche, b), (gauche, -b), (droite, -b)])


def _dessus(dessin: Dessin, zone: Boite, scene: Scene, n: int, longueur: float, z: float, b: float) -> None:
    h, bord, bout = b + z + 14, longueur + 18, longueur + 50
    vue, glissement = dessin.vue((-36, -h, bout + 16, h), zone), 16 * scene.ruine("cisaillement")
    interrompue(vue, [(-30, -h), (bord, -h), (bord, h), (-30, h)], BLANC)
    _plat(vue, glissement, bout + glissement, b)
    vue.trait([(bord, -b), (bord, b)], CACHE)
    for sens, noms in zip((1, -1)[:n], ("AB", "CD"), strict=False):
        pied, milieu, rive = sens * (b + z), sens * (b + z / 2), sens * b
        if glissement:
            vue.piece(rectangle(0, milieu, longueur, pied), METAL)
            vue.piece(rectangle(glissement, rive, longueur + glissement, milieu), METAL)
        else:
            vue.piece(rectangle(0, rive, longueur, pied), METAL)
        if scene.montre("cisaillement"):
            vue.tranche("cisaillement", [(0, milieu), (longueur, milieu)], epaisseur=4)
        else:
            for x, nom, vers in ((0, noms[0], 135), (longueur, noms[1], 45)):
                vue.point((x, rive), nom, sens * vers)
            vue.texte((longueur / 2, 0), "plat" * (sens > 0))
    vue.cote_h((0, b + z), (longueur, b + z), scene.etiquette("L"), 14 * vue.echelle + 10)
    vue.force((bout + glissement, 0), 0, scene.etiquette("F"), 46)
    if scene.vue == "enonce":
        vue.texte((longueur / 2, 7 - h), "gousset")
    vue.titre("Ce qu’on risque : cordons rompus" if glissement else "Vue de dessus")


def _coupe(dessin: Dessin, zone: Boite, scene: Scene, n: int, z: float, b: float) -> None:
    e, h = max(1.15 * z, 8), b + z + 10
    vue = dessin.vue((-h, -2 * e if n > 2 else -e, h, e), zone)
    vue.piece(rectangle(-h, -e, h, 0), "/")
    for i, (sens, haut) in enumerate(((1, 1), (-1, 1), (1, -1), (-1, -1))[:n]):
        x, y = sens * b, 0 if haut > 0 else -e
        if sens > 0:
            vue.piece(rectangle(-b, y, b, y + haut * e), "\\")
        vue.piece([(x, y), (x + sens * z, y), (x, y + haut * z)], METAL)
        if scene.montre("cisaillement"):
            gorge = [(x, y), (x + sens * z / 2, y + haut * z / 2)]
            vue.tranche("cisaillement", gorge, i + 1, haut * (90 - 25 * sens), 4)
    if scene.vue == "enonce":
        vue.cote((b, 0), (b + z / 2, z / 2), "", 0)
        vue.renvoi((b + z / 4, z / 4), f"gorge {scene.etiquette('a')}", 100, 56)
    vue.titre("Coupe des cordons" if scene.vue == "enonce" else f"Coupe, {scene.etiquette('a')}")


def _plat_isole(dessin: Dessin, longueur: float, z: float, b: float) -> None:
    bout = longueur + 50
    vue = dessin.vue((0, -b - z, bout, b + z), (110, 70, 490, 260))
    _plat(vue, 0, bout, b)
    for sens in (1, -1):
        y = sens * (b + z / 2)
        vue.piece(rectangle(0, sens * b, longueur, y), METAL)
        vue.force(vue.decale((0.7 * longueur, y), dy=9 * sens), 180, "T = F/2", 50)
    vue.force((bout, 0), 0, "F", 100)
    dessin.repere()
    vue.titre("Le plat isolé, avec la moitié de chaque cordon", 325)


def _angle(vue: Vue) -> None:
    vue.piece(rectangle(-9, -5, 16, 0), "/")
    vue.piece(rectangle(-9, 0, 0, 13), "\\")


def _gorge(dessin: Dessin) -> None:
    reel, modele = dessin.vues(*(((-9, -5, 16, 13), (x, 50, x + 260, 290)) for x in (30, 350)))
    a = 10 / sqrt(2)
    _angle(reel)
    reel.piece([(0, 0), (10, 0), (0, 10)], METAL)
    reel.tranche("cisaillement", [(0, 0), (5, 5)])
    reel.renvoi((4, 4), "gorge a", 30, 46)
    reel.renvoi((0, 0), "racine", -125, 80)
    reel.cote_h((0, 0), (10, 0), "côté z", -5 * reel.echelle - 24)
    reel.texte((4, 15), "a = z/√2 ≈ 0,707 z")
    reel.titre("Le cordon réel, en coupe")
    _angle(modele)
    modele.trait([(10, 0), (0, 10)], FANTOME)
    modele.tranche("cisaillement", [(-a / 2, 0), (a / 2, 0)])
    modele.axe((0, -5), (0, 13))
    modele.cote_h((-a / 2, 0), (a / 2, 0), "a", -5 * modele.echelle - 24)
    modele.titre("Le modèle : la gorge mise à plat")
    dessin.legendes["cisaillement"] = "Gorge, vue par la tranche"
