"""Corriger le choix d’une taille dans une série."""

import math
import re

from cisaille.calcul.grandeur import LONGUEUR, Grandeur, dimension
from cisaille.calcul.resolution.tailles import Taille
from cisaille.pedagogie.correction.reponse import Reponse, lire_reponse
from cisaille.pedagogie.correction.verdict import Verdict
from cisaille.unites import ErreurSaisie

HORS_SERIE = "Cette taille n’existe pas : prenez-en une dans la série."
_SOUS_LE_MINIMUM = (
    "Cette taille est sous le minimum : on prend celle du dessus, même si elle est plus éloignée."
)
_AU_DELA_DU_MAXIMUM = (
    "Cette taille dépasse le maximum : on prend celle du dessous, même si elle est plus éloignée."
)
_AUCUNE = re.compile(r"\baucune?s?\b(?! id[ée]e)")


def dit_aucune(texte: str) -> bool:
    """« Aucune ne convient » ; mais ni « aucune idée », ni « 12 mm ou aucune »."""
    return bool(_AUCUNE.search(texte.lower())) and "ou" not in texte.lower().split()


def lire_une_taille(texte: str, grandeur: Grandeur) -> Reponse:
    """La série est sous les yeux, avec son unité : le nombre seul suffit. De « 12,9 mm donc M14 », on lit 14 mm."""
    longueur = dimension(grandeur.unite) == LONGUEUR
    taille = Grandeur("", grandeur.unite, "d" if longueur else grandeur.notation)
    try:
        reponse = lire_reponse(texte, taille)
    except ErreurSaisie as erreur:
        if erreur.cause != "unite_absente":
            raise
        reponse = lire_reponse(f"{texte.rstrip('. ')} {'mm' if longueur else grandeur.unite}", taille)
    retenue = reponse.choix or reponse.conclusion
    if retenue is None or (reponse.valeur % 1 == 0 != retenue % 1):  # « 4 rivets (3,55) »
        return reponse
    return reponse._replace(valeur=retenue, compris=grandeur.texte(retenue))


def juger_une_taille(choisie: Taille, attendue: Taille, sens: int) -> Verdict:
    """Toutes deux sont de la série."""
    if math.isclose(choisie.valeur, attendue.valeur):
        return Verdict("juste", "C’est juste.", choisie.texte)
    if sens < 0:
        if choisie.valeur < attendue.valeur:
            return Verdict(
                "faux", "Cette taille est sous le maximum, mais une plus grande l’est aussi.", choisie.texte
            )
        return Verdict("erreur_type", _AU_DELA_DU_MAXIMUM, choisie.texte, "arrondi_par_exces")
    if choisie.valeur > attendue.valeur:
        return Verdict("faux", "Cette taille tiendrait, mais une plus petite suffit.", choisie.texte)
    return Verdict("erreur_type", _SOUS_LE_MINIMUM, choisie.texte, "arrondi_par_defaut")
