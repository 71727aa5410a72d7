"""Une équerre chargée sur sa face supérieure, tenue contre un poteau par deux boulons côte à côte."""

from dataclasses import replace

from cisaille.dessin import Dessin, Scene, Vue
from cisaille.dessin.formes import arc, interruption, rectangle
from cisaille.dessin.style import ACIER, GRIS, ROUGE
from cisaille.figures import de_face
from cisaille.figures.toles.coupe import coupe
from cisaille.figures.toles.surface_matee import projection
from cisaille.figures.toles.tole import RUINES, Tole, dessus, ruinee

ALT = {
    "enonce": "Une équerre d’épaisseur e, tenue contre un poteau par deux boulons de diamètre d côte à côte, porte "
    "une pression q sur sa face supérieure, de longueur L le long du poteau et de largeur b en saillie.",
    "isole": "L’équerre isolée : la résultante F, au milieu de sa face supérieure, est équilibrée par un effort "
    "tranchant T dans chaque boulon. Le poteau et les boulons reprennent aussi un moment, qu’on n’étudie pas.",
    "matage": "L’équerre appuie sur chaque boulon par le haut de son trou : deux rectangles de côtés d et e.",
    "cisaillement": "Chaque boulon est cisaillé une fois, entre l’équerre et le poteau : deux disques.",
    "explorer": "L’équerre et ses deux boulons, avec leurs appuis et leurs sections cisaillées.",
}
DROITE = (370, 76, 540, 286)


def equerre(scene: Scene) -> Dessin:
    if scene.vue == "projection":
        return projection()
    longueur, b, e, d = (scene[nom] for nom in "Lbed")
    dessin = Dessin(f"{ALT[scene.vue]} {scene.risques(RUINES)}".strip())
    haut, bas, poteau = e + 2 * d, 2 * d, 1.4 * e
    # Les tôles se décrivent couchées : leur x descend le long du poteau, depuis l’axe des boulons.
    conge = arc((1.5 * e - haut, 1.5 * e), e / 2, 180, 270, 15)
    aile = [(-haut, 0), (-haut, b), (e - haut, b), *conge]
    piece = ruinee(Tole((-haut, bas), (0, e), +1, False, fond="/", talon=aile), scene, d)
    cote, face = dessin.vues(
        ((-poteau - 1.1 * d, -bas - d, b, haut + 0.3 * d), (50, 76, 270, 286)),
        ((-longueur / 2, -bas - d, longueur / 2, haut + 0.3 * d), (320, 76, 610, 286)),
    )
    if scene.vue == "isole":
        _isolee(dessin, cote, face, scene, piece)
        return dessin
    cime = -haut - 0.3 * d
    mur = Tole(
        (cime, bas + d), (-poteau, 0), -1, fond="\\", talon=interruption((bas + d, -poteau), (bas + d, 0))
    )
    cisailles, matees = [0] * scene.montre("cisaillement"), [piece] * scene.montre("matage")
    coupe(cote.tournee(-90), [mur, piece], [0], d, "boulon", cisailles, matees, numeros=False)
    cote.charge((0, haut - piece.course), (b, haut - piece.course), -90)
    cote.texte(cote.decale((b, haut - piece.course), 6, 18), scene.etiquette("q"), 0, ROUGE)
    if scene.risques(RUINES):
        dessin.note((320, 318), scene.risques(RUINES))
    else:
        cote.titre("Coupe par un boulon")
    if scene.vue == "matage":
        appuis = de_face.rectangles(
            dessin, "matage", 2, d, e, [*map(scene.etiquette, "de")], (340, 76, 500, 286)
        )
        appuis.titre("Les deux appuis, projetés")
    elif scene.vue == "cisaillement":
        de_face.disques(dessin, "cisaillement", 2, d, scene.etiquette("d"), DROITE).titre("Les deux sections")
    else:
        _face(face, scene, piece)
        face.cote_h((-longueur / 2, -bas - piece.course), (longueur / 2, -bas), scene.etiquette("L"), -14)
        if not scene.risques(RUINES):
            face.titre("De face, têtes des boulons ôtées")
    if scene.vue == "enonce":
        cote.cote_h((0, -cime), (b, haut), scene.etiquette("b"), 32)
        cote.cote_h((0, -bas), (e, -bas), scene.etiquette("e"), -14)
        cote.renvoi((0.6 * b, haut - e / 2), "équerre", -80, 34)
        cote.renvoi((-poteau / 2, haut - e), "poteau", 120, 50)
        face.diametre((-longueur / 4, 0), d, scene.etiquette("d"), 0)
    return dessin


def _face(vue: Vue, scene: Scene, piece: Tole) -> None:
    demi, debout = scene["L"] / 2, vue.tournee(-90)
    marques = [mode for mode in ("cisaillement", "matage") if scene.montre(mode)]
    plate = replace(piece, y=(-demi, demi), fond=None, talon=())
    dessus(debout, plate, [(0, -demi / 2), (0, demi / 2)], scene["d"], marques, numeros=False)
    debout.trait([(piece.x[0] + piece.course + scene["e"], y) for y in plate.y])


def _isolee(dessin: Dessin, cote: Vue, face: Vue, scene: Scene, piece: Tole) -> None:
    b, e, d, haut = scene["b"], scene["e"], scene["d"], -piece.x[0]
    coupe(cote.tournee(-90), [piece], [], d)
    cote.piece(rectangle(0, -d / 2, e, d / 2), ACIER)
    cote.force((b / 2, haut), -90, scene.etiquette("F"), 64, pousse=True)
    cote.force(cote.decale((0, 0), dx=-7), 90, "2 T", 64)
    cote.cote_h((0, haut), (b / 2, haut), "b/2", 22)
    cote.couple((e, -d / 2), "moment de\nla fixation", -55, 55, 30, GRIS)
    cote.titre("L’équerre isolée, en coupe")
    _face(face, scene, piece)
    face.force((0, haut), -90, "F", 64, pousse=True)
    for x in (-scene["L"] / 4, scene["L"] / 4):
        face.force((x, 0), 90, "T", 32)
    face.titre("De face, avec ses tronçons de boulons")
    dessin.repere((34, 60))
