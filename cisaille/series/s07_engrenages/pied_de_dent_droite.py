"""La contrainte au pied d’une dent droite : la poutre encastrée, puis Lewis."""

from dataclasses import replace

from cisaille.mecanique import dents, engrenages, resistance, tables
from cisaille.pedagogie.declaration import Donnee, Grandeur, de_a, loi
from cisaille.pedagogie.questions import Calcul, choix, guider
from cisaille.series.s07_engrenages import commun, sens
from cisaille.unites import nombre

_DENTS = (17, 18, 19, 20, 22, 24)
_TABLE = f"""| Nombre de dents | {" | ".join(map(str, _DENTS))} |
|:--|{":-:|" * len(_DENTS)}
| Facteur $Y$ | {" | ".join(nombre(tables.LEWIS[z], 3) for z in _DENTS)} |"""

CLE = commun.engrenage(
    titre="Contrainte au pied d’une dent droite",
    enonce="""
Un pignon de {Z1} dents transmet {P} à {N} à une roue de {Z2} dents. La denture est droite, de module {m}, d’angle de
pression {alpha} et de largeur {b}. On néglige le frottement.
"""
    + sens.REPERE
    + r"""

Pour estimer la contrainte au pied d’une dent, on la traite comme une poutre encastrée de section rectangulaire, haute de
2,25 modules et épaisse d’un demi-pas, qui reçoit à son sommet tout l’effort tangentiel.

La formule de Lewis, $\sigma_\text{Lewis} = F_T/(b\,m\,Y)$, en donne une autre estimation. Son facteur $Y$ se lit
dans cette table.

"""
    + _TABLE,
    donnees={
        "P": Donnee("40 kW", curseur=(5, 100, 1), tirage=(11, 15, 22, 30, 37, 45, 55)),
        "N": Donnee("500 tr/min", "vitesse du pignon", (200, 1500, 50), (400, 500, 600, 750, 900, 1000)),
        "Z1": Donnee("18", curseur=(13, 40, 1), tirage=_DENTS),
        "Z2": Donnee("30", curseur=(20, 100, 1), tirage=de_a(30, 60, 2)),
        "m": replace(commun.MODULE, curseur=(4, 12, 0.5)),
        "alpha": commun.PRESSION,
        "b": Donnee("80 mm", curseur=(30, 140, 5), tirage=de_a(40, 90, 10)),
    },
    grandeurs={
        **commun.GRANDEURS,
        "h": "hauteur de la dent",
        "e": "épaisseur de la dent",
        "W": Grandeur("module de flexion", "mm³"),
        "k": Grandeur("coefficient de flexion"),
        "m_min": Grandeur("module pour une contrainte moitié", "mm"),
    },
    lois=(
        *engrenages.MOTEUR,
        *engrenages.DENTURE_DROITE,
        loi(
            "hauteur de la dent : h = 2,25 m",
            "un module de saillie, et un module un quart de creux",
            creux_oublie="m : Le bras de levier est trop court : la dent descend sous le cercle primitif.",
        ),
        loi(
            "épaisseur de la dent : e = π m/2",
            "la dent occupe la moitié du pas",
            pas_pour_epaisseur="π m : Le pas est pris pour l’épaisseur : il contient aussi un creux.",
        ),
        loi("moment au pied de la dent : M_f = F_T h", "l’effort agit au sommet, loin de l’encastrement"),
        loi(
            "module de flexion : W = b e²/6",
            "le moment quadratique du rectangle, divisé par sa demi-épaisseur",
            fibre_extreme="b e²/12 : La fibre la plus tendue est à une demi-épaisseur du milieu de la section, "
            "pas à une épaisseur.",
        ),
        loi(
            "coefficient de flexion de la dent : k = M_f b m/(W F_T)",
            r"la contrainte de flexion $M_f/W$, rapportée à $F_T/(b\,m)$",
        ),
        dents.PIED_DE_DENT,
        dents.FACTEUR_DE_LEWIS,
        dents.LEWIS,
        loi(
            "module minimal : m_min = m √2",
            "la largeur suit le module : pour diviser la contrainte par deux, il faut doubler son carré",
            racine_oubliee="2 m : La largeur change avec le module : il compte donc au carré.",
        ),
        resistance.FLEXION,
    ),
    gardes=(dents.LEWIS_A_20_DEGRES,),
    questions=guider(
        *commun.COUPLE,
        *commun.tangentiel(),
        *commun.RADIAL,
        *commun.TOTAL,
        Calcul(
            "k",
            r"Montrez que la contrainte de flexion au pied de la poutre s’écrit $k\,F_T/(b\,m)$. Que vaut {} ?",
        ),
        r"Le pas vaut $\pi m$. Écrivez en lettres l’épaisseur $e$, puis le moment fléchissant à l’encastrement.",
        r"Dans une section rectangulaire fléchie, la contrainte maximale est $M_f/W$, avec $W = b\,e^2/6$.",
        "Remplacez la hauteur et l’épaisseur : un module se simplifie, et il reste un nombre en facteur.",
        Calcul("sigma", "Calculez cette contrainte {}, en arrondissant {k:symbole} au dixième."),
        "Des newtons divisés par des mm² donnent des MPa.",
        Calcul("Y", "Quel facteur de Lewis {} faut-il prendre ?"),
        "Des deux roues, celle qui a le moins de dents a les dents les plus minces au pied.",
        Calcul("sigma_lewis", "Calculez la contrainte {} selon Lewis."),
        "La formule est dans l’énoncé : le facteur de forme est au dénominateur.",
        choix(
            "ecart",
            "D’où vient l’écart entre les deux résultats ?",
            {
                "de la vitesse de rotation": "Aucune des deux formules ne tient compte des chocs dus à la vitesse.",
                "✓ de la forme prêtée à la dent": "La vraie dent est plus épaisse au pied que la poutre, et son bras de "
                "levier est plus court.",
                "du matériau": "Le matériau fixe la limite à ne pas dépasser ; il n’entre dans aucune des deux formules.",
            },
        ),
        "Les deux formules ne diffèrent que par un nombre. De quoi dépend chacun ?",
        Calcul(
            "m_min",
            "On veut diviser par deux la contrainte de la poutre, sans changer l’effort tangentiel ni le rapport "
            "$b/m$. Quel est le plus petit module {} qui convienne ?",
            taille=tables.module,
        ),
        r"Posez $b = \lambda\,m$ dans la formule de la contrainte : $\lambda$ ne change pas.",
        "Par combien faut-il multiplier le carré du module ?",
    ),
    conclusion="""
La poutre donne {sigma}, et Lewis {sigma_lewis:valeur}. La première est la plus prudente : elle convient pour choisir
un module en avant-projet. Diviser la contrainte par deux demande ici un module d’au moins {m_min:valeur} : on retient
**{m_min:taille}**.

Aucune des deux estimations n’est la vraie contrainte, car elles ignorent la concentration de
contrainte dans le congé du pied, et les chocs. La dent étant chargée à chaque tour, il faudrait les comparer à une
limite de *fatigue*, puis vérifier la pression sur les flancs.
""",
    vues=("isole", "poutre", "lewis"),
    essais={"sigma_adm": commun.LIMITE},
    finale="sigma",
    courbe=("sigma", "m"),
    realiste=lambda v: 7.9 < v["b"] / v["m"] < 12.6 and 41 < v["sigma"] < 119,
)
