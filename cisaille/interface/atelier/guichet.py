"""La fin de tout formulaire de l’atelier : vérifier sa réponse, puis voir la solution et ses curseurs."""

from collections.abc import Callable, Iterator, Sequence
from functools import partial

import ipywidgets as w

from cisaille.calcul.affichage.blocs import typographier
from cisaille.calcul.solution import Solution
from cisaille.calcul.verification import Verification
from cisaille.erreurs import Choix, Doute
from cisaille.interface.explorateur.solution import ExplorateurDeSolution
from cisaille.interface.pieces import Boite, Bouton, Champ, Texte, brut, encadre, verdict_en_html
from cisaille.pedagogie.balisage import en_html
from cisaille.pedagogie.correction import autocorrection
from cisaille.unites import ErreurSaisie

Resultat = Solution | Verification
_A_TRANCHER = "Choisissez d’abord une lecture : votre réponse sera corrigée ensuite."


class Guichet(Boite):
    """Une sous-classe donne les cases qui précèdent, et la `solution` qu’elles décrivent."""

    def __init__(self, *cases: w.Widget) -> None:
        self.reponse = Champ("Ma réponse", self.verifier, placeholder="valeur et unité")
        self.doutes = Boite("cs-pile cs-doutes")
        self.sortie = Texte(classes="cs-solution")
        resoudre = Bouton("Voir la solution", self.resoudre, "cs-principal")
        rang = Boite("cs-rang", self.reponse, Bouton("Vérifier ma réponse", self.verifier), resoudre)
        super().__init__(
            "cs-colonne", Boite("cs-formulaire cs-colonne", *cases, rang, self.doutes, self.sortie)
        )

    def solution(self) -> Resultat:
        raise NotImplementedError

    def recopier(self, choix: Choix, ligne: int) -> None:
        """Écrit ce choix dans les cases ; seules des relations tapées en proposent."""
        raise NotImplementedError

    def rediger(self, solution: Resultat) -> str:
        return en_html(solution.redaction())

    def afficher(self, html: str = "", *curseurs: w.Widget) -> None:
        """Sans argument, efface : une solution ne reste pas sous des données qui ne sont plus les siennes."""
        self.sortie.value = html
        self.doutes.garnir()
        self.garnir(self.children[0], *curseurs)  # hors du formulaire, dont le style les déformerait

    def signaler(self, erreur: ErreurSaisie) -> None:
        """Pour montrer les lignes en cause."""

    def tenter(self, montrer: Callable[[Resultat], None]) -> None:
        try:
            solution = self.solution()
            montrer(solution)
            doutes = solution.hesitations
        except ErreurSaisie as erreur:
            doutes = [_sans_les_consignes(erreur)] if erreur.doute and erreur.doute.choix else []
            self.afficher("" if doutes else encadre(brut(str(erreur)), "doute"))
            self.signaler(erreur)
        self.doutes.garnir(*self._demander(doutes, montrer))

    def _demander(self, doutes: Sequence[Doute], montrer: Callable[[Resultat], None]) -> Iterator[w.Widget]:
        def trancher(choix: Choix, ligne: int) -> None:
            self.recopier(choix, ligne)
            self.tenter(montrer)

        for doute in doutes:
            yield Texte(encadre(brut(typographier(doute.constat)), "doute"))
            for choix in doute.choix:
                yield Bouton(choix.libelle, partial(trancher, choix, doute.ligne), "cs-choix")

    def juger(self, corriger: Callable[[Resultat], str]) -> None:
        """Pas de « juste » sur une supposition qu’un clic peut lever."""

        def montrer(solution: Resultat) -> None:
            incertaine = any(doute.choix for doute in solution.hesitations)
            self.afficher(_A_TRANCHER if incertaine else corriger(solution))

        self.tenter(montrer)

    def verifier(self) -> None:
        self.juger(lambda s: verdict_en_html(autocorrection.verifier(s, self.reponse.value)))

    def resoudre(self) -> None:
        def montrer(solution: Resultat) -> None:
            curseurs = [ExplorateurDeSolution(solution)] if isinstance(solution, Solution) else []
            self.afficher(self.rediger(solution), *curseurs)

        self.tenter(montrer)


def _sans_les_consignes(erreur: ErreurSaisie) -> Doute:
    """Les boutons les remplacent."""
    assert erreur.doute
    constat = str(erreur)
    for choix in erreur.doute.choix:
        constat = constat.replace(f" {choix.consigne}", "")
    return erreur.doute._replace(constat=constat)
