"""Contraintes, limites et conditions de résistance, communes à tous les assemblages."""

from cisaille.mecanique.ecriture import condition, conseiller, exiger, loi

CONTRAINTE_TANGENTIELLE = loi(
    "contrainte moyenne de cisaillement : τ = F/S", "l’effort se répartit sur la surface cisaillée"
)
PRESSION_DE_MATAGE = loi("pression de matage : pression = F/S_m", "l’effort appuie sur la surface de contact")
CONTRAINTE_NORMALE = loi("contrainte normale : σ = F/S_t", "l’effort se répartit sur la section droite")

CISAILLEMENT = condition("cisaillement : τ ≤ τ_adm", "condition de résistance au cisaillement")
MATAGE = condition("matage : pression ≤ pression_adm", "condition de non-matage")
TRACTION = condition("traction : σ ≤ σ_adm", "condition de résistance à la traction")
COMPRESSION = condition("compression : σ ≤ σ_adm", "le poinçon ne doit pas s’écraser")
FLEXION = condition("flexion : σ ≤ σ_adm", "condition de résistance à la flexion")
DECOUPAGE = condition("découpage : τ ≥ τ_r", "la tôle doit se rompre")

# Chaque contrainte, avec la condition qui la limite.
AU_CISAILLEMENT = (CONTRAINTE_TANGENTIELLE, CISAILLEMENT)
AU_MATAGE = (PRESSION_DE_MATAGE, MATAGE)
A_LA_TRACTION = (CONTRAINTE_NORMALE, TRACTION)

ADMISSIBLE = loi(
    "valeur admissible : τ_adm = τ_e/s",
    "on reste sous la limite, avec la marge du coefficient de sécurité",
    exiger("s ≥ 1", "Un coefficient de sécurité vaut au moins 1, sinon on autorise la ruine"),
    securite_oubliee="τ_e : Le coefficient de sécurité est oublié : la pièce travaillerait à sa limite, "
    "sans aucune marge.",
    securite_inversee="τ_e s : Le coefficient de sécurité est pris à l’envers : "
    "il doit abaisser ce qu’on s’autorise, pas l’élever.",
)
SECURITE = loi(
    "coefficient de sécurité : s = τ_e/τ",
    "combien de fois la contrainte tient dans la limite élastique",
    securite_inversee="τ/τ_e : Le rapport est à l’envers : moins la pièce est chargée, "
    "plus sa sécurité doit être grande.",
)
LIMITE_AU_CISAILLEMENT = loi(
    "limite élastique au cisaillement : τ_e = Re/2",
    "un acier doux cède en cisaillement vers la moitié de sa limite en traction",
    limite_de_traction="Re : Vous avez gardé la limite élastique en traction : en cisaillement, "
    "l’acier cède bien plus tôt.",
)
RUPTURE_AU_CISAILLEMENT = loi(
    "résistance à la rupture par cisaillement : τ_r = Rr/2",
    "estimation grossière, souvent trop basse, tirée de l’essai de traction",
)
RESULTANTE = loi(
    "résultante de deux composantes : F = √(F_x² + F_y²)",
    "deux composantes perpendiculaires se composent par Pythagore",
    forces_additionnees="F_x + F_y : Les deux composantes sont additionnées comme si elles avaient la même "
    "direction. Elles sont perpendiculaires : dessinez-les bout à bout.",
)
HOOKE = loi(
    "loi de Hooke en cisaillement : τ = G γ",
    "dans le domaine élastique, le glissement est proportionnel à la contrainte",
    rapport_inverse="G/γ : Le rapport est à l’envers : plus le matériau est rigide, "
    "moins il doit se déformer.",
    glissement_en_degres="G γ π/180 : Le glissement est compté en degrés. Dans la loi de Hooke, "
    "il est en radians : il n’y a rien à convertir.",
)
GLISSEMENT = loi(
    "glissement relatif : γ = u/h",
    "l’angle est petit : on le confond avec sa tangente",
    conseiller("5 u ≤ h", "Le glissement est trop grand pour l’hypothèse des petits angles"),
)
MODULE_DE_COULOMB = loi("module de cisaillement : G = E/2/(1 + ν)", "pour un matériau isotrope")
