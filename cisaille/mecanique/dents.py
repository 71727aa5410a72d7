"""La contrainte au pied d’une dent d’engrenage."""

from sympy import Abs, cos, pi

from cisaille.calcul import Erreur, Garde, egal, poser, symboles, table
from cisaille.mecanique import tables

F_T, Z1, m, m_n, b, h, e, alpha, beta = symboles("F_T Z1 m m_n b h e alpha beta")
M_f, W, k, Y, sigma, sigma_lewis = symboles("M_f W k Y sigma sigma_lewis")

DENT_EN_POUTRE = (
    poser(
        "hauteur de la dent",
        egal(h, 2.25 * m),
        "un module de saillie, et un module un quart de creux",
        Erreur(
            "creux_oublie", m, "Le bras de levier est trop court : la dent descend sous le cercle primitif."
        ),
    ),
    poser(
        "épaisseur de la dent",
        egal(e, pi * m / 2),
        "la dent occupe la moitié du pas",
        Erreur(
            "pas_pour_epaisseur", pi * m, "Le pas est pris pour l’épaisseur : il contient aussi un creux."
        ),
    ),
    poser("moment au pied de la dent", egal(M_f, F_T * h), "l’effort agit au sommet, loin de l’encastrement"),
    poser(
        "module de flexion",
        egal(W, b * e**2 / 6),
        "le moment quadratique du rectangle, divisé par sa demi-épaisseur",
        Erreur(
            "fibre_extreme",
            b * e**2 / 12,
            "La fibre la plus tendue est à une demi-épaisseur du milieu de la section, pas à une épaisseur.",
        ),
    ),
    poser(
        "coefficient de flexion de la dent",
        egal(k, M_f * b * m / (W * F_T)),
        "la contrainte de flexion $M_f/W$, rapportée à $F_T/(b\\,m)$",
    ),
)
PIED_DE_DENT = poser(
    "contrainte au pied de la dent",
    egal(sigma, 5.5 * F_T / (b * m)),
    "la dent est une poutre encastrée, chargée à son sommet",
    Erreur("flexion_oubliee", F_T / (b * m), "Il manque le coefficient qui traduit la flexion de la dent."),
    Garde(b >= 5 * m, "La denture est étroite : on prend d’habitude 6 à 16 modules", False),
    Garde(b <= 20 * m, "La denture est trop large pour porter partout : on prend 6 à 16 modules", False),
)
PIED_DE_DENT_HELICE = PIED_DE_DENT.avec("la dent fléchit dans son plan normal", m="m_n").plus(
    Erreur(
        "module_apparent",
        5.5 * F_T * cos(beta) / (b * m_n),
        "Le module apparent est pris pour le module normal : la vraie épaisseur se mesure en travers de la dent.",
    ),
)
FACTEUR_DE_LEWIS = poser(
    "facteur de Lewis",
    egal(Y, table(tables.lewis)(Z1)),
    "lu dans la table de Lewis, pour une denture normale à 20°",
)
LEWIS_A_20_DEGRES = Garde(
    Abs(alpha - pi / 9) <= pi / 1000, "La table de Lewis ne vaut que pour un angle de pression de 20°", False
)
LEWIS = poser(
    "formule de Lewis",
    egal(sigma_lewis, F_T / (b * m * Y)),
    "le facteur de forme tient compte du vrai profil de la dent",
    Erreur(
        "facteur_inverse",
        F_T * Y / (b * m),
        "Le facteur de Lewis divise : une dent plus trapue souffre moins.",
    ),
)
