"""Le travail enregistré, à l’écran : ses avis, et les boutons pour recommencer, télécharger et charger."""

import os
from base64 import b64encode
from datetime import date
from time import monotonic

import ipywidgets as w

from cisaille import series
from cisaille.erreurs import ErreurSaisie
from cisaille.interface.pieces import Action, Boite, Bouton, Texte, brut, encadre, nu, suivre
from cisaille.pedagogie.exercice import Exercice
from cisaille.pedagogie.memoire.reprise import nom_de_feuille
from cisaille.pedagogie.memoire.travail import Feuille, Travail, travail_courant

MEGAOCTETS = 5
DOUBLE_CLIC = 0.5  # secondes


def feuille_de(sujet: Exercice | str) -> Feuille:
    """Celle d’un exercice sur ses données, ou celle d’un formulaire : `feuille_de("mon_exercice")`."""
    if isinstance(sujet, str):
        return Feuille(travail_courant(), sujet)
    return Feuille(travail_courant(), nom_de_feuille(sujet, publie=bool(series.serie_de(sujet.declaration))))


def avis(travail: Travail) -> str:
    return "".join(encadre(brut(texte), "doute", annoncer=False) for texte in travail.avis)


def bouton_d_effacement(libelle: str, effacer: Action) -> Bouton:
    """Il faut deux clics, et un double-clic n’en fait qu’un."""
    demande = 0.0

    def cliquer() -> None:
        nonlocal demande
        if bouton.description == libelle:
            bouton.description, demande = "Effacer ? Cliquez encore", monotonic()
        elif monotonic() - demande > DOUBLE_CLIC:
            bouton.description = libelle
            effacer()

    bouton = Bouton(libelle, cliquer, "cs-effacer")
    return bouton


def transfert(travail: Travail, actualiser: Action) -> Boite:
    def telecharger() -> None:
        nom, jeton = f"cisaille-travail-{date.today()}.json", f"cs{os.urandom(6).hex()}"
        adresse = f"data:application/json;base64,{b64encode(travail.exporter()).decode()}"
        # Le lien se clique de lui-même, mais pas à chaque fois que le widget est redessiné.
        clic = f"if (!window.{jeton}) {{ window.{jeton} = true; this.previousSibling.click(); }}"
        lien = f'<a download="{nom}" href="{adresse}">{nom}</a><style onload="{clic}"></style>'
        message.value = encadre(f"Votre travail est dans le fichier {lien}.", "juste")

    def charger() -> None:
        for fichier in choix.value:
            try:
                if fichier["size"] > MEGAOCTETS * 10**6:
                    raise ErreurSaisie(f"dépasse {MEGAOCTETS} Mo : ce n’est pas un travail de cisaille")
                travail.importer(bytes(fichier["content"]))
            except ErreurSaisie as erreur:
                message.value = encadre(brut(f"« {fichier['name']} » {erreur}. Rien n’a changé."), "faux")
            else:
                actualiser()
                suite = "Dans un notebook déjà ouvert, cliquez de nouveau sur « Démarrer »."
                message.value = encadre(f"Ce travail a été ajouté au vôtre. {suite}", "juste")
        choix.value = ()

    choix, message = nu(w.FileUpload, "cs-charger", description="Charger un travail"), Texte()
    suivre(charger, choix)
    return Boite("cs-rang cs-transfert", Bouton("Télécharger mon travail", telecharger), choix, message)
