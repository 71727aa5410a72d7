"""Règle « par tour » : 5 mm/tr font 5 mm à chaque tour, et 12 tr se comptent dès qu’ils rencontrent un π ou un pas.

Ailleurs, comme dans exp(f θ), un tour est un angle de 2π.
"""

from dataclasses import replace

import sympy as sp

from cisaille import unites
from cisaille.calcul.grandeur import ROTATION, SANS, a_taper, est_angle, est_mesure, mesure, noter, signe
from cisaille.calcul.lecture import retouches
from cisaille.calcul.lecture.enonce import Enonce
from cisaille.calcul.lecture.simplification import recrire
from cisaille.calcul.relation import Relation
from cisaille.erreurs import Choix


def par_tour(enonce: Enonce, nom: str) -> bool:
    return enonce.unite(nom).endswith("/tr")


def compter(enonce: Enonce) -> Enonce:
    en_tours = [nom for nom in enonce.dimensions if enonce.unite(nom) == "tr"]
    comptes = [nom for nom in en_tours if _se_compte(enonce, nom)]
    donnees = {nom: unites.quantite(enonce.donnees[nom].magnitude) for nom in comptes}
    relations = tuple(_angles_en_tours(enonce, relation) for relation in enonce.relations)
    return replace(
        enonce,
        relations=relations,
        donnees={**enonce.donnees, **donnees},
        unites={**enonce.unites, **dict.fromkeys(comptes, "")},
    )


def _se_compte(enonce: Enonce, nom: str) -> bool:
    """À côté d’une vitesse, un angle convient : θ = ω t et n = N t sont alors la même ligne, en radians."""
    lignes = [relation for relation in enonce.relations if nom in relation.noms]
    comptent = [r for r in lignes if r.relation.has(sp.pi) or any(par_tour(enonce, n) for n in r.noms)]
    autres = [r for r in lignes if r not in comptent and not enonce.de_dimension(r.noms, ROTATION)]
    if len(comptent) == len(lignes) and nom in enonce.donnees:
        return True
    if not comptent and (not autres or est_mesure(nom) or not noter(nom)[0].isascii()):
        return False
    relation, choix = (comptent or autres)[0], list[Choix | None]()
    constat = f"l’unité de {noter(nom)} est ambiguë"
    if nom in enonce.donnees:
        degres = f"{retouches.en_chiffres(360 * enonce.donnees[nom].magnitude)}°"
        choix.append(retouches.donnee_en(enonce, relation, nom, "", "la ligne compte des tours"))
        choix.append(None if est_mesure(nom) else Choix("c’est un angle", donnee=(a_taper(nom), degres)))
    else:
        constat += " : retirez « tr » si la ligne compte des tours ; pour un angle, demandez des degrés"
    raise retouches.douter(relation, constat, *choix).refus()


def _angles_en_tours(enonce: Enonce, relation: Relation) -> Relation:
    """Dans x = p θ, avec p en mm/tr, θ compte pour θ/360°."""
    angles = [
        n
        for n in enonce.de_dimension(relation.noms, SANS)
        if est_angle(enonce.unite(n)) or enonce.unite(n) == "rad"
    ]
    if not angles or not any(par_tour(enonce, nom) for nom in relation.noms):
        return relation
    if (
        relation.relation.has(sp.pi, 360, sp.Rational(1, 360), sp.sin, sp.cos, sp.tan)
        or mesure("360°").name in angles
    ):
        return relation
    tour = mesure("360°")
    with sp.evaluate(False):
        membres = [
            membre.xreplace({signe(nom): signe(nom) / tour for nom in angles}) for membre in relation.membres
        ]
    return recrire(relation, membres, {tour.name: 2 * sp.pi})
