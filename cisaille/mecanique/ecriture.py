"""Nos lois s’écrivent comme les relations d’un étudiant, et passent par le même lecteur."""

import re
from functools import cache

import sympy as sp

from cisaille.calcul.grandeur import symbole
from cisaille.calcul.lecture.syntaxe import Analyse
from cisaille.calcul.relation import Condition, Erreur, Garde, Loi
from cisaille.unites.lecteur import FONCTIONS, Noms, lire, nom_latin
from cisaille.unites.lecteur.noms import NOM
from cisaille.unites.texte import normaliser

_COMPARAISONS = {"=": sp.Eq, "≤": sp.Le, "≥": sp.Ge, "<": sp.Lt, ">": sp.Gt}
_MESSAGES_COURANTS = {
    "rayon_pour_diametre": "Le diamètre est pris pour le rayon : vérifiez lequel des deux entre dans votre "
    "formule.",
    "diametre_pour_rayon": "Le rayon est mis dans une formule écrite pour le diamètre, où le « /4 » fait "
    "déjà la conversion.",
    "forces_additionnees": "Les composantes sont additionnées, alors qu’elles sont perpendiculaires.",
    "sinus_pour_tangente": "Il y a un sinus à la place d’une tangente : dans le triangle des efforts, $F_T$ "
    "n’est pas l’hypoténuse.",
    "helice_oubliee": "C’est la formule d’une denture droite : il manque l’hélice.",
    "axial_pour_radial": "L’effort axial et l’effort radial sont échangés : cette valeur est celle de la "
    "roue, pas du pignon.",
    "efforts_non_echanges": "C’est la valeur du pignon. Sur la roue, l’axe a tourné d’un quart de tour : "
    "refaites le dessin.",
}


def _simplifier(ecrite: sp.Expr) -> sp.Expr:
    """Laisse faire SymPy, toutes nos grandeurs étant positives."""
    if ecrite.is_Symbol:
        return symbole(ecrite.name)
    return ecrite.func(*map(_simplifier, ecrite.args)) if ecrite.args else ecrite


@cache
def _expression(texte: str) -> sp.Expr:
    """Aucune unité dans nos lois : « 2 m » y est le double du module."""
    noms = Noms(nom_latin(mot) for mot in NOM.findall(normaliser(texte).net) if mot not in (*FONCTIONS, "pi"))
    return _simplifier(Analyse(texte, lire(texte, noms)).tout())


def _relation(texte: str) -> sp.Rel:
    gauche, signe, droite = re.split(" ([=≤≥<>]) ", texte)
    return _COMPARAISONS[signe](_expression(gauche), _expression(droite), evaluate=False)


def erreurs_types(**textes: str) -> tuple[Erreur, ...]:
    """Chacune s’écrit nom="membre de droite fautif : message" ; une erreur courante se passe de message."""
    erreurs = []
    for nom, texte in textes.items():
        droite, _, message = texte.partition(" : ")
        erreurs.append(Erreur(nom, _expression(droite), message or _MESSAGES_COURANTS[nom]))
    return tuple(erreurs)


def loi(texte: str, raison: str, *gardes: Garde, **erreurs: str) -> Loi:
    """« nom : égalité », sa raison, ses gardes, puis ses erreurs types."""
    nom, _, egalite = texte.rpartition(" : ")
    return Loi(nom, _relation(egalite), raison, erreurs_types(**erreurs), gardes)


def condition(texte: str, raison: str) -> Condition:
    """« nom : contrainte ≤ limite »."""
    nom, inegalite = texte.split(" : ")
    return Condition(nom, _relation(inegalite), raison)


def exiger(inegalite: str, sinon: str) -> Garde:
    """Une garde qui refuse les données."""
    return Garde(_relation(inegalite), sinon)


def conseiller(inegalite: str, sinon: str) -> Garde:
    """Une garde qui ne fait qu’avertir."""
    return Garde(_relation(inegalite), sinon, bloquante=False)
