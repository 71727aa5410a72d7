"""`cs.cours` : les figures du cours, leurs curseurs, le formulaire et les notations."""

from collections.abc import Callable, Mapping
from inspect import signature

import ipywidgets as w

from cisaille.calcul.affichage.blocs import Prose
from cisaille.calcul.grandeur import exiger_connu
from cisaille.dessin import Dessin
from cisaille.figures.cours import FIGURES
from cisaille.figures.cours.coupure import PORTEE
from cisaille.interface.pieces import Panneau, nu, suivre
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


def _animer(dessiner: Callable[..., Dessin], reglages: Mapping[str, Reglage]) -> Panneau:
    """Des curseurs, et la figure qui les suit. Sans noyau, il reste la figure."""
    rangees = {nom: _rangee(r, signature(dessiner).parameters[nom].default) for nom, r in reglages.items()}
    curseurs, image = {nom: rangee.children[0] for nom, rangee in rangees.items()}, nu(w.HTML)

    def tracer() -> Dessin:
        dessin = dessiner(**{nom: curseur.value for nom, curseur in curseurs.items()})
        svg = dessin.svg(f"c{image.model_id[:8]}")
        image.value = svg.replace("<svg ", '<svg style="max-width:100%;height:auto" ', 1)
        return dessin

    suivre(tracer, *curseurs.values())
    panneau = Panneau("Curseurs de cette figure", *rangees.values(), image, classes="", css="")
    panneau.layout.max_width, panneau.au_repos = "650px", tracer().markdown()
    return panneau


def _rangee(reglage: Reglage, depart: float) -> w.HBox:
    libelle, unite, (bas, haut, pas) = reglage
    aspect = {"style": {"description_width": "14em"}, "layout": {"flex": "1 1 auto"}}
    curseur = w.FloatSlider(depart, min=bas, max=haut, step=pas, description=libelle, readout=False, **aspect)
    lecture = w.Label(layout={"flex": "0 0 5.5em"})
    w.dlink((curseur, "value"), (lecture, "value"), lambda x: avec_unite(nombre(x, zeros=False), unite))
    return w.HBox([curseur, lecture])


class Cours:
    """Ce que montre le cours : `figure(nom)`, `animer(nom)`, `formulaire()` et `notations()`.

    >>> cs.cours.animer("essai")
    ▶ Curseurs de cette figure : cliquez sur « Démarrer »...
    """

    def figure(self, nom: str) -> Prose:
        """Une figure du cours : `cs.cours.figure("essai")`."""
        exiger_connu(nom, FIGURES, "Figure inconnue")
        return Prose(FIGURES[nom]().markdown())

    def animer(self, nom: str) -> w.Widget:
        """La même figure, avec des curseurs."""
        exiger_connu(nom, REGLAGES, "Figure à curseurs inconnue")
        return _animer(FIGURES[nom], REGLAGES[nom])

    def formulaire(self, rubrique: str | None = None) -> Prose:
        """Les formules de toutes les séries, ou celles d’une rubrique : `cs.cours.formulaire("hooke")`."""
        return Prose(formulaire.formules(rubrique))

    def notations(self) -> Prose:
        """Nos symboles, et leurs équivalents dans les feuilles de TD."""
        return Prose(formulaire.notations())

    def __repr__(self) -> str:
        return f"Le cours. Figures : {', '.join(FIGURES)}. Avec curseurs : {', '.join(REGLAGES)}."


cours = Cours()
