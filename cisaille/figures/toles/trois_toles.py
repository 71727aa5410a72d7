"""Une tôle prise entre deux autres par deux rivets placés de front."""

from dataclasses import replace

from cisaille.dessin import Dessin, Scene
from cisaille.dessin.cotes import cote_v, diametre
from cisaille.dessin.efforts import force
from cisaille.dessin.formes import Cercle, rectangle
from cisaille.dessin.style import ACIER, CACHE
from cisaille.dessin.vue import Vue
from cisaille.figures import de_face
from cisaille.figures.toles.assemblage import Pile
from cisaille.figures.toles.coupe import coupe
from cisaille.figures.toles.tole import Tole, dessus, risques

ALT = {
    "enonce": "Une tôle, tirée vers la gauche par F, est prise entre deux tôles d’épaisseur e tirées vers la "
    "droite. Deux rivets de diamètre d les traversent, côte à côte dans la largeur b. Coupe et vue de dessus.",
    "isole": "Les trois tôles, écartées : celle du milieu porte F, chacune des deux autres porte F/2.",
    "cisaillement": "Chacun des deux rivets est cisaillé dans deux plans : quatre disques de diamètre d.",
    "traction": "Une tôle extérieure, coupée par ses deux trous : il reste trois bandes d’épaisseur e.",
    "explorer": "Les trois tôles en coupe, et une tôle extérieure vue de dessus, avec sa section nette.",
}


def trois_toles(scene: Scene) -> Dessin:
    b, d = scene["b"], scene["d"]
    # Dans l’énoncé, les épaisseurs sont quelconques : les vraies sont des réponses.
    e = 0.5 * d if scene.vue == "enonce" else scene["e"]
    pile = Pile([e, e if scene.vue == "enonce" else 2 * e, e], b, d, 2, 2, "rivet", faibles=+1)
    dessin = Dessin(f"{ALT[scene.vue]} {risques(scene)}".strip())
    if scene.vue == "isole":
        _ecartees(dessin, pile)
    elif scene.vue == "cisaillement":
        pile.couper(haut := pile.cadrer_la_coupe(dessin), scene)
        haut.titre("Coupe par l’un des rivets ; l’autre est derrière lui")
        de_face.disques(dessin, "cisaillement", 4, d, scene.etiquette("d")).titre(
            "Les quatre sections, de face, agrandies"
        )
    elif scene.vue == "traction":
        haut = dessin.vue((-2 * d, -b / 2, pile.bout, b / 2), (120, 30, 520, 150))
        _exterieure(haut, scene, pile)
        de_face.section_nette(dessin, scene, (-b / 4, b / 4)).titre("Sa section par les trous, agrandie")
    else:
        haut, bas = pile.cadrer(dessin)
        pile.couper(haut, scene, partage=scene.vue != "enonce", numeros=False)
        detail = "" if scene.vue == "enonce" else " ; tôle centrale d’épaisseur 2e"
        haut.titre(risques(scene) or f"Coupe par l’un des rivets{detail}")
        x, (y0, y1) = 0.75 * pile.bout, pile.toles[2].y
        cote_v(haut, (x, y0), (x, y1), scene.etiquette("e"), 0)
        (_dessus if scene.vue == "enonce" else _exterieure)(bas, scene, pile)
    return dessin


def _dessus(vue: Vue, scene: Scene, pile: Pile) -> None:
    b, d = pile.b / 2, pile.d
    centrale, exterieure = (replace(tole, y=(-b, b)) for tole in pile.toles[1:])
    for tole in (centrale, exterieure):
        dessus(vue, tole, [], d)
        force(vue, tole.bout, 90 - 90 * tole.sens, "F")
    vue.trait([(centrale.x[1], -b), (centrale.x[1], b)], CACHE)
    for trou in pile.trous:
        vue.piece(Cercle(trou, d / 2), ACIER)
        vue.croix(trou, d / 2)
    diametre(vue, pile.trous[0], d, scene.etiquette("d"), 0)
    cote_v(vue, (-0.85 * pile.bout, -b), (-0.85 * pile.bout, b), scene.etiquette("b"), 0)
    vue.titre("Vue de dessus, sans les têtes des rivets")


def _exterieure(vue: Vue, scene: Scene, pile: Pile) -> None:
    b = pile.b / 2
    tole = replace(pile.toles[2], y=(-b, b), dechirure=0.4 * pile.d * scene.ruine("traction"))
    dessus(vue, tole, pile.trous, pile.d, ("traction",), numeros=scene.vue == "traction")
    force(vue, tole.bout, 0, "F/2", 36)
    cote_v(vue, (tole.x[0], -b), (tole.x[0], b), scene.etiquette("b"), -22)
    vue.titre("Une tôle extérieure, vue de dessus")


def _ecartees(dessin: Dessin, pile: Pile) -> None:
    d, ecart = pile.d, 0.3 * pile.bout
    demi = sum(pile.epaisseurs) / 2 + ecart
    vue = dessin.vue((-pile.bout, -demi, pile.bout, demi), (100, 44, 540, 290))
    for rang, tole in enumerate(pile.toles):
        bas, haut = (y + (rang - 1) * ecart for y in tole.y)
        seule = Tole(tole.x, (bas, haut), tole.sens, fond="/\\"[rang % 2])
        coupe(vue, [seule], [], d)
        vue.piece(rectangle(-d / 2, bas, d / 2, haut), ACIER)
        force(vue, seule.bout, 90 - 90 * tole.sens, *(("F", 80) if rang == 1 else ("F/2", 40)))
        for y, dy in ((haut, 6), (bas, -6)):
            if (rang, dy) not in ((0, -6), (2, 6)):
                force(vue, vue.decale((0, y), dy=dy), 90 + 90 * tole.sens, "2T", 40)
    vue.titre("Chaque tôle isolée avec ses tronçons de rivets ; T est l’effort dans une section")
