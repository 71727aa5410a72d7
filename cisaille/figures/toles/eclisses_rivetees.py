"""Deux barres élargies à leur bout, rivées entre deux éclisses."""

from dataclasses import replace

from cisaille.dessin import Dessin, Scene
from cisaille.dessin.cotes import cote_v
from cisaille.dessin.efforts import force
from cisaille.dessin.formes import Cercle, arc, dechirure, deplace, interruption, oblong, rectangle
from cisaille.dessin.style import ACIER, BLANC, CACHE, FIN, SANS
from cisaille.dessin.surfaces import tranche
from cisaille.dessin.vue import Vue
from cisaille.figures import de_face
from cisaille.figures.organes import tete
from cisaille.figures.toles.assemblage import COUPE, superposer
from cisaille.figures.toles.coupe import coupe
from cisaille.figures.toles.tole import Tole, risques, ruinee

JEU = 1.5
ALT = {
    "enonce": "Deux barres de largeur b et d’épaisseur e, élargies à leur bout, sont prises entre deux éclisses "
    "par un rivet de diamètre d chacune, et tirées par deux forces F opposées. Coupe et vue de dessus.",
    "isole": "La barre de gauche, isolée avec son tronçon de rivet : F est équilibrée par F/2 sur chaque face.",
    "traction": "La barre est tendue dans sa partie étroite : un rectangle plein, de côtés b et e.",
    "matage": "L’appui du rivet dans la barre est marqué : vu de face, c’est un rectangle de côtés d et e.",
    "cisaillement": "Le rivet de la barre de gauche est cisaillé dans deux plans : deux disques de diamètre d.",
    "explorer": "L’assemblage, avec la section tendue de la barre, l’appui du rivet et ses deux sections.",
}


def eclisses_rivetees(scene: Scene) -> Dessin:
    b, d, e = scene["b"], scene["d"], scene["e"]
    dessin = Dessin(f"{ALT[scene.vue]} {risques(scene)}".replace("tôle", "barre").strip())
    large = max(b + 1.3 * d, 2.6 * d)
    axe, demi = JEU + large / 2 + 0.3 * d, JEU + large + 0.6 * d
    bout, serrage = demi + 1.5 * large, 1.25 * e + 0.6 * d
    if scene.vue in ("enonce", "explorer"):
        haut, bas = superposer(dessin, (-bout - d / 2, bout + d / 2), (-serrage, serrage), large)
    else:
        haut = dessin.vue((-bout, -serrage, bout, serrage), COUPE)
    # Cette barre casse loin de son trou : la déchirure ne fait ici que l’allonger.
    barre = ruinee(Tole((-bout, -JEU), (-e / 2, e / 2), -1), scene, d)
    ouverture = barre.dechirure
    barre = replace(barre, x=(-bout - ouverture, -JEU), dechirure=0)
    droite = Tole((JEU, bout), barre.y, +1)
    eclisses = [Tole((-demi, demi), y, +1, False) for y in ((e / 2, 1.25 * e), (-1.25 * e, -e / 2))]
    cisailles, matees = [-axe] * scene.montre("cisaillement"), [barre] * (scene.vue == "matage")
    coupe(haut, [barre, droite, *eclisses], (-axe, axe), d, "rivet", cisailles, matees)
    force(haut, barre.bout, 180, "F")
    force(haut, droite.bout, 0, scene.etiquette("F") if scene.vue == "explorer" else "F")
    haut.titre(risques(scene).replace("tôle", "barre") or "Coupe par l’axe des rivets")
    etroit = barre.course - demi - 0.85 * large
    if scene.montre("traction"):
        _section(haut, etroit, e, ouverture, 1 if scene.vue == "traction" else None)

    if scene.vue in ("enonce", "explorer"):
        for tole in (barre, droite):
            _barre(bas, tole, b, large, demi)
    if scene.vue == "enonce":
        cote_v(haut, (etroit, -e / 2), (etroit, e / 2), scene.etiquette("e"), 0)
        haut.renvoi((axe, e / 4), scene.etiquette("d"), 50, 40)
        haut.renvoi((demi - d / 3, -0.9 * e), "éclisse", -40)
        bas.piece(rectangle(-demi, -large / 2, demi, large / 2))
        for sens in (-1, 1):
            bas.trait([(sens * JEU, -large / 2), (sens * JEU, large / 2)], CACHE)
            tete(bas, "rivet", (sens * axe, 0), d)
        cote_v(bas, (etroit, -b / 2), (etroit, b / 2), scene.etiquette("b"), 0)
        bas.titre("Vue de dessus")
    elif scene.vue == "explorer":
        x = -axe - barre.glissement
        bas.piece(oblong((x, 0), (x - barre.ovalisation, 0), d / 2), BLANC)
        for centre in ((x, 0), (axe, 0)):
            bas.piece(Cercle(centre, d / 2), ACIER)
            bas.croix(centre, d / 2)
        tranche(bas, "matage", arc((x, 0), d / 2 + 3.5 / bas.echelle, -90, 90, 10))
        _section(bas, etroit, b, ouverture)
        bas.titre("Vue de dessus, éclisse ôtée")
    elif scene.vue == "isole":
        _isolee(dessin.vue((-bout, -e / 2, 0, e / 2), (190, 196, 500, 322)), barre, axe, d)
    elif scene.vue == "traction":
        de_face.rectangles(dessin, "traction", 1, b, e, [*map(scene.etiquette, "be")]).titre(
            "La section courante, de face, agrandie"
        )
    elif scene.vue == "matage":
        de_face.rectangles(dessin, "matage", 1, d, e, [*map(scene.etiquette, "de")]).titre(
            "L’appui dans la barre, projeté et agrandi"
        )
    else:
        de_face.disques(dessin, "cisaillement", 2, d, scene.etiquette("d")).titre(
            "Les deux sections du rivet de gauche, de face, agrandies"
        )
    return dessin


def _barre(vue: Vue, tole: Tole, b: float, large: float, demi: float) -> None:
    s, fin = tole.sens, tole.bout[0]
    profil = [(JEU, large / 2), (demi, large / 2), (demi + 0.5 * large, b / 2)]
    bord = [*((s * x + tole.course, y) for x, y in profil), (fin, b / 2)]
    contour = [*reversed(bord), *((x, -y) for x, y in bord)]
    vue.piece([*contour, *interruption(contour[-1], contour[0])], trait=FIN)
    vue.trait(contour)
    force(vue, tole.bout, 90 - 90 * s, "F")


def _section(vue: Vue, x: float, hauteur: float, ouverture: float, numero: int | None = None) -> None:
    """La section tendue ; rompue, elle s’ouvre à gauche de sa marque."""
    tranche(vue, "traction", [(x, -hauteur / 2), (x, hauteur / 2)], numero, 110)
    if ouverture:
        y, x = hauteur / 2 + 1.2 / vue.echelle, x - 8 / vue.echelle
        levre = dechirure((x, -y), (x, y), 2.5 / vue.echelle)
        partie = deplace(levre, -ouverture)
        vue.piece([*levre, *reversed(partie)], BLANC, trait=SANS)
        vue.trait(levre)
        vue.trait(partie)


def _isolee(vue: Vue, barre: Tole, axe: float, d: float) -> None:
    coupe(vue, [replace(barre, fond="\\")], [], d)
    vue.piece(rectangle(-axe - d / 2, barre.y[0], -axe + d / 2, barre.y[1]), ACIER)
    force(vue, barre.bout, 180, "F", 80)
    for y, dy in zip(barre.y, (-6, 6), strict=True):
        force(vue, vue.decale((-axe, y), dy=dy), 0, "F/2", 40)
    vue.titre("La barre de gauche, isolée avec son tronçon de rivet")
