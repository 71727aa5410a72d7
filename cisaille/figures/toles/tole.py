"""Une tôle tirée selon x, et sa vue de dessus avec ses trous."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace

from cisaille.dessin import Scene, Vue
from cisaille.dessin.formes import Cercle, Contour, Point, arc, dechirure, deplace, oblong
from cisaille.dessin.style import BLANC, CLAIR, SANS, TIGE
from cisaille.figures.organes import interrompue

RUINES = {"cisaillement": "tige tranchée", "matage": "trou ovalisé", "traction": "tôle déchirée"}


@dataclass(frozen=True)
class Tole:
    """Les trois ruines sont des déplacements positifs, en millimètres, dans le `sens` de la charge."""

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
    fond: str | None = None
    """Pour imposer ses hachures ou sa couleur."""
    talon: Contour = ()
    """Son bord libre, de bas en haut, s’il n’est pas droit."""
    queue: Contour = ()
    """De même, son bord tiré."""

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
        return self.x[self.sens > 0] + self.course, (self.y[0] + self.y[1]) / 2


def ruinee(tole: Tole, scene: Scene, d: float) -> Tole:
    """La tôle, déplacée par chaque condition dépassée ; `d` est le diamètre de ses fixations."""
    tranchee, matee, dechiree = (d * scene.ruine(mode) for mode in RUINES)
    return replace(tole, glissement=0.45 * tranchee, ovalisation=0.6 * matee, dechirure=0.4 * dechiree)


def retreci(large: Point, etroit: Point, bout: float) -> list[Point]:
    """La `queue` d’une pièce symétrique, qui se rétrécit entre ces deux points de son bord supérieur."""
    bord = [large, etroit, (bout, etroit[1])]
    return [(x, -y) for x, y in bord] + bord[::-1]


def tirer(vue: Vue, toles: Sequence[Tole], texte: str = "F", partage: bool = False) -> None:
    """L’effort qui tire ces tôles ; sans `partage`, c’est à l’étudiant de le répartir entre elles."""
    if not toles:
        return
    sens, bouts = toles[0].sens, [tole.bout for tole in toles]
    if len(toles) == 1:
        vue.force(bouts[0], 90 - 90 * sens, texte)
    elif partage and len(toles) == 2 and abs(bouts[1][1] - bouts[0][1]) * vue.echelle > 14:
        for bout in bouts:
            vue.force(bout, 90 - 90 * sens, "F/2", 36)
    else:
        faces = [y for tole in toles for y in tole.y]
        bas, haut = (bouts[0][0], min(faces)), (bouts[0][0], max(faces))
        accolade = [vue.decale(p, dx * sens) for p, dx in ((bas, 4), (bas, 10), (haut, 10), (haut, 4))]
        vue.trait(accolade)
        vue.force((accolade[1][0], (bas[1] + haut[1]) / 2), 90 - 90 * sens, texte, 42)


def section_courante(vue: Vue, x: float, y: Point, ouverture: float) -> None:
    """La section tendue, loin de tout trou ; rompue, elle s’ouvre à gauche de sa marque."""
    vue.tranche("traction", [(x, y[0]), (x, y[1])])
    if ouverture:
        px = 1 / vue.echelle
        levre = dechirure((x - 8 * px, y[0] - 1.2 * px), (x - 8 * px, y[1] + 1.2 * px), 2.5 * px)
        partie = deplace(levre, -ouverture)
        vue.piece([*levre, *reversed(partie)], BLANC, trait=SANS)
        vue.trait(levre)
        vue.trait(partie)


def morceau(
    vue: Vue, libre: Contour, tire: Contour, fond: str, prolongee: bool, trous: Sequence[Contour] = ()
) -> None:
    """La matière entre deux bords tracés de bas en haut ; `prolongee` interrompt le milieu du bord `tire`."""
    milieu = len(tire) // 2
    contour = [*reversed(tire[:milieu]), *libre, *reversed(tire[milieu:])]
    (interrompue if prolongee else Vue.piece)(vue, contour, fond, trous)


def dessus(
    vue: Vue,
    tole: Tole,
    trous: Sequence[Point],
    d: float,
    marques: Collection[str] = (),
    numeros: bool = True,
    jeu: float = 0,
) -> None:
    """La tôle vue de dessus, avec les tiges de ses fixations, coupées, et leur `jeu` radial.

    `marques` : « cisaillement » (les tiges), « matage » (l’appui), « traction » (la section nette).
    """
    s, r, (bas, haut), fond = tole.sens, d / 2 + jeu, tole.y, tole.fond or CLAIR
    centres, (libre, tire) = deplace(trous, s * tole.glissement), tole.bords
    # La première rangée rencontrée par la charge la voit tout entière.
    premiere = s * max((s * x for x, _ in centres), default=0)
    rangee = sorted(y for x, y in centres if abs(x - premiere) < 1e-6)
    limites = [bas, *(y + k * r for y in rangee for k in (-1, 1)), haut]
    x_net = premiere + s * tole.ovalisation
    ligaments = [((x_net, y0), (x_net, y1)) for y0, y1 in zip(limites[::2], limites[1::2], strict=True)]
    ouverts = [c for c in centres if not tole.dechirure or abs(c[0] - premiere) >= 1e-6]
    percages = [oblong((x, y), (x + s * tole.ovalisation, y), r) for x, y in ouverts]
    if tole.dechirure:
        *pleins, dernier = (dechirure(a, b, 3 / vue.echelle) for a, b in ligaments)
        reste, parti = (
            [p for levre, y in zip(pleins, rangee, strict=True) for p in levre + arc((x, y), r, -90, fin, 10)]
            + dernier
            for x, fin in ((premiere, -90 - 180 * s), (x_net, -90 + 180 * s))
        )
        morceau(vue, reste, libre, fond, False, percages)
        morceau(vue, deplace(parti, s * tole.dechirure), tire, fond, tole.prolongee)
    else:
        morceau(vue, libre, tire, fond, tole.prolongee, percages)
    for i, centre in enumerate(centres, 1):
        numero, vers = i if numeros else None, 1 if centre[1] >= (bas + haut) / 2 else -1
        if "cisaillement" in marques:
            vue.surface("cisaillement", Cercle(centre, r), numero, vers * 90)
        else:
            vue.piece(Cercle((centre[0] - s * jeu, centre[1]), d / 2), TIGE)
        if "matage" in marques:
            appui = arc(centre, r + 3.5 / vue.echelle, 90 * s, 90 * s + 180, 10)
            vue.tranche("matage", appui, numero, vers * (90 + 30 * s))
        vue.croix(centre, r)
    if "traction" in marques:
        vue.feuille.legendes.setdefault("traction", "Section nette")
        # Une fois la tôle déchirée, la bande recule pour laisser voir la cassure.
        retrait = -s * 8 / vue.echelle * bool(tole.dechirure)
        for i, ligament in enumerate(reversed(ligaments), 1):
            vers = 90 - s * (60 + 60 * (i == len(ligaments)))
            vue.tranche("traction", deplace(ligament, retrait), i if numeros else None, vers)
