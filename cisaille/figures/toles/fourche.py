"""Une barre plate prise dans une fourche par un seul boulon."""

from cisaille.dessin import Dessin, Scene
from cisaille.dessin.cotes import cote_h, cote_v, diametre
from cisaille.dessin.efforts import force
from cisaille.dessin.formes import rectangle
from cisaille.dessin.style import ACIER, CACHE
from cisaille.dessin.vue import Vue
from cisaille.figures import de_face
from cisaille.figures.organes import tete
from cisaille.figures.toles.assemblage import Pile
from cisaille.figures.toles.tole import Tole, dessus, risques

ALT = {
    "enonce": "Une barre d’épaisseur e est prise entre les deux joues d’une fourche, de même épaisseur, par un "
    "boulon de diamètre d. Deux forces F opposées tirent la barre et la fourche. Coupe et vue de dessus.",
    "isole": "Le boulon isolé : la barre le pousse en son milieu avec F, chaque joue le retient avec F/2.",
    "matage": "L’appui du boulon dans la barre est marqué : vu de face, c’est un rectangle de côtés d et e.",
    "cisaillement": "Le boulon est cisaillé au ras des deux faces de la barre : deux disques de diamètre d.",
    "explorer": "La barre, la fourche et leur boulon, avec les deux sections cisaillées et l’appui dans la barre.",
}


def barre_et_fourche(scene: Scene) -> Dessin:
    e = scene["e"]
    # Dans l’énoncé, le boulon a une taille quelconque : la vraie est la réponse.
    d = 1.25 * e if scene.vue == "enonce" else scene["d"]
    pile = Pile([e, e, e], max(2.6 * d, 2 * e), d)
    dessin = Dessin(f"{ALT[scene.vue]} {risques(scene)}".strip())
    if scene.vue in ("enonce", "explorer"):
        haut, bas = pile.cadrer(dessin)
    else:
        haut = pile.cadrer_la_coupe(dessin)
    pile.couper(haut, scene, partage=scene.vue != "enonce")
    if scene.vue != "enonce":
        haut.titre(risques(scene) or "Coupe par l’axe du boulon")

    if scene.vue == "enonce":
        _coter(haut, scene, pile)
        _dessus(bas, pile)
    elif scene.vue == "explorer":
        tole = pile.survoler(bas, scene, ("matage",))
        diametre(bas, (-tole.glissement, 0), d, scene.etiquette("d"), -20)
        bas.titre("La barre, vue de dessus")
    elif scene.vue == "isole":
        _boulon_isole(dessin.vue((-d, -1.5 * e, d, 1.5 * e), (200, 200, 440, 324)), d, e)
    elif scene.vue == "matage":
        de_face.rectangles(dessin, "matage", 1, d, e, [*map(scene.etiquette, "de")]).titre(
            "L’appui dans la barre, projeté et agrandi"
        )
    else:
        de_face.disques(dessin, "cisaillement", 2, d, scene.etiquette("d")).titre(
            "Les deux sections du boulon, de face, agrandies"
        )
    return dessin


def _coter(vue: Vue, scene: Scene, pile: Pile) -> None:
    d, (basse, barre, haute) = pile.d, pile.toles
    for tole, x, texte in ((barre, -0.6, scene.etiquette("e")), (haute, 0.7, "e"), (basse, 0.85, "e")):
        cote_v(vue, (x * pile.bout, tole.y[0]), (x * pile.bout, tole.y[1]), texte, 0)
    y = basse.y[0] - 1.1 * d
    cote_h(vue, (-d / 2, y), (d / 2, y), scene.etiquette("d"), -10)


def _dessus(vue: Vue, pile: Pile) -> None:
    b, (joue, barre, _) = pile.b / 2, pile.toles
    for tole, nom in ((barre, "barre"), (joue, "fourche")):
        plate = Tole(tole.x, (-b, b), tole.sens)
        dessus(vue, plate, [], pile.d)
        force(vue, plate.bout, 90 - 90 * tole.sens, "F")
        vue.texte((0.68 * tole.sens * pile.bout, 0), nom)
    vue.trait([(barre.x[1], -b), (barre.x[1], b)], CACHE)
    tete(vue, "boulon", (0, 0), pile.d)
    vue.titre("Coupe par l’axe du boulon, et vue de dessus")


def _boulon_isole(vue: Vue, d: float, e: float) -> None:
    vue.piece(rectangle(-d / 2, -1.5 * e, d / 2, 1.5 * e), ACIER)
    vue.axe((0, -1.5 * e), (0, 1.5 * e), 4)
    force(vue, (d / 2, 0), 180, "F (barre)", 100, pousse=True)
    for y in (-e, e):
        vue.trait([(-d / 2, y / 2), (d / 2, y / 2)], CACHE)
        force(vue, (-d / 2, y), 0, "F/2 (joue)", 50, pousse=True)
    vue.titre("La tige du boulon, isolée")
