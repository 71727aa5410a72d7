"""Les lois de la méthode élastique, pour un groupe quelconque.

x va vers la droite, y vers le haut, z vers le lecteur ; X et Y se comptent depuis le centre G. Malgré l’hypothèse
que portent leurs symboles, ces grandeurs ont un signe : aucune loi ne doit laisser SymPy simplifier √(x²) ou |x|.
"""

from cisaille.calcul import Grandeur, egal, poser, symboles
from cisaille.mecanique import resistance, soudures
from cisaille.mecanique.grandeurs import decrire

n, a, L, l, r, z, X, Y, DX, DY = symboles("n a L l r z X Y DX DY")
x_G, y_G, x_P, y_P, e_x, e_y, Sx, Sy, Slx, Sly = symboles("x_G y_G x_P y_P e_x e_y Sx Sy Slx Sly")
F, F_x, F_y, F_d, F_m, F_dx, F_dy, F_mx, R_x, R_y = symboles("F F_x F_y F_d F_m F_dx F_dy F_mx R_x R_y")
F_my, M_t, M_x, M_y, J, J_u, I_ux, I_uy, I_uxy = symboles("F_my M_t M_x M_y J J_u I_ux I_uy I_uxy")
x, y, r2, k_x, k_y, sigma = symboles("x y r2 k_x k_y sigma")

_LONGUEUR = Grandeur("longueur", "mm", exacte=True)
_COMMUNES: dict[str, Grandeur | str] = {
    **dict.fromkeys(("l", "x_P", "y_P", "x_G", "y_G", "e_x", "e_y", "x", "y", "X", "Y", "z", "L"), _LONGUEUR),
    **dict.fromkeys(("M_t", "M_x", "M_y"), Grandeur("moment", "N·m")),
    "n": "nombre de boulons",
    **dict.fromkeys(("F_x", "F_y"), Grandeur("force", "N", exacte=True)),
}
_BOULONS = _COMMUNES | {
    **dict.fromkeys(("F_dx", "F_dy", "F_mx", "F_my", "R_x", "R_y", "R"), Grandeur("effort", "N")),
    "Sx": Grandeur("somme des abscisses", "mm", "Σx"),
    "Sy": Grandeur("somme des ordonnées", "mm", "Σy"),
    "r2": Grandeur("carré de la distance à G", "mm²", "r²", exacte=True),
    "J": Grandeur("somme des carrés des distances à G", "mm²", exacte=True),
}
_CORDONS: dict[str, Grandeur | str] = {
    "a": Grandeur("gorge", "mm", exacte=True),
    **_COMMUNES,
    **dict.fromkeys(
        ("tau_dx", "tau_dy", "tau_tx", "tau_ty", "tau_x", "tau_y", "tau", "tau_res", "sigma"), ""
    ),
    **dict.fromkeys(
        ("I_ux", "I_uy", "I_uxy", "J_u"), Grandeur("moment quadratique par unité de gorge", "mm³")
    ),
    **dict.fromkeys(("k_x", "k_y"), Grandeur("pente de la contrainte", "N/mm³")),
    "DX": Grandeur("projection sur x", "mm", "ΔX", exacte=True),
    "DY": Grandeur("projection sur y", "mm", "ΔY", exacte=True),
    "S": "section de gorge",
    "Slx": Grandeur("moment statique", "mm²", "Q_y"),
    "Sly": Grandeur("moment statique", "mm²", "Q_x"),
    "J": Grandeur("moment quadratique polaire", "mm⁴"),
}
# Dans cet ordre, qui est celui des termes d’une formule écrite.
BOULONS, CORDONS = ({nom: decrire([nom], noms)[nom] for nom in noms} for noms in (_BOULONS, _CORDONS))

POSITION = (
    poser("abscisse depuis G", egal(X, x - x_G), ""),
    poser("ordonnée depuis G", egal(Y, y - y_G), ""),
)
CARRE_DU_RAYON = poser("carré du rayon", egal(r2, X**2 + Y**2), "")
BRAS = (
    poser("bras suivant x", egal(e_x, x_P - x_G), "on repère depuis $G$ le point $P$ où agit la force"),
    poser("bras suivant y", egal(e_y, y_P - y_G), ""),
)
TORSION = poser(
    "moment en G",
    egal(M_t, e_x * F_y - e_y * F_x),
    "son moment en $G$ est positif s’il fait tourner dans le sens inverse des aiguilles d’une montre",
)

CENTRE_DES_BOULONS = (
    poser(
        "abscisse de G",
        egal(x_G, Sx / n),
        "les boulons étant identiques, $G$ est à la moyenne de leurs positions",
    ),
    poser("ordonnée de G", egal(y_G, Sy / n), ""),
)
PART_DIRECTE = poser("part directe", egal(F_d, F / n), "ramenée en $G$, la force se partage à parts égales")
PART_DU_MOMENT = poser(
    "part du moment",
    egal(F_m, M_t * r / J),
    "la pièce pivote autour de $G$ : la part du moment est perpendiculaire au rayon, et proportionnelle à lui",
)
PARTS_DIRECTES = (PART_DIRECTE.avec(F_d="F_dx", F="F_x"), PART_DIRECTE.avec(F_d="F_dy", F="F_y"))
PARTS_DU_MOMENT = (
    poser("part du moment", egal(F_mx, -M_t * Y / J), PART_DU_MOMENT.raison),
    PART_DU_MOMENT.avec(F_m="F_my", r="X"),
)
_AJOUTER = "les deux parts s’ajoutent comme des vecteurs, composante par composante"
_SOMMES = (poser("somme", egal(R_x, F_dx + F_mx), _AJOUTER), poser("somme", egal(R_y, F_dy + F_my), _AJOUTER))
EFFORT_RESULTANT = (*_SOMMES, resistance.RESULTANTE.avec(F="R", F_x="R_x", F_y="R_y"))

CENTRE_DES_CORDONS = (
    poser("abscisse de G", egal(x_G, Slx / L), "$G$ est la moyenne des milieux, pondérée par les longueurs"),
    poser("ordonnée de G", egal(y_G, Sly / L), ""),
)
_X, _Y = X + DX * soudures.ABSCISSE / l, Y + DY * soudures.ABSCISSE / l
INERTIES_D_UN_CORDON = tuple(
    poser("moment quadratique", egal(I, soudures.le_long(integrande, l)), "")
    for I, integrande in ((I_ux, _Y**2), (I_uy, _X**2), (I_uxy, _X * _Y))
)
"""Pour un cordon de longueur l, de milieu (X, Y), qui avance de (DX, DY)."""
GORGES = poser(
    "section de gorge",
    egal(soudures.S, soudures.SECTION_DE_GORGE.relation.rhs.subs(n, 1)),
    soudures.SECTION_DE_GORGE.raison,
)
POLAIRE = poser("moment polaire", egal(J_u, I_ux + I_uy), "le carré de la distance à $G$ est $X^2 + Y^2$")
POLAIRE_DES_GORGES = poser(
    "moment polaire des gorges", egal(J, a * J_u), "chaque ligne a pour largeur la gorge"
)
CONTRAINTES_DIRECTES = tuple(
    resistance.CONTRAINTE_TANGENTIELLE.avec(
        "ramenée en $G$, la force se répartit uniformément sur les gorges", tau=f"tau_d{axe}", F=f"F_{axe}"
    )
    for axe in "xy"
)
CONTRAINTES_DE_TORSION = (PARTS_DU_MOMENT[0].avec(F_mx="tau_tx"), PARTS_DU_MOMENT[1].avec(F_my="tau_ty"))
CONTRAINTE_DANS_LE_PLAN = (
    _SOMMES[0].avec(R_x="tau_x", F_dx="tau_dx", F_mx="tau_tx"),
    _SOMMES[1].avec(R_y="tau_y", F_dy="tau_dy", F_my="tau_ty"),
    resistance.RESULTANTE.avec(F="tau", F_x="tau_x", F_y="tau_y"),
)

FLEXION = (
    poser(
        "moment autour de x",
        egal(M_x, -z * F_y),
        "à la distance $z$ du plan des cordons, la force les fléchit",
    ),
    poser("moment autour de y", egal(M_y, z * F_x), ""),
)
_PENTES = r"une section plane reste plane, donc $\sigma = k_x X + k_y Y$, et ses deux pentes doivent redonner les moments"
_DETERMINANT = I_ux * I_uy - I_uxy**2
PENTES_DEVIEES = (
    poser(
        "pente suivant x",
        egal(k_x, -((M_y * I_ux + M_x * I_uxy) / (a * _DETERMINANT))),
        _PENTES
        + " ; le moment produit n’étant pas nul, chaque moment agit sur les deux pentes (flexion déviée)",
    ),
    poser("pente suivant y", egal(k_y, (M_x * I_uy + M_y * I_uxy) / (a * _DETERMINANT)), ""),
)
PENTES_DROITES = tuple(
    poser(loi.nom, egal(loi.relation.lhs, loi.relation.rhs.subs(I_uxy, 0)), _PENTES) for loi in PENTES_DEVIEES
)
PENTES_ALIGNEES = tuple(
    loi.avec(_PENTES + " ; les cordons étant alignés, elle ne varie que le long de leur ligne", **{I: "J_u"})
    for loi, I in zip(PENTES_DROITES, ("I_uy", "I_ux"), strict=True)
)
CONTRAINTE_RESULTANTE = soudures.CONTRAINTE_RESULTANTE.avec(tau_max="tau_res")
CONTRAINTE_NORMALE = poser(
    "contrainte de flexion",
    egal(sigma, k_x * X + k_y * Y),
    "la contrainte de flexion est positive en traction",
)
