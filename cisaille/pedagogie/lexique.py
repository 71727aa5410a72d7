"""Les libellés d’un exercice. Le solveur lit ses relations ; notre catalogue ne décrit que les noms de nos lois."""

from collections.abc import Mapping, Set
from dataclasses import replace
from typing import TYPE_CHECKING

from cisaille import unites
from cisaille.calcul.dimensions import deduire
from cisaille.calcul.grandeur import Grandeur, dimension, est_mesure, noter
from cisaille.calcul.lecture.lignes import entrees
from cisaille.calcul.lecture.probleme import Demande, Probleme, interpreter, lecture_retenue, unite_demandee
from cisaille.calcul.relation import Relation
from cisaille.mecanique.grandeurs import CATALOGUE, decrire, trouver
from cisaille.pedagogie import questions as q
from cisaille.unites import ErreurSaisie

if TYPE_CHECKING:
    from cisaille.pedagogie.declaration import Declaration


def interpreter_l_enonce(d: "Declaration") -> Probleme:
    demande = _demande(d)
    decrites = _du_catalogue(d, demande)
    saisies, imposees = _avec_leurs_donnees(demande.saisies, decrites)
    probleme = interpreter(demande._replace(saisies=saisies, imposees=imposees))
    grandeurs = _avec_les_resultats(d, probleme.systeme.grandeurs, imposees.keys())
    grandeurs = _avec_les_libelles(d, probleme, decrire({*_noms(d), *grandeurs}, grandeurs))
    dimensions = {nom: dimension(grandeur.unite) for nom, grandeur in grandeurs.items()}
    deduire((Relation(garde.message, garde.relation, "") for garde in d.gardes), dimensions)
    fixes = {nom: valeur for nom, valeur in probleme.valeurs.items() if est_mesure(nom)}
    systeme = replace(probleme.systeme, grandeurs=grandeurs, gardes_propres=tuple(d.gardes), fixes=fixes)
    return probleme._replace(systeme=systeme, donnees={nom: probleme.donnees[nom] for nom in d.donnees})


def _demande(d: "Declaration") -> Demande:
    """Celle qu’on ferait à `cs.resoudre`."""
    cherchees = [(c.inconnue if isinstance(c, q.Borne) else c.nom, c.unite) for c in d.calculs.values()]
    return Demande(
        entrees(d.lois, d.conditions),
        {nom: donnee.valeur for nom, donnee in d.donnees.items()},
        [*d.calculs, *dict(cherchees)],
        souhaits={nom: unite for nom, unite in cherchees if unite and nom not in d.donnees},
        toutes_les_donnees=True,
    )


def _noms(d: "Declaration") -> set[str]:
    return {*d.donnees, *d.calculs, *d.essais, *(nom for garde in d.gardes for nom in garde.noms)}


def _du_catalogue(d: "Declaration", demande: Demande) -> dict[str, Grandeur]:
    """Un nom qui ne figure que dans des relations tapées ne veut rien dire par lui-même."""
    relations = lecture_retenue(demande).relations
    tapes = {nom for relation in relations if relation.ligne for nom in relation.noms}
    notres = {nom for relation in relations if not relation.ligne for nom in relation.noms}
    noms = {nom for nom in notres | (_noms(d) - tapes) if trouver(nom)}
    noms |= {nom for nom in notres | tapes | _noms(d) if isinstance(d.grandeurs.get(nom), Grandeur)}
    return decrire(noms, d.grandeurs)


def _avec_leurs_donnees(
    saisies: Mapping[str, object], decrites: Mapping[str, Grandeur]
) -> tuple[dict[str, object], dict[str, Grandeur]]:
    """L’unité habituelle d’un nom tranche les écritures ambiguës (kg, mN) ; une donnée d’une autre nature s’en passe."""
    lues, imposees = dict(saisies), {nom: g for nom, g in decrites.items() if nom not in saisies}
    for nom in (nom for nom in saisies if nom in decrites):
        try:
            lues[nom] = lue = decrites[nom].lire(saisies[nom])
            imposees[nom] = replace(decrites[nom].en(unites.nom_unite(lue.units)), exacte=True)
        except ErreurSaisie as erreur:
            if erreur.cause != "dimension":
                raise
    return lues, imposees


def _avec_les_resultats(
    d: "Declaration", lues: Mapping[str, Grandeur], imposees: Set[str]
) -> dict[str, Grandeur]:
    """Une borne est de la même nature que ce qu’elle borne."""
    grandeurs, decrits = dict(lues), set(imposees)
    for nom, calcul in d.calculs.items():
        source = calcul.source
        explicite = isinstance(d.grandeurs.get(nom), Grandeur)
        if source in grandeurs and not explicite and not {source, nom} <= decrits:
            decrits.discard(nom)
            grandeurs[nom] = replace(grandeurs[source], notation=noter(nom), exacte=False)
        elif isinstance(calcul, q.Entier):
            grandeurs.setdefault(nom, Grandeur("", notation=noter(nom), entiere=True))
    return grandeurs


def _avec_les_libelles(
    d: "Declaration", probleme: Probleme, grandeurs: Mapping[str, Grandeur]
) -> dict[str, Grandeur]:
    # Hors du catalogue, une grandeur prend le nom de celle de nos lois qui la définit.
    definies = {r.sujet: r.nom for r in probleme.systeme.lois if not r.ligne and r.sujet not in CATALOGUE}
    definies = {nom: libelle for nom, libelle in definies.items() if libelle != "conversion"}
    precisions = {nom: texte for nom, texte in d.grandeurs.items() if isinstance(texte, str)}
    libelles = {nom: libelle for nom, libelle in definies.items() if nom not in d.grandeurs} | precisions
    libelles |= {nom: donnee.libelle for nom, donnee in d.donnees.items() if donnee.libelle}
    return {
        nom: replace(_dans_son_unite(g, d.calculs.get(nom)), libelle=libelles.get(nom) or g.libelle)
        for nom, g in grandeurs.items()
    }


def _dans_son_unite(grandeur: Grandeur, calcul: q.Calcul | None) -> Grandeur:
    if not (calcul and calcul.unite):
        return grandeur
    try:
        return grandeur.en(unite_demandee(grandeur, calcul.unite))
    except ErreurSaisie:
        message = f"D’après les relations, « {calcul.nom} » ne peut pas s’exprimer en {calcul.unite}."
        raise ErreurSaisie(message, "dimension") from None
