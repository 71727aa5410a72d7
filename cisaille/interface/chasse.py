"""Le corrigé fautif à l’écran : on désigne une ligne, et l’on apprend pourquoi elle tient ou non."""

from collections.abc import Iterator
from functools import partial

from cisaille.calcul.grandeur import exiger_connu
from cisaille.interface.pieces import Boite, Bouton, Panneau, Texte, encadre, enonce_en_html
from cisaille.pedagogie.balisage import en_html
from cisaille.pedagogie.chasse import CorrigeFautif, Passage
from cisaille.series.corriges_fautifs import CORRIGES_FAUTIFS

CONSIGNE = (
    "**Ce corrigé contient une faute, et une seule.** Prenez votre calculatrice, et désignez la ligne où elle "
    "est commise. Une ligne qui ne fait que reprendre un résultat faux n’est pas fautive."
)


def _repondre(texte: Texte, passage: Passage) -> None:
    debut, genre = ("✓ **La faute est bien ici.**", "juste") if passage.fautif else ("✗ **Pas ici.**", "faux")
    texte.value = en_html(passage.texte) + encadre(en_html(f"{debut} {passage.retour}"), genre)


def chasser(corrige: CorrigeFautif) -> Iterator[Texte | Boite]:
    yield Texte(enonce_en_html(corrige.ex) + en_html(CONSIGNE))
    for rang, passage in enumerate(corrige.lignes, 1):
        texte = Texte(en_html(passage.texte))
        bouton = Bouton(f"Ligne {rang}", partial(_repondre, texte, passage))
        yield Boite("cs-question cs-passage", bouton, texte)


def trouver_l_erreur(exercice: str) -> Panneau:
    """Un corrigé où s’est glissée une faute, à désigner.

    >>> cs.trouver_l_erreur("goupille")
    ▶ Trouver l’erreur : cliquez sur « Démarrer »...
    """
    exiger_connu(exercice, CORRIGES_FAUTIFS, "Pas de corrigé fautif pour cet exercice")
    return Panneau("Trouver l’erreur", *chasser(CORRIGES_FAUTIFS[exercice]))
