"""Deux tôles bout à bout sous un seul couvre-joint, rivées sur deux files."""

from dataclasses import replace
from typing import Any

from cisaille.dessin import Scene
from cisaille.figures.organes import fixation, tete
from cisaille.figures.toles.empilement import Empilement
from cisaille.figures.toles.tole import dessus, tirer

MAXIMUM = 20
ALT = {
    "enonce": "Deux tôles de largeur b et d’épaisseur e, bout à bout sous un couvre-joint, sont tirées par deux "
    "forces F opposées. Les rivets, de diamètre d, restent à placer. Coupe et vue de dessus.",
    "isole": "La tôle de gauche, isolée : F est équilibrée par un effort tranchant T dans chacun de ses rivets.",
    "cisaillement": "Les {n} rivets de la tôle de gauche sont cisaillés une fois chacun, sous le couvre-joint.",
    "disposition": "Les {n} rivets de la tôle de gauche sur deux files, au pas de 3d, à 1,5d du bout de la tôle "
    "et à la distance a de ses bords.",
    "traction": "La tôle coupée par sa première rangée de trous : il reste trois bandes de matière.",
    "explorer": "La tôle de gauche et ses {n} rivets, avec leurs sections cisaillées et la section nette.",
}


class couvre_joint(Empilement):
    REPERE = (34, 326)

    def __init__(self, scene: Scene) -> None:
        b, d, e = (scene[nom] for nom in "bde")
        # L’énoncé ne doit rien dire du nombre de rivets, pas même par la longueur du couvre-joint.
        percee, noms = scene.vue != "enonce", ("tôle", "couvre-joint")
        n, cotes = (min(max(round(scene["n"]), 2), MAXIMUM), "") if percee else (5, "eb")
        pose: dict[str, Any] = {"de_front": 2, "entre_files": 3 * d, "percee": percee, "cotes": cotes}
        super().__init__(scene, ALT, [e, e], b, d, "rivet", "eclisses", noms, n, **pose)
        if percee and scene["n"] > MAXIMUM:
            self.page.texte((320, 12), f"Seuls {MAXIMUM} rivets par tôle sont dessinés")

    def vue_enonce(self) -> None:
        super().vue_enonce()
        self.bas.texte((self.miroir(self.axes[1]), 0), "rivets\nà placer")
        rivet, e = replace(self.haut, origine=56 + 290j), self.scene["e"]
        fixation(rivet, "rivet", 0, self.d, (-e, e))
        rivet.renvoi((0, 0), self.etiquette("d"), -60, 36)

    def vue_cisaillement(self) -> None:
        """Sur deux files, c’est de dessus qu’on compte les rivets et leurs efforts."""
        self.couper()
        if self.scene.vue == "isole":
            for trou in self.trous:
                self.bas.force(trou, 0, "T", min(40, 2.2 * self.d * self.bas.echelle))
        self.depouiller(f"La tôle de gauche, seule avec ses {self.n} tronçons de rivets")

    vue_isole = vue_cisaillement

    def vue_disposition(self) -> None:
        b, d, bord, tole = self.b / 2, self.d, self.pince, self.plan(self.faible)
        vue, file = self.vue((self.gauche, -b, bord, b), (110, 56, 500, 292)), 1.5 * d
        dessus(vue, tole, [], d)
        tirer(vue, [tole])
        for trou in self.trous:
            tete(vue, "rivet", trou, d)
        for y in (-file, file):
            vue.axe((self.axes[0], y), (bord, y), 0)
        for x in self.axes:
            vue.axe((x, -file), (x, b), 0)
            vue.cote_h((x, b), (min(x + 3 * d, bord), b), "3d" if x else "1,5d")
        for y0, y1, texte in ((file, b, self.etiquette("a")), (-file, file, "3d"), (-b, -file, "a")):
            vue.cote_v((bord, y0), (bord, y1), texte)
        vue.titre("Les rivets de la tôle de gauche ; celle de droite est symétrique")
