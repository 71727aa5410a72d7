"""Efforts sur les dentures. Rendement de 1 ; P et N sont ceux du pignon."""

from sympy import Eq, Mul, Pow, atan, cos, pi, sin, sqrt, tan

from cisaille.calcul import Erreur, Garde, Loi, egal, poser, symboles
from cisaille.mecanique.assemblages import RAYON_POUR_DIAMETRE

P, N, omega, C1, C2, F, F_T, F_A, F_R = symboles("P N omega C1 C2 F F_T F_A F_R")
Z1, Z2, m, m_n, m_t, r1, r_m, b, entraxe = symboles("Z1 Z2 m m_n m_t r1 r_m b entraxe")
alpha, alpha_n, beta, delta1 = symboles("alpha alpha_n beta delta1")
R, F_A2, F_R2 = symboles("R F_A2 F_R2")

_RADIANS = "Votre calculatrice est en radians, alors que les angles sont en degrés."
_SINUS = (
    "Il y a un sinus à la place d’une tangente : dans le triangle des efforts, $F_T$ n’est pas l’hypoténuse."
)
_HYPOTENUSE = "Le cosinus est du mauvais côté : l’effort total est plus grand que chacune de ses composantes."
_MODULE_NORMAL = (
    "Le module normal est pris pour le module apparent. Le rayon se mesure dans le plan de la roue, "
    "où les dents inclinées sont plus espacées."
)
_ADDITION = "Les composantes sont additionnées, alors qu’elles sont perpendiculaires."
_HELICE = "C’est la formule d’une denture droite : il manque l’hélice."
_CONES = "Les deux cônes sont échangés : le pignon, qui a le moins de dents, est le plus pointu."


def _trigonometrique(nom: str, relation: Eq, raison: str, *ajouts: Erreur | Garde) -> Loi:
    """Pose une loi, avec en plus l’erreur de la calculatrice en radians."""
    droite = relation.rhs
    fautif = droite.xreplace({f: f.func(f.args[0] * 180 / pi) for f in droite.atoms(sin, cos, tan)})
    if droite.func is atan:
        fautif = droite * pi / 180
    return poser(nom, relation, raison, *ajouts, Erreur("radians", fautif, _RADIANS))


VITESSE_ANGULAIRE = poser(
    "vitesse angulaire",
    egal(omega, Mul(2, pi, N, Pow(60, -1, evaluate=False), evaluate=False)),
    "un tour vaut 2π radians et une minute 60 secondes : $N$ en tr/min donne des rad/s",
    Erreur("tours_pour_radians", N, "La vitesse est restée en tr/min, alors qu’il faut des rad/s."),
    Erreur("deux_pi_oublie", N / 60, "La vitesse est en tours par seconde : il reste à passer aux radians."),
    Erreur("minutes_oubliees", 2 * pi * N, "La vitesse est en radians par minute : il faut des secondes."),
)
COUPLE_MOTEUR = poser(
    "couple sur le pignon", egal(C1, P / omega), "la puissance est le couple fois la vitesse"
)
COUPLE_SUR_LA_ROUE = poser(
    "couple sur la roue",
    egal(C2, C1 * Z2 / Z1),
    "la puissance se conserve : ce que la roue perd en vitesse, elle le gagne en couple",
    Erreur(
        "rapport_inverse", C1 * Z1 / Z2, "Le rapport est à l’envers : la roue lente a le plus grand couple."
    ),
)
RAYON_PRIMITIF = poser(
    "rayon primitif",
    egal(r1, m * Z1 / 2),
    "chaque dent ajoute un module au diamètre primitif",
    Erreur("rayon_pour_diametre", m * Z1, RAYON_POUR_DIAMETRE),
    Garde(Z1 >= 6, "Avec si peu de dents, l’engrènement n’est plus continu"),
    Garde(Z1 >= 13, "Avec si peu de dents, une denture normale a le pied creusé à la taille", False),
)
EFFORT_TANGENTIEL = poser(
    "effort tangentiel", egal(F_T, C1 / r1), "seul l’effort tangentiel a un moment autour de l’axe"
)
EFFORT_RADIAL = _trigonometrique(
    "effort radial",
    egal(F_R, F_T * tan(alpha)),
    "l’effort suit la normale à la dent, inclinée de l’angle de pression",
    Erreur("sinus_pour_tangente", F_T * sin(alpha), _SINUS),
)
EFFORT_TOTAL = _trigonometrique(
    "effort sur la dent",
    egal(F, F_T / cos(alpha)),
    "l’effort total est l’hypoténuse du triangle des efforts",
    Erreur("cosinus_inverse", F_T * cos(alpha), _HYPOTENUSE),
    Erreur("forces_additionnees", F_T * (1 + tan(alpha)), _ADDITION),
)

MODULE_APPARENT = _trigonometrique(
    "module apparent",
    egal(m_t, m_n / cos(beta)),
    "le plan de la roue coupe les dents en biais : le pas y est plus grand",
    Erreur("module_normal", m_n, _MODULE_NORMAL),
    Erreur("cosinus_inverse", m_n * cos(beta), "Le module apparent doit dépasser le module normal."),
    Garde(beta <= pi / 4, "L’angle d’hélice est très loin des 15° à 30° habituels", False),
)
ENTRAXE = poser(
    "entraxe",
    egal(entraxe, m_n * (Z1 + Z2) / (2 * cos(beta))),
    "l’entraxe est la somme des deux rayons primitifs",
    Erreur("rayon_pour_diametre", m_n * (Z1 + Z2) / cos(beta), RAYON_POUR_DIAMETRE),
    Erreur("radians", m_n * (Z1 + Z2) / (2 * cos(beta * 180 / pi)), _RADIANS),
    Garde(
        2 * entraxe >= m_n * (Z1 + Z2),
        "L’entraxe est trop court : même à dents droites, ces deux roues n’y tiendraient pas",
    ),
)
EFFORT_AXIAL_HELICE = _trigonometrique(
    "effort axial",
    egal(F_A, F_T * tan(beta)),
    "la dent inclinée pousse aussi le long de l’axe",
    Erreur("sinus_pour_tangente", F_T * sin(beta), _SINUS),
)
EFFORT_RADIAL_HELICE = _trigonometrique(
    "effort radial",
    egal(F_R, F_T * tan(alpha_n) / cos(beta)),
    "l’angle de pression normal se mesure dans le plan perpendiculaire à la dent",
    Erreur("helice_oubliee", F_T * tan(alpha_n), _HELICE),
)
EFFORT_TOTAL_HELICE = _trigonometrique(
    "effort sur la dent",
    egal(F, F_T / (cos(alpha_n) * cos(beta))),
    "on projette deux fois l’effort total pour retrouver l’effort tangentiel",
    Erreur("helice_oubliee", F_T / cos(alpha_n), _HELICE),
)

CONE_DU_PIGNON = _trigonometrique(
    "cône du pignon",
    egal(delta1, atan(Z1 / Z2)),
    "les axes sont perpendiculaires, et les rayons proportionnels aux nombres de dents",
    Erreur("cones_echanges", atan(Z2 / Z1), _CONES),
)
CONE_DE_LA_ROUE = CONE_DU_PIGNON.avec(
    "le même triangle, vu depuis l’autre axe", delta1="delta2", Z1="Z2", Z2="Z1"
)
RAYON_MOYEN = _trigonometrique(
    "rayon moyen",
    egal(r_m, r1 - b * sin(delta1) / 2),
    "l’effort s’applique au milieu de la dent, plus près du sommet du cône",
    Erreur(
        "rayon_exterieur",
        r1,
        "Vous avez pris le rayon au gros bout du cône : l’effort s’applique au milieu de la denture.",
    ),
    Garde(b * sin(delta1) < r1, "La denture est si large qu’elle dépasse le sommet du cône"),
    Garde(3 * b * sin(delta1) <= r1, "La denture dépasse le tiers de la génératrice du cône", False),
)
_ECHANGE = (
    "L’effort axial et l’effort radial sont échangés : cette valeur est celle de la roue, pas du pignon."
)
EFFORT_AXIAL_CONE = _trigonometrique(
    "effort axial",
    egal(F_A, F_T * tan(alpha) * sin(delta1)),
    "l’effort qui écarte les dents est normal au cône : on le projette sur l’axe",
    Erreur("axial_pour_radial", F_T * tan(alpha) * cos(delta1), _ECHANGE),
)
EFFORT_RADIAL_CONE = _trigonometrique(
    "effort radial",
    egal(F_R, F_T * tan(alpha) * cos(delta1)),
    "le même effort, projeté sur le rayon",
    Erreur("axial_pour_radial", F_T * tan(alpha) * sin(delta1), _ECHANGE),
)
_AXES_CROISES = (
    "C’est la valeur du pignon. Sur la roue, l’axe a tourné d’un quart de tour : refaites le dessin."
)
AXIAL_SUR_LA_ROUE = poser(
    "effort axial sur la roue",
    egal(F_A2, F_R),
    "actions réciproques ; l’axe de la roue a la direction du rayon du pignon",
    Erreur("efforts_non_echanges", F_A, _AXES_CROISES),
)
RADIAL_SUR_LA_ROUE = poser(
    "effort radial sur la roue",
    egal(F_R2, F_A),
    "le rayon de la roue a la direction de l’axe du pignon",
    Erreur("efforts_non_echanges", F_R, _AXES_CROISES),
)

RESULTANTE_PLANE = poser(
    "résultante des deux composantes",
    egal(R, sqrt(F_T**2 + F_R**2)),
    "deux composantes perpendiculaires se composent par Pythagore",
    Erreur("forces_additionnees", F_T + F_R, _ADDITION),
)
RESULTANTE_SPATIALE = poser(
    "résultante des trois composantes",
    egal(R, sqrt(F_T**2 + F_A**2 + F_R**2)),
    "la diagonale d’un pavé, par Pythagore",
    Erreur("forces_additionnees", F_T + F_A + F_R, _ADDITION),
)

# Les enchaînements que partagent les exercices et les modèles.
MOTEUR = (VITESSE_ANGULAIRE, COUPLE_MOTEUR)
EFFORTS_DROITS = (EFFORT_TANGENTIEL, EFFORT_RADIAL, EFFORT_TOTAL)
EFFORTS_HELICE = (EFFORT_TANGENTIEL, EFFORT_AXIAL_HELICE, EFFORT_RADIAL_HELICE, EFFORT_TOTAL_HELICE)
EFFORTS_CONE = (EFFORT_TANGENTIEL.avec(r1="r_m"), EFFORT_AXIAL_CONE, EFFORT_RADIAL_CONE, EFFORT_TOTAL)
