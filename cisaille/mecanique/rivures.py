"""Tôles rivées : la place des rivets, et la part d’effort de chaque tôle."""

from sympy import Mul, Rational

from cisaille.calcul.grandeur import symboles
from cisaille.calcul.relation import Loi, egal
from cisaille.mecanique.ecriture import conseiller, erreurs_types, exiger, loi

a, b, d = symboles("a b d")

DEUX_FILES = loi(
    "nombre de files : trous = 2",
    "on pose les rivets sur deux files : une rangée compte deux trous",
    une_file="1 : Un seul rivet est compté dans la largeur : il serait trop loin des bords.",
    trois_files="3 : Trois rivets sont comptés dans la largeur : ils y seraient trop serrés.",
    deux_rangees="4 : Quatre rivets sont comptés dans la largeur. Ne comptez que ceux d’une même rangée, "
    "en travers de la tôle.",
)
DEUX_RIVETS_AU_MOINS = conseiller(
    "n ≥ 2", "Autour d’un seul rivet, la tôle pivoterait : on en pose deux, comme le suppose la suite"
)
PINCE_LATERALE = Loi(
    "pince latérale",
    egal(a, Mul(Rational(1, 2), b - 3 * d, evaluate=False)),  # une fois lu, ce serait b/2 - 3 d/2
    "les deux files sont à $3d$ l’une de l’autre, et le reste se partage entre les deux bords",
).plus(
    exiger("b > 4 d", "La tôle est trop étroite pour deux files de rivets : les trous coupent ses bords"),
    conseiller("b ≥ 6 d", "Les rivets sont à moins de 1,5 diamètre du bord, qui risque de se fendre"),
    conseiller("b ≤ 8 d", "Les rivets sont à plus de 2,5 diamètres du bord, qui risque de bâiller"),
    *erreurs_types(un_seul_bord="b - 3 d : C’est la largeur qui reste pour les deux bords ensemble."),
)
TOLE_EXTERIEURE = loi(
    "effort dans une tôle extérieure : F_ext = F/2",
    "par symétrie, les deux tôles extérieures se partagent l’effort",
    effort_entier="F : Vous faites porter tout l’effort à une tôle extérieure. "
    "Est-elle seule à tirer de son côté ?",
    partage_en_trois="F/3 : L’effort est partagé entre les trois tôles, "
    "alors qu’elles ne tirent pas toutes du même côté.",
)
TOLE_CENTRALE = loi(
    "épaisseur de la tôle centrale : e_centre = 2 e_min",
    "même largeur et mêmes trous, mais un effort double",
    meme_epaisseur="e_min : C’est l’épaisseur d’une tôle extérieure. La tôle centrale porte-t-elle le même "
    "effort ?",
)
