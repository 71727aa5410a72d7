"""Ce qu’ont en commun l’explorateur d’un exercice et celui d’une solution : des curseurs, des menus, une vue."""

from collections.abc import Callable, Mapping, Sequence

import ipywidgets as w

from cisaille.calcul.affichage.dialectes import HTML
from cisaille.calcul.grandeur import Grandeur, Valeurs
from cisaille.dessin import Dessin
from cisaille.dessin.courbes import Courbe
from cisaille.interface.explorateur.bilan import message
from cisaille.interface.explorateur.reglage import Reglage
from cisaille.interface.pieces import Boite, Bouton, Panneau, en_silence, nu, option, ressource, suivre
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

    `suivies` donne, pour chaque résultat qu’on peut suivre, sa grandeur et les curseurs dont il dépend.
    Une sous-classe donne `_zones` et `_courbe`.
    """

    def __init__(
        self,
        curseurs: Mapping[str, Curseur],
        suivies: Mapping[str, tuple[Grandeur, Sequence[str]]],
        depart: tuple[str, str],
        classes: str,
    ) -> None:
        self._suivies, self._depart, self._dessin = suivies, depart, ""
        self._inutiles = curseurs.keys() - {nom for _, abscisses in suivies.values() for nom in abscisses}
        self.reglages = {nom: Reglage(c, self._rafraichir) for nom, c in curseurs.items()}
        options = [(option(grandeur), nom) for nom, (grandeur, _) in suivies.items()]
        self.resultat = nu(w.Dropdown, options=options, description="Suivre")
        self.abscisse, self.vue = nu(w.Dropdown, description="en fonction de"), nu(w.HTML, "cs-vue")
        self.bouton = Bouton("Réinitialiser", self._reinitialiser, tooltip="Revenir à l’énoncé")
        choix = Boite("cs-choix", self.resultat, self.abscisse, self.bouton)
        enfants = Boite("cs-reglages", *self.reglages.values()), choix, self.vue
        css, classes = ressource("formules.css", "explorateur/style.css"), f"cs-explorateur {classes}"
        super().__init__("Explorateur", *enfants, classes=classes, css=css, script=_NOMMER)
        self._choisir(*depart)
        suivre(lambda: self._choisir(self.resultat.value, self.abscisse.value), self.resultat, self.abscisse)

    def _zones(self, positions: Valeurs) -> dict[str, str]:
        """Le HTML du dessin, de l’application et du bilan ; ErreurSaisie si rien ne convient."""
        raise NotImplementedError

    def _courbe(self, abscisse: str, course: tuple[float, float]) -> Courbe:
        """Celle du résultat suivi, pour les positions que `_zones` vient de recevoir."""
        raise NotImplementedError

    @en_silence()
    def _choisir(self, resultat: str, abscisse: str | None) -> None:
        self.resultat.value, self._echelle, noms = resultat, (0.0, 0.0), self._suivies[resultat][1]
        with self.abscisse.hold_sync():
            self.abscisse.options = [(option(self.reglages[nom].grandeur), nom) for nom in noms]
            self.abscisse.value = abscisse if abscisse in noms else next(iter(noms), None)
        self._rafraichir()

    def _reinitialiser(self) -> None:
        for reglage in self.reglages.values():
            reglage.poser(reglage.origine.valeur)
        self._choisir(*self._depart)

    def _rafraichir(self, refus: str = "") -> None:
        try:
            zones = self._zones({nom: reglage.valeur for nom, reglage in self.reglages.items()})
            zones |= {"bilan": zones["bilan"] + self._sans_effet(), "courbe": self._tracer()}
        except ErreurSaisie as erreur:
            cause = message(f"Combinaison impossible. {erreur}", "erreur")
            zones = {"dessin cs-perime": self._dessin, "bilan": cause}
        zones["bilan"] = (refus and message(refus, "erreur")) + zones["bilan"]
        self.vue.value = "".join(f'<div class="cs-{nom}">{contenu}</div>' for nom, contenu in zones.items())

    def _sans_effet(self) -> str:
        """Sans ce mot, le curseur d’une donnée inutile paraîtrait en panne."""
        return "".join(
            f"<p>{HTML.symbole(r.grandeur.notation)} = {r.grandeur.texte(r.valeur)}\u00a0: aucun résultat n’en dépend.</p>"
            for nom, r in self.reglages.items()
            if nom in self._inutiles and r.valeur != r.origine.valeur
        )

    def _dessiner(self, dessin: Callable[[], Dessin]) -> str:
        try:
            self._dessin = dessin().svg(f"e{self.model_id[:8]}")
        except Exception as erreur:  # un dessin d’enseignant peut échouer ; les nombres, eux, restent justes
            self._dessin = message(f"Le dessin ne peut pas être tracé avec ces valeurs ({erreur}).", "erreur")
        return self._dessin

    def _tracer(self) -> str:
        if (abscisse := self.abscisse.value) is None:
            return ""
        self.courbe = self._courbe(abscisse, self.reglages[abscisse].bornes)
        self._echelle = (
            self.courbe.extremite(self._echelle[0], +1),
            self.courbe.extremite(self._echelle[1], -1),
        )
        return self.courbe.svg(*self._echelle)
