"""Un cadre de cordons, cisaillé et fléchi."""

from cisaille.figures.cordons.barre_soudee import barre_soudee
from cisaille.mecanique import resistance, soudures
from cisaille.pedagogie.declaration import Declaration, Donnee, Essai, Grandeur, de_a, exiger, loi
from cisaille.pedagogie.questions import Calcul, guider

CLE = Declaration(
    titre="Une barre soudée en porte-à-faux",
    sujet="soudures",
    enonce="""
Une barre carrée de côté {c} est soudée sur tout son tour à un bâti, par quatre cordons d’angle AB, BC, CD et DA de
gorge {a}. Elle porte une force verticale {F}, à la distance {L} du bâti.

On cherche la plus grande contrainte dans les cordons. Chaque gorge est mise à plat sur le bâti et centrée sur le côté
de la barre : c’est une bande de largeur {a:symbole} et de longueur {c:symbole}.
""",
    donnees={
        "F": Donnee("1000 daN", "charge", curseur=(100, 2500, 50), tirage=de_a(300, 2000, 100)),
        "L": Donnee("100 mm", "porte-à-faux", curseur=(40, 300, 5), tirage=de_a(80, 250, 10)),
        "c": Donnee("30 mm", "côté de la barre", curseur=(20, 80, 1), tirage=(30, 35, 40, 45, 50, 60)),
        "a": Donnee("10 mm", "gorge", curseur=(3, 14, 0.5), tirage=(4, 5, 6, 7, 8)),
    },
    grandeurs={
        **soudures.LIBELLES,
        "v": Grandeur("distance à l’axe neutre", "mm"),
        "I_h": Grandeur("part d’un cordon horizontal", "mm³"),
        "I_v": Grandeur("part d’un cordon vertical", "mm³"),
        "sigma": "contrainte de flexion",
    },
    lois=(
        loi(
            "moment à l’encastrement : M_f = F L",
            "la force, multipliée par sa distance aux cordons",
            charge_repartie="F L/2 : Ce serait le moment d’une charge répartie. "
            "Ici toute la force agit au bout de la barre.",
        ),
        loi(
            "nombre de cordons : n = 4",
            "un cordon sur chaque côté du carré",
            deux_cordons="2 : Vous n’avez compté que deux cordons. Pour que la barre descende, "
            "il faut les cisailler tous.",
        ),
        soudures.SECTION_DE_GORGE.avec(L="c"),
        resistance.CONTRAINTE_TANGENTIELLE.avec("l’effort tranchant $T = F$ se répartit sur les gorges"),
        loi(
            "moment quadratique d’un cordon horizontal : I_h = c³/4",
            r"un cordon horizontal est tout entier à $c/2$ de l’axe : $\int (c/2)^2\,\mathrm{d}l = (c/2)^2 \times c$",
        ),
        loi(
            "moment quadratique d’un cordon vertical : I_v = c³/12",
            r"un cordon vertical traverse l’axe : $\int_{-c/2}^{c/2} y^2\,\mathrm{d}y = \left[y^3/3\right]_{-c/2}^{c/2}$",
            axe_au_bord="c³/3 : Sur les cordons verticaux, $y$ est compté depuis un bout. "
            "Il se compte depuis l’axe neutre, à mi-hauteur.",
        ),
        loi(
            "moment quadratique des quatre cordons : I_u = 2 I_h + 2 I_v",
            "deux cordons horizontaux et deux verticaux",
            cordons_horizontaux_oublies="2 I_v : Les cordons horizontaux sont oubliés. Loin de l’axe neutre, "
            "ce sont pourtant eux qui comptent le plus.",
            cordons_verticaux_oublies="2 I_h : Les cordons verticaux sont oubliés : "
            "seul leur milieu est sur l’axe neutre, le reste travaille.",
            cordon_oublie="I_h + I_v : Il y a deux cordons de chaque sorte, et vous n’en comptez qu’un.",
        ),
        loi(
            "distance à l’axe neutre : v = c/2",
            "les points les plus éloignés de l’axe neutre",
            hauteur_entiere="c : Vous avez pris toute la hauteur. La distance se compte depuis l’axe neutre, "
            "qui passe au milieu.",
        ),
        soudures.CONTRAINTE_DE_FLEXION,
        soudures.CONTRAINTE_RESULTANTE,
        resistance.CISAILLEMENT.avec(tau="tau_max"),
    ),
    gardes=(
        exiger(
            "a < c",
            "La gorge est aussi large que la barre : on ne peut plus réduire les cordons à des lignes",
        ),
        exiger("3 a < 2 L", "La force est si près du bâti qu’elle appuie sur les cordons eux-mêmes"),
    ),
    questions=guider(
        Calcul(
            "M_f",
            "Tracez les diagrammes de l’effort tranchant et du moment fléchissant. Que vaut {} au droit des "
            "cordons, en valeur absolue ?",
        ),
        "Coupez la barre, et regardez le morceau qui porte la force.",
        "Le moment est la force multipliée par sa distance à la coupure.",
        Calcul("tau", "Quelle contrainte {} l’effort tranchant crée-t-il dans les gorges ?"),
        "Oubliez le moment pour l’instant : quelles gorges empêchent la barre de descendre ?",
        "Divisez l’effort tranchant par l’aire de toutes les gorges.",
        Calcul(
            "I_u",
            r"Calculez $I_u = \int y^2\,\mathrm{d}l$, le moment quadratique des cordons par unité de gorge, "
            "où $y$ est la distance à l’axe neutre.",
            relation=True,
        ),
        "L’axe neutre est horizontal, à mi-hauteur. Traitez à part les cordons horizontaux et les verticaux.",
        "Sur un cordon horizontal, $y$ ne change pas : l’intégrale est $y^2$ multiplié par la longueur.",
        "Sur un cordon vertical, intégrez $y^2$ de $-c/2$ à $c/2$. Additionnez enfin les quatre cordons.",
        Calcul(
            "sigma", "Quelle est la plus grande contrainte de flexion {} dans les gorges ?", relation=True
        ),
        r"C’est la formule de la flexion des poutres, $\sigma = M_f\,y/I$, appliquée aux gorges.",
        r"Le moment quadratique des gorges est $I = a\,I_u$, en mm⁴.",
        "Prenez le plus grand $y$, et mettez le moment en N·mm.",
        Calcul("tau_max", "En déduire la contrainte résultante maximale {}.", relation=True),
        "Dessinez les deux contraintes en un point du cordon AB : ont-elles la même direction ?",
        "Elles agissent sur la même facette, à angle droit : ce sont les composantes d’un même vecteur.",
    ),
    conclusion="""
La contrainte atteint **{tau_max:valeur}**, soit {tau_max:daN/mm²}, tout le long de AB et de CD. C’est elle qu’il faudrait
comparer à la contrainte admissible de la soudure. Un calcul au seul cisaillement aurait annoncé {tau:valeur} : dès que
la force s’éloigne des cordons, c’est la flexion qui décide. Il resterait à vérifier la barre elle-même en flexion.
""",
    imprime=r"Il appelle aussi $\tau_1$ la contrainte de flexion. Ce sont deux composantes distinctes, "
    "perpendiculaires, sur une même facette : nous notons {sigma:symbole} celle qui vient du moment.",
    dessin=barre_soudee,
    vues=("isole", "diagrammes", "cisaillement", "integrale", "contraintes"),
    essais={"tau_adm": Essai("120 MPa", "limite choisie pour explorer", curseur=(40, 200, 5))},
    courbe=("tau_max", "L"),
    realiste=lambda v: 40 < v["tau_max"] < 118 and 1.9 * v["c"] < v["L"] < 6.1 * v["c"],
)
