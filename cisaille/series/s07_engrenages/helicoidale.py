"""Les efforts sur une denture hélicoïdale."""

from cisaille.figures.engrenages.engrenages import denture_helicoidale
from cisaille.mecanique import engrenages
from cisaille.pedagogie.declaration import Declaration
from cisaille.pedagogie.donnees import Donnee, de_a
from cisaille.pedagogie.lecon import Etape, Note, Piste
from cisaille.pedagogie.questions import Calcul
from cisaille.series.s07_engrenages import commun

LOIS = (
    *commun.MOTEUR,
    engrenages.MODULE_APPARENT,
    engrenages.RAYON_PRIMITIF.avec("dans le plan de la roue, c’est le module apparent qui compte", m="m_t"),
    engrenages.EFFORT_TANGENTIEL,
    engrenages.EFFORT_AXIAL_HELICE,
    engrenages.EFFORT_RADIAL_HELICE,
    engrenages.EFFORT_TOTAL_HELICE,
)
RAYON = Calcul(
    "r1",
    "Quel est le rayon primitif {r1:symbole} du pignon ?",
    indices=(
        "Le cercle primitif est dans le plan de la roue : lequel des deux modules s’y mesure ?",
        "Le diamètre primitif vaut un module apparent par dent.",
    ),
)

DENTURE_HELICOIDALE = Declaration(
    id="denture_helicoidale",
    titre="Efforts sur une denture hélicoïdale",
    sujet="engrenages",
    enonce="""
Un pignon de {Z1} dents reçoit {P} à {N}, et entraîne une roue de {Z2} dents. Pour que l’engrenage soit silencieux,
ses dents sont inclinées sur l’axe d’un angle d’hélice {beta}.

Mesurés perpendiculairement à la dent, le module normal vaut {m_n} et l’angle de pression normal {alpha_n}.
On néglige le frottement.
""",
    donnees={
        "P": commun.PUISSANCE,
        "N": commun.VITESSE,
        "Z1": commun.DENTS_DU_PIGNON,
        "Z2": commun.DENTS_DE_LA_ROUE,
        "m_n": commun.MODULE,
        "alpha_n": commun.PRESSION,
        "beta": Donnee("30°", curseur=(0, 45, 1), tirage=de_a(15, 30)),
    },
    grandeurs=commun.GRANDEURS,
    lois=(*LOIS, engrenages.RESULTANTE_SPATIALE),
    questions=(
        Calcul(
            "m_t",
            "Quel est le module apparent {m_t:symbole}, mesuré dans le plan de la roue ?",
            indices=(
                "Coupez des bandes parallèles en biais : la coupe est-elle plus longue ou plus courte que leur largeur ?",
                "Le pas apparent est l’hypoténuse d’un triangle où le pas normal est adjacent à l’angle d’hélice.",
            ),
        ),
        RAYON,
        commun.OMEGA,
        commun.COUPLE,
        commun.TANGENTIEL,
        commun.AXIAL_HELICE,
        commun.RADIAL_HELICE,
        commun.TOTAL_HELICE,
        commun.CONTROLE,
    ),
    corrige=(
        Etape(
            "Distinguer les deux modules",
            """
L’outil taille la dent en suivant son inclinaison : le module normalisé est celui qu’on mesure perpendiculairement à
elle, le module **normal**. Mais le cercle primitif est dans le plan de la roue, qui coupe les dents en biais, comme
on tranche une baguette : le pas y est plus long. C’est ce module **apparent** qui donne le rayon.
""",
            appliquer=("m_t", "r1"),
        ),
        Etape(
            "Isoler le pignon",
            """
L’effort reste perpendiculaire au flanc de la dent. Comme elle est de biais, il gagne une troisième composante,
l’effort **axial** {F_A:symbole} : la dent agit comme un filet de vis. Pour trouver son sens sur un pignon *menant*,
prenez la main gauche pour une hélice à gauche, la droite pour une hélice à droite ; enroulez les doigts dans le sens
de rotation : le pouce le montre.

Parallèle à l’axe, cet effort n’a pas de moment autour de lui. L’effort tangentiel équilibre donc encore seul le couple.
""",
            vue="isole",
            appliquer=("omega", "C1", "F_T"),
        ),
        Etape(
            "Lire deux triangles, l’un après l’autre",
            r"""
Regardons la dent de dessus. On n’y voit pas l’effort radial, mais seulement $F'$, la résultante des deux autres.
Perpendiculaire à la dent, elle fait l’angle d’hélice avec l’effort tangentiel : ce premier triangle donne l’effort
axial, et $F' = F_T/\cos\beta$.

Coupons maintenant la dent perpendiculairement à sa longueur. On retrouve le triangle d’une denture droite, où $F'$ a
pris la place de l’effort tangentiel. Voilà d’où vient le $\cos\beta$ des deux dernières formules.
""",
            vue="triangle",
            appliquer=("F_A", "F_R", "F"),
        ),
        Etape(
            "Contrôler",
            """
Les trois composantes sont les arêtes d’un pavé, dont {F:symbole} doit être la diagonale. Si l’hélice a été oubliée
dans l’une des formules, le compte n’y est pas ; gardez quatre chiffres, car l’écart peut être faible.
""",
            appliquer=("R",),
        ),
        Etape(
            "Retenir le chemin",
            "C’est celui de la denture droite, avec deux cases de plus : le module apparent et l’effort axial.",
            vue="organigramme",
        ),
    ),
    conclusion="""
La dent reçoit {F}, et le contrôle redonne bien {R:valeur}. Le silence se paie d’une poussée {F_A} le long de chaque
arbre. Il faut des roulements capables de la reprendre, dans les deux sens si la rotation peut s’inverser.
""",
    notes=(
        Note(
            "imprime",
            "Il note $m_n$ le module apparent, et qualifie d’« apparent » l’angle de pression normal : fiez-vous aux "
            "définitions. Ses efforts diffèrent des nôtres au dernier chiffre, parce qu’il arrondit le rayon "
            "{r1} avant de s’en servir.",
        ),
    ),
    dessin=denture_helicoidale,
    courbe=("F_A", "beta"),
    pistes=(
        Piste(
            "Que reste-t-il quand l’hélice disparaît ? Prévoyez, puis ramenez {beta:symbole} à zéro.",
            "Une denture droite : l’effort axial s’annule, et les deux modules se confondent. Essayer un cas limite "
            "connu est un bon moyen de contrôler une formule.",
        ),
        Piste(
            "L’effort total augmente-t-il avec l’angle d’hélice ? Prévoyez, puis poussez {beta:symbole} au maximum.",
            r"Il ne bouge pas, ni l’effort radial. À module normal égal, le pignon grossit comme $1/\cos\beta$ : l’effort "
            "tangentiel baisse juste assez pour compenser. L’effort ne fait que pivoter vers l’axe ; à 45°, il pousse "
            "autant l’arbre qu’il le fait tourner.",
        ),
    ),
    realiste=lambda v: 61 < v["F_T"] / v["m_n"] ** 2 < 301 and commun.trahit_les_radians(v["beta"]),
)
