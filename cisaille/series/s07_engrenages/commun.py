"""Ce que les cinq exercices partagent. Ces tirages fixent leurs variantes : ils ne doivent plus changer."""

from functools import partial
from math import degrees, tan

from cisaille.figures.engrenages import vues
from cisaille.mecanique.engrenages import LIBELLES
from cisaille.pedagogie.declaration import Declaration, Donnee, Essai, Grandeur, de_a
from cisaille.pedagogie.questions import Calcul, Question, guider
from cisaille.series.s07_engrenages import sens

TRANSMISSION = {
    "P": Donnee("100 kW", curseur=(10, 200, 5), tirage=(15, 22, 30, 37, 45, 55, 75, 90, 110)),
    "N": Donnee("1500 tr/min", "vitesse du pignon", (300, 3000, 50), (750, 900, 1000, 1200, 1500, 1800)),
    "Z1": Donnee("20", curseur=(13, 40, 1), tirage=de_a(17, 26)),
    "Z2": Donnee("40", curseur=(20, 100, 1), tirage=de_a(36, 64, 2)),
}
MODULE = Donnee("8 mm", curseur=(3, 12, 0.5), tirage=(4, 5, 6, 8))
PRESSION = Donnee("20°", curseur=(14, 30, 0.5))
LIMITE = Essai("120 MPa", "limite choisie pour explorer", curseur=(40, 300, 5))

GRANDEURS: dict[str, Grandeur | str] = {**LIBELLES, "R": Grandeur("résultante des composantes", "N")}
engrenage = partial(Declaration, sujet="engrenages", dessin=vues.engrenage, grandeurs=GRANDEURS)


def tangentiel(relation: bool = False) -> list[Question]:
    return guider(
        Calcul("F_T", "Calculez l’effort tangentiel {} sur la dent du pignon.", relation=relation),
        "Isolez le pignon, et écrivez l’équilibre des moments autour de son axe.",
        "Le bras de levier est le rayon au point de contact, et non le diamètre.",
        "Si le rayon est en millimètres, mettez le couple en N·mm.",
        sens.TANGENTIEL,
    )


OMEGA = guider(
    Calcul("omega", "Quelle est la vitesse angulaire {} du pignon ?"),
    "On l’attend en radians par seconde.",
    "Combien de radians dans un tour, de secondes dans une minute ?",
)
COUPLE = guider(
    Calcul("C1", "Quel couple {} le moteur exerce-t-il sur le pignon ?"),
    "En rotation, la puissance est le produit du couple par la vitesse angulaire.",
    "Des watts divisés par des rad/s donnent des N·m.",
)
RADIAL = guider(
    Calcul("F_R", "Calculez l’effort radial {}.", relation=True),
    "Dessinez le triangle rectangle des efforts : l’angle de pression est entre l’effort total et la tangente.",
    "Vous connaissez le côté adjacent, et cherchez le côté opposé. Calculatrice en degrés !",
    sens.RADIAL,
)
TOTAL = guider(
    Calcul("F", "Calculez l’effort total {} à partir de {F_T:symbole}."),
    "Dans le triangle des efforts, c’est l’hypoténuse : il doit dépasser l’effort tangentiel.",
)
EFFORTS_HELICE = guider(
    *tangentiel(),
    Calcul("F_A", "Calculez l’effort axial {}.", relation=True),
    "Regardez la dent de dessus : l’effort lui est perpendiculaire, et elle est inclinée de l’angle d’hélice.",
    "Dans ce triangle, l’effort tangentiel est le côté adjacent à l’angle d’hélice, l’effort axial le côté opposé.",
    sens.AXIAL_HELICE,
    Calcul("F_R", "Calculez l’effort radial {}.", relation=True),
    "L’angle de pression normal ne se mesure pas dans le plan de la roue, mais perpendiculairement à la dent.",
    "Son côté adjacent n’est donc pas l’effort tangentiel, mais la résultante des efforts tangentiel et axial.",
    sens.RADIAL,
    Calcul("F", TOTAL[0].texte),
    "On passe de l’effort total à l’effort tangentiel par deux projections : refaites-les à l’envers.",
)
CONTROLE = guider(
    Calcul(
        "R",
        "Contrôle : calculez sur quatre chiffres la résultante {} des composantes, et comparez-la à {F:symbole}.",
    ),
    "Les composantes sont perpendiculaires entre elles : ce sont leurs carrés qui s’ajoutent.",
    "Un écart de quelques millièmes avec {F:symbole} n’est déjà plus un arrondi : reprenez alors vos composantes.",
)


def trahit_les_radians(angle: float) -> bool:
    """Pour certains angles, une calculatrice restée en radians tombe presque juste : on ne les tire pas."""
    return not 0.73 < abs(tan(degrees(angle))) / tan(angle) < 1.27
