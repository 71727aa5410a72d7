"""Un gousset riveté entre deux cornières."""

from cisaille.dessin import Scene
from cisaille.dessin.formes import rectangle, symetrique
from cisaille.dessin.style import CACHE
from cisaille.figures import de_face
from cisaille.figures.figure import Figure
from cisaille.figures.organes import bati, interrompue, tete
from cisaille.figures.toles.coupe import coupe, isolee
from cisaille.figures.toles.tole import Tole

# L’énoncé ne donne que les rivets : ces cotes, en millimètres, logent le plus gros du curseur.
DEMI_GOUSSET, EPAISSEUR, AILE, HAUTEUR = 8.0, 10.0, 42.0, 84.0
ALT = {
    "enonce": "Un gousset, tiré vers le haut par V, est pris entre deux cornières fixées au sol. Une file de "
    "rivets de diamètre d, en nombre inconnu, traverse les trois pièces. Coupe et vue de face.",
    "isole": "Le gousset isolé avec ses tronçons de rivets : V est équilibré, sur chacune de ses deux faces, "
    "par un effort tranchant T par rivet.",
    "cisaillement": "Chaque rivet est cisaillé dans deux plans, un sur chaque face du gousset.",
    "file": "Le gousset est tenu par une rangée de {n} rivets, cisaillés chacun dans deux plans.",
}


class gousset(Figure):
    def __init__(self, scene: Scene) -> None:
        self.n, self.d = round(scene["n"]), scene["d"]
        self.montee = 0.55 * self.d * scene.ruine("cisaillement")
        super().__init__(scene, ALT, {"cisaillement": "rivets tranchés"}, n=self.n)
        self.alt += ", le gousset ayant glissé." * bool(self.montee)

    def ensemble(self) -> None:
        nom, d, g, dos = self.scene.vue, self.d, DEMI_GOUSSET, DEMI_GOUSSET + EPAISSEUR
        vue = self.vue((-66, -AILE - 6, 66, HAUTEUR), (30, 72, 234, 280))
        # Les tôles se décrivent couchées : leur x monte.
        plaque = Tole((8 - AILE, HAUTEUR - self.montee), (-g, g), +1, glissement=self.montee, fond="/")
        vue.force((0, HAUTEUR), 90, "V" if nom == "isole" else self.etiquette("V"))
        if nom == "isole":
            isolee(vue.tournee(90), plaque, [0], d, (-1, 1), "n T", 25)
            vue.titre("Le gousset isolé, en coupe")
        else:
            bati(vue, (-66, -AILE), (66, -AILE), 9)
            toles = [plaque, _corniere(+1), _corniere(-1)]
            coupe(vue.tournee(90), toles, [0], d, "rivet", [0] * (nom != "enonce"))
            vue.titre(self.risques or "Coupe par un rivet")
        if nom == "enonce":
            vue.cote_v((dos, -d / 2), (dos, d / 2), self.etiquette("d"), 0.6 * d * vue.echelle + 16)
            vue.renvoi((-g / 2, 66), "gousset", 160, 22)
            vue.renvoi((dos - 4, 28), "cornière", 60, 26)
        if nom == "cisaillement":
            disques = de_face.disques(self, 2, (330, 72, 520, 280))
            disques.titre("Les deux sections d’un rivet, de face, agrandies")
        else:
            self._face(0 if nom in ("enonce", "isole") else self.n)

    def _face(self, n: int) -> None:
        """Tant que `n` est inconnu, il est nul, et la file est interrompue entre son premier et son dernier rivet."""
        d, montee, isole = self.d, self.montee, self.scene.vue == "isole"
        axes = [(i - (n - 1) / 2) * 3 * d for i in range(n)] or [-80.0, 80.0]
        demi = axes[-1] + max(2 * d, 30)
        vue = self.vue((-demi - 20, -AILE - 6, demi + 20, HAUTEUR), (256, 72, 626, 280))
        bord = [(0.4 * demi, HAUTEUR), (demi, AILE + montee), (demi, 8 - AILE + montee)]
        interrompue(vue, symetrique(bord))
        vue.force((0, HAUTEUR), 90, "V")
        if not isole:
            bati(vue, (-demi - 20, -AILE), (demi + 20, -AILE), 9)
            for haut in (AILE - 8, EPAISSEUR - AILE):
                vue.piece(rectangle(-demi - 12, -AILE, demi + 12, haut))
            for x in (-demi, demi):
                vue.trait([(x, AILE - 8), (x, 10 - AILE + montee)], CACHE)
        for x in axes:
            tete(vue, None if isole else "rivet", (x, 0), d)
            if isole:
                vue.force((x, 0), -90, "2 T", 38)
        if n:
            vue.titre(f"Vue de face : {n} rivet{'s' * (n > 1)}, {self.etiquette('d')}")
        else:
            vue.axe((axes[0] + d, 0), (-40, 0), 0)
            vue.axe((40, 0), (axes[1] - d, 0), 0)
            vue.texte((0, 0), "… n rivets …")
            vue.titre("Vue de face, rangée incomplète")


def _corniere(cote: int) -> Tole:
    face, dos, bout = cote * DEMI_GOUSSET, cote * (DEMI_GOUSSET + EPAISSEUR), cote * 62
    semelle = [(-AILE, face), (-AILE, bout), (EPAISSEUR - AILE, bout), (EPAISSEUR - AILE, dos)][::cote]
    return Tole((-AILE, AILE - 8), (min(face, dos), max(face, dos)), -1, False, fond="\\\\", queue=semelle)
