"""Axes, boulons, rivets, poinçons et collages : compter les surfaces, puis les mesurer."""

from cisaille.calcul.relation import Loi
from cisaille.mecanique.ecriture import exiger, loi
from cisaille.mecanique.resistance import CISAILLEMENT, CONTRAINTE_TANGENTIELLE


def nombre_de_fixations(nombre: int, raison: str) -> Loi:
    """Le nombre de boulons ou de rivets qui se partagent l’effort, lu sur la figure."""
    compte = loi(
        f"nombre de fixations : n = {nombre}",
        raison,
        fixations_oubliees="1 : Une seule fixation est comptée, alors que l’effort se partage entre "
        "plusieurs.",
        fixations_en_trop=f"{2 * nombre} : Trop de fixations sont comptées. Isolez une seule pièce : "
        "seules celles qui la traversent se partagent son effort.",
    )
    return compte if nombre > 1 else compte.sans("fixations_oubliees", "fixations_en_trop")


def nombre_de_plans(nombre: int, raison: str) -> Loi:
    """Le nombre de plans de cisaillement d’une fixation, lu sur la figure."""
    compte = loi(
        f"nombre de plans : plans = {nombre}",
        raison,
        plan_oublie=f"{nombre - 1} : Il manque un plan de cisaillement : suivez la tige et notez chaque "
        "endroit où deux pièces glissent.",
        plan_en_trop=f"{nombre + 1} : Il y a un plan de cisaillement de trop : on compte les contacts entre "
        "pièces, pas les pièces.",
    )
    return compte if nombre > 1 else compte.sans("plan_oublie")


def nombre_de_trous(nombre: int, raison: str) -> Loi:
    """Le nombre de trous que traverse la section la plus faible."""
    oubli = "1 : Un seul trou est retiré : comptez tous ceux que la déchirure traverserait."
    compte = loi(f"nombre de trous : trous = {nombre}", raison, trou_oublie=oubli)
    return compte if nombre > 1 else compte.sans("trou_oublie")


SECTIONS = loi("nombre de sections cisaillées : n_s = n plans", "chaque fixation est coupée dans chaque plan")
SURFACE_CISAILLEE = loi(
    "surface cisaillée : S = n_s π d²/4",
    "chaque section cisaillée est un disque",
    rayon_pour_diametre="n_s π d²",
    diametre_pour_rayon="n_s π d²/16",
)
TIGES = (SECTIONS, SURFACE_CISAILLEE, CONTRAINTE_TANGENTIELLE)
TIGES_CISAILLEES = (*TIGES, CISAILLEMENT)
DISQUE = loi(
    "aire d’un disque : S_0 = π d²/4",
    "la section est un disque",
    rayon_pour_diametre="π d²",
    diametre_pour_rayon="π d²/16",
)
SURFACE_MATEE = loi(
    "surface matée : S_m = n d e",
    "chaque tige appuie sur le rectangle qu’elle projette dans l’épaisseur",
    demi_cylindre="n π d e/2 : Vous avez pris la surface courbe du contact. Seule sa projection, "
    "vue dans le sens de l’effort, compte.",
    cylindre_entier="n π d e : Vous avez pris toute la paroi du trou. La tige n’appuie que d’un côté, "
    "et seule la projection compte.",
)
APPUI_CENTRAL = loi(
    "surface matée : S_m = d e",
    "la tige appuie sur le rectangle qu’elle projette dans la pièce du milieu",
    demi_cylindre=f"π d e/2 : {SURFACE_MATEE.erreurs[0].message}",
    cylindre_entier=f"π d e : {SURFACE_MATEE.erreurs[1].message}",
    appui_double="2 d e : La surface matée est comptée double. La pièce du milieu porte tout l’effort sur sa "
    "seule épaisseur, quel que soit le nombre de plans de cisaillement.",
)
"""Une seule tige, dans une pièce prise entre deux autres."""
SECTION_NETTE = loi(
    "section nette : S_t = e (b - trous d)",
    "au droit des trous, il ne reste que la matière entre eux",
    exiger("b > trous d", "Les trous prennent toute la largeur de la tôle : il ne reste rien pour tenir"),
    trous_oublies="e b : Les trous sont oubliés : la tôle se déchire là où ils l’affaiblissent.",
)
SECTION_PLEINE = loi("section rectangulaire : S_t = b e", "la section droite est un rectangle")
CYLINDRE_CISAILLE = loi(
    "surface cisaillée cylindrique : S = π d e",
    "la matière glisse le long d’un cylindre : son tour, multiplié par sa hauteur",
    rayon_pour_diametre="2 π d e : Le tour du cercle est calculé avec le diamètre à la place du rayon.",
    surface_projetee="d e : Vous avez pris un rectangle projeté, comme pour un matage. "
    "Ici la matière glisse sur tout le tour.",
    disque_pour_cylindre="π d²/4 : Vous avez pris un disque, perpendiculaire à l’effort. "
    "Une surface cisaillée lui est parallèle.",
)
SURFACE_COLLEE = loi(
    "surface collée : S = n b L",
    "chaque film de colle est un rectangle, parallèle à l’effort",
    film_oublie="b L : Un seul film de colle est compté : chaque face collée travaille.",
)
SECTION_COURANTE = loi(
    "section rectangulaire : S_t = b e",
    "loin du trou, la section est un rectangle plein",
    trou_en_trop="e (b - d) : Vous avez retiré le trou d’une section qu’il ne traverse pas : "
    "la barre est plus large à son endroit.",
)
CHARGE_REPARTIE = loi(
    "résultante d’une pression : F = q b L",
    "une pression uniforme, multipliée par l’aire sur laquelle elle agit",
)
EFFORT_PAR_SECTION = loi("effort tranchant : T = F/n_s", "les sections se partagent l’effort à parts égales")
TROU_AJUSTE = loi("trou ajusté : d_trou = d", "par défaut, le trou a le diamètre de la tige")
RAYON_POUR_DIAMETRE = DISQUE.erreurs[0].message
