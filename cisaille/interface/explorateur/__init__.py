"""L’explorateur : des curseurs, et tout ce qui les suit."""

from functools import partial

from cisaille.calcul.grandeur import Valeurs
from cisaille.interface.explorateur import bilan
from cisaille.interface.explorateur.pupitre import Pupitre
from cisaille.interface.explorateur.suivi import suivis
from cisaille.pedagogie.exercice import Exercice


class Explorateur(Pupitre):
    def __init__(self, ex: Exercice) -> None:
        self._ex, self._suivis = ex, suivis(ex)
        premier, abscisse = ex.declaration.courbe or ("", "")
        if premier not in self._suivis:
            # Le dernier résultat demandé.
            premier = max(reversed(self._suivis), key=ex.declaration.calculs.__contains__)
        suivies = {nom: suivi.grandeur for nom, suivi in self._suivis.items()}
        classes = "" if ex.declaration.dessin else "cs-sans-dessin"
        super().__init__(ex.curseurs, suivies, (premier, abscisse), classes)

    def _abscisses(self, resultat: str) -> list[str]:
        return self._suivis[resultat].abscisses

    def _zones(self, positions: Valeurs) -> dict[str, str]:
        ex, suivi, etat = self._ex, self._suivis[self.resultat.value], self._ex.etat(**positions)
        return {
            "dessin": self._dessiner(partial(ex.dessin, "explorer", etat)) if ex.declaration.dessin else "",
            "application": bilan.application(suivi, etat),
            "bilan": bilan.bilan(ex, etat),
            "courbe": self._tracer(partial(suivi.courbe, etat=etat)),
        }
