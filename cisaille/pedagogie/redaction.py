"""Remplir un gabarit : du Markdown avec des `$formules$` et, hors des formules, des champs.

`{F}` donne « F = 70 kN » ; `{F:valeur}`, « 70 kN » ; `{F:symbole}`, « F » ; `{F:daN}`, la valeur dans cette unité ;
`{d_min:taille}`, la taille à retenir ; `{d_min:condition}`, « le cisaillement ».
"""

import re
from typing import TYPE_CHECKING

from cisaille.calcul.affichage import MATHS, souder
from cisaille.calcul.dialectes import LATEX
from cisaille.calcul.grandeur import dimension, exiger_connu
from cisaille.unites import ErreurSaisie

if TYPE_CHECKING:
    from cisaille.pedagogie.exercice import Exercice

CHAMP = re.compile(r"\{(\w+)(?::([^{}]+))?\}")
_FEMININS = ("traction", "compression", "flexion", "torsion", "rupture")


def avec_article(condition: str) -> str:
    if condition[0] in "aeiouéè":
        return f"l’{condition}"
    return f"{'la' if condition.startswith(_FEMININS) else 'le'} {condition}"


def rediger(ex: "Exercice", gabarit: str) -> str:
    morceaux = MATHS.split(gabarit.strip())
    morceaux[::2] = [CHAMP.sub(lambda m: _champ(ex, m[1], m[2]), prose) for prose in morceaux[::2]]
    return souder("".join(morceaux))


def _champ(ex: "Exercice", nom: str, forme: str | None) -> str:
    exiger_connu(nom, ex.grandeurs, "Champ inconnu dans un texte")
    grandeur = ex.grandeurs[nom]
    if forme == "symbole":
        return f"${LATEX.symbole(grandeur.notation)}$"
    if forme == "condition":
        return avec_article(ex.declaration.determinante(nom, ex.valeurs))
    if forme == "taille":
        taille = ex.taille(nom)
        return taille.texte if taille else "une taille hors de nos tables"
    valeurs = ex.valeurs if nom in ex.valeurs else ex.etat().valeurs
    exiger_connu(nom, valeurs, "Grandeur sans valeur dans un texte")
    if forme is None:
        return f"${{{LATEX.egalite(grandeur, valeurs[nom])}}}$"  # un groupe ne se coupe pas
    if forme != "valeur":
        if dimension(forme) != dimension(grandeur.unite):
            raise ErreurSaisie(f"« {nom} » ne peut pas s’exprimer en {forme}.", "dimension")
        grandeur = grandeur.en(forme)
    return grandeur.texte(valeurs[nom])
