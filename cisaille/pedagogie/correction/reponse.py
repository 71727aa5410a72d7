"""Lire une réponse numérique comme un étudiant l’écrit, et la comparer à la précision où il l’a tapée."""

import math
import re
from collections.abc import Sequence
from contextlib import suppress
from typing import NamedTuple

from cisaille import unites
from cisaille.calcul.grandeur import Grandeur, facteur
from cisaille.calcul.lecture.syntaxe import detacher_l_unite, en_formule
from cisaille.pedagogie.correction.propos import Propos, Valeur, decouper
from cisaille.unites import ErreurSaisie
from cisaille.unites.lecteur import TOUS_LES_CHIFFRES, Jeton
from cisaille.unites.lecteur.jetons import VALEURS
from cisaille.unites.lecture import lire_valeur
from cisaille.unites.texte import citer

_EN_LETTRES = "zéro une? deux trois quatre cinq six sept huit neuf dix onze douze"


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


def lire_reponse(saisie: object, grandeur: Grandeur) -> Reponse:
    """Accepte « τ = F/S ≈ 17,9 MPa », « 32π mm² », « environ 13 mm, donc M14 », « quatre rivets »."""
    if not isinstance(saisie, str):
        return _mesure(saisie, grandeur)
    texte = re.sub(r"^\s*m(?= ?\d)", "M", saisie.rstrip(".?! "))
    if not grandeur.unite and not re.search(r"\d", texte):
        for n, mot in enumerate(_EN_LETTRES.split()):
            texte = re.sub(rf"(?i)\b{mot}\b", str(n), texte, count=1)
    if not (propos := decouper(texte)):
        return _mesure(texte, grandeur)
    lettres = [p.lettre for p in propos]
    if lettres[0] and grandeur.notation[:1] in filter(None, lettres):  # « r = 6,45 mm donc d = 12,9 mm »
        propos = propos[lettres.index(grandeur.notation[:1]) :]
    if grandeur.entiere:  # « 3,55 donc 4 » : le compte est l’entier
        propos = [p for p in propos if p.finit_sur_un_entier][:1] or propos
    try:
        conclusion = _lire(texte, propos[-1], grandeur)
    except ErreurSaisie:
        return _lire(texte, propos[0], grandeur)
    return _avec_sa_conclusion(texte, propos[0], conclusion, grandeur) if propos[1:] else conclusion


def _avec_sa_conclusion(texte: str, propos: Propos, conclusion: Reponse, grandeur: Grandeur) -> Reponse:
    try:
        reponse = _lire(texte, propos, grandeur)
    except ErreurSaisie as erreur:  # « 12,93 soit 13 mm » ; « √(F/2) donc 13 mm »
        if erreur.cause != "unite_absente":
            return conclusion
        reponse = _lire(texte, propos, grandeur, conclusion.unite)
    if reponse.choix == reponse.valeur:  # « M14 car d ≥ 12,9 mm »
        reponse, conclusion = conclusion, reponse
    return reponse._replace(choix=conclusion.choix, conclusion=conclusion.valeur)


def _lire(texte: str, propos: Propos, grandeur: Grandeur, unite: str = "") -> Reponse:
    """`unite` : celle d’une valeur qui n’en a pas."""
    valeur, lettre = propos.valeur(), grandeur.notation[:1]
    if propos.donne_deux_valeurs:
        raise ErreurSaisie("Il y a là deux valeurs : ne donnez que celle qui est demandée.")
    vis = any(jeton.est_filetage for jeton in valeur.jetons)
    if not valeur.est_nette(lettre) or (vis and lettre not in "dD"):
        membre = [*valeur.avant, *valeur.jetons, *valeur.apres]
        ecrit = texte[membre[0].debut : membre[-1].fin] if membre else texte
        unites.quantite(ecrit, grandeur.unite)  # son message est plus précis
        raise ErreurSaisie(
            f"{citer(ecrit)} n’est pas un nombre. Écrivez la valeur en chiffres, puis son unité."
        )
    reponse = _chiffrer(texte, valeur, grandeur, unite)._replace(sens=valeur.sens)
    return reponse._replace(choix=reponse.valeur, chiffres=TOUS_LES_CHIFFRES) if vis else reponse


def _chiffrer(texte: str, valeur: Valeur, grandeur: Grandeur, unite: str) -> Reponse:
    """Un nombre et son unité ; à défaut, un calcul posé."""
    try:
        nombre, ecrite = lire_valeur(texte[valeur.jetons[0].debut : valeur.jetons[-1].fin])
        unites.unite(ecrite)
        x, chiffres = float(nombre.valeur), nombre.chiffres
    except ErreurSaisie:
        x, ecrite = _calculer(texte, valeur.jetons)
        chiffres = TOUS_LES_CHIFFRES
    if not ecrite and (grandeur.unite or len(valeur.mot_suivant) == 1):
        ecrite = valeur.mot_suivant
    saisie = f"{x!r} {ecrite or unite}"
    try:
        return _mesure(saisie, grandeur, chiffres)
    except ErreurSaisie as erreur:
        if erreur.cause == "dimension" and grandeur.notation.startswith("γ"):  # un glissement est un angle
            with suppress(ErreurSaisie):
                return _mesure(saisie, grandeur, chiffres, "°")
        raise


def _calculer(texte: str, jetons: Sequence[Jeton]) -> tuple[float, str]:
    """« 7958 tan(20°) N » : sa valeur, et l’unité qui le termine."""
    calcul, unite = detacher_l_unite(jetons)
    # « 10-12 mm » est une fourchette, « 1.2.3 » une faute de frappe : ni l’un ni l’autre n’est un calcul.
    sans_operation = all(jeton.genre in VALEURS or jeton.texte in ("-", ".") for jeton in calcul)
    if sans_operation or any(jeton.unite not in ("", "°") for jeton in calcul):
        unites.quantite(texte[jetons[0].debut : jetons[-1].fin])
    angle = any(jeton.unite or jeton.genre == "π" for jeton in calcul)
    if any(jeton.texte in ("sin", "cos", "tan") for jeton in calcul) and not angle:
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
