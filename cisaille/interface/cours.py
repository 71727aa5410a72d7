"""`cs.cours` : les figures du cours, leurs curseurs, le formulaire et les notations."""

from collections.abc import Callable, Mapping
from typing import NamedTuple
from uuid import uuid4

import ipywidgets as w

from cisaille.calcul.affichage import Prose
from cisaille.calcul.grandeur import exiger_connu
from cisaille.dessin import Dessin
from cisaille.figures.cours import FIGURES
from cisaille.figures.cours.coupure import PORTEE
from cisaille.interface.panneau import Panneau
from cisaille.pedagogie import formulaire
from cisaille.unites import nombre


class Reglage(NamedTuple):
    libelle: str
    unite: str
    depart: float
    course: tuple[float, float, float]


REGLAGES = {
    "moment": {"ecart": Reglage("Distance Δx", "mm", PORTEE, (0, PORTEE, 0.5))},
    "essai": {
        "course": Reglage("Avancer vers la rupture", "%", 10, (0, 100, 1)),
        "decharge": Reglage("Retirer la charge", "%", 0, (0, 100, 5)),
    },
    "materiaux": {"tau": Reglage("Contrainte τ", "MPa", 10, (0, 25, 0.5))},
    "securite": {
        "tau": Reglage("Contrainte τ", "MPa", 40, (0, 250, 5)),
        "s": Reglage("Coefficient de sécurité s", "", 2, (1, 5, 0.25)),
    },
}


class Animation(Panneau):
    """Des curseurs, et la figure qui les suit."""

    def __init__(self, dessiner: Callable[..., Dessin], reglages: Mapping[str, Reglage]) -> None:
        self._dessiner, self._reglages, self._prefixe = dessiner, reglages, f"c{uuid4().hex[:8]}"
        self._curseurs = {nom: _curseur(reglage) for nom, reglage in reglages.items()}
        self._lectures = {nom: w.Label(layout={"flex": "0 0 5.5em"}) for nom in reglages}
        self._image = w.HTML()
        rangees = [w.HBox([self._curseurs[nom], self._lectures[nom]]) for nom in reglages]
        super().__init__("Figure à curseurs", [*rangees, self._image])
        self.layout.max_width = "650px"
        for curseur in self._curseurs.values():
            curseur.observe(self._suivre, "value")
        self._suivre()

    def _suivre(self, _changement: object = None) -> None:
        valeurs = {nom: curseur.value for nom, curseur in self._curseurs.items()}
        for nom, valeur in valeurs.items():
            texte, unite = nombre(valeur, zeros=False), self._reglages[nom].unite
            self._lectures[nom].value = f"{texte}\u202f{unite}".strip()
        svg = self._dessiner(**valeurs).svg(self._prefixe)
        self._image.value = svg.replace("<svg ", '<svg style="max-width:100%;height:auto" ', 1)


def _curseur(reglage: Reglage) -> w.FloatSlider:
    bas, haut, pas = reglage.course
    return w.FloatSlider(
        reglage.depart,
        min=bas,
        max=haut,
        step=pas,
        description=reglage.libelle,
        readout=False,
        style={"description_width": "14em"},
        layout={"flex": "1 1 auto"},
    )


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
