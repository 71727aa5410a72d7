"""La fin de tout formulaire de l’atelier : vérifier sa réponse, puis voir la solution et ses curseurs."""

from collections.abc import Callable

import ipywidgets as w

from cisaille.calcul.solution import Solution
from cisaille.interface.explorateur.solution import ExplorateurDeSolution
from cisaille.interface.pieces import Boite, Bouton, Champ, Texte, brut, encadre, verdict_en_html
from cisaille.pedagogie.balisage import en_html
from cisaille.pedagogie.correction import autocorrection
from cisaille.unites import ErreurSaisie


class Guichet(Boite):
    """Une sous-classe donne les cases qui précèdent, et la `solution` qu’elles décrivent."""

    def __init__(self, *cases: w.Widget) -> None:
        self.reponse = Champ("Ma réponse", self.verifier, placeholder="valeur et unité")
        self.sortie = Texte(classes="cs-solution")
        resoudre = Bouton("Voir la solution", self.resoudre, "cs-principal")
        rang = Boite("cs-rang", self.reponse, Bouton("Vérifier ma réponse", self.verifier), resoudre)
        super().__init__("cs-colonne", Boite("cs-formulaire cs-colonne", *cases, rang, self.sortie))

    def solution(self) -> Solution:
        raise NotImplementedError

    def rediger(self, solution: Solution) -> str:
        return en_html(solution.markdown())

    def afficher(self, html: str = "", *curseurs: w.Widget) -> None:
        """Sans argument, efface : une solution ne reste pas sous des données qui ne sont plus les siennes."""
        self.sortie.value = html
        self.garnir(self.children[0], *curseurs)  # hors du formulaire, dont le style les déformerait

    def refuser(self, erreur: ErreurSaisie) -> None:
        self.afficher(encadre(brut(str(erreur)), "doute"))

    def tenter(self, montrer: Callable[[Solution], None]) -> None:
        try:
            montrer(self.solution())
        except ErreurSaisie as erreur:
            self.refuser(erreur)

    def verifier(self) -> None:
        self.tenter(lambda s: self.afficher(verdict_en_html(autocorrection.verifier(s, self.reponse.value))))

    def resoudre(self) -> None:
        self.tenter(lambda s: self.afficher(self.rediger(s), ExplorateurDeSolution(s)))
