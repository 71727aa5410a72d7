"""Une tôle prise entre deux autres par deux rivets placés de front."""

from cisaille.dessin import Scene
from cisaille.figures.toles.empilement import Empilement

ALT = {
    "enonce": "Une tôle, tirée vers la gauche par F, est prise entre deux tôles d’épaisseur e tirées vers la "
    "droite. Deux rivets de diamètre d les traversent, côte à côte dans la largeur b. Coupe et vue de dessus.",
    "isole": "Les trois tôles, écartées : celle du milieu porte F, chacune des deux autres porte F/2.",
    "cisaillement": "Chacun des deux rivets est cisaillé dans deux plans : quatre disques de diamètre d.",
    "traction": "Une tôle extérieure, coupée par ses deux trous : il reste trois bandes d’épaisseur e.",
    "explorer": "Les trois tôles en coupe, et une tôle extérieure vue de dessus, avec sa section nette.",
}


class trois_toles(Empilement):
    def __init__(self, scene: Scene) -> None:
        b, d, e = (scene[nom] for nom in "bde")
        # Dans l’énoncé, les épaisseurs sont quelconques : les vraies sont des réponses.
        epaisseurs = [d / 2] * 3 if scene.vue == "enonce" else [e, 2 * e, e]
        suite = " ; tôle centrale d’épaisseur 2e" * (scene.vue == "explorer")
        super().__init__(scene, ALT, epaisseurs, b, d, "rivet", n=2, de_front=2, faibles=+1, precision=suite)

    def vue_isole(self) -> None:
        ecart = 0.3 * self.droite
        demi = sum(self.epaisseurs) / 2 + ecart
        vue = self.vue((self.gauche, -demi, self.droite, demi), (100, 44, 540, 290))
        for rang in range(3):
            self.isoler(vue, rang, (1 - rang) * ecart)
        vue.titre("Chaque tôle isolée avec ses tronçons de rivets ; T est l’effort dans une section")
