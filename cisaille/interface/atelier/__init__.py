"""L’atelier : résoudre son propre exercice, d’après ses relations ou d’après un modèle."""

from functools import cache, partial

import ipywidgets as w

from cisaille.figures.modeles import dessiner
from cisaille.interface.atelier.modeles import Fiche
from cisaille.interface.atelier.mon_exercice import MonExercice
from cisaille.interface.pieces import Boite, Bouton, Panneau, Texte, image, nu, ressource
from cisaille.mecanique.modeles import MODELES

_MODELES = "<h2>Ou partez d’un modèle</h2>Choisissez la pièce qui ressemble à la vôtre : ses relations sont déjà écrites."


def atelier() -> Panneau:
    """Résoudre son propre exercice, sans écrire de code.

    >>> cs.atelier()
    ▶ Atelier : cliquez sur « Démarrer »...
    """
    le_mien, cadre = MonExercice(), Boite("cs-colonne")

    @cache  # on retrouve ce qu’on y a tapé après être allé voir un autre modèle
    def fiche(nom: str) -> Fiche:
        return Fiche(MODELES[nom], le_mien.ouvrir)

    def choisir(nom: str) -> None:
        cadre.children = (fiche(nom),)
        for autre, bouton in boutons.items():
            (bouton.add_class if autre == nom else bouton.remove_class)("cs-principal")

    boutons = {nom: Bouton(modele.titre, partial(choisir, nom)) for nom, modele in MODELES.items()}
    choisir("assemblage")
    vignettes = (nu(w.HTML, value=image(dessiner(modele))) for modele in MODELES.values())
    cartes = map(partial(Boite, "cs-carte"), vignettes, boutons.values())
    choix = Boite("cs-formulaire cs-colonne", Texte(_MODELES), Boite("cs-cartes", *cartes))
    css = ressource("formulaire.css", "formules.css", "atelier/style.css")
    return Panneau("Atelier", le_mien, choix, cadre, classes="cs-atelier", css=css)
