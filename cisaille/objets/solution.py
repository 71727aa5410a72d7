"""Le solveur d’un notebook, et ce qu’il rend."""

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any

from cisaille.calcul import solveur
from cisaille.objets.enveloppe import Enveloppe
from cisaille.pedagogie.brouillon.copie import Correction, corriger
from cisaille.pedagogie.brouillon.reference import de_la_solution

if TYPE_CHECKING:
    from ipywidgets import Widget


class Solution(Enveloppe):
    """S’affiche comme un corrigé. Donne `valeur`, `expression`, `determinante`, `intervalle`, `demontrer()`,
    `appliquer()`, `fonction(donnee)` et `explorer()`."""

    _publics = "valeur expression determinante intervalle demontrer appliquer fonction"

    def explorer(self) -> "Widget":
        """Un curseur par donnée, la valeur et sa courbe."""
        from cisaille.interface.explorateur.solution import ExplorateurDeSolution

        return ExplorateurDeSolution(self._calcul)

    def corriger(self, lignes: str | Sequence[str]) -> Correction:
        """Compare un calcul, écrit ligne à ligne, aux relations d’où vient ce résultat."""
        return corriger(de_la_solution(self._calcul), lignes)


def resoudre(
    relations: object, inconnue: object, donnees: Mapping[Any, object] | None = None, unite: str | None = None
) -> Solution:
    """Trouve l’inconnue : `cs.resoudre(["S = 2 π d²/4", "F/S ≤ Rpg"], "d", {"F": "31 kN", "Rpg": "90 MPa"})`.

    Les relations sont du texte ou du SymPy, dans n’importe quel ordre ; un dictionnaire leur donne des noms.
    Ce que les égalités déterminent est calculé ; sinon, on obtient la borne la plus sévère.
    """
    return Solution(solveur.resoudre(relations, inconnue, donnees, unite))
