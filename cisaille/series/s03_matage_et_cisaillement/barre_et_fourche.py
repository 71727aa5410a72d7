"""Deux conditions pour un même diamètre."""

from cisaille.figures.toles.chapes import barre_et_fourche
from cisaille.mecanique import assemblages, resistance, tables
from cisaille.pedagogie.declaration import Declaration, Donnee, Essai, de_a
from cisaille.pedagogie.questions import Borne, Calcul, Determinante, PlusSevere, choix, guider

CLE = Declaration(
    titre="Une barre dans une fourche",
    sujet="matage",
    enonce="""
Une barre plate est prise entre les deux joues d’une fourche par un seul boulon, et tirée avec {F}. La barre et chacune
des joues ont la même épaisseur {e}.

On admet {tau_adm} en cisaillement dans le boulon, et {pression_adm} en pression de matage. On néglige le frottement.
""",
    donnees={
        "F": Donnee("31 kN", "effort de traction", curseur=(5, 80, 1), tirage=de_a(12, 60, 2)),
        "e": Donnee("15 mm", "épaisseur de chaque pièce", (6, 25, 1), (8, 10, 12, 14, 15, 16, 18, 20)),
        "tau_adm": Donnee("90 MPa", curseur=(40, 160, 5), tirage=de_a(60, 120, 10)),
        "pression_adm": Donnee("150 MPa", curseur=(60, 260, 10), tirage=de_a(120, 220, 10)),
    },
    grandeurs={
        "d_matage": "diamètre minimal au matage",
        "d_cisaillement": "diamètre minimal au cisaillement",
        "d_min": "diamètre minimal",
    },
    lois=(
        assemblages.nombre_de_plans(2, "la barre glisse contre deux joues"),
        assemblages.APPUI_CENTRAL,
        assemblages.SURFACE_CISAILLEE.avec("un seul boulon : un disque par plan", n_s="plans"),
        *resistance.AU_MATAGE,
        *resistance.AU_CISAILLEMENT,
    ),
    questions=guider(
        choix(
            "piece_matee",
            "Où la pression de matage est-elle la plus forte ?",
            {
                "✓ dans la barre": "À épaisseur égale, la barre porte tout l’effort, et chaque joue la moitié.",
                "dans les joues": "Les joues sont deux à se partager l’effort. Que reçoit chacune ?",
                "elle est la même partout": "Les surfaces d’appui sont égales, mais les efforts le sont-ils ?",
            },
        ),
        "Isolez le boulon : quel effort reçoit-il de chacune des trois plaques ?",
        Borne("d_matage", "Quel diamètre minimal {} le matage impose-t-il ?"),
        "Écrivez que la pression, dans la pièce la plus pressée, ne dépasse pas sa limite.",
        "La surface à retenir est le rectangle projeté : le diamètre, sur l’épaisseur de cette pièce.",
        Calcul("plans", "Dans combien de plans le boulon est-il cisaillé ?"),
        "Suivez la tige : combien de fois passe-t-elle d’une plaque à une autre ?",
        Borne("d_cisaillement", "Quel diamètre minimal {} le cisaillement impose-t-il ?"),
        "Écrivez que la contrainte dans le boulon ne dépasse pas sa limite.",
        "L’effort se répartit sur un disque par plan. Isolez $d^2$, puis prenez la racine.",
        PlusSevere("d_min", "Quel est finalement le diamètre minimal {} du boulon ?", taille=tables.filetage),
        "Le même boulon doit satisfaire les deux conditions à la fois.",
        Determinante("determinante", "Quelle condition commande ?", de="d_min"),
        "C’est celle qui réclame le plus gros boulon.",
    ),
    conclusion=lambda v: (
        "C’est {d_min:condition} qui commande : il faut au moins {d_min:valeur}. On prend un boulon **{d_min:taille}**,",
        f"ou un axe lisse de {tables.millimetre(v['d_min']).texte}.",
        "Un boulon plus résistant au cisaillement n’abaisserait pas ce minimum : il faudrait épaissir la barre."
        if v["d_matage"] > v["d_cisaillement"]
        else "Épaissir la barre n’abaisserait pas ce minimum : il faudrait un boulon plus résistant.",
    ),
    dessin=barre_et_fourche,
    essais={"d": Essai("d_min", "diamètre choisi", curseur=(6, 30, 0.5))},
    courbe=("d_min", "e"),
    realiste=lambda v: 8.1 < v["d_min"] < 23.9 and 0.69 < v["d_min"] / v["e"] < 2.01,
)
