"""Contraintes, limites et conditions de résistance, communes à tous les assemblages."""

from sympy import pi, sqrt

from cisaille.calcul import Condition, Erreur, Garde, egal, poser, symboles

F, F_x, F_y, S, S_m, S_t, s, u, h = symboles("F F_x F_y S S_m S_t s u h")
tau, tau_e, tau_r, tau_adm, sigma, sigma_adm = symboles("tau tau_e tau_r tau_adm sigma sigma_adm")
pression, pression_adm, Re, Rr, G, E, nu, gamma = symboles("pression pression_adm Re Rr G E nu gamma")

CONTRAINTE_TANGENTIELLE = poser(
    "contrainte moyenne de cisaillement", egal(tau, F / S), "l’effort se répartit sur la surface cisaillée"
)
PRESSION_DE_MATAGE = poser(
    "pression de matage", egal(pression, F / S_m), "l’effort appuie sur la surface de contact"
)
CONTRAINTE_NORMALE = poser(
    "contrainte normale", egal(sigma, F / S_t), "l’effort se répartit sur la section droite"
)

CISAILLEMENT = Condition("cisaillement", tau <= tau_adm, "condition de résistance au cisaillement")
MATAGE = Condition("matage", pression <= pression_adm, "condition de non-matage")
TRACTION = Condition("traction", sigma <= sigma_adm, "condition de résistance à la traction")
COMPRESSION = Condition("compression", sigma <= sigma_adm, "le poinçon ne doit pas s’écraser")
FLEXION = Condition("flexion", sigma <= sigma_adm, "condition de résistance à la flexion")
DECOUPAGE = Condition("découpage", tau >= tau_r, "la tôle doit se rompre")

ADMISSIBLE = poser(
    "valeur admissible",
    egal(tau_adm, tau_e / s),
    "on reste sous la limite, avec la marge du coefficient de sécurité",
    Erreur(
        "securite_oubliee",
        tau_e,
        "Le coefficient de sécurité est oublié : la pièce travaillerait à sa limite, sans aucune marge.",
    ),
    Erreur(
        "securite_inversee",
        tau_e * s,
        "Le coefficient de sécurité est pris à l’envers : il doit abaisser ce qu’on s’autorise, pas l’élever.",
    ),
    Garde(s >= 1, "Un coefficient de sécurité vaut au moins 1, sinon on autorise la ruine"),
)
SECURITE = poser(
    "coefficient de sécurité",
    egal(s, tau_e / tau),
    "combien de fois la contrainte tient dans la limite élastique",
    Erreur(
        "securite_inversee",
        tau / tau_e,
        "Le rapport est à l’envers : moins la pièce est chargée, plus sa sécurité doit être grande.",
    ),
)
LIMITE_AU_CISAILLEMENT = poser(
    "limite élastique au cisaillement",
    egal(tau_e, Re / 2),
    "un acier doux cède en cisaillement vers la moitié de sa limite en traction",
    Erreur(
        "limite_de_traction",
        Re,
        "Vous avez gardé la limite élastique en traction : en cisaillement, l’acier cède bien plus tôt.",
    ),
)
RUPTURE_AU_CISAILLEMENT = poser(
    "résistance à la rupture par cisaillement",
    egal(tau_r, Rr / 2),
    "estimation grossière, souvent trop basse, tirée de l’essai de traction",
)
RESULTANTE = poser(
    "résultante de deux composantes",
    egal(F, sqrt(F_x**2 + F_y**2)),
    "deux composantes perpendiculaires se composent par Pythagore",
    Erreur(
        "forces_additionnees",
        F_x + F_y,
        "Les deux composantes sont additionnées comme si elles avaient la même direction. "
        "Elles sont perpendiculaires : dessinez-les bout à bout.",
    ),
)
HOOKE = poser(
    "loi de Hooke en cisaillement",
    egal(tau, G * gamma),
    "dans le domaine élastique, le glissement est proportionnel à la contrainte",
    Erreur(
        "rapport_inverse",
        G / gamma,
        "Le rapport est à l’envers : plus le matériau est rigide, moins il doit se déformer.",
    ),
    Erreur(
        "glissement_en_degres",
        G * gamma * pi / 180,
        "Le glissement est compté en degrés. Dans la loi de Hooke, il est en radians : il n’y a rien à convertir.",
    ),
)
GLISSEMENT = poser(
    "glissement relatif",
    egal(gamma, u / h),
    "l’angle est petit : on le confond avec sa tangente",
    Garde(5 * u <= h, "Le glissement est trop grand pour l’hypothèse des petits angles", False),
)
MODULE_DE_COULOMB = poser("module de cisaillement", egal(G, E / 2 / (1 + nu)), "matériau isotrope")
