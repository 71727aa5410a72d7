"""La longueur d’une clavette, au matage et au cisaillement."""

from cisaille.figures.arbres.clavette import clavette
from cisaille.mecanique import arbres, resistance, tables
from cisaille.pedagogie.correction.fautes import refaire
from cisaille.pedagogie.declaration import Declaration, Donnee, Essai, Valeurs, de_a, erreurs_types
from cisaille.pedagogie.questions import Borne, Calcul, Determinante, PlusSevere, guider
from cisaille.series import declaration
from cisaille.unites import nombre

# Échanger les deux surfaces : ces erreurs demandent que la largeur et la hauteur d’appui soient toutes deux connues.
_SECTION_POUR_FLANC, _FLANC_POUR_SECTION = erreurs_types(
    section_pour_flanc="a L : Vous avez pris la largeur de la clavette. La surface matée fait face à l’effort : "
    "c’est un flanc.",
    flanc_pour_section="h L : Vous avez pris le flanc, qui fait face à l’effort. La section cisaillée est parallèle "
    "à l’effort.",
)


def _normalisee(v: Valeurs) -> bool:
    return 6 < v["d"] <= max(tables.CLAVETTES) and tables.clavette(v["d"])[:2] == (v["a"], 2 * v["h"])


def _conclusion(v: Valeurs) -> str:
    texte = """
C’est {L_min:condition} qui commande : il faut au moins {L_min:valeur}. Dans la série des longueurs normalisées, on
prend celle qui vient juste au-dessus : **{L_min:taille}**. C’est une longueur *portante* : des bouts arrondis
n’appuient pas, et s’y ajouteraient. """
    if v["L_matage"] >= v["L_cisaillement"]:
        texte += "Une clavette se mate d’ordinaire bien avant de se trancher, car son flanc est plus petit que sa section."
    else:
        texte += "Le cas est peu courant pour une clavette : ici, on tolère bien plus de pression que de cisaillement."
    if _normalisee(v):
        a, b, profondeur = tables.clavette(v["d"])
        formules = declaration("clavette_moyeu").formules.values()
        reelle = refaire(formules, {**v, "h": b - profondeur})["L_matage"]
        choisie = tables.longueur_de_clavette(v["L_min"])
        suite = (
            "la longueur choisie suffit encore"
            if choisie and choisie.valeur >= reelle
            else "il faudrait une clavette plus longue"
        )
        texte += f"""

**Pour aller plus loin.** Une clavette normalisée de {a} × {b} n’est pas enfoncée à moitié : elle ne dépasse de son arbre
que de {nombre(b - profondeur, zeros=False)}\u00a0mm.
Sur ce flanc réduit, le matage demanderait {nombre(reelle, 3)}\u00a0mm : {suite}."""
    return f"{texte}\n\n*{tables.SOURCE}*"


CLE = Declaration(
    titre="La clavette d’un moyeu",
    sujet="clavettes",
    enonce="""
Un arbre de diamètre {d}, en acier XC 18 (limite élastique : 265 MPa), transmet un couple {C} au moyeu d’une poulie.
Entre les deux, une *clavette* : un barreau de largeur {a}, logé pour moitié dans une rainure de l’arbre et pour
moitié dans une rainure du moyeu. Son flanc appuie sur le moyeu sur une hauteur {h} ; on admet que cet effort agit à
la surface de l’arbre.

La clavette est en acier E24, de limite élastique au cisaillement {tau_e}, et l’on veut un coefficient de
sécurité {s}. Pour que son flanc ne s’écrase pas (c’est le *matage*), la pression ne doit pas y dépasser {pression_adm}.
""",
    donnees={
        "C": Donnee("65 N·m", "couple transmis", curseur=(10, 400, 5), tirage=de_a(40, 400, 10)),
        "d": Donnee("32 mm", curseur=(20, 60, 1), tirage=(25, 28, 30, 32, 35, 36, 38, 40, 42)),
        "a": Donnee("10 mm", curseur=(4, 18, 1), tirage=(8, 10, 12)),
        "h": Donnee("4 mm", curseur=(2, 8, 0.5), tirage=(3.5, 4)),
        "tau_e": Donnee("108 MPa", "limite élastique (clavette)", curseur=(60, 300, 2)),
        "s": Donnee("3", curseur=(1, 6, 0.5), tirage=de_a(2, 4, 0.5)),
        "pression_adm": Donnee("30 MPa", curseur=(10, 150, 5), tirage=de_a(30, 130, 10)),
    },
    grandeurs=arbres.LIBELLES_DE_CLAVETTE,
    lois=(
        arbres.EFFORT_DU_COUPLE,
        arbres.FLANC_MATE.plus(_SECTION_POUR_FLANC),
        *resistance.AU_MATAGE,
        arbres.CLAVETTE_CISAILLEE.plus(_FLANC_POUR_SECTION),
        *resistance.AU_CISAILLEMENT,
        resistance.ADMISSIBLE,
    ),
    questions=guider(
        Calcul("F", "Quel effort {} la clavette transmet-elle au moyeu ?", relation=True),
        "Un couple est une force multipliée par un bras de levier.",
        "À quelle distance de l’axe de l’arbre la clavette pousse-t-elle ?",
        "Le bras de levier est le rayon. Mettez le couple en N·mm avant de diviser par des millimètres.",
        Borne("L_matage", "Quelle longueur {} faut-il au moins pour éviter le matage ?"),
        "Quelle face de la clavette le moyeu touche-t-il quand l’arbre force ?",
        "La pression est l’effort divisé par l’aire de ce contact, un rectangle.",
        "Ce rectangle a pour côtés $h$ et $L$. Écrivez que la pression reste admissible, puis isolez $L$.",
        Borne("L_cisaillement", "Quelle longueur {} faut-il au moins pour résister au cisaillement ?"),
        "Imaginez le moyeu bloqué et l’arbre qui tourne quand même. Où la clavette est-elle coupée ?",
        "La section coupée est un seul rectangle, de côtés $a$ et $L$.",
        "La contrainte ne doit pas dépasser la limite élastique divisée par le coefficient de sécurité.",
        Determinante("condition", "Laquelle des deux conditions fixe la longueur ?", de="L_min"),
        "Essayez la plus courte des deux longueurs : l’autre condition tient-elle encore ?",
        PlusSevere(
            "L_min",
            "Quelle est donc la longueur minimale {} de la clavette ?",
            taille=tables.longueur_de_clavette,
        ),
        "Une seule clavette doit satisfaire les deux conditions à la fois.",
    ),
    conclusion=_conclusion,
    dessin=clavette,
    essais={"L": Essai("L_min", "longueur choisie", curseur=(4, 100, 1))},
    courbe=("L_min", "C"),
    realiste=lambda v: _normalisee(v) and 0.55 < v["L_min"] / v["d"] < 1.57,
)
