"""Ce que les deux consoles partagent. `distinctes` fixe leurs variantes : elle ne doit plus changer."""

from functools import partial

from cisaille.figures.consoles import plaque
from cisaille.pedagogie.declaration import Declaration, Grandeur, Valeurs, loi
from cisaille.pedagogie.questions import Calcul, guider

console = partial(
    Declaration, sujet="charges excentrées", dessin=plaque.console, vues=("isole", "parts", "composition")
)
GRANDEURS: dict[str, Grandeur | str] = {
    "e": "excentricité",
    "r": "distance à G",
    "M_t": Grandeur("moment en G", "N·m"),
    "theta": Grandeur("angle entre les deux parts", "°"),
}
# La méthode élastique en formules fermées : l’assemblage tient dans un rectangle b × h, sous une force verticale.
GEOMETRIE = (
    loi(
        "excentricité : e = L + b/2",
        "le bras de levier se mesure jusqu’au centre $G$",
        bras_trop_court="L : Le bras de levier s’arrête au bord de l’assemblage : il doit aller jusqu’à $G$.",
        bras_trop_long="L + b : Le bras de levier traverse tout l’assemblage : il doit s’arrêter en $G$.",
    ),
    loi(
        "distance d’un coin à G : r = √(b² + h²)/2",
        "chaque coin est à une demi-diagonale de $G$",
        diagonale_entiere="√(b² + h²) : Vous avez pris toute la diagonale du rectangle : "
        "la distance se compte depuis son centre.",
    ),
    loi(
        "angle entre les deux parts : θ = arctan(h/b)",
        "perpendiculaire au rayon, la part du moment fait avec la verticale l’angle du rayon avec l’horizontale",
        angle_complementaire="arctan(b/h) : L’angle entre les deux parts est remplacé par son complément. "
        "La part du moment ne suit pas le rayon : elle lui est perpendiculaire.",
    ),
)

MOMENT = guider(
    Calcul("M_t", "Quel est le moment {} de la charge au centre $G$ de l’assemblage ?", relation=True),
    "Par symétrie, $G$ est au centre du rectangle de côtés {b:symbole} et {h:symbole}.",
    "Le bras de levier est la distance horizontale de $G$ à la force : regardez où s’arrête la cote {L:symbole}.",
)
RAYON = (
    "C’est l’hypoténuse d’un triangle rectangle qui part de $G$.",
    "Ses côtés sont les moitiés de $b$ et de $h$.",
)
ANGLE = (
    "La part directe est verticale ; celle du moment est perpendiculaire au rayon qui vient de $G$.",
    "Tournez les deux d’un quart de tour : c’est aussi l’angle entre l’horizontale et le rayon.",
)
COMPOSER = (
    "Dessinez les deux parts bout à bout : elles ne sont ni parallèles, ni perpendiculaires.",
    "Projetez la part du moment sur la verticale et sur l’horizontale, à l’aide de {theta:symbole}.",
    "Ajoutez la part directe à la composante verticale, puis appliquez Pythagore.",
)


def distinctes(v: Valeurs, directe: str, moment: str, resultante: str) -> bool:
    """Additionner les deux parts doit donner un résultat nettement faux."""
    return v[directe] + v[moment] > 1.0317 * v[resultante] and v["h"] > 1.13 * v["b"]
