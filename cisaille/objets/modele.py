"""Les modèles d’un notebook : ceux de `mecanique`, avec leur dessin."""

from dataclasses import fields
from functools import cache

from cisaille.figures.modeles import dessiner
from cisaille.mecanique import modeles
from cisaille.mecanique.modeles import resolution
from cisaille.objets.solution import Solution


class Modele(modeles.Modele):
    def resoudre(self, inconnue: str, **donnees: object) -> Solution:
        """Calcule l’inconnue si les données la déterminent ; sinon, sa borne la plus sévère."""
        solution = resolution.resoudre(self, inconnue, donnees)
        return Solution(solution, lambda: dessiner(self, solution).markdown())


def modele(nom: str) -> Modele:
    """Le modèle de ce nom : `cs.modele("assemblage").resoudre("d", F="31 kN", Rpg="90 MPa")`."""
    return _habiller(modeles.modele(nom))


@cache
def _habiller(nu: modeles.Modele) -> Modele:
    return Modele(**{champ.name: getattr(nu, champ.name) for champ in fields(nu)})
