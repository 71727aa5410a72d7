"""Une formule : la relation résolue pour une inconnue, et les lois qu’on y a substituées."""

import itertools
import math
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property, partial
from typing import NamedTuple

import sympy as sp
from sympy.simplify.fu import TR2i

from cisaille.calcul.evaluation import HORS_DOMAINE, compiler, ecart, racines, remplacer
from cisaille.calcul.grandeur import Valeurs, noms_dans, symbole
from cisaille.calcul.relation import MARGE, Erreur, Loi, Relation, egal
from cisaille.calcul.resolution.isolement import Passage, isoler

MAUVAISE_CONDITION = (
    "Ce n’est pas cette condition qui commande. Toutes doivent tenir à la fois : "
    "avec cette valeur, que devient chacune des autres ?"
)


@dataclass(frozen=True, eq=False)
class Formule:
    """Tout le travail de SymPy est fait une fois et gardé : un curseur n’appelle que `calculer`."""

    nom: str
    """Le nom du résultat : « d_min » pour une borne sur « d »."""
    inconnue: str
    relation: Relation
    chaine: tuple["Formule", ...] = ()
    """Les grandeurs intermédiaires, chacune ne dépendant que des précédentes."""
    maximum: float = 1e13
    """Jusqu’où chercher l’inconnue."""
    branche: int = 0
    """Laquelle des solutions, quand l’équation en a plusieurs."""

    @classmethod
    def directe(cls, loi: Loi) -> "Formule":
        return cls(loi.sujet, loi.sujet, loi)

    @cached_property
    def membres(self) -> tuple[sp.Expr, sp.Expr]:
        """Les deux membres, une fois les grandeurs intermédiaires remplacées."""
        gauche, droite = self.relation.relation.args
        for maillon in reversed(self.chaine):
            table = {maillon.nom: maillon.expression}
            gauche, droite = remplacer(gauche, table), remplacer(droite, table)
        return gauche, droite

    @cached_property
    def symbole(self) -> sp.Symbol | None:
        """Celui de l’inconnue ; None si elle s’est simplifiée."""
        return next((s for m in self.membres for s in m.free_symbols if s.name == self.inconnue), None)

    @cached_property
    def _branches(self) -> list[list[Passage]]:
        branches = isoler(*self.membres, self.symbole) if self.symbole else []
        return [[*passages, *self._en_tangente(passages)] for passages in branches]

    def _en_tangente(self, passages: list[Passage]) -> list[Passage]:
        avant = passages[-1].droite if passages else self.membres[1]
        if avant.has(sp.sin) and (apres := TR2i(avant)).count(sp.tan) > avant.count(sp.tan):
            return [Passage(self.symbole, apres, "le sinus divisé par le cosinus est la tangente", (), False)]
        return []

    @property
    def passages(self) -> list[Passage] | None:
        return self._branches[min(self.branche, len(self._branches) - 1)] if self._branches else None

    @property
    def explicite(self) -> bool:
        return self.passages is not None

    @cached_property
    def expression(self) -> sp.Expr:
        """Le résultat en lettres ; à défaut, l’équation qui le définit."""
        if self.passages is None:
            return egal(*self.membres)
        return self.passages[-1].droite if self.passages else self.membres[1]

    @property
    def relations(self) -> list[Relation]:
        return [*(maillon.relation for maillon in self.chaine), self.relation]

    @cached_property
    def requis(self) -> frozenset[str]:
        return noms_dans(self.expression) - {self.inconnue}

    def ecart(self, valeurs: Valeurs, x: float) -> float:
        """Écart relatif du membre de gauche à celui de droite quand l’inconnue vaut `x`."""
        return ecart(*self.membres, {**valeurs, self.inconnue: x})

    def solutions(self, valeurs: Valeurs) -> list[float]:
        if self.explicite:
            return [compiler(self.expression)(valeurs)]
        seuil = 0.9 if self.relation.sens else 1e-7  # un arrondi fait sauter une condition
        palier = self.relation.sens * MARGE  # et là où il égalise les deux membres, elle tient
        chercher = partial(racines, lambda x: self.ecart(valeurs, x) or palier, seuil=seuil)
        return chercher(self.maximum) or chercher(-self.maximum)

    def calculer(self, valeurs: Valeurs) -> float:
        """Lève une exception de HORS_DOMAINE, ou rend NaN, s’il n’y a pas de solution."""
        return next(iter(self.solutions(valeurs)[0 if self.explicite else self.branche :]), math.nan)

    def tient(self, valeurs: Valeurs, x: float) -> bool:
        """La condition est-elle remplie quand l’inconnue vaut `x` ?"""
        try:
            return self.ecart(valeurs, x) * self.relation.sens >= 0
        except HORS_DOMAINE:
            return False

    def sens(self, valeurs: Valeurs) -> int:
        """+1 pour un minimum, −1 pour un maximum, 0 pour une égalité : on essaie juste au-dessus de la borne."""
        if not self.relation.sens:
            return 0
        borne = self.calculer(valeurs)
        return 1 if self.tient(valeurs, borne + 1e-6 * (abs(borne) or 1)) else -1

    @cached_property
    def _variantes(self) -> list["Formule"]:
        """Une formule par choix de racine, dans la chaîne comme dans la relation."""
        variantes = []
        for chaine in itertools.islice(itertools.product(*(m._variantes for m in self.chaine)), 8):
            formule = self if chaine == self.chaine else replace(self, chaine=chaine)
            variantes += [formule, *(replace(formule, branche=k) for k in range(1, len(formule._branches)))]
        return variantes

    def racines(self, valeurs: Valeurs) -> list["Racine"]:
        """Les solutions qui vérifient vraiment les relations, les positives d’abord, par taille croissante."""
        trouvees: dict[str, Racine] = {}
        for formule in self._variantes:
            with suppress(*HORS_DOMAINE):
                for rang, x in enumerate(formule.solutions(valeurs)):
                    point = {**valeurs, self.inconnue: x}
                    for maillon in formule.chaine:
                        point[maillon.nom] = maillon.calculer(point)
                    # Élever au carré ajoute des solutions étrangères ; un calcul numérique est déjà vérifié.
                    relations = formule.relations if formule.explicite else formule.relations[:-1]
                    if abs(x) <= (self.maximum if formule.branche else 1e15) and all(
                        abs(r.ecart(point)) < 1e-6 for r in relations
                    ):
                        choisie = replace(formule, branche=rang) if rang else formule
                        negatifs = sum(point[m.nom] < 0 for m in formule.chaine if len(m._branches) > 1)
                        trouvees.setdefault(f"{x:.9g}", Racine(choisie, x + 0.0, point, negatifs))
        moins = min((r.negatifs for r in trouvees.values()), default=0)
        gardees = (r for r in trouvees.values() if r.negatifs == moins)
        return sorted(gardees, key=lambda r: (r.valeur <= 0, abs(r.valeur)))

    def faussee(self, erreur: Erreur) -> "Formule":
        """Ce qu’obtient l’étudiant qui commet cette erreur, et tout le reste juste."""
        relation, chaine = self.relation.faussee(erreur), tuple(m.faussee(erreur) for m in self.chaine)
        if relation is self.relation and chaine == self.chaine:
            return self
        return replace(self, relation=relation, chaine=chaine)

    def nommee(self, nom: str) -> "Formule":
        return replace(self, nom=nom)

    def rappel(self) -> "Formule":
        """Ce résultat, devenu une loi à substituer dans une formule suivante."""
        return Formule.directe(Loi(self.nom, egal(symbole(self.nom), self.expression), "obtenu plus haut"))


class Racine(NamedTuple):
    formule: Formule
    valeur: float
    point: dict[str, float]
    """Les données, l’inconnue et les grandeurs intermédiaires."""
    negatifs: int
    """Combien de grandeurs intermédiaires y prennent leur racine négative."""


def plus_severe(nom: str, bornes: Sequence[str], sens: int) -> Formule:
    """Le plus grand des minimums (`sens` = +1), ou le plus petit des maximums."""
    fonction, garde = (sp.Max, "grand des minimums") if sens > 0 else (sp.Min, "petit des maximums")
    relation = egal(symbole(nom), fonction(*map(symbole, bornes), evaluate=False))
    raison = f"toutes les conditions doivent tenir à la fois : on garde le plus {garde}"
    erreurs = tuple(Erreur(f"mauvaise_condition_{b}", symbole(b), MAUVAISE_CONDITION) for b in bornes)
    return Formule.directe(Loi("condition déterminante", relation, raison, erreurs))
