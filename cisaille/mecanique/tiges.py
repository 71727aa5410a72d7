"""Barres, boulons et rivets tendus : l’effort qui les tire, la section qui le porte, et l’appui de leur tête."""

from sympy import Float, pi, sqrt

from cisaille.calcul import Erreur, Garde, egal, poser, symboles
from cisaille.mecanique.assemblages import RAYON_POUR_DIAMETRE

F, N, X, Y, d, d3, d_trou, jeu, pas = symboles("F N X Y d d3 d_trou jeu pas")
r, h, S_hex, S_appui = symboles("r h S_hex S_appui")

EFFORT_NORMAL = poser(
    "effort normal",
    egal(N, F),
    "le tronçon isolé est en équilibre sous deux forces opposées",
    Erreur(
        "forces_additionnees",
        2 * F,
        "Les forces des deux bouts sont additionnées. Un tronçon isolé n’en reçoit qu’une : "
        "l’autre agit sur la partie qu’on a retirée.",
    ),
    Erreur(
        "effort_partage",
        F / 2,
        "L’effort est partagé en deux, alors qu’il traverse tout entier chaque section, l’une après l’autre.",
    ),
)
BASCULEMENT = poser(
    "équilibre au basculement",
    egal(N, F * X / Y),
    "autour de l’arête d’appui, les moments s’équilibrent : $N\\,Y = F\\,X$",
    Erreur(
        "levier_oublie",
        F,
        "Vous tirez sur les rivets avec la charge elle-même. Elle agit au bout d’un levier : écrivez les moments.",
    ),
    Erreur(
        "levier_inverse",
        F * Y / X,
        "Les deux bras de levier sont échangés : plus la charge est loin de la paroi, plus elle tire sur les rivets.",
    ),
)
TROU_AVEC_JEU = poser(
    "diamètre du trou",
    egal(d_trou, d + 2 * jeu),
    "le jeu radial se compte de chaque côté de la tige",
    Erreur(
        "jeu_oublie",
        d,
        "Vous avez pris le diamètre de la tige. C’est l’usage, et c’est prudent, mais l’énoncé demande celui du trou.",
    ),
)
_FILETS = Float("1.2269") * pas  # Profil métrique ISO : deux fois la profondeur du filet de la vis.
NOYAU = poser(
    "noyau d’un filetage",
    egal(d3, d - _FILETS),
    "le filet creuse la tige des deux côtés",
    Erreur(
        "filet_oublie",
        d,
        "Le noyau est pris pour la tige entière : les filets viennent en plus, autour de lui.",
    ),
    Erreur("filet_inverse", d + _FILETS, "Le signe est à l’envers : la tige est plus grosse que son noyau."),
    Garde(d > _FILETS, "Le pas est trop grand pour cette tige : les filets ne laissent aucun noyau"),
)

HAUTEUR_DU_TRIANGLE = poser(
    "hauteur d’un triangle équilatéral",
    egal(h, sqrt(3) * r / 2),
    "par Pythagore, dans la moitié d’un triangle équilatéral",
    Erreur(
        "cote_pour_hauteur", r, "Le côté du triangle est pris pour sa hauteur, qui est plus courte que lui."
    ),
    Erreur(
        "hypotenuse_confondue",
        sqrt(5) * r / 2,
        "Pythagore est écrit à l’envers : l’hypoténuse est le côté du triangle, pas sa hauteur.",
    ),
)
HEXAGONE = poser(
    "aire d’un hexagone",
    egal(S_hex, 3 * r * h),
    "six triangles, d’aire $r h/2$ chacun",
    Erreur("moitie_oubliee", 6 * r * h, "L’aire d’un triangle n’est que la moitié de base × hauteur."),
)
APPUI_SOUS_TETE = poser(
    "surface d’appui de la tête",
    egal(S_appui, S_hex - pi * d**2 / 4),
    "au-dessus du trou, la tête n’appuie sur rien",
    Erreur("trou_oublie", S_hex, "Vous avez gardé tout l’hexagone. En son milieu, touche-t-il la plaque ?"),
    Erreur("rayon_pour_diametre", S_hex - pi * d**2, RAYON_POUR_DIAMETRE),
    Garde(d < sqrt(3) * r, "La tige est plus large que la tête entre ses pans"),
)
