"""L’atelier : résoudre son propre exercice, d’après ses relations ou d’après un modèle."""

from functools import partial

import ipywidgets as w

from cisaille.figures.modeles import dessiner
from cisaille.interface.atelier.modeles import Fiche
from cisaille.interface.atelier.mon_exercice import MonExercice
from cisaille.interface.pieces import Fabrique, Panneau, image, nu, ressource
from cisaille.mecanique.modeles import MODELES

_MODELES = "<h2>Ou partez d’un modèle</h2>Choisissez la pièce qui ressemble à la vôtre : ses relations sont déjà écrites."


def atelier() -> Panneau:
    """Résoudre son propre exercice, sans écrire de code."""
    fabrique, fiches, boutons = Fabrique(), dict[str, Fiche](), dict[str, w.Button]()
    le_mien, cadre = MonExercice(fabrique), fabrique.boite("cs-colonne")

    def choisir(nom: str) -> None:
        if nom not in fiches:
            fiches[nom] = Fiche(fabrique, MODELES[nom], le_mien.ouvrir)
        cadre.children = [fiches[nom].widget]
        for autre, bouton in boutons.items():
            (bouton.add_class if autre == nom else bouton.remove_class)("cs-principal")

    cartes = []
    for nom, modele in MODELES.items():
        boutons[nom] = fabrique.bouton(modele.titre, partial(choisir, nom))
        cartes.append(fabrique.boite("cs-carte", nu(w.HTML, value=image(dessiner(modele))), boutons[nom]))
    choisir("assemblage")
    grille = fabrique.boite("cs-cartes", *cartes)
    choix = fabrique.boite("cs-formulaire cs-colonne", fabrique.texte(_MODELES), grille)
    style = f"<style>{ressource('formules.css')}{ressource('atelier/style.css')}</style>"
    panneau = fabrique.panneau("Atelier", le_mien.widget, choix, cadre, entete=style)
    return panneau.remove_class("cs-formulaire").add_class("cs-atelier")
