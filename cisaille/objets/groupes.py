"""Les groupes excentrés de `mecanique`, avec leur dessin."""

from cisaille.figures import groupes
from cisaille.mecanique.groupes import saisie
from cisaille.mecanique.groupes.boulons import GroupeDeBoulons
from cisaille.mecanique.groupes.cordons import GroupeDeCordons
from cisaille.objets.enveloppe import Enveloppe


class Groupe(Enveloppe):
    """S’affiche comme un corrigé, sous son dessin."""

    _publics = "valeur centre efforts"

    def markdown(self) -> str:
        return f"{self._figure()}\n\n{self._calcul.markdown()}"


def groupe_de_boulons(positions: object = None, force: object = None, point: object = None) -> Groupe:
    """Répartit entre des boulons une force appliquée en `point` ; x va vers la droite, y vers le haut.

    Il affiche son calcul.
    `.valeur` est le plus grand effort sur un boulon, `.efforts` ceux de tous, `.centre` le centre du groupe.

    >>> g = cs.groupe_de_boulons([(0, 0), (0, "80 mm")], force=(0, "-12 kN"), point=("30 mm", 0))
    >>> print(cs.formater(g.valeur, "kN"))
    7,500 kN
    """
    return Groupe(GroupeDeBoulons(saisie.boulons(positions), saisie.charge(force, point)), groupes.boulons)


def groupe_de_cordons(
    segments: object = None, a: object = None, force: object = None, point: object = None, z: object = 0
) -> Groupe:
    """Les contraintes dans des cordons de gorge `a`, sous une force appliquée en `point`, à `z` de leur plan.

    Il affiche son calcul.
    `.valeur` est la plus grande contrainte résultante dans la gorge, `.centre` le centre du groupe.

    >>> cordon = (0, 0), (0, "100 mm")
    >>> g = cs.groupe_de_cordons([cordon], a="5 mm", force=(0, "-8 kN"), point=(0, "50 mm"))
    >>> print(cs.formater(g.valeur))
    16,00 MPa
    """
    traits = saisie.cordons(segments)
    donnees = {"a": saisie.gorge(a), "z": saisie.valeur(z, "mm", "Distance z")}
    return Groupe(GroupeDeCordons(traits, donnees | saisie.charge(force, point)), groupes.cordons)
