"""Une condition mise en chiffres : ses deux membres, son taux, et si elle tient."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace

import sympy as sp

from cisaille import unites
from cisaille.calcul.affichage.application import Application
from cisaille.calcul.affichage.blocs import Affichable, echapper
from cisaille.calcul.affichage.demonstration import SIGNES
from cisaille.calcul.affichage.dialectes import LATEX, TEXTE, Texte
from cisaille.calcul.affichage.impression import Plume
from cisaille.calcul.dimensions import dimension_de, unite_d_ingenieur
from cisaille.calcul.evaluation import compiler
from cisaille.calcul.grandeur import Grandeur, Valeurs, est_mesure, signe
from cisaille.calcul.relation import Condition, Relation, egal
from cisaille.calcul.resolution.formule import Formule

_MEMBRE = "membre de la condition"


@dataclass(frozen=True, repr=False)
class Controle(Affichable):
    condition: Condition
    grandeurs: Mapping[str, Grandeur]
    valeurs: Valeurs
    fiable: bool = True
    """Faux quand un signe la ferait tenir à tort."""

    @property
    def tient(self) -> bool | None:
        """None quand on ne peut pas le dire."""
        if not self.condition.noms <= self.valeurs.keys() or math.isnan(self.condition.marge(self.valeurs)):
            return None
        return self.condition.tient(self.valeurs) and (self.fiable or None)

    @property
    def taux(self) -> float | None:
        """Le membre qui doit être le plus petit, divisé par l’autre : la condition tient jusqu’à 1."""
        if self.tient is None:
            return None
        petit, grand = (
            compiler(m)(self.valeurs) for m in (self.condition.relation.lts, self.condition.relation.gts)
        )
        return petit / grand if grand > 0 and petit >= 0 else None

    @property
    def conclusion(self) -> str:
        if self.tient is None:
            absents = sorted(
                self.grandeurs[nom].notation for nom in self.condition.noms - self.valeurs.keys()
            )
            return f"non vérifiée, faute de connaître {', '.join(absents)}" if absents else "non vérifiée"
        verdict = "elle tient" if self.tient else "elle ne tient pas"
        if (taux := self.taux) is None:
            return verdict
        # 100,02 % ne doit pas se lire 100 %.
        chiffres = next((n for n in range(3, 10) if self.tient or float(f"{taux:.{n}g}") > 1), 10)
        return f"taux de {unites.nombre(100 * taux, chiffres, zeros=False)} %, {verdict}"

    def _grandeur_commune(self) -> Grandeur:
        """Les deux membres se comparent dans la même unité : celle de la limite, si elle a un nom."""
        membres = self.condition.relation.args
        if nommes := [self.grandeurs[m.name] for m in reversed(membres) if m.is_Symbol]:
            return replace(nommes[0], exacte=False)
        return Grandeur(
            "", unite_d_ingenieur(dimension_de(membres[0] or membres[1], self.grandeurs)), signee=True
        )

    def _membre(self, membre: sp.Expr, dialecte: Texte) -> str:
        commune = self._grandeur_commune()
        if membre.is_Symbol:
            return dialecte.egalite(self.grandeurs[membre.name].en(commune.unite), self.valeurs[membre.name])
        formule = Formule(_MEMBRE, _MEMBRE, Relation("", egal(signe(_MEMBRE), membre), ""))
        _, *suite = Application(formule, {**self.grandeurs, _MEMBRE: commune}, self.valeurs).membres(dialecte)
        return "".join(suite).removeprefix(dialecte.signe("="))

    def _chiffres(self, dialecte: Texte) -> list[str]:
        """Les membres qui ne sont pas déjà des valeurs."""
        membres = self.condition.relation.args if self.tient is not None else ()
        a_chiffrer = (m for m in membres if not (m.is_Number or (m.is_Symbol and est_mesure(m.name))))
        return [self._membre(membre, dialecte) for membre in a_chiffrer]

    def _enonce(self, dialecte: Texte) -> str:
        plume = Plume(dialecte, self.grandeurs, telle_quelle=bool(self.condition.ecrite))
        return dialecte.signe(SIGNES[self.condition.sens]).join(map(plume, self.condition.membres))

    @property
    def _titre(self) -> str:
        return f"{self.condition.nom} : " if self.condition.a_un_titre else ""

    @property
    def marque(self) -> str:
        return {True: "✓", False: "✗", None: "?"}[self.tient]

    def markdown(self) -> str:
        verdict = f"**{self.marque}** {echapper(self._titre)}${self._enonce(LATEX)}$ : {self.conclusion}."
        return "\n\n".join([verdict, *(f"$${membre}$$" for membre in self._chiffres(LATEX))])

    def __repr__(self) -> str:
        chiffres = " ; ".join(self._chiffres(TEXTE))
        return f"{self.marque} {self._titre}{self._enonce(TEXTE)}{chiffres and f' ({chiffres})'} : {self.conclusion}."


def tiennent(controles: list[Controle]) -> bool | None:
    """None s’il n’y a pas de condition, ou si l’une d’elles n’a pas pu être vérifiée."""
    verdicts = [controle.tient for controle in controles]
    return all(verdicts) if verdicts and None not in verdicts else None


def conclure(controles: list[Controle]) -> str:
    verdicts = [controle.tient for controle in controles]
    if False in verdicts:
        return "Cela ne tient pas."
    return "On ne peut pas dire si cela tient." if None in verdicts else "Cela tient."
