"""Lire une réponse numérique comme un étudiant l’écrit, et la comparer à la précision où il l’a tapée."""

import math
import re
from collections.abc import Sequence
from contextlib import suppress
from typing import NamedTuple

from cisaille import unites
from cisaille.calcul.grandeur import Grandeur, facteur
from cisaille.calcul.lecture.syntaxe import en_formule
from cisaille.unites import ErreurSaisie
from cisaille.unites.lecteur import GREC, SENS, TOUS_LES_CHIFFRES, Jeton, Phrase, lire
from cisaille.unites.lecteur.jetons import COMPARAISONS, VALEURS
from cisaille.unites.lecteur.phrases import phrases
from cisaille.unites.lecture import SANS_NOMS, lire_valeur
from cisaille.unites.texte import citer

_EN_LETTRES = "zéro une? deux trois quatre cinq six sept huit neuf dix onze douze"
_CONCLUENT = re.compile(r"[→;(]|donc|soit|d'où|alors|car|arrondie?|(?:pren|choisi|retien|gard)\w+")
"""Ce qui sépare une valeur de la taille qu’on en tire."""
_INTRODUISENT = re.compile(
    r"[:.,)±Ø]|vaut|est|faut|trouv[eé]|obtiens?|égale?|(?:il )?y a|on a|de|à|au|moins|plus"
    r"|environ|env|approx\w*|près|presque|m(?:in|ax)i?(?:mum|male?)?"
)
"""Le seul genre de mot admis juste devant la valeur : un autre pourrait la nier, ou la changer."""
_ALTERENT = re.compile(r"racine|moiti.|double|carr[eé]|cube|pas|ou|mill\w*|cents?|demie?|quarts?|tiers|ni")
_BORNENT = {"au moins": 1, "plus de": 1, "au plus": -1, "moins de": -1}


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
    conclusion: float | None = None
    """La valeur sur laquelle elle finit : 4 dans « 3,55 soit 4 rivets »."""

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


class Propos(NamedTuple):
    """Un bout de réponse, entre deux « donc » : ses jetons, mots compris."""

    texte: str
    jetons: list[Jeton]

    @property
    def a_une_valeur(self) -> bool:
        return any(jeton.genre in (*VALEURS, "π") for jeton in self.jetons)

    @property
    def membres(self) -> list[list[Jeton]]:
        return Phrase(self.jetons, []).membres


def lire_reponse(saisie: object, grandeur: Grandeur) -> Reponse:
    """Accepte « τ = F/S ≈ 17,9 MPa », « 32π mm² », « environ 13 mm, donc M14 », « quatre rivets »."""
    if not isinstance(saisie, str):
        return _mesure(saisie, grandeur)
    texte = re.sub(r"^\s*m(?= ?\d)", "M", saisie.rstrip(".?! "))
    if not grandeur.unite and not re.search(r"\d", texte):
        for n, mot in enumerate(_EN_LETTRES.split()):
            texte = re.sub(rf"(?i)\b{mot}\b", str(n), texte, count=1)
    propos = [p for p in _propos(texte) if p.a_une_valeur]
    if not propos:
        return _mesure(texte, grandeur)
    if grandeur.entiere:  # « 3,55 donc 4 » : le compte est l’entier
        entiers = [p for p in propos if all(j.nombre.entier for j in p.membres[-1] if j.nombre)]
        propos = entiers[:1] or propos
    if propos[1:]:
        with suppress(ErreurSaisie):
            conclusion = _lire_un_propos(propos[-1], grandeur)
            return _avec_sa_conclusion(propos[0], conclusion, grandeur)
    return _lire_un_propos(propos[0], grandeur)


def _propos(texte: str) -> list[Propos]:
    trouves = [Propos(texte, [])]
    for phrase in phrases(lire(texte, SANS_NOMS)):
        for jeton, suivant in zip(phrase.avant, [*phrase.avant[1:], *phrase.jetons[:1], None], strict=False):
            virgule = jeton.genre == "," and suivant is not None and suivant.genre not in VALEURS
            # Dans « F/(2 S) », les parenthèses ne mettent que des noms entre elles.
            en_lettres = jeton.genre == "(" and jeton.colle
            if (virgule or _CONCLUENT.fullmatch(jeton.texte.lower())) and not en_lettres:
                trouves.append(Propos(texte, []))
            else:
                trouves[-1].jetons.append(jeton)
        trouves[-1].jetons.extend(phrase.jetons)
    return trouves


def _avec_sa_conclusion(propos: Propos, conclusion: Reponse, grandeur: Grandeur) -> Reponse:
    try:
        reponse = _lire_un_propos(propos, grandeur)
    except ErreurSaisie as erreur:  # « 12,93 soit 13 mm » ; « √(F/2) donc 13 mm »
        if erreur.cause != "unite_absente":
            return conclusion
        reponse = _lire_un_propos(propos, grandeur, conclusion.unite)
    if reponse.choix == reponse.valeur:  # « M14 car d ≥ 12,9 mm »
        reponse, conclusion = conclusion, reponse
    return reponse._replace(choix=conclusion.choix, conclusion=conclusion.valeur)


def _lire_un_propos(propos: Propos, grandeur: Grandeur, unite: str = "") -> Reponse:
    """`unite` : celle d’une valeur qui n’en a pas."""
    membre, sens = _membre_utile(propos)
    debut = next((rang for rang, jeton in enumerate(membre) if jeton.genre not in _AUTOUR), len(membre))
    fin = next(
        (rang for rang, jeton in enumerate(membre) if rang > debut and jeton.genre in _APRES), len(membre)
    )
    avant, valeur, apres = membre[:debut], membre[debut:fin], membre[fin:]
    if [jeton.texte for jeton in apres] == ["x"]:  # « 2x »
        apres = []
    if not valeur or not _est_anodin(avant, apres, grandeur):
        ecrit = propos.texte[membre[0].debut : membre[-1].fin] if membre else propos.texte
        unites.quantite(ecrit, grandeur.unite)  # son message est plus précis
        raise ErreurSaisie(
            f"{citer(ecrit)} n’est pas un nombre. Écrivez la valeur en chiffres, puis son unité."
        )
    sens = sens or _BORNENT.get(" ".join(jeton.texte.lower() for jeton in avant[-2:]), 0)
    reponse = _valeur(propos.texte, valeur, apres, grandeur, unite)._replace(sens=sens)
    return reponse._replace(choix=reponse.valeur) if valeur[0].est_filetage else reponse


_AUTOUR = ("mot", ":", ".", ",", ")", "±", "!", "?")
_APRES = ("mot", ",", "!", "?", ".", ":")


def _membre_utile(propos: Propos) -> tuple[list[Jeton], int]:
    """Le dernier, sauf dans « τ = 43 MPa < 88 MPa » et « 12,9 mm ≤ d » ; et le sens de l’inégalité qui le borne."""
    signes = [jeton.genre for jeton in propos.jetons if jeton.genre in COMPARAISONS]
    membres, rang = propos.membres, len(signes)
    for i, signe in enumerate(signes):
        if signe in SENS and len(membres[i]) == 1 and membres[i][0].genre in VALEURS:
            if i == 0:
                return membres[0], -SENS[signe]
            rang = i
            break
    return membres[rang], next((SENS[signe] for signe in signes[:rang] if signe in SENS), 0)


def _est_anodin(avant: Sequence[Jeton], apres: Sequence[Jeton], grandeur: Grandeur) -> bool:
    """Les mots qui entourent la valeur la laissent-ils telle quelle ?"""
    mots = [jeton.texte.lower() for jeton in (*avant, *apres) if jeton.genre == "mot"]
    if any(map(_ALTERENT.fullmatch, mots)) or any(jeton.texte in GREC for jeton in apres):
        return False
    # « 4 rivets de 16 mm » : ce second nombre ne décrit que ce qui est compté.
    suite = " ".join("n" if jeton.genre in VALEURS else jeton.texte for jeton in apres)
    if any(jeton.genre not in _AUTOUR for jeton in apres) and not re.match(r"(\w+s )?de n\b", suite):
        return False
    if not avant:
        return True
    dernier, lettre = avant[-1].texte, grandeur.notation[:1]
    son_nom = re.fullmatch(r"(.+?)(_\w+)?", dernier)  # « tau 17,9 MPa », sans signe
    return bool(
        _INTRODUISENT.fullmatch(dernier.lower()) or (son_nom and GREC.get(son_nom[1], son_nom[1]) == lettre)
    )


def _valeur(
    texte: str, jetons: Sequence[Jeton], apres: Sequence[Jeton], grandeur: Grandeur, unite: str
) -> Reponse:
    """Un nombre et son unité ; à défaut, un calcul posé."""
    ecrit = texte[jetons[0].debut : jetons[-1].fin]
    if jetons[0].est_filetage and grandeur.notation[:1] not in "dD":
        raise ErreurSaisie(f"{citer(ecrit)} désigne une vis : écrivez la valeur en chiffres, puis son unité.")
    try:
        nombre, ecrite = lire_valeur(ecrit)
        unites.unite(ecrite)
        valeur, chiffres = float(nombre.valeur), nombre.chiffres
    except ErreurSaisie:
        valeur, ecrite = _calculer(texte, jetons)
        chiffres = TOUS_LES_CHIFFRES
    # Le mot qui suit un nombre nu est peut-être son unité, mal tapée.
    if apres and apres[0].genre == "mot" and not ecrite and (grandeur.unite or len(apres[0].texte) < 2):
        ecrite = "" if _INTRODUISENT.fullmatch(apres[0].texte) else apres[0].texte
    saisie = f"{valeur!r} {ecrite or unite}"
    try:
        return _mesure(saisie, grandeur, chiffres)
    except ErreurSaisie as erreur:
        if erreur.cause == "dimension" and grandeur.notation.startswith("γ"):  # un glissement est un angle
            with suppress(ErreurSaisie):
                return _mesure(saisie, grandeur, chiffres, "°")
        raise


def _calculer(texte: str, jetons: Sequence[Jeton]) -> tuple[float, str]:
    """« 7958 tan(20°) N » : sa valeur, et l’unité qui le termine."""
    *calcul, dernier = jetons
    un_angle = dernier.unite == "°" and any(j.texte in ("sin", "cos", "tan") for j in calcul)
    unite = "" if un_angle else dernier.unite
    if dernier.genre != "unite":
        calcul.append(dernier._replace(genre="nombre", unite="") if unite else dernier)
    if any(j.unite not in ("", "°") for j in calcul) or all(
        j.genre in (*VALEURS, "-", ".", "*") and j.texte != "*" and j.texte != "x" for j in calcul
    ):
        unites.quantite(texte[jetons[0].debut : dernier.fin])  # « 10-12 mm » n’est pas une soustraction
    if any(j.texte in ("sin", "cos", "tan") for j in calcul) and not any(
        j.unite or j.genre == "π" for j in calcul
    ):
        raise ErreurSaisie("Cet angle n’a pas d’unité : écrivez tan(20°), ou donnez le résultat du calcul.")
    return float(f"{float(en_formule(texte, calcul, {})):.12e}"), unite


def _mesure(saisie: object, grandeur: Grandeur, chiffres: int = TOUS_LES_CHIFFRES, en: str = "") -> Reponse:
    quantite = unites.quantite(saisie, en or grandeur.unite)
    valeur, ecrit, unite = grandeur.convertir(quantite), quantite.magnitude, unites.nom_unite(quantite.units)
    compris = unites.avec_unite(unites.nombre(ecrit, 7, zeros=False), unite)
    if unite != unites.nom_unite(grandeur.unite):
        en_clair = unites.nombre(valeur / facteur(grandeur.unite), 5, zeros=False)
        compris += f", soit {unites.avec_unite(en_clair, grandeur.unite)}"
    return Reponse(valeur, ecrit, unite, chiffres, compris)
