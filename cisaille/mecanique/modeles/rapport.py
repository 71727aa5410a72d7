"""La solution d’un modèle : celle du solveur, avec ses conventions, la taille à choisir et le bilan de la pièce."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property

from cisaille import unites
from cisaille.calcul.affichage.dialectes import LATEX, TEXTE
from cisaille.calcul.grandeur import enumerer
from cisaille.calcul.relation import Loi
from cisaille.calcul.resolution.tailles import Serie, Taille, entiers
from cisaille.calcul.solution import Solution
from cisaille.mecanique import tables
from cisaille.mecanique.modeles.modele import Modele
from cisaille.unites import ErreurSaisie

RESERVE = "Modèle d’enseignement : il ne remplace aucun code de calcul, et ne suffit pas à concevoir une vraie pièce."


@dataclass(frozen=True, repr=False, kw_only=True)
class SolutionDeModele(Solution):
    modele: Modele
    defauts: Mapping[str, str | Loi]

    @cached_property
    def tailles(self) -> dict[str, Taille]:
        """Usage → ce qu’on choisit, du côté sûr de la borne et dans l’intervalle."""
        grandeur, sens = self.grandeurs[self.inconnue], self.issue.sens
        series: Mapping[str, Serie] = {}
        if sens > 0 and self.inconnue in self.modele.tailles:
            series = self.modele.tailles[self.inconnue]
        elif sens and (grandeur.entiere or grandeur.unite == "mm"):
            series = {"": entiers(grandeur)}
        return {usage: taille for usage, serie in series.items() if (taille := self.dans_l_intervalle(serie))}

    @cached_property
    def taille(self) -> Taille | None:
        return next(iter(self.tailles.values()), None)

    @cached_property
    def etat(self) -> dict[str, float]:
        """La pièce telle qu’on la ferait : à la taille choisie, s’il y en a une."""
        return self.deduire({self.inconnue: (self.taille or self.issue).valeur})

    @property
    def taux(self) -> dict[str, float]:
        return {c.nom: c.taux(self.etat) for c in self.systeme.conditions if self.etat.keys() >= c.noms}

    @cached_property
    def _cites(self) -> set[str]:
        return {nom for formule in self.formules for relation in formule.relations for nom in relation.noms}

    def _conventions(self) -> list[str]:
        cites = self._cites & {*self.donnees, self.inconnue}
        return [*self.lectures, *(texte for nom, texte in self.modele.conventions.items() if nom in cites)]

    def conclusion(self) -> Iterator[str]:
        if self.determinante:
            plafond = self.plafond.formule.relation.nom if self.intervalle and self.plafond else ""
            suite = plafond and f" le minimum, et celle de {plafond} le maximum"
            yield f"La condition de {self.determinante} commande{suite}."
        if self.tailles:
            yield f"On choisit {', ou '.join(f'{t.texte} {usage}'.strip() for usage, t in self.tailles.items())}."
        elif self.issue.sens > 0 and self.inconnue in self.modele.tailles:
            yield "Aucune taille de nos tables ne convient."
        if conseil := self.modele.conseil(self.etat):
            yield conseil
        if conseil or (self.tailles and self.inconnue in self.modele.tailles):
            yield tables.SOURCE

    def remarques(self) -> Iterator[str]:
        """Ce qui sort du domaine habituel, ce qui ne tient pas, et les données qui n’ont pas servi."""
        grandeur, x = self.grandeurs[self.inconnue], self.etat[self.inconnue]
        try:
            yield from self.systeme.garder(self.etat)
        except ErreurSaisie as erreur:
            yield f"La résistance ne suffit pas à choisir, il faut s’éloigner de cette borne. {erreur}"
        if grandeur.entiere and abs(x - round(x)) > 0.01 * x:
            yield f"On devrait trouver un nombre entier ({grandeur.libelle}) : vérifiez les données."
        yield from self.avis
        servies = {"trous", *(nom for formule in self.formules for nom in formule.requis)}
        servies.update(nom for c in self.systeme.conditions if c.nom in self.taux for nom in c.noms)
        for maillon in reversed(self.systeme.propager({*self.donnees, self.inconnue})):
            servies |= maillon.relation.noms if maillon.nom in servies - self.valeurs.keys() else set()
        if inutiles := [f"« {nom} »" for nom in self.donnees if nom not in servies]:
            yield f"Superflu pour ce calcul : {enumerer(inutiles)}. Le résultat serait le même sans."

    def _egalite(self, nom: str, valeurs: Mapping[str, float]) -> str:
        return f"${LATEX.egalite(self.grandeurs[nom], valeurs[nom])}$"

    def redaction(self) -> str:
        fixes, deja = self.deduire({}), set[str]()
        donnees = [self._egalite(nom, fixes) for nom in self.donnees]
        donnees += [
            f"{self._egalite(n, fixes)} (par défaut)" for n in self.defauts if n in self._cites & fixes.keys()
        ]
        blocs = [f"**{self.modele.titre}.** {self.modele.hypotheses}", f"Données : {' ; '.join(donnees)}."]
        blocs += [f"> **Convention.** {texte}" for texte in self._conventions()]
        for application in self.applications():
            formule = application.formule
            titre = self.grandeurs[formule.nom].libelle
            if formule.sens(self.valeurs):
                titre = f"condition de {formule.relation.nom}"
            titre = f"**{titre[0].upper()}{titre[1:]}**"
            blocs += [titre, self.tableau([formule]).markdown(), application.markdown(deja)]
        blocs += ["**Conclusion**", f"$${self.ecrire(LATEX)}$$", " ".join(self.conclusion())]
        bilan = [
            f"{c.nom}, {self._egalite(c.sujet, self.etat)}, soit {unites.nombre(100 * taux, 3)} % de la limite"
            for c in self.systeme.conditions
            if (taux := self.taux.get(c.nom)) is not None
        ]
        if bilan:
            blocs.append(f"Avec {self._egalite(self.inconnue, self.etat)} : {' ; '.join(bilan)}.")
        blocs += [f"> **Attention.** {remarque}" for remarque in self.remarques()]
        return "\n\n".join(filter(None, [*blocs, f"*{RESERVE}*"]))

    def __repr__(self) -> str:
        attention = (f"Attention. {remarque}" for remarque in self.remarques())
        return "\n".join([self.ecrire(TEXTE), *self._conventions(), *self.conclusion(), *attention, RESERVE])
