"""Cordons d’angle. La gorge est rabattue sur la ligne du cordon, et centrée sur elle."""

from cisaille.calcul.relation import Erreur, Loi
from cisaille.mecanique.ecriture import loi


def nombre_de_cordons(nombre: int, raison: str, *erreurs: Erreur) -> Loi:
    """Le nombre de cordons qui se partagent l’effort, lu sur la figure."""
    return loi(f"nombre de cordons : n = {nombre}", raison).plus(*erreurs)


SECTION_DE_GORGE = loi(
    "section de gorge : S = n a L",
    "chaque cordon cède dans sa gorge, sur toute sa longueur",
    cordon_oublie="a L : Un seul cordon est compté, alors que tous se partagent l’effort.",
    gorge_reduite="0,707 n a L : Vous avez multiplié par 0,707. Ce facteur passe du côté du cordon à sa "
    "gorge ; or l’énoncé donne déjà la gorge.",
)
MOMENT_D_ENCASTREMENT = loi(
    "moment à l’encastrement : M_f = F L",
    "la force, multipliée par sa distance aux cordons",
    charge_repartie="F L/2 : Ce serait le moment d’une charge répartie. "
    "Ici toute la force agit au bout de la barre.",
)
CORDON_HORIZONTAL = loi(
    "moment quadratique d’un cordon horizontal : I_h = c³/4",
    r"un cordon horizontal est tout entier à $c/2$ de l’axe : $\int (c/2)^2\,\mathrm{d}l = (c/2)^2 \times c$",
)
CORDON_VERTICAL = loi(
    "moment quadratique d’un cordon vertical : I_v = c³/12",
    r"un cordon vertical traverse l’axe : $\int_{-c/2}^{c/2} y^2\,\mathrm{d}y = \left[y^3/3\right]_{-c/2}^{c/2}$",
    axe_au_bord="c³/3 : Sur les cordons verticaux, $y$ est compté depuis un bout. "
    "Il se compte depuis l’axe neutre, à mi-hauteur.",
)
CADRE_CARRE = loi(
    "moment quadratique des quatre cordons : I_u = 2 I_h + 2 I_v",
    "deux cordons horizontaux et deux verticaux",
    cordons_horizontaux_oublies="2 I_v : Les cordons horizontaux sont oubliés. Loin de l’axe neutre, "
    "ce sont pourtant eux qui comptent le plus.",
    cordons_verticaux_oublies="2 I_h : Les cordons verticaux sont oubliés : "
    "seul leur milieu est sur l’axe neutre, le reste travaille.",
    cordon_oublie="I_h + I_v : Il y a deux cordons de chaque sorte, et vous n’en comptez qu’un.",
)
FIBRE_EXTREME = loi(
    "distance à l’axe neutre : v = c/2",
    "les points les plus éloignés de l’axe neutre",
    hauteur_entiere="c : Vous avez pris toute la hauteur. La distance se compte depuis l’axe neutre, "
    "qui passe au milieu.",
)
CONTRAINTE_DE_FLEXION = loi(
    "contrainte de flexion dans un cordon : σ = M_f v/(a I_u)",
    r"formule de la flexion, où le moment quadratique des gorges vaut $a\,I_u$",
)
CONTRAINTE_RESULTANTE = loi(
    "contrainte résultante : τ_max = √(τ² + σ²)",
    "les deux contraintes agissent sur la même facette de gorge, à angle droit : on applique Pythagore",
    contraintes_additionnees="τ + σ : Les deux contraintes sont additionnées comme si elles avaient la même "
    "direction. Sur cette facette, elles sont perpendiculaires : dessinez-les bout à bout.",
)
