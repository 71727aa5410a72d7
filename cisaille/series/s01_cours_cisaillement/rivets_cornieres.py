"""Trouver un nombre de rivets."""

from cisaille.figures.toles.gousset import gousset
from cisaille.mecanique import assemblages, resistance
from cisaille.pedagogie.declaration import Declaration, Donnee, Essai, de_a
from cisaille.pedagogie.questions import Borne, Calcul, Entier, guider

CLE = Declaration(
    titre="Combien de rivets pour ce gousset ?",
    enonce="""
Dans une charpente, une tôle de liaison, le *gousset*, est prise entre deux *cornières* fixes, des profilés en L. Elle
leur transmet un effort {V} par une rangée de rivets identiques, de diamètre {d}.

La contrainte admissible des rivets est {tau_adm}. On néglige le frottement, et l’on admet que les rivets se
partagent l’effort à parts égales.
""",
    donnees={
        "V": Donnee("100 kN", "effort sur le gousset", curseur=(20, 250, 5), tirage=de_a(50, 240, 10)),
        "d": Donnee("16 mm", "diamètre des rivets", curseur=(10, 24, 1), tirage=de_a(12, 22, 2)),
        "tau_adm": Donnee("70 N/mm²", curseur=(40, 140, 5), tirage=de_a(60, 110, 10)),
    },
    grandeurs={
        "n": "nombre de rivets",
        "n_min": "nombre minimal de rivets",
        "plans": "plans de cisaillement par rivet",
    },
    lois=(
        assemblages.nombre_de_plans(2, "le gousset glisse contre deux cornières"),
        assemblages.SECTIONS.avec("chaque rivet est coupé dans chaque plan"),
        assemblages.SURFACE_CISAILLEE,
        resistance.CONTRAINTE_TANGENTIELLE.avec(F="V"),
        resistance.CISAILLEMENT,
    ),
    questions=guider(
        Calcul("plans", "Dans combien de plans chaque rivet est-il cisaillé ?"),
        "Sur la coupe, suivez un rivet d’une tête à l’autre.",
        "Comptez les endroits où il passe d’une pièce fixe à la pièce tirée, ou l’inverse.",
        Borne(
            "n_min",
            "Quel nombre minimal de rivets {}, avant tout arrondi, la condition de résistance impose-t-elle ?",
        ),
        "Écrivez l’aire cisaillée totale en gardant $n$ en lettre.",
        "L’effort divisé par cette aire ne doit pas dépasser la contrainte admissible.",
        "Autre chemin : cherchez ce qu’un seul rivet peut transmettre, puis divisez $V$ par cet effort.",
        Entier("n", "Combien de rivets faut-il poser ?", au_moins="n_min"),
        "Essayez les deux entiers voisins : lequel respecte la condition ?",
    ),
    conclusion="""
Il faut **{n:valeur} rivets**. Ils travaillent alors sous {tau}, pour {tau_adm:valeur} admis. Il resterait à vérifier
que le gousset ne s’écrase pas contre les rivets et ne se déchire pas entre eux. Il faudrait pour cela ses dimensions :
ce sera l’objet des séries 3 et 6.
""",
    dessin=gousset,
    vues=("isole", "cisaillement", "file"),
    essais={"n": Essai("n", "rivets posés", curseur=(1, 10, 1))},
    courbe=("n_min", "d"),
    realiste=lambda v: 2.05 < v["n_min"] < 7.95 and 0.06 < v["n_min"] % 1 < 0.94,
)
