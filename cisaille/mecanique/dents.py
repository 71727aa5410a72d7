"""La contrainte au pied d’une dent d’engrenage."""

from cisaille.calcul.grandeur import symbole
from cisaille.calcul.relation import Loi, egal, table
from cisaille.mecanique import tables
from cisaille.mecanique.ecriture import conseiller, erreurs_types, loi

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
