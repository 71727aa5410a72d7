"""Ce que l’explorateur écrit : l’application numérique, les jauges et le verdict, en HTML."""

import re
from html import escape

from cisaille.calcul.application import Application, unites_coherentes
from cisaille.calcul.dialectes import HTML
from cisaille.calcul.evaluation import compiler
from cisaille.calcul.grandeur import Grandeur, enumerer
from cisaille.calcul.relation import MARGE, Condition, Relation
from cisaille.dessin.courbes import couleur
from cisaille.interface.explorateur.suivi import Suivi
from cisaille.pedagogie.exercice import Etat, Exercice
from cisaille.unites import nombre

PLEINE_ECHELLE = 1.5
"""Le taux qui remplit une jauge ; explorateur.css place le trait des 100 % en conséquence."""


def message(texte: str, genre: str) -> str:
    texte = re.sub(r"(?<=\w)_(\w+(?:,\w+)*)", r"<sub>\1</sub>", escape(texte))
    role = ' role="alert"' if genre == "erreur" else ""
    return f'<p class="cs-{genre}"{role}>⚠\u00a0{texte}</p>'


def nom_court(relation: Relation) -> str:
    """Pour une légende : une relation sans titre a pour nom tout son texte."""
    return f"ligne {relation.ligne}" if relation.ligne and len(relation.nom) > 16 else relation.nom


def sans_effet(grandeur: Grandeur, valeur: float) -> str:
    donnee = f"{HTML.symbole(grandeur.notation)} = {grandeur.texte(valeur)}"
    return f"<p>{donnee}\u00a0: aucun résultat n’en dépend.</p>"


def application(suivi: Suivi, etat: Etat) -> str:
    """Pour un maximum ou un minimum de bornes, d’abord la ligne de celle qui l’emporte."""
    ex, valeurs = suivi.ex, suivi.valeurs(etat)
    d, formules = ex.declaration, [suivi.formule]
    if suivi.rivales:
        gagnante = d.determinante(suivi.nom, valeurs)
        formules.insert(0, next(d.formules_ecrites[b] for b, c in suivi.rivales.items() if c == gagnante))
    lignes = [Application(formule, ex.grandeurs, valeurs).ligne(HTML) for formule in formules]
    choisir = d.calculs[suivi.nom].taille if suivi.nom in d.calculs else None
    if choisir and (taille := choisir(valeurs[suivi.nom])):
        lignes[-1] += f' <span class="cs-taille">→ on retient {escape(taille.texte)}</span>'
    return "".join(f"<div>{ligne}</div>" for ligne in lignes)


def bilan(ex: Exercice, etat: Etat) -> str:
    conditions = [c for c in ex.declaration.systeme.conditions if c.nom in etat.taux]
    blocs = [_verdict(ex, conditions, etat), *(_jauge(ex, c, etat) for c in conditions)] if conditions else []
    blocs += [message(texte, "avertissement") for texte in etat.avertissements]
    jauges = {str(c.relation.lhs) for c in conditions}
    autres = {nom: ex.grandeurs[nom] for nom in ex.declaration.calculs if nom not in jauges}
    if 0 < len(autres) <= 18 - 6 * len(conditions):  # tant qu’il reste de la place
        resultats = (f"<span>{HTML.egalite(g, etat.resultats[nom])}</span>" for nom, g in autres.items())
        blocs.append(f'<div class="cs-resultats"><b>Résultats</b>{"".join(resultats)}</div>')
    return "".join(blocs)


def _verdict(ex: Exercice, conditions: list[Condition], etat: Etat) -> str:
    d = ex.declaration
    if violees := [escape(c.nom) for c in conditions if not c.tient(etat.valeurs)]:
        s = "s" * (len(violees) > 1)
        genre, texte = "non", f"✘ Condition{s} non satisfaite{s}\u00a0: {enumerer(violees)}"
    elif depassement := _depassement(ex, etat):
        genre, texte = "non", f"✘ Les conditions tiennent, mais {depassement}"
    elif len(conditions) > 1:
        genre, texte = "oui", "✔ Toutes les conditions sont satisfaites"
    else:
        genre, texte = "oui", "✔ La condition est satisfaite"
    rivales, precision = [c.nom for c in conditions if not c.a_atteindre], ""
    # Loin de la borne, la jauge la plus haute n’est pas toujours celle qui fixe la dimension.
    if nom := next(filter(d.conditions_de, d.calculs), None):
        gagnante = escape(d.determinante(nom, etat.resultats))
        precision = f"Déterminante pour {HTML.symbole(ex.grandeurs[nom].notation)}\u00a0: <b>{gagnante}</b>"
    elif len(rivales) > 1:
        gagnante = escape(max(rivales, key=etat.taux.__getitem__))
        precision = f"Déterminante (la jauge la plus haute)\u00a0: <b>{gagnante}</b>"
    return f'<p class="cs-verdict cs-{genre}">{texte}</p>' + (precision and f"<p>{precision}</p>")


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
    comparaison = ""
    if nommees := [ex.grandeurs[m.name] for m in membres if m.is_Symbol]:
        unite = nommees[0].unite  # la même pour les deux membres
        commune = Grandeur("", unite if unite == nommees[-1].unite else unites_coherentes(unite, "MPa")[0])
        signe = escape(("<≥" if condition.a_atteindre else ">≤")[tient])
        comparaison = f" {signe} ".join(
            (f"{HTML.symbole(ex.grandeurs[m.name].notation)} = " if m.is_Symbol else "")
            + commune.texte(compiler(m)(etat.valeurs))
            for m in membres
        )
    nom = escape(condition.nom[:1].upper() + condition.nom[1:]) + " (à atteindre)" * condition.a_atteindre
    return (
        f'<div class="cs-jauge"><span>{nom}</span><span>{comparaison}</span>'
        f'<div role="meter" aria-label="{nom}" aria-valuemax="{100 * PLEINE_ECHELLE:.0f}" '
        f'aria-valuenow="{100 * min(taux, PLEINE_ECHELLE):.0f}" aria-valuetext="{pourcent}">'
        f'<div style="width:{min(taux / PLEINE_ECHELLE, 1):.1%};background:{couleur(condition.nom)}"></div></div>'
        f'<b class="cs-{"oui" if tient else "non"}">{pourcent} {"✔" if tient else "✘"}</b></div>'
    )
