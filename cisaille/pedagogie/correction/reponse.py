"""Lire une réponse numérique comme un étudiant l’écrit, et la comparer à la précision où il l’a tapée."""

import math
import re
from contextlib import suppress
from typing import NamedTuple

from cisaille import unites
from cisaille.calcul.grandeur import GREC, Grandeur, facteur
from cisaille.calcul.lecture.jetons import SENS, nettoyer
from cisaille.calcul.lecture.lignes import COMPARAISON
from cisaille.calcul.lecture.saisie import lire_formule
from cisaille.unites import ErreurSaisie
from cisaille.unites.texte import TOUS_LES_CHIFFRES, chiffres_significatifs

_EN_LETTRES = "zéro une? deux trois quatre cinq six sept huit neuf dix onze douze"
_SUITE = re.compile(
    r"=+>|-+>|[→⇒⟹;]|, (?=[^\W\d])|\b(?:donc|soit|d'où|alors|car|arrondie? à|(?:et )?(?:on|je) (?:pren|choisi|retien)\w+)\b"
    r"|(?<=\w) \((?=[^()]*\)$)(?=M\d|[\d,. ]+[^\W\d]*\)|.*(?: [^\W\d]{3}|[^\W\d]{3} ))",
    re.IGNORECASE,
)
_PREAMBULE = re.compile(
    r"(?:(?!.*(?:racine|moiti|double|carré|\bpas\b))\D*(?:\b(?:vaut|est|faut|trouv[eé]|obtiens?|égale?|y a|de)\b|:))?"
    r"(?:[ ~]|(?:environ|env|approx\w*|à peu près|presque|m(?:in|ax)i?(?:mum)?|au|à)\b\.?)*",
    re.IGNORECASE,
)
_TOURNURES = {
    r"\b(?:au moins|plus de)(?= \d)": "≥",
    r"\b(?:au plus|moins de)(?= \d)": "≤",
    r"(?<=[\w ])~(?= ?\d)|[≃≅]": "≈",
    r"(?<=\d) ?(?:x|\[-\])$|^± ?": "",
    r"(?<=mm) ?(?: m(?:in|ax)|\(m(?:in|ax)\w*\))$": "",
    r"^(\D*\d+ [a-z]+s) de \d.*": r"\1",  # « 4 rivets de 16 mm »
}
# Un mot de commentaire (« 4 rivets au minimum »), mais aucun de ceux qui changeraient le nombre.
_COMMENTAIRE = re.compile(
    rf" \(?(?!mill|cent|demi|quart|tiers|carr|cub|(?:{'|'.join(GREC)})\b)(?:[a-zà-ü']{{3,}}|de|du|au|en|à|le|la)\)?$"
)
_VALEUR = re.compile(r"[\d., ]+[^\d/]*(?:/\D+\d?|\^\d ?)?")
_CALCUL = re.compile(
    r"(?:[-+*/^(){}\d., √π]|pi|frac|sqrt|racine|x(?= ?[\d(πp])|(?:sin|cos|tan)[( ]*[\d.,]+ ?°)+"
)


def arrondit(ecrit: float, chiffres: int, cible: float) -> bool:
    """`ecrit`, tapé avec ce nombre de chiffres significatifs, est-il l’arrondi de `cible` ?

    Il en faut au moins deux : 8 est l’arrondi de 7,96, pas celui de 7,6.
    """
    if not (ecrit and cible and math.isfinite(cible)):
        return ecrit == cible
    pas = 10.0 ** (math.floor(math.log10(min(abs(ecrit), abs(cible)))) + 1 - max(chiffres, 2))
    return abs(ecrit - cible) <= pas / 2 + 1e-9 * abs(cible)


class Reponse(NamedTuple):
    valeur: float
    """Dans le système de calcul."""
    ecrit: float
    unite: str
    chiffres: int = TOUS_LES_CHIFFRES
    compris: str = ""
    sens: int = 0
    """+1 après « d ≥ », −1 après « d ≤ »."""
    choix: float | None = None
    """La taille retenue : 14 dans « M14 », et dans « 12,9 mm donc M14 »."""

    @classmethod
    def de(cls, grandeur: Grandeur, valeur: float, chiffres: int) -> "Reponse":
        return cls(valeur, valeur / facteur(grandeur.unite), grandeur.unite, chiffres)

    def arrondit(self, cible: float) -> bool:
        """On arrondit dans l’unité où l’on écrit."""
        return arrondit(self.ecrit, self.chiffres, cible * (self.ecrit / self.valeur if self.ecrit else 1))

    def fois(self, k: float) -> "Reponse":
        """Les mêmes chiffres, pour une valeur `k` fois plus grande."""
        return self._replace(valeur=k * self.valeur)

    def pas(self, au_moins: int = 2) -> float:
        """Ce que vaut le dernier chiffre, en part de la valeur."""
        ecrit = abs(self.ecrit) or 1
        return float(10.0 ** (math.floor(math.log10(ecrit)) + 1 - max(self.chiffres, au_moins)) / ecrit)


def separer(texte: str) -> tuple[str, int, str]:
    """« d ≥ F/S = 3 mm » : le premier membre, le sens de l’inégalité qui le suit, et le dernier membre."""
    *debut, fin = COMPARAISON.split(texte)
    return "".join(debut[:1]), next(filter(None, map(SENS.get, debut[1::2])), 0), fin.strip() or texte


def lire_reponse(saisie: object, grandeur: Grandeur) -> Reponse:
    """Accepte « τ = F/S ≈ 17,9 MPa », « 32π mm² », « environ 13 mm, donc M14 », « quatre rivets »."""
    if not isinstance(saisie, str):
        return _mesure(saisie, grandeur)
    texte = nettoyer(saisie.rstrip(".? "), _TOURNURES)
    if not grandeur.unite and not re.search(r"\d", texte):
        for n, mot in enumerate(_EN_LETTRES.split()):
            texte = re.sub(rf"(?i)\b{mot}\b", str(n), texte, count=1)
    phrases = [p for p in _SUITE.split(texte) if re.search(r"\d", p)] or [texte]
    if grandeur.entiere and len(phrases) > 1:  # « 3,55 donc 4 » : le compte est l’entier
        phrases = [p for p in phrases if not re.search(r"\d[.,]\d", separer(p)[2])][:1] or phrases
    conclusion = None
    if len(phrases) > 1:
        with suppress(ErreurSaisie):
            conclusion = _phrase(phrases[-1].rstrip(")"), grandeur)
    if conclusion is None:
        return _phrase(phrases[0], grandeur)
    try:
        reponse = _phrase(phrases[0], grandeur)
    except ErreurSaisie as erreur:  # « 12,93 soit 13 mm » ; « √(F/2) donc 13 mm »
        if erreur.cause != "unite_absente":
            return conclusion
        reponse = _phrase(f"{phrases[0]} {conclusion.unite}", grandeur)
    if reponse.choix == reponse.valeur:  # « M14 car d ≥ 12,9 mm »
        reponse, conclusion = conclusion, reponse
    return reponse._replace(choix=conclusion.choix)


def _phrase(texte: str, grandeur: Grandeur) -> Reponse:
    morceaux, sens = COMPARAISON.split(texte), 0
    for i in range(1, len(morceaux), 2):  # « τ = 43 MPa < 88 MPa » et « 12,9 mm ≤ d » : la valeur est avant
        if morceaux[i] in SENS and _VALEUR.fullmatch(morceaux[i - 1].strip()):
            texte, sens = "".join(morceaux[:i]), -SENS[morceaux[i]] if i == 1 else 0
            break
    _, sens_ecrit, membre = separer(texte)
    lettre = grandeur.notation[:1]  # « tau 17,9 MPa », sans signe
    noms = "|".join([re.escape(lettre), *(nom for nom in GREC if GREC[nom] == lettre)])
    membre = re.sub(rf"^(?:{noms})(?:_\w+)? (?=\d)", "", membre)
    membre = _PREAMBULE.sub("", membre, count=1).rstrip(" .!,") or membre
    if lettre in "dD" and (vis := re.fullmatch(r"\D*?\b[Mm] ?(\d+(?:[.,]\d+)?)(?: ?mm)?", membre)):
        reponse = _mesure(f"{vis[1]} mm", grandeur)
        return reponse._replace(choix=reponse.valeur)
    return _valeur(membre, grandeur)._replace(sens=sens_ecrit or sens)


def _valeur(texte: str, grandeur: Grandeur) -> Reponse:
    """Un nombre et son unité ; à défaut, un calcul posé, ou une valeur suivie d’un commentaire."""
    try:
        return _mesure(texte, grandeur, chiffres_significatifs(texte))
    except ErreurSaisie as erreur:
        if erreur.cause == "dimension" and grandeur.notation.startswith("γ"):  # un glissement est un angle
            with suppress(ErreurSaisie):
                return _mesure(texte, grandeur, chiffres_significatifs(texte), "°")
        if erreur.cause != "illisible":
            raise
        calcul = m[0].rstrip("( ") if (m := _CALCUL.match(texte)) else ""
        if re.search(r"[\d)] ?[+*/^x]|[π√a-z]", calcul):
            try:
                return _mesure(f"{float(lire_formule(calcul, {})):.12e} {texte[len(calcul) :]}", grandeur)
            except ErreurSaisie as autre:
                if autre.cause != "illisible" or "calcul" in str(erreur):
                    erreur = autre
        if (court := _COMMENTAIRE.sub("", texte)) != texte:
            with suppress(ErreurSaisie):
                return _valeur(court, grandeur)
        raise erreur from None


def _mesure(saisie: object, grandeur: Grandeur, chiffres: int = TOUS_LES_CHIFFRES, en: str = "") -> Reponse:
    quantite = unites.quantite(saisie, en or grandeur.unite)
    valeur, ecrit, unite = grandeur.convertir(quantite), quantite.magnitude, unites.nom_unite(quantite.units)
    compris = unites.avec_unite(unites.nombre(ecrit, 7, zeros=False), unite)
    if unite != unites.nom_unite(grandeur.unite):
        en_clair = unites.nombre(valeur / facteur(grandeur.unite), 5, zeros=False)
        compris += f", soit {unites.avec_unite(en_clair, grandeur.unite)}"
    return Reponse(valeur, ecrit, unite, chiffres, compris)
