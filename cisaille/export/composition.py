"""De notre Markdown au balisage de Typst. Tout texte y entre comme une chaîne, jamais comme du code."""

import re
from collections.abc import Iterator
from functools import lru_cache
from html import unescape
from typing import Any

import mistune
from mistune.plugins.table import table_in_list

from cisaille.export.formules import chaine, convertir
from cisaille.pedagogie.balisage import REPERE, rendre

_ANALYSE = mistune.create_markdown(renderer=None, plugins=["table", table_in_list, "task_lists"])
_ENVELOPPES = {"emphasis": "emph", "strong": "strong", "block_quote": "note", "heading": "etape"}
_SEULS = {"softbreak": " ", "linebreak": "#linebreak()", "thematic_break": "#line(length: 100%)"}

Noeud = dict[str, Any]


@lru_cache(maxsize=2048)
def composer(markdown: str) -> str:
    return rendre(markdown, _gabarit, _formule)


@lru_cache(maxsize=2048)
def _gabarit(prose: str) -> str:
    arbre: Any = _ANALYSE(prose)
    return _suite(arbre).strip()


def signes(latex: str) -> int:
    return len(re.sub(r"\\[a-z]*|[{}_^$ ]", "", latex))


def _formule(source: str) -> str:
    if source.startswith("`"):
        return f"#raw({chaine(source[1:-1])})"
    # Une formule courte, comme « s = 3 », ne se coupe pas en fin de ligne, et n’a pas à être mesurée.
    if source.startswith("$$"):
        formule = f"$ {convertir(source[2:-2])} $"
        return formule if signes(source) < 50 else f"#ajuster({formule})"
    formule = f"${convertir(source[1:-1])}$"
    return f"#box({formule})" if signes(source) < 24 else formule


def _suite(noeuds: list[Noeud]) -> str:
    return "".join(map(_noeud, noeuds))


def _noeud(noeud: Noeud) -> str:
    genre, enfants = noeud["type"], noeud.get("children", [])
    if genre in _SEULS:
        return _SEULS[genre]
    if genre in _ENVELOPPES:
        return f"#{_ENVELOPPES[genre]}[{_suite(enfants)}]"
    if genre == "paragraph":
        return f"\n\n{_suite(enfants)}\n\n"
    if genre == "list":
        attributs, puces = noeud["attrs"], "cases(" if enfants[0]["type"] == "task_list_item" else "list("
        liste = f"enum(start: {attributs.get('start', 1)}, " if attributs["ordered"] else puces
        return f"#{liste}{', '.join(f'[{_noeud(item)}]' for item in enfants)})"
    if genre == "table":
        return _tableau(*enfants)
    texte = unescape(noeud.get("raw", "")) if genre == "text" else noeud.get("raw", "")
    return REPERE.join(f"#{chaine(m)}" if m else "" for m in texte.split(REPERE)) + _suite(enfants)


def _tableau(tete: Noeud, corps: Noeud) -> str:
    def cellules(rang: Noeud) -> Iterator[str]:
        for cellule in rang["children"]:
            contenu = _noeud(cellule)
            yield f"en-grand[{contenu}]" if contenu == REPERE else f"[{contenu}]"

    alignements = "".join(f"{c['attrs']['align'] or 'left'}, " for c in tete["children"])
    rangs = ", ".join(cellule for rang in corps["children"] for cellule in cellules(rang))
    return f"#tableau(({alignements}), ({', '.join(cellules(tete))},), {rangs})"
