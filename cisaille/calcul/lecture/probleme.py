"""Le seul interprète : des relations et des données, telles qu’on les tape, à un système prêt à résoudre."""

from collections.abc import Iterable, Iterator, Mapping, Sequence, Set
from dataclasses import replace
from typing import NamedTuple, Self

from cisaille import unites
from cisaille.calcul.dimensions import unite_d_ingenieur
from cisaille.calcul.grandeur import (
    FORCE,
    Grandeur,
    a_taper,
    dimension,
    est_angle,
    est_mesure,
    noter,
    symbole,
)
from cisaille.calcul.lecture.enonce import Enonce
from cisaille.calcul.lecture.lignes import Lecture, entrees
from cisaille.calcul.lecture.regles import conversions, degres, facteurs, kilogrammes, natures, tours
from cisaille.calcul.lecture.vocabulaire import Vocabulaire
from cisaille.calcul.relation import Condition, Relation
from cisaille.calcul.resolution.plan import Plan
from cisaille.calcul.resolution.programme import suffisent
from cisaille.calcul.resolution.systeme import Systeme
from cisaille.erreurs import Choix, Doute
from cisaille.unites import ErreurSaisie, Quantite
from cisaille.unites.lecteur import cle, lire
from cisaille.unites.lecture import SANS_NOMS

REGLES = (tours.compter, degres.lire, conversions.exiger_une_unite, facteurs.demander, conversions.accorder)
"""Dans cet ordre, après celle des kilogrammes, qui fixe les dimensions, et celle des natures, qui les contrôle."""
_EXPOSANT_D_UNITE_MAX = 9


class Donnees(dict[str, Quantite]):
    """Les données d’un exercice : un dictionnaire qui garde leurs notations et leurs libellés, même après un `|`."""

    def __init__(self, valeurs: Mapping[str, Quantite], grandeurs: Mapping[str, Grandeur]) -> None:
        super().__init__(valeurs)
        self.grandeurs = grandeurs

    def __or__(self, autres: Mapping[str, Quantite]) -> Self:  # type: ignore[override]
        return type(self)({**self, **autres}, self.grandeurs)


class Probleme(NamedTuple):
    systeme: Systeme
    donnees: dict[str, Quantite]
    """Les valeurs écrites dans les relations en font partie."""
    lectures: list[str]
    """Comment a été lu ce qui ne va pas sans dire."""
    doutes: list[Doute]

    @property
    def valeurs(self) -> dict[str, float]:
        """Les données, dans le système de calcul."""
        return {nom: self.systeme.grandeurs[nom].convertir(q) for nom, q in self.donnees.items()}


class Demande(NamedTuple):
    relations: object
    """Un texte, une liste, ou un dictionnaire qui les nomme."""
    saisies: Mapping[str, object]
    cherches: Sequence[str] = ()
    graphies: Mapping[str, str] = {}
    """D’autres façons d’écrire ces noms."""
    souhaits: Mapping[str, str] = {}
    """L’unité qu’on demande pour un résultat."""
    imposees: Mapping[str, Grandeur] = {}
    """Les grandeurs déjà décrites, qu’on prend telles quelles."""
    synonymes: Mapping[str, str] = {}
    """Un autre nom pour une donnée, qui ne vaut que si les relations ne citent pas le sien."""
    toutes_les_donnees: bool = False
    """Garder aussi celles qu’aucune relation ne cite : un énoncé peut les montrer."""


def interpreter(demande: Demande) -> Probleme:
    lecture = lecture_retenue(demande)
    if lecture.refus:
        raise lecture.refus[0]
    if not lecture.relations:
        raise ErreurSaisie("Il faut au moins une relation, par exemple « F/S ≤ Rpg ».")
    return _interpreter(demande, lecture)


def lecture_retenue(demande: Demande) -> Lecture:
    """La première qui soit homogène ; à défaut, la plus probable."""
    lectures = _lectures_possibles(demande)
    for lecture in lectures if lectures[1:] else ():
        try:
            _interpreter(demande, lecture)
        except ErreurSaisie as erreur:
            if erreur.cause == "dimension":
                continue
        return lecture
    return lectures[0]


def _lectures_possibles(demande: Demande) -> list[Lecture]:
    """Quand un mot peut être un nom ou un produit : celles qui suffisent à répondre ; à défaut, la plus probable."""
    connus = {**{nom: nom for nom in (*demande.saisies, *demande.cherches)}, **demande.graphies}
    donnes = {graphie: nom for graphie, nom in connus.items() if nom in demande.saisies}
    cherches = {graphie: nom for graphie, nom in connus.items() if nom not in demande.saisies}
    vocabulaire = Vocabulaire(
        entrees(demande.relations), donnes, cherches, demande.saisies, demande.synonymes
    )
    premiere, *autres = vocabulaire.lectures()
    if not (autres := [autre for autre in autres if _formes(autre) != _formes(premiere)]):
        return [premiere]
    return [lecture for lecture in (premiere, *autres) if _suffit(demande, lecture)] or [premiere]


def _formes(lecture: Lecture) -> list[object]:
    return [relation.relation for relation in lecture.relations]


def _suffit(demande: Demande, lecture: Lecture) -> bool:
    systeme = _systeme({}, lecture.relations)
    noms = {nom for relation in lecture.relations for nom in relation.noms}
    connus = {*_sous_les_noms_cites(demande, noms), *filter(est_mesure, noms)}
    cherches = [nom for nom in demande.cherches if nom in noms]
    if lecture.refus or (demande.cherches and not cherches):
        return False
    determines = connus | {formule.nom for formule in Plan(systeme.lois, connus, formel=False).determinees()}
    if not cherches:
        return all(condition.noms <= determines for condition in systeme.conditions)
    return all(nom in determines or suffisent(systeme, nom, connus) for nom in cherches)


def _interpreter(demande: Demande, lecture: Lecture) -> Probleme:
    cites = {nom for relation in lecture.relations for nom in relation.noms}
    sens = {
        nom: kilogrammes.sens_possibles(nom, saisie)
        for nom, saisie in _sous_les_noms_cites(demande, cites).items()
        if nom in cites or demande.toutes_les_donnees
    }
    imposees = {nom: grandeur.unite for nom, grandeur in demande.imposees.items()}
    souhaits = {nom: unites.nom_unite(unite) for nom, unite in demande.souhaits.items() if nom in cites}
    try:
        enonce = kilogrammes.peser(lecture.relations, sens, imposees, souhaits)
    except ErreurSaisie as erreur:
        if erreur.cause != "dimension":
            raise
        raise natures.expliquer(erreur, _sans_dimensions(lecture, sens, imposees), lecture.recours) from None
    enonce = natures.controler(enonce, lecture.recours)
    for regle in REGLES:
        enonce = regle(enonce)
    grandeurs = _grandeurs(enonce, demande.imposees)
    systeme = _systeme(grandeurs, _avec_les_signes(enonce, grandeurs))
    doutes = list(dict.fromkeys([*_doutes_des_donnees(demande, cites), *lecture.doutes, *enonce.doutes]))
    return Probleme(systeme, dict(enonce.donnees), [*lecture.remarques, *enonce.remarques], doutes)


def _doutes_des_donnees(demande: Demande, cites: Set[str]) -> Iterator[Doute]:
    """« 12.500 N »."""
    for nom, saisie in demande.saisies.items():
        jetons = lire(saisie, SANS_NOMS) if nom in cites and isinstance(saisie, str) and "." in saisie else []
        for doute in (jeton.doute for jeton in jetons if jeton.doute):
            choix = (Choix(choix.si, donnee=(a_taper(nom), choix.relation.strip())) for choix in doute.choix)
            yield Doute(f"Donnée {noter(nom)}. {doute.constat}", tuple(choix))


def _sous_les_noms_cites(demande: Demande, cites: Set[str]) -> dict[str, object]:
    libres = {cle(nom): nom for nom in cites - {*demande.saisies, *demande.cherches}}
    autres = {
        nom: libres.get(cle(synonyme), nom) for synonyme, nom in demande.synonymes.items() if nom not in cites
    }
    return {autres.get(nom, nom): saisie for nom, saisie in demande.saisies.items()}


def _sans_dimensions(
    lecture: Lecture, sens: Mapping[str, list[Quantite]], imposees: Mapping[str, str]
) -> Enonce:
    """Ce qu’on sait d’un énoncé qui n’est pas homogène."""
    cites = {nom for relation in lecture.relations for nom in relation.noms}
    donnees = {nom: unites.quantite(nom) for nom in cites if est_mesure(nom)}
    donnees |= {nom: possibles[0] for nom, possibles in sens.items()}
    ecrites = {nom: unites.nom_unite(q.units) for nom, q in donnees.items()}
    return Enonce(tuple(lecture.relations), donnees, {}, cites, {**ecrites, **imposees}, {})


def _systeme(grandeurs: Mapping[str, Grandeur], relations: Iterable[Relation]) -> Systeme:
    toutes = list(relations)
    lois = tuple(relation for relation in toutes if not isinstance(relation, Condition))
    return Systeme(grandeurs, lois, tuple(relation for relation in toutes if isinstance(relation, Condition)))


def _grandeurs(enonce: Enonce, imposees: Mapping[str, Grandeur]) -> dict[str, Grandeur]:
    grandeurs = dict(imposees)
    for nom in (*enonce.donnees, *(nom for relation in enonce.relations for nom in sorted(relation.noms))):
        if nom not in grandeurs:
            unite, donnee = enonce.unites.get(nom) or _unite_deduite(enonce, nom), enonce.donnees.get(nom)
            signee = donnee is None or donnee.magnitude <= 0 or est_angle(unite)
            grandeurs[nom] = Grandeur("", unite, noter(nom), exacte=donnee is not None, signee=signee)
    for nom, unite in enonce.souhaits.items():
        if nom not in {*imposees, *enonce.flous} and not grandeurs[nom].est_vitesse:
            grandeurs[nom] = replace(grandeurs[nom], unite=unite_demandee(grandeurs[nom], unite))
    return grandeurs


def unite_demandee(grandeur: Grandeur, unite: str) -> str:
    """Des kg demandés pour un effort sont des kgf."""
    if dimension(unite) == dimension(grandeur.unite):
        return unites.nom_unite(unite)
    return unites.nom_unite(unites.quantite(f"1 {unite}", grandeur.unite).units)


def _unite_deduite(enonce: Enonce, nom: str) -> str:
    """L’unité de l’ingénieur ; un effort garde celle des autres, s’ils n’en ont qu’une."""
    d = enonce.dimensions[nom]
    if any(exposant % 1 or abs(exposant) > _EXPOSANT_D_UNITE_MAX for exposant in d):
        lignes = [relation for relation in enonce.relations if nom in relation.noms]
        nus = "".join(f" {noter(n)} n’a pas d’unité." for n in enonce.donnees if enonce.est_pure(n))
        message = f"Aucune unité de {noter(nom)} ne rend ceci homogène : {', '.join(r.designation for r in lignes)}."
        raise natures.expliquer(
            ErreurSaisie(message + nus, "dimension", (r.ligne for r in lignes)), enonce, ()
        )
    semblables = {unite for unite in enonce.unites.values() if d == FORCE == dimension(unite)}
    return semblables.pop() if semblables in ({"kN"}, {"daN"}) else unite_d_ingenieur(d)


def _avec_les_signes(enonce: Enonce, grandeurs: Mapping[str, Grandeur]) -> list[Relation]:
    """SymPy simplifie mieux ce qu’il sait positif ; et les symboles de nos lois le sont déjà."""
    symboles = {nom: symbole(nom) for nom in enonce.donnees if not grandeurs[nom].signee}
    nos_lois = (relation for relation in enonce.relations if not relation.ligne)
    symboles |= {s.name: s for loi in nos_lois for s in loi.relation.free_symbols if s.is_positive}
    return [
        r.renommee(symboles) if any(s != symboles.get(s.name, s) for s in r.relation.free_symbols) else r
        for r in enonce.relations
    ]
