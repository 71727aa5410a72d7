"""Ce que les cinq exercices partagent. Ces tirages fixent leurs variantes : ils ne doivent plus changer."""

from math import degrees, tan

from cisaille.calcul import Grandeur
from cisaille.pedagogie.declaration import Donnee, Essai, de_a
from cisaille.pedagogie.questions import Calcul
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

GRANDEURS: dict[str, Grandeur | str] = {
    "F": "effort total sur la dent",
    "R": Grandeur("résultante des composantes", "N"),
}

OMEGA = Calcul("omega", "Quelle est la vitesse angulaire {omega:symbole} du pignon ?").avec_indices(
    "On l’attend en radians par seconde.",
    "Combien de radians dans un tour, de secondes dans une minute ?",
)
COUPLE = Calcul("C1", "Quel couple {C1:symbole} le moteur exerce-t-il sur le pignon ?").avec_indices(
    "En rotation, la puissance est le produit du couple par la vitesse angulaire.",
    "Des watts divisés par des rad/s donnent des N·m.",
)
TANGENTIEL = Calcul("F_T", "Calculez l’effort tangentiel {F_T:symbole} sur la dent du pignon.").avec_indices(
    "Isolez le pignon, et écrivez l’équilibre des moments autour de son axe.",
    "Le bras de levier est le rayon au point de contact, et non le diamètre.",
    "Si le rayon est en millimètres, mettez le couple en N·mm.",
)
RADIAL = Calcul("F_R", "Calculez l’effort radial {F_R:symbole}.", relation=True).avec_indices(
    "Dessinez le triangle rectangle des efforts : l’angle de pression est entre l’effort total et la tangente.",
    "Vous connaissez le côté adjacent, et cherchez le côté opposé. Calculatrice en degrés !",
)
TOTAL = Calcul("F", "Calculez l’effort total {F:symbole} à partir de {F_T:symbole}.").avec_indices(
    "Dans le triangle des efforts, c’est l’hypoténuse : il doit dépasser l’effort tangentiel."
)
_AXIAL_HELICE = Calcul("F_A", "Calculez l’effort axial {F_A:symbole}.", relation=True).avec_indices(
    "Regardez la dent de dessus : l’effort lui est perpendiculaire, et elle est inclinée de l’angle d’hélice.",
    "Dans ce triangle, l’effort tangentiel est le côté adjacent à l’angle d’hélice, l’effort axial le côté opposé.",
)
_RADIAL_HELICE = Calcul("F_R", RADIAL.texte, relation=True).avec_indices(
    "L’angle de pression normal ne se mesure pas dans le plan de la roue, mais perpendiculairement à la dent.",
    "Son côté adjacent n’est donc pas l’effort tangentiel, mais la résultante des efforts tangentiel et axial.",
)
_TOTAL_HELICE = Calcul("F", TOTAL.texte).avec_indices(
    "On passe de l’effort total à l’effort tangentiel par deux projections : refaites-les à l’envers."
)
EFFORTS_HELICE = (
    TANGENTIEL,
    sens.TANGENTIEL,
    _AXIAL_HELICE,
    sens.AXIAL_HELICE,
    _RADIAL_HELICE,
    sens.RADIAL,
    _TOTAL_HELICE,
)
CONTROLE = Calcul(
    "R",
    "Contrôle : calculez sur quatre chiffres la résultante {R:symbole} des composantes, et comparez-la à {F:symbole}.",
).avec_indices(
    "Les composantes sont perpendiculaires entre elles : ce sont leurs carrés qui s’ajoutent.",
    "Un écart de quelques millièmes avec {F:symbole} n’est déjà plus un arrondi : reprenez alors vos composantes.",
)


def trahit_les_radians(angle: float) -> bool:
    """Pour certains angles, une calculatrice restée en radians tombe presque juste : on ne les tire pas."""
    return not 0.73 < abs(tan(degrees(angle))) / tan(angle) < 1.27
