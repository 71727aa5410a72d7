"""Une tôle tirée selon x, et sa vue de dessus avec ses trous."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace

from cisaille.dessin import Scene, Vue
from cisaille.dessin.formes import Cercle, Contour, Point, arc, deplace, oblong
from cisaille.dessin.style import CLAIR, TIGE
from cisaille.figures.organes import fente, interrompue

RUINES = {"cisaillement": "tige tranchée", "matage": "trou ovalisé", "traction": "tôle déchirée"}


@dataclass(frozen=True)
class Tole:
    """Sauf la bascule, ses ruines sont des déplacements positifs, en millimètres, dans le `sens` de la charge."""

    x: tuple[float, float]
    y: tuple[float, float]
    """Ses deux faces, en coupe ; ses deux bords, vue de dessus."""
    sens: int
    """−1 ou +1 : le côté vers lequel on la tire, et dont ses fixations la retiennent."""
    prolongee: bool = True
    """Se prolonge-t-elle de ce côté, hors du dessin ?"""
    glissement: float = 0
    """Cisaillement : elle emporte son tronçon de chaque fixation."""
    ovalisation: float = 0
    """Matage : ses trous s’allongent."""
    dechirure: float = 0
    """Traction : elle s’ouvre à sa première rangée de trous."""
    bascule: float = 0
    """Arrachement, en degrés : elle pivote autour de l’origine avec ses tronçons de fixations."""
    fond: str | None = None
    """Pour imposer ses hachures ou sa couleur."""
    talon: Contour = ()
    """Son bord libre, de bas en haut, s’il n’est pas droit."""
    queue: Contour = ()
    """De même, son bord tiré."""
    jeu: float = 0
    """Le jeu radial des tiges dans ses trous."""

    @property
    def bords(self) -> tuple[list[Point], list[Point]]:
        """Le bord libre et le bord tiré, ruine comprise."""
        libre, tire = ([(x, y) for y in self.y] for x in self.x[:: self.sens])
        recul = self.sens * (self.glissement + self.ovalisation)
        return deplace(self.talon or libre, recul), deplace(self.queue or tire, self.course)

    @property
    def course(self) -> float:
        """Le déplacement signé de son bout tiré."""
        return self.sens * (self.glissement + self.ovalisation + self.dechirure)

    @property
    def bout(self) -> Point:
        """Le point d’application de la charge, ruine comprise."""
        return self.x[self.sens > 0] + self.course, sum(self.y) / 2

    def sur(self, vue: Vue) -> Vue:
        """La vue, basculée avec elle."""
        return vue.tournee(vue.rotation + self.bascule) if self.bascule else vue

    def ruinee(self, scene: Scene, d: float) -> "Tole":
        """La tôle, déplacée par chaque condition dépassée ; `d` est le diamètre de ses fixations."""
        tranchee, matee, dechiree = (d * scene.ruine(mode) for mode in RUINES)
        return replace(self, glissement=0.45 * tranchee, ovalisation=0.6 * matee, dechirure=0.4 * dechiree)


def retreci(large: Point, etroit: Point, bout: float) -> list[Point]:
    """La `queue` d’une pièce symétrique, qui se rétrécit entre ces deux points de son bord supérieur."""
    bord = [large, etroit, (bout, etroit[1])]
    return [(x, -y) for x, y in bord] + bord[::-1]


def tirer(vue: Vue, toles: Sequence[Tole], texte: str = "F", partage: bool = False) -> None:
    """L’effort qui tire ces tôles, de haut en bas ; sans `partage`, c’est à l’étudiant de le répartir entre elles."""
    sens, bouts = toles[0].sens, [tole.bout for tole in toles]
    if len(toles) == 1:
        vue.force(bouts[0], 90 - 90 * sens, texte)
    elif partage and len(toles) == 2 and abs(bouts[1][1] - bouts[0][1]) * vue.echelle > 14:
        for bout in bouts:
            vue.force(bout, 90 - 90 * sens, "F/2", 36)
    else:
        bas, haut = toles[-1].y[0], toles[0].y[1]
        pied, dos = (bouts[0][0] + sens * dx / vue.echelle for dx in (4, 10))
        vue.trait([(pied, bas), (dos, bas), (dos, haut), (pied, haut)])
        vue.force((dos, (bas + haut) / 2), 90 - 90 * sens, texte, 42)


def section_courante(vue: Vue, x: float, y: Point, ouverture: float) -> None:
    """La section tendue, loin de tout trou ; rompue, elle s’ouvre à gauche de sa marque."""
    vue.tranche("traction", [(x, y[0]), (x, y[1])])
    fente(vue, x - 8 / vue.echelle, y, -ouverture)


def morceau(
    vue: Vue, a: Contour, b: Contour, fond: str, prolongee: bool, trous: Sequence[Contour] = ()
) -> None:
    """La matière entre deux bords tracés de bas en haut ; `prolongee` interrompt le milieu du second."""
    contour = [*reversed(b[: len(b) // 2]), *a, *reversed(b[len(b) // 2 :])]
    (interrompue if prolongee else Vue.piece)(vue, contour, fond, trous)


def bandes(bords: Point, files: Sequence[float], r: float) -> list[Point]:
    """Ce que laisse entre deux `bords` une rangée de trous de rayon `r`, centrés sur ces `files`."""
    limites = [bords[0], *(y + k * r for y in sorted(files) for k in (-1, 1)), bords[1]]
    return list(zip(limites[::2], limites[1::2], strict=True))


def dessus(
    vue: Vue, tole: Tole, trous: Contour, d: float, marques: Collection[str] = (), numeros: bool = True
) -> None:
    """La tôle vue de dessus, avec les tiges de ses fixations, coupées.

    `marques` : « cisaillement » (les tiges), « matage » (l’appui), « traction » (la section nette).
    """
    s, r, centres = tole.sens, d / 2 + tole.jeu, deplace(trous, tole.sens * tole.glissement)
    # La première rangée rencontrée par la charge la voit tout entière.
    premiere = s * max((s * x for x, _ in centres), default=0)
    x_net, ouverture = premiere + s * tole.ovalisation, s * tole.dechirure
    allongements = [s * tole.ovalisation + ouverture * (x == premiere) for x, _ in centres]
    percages = [oblong((x, y), (x + dx, y), r) for (x, y), dx in zip(centres, allongements, strict=True)]
    morceau(vue, *tole.bords, tole.fond or CLAIR, tole.prolongee, percages)
    ligaments = bandes(tole.y, [y for x, y in centres if x == premiere], r)
    for i, ligament in enumerate(reversed(ligaments), 1):
        fente(vue, x_net, ligament, ouverture)
        if "traction" in marques:
            vue.feuille.legendes.setdefault("traction", "Section nette")
            # Une fois la tôle déchirée, la marque recule pour laisser voir la cassure.
            x, vers = x_net - s * 8 / vue.echelle * bool(ouverture), 120 if i == len(ligaments) else 60
            vue.tranche("traction", [(x, y) for y in ligament], i if numeros else None, 90 - s * vers)
    for i, centre in enumerate(centres, 1):
        numero, vers = i if numeros else None, 1 if centre[1] >= sum(tole.y) / 2 else -1
        if "cisaillement" in marques:
            vue.surface("cisaillement", Cercle(centre, r), numero, vers * 90)
        else:
            vue.piece(Cercle((centre[0] - s * tole.jeu, centre[1]), d / 2), TIGE)
        if "matage" in marques:
            appui = arc(centre, r + 3.5 / vue.echelle, 90 * s, 90 * s + 180, 10)
            vue.tranche("matage", appui, numero, vers * (90 + 30 * s))
        vue.croix(centre, r)
