"""Le solveur ouvert : des relations, une inconnue et des données, dans les notations de l’utilisateur."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace

import sympy as sp

from cisaille import unites
from cisaille.calcul.grandeur import est_mesure, exiger_connu, symbole
from cisaille.calcul.lecture.probleme import Demande, Donnees, Probleme, interpreter
from cisaille.calcul.manque import expliquer_le_manque
from cisaille.calcul.resolution import execution
from cisaille.calcul.resolution.tailles import lire_serie
from cisaille.calcul.solution import Solution
from cisaille.calcul.verification import Verification, verifier
from cisaille.unites import ErreurSaisie
from cisaille.unites.lecteur import cle, lire_nom

DONNEES_MAX = 200


def resoudre(
    relations: object,
    inconnue: object,
    donnees: object = None,
    unite: str | None = None,
    taille: object = None,
) -> Solution | Verification:
    demande = demander(relations, inconnue, donnees, unite)
    if inconnue is None and (unite or taille is not None):
        raise ErreurSaisie(
            "Une unité ou une taille se demande pour une inconnue : dites ce que vous cherchez."
        )
    probleme = _avec_les_libelles(interpreter(demande), donnees)
    if inconnue is None:
        return verifier(probleme)
    systeme, (x,), valeurs = probleme.systeme, demande.cherches, probleme.valeurs
    noms = sorted(nom for nom in systeme.grandeurs if not est_mesure(nom))
    exiger_connu(x, noms, "L’inconnue n’est dans aucune relation")
    if not (resultat := execution.resoudre(systeme, x, valeurs)):
        inutiles = [] if isinstance(donnees, Donnees) else [nom for nom in demande.saisies if nom not in noms]
        raise expliquer_le_manque(systeme, x, valeurs.keys(), inutiles)
    grandeur = systeme.grandeurs[x]
    positifs = {nom: symbole(nom) for nom, valeur in valeurs.items() if valeur > 0}
    voulue = unites.nom_unite(unite) if unite and grandeur.est_vitesse else grandeur.unite
    return Solution(
        **vars(resultat),
        donnees=probleme.donnees,
        lectures=probleme.lectures,
        symboles=positifs | _symboles(demande.relations),
        unite=voulue if voulue != grandeur.unite else "",
        doutes_de_lecture=probleme.doutes,
        serie=None if taille is None else lire_serie(taille, grandeur),
    )


def demander(
    relations: object, inconnue: object, donnees: object = None, unite: str | None = None
) -> Demande:
    """Contrôle les arguments, et donne à chaque nom notre graphie."""
    donnees = {} if donnees is None else donnees
    if not isinstance(donnees, Mapping) or len(donnees) > DONNEES_MAX:
        raise ErreurSaisie(f'Les données, {DONNEES_MAX} au plus, s’écrivent {{"F": "31 kN", "d": "12 mm"}}.')
    if not isinstance(unite, str | None):
        raise ErreurSaisie('L’unité du résultat s’écrit entre guillemets, par exemple unite="mm".')
    if isinstance(relations, Iterable) and not isinstance(relations, str | Mapping | Sequence):
        relations = list(relations)
    cherches = [] if inconnue is None else [lire_nom(inconnue)]
    saisies = _lire_les_donnees(donnees)
    if cherches and cherches[0] in saisies:
        raise ErreurSaisie(f"« {cherches[0]} » est à la fois cherché et donné : retirez-le des données.")
    graphies = {ecrit: lire_nom(ecrit) for ecrit in (*donnees, inconnue) if isinstance(ecrit, str)}
    # Une donnée d’exercice répond aussi à sa notation : p_adm pour pression_adm.
    notations = donnees.grandeurs.items() if isinstance(donnees, Donnees) else ()
    synonymes = {lire_nom(g.notation): nom for nom, g in notations if nom in saisies}
    souhaits = dict.fromkeys(cherches, unite) if unite is not None else {}
    return Demande(relations, saisies, cherches, graphies, souhaits, synonymes=synonymes)


def _lire_les_donnees(donnees: Mapping[object, object]) -> dict[str, object]:
    graphies: dict[str, object] = {}
    for nom in () if isinstance(donnees, Donnees) else donnees:  # là, `|` remplace une donnée à dessein
        if (autre := graphies.setdefault(cle(lire_nom(nom)), nom)) is not nom:
            raise ErreurSaisie(f"Une donnée figure deux fois, « {autre} » et « {nom} » : gardez-en une.")
    return {lire_nom(nom): saisie for nom, saisie in donnees.items()}


def _avec_les_libelles(probleme: Probleme, donnees: object) -> Probleme:
    """Ceux que portent les données d’un exercice."""
    if not isinstance(donnees, Donnees):
        return probleme
    decrites = [(nom, g) for nom, g in donnees.grandeurs.items() if nom in donnees]
    libelles = {cle(g.notation): g.libelle for _, g in decrites} | {
        cle(nom): g.libelle for nom, g in decrites
    }
    grandeurs = {
        nom: replace(g, libelle=libelles.get(cle(nom), "")) if nom in probleme.donnees else g
        for nom, g in probleme.systeme.grandeurs.items()
    }
    return probleme._replace(systeme=replace(probleme.systeme, grandeurs=grandeurs))


def _symboles(relations: object) -> dict[str, sp.Symbol]:
    """Ceux des relations écrites en SymPy."""
    tapees = list(relations.values()) if isinstance(relations, Mapping) else relations
    tapees = tapees if isinstance(tapees, list | tuple) else [tapees]
    return {lire_nom(s): s for r in tapees if isinstance(r, sp.Basic) for s in r.free_symbols}
