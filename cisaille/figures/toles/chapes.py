"""Une tige articulée dans une chape par un axe."""

from cisaille.dessin import Dessin, Scene
from cisaille.dessin.cotes import cote_h, diametre
from cisaille.dessin.efforts import force
from cisaille.dessin.formes import Cercle, arc, deplace, interruption, rectangle
from cisaille.dessin.style import ACIER, CACHE, CLAIR, FIN
from cisaille.dessin.surfaces import surface, tranche
from cisaille.dessin.vue import Vue
from cisaille.figures.organes import fixation, tete
from cisaille.figures.toles.coupe import coupe
from cisaille.figures.toles.tole import Tole

ALT = {
    "enonce": "Une tige est prise entre les deux joues d’une chape, et un axe de diamètre d traverse le tout. "
    "Deux forces F opposées tirent sur la tige et sur la chape. Coupe et vue de dessus.",
    "isole": "L’axe isolé : la tige le pousse vers la gauche avec F, chaque joue vers la droite avec F/2. "
    "Son tronçon central est retenu par deux efforts tranchants T.",
    "cisaillement": "L’axe est cisaillé dans deux plans, de part et d’autre de la tige : deux disques de "
    "diamètre d, numérotés.",
}


def articulation(scene: Scene) -> Dessin:
    d, ruine = scene["d"], scene.ruine("cisaillement")
    dessin = Dessin(ALT.get(scene.vue, ALT["cisaillement"]) + " Il est montré tranché." * bool(ruine))
    # L’énoncé ne donne que l’axe : les autres cotes lui sont assorties, en multiples de k.
    k = 4 + 0.7 * d
    if scene.vue == "isole":
        _axe_isole(dessin, d, k)
        return dessin
    haut, bas = dessin.vues(
        ((-4.6 * k, -1.8 * k, 4.6 * k, 1.8 * k), (90, 30, 550, 176)),
        ((-4.6 * k, -1.15 * k, 4.6 * k, 1.15 * k), (90, 208, 550, 306)),
    )
    tige = Tole((-4.2 * k, 1.1 * k), (-0.6 * k, 0.6 * k), -1, glissement=0.55 * d * ruine, fond="\\")
    joues = [
        Tole((-1.1 * k, 1.6 * k), (a * k, b * k), +1, False, fond="/")
        for a, b in ((0.6, 1.25), (-1.25, -0.6))
    ]
    coupe(haut, [tige, *joues], [0], d, "goupille", [0] if scene.montre("cisaillement") else [])
    _corps_de_chape(haut, d, k)
    force(haut, tige.bout, 180, "F")
    force(haut, (4.2 * k, 0), 0, scene.etiquette("F"))
    haut.titre("L’axe cède dans ses deux plans" if ruine else "Coupe par l’axe")
    if scene.vue == "enonce":
        y = 1.25 * k + 0.4 * d
        cote_h(haut, (-d / 2, y), (d / 2, y), scene.etiquette("d"), 14)
        haut.renvoi((-3.2 * k, 0.3 * k), "tige", 110, 36)
        haut.renvoi((1.9 * k, -0.9 * k), "chape", -25, 40)
        haut.renvoi((-d / 4, -1.25 * k - 0.2 * d), "axe", 190, 60)
        _dessus(bas, d, k)
    else:
        for i, x in enumerate((-k, k), 1):
            surface(bas, "cisaillement", Cercle((x, 0), d / 2), i, 150)
        diametre(bas, (k, 0), d, scene.etiquette("d"), 25)
        bas.titre("Les deux sections cisaillées, de face")
    return dessin


def _corps_de_chape(vue: Vue, d: float, k: float) -> None:
    """À droite de l’axe, les deux joues et la queue ne font qu’une pièce."""
    profil = [
        (x * k, y * k)
        for x, y in ((1.6, 0.6), (d / 2 / k, 0.6), (d / 2 / k, 1.25), (2, 1.25), (2.7, 0.55), (4.2, 0.55))
    ]
    contour = [(x, -y) for x, y in reversed(profil)] + profil
    vue.piece(contour + interruption(contour[-1], contour[0]), "/", trait=FIN)
    vue.trait(contour)


def _dessus(vue: Vue, d: float, k: float) -> None:
    for sens in (-1, 1):
        queue = [(1.1, 1.1), (2, 1.1), (2.7, 0.55)] if sens > 0 else [(0, 1.1), (1.9, 0.55)]
        bord = [(sens * x * k, y * k) for x, y in (*queue, (4.2, 0.55))]
        nez = arc((0, 0), 1.1 * k, 90, 90 + 180 * sens)
        contour = bord[::-1] + nez + [(x, -y) for x, y in bord]
        vue.piece(contour + interruption(contour[-1], contour[0]), CLAIR, trait=FIN)
        vue.trait(contour)
        force(vue, (4.2 * k * sens, 0), 90 - 90 * sens, "F")
    vue.trait(arc((0, 0), 1.1 * k, -90, 90), CACHE)
    tete(vue, "goupille", (0, 0), d)
    vue.titre("Vue de dessus")


def _axe_isole(dessin: Dessin, d: float, k: float) -> None:
    cadre = (-2 * k, -1.8 * k, 2 * k, 1.8 * k)
    entier, milieu = dessin.vues((cadre, (30, 40, 310, 285)), (cadre, (330, 40, 610, 285)))
    fixation(entier, "goupille", 0, d, [(-1.25 * k, 1.25 * k, 0)])
    force(entier, (d / 2, 0), 180, "F (tige)", 90, pousse=True)
    troncon = rectangle(-d / 2, -0.6 * k, d / 2, 0.6 * k)
    milieu.piece(troncon, ACIER)
    milieu.axe((0, -0.6 * k), (0, 0.6 * k), 0)
    force(milieu, (d / 2, 0), 180, "F", 90, pousse=True)
    for cote in (1, -1):
        face = deplace([(-d / 2, 0), (d / 2, 0)], dy=0.6 * k * cote)
        force(entier, (-d / 2, 0.93 * k * cote), 0, "F/2 (joue)", 45, pousse=True)
        entier.trait(face, CACHE)
        tranche(milieu, "cisaillement", face)
        force(milieu, milieu.decale((0, 0.6 * k * cote), -10, 12 * cote), 0, "T = F/2", 45)
    entier.titre("L’axe entier")
    milieu.titre("Son tronçon central")
