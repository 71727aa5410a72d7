"""Ce que partagent une solution, un modèle et un groupe."""

from collections.abc import Callable
from typing import Any

from cisaille.calcul.affichage.blocs import Affichable
from cisaille.dessin import Dessin


class Enveloppe(Affichable):
    """Prête les attributs d’un calcul, et lui ajoute le dessin que sa couche ne peut pas faire."""

    _publics = ""
    """Les attributs que propose la complétion."""

    def __init__(self, calcul: Any, dessiner: Callable[[Any], Dessin] | None = None) -> None:
        self._calcul, self._dessiner = calcul, dessiner

    def __getattr__(self, nom: str) -> Any:
        if nom.startswith("_"):
            raise AttributeError(nom)
        return getattr(self._calcul, nom)

    def __dir__(self) -> list[str]:
        return [*super().__dir__(), *(nom for nom in dir(self._calcul) if nom in self._publics.split())]

    def _figure(self) -> str:
        return self._dessiner(self._calcul).markdown() if self._dessiner else ""

    def markdown(self) -> str:
        return f"{self._calcul.markdown()}\n\n{self._figure()}".rstrip()

    def __repr__(self) -> str:
        return repr(self._calcul)
