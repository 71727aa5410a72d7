"""Des grandeurs, leurs lois, leurs conditions et leurs gardes."""

import math
from collections.abc import Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cached_property

from cisaille.calcul.evaluation import HORS_DOMAINE
from cisaille.calcul.grandeur import Grandeur, Valeurs, est_angle, est_mesure
from cisaille.calcul.relation import Condition, Garde, Relation
from cisaille.calcul.resolution.formule import Formule
from cisaille.calcul.resolution.plan import Plan
from cisaille.unites import ErreurSaisie


@dataclass(frozen=True, eq=False)
class Systeme:
    grandeurs: Mapping[str, Grandeur]
    lois: tuple[Relation, ...]
    conditions: tuple[Condition, ...] = ()
    gardes_propres: tuple[Garde, ...] = ()
    fixes: Valeurs = field(default_factory=dict)
    """Les valeurs écrites dans les relations d’un exercice, qui ne sont pas des données."""
    _chaines: dict[frozenset[str], list[Formule]] = field(default_factory=dict, init=False, repr=False)

    @cached_property
    def gardes(self) -> tuple[Garde, ...]:
        return (*self.gardes_propres, *(g for r in (*self.lois, *self.conditions) for g in r.gardes))

    @cached_property
    def _comptes(self) -> dict[str, float]:
        """Lus sur la figure : ni données ni toujours demandés, mais une garde peut en avoir besoin."""
        return {r.sujet: float(r.relation.rhs) for r in self.lois if r.sujet and r.relation.rhs.is_Number}

    def propager(self, connus: Iterable[str]) -> list[Formule]:
        """Tout ce que ces noms déterminent, chaque formule ne dépendant que des précédentes."""
        if (cle := frozenset(connus)) not in self._chaines:
            self._chaines[cle] = Plan(self.lois, cle).determinees()
        return self._chaines[cle]

    def completer(self, valeurs: Valeurs) -> dict[str, float]:
        """Tout ce qui se déduit de ces valeurs, en passant sur ce qui ne se calcule pas."""
        acquises = dict(valeurs)
        for formule in self.propager(valeurs):
            with suppress(ErreurSaisie, KeyError):
                acquises[formule.nom] = self.calculer(formule, acquises)
        return acquises

    def plan(self, connus: Iterable[str], inconnue: str) -> Plan:
        grandeur = self.grandeurs[inconnue]
        angle = math.pi if grandeur.signee else math.pi / 2
        return Plan(self.lois, connus, inconnue, angle if est_angle(grandeur.unite) else Formule.maximum)

    def formules(self, inconnue: str, connus: Iterable[str], relations: Iterable[Relation]) -> list[Formule]:
        """Une formule par relation qui, les grandeurs intermédiaires remplacées, ne contient que l’inconnue."""
        plan = self.plan(connus, inconnue)
        formules = (plan.formule(r) for r in plan.portant_sur_l_inconnue(relations) if plan.suffit(r))
        return [f for f in formules if all(maillon.explicite for maillon in f.chaine)]

    def violees(self, valeurs: Valeurs, bloquantes: bool) -> list[str]:
        """Les messages des gardes que ces valeurs ne respectent pas."""
        valeurs = {**self._comptes, **valeurs}
        gardes = (g for g in self.gardes if g.bloquante == bloquantes and valeurs.keys() >= g.noms)
        return [f"{g.message} ({self.citer(g.noms, valeurs)})." for g in gardes if not g.tient(valeurs)]

    def garder(self, valeurs: Valeurs) -> list[str]:
        """Refuse des valeurs impossibles ; rend les avertissements."""
        if refus := self.violees(valeurs, bloquantes=True):
            raise ErreurSaisie(refus[0])
        return list(dict.fromkeys(self.violees(valeurs, bloquantes=False)))

    def citer(self, noms: Iterable[str], valeurs: Valeurs) -> str:
        cites = {nom for nom in noms if not est_mesure(nom)}
        return " ; ".join(g.egalite(valeurs[nom]) for nom, g in self.grandeurs.items() if nom in cites)

    def calculer(self, formule: Formule, valeurs: Valeurs) -> float:
        """La valeur de la formule, ou un message qui dit pourquoi elle n’en a pas."""
        try:
            valeur = formule.calculer(valeurs)
        except ErreurSaisie:
            raise
        except HORS_DOMAINE:
            valeur = math.nan
        if math.isfinite(valeur) and self.admet(formule.nom, valeur):
            return float(valeur)
        raise self.impossible(formule, valeurs)

    def admet(self, nom: str, valeur: float) -> bool:
        grandeur = self.grandeurs[nom]
        return grandeur.signee or valeur > 0 or (valeur == 0 and grandeur.nulle_admise)

    def impossible(self, formule: Formule, valeurs: Valeurs) -> ErreurSaisie:
        self.garder(valeurs)  # une garde nomme mieux la cause
        return ErreurSaisie(
            f"Aucune valeur de {self.grandeurs[formule.nom].designation} ne satisfait la {formule.relation.designation}."
            + self.a_modifier([formule], valeurs),
            lignes=[formule.relation.ligne],
        )

    def a_modifier(self, formules: Iterable[Formule], valeurs: Valeurs) -> str:
        cites = self.citer((nom for formule in formules for nom in formule.requis), valeurs)
        return cites and f" Modifiez l’une de ces valeurs : {cites}."

    def derouler(self, formules: Iterable[Formule], valeurs: Valeurs) -> dict[str, float]:
        """Les valeurs, complétées par chaque formule tour à tour."""
        acquises = {**self.fixes, **valeurs}
        self.garder(acquises)
        for formule in formules:
            acquises[formule.nom] = self.calculer(formule, acquises)
        self.garder(acquises)
        return acquises
