"""Le placement des étiquettes : chacune prend la première de ses places qui soit libre.

Un point de la page est ici un complexe x + iy, en pixels, y vers le bas.
"""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import pairwise, tee
from typing import NamedTuple

from cisaille.dessin.style import MODES, MOTIFS
from cisaille.dessin.texte import mesurer

Boite = tuple[float, float, float, float]
"""Gauche, haut, droite, bas."""
DEFAUT = 100
"""Le coût d’une place fautive ; en deçà, elle n’est que moins belle."""
SUR_UN_APLAT = "est sur une pièce"


class Place(NamedTuple):
    """Le texte est à `jeu` pixels de son `ancre`, dans la direction unitaire `vers` ; sans elle, il y est centré."""

    ancre: complex
    vers: complex = 0
    jeu: float = 0
    renvoi: Sequence[complex] = ()


@dataclass
class Etiquette:
    texte: str
    places: Iterable[Place]
    """De la meilleure à la moins bonne. On n’en calcule que ce qu’il faut : un générateur convient."""
    couleur: str
    rang: int = 1
    """Les petits rangs, qui ont le moins de choix, se placent d’abord ; le rang 0 ne bouge pas."""
    pastille: bool = False


class Obstacle:
    """Une ligne à ne pas couvrir. `cout` est celui d’un croisement ; `fond`, ce qui remplit un contour."""

    def __init__(self, points: Sequence[complex], cout: int = DEFAUT, fond: str | None = None) -> None:
        self.points, self.boite, self.cout, self.fond = points, _boite(*points), cout, fond


class Pose(NamedTuple):
    etiquette: Etiquette
    centre: complex
    renvoi: Sequence[complex]
    boite: Boite
    genes: list[tuple[int, str]]


@lru_cache(maxsize=1024)
def _boite(*points: complex) -> Boite:
    xs, ys = sorted([p.real for p in points]), sorted([p.imag for p in points])
    return xs[0], ys[0], xs[-1], ys[-1]


def etendue(taille: tuple[float, float], vers: complex) -> float:
    """Ce qu’occupe un texte de cette `taille` dans une direction unitaire."""
    return abs(vers.real) * taille[0] + abs(vers.imag) * taille[1]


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
    """Un contour entoure `p` s’il passe un nombre impair de fois sur sa droite."""
    aretes = [(a - p, b - a) for a, b in pairwise(points) if (a.imag > p.imag) != (b.imag > p.imag)]
    return sum(a.real > a.imag * ab.real / ab.imag for a, ab in aretes) % 2 == 1


def _genes(pose: Pose, page: complex, traces: list[Obstacle], poses: list[Pose]) -> Iterator[tuple[int, str]]:
    gauche, haut, droite, bas = pose.boite
    if gauche < 2 or haut < 2 or droite > page.real - 2 or bas > page.imag - 2:
        yield 5 * DEFAUT, "sort du cadre"
    for obstacle in traces:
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


def _rentrer(centre: float, demi: float, mini: float, maxi: float) -> float:
    """Un texte mobile qui déborde de peu rentre dans le cadre."""
    dedans = min(max(centre, mini + demi), maxi - demi)
    return dedans if abs(dedans - centre) <= demi else centre


def placer(etiquettes: Iterable[Etiquette], page: complex, obstacles: list[Obstacle]) -> list[Pose]:
    """La place de chaque étiquette : la moins gênée, les premières ayant un léger avantage."""
    poses: list[Pose] = []
    for etiquette in sorted(etiquettes, key=lambda e: e.rang):
        taille = (23, 23) if etiquette.pastille else mesurer(etiquette.texte)
        dx, dy, meilleur = taille[0] / 2, taille[1] / 2, float("inf")
        etiquette.places, places = tee(etiquette.places)  # Un dessin peut être rendu plusieurs fois.
        for i, (ancre, vers, jeu, renvoi) in enumerate(places):
            centre = ancre + vers * (jeu + etendue(taille, vers) / 2)
            x, y, cout = centre.real, centre.imag, i / 4
            if etiquette.rang and not renvoi:
                x, y = _rentrer(x, dx, 6, page.real - 6), _rentrer(y, dy, 4, page.imag - 4)
            pose = Pose(etiquette, complex(x, y), renvoi, (x - dx, y - dy, x + dx, y + dy), [])
            for gene in _genes(pose, page, obstacles, poses):
                pose.genes.append(gene)
                cout += gene[0]
                if cout >= meilleur:
                    break
            else:
                meilleur, retenue = cout, pose
            if meilleur <= (i + 1) / 4:
                break
        poses.append(retenue)
    return poses
