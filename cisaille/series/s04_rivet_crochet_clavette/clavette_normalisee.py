"""Une clavette dont la section se lit dans une table."""

from itertools import pairwise

from cisaille.figures.arbres.clavette import clavette
from cisaille.mecanique import arbres, resistance, tables
from cisaille.pedagogie.declaration import Declaration, Donnee, Essai, Valeurs, loi
from cisaille.pedagogie.questions import Borne, Calcul, Determinante, PlusSevere, guider

COUPLES = (100, 150, 200, 250, 300, 400, 500, 600, 800, 1000, 1200, 1500, 2000, 2500, 3000, 4000)
DIAMETRES = (40, 45, 50, 55, 60, 65, 70, 75, 80, 85, 90, 100, 110)
_EXTRAIT = "\n".join(
    f"| plus de {bas}, jusqu’à {haut} | {tables.CLAVETTES[haut][0]} | {tables.CLAVETTES[haut][1]} |"
    for bas, haut in pairwise(tables.CLAVETTES)
    if haut >= min(DIAMETRES) and bas < max(DIAMETRES)
)


def _conclusion(v: Valeurs) -> str:
    texte = "C’est {L_min:condition} qui commande : la clavette doit porter sur au moins **{L_min:valeur}**. "
    if tables.longueur_de_clavette(v["L_min"]) is None:
        return (
            f"{texte}Aucune longueur normalisée n’y suffit : il faut un plus gros arbre, ou des cannelures."
        )
    texte += "La première longueur normalisée qui suffit est **{L_min:taille}**. "
    if v["L_min"] < v["a"]:
        texte += """Mais le minimum calculé est plus petit que la largeur de la clavette ! Le calcul n’est pas faux :
l’arbre est bien plus gros que ce couple ne l’exige. Personne ne monterait une telle lamelle : on prend une clavette
bien plus longue, à la mesure du moyeu, et elle travaille très loin de ses limites."""
    else:
        texte += "C’est un minimum : rien n’interdit de l’allonger à la mesure du moyeu."
    return f"{texte}\n\n*{tables.SOURCE}*"


CLE = Declaration(
    titre="Choisir une clavette normalisée",
    sujet="clavettes",
    enonce=f"""
Un arbre de diamètre {{d}} transmet un couple {{C}} à un moyeu, par une clavette parallèle. On admet que l’effort agit
à la surface de l’arbre, et que la clavette appuie sur le moyeu par la moitié de sa hauteur. Elle supporte {{tau_adm}}
en cisaillement et {{pression_adm}} au matage. On cherche la plus courte qui résiste. Sa section est fixée
par le diamètre de l’arbre :

| Diamètre de l’arbre (mm) | Largeur $a$ (mm) | Hauteur $b$ (mm) |
|:--|:-:|:-:|
{_EXTRAIT}

*Extrait de la série DIN 6885. {tables.SOURCE}*
""",
    donnees={
        "C": Donnee("100 N·m", "couple transmis", curseur=(50, 5000, 50), tirage=COUPLES),
        "d": Donnee("100 mm", curseur=(20, 110, 1), tirage=DIAMETRES),
        "tau_adm": Donnee("40 MPa", curseur=(10, 100, 5), tirage=(30, 35, 40, 45, 50, 60)),
        "pression_adm": Donnee("100 MPa", curseur=(20, 200, 10), tirage=(60, 80, 100, 120, 140, 150)),
    },
    grandeurs=arbres.LIBELLES_DE_CLAVETTE,
    lois=(
        arbres.LARGEUR_NORMALISEE,
        arbres.HAUTEUR_NORMALISEE,
        *arbres.CLAVETTE,
        *resistance.AU_CISAILLEMENT,
        loi("hauteur d’appui : h = b/2", "la clavette est à moitié dans l’arbre, à moitié dans le moyeu"),
        *resistance.AU_MATAGE,
    ),
    questions=guider(
        Calcul("a", "Quelle est la largeur {} de la clavette ?"),
        "Cherchez la ligne qui contient le diamètre de l’arbre. La borne haute fait partie de la ligne.",
        Calcul("b", "Quelle est sa hauteur {} ?"),
        "Restez sur la même ligne de la table.",
        Calcul("F", "Quel effort {} transmet-elle ?", relation=True),
        "Un couple est une force multipliée par un bras de levier.",
        "Le bras de levier est le rayon de l’arbre. Mettez le couple en N·mm.",
        Borne("L_cisaillement", "Quelle longueur {} le cisaillement exige-t-il ?"),
        "Si l’arbre tournait seul, où la clavette serait-elle coupée ?",
        "La section coupée est un seul rectangle : la largeur de la clavette par sa longueur.",
        Borne("L_matage", "Quelle longueur {} le matage exige-t-il ?"),
        "Quelle partie de la clavette touche le moyeu quand l’arbre force ?",
        "Un seul flanc appuie, et sur la moitié de sa hauteur seulement.",
        Determinante("condition", "Laquelle des deux conditions fixe la longueur ?", de="L_min"),
        "Essayez la plus courte des deux longueurs : l’autre condition tient-elle encore ?",
        PlusSevere("L_min", "Quelle est donc la longueur minimale {} ?", taille=tables.longueur_de_clavette),
        "Une seule clavette doit satisfaire les deux conditions à la fois.",
    ),
    conclusion=_conclusion,
    reconstitue="Seul le corrigé de cette feuille subsiste : nous en avons déduit l’énoncé.",
    dessin=clavette,
    essais={"L": Essai("L_min", "longueur choisie", curseur=(1, 160, 1))},
    courbe=("L_min", "d"),
    realiste=lambda v: 0.41 < v["L_min"] / v["d"] < 1.47,
)
