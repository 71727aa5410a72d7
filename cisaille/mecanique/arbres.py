"""Transmettre un couple : clavettes, cercles de boulons, et goupilles calculées pour casser les premières."""

from sympy import Expr, Symbol

from cisaille.calcul import Condition, Erreur, Garde, Loi, egal, poser, symboles, table
from cisaille.mecanique import tables
from cisaille.mecanique.assemblages import RAYON_POUR_DIAMETRE

F, C, S, S_m, d, a, b, h, L = symboles("F C S S_m d a b h L")
D, s, tau_r, F_r, C_r, C_lim = symboles("D s tau_r F_r C_r C_lim")

EFFORT_DU_COUPLE = poser(
    "effort dû au couple",
    egal(F, 2 * C / d),
    "le couple est l’effort multiplié par son bras de levier, le rayon",
    Erreur("rayon_pour_diametre", C / d, RAYON_POUR_DIAMETRE),
)
CLAVETTE_CISAILLEE = poser(
    "section cisaillée de la clavette",
    egal(S, a * L),
    "la clavette est coupée dans sa largeur, entre l’arbre et le moyeu",
    Erreur(
        "plan_en_trop",
        2 * a * L,
        "Deux sections sont comptées, alors que l’arbre et le moyeu ne glissent que sur une surface.",
    ),
    Garde(a < d, "La clavette est plus large que l’arbre"),
)
FLANC_MATE = poser(
    "flanc maté de la clavette",
    egal(S_m, h * L),
    "seule la partie du flanc qui touche le moyeu est pressée",
    Erreur(
        "flanc_entier",
        2 * h * L,
        "La surface pressée est comptée double : le moyeu n’appuie que sur un flanc, et sur sa seule partie "
        "qui dépasse de l’arbre.",
    ),
    Garde(2 * h < d, "Le flanc de la clavette est plus haut que le rayon de l’arbre"),
)


def _cote_normalisee(nom: str, cote: Symbol, colonne: int) -> Loi:
    """La lecture d’une colonne de la table des clavettes ; l’erreur type est de se tromper de ligne."""
    lignes = [tables.clavette(maximum) for maximum in tables.CLAVETTES]

    def lue(decalage: int) -> Expr:
        def lecture(diametre: float) -> float:
            rang = lignes.index(tables.clavette(diametre)) + decalage
            return lignes[min(max(rang, 0), len(lignes) - 1)][colonne]

        return table(lecture, "mm")(d)

    return poser(
        nom,
        egal(cote, lue(0)),
        "lue dans la table des clavettes, à la ligne de l’arbre",
        Erreur(
            "ligne_precedente",
            lue(-1),
            "La table est lue une ligne trop haut : l’arbre est plus gros que cela.",
        ),
        Erreur(
            "ligne_suivante",
            lue(+1),
            "La table est lue une ligne trop bas : « jusqu’à » inclut la borne, « plus de » l’exclut.",
        ),
    )


LARGEUR_NORMALISEE = _cote_normalisee("largeur normalisée", a, 0)
HAUTEUR_NORMALISEE = _cote_normalisee("hauteur normalisée", b, 1)
DEMI_HAUTEUR = poser(
    "hauteur d’appui", egal(h, b / 2), "la clavette est à moitié dans l’arbre, à moitié dans le moyeu"
)

EFFORT_DE_RUPTURE = poser(
    "effort de rupture",
    egal(F_r, tau_r * S),
    "les goupilles cassent quand leur contrainte atteint la résistance à la rupture",
    Erreur(
        "securite_a_la_rupture",
        tau_r * S / s,
        "Le coefficient de sécurité n’a pas sa place ici : une goupille ne casse pas à sa contrainte admissible.",
    ),
)
COUPLE_DE_RUPTURE = poser(
    "couple de rupture",
    egal(C_r, F_r * D / 2),
    "cet effort agit au rayon du cercle des goupilles",
    Erreur("rayon_pour_diametre", F_r * D, RAYON_POUR_DIAMETRE),
)
PROTECTION = Condition("protection", C_r <= C_lim, "les goupilles doivent casser avant la machine")
