"""Le résultat du solveur : sa valeur, sa formule, ses étapes."""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Self

import sympy as sp

from cisaille import unites
from cisaille.calcul.affichage.application import Application, accorder
from cisaille.calcul.affichage.blocs import Affichable, Ligne, Prose, Tableau, echapper
from cisaille.calcul.affichage.demonstration import SIGNES, demontrer
from cisaille.calcul.affichage.dialectes import LATEX, TEXTE, Texte
from cisaille.calcul.affichage.impression import regrouper
from cisaille.calcul.evaluation import remplacer
from cisaille.calcul.grandeur import Grandeur, Valeurs, enumerer, exiger_connu, facteur
from cisaille.calcul.lecture.lignes import lire_nom
from cisaille.calcul.resolution.formule import Formule
from cisaille.calcul.resolution.programme import Issue, Resultat, executer, extremes
from cisaille.calcul.resolution.systeme import Systeme
from cisaille.unites import ErreurSaisie, Quantite


@dataclass(frozen=True, repr=False)
class Solution(Affichable, Resultat):
    donnees: Mapping[str, Quantite]
    lectures: Sequence[str] = ()
    """Comment a été lu ce qui pouvait l’être de deux façons."""
    symboles: Mapping[str, sp.Symbol] = field(default_factory=dict)
    """Ceux de l’utilisateur, pour qu’il retrouve les siens dans `expression`."""
    unite: str = ""
    """L’unité demandée, quand le calcul ne peut pas se faire dans celle-ci (une vitesse de rotation)."""

    @property
    def systeme(self) -> Systeme:
        return self.programme.systeme

    @property
    def plafond(self) -> Issue | None:
        return extremes(self.issues)[1]

    @property
    def retenue(self) -> Issue:
        """Le plus grand minimum ; à défaut, le plus petit maximum."""
        return extremes(self.issues)[0] or self.plafond or self.issues[0]

    @property
    def inconnue(self) -> str:
        return self.retenue.formule.nom

    def _quantite(self, valeur: float) -> Quantite:
        quantite = self.systeme.grandeurs[self.inconnue].quantite(valeur)
        return unites.quantite(quantite, self.unite).to(unites.unite(self.unite)) if self.unite else quantite

    @property
    def valeur(self) -> Quantite:
        """Le résultat, jamais arrondi."""
        return self._quantite(self.retenue.valeur)

    @property
    def intervalle(self) -> tuple[Quantite, Quantite] | None:
        """Le minimum et le maximum, quand l’inconnue a les deux."""
        if self.retenue.sens > 0 and self.plafond:
            return self.valeur, self._quantite(self.plafond.valeur)
        return None

    @property
    def determinante(self) -> str | None:
        """Le nom de la condition qui commande ; None quand les données fixent l’inconnue."""
        return self.retenue.formule.relation.nom if self.retenue.sens else None

    @property
    def expression(self) -> sp.Expr:
        """Le résultat en fonction des données ; une équation, si l’inconnue ne s’isole pas."""
        expression = self.retenue.formule.expression
        for etape in reversed(self.etapes):
            expression = remplacer(expression, {etape.nom: etape.expression} if etape.explicite else {})
        return regrouper(remplacer(expression, self.symboles))

    def pour(self, valeurs: Valeurs) -> Self:
        """La même solution, certaines données ayant changé (dans le système de calcul). Rien n’est refait en lettres."""
        calcules = {*self.programme.muets, *(etape.nom for etape in self.etapes)}
        donnees = {nom: x for nom, x in self.valeurs.items() if nom not in calcules} | dict(valeurs)
        quantites = {nom: self.systeme.grandeurs[nom].quantite(x) for nom, x in valeurs.items()}
        return replace(self, **vars(executer(self.programme, donnees)), donnees={**self.donnees, **quantites})

    def fonction(self, donnee: object) -> Callable[[float], float]:
        """Le résultat selon une donnée, chacun dans son unité, pour tracer une courbe ; NaN où rien ne convient."""
        exiger_connu(nom := lire_nom(donnee), self.donnees, "Donnée inconnue")
        k = facteur(self.systeme.grandeurs[nom].unite)

        def calculer(x: float) -> float:
            try:
                return float(self.pour({nom: float(x) * k}).valeur.magnitude)
            except ErreurSaisie:
                return math.nan

        return calculer

    @cached_property
    def formules(self) -> list[Formule]:
        return [*self.etapes, *(issue.formule for issue in self.issues)]

    @cached_property
    def grandeurs(self) -> dict[str, Grandeur]:
        """Celles du système, chacune avec les chiffres qu’il lui faut."""
        return accorder(self.formules, self.systeme.grandeurs, self.valeurs)

    def demontrer(self) -> Tableau:
        """Le raisonnement en lettres."""
        return self.tableau(self.formules)

    def tableau(self, formules: Sequence[Formule]) -> Tableau:
        lignes: dict[str, Ligne] = {}
        for formule in formules:
            for ligne in demontrer(formule, self.grandeurs, self.valeurs):
                lignes.setdefault(ligne.texte, ligne)
        return Tableau(list(lignes.values()), self.expression)

    def applications(self) -> list[Application]:
        return [Application(formule, self.grandeurs, self.valeurs) for formule in self.formules]

    def appliquer(self) -> Prose:
        """Les nombres, puis ce qu’il faut en retenir."""
        blocs, deja = [*map(echapper, self.lectures)], set[str]()
        # Un résultat repris d’un autre calcul s’y lisait avec quatre chiffres.
        arrondies = (n for n in self.donnees if not self.grandeurs[n].tombe_juste(self.valeurs[n]))
        if reprises := [n for n in arrondies if self.grandeurs[n].chiffres > Grandeur.chiffres]:
            valeurs = enumerer(f"${LATEX.egalite(self.grandeurs[n], self.valeurs[n])}$" for n in reprises)
            blocs.append(f"Avec plus de chiffres, pour ne pas cumuler les arrondis : {valeurs}.")
        for application in self.applications():
            relation = application.formule.relation
            if len(self.issues) > 1 and application.formule.nom == self.inconnue:
                blocs.append(f"Pour {echapper(f'« {relation.nom} »')} :")
            blocs.append(application.markdown(deja))
        if len(self.issues) > 1 or self.unite:
            blocs += [echapper(self.commande), f"$${self.ecrire(LATEX)}$$"]
        blocs += [f"> **Attention.** {echapper(remarque)}" for remarque in self.avis]
        return Prose("\n\n".join(filter(None, blocs)))

    @property
    def commande(self) -> str:
        """Quelle condition fixe le résultat, quand il y a le choix."""
        if len({issue.formule.relation for issue in self.issues}) < 2:
            return ""
        plafond = self.plafond.formule.relation.nom if self.intervalle and self.plafond else ""
        suite = plafond and f" le minimum, et « {plafond} » le maximum"
        return f"Toutes les conditions doivent tenir à la fois : « {self.determinante} » commande{suite}."

    def ecrire(self, dialecte: Texte) -> str:
        """« d ≥ 12,93 mm », ou l’intervalle."""
        grandeur, (_, valeur, sens) = self.grandeurs[self.inconnue], self.retenue
        if self.intervalle and self.plafond:
            minimum = dialecte.valeur(grandeur.chiffrer(valeur), grandeur.unite)
            return minimum + dialecte.signe("≤") + dialecte.egalite(grandeur, self.plafond.valeur, "≤")
        texte = dialecte.egalite(grandeur, valeur, SIGNES[sens] if sens else "")
        if self.unite:
            texte += dialecte.signe("≈") + dialecte.valeur(unites.nombre(self.valeur.magnitude), self.unite)
        return texte

    def markdown(self) -> str:
        return f"{self.demontrer().markdown()}\n\n{self.appliquer().markdown()}"

    def __repr__(self) -> str:
        lignes = [repr(self.demontrer()), *self.lectures, *map(repr, self.applications()), self.commande]
        return "\n".join(filter(None, [*lignes, self.ecrire(TEXTE), *(f"Attention. {a}" for a in self.avis)]))
