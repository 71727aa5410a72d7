"""Le corrigé découpé en écrans : chacun tient sous le dessin, et ne dévoile qu’une chose de plus."""

import math
import re
from collections.abc import Sequence
from typing import NamedTuple

from cisaille.calcul.affichage.blocs import MATHS, Ligne
from cisaille.interface import lecons
from cisaille.pedagogie import textes
from cisaille.pedagogie.balisage import en_html
from cisaille.pedagogie.exercice import Exercice
from cisaille.pedagogie.lecon import Bloc, Figure, Raisonnement, Titre

# La place sous le dessin, en lignes et en caractères : à accorder avec projection.css.
HAUTEUR, LARGEUR = 8.6, 78


class Diapositive(NamedTuple):
    repere: tuple[int, int]
    """L’étape (0 pour l’énoncé), et le rang dans l’étape."""
    titre: str
    figure: Figure | None
    html: str


def diapositives(ex: Exercice) -> list[Diapositive]:
    questions = [f"**{rang}.** {texte}" for rang, texte in enumerate(textes.questions(ex), 1)]
    enonce = [*lecons.enonce(ex), *questions]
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
    """La prose remplit un écran ; les formules s’y ajoutent une à une, et le haut s’efface quand il est plein."""
    ecrans: list[tuple[Figure | None, str]] = []
    vus: list[str] = []
    for bloc in blocs:
        if isinstance(bloc, Figure) and bloc is not figure:
            ecrans.append((figure := bloc, ""))
            vus = []
        elif isinstance(bloc, Raisonnement):
            ecrans += [(figure, _tableau(bloc.lignes[: i + 1], place)) for i in range(len(bloc.lignes))]
            vus = []
        for alinea in _alineas(bloc) if isinstance(bloc, str) else ():
            if alinea.endswith("$$"):
                while vus and sum(map(_encombrement, [*vus, alinea])) > place + 1:
                    del vus[0]
            elif vus and not vus[-1].endswith("$$") and sum(map(_encombrement, [*vus, alinea])) <= place:
                del ecrans[-1]
            else:
                vus = []
            vus.append(alinea)
            ecrans.append((figure, "".join(map(_html, vus))))
    return ecrans or ([(figure, "")] if blocs else [])


def _alineas(markdown: str) -> list[str]:
    """Une phrase courte vient avec la formule qu’elle annonce."""
    alineas: list[str] = []
    for alinea in re.split(r"\n\s*\n", markdown):
        if alinea.startswith("$$") and alineas and "$$" not in alineas[-1] and _lignes(alineas[-1]) < 2:
            alineas[-1] += f"\n\n{alinea}"
        else:
            alineas.append(alinea)
    return alineas


def _html(alinea: str) -> str:
    longue = any(_lignes(f"${rang}$", 55) > 1 for rang in _rangs(alinea))
    return f'<div class="cs-long">{en_html(alinea)}</div>' if longue else en_html(alinea)


def _lignes(texte: str, largeur: int = LARGEUR) -> int:
    visible = MATHS.sub(lambda m: re.sub(r"\\[a-zA-Z]+|[{}$_^\\]", "", m[0]) + "  ", texte)
    return math.ceil(len(visible) / largeur)


def _encombrement(alinea: str) -> float:
    if alinea.startswith("|"):
        return 1.1 * alinea.count("\n")
    prose = "".join(alinea.split("$$")[::2]).strip()
    texte = sum(map(_lignes, re.split(r"\n(?=[-*] |\d+\. )|  \n", prose))) + prose.count("dfrac")
    formules = sum(
        1.1 + 1.2 * ("frac" in r) + 0.4 * ("sqrt" in r or r"\int" in r) for r in _rangs(alinea)[:4]
    )
    return 0.3 + texte + formules + 0.4 * alinea.count("$$")


def _rangs(alinea: str) -> list[str]:
    return [rang for formule in alinea.split("$$")[1::2] for rang in formule.split(r"\\")]


def _hauteur(ligne: Ligne) -> float:
    fractions = ligne.latex.count("frac")
    formule = 1 + bool(fractions) * (1.15 + 0.4 * ("sqrt" in ligne.latex) + 0.5 * (fractions > 1))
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
