"""Les efforts sur une denture hélicoïdale."""

from cisaille.mecanique import engrenages
from cisaille.pedagogie.declaration import Donnee, de_a
from cisaille.pedagogie.questions import Calcul, guider
from cisaille.series.s07_engrenages import commun, sens

LOIS = (
    *engrenages.MOTEUR,
    engrenages.MODULE_APPARENT,
    engrenages.RAYON_PRIMITIF.avec("dans le plan de la roue, c’est le module apparent qui compte", m="m_t"),
    *engrenages.EFFORTS_HELICE,
)
RAYON = guider(
    Calcul("r1", "Quel est le rayon primitif {} du pignon ?"),
    "Le cercle primitif est dans le plan de la roue : lequel des deux modules s’y mesure ?",
    "Le diamètre primitif vaut un module apparent par dent.",
)

CLE = commun.engrenage(
    titre="Efforts sur une denture hélicoïdale",
    enonce="""
Un pignon de {Z1} dents reçoit {P} à {N}, et entraîne une roue de {Z2} dents. Pour que l’engrenage soit silencieux,
ses dents sont inclinées sur l’axe d’un angle d’hélice {beta}.

Mesurés perpendiculairement à la dent, le module normal vaut {m_n} et l’angle de pression normal {alpha_n}.
On néglige le frottement.
"""
    + sens.HELICE,
    donnees={
        **commun.TRANSMISSION,
        "m_n": commun.MODULE,
        "alpha_n": commun.PRESSION,
        "beta": Donnee("30°", curseur=(0, 45, 1), tirage=de_a(15, 30)),
    },
    lois=(*LOIS, engrenages.RESULTANTE_SPATIALE),
    questions=guider(
        Calcul("m_t", "Quel est le module apparent {}, mesuré dans le plan de la roue ?", relation=True),
        "Coupez des bandes parallèles en biais : la coupe est-elle plus longue ou plus courte que leur largeur ?",
        "Le pas apparent est l’hypoténuse d’un triangle où le pas normal est adjacent à l’angle d’hélice.",
        *RAYON,
        *commun.OMEGA,
        *commun.COUPLE,
        *commun.EFFORTS_HELICE,
        *commun.CONTROLE,
        sens.AXIAL_ROUE,
    ),
    conclusion="""
La dent reçoit {F}, et le contrôle redonne bien {R:valeur}. Le silence se paie d’une poussée {F_A} le long de chaque
arbre. Il faut des roulements capables de la reprendre, dans les deux sens si la rotation peut s’inverser.
""",
    imprime="Il note $m_n$ le module apparent, et qualifie d’« apparent » l’angle de pression normal : fiez-vous aux "
    "définitions. Ses efforts diffèrent des nôtres au dernier chiffre, parce qu’il arrondit le rayon {r1} avant de "
    "s’en servir.",
    finale="F",
    vues=("pas", "isole", "triangle", "organigramme"),
    courbe=("F_A", "beta"),
    realiste=lambda v: 61 < v["F_T"] / v["m_n"] ** 2 < 301 and commun.trahit_les_radians(v["beta"]),
)
