"""Les efforts sur une denture droite."""

from cisaille.figures.engrenages.engrenages import denture_droite
from cisaille.mecanique import engrenages
from cisaille.pedagogie.declaration import Declaration
from cisaille.pedagogie.lecon import Etape, Piste
from cisaille.pedagogie.questions import Calcul, Qcm
from cisaille.series.s07_engrenages import commun

DENTURE_DROITE = Declaration(
    id="denture_droite",
    titre="Efforts sur une denture droite",
    sujet="engrenages",
    enonce="""
Un moteur fournit {P} à un pignon qui tourne à {N}. Ce pignon, de {Z1} dents, entraîne une roue de {Z2} dents.
La denture est droite, de module {m} et d’angle de pression {alpha}.

On néglige le frottement : toute la puissance arrive à la roue. Une seule paire de dents porte l’effort.
""",
    donnees={
        "P": commun.PUISSANCE,
        "N": commun.VITESSE,
        "Z1": commun.DENTS_DU_PIGNON,
        "Z2": commun.DENTS_DE_LA_ROUE,
        "m": commun.MODULE,
        "alpha": commun.PRESSION,
    },
    grandeurs=commun.GRANDEURS,
    lois=(
        *commun.MOTEUR,
        engrenages.RAYON_PRIMITIF,
        engrenages.RAYON_PRIMITIF.avec("la roue a le même module que le pignon", r1="r2", Z1="Z2"),
        engrenages.COUPLE_SUR_LA_ROUE,
        engrenages.EFFORT_TANGENTIEL,
        engrenages.EFFORT_RADIAL,
        engrenages.EFFORT_TOTAL,
        engrenages.RESULTANTE_PLANE,
    ),
    questions=(
        Calcul(
            "r1",
            "Quel est le rayon primitif {r1:symbole} du pignon ?",
            indices=(
                "Le module est le diamètre primitif divisé par le nombre de dents.",
                "On demande un rayon.",
            ),
        ),
        Calcul(
            "r2",
            "Et celui de la roue, {r2:symbole} ?",
            indices=("Deux roues n’engrènent que si elles ont le même module.",),
        ),
        commun.OMEGA,
        commun.COUPLE,
        Calcul(
            "C2",
            "Quel couple {C2:symbole} la roue transmet-elle à son arbre ?",
            indices=(
                "La roue tourne-t-elle plus vite ou moins vite que le pignon ? La puissance, elle, est la même.",
                "Les vitesses sont dans le rapport inverse des nombres de dents.",
            ),
        ),
        Qcm(
            "sens",
            "Dans quel sens la roue pousse-t-elle la dent du pignon ?",
            options={
                "dans le sens de son mouvement": "Le moteur pousse déjà le pignon dans ce sens : qui le retiendrait ?",
                "à l’opposé de son mouvement": "",
            },
            bonne="à l’opposé de son mouvement",
            explication="Le pignon mène : la roue lui résiste, et c’est elle qui est poussée dans le sens du mouvement.",
            indices=("Le pignon tourne à vitesse constante : les moments qu’il reçoit s’équilibrent.",),
        ),
        commun.TANGENTIEL,
        commun.RADIAL,
        commun.TOTAL,
        commun.CONTROLE,
        Qcm(
            "controle",
            "Un camarade, qui a gardé quatre chiffres partout, trouve 0,7 % d’écart entre {R:symbole} et {F:symbole}. "
            "Que doit-il en conclure ?",
            options={
                "ce sont les arrondis": "Arrondir à quatre chiffres déplace un nombre de 0,05 % au plus : l’écart est "
                "bien plus grand.",
                "son effort tangentiel est faux": "Les deux autres efforts s’en déduisent : ils seraient faux dans la "
                "même proportion, et le contrôle tomberait juste.",
                "il a mal lu le triangle des efforts": "",
            },
            bonne="il a mal lu le triangle des efforts",
            explication="À 20°, c’est l’écart que donne un sinus mis pour une tangente.",
            indices=("Si l’effort tangentiel doublait, que deviendraient {R:symbole} et {F:symbole} ?",),
        ),
    ),
    corrige=(
        Etape(
            "Mesurer les deux roues",
            """
Les dents se touchent au voisinage du point où les deux cercles primitifs sont tangents : c’est là que nous placerons
l’effort. Les rayons de ces cercles seront donc nos bras de levier.
""",
            vue="vocabulaire",
            appliquer=("r1", "r2"),
        ),
        Etape(
            "Passer de la puissance aux couples",
            """
Une puissance ne dit pas, à elle seule, si l’on pousse fort : on peut pousser peu et tourner vite. Le couple s’obtient en
la divisant par la vitesse angulaire, **en rad/s**. La roue reçoit la même puissance en tournant moins vite :
son couple est plus grand. C’est à cela que sert un réducteur.
""",
            appliquer=("omega", "C1", "C2"),
        ),
        Etape(
            "Isoler le pignon",
            """
Sans frottement, une dent ne peut pousser que perpendiculairement à son flanc. L’effort {F:symbole} de la roue sur le
pignon est donc incliné de l’angle de pression, et on le décompose au point de contact $M$ :

- l’effort **tangentiel** {F_T:symbole} s’oppose à la rotation, puisque le pignon mène et que la roue lui résiste ;
- l’effort **radial** {F_R:symbole} est dirigé vers l’axe : les deux roues se repoussent.

L’effort radial et les réactions des paliers coupent l’axe, et n’ont pas de moment autour de lui. L’effort tangentiel
équilibre donc à lui seul le couple moteur.
""",
            vue="isole",
            demontrer=("F_T",),
            appliquer=("F_T",),
        ),
        Etape(
            "Lire le triangle des efforts",
            """
Inutile d’apprendre ces formules : dessinez le triangle. L’effort tangentiel, déjà connu, est le côté adjacent à
l’angle de pression. L’effort radial est le côté opposé, d’où une tangente ; l’effort total est l’hypoténuse, d’où un
cosinus.
""",
            vue="triangle",
            appliquer=("F_R", "F"),
        ),
        Etape(
            "Contrôler",
            """
Recomposées par Pythagore, les deux composantes doivent redonner {F:symbole}. Soyez exigeant : seul le quatrième
chiffre peut différer. À 20°, un sinus mis pour une tangente fausse l’effort radial de 6 %, mais la résultante de 0,7 %
seulement, car l’effort tangentiel y domine. Un si petit écart signale donc déjà un triangle mal lu.

En revanche, ce contrôle ne dit rien d’une erreur sur {F_T:symbole}, qui fausserait tout dans la même proportion.
""",
            appliquer=("R",),
        ),
        Etape(
            "Retenir le chemin",
            """
Deux branches partent des données, en gris : le moteur donne le couple, la denture donne le rayon. Elles se rejoignent sur
l’effort tangentiel, d’où viennent tous les autres. Ce chemin servira pour tous les engrenages.
""",
            vue="organigramme",
        ),
    ),
    conclusion="""
La dent reçoit {F}, et le contrôle redonne bien {R:valeur}. Seul {F_T} transmet la puissance ; {F_R} ne fait qu’écarter
les deux arbres. Les paliers de chaque arbre doivent pourtant reprendre l’effort total. La roue reçoit les mêmes efforts,
en sens inverse : son couple est plus grand seulement parce que son rayon l’est.
""",
    dessin=denture_droite,
    courbe=("F_T", "N"),
    pistes=(
        Piste(
            "À puissance égale, les dents souffrent-elles plus quand le pignon tourne vite ? Prévoyez, puis divisez "
            "{N:symbole} par deux.",
            "C’est l’inverse : deux fois moins vite, il faut pousser deux fois plus fort. Voilà pourquoi, dans un "
            "réducteur, les plus grosses dents sont du côté de la sortie, l’arbre lent.",
        ),
        Piste(
            "Une roue plus grande change-t-elle l’effort sur la dent ? Prévoyez, puis augmentez {Z2:symbole}.",
            "Non : le couple et le rayon du pignon suffisent à le fixer. Le même effort agit sur un plus grand bras de "
            "levier, et seul le couple de sortie augmente.",
        ),
        Piste(
            "Quels efforts changent avec l’angle de pression ? Prévoyez, puis augmentez {alpha:symbole}.",
            "L’effort tangentiel ne bouge pas : le couple l’impose. L’effort radial grandit, et l’effort total avec lui. "
            "Un grand angle donne des dents plus trapues, mais charge davantage les paliers.",
        ),
    ),
    realiste=lambda v: 61 < v["F_T"] / v["m"] ** 2 < 301,
)
