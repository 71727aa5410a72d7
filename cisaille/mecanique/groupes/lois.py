"""Les lois de la méthode élastique, pour un groupe quelconque.

x va vers la droite, y vers le haut, z vers le lecteur ; X et Y se comptent depuis le centre G. Malgré l’hypothèse
que portent leurs symboles, ces grandeurs ont un signe : aucune loi ne doit laisser SymPy simplifier √(x²) ou |x|.
"""

from cisaille.calcul.relation import Loi
from cisaille.mecanique import resistance, soudures
from cisaille.mecanique.ecriture import loi


def _etape(raison: str, *egalites: str) -> tuple[Loi, ...]:
    """Des lois qu’une même raison justifie."""
    return tuple(loi(egalite, raison) for egalite in egalites)


POSITION = _etape("", "X = x - x_G", "Y = y - y_G")
REDUCTION = (
    *_etape("on repère depuis $G$ le point $P$ où agit la force", "e_x = x_P - x_G", "e_y = y_P - y_G"),
    loi(
        "M_t = e_x F_y - e_y F_x",
        "son moment en $G$ est positif s’il fait tourner dans le sens inverse des aiguilles d’une montre",
    ),
)
MOMENT = loi("moment en G : M_t = F e", "la force, multipliée par son bras de levier")
PART_DIRECTE = loi("part directe : F_d = F/n", "ramenée en $G$, la force se partage à parts égales")
PART_DU_MOMENT = loi(
    "part du moment : F_m = M_t r/J",
    "la pièce pivote autour de $G$ : la part du moment est perpendiculaire au rayon, et proportionnelle à lui",
)
COMPOSITION = loi(
    "composition des deux parts : R = √((F_d + F_m cos θ)² + (F_m sin θ)²)",
    "on ajoute les composantes verticales, puis on compose avec l’horizontale par Pythagore",
    parts_additionnees="F_d + F_m : Les deux parts sont additionnées comme si elles avaient la même "
    "direction : dessinez-les bout à bout.",
    parts_perpendiculaires="√(F_d² + F_m²) : Pythagore est appliqué directement aux deux parts, "
    "qui ne sont pas perpendiculaires : projetez-les d’abord.",
    moment_oublie="F_d : Le moment est oublié : ce serait juste si la force passait par $G$.",
    part_directe_oubliee="F_m : La part directe est oubliée : il faut aussi empêcher la console de "
    "descendre.",
    mauvais_cote="√((F_d - F_m cos θ)² + (F_m sin θ)²) : Ce calcul vaut pour le côté où les deux parts se "
    "contrarient. Cherchez celui où elles s’aident.",
)
_AJOUTER = "les deux parts s’ajoutent comme des vecteurs, composante par composante"

CENTRE_DES_BOULONS = _etape(
    "les boulons étant identiques, $G$ est à la moyenne de leurs positions", "x_G = Sx/n", "y_G = Sy/n"
)
CARRE_DU_RAYON = loi("r2 = X² + Y²", "")
PARTS_DIRECTES = _etape(PART_DIRECTE.raison, "F_dx = F_x/n", "F_dy = F_y/n")
PARTS_DU_MOMENT = _etape(PART_DU_MOMENT.raison, "F_mx = -M_t Y/J", "F_my = M_t X/J")
EFFORT_RESULTANT = (
    *_etape(_AJOUTER, "R_x = F_dx + F_mx", "R_y = F_dy + F_my"),
    resistance.RESULTANTE.avec(F="R", F_x="R_x", F_y="R_y"),
)

CENTRE_DES_CORDONS = _etape(
    "$G$ est la moyenne des milieux, pondérée par les longueurs", "x_G = Slx/L", "y_G = Sly/L"
)
INERTIES = _etape("", "I_ux = l Y² + l DY²/12", "I_uy = l X² + l DX²/12", "I_uxy = l X Y + l DX DY/12")
"""Les intégrales de Y², X² et XY le long d’un cordon de longueur l, de milieu (X, Y), qui avance de (DX, DY)."""
POLAIRE = loi("J_u = I_ux + I_uy", "le carré de la distance à $G$ est $X^2 + Y^2$")
POLAIRE_DES_GORGES = loi("moment polaire des gorges : J = a J_u", "chaque ligne a pour largeur la gorge")
GORGES = loi("S = a L", soudures.SECTION_DE_GORGE.raison)
CONTRAINTES_DIRECTES = _etape(
    "ramenée en $G$, la force se répartit uniformément sur les gorges", "τ_dx = F_x/S", "τ_dy = F_y/S"
)
CONTRAINTES_DE_TORSION = _etape(PART_DU_MOMENT.raison, "τ_tx = -M_t Y/J", "τ_ty = M_t X/J")
CONTRAINTE_DANS_LE_PLAN = (
    *_etape(_AJOUTER, "τ_x = τ_dx + τ_tx", "τ_y = τ_dy + τ_ty"),
    resistance.RESULTANTE.avec(F="tau", F_x="tau_x", F_y="tau_y"),
)

FLEXION = _etape("à la distance $z$ du plan des cordons, la force les fléchit", "M_x = -z F_y", "M_y = z F_x")
_PENTES = r"une section plane reste plane, donc $\sigma = k_x X + k_y Y$, et ses deux pentes doivent redonner les moments"
PENTES_DROITES = _etape(_PENTES, "k_x = -M_y/(a I_uy)", "k_y = M_x/(a I_ux)")
PENTES_DEVIEES = _etape(
    _PENTES + " ; le moment produit n’étant pas nul, chaque moment agit sur les deux pentes (flexion déviée)",
    "k_x = -((M_y I_ux + M_x I_uxy)/(a (I_ux I_uy - I_uxy²)))",
    "k_y = (M_x I_uy + M_y I_uxy)/(a (I_ux I_uy - I_uxy²))",
)
PENTES_ALIGNEES = _etape(
    _PENTES + " ; les cordons étant alignés, elle ne varie que le long de leur ligne",
    "k_x = -M_y/(a J_u)",
    "k_y = M_x/(a J_u)",
)
CONTRAINTE_HORS_DU_PLAN = (
    loi("σ = k_x X + k_y Y", "la contrainte de flexion est positive en traction"),
    soudures.CONTRAINTE_RESULTANTE.avec(tau_max="tau_res"),
)
