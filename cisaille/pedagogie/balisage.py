"""De notre Markdown à un HTML sûr : toute balise écrite dans le texte reste du texte."""

from collections.abc import Callable
from functools import lru_cache
from html import escape

import mistune

from cisaille.calcul.affichage.blocs import MATHS, souder

_RENDU = mistune.create_markdown(escape=True, plugins=["table"])
REPERE = "\ue000"


def rendre(markdown: str, prose: Callable[[str], str], formule: Callable[[str], str]) -> str:
    r"""`prose` voit un REPERE à la place de chaque formule, dont il prendrait les _ et les \ pour du Markdown."""
    morceaux = MATHS.split(souder(markdown.replace(REPERE, "")))
    debut, *suite = prose(REPERE.join(morceaux[::2])).split(REPERE)
    return debut + "".join(formule(m) + texte for m, texte in zip(morceaux[1::2], suite, strict=False))


@lru_cache(maxsize=1024)
def en_html(markdown: str, en_ligne: bool = False) -> str:
    r"""Les formules sortent entre \( \) et \[ \], que lisent aussi bien `HTMLMath` que Moodle."""
    html = rendre(markdown, lambda prose: str(_RENDU(prose)), _formule).strip()
    return html.removeprefix("<p>").removesuffix("</p>") if en_ligne and html.count("<p>") == 1 else html


def _formule(source: str) -> str:
    if source.startswith("`"):
        return f"<code>{escape(source[1:-1])}</code>"
    if source.startswith("$$"):
        return rf"\[{escape(source[2:-2])}\]"
    return rf"\({escape(source[1:-1])}\)"
