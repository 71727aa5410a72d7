"""De notre Markdown et de ses formules au balisage de Typst. Tout texte y entre comme une chaîne, jamais comme du code."""

import re
from functools import lru_cache
from html import unescape
from typing import Any

import mistune
import typst
from mistune.plugins.table import table_in_list
from tex2typst import tex2typst

from cisaille.pedagogie.balisage import REPERE, rendre
from cisaille.unites import ErreurSaisie

# Celles que Typst embarque, et elles seules : la page est la même sur toute machine.
POLICES = typst.Fonts(include_system_fonts=False)
_ANALYSE = mistune.create_markdown(renderer=None, plugins=["table", table_in_list, "task_lists"])
_ENVELOPPES = {"emphasis": "emph", "strong": "strong", "block_quote": "note", "heading": "etape"}
_SEULS = {"softbreak": " ", "linebreak": "#linebreak()", "thematic_break": "#line(length: 100%)"}
# Mots et nombres sont mis de côté : tex2typst n’échappe pas les uns, et Typst couperait les autres à la virgule.
# Toutes les variantes d’une formule ont alors le même squelette, converti une seule fois.
_LITTERAL = re.compile(
    r"(?P<garde>\\[dt]?frac\s*\d\d?|\\sqrt\[\d+\]|[_^]\s*\d)"
    r"|\\text(?:rm)?\{(?P<mot>[^{}]*)\}"
    r"|(?P<nombre>\d+(?:(?:\\,|\{,\}|[,.])\d+)*)"
)
_SYNONYMES = {r"\vert": "|", r"^{\circ}": "°", r"^\circ": "°", r"\boxed": "", r"\limits": ""}

Noeud = dict[str, Any]


def chaine(texte: str) -> str:
    """Une chaîne de Typst : quoi qu’elle contienne, elle reste du texte."""
    texte = re.sub("[\x00-\x1f\ud800-\udfff]", " ", texte)
    return '"' + texte.replace("\\", "\\\\").replace('"', '\\"') + '"'


@lru_cache(maxsize=4096)
def convertir(latex: str) -> str:
    litteraux: list[str] = []

    def reserver(m: re.Match[str]) -> str:
        if m["garde"]:
            return m[0]
        if m["nombre"]:
            nombre = m[0].replace("{,}", ",").replace(r"\,", "\u202f")
            litteraux.append(nombre if nombre.isdecimal() else f'class("normal", {chaine(nombre)})')
        else:
            mot = "dot.op" if m["mot"] == "·" else f"upright({chaine(m['mot'])})"
            litteraux.append(f'class("normal", {mot})')
        return rf"\text{{@{len(litteraux) - 1}}}"

    try:
        squelette = _squelette(_LITTERAL.sub(reserver, latex.replace(r"{\cdot}", r"\text{·}")))
    except (ValueError, typst.TypstError):
        raise ErreurSaisie(
            f"La formule « {latex[:120]} » ne peut pas être imprimée : "
            "vérifiez ses accolades, et n’employez que des commandes LaTeX courantes."
        ) from None
    squelette = re.sub(r'(?<![_^])("@\d+") (?=[(°])', r"\1", squelette)  # ni « cos (x) », ni « 20 ° »
    return re.sub(r'"@(\d+)"', lambda m: litteraux[int(m[1])], squelette)


@lru_cache(maxsize=4096)
def _squelette(latex: str) -> str:
    for commande, synonyme in _SYNONYMES.items():
        latex = latex.replace(commande, synonyme)
    source = str(tex2typst(latex, frac_to_slash=False)).strip()
    # Essayée seule, pour pouvoir dire quelle formule est en cause.
    typst.compile(f"$ {source} $".encode(), format="svg", font_paths=POLICES)
    return source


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
        tete, corps = enfants
        alignements = "".join(f"{c['attrs']['align'] or 'left'}, " for c in tete["children"])
        return f"#tableau(({alignements}), ({_noeud(tete)},), {_noeud(corps)})"
    if genre in ("table_head", "table_body", "table_row"):
        return ", ".join(map(_noeud, enfants))
    if genre == "table_cell":
        return f"en-grand[{contenu}]" if (contenu := _suite(enfants)) == REPERE else f"[{contenu}]"
    texte = unescape(noeud.get("raw", "")) if genre == "text" else noeud.get("raw", "")
    return REPERE.join(f"#{chaine(m)}" if m else "" for m in texte.split(REPERE)) + _suite(enfants)
