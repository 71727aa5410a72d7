"""Ce qui est tapé dans « Mon exercice » : les données, et la façon dont chaque ligne a été lue."""

import re
from collections.abc import Collection
from contextlib import suppress
from html import escape

from cisaille import unites
from cisaille.calcul.affichage.dialectes import HTML
from cisaille.calcul.affichage.impression import COMPARAISONS, Plume
from cisaille.calcul.grandeur import noter
from cisaille.calcul.lecture.lignes import cle, lire_nom, lire_relations
from cisaille.calcul.relation import Relation
from cisaille.calcul.solveur import DONNEES_MAX
from cisaille.unites import ErreurSaisie

# Une virgule ou un « et » ne sépare deux données que devant un nom : 12,5 reste entier.
_SEPARATEUR = re.compile(r"[;\n]|(?:,|\bet) ?(?=[^\W\d][\w']{0,30} ?[=:≈])")


def lire_donnees(texte: str) -> tuple[dict[str, str], list[str]]:
    """« F = 31 kN ; d1 = d2 : 12 mm » : les saisies par nom, et ce qui empêche de lire les autres."""
    lignes = (" ".join(ligne.partition("#")[0].split()) for ligne in texte.splitlines())
    morceaux = [net for m in _SEPARATEUR.split("\n".join(lignes)) if (net := m.lstrip("-•* ").rstrip(" .,"))]
    if len(morceaux) > DONNEES_MAX:
        return {}, [f"Il y a trop de données : {DONNEES_MAX} au plus."]
    saisies, fautes = dict[str, str](), list[str]()
    for morceau in morceaux:
        *noms, valeur = map(str.strip, re.split(":=|[=:≈]", morceau))
        try:
            if not noms or not valeur:
                raise ErreurSaisie("Il faut un nom et sa valeur, comme « F = 31 kN ».")
            if re.match(r"[^\W\d]", valeur):
                raise ErreurSaisie(
                    "Une donnée est un nombre et son unité ; une formule va dans les relations."
                )
            for nom in [lire_nom(nom) for nom in noms if valeur != "?"]:
                unites.quantite(valeur)
                if cle(nom) in map(cle, saisies):
                    raise ErreurSaisie("Cette donnée figure deux fois : gardez-en une.")
                saisies[nom] = valeur
        except ErreurSaisie as erreur:
            fautes.append(f"Donnée « {morceau[:60]} ». {erreur}")
    return saisies, fautes


def lignes_citees(erreur: object) -> set[int]:
    return {int(numero) for numero in re.findall(r"(?:^Ligne|\(ligne) (\d+)", str(erreur))}


def _lire_les_lignes(texte: str, noms: Collection[str]) -> tuple[list[Relation], dict[int, str]]:
    """Une ligne illisible n’empêche pas de lire les autres ; la faute n° 0 est celle du texte entier."""
    lignes, fautes = texte.splitlines(), dict[int, str]()
    while any(ligne.partition("#")[0].strip() for ligne in lignes):
        try:
            return lire_relations("\n".join(lignes), noms), fautes
        except ErreurSaisie as erreur:
            numero = min(lignes_citees(erreur), default=0)
            if not numero or numero in fautes:
                return [], fautes | {0: str(erreur)}
            fautes[numero], lignes[numero - 1] = str(erreur), ""
    return [], fautes


def relire(texte: str, donnees: str, inconnue: str, en_cause: Collection[int]) -> str:
    """Chaque relation et chaque donnée telle qu’elle est comprise, en HTML ; les lignes `en_cause` sont marquées."""
    saisies, illisibles = lire_donnees(donnees)
    noms = [*saisies]
    with suppress(ErreurSaisie):
        noms.append(lire_nom(inconnue))
    relations, fautes = _lire_les_lignes(texte, noms)
    plume, lignes, valeurs = Plume(HTML, {}, telle_quelle=True), "", ""
    for numero in sorted({*fautes, *(r.ligne for r in relations)}):
        lues = " ; ".join(
            HTML.signe(COMPARAISONS[r.relation.rel_op]).join(map(plume, r.ecrite or r.relation.args))
            for r in relations
            if r.ligne == numero
        )
        html = f"<small>ligne {numero}</small><span>{lues}</span>" if lues else escape(fautes[numero])
        lignes += _puce(html, fautive=numero in fautes or numero in en_cause)
    for nom, saisie in saisies.items():
        q = unites.quantite(saisie)
        valeur = HTML.valeur(unites.nombre(q.magnitude, 12, zeros=False), unites.nom_unite(q.units))
        inutile = relations and not fautes and not any(nom in relation.noms for relation in relations)
        remarque = "<small>dans aucune relation</small>" if inutile else ""
        valeurs += _puce(f"<span>{HTML.symbole(noter(nom))} = {valeur}</span>{remarque}", fautive=False)
    valeurs += "".join(_puce(escape(faute), fautive=True) for faute in illisibles)
    colonnes = {"Relations lues": lignes, "Données lues": valeurs}
    return "".join(f"<div><b>{titre}</b><ul>{puces}</ul></div>" for titre, puces in colonnes.items() if puces)


def _puce(html: str, fautive: bool) -> str:
    return f'<li class="cs-fautive"><b>✗</b>{html}</li>' if fautive else f"<li>{html}</li>"
