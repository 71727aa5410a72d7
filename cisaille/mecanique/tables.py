"""Dimensions normalisées. Ces valeurs viennent de sources secondaires, pas des normes elles-mêmes."""

import math
from bisect import bisect_left
from collections.abc import Sequence

from cisaille.calcul.relation import MARGE
from cisaille.calcul.resolution.tailles import Taille
from cisaille.unites import ErreurSaisie, entier_sur, nombre

SOURCE = "Les dimensions normalisées viennent de sources secondaires, et non des normes elles-mêmes."

# fmt: off
CLAVETTES = {  # DIN 6885 ; diamètre d’arbre maximal, à partir de 6 mm exclus : (a, b, profondeur dans l’arbre)
    8: (2, 2, 1.2), 10: (3, 3, 1.8), 12: (4, 4, 2.5), 17: (5, 5, 3), 22: (6, 6, 3.5), 30: (8, 7, 4),
    38: (10, 8, 5), 44: (12, 8, 5), 50: (14, 9, 5.5), 58: (16, 10, 6), 65: (18, 11, 7), 75: (20, 12, 7.5),
    85: (22, 14, 9), 95: (25, 14, 9), 110: (28, 16, 10), 130: (32, 18, 11), 150: (36, 20, 12),
    170: (40, 22, 13), 200: (45, 25, 15), 230: (50, 28, 17),
}
LONGUEURS_DE_CLAVETTE = (
    6, 8, 10, 12, 14, 16, 18, 20, 22, 25, 28, 32, 36, 40, 45, 50, 56, 63, 70, 80, 90, 100, 110, 125, 140,
    160, 180, 200, 220, 250, 280, 320, 360, 400,
)
PAS_GROS = {  # filetage métrique ISO ; diamètre nominal : pas
    3: 0.5, 4: 0.7, 5: 0.8, 6: 1, 8: 1.25, 10: 1.5, 12: 1.75, 14: 2, 16: 2, 18: 2.5, 20: 2.5, 22: 2.5,
    24: 3, 27: 3, 30: 3.5, 33: 3.5, 36: 4,
}
MODULES = (0.5, 0.8, 1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10, 12, 16, 20, 25, 32, 40, 50)
LEWIS = {  # denture normale à 20° ; nombre de dents : Y
    12: 0.245, 13: 0.261, 14: 0.277, 15: 0.290, 16: 0.296, 17: 0.303, 18: 0.309, 19: 0.314, 20: 0.322,
    21: 0.328, 22: 0.331, 24: 0.337, 26: 0.346, 28: 0.353, 30: 0.359, 34: 0.371, 38: 0.384, 43: 0.397,
    50: 0.409, 60: 0.422, 75: 0.435, 100: 0.447, 150: 0.460, 300: 0.472, 400: 0.480,
}
CLASSES_DE_VIS = ("4.6", "4.8", "5.6", "5.8", "6.8", "8.8", "10.9", "12.9")
ACIERS = {  # EN 10025-2 ; nuance : (Re, Rm) minimales en MPa, pour une épaisseur de 3 à 16 mm
    "S235": (235, 360), "S275": (275, 410), "S355": (355, 470),
    "E295": (295, 470), "E335": (335, 570), "E360": (360, 670),
}
# fmt: on


def _en_mm(valeur: float) -> str:
    return f"{nombre(valeur, 6, zeros=False)}\u00a0mm"


def _au_dessus(minimum: float, tailles: Sequence[float]) -> float | None:
    return next((taille for taille in tailles if taille >= minimum * (1 - MARGE)), None)


def millimetre(minimum: float) -> Taille:
    return Taille(valeur := entier_sur(minimum, +1), _en_mm(valeur))


def filetage(minimum: float) -> Taille | None:
    d = _au_dessus(minimum, tuple(PAS_GROS))
    return Taille(d, f"M{d}") if d else None


def longueur_de_clavette(minimum: float) -> Taille | None:
    longueur = _au_dessus(minimum, LONGUEURS_DE_CLAVETTE)
    return Taille(longueur, _en_mm(longueur)) if longueur else None


def module(minimum: float) -> Taille | None:
    m = _au_dessus(minimum, MODULES)
    return Taille(m, _en_mm(m)) if m else None


SERIES = {
    "millimetre": millimetre,
    "filetage": filetage,
    "longueur_de_clavette": longueur_de_clavette,
    "module": module,
}


def en_serie(taille: object) -> object:
    """Une table désignée par son nom ou par ses valeurs devient sa fonction ; le reste ne change pas."""
    if isinstance(taille, str):
        return SERIES.get(taille, taille)
    valeurs = ((PAS_GROS, filetage), (LONGUEURS_DE_CLAVETTE, longueur_de_clavette), (MODULES, module))
    return next((serie for table, serie in valeurs if table is taille), taille)


def clavette(d: float) -> tuple[float, float, float]:
    """Largeur, hauteur et profondeur de rainure pour un arbre de diamètre `d`."""
    maximum = _au_dessus(d, tuple(CLAVETTES))
    if d <= 6 or not maximum:
        raise ErreurSaisie(
            f"La table des clavettes va de plus de 6 mm à 230 mm : l’arbre de {_en_mm(d)} en sort."
        )
    return CLAVETTES[int(maximum)]


def noyau(d: float) -> float:
    """Le diamètre d₃ à fond de filet, au pas gros : d − 17 H/12, où H = P √3/2 est la hauteur du profil."""
    return d - 1.226869 * PAS_GROS[int(d)]


def section_resistante(d: float) -> float:
    """Celle du diamètre moyen entre les flancs et le noyau : d − 13 H/12."""
    return math.pi / 4 * (d - 0.938194 * PAS_GROS[int(d)]) ** 2


def classe_de_vis(classe: str) -> tuple[int, int]:
    """Re et Rm nominales, en MPa."""
    x, y = map(int, classe.split("."))
    return 10 * x * y, 100 * x


def lewis(dents: float) -> float:
    """Le facteur Y, interpolé entre deux lignes de la table."""
    lignes = tuple(LEWIS)
    if not lignes[0] <= dents <= lignes[-1]:
        raise ErreurSaisie(
            f"La table de Lewis va de 12 à 400 dents : pour {nombre(dents, zeros=False)}, donnez Y."
        )
    i = max(1, bisect_left(lignes, dents))
    avant, apres = lignes[i - 1], lignes[i]
    return LEWIS[avant] + (LEWIS[apres] - LEWIS[avant]) * (dents - avant) / (apres - avant)
