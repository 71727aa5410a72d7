"""Des tôles empilées, tirées en sens alternés et traversées par des fixations : toutes leurs vues."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import accumulate, pairwise
from math import ceil
from typing import Literal

from cisaille.dessin import Scene, Vue
from cisaille.dessin.formes import Point, arc, deplace, rectangle
from cisaille.dessin.style import BLANC, CACHE
from cisaille.figures import de_face
from cisaille.figures.figure import Figure
from cisaille.figures.organes import SAILLIES, Genre, tete
from cisaille.figures.toles.coupe import chape, coupe, isolee
from cisaille.figures.toles.tole import RUINES, Tole, bandes, dessus, retreci, section_courante, tirer

JOUR = 1.5
"""La moitié de l’écart entre deux barres bout à bout, en millimètres."""


@dataclass(eq=False, repr=False)
class Empilement(Figure):
    """La description d’un assemblage. La dernière rangée de fixations de la tôle de gauche est en x = 0."""

    scene: Scene
    textes: Mapping[str, str]
    """Vue → texte de remplacement. Seuls sont marqués les modes qui y ont leur vue, s’il y en a."""
    epaisseurs: Sequence[float]
    """De haut en bas : une tôle qui retient, une tôle tirée vers la gauche, et ainsi de suite."""
    b: float
    d: float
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
    cotes: str = "ebd"
    """Celles que la scène connaît sont portées sur l’énoncé et dans l’explorateur."""
    precision: str = ""
    titre: str = ""
    """La fin du titre de la coupe, et le titre de la tôle vue seule."""

    def __post_init__(self) -> None:
        self.k, self.plans = self.gabarit or self.d, len(self.epaisseurs) - 1
        self.pince = max(1.5 * self.k, self.b / 2 if self.corps or self.montage == "chape" else 0)
        self.axes = [3 * self.k * i for i in range(1 - ceil(self.n / self.de_front), 1)]
        longue = 3.5 if self.corps or self.montage == "chape" else 1.5 if self.montage == "eclisses" else 3
        self.debut = self.axes[0] - self.pince
        self.gauche = self.debut - max(longue * self.k, 0.4 * self.b, sum(self.epaisseurs))
        self.droite = self.miroir(self.gauche)
        self.toles, self.trous = self._empiler(), [*self._percer()]
        self.faible = self.toles[self.faibles < 0]
        self.modes = [mode for mode in RUINES if mode in self.textes] or [*RUINES]
        self.marques = [mode for mode in self.modes if self.scene.montre(mode)]
        tige = "axe" if self.genre == "goupille" else self.genre
        ruines = RUINES | {"cisaillement": f"{tige} tranché", "traction": f"{self.noms[0]} déchirée"}
        super().__init__(self.scene, self.textes, ruines, n=self.n, sections=self.n * self.plans)

    # La géométrie.

    def _percer(self) -> Iterator[Point]:
        """Les trous de la tôle de gauche ; les rangées pleines d’abord, du côté de la charge."""
        for i, x in enumerate(self.axes):
            files = min(self.de_front, self.n - i * self.de_front)
            for j in range(files):
                yield x, (self.entre_files or self.b / files) * ((files - 1) / 2 - j)

    def miroir(self, x: float) -> float:
        return (2 * (self.pince + JOUR) if self.montage == "eclisses" else self.axes[0]) - x

    def _empiler(self) -> list[Tole]:
        """Les tôles de haut en bas, ruine comprise, puis la seconde barre s’il y en a une."""
        faces = accumulate(self.epaisseurs, lambda y, e: y - e, initial=sum(self.epaisseurs) / 2)
        fins = {"clin": self.droite, "chape": self.pince + self.k / 2, "eclisses": self.miroir(self.debut)}
        toles = []
        for i, (haut, bas) in enumerate(pairwise(faces)):
            x = (self.gauche, self.pince) if i % 2 else (self.debut, fins[self.montage])
            tole = Tole(x, (bas, haut), (-1) ** i, i % 2 == 1 or self.montage == "clin", jeu=self.jeu)
            toles.append(tole.ruinee(self.scene, self.d) if tole.sens == self.faibles else tole)
        if self.corps:  # Cette barre casse loin de son trou : la déchirure ne fait que l’allonger.
            toles[1] = replace(toles[1], x=(self.gauche - toles[1].dechirure, self.pince), dechirure=0)
        if self.montage == "eclisses":
            toles.append(Tole((self.miroir(self.pince), self.droite), toles[1].y, +1))
        return toles

    def plan(self, tole: Tole) -> Tole:
        """La même tôle, vue de dessus."""
        s, demi = tole.sens, self.b / 2
        tole = replace(tole, y=(-demi, demi))
        if self.montage == "chape":
            x = tole.x if s < 0 else (tole.x[0], self.droite)
            tole = replace(tole, x=x, prolongee=True, talon=arc((0, 0), demi, -90, -90 - 180 * s))
        if self.corps and tole.prolongee:
            debut, fin = (x if s < 0 else self.miroir(x) for x in (self.debut, self.debut - 1.2 * self.k))
            tole = replace(tole, queue=retreci((debut, demi), (fin, self.corps / 2), tole.x[s > 0]))
        return tole

    # Les panneaux.

    def couper(self, seule: bool = False) -> None:
        """Trace la coupe en `haut`, alignée sur la vue du `bas` ; `seule`, elle laisse la place à un détail."""
        x0, x1 = self.gauche - self.k, self.droite + self.k
        y0, y1 = (sum(self.epaisseurs) / 2 + s * max(self.d, self.k) for s in SAILLIES[self.genre])
        k = min(480 / (x1 - x0), 134 / (y0 + y1) if seule else 212 / (y0 + y1 + self.b))
        limite = 160 if seule else 142 + k * (y0 + y1 - self.b) / 2
        self.haut = self.vue((x0, -y0, x1, y1), (20, 30, 620, limite), k)
        self.bas = self.vue((x0, -self.b / 2, x1, self.b / 2), (20, limite + 48, 620, 302), k)
        vue, scene, toles = self.haut, self.scene, self.toles
        axes = [*self.axes, *map(self.miroir, self.axes * (self.montage == "eclisses"))] * self.percee
        cisailles = self.axes if "cisaillement" in self.marques else []
        matees = [self.faible] if scene.vue == "matage" else []
        numeros = self.de_front == 1 and self.n * self.plans <= 4
        coupe(vue, toles, axes, self.d, self.genre, cisailles, matees, numeros)
        if self.montage == "chape":
            col = (toles[0].x[1] + 0.6 * self.k, toles[0].y[1]), (toles[0].x[1] + 1.6 * self.k, toles[1].y[1])
            chape(vue, toles[2], self.d, retreci(*col, self.droite))
            vue.force((self.droite, 0), 0, "F")
        for sens, texte in ((-1, self.etiquette("F")), (+1, "F")):
            if tirees := [tole for tole in toles if tole.sens == sens and tole.prolongee]:
                tirer(vue, tirees, texte, partage=scene.vue != "enonce")
        self._section_courante(vue, toles[1].y)
        tige = "l’axe" if self.genre == "goupille" else f"un {self.genre}"
        titre = f"Coupe par {tige}{self.precision}" if self.percee else "Coupe, avant perçage"
        vue.titre(self.risques or titre)

    def _section_courante(self, vue: Vue, y: Point) -> None:
        if self.corps and "traction" in self.marques:
            ouverture = self.gauche - self.faible.x[0]
            section_courante(vue, self.gauche + 1.5 * self.k + self.faible.course, y, ouverture)

    def depouiller(self, titre: str = "") -> None:
        """La tôle qui cède, seule et vue de dessus, avec ses surfaces et ses tiges coupées."""
        vue, tole = self.bas, self.plan(self.faible)
        ailleurs = {"cisaillement": self.plans > 1 or self.jeu, "traction": self.corps}
        marques = [mode for mode in self.marques if not ailleurs.get(mode)]
        dessus(vue, tole, self.trous, self.d, marques, self.scene.vue != "explorer")
        self._section_courante(vue, (-self.corps / 2, self.corps / 2))
        semblables = sum(autre.sens == tole.sens for autre in self.toles[: self.plans + 1])
        tirer(vue, [tole], f"F/{semblables}" if semblables > 1 else "F")
        laquelle = f"La {self.noms[0]} de gauche" if tole.sens < 0 else "Une tôle extérieure"
        vue.titre(titre or f"{laquelle}, seule et vue de dessus")

    def isoler(self, vue: Vue, rang: int, dy: float = 0) -> None:
        """Une tôle en coupe, montée de `dy`, avec les efforts tranchants sur les faces où elle en touche une autre."""
        tole, faces = self.toles[rang], [+1] * (rang > 0) + [-1] * (rang < self.plans)
        tole = replace(tole, y=(tole.y[0] + dy, tole.y[1] + dy), fond="/\\"[rang % 2])
        vue.force(tole.bout, 90 - 90 * tole.sens, "F" if len(faces) == 2 else "F/2", 40 * len(faces))
        isolee(vue, tole, self.axes, self.d, faces, f"{self.de_front} T" if self.de_front > 1 else "T", 40)

    def coter(self, cotes: str) -> None:
        """Porte sur la coupe et la vue de dessus celles des `cotes` e, b et d que la scène connaît."""
        textes = {nom: self.etiquette(nom) for nom in cotes if nom in self.scene.valeurs}
        tole, enonce, demi = self.faible, self.scene.vue == "enonce", (self.corps or self.b) / 2
        x = tole.bout[0] - tole.sens * 20 / self.bas.echelle
        if "e" in textes:
            self.haut.cote_v((x, tole.y[0]), (x, tole.y[1]), textes["e"], 0)
        if "b" in textes and (enonce or not self.corps):
            (libre, _), *_ = tole.bords[0]
            x = x - tole.sens * 0.04 * self.b if enonce else libre
            self.bas.cote_v((x, -demi), (x, demi), textes["b"], 0 if enonce else -22 * tole.sens)
        if "d" in textes and (self.de_front > 1 or not enonce):
            centre = deplace(self.trous, tole.sens * (tole.glissement - self.jeu))[0]
            self.bas.diametre(centre, self.d, textes["d"], 175 if enonce or tole.sens < 0 else 20)
        elif "d" in textes:
            x, y = self.axes[0], sum(self.epaisseurs) / 2
            ecart = SAILLIES[self.genre][1] * self.d * self.haut.echelle + 10
            self.haut.cote_h((x - self.d / 2, y), (x + self.d / 2, y), textes["d"], ecart)

    # Les vues : la coupe, et dessous ce que chacune veut montrer.

    def vue_enonce(self) -> None:
        self.couper()
        haut, bas, barre = self.haut, self.bas, self.toles[1]
        dessous = [self.plan(tole) for tole in self.toles[1:] if tole.y == barre.y]
        for tole in (*dessous, self.plan(self.toles[0])):
            dessus(bas, tole, [], self.d)
            if tole.prolongee:
                tirer(bas, [tole])
        for tole in dessous:
            bas.trait(tole.bords[0], CACHE)
        trous = self.trous + [(self.miroir(x), y) for x, y in self.trous] * (self.montage == "eclisses")
        for trou in trous * self.percee:
            tete(bas, self.genre if self.de_front == 1 else None, trou, self.d)
        bas.titre("Vue de dessus" + ", têtes ôtées" * (self.percee and self.de_front > 1))
        self.coter(self.cotes)
        if self.noms[1]:
            autre = self.toles[2 * (self.plans > 1)]
            haut.renvoi((self.debut - 0.5 * self.k, sum(barre.y) / 2), self.noms[0], -110, 30)
            haut.renvoi((autre.x[1] - self.k / 4, sum(autre.y) / 2), self.noms[1], -40, 30)

    def vue_isole(self) -> None:
        self.couper(seule=True)
        troncons = f"ses tronçons de {self.genre}s" if self.n > 1 else f"son tronçon de {self.genre}"
        titre, (y0, y1) = f"La {self.noms[0]} de gauche, isolée avec {troncons}", self.toles[1].y
        self.isoler(self.vue((self.gauche, y0, self.pince, y1), (170, 216, 510, 316), titre=titre), 1)

    def vue_cisaillement(self) -> None:
        self.couper(seule=True)
        n = self.n * self.plans
        vue = de_face.disques(self, n, gabarit=1.4 * self.gabarit)
        vue.titre(f"Les {n} sections qui retiennent la {self.noms[0]}, de face, agrandies")

    def vue_matage(self) -> None:
        self.couper(seule=True)
        vue = de_face.rectangles(self, "matage", 1, self.d, self.epaisseurs[1], [*map(self.etiquette, "de")])
        vue.titre(f"L’appui dans la {self.noms[0]}, projeté et agrandi")

    def vue_traction(self) -> None:
        e, demi, cotes = self.scene["e"], self.b / 2, [*map(self.etiquette, "be")]
        if self.corps:
            self.couper(seule=True)
            vue = de_face.rectangles(self, "traction", 1, self.corps, e, cotes)
            vue.titre("La section courante, agrandie")
            return
        self.bas = self.vue((self.faible.x[0], -demi, self.faible.x[1], demi), (120, 24, 520, 166))
        self.depouiller()
        self.coter("b")
        vue = self.vue((-demi, 0, demi, e), de_face.BAS, titre="Sa section par la première rangée, agrandie")
        vue.piece(rectangle(-demi, 0, demi, e), BLANC)
        files = sorted(y for x, y in self.trous if x == self.axes[0])
        for gauche, droite in bandes((-demi, demi), files, self.d / 2):
            vue.surface("traction", rectangle(gauche, 0, droite, e))
        for y in files:
            vue.axe((y, 0), (y, e))
        vue.cote_h((files[0] - self.d / 2, e), (files[0] + self.d / 2, e), self.etiquette("d"), 14)
        vue.cote_v((demi, 0), (demi, e), cotes[1])

    def ensemble(self) -> None:
        if self.modes == ["cisaillement"]:
            self.vue_cisaillement()
        else:
            self.couper()
            self.depouiller(self.titre)
            self.coter(self.cotes)
