"""Dans « Mon exercice », la façon dont chaque ligne a été lue."""

from collections.abc import Collection, Mapping
from contextlib import suppress
from html import escape

from cisaille import unites
from cisaille.calcul.affichage.dialectes import HTML
from cisaille.calcul.affichage.impression import COMPARAISONS, Plume
from cisaille.calcul.grandeur import noter
from cisaille.calcul.lecture.lignes import Lecture
from cisaille.calcul.lecture.probleme import lecture_retenue
from cisaille.calcul.solveur import demander
from cisaille.interface.atelier.donnees import lire_donnees
from cisaille.unites import ErreurSaisie
from cisaille.unites.lecteur import lire_nom


def relire(texte: str, donnees: str, inconnue: str, en_cause: Collection[int]) -> str:
    """Chaque relation et chaque donnée telle qu’elle est comprise, en HTML ; les lignes `en_cause` sont marquées."""
    saisies, illisibles = lire_donnees(donnees)
    lecture = _lire(texte, saisies, inconnue)
    valeurs = _donnees(saisies, lecture) + "".join(_puce(escape(faute), fautive=True) for faute in illisibles)
    colonnes = {"Relations lues": _relations(lecture, en_cause), "Données lues": valeurs}
    return "".join(f"<div><b>{titre}</b><ul>{puces}</ul></div>" for titre, puces in colonnes.items() if puces)


def _lire(texte: str, saisies: Mapping[str, str], inconnue: str) -> Lecture:
    demande = demander(texte, None, saisies)
    with suppress(ErreurSaisie):  # l’inconnue n’est peut-être pas encore tapée
        demande = demander(texte, inconnue, saisies)
    try:
        return lecture_retenue(demande)
    except ErreurSaisie as erreur:
        return Lecture(refus=[erreur])


def _relations(lecture: Lecture, en_cause: Collection[int]) -> str:
    plume, puces = Plume(HTML, {}, telle_quelle=True), ""
    fautes = {min(erreur.lignes, default=0): str(erreur) for erreur in lecture.refus}
    for numero in sorted({*fautes, *(relation.ligne for relation in lecture.relations)}):
        lues = " ; ".join(
            HTML.signe(COMPARAISONS[relation.relation.rel_op]).join(map(plume, relation.membres))
            for relation in lecture.relations
            if relation.ligne == numero
        )
        html = f"<small>ligne {numero}</small><span>{lues}</span>" if lues else escape(fautes[numero])
        puces += _puce(html, fautive=numero in fautes or numero in en_cause)
    return puces


def _donnees(saisies: Mapping[str, str], lecture: Lecture) -> str:
    cites, puces = {nom for relation in lecture.relations for nom in relation.noms}, ""
    for ecrit, saisie in saisies.items():
        nom, q = lire_nom(ecrit), unites.quantite(saisie)
        valeur = HTML.valeur(unites.nombre(q.magnitude, 12, zeros=False), unites.nom_unite(q.units))
        inutile = lecture.relations and not lecture.refus and nom not in cites
        remarque = "<small>dans aucune relation</small>" if inutile else ""
        puces += _puce(f"<span>{HTML.symbole(noter(nom))} = {valeur}</span>{remarque}", fautive=False)
    return puces


def _puce(html: str, fautive: bool) -> str:
    return f'<li class="cs-fautive"><b>✗</b>{html}</li>' if fautive else f"<li>{html}</li>"
