"""Choisir une taille dans une série, du côté sûr d’une borne."""

import re
from collections.abc import Callable, Collection, Mapping, Sequence
from typing import NamedTuple

from cisaille import unites
from cisaille.calcul.grandeur import LONGUEUR, Grandeur, dimension, facteur
from cisaille.calcul.relation import MARGE
from cisaille.unites import ErreurSaisie, entier_sur

TAILLES_MAX = 200
_DICHOTOMIES = 60
_USAGE = 'Une taille se choisit dans une liste, comme ["12 mm", "16 mm"], dans une de nos tables, ou vaut "entier".'


class Taille(NamedTuple):
    """Ce qu’on commande ou dessine ; `valeur` est dans le système de calcul."""

    valeur: float
    texte: str


Serie = Callable[[float], Taille | None]
"""Rend la première taille qui atteint un minimum ; None au-delà de la dernière."""


def du_cote_sur(serie: Serie, borne: float, sens: int) -> Taille | None:
    """Au-dessus d’un minimum, ou au-dessous d’un maximum (`sens` = −1) ; None s’il n’y en a pas."""
    if sens >= 0:
        return serie(borne)
    # La série ne sait que monter : on cherche le plus grand minimum dont la taille ne dépasse pas la borne.
    retenue, bas, haut = None, 0.0, 2 * borne
    for _ in range(_DICHOTOMIES if borne > 0 else 0):
        milieu = (bas + haut) / 2
        if (taille := serie(milieu)) and taille.valeur <= borne * (1 + MARGE):
            retenue, bas = taille, milieu
        else:
            haut = milieu
    return retenue if retenue and retenue.valeur > 0 else None


def lire_serie(saisie: object, grandeur: Grandeur) -> Serie:
    """« entier », une table en millimètres, ou des valeurs avec leur unité."""
    if callable(saisie):
        if dimension(grandeur.unite) != LONGUEUR:
            raise ErreurSaisie(
                f"Cette table donne des longueurs, et {grandeur.notation} n’en est pas une.", "dimension"
            )
        return saisie
    if isinstance(saisie, str) and saisie.strip().lower() == "entier":
        return entiers(grandeur)
    textes = _separer(saisie) if isinstance(saisie, str) else saisie
    if not isinstance(textes, Collection) or isinstance(textes, Mapping | bytes) or not len(textes):
        raise ErreurSaisie(_USAGE)
    if len(textes) > TAILLES_MAX:
        raise ErreurSaisie(f"Il y a trop de tailles : {TAILLES_MAX} au plus.")
    tailles = sorted(_lire_les_tailles(list(textes), grandeur))
    return lambda minimum: next((t for t in tailles if t.valeur >= minimum - MARGE * abs(minimum)), None)


def entiers(grandeur: Grandeur) -> Serie:
    """Dans l’unité du résultat."""
    k = facteur(grandeur.unite)
    return lambda minimum: Taille(valeur := k * entier_sur(minimum / k, +1), grandeur.texte(valeur))


def _separer(texte: str) -> list[str]:
    """Une virgule ne sépare que suivie d’un espace, ou après une unité : 12,5 reste entier."""
    return [morceau.strip() for morceau in re.split(r"[;\n]|,\s|(?<=[^\d\s]),| - ", texte) if morceau.strip()]


def _lire_les_tailles(saisies: Sequence[object], grandeur: Grandeur) -> list[Taille]:
    """Dans « 6 ; 8 ; 10 mm », la dernière unité vaut pour toutes."""
    tailles, unite = list[Taille](), ""
    for saisie in reversed(saisies):
        try:
            nue = unite and not unites.quantite(saisie).unit_items()
            quantite = unites.quantite(f"{saisie} {unite}" if nue else saisie, grandeur.unite)
        except ErreurSaisie as erreur:
            raise ErreurSaisie(f"Taille « {str(saisie)[:40]} ». {erreur}", erreur.cause) from None
        if quantite.magnitude <= 0:
            raise ErreurSaisie(f"Taille « {str(saisie)[:40]} ». Il faut une valeur strictement positive.")
        unite = unites.nom_unite(quantite.units)
        filetage = isinstance(saisie, str) and re.fullmatch(r"M\d+(,\d+)?", saisie)
        tailles.append(
            Taille(grandeur.convertir(quantite), filetage[0] if filetage else unites.en_clair(quantite))
        )
    return tailles
