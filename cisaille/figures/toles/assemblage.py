"""Des tôles empilées, tirées en sens alternés et traversées par des fixations : coupe et vue de dessus."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import accumulate, pairwise
from math import ceil

from cisaille.dessin import Dessin, Scene
from cisaille.dessin.cotes import cote_v, diametre
from cisaille.dessin.efforts import force
from cisaille.dessin.formes import Cercle, Point, deplace
from cisaille.dessin.style import ACIER
from cisaille.dessin.vue import Vue
from cisaille.figures.organes import SAILLIES, Genre
from cisaille.figures.toles.coupe import coupe
from cisaille.figures.toles.tole import Tole, dessus, risques, ruinee

COUPE = (110, 26, 530, 160)
MAXIMUM = {"n": 24, "plans": 6, "trous": 6}


def superposer(dessin: Dessin, x: Point, y: Point, b: float) -> tuple[Vue, Vue]:
    """Une coupe, d’étendues `x` et `y`, alignée sur sa vue de dessus de largeur `b`, à la même échelle."""
    hauteur = y[1] - y[0]
    k = min(440 / (x[1] - x[0]), 216 / (hauteur + b))
    reste = (216 - k * (hauteur + b)) / 2
    limite = 26 + k * hauteur + reste
    return (
        dessin.vue((x[0], y[0], x[1], y[1]), (20, 26, 620, limite + 6), k),
        dessin.vue((x[0], -b / 2, x[1], b / 2), (20, limite + 48, 620, 302), k),
    )


@dataclass(frozen=True)
class Pile:
    """De bas en haut, les tôles sont tirées vers la droite, vers la gauche, et ainsi de suite."""

    epaisseurs: Sequence[float]
    b: float
    d: float
    n: int = 1
    de_front: int = 1
    genre: Genre = "boulon"
    faibles: int = -1
    """Le sens des tôles qu’on voit céder."""

    @property
    def axes(self) -> list[float]:
        rangees = ceil(self.n / self.de_front)
        return [3 * self.d * (i - (rangees - 1) / 2) for i in range(rangees)]

    @property
    def trous(self) -> list[Point]:
        """Les rangées pleines d’abord, du côté de la charge."""
        trous = []
        for i, x in enumerate(self.axes):
            k = min(self.de_front, self.n - i * self.de_front)
            # Autant de matière entre deux trous que dans les deux bords réunis.
            trous += [(x, self.b * (0.5 - (j + 0.5) / k)) for j in range(k)]
        return trous

    @property
    def bout(self) -> float:
        return self.axes[-1] + max(4.5 * self.d, 1.1 * self.b, 1.5 * sum(self.epaisseurs))

    @property
    def toles(self) -> list[Tole]:
        faces = list(accumulate(self.epaisseurs, initial=-sum(self.epaisseurs) / 2))
        libre = self.axes[-1] + 1.7 * self.d
        return [
            Tole((-self.bout, libre), y, -1) if i % 2 else Tole((-libre, self.bout), y, +1)
            for i, y in enumerate(pairwise(faces))
        ]

    def cadrer(self, dessin: Dessin) -> tuple[Vue, Vue]:
        demi, (dessous, tete) = sum(self.epaisseurs) / 2, SAILLIES[self.genre]
        x = self.bout + self.d
        return superposer(dessin, (-x, x), (-demi - dessous * self.d, demi + tete * self.d), self.b)

    def cadrer_la_coupe(self, dessin: Dessin) -> Vue:
        """La coupe seule, qui laisse le bas de la feuille à un détail."""
        demi, (dessous, tete) = sum(self.epaisseurs) / 2, SAILLIES[self.genre]
        return dessin.vue((-self.bout, -demi - dessous * self.d, self.bout, demi + tete * self.d), COUPE)

    def couper(self, vue: Vue, scene: Scene, partage: bool = True, numeros: bool = True) -> None:
        """Sans `partage`, l’effort de droite n’est pas réparti entre les tôles : c’est à l’étudiant de le faire."""
        toles = [ruinee(tole, scene, self.d) if tole.sens == self.faibles else tole for tole in self.toles]
        cisailles = self.axes if scene.montre("cisaillement") else ()
        matees = toles[1::2] if scene.vue == "matage" else ()
        coupe(vue, toles, self.axes, self.d, self.genre, cisailles, matees, numeros)
        for groupe in (toles[1::2], toles[::2]):
            sens, x, (bas, haut) = groupe[0].sens, groupe[0].bout[0], (groupe[0].y[0], groupe[-1].y[1])
            if len(groupe) == 1:
                force(vue, groupe[0].bout, 90 - 90 * sens, scene.etiquette("F") if sens < 0 else "F")
            elif partage and len(groupe) == 2 and (groupe[1].bout[1] - groupe[0].bout[1]) * vue.echelle > 14:
                for tole in groupe:
                    force(vue, tole.bout, 90 - 90 * sens, "F/2", 36)
            else:
                # Une accolade réunit les tôles que tire le même effort.
                coins = [(x, bas), (x, haut)]
                dos = [vue.decale(coin, 10 * sens) for coin in coins]
                vue.trait([vue.decale(coins[0], 4 * sens), *dos, vue.decale(coins[1], 4 * sens)])
                force(vue, (dos[0][0], (bas + haut) / 2), 90 - 90 * sens, "F", 42)

    def survoler(
        self, vue: Vue, scene: Scene, marques: Sequence[str], numeros: bool = True, jeu: float = 0
    ) -> Tole:
        """La tôle de gauche seule, vue de dessus, avec les tiges coupées ; `jeu` est le jeu radial des trous."""
        tole = ruinee(replace(self.toles[1], y=(-self.b / 2, self.b / 2)), scene, self.d)
        dessus(vue, tole, self.trous, self.d + 2 * jeu, marques, tiges=False, numeros=numeros)
        for centre in deplace(self.trous, jeu - tole.glissement):
            vue.piece(Cercle(centre, self.d / 2), ACIER)
        semblables = len(self.epaisseurs) // 2
        force(vue, tole.bout, 180, f"F/{semblables}" if semblables > 1 else "F")
        return tole


def assemblage(scene: Scene) -> Dessin:
    """Le dessin du modèle : `e` est l’épaisseur totale des tôles tirées d’un même côté."""
    n, plans, trous = (max(1, min(round(scene[nom]), maximum)) for nom, maximum in MAXIMUM.items())
    trous = min(trous, n)
    n, d = min(n, 8 * trous), scene["d"]
    e = min(max(scene["e"], 0.1 * plans * d), 4 * d)
    d_trou = min(max(scene["d_trou"], d), 1.5 * d)
    b = min(max(scene["b"], 1.15 * trous * d_trou), 8 * trous * d)
    dessinees = {"n": n, "plans": plans, "trous": trous, "e": e, "b": b, "d_trou": d_trou}
    fidele = all(scene[nom] == valeur for nom, valeur in dessinees.items())
    nombres = plans // 2 + 1, (plans + 1) // 2
    pile = Pile([e / nombres[i % 2] for i in range(plans + 1)], b, d, n, trous)

    dessin = Dessin(
        f"{plans + 1} tôles empilées, tirées en sens alternés et traversées par {n} fixation{'s' * (n > 1)}. "
        f"La coupe marque les plans cisaillés ; la vue de dessus, les appuis et la section nette. {risques(scene)}"
    )
    haut, bas = pile.cadrer(dessin)
    pile.couper(haut, scene, numeros=trous == 1 and plans <= 2 and n * plans <= 4)
    haut.titre(risques(scene) or ("Coupe par une file de fixations" if trous > 1 else "Coupe"))
    tole = pile.survoler(bas, scene, ("matage", "traction"), numeros=False, jeu=(d_trou - d) / 2)
    libre = tole.x[1] + tole.course + tole.dechirure
    cote_v(bas, (libre, -b / 2), (libre, b / 2), scene.etiquette("b"))
    if nombres[1] == 1:
        gauche = ruinee(pile.toles[1], scene, d)
        x = gauche.bout[0] + 16 / haut.echelle
        cote_v(haut, (x, gauche.y[0]), (x, gauche.y[1]), scene.etiquette("e"), 0)
    (x, y), vers = pile.trous[0], 165 if b * bas.echelle > 70 else 55
    diametre(bas, (x + (d_trou - d) / 2 - tole.glissement, y), d, scene.etiquette("d"), vers)
    detail = "" if nombres[1] == 1 else f" ; {scene.etiquette('e')} en tout, {scene.etiquette('F')}"
    bas.titre(
        f"Une tôle de gauche, de dessus{detail}"
        if fidele
        else "Schéma : nombres ou proportions non respectés"
    )
    return dessin
