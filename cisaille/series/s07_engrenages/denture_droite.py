"""Les efforts sur une denture droite."""

from cisaille.mecanique import engrenages
from cisaille.pedagogie.declaration import loi
from cisaille.pedagogie.questions import Calcul, choix, guider
from cisaille.series.s07_engrenages import commun, sens

CLE = commun.engrenage(
    titre="Efforts sur une denture droite",
    enonce="""
Un moteur fournit {P} à un pignon qui tourne à {N}. Ce pignon, de {Z1} dents, entraîne une roue de {Z2} dents.
La denture est droite, de module {m} et d’angle de pression {alpha}.

On néglige le frottement : toute la puissance arrive à la roue. Une seule paire de dents porte l’effort.
"""
    + sens.REPERE,
    donnees={**commun.TRANSMISSION, "m": commun.MODULE, "alpha": commun.PRESSION},
    lois=(
        *engrenages.MOTEUR,
        *engrenages.DENTURE_DROITE,
        engrenages.RAYON_PRIMITIF.avec("la roue a le même module que le pignon", r1="r2", Z1="Z2"),
        engrenages.COUPLE_SUR_LA_ROUE,
        loi(
            "résultante des deux composantes : R = √(F_T² + F_R²)",
            "deux composantes perpendiculaires se composent par Pythagore",
            forces_additionnees="F_T + F_R",
        ),
    ),
    questions=guider(
        Calcul("r1", "Quel est le rayon primitif {} du pignon ?"),
        "Le module est le diamètre primitif divisé par le nombre de dents.",
        "On demande un rayon.",
        Calcul("r2", "Et celui de la roue, {} ?"),
        "Deux roues n’engrènent que si elles ont le même module.",
        *commun.OMEGA,
        *commun.COUPLE,
        Calcul("C2", "Quel couple {} la roue transmet-elle à son arbre ?", relation=True),
        "La roue tourne-t-elle plus vite ou moins vite que le pignon ? La puissance, elle, est la même.",
        "Les vitesses sont dans le rapport inverse des nombres de dents.",
        choix(
            "sens",
            "Dans quel sens la roue pousse-t-elle la dent du pignon ?",
            {
                "dans le sens de son mouvement": "Le moteur pousse déjà le pignon dans ce sens : qui le retiendrait ?",
                "✓ à l’opposé de son mouvement": "Le pignon mène : la roue lui résiste, et c’est elle qui est poussée "
                "dans le sens du mouvement.",
            },
        ),
        "Le pignon tourne à vitesse constante : les moments qu’il reçoit s’équilibrent.",
        *commun.tangentiel(relation=True),
        sens.TANGENTIEL_ROUE,
        *commun.RADIAL,
        *commun.TOTAL,
        *commun.CONTROLE,
        choix(
            "controle",
            "Un camarade, qui a gardé quatre chiffres partout, trouve 0,7 % d’écart entre {R:symbole} et {F:symbole}. "
            "Que doit-il en conclure ?",
            {
                "ce sont les arrondis": "Arrondir à quatre chiffres déplace un nombre de 0,05 % au plus : l’écart est "
                "bien plus grand.",
                "son effort tangentiel est faux": "Les deux autres efforts s’en déduisent : ils seraient faux dans la "
                "même proportion, et le contrôle tomberait juste.",
                "✓ il a mal lu le triangle des efforts": "À 20°, c’est l’écart que donne un sinus mis pour une tangente.",
            },
        ),
        "Si l’effort tangentiel doublait, que deviendraient {R:symbole} et {F:symbole} ?",
    ),
    conclusion="""
La dent reçoit {F}, et le contrôle redonne bien {R:valeur}. Seul {F_T} transmet la puissance ; {F_R} ne fait qu’écarter
les deux arbres. Les paliers de chaque arbre doivent pourtant reprendre l’effort total. La roue reçoit les mêmes efforts,
en sens inverse : son couple est plus grand seulement parce que son rayon l’est.
""",
    vues=("vocabulaire", "isole", "triangle", "organigramme"),
    finale="F",
    courbe=("F_T", "N"),
    realiste=lambda v: 61 < v["F_T"] / v["m"] ** 2 < 301,
)
