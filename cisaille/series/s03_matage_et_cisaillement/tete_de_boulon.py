"""Un boulon tendu : sa tête est matée et cisaillée."""

from cisaille.figures.poincons.tete_de_boulon import tete_de_boulon
from cisaille.mecanique import assemblages, resistance
from cisaille.pedagogie.declaration import Declaration, Donnee, Essai, de_a, erreurs_types, exiger, loi
from cisaille.pedagogie.questions import Calcul, guider

_TOUR_DE_LA_TETE = erreurs_types(
    tour_de_la_tete="6 r e : Vous avez pris le tour de l’hexagone. Ses pans sont à l’air libre, et rien n’y glisse : "
    "la tête se cisaille dans le prolongement de la tige."
)

CLE = Declaration(
    titre="La tête d’un boulon tendu",
    sujet="matage",
    enonce="""
Un boulon de diamètre {d} traverse une plaque, et l’on tire sur sa tige avec {F}. Il est retenu par sa tête, un
hexagone régulier de côté {r} et d’épaisseur {e}.

On admet que le trou a le diamètre de la tige, et que la tête appuie uniformément sur la plaque.
""",
    donnees={
        "F": Donnee("4,5 kN", "effort de traction", curseur=(1, 30, 0.5), tirage=de_a(2, 16, 0.5)),
        "d": Donnee("12,5 mm", "diamètre de la tige", curseur=(6, 20, 0.5), tirage=de_a(8, 16, 2)),
        "r": Donnee("10 mm", "côté de l’hexagone", curseur=(7.5, 18, 0.5), tirage=de_a(7.5, 14, 0.5)),
        "e": Donnee("6,35 mm", "épaisseur de la tête", curseur=(1, 12, 0.05), tirage=de_a(5, 10, 0.5)),
    },
    grandeurs={
        "h": "hauteur d’un triangle",
        "S_hex": "aire de l’hexagone",
        "pression": "pression sous la tête",
    },
    lois=(
        loi(
            "hauteur d’un triangle équilatéral : h = √3 r/2",
            "par Pythagore, dans la moitié d’un triangle équilatéral",
            cote_pour_hauteur="r : Le côté du triangle est pris pour sa hauteur, qui est plus courte que lui.",
            hypotenuse_confondue="√5 r/2 : Pythagore est écrit à l’envers : l’hypoténuse est le côté du triangle, "
            "pas sa hauteur.",
        ),
        loi(
            "aire d’un hexagone : S_hex = 3 r h",
            "six triangles, d’aire $r h/2$ chacun",
            moitie_oubliee="6 r h : L’aire d’un triangle n’est que la moitié de base × hauteur.",
        ),
        loi(
            "surface d’appui de la tête : S_appui = S_hex - π d²/4",
            "au-dessus du trou, la tête n’appuie sur rien",
            exiger("d < √3 r", "La tige est plus large que la tête entre ses pans"),
            trou_oublie="S_hex : Vous avez gardé tout l’hexagone. En son milieu, touche-t-il la plaque ?",
            rayon_pour_diametre="S_hex - π d²",
        ),
        assemblages.CYLINDRE_CISAILLE.plus(*_TOUR_DE_LA_TETE),
        resistance.PRESSION_DE_MATAGE.avec(S_m="S_appui"),
        resistance.MATAGE,
        *resistance.AU_CISAILLEMENT,
    ),
    questions=guider(
        Calcul("S_hex", "Quelle est l’aire {} de l’hexagone ?", relation=True),
        "Joignez le centre aux six sommets. Qu’ont de particulier les triangles obtenus ?",
        "Ils sont équilatéraux. Coupez-en un en deux : Pythagore donne sa hauteur.",
        "L’aire d’un triangle est la moitié de sa base multipliée par sa hauteur.",
        Calcul("S_appui", "Sur quelle surface {} la tête appuie-t-elle ?"),
        "Imaginez de l’encre sous la tête : quelle trace laisse-t-elle sur la plaque ?",
        "Retirez de l’hexagone ce qui se trouve au-dessus du trou.",
        Calcul("pression", "Quelle est la pression {} sous la tête ?"),
        "Tout l’effort passe de la tête à la plaque par la surface d’appui.",
        Calcul("S", "Quelle est l’aire {} de la surface cisaillée dans la tête ?", relation=True),
        "Si la tête était en beurre, quel morceau la tige emporterait-elle ?",
        "Une surface cisaillée est parallèle à l’effort : ici, elle prolonge la tige à travers la tête.",
        "Déroulez ce cylindre : vous obtenez un rectangle.",
        Calcul("tau", "Quelle est la contrainte moyenne de cisaillement {} dans la tête ?"),
        "Tout l’effort passe de la tige à la tête par la surface cisaillée.",
    ),
    conclusion="""
La tête presse la plaque à {pression}, et elle est cisaillée à {tau}. Sur une plaque tendre, en bois ou en plastique,
c’est la pression qui est à craindre : on glisse alors une rondelle sous la tête, pour agrandir l’appui.
""",
    imprime="Il écrit $r^2 = r^2 + (r/2)^2$, ce qui est impossible. Le premier terme de droite est le carré de la "
    "hauteur : il faut lire $r^2 = h^2 + (r/2)^2$.",
    dessin=tete_de_boulon,
    vues=("isole", "hexagone", "matage", "cisaillement"),
    essais={
        "pression_adm": Essai("100 MPa", "limite de la plaque", curseur=(10, 250, 5)),
        "tau_adm": Essai("60 MPa", "limite de la tête", curseur=(10, 200, 5)),
    },
    courbe=("pression", "r"),
    realiste=lambda v: (
        0.79 < v["r"] / v["d"] < 0.96
        and 0.49 < v["e"] / v["d"] < 0.71
        and 15 < v["pression"] < 95
        and v["tau"] < 55
    ),
)
