"""Les modèles d’engrenages."""

from dataclasses import replace
from functools import partial

from sympy import pi

from cisaille.calcul import Garde, egal, poser, symboles
from cisaille.mecanique import dents, resistance, tables
from cisaille.mecanique import engrenages as lois
from cisaille.mecanique.modeles.modele import Modele

m, Z1, Z2, entraxe, d1, r1 = symboles("m Z1 Z2 entraxe d1 r1")
_DIAMETRE = poser("diamètre primitif", egal(d1, 2 * r1), "le diamètre primitif est le double du rayon")
_HYPOTHESES = "Le rendement vaut 1 ; la puissance, la vitesse et les efforts sont ceux du pignon."
_MOTEUR = {"P": "20 kW", "N": "1500 tr/min", "Z1": "20", "Z2": "40"}
_PIGNON = (*lois.MOTEUR, lois.COUPLE_SUR_LA_ROUE, _DIAMETRE)
_ETAPES = ("omega", "C1", "beta", "m_t", "r1", "delta1", "r_m", "F_T", "Y")
_LIBELLES = {
    "b": "largeur de denture",
    "d1": "diamètre primitif du pignon",
    "F": "effort total sur la dent",
    "sigma": "contrainte au pied de la dent",
}
_engrenage = partial(Modele, etapes=_ETAPES, libelles=_LIBELLES)
_MODULE = {"comme module": tables.module}


def _angle_usuel(nom: str) -> tuple[Garde, ...]:
    (angle,) = symboles(nom)
    message = "L’angle de pression sort des 14,5° à 25° habituels"
    return Garde(angle >= 14 * pi / 180, message, False), Garde(angle <= 25 * pi / 180, message, False)


MODELES = (
    _engrenage(
        nom="engrenage_droit",
        titre="Engrenage à denture droite",
        hypotheses=_HYPOTHESES
        + " La limite porte sur la contrainte de la dent-poutre, plus prudente que celle de Lewis.",
        exemple=_MOTEUR | {"m": "4 mm", "alpha": "20°", "b": "40 mm", "Y": "0,322"},
        calculees=("C1", "C2", "d1", "entraxe", "F_T", "F_R", "F", "sigma", "sigma_lewis"),
        limites=("sigma_adm",),
        lois=(
            *_PIGNON,
            lois.RAYON_PRIMITIF,
            poser("entraxe", egal(entraxe, m * (Z1 + Z2) / 2), lois.ENTRAXE.raison),
            *lois.EFFORTS_DROITS,
            dents.PIED_DE_DENT,
            dents.LEWIS,
        ),
        conditions=(resistance.FLEXION,),
        gardes=_angle_usuel("alpha"),
        defauts={"alpha": "20°", "Y": replace(dents.FACTEUR_DE_LEWIS, gardes=(dents.LEWIS_A_20_DEGRES,))},
        tailles={"m": _MODULE},
    ),
    _engrenage(
        nom="engrenage_helicoidal",
        titre="Engrenage à denture hélicoïdale",
        hypotheses=_HYPOTHESES,
        exemple=_MOTEUR | {"m_n": "4 mm", "alpha_n": "20°", "beta": "25°", "b": "40 mm"},
        calculees=("C1", "C2", "d1", "entraxe", "F_T", "F_A", "F_R", "F", "sigma"),
        limites=("sigma_adm",),
        lois=(
            *_PIGNON,
            lois.MODULE_APPARENT,
            lois.RAYON_PRIMITIF.avec(m="m_t"),
            lois.ENTRAXE,
            *lois.EFFORTS_HELICE,
            dents.PIED_DE_DENT_HELICE,
        ),
        conditions=(resistance.FLEXION,),
        gardes=_angle_usuel("alpha_n"),
        defauts={"alpha_n": "20°"},
        tailles={"m_n": _MODULE},
        conventions={
            "m_n": "Le module est le module normal ; le module apparent, plus grand, vaut m_n/cos β."
        },
    ),
    _engrenage(
        nom="engrenage_conique",
        titre="Engrenage conique",
        hypotheses=_HYPOTHESES
        + " Les dents sont droites, les axes perpendiculaires, et le module pris au gros bout.",
        exemple=_MOTEUR | {"m": "4 mm", "alpha": "20°", "b": "25 mm"},
        calculees=("C1", "C2", "d1", "delta1", "r_m", "F_T", "F_A", "F_R", "F"),
        lois=(*_PIGNON, lois.RAYON_PRIMITIF, lois.CONE_DU_PIGNON, lois.RAYON_MOYEN, *lois.EFFORTS_CONE),
        gardes=_angle_usuel("alpha"),
        defauts={"alpha": "20°"},
        conventions={
            "d1": "Le diamètre primitif est pris au gros bout ; l’effort s’applique au rayon moyen."
        },
    ),
)
