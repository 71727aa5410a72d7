"""Efforts sur les dentures. Rendement de 1 ; P et N sont ceux du pignon."""

from sympy import Mul, Pow, atan, cos, pi, sin, tan

from cisaille.calcul.grandeur import symbole
from cisaille.calcul.relation import Erreur, Garde, Loi, egal
from cisaille.mecanique.ecriture import conseiller, erreurs_types, exiger, loi


def _trigonometrique(texte: str, raison: str, *gardes: Garde, **erreurs: str) -> Loi:
    """Une loi, avec en plus l’erreur de la calculatrice en radians."""
    juste = loi(texte, raison, *gardes, **erreurs)
    droite = juste.relation.rhs
    fautif = droite.xreplace({f: f.func(f.args[0] * 180 / pi) for f in droite.atoms(sin, cos, tan)})
    if droite.func is atan:
        fautif = droite * pi / 180
    message = "Votre calculatrice est en radians, alors que les angles sont en degrés."
    return juste.plus(Erreur("radians", fautif, message))


VITESSE_ANGULAIRE = Loi(
    "vitesse angulaire",
    # Une fois lu, 2 π N/60 serait simplifié en π N/30.
    egal(symbole("omega"), Mul(2, pi, symbole("N"), Pow(60, -1, evaluate=False), evaluate=False)),
    "un tour vaut 2π radians et une minute 60 secondes : $N$ en tr/min donne des rad/s",
    erreurs_types(
        tours_pour_radians="N : La vitesse est restée en tr/min, alors qu’il faut des rad/s.",
        deux_pi_oublie="N/60 : La vitesse est en tours par seconde : il reste à passer aux radians.",
        minutes_oubliees="2 π N : La vitesse est en radians par minute : il faut des secondes.",
    ),
)
COUPLE_MOTEUR = loi("couple sur le pignon : C1 = P/ω", "la puissance est le couple fois la vitesse")
COUPLE_SUR_LA_ROUE = loi(
    "couple sur la roue : C2 = C1 Z2/Z1",
    "la puissance se conserve : ce que la roue perd en vitesse, elle le gagne en couple",
    rapport_inverse="C1 Z1/Z2 : Le rapport est à l’envers : la roue lente a le plus grand couple.",
)
RAYON_PRIMITIF = loi(
    "rayon primitif : r1 = m Z1/2",
    "chaque dent ajoute un module au diamètre primitif",
    exiger("Z1 ≥ 6", "Avec si peu de dents, l’engrènement n’est plus continu"),
    conseiller("Z1 ≥ 13", "Avec si peu de dents, une denture normale a le pied creusé à la taille"),
    rayon_pour_diametre="m Z1",
)
EFFORT_TANGENTIEL = loi(
    "effort tangentiel : F_T = C1/r1", "seul l’effort tangentiel a un moment autour de l’axe"
)
EFFORT_RADIAL = _trigonometrique(
    "effort radial : F_R = F_T tan α",
    "l’effort suit la normale à la dent, inclinée de l’angle de pression",
    sinus_pour_tangente="F_T sin α",
)
EFFORT_TOTAL = _trigonometrique(
    "effort sur la dent : F = F_T/cos α",
    "l’effort total est l’hypoténuse du triangle des efforts",
    cosinus_inverse="F_T cos α : Le cosinus est du mauvais côté : l’effort total est plus grand que chacune "
    "de ses composantes.",
    forces_additionnees="F_T (1 + tan α)",
)

MODULE_APPARENT = _trigonometrique(
    "module apparent : m_t = m_n/cos β",
    "le plan de la roue coupe les dents en biais : le pas y est plus grand",
    conseiller("β ≤ π/4", "L’angle d’hélice est très loin des 15° à 30° habituels"),
    module_normal="m_n : Le module normal est pris pour le module apparent. "
    "Le rayon se mesure dans le plan de la roue, où les dents inclinées sont plus espacées.",
    cosinus_inverse="m_n cos β : Le module apparent doit dépasser le module normal.",
)
ENTRAXE = _trigonometrique(
    "entraxe : entraxe = m_n (Z1 + Z2)/(2 cos β)",
    "l’entraxe est la somme des deux rayons primitifs",
    exiger(
        "2 entraxe ≥ m_n (Z1 + Z2)",
        "L’entraxe est trop court : même à dents droites, ces deux roues n’y tiendraient pas",
    ),
    rayon_pour_diametre="m_n (Z1 + Z2)/cos β",
)
EFFORT_AXIAL_HELICE = _trigonometrique(
    "effort axial : F_A = F_T tan β",
    "la dent inclinée pousse aussi le long de l’axe",
    sinus_pour_tangente="F_T sin β",
)
EFFORT_RADIAL_HELICE = _trigonometrique(
    "effort radial : F_R = F_T tan α_n/cos β",
    "l’angle de pression normal se mesure dans le plan perpendiculaire à la dent",
    helice_oubliee="F_T tan α_n",
)
EFFORT_TOTAL_HELICE = _trigonometrique(
    "effort sur la dent : F = F_T/(cos α_n cos β)",
    "on projette deux fois l’effort total pour retrouver l’effort tangentiel",
    helice_oubliee="F_T/cos α_n",
)

CONE_DU_PIGNON = _trigonometrique(
    "cône du pignon : δ1 = arctan(Z1/Z2)",
    "les axes sont perpendiculaires, et les rayons proportionnels aux nombres de dents",
    cones_echanges="arctan(Z2/Z1) : Les deux cônes sont échangés : le pignon, qui a le moins de dents, "
    "est le plus pointu.",
)
RAYON_MOYEN = _trigonometrique(
    "rayon moyen : r_m = r1 - b sin(δ1)/2",
    "l’effort s’applique au milieu de la dent, plus près du sommet du cône",
    exiger("b sin δ1 < r1", "La denture est si large qu’elle dépasse le sommet du cône"),
    conseiller("3 b sin δ1 ≤ r1", "La denture dépasse le tiers de la génératrice du cône"),
    rayon_exterieur="r1 : Vous avez pris le rayon au gros bout du cône : "
    "l’effort s’applique au milieu de la denture.",
)
EFFORT_AXIAL_CONE = _trigonometrique(
    "effort axial : F_A = F_T tan α sin δ1",
    "l’effort qui écarte les dents est normal au cône : on le projette sur l’axe",
    axial_pour_radial="F_T tan α cos δ1",
)
EFFORT_RADIAL_CONE = _trigonometrique(
    "effort radial : F_R = F_T tan α cos δ1",
    "le même effort, projeté sur le rayon",
    axial_pour_radial="F_T tan α sin δ1",
)

RESULTANTE_SPATIALE = loi(
    "résultante des trois composantes : R = √(F_T² + F_A² + F_R²)",
    "la diagonale d’un pavé, par Pythagore",
    forces_additionnees="F_T + F_A + F_R",
)

# Ce que partagent les exercices et les modèles.
MOTEUR = (VITESSE_ANGULAIRE, COUPLE_MOTEUR)
EFFORTS_DROITS = (EFFORT_TANGENTIEL, EFFORT_RADIAL, EFFORT_TOTAL)
DENTURE_DROITE = (RAYON_PRIMITIF, *EFFORTS_DROITS)
HELICE = (EFFORT_AXIAL_HELICE, EFFORT_RADIAL_HELICE, EFFORT_TOTAL_HELICE)
EFFORTS_HELICE = (EFFORT_TANGENTIEL, *HELICE)
CONE = (CONE_DU_PIGNON, RAYON_MOYEN, EFFORT_AXIAL_CONE, EFFORT_RADIAL_CONE)
DENTURE_CONIQUE = (RAYON_PRIMITIF, *CONE, EFFORT_TANGENTIEL.avec(r1="r_m"), EFFORT_TOTAL)
LIBELLES = {
    "b": "largeur de denture",
    "d1": "diamètre primitif du pignon",
    "F": "effort total sur la dent",
    "sigma": "contrainte au pied de la dent",
}
