"""Les modèles d’engrenages."""

from functools import partial

from cisaille.calcul.relation import Garde, Loi
from cisaille.mecanique import dents, resistance, tables
from cisaille.mecanique import engrenages as lois
from cisaille.mecanique.ecriture import conseiller, exiger, loi
from cisaille.mecanique.modeles.modele import Modele

_HYPOTHESES = "Le rendement vaut 1 ; la puissance, la vitesse et les efforts sont ceux du pignon."
_MOTEUR = {"P": "20 kW", "N": "1500 tr/min", "Z1": "20", "Z2": "40"}
_DIAMETRE = loi("diamètre primitif : d1 = 2 r1", "le diamètre primitif est le double du rayon")
_MODULE = {"comme module": tables.module}
_engrenage = partial(
    Modele,
    hypotheses=_HYPOTHESES,
    etapes=("omega", "C1", "beta", "m_t", "r1", "delta1", "r_m", "F_T", "Y"),
    libelles=lois.LIBELLES,
)


def _pignon(angle: str) -> tuple[Loi | Garde, ...]:
    """Ce que partagent toutes les dentures."""
    message = "L’angle de pression sort des 14,5° à 25° habituels"
    usuel = conseiller(f"{angle} ≥ 14 π/180", message), conseiller(f"{angle} ≤ 25 π/180", message)
    return *lois.MOTEUR, lois.COUPLE_SUR_LA_ROUE, _DIAMETRE, *usuel


MODELES = (
    _engrenage(
        nom="engrenage_droit",
        titre="Engrenage à denture droite",
        hypotheses=_HYPOTHESES
        + " La limite porte sur la contrainte de la dent-poutre, plus prudente que celle de Lewis.",
        exemple=_MOTEUR | {"m": "4 mm", "alpha": "20°", "b": "40 mm", "Y": "0,322"},
        calculees=("C1", "C2", "d1", "entraxe", "F_T", "F_R", "F", "sigma", "sigma_lewis"),
        relations=(
            *_pignon("α"),
            lois.RAYON_PRIMITIF,
            loi("entraxe : entraxe = m (Z1 + Z2)/2", lois.ENTRAXE.raison),
            *lois.EFFORTS_DROITS,
            dents.PIED_DE_DENT,
            dents.LEWIS,
            resistance.FLEXION,
        ),
        defauts={"alpha": "20°", "Y": dents.FACTEUR_DE_LEWIS.plus(dents.LEWIS_A_20_DEGRES)},
        tailles={"m": _MODULE},
    ),
    _engrenage(
        nom="engrenage_helicoidal",
        titre="Engrenage à denture hélicoïdale",
        exemple=_MOTEUR | {"m_n": "4 mm", "alpha_n": "20°", "beta": "25°", "b": "40 mm"},
        calculees=("C1", "C2", "d1", "entraxe", "F_T", "F_A", "F_R", "F", "sigma"),
        relations=(
            *_pignon("α_n"),
            lois.MODULE_APPARENT,
            lois.RAYON_PRIMITIF.avec(m="m_t"),
            lois.ENTRAXE,
            *lois.EFFORTS_HELICE,
            dents.PIED_DE_DENT_HELICE,
            resistance.FLEXION,
            exiger("r1 < entraxe", "Le pignon est si grand qu’il atteint l’axe de la roue"),
        ),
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
        relations=(*_pignon("α"), *lois.DENTURE_CONIQUE),
        defauts={"alpha": "20°"},
        conventions={
            "d1": "Le diamètre primitif est pris au gros bout ; l’effort s’applique au rayon moyen."
        },
    ),
)
