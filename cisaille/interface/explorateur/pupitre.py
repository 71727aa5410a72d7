"""Ce qu’ont en commun l’explorateur d’un exercice et celui d’une solution : des curseurs, des menus, une vue."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any

import ipywidgets as w

from cisaille.calcul.grandeur import Grandeur, Valeurs
from cisaille.dessin import Dessin
from cisaille.dessin.courbes import Courbe
from cisaille.interface.explorateur import bilan
from cisaille.interface.explorateur.reglage import Reglage
from cisaille.interface.pieces import Panneau, nu, option, ressource
from cisaille.pedagogie.donnees import Curseur
from cisaille.unites import ErreurSaisie

# ipywidgets ne nomme pas la poignée d’un curseur : on lui recopie son infobulle, pour les lecteurs d’écran.
_NOMMER = (
    "const zone = this.closest('.cs-explorateur'), nommer = () => zone.querySelectorAll('.noUi-handle')"
    ".forEach(p => p.setAttribute('aria-label', p.closest('.widget-slider').firstChild.title));"
    "zone.addEventListener('focusin', nommer); nommer()"
)


class Pupitre(Panneau):
    """Tout ce qui bouge tient dans un seul widget, `vue` : un message par mouvement, et jamais d’image mêlée.

    Une sous-classe donne `_abscisses` et `_zones`.
    """

    def __init__(
        self,
        curseurs: Mapping[str, Curseur],
        suivies: Mapping[str, Grandeur],
        depart: tuple[str, str],
        classes: str,
    ) -> None:
        self._depart, self._echelle, self._dessin, self._occupe = depart, (0.0, 0.0), "", False
        self.reglages = {nom: Reglage(c, self._rafraichir) for nom, c in curseurs.items()}
        options = [(option(grandeur), nom) for nom, grandeur in suivies.items()]
        self.resultat = nu(w.Dropdown, options=options, value=depart[0], description="Suivre")
        self.abscisse = nu(w.Dropdown, description="en fonction de")
        self.bouton = nu(w.Button, description="Réinitialiser", tooltip="Revenir à l’énoncé")
        self.vue = nu(w.HTML, "cs-vue")
        self._proposer(depart[1])
        regles = ressource("formules.css") + ressource("explorateur/style.css")
        style = nu(w.HTML, "cs-style", value=f'<style onload="{_NOMMER}">{regles}</style>')
        reglages = nu(w.Box, "cs-reglages", children=list(self.reglages.values()))
        choix = nu(w.Box, "cs-choix", children=[self.resultat, self.abscisse, self.bouton])
        super().__init__("Explorateur", [style, reglages, choix, self.vue])
        self._dom_classes = ["cs-explorateur", *classes.split()]
        self._rafraichir()
        self.resultat.observe(self._choisir, "value")
        self.abscisse.observe(self._choisir, "value")
        self.bouton.on_click(self._reinitialiser)

    def _abscisses(self, resultat: str) -> Sequence[str]:
        """Les curseurs dont dépend ce résultat."""
        raise NotImplementedError

    def _zones(self, positions: Valeurs) -> dict[str, str]:
        """Le HTML du dessin, de l’application, du bilan et de la courbe ; ErreurSaisie si rien ne convient."""
        raise NotImplementedError

    def _proposer(self, preferee: str | None) -> None:
        noms = self._abscisses(self.resultat.value)
        with self.abscisse.hold_sync():
            self.abscisse.options = [(option(self.reglages[nom].grandeur), nom) for nom in noms]
            self.abscisse.value = preferee if preferee in noms else next(iter(noms), None)

    def _choisir(self, _: Any = None, depart: tuple[str, str] | None = None) -> None:
        if self._occupe:
            return
        self._occupe = True
        try:
            self.resultat.value, abscisse = depart or (self.resultat.value, self.abscisse.value)
            self._proposer(abscisse)
        finally:
            self._occupe, self._echelle = False, (0, 0)
        self._rafraichir()

    def _reinitialiser(self, _: w.Button) -> None:
        for reglage in self.reglages.values():
            reglage.reinitialiser()
        self._choisir(depart=self._depart)

    def _rafraichir(self, refus: str = "") -> None:
        try:
            zones = self._zones({nom: reglage.valeur for nom, reglage in self.reglages.items()})
            zones["bilan"] += self._sans_effet()
        except ErreurSaisie as erreur:
            cause = bilan.message(f"Combinaison impossible. {erreur}", "erreur")
            zones = {"dessin cs-perime": self._dessin, "bilan": cause}
        zones["bilan"] = (refus and bilan.message(refus, "erreur")) + zones["bilan"]
        self.vue.value = "".join(f'<div class="cs-{nom}">{contenu}</div>' for nom, contenu in zones.items())

    def _sans_effet(self) -> str:
        """Sans ce mot, le curseur d’une donnée inutile paraîtrait en panne."""
        utiles = {nom for _, resultat in self.resultat.options for nom in self._abscisses(resultat)}
        return "".join(
            bilan.sans_effet(reglage.grandeur, reglage.valeur)
            for nom, reglage in self.reglages.items()
            if nom not in utiles and reglage.valeur != reglage.origine.valeur
        )

    def _dessiner(self, dessin: Callable[[], Dessin]) -> str:
        try:
            self._dessin = dessin().svg(f"e{self.model_id[:8]}")
        except Exception as erreur:  # un dessin d’enseignant peut échouer ; les nombres, eux, restent justes
            cause = f"Le dessin ne peut pas être tracé avec ces valeurs ({erreur})."
            self._dessin = bilan.message(cause, "erreur")
        return self._dessin

    def _tracer(self, courbe: Callable[[str, tuple[float, float]], Courbe]) -> str:
        if (abscisse := self.abscisse.value) is None:
            return ""
        tracee = courbe(abscisse, self.reglages[abscisse].bornes)
        self._echelle = tracee.extremite(self._echelle[0], +1), tracee.extremite(self._echelle[1], -1)
        return tracee.svg(*self._echelle)
