"""Le corrigé fautif à l’écran : on désigne une ligne, et l’on apprend pourquoi elle tient ou non."""

from functools import partial

import ipywidgets as w

from cisaille.calcul.grandeur import exiger_connu
from cisaille.interface.pieces import Fabrique, Panneau, encadre, image
from cisaille.pedagogie.balisage import en_html
from cisaille.pedagogie.chasse import CorrigeFautif, Passage
from cisaille.series.corriges_fautifs import CORRIGES_FAUTIFS

CONSIGNE = (
    "**Ce corrigé contient une faute, et une seule.** Prenez votre calculatrice, et désignez la ligne où elle "
    "est commise. Une ligne qui ne fait que reprendre un résultat faux n’est pas fautive."
)


def _repondre(texte: w.HTMLMath, passage: Passage) -> None:
    debut, genre = ("✓ **La faute est bien ici.**", "juste") if passage.fautif else ("✗ **Pas ici.**", "faux")
    texte.value = en_html(passage.texte) + encadre(en_html(f"{debut} {passage.retour}"), genre)


def chasser(corrige: CorrigeFautif, fabrique: Fabrique) -> list[w.Widget]:
    ex = corrige.ex
    enonce = en_html(ex.rediger(ex.declaration.enonce)) + image(ex.dessin()) + en_html(CONSIGNE)
    widgets = [fabrique.texte(enonce)]
    for rang, passage in enumerate(corrige.lignes, 1):
        texte = fabrique.texte(en_html(passage.texte))
        bouton = fabrique.bouton(f"Ligne {rang}", partial(_repondre, texte, passage))
        widgets.append(fabrique.boite("cs-question cs-passage", bouton, texte))
    return widgets


def trouver_l_erreur(exercice: str) -> Panneau:
    """Un corrigé où s’est glissée une faute, à désigner : `cs.trouver_l_erreur("goupille")`."""
    exiger_connu(exercice, CORRIGES_FAUTIFS, "Pas de corrigé fautif pour cet exercice")
    fabrique = Fabrique()
    return fabrique.panneau("Trouver l’erreur", *chasser(CORRIGES_FAUTIFS[exercice], fabrique))
