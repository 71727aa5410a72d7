"""Les grandeurs d’un exercice : celles de notre catalogue pour nos lois, celles que déduit le solveur pour le reste."""

from dataclasses import replace
from typing import TYPE_CHECKING

from cisaille import unites
from cisaille.calcul.dimensions import deduire
from cisaille.calcul.grandeur import Grandeur, dimension, est_mesure, noter
from cisaille.calcul.lecture.probleme import Probleme, interpreter
from cisaille.calcul.relation import Relation
from cisaille.mecanique.grandeurs import CATALOGUE, decrire, trouver
from cisaille.pedagogie import questions as q
from cisaille.unites import ErreurSaisie

if TYPE_CHECKING:
    from cisaille.pedagogie.declaration import Declaration


def interpreter_l_enonce(d: "Declaration") -> Probleme:
    """Un nom qui ne figure que dans des relations tapées ne veut rien dire par lui-même."""
    relations, gardes, donnees, calculs = [*d.lois, *d.conditions], d.gardes, d.donnees, d.calculs
    cites = {n for r in relations for n in r.noms}
    libres = cites - {n for r in relations if not r.ligne for n in r.noms}
    noms = {*donnees, *calculs, *d.essais, *cites, *(n for garde in gardes for n in garde.noms)}
    explicites = {nom: g for nom, g in d.grandeurs.items() if isinstance(g, Grandeur)}
    connues = decrire((n for n in noms if n in explicites or (n not in libres and trouver(n))), d.grandeurs)
    saisies: dict[str, object] = {}
    for nom, donnee in donnees.items():
        saisies[nom] = donnee.valeur
        if habituelle := connues.pop(nom, None):
            try:  # l’unité habituelle de ce nom tranche les écritures ambiguës (kg, mN) ; elle n’est pas imposée
                saisies[nom] = lue = habituelle.lire(donnee.valeur)
                connues[nom] = replace(habituelle.en(unites.nom_unite(lue.units)), exacte=True)
            except ErreurSaisie as erreur:
                if erreur.cause != "dimension":
                    raise
    systeme, quantites, lectures = interpreter(relations, saisies, connues)
    grandeurs = dict(systeme.grandeurs)
    for nom, calcul in calculs.items():
        source = calcul.inconnue if isinstance(calcul, q.Borne) else ""
        if isinstance(calcul, q.PlusSevere):
            source = calcul.parmi[0]
        if nom not in explicites and source in grandeurs and (source not in connues or nom not in connues):
            connues.pop(nom, None)
            grandeurs[nom] = replace(grandeurs[source], notation=noter(nom), exacte=False)
        elif nom not in grandeurs and isinstance(calcul, q.Entier):
            grandeurs[nom] = Grandeur("", notation=noter(nom), entiere=True)
    grandeurs = decrire({*noms, *grandeurs}, grandeurs)
    # Hors du catalogue, une grandeur prend le nom de la loi qui la définit.
    definies = {r.sujet: r.nom for r in d.lois if not r.ligne and r.sujet not in CATALOGUE}
    for nom, grandeur in grandeurs.items():
        precision = d.grandeurs.get(nom, definies.get(nom))
        libelles = (donnees[nom].libelle if nom in donnees else "", precision, grandeur.libelle)
        libelle = next((texte for texte in libelles if texte and isinstance(texte, str)), "")
        unite = calculs[nom].unite if nom in calculs else None
        if unite and dimension(unite) != dimension(grandeur.unite):
            raise ErreurSaisie(
                f"D’après les relations, « {nom} » ne peut pas s’exprimer en {unite}.", "dimension"
            )
        grandeurs[nom] = replace(grandeur.en(unite or grandeur.unite), libelle=libelle)
    dimensions = {nom: dimension(grandeur.unite) for nom, grandeur in grandeurs.items()}
    deduire((Relation(garde.message, garde.relation, "") for garde in gardes), dimensions)
    fixes = {nom: grandeurs[nom].convertir(quantites.pop(nom)) for nom in list(quantites) if est_mesure(nom)}
    systeme = replace(systeme, grandeurs=grandeurs, gardes_propres=tuple(gardes), fixes=fixes)
    return Probleme(systeme, quantites, lectures)
