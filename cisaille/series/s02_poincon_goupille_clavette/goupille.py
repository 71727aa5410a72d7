"""Une goupille sous deux forces perpendiculaires."""

from cisaille.calcul.grandeur import Grandeur
from cisaille.figures.toles.goupille import goupille
from cisaille.mecanique import assemblages, resistance
from cisaille.pedagogie.declaration import Declaration
from cisaille.pedagogie.donnees import Donnee, Essai, de_a
from cisaille.pedagogie.lecon import Etape, Note, Piste
from cisaille.pedagogie.questions import Calcul

GOUPILLE = Declaration(
    id="goupille",
    titre="Une goupille tirée dans deux directions",
    sujet="cisaillement",
    enonce="""
Une pièce à deux bras est articulée dans une *chape* fixe, c’est-à-dire une fourche, par une goupille de diamètre {d}.
On tire sur un bras avec une force horizontale {F_x}, et sur l’autre avec une force verticale {F_y}. Les deux lignes
d’action passent par le centre de la goupille. On néglige le frottement et le poids des pièces.
""",
    donnees={
        "F_x": Donnee("35 kN", "force horizontale", curseur=(5, 120, 5), tirage=de_a(15, 80, 5)),
        "F_y": Donnee("45 kN", "force verticale", curseur=(5, 120, 5), tirage=de_a(15, 80, 5)),
        "d": Donnee("35 mm", "diamètre de la goupille", curseur=(10, 50, 1), tirage=(20, 25, 30, 35, 40, 45)),
    },
    grandeurs={"F": Grandeur("résultante", "kN"), "T": Grandeur("effort tranchant", "kN")},
    lois=(
        resistance.RESULTANTE,
        assemblages.nombre_de_plans(2, "la pièce glisse contre les deux joues de la chape").avec(plans="n_s"),
        assemblages.EFFORT_PAR_SECTION,
        assemblages.DISQUE,
        resistance.CONTRAINTE_TANGENTIELLE.avec("chaque section porte son effort tranchant", F="T", S="S_0"),
    ),
    conditions=(resistance.CISAILLEMENT,),
    questions=(
        Calcul(
            "F",
            "Quel effort total {F:symbole} la goupille reçoit-elle ?",
            indices=(
                "Deux forces s’ajoutent comme des vecteurs : dessinez-les bout à bout.",
                "Elles forment les deux petits côtés d’un triangle rectangle.",
            ),
        ),
        Calcul(
            "n_s",
            "Dans combien de sections la goupille est-elle cisaillée ?",
            indices=(
                "Sur la coupe, suivez la goupille : combien de fois passe-t-elle d’une pièce à l’autre ?",
            ),
        ),
        Calcul(
            "T",
            "Quel est l’effort tranchant {T:symbole} dans une section ?",
            indices=(
                "Isolez le tronçon de goupille logé dans la pièce à deux bras. Qu’est-ce qui le retient ?",
                "Le montage est symétrique : les sections cisaillées se partagent l’effort à parts égales.",
            ),
        ),
        Calcul(
            "tau",
            "Quelle est la plus grande contrainte moyenne de cisaillement {tau:symbole} dans la goupille ?",
            indices=(
                "Divisez l’effort qui traverse une section par l’aire de cette seule section.",
                "La section est un disque. Des newtons divisés par des mm² donnent des MPa.",
            ),
        ),
    ),
    corrige=(
        Etape(
            "Isoler, et composer les deux forces",
            """
La goupille est ronde : peu lui importe d’où vient l’effort, elle n’en sent que la *résultante*. Les deux forces étant
perpendiculaires, cette résultante est l’hypoténuse d’un triangle rectangle : plus grande que chacune, plus petite que
leur somme.
""",
            vue="isole",
            demontrer=("F",),
            appliquer=("F",),
        ),
        Etape(
            "Compter les sections cisaillées",
            """
Si la goupille cédait, la pièce partirait avec le tronçon central, en laissant un bout dans chaque joue de la chape.
Trois morceaux, donc deux coupures : c’est le **double cisaillement**. Le nombre de forces n’y est pour rien.
""",
            vue="cisaillement",
            demontrer=("n_s",),
        ),
        Etape(
            "Partager l’effort",
            "Le tronçon central est retenu par ses deux faces. Par symétrie, elles portent autant l’une que l’autre.",
            appliquer=("T",),
        ),
        Etape(
            "Passer à la contrainte",
            """
L’effort tranchant est le plus grand dans ces deux sections. On divise l’effort d’*une* section par l’aire $S_0$ d’*une*
section. Diviser l’effort total par l’aire totale revient au même ; l’erreur serait de mélanger les deux.
""",
            demontrer=("tau",),
            appliquer=("tau",),
        ),
    ),
    conclusion="""
Chacune des deux sections travaille à **{tau:valeur}**. C’est une moyenne : la contrainte réelle n’est pas uniforme, et
la goupille fléchit aussi un peu. Pour dire si elle convient, il faudrait la contrainte admissible de son acier ;
l’explorateur en propose une.
""",
    notes=(
        Note("reconstitue", "Les deux forces manquaient : nous les avons reconstituées."),
        Note(
            "imprime",
            "Il donne 35,5 kN pour l’effort tranchant, alors que la moitié de la résultante est {T:valeur}. "
            "Sa contrainte de 39 MPa est une seconde faute : même avec 35,5 kN, on trouverait 36,9 MPa.",
        ),
    ),
    dessin=goupille,
    essais={"tau_adm": Essai("60 MPa", "limite choisie pour explorer", curseur=(20, 200, 5))},
    courbe=("tau", "d"),
    pistes=(
        Piste(
            "Si une seule des deux forces double, la contrainte double-t-elle ? Prévoyez, puis augmentez {F_x:symbole}.",
            "Non, elle augmente moins : un seul côté du triangle s’allonge. Il faudrait doubler les deux forces pour "
            "doubler l’hypoténuse.",
        ),
        Piste(
            "Réinitialisez, puis échangez les valeurs des deux forces. Que devient la jauge ?",
            "Elle ne bouge pas. La résultante a changé de direction, pas d’intensité, et un disque résiste de la même "
            "façon dans toutes les directions.",
        ),
        Piste(
            "Que devient la contrainte dans une goupille deux fois plus fine ? Prévoyez, puis réduisez {d:symbole}.",
            "Elle est multipliée par quatre, car l’aire varie comme le carré du diamètre. D’où cette courbe, "
            "qui se redresse brutalement vers les petits diamètres.",
        ),
    ),
    realiste=lambda v: 18 < v["tau"] < 58 and 0.35 < v["F_x"] / v["F_y"] < 2.85,
)
