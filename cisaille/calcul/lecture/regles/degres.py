"""Règle « degrés » : face à un angle, 90, 180 et 360 sont des degrés ; tout autre angle doit porter son unité.

Ainsi se lisent sin(180/Z), π R α/180 et 180/π × M L/(G I), alors que le calcul se fait en radians.
"""

import math
import re
from collections.abc import Iterator, Set
from dataclasses import replace

import sympy as sp

from cisaille.calcul.grandeur import ROTATION, SANS, mesure, noms_dans, noter
from cisaille.calcul.lecture import retouches
from cisaille.calcul.lecture.enonce import Enonce
from cisaille.calcul.lecture.produits import (
    RECIPROQUES,
    TRIGONOMETRIQUES,
    Produit,
    arguments_d_angles,
    developper,
    epelle,
    noeuds,
    nombres_ecrits,
    rapports,
    remplacer_un_nombre,
)
from cisaille.calcul.lecture.simplification import recrire
from cisaille.calcul.relation import Relation
from cisaille.erreurs import Choix, Doute
from cisaille.unites.registre import angles

_TOURS_EN_DEGRES = (90, 180, 360)
_RADIAN = 180 / math.pi
_UN_TOUR = 2 * math.pi
"""Un angle en radians le dépasse rarement : un nombre plus grand compte plutôt des degrés."""
_PAR_LONGUEUR = (0, -1, 0)
_ANGLE_D_USAGE = re.compile("alpha|beta|delta|theta|phi")
_ANGLE = sp.Symbol("angle")
"""Tient la place de celui qu’attend un sinus."""


def lire(enonce: Enonce) -> Enonce:
    declares = _angles_declares(enonce)
    fonctions = {noeud.func for relation in enonce.relations for noeud in noeuds(relation)}
    if not declares and fonctions.isdisjoint((*TRIGONOMETRIQUES, *RECIPROQUES)):
        return enonce
    connus = _angles(enonce, declares)
    relations, doutes = list[Relation](), list[Doute]()
    for relation in enonce.relations:
        en_degres = _en_degres(relation, connus) if relation.ligne else relation
        doutes += _doutes(enonce, en_degres, connus, a_des_degres=en_degres is not relation)
        relations.append(en_degres)
    unites = dict.fromkeys(enonce.de_dimension(connus, SANS), "°")
    unites |= {nom: "°/m" for nom in enonce.de_dimension(connus, _PAR_LONGUEUR) if _convertie(enonce, nom)}
    unites |= enonce.unites
    marques = {
        nom: SANS for relation in relations for membre in relation.membres for nom in noms_dans(membre)
    }
    dimensions = marques | dict(enonce.dimensions)
    return replace(enonce, relations=tuple(relations), unites=unites, dimensions=dimensions).avec(doutes)


def _angles(enonce: Enonce, declares: Set[str]) -> set[str]:
    """Ceux qui se déclarent, et ce qu’on leur ajoute ou leur égale, de proche en proche."""
    trouves, sommes = set(declares), _sommes(enonce)
    while True:
        atteintes = (somme for somme in sommes if any(_est_un_angle(terme, trouves) for terme in somme))
        noms = {
            terme.name for somme in atteintes for terme in somme if terme.is_Symbol and terme is not _ANGLE
        }
        if noms <= trouves:
            return trouves
        trouves |= noms


def _angles_declares(enonce: Enonce) -> set[str]:
    donnes = {nom for nom, q in enonce.donnees.items() if angles(q.units) > 0}
    demandes = {nom for nom, unite in enonce.souhaits.items() if "°" in unite or unite == "rad"}
    definis = {r.sujet for r in enonce.tapees if _convertie(enonce, r.sujet) or _est_un_supplement(r)}
    return donnes.difference(enonce.de_dimension(donnes, ROTATION)) | demandes | definis


def _est_un_supplement(relation: Relation) -> bool:
    """α = 180 − …, l’arc d’une courroie."""
    return bool(_ANGLE_D_USAGE.match(relation.sujet)) and relation.relation.rhs.as_coeff_Add()[0] == 180


def _sommes(enonce: Enonce) -> list[list[sp.Expr]]:
    """Les termes de chaque ligne, puis ceux de ce qui entre dans un cosinus, sans leurs coefficients."""
    sommes = [[terme for m in r.relation.args for terme in sp.Add.make_args(m)] for r in enonce.relations]
    sommes += [[_ANGLE, *sp.Add.make_args(a.doit())] for r in enonce.relations for a in arguments_d_angles(r)]
    return [[terme.as_coeff_Mul()[1] for terme in somme] for somme in sommes]


def _est_un_angle(facteur: sp.Expr, connus: Set[str]) -> bool:
    return facteur is _ANGLE or facteur.func in RECIPROQUES or (facteur.is_Symbol and facteur.name in connus)


def _convertie(enonce: Enonce, nom: str) -> bool:
    """Dans α = 180/π × M L/(G I), si α ne sert nulle part ailleurs, le facteur ne fait que demander des degrés."""
    lignes = [relation for relation in enonce.relations if nom in relation.noms]
    if len(lignes) != 1 or nom in enonce.donnees or 180 not in nombres_ecrits(lignes[0]):
        return False
    produit = developper(lignes[0].membres[1])[0]
    angulaire = lignes[0].sujet == nom and enonce.dimensions[nom] in (SANS, _PAR_LONGUEUR)
    return angulaire and (180, 1) in produit.nombres and produit.compte_de_pi(-1) > 0


def _face_a_un_angle(produit: Produit, connus: Set[str]) -> Iterator[tuple[float, bool]]:
    """Les nombres dont un angle est le quotient, et s’ils comptent des degrés plutôt que leur inverse."""
    cotes = {p > 0 for facteur, p in produit.facteurs if _est_un_angle(facteur, connus)}
    for nombre, p in produit.nombres:
        if (p < 0) in cotes and (nombre in _TOURS_EN_DEGRES or epelle(nombre, _RADIAN)):
            yield nombre, True
        elif (p > 0) in cotes and epelle(nombre, 1 / _RADIAN):
            yield nombre, False


def _produits_d_un_argument(argument: sp.Expr) -> list[Produit]:
    return [produit.fois(Produit(((_ANGLE, -1),))) for produit in developper(argument)]


def _marquer(e: sp.Expr, produits: list[Produit], connus: Set[str]) -> sp.Expr:
    for nombre, direct in {n for produit in produits for n in _face_a_un_angle(produit, connus)}:
        degres = mesure(f"{nombre if direct else 1}°")
        par = degres if direct else sp.Mul(nombre, sp.Pow(degres, -1, evaluate=False), evaluate=False)
        e = remplacer_un_nombre(e, nombre, par, dans_les_fonctions=False)
    return e


def _dans_les_fonctions(e: sp.Expr, connus: Set[str]) -> sp.Expr:
    arguments = [_dans_les_fonctions(argument, connus) for argument in e.args]
    if e.func in TRIGONOMETRIQUES:
        arguments = [_marquer(arguments[0], _produits_d_un_argument(arguments[0]), connus)]
    return e if tuple(arguments) == e.args else e.func(*arguments, evaluate=False)


def _en_degres(relation: Relation, connus: Set[str]) -> Relation:
    """Écrite avec 180°, la ligne se calcule avec π : ses conversions se simplifient d’elles-mêmes."""
    produits = rapports(relation)
    membres = [_marquer(_dans_les_fonctions(m, connus), produits, connus) for m in relation.membres]
    nouveaux = {nom for membre in membres for nom in noms_dans(membre) if nom.endswith(" °")} - relation.noms
    if tuple(membres) == tuple(relation.membres):
        return relation
    radians = {nom: sp.nsimplify(nom[:-2].replace(",", "."), rational=True) * sp.pi / 180 for nom in nouveaux}
    return recrire(relation, membres, radians)


def _doutes(enonce: Enonce, relation: Relation, connus: Set[str], a_des_degres: bool) -> Iterator[Doute]:
    """Un nombre ou une donnée sans unité qui tient lieu d’angle."""
    for produit in _produits_suspects(relation, connus):
        angulaires = [
            (f, p) for f, p in produit.facteurs if _est_un_angle(f, connus) or str(f).endswith(" °")
        ]
        for nom in (f.name for f, _ in angulaires if f.is_Symbol and enonce.est_pure(f.name)):
            if enonce.donnees[nom].magnitude:
                raise _sans_unite(enonce, relation, nom, "sert d’angle").refus("unite_absente")
        if len(angulaires) == 1 and sp.pi not in dict(produit.facteurs):
            autres = Produit(tuple(f for f in produit.facteurs if f not in angulaires))
            yield from _douter_d_un_nombre(
                enonce, relation, autres.puissance(-angulaires[0][1]), a_des_degres
            )


def _produits_suspects(relation: Relation, connus: Set[str]) -> Iterator[Produit]:
    """Ceux qui peuvent opposer un angle à un nombre."""

    def sans_angle(produit: Produit) -> bool:
        return not any(_est_un_angle(facteur, connus) for facteur, _ in produit.facteurs)

    for argument in arguments_d_angles(relation):
        yield from _produits_d_un_argument(argument)
    if any(_est_un_angle(noeud, connus) for noeud in noeuds(relation)):
        yield from rapports(relation, sans_angle)


def _douter_d_un_nombre(
    enonce: Enonce, relation: Relation, angle: Produit, a_des_degres: bool
) -> Iterator[Doute]:
    """`angle` est égalé à un angle, et n’en contient pas."""
    dessus = [nombre for nombre, p in angle.nombres if p > 0]
    if len(angle.nombres) == len(angle.facteurs) and (dessus or not angle.facteurs):
        raise _sans_unite(enonce, relation, max(dessus, default=1), "sert d’angle").refus("unite_absente")
    # Un multiple de 15 est un angle rond ; 16, 24 et 48 viennent des poutres.
    ronds: list[float | str] = [nombre for nombre in dessus if nombre % 15 == 0 or nombre > _RADIAN]
    if all(enonce.est_pure(nom) for nom, _ in angle.noms):
        ronds += (nom for nom, p in angle.noms if p > 0 and abs(enonce.donnees[nom].magnitude) > _UN_TOUR)
    if ronds and not any(epelle(nombre, math.pi) for nombre, _ in angle.nombres):
        if a_des_degres:
            raise _sans_unite(enonce, relation, ronds[0], "sert d’angle").refus("unite_absente")
        yield _sans_unite(enonce, relation, ronds[0], "donne un angle, lu en radians")


def _sans_unite(enonce: Enonce, relation: Relation, quoi: str | float, constat: str) -> Doute:
    def en(unite: str, si: str) -> Choix | None:
        if isinstance(quoi, str):
            return retouches.donnee_en(enonce, relation, quoi, unite, si)
        return retouches.avec_une_unite(relation, quoi, unite, si)

    ecrit = noter(quoi) if isinstance(quoi, str) else retouches.en_chiffres(quoi)
    choix = en("°", "ce sont des degrés"), en("rad", "ce sont des radians")
    return retouches.douter(relation, f"{ecrit} n’a pas d’unité et {constat}", *choix)
