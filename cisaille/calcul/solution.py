"""Le résultat du solveur : sa valeur, sa formule, ses étapes."""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Self

import sympy as sp

from cisaille import unites
from cisaille.calcul.affichage.application import Application, accorder
from cisaille.calcul.affichage.blocs import Affichable, Prose, Tableau, echapper, en_garde
from cisaille.calcul.affichage.controle import Controle, conclure, tiennent
from cisaille.calcul.affichage.demonstration import SIGNES, demontrer_toutes
from cisaille.calcul.affichage.dialectes import LATEX, TEXTE, Texte
from cisaille.calcul.affichage.impression import regrouper
from cisaille.calcul.evaluation import remplacer
from cisaille.calcul.grandeur import Grandeur, Valeurs, enumerer, exiger_connu, facteur
from cisaille.calcul.lecture.regles import signes
from cisaille.calcul.relation import MARGE
from cisaille.calcul.resolution.bornes import Issue, determinante, extremes
from cisaille.calcul.resolution.execution import Resultat, executer
from cisaille.calcul.resolution.formule import Formule
from cisaille.calcul.resolution.systeme import Systeme
from cisaille.calcul.resolution.tailles import Serie, Taille, du_cote_sur
from cisaille.erreurs import Doute
from cisaille.unites import ErreurSaisie, Quantite
from cisaille.unites.lecteur import lire_nom


@dataclass(frozen=True, repr=False)
class Solution(Affichable, Resultat):
    donnees: Mapping[str, Quantite]
    lectures: Sequence[str] = ()
    """Comment a été lu ce qui ne va pas sans dire."""
    symboles: Mapping[str, sp.Symbol] = field(default_factory=dict)
    """Ceux de l’utilisateur, pour qu’il retrouve les siens dans `expression`."""
    unite: str = ""
    """L’unité demandée, quand le calcul ne peut pas se faire dans celle-ci (une vitesse de rotation)."""
    doutes_de_lecture: Sequence[Doute] = ()
    serie: Serie | None = None
    """Où choisir une taille, si on en demande une."""

    @property
    def systeme(self) -> Systeme:
        return self.programme.systeme

    @property
    def plafond(self) -> Issue | None:
        return extremes(self.issues)[1]

    @property
    def issue(self) -> Issue:
        return determinante(self.issues)

    @property
    def inconnue(self) -> str:
        return self.issue.formule.nom

    def _quantite(self, valeur: float) -> Quantite:
        quantite = self.systeme.grandeurs[self.inconnue].quantite(valeur)
        return unites.quantite(quantite, self.unite).to(unites.unite(self.unite)) if self.unite else quantite

    @property
    def valeur(self) -> Quantite:
        """Le résultat, jamais arrondi."""
        return self._quantite(self.issue.valeur)

    @property
    def intervalle(self) -> tuple[Quantite, Quantite] | None:
        """Le minimum et le maximum, quand l’inconnue a les deux."""
        if self.issue.sens > 0 and self.plafond:
            return self.valeur, self._quantite(self.plafond.valeur)
        return None

    @property
    def determinante(self) -> str | None:
        """Le nom de la condition qui commande ; None quand les données fixent l’inconnue."""
        return self.issue.formule.relation.nom if self.issue.sens else None

    @property
    def expression(self) -> sp.Expr:
        """Le résultat en fonction des données ; une équation, si l’inconnue ne s’isole pas."""
        expression = self.issue.formule.expression
        for etape in reversed(self.etapes):
            expression = remplacer(expression, {etape.nom: etape.expression} if etape.explicite else {})
        return regrouper(remplacer(expression, self.symboles))

    def deduire(self, valeurs: Valeurs) -> dict[str, float]:
        """Ce qui suit des données et de ces valeurs ; un nom qui se simplifie n’en avait qu’une factice."""
        sures = {nom: x for nom, x in self.valeurs.items() if nom not in self.programme.muets}
        return self.systeme.completer({**sures, **valeurs})

    def dans_l_intervalle(self, serie: Serie) -> Taille | None:
        """La taille de cette série qui est du côté sûr de la borne, sans dépasser l’autre."""
        taille = du_cote_sur(serie, self.issue.valeur, self.issue.sens)
        trop_grande = taille and self.plafond and taille.valeur > self.plafond.valeur * (1 + MARGE)
        return None if trop_grande else taille

    @cached_property
    def taille(self) -> Taille | None:
        return self.dans_l_intervalle(self.serie) if self.serie else None

    @property
    def retenue(self) -> "Quantite | None":
        """La taille choisie ; None si on n’en demande pas, ou si aucune ne convient."""
        return self._quantite(self.taille.valeur) if self.taille else None

    @cached_property
    def _point(self) -> dict[str, float]:
        """Toutes les grandeurs, l’inconnue étant à sa valeur ou à sa borne, avec les racines déjà choisies."""
        point = {**self.valeurs, self.inconnue: self.issue.valeur}
        for maillon in self.issue.formule.chaine if not self.programme.muets else ():
            point[maillon.nom] = maillon.calculer(point)
        return self.deduire({nom: x for nom, x in point.items() if nom not in self.programme.muets})

    @cached_property
    def signes_suspects(self) -> list[Doute]:
        return signes.douter(self.systeme, self._point)

    @cached_property
    def controles(self) -> list[Controle]:
        """Les conditions mises en chiffres : quand les données fixent l’inconnue, ou à la taille choisie."""
        if self.issue.sens and not self.taille:
            return []
        etat = (
            self.deduire({self.inconnue: self.taille.valeur})
            if self.taille and self.issue.sens
            else self._point
        )
        return [Controle(c, self.grandeurs, etat, not self.signes_suspects) for c in self.systeme.conditions]

    @property
    def tient(self) -> bool | None:
        """Vrai ou faux quand les données fixent toutes les conditions ; sinon, None."""
        return None if self.issue.sens else tiennent(self.controles)

    @property
    def hesitations(self) -> list[Doute]:
        doutes = [*self.doutes_de_lecture, *self.signes_suspects]
        if (
            self.serie
            and not self.issue.sens
            and not (self.taille and math.isclose(self.taille.valeur, self.issue.valeur))
        ):
            nom = self.grandeurs[self.inconnue].notation
            conseil = "Écrivez la condition avec ≤ ou ≥ pour le confirmer, ou pour en faire un maximum."
            doutes.append(
                Doute(
                    f"Une égalité ne dit pas de quel côté choisir : {nom} est pris pour un minimum. {conseil}"
                )
            )
        return doutes

    @property
    def doutes(self) -> list[str]:
        """Ce qu’il a fallu supposer, et quoi taper pour ne plus avoir à le faire."""
        return [doute.phrase for doute in self.hesitations]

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
        return Tableau(demontrer_toutes(formules, self.grandeurs, self.valeurs), self.expression)

    def applications(self) -> list[Application]:
        return [Application(formule, self.grandeurs, self.valeurs) for formule in self.formules]

    def appliquer(self) -> Prose:
        """Les nombres, puis ce qu’il faut en retenir."""
        return Prose("\n\n".join([*en_garde("Doute", self.doutes), *self._nombres()]))

    def _nombres(self) -> list[str]:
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
        blocs += [self.choix and f"**{self.choix}**", *(controle.markdown() for controle in self.controles)]
        blocs += [self.verdict and f"**{self.verdict}**", *en_garde("Attention", self.avis)]
        return list(filter(None, blocs))

    @property
    def choix(self) -> str:
        """La taille à retenir, si on en demande une."""
        if self.serie is None:
            return ""
        if self.taille:
            return f"On retient {self.taille.texte}."
        return "Aucune taille de la série ne convient."

    @property
    def verdict(self) -> str:
        return conclure(self.controles) if self.controles and not self.issue.sens else ""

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
        grandeur, (_, valeur, sens) = self.grandeurs[self.inconnue], self.issue
        if self.intervalle and self.plafond:
            minimum = dialecte.valeur(grandeur.chiffrer(valeur), grandeur.unite)
            return minimum + dialecte.signe("≤") + dialecte.egalite(grandeur, self.plafond.valeur, "≤")
        texte = dialecte.egalite(grandeur, valeur, SIGNES[sens] if sens else "")
        if self.unite:
            texte += dialecte.signe("≈") + dialecte.valeur(unites.nombre(self.valeur.magnitude), self.unite)
        return texte

    def markdown(self) -> str:
        return "\n\n".join([*en_garde("Doute", self.doutes), self.redaction()])

    def redaction(self) -> str:
        """Tout, sauf les doutes."""
        return "\n\n".join([self.demontrer().markdown(), *self._nombres()])

    def __repr__(self) -> str:
        lignes = [*(f"Doute. {doute}" for doute in self.doutes), repr(self.demontrer()), *self.lectures]
        lignes += [*map(repr, self.applications()), self.commande, self.ecrire(TEXTE), self.choix]
        lignes += [
            *map(repr, self.controles),
            self.verdict,
            *(f"Attention. {remarque}" for remarque in self.avis),
        ]
        return "\n".join(filter(None, lignes))
