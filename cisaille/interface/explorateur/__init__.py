"""L’explorateur : des curseurs, et tout ce qui les suit."""

from functools import partial

from cisaille.calcul.grandeur import Valeurs
from cisaille.dessin.courbes import Courbe
from cisaille.interface.explorateur import bilan
from cisaille.interface.explorateur.pupitre import Pupitre
from cisaille.interface.explorateur.suivi import suivis
from cisaille.pedagogie.exercice import Exercice


class Explorateur(Pupitre):
    def __init__(self, ex: Exercice) -> None:
        self._ex, self._suivis, d = ex, suivis(ex), ex.declaration
        premier, abscisse = d.courbe or ("", "")
        if premier not in self._suivis:
            premier = max(reversed(self._suivis), key=d.calculs.__contains__)  # le dernier résultat demandé
        suivies = {nom: (suivi.grandeur, suivi.abscisses) for nom, suivi in self._suivis.items()}
        super().__init__(ex.curseurs, suivies, (premier, abscisse), "" if d.dessin else "cs-sans-dessin")

    def _zones(self, positions: Valeurs) -> dict[str, str]:
        ex = self._ex
        self._etat = etat = ex.etat(**positions)
        return {
            "dessin": self._dessiner(partial(ex.dessin, "explorer", etat)) if ex.declaration.dessin else "",
            "application": bilan.application(self._suivis[self.resultat.value], etat),
            "bilan": bilan.bilan(ex, etat),
        }

    def _courbe(self, abscisse: str, course: tuple[float, float]) -> Courbe:
        return self._suivis[self.resultat.value].courbe(abscisse, course, self._etat)
