"""« Trouver l’erreur » : un corrigé dont une seule ligne est fautive."""

from collections.abc import Callable, Sequence
from copy import copy
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from cisaille.calcul.grandeur import Valeurs
from cisaille.pedagogie.correction import fautes
from cisaille.pedagogie.exercice import Exercice


class Passage(NamedTuple):
    """La ligne, écrite avec les valeurs fautives, et ce qu’on répond à qui la désigne."""

    texte: str
    retour: str
    fautif: bool


@dataclass(frozen=True)
class CorrigeFautif:
    charger: Callable[[], Exercice]
    faute: Callable[[Valeurs], Valeurs]
    """Les résultats que la faute impose ; les suivants s’en déduisent sans autre erreur."""
    textes: Sequence[str]
    """Chaque ligne, précédée de « ✓ » ou de « ✗ » pour la fautive, puis ce qu’on répond à qui la désigne."""

    @cached_property
    def ex(self) -> Exercice:
        return self.charger()

    @cached_property
    def lignes(self) -> list[Passage]:
        ex, fautif = self.ex, copy(self.ex)
        fautif.valeurs = fautes.refaire(ex.declaration.formules.values(), ex.valeurs, self.faute(ex.valeurs))
        return [
            Passage(fautif.rediger(ligne[2:]), ex.rediger(retour), ligne.startswith("✗"))
            for ligne, retour in zip(self.textes[::2], self.textes[1::2], strict=True)
        ]
