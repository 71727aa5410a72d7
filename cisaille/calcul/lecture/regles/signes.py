"""Règle « signes » : une section négative, ou une compression comparée avec son signe, tiendraient toujours.

Cette règle seule regarde les valeurs : elle passe après le calcul.
"""

from collections.abc import Iterator
from contextlib import suppress

import sympy as sp

from cisaille.calcul.affichage.dialectes import TEXTE
from cisaille.calcul.affichage.impression import Plume
from cisaille.calcul.dimensions import dimension_de
from cisaille.calcul.evaluation import HORS_DOMAINE, compiler
from cisaille.calcul.grandeur import AIRE, CONTRAINTE, FORCE, LONGUEUR, Valeurs, dimension, noms_dans
from cisaille.calcul.lecture import retouches
from cisaille.calcul.relation import Condition, Relation
from cisaille.calcul.resolution.systeme import Systeme
from cisaille.erreurs import Choix, Doute


def douter(systeme: Systeme, valeurs: Valeurs) -> list[Doute]:
    doutes: list[Doute] = []
    for relation in (r for r in (*systeme.lois, *systeme.conditions) if r.ligne):
        with suppress(*HORS_DOMAINE):
            doutes += _section_negative(systeme, relation, valeurs)
    for condition in systeme.conditions if not doutes else ():
        with suppress(*HORS_DOMAINE):
            doutes += _compression(systeme, condition, valeurs)
    return list(dict.fromkeys(doutes))


def _section_negative(systeme: Systeme, relation: Relation, valeurs: Valeurs) -> Iterator[Doute]:
    """Dans une ligne qui lie un effort à une contrainte, les longueurs font une section."""
    natures = {dimension(systeme.grandeurs[nom].unite) for nom in relation.noms}
    if not {FORCE, CONTRAINTE} <= natures:
        return
    for produit in (noeud for noeud in sp.preorder_traversal(relation.relation) if noeud.is_Mul):
        facteurs = [facteur.as_base_exp() for facteur in produit.args if facteur.free_symbols]
        cotes = [
            (base, p) for base, p in facteurs if dimension_de(base, systeme.grandeurs) in (LONGUEUR, AIRE)
        ]
        if len({p.is_positive for _, p in cotes}) != 1:  # E S ΔL/L : un allongement peut être négatif
            continue
        for cote, p in cotes:
            if p.is_odd and noms_dans(cote) <= valeurs.keys() and compiler(cote)(valeurs) < 0:
                ecrite = Plume(TEXTE, systeme.grandeurs)(cote)
                cites = systeme.citer(noms_dans(cote), valeurs)
                conseil = "aucune pièce n’a une section négative, vérifiez ces valeurs"
                yield retouches.douter(relation, f"{ecrite} est négatif ({cites}) : {conseil}")
                return


def _compression(systeme: Systeme, condition: Condition, valeurs: Valeurs) -> Iterator[Doute]:
    if not condition.ligne or not condition.noms <= valeurs.keys():
        return
    petit, grand = condition.relation.lts, condition.relation.gts
    if not 0 < compiler(grand)(valeurs) < -compiler(petit)(valeurs) or not petit.free_symbols:
        return
    ecrit = Plume(TEXTE, systeme.grandeurs)(petit)
    ligne = retouches.retoucher(condition, petit.name, lambda nom, *_: f"|{nom}|") if petit.is_Symbol else ""
    seule = condition.source and len(condition.source.jetons) == 3 and condition.source.texte.count("=") == 0
    choix = Choix("c’est son intensité qui est limitée", ligne) if ligne and seule else None
    constat = f"{ecrit} est négatif, et son intensité dépasse la limite : faut-il comparer |{ecrit}| ?"
    yield Doute(f"Dans la {condition.designation}, {constat}", (choix,) if choix else (), condition.ligne)
