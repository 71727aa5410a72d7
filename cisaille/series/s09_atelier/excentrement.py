"""Ce que les deux consoles partagent. `distinctes` fixe leurs variantes : elle ne doit plus changer."""

from cisaille.calcul import Valeurs
from cisaille.pedagogie.questions import Calcul, guider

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
