"""La fin de tout formulaire de l’atelier : vérifier sa réponse, puis voir la solution et ses curseurs."""

from collections.abc import Iterator
from contextlib import contextmanager

import ipywidgets as w

from cisaille.calcul.solution import Solution
from cisaille.interface.explorateur.solution import ExplorateurDeSolution
from cisaille.interface.pieces import Fabrique, brut, encadre, verdict_en_html
from cisaille.pedagogie.balisage import en_html
from cisaille.pedagogie.correction import autocorrection
from cisaille.unites import ErreurSaisie


def _fermer(widget: w.Widget) -> None:
    for enfant in getattr(widget, "children", ()):
        _fermer(enfant)
    widget.close()


class Guichet:
    """Une sous-classe donne `solution`, et met ses cases en tête de `formulaire`."""

    def __init__(self, fabrique: Fabrique) -> None:
        self.reponse = fabrique.champ("Ma réponse", self.verifier, placeholder="valeur et unité")
        self.sortie = fabrique.texte(classes="cs-solution")
        verifier = fabrique.bouton("Vérifier ma réponse", self.verifier)
        resoudre = fabrique.bouton("Voir la solution", self.resoudre, "cs-principal")
        rang = fabrique.boite("cs-rang", self.reponse, verifier, resoudre)
        self.formulaire = fabrique.boite("cs-formulaire cs-colonne", rang, self.sortie)
        # Les curseurs se placent hors du formulaire, dont le style les déformerait.
        self.widget = fabrique.boite("cs-colonne", self.formulaire)

    def solution(self) -> Solution:
        raise NotImplementedError

    def en_python(self) -> str:
        return ""

    def afficher(self, html: str = "", *curseurs: w.Widget) -> None:
        """Sans argument, efface : une solution ne reste pas sous des données qui ne sont plus les siennes."""
        anciens = self.widget.children[1:]
        self.sortie.value, self.widget.children = html, (self.formulaire, *curseurs)
        for ancien in anciens:
            _fermer(ancien)

    def refuser(self, erreur: ErreurSaisie) -> None:
        self.afficher(encadre(brut(str(erreur)), "doute"))

    @contextmanager
    def ou_refuser(self) -> Iterator[None]:
        try:
            yield
        except ErreurSaisie as erreur:
            self.refuser(erreur)

    def verifier(self) -> None:
        with self.ou_refuser():
            self.afficher(verdict_en_html(autocorrection.verifier(self.solution(), self.reponse.value)))

    def resoudre(self) -> None:
        with self.ou_refuser():
            solution = self.solution()
            self.afficher(en_html(solution.markdown()) + self.en_python(), ExplorateurDeSolution(solution))
