"""Tôles rivées : la place des rivets, et la part d’effort de chaque tôle."""

from sympy import Mul, Rational

from cisaille.calcul import Erreur, Garde, egal, poser, symboles

F, F_ext, a, b, d, e_min, e_centre, n, trous = symboles("F F_ext a b d e_min e_centre n trous")

DEUX_FILES = poser(
    "nombre de files",
    egal(trous, 2),
    "on pose les rivets sur deux files : une rangée compte deux trous",
    Erreur("une_file", 1, "Un seul rivet est compté dans la largeur : il serait trop loin des bords."),
    Erreur("trois_files", 3, "Trois rivets sont comptés dans la largeur : ils y seraient trop serrés."),
    Erreur(
        "deux_rangees",
        4,
        "Quatre rivets sont comptés dans la largeur. Ne comptez que ceux d’une même rangée, en travers de la tôle.",
    ),
)
DEUX_RIVETS_AU_MOINS = Garde(
    n >= 2, "Autour d’un seul rivet, la tôle pivoterait : on en pose deux, comme le suppose la suite", False
)
PINCE_LATERALE = poser(
    "pince latérale",
    egal(a, Mul(Rational(1, 2), b - 3 * d, evaluate=False)),
    "les deux files sont à $3d$ l’une de l’autre, et le reste se partage entre les deux bords",
    Erreur("un_seul_bord", b - 3 * d, "C’est la largeur qui reste pour les deux bords ensemble."),
    Garde(b > 4 * d, "La tôle est trop étroite pour deux files de rivets : les trous coupent ses bords"),
    Garde(b >= 6 * d, "Les rivets sont à moins de 1,5 diamètre du bord, qui risque de se fendre", False),
    Garde(b <= 8 * d, "Les rivets sont à plus de 2,5 diamètres du bord, qui risque de bâiller", False),
)
TOLE_EXTERIEURE = poser(
    "effort dans une tôle extérieure",
    egal(F_ext, F / 2),
    "par symétrie, les deux tôles extérieures se partagent l’effort",
    Erreur(
        "effort_entier",
        F,
        "Vous faites porter tout l’effort à une tôle extérieure. Est-elle seule à tirer de son côté ?",
    ),
    Erreur(
        "partage_en_trois",
        F / 3,
        "L’effort est partagé entre les trois tôles, alors qu’elles ne tirent pas toutes du même côté.",
    ),
)
TOLE_CENTRALE = poser(
    "épaisseur de la tôle centrale",
    egal(e_centre, 2 * e_min),
    "même largeur et mêmes trous, mais un effort double",
    Erreur(
        "meme_epaisseur",
        e_min,
        "C’est l’épaisseur d’une tôle extérieure. La tôle centrale porte-t-elle le même effort ?",
    ),
)
