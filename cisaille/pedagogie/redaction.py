"""Remplir un gabarit : du Markdown avec des `$formules$` et, hors des formules, des champs.

`{F}` donne « F = 70 kN » ; `{F:valeur}`, « 70 kN » ; `{F:symbole}`, « F » ; `{F:daN}`, la valeur dans cette unité ;
`{d_min:taille}`, la taille à retenir ; `{d_min:condition}`, « le cisaillement ».
"""

import re
from typing import TYPE_CHECKING

from cisaille.calcul.affichage import MATHS, typographier
from cisaille.calcul.dialectes import LATEX
from cisaille.calcul.grandeur import dimension, exiger_connu
from cisaille.unites import ErreurSaisie

if TYPE_CHECKING:
    from cisaille.pedagogie.exercice import Exercice

CHAMP = re.compile(r"\{(\w+)(?::([^{}]+))?\}")
_FEMININS = ("traction", "compression", "flexion", "torsion", "rupture")
_UNITE = r"(?:[kMG]?(?:Pa|W)|(?:k|M|da)?N|[mc]?m|µm|kgf?|t|ch|tr/min|rad|°C)(?![^\W²³⁴]|’)"
_DANS_LA_PROSE = re.compile(rf"(?<=\d) (?=\d{{3}}(?!\d)|{_UNITE})")
_DANS_UNE_FORMULE = re.compile(
    r"(?<![\w{}^,])\d+(?:\{,\}\d+|\\,\d{3})*(?:\\[ ,]\\(?:mathrm|text)\{(?:[^{}]|\{[^{}]*\})*\})?"
)


def souder(markdown: str) -> str:
    """La typographie, et des valeurs qui ne se coupent pas en fin de ligne : MathJax ne coupe pas un {groupe}."""
    morceaux = MATHS.split(typographier(markdown))
    morceaux[::2] = [_DANS_LA_PROSE.sub("\u00a0", prose) for prose in morceaux[::2]]
    morceaux[1::2] = [
        m
        if m.startswith(("$$", "`"))
        else _DANS_UNE_FORMULE.sub(lambda v: f"{{{v[0]}}}" if "\\" in v[0] else v[0], m)
        for m in morceaux[1::2]
    ]
    return "".join(morceaux)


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
        return f"${LATEX.egalite(grandeur, valeurs[nom])}$"
    if forme != "valeur":
        if dimension(forme) != dimension(grandeur.unite):
            raise ErreurSaisie(f"« {nom} » ne peut pas s’exprimer en {forme}.", "dimension")
        grandeur = grandeur.en(forme)
    return grandeur.texte(valeurs[nom])
