"""L’essai de cisaillement : la flexion qui l’accompagne, sa courbe, et ce qu’il mesure."""

from cisaille.mecanique.ecriture import loi
from cisaille.mecanique.resistance import MODULE_DE_COULOMB

EFFORT_TRANCHANT = loi("effort tranchant : T = F", "la section retient toute la charge")
MOMENT_FLECHISSANT = loi("moment fléchissant : M_f = F h", "la charge, multipliée par son bras de levier")

MODULES = {
    "Acier": 80_000.0,
    "Fonte": 40_000.0,
    "Laiton": 34_000.0,
    "Duralumin": 32_000.0,
    "Plexiglas": round(MODULE_DE_COULOMB.calculer({"E": 3200, "nu": 0.37}), -2),
}
"""G en MPa : des ordres de grandeur, ceux du cours pour les métaux."""

# L’allure de la courbe, sans unités : le déplacement vaut 1 à la rupture, et l’effort 1 à son maximum.
ELASTIQUE, FORCE_ELASTIQUE, SOMMET = 0.15, 0.65, 0.75
RAIDEUR = FORCE_ELASTIQUE / ELASTIQUE


def effort(deplacement: float) -> float:
    """Une droite jusqu’à la limite élastique, puis une parabole."""
    if deplacement <= ELASTIQUE:
        return RAIDEUR * deplacement
    return 1 - (1 - FORCE_ELASTIQUE) * ((deplacement - SOMMET) / (SOMMET - ELASTIQUE)) ** 2


def decharger(atteint: float, part: float) -> tuple[float, float]:
    """Déplacement et effort une fois ôtée cette `part` de la charge : seule l’élasticité se rend."""
    retire = part * effort(atteint)
    return max(0, atteint - retire / RAIDEUR), effort(atteint) - retire
