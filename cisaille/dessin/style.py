"""Les conventions graphiques : traits, couleurs et motifs. Tout y est en pixels."""

from typing import NamedTuple

ENCRE = "#1a1a1a"
GRIS = "#5f6670"
BLANC = "#fff"
CLAIR = "#eef0f3"
ACIER = "#d5dae1"
METAL = "#b4bbc5"
"""Le métal d’apport d’une soudure."""
ROUGE = "#a4161a"
"""Réservé aux efforts."""

PIECES, MARQUES, AXES, COTES = range(4)
"""Les calques, du dessous au dessus ; dans un calque, le dernier tracé couvre les autres."""


class Trait(NamedTuple):
    couleur: str = ENCRE
    epaisseur: float = 1.7
    tirets: str | None = None

    @property
    def svg(self) -> str:
        tirets = f' stroke-dasharray="{self.tirets}"' if self.tirets else ""
        return f' stroke="{self.couleur}" stroke-width="{self.epaisseur:g}"{tirets}' if self.epaisseur else ""


FORT = Trait()
FIN = Trait(epaisseur=0.8)
AXE = Trait(GRIS, 0.8, "12 3 2 3")
CACHE = Trait(ENCRE, 1, "5 3")
FANTOME = Trait(GRIS, 0.8, "10 3 2 3 2 3")
"""Pièce voisine ou position initiale."""
SANS = Trait("none", 0)


class Mode(NamedTuple):
    """L’aspect d’une surface qui travaille ; `motif` est le tracé d’un carreau de 5 px."""

    legende: str
    couleur: str
    motif: str
    encre: str


# Couleurs d’Okabe et Ito, de trois clartés différentes ; aucun motif n’est oblique comme les hachures.
MODES = {
    "cisaillement": Mode("Section cisaillée", "#e69f00", "M1.7 1.7h1.6v1.6h-1.6z", ENCRE),
    "matage": Mode("Surface matée", "#0072b2", "M0 2h5v.8H0zM2 0h.8v5H2z", BLANC),
    "traction": Mode("Section tendue", "#009e73", "M0 2h5v1.5H0z", BLANC),
}
TIGE = "tige"
"""Coupée en travers, une tige se hachure ; elle garde son gris, pour ne pas passer pour un trou."""
HACHURES = {"/": (11, -1), "\\": (11, 1), "//": (7, -1), "\\\\": (7, 1), TIGE: (5, -1)}
"""Fond → pas et pente des hachures."""
MOTIFS = (*MODES, *HACHURES)


def motif(fond: str, identifiant: str) -> str:
    """Le carreau d’un fond de `MODES` ou de `HACHURES`."""
    if fond in MODES:
        _, couleur, trace, encre = MODES[fond]
        pas, dessin = 5, f'd="{trace}" fill="{encre}"'
    else:
        # Un carreau droit à traits obliques : les lecteurs de PDF rendent mal un carreau tourné.
        pas, pente = HACHURES[fond]
        trace = "".join(f"M{k * pas} {pas * (pente < 0)}l{pas} {pente * pas}" for k in (-0.5, 0.5))
        couleur = ACIER if fond == TIGE else BLANC
        dessin = f'd="{trace}"{Trait(GRIS, 0.7).svg} stroke-linecap="square"'
    return (
        f'<pattern width="{pas}" height="{pas}" patternUnits="userSpaceOnUse" id="{identifiant}">'
        f'<rect x="-1" y="-1" width="{pas + 2}" height="{pas + 2}" fill="{couleur}"/><path {dessin}/></pattern>'
    )
