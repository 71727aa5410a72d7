"""Barres, boulons et rivets tendus : l’effort qui les tire, la section qui le porte, et l’appui de leur tête."""

from cisaille.mecanique.ecriture import exiger, loi

EFFORT_NORMAL = loi(
    "effort normal : N = F",
    "le tronçon isolé est en équilibre sous deux forces opposées",
    forces_additionnees="2 F : Les forces des deux bouts sont additionnées. "
    "Un tronçon isolé n’en reçoit qu’une : l’autre agit sur la partie qu’on a retirée.",
    effort_partage="F/2 : L’effort est partagé en deux, alors qu’il traverse tout entier chaque section, "
    "l’une après l’autre.",
)
BASCULEMENT = loi(
    "équilibre au basculement : N = F X/Y",
    r"autour de l’arête d’appui, les moments s’équilibrent : $N\,Y = F\,X$",
    levier_oublie="F : Vous tirez sur les rivets avec la charge elle-même. Elle agit au bout d’un levier : "
    "écrivez les moments.",
    levier_inverse="F Y/X : Les deux bras de levier sont échangés : plus la charge est loin de la paroi, "
    "plus elle tire sur les rivets.",
)
TROU_AVEC_JEU = loi(
    "diamètre du trou : d_trou = d + 2 jeu",
    "le jeu radial se compte de chaque côté de la tige",
    jeu_oublie="d : Vous avez pris le diamètre de la tige. C’est l’usage, et c’est prudent, "
    "mais l’énoncé demande celui du trou.",
)
_FILETS = "1,2269 pas"  # Profil métrique ISO : deux fois la profondeur du filet de la vis.
NOYAU = loi(
    f"noyau d’un filetage : d3 = d - {_FILETS}",
    "le filet creuse la tige des deux côtés",
    exiger(f"d > {_FILETS}", "Le pas est trop grand pour cette tige : les filets ne laissent aucun noyau"),
    filet_oublie="d : Le noyau est pris pour la tige entière : les filets viennent en plus, autour de lui.",
    filet_inverse=f"d + {_FILETS} : Le signe est à l’envers : la tige est plus grosse que son noyau.",
)

HAUTEUR_DU_TRIANGLE = loi(
    "hauteur d’un triangle équilatéral : h = √3 r/2",
    "par Pythagore, dans la moitié d’un triangle équilatéral",
    cote_pour_hauteur="r : Le côté du triangle est pris pour sa hauteur, qui est plus courte que lui.",
    hypotenuse_confondue="√5 r/2 : Pythagore est écrit à l’envers : l’hypoténuse est le côté du triangle, "
    "pas sa hauteur.",
)
HEXAGONE = loi(
    "aire d’un hexagone : S_hex = 3 r h",
    "six triangles, d’aire $r h/2$ chacun",
    moitie_oubliee="6 r h : L’aire d’un triangle n’est que la moitié de base × hauteur.",
)
APPUI_SOUS_TETE = loi(
    "surface d’appui de la tête : S_appui = S_hex - π d²/4",
    "au-dessus du trou, la tête n’appuie sur rien",
    exiger("d < √3 r", "La tige est plus large que la tête entre ses pans"),
    trou_oublie="S_hex : Vous avez gardé tout l’hexagone. En son milieu, touche-t-il la plaque ?",
    rayon_pour_diametre="S_hex - π d²",
)
