"""Le premier calcul de matage : deux boulons, un plan chacun."""

from cisaille.figures.consoles.equerre import equerre
from cisaille.mecanique import assemblages, resistance
from cisaille.pedagogie.declaration import Declaration, Donnee, Essai, de_a, exiger
from cisaille.pedagogie.questions import Calcul, guider

CLE = Declaration(
    titre="Une équerre boulonnée sur un poteau",
    sujet="matage",
    enonce="""
Une équerre d’épaisseur {e} est fixée à un poteau, plus épais qu’elle, par deux boulons de diamètre {d}, côte à côte.
Sa face supérieure a une longueur {L} le long du poteau et une largeur {b} en saillie ; elle porte une pression
uniforme {q}.

On néglige le frottement contre le poteau, et l’on n’étudie que l’effort vertical dans les boulons.
""",
    donnees={
        "q": Donnee("2 MPa", "pression sur l’équerre", curseur=(0.5, 6, 0.1), tirage=de_a(1, 3, 0.5)),
        "L": Donnee("152 mm", "longueur chargée", curseur=(80, 220, 2), tirage=de_a(100, 180, 10)),
        "b": Donnee("63 mm", "largeur de l’équerre", curseur=(40, 100, 1), tirage=de_a(50, 80, 5)),
        "e": Donnee("12,5 mm", "épaisseur de l’équerre", curseur=(3, 20, 0.5), tirage=(8, 10, 12, 15)),
        "d": Donnee("16 mm", "diamètre des boulons", curseur=(8, 24, 1), tirage=de_a(12, 20, 2)),
    },
    grandeurs={"F": "résultante de la charge"},
    lois=(
        assemblages.CHARGE_REPARTIE,
        assemblages.nombre_de_fixations(2, "deux boulons portent l’équerre"),
        assemblages.nombre_de_plans(1, "l’équerre ne glisse que contre le poteau"),
        assemblages.SURFACE_MATEE,
        *resistance.AU_MATAGE,
        *assemblages.TIGES_CISAILLEES,
    ),
    gardes=(exiger("2 d < L", "Les deux trous prennent toute la longueur de l’équerre"),),
    questions=guider(
        Calcul("F", "Quel effort vertical {} la charge exerce-t-elle sur l’équerre ?", unite="kN"),
        "Une pression est une force par unité d’aire : 1 MPa vaut 1 N/mm².",
        "Sur quelle face agit-elle, et quelle est l’aire de cette face ?",
        Calcul(
            "S_m", "Quelle surface matée {} retenir, en tout, entre l’équerre et ses boulons ?", relation=True
        ),
        "Regardez un boulon dans la direction de l’effort : quelle forme a sa partie logée dans l’équerre ?",
        "Chaque boulon offre un rectangle : son diamètre, sur l’épaisseur de l’équerre.",
        Calcul("pression", "Quelle est la pression de matage {} ?"),
        "Ce n’est pas la pression de l’énoncé : le même effort passe ici par une surface bien plus petite.",
        "Divisez l’effort par la surface matée.",
        Calcul("n_s", "Combien de sections de boulon sont cisaillées ?"),
        "Suivez un boulon : combien de fois passe-t-il d’une pièce à une autre ?",
        Calcul(
            "tau", "Quelle est la contrainte moyenne de cisaillement {} dans les boulons ?", relation=True
        ),
        "L’effort est le même que pour le matage, mais pas la surface.",
        "Chaque section cisaillée est un disque, du diamètre du boulon.",
    ),
    conclusion="""
Les trous sont pressés à {pression}, et les boulons cisaillés à {tau}. Comparer ces deux nombres entre eux ne dit pas
ce qui céderait d’abord : chacun se compare à sa propre limite, et un acier supporte mieux d’être pressé que cisaillé.
""",
    dessin=equerre,
    vues=("isole", "projection", "matage", "cisaillement"),
    essais={
        "pression_adm": Essai("120 MPa", "limite de matage", curseur=(30, 250, 5)),
        "tau_adm": Essai("80 MPa", "limite des boulons", curseur=(30, 200, 5)),
    },
    courbe=("pression", "e"),
    realiste=lambda v: 20.1 < v["tau"] < 79.9 and 20.1 < v["pression"] < 119.9 and v["b"] > 2.99 * v["d"],
)
