"""Un boulon tendu, retenu par sa tête hexagonale sur une plaque."""

from math import pi, sqrt

from cisaille.dessin import Dessin, Scene, Vue
from cisaille.dessin.formes import Cercle, hexagone, rectangle
from cisaille.dessin.style import ACIER, BLANC, CACHE, FIN
from cisaille.figures import de_face
from cisaille.figures.organes import interrompue, six_pans
from cisaille.figures.toles.tole import morceau

ALT = {
    "enonce": "Un boulon de diamètre d traverse une plaque, tiré vers le bas par F. Sa tête hexagonale, de côté r "
    "et d’épaisseur e, repose sur la plaque. Coupe et vue de dessus.",
    "isole": "Le boulon isolé : F le tire vers le bas, la pression p de la plaque pousse sa tête vers le haut.",
    "hexagone": "L’hexagone découpé en six triangles équilatéraux de côté r. La hauteur h coupe l’un d’eux en "
    "deux triangles rectangles, d’hypoténuse r et de petit côté r/2.",
    "matage": "La tête appuie sur l’hexagone privé du disque de la tige.",
    "cisaillement": "La tête est cisaillée dans le prolongement de la tige, sur un cylindre. Déroulé, c’est un "
    "rectangle de côtés πd et e.",
    "explorer": "Le boulon, avec l’appui de sa tête et le cylindre où elle est cisaillée.",
}
RISQUES = {"cisaillement": "tige arrachée", "matage": "plaque enfoncée"}


def tete_de_boulon(scene: Scene) -> Dessin:
    r, d, e = scene["r"], scene["d"], scene["e"]
    risques = scene.risques(RISQUES)
    dessin = Dessin(f"{ALT[scene.vue]} {risques}".strip())
    if scene.vue == "hexagone":
        _triangles(dessin, scene)
        return dessin
    cadre = (-1.7 * r, -2 * r, 1.7 * r, max(e, 0.8 * r))
    if scene.vue == "isole":
        _isole(dessin.vue(cadre, (160, 30, 480, 250)), scene)
        dessin.repere()
        return dessin
    coupe, face = dessin.vues((cadre, (50, 40, 330, 236)), ((-r, -r, r, r), (390, 40, 590, 298)))
    _coupe(coupe, scene)
    coupe.titre(risques or "Coupe par l’axe", 313)
    if scene.vue == "enonce":
        coupe.cote_v((r, 0), (r, e), scene.etiquette("e"), 16)
        coupe.cote_h((-d / 2, -1.5 * r), (d / 2, -1.5 * r), scene.etiquette("d"), 0)
        sommets = hexagone((0, 0), r)
        face.piece(sommets, ACIER)
        face.piece(Cercle((0, 0), d / 2), None, trait=CACHE)
        face.croix((0, 0), r)
        face.cote_h(sommets[2], sommets[1], scene.etiquette("r"))
        face.titre("La tête, vue de dessus")
    elif scene.vue == "cisaillement":
        deroule = de_face.rectangles(dessin, "cisaillement", 1, pi * d, e, ("πd", "e"), (410, 40, 580, 298))
        deroule.titre("Le cylindre, déroulé")
    else:
        face.surface("matage", hexagone((0, 0), r), 1, 60, [Cercle((0, 0), d / 2)])
        face.diametre((0, 0), d, scene.etiquette("d"), -90)
        face.titre("L’appui, vu de dessous")
    return dessin


def _tige(vue: Vue, scene: Scene, haut: float) -> None:
    demi, bas = scene["d"] / 2, -2 * scene["r"]
    morceau(vue, [(-demi, haut), (demi, haut)], [(-demi, bas), (demi, bas)], ACIER, True)
    vue.force((0, bas), -90, scene.etiquette("F"), 46)


def _coupe(vue: Vue, scene: Scene) -> None:
    r, demi, e = scene["r"], scene["d"] / 2, scene["e"]
    creux, glissement = 0.25 * r * scene.ruine("matage"), 0.6 * e * scene.ruine("cisaillement")
    for s in (-1, 1):
        bord = [(1.7 * r, 0), (r, 0), (r, -creux), (demi, -creux), (demi, -r), (1.7 * r, -r)]
        bord = [(s * x, y) for x, y in bord]
        interrompue(vue, bord, "/")
    if scene.montre("cisaillement"):
        # La tête est coupée, contre l’usage, pour montrer ce qui se passe en elle.
        vue.piece(rectangle(-r, -creux, r, e - creux), ACIER)
        vue.piece(rectangle(-demi, -creux, demi, e - creux), BLANC, trait=FIN)
        _tige(vue, scene, e - creux - glissement)
        for s in (-1, 1):
            vue.tranche("cisaillement", [(s * demi, -creux), (s * demi, e - creux)], 1, 90 - 25 * s)
    else:
        _tige(vue, scene, 0)
        six_pans(vue, (0, 0), r, e)
    if scene.montre("matage"):
        y = -creux - 3.5 / vue.echelle
        for s in (-1, 1):
            vue.tranche("matage", [(s * demi, y), (s * r, y)])
    vue.axe((0, -2 * r), (0, e))


def _isole(vue: Vue, scene: Scene) -> None:
    r, d = scene["r"], scene["d"]
    _tige(vue, scene, 0)
    six_pans(vue, (0, 0), r, scene["e"])
    vue.axe((0, -2 * r), (0, scene["e"]))
    for s in (-1, 1):
        vue.charge(vue.decale((s * d / 2, 0), 5 * s), (s * r, 0), 90, "p", 34)
    vue.titre("Le boulon, isolé", 331)


def _triangles(dessin: Dessin, scene: Scene) -> None:
    r = scene["r"]
    h, sommets = sqrt(3) * r / 2, hexagone((0, 0), r)
    tout = dessin.vue((-r, -r, r, r), (40, 40, 290, 310))
    for i in range(6):
        a, b = sommets[i - 1], sommets[i]
        tout.piece([(0, 0), a, b], ACIER if i == 5 else BLANC)
        tout.texte(((a[0] + b[0]) / 3, (a[1] + b[1]) / 3), str(i + 1))
    tout.cote_h(sommets[2], sommets[1], scene.etiquette("r"), 16)
    tout.titre("Six triangles équilatéraux")
    un = dessin.vue((-r / 2, 0, r / 2, h), (380, 40, 580, 310))
    un.piece([(-r / 2, 0), (r / 2, 0), (0, h)], BLANC)
    un.piece([(0, 0), (r / 2, 0), (0, h)], ACIER)
    un.trait([(0.07 * r, 0), (0.07 * r, 0.07 * r), (0, 0.07 * r)], FIN)
    un.texte((0, 0.4 * h), "h", 180)
    un.cote((0, h), (r / 2, 0), "r", 16)
    un.cote_h((0, 0), (r / 2, 0), "r/2", -22)
    un.titre("L’un d’eux, agrandi")
