"""Les figures du cours. Chacune se dessine sans argument ; ses paramètres sont ceux de ses curseurs."""

from collections.abc import Callable

from cisaille.dessin import Dessin
from cisaille.figures.cours.coupure import cisaille, cohesion, moment
from cisaille.figures.cours.matiere import glissement, materiaux
from cisaille.figures.cours.modes import matage, surfaces
from cisaille.figures.cours.resistance import essai, limites, securite

_TOUTES = (cisaille, cohesion, moment, essai, glissement, materiaux, limites, securite, matage, surfaces)
FIGURES: dict[str, Callable[..., Dessin]] = {figure.__name__: figure for figure in _TOUTES}
