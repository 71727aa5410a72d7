"""Des tôles empilées, tirées en sens alternés et traversées par des fixations : toutes leurs vues."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import accumulate, pairwise
from math import ceil
from typing import Literal

from cisaille.dessin import Dessin, Scene, Vue
from cisaille.dessin.formes import Point, arc, deplace, rectangle
from cisaille.dessin.style import ACIER, CACHE
from cisaille.figures import de_face
from cisaille.figures.organes import SAILLIES, Genre, tete
from cisaille.figures.toles.coupe import chape, coupe
from cisaille.figures.toles.tole import RUINES, Tole, dessus, retreci, ruinee, section_courante, tirer

JOUR = 1.5
"""La moitié de l’écart entre deux barres bout à bout, en millimètres."""


@dataclass(frozen=True)
class Empilement:
    """La description d’un assemblage. La dernière rangée de fixations de la tôle de gauche est en x = 0."""

    scene: Scene
    epaisseurs: Sequence[float]
    """De haut en bas : une tôle qui retient, une tôle tirée vers la gauche, et ainsi de suite."""
    b: float
    d: float
    modes: Sequence[str]
    """Ce que l’exercice vérifie : les surfaces à marquer."""
    genre: Genre = "boulon"
    montage: Literal["clin", "chape", "eclisses"] = "clin"
    """Les tôles qui retiennent sont tirées à droite, forment une chape, ou rejoignent une seconde barre."""
    noms: tuple[str, str] = ("tôle", "")
    n: int = 1
    de_front: int = 1
    entre_files: float = 0
    """À défaut, il y a autant de matière entre deux trous que dans les deux bords réunis."""
    corps: float = 0
    """La largeur des barres loin de l’assemblage, si elles s’y rétrécissent."""
    gabarit: float = 0
    """Le diamètre qui règle le pas et les pinces, s’ils ne doivent pas suivre `d`."""
    jeu: float = 0
    faibles: int = -1
    """Le sens des tôles qu’on voit céder."""
    percee: bool = True

    # La géométrie.

    @property
    def k(self) -> float:
        return self.gabarit or self.d

    @property
    def pince(self) -> float:
        return max(1.5 * self.k, self.b / 2 if self.corps or self.montage == "chape" else 0)

    @cached_property
    def axes(self) -> list[float]:
        return [3 * self.k * i for i in range(1 - ceil(self.n / self.de_front), 1)]

    @cached_property
    def trous(self) -> list[Point]:
        """Ceux de la tôle de gauche ; les rangées pleines d’abord, du côté de la charge."""
        trous = []
        for i, x in enumerate(self.axes):
            files = min(self.de_front, self.n - i * self.de_front)
            trous += [(x, (self.entre_files or self.b / files) * ((files - 1) / 2 - j)) for j in range(files)]
        return trous

    def miroir(self, x: float) -> float:
        return (2 * (self.pince + JOUR) if self.montage == "eclisses" else self.axes[0]) - x

    @cached_property
    def gauche(self) -> float:
        longue = 3.5 if self.corps or self.montage == "chape" else 1.5 if self.montage == "eclisses" else 3
        return self.axes[0] - self.pince - max(longue * self.k, 0.4 * self.b, sum(self.epaisseurs))

    @cached_property
    def intactes(self) -> list[Tole]:
        """De haut en bas, puis la seconde barre s’il y en a une."""
        faces = accumulate(self.epaisseurs, lambda y, e: y - e, initial=sum(self.epaisseurs) / 2)
        debut, droite = self.axes[0] - self.pince, self.miroir(self.gauche)
        fin = {"clin": droite, "chape": self.pince + self.k / 2, "eclisses": self.miroir(debut)}[self.montage]
        toles = [
            Tole((self.gauche, self.pince), (bas, haut), -1)
            if i % 2
            else Tole((debut, fin), (bas, haut), +1, self.montage == "clin")
            for i, (haut, bas) in enumerate(pairwise(faces))
        ]
        seconde = Tole((self.miroir(self.pince), droite), toles[1].y, +1)
        return [*toles, seconde] if self.montage == "eclisses" else toles

    @cached_property
    def toles(self) -> list[Tole]:
        toles = [ruinee(t, self.scene, self.d) if t.sens == self.faibles else t for t in self.intactes]
        if self.corps:  # Cette barre casse loin de son trou : la déchirure ne fait que l’allonger.
            toles[1] = replace(toles[1], x=(self.gauche - toles[1].dechirure, self.pince), dechirure=0)
        return toles

    @property
    def faible(self) -> Tole:
        return self.toles[self.faibles < 0]

    def plan(self, tole: Tole) -> Tole:
        """La même tôle, vue de dessus."""
        s, demi = tole.sens, self.b / 2
        tole = replace(tole, y=(-demi, demi))
        if self.montage == "chape":
            x = tole.x if s < 0 else (tole.x[0], self.miroir(self.gauche))
            tole = replace(tole, x=x, prolongee=True, talon=arc((0, 0), demi, -90, -90 - 180 * s))
        if self.corps and tole.prolongee:
            col = [self.axes[0] - self.pince - ecart for ecart in (0, 1.2 * self.k)]
            debut, fin = col if s < 0 else map(self.miroir, col)
            tole = replace(tole, queue=retreci((debut, demi), (fin, self.corps / 2), tole.x[s > 0]))
        return tole

    def montre(self, mode: str) -> bool:
        return mode in self.modes and self.scene.montre(mode)

    @property
    def risques(self) -> str:
        tige = "axe" if self.genre == "goupille" else self.genre
        ruines = {"cisaillement": f"{tige} tranché", "traction": f"{self.noms[0]} déchirée"}
        return self.scene.risques(RUINES | ruines)

    # Les vues.

    def cadrer(self, dessin: Dessin, seule: bool = False) -> list[Vue]:
        """La coupe, alignée sur la vue de dessus ; `seule`, elle laisse le bas de la feuille à un détail."""
        demi, x0, x1 = sum(self.epaisseurs) / 2, self.gauche - self.k, self.miroir(self.gauche) + self.k
        y0, y1 = (demi + saillie * max(self.d, self.k) for saillie in SAILLIES[self.genre])
        k = min(480 / (x1 - x0), 134 / (y0 + y1) if seule else 212 / (y0 + y1 + self.b))
        limite = 160 if seule else 136 + k * (y0 + y1 - self.b) / 2 + 6
        return [
            dessin.vue((x0, -y0, x1, y1), (20, 30, 620, limite), k),
            dessin.vue((x0, -self.b / 2, x1, self.b / 2), (20, limite + 48, 620, 302), k),
        ]

    def couper(self, vue: Vue, precision: str = "") -> None:
        scene, toles, plans = self.scene, self.toles, len(self.epaisseurs) - 1
        axes = [*self.axes, *map(self.miroir, self.axes * (self.montage == "eclisses"))] * self.percee
        cisailles = self.axes * self.montre("cisaillement")
        matees = [self.faible] * (scene.vue == "matage")
        numeros = self.de_front == 1 and self.n * plans <= 4
        coupe(vue, toles, axes, self.d, self.genre, cisailles, matees, numeros)
        if self.montage == "chape":
            fond, droite = toles[0].x[1], self.miroir(self.gauche)
            col = (fond + 0.6 * self.k, toles[0].y[1]), (fond + 1.6 * self.k, toles[1].y[1])
            chape(vue, toles[::2], self.d, retreci(*col, droite))
            vue.force((droite, 0), 0, "F")
        for sens, texte in ((-1, scene.etiquette("F")), (+1, "F")):
            tirees = [tole for tole in toles if tole.sens == sens and tole.prolongee]
            tirer(vue, tirees, texte, partage=scene.vue != "enonce")
        self._section_courante(vue, toles[1].y)
        tige = "l’axe" if self.genre == "goupille" else f"un {self.genre}"
        vue.titre(self.risques or (f"Coupe par {tige}{precision}" if self.percee else "Coupe, avant perçage"))

    def _section_courante(self, vue: Vue, y: Point) -> None:
        if self.corps and self.montre("traction"):
            ouverture = self.gauche - self.faible.x[0]
            section_courante(vue, self.gauche + 1.5 * self.k + self.faible.course, y, ouverture)

    def survoler(self, vue: Vue) -> None:
        """L’assemblage monté, vu de dessus."""
        dessous = [self.plan(tole) for tole in self.toles[1:] if tole.y == self.toles[1].y]
        for tole in (*dessous, self.plan(self.toles[0])):
            dessus(vue, tole, [], self.d)
            tirer(vue, [tole] * tole.prolongee)
        for tole in dessous:
            vue.trait(tole.bords[0], CACHE)
        trous = self.trous + [(self.miroir(x), y) for x, y in self.trous] * (self.montage == "eclisses")
        for trou in trous * self.percee:
            tete(vue, self.genre if self.de_front == 1 else None, trou, self.d)
        vue.titre("Vue de dessus" + ", têtes ôtées" * (self.percee and self.de_front > 1))

    def depouiller(self, vue: Vue, titre: str = "") -> None:
        """La tôle qui cède, seule et vue de dessus, avec ses surfaces et ses tiges coupées."""
        tole, plans = self.plan(self.faible), len(self.epaisseurs) - 1
        ailleurs = {"cisaillement": plans > 1 or self.jeu, "traction": self.corps}
        marques = [mode for mode in self.modes if self.montre(mode) and not ailleurs.get(mode)]
        numeros = self.scene.vue != "explorer"
        dessus(vue, tole, self.trous, self.d, marques, numeros, self.jeu)
        self._section_courante(vue, (-self.corps / 2, self.corps / 2))
        semblables = sum(autre.sens == tole.sens for autre in self.toles[: plans + 1])
        tirer(vue, [tole], f"F/{semblables}" if semblables > 1 else "F")
        laquelle = f"La {self.noms[0]} de gauche" if tole.sens < 0 else "Une tôle extérieure"
        vue.titre(titre or f"{laquelle}, seule et vue de dessus")

    def isoler(self, vue: Vue, rang: int, dy: float = 0) -> None:
        """Une tôle en coupe, avec ses tronçons de tiges et les efforts tranchants sur ses faces."""
        bas, haut = (y + dy for y in self.intactes[rang].y)
        tole = replace(self.intactes[rang], y=(bas, haut), fond="/\\"[rang % 2])
        faces = [(haut, 6)] * (rang > 0) + [(bas, -6)] * (rang < len(self.epaisseurs) - 1)
        coupe(vue, [tole], [], self.d)
        vue.force(tole.bout, 90 - 90 * tole.sens, "F" if len(faces) == 2 else "F/2", 40 * len(faces))
        for x in self.axes:
            vue.piece(rectangle(x - self.d / 2, bas, x + self.d / 2, haut), ACIER)
            for y, ecart in faces:  # Écartée de la face qu’elle longe, la flèche ne s’y confond pas.
                texte = f"{self.de_front} T" if self.de_front > 1 else "T"
                vue.force(vue.decale((x, y), dy=ecart), 90 + 90 * tole.sens, texte, 40)

    def coter(self, haut: Vue, bas: Vue, cotes: str) -> None:
        """Porte sur la coupe et la vue de dessus celles des `cotes` e, b et d qui sont demandées."""
        tole, etiquette, demi = self.faible, self.scene.etiquette, (self.corps or self.b) / 2
        x = tole.bout[0] - tole.sens * 20 / haut.echelle
        if "e" in cotes:
            haut.cote_v((x, tole.y[0]), (x, tole.y[1]), etiquette("e"), 0)
        if "b" in cotes and self.scene.vue == "enonce":
            x -= tole.sens * 0.04 * self.b
            bas.cote_v((x, -demi), (x, demi), etiquette("b"), 0)
        elif "b" in cotes and not self.corps:
            x = tole.x[tole.sens < 0] + tole.course - tole.sens * tole.dechirure
            bas.cote_v((x, -demi), (x, demi), etiquette("b"), -22 * tole.sens)
        if "d" in cotes and (self.de_front > 1 or self.scene.vue == "explorer"):
            centre = deplace(self.trous, tole.sens * (tole.glissement - self.jeu))[0]
            vers = 20 if self.scene.vue == "explorer" and tole.sens > 0 else 175
            bas.diametre(centre, self.d, etiquette("d"), vers)
        elif "d" in cotes:
            x, y = self.axes[0], sum(self.epaisseurs) / 2
            ecart = SAILLIES[self.genre][1] * self.d * haut.echelle + 10
            haut.cote_h((x - self.d / 2, y), (x + self.d / 2, y), etiquette("d"), ecart)

    def dessiner(self, alt: Mapping[str, str], cotes: str, precision: str = "") -> Dessin:
        """La vue que demande la scène : la coupe, et dessous ce que cette vue veut montrer."""
        scene, nom, plans = self.scene, self.noms[0], len(self.epaisseurs) - 1
        dessin = Dessin(f"{alt[scene.vue]} {self.risques}".strip())
        disques = self.montre("cisaillement") and (scene.vue != "explorer" or len(self.modes) == 1)
        haut, bas = self.cadrer(dessin, seule=disques or scene.vue not in ("enonce", "explorer"))
        if scene.vue == "traction" and not self.corps:
            return self._section_nette(dessin)
        self.couper(haut, precision)
        if scene.vue == "enonce":
            self.survoler(bas)
            self.coter(haut, bas, cotes)
            self._nommer(haut)
        elif scene.vue == "isole":
            y0, y1 = self.toles[1].y
            vue = dessin.vue((self.gauche, y0, self.pince, y1), (170, 216, 510, 316))
            self.isoler(vue, 1)
            troncons = f"ses tronçons de {self.genre}s" if self.n > 1 else f"son tronçon de {self.genre}"
            vue.titre(f"La {nom} de gauche, isolée avec {troncons}")
            dessin.repere()
        elif disques:
            n = self.n * plans
            vue = de_face.disques(
                dessin, "cisaillement", n, self.d, scene.etiquette("d"), gabarit=1.4 * self.gabarit
            )
            vue.titre(f"Les {n} sections qui retiennent la {nom}, de face, agrandies")
        elif scene.vue == "explorer":
            self.depouiller(bas)
            self.coter(haut, bas, cotes)
        else:
            matee = scene.vue == "matage"
            x, textes = (self.d, "de") if matee else (self.corps, "be")
            cotees = [*map(scene.etiquette, textes)]
            titre = f"L’appui dans la {nom}, projeté et agrandi" if matee else "La section courante, agrandie"
            de_face.rectangles(dessin, scene.vue, 1, x, self.epaisseurs[1], cotees).titre(titre)
        return dessin

    def _nommer(self, vue: Vue) -> None:
        barre, dessous = self.toles[1], self.toles[2 * (len(self.epaisseurs) > 2)]
        if self.noms[1]:
            vue.renvoi((self.axes[0] - self.pince - 0.5 * self.k, sum(barre.y) / 2), self.noms[0], -110, 30)
            vue.renvoi((dessous.x[1] - self.k / 4, sum(dessous.y) / 2), self.noms[1], -40, 30)

    def _section_nette(self, dessin: Dessin) -> Dessin:
        (x0, x1), demi = self.faible.x, self.b / 2
        vue = dessin.vue((x0, -demi, x1, demi), (120, 24, 520, 166))
        self.depouiller(vue)
        self.coter(vue, vue, "b")
        files = sorted(y for x, y in self.trous if x == self.axes[0])
        de_face.section_nette(dessin, self.scene, files).titre("Sa section par la première rangée, agrandie")
        return dessin
