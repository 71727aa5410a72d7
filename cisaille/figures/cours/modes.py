"""Les trois façons dont un assemblage cède, et leurs surfaces."""

from cisaille.dessin import Dessin
from cisaille.figures import de_face
from cisaille.figures.toles.tole import Tole, dessus

D, E = 14, 8


def matage() -> Dessin:
    dessin = Dessin(
        "Une tôle tirée appuie sur un axe : son trou s’écrase d’un côté et s’ovalise. La surface comptée est le "
        "rectangle que l’axe projette dans la tôle, de côtés d et e."
    )
    vue = dessin.vue((-26, -20, 44, 20), (24, 70, 320, 270), titre="La tôle, autour de l’axe fixe")
    tole = Tole((-24, 38), (-20, 20), +1, ovalisation=5)
    dessus(vue, tole, [(0, 0)], D, ["matage"], numeros=False)
    vue.force(tole.bout, 0, "F", 45)
    vue.diametre((0, 0), D, "d", 60)
    vue.renvoi((D / 2 + 3, -1), "trou ovalisé", -60, 40)
    face = de_face.rectangles(dessin, "matage", 1, D, E, "de", (440, 70, 570, 270))
    face.titre("Le contact, vu dans le sens de F")
    return dessin


def surfaces() -> Dessin:
    dessin = Dessin(
        "Une même tôle, tirée et retenue par un axe, dessinée trois fois. Orange à points : la section cisaillée "
        "de l’axe. Bleu quadrillé : le bord du trou, maté. Vert rayé : la section tendue de la tôle.",
        hauteur=270,
    )
    cas = {
        "cisaillement": "l’axe\npeut être tranché",
        "matage": "le bord du trou\npeut s’écraser",
        "traction": "la tôle\npeut se déchirer",
    }
    for i, (mode, risque) in enumerate(cas.items()):
        x, tole = 16 + 208 * i, Tole((-22, 26), (-20, 20), +1)
        vue = dessin.vue((-22, -22, 26, 22), (x, 40, x + 148, 180))
        dessus(vue, tole, [(0, 0)], 16, [mode], numeros=False)
        vue.force(tole.bout, 0, "F", 38)
        dessin.page.texte((x + 74, 26), mode.capitalize())
        dessin.note((x + 74, 202), risque)
    dessin.legendes["traction"] = "Section tendue"
    return dessin
