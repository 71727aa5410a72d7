"""Une séance d’entraînement : ce qui a été réussi, et quel exercice proposer ensuite."""

import random
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass, field

from cisaille.calcul.grandeur import exiger_connu
from cisaille.erreurs import ErreurSaisie
from cisaille.pedagogie.correction.verdict import Verdict
from cisaille.pedagogie.declaration import Declaration
from cisaille.pedagogie.exercice import Exercice
from cisaille.pedagogie.memoire.reprise import Reponses, nom_de_feuille
from cisaille.pedagogie.memoire.travail import Feuille, Travail

MEMOIRE = 8
"""Seules les dernières questions d’un sujet décident de son retour : on peut se rattraper."""
_SANS_SUITE = ("illisible", "unite_absente", "incomplet", "report")
"""Une faute de frappe n’est pas un essai, et une erreur reportée a déjà été comptée."""


@dataclass
class Bilan:
    essais: list[bool] = field(default_factory=list)
    manques: dict[Declaration, None] = field(default_factory=dict)
    erreurs: Counter[str] = field(default_factory=Counter)
    """Les messages des erreurs nommées."""

    @property
    def a_revoir(self) -> bool:
        return not all(self.essais[-MEMOIRE:])

    @property
    def poids(self) -> float:
        """1 pour un sujet maîtrisé, 2 pour un sujet pas encore vu, de 3 à 6 pour un sujet manqué."""
        recents = self.essais[-MEMOIRE:]
        if self.a_revoir:
            return 3 + 3 * recents.count(False) / len(recents)
        return 1 if recents else 2


class Seance:
    def __init__(
        self, declarations: Iterable[Declaration], graine: int | None = None, travail: Travail | None = None
    ) -> None:
        self._hasard, self.travail = random.Random(graine), travail or Travail()
        self._declarations = list(declarations)
        self.reprendre()

    def reprendre(self) -> None:
        """Refait le score à partir de ce qui a été tapé ; le dernier exercice tiré reste en cours."""
        self._tires: list[Exercice] = []
        self.bilans = {d.sujet: Bilan() for d in self._declarations}
        for reponses in self._relire(self._feuilles("tirage")):
            self._commencer(reponses)
            for question, verdict in reponses.essais:
                self.noter(question, verdict)

    @property
    def commencee(self) -> bool:
        return bool(self._tires)

    def effacer(self) -> None:
        self.travail.relire()
        self.travail.effacer(*(feuille.nom for feuille in self._feuilles("tirage")))
        self.reprendre()

    def hors_entrainement(self) -> Iterator[Reponses]:
        """Les exercices travaillés dans les séries, du plus ancien au plus récent."""
        faites = self._feuilles("reponse", "aide", "redaction")
        return self._relire(feuille for feuille in faites if not feuille.gestes("tirage"))

    def _feuilles(self, *champs: str) -> list[Feuille]:
        """Celles où l’un de ces champs est écrit, la plus récente à la fin."""
        feuilles = (Feuille(self.travail, nom) for nom in self.travail.feuilles)
        return sorted((f for f in feuilles if f.gestes(*champs)), key=lambda f: f.gestes(*champs)[-1])

    def _relire(self, feuilles: Iterable[Feuille]) -> Iterator[Reponses]:
        connues = {d.id: d for d in self._declarations}
        for feuille in feuilles:
            identifiant, _, numero = feuille.nom.partition("/")
            if identifiant in connues:
                with suppress(ErreurSaisie):  # des données choisies à la main n’ont pas de numéro
                    yield Reponses(Exercice(connues[identifiant]).variante(numero), feuille)

    def _commencer(self, reponses: Reponses) -> None:
        self.en_cours, self.ex, self._jouees = reponses, reponses.ex, set[str]()
        self._tires.append(self.ex)

    def choisir(self, sujet: str | None = None) -> Declaration:
        """Dans un sujet, tous les exercices passent avant qu’un seul revienne."""
        if sujet is None:
            (sujet,) = self._hasard.choices(list(self.bilans), [b.poids for b in self.bilans.values()])
        exiger_connu(sujet, self.bilans, "Sujet inconnu")
        candidats = [d for d in self._declarations if d.sujet == sujet]
        vus = Counter(ex.declaration for ex in self._tires)
        return min(candidats, key=lambda d: vus[d] + self._hasard.random())

    def tirer(self, sujet: str | None = None) -> Exercice:
        while (numero := self._hasard.randint(1, 99_999)) in (ex.numero for ex in self._tires):
            pass
        ex = Exercice(self.choisir(sujet)).variante(numero)
        feuille = Feuille(self.travail, nom_de_feuille(ex))
        feuille.ecrire("tirage", "")
        self._commencer(Reponses(ex, feuille))
        return ex

    def noter(self, question: str, verdict: Verdict | None) -> None:
        """Seul le premier essai compte ; `verdict` vaut None quand l’étudiant ouvre la solution."""
        if verdict and verdict.cause in _SANS_SUITE:
            return
        d = self.ex.declaration
        bilan = self.bilans[d.sujet]
        if question not in self._jouees:
            bilan.essais.append(verdict is not None and verdict.juste)
            if not bilan.essais[-1]:
                bilan.manques[d] = None
            if verdict and verdict.cause == "dimension":
                bilan.erreurs["L’unité ou la formule n’a pas la dimension de la grandeur demandée."] += 1
            elif verdict and verdict.cause in ("erreur_type", "puissance_de_dix"):
                bilan.erreurs[re.sub(r"^Ligne\s\d+\. ", "", verdict.message)] += 1
        self._jouees.add(question)
        if verdict is None:  # une solution reprend les résultats précédents : les recopier ne prouve rien
            posees = list(d.posees)
            self._jouees.update(posees[: posees.index(question)])
