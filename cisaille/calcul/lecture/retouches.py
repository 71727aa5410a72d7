"""Récrire la ligne d’une relation, pour dire quoi taper. Tout le reste y garde la graphie de son auteur."""

import math
from collections.abc import Callable, Iterable
from itertools import chain, count

from cisaille import unites
from cisaille.calcul.affichage.impression import en_texte
from cisaille.calcul.grandeur import a_taper, est_mesure, mesure, noter
from cisaille.calcul.lecture.enonce import Enonce
from cisaille.calcul.relation import Relation, Source
from cisaille.erreurs import Choix, Doute
from cisaille.unites import ErreurSaisie
from cisaille.unites.lecteur import COMPARAISONS, Jeton, Noms, cle, lire
from cisaille.unites.lecteur.jetons import DEBUTS_D_OPERANDE, FINS_D_OPERANDE, entoures

Retouche = Callable[[str, Jeton, Jeton], str]
"""Reçoit ce qui est écrit, et les jetons qui l’entourent ; rend ce qui le remplace."""


def douter(relation: Relation, constat: str, *choix: Choix | None) -> Doute:
    """`constat` fait suite à « Dans la relation…, »."""
    return Doute(f"Dans la {relation.designation}, {constat}.", tuple(filter(None, choix)), relation.ligne)


def en_chiffres(nombre: float) -> str:
    return unites.nombre(nombre, 7, zeros=False)


def source_de(relation: Relation) -> Source:
    """Une relation écrite en SymPy peut toujours être retapée en texte."""
    if relation.source:
        return relation.source
    texte = en_texte(relation.relation)
    try:
        return Source(texte, tuple(lire(texte, Noms({noter(nom): nom for nom in relation.noms}))))
    except ErreurSaisie:
        return Source(texte, ())


def retoucher(relation: Relation, visee: str | float, retouche: Retouche) -> str:
    """La ligne, où ce nom ou ce nombre est retouché ; vide s’il n’y figure pas."""
    texte, jetons = source = source_de(relation)
    for avant, jeton, apres in reversed(entoures(jetons)):
        if avant.genre != "^" and _designe(jeton, visee):
            nouveau = retouche(texte[jeton.debut : jeton.fin], avant, apres)
            debut, fin = (jeton.debut, jeton.fin) if nouveau else _place_d_un_facteur(avant, jeton, apres)
            texte = texte[:debut] + (nouveau or "1" * (debut == fin)) + texte[max(fin, jeton.fin) :]
    return texte if texte != source.texte else ""


def _designe(jeton: Jeton, visee: str | float) -> bool:
    if not isinstance(visee, str):
        return jeton.genre == "nombre" and math.isclose(jeton.valeur, visee)
    if est_mesure(visee):
        return jeton.genre == "mesure" and mesure(f"{jeton.valeur!r} {jeton.unite}").name == visee
    return jeton.genre == "nom" and jeton.texte == visee


def _place_d_un_facteur(avant: Jeton, jeton: Jeton, apres: Jeton) -> tuple[int, int]:
    """Ce qu’il faut effacer pour qu’il disparaisse avec son signe ; rien, s’il doit laisser un 1."""
    suivi = apres.genre in (*DEBUTS_D_OPERANDE, "^")
    if avant.genre in ("*", "/") and not suivi:
        return avant.debut - (not avant.colle), jeton.fin
    if apres.genre in DEBUTS_D_OPERANDE:
        return jeton.debut, apres.debut
    if apres.genre == "*" and avant.genre not in FINS_D_OPERANDE:
        return jeton.debut, apres.fin + (not apres.colle)
    return jeton.debut, jeton.debut


def sans_le_facteur(relation: Relation, nombre: float, reste: float = 1) -> Choix | None:
    """2000 C/d devient 2 C/d."""
    ligne = retoucher(relation, nombre, lambda *_: "" if math.isclose(reste, 1) else en_chiffres(reste))
    return Choix("ce nombre convertit une unité", ligne) if ligne else None


def en_coefficient(
    enonce: Enonce, relation: Relation, nombre: float, si: str = "c’est un coefficient"
) -> Choix | None:
    """Une donnée n’est jamais prise pour une conversion."""
    nom = nom_libre(chain("ki", (f"k{rang}" for rang in count(1))), enonce.dimensions)

    def retouche(_: str, avant: Jeton, apres: Jeton) -> str:
        soude = apres.colle and apres.genre in DEBUTS_D_OPERANDE
        return f"({nom})" if soude or avant.genre in FINS_D_OPERANDE else nom

    ligne = retoucher(relation, nombre, retouche)
    return Choix(si, ligne, (nom, en_chiffres(nombre))) if ligne else None


def avec_une_unite(relation: Relation, nombre: float, unite: str, si: str) -> Choix | None:
    def retouche(ecrit: str, avant: Jeton, apres: Jeton) -> str:
        valeur = ecrit + unite if unite == "°" else f"{ecrit} {unite}"
        isolee = apres.genre in ("", ")", "+", "-", ";", *COMPARAISONS) and avant.genre != "/"
        return valeur if isolee or (unite == "°" and apres.genre != "^") else f"({valeur})"

    ligne = retoucher(relation, nombre, retouche)
    return Choix(si, ligne) if ligne else None


def donnee_en(enonce: Enonce, relation: Relation, nom: str, unite: str, si: str) -> Choix | None:
    """La même donnée, son nombre gardé, dans une autre unité."""
    valeur = f"{unites.nombre(enonce.donnees[nom].magnitude, 12, zeros=False)} {unite}".replace(
        " °", "°"
    ).strip()
    if not est_mesure(nom):
        return Choix(si, donnee=(a_taper(nom), valeur))
    ligne = retoucher(relation, nom, lambda *_: valeur)
    return Choix(si, ligne) if ligne else None


def nom_libre(essais: Iterable[str], pris: Iterable[str]) -> str:
    cles = set(map(cle, pris))
    return next(essai for essai in essais if cle(essai) not in cles)
