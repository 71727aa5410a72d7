"""Une console plane, boulonnée ou soudée sur un poteau, chargée dans son plan."""

from cmath import phase, rect
from math import degrees, radians

from cisaille.dessin import Boite, Dessin, Scene, Vue
from cisaille.dessin.formes import Cercle, interruption, rectangle, tourne
from cisaille.dessin.style import ACIER, BLANC, CACHE, FANTOME, FIN, METAL
from cisaille.figures import groupes
from cisaille.figures.groupes import FLECHES, Parts, xy
from cisaille.figures.organes import tete

PINCE = 32
"""L’énoncé ne la donne pas : en millimètres, elle loge le plus gros boulon du curseur."""

ALT = {
    "enonce": "Une console fixée sur un poteau par {fixation} porte une force verticale F, à la distance L de l’assemblage.",
    "isole": "La force F au bout de la console équivaut à la même force au centre G de l’assemblage, plus un moment.",
    "parts": "La part directe est partout la même, vers le bas. La part du moment tourne autour de G. Leur somme est la "
    "plus grande aux deux coins situés du côté de la charge.",
    "composition": "Au coin supérieur droit, la part du moment, perpendiculaire au rayon, fait l’angle θ avec la part "
    "directe. La résultante est la diagonale de leur parallélogramme.",
    "explorer": "La console et ses {fixation}, avec les efforts qu’ils subissent.",
}


def console(scene: Scene) -> Dessin:
    fixation = "deux cordons horizontaux" if _soudee(scene) else "quatre boulons en rectangle"
    ruine = scene.ruine("cisaillement")
    alt = ALT[scene.vue].format(fixation=fixation)
    dessin = Dessin(alt + " Ils ont cédé, et elle a pivoté." * bool(ruine))
    if scene.vue == "enonce":
        _ensemble(dessin, (130, 50, 520, 275), scene)
    elif scene.vue == "isole":
        _reduction(dessin, scene)
    elif scene.vue == "composition":
        _composition(dessin, scene)
    elif scene.vue == "parts":
        for x, nom in zip((50, 260, 470), FLECHES, strict=True):
            _efforts(dessin, (x, 95, x + 115, 225), scene, [nom], 56)
            dessin.page.texte((x + 58, 306), nom, couleur=FLECHES[nom][0])
        for x, signe in ((212, "+"), (422, "=")):
            dessin.page.texte((x, 306), signe)
    else:
        _ensemble(dessin, (20, 55, 290, 265), scene)
        _efforts(dessin, (410, 100, 555, 225), scene, list(FLECHES), 62)
        dessin.note((160, 294), "Ce qu’on risque : elle pivote" if ruine else "La console")
        pire = scene.etiquette(_noms(scene)[2])
        dessin.page.texte((482, 22), f"Au plus : {pire}", couleur=FLECHES["résultante"][0])
        groupes.legende(dessin, 318)
    return dessin


def _soudee(scene: Scene) -> bool:
    return "a" in scene.valeurs


def _noms(scene: Scene) -> tuple[str, str, str]:
    """La part directe, la part du moment et leur résultante, en un coin."""
    return ("tau_d", "tau_t", "tau_max") if _soudee(scene) else ("F_d", "F_m", "R")


def _coins(scene: Scene) -> list[complex]:
    return [complex(i * scene["b"], j * scene["h"]) / 2 for i, j in ((-1, 1), (1, 1), (1, -1), (-1, -1))]


def _plaque(scene: Scene) -> tuple[list[tuple[float, float]], float]:
    """Le contour de la console, et la pince qu’elle laisse autour des boulons."""
    pince = 0 if _soudee(scene) else PINCE
    x, y, bout = scene["b"] / 2 + pince, scene["h"] / 2 + pince, 1.06 * scene["e"]
    return [(-x, y), (bout, y), (bout, 0.4 * y), (x, -y), (-x, -y)], pince


def _ensemble(dessin: Dessin, zone: Boite, scene: Scene) -> None:
    (contour, pince), ruine, coins = _plaque(scene), scene.ruine("cisaillement"), _coins(scene)
    (gauche, haut), bout = contour[0], contour[1][0]
    z = 1.414 * scene["a"] if _soudee(scene) else 0
    poteau, cime = (gauche - 20, -gauche), haut + z + 22
    vue = dessin.vue((poteau[0], -cime, bout, cime), zone)
    bords = [interruption((poteau[i], y), (poteau[1 - i], y)) for i, y in ((0, cime), (1, -cime))]
    vue.piece(bords[0] + bords[1], BLANC)
    rotation = -7 * ruine
    vue.piece(tourne(contour, rotation))
    vue.trait([(poteau[1], -haut), (poteau[1], haut)], CACHE)
    if _soudee(scene):
        for sens in (1, -1):
            vue.piece(rectangle(gauche, sens * haut, -gauche, sens * (haut + z)), METAL)
    for i, coin in enumerate(() if _soudee(scene) else coins, 1):
        if ruine:
            vue.surface("cisaillement", Cercle(xy(coin), scene["d"] / 2))
        # Dans l’énoncé, les têtes ne doivent pas trahir le diamètre cherché.
        d = 12 if scene.vue == "enonce" else scene["d"]
        tete(vue, "boulon", xy(coin * rect(1, radians(2 * rotation))), d)
        if scene.vue == "enonce":
            vue.texte(xy(coin * (1 - 13 / abs(coin))), str(i), degrees(phase(-coin)))
    vue.force(tourne([(scene["e"], haut)], rotation)[0], -90, scene.etiquette("F"), 44, pousse=True)
    if scene.vue != "enonce":
        return
    a, b, c, d_ = map(xy, coins)
    dessous = -(cime - scene["h"] / 2) * vue.echelle - 34
    vue.cote_h(d_, c, scene.etiquette("b"), dessous)
    vue.cote_h(c, (scene["e"], haut), scene.etiquette("L"), dessous)
    vue.cote_v(a, d_, scene.etiquette("h"), -(pince + 20) * vue.echelle - 16)
    vue.renvoi((poteau[0] + 10, cime - 14), "poteau", 150, 34)
    if _soudee(scene):
        vue.renvoi((b[0] - 8, haut + z / 2), f"gorge {scene.etiquette('a')}", 60, 44)
    else:
        vue.renvoi((b[0] + pince + 10, haut - 8), "console", 60, 44)


def _reduction(dessin: Dessin, scene: Scene) -> None:
    (contour, _), e = _plaque(scene), scene["e"]
    (gauche, haut), bout = contour[0], contour[1][0]
    reelle, reduite = dessin.vues(*(((gauche, -haut, bout, haut), (x, 90, x + 270, 250)) for x in (20, 350)))
    for vue in (reelle, reduite):
        vue.piece(contour)
        _attaches(vue, scene)
    dessin.repere((34, 56))
    reelle.force((e, haut), -90, "F", pousse=True)
    reelle.point((0, 0), "G", 90)
    reelle.cote_h((0, 0), (e, haut), "e = L + b/2", -haut * reelle.echelle - 24)
    groupes.moment(reduite, 0, -1, 18)
    reduite.force((0, 0), -90, "F", haut * reduite.echelle + 36)
    for x, texte in ((155, "La force, là où elle agit…"), (485, "…vaut une force et un moment en G")):
        dessin.note((x - 10, 316), texte)


def _attaches(vue: Vue, scene: Scene) -> None:
    coins = _coins(scene)
    if _soudee(scene):
        groupes.gorges(vue, [(coins[0], coins[1]), (coins[2], coins[3])], 5)
        return
    for coin in coins:
        vue.piece(Cercle(xy(coin), 5 / vue.echelle), ACIER, trait=FIN)


def _parts(scene: Scene, point: complex) -> Parts:
    """La console tourne dans le sens horaire."""
    directe, moment, _ = _noms(scene)
    return Parts(point, -1j * scene[directe], -1j * scene[moment] * point / scene["r"])


def _efforts(dessin: Dessin, zone: Boite, scene: Scene, montrees: list[str], longueur: float) -> None:
    points = _coins(scene)
    vue = dessin.vue(groupes.cadre(points), zone)
    _attaches(vue, scene)
    vue.point((0, 0), "G", 180)
    if montrees == ["part du moment"]:
        for coin in points:
            vue.trait([(0, 0), xy(coin)], FANTOME)
    if _soudee(scene):
        points += [1j * coin.imag for coin in points[1:3]]
    else:
        for i, coin in enumerate(points, 1):
            vue.texte(vue.decale(xy(coin), -4, 4), str(i), 135)
    groupes.parts(vue, [_parts(scene, point) for point in points], longueur, montrees)


def _composition(dessin: Dessin, scene: Scene) -> None:
    coin, theta = _coins(scene)[1], degrees(scene["theta"])
    vue = dessin.vue((0, 0, *xy(coin)), (130, 70, 330, 260))
    vue.trait([(0, 0), (coin.real, 0), xy(coin)], FANTOME)
    vue.trait([(0, 0), xy(coin)], FIN)
    vue.point((0, 0), "G", 180)
    for milieu, texte, vers in ((coin / 2, "r", 135), (coin.real / 2, "b/2", -90)):
        vue.texte(xy(milieu), texte, vers)
    vue.angle((0, 0), 0, theta, "θ", 44)
    _, directe, moment = _parts(scene, coin)
    k = 260 / vue.echelle / abs(directe + moment)
    vecteurs = directe, moment, directe + moment
    for nom, vecteur, style in zip(_noms(scene), vecteurs, FLECHES.values(), strict=True):
        vue.fleche(xy(coin), xy(coin + k * vecteur), scene.etiquette(nom).split()[0], *style)
    vue.trait([xy(coin + k * v) for v in (directe, directe + moment, moment)], CACHE)
    vue.angle(xy(coin), -90, theta - 90, "θ", 100)
    vue.point(xy(coin), "coin du haut, côté charge", 20)
