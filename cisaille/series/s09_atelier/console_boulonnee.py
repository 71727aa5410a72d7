"""Quatre boulons sous une charge excentrée."""

from cisaille.mecanique import assemblages, resistance, tables
from cisaille.mecanique.groupes import lois
from cisaille.pedagogie.declaration import Donnee, Essai, Grandeur, de_a, exiger, loi
from cisaille.pedagogie.questions import Borne, Calcul, choix, guider
from cisaille.series.s09_atelier import excentrement

CLE = excentrement.console(
    titre="Une console boulonnée sous charge excentrée",
    enonce="""
Une console en tôle est plaquée sur un poteau par quatre boulons identiques, aux coins d’un rectangle de largeur {b} et
de hauteur {h}. Elle porte une charge verticale {F}, à la distance {L} des boulons 2 et 3.

Les boulons admettent {tau_adm}. On suppose la console rigide, et l’on néglige le frottement.
""",
    donnees={
        "F": Donnee("12 kN", "charge", curseur=(2, 40, 1), tirage=de_a(6, 30, 2)),
        "L": Donnee("200 mm", "porte-à-faux", curseur=(80, 400, 10), tirage=de_a(120, 300, 20)),
        "b": Donnee("80 mm", "écart horizontal", curseur=(60, 200, 10), tirage=de_a(70, 120, 10)),
        "h": Donnee("120 mm", "écart vertical", curseur=(60, 240, 10), tirage=de_a(100, 180, 20)),
        "tau_adm": Donnee("100 MPa", curseur=(60, 200, 10), tirage=de_a(80, 160, 20)),
    },
    grandeurs={
        **excentrement.GRANDEURS,
        "R": Grandeur("effort sur un boulon", "N"),
        "J": Grandeur("somme des carrés des rayons", "mm²"),
    },
    lois=(
        *excentrement.GEOMETRIE,
        lois.MOMENT,
        assemblages.nombre_de_fixations(4, "les quatre boulons traversent la console").sans(
            "fixations_en_trop"
        ),
        lois.PART_DIRECTE,
        loi(
            "somme des carrés : J = n r²",
            "$J$ est la somme des $r^2$, et tous les boulons sont à la même distance de $G$",
            moment_non_partage="r² : Un seul boulon reprend ici tout le moment, alors que tous y résistent.",
        ),
        lois.PART_DU_MOMENT,
        lois.COMPOSITION,
        assemblages.DISQUE,
        resistance.CONTRAINTE_TANGENTIELLE.avec(
            "le boulon le plus chargé n’a qu’une section cisaillée", F="R", S="S_0"
        ),
        resistance.CISAILLEMENT,
    ),
    gardes=tuple(
        exiger(f"2 d ≤ {ecart}", "Les boulons sont trop gros pour leur écartement") for ecart in ("b", "h")
    ),
    questions=guider(
        *excentrement.MOMENT,
        Calcul(
            "F_d",
            "Quel effort {} chaque boulon subirait-il si la charge passait par $G$ ? C’est la part directe.",
        ),
        "La console descendrait sans tourner : tous les boulons se déformeraient autant.",
        Calcul("r", "À quelle distance {} de $G$ sont les boulons ?"),
        *excentrement.RAYON,
        Calcul("F_m", "Quel effort {} le moment seul impose-t-il à chaque boulon ?", relation=True),
        "La console pivote autour de $G$ : chaque boulon résiste perpendiculairement à son rayon.",
        "Chacun fournit le moment $F_m\\,r$. À eux tous, ils équilibrent {M_t:symbole}.",
        choix(
            "boulons",
            "Quels boulons sont les plus chargés ?",
            {
                "1 et 2": "Ces deux-là ne portent pas autant : sur l’un le moment soulève, sur l’autre il appuie.",
                "✓ 2 et 3": "Du côté de la charge, les deux parts poussent vers le bas.",
                "1 et 4": "De ce côté, la console se soulève en pivotant : le moment y contrarie la part directe.",
                "tous autant": "Les deux parts ont partout la même intensité, mais pas partout le même angle entre elles.",
            },
        ),
        "Dessinez les deux parts sur chaque boulon. Où vont-elles à peu près dans le même sens ?",
        Calcul("theta", "Sur ces boulons, quel angle {} les deux parts font-elles ?"),
        *excentrement.ANGLE,
        Calcul("R", "Quel effort résultant {} subissent-ils ?"),
        *excentrement.COMPOSER,
        Borne("d_min", "Quel est le diamètre minimal {} des boulons ?", taille=tables.filetage),
        "C’est le boulon le plus chargé qui décide : regardez-le seul.",
        "Il n’a qu’une section cisaillée, entre console et poteau, et elle porte {R:symbole}.",
    ),
    conclusion="""
Il faut au moins {d_min:valeur} : on prend des boulons **{d_min:taille}**, cisaillés dans leur partie lisse. Les plus
chargés portent {R:valeur}, là où un partage égal de la charge annonçait {F_d:valeur}. Il resterait à vérifier le matage
sous ce même effort. Pour une autre disposition, `cs.groupe_de_boulons` déroule la même méthode.
""",
    essais={"d": Essai("d_min", "diamètre choisi", curseur=(6, 30, 1))},
    courbe=("R", "L"),
    realiste=lambda v: 8.1 < v["d_min"] < 19.9 and excentrement.distinctes(v, "F_d", "F_m", "R"),
)
