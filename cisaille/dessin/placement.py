"""Le placement des étiquettes : chacune prend la première de ses places qui soit libre.

Un point de la page est ici un complexe x + iy, en pixels, y vers le bas.
"""

from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from cisaille.dessin.style import ENCRE, MODES, MOTIFS
from cisaille.dessin.texte import mesurer

Boite = tuple[float, float, float, float]
"""Gauche, haut, droite, bas."""
Place = tuple[complex, Sequence[complex]]
"""Le centre du texte, et la ligne de renvoi qui l’accompagne (ou rien)."""
DEFAUT = 100
"""Le coût d’une place fautive ; en deçà, elle n’est que moins belle."""
SUR_UN_APLAT = "est sur une pièce"


class Etiquette(NamedTuple):
    texte: str
    places: Callable[[float, float], Iterable[Place]]
    """Largeur et hauteur du texte → ses places, de la meilleure à la moins bonne."""
    couleur: str = ENCRE
    pastille: bool = False
    rang: int = 1
    """Les étiquettes de petit rang, qui ont le moins de choix, se placent d’abord."""


class Obstacle:
    """Une ligne à ne pas couvrir. `cout` est celui d’un croisement ; `fond`, ce qui remplit un contour."""

    def __init__(self, points: Sequence[complex], cout: int = DEFAUT, fond: str | None = None) -> None:
        xs, ys = [p.real for p in points], [p.imag for p in points]
        self.boite = min(xs), min(ys), max(xs), max(ys)
        self.points, self.cout, self.fond = points, cout, fond


class Pose(NamedTuple):
    etiquette: Etiquette
    centre: complex
    renvoi: Sequence[complex]
    boite: Boite
    genes: list[tuple[int, str]]


def a_cote(point: complex, vers: complex, largeur: float, hauteur: float, jeu: float = 3) -> complex:
    """Le centre d’un texte posé contre `point`, dans la direction unitaire `vers`."""
    return point + vers * (jeu + abs(vers.real) * largeur / 2 + abs(vers.imag) * hauteur / 2)


def eventail(vers: complex) -> list[complex]:
    """Huit directions, de la plus proche de `vers` à l’opposée."""
    return [vers * 1j ** (k / 2) for k in (0, 1, -1, 2, -2, 3, -3, 4)]


def _traverse(points: Sequence[complex], boite: Boite) -> bool:
    gauche, haut, droite, bas = boite
    for a, b in pairwise(points):
        ax, ay, bx, by = a.real, a.imag, b.real, b.imag
        if (ax < gauche > bx) or (ax > droite < bx) or (ay < haut > by) or (ay > bas < by):
            continue
        dx, dy = bx - ax, by - ay
        ecart = dx * (haut + bas - 2 * ay) - dy * (gauche + droite - 2 * ax)
        if abs(ecart) <= abs(dx) * (bas - haut) + abs(dy) * (droite - gauche):
            return True
    return False


def _contient(points: Sequence[complex], p: complex) -> bool:
    croisements = sum(
        p.real < a.real + (p.imag - a.imag) * (b.real - a.real) / (b.imag - a.imag)
        for a, b in pairwise(points)
        if (a.imag > p.imag) != (b.imag > p.imag)
    )
    return croisements % 2 == 1


def _genes(
    pose: Pose, cadre: Boite, obstacles: list[Obstacle], poses: list[Pose]
) -> Iterator[tuple[int, str]]:
    gauche, haut, droite, bas = pose.boite
    if gauche < cadre[0] or haut < cadre[1] or droite > cadre[2] or bas > cadre[3]:
        yield 5 * DEFAUT, "sort du cadre"
    for obstacle in obstacles:
        g, h, d, b = obstacle.boite
        if g < droite and d > gauche and h < bas and b > haut:
            if _traverse(obstacle.points, pose.boite):
                # Une pastille est opaque : elle peut mordre sur une pièce, pas sur une surface marquée.
                mord = pose.etiquette.pastille and obstacle.fond and obstacle.fond not in MODES
                yield 2 if mord else obstacle.cout, "est barré par un trait"
            elif obstacle.fond and _contient(obstacle.points, pose.centre):
                yield (4, "est sur un motif") if obstacle.fond in MOTIFS else (1, SUR_UN_APLAT)
    for autre in poses:
        g, h, d, b = autre.boite
        if g < droite and d > gauche and h < bas and b > haut:
            yield 3 * DEFAUT, f"chevauche « {autre.etiquette.texte} »"
        if autre.renvoi and _traverse(autre.renvoi, pose.boite):
            yield DEFAUT, f"est barré par le renvoi de « {autre.etiquette.texte} »"
        if pose.renvoi and _traverse(pose.renvoi, autre.boite):
            yield DEFAUT, f"barre « {autre.etiquette.texte} » de son renvoi"


def _rentrer(centre: float, taille: float, mini: float, maxi: float) -> float:
    ecart = min(max(centre, mini + taille / 2), maxi - taille / 2) - centre
    return ecart if abs(ecart) <= taille / 2 else 0


def placer(etiquettes: Iterable[Etiquette], cadre: Boite, obstacles: list[Obstacle]) -> list[Pose]:
    """La place de chaque étiquette : la moins gênée, les premières ayant un léger avantage."""
    poses: list[Pose] = []
    for etiquette in sorted(etiquettes, key=lambda e: e.rang):
        largeur, hauteur = mesurer(etiquette.texte)
        if etiquette.pastille:
            largeur = hauteur = 23
        meilleur = float("inf")
        for i, (centre, renvoi) in enumerate(etiquette.places(largeur, hauteur)):
            if i / 4 >= meilleur:
                break
            x, y = centre.real, centre.imag
            if etiquette.rang and not renvoi:  # Un texte mobile qui déborde de peu rentre dans le cadre.
                x += _rentrer(x, largeur, cadre[0] + 4, cadre[2] - 4)
                y += _rentrer(y, hauteur, cadre[1] + 2, cadre[3] - 2)
            boite = x - largeur / 2, y - hauteur / 2, x + largeur / 2, y + hauteur / 2
            pose = Pose(etiquette, complex(x, y), renvoi, boite, [])
            cout = i / 4
            for gene in _genes(pose, cadre, obstacles, poses):
                pose.genes.append(gene)
                cout += gene[0]
                if cout >= meilleur:
                    break
            else:
                meilleur, retenue = cout, pose
        poses.append(retenue)
    return poses
