"""Le corrigé découpé en écrans : chacun tient sous le dessin, et ne dévoile qu’une chose de plus."""

import math
import re
from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import TYPE_CHECKING, NamedTuple

from cisaille.calcul.affichage import MATHS, Ligne
from cisaille.interface import lecons
from cisaille.interface.blocs import de_la_prose
from cisaille.pedagogie import textes
from cisaille.pedagogie.balisage import en_html
from cisaille.pedagogie.lecon import Bloc, Figure, Raisonnement, Titre

if TYPE_CHECKING:
    from cisaille.pedagogie.exercice import Exercice

# La place sous le dessin, en lignes et en caractères : à accorder avec projection.css.
HAUTEUR, LARGEUR = 8.6, 78


class Diapositive(NamedTuple):
    repere: tuple[int, int]
    """L’étape (0 pour l’énoncé), et le rang dans l’étape."""
    titre: str
    figure: Figure | None
    html: str


def diapositives(ex: "Exercice") -> list[Diapositive]:
    questions = [f"**{rang}.** {texte}" for rang, texte in enumerate(textes.questions(ex), 1)]
    dessin = de_la_prose(ex.dessiner().markdown()) if ex.vues else []
    enonce = [
        *de_la_prose(ex.rediger(ex.declaration.enonce)),
        *dessin,
        *(ex.lecon.ajouts if ex.lecon else ()),
        *questions,
    ]
    etapes: list[tuple[str, list[Bloc]]] = [(ex.rediger(ex.titre), enonce), ("Corrigé", [])]
    for bloc in lecons.corrige(ex):
        if isinstance(bloc, Titre):
            etapes.append((bloc.texte, []))
        else:
            etapes[-1][1].append(bloc)
    illustre = any(isinstance(bloc, Figure) for _, blocs in etapes for bloc in blocs)
    suite, figure = list[Diapositive](), None
    for i, (titre, blocs) in enumerate(etapes):
        # Le texte d’une étape se lit sous sa figure, même s’il la précède dans le notebook.
        figure = next((bloc for bloc in blocs if isinstance(bloc, Figure)), figure)
        ecrans = _ecrans(blocs, figure, HAUTEUR if illustre else 1.5 * HAUTEUR)
        suite += [Diapositive((i, j), en_html(f"**{titre}**", True), *e) for j, e in enumerate(ecrans)]
        figure = next((d.figure for d in reversed(suite) if d.figure and d.figure.largeur), figure)
    return suite


def _ecrans(blocs: list[Bloc], figure: Figure | None, place: float) -> list[tuple[Figure | None, str]]:
    ecrans: list[tuple[Figure | None, str]] = []
    for prose, groupe in groupby(blocs, lambda bloc: isinstance(bloc, str) and not bloc.endswith("$$")):
        if prose:
            ecrans += [(figure, page) for page in _pages("\n\n".join(map(str, groupe)), place)]
            continue
        formules: list[str] = []
        for bloc in groupe:
            if isinstance(bloc, Figure) and bloc is not figure:
                ecrans.append((figure := bloc, ""))
            elif isinstance(bloc, Raisonnement):
                ecrans += [(figure, _tableau(bloc.lignes[: i + 1], place)) for i in range(len(bloc.lignes))]
            elif isinstance(bloc, str):  # les formules s’ajoutent une à une, tant qu’elles tiennent
                for formule in re.split(r"(?<=\$\$)\n\n", bloc):
                    formules.append(formule)
                    while formules[1:] and sum(map(_hauteur_de_formule, formules)) > place:
                        del formules[0]
                    ecrans.append((figure, "".join(map(_formule, formules))))
    return ecrans or ([(figure, "")] if blocs else [])


def _hauteur_de_formule(markdown: str) -> float:
    texte, _, formule = markdown.partition("$$")
    return 1.3 * _lignes(texte) + (1.9 + 1.2 * ("frac" in formule)) * (1 + formule.count(r"\\"))


def _formule(markdown: str) -> str:
    longue = _lignes(markdown.rpartition("\n")[2], 55) > 1
    return f'<div class="cs-long">{en_html(markdown)}</div>' if longue else en_html(markdown)


def _lignes(texte: str, largeur: int = LARGEUR) -> int:
    visible = MATHS.sub(lambda m: re.sub(r"\\[a-zA-Z]+|[{}$_^\\]", "", m[0]) + "  ", texte)
    return math.ceil(len(visible) / largeur)


def _encombrement(paragraphe: str) -> float:
    if paragraphe.startswith("|"):
        return 1.4 * paragraphe.count("\n")
    elements = re.split(r"\n(?=[-*] |\d+\. )", paragraphe)
    return 0.3 + sum(map(_lignes, elements)) + 1.3 * paragraphe.count("$$") + paragraphe.count("dfrac")


def _pages(markdown: str, place: float) -> Iterator[str]:
    page: list[str] = []
    for paragraphe in re.split(r"\n\s*\n", markdown):
        if page and sum(map(_encombrement, [*page, paragraphe])) > place:
            yield en_html("\n\n".join(page))
            page = []
        page.append(paragraphe)
    yield en_html("\n\n".join(page))


def _hauteur(ligne: Ligne) -> float:
    fractions = ligne.latex.count("frac")
    formule = 1 + bool(fractions) * (1 + 0.4 * ("sqrt" in ligne.latex) + 0.5 * (fractions > 1))
    return 0.35 + max(formule, 0.9 * _lignes(ligne.raison, LARGEUR // 2))


def _tableau(lignes: Sequence[Ligne], place: float) -> str:
    """Quand le tableau est plein, on efface le haut."""
    while len(lignes) > 1 and sum(map(_hauteur, lignes)) > place:
        lignes = lignes[1:]
    rangs = (
        f"<tr><td>{en_html(f'${l.latex}$', en_ligne=True)}</td><td>{en_html(l.raison, en_ligne=True)}</td></tr>"
        for l in lignes
    )
    return f'<table class="cs-lignes">{"".join(rangs)}</table>'
