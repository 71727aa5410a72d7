"""Au tableau : l’énoncé en grand, puis le corrigé pas à pas, avec les données qu’on voudra."""

from base64 import b64encode
from collections.abc import Callable
from html import escape
from mimetypes import types_map
from pathlib import Path

import ipywidgets as w

from cisaille.interface import lecons
from cisaille.interface.diapositives import diapositives
from cisaille.interface.pieces import Boite, Bouton, Champ, Panneau, Texte, brut, encadre, nu, ressource
from cisaille.pedagogie.exercice import Exercice
from cisaille.pedagogie.lecon import Figure
from cisaille.unites import ErreurSaisie


class Projection(Panneau):
    def __init__(self, ex: Exercice) -> None:
        self.titre, self.figure = Texte(classes="cs-titre"), Texte(classes="cs-dessin")
        self.corps, self.alerte = Texte(classes="cs-corps"), Texte(classes="cs-alerte")
        self.position = Texte(classes="cs-position")
        self.numero = Champ("Variante", self.varier, placeholder="n°")
        self.cases: dict[str, Champ] = {}
        for nom in ex.declaration.donnees:
            symbole = ex.rediger(f"{{{nom}:symbole}}")[1:-1]
            self.cases[nom] = Champ(rf"\({symbole}\)", self.appliquer, tooltip=ex.grandeurs[nom].libelle)
        self._charger(ex, (0, 0))
        donnees = Boite("cs-donnees", Texte("<b>Et si… ?</b>"), *self.cases.values())
        precedent = Bouton("← Précédent", lambda: self.aller(self.rang - 1), "cs-precedent")
        suivant = Bouton("Suivant →", lambda: self.aller(self.rang + 1), "cs-suivant cs-principal")
        plein_ecran = nu(w.Button, "cs-plein-ecran", description="Plein écran")
        barre = Boite("cs-barre", precedent, suivant, self.position, self.numero, plein_ecran)
        classes = "cs-ecran" if any(d.figure for d in self.suite) else "cs-ecran cs-sans-dessin"
        ecran = Boite(classes, self.titre, self.figure, donnees, self.corps, self.alerte, barre)
        # ipywidgets ne transmet ni les touches ni le plein écran : quelques lignes de JavaScript s’en chargent.
        css, script = ressource("formulaire.css", "projection.css"), ressource("projection.js")
        super().__init__("Projection", ecran, classes="cs-formulaire cs-tableau", css=css, script=script)

    def _charger(self, ex: Exercice, repere: tuple[int, int]) -> None:
        self.ex, self.suite = ex, diapositives(ex)
        self.affichees = {nom: ex.grandeurs[nom].texte(ex.valeurs[nom]) for nom in self.cases}
        for nom, case in self.cases.items():
            case.value = self.affichees[nom]
        self.numero.value = "" if ex.numero is None else str(ex.numero)
        self.aller(max(i for i, d in enumerate(self.suite) if d.repere <= repere))

    def aller(self, rang: int) -> None:
        self.rang = min(max(rang, 0), len(self.suite) - 1)
        diapositive = self.suite[self.rang]
        self.titre.value, self.corps.value = diapositive.titre, f'<div role="alert">{diapositive.html}</div>'
        self.figure.value = _image(diapositive.figure) if diapositive.figure else ""
        self.position.value, self.alerte.value = f"{self.rang + 1} / {len(self.suite)}", ""

    def appliquer(self) -> None:
        """Toutes les cases à la fois : deux données peuvent n’être possibles qu’ensemble."""
        saisies = {nom: case.value for nom, case in self.cases.items() if case.value != self.affichees[nom]}
        self._changer(lambda: self.ex.avec(**saisies))

    def varier(self) -> None:
        self._changer(lambda: self.ex.variante(self.numero.value or 0))

    def _changer(self, autre: Callable[[], Exercice]) -> None:
        try:
            self._charger(autre(), self.suite[self.rang].repere)
        except ErreurSaisie as erreur:
            refus = f"{brut(str(erreur))} Le corrigé garde les données précédentes."
            self.alerte.value = encadre(refus, "faux")


def _image(figure: Figure) -> str:
    adresse = f"data:{types_map[figure.extension]};base64,{b64encode(figure.octets).decode()}"
    return f'<img class="cs-figure" src="{adresse}" alt="{escape(figure.alt)}">'


def projeter(ex: Exercice, notebook: str | Path | None = None) -> Panneau:
    if notebook is None:
        return Projection(ex)
    for lu in lecons.exercices(Path(notebook)):
        if lu.id == ex.id:
            return Projection(ex.avec().suivre(lu.lecon))
    raise ErreurSaisie(f"L’exercice « {ex.id} » n’est pas dans « {notebook} ».")
