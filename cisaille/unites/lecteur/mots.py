"""Lire un mot : un nom connu, une fonction, de la prose, un produit de noms collés, ou un nom nouveau."""

import re

from .. import grammaire
from .curseur import Curseur
from .noms import NOM, QUALIFICATIFS, graphie_interne

_LOCUTION = re.compile(
    r"""(?i:(?:on|il\ y|y)\ a)\b(?!\ ?[-+*/^=≤≥])
    | ^A\.N\.?(?=\ ?:|\ [^\W\d])
    | (?P<elision>(?i:[ldjnscmt]|qu|jusqu|puisqu)')(?:[a-zà-ÿœ]{2,}|[ayà]\b)""",
    re.VERBOSE,
)
_QUALIFICATIF = re.compile(rf" ({QUALIFICATIFS})\b(?! ?[(\[{{'])")
_FOIS = re.compile(r"(?<= )[xX] (?=[-+\w(√])|[xX] ?(?=[\d(π√]|pi\b)|(?<=\))x(?=\w)")
_SEPARATEUR = re.compile(r"[.,(]")
_EXPOSANT_RETOMBE = re.compile(r"-1(?= ?\()")
_ARGUMENT = re.compile(r" ?\((?:[^()]|\([^()]*\))*\)| ?[\w°]+")


def lire_un_mot(c: Curseur) -> bool:
    for ecrit, nom in c.noms.insolites.items():
        if c.voir(re.compile(rf"{re.escape(ecrit)}(?![\w'])")):
            return c.poser_un_nom(c.position + len(ecrit), nom)
    if not (trouve := c.voir(NOM)):
        return False
    locution = c.voir(_LOCUTION)
    if locution and not (locution["elision"] and c.noms.trouver(locution["elision"])):
        return c.poser("mot", locution.end())
    mot = _sans_le_suivant(c, trouve[0])
    if c.noms.trouver(mot):
        return _poser_un_nom(c, mot)
    return _lire_un_signe_en_lettres(c, mot) or _lire_une_fonction(c, mot) or _lire_un_mot_inconnu(c, mot)


def _sans_le_suivant(c: Curseur, mot: str) -> str:
    """« F.Rd » est un produit si Rd est un nom à lui seul, et « sin(max) » n’a pas d’indice."""
    separateur = _SEPARATEUR.search(mot)
    if not separateur or "{" in mot or c.noms.trouver(mot):
        return mot
    debut, suite = mot[: separateur.start()], mot[separateur.end() :]
    a_part = c.noms.fonction(debut) if separateur[0] == "(" else c.noms.trouver(suite)
    return debut if a_part else mot


def _poser_un_nom(c: Curseur, mot: str) -> bool:
    """« d min » est un seul nom."""
    fin = c.position + len(mot)
    suite = _QUALIFICATIF.match(c.net, fin)
    if suite and not c.noms.trouver(suite[1]):
        mot, fin = f"{mot}_{suite[1]}", suite.end()
    nom = c.noms.trouver(mot)
    return c.poser_un_nom(fin, nom or graphie_interne(mot), connu=bool(nom))


def _lire_un_signe_en_lettres(c: Curseur, mot: str) -> bool:
    if mot.lower() == "pi":
        return c.poser("π", c.position + 2, "π")
    fois = mot[0] in "xX" and c.apres_un_operande and c.voir(_FOIS) and not c.noms.trouver(mot[0])
    return bool(fois) and c.poser("*", c.position + 1, "x")


def _lire_une_fonction(c: Curseur, mot: str) -> bool:
    fonction, fin = c.noms.fonction(mot), c.position + len(mot)
    if not fonction or (fonction in ("min", "max") and not c.net[fin:].lstrip().startswith("(")):
        return False
    if mot in ("asin", "acos", "atan") and (a := c.noms.trouver("a")) and _devant_un_angle(c, fin):
        c.poser_un_nom(c.position + 1, a)
        return c.poser("fonction", fin, mot[1:])
    if fonction in ("sin", "cos", "tan") and (retombe := _EXPOSANT_RETOMBE.match(c.net, fin)):
        return c.poser("fonction", retombe.end(), f"a{fonction}")
    return c.poser("fonction", fin, fonction)


def _devant_un_angle(c: Curseur, fin: int) -> bool:
    """L’arc sinus d’un angle n’existe pas : asin(α) est donc a × sin(α)."""
    argument = _ARGUMENT.match(c.net, fin)
    mots = NOM.findall(argument[0]) if argument else []
    if not argument or any(map(c.noms.fonction, mots)):
        return False
    return "°" in argument[0] or any(c.noms.trouver(mot) in c.noms.angles for mot in mots)


def _lire_un_mot_inconnu(c: Curseur, mot: str) -> bool:
    fin = c.position + len(mot)
    if c.noms.fermes or not c.touche_une_operation(fin):
        if c.noms.est_un_mot(mot, dans_une_phrase=c.precedent.genre == "mot"):
            return c.poser("mot", fin)
        compte = [jeton.genre for jeton in c.membre] == ["nombre"]  # « n = 4 rivets »
        if compte and mot.endswith("s") and grammaire.DENOMBRES.fullmatch(mot):
            return c.poser("aparte", fin)
    match c.noms.produits(mot):
        case []:
            return _poser_un_nom(c, mot)
        case [facteurs]:
            return _poser_un_produit(c, facteurs)
        case produits:
            choix = (_ecrire_un_produit(c, facteurs) for facteurs in produits)
            return c.poser("ambigu", fin, doute=c.douter(fin, "est ambigu", *choix))


def _poser_un_produit(c: Curseur, facteurs: list[tuple[str, str]]) -> bool:
    for morceau, nom in facteurs:
        fin = c.position + len(morceau)
        if nom in c.noms.graphies.values():
            c.poser_un_nom(fin, nom)
        elif fonction := c.noms.fonction(nom):
            c.poser("fonction", fin, fonction)
        elif nom == "pi":
            c.poser("π", fin, "π")
        else:
            c.poser("*", fin, "x")
    return True


def _ecrire_un_produit(c: Curseur, facteurs: list[tuple[str, str]]) -> tuple[str, str]:
    """Quand il vaut, et quoi taper."""
    noms = [nom if c.noms.fermes else morceau for morceau, nom in facteurs]
    ecrit = " ".join(noms)
    return f"c’est {' × '.join(noms)}", f"({ecrit})" if c.precedent.genre == "/" else ecrit
