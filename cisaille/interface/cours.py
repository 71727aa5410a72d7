"""`cs.cours` : les figures du cours, leurs curseurs, le formulaire et les notations."""

from collections.abc import Callable, Mapping
from inspect import signature
from uuid import uuid4

import ipywidgets as w

from cisaille.calcul.affichage import Prose
from cisaille.calcul.grandeur import exiger_connu
from cisaille.dessin import Dessin
from cisaille.figures.cours import FIGURES
from cisaille.figures.cours.coupure import PORTEE
from cisaille.interface.pieces import Panneau, nu
from cisaille.pedagogie import formulaire
from cisaille.unites import avec_unite, nombre

Reglage = tuple[str, str, tuple[float, float, float]]
"""Le libellé d’un curseur, son unité, puis ses bornes et son pas. Il part de la valeur par défaut de la figure."""

REGLAGES: dict[str, dict[str, Reglage]] = {
    "moment": {"ecart": ("Distance Δx", "mm", (0, PORTEE, 0.5))},
    "essai": {
        "course": ("Avancer vers la rupture", "%", (0, 100, 1)),
        "decharge": ("Retirer la charge", "%", (0, 100, 5)),
    },
    "materiaux": {"tau": ("Contrainte τ", "MPa", (0, 25, 0.5))},
    "securite": {
        "tau": ("Contrainte τ", "MPa", (0, 250, 5)),
        "s": ("Coefficient de sécurité s", "", (1, 5, 0.25)),
    },
}


class Animation(Panneau):
    """Des curseurs, et la figure qui les suit. Sans noyau, il reste la figure."""

    def __init__(self, dessiner: Callable[..., Dessin], reglages: Mapping[str, Reglage]) -> None:
        self._dessiner, self._reglages, self._prefixe = dessiner, reglages, f"c{uuid4().hex[:8]}"
        departs = signature(dessiner).parameters
        self._curseurs = {nom: _curseur(r, departs[nom].default) for nom, r in reglages.items()}
        self._lectures = {nom: w.Label(layout={"flex": "0 0 5.5em"}) for nom in reglages}
        self._image = nu(w.HTML)
        rangees = [w.HBox([self._curseurs[nom], self._lectures[nom]]) for nom in reglages]
        super().__init__("Curseurs de cette figure", [*rangees, self._image])
        self.layout.max_width = "650px"
        for curseur in self._curseurs.values():
            curseur.observe(lambda _: self._suivre(), "value")
        self.au_repos(self._suivre().markdown())

    def _suivre(self) -> Dessin:
        valeurs = {nom: curseur.value for nom, curseur in self._curseurs.items()}
        for nom, (_, unite, _) in self._reglages.items():
            self._lectures[nom].value = avec_unite(nombre(valeurs[nom], zeros=False), unite)
        dessin = self._dessiner(**valeurs)
        svg = dessin.svg(self._prefixe)
        self._image.value = svg.replace("<svg ", '<svg style="max-width:100%;height:auto" ', 1)
        return dessin


def _curseur(reglage: Reglage, depart: float) -> w.FloatSlider:
    libelle, _, (bas, haut, pas) = reglage
    aspect = {"style": {"description_width": "14em"}, "layout": {"flex": "1 1 auto"}}
    return w.FloatSlider(depart, min=bas, max=haut, step=pas, description=libelle, readout=False, **aspect)


class Cours:
    """Ce que montre le cours : `figure(nom)`, `animer(nom)`, `formulaire()` et `notations()`."""

    def figure(self, nom: str) -> Prose:
        """Une figure du cours : `cs.cours.figure("essai")`."""
        exiger_connu(nom, FIGURES, "Figure inconnue")
        return Prose(FIGURES[nom]().markdown())

    def animer(self, nom: str) -> w.Widget:
        """La même figure, avec des curseurs."""
        exiger_connu(nom, REGLAGES, "Figure à curseurs inconnue")
        return Animation(FIGURES[nom], REGLAGES[nom])

    def formulaire(self, rubrique: str | None = None) -> Prose:
        """Les formules de toutes les séries, ou celles d’une rubrique : `cs.cours.formulaire("hooke")`."""
        return Prose(formulaire.formules(rubrique))

    def notations(self) -> Prose:
        """Nos symboles, et leurs équivalents dans les feuilles de TD."""
        return Prose(formulaire.notations())

    def __repr__(self) -> str:
        return f"Le cours. Figures : {', '.join(FIGURES)}. Avec curseurs : {', '.join(REGLAGES)}."


cours = Cours()
