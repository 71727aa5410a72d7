"""Trois façons de céder, et un seul coefficient de sécurité."""

from cisaille.figures.toles.eclisses import eclisses_rivetees
from cisaille.mecanique import assemblages, resistance
from cisaille.pedagogie.declaration import Declaration, Donnee, Essai, Grandeur, de_a
from cisaille.pedagogie.questions import Borne, Calcul, Determinante, PlusSevere, guider

_REMEDES = {
    "F_traction": "des barres plus larges ou plus épaisses ; de plus gros rivets ne serviraient à rien",
    "F_matage": "des barres plus épaisses ou de plus gros rivets ; élargir les barres ne servirait à rien",
    "F_cisaillement": "des rivets plus gros ou plus nombreux ; renforcer les barres ne servirait à rien",
}


CLE = Declaration(
    titre="La charge admissible d’un joint à éclisses",
    sujet="matage",
    enonce="""
Deux barres de largeur {b} et d’épaisseur {e} sont réunies par deux éclisses, avec un rivet de diamètre {d} dans
chaque barre. Les barres s’élargissent autour des rivets, assez pour que le trou ne les affaiblisse pas. Les éclisses
sont assez fortes pour ne pas céder, et l’on néglige le frottement.

Les contraintes limites, celles de la ruine, sont {sigma_lim} pour la traction des barres, {pression_lim} pour le
matage et {tau_lim} pour le cisaillement des rivets. On veut un coefficient de sécurité {s} sur la charge de ruine.
""",
    donnees={
        "b": Donnee("25,4 mm", "largeur des barres", (12, 50, 0.2), (18, 20, 22, 25, 30, 35, 40)),
        "e": Donnee("10 mm", "épaisseur des barres", curseur=(4, 16, 0.5), tirage=(5, 6, 8, 10, 12)),
        "d": Donnee("16 mm", "diamètre des rivets", curseur=(8, 26, 1), tirage=de_a(10, 20, 2)),
        "sigma_lim": Donnee("415 MPa", "limite en traction", (200, 600, 5), de_a(340, 480, 20)),
        "pression_lim": Donnee("550 MPa", "limite au matage", (250, 800, 10), de_a(500, 700, 50)),
        "tau_lim": Donnee("172 MPa", "limite au cisaillement", (100, 350, 2), de_a(160, 280, 20)),
        "s": Donnee("2,5", curseur=(1, 5, 0.5), tirage=de_a(2, 4, 0.5)),
    },
    grandeurs={
        "F_traction": "charge de ruine en traction",
        "F_matage": "charge de ruine par matage",
        "F_cisaillement": "charge de ruine par cisaillement",
        "F_lim": "charge de ruine",
        "F_adm": "charge admissible",
        "F": Grandeur("effort de traction", "kN"),
    },
    lois=(
        assemblages.nombre_de_plans(2, "la barre glisse contre deux éclisses"),
        assemblages.SECTION_COURANTE,
        assemblages.APPUI_CENTRAL,
        assemblages.SURFACE_CISAILLEE.avec(
            "un seul rivet retient la barre : un disque par plan", n_s="plans"
        ),
        resistance.CONTRAINTE_NORMALE,
        resistance.PRESSION_DE_MATAGE,
        resistance.CONTRAINTE_TANGENTIELLE,
        resistance.ADMISSIBLE.avec(tau_adm="F_adm", tau_e="F_lim"),
        resistance.TRACTION.avec("la barre ne doit pas se rompre", sigma_adm="sigma_lim"),
        resistance.MATAGE.avec("le trou ne doit pas s’écraser", pression_adm="pression_lim"),
        resistance.CISAILLEMENT.avec("le rivet ne doit pas être tranché", tau_adm="tau_lim"),
    ),
    questions=guider(
        Borne("F_traction", "Sous quel effort {} une barre se romprait-elle en traction ?", unite="kN"),
        "Où la barre a-t-elle sa plus petite section ? Relisez ce que l’énoncé dit du trou.",
        "Multipliez cette section par la contrainte limite, sans coefficient de sécurité pour l’instant.",
        Borne("F_matage", "Sous quel effort {} son trou s’écraserait-il ?", unite="kN"),
        "Ne regardez qu’une barre : sur combien de rivets appuie-t-elle, et sur quelle épaisseur ?",
        "Multipliez le rectangle projeté par la pression limite.",
        Borne("F_cisaillement", "Sous quel effort {} un rivet serait-il tranché ?", unite="kN"),
        "Ne regardez qu’une barre : combien de sections faut-il trancher pour la libérer ?",
        "Multipliez l’aire de ces disques par la contrainte limite.",
        PlusSevere("F_lim", "Quelle est la charge de ruine {} de l’assemblage ?", unite="kN"),
        "Faites croître l’effort depuis zéro : laquelle des trois valeurs atteint-il d’abord ?",
        Determinante("determinante", "Comment l’assemblage céderait-il ?", de="F_lim"),
        "Une chaîne casse à son maillon le plus faible.",
        Calcul("F_adm", "Quelle charge {} peut-on autoriser ?", unite="kN"),
        "Le coefficient de sécurité dit combien de fois on reste sous la charge de ruine.",
    ),
    conclusion=lambda v: (
        "Le maillon faible est {F_lim:condition} : l’assemblage céderait à {F_lim:valeur}. Avec le coefficient de",
        "sécurité, on autorise **{F_adm:valeur}** au plus. Pour porter davantage, il faudrait",
        f"{_REMEDES[min(_REMEDES, key=v.__getitem__)]}.",
    ),
    reconstitue="La feuille de TD omet le diamètre des rivets ; il est retrouvé d’après son corrigé. Elle appelle "
    "« admissibles » les trois limites que nous disons « de ruine » : comme le coefficient de sécurité s’applique "
    "ensuite, elles ne contiennent encore aucune marge.",
    imprime="Il range 69,1 kN sous le matage et 88 kN sous le cisaillement. Les deux sont échangés : le matage donne "
    "{F_matage:valeur}, et c’est le cisaillement qui commande. Son résultat final, 27,7 kN, est juste.",
    dessin=eclisses_rivetees,
    essais={"F": Essai("F_adm", "effort appliqué", curseur=(5, 160, 0.5))},
    courbe=("F_adm", "d"),
    realiste=lambda v: (
        1.21 < v["b"] / v["d"] < 3.01 and 1.19 < v["d"] / v["e"] < 3.01 and v["F_lim"] < 150_001
    ),
)
