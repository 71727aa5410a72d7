"""De notre Markdown à un HTML sûr : toute balise écrite dans le texte reste du texte."""

from functools import lru_cache
from html import escape

import mistune

from cisaille.calcul.affichage import MATHS, souder

_RENDU = mistune.create_markdown(escape=True, plugins=["table"])
_REPERE = "\ue000"


@lru_cache(maxsize=1024)
def en_html(markdown: str, en_ligne: bool = False) -> str:
    r"""Les formules sortent entre \( \) et \[ \], que lisent aussi bien `HTMLMath` que Moodle."""
    # Mises de côté, sinon leurs _ et leurs \ seraient pris pour du Markdown.
    morceaux = MATHS.split(souder(markdown.replace(_REPERE, "")))
    debut, *suite = str(_RENDU(_REPERE.join(morceaux[::2]))).split(_REPERE)
    html = debut + "".join(_formule(m) + prose for m, prose in zip(morceaux[1::2], suite, strict=False))
    html = html.strip()
    return html.removeprefix("<p>").removesuffix("</p>") if en_ligne and html.count("<p>") == 1 else html


def _formule(source: str) -> str:
    if source.startswith("`"):
        return f"<code>{escape(source[1:-1])}</code>"
    if source.startswith("$$"):
        return rf"\[{escape(source[2:-2])}\]"
    return rf"\({escape(source[1:-1])}\)"
