"""La case « Données » de « Mon exercice » : des noms et leurs valeurs, comme sur une feuille."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from itertools import pairwise
from typing import NamedTuple

from cisaille import unites
from cisaille.calcul.solveur import DONNEES_MAX
from cisaille.unites import ErreurSaisie
from cisaille.unites.lecteur import Jeton, Noms, cle, lire, lire_nom, phrases
from cisaille.unites.lecteur.noms import ressemble_a_un_mot

_EGAL = ("=", ":", "≈")
_MORCEAU = re.compile(r"#.*|([^;#\n\r]+)")
_NOMS = Noms(decolle=False)


class Saisie(NamedTuple):
    noms: list[str]
    valeur: str
    place: tuple[int, int]
    """Celle de la valeur, dans toute la case."""


def lire_donnees(texte: str) -> tuple[dict[str, str], list[str]]:
    """« F = 31 kN ; d1 = d2 : 12 mm » : les saisies par nom, et ce qui empêche de lire les autres."""
    morceaux = list(_morceaux(texte))
    if len(morceaux) > DONNEES_MAX:
        return {}, [f"Il y a trop de données : {DONNEES_MAX} au plus."]
    saisies, fautes = dict[str, str](), list[str]()
    for debut, morceau in morceaux:
        try:
            saisie = _lire(morceau, debut)
            for nom in saisie.noms if saisie.valeur != "?" else ():
                if _cle(nom) in map(_cle, saisies):
                    raise ErreurSaisie("Cette donnée figure deux fois : gardez-en une.")
                saisies[nom] = saisie.valeur
        except ErreurSaisie as erreur:
            fautes.append(f"Donnée « {' '.join(morceau.split())[:60]} ». {erreur}")
    return saisies, fautes


def avec_la_donnee(texte: str, nom: str, valeur: str) -> str:
    """La case, où cette donnée prend cette valeur ; ajoutée si elle n’y est pas."""
    for debut, morceau in _morceaux(texte):
        with suppress(ErreurSaisie):
            noms, ancienne, (a, b) = _lire(morceau, debut)
            if autres := [autre for autre in noms if _cle(autre) != _cle(nom)]:
                if len(autres) < len(noms):  # « d1 = d2 = 12 mm » : l’autre garde sa valeur
                    return f"{texte[:debut]}{' = '.join(autres)} = {ancienne} ; {nom} = {valeur}{texte[b:]}"
            else:
                return texte[:a] + valeur + texte[b:]
    return f"{texte.rstrip()}\n{nom} = {valeur}".lstrip()


def _cle(nom: str) -> str:
    return cle(lire_nom(nom))


def _morceaux(texte: str) -> Iterator[tuple[int, str]]:
    """Chaque donnée et sa position. Une virgule ou un « et » n’en sépare deux que devant un nom et son signe."""
    for trouve in (m for m in _MORCEAU.finditer(texte) if (m[1] or "").strip()):
        jetons: list[Jeton] = []
        with suppress(ErreurSaisie):
            jetons = lire(trouve[1], _NOMS)
        coupures = [
            (jeton.debut, jeton.fin)
            for rang, jeton in enumerate(jetons)
            if jeton.texte in (",", "et")
            and _suit_une_valeur(jetons[:rang])
            and _ouvre_une_donnee(jetons[rang + 1 :])
        ]
        for (_, debut), (fin, _) in pairwise([(0, 0), *coupures, (len(trouve[1]), 0)]):
            yield trouve.start() + debut, trouve[1][debut:fin]


def _suit_une_valeur(avant: Sequence[Jeton]) -> bool:
    return any(jeton.genre in _EGAL for jeton in avant)


def _ouvre_une_donnee(suite: Sequence[Jeton]) -> bool:
    return bool(suite) and suite[0].genre == "nom" and any(jeton.genre in _EGAL for jeton in suite[1:4])


def _lire(morceau: str, position: int) -> Saisie:
    jetons = lire(morceau, _NOMS)
    signes = [jeton for jeton in jetons if jeton.genre in _EGAL]
    if not signes or jetons[-1] is signes[-1] or jetons[0] is signes[0]:
        raise ErreurSaisie("Il faut un nom et sa valeur, comme « F = 31 kN ».")
    bornes = pairwise([(0, 0), *((signe.debut, signe.fin) for signe in signes)])
    ecrits = [morceau[debut:fin].strip().lstrip("-–•*· ") for (_, debut), (fin, _) in bornes]
    noms = [nom for rang, ecrit in enumerate(ecrits, 1) if (nom := _nom(ecrit, rang == len(ecrits)))]
    # Une incise, comme dans « 31 kN (en traction) », n’appartient pas à la valeur.
    incises = (p.avant[0].debut for p in phrases(jetons) if p.incise and p.avant[0].debut > signes[-1].fin)
    reste = morceau[signes[-1].fin : next(incises, len(morceau))]
    valeur = reste.strip().rstrip(" .,")
    debut = position + signes[-1].fin + len(reste) - len(reste.lstrip())
    _controler(valeur)
    return Saisie(noms, " ".join(valeur.split()), (debut, debut + len(valeur)))


def _nom(ecrit: str, dernier: bool) -> str:
    """Dans « Effort de traction : F » et « diamètre d », les mots ne font que dire ce qu’est le nom."""
    premier, *autres = ecrit.split() or [""]
    if ressemble_a_un_mot(premier.lower()) and (autres or not dernier):
        ecrit = autres[-1] if dernier else ""
    if ecrit or dernier:
        lire_nom(ecrit)
    return ecrit


def _controler(valeur: str) -> None:
    try:
        unites.quantite(valeur if valeur != "?" else 0)
    except ErreurSaisie:
        if re.match(r"[^\W\d]", valeur):
            raise ErreurSaisie(
                "Une donnée est un nombre et son unité ; une formule va dans les relations."
            ) from None
        raise
