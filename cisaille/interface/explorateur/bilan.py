"""Ce que l’explorateur écrit : l’application numérique, les jauges et le verdict, en HTML."""

import math
import re
from dataclasses import replace
from html import escape

import sympy as sp

from cisaille.calcul.affichage.application import Application
from cisaille.calcul.affichage.dialectes import HTML, TEXTE
from cisaille.calcul.affichage.impression import Plume
from cisaille.calcul.dimensions import dimension_de, unite_d_ingenieur, unites_coherentes
from cisaille.calcul.evaluation import compiler
from cisaille.calcul.grandeur import Grandeur, enumerer, est_mesure
from cisaille.calcul.relation import MARGE, Condition
from cisaille.dessin.courbes import couleur
from cisaille.interface.explorateur.suivi import Suivi, sans_marge
from cisaille.pedagogie.exercice import Etat, Exercice
from cisaille.pedagogie.questions import Calcul
from cisaille.unites import nombre

PLEINE_ECHELLE = 1.5
"""Le taux qui remplit une jauge ; style.css place le trait des 100 % en conséquence."""


def _indices(texte: str) -> str:
    return re.sub(r"(?<=\w)_(\w+(?:,\w+)*)", r"<sub>\1</sub>", escape(texte))


def _sans_titre(condition: Condition) -> bool:
    return bool(condition.ligne and not condition.a_un_titre)


def _nom(condition: Condition) -> str:
    return _indices(Plume(TEXTE, {})(condition.relation) if _sans_titre(condition) else condition.nom)


def message(texte: str, genre: str) -> str:
    role = ' role="alert"' if genre == "erreur" else ""
    return f'<p class="cs-{genre}"{role}>⚠\u00a0{_indices(texte)}</p>'


def liste(titre: str, valeurs: list[str]) -> str:
    cases = "".join(f"<span>{valeur}</span>" for valeur in valeurs)
    return cases and f'<div class="cs-resultats"><b>{titre}</b>{cases}</div>'


def application(suivi: Suivi, etat: Etat) -> str:
    """Pour un maximum ou un minimum de bornes, d’abord la ligne de celle qui l’emporte."""
    ex, valeurs = suivi.ex, suivi.valeurs(etat)
    d, formules = ex.declaration, [suivi.formule]
    if suivi.rivales:
        gagnante = d.determinante(suivi.nom, valeurs)
        formules.insert(0, next(d.formules_ecrites[b] for b, c in suivi.rivales.items() if c == gagnante))
    lignes = [Application(formule, ex.grandeurs, valeurs).ligne(HTML) for formule in formules]
    if suivi.nom in d.calculs and (taille := ex.taille(suivi.nom, valeurs[suivi.nom])):
        lignes[-1] += f' <span class="cs-taille">→ on retient {escape(taille.texte)}</span>'
    return "".join(f"<div>{ligne}</div>" for ligne in lignes)


def bilan(ex: Exercice, etat: Etat) -> str:
    conditions = [c for c in ex.declaration.systeme.conditions if etat.valeurs.keys() >= c.noms]
    blocs = [_verdict(ex, conditions, etat)] if conditions else []
    blocs += [_jauge(ex, c, etat) for c in conditions if c.nom in etat.taux]
    blocs += [message(texte, "avertissement") for texte in etat.avertissements]
    jauges = {str(c.relation.lhs) for c in conditions}
    autres = {nom: ex.grandeurs[nom] for nom in ex.declaration.calculs if nom not in jauges}
    if len(autres) <= 18 - 6 * len(conditions):  # tant qu’il reste de la place
        blocs.append(liste("Résultats", [HTML.egalite(g, etat.resultats[nom]) for nom, g in autres.items()]))
    return "".join(blocs)


def _verdict(ex: Exercice, conditions: list[Condition], etat: Etat) -> str:
    # Un essai qui part d’un simple Calcul part d’une charge déjà divisée par le coefficient de sécurité.
    departs = {type(ex.declaration.calculs.get(essai.depart)) for essai in ex.declaration.essais.values()}
    if violees := [_nom(c) for c in conditions if not c.tient(etat.valeurs)]:
        s = "s" * (len(violees) > 1)
        genre, texte = "non", f"✘ Condition{s} non satisfaite{s}\u00a0: {enumerer(violees)}"
    elif depassement := _depassement(ex, etat):
        genre, texte = "non", f"✘ Les conditions tiennent, mais {depassement}"
    elif any(map(sans_marge, conditions)) and Calcul not in departs:
        genre = "neutre"
        texte = "La limite du matériau n’est pas atteinte ; à 100\u00a0%, il ne reste aucune sécurité"
    elif len(conditions) > 1:
        genre, texte = "oui", "✔ Toutes les conditions sont satisfaites"
    else:
        genre, texte = "oui", "✔ La condition est satisfaite"
    return f'<p class="cs-verdict cs-{genre}">{texte}</p>{_determinante(ex, conditions, etat)}'


def _determinante(ex: Exercice, conditions: list[Condition], etat: Etat) -> str:
    """Loin de la borne, la jauge la plus haute n’est pas toujours celle de la condition qui fixe la dimension."""
    d, rivales = ex.declaration, [c for c in conditions if c.nom in etat.taux and not c.a_atteindre]
    if len(rivales) < 2:
        return ""
    haute = max(rivales, key=lambda c: etat.taux[c.nom])
    if not (nom := next(filter(d.conditions_de, d.calculs), None)):
        return f"<p>Jauge la plus haute\u00a0: <b>{_nom(haute)}</b></p>"
    gagnante = next(c for c in d.systeme.conditions if c.nom == d.determinante(nom, etat.resultats))
    texte = f"Déterminante pour {HTML.symbole(ex.grandeurs[nom].notation)}\u00a0: <b>{_nom(gagnante)}</b>"
    if etat.taux[haute.nom] > etat.taux.get(gagnante.nom, math.inf) * (1 + MARGE):
        borne = ex.grandeurs[nom].texte(etat.resultats[nom])
        texte += f". Sa jauge passe en tête quand on approche de {borne}."
    return f"<p>{texte}</p>"


def _depassement(ex: Exercice, etat: Etat) -> str:
    """Un coefficient de sécurité appliqué à la charge n’apparaît dans aucune jauge."""
    for nom, essai in ex.declaration.essais.items():
        sens = ex.declaration.sens.get(essai.depart, 0)
        if sens and sens * (etat.resultats[essai.depart] - etat.valeurs[nom]) > MARGE * etat.valeurs[nom]:
            symboles = (HTML.symbole(ex.grandeurs[n].notation) for n in (nom, essai.depart))
            return (" &lt; " if sens > 0 else " &gt; ").join(symboles)
    return ""


def _jauge(ex: Exercice, condition: Condition, etat: Etat) -> str:
    taux, tient, membres = etat.taux[condition.nom], condition.tient(etat.valeurs), condition.relation.args
    pourcent = nombre(100 * taux, 3 if tient or abs(taux - 1) > 0.01 else 5, zeros=False) + "\u00a0%"
    nommees = [ex.grandeurs[m.name].unite for m in membres if m.is_Symbol]
    unite = nommees[0] if nommees else unite_d_ingenieur(dimension_de(membres[0], ex.grandeurs))
    commune = Grandeur("", unites_coherentes(unite, "MPa")[0] if len(set(nommees)) > 1 else unite)

    def chiffrer(membre: sp.Expr) -> str:
        x = compiler(membre)(etat.valeurs)
        if membre.is_Symbol and not est_mesure(membre.name):
            return HTML.egalite(replace(ex.grandeurs[membre.name], unite=commune.unite), x)
        return "≈ " * (not commune.tombe_juste(x)) + commune.texte(x)

    comparaison = f" {escape(('<≥' if condition.a_atteindre else '>≤')[tient])} ".join(map(chiffrer, membres))
    nom = _nom(condition)
    if not _sans_titre(condition):
        nom = nom[:1].upper() + nom[1:] + " (à atteindre)" * condition.a_atteindre
    return (
        f'<div class="cs-jauge"><span>{nom}</span><span>{comparaison}</span>'
        f'<div role="meter" aria-label="{escape(condition.nom)}" aria-valuemax="{100 * PLEINE_ECHELLE:.0f}" '
        f'aria-valuenow="{100 * min(taux, PLEINE_ECHELLE):.0f}" aria-valuetext="{pourcent}">'
        f'<div style="width:{min(taux / PLEINE_ECHELLE, 1):.1%};background:{couleur(condition.nom)}"></div></div>'
        f'<b class="cs-{"oui" if tient else "non"}">{pourcent} {"✔" if tient else "✘"}</b></div>'
    )
