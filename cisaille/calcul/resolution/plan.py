"""Le planificateur : éliminer les grandeurs inconnues une à une, comme on le fait à la main."""

from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import chain, combinations, islice

import sympy as sp

from cisaille.calcul.evaluation import poids
from cisaille.calcul.grandeur import noms_dans
from cisaille.calcul.relation import Relation
from cisaille.calcul.resolution.formule import Formule
from cisaille.unites import ErreurSaisie

POIDS_MAX = 3000
"""Des relations qui se citent l’une l’autre peuvent doubler la formule à chaque ligne."""


class Plan:
    """Chaque égalité sert à tirer une grandeur, son *pivot* ; celles qui restent ne portent que sur l’inconnue.

    Sans `formel`, on ne regarde que les noms : c’est assez pour dire quelle donnée manque.
    """

    def __init__(
        self,
        lois: Iterable[Relation],
        connus: Iterable[str],
        inconnue: str = "",
        maximum: float = Formule.maximum,
        formel: bool = True,
    ) -> None:
        self.inconnue, self.connus = inconnue, set(connus) - {inconnue}
        self._maximum, self._formel = maximum, formel
        self.pivots: dict[str, Formule] = {}
        self._requis: dict[str, list[str]] = {}
        restantes = list(lois)
        while pivot := next(self._candidats(restantes), None):
            restantes.remove(pivot.relation)
            noms = {n for r in pivot.relations for n in r.noms} - {pivot.nom, *(m.nom for m in pivot.chaine)}
            self.pivots[pivot.nom], self._requis[pivot.nom] = pivot, sorted(noms)

    def _candidats(self, restantes: Sequence[Relation]) -> Iterator[Formule]:
        """Le plus simple d’abord : une seule grandeur à tirer, et déjà isolée. La définition de l’inconnue attend."""
        x, essais = self.inconnue, []
        for rang, loi in enumerate(restantes):
            libres = self.libres(loi.noms)
            essais += [
                (bool(x) and loi.sujet == x, len(libres - {x}), nom != loi.sujet, x in libres, rang, nom)
                for nom in libres - {x}
            ]
        for _, nombre, retournee, avec_x, rang, nom in sorted(essais):
            loi = restantes[rang]
            if retournee and (loi.est_table or nom in arrondis(loi.relation)):
                continue
            chaine = tuple(m for m in self.amont(loi.noms) if nom in self.libres([m.nom]))
            formule = Formule(nom, nom, loi, chaine)
            # Une grandeur que les données fixent à elles seules peut se chercher numériquement.
            evidente = not (retournee or chaine) or (nombre == 1 and not avec_x)
            if evidente or not self._formel:
                yield formule
            elif _peser(formule).explicite and (nombre == 1 or formule.expression != 0):
                yield formule  # de q (L − 2 x) = 0, on ne tire pas q = 0

    def amont(self, noms: Iterable[str], arret: Collection[str] = ()) -> list[Formule]:
        """Les pivots dont ces noms dépendent, chacun après ceux qu’il lui faut."""
        vus: dict[str, Formule] = {}

        def visiter(nom: str) -> None:
            if nom in self.pivots and nom not in vus and nom not in arret:
                for requis in self._requis[nom]:
                    visiter(requis)
                vus[nom] = self.pivots[nom]

        # Dans l’ordre où ils ont été tirés, qui est celui de l’auteur.
        for nom in sorted(self.pivots.keys() & set(noms), key=list(self.pivots).index):
            visiter(nom)
        while oublies := [m.nom for p in vus.values() for m in p.chaine if m.nom not in {*vus, *arret}]:
            visiter(oublies[0])
        return list(vus.values())

    def libres(self, noms: Iterable[str]) -> set[str]:
        """Ce qui reste inconnu de ces noms, une fois les pivots remplacés."""
        vus, attente = set(), list(noms)
        while attente:
            if (nom := attente.pop()) not in vus:
                vus.add(nom)
                attente += self._requis.get(nom, ())
        return vus - self.pivots.keys() - self.connus

    def determinees(self) -> list[Formule]:
        return [m for m in self.amont(self.pivots) if not self.libres([m.nom])]

    def portant_sur_l_inconnue(self, relations: Iterable[Relation]) -> list[Relation]:
        employees = {pivot.relation for pivot in self.pivots.values()}
        utiles = (r for r in relations if r not in employees and self.inconnue in self.libres(r.noms))
        return sorted(utiles, key=lambda r: r.sujet != self.inconnue)

    def suffit(self, relation: Relation) -> bool:
        return self.libres(relation.noms) == {self.inconnue}

    def formule(self, relation: Relation, etapes: Collection[str] = ()) -> Formule:
        """La relation résolue pour l’inconnue ; les `etapes` y restent nommées."""
        chaine = tuple(self.amont(relation.noms, etapes))
        return _peser(Formule(self.inconnue, self.inconnue, relation, chaine, self._maximum))

    def etape(self, nom: str, etapes: Collection[str]) -> Formule:
        pivot = self.pivots[nom]
        return _peser(replace(pivot, chaine=(*self.amont(self._requis[nom], etapes), *pivot.chaine)))


def arrondis(expression: sp.Basic) -> set[str]:
    """Les noms qu’on ne peut pas retrouver : un arrondi ne se défait pas."""
    return {nom for arrondi in expression.atoms(sp.ceiling, sp.floor) for nom in noms_dans(arrondi)}


def _peser(formule: Formule) -> Formule:
    poids_de: dict[str, float] = {}
    for maillon in formule.chaine:
        poids_de[maillon.nom] = poids(maillon.expression, poids_de)
    if poids(formule.relation.relation, poids_de) > POIDS_MAX:
        raise ErreurSaisie(
            f"Une fois tout remplacé, la {formule.relation.designation} devient trop longue : "
            "cherchez d’abord une grandeur intermédiaire.",
            lignes=[formule.relation.ligne],
        )
    return formule


def complements(
    absents: Sequence[str], suffisent: Callable[[tuple[str, ...]], bool]
) -> list[tuple[str, ...]]:
    """Jusqu’à trois façons, les plus courtes, de compléter les données."""
    trouves: list[tuple[str, ...]] = []
    for ajout in islice(chain.from_iterable(combinations(absents, n) for n in range(1, 7)), 300):
        if trouves and (len(trouves) == 3 or len(ajout) > len(trouves[0]) + 1):
            break
        if not any(set(t) <= set(ajout) for t in trouves) and suffisent(ajout):
            trouves.append(ajout)
    return trouves
