"""Vérifier un axe en double cisaillement."""

from dataclasses import replace

from cisaille.calcul.grandeur import Valeurs, symboles
from cisaille.calcul.relation import Erreur
from cisaille.figures.toles.articulation import articulation
from cisaille.mecanique import assemblages, resistance
from cisaille.pedagogie.declaration import Declaration
from cisaille.pedagogie.donnees import Donnee, de_a
from cisaille.pedagogie.lecon import Etape, Piste
from cisaille.pedagogie.questions import Calcul

F, S = symboles("F S")


def _conclure(valeurs: Valeurs) -> str:
    if valeurs["s"] <= 1:
        return """
La contrainte, {tau:valeur}, atteint ou dépasse la limite de {tau_e:valeur} : avec {s}, il n’y a aucune sécurité.
Il faut un axe plus gros, ou un acier plus résistant.
"""
    return """
La contrainte, {tau:valeur}, reste sous la limite de {tau_e:valeur} : l’axe tient, et il faudrait multiplier l’effort par
**{s:valeur}** pour commencer à le déformer. Cette marge n’est pas toute disponible : le jeu de l’articulation fait aussi
fléchir l’axe, et il reste à vérifier que les trous ne s’écrasent pas (c’est le *matage*).
"""


AXE_DE_CHAPE = Declaration(
    id="axe_de_chape",
    titre="L’axe d’une chape",
    enonce="""
Une tige est articulée dans une *chape*, pièce en forme de fourche, par un axe de diamètre {d}. Deux forces opposées,
de même intensité {F}, tirent l’une sur la tige et l’autre sur la chape.

L’axe est en acier de construction, de limite élastique en traction {Re} : c’est le nombre que porte le nom de la
nuance, comme dans E335. On admet qu’en cisaillement, sa limite est moitié moindre.
""",
    donnees={
        "F": Donnee("180 daN", "effort de traction", curseur=(20, 7500, 20), tirage=de_a(120, 900, 20)),
        "d": Donnee("8 mm", "diamètre de l’axe", curseur=(2, 20, 0.5), tirage=(5, 6, 8, 10, 12, 14, 16)),
        "Re": Donnee(
            "335 MPa",
            "limite élastique en traction",
            curseur=(200, 700, 5),
            tirage=(235, 275, 295, 335, 355, 360),
        ),
    },
    grandeurs={"plans": "nombre de plans de cisaillement"},
    lois=(
        assemblages.nombre_de_plans(2, "la tige glisse contre les deux joues de la chape"),
        assemblages.SURFACE_CISAILLEE.avec(n_s="plans"),
        replace(
            resistance.CONTRAINTE_TANGENTIELLE,
            erreurs=(
                Erreur(
                    "forces_additionnees",
                    2 * F / S,
                    "Les deux forces opposées sont additionnées. L’une ne fait que retenir l’autre, comme le ferait un mur.",
                ),
            ),
        ),
        resistance.LIMITE_AU_CISAILLEMENT,
        resistance.SECURITE,
    ),
    conditions=(resistance.CISAILLEMENT.avec("la pièce doit rester élastique", tau_adm="tau_e"),),
    questions=(
        Calcul(
            "plans",
            "Dans combien de plans l’axe est-il cisaillé ?",
            indices=(
                "Imaginez que l’axe cède et que la tige s’en aille. En combien de morceaux est-il ?",
                "Il y a un plan partout où l’axe passe d’une pièce à une autre, tirée en sens contraire.",
            ),
        ),
        Calcul(
            "S",
            "Quelle est l’aire cisaillée totale {S:symbole} ?",
            indices=(
                "Chaque plan coupe l’axe suivant un disque.",
                r"Un disque de diamètre $d$ a pour aire $\pi d^2/4$.",
            ),
        ),
        Calcul(
            "tau",
            "Quelle est la contrainte moyenne de cisaillement {tau:symbole} ?",
            indices=(
                "Isolez la tige avec son tronçon d’axe : quel effort les sections coupées retiennent-elles ?",
                "Divisez cet effort, en newtons, par l’aire totale. 1 daN vaut 10 N.",
            ),
        ),
        Calcul(
            "s",
            "Avec quel coefficient de sécurité {s:symbole} l’axe travaille-t-il ?",
            indices=(
                "Comparez la contrainte à la limite élastique *au cisaillement*.",
                "Cherchez combien de fois la contrainte tient dans cette limite.",
            ),
        ),
    ),
    corrige=(
        Etape(
            "Isoler l’axe",
            """
La tige pousse le milieu de l’axe d’un côté ; les deux joues de la chape poussent ses bouts de l’autre, chacune pour
moitié. Les deux forces {F:symbole} de l’énoncé ne s’ajoutent pas : la seconde ne fait que retenir la première.

Coupons l’axe au ras de la tige. Le tronçon central est en équilibre : chaque coupure transmet un effort tranchant $T = F/2$.
""",
            vue="isole",
        ),
        Etape(
            "Compter et mesurer les sections cisaillées",
            """
Pour libérer la tige, il faudrait trancher l’axe deux fois : c’est un **double cisaillement**. Chaque section est
un disque, parallèle à l’effort.
""",
            vue="cisaillement",
            demontrer=("plans", "S"),
            appliquer=("S",),
        ),
        Etape(
            "Calculer la contrainte",
            """
On peut diviser $T = F/2$ par l’aire d’un disque, ou {F:symbole} par celle des deux : c’est le même calcul. La faute
courante est de mêler les deux façons, et de compter ainsi deux fois le double cisaillement.
""",
            appliquer=("tau",),
        ),
        Etape(
            "La comparer à la limite élastique",
            """
{Re:symbole} vient d’un essai de traction, alors que l’axe est cisaillé : il faut d’abord en déduire {tau_e:symbole}.
Ici le coefficient de sécurité n’est pas imposé. On le constate : c’est le rapport de la limite à la contrainte.
""",
            demontrer=("s",),
            appliquer=("s",),
        ),
    ),
    conclusion=_conclure,
    dessin=articulation,
    courbe=("tau", "d"),
    pistes=(
        Piste(
            "Par combien la contrainte est-elle multipliée si le diamètre est divisé par deux ? Prévoyez, puis essayez.",
            "Par quatre, car l’aire varie comme le carré du diamètre. Le coefficient de sécurité est divisé d’autant.",
        ),
        Piste(
            "Réinitialisez. À partir de {s:symbole}, prévoyez l’effort qui amène la jauge à 100 %, puis vérifiez.",
            "C’est l’effort de départ multiplié par {s:symbole}, puisque la contrainte lui est proportionnelle. "
            "À 100 %, il ne reste ici aucune marge : l’axe commence à se déformer pour de bon.",
        ),
        Piste(
            "Un acier plus résistant fait-il baisser la contrainte ? Prévoyez, puis augmentez {Re:symbole}.",
            "Non. La contrainte ne dépend que de l’effort et de la géométrie. Le matériau fixe la *limite* : "
            "la jauge baisse, mais pas {tau:symbole}.",
        ),
    ),
    realiste=lambda v: 2.03 < v["s"] < 12.1,
)
