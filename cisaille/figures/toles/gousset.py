"""Un gousset riveté entre deux cornières."""

from cisaille.dessin import Dessin, Scene
from cisaille.dessin.cotes import cote_v
from cisaille.dessin.efforts import force, repere
from cisaille.dessin.formes import Cercle, Point, interruption, rectangle
from cisaille.dessin.style import ACIER, CACHE, CLAIR, FIN
from cisaille.dessin.surfaces import surface, tranche
from cisaille.dessin.vue import Vue
from cisaille.figures.organes import bati, fixation, tete

# L’énoncé ne donne que les rivets : ces cotes, en millimètres, logent le plus gros du curseur.
DEMI_GOUSSET, EPAISSEUR, AILE, HAUTEUR = 8.0, 10.0, 42.0, 84.0
COUPE, FACE = (14, 72, 234, 280), (256, 72, 626, 280)

ALT = {
    "enonce": "Un gousset, tiré vers le haut par V, est pris entre deux cornières fixées au sol. Une file de "
    "rivets de diamètre d, en nombre inconnu, traverse les trois pièces. Coupe et vue de face.",
    "isole": "Le gousset isolé avec ses tronçons de rivets : V est équilibré, sur chacune de ses deux faces, "
    "par un effort tranchant T par rivet.",
    "cisaillement": "Chaque rivet est cisaillé dans deux plans, un sur chaque face du gousset.",
    "file": "Le gousset est tenu par une file de {n} rivets, cisaillés chacun dans deux plans.",
}


def gousset(scene: Scene) -> Dessin:
    n, d, ruine = round(scene["n"]), scene["d"], scene.ruine("cisaillement")
    alt = ALT.get(scene.vue, ALT["file"]).format(n=n)
    dessin = Dessin(alt + " Ils sont montrés tranchés, le gousset ayant glissé." * bool(ruine))
    montee = 0.55 * d * ruine
    coupe = dessin.vue((-66, -AILE - 6, 66, HAUTEUR), COUPE)
    if scene.vue == "isole":
        _isole(coupe, d)
        repere(dessin, (34, 60))
    else:
        _coupe(coupe, scene, montee)
    if scene.vue == "cisaillement":
        face = dessin.vue((-45, -20, 45, 20), FACE)
        for i, x in enumerate((-18, 18), 1):
            surface(face, "cisaillement", Cercle((x, 0), d / 2), i, 90)
        face.titre("Les deux sections d’un rivet, de face, agrandies")
    else:
        _face(dessin, scene, montee)
    return dessin


def _plaque(vue: Vue, bas: Point, haut: Point, fond: str, pied: float | None = None) -> None:
    """Une plaque symétrique, interrompue en haut ; `pied` prolonge ses bords à la verticale."""
    bord = [haut, bas] + ([] if pied is None else [(bas[0], pied)])
    contour = bord + [(-x, y) for x, y in reversed(bord)]
    onde = interruption(contour[-1], contour[0])
    vue.piece(contour + [(x, haut[1] + (y - haut[1]) / 2) for x, y in onde], fond, trait=FIN)
    vue.trait(contour)


def _coupe(vue: Vue, scene: Scene, montee: float) -> None:
    d, g, dos = scene["d"], DEMI_GOUSSET, DEMI_GOUSSET + EPAISSEUR
    bati(vue, (-66, -AILE), (66, -AILE), 9)
    profil = [
        (g, AILE - 8),
        (dos, AILE - 8),
        (dos, EPAISSEUR - AILE),
        (62, EPAISSEUR - AILE),
        (62, -AILE),
        (g, -AILE),
    ]
    for cote in (1, -1):
        vue.piece([(cote * x, y) for x, y in profil], "\\\\")
    _plaque(vue, (g, 8 - AILE + montee), (g, HAUTEUR), "/")
    troncons = [(-dos, -g, 0), (-g, g, montee), (g, dos, 0)] if montee else [(-dos, dos, 0.0)]
    fixation(vue, "rivet", 0, d, troncons, 90)
    force(vue, (0, HAUTEUR), 90, scene.etiquette("V"))
    if scene.vue == "enonce":
        cote_v(vue, (dos, -d / 2), (dos, d / 2), scene.etiquette("d"), 0.6 * d * vue.echelle + 16)
        vue.renvoi((-g / 2, 66), "gousset", 160, 22)
        vue.renvoi((dos - 4, 28), "cornière", 60, 26)
    else:
        for i, cote in enumerate((-1, 1), 1):
            tranche(vue, "cisaillement", [(cote * g, -d / 2), (cote * g, d / 2)], i, 90 - 50 * cote, 6)
    vue.titre("Le risque : rivets tranchés" if montee else "Coupe par un rivet")


def _isole(vue: Vue, d: float) -> None:
    g = DEMI_GOUSSET
    _plaque(vue, (g, 8 - AILE), (g, HAUTEUR), "/")
    vue.piece(rectangle(-g, -d / 2, g, d / 2), ACIER)
    vue.axe((-g, 0), (g, 0), 0)
    force(vue, (0, HAUTEUR), 90, "V")
    for cote in (1, -1):
        force(vue, vue.decale((cote * g, 0), 7 * cote), -90, "n T", 25)
    vue.titre("Le gousset isolé, en coupe")


def _face(dessin: Dessin, scene: Scene, montee: float) -> None:
    """Tant que `n` est inconnu, la file est interrompue entre son premier et son dernier rivet."""
    d, isole = scene["d"], scene.vue == "isole"
    n, pas = None if scene.vue in ("enonce", "isole") else round(scene["n"]), 3 * d
    axes = [(i - (n - 1) / 2) * pas for i in range(n)] if n else [-80.0, 80.0]
    demi = axes[-1] + max(2 * d, 30)
    vue = dessin.vue((-demi - 20, -AILE - 6, demi + 20, HAUTEUR), FACE)
    _plaque(vue, (demi, AILE + montee), (0.4 * demi, HAUTEUR), CLAIR, 8 - AILE + montee)
    force(vue, (0, HAUTEUR), 90, "V")
    if not isole:
        bati(vue, (-demi - 20, -AILE), (demi + 20, -AILE), 9)
        vue.piece(rectangle(-demi - 12, -AILE, demi + 12, AILE - 8))
        vue.trait([(-demi - 12, EPAISSEUR - AILE), (demi + 12, EPAISSEUR - AILE)])
        for x in (-demi, demi):
            vue.trait([(x, AILE - 8), (x, 10 - AILE + montee)], CACHE)
    for x in axes:
        tete(vue, "goupille" if isole else "rivet", (x, 0), d)
        if isole:
            force(vue, (x, 0), -90, "2 T", 38)
    if n is None:
        vue.axe((axes[0] + d, 0), (-40, 0), 0)
        vue.axe((40, 0), (axes[1] - d, 0), 0)
        vue.texte((0, 0), "… n rivets …")
    vue.titre(
        f"Vue de face : {n} rivet{'s' * (n > 1)}, {scene.etiquette('d')}"
        if n
        else "Vue de face, file de rivets incomplète"
    )
