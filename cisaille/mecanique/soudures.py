"""Cordons d’angle. La gorge est rabattue sur la ligne du cordon, et centrée sur elle."""

import sympy as sp

from cisaille.calcul import Erreur, Loi, egal, poser, symboles

S, n, a, c, L, v, F, M_f = symboles("S n a c L v F M_f")
I_u, I_h, I_v, tau, sigma, tau_max = symboles("I_u I_h I_v tau sigma tau_max")
ABSCISSE = sp.Symbol("abscisse", real=True)
"""La position le long d’un cordon droit, comptée depuis son milieu."""


def le_long(polynome: sp.Expr, longueur: sp.Expr) -> sp.Expr:
    """L’intégrale sur tout le cordon ; `Poly` se charge bien plus vite que `integrate`."""
    primitive = sp.Poly(polynome, ABSCISSE).integrate().as_expr()
    return sp.expand(
        primitive.xreplace({ABSCISSE: longueur / 2}) - primitive.xreplace({ABSCISSE: -longueur / 2})
    )


def nombre_de_cordons(nombre: int, raison: str, *erreurs: Erreur) -> Loi:
    """Le nombre de cordons qui se partagent l’effort, lu sur la figure."""
    return poser("nombre de cordons", egal(n, nombre), raison, *erreurs)


SECTION_DE_GORGE = poser(
    "section de gorge",
    egal(S, n * a * L),
    "chaque cordon cède dans sa gorge, sur toute sa longueur",
    Erreur("cordon_oublie", a * L, "Un seul cordon est compté, alors que tous se partagent l’effort."),
    Erreur(
        "gorge_reduite",
        0.707 * n * a * L,
        "Vous avez multiplié par 0,707. Ce facteur passe du côté du cordon à sa gorge ; "
        "or l’énoncé donne déjà la gorge.",
    ),
)
MOMENT_D_ENCASTREMENT = poser(
    "moment à l’encastrement",
    egal(M_f, F * L),
    "la force, multipliée par sa distance aux cordons",
    Erreur(
        "charge_repartie",
        F * L / 2,
        "Ce serait le moment d’une charge répartie. Ici toute la force agit au bout de la barre.",
    ),
)
CORDON_HORIZONTAL = poser(
    "moment quadratique d’un cordon horizontal",
    egal(I_h, le_long((c / 2) ** 2, c)),
    r"un cordon horizontal est tout entier à $c/2$ de l’axe : $\int (c/2)^2\,\mathrm{d}l = (c/2)^2 \times c$",
)
CORDON_VERTICAL = poser(
    "moment quadratique d’un cordon vertical",
    egal(I_v, le_long(ABSCISSE**2, c)),
    r"un cordon vertical traverse l’axe : $\int_{-c/2}^{c/2} y^2\,\mathrm{d}y = \left[y^3/3\right]_{-c/2}^{c/2}$",
    Erreur(
        "axe_au_bord",
        le_long((ABSCISSE + c / 2) ** 2, c),
        "Sur les cordons verticaux, $y$ est compté depuis un bout. Il se compte depuis l’axe neutre, à mi-hauteur.",
    ),
)
CADRE_CARRE = poser(
    "moment quadratique des quatre cordons",
    egal(I_u, 2 * I_h + 2 * I_v),
    "deux cordons horizontaux et deux verticaux",
    Erreur(
        "cordons_horizontaux_oublies",
        2 * I_v,
        "Les cordons horizontaux sont oubliés. Loin de l’axe neutre, ce sont pourtant eux qui comptent le plus.",
    ),
    Erreur(
        "cordons_verticaux_oublies",
        2 * I_h,
        "Les cordons verticaux sont oubliés : seul leur milieu est sur l’axe neutre, le reste travaille.",
    ),
    Erreur("cordon_oublie", I_h + I_v, "Il y a deux cordons de chaque sorte, et vous n’en comptez qu’un."),
)
FIBRE_EXTREME = poser(
    "distance à l’axe neutre",
    egal(v, c / 2),
    "les points les plus éloignés de l’axe neutre",
    Erreur(
        "hauteur_entiere",
        c,
        "Vous avez pris toute la hauteur. La distance se compte depuis l’axe neutre, qui passe au milieu.",
    ),
)
CONTRAINTE_DE_FLEXION = poser(
    "contrainte de flexion dans un cordon",
    egal(sigma, M_f * v / (a * I_u)),
    r"formule de la flexion, où le moment quadratique des gorges vaut $a\,I_u$",
)
CONTRAINTE_RESULTANTE = poser(
    "contrainte résultante",
    egal(tau_max, sp.sqrt(tau**2 + sigma**2)),
    "les deux contraintes agissent sur la même facette de gorge, à angle droit : on applique Pythagore",
    Erreur(
        "contraintes_additionnees",
        tau + sigma,
        "Les deux contraintes sont additionnées comme si elles avaient la même direction. "
        "Sur cette facette, elles sont perpendiculaires : dessinez-les bout à bout.",
    ),
)
