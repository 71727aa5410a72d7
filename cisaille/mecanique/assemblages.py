"""Axes, boulons, rivets, poinçons et collages : compter les surfaces, puis les mesurer."""

from dataclasses import replace

from sympy import pi

from cisaille.calcul import Erreur, Garde, Loi, egal, poser, symboles

F, T, q, S, S_0, S_m, S_t = symboles("F T q S S_0 S_m S_t")
n, plans, n_s, trous, d, d_trou, e, b, L = symboles("n plans n_s trous d d_trou e b L")

RAYON_POUR_DIAMETRE = (
    "Le diamètre est pris pour le rayon : vérifiez lequel des deux entre dans votre formule."
)
_DIAMETRE_POUR_RAYON = (
    "Le rayon est mis dans une formule écrite pour le diamètre, où le « /4 » fait déjà la conversion."
)
_UNE_SEULE_FIXATION = "Une seule fixation est comptée, alors que l’effort se partage entre plusieurs."


def nombre_de_fixations(nombre: int, raison: str) -> Loi:
    """Le nombre de boulons ou de rivets qui se partagent l’effort, lu sur la figure."""
    en_trop = (
        "Trop de fixations sont comptées. Isolez une seule pièce : "
        "seules celles qui la traversent se partagent son effort."
    )
    erreurs = (
        Erreur("fixations_oubliees", 1, _UNE_SEULE_FIXATION),
        Erreur("fixations_en_trop", 2 * nombre, en_trop),
    )
    return poser("nombre de fixations", egal(n, nombre), raison, *(erreurs if nombre > 1 else ()))


def nombre_de_plans(nombre: int, raison: str) -> Loi:
    """Le nombre de plans de cisaillement d’une fixation, lu sur la figure."""
    oubli = (
        "Il manque un plan de cisaillement : suivez la tige et notez chaque endroit où deux pièces glissent."
    )
    en_trop = "Il y a un plan de cisaillement de trop : on compte les contacts entre pièces, pas les pièces."
    erreurs = (Erreur("plan_oublie", nombre - 1, oubli), Erreur("plan_en_trop", nombre + 1, en_trop))
    return poser("nombre de plans", egal(plans, nombre), raison, *(erreurs if nombre > 1 else erreurs[1:]))


def nombre_de_trous(nombre: int, raison: str) -> Loi:
    """Le nombre de trous que traverse la section la plus faible."""
    oubli = "Un seul trou est retiré : comptez tous ceux que la déchirure traverserait."
    erreurs = (Erreur("trou_oublie", 1, oubli),) if nombre > 1 else ()
    return poser("nombre de trous", egal(trous, nombre), raison, *erreurs)


SECTIONS = poser(
    "nombre de sections cisaillées", egal(n_s, n * plans), "chaque fixation est coupée dans chaque plan"
)
SURFACE_CISAILLEE = poser(
    "surface cisaillée",
    egal(S, n_s * pi * d**2 / 4),
    "chaque section cisaillée est un disque",
    Erreur("rayon_pour_diametre", n_s * pi * d**2, RAYON_POUR_DIAMETRE),
    Erreur("diametre_pour_rayon", n_s * pi * d**2 / 16, _DIAMETRE_POUR_RAYON),
)
DISQUE = poser(
    "aire d’un disque",
    egal(S_0, pi * d**2 / 4),
    "la section est un disque",
    Erreur("rayon_pour_diametre", pi * d**2, RAYON_POUR_DIAMETRE),
    Erreur("diametre_pour_rayon", pi * d**2 / 16, _DIAMETRE_POUR_RAYON),
)
EFFORT_PAR_SECTION = poser(
    "effort tranchant", egal(T, F / n_s), "les sections se partagent l’effort à parts égales"
)
SURFACE_MATEE = poser(
    "surface matée",
    egal(S_m, n * d * e),
    "chaque tige appuie sur le rectangle qu’elle projette dans l’épaisseur",
    Erreur(
        "demi_cylindre",
        n * pi * d * e / 2,
        "Vous avez pris la surface courbe du contact. Seule sa projection, vue dans le sens de l’effort, compte.",
    ),
    Erreur(
        "cylindre_entier",
        n * pi * d * e,
        "Vous avez pris toute la paroi du trou. La tige n’appuie que d’un côté, et seule la projection compte.",
    ),
)
_DEUX_APPUIS = (
    "La surface matée est comptée double. La pièce du milieu porte tout l’effort sur sa seule épaisseur, "
    "quel que soit le nombre de plans de cisaillement."
)
APPUI_CENTRAL = poser(
    SURFACE_MATEE.nom,
    egal(S_m, d * e),
    "la tige appuie sur le rectangle qu’elle projette dans la pièce du milieu",
    *(replace(erreur, droite=erreur.droite.subs(n, 1)) for erreur in SURFACE_MATEE.erreurs),
    Erreur("appui_double", 2 * d * e, _DEUX_APPUIS),
)
"""Une seule tige, dans une pièce prise entre deux autres."""
SECTION_NETTE = poser(
    "section nette",
    egal(S_t, e * (b - trous * d)),
    "au droit des trous, il ne reste que la matière entre eux",
    Erreur("trous_oublies", e * b, "Les trous sont oubliés : la tôle se déchire là où ils l’affaiblissent."),
    Garde(b > trous * d, "Les trous prennent toute la largeur de la tôle : il ne reste rien pour tenir"),
)
SECTION_PLEINE = poser("section rectangulaire", egal(S_t, b * e), "la section droite est un rectangle")
SECTION_COURANTE = SECTION_PLEINE.avec("loin du trou, la section est un rectangle plein").plus(
    Erreur(
        "trou_en_trop",
        e * (b - d),
        "Vous avez retiré le trou d’une section qu’il ne traverse pas : la barre est plus large à son endroit.",
    ),
)
"""Une barre élargie autour de son trou."""
CYLINDRE_CISAILLE = poser(
    "surface cisaillée cylindrique",
    egal(S, pi * d * e),
    "la matière glisse le long d’un cylindre : son tour, multiplié par sa hauteur",
    Erreur(
        "rayon_pour_diametre",
        2 * pi * d * e,
        "Le tour du cercle est calculé avec le diamètre à la place du rayon.",
    ),
    Erreur(
        "surface_projetee",
        d * e,
        "Vous avez pris un rectangle projeté, comme pour un matage. Ici la matière glisse sur tout le tour.",
    ),
    Erreur(
        "disque_pour_cylindre",
        pi * d**2 / 4,
        "Vous avez pris un disque, perpendiculaire à l’effort. Une surface cisaillée lui est parallèle.",
    ),
)
SURFACE_COLLEE = poser(
    "surface collée",
    egal(S, n * b * L),
    "chaque film de colle est un rectangle, parallèle à l’effort",
    Erreur("film_oublie", b * L, "Un seul film de colle est compté : chaque face collée travaille."),
)
CHARGE_REPARTIE = poser(
    "résultante d’une pression",
    egal(F, q * b * L),
    "une pression uniforme, multipliée par l’aire sur laquelle elle agit",
)
TROU_AJUSTE = poser("trou ajusté", egal(d_trou, d), "par défaut, le trou a le diamètre de la tige")
