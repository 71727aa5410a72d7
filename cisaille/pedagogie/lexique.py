"""Les grandeurs d’un exercice : celles de notre catalogue pour nos lois, celles que déduit le solveur pour le reste."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace

from cisaille import unites
from cisaille.calcul.dimensions import deduire
from cisaille.calcul.grandeur import Grandeur, dimension, est_mesure, noter
from cisaille.calcul.probleme import Probleme, interpreter
from cisaille.calcul.relation import Garde, Relation
from cisaille.mecanique.grandeurs import decrire, trouver
from cisaille.pedagogie import questions as q
from cisaille.pedagogie.donnees import Donnee
from cisaille.unites import ErreurSaisie


def interpreter_l_enonce(
    relations: Sequence[Relation],
    gardes: Sequence[Garde],
    donnees: Mapping[str, Donnee],
    calculs: Mapping[str, q.Calcul],
    essais: Iterable[str],
    precisions: Mapping[str, Grandeur | str],
) -> Probleme:
    """Un nom qui ne figure que dans des relations tapées ne veut rien dire par lui-même."""
    libres = {n for r in relations if r.ligne for n in r.noms} - {
        n for r in relations if not r.ligne for n in r.noms
    }
    noms = {*donnees, *calculs, *essais, *(n for r in (*relations, *gardes) for n in r.noms)}  # type: ignore[attr-defined]
    explicites = {nom: g for nom, g in precisions.items() if isinstance(g, Grandeur)}
    connues = decrire((n for n in noms if n in explicites or (n not in libres and trouver(n))), precisions)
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
        source = (
            calcul.inconnue
            if isinstance(calcul, q.Borne)
            else calcul.parmi[0]
            if isinstance(calcul, q.PlusSevere)
            else ""
        )
        if nom not in explicites and source in grandeurs and (source not in connues or nom not in connues):
            connues.pop(nom, None)
            grandeurs[nom] = replace(grandeurs[source], notation=noter(nom), exacte=False)
        elif nom not in grandeurs and isinstance(calcul, q.Entier):
            grandeurs[nom] = Grandeur("", notation=noter(nom), entiere=True)
    grandeurs = decrire({*noms, *grandeurs}, grandeurs)
    for nom, grandeur in grandeurs.items():
        libelles = (donnees[nom].libelle if nom in donnees else "", precisions.get(nom), grandeur.libelle)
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
    return Probleme(
        replace(systeme, grandeurs=grandeurs, gardes_propres=tuple(gardes), fixes=fixes), quantites, lectures
    )
