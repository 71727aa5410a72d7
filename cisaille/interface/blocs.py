"""Ce qu’affiche un notebook, découpé en blocs que le PDF, Moodle et le tableau mettent chacun en forme."""

import re
from base64 import b64decode
from collections.abc import Iterator, Mapping
from html import unescape
from pathlib import Path
from typing import Any
from urllib.parse import unquote

import sympy as sp

from cisaille.calcul.affichage.blocs import MATHS, Suite, enchainer
from cisaille.pedagogie.lecon import Bloc, Figure, Raisonnement, Titre
from cisaille.unites import ErreurSaisie

_IMAGE = re.compile(r"""!\[([^]]*)\]\(<?([^)"]+?)>?(?: +"[^"]*")?\)|(?:<p>)?<img\b([^>]*)>(?:</p>)?""")
_INTERTITRE = re.compile(r"^(?:#{1,6} +(.+)|\*\*(\d+\. [^*\n]+)\*\*) *$", re.MULTILINE)
_TYPES = {"image/png": ".png", "image/jpeg": ".jpg", "image/gif": ".gif", "image/svg+xml": ".svg"}
# Le HTML courant dans une cellule de texte, et les liens entre notebooks, n’ont plus de sens ailleurs.
_EQUIVALENTS = {
    r"(?s)<!--.*?-->|</?(?:span|font|u|center|small)\b[^>]*>": "",
    r"</?(?:details|summary|div|p)\b[^>]*>": "\n\n",
    r"</?(?:b|strong)>": "**",
    r"</?(?:i|em)>": "*",
    r"<br ?/?>": " ",
    r"(?<!!)\[([^]]+)\]\((?!https?:)[^)]*\)": r"\1",
}


def de_la_cellule(markdown: str, jointes: Mapping[str, Mapping[str, str]]) -> list[Bloc]:
    """Une cellule de texte : un titre, ou une ligne comme `**2. Compter**`, ouvre une étape."""
    morceaux = MATHS.split(markdown)
    for motif, equivalent in _EQUIVALENTS.items():
        morceaux[::2] = [re.sub(motif, equivalent, prose) for prose in morceaux[::2]]
    debut, *suite = _INTERTITRE.split("".join(morceaux))
    blocs = de_la_prose(debut, jointes)
    for titre, etape, texte in zip(suite[::3], suite[1::3], suite[2::3], strict=True):
        blocs += [Titre(titre or etape), *de_la_prose(texte, jointes)]
    return blocs


def de_la_prose(markdown: str, jointes: Mapping[str, Mapping[str, str]] | None = None) -> list[Bloc]:
    """Les images citées deviennent des figures, emportées dans le fichier."""
    debut, *suite = _IMAGE.split(markdown)
    blocs: list[Bloc] = [debut.strip()]
    for alt, adresse, balise, texte in zip(*(suite[i::4] for i in range(4)), strict=True):
        attributs = {nom: unescape(v) for nom, _, v in re.findall(r"""(\w+)=(["'])(.*?)\2""", balise or "")}
        figure = _figure(alt or attributs.get("alt", ""), adresse or attributs.get("src", ""), jointes or {})
        blocs += [figure, texte.strip()]
    return [bloc for bloc in blocs if bloc]


def _figure(alt: str, adresse: str, jointes: Mapping[str, Mapping[str, str]]) -> Figure:
    incluse = re.fullmatch(r"data:([^;]+);base64,(.*)", adresse)
    jointe = jointes.get(unquote(adresse.removeprefix("attachment:")), {})
    contenus = {incluse[1]: incluse[2]} if incluse else jointe
    for genre in contenus.keys() & _TYPES.keys():
        octets = b64decode("".join(contenus[genre]))
        largeur = re.search(rb'<svg[^>]*?\swidth="(\d+)"', octets[:600])
        return Figure(alt, octets, _TYPES[genre], int(largeur[1]) if largeur else None)
    chemin = Path(unquote(adresse).replace("’", "'"))
    if chemin.suffix.lower() not in (*_TYPES.values(), ".jpeg") or ":" in adresse[2:] or not chemin.is_file():
        raise ErreurSaisie(
            f"Image « {adresse[:60]} » introuvable : il faut un fichier PNG, JPEG, GIF ou SVG, "
            "placé à côté du notebook."
        )
    return Figure(alt, chemin.read_bytes(), chemin.suffix.lower())


def de_la_valeur(valeur: Any) -> Iterator[Bloc]:
    """La sortie d’une cellule de code."""
    if isinstance(valeur, sp.Expr | sp.Rel) and not valeur.is_Matrix:
        valeur = enchainer(valeur)
    if isinstance(valeur, Figure):
        yield valeur
    elif isinstance(valeur, Suite):
        for element in valeur.elements:
            yield from de_la_valeur(element)
    elif hasattr(valeur, "determinante"):  # une résolution : les lettres, puis les nombres
        yield from de_la_valeur(enchainer(valeur.demontrer(), valeur.appliquer()))
    elif hasattr(valeur, "lignes"):
        yield Raisonnement(valeur.markdown(), tuple(valeur.lignes))
    elif markdown := _representer(valeur, "markdown"):
        yield from de_la_prose(markdown)
    elif latex := _representer(valeur, "latex"):
        yield "$$" + latex.strip("$").removeprefix(r"\displaystyle") + "$$"
    elif png := _representer(valeur, "png"):
        yield Figure("", b64decode(png) if isinstance(png, str) else png, ".png")
    elif valeur is not None and not type(valeur).__module__.startswith(("ipywidgets", "matplotlib")):
        yield "\n\n".join(f"`{ligne.replace('`', '’')}`" for ligne in str(valeur).splitlines() if ligne)


def _representer(valeur: object, forme: str) -> Any:
    return getattr(valeur, f"_repr_{forme}_", lambda: None)()
