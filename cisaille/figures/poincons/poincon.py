"""Un poinçon, la tôle qu’il perce et la débouchure qui en tombe."""

from math import pi, sin

from cisaille.dessin import Dessin, Scene, Vue
from cisaille.dessin.formes import Cercle, Point, arc, rectangle, symetrique
from cisaille.dessin.style import ACIER, CLAIR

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


def poincon(scene: Scene) -> Dessin:
    rapport = scene["d"] / scene["e"] if scene.vue == "explorer" else 3.3
    dessine = min(max(rapport, 0.25), 20)
    e = 1 / max(dessine, 2.5)
    d = dessine * e
    dessin = Dessin(ALT[scene.vue])
    if scene.vue == "enonce":
        _enonce(dessin, scene, d, e)
    elif scene.vue == "isole":
        _isoles(dessin, d, e)
    else:
        _surfaces(dessin, scene, d, e)
    if dessine != rapport:
        dessin.page.texte((480, 14), "Proportions non respectées")
    return dessin


def paroi(vue: Vue, d: float, hauteur: float) -> None:
    """Un cylindre debout, sous l’origine, dont la paroi est cisaillée."""

    def ellipse(y: float, debut: float, fin: float) -> list[Point]:
        return [(u, y + 0.3 * v) for u, v in arc((0, 0), d / 2, debut, fin, 10)]

    vue.piece(ellipse(0, 0, 360), CLAIR)
    vue.surface("cisaillement", ellipse(0, 180, 360) + ellipse(-hauteur, 360, 180), 1, 170)


def _coupe(vue: Vue, d: float, e: float, percee: bool, effort: str, renfle: float = 0) -> float:
    """Rend la hauteur du sommet du poinçon."""
    r, jeu = d / 2, 0.015
    for s in (-1, 1):
        bord, large = s * (r + jeu), s * (r + 0.1)
        alesage = [(bord, -e), (bord, -e - 0.2), (large, -e - MATRICE)]
        vue.piece([*alesage, (s * 0.95, -e - MATRICE), (s * 0.95, -e)], "\\")
        if percee:
            vue.piece(rectangle(s * r, -e, s * DEMI, 0), "//")
    if percee:
        vue.piece(rectangle(-r, -2 * e - 0.25, r, -e - 0.25), "//")
    else:
        vue.piece(rectangle(-DEMI, -e, DEMI, 0), "//")
    bas = -e - 0.04 if percee else 0
    haut = bas + LONGUEUR
    flanc = [(r, bas), *((r + renfle * sin(pi * i / 10), 0.07 * i * haut) for i in range(11)), (r, haut)]
    vue.piece(symetrique(flanc), ACIER)
    vue.axe((0, -e - MATRICE), (0, haut - 0.08))
    vue.force((0, haut), -90, effort, 42, pousse=True)
    return haut


def _enonce(dessin: Dessin, scene: Scene, d: float, e: float) -> None:
    avant, apres = dessin.vues((CADRE, (100, 70, 310, 300)), (CADRE, (340, 70, 550, 300)))
    _coupe(avant, d, e, False, "F")
    avant.cote_h((-d / 2, 0.45), (d / 2, 0.45), "", 0)
    avant.renvoi((-d / 4, 0.45), scene.etiquette("d"), 150, 40)
    avant.cote_v((-DEMI, -e), (-DEMI, 0), scene.etiquette("e"), -12)
    avant.renvoi((-0.8, -e - 0.5), "matrice", 200)
    avant.titre("Avant")
    _coupe(apres, d, e, True, "F")
    apres.renvoi((d / 3, 0.4), "poinçon", 30, 36)
    apres.renvoi((1, -e / 2), "tôle", 40)
    apres.renvoi((d / 3, -1.5 * e - 0.25), "débouchure", -40, 56)
    apres.titre("Après")


def _isoles(dessin: Dessin, d: float, e: float) -> None:
    cadre = (-0.8, -0.6, 0.8, 0.6)
    pastille, outil = dessin.vues((cadre, (60, 40, 280, 300)), (cadre, (360, 40, 580, 300)))
    pastille.piece(rectangle(-d / 2, -e / 2, d / 2, e / 2), "//")
    pastille.force((0, e / 2), -90, "F", 64, pousse=True)
    for s in (-1, 1):
        pastille.force(pastille.decale((s * d / 2, -e / 2), dx=8 * s), 90, "τ", e * pastille.echelle)
    pastille.titre("La débouchure, retenue sur son tour")
    outil.piece(rectangle(-d / 2, -LONGUEUR / 2, d / 2, LONGUEUR / 2), ACIER)
    outil.force((0, LONGUEUR / 2), -90, "F (presse)", 56, pousse=True)
    outil.force((0, -LONGUEUR / 2), 90, "F (tôle)", 56, pousse=True)
    outil.titre("Le poinçon, comprimé")
    dessin.repere((34, 60))


def _surfaces(dessin: Dessin, scene: Scene, d: float, e: float) -> None:
    explore, ruine, r = scene.vue == "explorer", scene.ruine("compression"), d / 2
    # Un poinçon qui s’écrase avant que la tôle cède ne la perce pas.
    percee = explore and not ruine and scene.taux.get("découpage", 1) >= 1 - 1e-9
    vue = dessin.vue(CADRE, (50, 56, 310, 296))
    sommet = _coupe(vue, d, e, percee, scene.etiquette("F") if explore else "F", min(0.12, 0.3 * d) * ruine)
    etat = "Tôle percée" if percee else "La tôle résiste" if explore else "Coupe par l’axe"
    vue.titre("Risque : poinçon écrasé" if ruine else etat)
    if explore:
        dessin.alt += " Le poinçon est montré écrasé sur la tôle." if ruine else f" {etat}."
    if scene.montre("compression"):
        dessin.legendes["traction"] = "Section comprimée"
        vue.tranche("traction", [(-r, 0.82 * sommet), (r, 0.82 * sommet)])
        disque = dessin.vue(
            (-r, -r, r, r), (410, 30, 510, 130) if explore else (380, 56, 540, 296), vue.echelle * 0.9
        )
        disque.surface("traction", Cercle((0, 0), r), 1, 170)
        disque.diametre((0, 0), d, scene.etiquette("d"), 25)
        disque.titre("La section du poinçon")
    if scene.montre("cisaillement"):
        haut = -e - 0.25 if percee else 0
        for x in (-r, r):
            vue.tranche("cisaillement", [(x, haut), (x, haut - e)])
        zone = (410, 180, 510, 296) if explore else (380, 56, 540, 296)
        pastille = dessin.vue((-r, -e, r, 0), zone, vue.echelle * (0.9 if explore else 1.2))
        paroi(pastille, d, e)
        pastille.cote_v((r, -e), (r, 0), scene.etiquette("e"), 12)
        if not explore:
            pastille.cote_h((-r, 0), (r, 0), scene.etiquette("d"), 36)
        pastille.titre("La débouchure")
