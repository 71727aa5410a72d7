"""Ce que les règles de lecture se passent l’une à l’autre."""

from collections.abc import Iterable, Mapping, Set
from dataclasses import dataclass, replace
from typing import Self

from cisaille.calcul.grandeur import Dimension, Dimensions
from cisaille.calcul.relation import Relation
from cisaille.erreurs import Doute
from cisaille.unites import Quantite


@dataclass(frozen=True)
class Enonce:
    relations: tuple[Relation, ...]
    donnees: Mapping[str, Quantite]
    """Les valeurs écrites dans les relations en font partie."""
    dimensions: Dimensions
    flous: Set[str]
    """Les noms dont rien ne fixe la dimension."""
    unites: Mapping[str, str]
    """Celles des données, puis celles que fixe une règle."""
    souhaits: Mapping[str, str]
    """Celles qu’on demande pour des résultats."""
    remarques: tuple[str, ...] = ()
    """Comment a été lu ce qui n’a qu’une lecture sensée, mais qui ne va pas sans dire."""
    doutes: tuple[Doute, ...] = ()

    @property
    def tapees(self) -> list[Relation]:
        """Sans nos propres lois."""
        return [relation for relation in self.relations if relation.ligne]

    def unite(self, nom: str) -> str:
        """Celle qui est écrite ou demandée ; vide s’il n’y en a pas."""
        return self.unites.get(nom) or self.souhaits.get(nom, "")

    def de_dimension(self, noms: Iterable[str], dimension: Dimension) -> list[str]:
        return sorted(nom for nom in noms if self.dimensions[nom] == dimension)

    def est_pure(self, nom: str) -> bool:
        """Une donnée sans unité."""
        return nom in self.donnees and not self.unites[nom]

    def avec(self, doutes: Iterable[Doute] = (), remarques: Iterable[str] = ()) -> Self:
        return replace(self, doutes=(*self.doutes, *doutes), remarques=(*self.remarques, *remarques))
