"""Le solveur ouvert : des relations, une inconnue et des données, dans les notations de l’utilisateur."""

from collections.abc import Iterable, Mapping, Sequence, Set
from dataclasses import replace

import sympy as sp

from cisaille import unites
from cisaille.calcul.dimensions import nature_de
from cisaille.calcul.grandeur import Grandeur, dimension, enumerer, est_mesure, exiger_connu, symbole
from cisaille.calcul.lecture.conventions import signaler_les_facteurs
from cisaille.calcul.lecture.lignes import cle, lire_nom, lire_relations
from cisaille.calcul.lecture.probleme import Donnees, interpreter
from cisaille.calcul.relation import Relation
from cisaille.calcul.resolution import programme as resolution
from cisaille.calcul.resolution.plan import complements
from cisaille.calcul.resolution.systeme import Systeme
from cisaille.calcul.solution import Solution
from cisaille.unites import ErreurSaisie

DONNEES_MAX = 200


def resoudre(
    relations: object, inconnue: object, donnees: object = None, unite: str | None = None
) -> Solution:
    x, saisies = lire_nom(inconnue), _lire_les_donnees({} if donnees is None else donnees)
    if not isinstance(unite, str | None):
        raise ErreurSaisie('L’unité du résultat s’écrit entre guillemets, par exemple unite="mm".')
    decrites = donnees.grandeurs if isinstance(donnees, Donnees) else {}
    if isinstance(relations, Iterable) and not isinstance(relations, str | Mapping | Sequence):
        relations = list(relations)
    lues = lire_relations(relations, [*saisies, x])
    noms = {nom for relation in lues for nom in relation.noms}
    exiger_connu(x, sorted(n for n in noms if not est_mesure(n)), "L’inconnue n’est dans aucune relation")
    if x in saisies:
        raise ErreurSaisie(f"« {x} » est à la fois cherché et donné : retirez-le des données.")
    # Une donnée d’exercice répond aussi à sa notation : p_adm pour pression_adm.
    libres = {cle(nom): nom for nom in noms - {x, *saisies}}
    alias = {nom: libres.get(cle(g.notation), nom) for nom, g in decrites.items() if nom not in noms}
    utiles = {alias.get(nom, nom): saisie for nom, saisie in saisies.items() if alias.get(nom, nom) in noms}
    libelles = {alias.get(nom, nom): decrites[nom].libelle for nom in saisies if nom in decrites}

    systeme, quantites, lectures = interpreter(lues, utiles, souhaits={x: unite} if unite else None)
    grandeurs = {nom: replace(g, libelle=libelles.get(nom, "")) for nom, g in systeme.grandeurs.items()}
    vitesse = grandeurs[x].est_vitesse
    if unite is not None:
        unite = _unite_demandee(grandeurs[x], unite)
        grandeurs[x] = grandeurs[x] if vitesse else replace(grandeurs[x], unite=unite)
    systeme = replace(systeme, grandeurs=grandeurs)
    valeurs = {nom: grandeurs[nom].convertir(quantite) for nom, quantite in quantites.items()}
    if not (resultat := resolution.resoudre(systeme, x, valeurs)):
        inutiles = [] if decrites else [nom for nom in saisies if nom not in noms]
        raise ErreurSaisie(_manque(systeme, x, valeurs.keys(), inutiles))
    resultat.avis.extend(avis for r in lues for avis in signaler_les_facteurs(r, quantites))
    symboles = {nom: symbole(nom) for nom, valeur in valeurs.items() if valeur > 0} | _symboles(relations)
    autre = unite if unite and vitesse and unite != grandeurs[x].unite else ""
    return Solution(**vars(resultat), donnees=quantites, lectures=lectures, symboles=symboles, unite=autre)


def _symboles(relations: object) -> dict[str, sp.Symbol]:
    """Ceux des relations écrites en SymPy."""
    tapees = list(relations.values()) if isinstance(relations, Mapping) else relations
    tapees = tapees if isinstance(tapees, list | tuple) else [tapees]
    return {lire_nom(s): s for r in tapees if isinstance(r, sp.Basic) for s in r.free_symbols}


def _lire_les_donnees(donnees: object) -> dict[str, object]:
    if not isinstance(donnees, Mapping) or len(donnees) > DONNEES_MAX:
        raise ErreurSaisie(f'Les données, {DONNEES_MAX} au plus, s’écrivent {{"F": "31 kN", "d": "12 mm"}}.')
    graphies: dict[str, object] = {}
    for nom in () if isinstance(donnees, Donnees) else donnees:  # là, `|` remplace une donnée à dessein
        if (autre := graphies.setdefault(cle(lire_nom(nom)), nom)) is not nom:
            raise ErreurSaisie(f"Une donnée figure deux fois, « {autre} » et « {nom} » : gardez-en une.")
    return {lire_nom(nom): saisie for nom, saisie in donnees.items()}


def _unite_demandee(grandeur: Grandeur, unite: str) -> str:
    if dimension(unite) == dimension(grandeur.unite):
        return unites.nom_unite(unite)
    try:
        return unites.nom_unite(unites.quantite(f"1 {unite}", grandeur.unite).units)  # des kg pour un effort
    except ErreurSaisie:
        nature = nature_de(dimension(grandeur.unite))
        trouvee = nature.nom if nature else f"des {grandeur.unite}"
        message = f"Les relations font de {grandeur.notation} {trouvee}, qui ne s’exprime pas en « {unite} »"
        piste = "l’une d’elles n’est pas homogène, ou une donnée n’a pas la bonne unité"
        raise ErreurSaisie(f"{message} : {piste}.", "dimension") from None


def _manque(systeme: Systeme, inconnue: str, connus: Set[str], inutiles: Sequence[str]) -> str:
    relations: list[Relation] = [*systeme.lois, *systeme.conditions]
    lies = {inconnue}
    while suite := {nom for r in relations if r.noms & lies for nom in r.noms} - connus - lies:
        lies |= suite
    lies -= {inconnue, *(f.nom for f in systeme.propager(connus))}
    # Un nom que définit une relation ne se réclame qu’à défaut d’un autre : P, pour tirer C de P = C ω.
    lies = lies - {loi.sujet for loi in systeme.lois} or lies
    absents = sorted(lies, key=lambda nom: (sum(nom in r.noms for r in relations), nom))
    if not absents or resolution.suffisent(systeme, inconnue, connus):
        lignes = ", ".join(r.designation for r in relations if inconnue in r.noms)
        return (
            f"Ces relations ne permettent pas de trouver « {inconnue} » : il s’y simplifie, il est pris dans un "
            f"arrondi, ou elles ne se laissent pas combiner ({lignes})."
        )

    def citer(nom: str) -> str:
        ligne = next(r.ligne for r in relations if nom in r.noms)
        return f"« {nom} »" + f" (ligne {ligne})" * bool(ligne)

    facons = complements(absents[:8], lambda noms: resolution.suffisent(systeme, inconnue, {*connus, *noms}))
    manque = " ; ou bien ".join(enumerer(map(citer, facon)) for facon in facons or [tuple(absents)])
    message = f"Pour trouver « {inconnue} », il manque {manque}."
    if inutiles:
        message += f" Aucune relation n’emploie {enumerer(f'« {nom} »' for nom in inutiles[:5])} : est-ce le même nom ?"
    if any(len(nom) > 1 and set(nom) <= {*connus, *inutiles, inconnue} for nom in absents):
        message += " Des lettres collées font un seul nom : pour un produit, séparez-les."
    return message
