"""La méthode élastique en formules fermées, quand l’assemblage tient dans un rectangle b × h, sous une force verticale."""

from cisaille.calcul.grandeur import Grandeur
from cisaille.mecanique.ecriture import loi

GRANDEURS: dict[str, Grandeur | str] = {
    "e": "excentricité",
    "r": "distance à G",
    "M_t": Grandeur("moment en G", "N·m"),
    "theta": Grandeur("angle entre les deux parts", "°"),
}

EXCENTRICITE = loi(
    "excentricité : e = L + b/2",
    "le bras de levier se mesure jusqu’au centre $G$",
    bras_trop_court="L : Le bras de levier s’arrête au bord de l’assemblage : il doit aller jusqu’à $G$.",
    bras_trop_long="L + b : Le bras de levier traverse tout l’assemblage : il doit s’arrêter en $G$.",
)
MOMENT = loi("moment en G : M_t = F e", "la force, multipliée par son bras de levier")
RAYON = loi(
    "distance d’un coin à G : r = √(b² + h²)/2",
    "chaque coin est à une demi-diagonale de $G$",
    diagonale_entiere="√(b² + h²) : Vous avez pris toute la diagonale du rectangle : "
    "la distance se compte depuis son centre.",
)
SOMME_DES_CARRES = loi(
    "somme des carrés : J = n r²",
    "$J$ est la somme des $r^2$, et tous les boulons sont à la même distance de $G$",
    moment_non_partage="r² : Un seul boulon reprend ici tout le moment, alors que tous y résistent.",
)
DEUX_CORDONS = loi(
    "moment polaire de deux cordons : J_u = b³/6 + b h²/2",
    r"deux fois l’intégrale $\int_{-b/2}^{b/2} \left(x^2 + (h/2)^2\right)\mathrm{d}x$, une par cordon",
    cordon_oublie="b³/12 + b h²/4 : Un seul cordon est compté, alors que les deux résistent au moment.",
    ecartement_oublie="b³/6 : L’écartement des cordons est oublié : la distance se mesure jusqu’à $G$, "
    "pas jusqu’au milieu du cordon.",
    cordons_ponctuels="b h²/2 : Chaque cordon est traité comme s’il tenait tout entier en son milieu : "
    "ses bouts sont plus loin de $G$.",
)
ANGLE = loi(
    "angle entre les deux parts : θ = arctan(h/b)",
    "perpendiculaire au rayon, la part du moment fait avec la verticale l’angle du rayon avec l’horizontale",
    angle_complementaire="arctan(b/h) : L’angle entre les deux parts est remplacé par son complément. "
    "La part du moment ne suit pas le rayon : elle lui est perpendiculaire.",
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
