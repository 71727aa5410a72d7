"""Sans inconnue : les conditions tiennent-elles ?"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NoReturn

from cisaille.calcul.affichage.application import Application, accorder
from cisaille.calcul.affichage.blocs import Affichable, Prose, Tableau, echapper, en_garde
from cisaille.calcul.affichage.controle import Controle, conclure, tiennent
from cisaille.calcul.affichage.demonstration import demontrer_toutes
from cisaille.calcul.grandeur import Grandeur, Valeurs, a_taper
from cisaille.calcul.lecture.probleme import Probleme
from cisaille.calcul.lecture.regles import signes
from cisaille.calcul.resolution.execution import controler
from cisaille.calcul.resolution.formule import Formule
from cisaille.calcul.resolution.plan import Plan
from cisaille.calcul.resolution.programme import chiffrables
from cisaille.calcul.resolution.racines import choisir
from cisaille.calcul.resolution.systeme import Systeme
from cisaille.calcul.solution import Solution
from cisaille.erreurs import Doute
from cisaille.unites import ErreurSaisie

_SANS_INCONNUE = "Il faut pour cela une inconnue : dites ce que vous cherchez."


@dataclass(frozen=True, repr=False)
class Verification(Affichable):
    systeme: Systeme
    valeurs: Valeurs
    etapes: Sequence[Formule]
    lectures: Sequence[str]
    hesitations: Sequence[Doute]
    avis: Sequence[str]
    fiable: bool
    valeur = retenue = intervalle = expression = None

    @property
    def doutes(self) -> list[str]:
        return [doute.phrase for doute in self.hesitations]

    @cached_property
    def grandeurs(self) -> dict[str, Grandeur]:
        return accorder(self.etapes, self.systeme.grandeurs, self.valeurs)

    @cached_property
    def controles(self) -> list[Controle]:
        return [Controle(c, self.grandeurs, self.valeurs, self.fiable) for c in self.systeme.conditions]

    @property
    def tient(self) -> bool | None:
        return tiennent(self.controles)

    @property
    def determinante(self) -> str | None:
        """La condition la plus proche de sa limite, ou la plus dépassée."""
        if self.tient is None:
            return None
        return max(self.controles, key=lambda c: (not c.tient, c.taux or 0)).condition.nom

    def demontrer(self) -> Tableau:
        return Tableau(demontrer_toutes(self.etapes, self.grandeurs, self.valeurs), None)

    def fonction(self, donnee: object) -> NoReturn:
        raise ErreurSaisie(_SANS_INCONNUE)

    def _applications(self) -> list[Application]:
        return [Application(formule, self.grandeurs, self.valeurs) for formule in self.etapes]

    def _nombres(self) -> list[str]:
        deja = set[str]()
        blocs = [
            *map(echapper, self.lectures),
            *(application.markdown(deja) for application in self._applications()),
        ]
        blocs += [*(controle.markdown() for controle in self.controles), f"**{conclure(self.controles)}**"]
        return [*blocs, *en_garde("Attention", self.avis)]

    def appliquer(self) -> Prose:
        return Prose("\n\n".join([*en_garde("Doute", self.doutes), *self._nombres()]))

    def markdown(self) -> str:
        return "\n\n".join([*en_garde("Doute", self.doutes), self.redaction()])

    def redaction(self) -> str:
        tableau = [self.demontrer().markdown()] if self.etapes else []
        return "\n\n".join([*tableau, *self._nombres()])

    def __repr__(self) -> str:
        lignes = [*(f"Doute. {doute}" for doute in self.doutes), *self.lectures]
        lignes += [*map(repr, (*self._applications(), *self.controles)), conclure(self.controles)]
        return "\n".join([*lignes, *(f"Attention. {remarque}" for remarque in self.avis)])


def avec_inconnue(resultat: Solution | Verification) -> Solution:
    if isinstance(resultat, Verification):
        raise ErreurSaisie(_SANS_INCONNUE)
    return resultat


def verifier(probleme: Probleme) -> Verification:
    systeme, valeurs = probleme.systeme, probleme.valeurs
    if not systeme.conditions:
        raise ErreurSaisie(
            "Sans inconnue, on vérifie si des conditions tiennent : écrivez-en une, comme « F/S ≤ Rpg », "
            "ou dites ce que vous cherchez."
        )
    controler(systeme, valeurs, valeurs.keys())
    plan, etapes, avis = Plan(systeme.lois, valeurs), list[Formule](), list[str]()
    cites = {nom for condition in systeme.conditions for nom in condition.noms}
    a_chiffrer = {formule.nom for formule in chiffrables(plan)} | cites
    for maillon in plan.amont(cites):
        if maillon.nom in a_chiffrer and not plan.libres([maillon.nom]):
            racine = choisir(systeme, plan.etape(maillon.nom, valeurs.keys()), valeurs, avis)
            valeurs[maillon.nom] = racine.valeur
            etapes.append(racine.formule)
    absents = sorted(plan.libres(cites))
    if absents:
        avis.append(f"Il manque {', '.join(f'« {a_taper(nom)} »' for nom in absents)}.")
    suspects = signes.douter(systeme, systeme.completer(valeurs))
    doutes = [*probleme.doutes, *suspects]
    return Verification(systeme, valeurs, etapes, probleme.lectures, doutes, avis, fiable=not suspects)
