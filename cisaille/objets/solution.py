"""Le solveur d’un notebook, et ce qu’il rend."""

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any

from cisaille.calcul import solveur
from cisaille.calcul.verification import avec_inconnue
from cisaille.mecanique import tables
from cisaille.objets.enveloppe import Enveloppe
from cisaille.pedagogie.brouillon.copie import Correction, corriger
from cisaille.pedagogie.brouillon.reference import de_la_solution

if TYPE_CHECKING:
    from ipywidgets import Widget


class Solution(Enveloppe):
    """S’affiche comme un corrigé. Donne `valeur`, `doutes`, `retenue`, `tient`, `expression`, `determinante`,
    `intervalle`, `demontrer()`, `appliquer()`, `fonction(donnee)` et `explorer()`."""

    _publics = "valeur doutes retenue tient expression determinante intervalle demontrer appliquer fonction"

    def explorer(self) -> "Widget":
        """Un curseur par donnée, la valeur et sa courbe."""
        from cisaille.interface.explorateur.solution import ExplorateurDeSolution

        return ExplorateurDeSolution(avec_inconnue(self._calcul))

    def corriger(self, lignes: str | Sequence[str]) -> Correction:
        """Compare un calcul, écrit ligne à ligne, aux relations d’où vient ce résultat."""
        return corriger(de_la_solution(avec_inconnue(self._calcul)), lignes)


def resoudre(
    relations: object,
    inconnue: object,
    donnees: Mapping[Any, object] | None = None,
    unite: str | None = None,
    taille: object = None,
) -> Solution:
    """Trouve l’inconnue ; avec None à sa place, dit si les conditions tiennent.

    Les relations sont du texte ou du SymPy, dans n’importe quel ordre ; un dictionnaire leur donne des noms.
    Ce que les égalités déterminent est calculé ; sinon, on obtient la borne la plus sévère.
    `taille` est une liste de valeurs, l’une de nos tables, ou "entier".

    >>> axe, donnees = ["S = 2 π d²/4", "F/S ≤ Rpg"], {"F": "31 kN", "Rpg": "90 MPa"}
    >>> r = cs.resoudre(axe, "d", donnees, taille=["12 mm", "16 mm"])
    >>> print(cs.formater(r.valeur), "donc", cs.formater(r.retenue, chiffres=2))
    14,81 mm donc 16 mm
    >>> cs.resoudre(axe, None, donnees | {"d": "12 mm"}).tient
    False
    """
    return Solution(solveur.resoudre(relations, inconnue, donnees, unite, tables.en_serie(taille)))
