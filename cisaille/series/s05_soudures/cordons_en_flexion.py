"""Un cadre de cordons, cisaillé et fléchi."""

from cisaille.calcul.grandeur import Grandeur, symboles
from cisaille.calcul.relation import Erreur, Garde
from cisaille.figures.cordons.barre_soudee import barre_soudee
from cisaille.mecanique import resistance, soudures
from cisaille.pedagogie.declaration import Declaration
from cisaille.pedagogie.donnees import Donnee, Essai, de_a
from cisaille.pedagogie.lecon import Etape, Note, Piste
from cisaille.pedagogie.questions import Calcul

a, c, L = symboles("a c L")

CORDONS_EN_FLEXION = Declaration(
    id="cordons_en_flexion",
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
        "n": "nombre de cordons",
        "S": "section des gorges",
        "v": Grandeur("distance à l’axe neutre", "mm"),
        "I_h": Grandeur("part d’un cordon horizontal", "mm³"),
        "I_v": Grandeur("part d’un cordon vertical", "mm³"),
        "sigma": "contrainte de flexion",
        "tau_max": "contrainte résultante",
    },
    lois=(
        soudures.MOMENT_D_ENCASTREMENT,
        soudures.nombre_de_cordons(
            4,
            "un cordon sur chaque côté du carré",
            Erreur(
                "deux_cordons",
                2,
                "Vous n’avez compté que deux cordons. Pour que la barre descende, il faut les cisailler tous.",
            ),
        ),
        soudures.SECTION_DE_GORGE.avec(L="c"),
        resistance.CONTRAINTE_TANGENTIELLE.avec("l’effort tranchant $T = F$ se répartit sur les gorges"),
        soudures.CORDON_HORIZONTAL,
        soudures.CORDON_VERTICAL,
        soudures.CADRE_CARRE,
        soudures.FIBRE_EXTREME,
        soudures.CONTRAINTE_DE_FLEXION,
        soudures.CONTRAINTE_RESULTANTE,
    ),
    conditions=(resistance.CISAILLEMENT.avec(tau="tau_max"),),
    gardes=(
        Garde(
            a < c, "La gorge est aussi large que la barre : on ne peut plus réduire les cordons à des lignes"
        ),
        Garde(3 * a < 2 * L, "La force est si près du bâti qu’elle appuie sur les cordons eux-mêmes"),
    ),
    questions=(
        Calcul(
            "M_f",
            "Tracez les diagrammes de l’effort tranchant et du moment fléchissant. Que vaut {M_f:symbole} au droit des "
            "cordons, en valeur absolue ?",
            indices=(
                "Coupez la barre, et regardez le morceau qui porte la force.",
                "Le moment est la force multipliée par sa distance à la coupure.",
            ),
        ),
        Calcul(
            "tau",
            "Quelle contrainte {tau:symbole} l’effort tranchant crée-t-il dans les gorges ?",
            indices=(
                "Oubliez le moment pour l’instant : quelles gorges empêchent la barre de descendre ?",
                "Divisez l’effort tranchant par l’aire de toutes les gorges.",
            ),
        ),
        Calcul(
            "I_u",
            r"Calculez $I_u = \int y^2\,\mathrm{d}l$, le moment quadratique des cordons par unité de gorge, "
            "où $y$ est la distance à l’axe neutre.",
            relation=True,
            indices=(
                "L’axe neutre est horizontal, à mi-hauteur. Traitez à part les cordons horizontaux et les verticaux.",
                "Sur un cordon horizontal, $y$ ne change pas : l’intégrale est $y^2$ multiplié par la longueur.",
                "Sur un cordon vertical, intégrez $y^2$ de $-c/2$ à $c/2$. Additionnez enfin les quatre cordons.",
            ),
        ),
        Calcul(
            "sigma",
            "Quelle est la plus grande contrainte de flexion {sigma:symbole} dans les gorges ?",
            indices=(
                r"C’est la formule de la flexion des poutres, $\sigma = M_f\,y/I$, appliquée aux gorges.",
                r"Le moment quadratique des gorges est $I = a\,I_u$, en mm⁴.",
                "Prenez le plus grand $y$, et mettez le moment en N·mm.",
            ),
        ),
        Calcul(
            "tau_max",
            "En déduire la contrainte résultante maximale {tau_max:symbole}.",
            indices=(
                "Dessinez les deux contraintes en un point du cordon AB : ont-elles la même direction ?",
                "L’une est verticale, l’autre suit l’axe de la barre : composez-les comme deux forces.",
            ),
        ),
    ),
    corrige=(
        Etape(
            "Isoler la barre et tracer les diagrammes",
            """
Les cordons ont deux tâches : empêcher la barre de *descendre*, et l’empêcher de *basculer*. Coupons-la à la distance
$x$ du bâti. Le morceau de droite ne porte que {F:symbole} : l’effort tranchant vaut $T = F$ où que l’on coupe, alors que
le moment grandit avec le bras de levier $L - x$. Il est maximal au bâti, justement là où l’on a soudé.

Nous calculons séparément l’effet de $T$ et celui de {M_f:symbole}, avant de les réunir.
""",
            vue="diagrammes",
            appliquer=("M_f",),
        ),
        Etape(
            "Répartir l’effort tranchant sur les gorges",
            """
Pour descendre, la barre devrait cisailler ses quatre cordons à la fois. On admet qu’ils se partagent l’effort
uniformément. Chaque gorge est centrée sur un côté du carré ; un livre qui la place à l’extérieur de la barre trouve
des contraintes plus faibles : vérifiez la convention de votre cours.
""",
            vue="cisaillement",
            demontrer=("tau",),
            appliquer=("tau",),
        ),
        Etape(
            "Mesurer la résistance au basculement",
            r"""
En basculant, la barre tire sur le haut et pousse sur le bas ; à mi-hauteur, sur l’*axe neutre*, rien ne s’allonge. La
contrainte est donc proportionnelle à la distance $y$ à cet axe : $\sigma = k\,y$, où $k$ est une constante à trouver.

Un morceau de cordon de longueur $\mathrm{d}l$ a pour aire $a\,\mathrm{d}l$. Il porte la force $k\,y\,a\,\mathrm{d}l$,
avec le bras de levier $y$. Voilà d’où vient le carré. Tous les morceaux réunis équilibrent le moment :

$$M_f = \int k\,y^2\,a\,\mathrm{d}l = k\,a\,I_u \qquad\text{avec}\qquad I_u = \int y^2\,\mathrm{d}l$$

{I_u:symbole} ne dépend que du tracé des cordons, pas de leur gorge : il est en mm³. Intégrons cordon par cordon. Pour un
rectangle de largeur $b$ et de hauteur $d$, le même calcul donne la formule des tables, $d^2(3b + d)/6$.
""",
            vue="integrale",
            demontrer=("I_u",),
            appliquer=("I_u",),
        ),
        Etape(
            "Calculer la contrainte de flexion",
            r"""
L’équilibre précédent donne $k = M_f/(a\,I_u)$. Il reste à multiplier par la plus grande distance à l’axe, notée $v$ :
celle de AB, tendu, et de CD, comprimé.
""",
            demontrer=("sigma",),
            appliquer=("sigma",),
        ),
        Etape(
            "Composer les deux contraintes",
            """
En un point de AB, {tau:symbole} est verticale et {sigma:symbole} suit l’axe de la barre. Elles agissent sur la même
surface : on les compose comme deux forces perpendiculaires. La vraie gorge étant inclinée, on ne cherche pas à y
démêler traction et cisaillement : par prudence, on traite toute la résultante comme un cisaillement, d’où la lettre $\\tau$.
""",
            vue="contraintes",
            appliquer=("tau_max",),
        ),
    ),
    conclusion="""
La contrainte atteint **{tau_max:valeur}**, soit {tau_max:daN/mm²}, tout le long de AB et de CD. C’est elle qu’il faudrait
comparer à la contrainte admissible de la soudure. Un calcul au seul cisaillement aurait annoncé {tau:valeur} : dès que
la force s’éloigne des cordons, c’est la flexion qui décide. Il resterait à vérifier la barre elle-même en flexion.
""",
    notes=(
        Note(
            "imprime",
            r"Il appelle aussi $\tau_1$ la contrainte de flexion. Ce sont deux contraintes distinctes, de directions "
            "perpendiculaires : nous notons {sigma:symbole} celle qui vient du moment.",
        ),
    ),
    dessin=barre_soudee,
    essais={"tau_adm": Essai("120 MPa", "limite choisie pour explorer", curseur=(40, 200, 5))},
    courbe=("tau_max", "L"),
    pistes=(
        Piste(
            "Si le porte-à-faux {L:symbole} double, que deviennent {tau:symbole}, {sigma:symbole} et "
            "{tau_max:symbole} ? Prévoyez, puis essayez.",
            "{tau:symbole} ne change pas, car l’effort tranchant reste le même. {sigma:symbole} double avec le moment, et "
            "la résultante double presque : sous la racine, le plus grand terme écrase l’autre.",
        ),
        Piste(
            "Réinitialisez. Pour soulager les cordons, vaut-il mieux augmenter d’un tiers la gorge {a:symbole}, ou le "
            "côté {c:symbole} ?",
            r"Le côté. La contrainte de flexion varie comme $1/(a\,c^2)$ : une barre plus grosse allonge les cordons, "
            "et en plus les éloigne de l’axe neutre.",
        ),
        Piste(
            "Où les cordons travaillent-ils le moins ? Regardez le diagramme, puis réduisez {L:symbole} au minimum.",
            "À mi-hauteur de BC et de DA, sur l’axe neutre, où il ne reste que {tau:symbole}. Ce creux se comble quand la "
            "force se rapproche du bâti : on tend vers le cisaillement simple de l’exercice précédent.",
        ),
    ),
    realiste=lambda v: 40 < v["tau_max"] < 118 and 1.9 * v["c"] < v["L"] < 6.1 * v["c"],
)
