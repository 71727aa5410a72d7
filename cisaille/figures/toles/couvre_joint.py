"""Deux tôles bout à bout sous un seul couvre-joint, rivées sur deux files."""

from dataclasses import replace
from math import ceil

from cisaille.dessin import Dessin, Scene
from cisaille.dessin.cotes import cote_h, cote_v
from cisaille.dessin.efforts import force
from cisaille.dessin.formes import Point, rectangle
from cisaille.dessin.style import CACHE
from cisaille.dessin.vue import Vue
from cisaille.figures import de_face
from cisaille.figures.organes import fixation, tete
from cisaille.figures.toles.assemblage import superposer
from cisaille.figures.toles.coupe import coupe
from cisaille.figures.toles.tole import Tole, dessus, risques, ruinee

JEU, MAXIMUM = 1.5, 20
ALT = {
    "enonce": "Deux tôles de largeur b et d’épaisseur e, bout à bout sous un couvre-joint, sont tirées par deux "
    "forces F opposées. Les rivets, de diamètre d, restent à placer. Coupe et vue de dessus.",
    "isole": "La tôle de gauche, isolée : F est équilibrée par un effort tranchant T dans chacun de ses rivets.",
    "cisaillement": "Les {n} rivets de la tôle de gauche sont cisaillés une fois chacun, sous le couvre-joint.",
    "disposition": "Les {n} rivets de la tôle de gauche sur deux files, au pas de 3d, à 1,5d du bout de la tôle "
    "et à la distance a de ses bords.",
    "traction": "La tôle coupée par sa première rangée de trous : il reste trois bandes de matière.",
    "explorer": "La tôle de gauche et ses {n} rivets, avec leurs sections cisaillées et la section nette.",
}


def couvre_joint(scene: Scene) -> Dessin:
    b, d, e = scene["b"], scene["d"], scene["e"]
    # L’énoncé ne doit rien dire du nombre de rivets, pas même par la longueur du couvre-joint.
    n = 5 if scene.vue == "enonce" else min(max(round(scene["n"]), 2), MAXIMUM)
    dessin = Dessin(f"{ALT[scene.vue].format(n=n)} {risques(scene)}".strip())
    if scene.vue != "enonce" and scene["n"] > MAXIMUM:
        dessin.page.texte((320, 12), f"Seuls {MAXIMUM} rivets par tôle sont dessinés")
    axes = [-JEU - (3 * i + 1.5) * d for i in reversed(range(ceil(n / 2)))]
    # Un rivet sans vis-à-vis se met dans l’axe, au bout de la tôle : la première rangée reste pleine.
    trous = [(x, y * d) for i, x in enumerate(axes) for y in ((1.5, -1.5) if 2 * i + 1 < n else (0,))]
    demi = 1.5 * d - axes[0]
    bout = demi + 2.5 * d
    tole = ruinee(Tole((-bout, -JEU), (-b / 2, b / 2), -1), scene, d)
    if scene.vue == "disposition":
        _disposition(dessin.vue((-bout, -b / 2, 0, b / 2), (110, 56, 500, 292)), scene, tole, trous)
        return dessin
    if scene.vue == "traction":
        haut = dessin.vue((-bout, -b / 2, 0, b / 2), (120, 20, 520, 170))
        dessus(haut, tole, trous, d, ("traction",))
        force(haut, tole.bout, 180, "F")
        cote_v(haut, (-JEU, -b / 2), (-JEU, b / 2), scene.etiquette("b"))
        haut.titre("La tôle de gauche, vue de dessus")
        nette = de_face.section_nette(dessin, scene, (-1.5 * d, 1.5 * d), (130, 240, 480, 292))
        nette.titre("Sa section par la première rangée, agrandie")
        return dessin

    haut, bas = superposer(dessin, (-bout - d, bout + d), (-e - 0.6 * d, e + 0.6 * d), b)
    toles = [replace(tole, y=(-e, 0)), Tole((JEU, bout), (-e, 0), +1), Tole((-demi, demi), (0, e), +1, False)]
    rives = [] if scene.vue == "enonce" else [*axes, *(-x for x in axes)]
    coupe(haut, toles, rives, d, "rivet", axes if scene.montre("cisaillement") else (), numeros=False)
    force(haut, toles[0].bout, 180, "F")
    force(haut, toles[1].bout, 0, scene.etiquette("F"))
    haut.titre(risques(scene) or ("Coupe par les rivets" if rives else "Coupe, avant perçage"))
    force(bas, tole.bout, 180, "F")
    if scene.vue == "enonce":
        _enonce(haut, bas, scene, demi, bout)
    elif scene.vue == "isole":
        dessus(bas, tole, trous, d)
        for trou in trous:
            force(bas, trou, 0, "T", min(40, 2.2 * d * bas.echelle))
        bas.titre("La tôle de gauche, isolée avec ses tronçons de rivets")
    else:
        marques = [mode for mode in ("cisaillement", "traction") if scene.montre(mode)]
        dessus(bas, tole, trous, d, marques, numeros=scene.vue == "cisaillement")
        droite = Tole((JEU, bout), tole.y, +1)
        dessus(bas, droite, [(-x, y) for x, y in trous], d)
        force(bas, droite.bout, 0, "F")
        bas.titre(f"Vue de dessus, couvre-joint ôté : {n} rivets par tôle")
    return dessin


def _enonce(haut: Vue, bas: Vue, scene: Scene, demi: float, bout: float) -> None:
    b, d, e = scene["b"] / 2, scene["d"], scene["e"]
    x = -demi - 1.3 * d
    cote_v(haut, (x, -e), (x, 0), scene.etiquette("e"), 0)
    haut.renvoi((demi / 3, e / 2), "couvre-joint", 50, 20)
    droite = Tole((JEU, bout), (-b, b), +1)
    for tole in (Tole((-bout, -JEU), (-b, b), -1), droite):
        dessus(bas, tole, [], d)
    force(bas, droite.bout, 0, "F")
    bas.piece(rectangle(-demi, -b, demi, b))
    for x in (-JEU, JEU):
        bas.trait([(x, -b), (x, b)], CACHE)
    bas.texte((demi / 2, 0), "rivets\nà placer")
    cote_v(bas, (-0.9 * demi, -b), (-0.9 * demi, b), scene.etiquette("b"), 0)
    bas.titre("Vue de dessus")
    rivet = Vue(haut.feuille, haut.zone, 56 + 290j, haut.echelle, haut.echelle)
    fixation(rivet, "rivet", 0, d, [(-e, e, 0)])
    rivet.renvoi((0, 0), scene.etiquette("d"), -60, 36)


def _disposition(vue: Vue, scene: Scene, tole: Tole, trous: list[Point]) -> None:
    b, d = scene["b"] / 2, scene["d"]
    dessus(vue, tole, [], d)
    force(vue, tole.bout, 180, "F")
    for trou in trous:
        tete(vue, "rivet", trou, d)
    premier, dernier = trous[0][0], trous[-1][0]
    for y in (-1.5 * d, 1.5 * d):
        vue.axe((premier, y), (-JEU, y), 0)
    axes = sorted({x for x, _ in trous})
    for x in axes:
        vue.axe((x, -1.5 * d), (x, b), 0)
    for x in axes[:-1]:
        cote_h(vue, (x, b), (x + 3 * d, b), "3d")
    cote_h(vue, (dernier, b), (-JEU, b), "1,5d")
    for y0, y1, texte in ((1.5 * d, b, scene.etiquette("a")), (-1.5 * d, 1.5 * d, "3d"), (-b, -1.5 * d, "a")):
        cote_v(vue, (-JEU, y0), (-JEU, y1), texte)
    vue.titre("Les rivets de la tôle de gauche ; celle de droite est symétrique")
