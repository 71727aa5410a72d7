"""Une goupille sous deux forces perpendiculaires."""

from cisaille.figures.toles.goupille import goupille
from cisaille.mecanique import assemblages, resistance
from cisaille.pedagogie.declaration import Declaration, Donnee, Essai, Grandeur, de_a
from cisaille.pedagogie.questions import Calcul, guider

CLE = Declaration(
    titre="Une goupille tirée dans deux directions",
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
        resistance.CISAILLEMENT,
    ),
    questions=guider(
        Calcul("F", "Quel effort total {} la goupille reçoit-elle ?"),
        "Deux forces s’ajoutent comme des vecteurs : dessinez-les bout à bout.",
        "Elles forment les deux petits côtés d’un triangle rectangle.",
        Calcul("n_s", "Dans combien de sections la goupille est-elle cisaillée ?"),
        "Sur la coupe, suivez la goupille : combien de fois passe-t-elle d’une pièce à l’autre ?",
        Calcul("T", "Quel est l’effort tranchant {} dans une section ?"),
        "Isolez le tronçon de goupille logé dans la pièce à deux bras. Qu’est-ce qui le retient ?",
        "Le montage est symétrique : les sections cisaillées se partagent l’effort à parts égales.",
        Calcul(
            "tau",
            "Quelle est la plus grande contrainte moyenne de cisaillement {} dans la goupille ?",
            relation=True,
        ),
        "Divisez l’effort qui traverse une section par l’aire de cette seule section.",
        "La section est un disque. Des newtons divisés par des mm² donnent des MPa.",
    ),
    conclusion="""
Chacune des deux sections travaille à **{tau:valeur}**. C’est une moyenne : la contrainte réelle n’est pas uniforme, et
la goupille fléchit aussi un peu. Pour dire si elle convient, il faudrait la contrainte admissible de son acier ;
l’explorateur du notebook en propose une.
""",
    reconstitue="Les deux forces manquaient : nous les avons reconstituées.",
    imprime="Il donne 35,5 kN pour l’effort tranchant, alors que la moitié de la résultante est {T:valeur}. Sa "
    "contrainte de 39 MPa est une seconde faute : même avec 35,5 kN, on trouverait 36,9 MPa.",
    dessin=goupille,
    essais={"tau_adm": Essai("60 MPa", "limite choisie pour explorer", curseur=(20, 200, 5))},
    courbe=("tau", "d"),
    realiste=lambda v: 18 < v["tau"] < 58 and 0.35 < v["F_x"] / v["F_y"] < 2.85,
)
