"""Les efforts sur une denture conique droite."""

from math import cos, degrees, sin

from cisaille.mecanique import engrenages
from cisaille.pedagogie.declaration import Donnee, Valeurs, de_a, loi
from cisaille.pedagogie.questions import Calcul, guider
from cisaille.series.s07_engrenages import commun, sens


def _realiste(v: Valeurs) -> bool:
    delta = v["delta1"]
    return (
        61 < v["F_T"] / v["m"] ** 2 < 301
        and 0.213 < v["b"] * sin(delta) / v["r1"] < 0.327
        # La suite écarte les cônes où une calculatrice en radians tomberait presque juste.
        and abs(abs(sin(degrees(delta))) - sin(delta)) > 0.07
        and abs(sin(degrees(delta)) - sin(delta)) * v["b"] > 0.033 * v["r1"]
        and abs(sin(degrees(delta))) > 0.13
        and abs(cos(degrees(delta))) > 0.19
    )


CLE = commun.engrenage(
    titre="Efforts sur une denture conique",
    enonce="""
Un renvoi d’angle relie deux arbres perpendiculaires. Son pignon conique, de {Z1} dents, reçoit {P} à {N} ; sa roue a
{Z2} dents.

Les dents sont droites, de largeur {b} le long du cône et d’angle de pression {alpha}. Elles s’amincissent vers le
sommet $O$ : le module {m} est celui du gros bout. On place l’effort en $M$, au milieu de la dent, et on néglige le
frottement.
"""
    + f"{sens.REPERE} Le sommet $O$ est du côté des $x$ négatifs.",
    donnees={
        **commun.TRANSMISSION,
        "m": commun.MODULE,
        "alpha": commun.PRESSION,
        "b": Donnee("50 mm", curseur=(15, 80, 1), tirage=de_a(25, 65, 5)),
    },
    grandeurs=commun.GRANDEURS | {"r1": "rayon au gros bout"},
    lois=(
        *engrenages.MOTEUR,
        *engrenages.DENTURE_CONIQUE,
        engrenages.CONE_DU_PIGNON.avec(
            "le même triangle, vu depuis l’autre axe", delta1="delta2", Z1="Z2", Z2="Z1"
        ),
        engrenages.RESULTANTE_SPATIALE,
        loi(
            "effort axial sur la roue : F_A2 = F_R",
            "actions réciproques ; l’axe de la roue a la direction du rayon du pignon",
            efforts_non_echanges="F_A",
        ),
        loi(
            "effort radial sur la roue : F_R2 = F_A",
            "le rayon de la roue a la direction de l’axe du pignon",
            efforts_non_echanges="F_R",
        ),
    ),
    questions=guider(
        Calcul("delta1", "Quel est le demi-angle au sommet {} du cône du pignon ?"),
        "Sur la figure, cherchez un triangle rectangle dont les côtés sont les rayons des deux roues.",
        "Ces rayons sont proportionnels aux nombres de dents.",
        Calcul("delta2", "Et celui de la roue, {} ?"),
        "Quel angle font les deux axes ?",
        Calcul("r1", "Quel est le rayon primitif {} du pignon, au gros bout ?"),
        "Comme pour une roue cylindrique, le diamètre primitif vaut un module par dent.",
        Calcul("r_m", "Quel est son rayon moyen {}, au point $M$ ?", relation=True),
        "Du gros bout à $M$, on parcourt la moitié de la largeur de denture, le long du cône.",
        "Projetez ce trajet sur le rayon : c’est le côté opposé au demi-angle du cône.",
        *commun.OMEGA,
        *commun.COUPLE,
        *commun.tangentiel(),
        Calcul("F_A", "Calculez l’effort axial {} sur le pignon.", relation=True),
        "Calculez d’abord l’effort qui écarte les dents, comme l’effort radial d’une denture droite.",
        "Il est perpendiculaire au cône. Si le cône devenait un cylindre, sa part axiale devrait s’annuler.",
        sens.AXIAL_CONE,
        Calcul("F_R", "Calculez l’effort radial {} sur le pignon.", relation=True),
        "C’est l’autre projection de l’effort qui écarte les dents.",
        sens.RADIAL,
        *commun.TOTAL,
        *commun.CONTROLE,
        Calcul("F_A2", "Quel est l’effort axial {} sur la roue ?"),
        "La roue reçoit l’effort opposé. Laquelle de ses composantes est parallèle à l’axe de la roue ?",
        sens.AXIAL_ROUE_CONIQUE,
        Calcul("F_R2", "Et l’effort radial {} sur la roue ?"),
        "Au point $M$, le rayon de la roue est parallèle à l’axe du pignon.",
        sens.RADIAL_ROUE_CONIQUE,
    ),
    conclusion="""
La dent reçoit {F}, et le contrôle redonne bien {R:valeur}. Chaque roue est chassée loin du sommet des cônes : le pignon
par {F_A:valeur}, la roue par {F_A2:valeur}. Les deux arbres doivent être arrêtés en translation, faute de quoi les dents
se dégageraient.
""",
    vues=("cones", "isole", "triangle", "roue", "organigramme"),
    finale="F",
    courbe=("F_A", "Z2"),
    realiste=_realiste,
)
