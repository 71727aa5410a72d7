"""Les modèles d’un notebook : ceux de `mecanique`, avec leur dessin."""

from functools import partial

from cisaille.calcul.grandeur import exiger_connu
from cisaille.figures.modeles import dessiner
from cisaille.mecanique.modeles import MODELES, resolution
from cisaille.objets.enveloppe import Enveloppe
from cisaille.objets.solution import Solution


class Modele(Enveloppe):
    _publics = "nom titre hypotheses noms exemple lois conditions"

    def resoudre(self, inconnue: str, **donnees: object) -> Solution:
        """Calcule l’inconnue si les données la déterminent ; sinon, sa borne la plus sévère."""
        return Solution(resolution.resoudre(self._calcul, inconnue, donnees), partial(dessiner, self._calcul))


def modele(nom: str) -> Modele:
    """Le modèle de ce nom. Il se résout pour toute inconnue.

    >>> axe = cs.modele("assemblage").resoudre("d", F="31 kN", plans=2, Rpg="90 MPa")
    >>> print(cs.formater(axe.valeur))
    14,81 mm
    """
    exiger_connu(nom, MODELES, "Modèle inconnu")
    return Modele(MODELES[nom])
