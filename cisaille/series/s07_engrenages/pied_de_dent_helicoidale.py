"""L’angle d’hélice tiré de l’entraxe, puis la contrainte au pied de la dent."""

from math import degrees

from cisaille.mecanique import dents, engrenages, resistance
from cisaille.pedagogie.declaration import Donnee, Valeurs, de_a
from cisaille.pedagogie.questions import Calcul, Qcm, guider
from cisaille.series.s07_engrenages import commun, sens
from cisaille.series.s07_engrenages.denture_helicoidale import LOIS, RAYON


def _habituel(v: Valeurs) -> bool:
    return 15 < degrees(v["beta"]) < 30


def _conclusion(v: Valeurs) -> str:
    if _habituel(v):
        return """
L’entraxe impose {beta}, un angle habituel. Le pied de la dent travaille à {sigma}, à comparer à la limite de fatigue
du matériau, et les roulements doivent reprendre une poussée {F_A}.
"""
    if degrees(v["beta"]) <= 15:
        return """
L’entraxe impose {beta}, moins que les 15° à 30° habituels : l’engrenage fonctionne, avec {sigma}, mais il
n’est guère plus silencieux qu’une denture droite.
"""
    return """
Avec ces données, on trouve {sigma}. Mais l’entraxe impose {beta}, au-delà des 15° à 30° habituels : les roulements
reçoivent une poussée {F_A} pour un effort utile {F_T}. Un calcul juste peut décrire un mauvais engrenage : il faut le
dire, et mettre l’entraxe en question.
"""


CLE = commun.engrenage(
    titre="Contrainte au pied d’une dent hélicoïdale",
    enonce=r"""
Dans un réducteur à denture hélicoïdale, un pignon de {Z1} dents transmet {P} à {N} à une roue de {Z2} dents. Le
carter impose la distance entre les deux axes, l’*entraxe* {entraxe}.

La denture a un module normal {m_n}, un angle de pression normal {alpha_n} et une largeur {b}. On néglige le
frottement, et l’on estime la contrainte au pied de la dent comme pour une denture droite : $5{,}5$ fois l’effort
tangentiel, divisé par la largeur et par le module.
"""
    + sens.HELICE,
    donnees={
        "P": Donnee("10 kW", curseur=(2, 50, 1), tirage=(7.5, 9, 11, 12, 15)),
        "N": Donnee("900 tr/min", "vitesse du pignon", (200, 3000, 50), (750, 900, 1000, 1200)),
        "Z1": Donnee("20", curseur=(13, 40, 1), tirage=de_a(18, 25)),
        "Z2": Donnee("60", curseur=(30, 100, 1), tirage=de_a(48, 66)),
        "m_n": Donnee("4 mm", curseur=(2, 8, 0.5), tirage=(3, 4, 5)),
        "alpha_n": commun.PRESSION,
        "entraxe": Donnee("360 mm", curseur=(160, 400, 5), tirage=de_a(120, 230, 10)),
        "b": Donnee("48 mm", curseur=(20, 80, 2), tirage=(36, 40, 45, 48)),
    },
    lois=(engrenages.ENTRAXE, *LOIS, dents.PIED_DE_DENT_HELICE, resistance.FLEXION),
    questions=guider(
        Calcul("beta", "Quel angle d’hélice {} donne cet entraxe ?", relation=True),
        "Les deux cercles primitifs sont tangents : l’entraxe est la somme de leurs rayons.",
        "Chaque rayon se calcule avec le module apparent, qui dépend de l’angle d’hélice.",
        r"Isolez $\cos\beta$.",
        Qcm(
            "habituel",
            "Cet angle est-il habituel pour un réducteur ?",
            options=dict.fromkeys(("oui", "non"), "Les angles d’hélice habituels vont de 15° à 30°."),
            bonne=lambda v: "oui" if _habituel(v) else "non",
            explication="On compare {beta} aux 15° à 30° habituels.",
        ),
        "Trop faible, l’hélice n’apporte rien ; trop forte, elle surcharge les roulements.",
        *RAYON,
        *commun.COUPLE,
        *commun.EFFORTS_HELICE,
        Calcul("sigma", "Estimez la contrainte {} au pied de la dent.", relation=True),
        "La dent fléchit perpendiculairement à sa longueur : quel module donne son épaisseur dans ce sens ?",
    ),
    conclusion=_conclusion,
    suspecte="L’entraxe de la feuille de TD est sans doute une faute d’impression : il impose {beta}. Reprenez "
    "l’exercice avec 180 mm : c’est notre hypothèse sur la valeur voulue.",
    vues=("isole", "triangle"),
    essais={"sigma_adm": commun.LIMITE},
    courbe=("beta", "entraxe"),
    # Un degré de marge : « habituel » ne doit pas se jouer sur un arrondi.
    realiste=lambda v: (
        16 < degrees(v["beta"]) < 29 and v["sigma"] < 119 and commun.trahit_les_radians(v["beta"])
    ),
)
