"""Une tôle prise entre deux autres par deux rivets placés de front."""

from cisaille.dessin import Dessin, Scene
from cisaille.figures.toles.empilement import Empilement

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
    # Dans l’énoncé, les épaisseurs sont quelconques : les vraies sont des réponses.
    epaisseurs = [d / 2] * 3 if scene.vue == "enonce" else [k * scene["e"] for k in (1, 2, 1)]
    pile = Empilement(
        scene, epaisseurs, b, d, ("cisaillement", "traction"), "rivet", n=2, de_front=2, faibles=+1
    )
    if scene.vue != "isole":
        return pile.dessiner(ALT, "ebd", " ; tôle centrale d’épaisseur 2e" * (scene.vue == "explorer"))
    dessin, ecart = Dessin(ALT["isole"]), -0.3 * pile.gauche
    demi = sum(epaisseurs) / 2 + ecart
    vue = dessin.vue((pile.gauche, -demi, -pile.gauche, demi), (100, 44, 540, 290))
    for rang in range(3):
        pile.isoler(vue, rang, (1 - rang) * ecart)
    vue.titre("Chaque tôle isolée avec ses tronçons de rivets ; T est l’effort dans une section")
    dessin.repere((34, 60))
    return dessin
