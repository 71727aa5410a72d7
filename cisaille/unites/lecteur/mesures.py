"""Où finit l’unité qui suit un nombre, et si c’en est une : « 2 m » vaut deux mètres, ou le double du module."""

import re
from collections.abc import Iterator
from typing import NamedTuple

import pint

from cisaille.erreurs import ErreurSaisie

from .. import grammaire
from ..registre import COMPOSEES_USUELLES, nature, nom_francais, ureg
from .nombres import Nombre
from .noms import COEFFICIENT_MAX, Noms

_MORCEAU = re.compile(
    r"""(?P<lien>\ ?[*./]\ ?|[ -]|)(?P<mot>[^\W\dπ_]+|[°%‰"'])
    (?P<exposant>\ ?\^\ ?(?:[-+]?\d+|\([-+]?\d+\)|\{[-+]?\d+\}) | -\d(?!\d|[.,]\d) | (?<=[mMsn])[2-4])?
    (?:(?![\w'])|(?<=[°%‰]))""",
    re.VERBOSE,
)
# fmt: off
_COURTES_ET_SURES = {
    "mm", "MM", "cm", "μm", "km", "kN", "KN", "kn", "MN", "Nm", "kg", "Kg", "kW", "KW", "kJ", "Hz", "Pa", "tr",
    "°", "%", "‰",
}
# fmt: on
"""Les autres unités d’une ou deux lettres sont aussi des notations courantes : m, N, s, h, t, Ft, dm, mn."""
_FACTEUR_SUIVANT = re.compile(r" ?(?P<mot>[^\W\d]+)| ?√|\(| \([^()]*[-+*/^]")
_OPERATION_SUIVANTE = re.compile(r" ?[-+*/^)\]}]|\.[\w(]")


class Candidate(NamedTuple):
    texte: str
    fin: int
    mots: tuple[str, ...]
    unite: pint.Unit
    bien_ecrite: bool
    """Sans faute de casse."""

    @property
    def est_sure(self) -> bool:
        return any(map(est_sure, self.mots))

    @property
    def est_usuelle(self) -> bool:
        genre = nature(self.unite)
        usuelle = genre is not None and (genre.usuelle == "N*m" or ureg.Unit(genre.usuelle) == self.unite)
        return self.bien_ecrite and (usuelle or nom_francais(self.unite) in COMPOSEES_USUELLES)


def est_sure(mot: str) -> bool:
    return len(mot) > 2 or mot in _COURTES_ET_SURES


def candidates(texte: str, debut: int) -> Iterator[Candidate]:
    """Les unités qui peuvent commencer là, de la plus longue à la plus courte."""
    fins, mots, position = list[tuple[int, tuple[str, ...]]](), list[str](), debut
    while len(mots) < grammaire.FACTEURS_MAX and (morceau := _MORCEAU.match(texte, position)):
        en_tete = morceau["lien"] in ("", " ") or morceau[0].lstrip("/ ") == "min"  # « 1500/min »
        if not grammaire.entre_dans_une_unite(morceau["mot"]) or not (mots or en_tete):
            break
        position = morceau.end()
        mots.append(morceau["mot"])
        if (morceau["exposant"] or "").startswith("-"):  # dans « 5 mm-2 d », c’est une soustraction
            fins.append((morceau.end("mot"), tuple(mots)))
        fins.append((position, tuple(mots)))
    for fin, composants in reversed(fins):
        try:
            fautes, unite = grammaire.lectures(ecrite := texte[debut:fin].strip())[0]
        except ErreurSaisie:
            continue
        candidate = Candidate(ecrite, fin, composants, unite, not fautes)
        appel = composants[-1].lower() == "min" and re.match(r" ?\([^()]*[;,]", texte[fin:])
        if _a_un_sens(candidate) and not appel:
            yield candidate


def _a_un_sens(candidate: Candidate) -> bool:
    """Dans « 12 mm min » et « 100 MPa*s », l’unité s’arrête au premier mot."""
    simple = len(candidate.mots) == 1 and "-" not in candidate.texte
    quotient = est_sure(candidate.mots[0]) and bool(re.search(r"\S/\S", candidate.texte))
    return simple or quotient or nature(candidate.unite) is not None


def unite_apres(nombre: Nombre, texte: str, fin: int, noms: Noms, avant: str) -> Candidate | None:
    """Celle de ce nombre, s’il en a une. `avant` : le genre de ce qui le précède, vide en tête d’un membre."""
    for candidate in candidates(texte, fin):
        facteur = _suivie_d_un_facteur(texte, candidate.fin, noms)
        seule = not (avant or facteur or _OPERATION_SUIVANTE.match(texte, candidate.fin))
        if any(est_pris(mot, noms) for mot in candidate.mots):
            admise = _l_emporte_sur_un_nom(candidate, nombre, noms, seule)
        elif candidate.est_sure or noms.fermes:
            admise = True
        elif len(candidate.mots) > 1:
            admise = candidate.est_usuelle
        else:
            # Cette lettre peut être une donnée qui manque : il faut que le nombre ait l’air d’une valeur.
            valeur = seule or avant == "*" or candidate.mots == ("m",) or nombre.valeur >= COEFFICIENT_MAX
            admise = valeur and candidate.bien_ecrite and not facteur
        if admise:
            return candidate
    return None


def _l_emporte_sur_un_nom(candidate: Candidate, nombre: Nombre, noms: Noms, seule: bool) -> bool:
    """« 9,81 m/s² » et « 65 N.m » restent des valeurs à côté d’une masse m, d’une sécurité s ou d’une vitesse N."""
    soudee = len(candidate.mots) > 1 and candidate.est_usuelle and " " not in candidate.texte
    if not all(est_pris(mot, noms) for mot in candidate.mots):
        return soudee
    if soudee and ("^" in candidate.texte or (seule and candidate.mots[0] == "N")):
        return True
    return noms.l_unite_l_emporte(nombre, candidate.mots[0], seule)


def est_pris(mot: str, noms: Noms) -> bool:
    """Ce mot est-il un nom connu, ou un produit de noms connus ?"""
    if not mot[0].isalpha() or not noms.graphies:
        return False
    return bool(noms.trouver(mot) or ((noms.fermes or not est_sure(mot)) and noms.produits(mot)))


def _suivie_d_un_facteur(texte: str, fin: int, noms: Noms) -> bool:
    suite = _FACTEUR_SUIVANT.match(texte, fin)
    if suite and (mot := suite["mot"]) and not noms.trouver(mot):
        return mot != "x" and not noms.est_un_mot(mot, dans_une_phrase=False)
    return bool(suite)
