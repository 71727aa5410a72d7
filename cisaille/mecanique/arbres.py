"""Transmettre un couple, par une clavette ou un cercle de boulons."""

from sympy import Expr

from cisaille.calcul.grandeur import symbole
from cisaille.calcul.relation import Erreur, Loi, egal, table
from cisaille.mecanique import tables
from cisaille.mecanique.ecriture import exiger, loi

LIBELLES_DE_CLAVETTE = {
    "d": "diamètre de l’arbre",
    "a": "largeur de la clavette",
    "b": "hauteur de la clavette",
    "h": "hauteur d’appui",
    "F": "effort sur la clavette",
    "L": "longueur de la clavette",
    "L_matage": "longueur exigée par le matage",
    "L_cisaillement": "longueur exigée par le cisaillement",
    "L_min": "longueur minimale",
}

EFFORT_DU_COUPLE = loi(
    "effort dû au couple : F = 2 C/d",
    "le couple est l’effort multiplié par son bras de levier, le rayon",
    rayon_pour_diametre="C/d",
)
CLAVETTE_CISAILLEE = loi(
    "section cisaillée de la clavette : S = a L",
    "la clavette est coupée dans sa largeur, entre l’arbre et le moyeu",
    exiger("a < d", "La clavette est plus large que l’arbre"),
    plan_en_trop="2 a L : Deux sections sont comptées, alors que l’arbre et le moyeu ne glissent que sur une "
    "surface.",
)
FLANC_MATE = loi(
    "flanc maté de la clavette : S_m = h L",
    "seule la partie du flanc qui touche le moyeu est pressée",
    exiger("2 h < d", "Le flanc de la clavette est plus haut que le rayon de l’arbre"),
    flanc_entier="2 h L : La surface pressée est comptée double : le moyeu n’appuie que sur un flanc, "
    "et sur sa seule partie qui dépasse de l’arbre.",
)
CLAVETTE = (EFFORT_DU_COUPLE, CLAVETTE_CISAILLEE, FLANC_MATE)


def _cote_normalisee(nom: str, cote: str, colonne: int) -> Loi:
    """La lecture d’une colonne de la table des clavettes ; l’erreur type est de se tromper de ligne."""
    lignes = [tables.clavette(maximum) for maximum in tables.CLAVETTES]

    def lue(decalage: int) -> Expr:
        def lecture(diametre: float) -> float:
            rang = lignes.index(tables.clavette(diametre)) + decalage
            return lignes[min(max(rang, 0), len(lignes) - 1)][colonne]

        return table(lecture, "mm")(symbole("d"))

    trop_haut = "La table est lue une ligne trop haut : l’arbre est plus gros que cela."
    trop_bas = "La table est lue une ligne trop bas : « jusqu’à » inclut la borne, « plus de » l’exclut."
    erreurs = Erreur("ligne_precedente", lue(-1), trop_haut), Erreur("ligne_suivante", lue(+1), trop_bas)
    raison = "lue dans la table des clavettes, à la ligne de l’arbre"
    return Loi(nom, egal(symbole(cote), lue(0)), raison, erreurs)


LARGEUR_NORMALISEE = _cote_normalisee("largeur normalisée", "a", 0)
HAUTEUR_NORMALISEE = _cote_normalisee("hauteur normalisée", "b", 1)
