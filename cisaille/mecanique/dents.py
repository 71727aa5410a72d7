"""La contrainte au pied d’une dent d’engrenage."""

from cisaille.calcul.grandeur import symbole
from cisaille.calcul.relation import Loi, egal, table
from cisaille.mecanique import tables
from cisaille.mecanique.ecriture import conseiller, erreurs_types, loi

DENT_EN_POUTRE = (
    loi(
        "hauteur de la dent : h = 2,25 m",
        "un module de saillie, et un module un quart de creux",
        creux_oublie="m : Le bras de levier est trop court : la dent descend sous le cercle primitif.",
    ),
    loi(
        "épaisseur de la dent : e = π m/2",
        "la dent occupe la moitié du pas",
        pas_pour_epaisseur="π m : Le pas est pris pour l’épaisseur : il contient aussi un creux.",
    ),
    loi("moment au pied de la dent : M_f = F_T h", "l’effort agit au sommet, loin de l’encastrement"),
    loi(
        "module de flexion : W = b e²/6",
        "le moment quadratique du rectangle, divisé par sa demi-épaisseur",
        fibre_extreme="b e²/12 : La fibre la plus tendue est à une demi-épaisseur du milieu de la section, "
        "pas à une épaisseur.",
    ),
    loi(
        "coefficient de flexion de la dent : k = M_f b m/(W F_T)",
        r"la contrainte de flexion $M_f/W$, rapportée à $F_T/(b\,m)$",
    ),
)
PIED_DE_DENT = loi(
    "contrainte au pied de la dent : σ = 5,5 F_T/(b m)",
    "la dent est une poutre encastrée, chargée à son sommet",
    conseiller("b ≥ 5 m", "La denture est étroite : on prend d’habitude 6 à 16 modules"),
    conseiller("b ≤ 20 m", "La denture est trop large pour porter partout : on prend 6 à 16 modules"),
    flexion_oubliee="F_T/(b m) : Il manque le coefficient qui traduit la flexion de la dent.",
)
PIED_DE_DENT_HELICE = PIED_DE_DENT.avec("la dent fléchit dans son plan normal", m="m_n").plus(
    *erreurs_types(
        module_apparent="5,5 F_T cos(β)/(b m_n) : Le module apparent est pris pour le module normal : "
        "la vraie épaisseur se mesure en travers de la dent."
    )
)
FACTEUR_DE_LEWIS = Loi(
    "facteur de Lewis",
    egal(symbole("Y"), table(tables.lewis)(symbole("Z1"))),
    "lu dans la table de Lewis, pour une denture normale à 20°",
)
LEWIS_A_20_DEGRES = conseiller(
    "|α - π/9| ≤ π/1000", "La table de Lewis ne vaut que pour un angle de pression de 20°"
)
LEWIS = loi(
    "formule de Lewis : σ_lewis = F_T/(b m Y)",
    "le facteur de forme tient compte du vrai profil de la dent",
    facteur_inverse="F_T Y/(b m) : Le facteur de Lewis divise : une dent plus trapue souffre moins.",
)
