"""Concevoir une rivure : compter les rivets, les placer, vérifier la tôle."""

from sympy import Mul, Rational

from cisaille.calcul import Loi, egal, symboles
from cisaille.figures.toles.couvre_joint import couvre_joint
from cisaille.mecanique import assemblages, resistance
from cisaille.mecanique.ecriture import conseiller, erreurs_types, exiger, loi
from cisaille.pedagogie.declaration import Declaration, Donnee, Essai, de_a
from cisaille.pedagogie.questions import Borne, Calcul, Entier, Verification, guider

a, b, d = symboles("a b d")
_PINCE = Loi(
    "pince latérale",
    egal(a, Mul(Rational(1, 2), b - 3 * d, evaluate=False)),  # une fois lu, ce serait b/2 - 3 d/2
    "les deux files sont à $3d$ l’une de l’autre, et le reste se partage entre les deux bords",
).plus(
    exiger("b > 4 d", "La tôle est trop étroite pour deux files de rivets : les trous coupent ses bords"),
    conseiller("b ≥ 6 d", "Les rivets sont à moins de 1,5 diamètre du bord, qui risque de se fendre"),
    conseiller("b ≤ 8 d", "Les rivets sont à plus de 2,5 diamètres du bord, qui risque de bâiller"),
    *erreurs_types(un_seul_bord="b - 3 d : C’est la largeur qui reste pour les deux bords ensemble."),
)
_DEUX_RIVETS_AU_MOINS = conseiller(
    "n ≥ 2", "Autour d’un seul rivet, la tôle pivoterait : on en pose deux, comme le suppose la suite"
)

CLE = Declaration(
    titre="Deux tôles sous un couvre-joint",
    sujet="traction",
    enonce=r"""
Deux tôles de largeur {b} et d’épaisseur {e}, mises bout à bout, sont tirées avec {F}. On les réunit par un seul
*couvre-joint*, une plaque de même section posée dessus, et des rivets de diamètre {d} qui remplissent leurs trous.
On admet {tau_adm} dans les rivets et {sigma_adm} dans les tôles, et l’on néglige le frottement.

Règles de pose, mesurées depuis l’axe des rivets : $3d$ entre deux rivets voisins ; environ $1{,}5d$ jusqu’au bout de
la tôle ; de $1{,}5d$ à $2{,}5d$ jusqu’à ses bords.
""",
    donnees={
        "F": Donnee("10 000 daN", "effort de traction", (3000, 24000, 500), de_a(5000, 20000, 500)),
        "d": Donnee("20 mm", "diamètre des rivets", curseur=(12, 28, 1), tirage=de_a(14, 24, 2)),
        "b": Donnee("140 mm", "largeur des tôles", curseur=(90, 200, 5), tirage=de_a(90, 190, 10)),
        "e": Donnee("10 mm", "épaisseur des tôles", curseur=(5, 18, 1), tirage=(6, 8, 10, 12, 14)),
        "tau_adm": Donnee("90 MPa", curseur=(50, 140, 5), tirage=de_a(70, 110, 10)),
        "sigma_adm": Donnee("12 daN/mm²", "traction admissible", curseur=(6, 20, 0.5), tirage=de_a(10, 16)),
    },
    grandeurs={
        "n": "rivets par tôle",
        "n_min": "nombre minimal de rivets",
        "trous": "rivets de front",
        "a": "pince latérale",
        "S_t": "section nette",
    },
    lois=(
        assemblages.nombre_de_plans(1, "chaque tôle ne glisse que contre le couvre-joint"),
        *assemblages.TIGES_CISAILLEES,
        loi(
            "nombre de files : trous = 2",
            "on pose les rivets sur deux files : une rangée compte deux trous",
            une_file="1 : Un seul rivet est compté dans la largeur : il serait trop loin des bords.",
            trois_files="3 : Trois rivets sont comptés dans la largeur : ils y seraient trop serrés.",
            deux_rangees="4 : Quatre rivets sont comptés dans la largeur. Ne comptez que ceux d’une même rangée, "
            "en travers de la tôle.",
        ),
        _PINCE,
        assemblages.SECTION_NETTE,
        *resistance.A_LA_TRACTION,
    ),
    gardes=(_DEUX_RIVETS_AU_MOINS,),
    questions=guider(
        Calcul("plans", "Dans combien de plans chaque rivet est-il cisaillé ?"),
        "Combien de plaques un rivet traverse-t-il ? Comptez les contacts entre elles.",
        Borne(
            "n_min",
            "Quel nombre minimal {} de rivets le cisaillement impose-t-il à chaque tôle, avant arrondi ?",
        ),
        "Isolez une tôle : ses rivets portent tout l’effort, sans l’aide de ceux de l’autre.",
        "Quel effort un seul rivet peut-il porter ? N’oubliez pas que 1 daN vaut 10 N.",
        "Divisez l’effort total par celui que porte un rivet.",
        Entier("n", "Combien de rivets {} pose-t-on sur chaque tôle ?", au_moins="n_min"),
        "Avec moins de rivets que le minimum, que devient la contrainte ?",
        Calcul(
            "trous", "D’après les règles de pose, combien de rivets place-t-on de front, dans la largeur ?"
        ),
        "Exprimez la largeur de la tôle en diamètres de rivet.",
        "Essayez un rivet de front, puis deux, puis trois : que reste-t-il jusqu’à chaque bord ?",
        Calcul("a", "Quelle distance {} reste-t-il entre un bord et l’axe des rivets les plus proches ?"),
        "Centrez la rangée dans la largeur : ce qui reste se partage entre les deux bords.",
        Calcul(
            "sigma",
            "Quelle est la contrainte de traction {} dans la section la plus faible d’une tôle ?",
            unite="daN/mm²",
            relation=True,
        ),
        "Où se déchire une feuille de timbres ?",
        "Retirez de la largeur les trous d’une seule rangée, puis multipliez par l’épaisseur.",
        Verification("toles", "Les tôles tiennent-elles ?", condition="traction"),
        "Comparez dans la même unité : 1 daN/mm² vaut 10 MPa.",
    ),
    conclusion=lambda v: (
        "Il faut **{n:valeur} rivets" if v["n"] > 1 else "Il faut **{n:valeur} rivet",
        "par tôle**, donc le double pour tout le joint. Au droit de la première rangée, les tôles travaillent à",
        "{sigma:daN/mm²} pour {sigma_adm:valeur} admis :",
        "**elles tiennent**."
        if resistance.TRACTION.tient(v)
        else "**elles ne tiennent pas**. Ajouter des rivets n’y changerait rien : il faut des tôles plus épaisses.",
        "Il resterait à vérifier le matage, dont l’énoncé ne donne pas la limite.",
    ),
    imprime="Il écrit $b = 14$ mm pour la largeur des tôles : un zéro manque, il faut lire {b:valeur}.",
    dessin=couvre_joint,
    vues=("isole", "cisaillement", "disposition", "traction"),
    essais={"n": Essai("n", "rivets posés par tôle", curseur=(2, 10, 1))},
    courbe=("n_min", "d"),
    realiste=lambda v: (
        2 < v["n_min"] < 8
        and 0.08 < v["n_min"] % 1 < 0.92
        and 5.999 < v["b"] / v["d"] < 8.001
        and 1.49 < v["d"] / v["e"] < 2.76
        and (0.601 < (taux := v["sigma"] / v["sigma_adm"]) < 0.969 or 1.031 < taux < 1.149)
    ),
)
