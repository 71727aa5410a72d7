"""La méthode élastique en formules fermées, quand l’assemblage tient dans un rectangle b × h, sous une force verticale."""

from sympy import atan, cos, sin, sqrt

from cisaille.calcul import Erreur, Grandeur, egal, poser, symboles
from cisaille.mecanique.soudures import ABSCISSE, le_long

F, F_d, F_m, R, M_t, J, J_u, n, b, h, e, r, L, theta = symboles("F F_d F_m R M_t J J_u n b h e r L theta")

GRANDEURS: dict[str, Grandeur | str] = {
    "e": "excentricité",
    "r": "distance à G",
    "M_t": Grandeur("moment en G", "N·m"),
    "theta": Grandeur("angle entre les deux parts", "°"),
}

EXCENTRICITE = poser(
    "excentricité",
    egal(e, L + b / 2),
    "le bras de levier se mesure jusqu’au centre $G$",
    Erreur(
        "bras_trop_court",
        L,
        "Le bras de levier s’arrête au bord de l’assemblage : il doit aller jusqu’à $G$.",
    ),
    Erreur(
        "bras_trop_long", L + b, "Le bras de levier traverse tout l’assemblage : il doit s’arrêter en $G$."
    ),
)
MOMENT = poser("moment en G", egal(M_t, F * e), "la force, multipliée par son bras de levier")
RAYON = poser(
    "distance d’un coin à G",
    egal(r, sqrt(b**2 + h**2) / 2),
    "chaque coin est à une demi-diagonale de $G$",
    Erreur(
        "diagonale_entiere",
        sqrt(b**2 + h**2),
        "Vous avez pris toute la diagonale du rectangle : la distance se compte depuis son centre.",
    ),
)
SOMME_DES_CARRES = poser(
    "somme des carrés",
    egal(J, n * r**2),
    "$J$ est la somme des $r^2$, et tous les boulons sont à la même distance de $G$",
    Erreur(
        "moment_non_partage", r**2, "Un seul boulon reprend ici tout le moment, alors que tous y résistent."
    ),
)
DEUX_CORDONS = poser(
    "moment polaire de deux cordons",
    egal(J_u, 2 * le_long(ABSCISSE**2 + (h / 2) ** 2, b)),
    r"deux fois l’intégrale $\int_{-b/2}^{b/2} \left(x^2 + (h/2)^2\right)\mathrm{d}x$, une par cordon",
    Erreur(
        "cordon_oublie",
        le_long(ABSCISSE**2 + (h / 2) ** 2, b),
        "Un seul cordon est compté, alors que les deux résistent au moment.",
    ),
    Erreur(
        "ecartement_oublie",
        2 * le_long(ABSCISSE**2, b),
        "L’écartement des cordons est oublié : la distance se mesure jusqu’à $G$, pas jusqu’au milieu du cordon.",
    ),
    Erreur(
        "cordons_ponctuels",
        2 * le_long((h / 2) ** 2, b),
        "Chaque cordon est traité comme s’il tenait tout entier en son milieu : ses bouts sont plus loin de $G$.",
    ),
)
ANGLE = poser(
    "angle entre les deux parts",
    egal(theta, atan(h / b)),
    "perpendiculaire au rayon, la part du moment fait avec la verticale l’angle du rayon avec l’horizontale",
    Erreur(
        "angle_complementaire",
        atan(b / h),
        "L’angle entre les deux parts est remplacé par son complément. La part du moment ne suit pas le rayon : "
        "elle lui est perpendiculaire.",
    ),
)
COMPOSITION = poser(
    "composition des deux parts",
    egal(R, sqrt((F_d + F_m * cos(theta)) ** 2 + (F_m * sin(theta)) ** 2)),
    "on ajoute les composantes verticales, puis on compose avec l’horizontale par Pythagore",
    Erreur(
        "parts_additionnees",
        F_d + F_m,
        "Les deux parts sont additionnées comme si elles avaient la même direction : dessinez-les bout à bout.",
    ),
    Erreur(
        "parts_perpendiculaires",
        sqrt(F_d**2 + F_m**2),
        "Pythagore est appliqué directement aux deux parts, qui ne sont pas perpendiculaires : projetez-les d’abord.",
    ),
    Erreur("moment_oublie", F_d, "Le moment est oublié : ce serait juste si la force passait par $G$."),
    Erreur(
        "part_directe_oubliee",
        F_m,
        "La part directe est oubliée : il faut aussi empêcher la console de descendre.",
    ),
    Erreur(
        "mauvais_cote",
        sqrt((F_d - F_m * cos(theta)) ** 2 + (F_m * sin(theta)) ** 2),
        "Ce calcul vaut pour le côté où les deux parts se contrarient. Cherchez celui où elles s’aident.",
    ),
)
