"""Les pièces communes à tous nos widgets : des bouts de HTML, un panneau, et ce qu’il contient."""

import asyncio
import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from functools import cache
from html import escape
from pathlib import Path
from typing import Any

import ipywidgets as w

from cisaille.calcul.affichage.dialectes import HTML
from cisaille.calcul.grandeur import Grandeur
from cisaille.dessin import Dessin
from cisaille.pedagogie.balisage import en_html
from cisaille.pedagogie.correction.verdict import Verdict
from cisaille.pedagogie.exercice import Exercice
from cisaille.unites.lecteur import GREC

Action = Callable[[], object]

_SILENCE = ContextVar("silence", default=False)
_SYMBOLE = re.compile(
    rf"\\\((?:([A-Za-z])|\\({'|'.join(GREC)}))(?:_\{{(?:(\w)|\\text\{{([\w,]+)\}})\}})?\\\)"
)
"""Une formule réduite à un symbole, tel que l’écrit `LATEX.symbole`."""
_MARQUES = {"juste": "✓", "illisible": "?", "unite_absente": "?", "incomplet": "?", "report": "↑"}
_INDICES = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")


def alleger(html: str) -> str:
    """Écrit en HTML les symboles isolés : MathJax remet toute la page en forme à chaque widget qui l’appelle."""

    def ecrire(m: re.Match[str]) -> str:
        notation = f"{m[1] or GREC[m[2]]}_{m[3] or m[4] or ''}"
        return f'<span class="cs-symbole">{HTML.symbole(notation)}</span>'

    return _SYMBOLE.sub(ecrire, html)


def brut(texte: str) -> str:
    """Ni HTML ni formule : MathJax ne cherche pas ses délimiteurs d’une balise à l’autre."""
    return re.sub(r"[$\\]", r"<span>\g<0></span>", escape(texte))


def symbole(notation: str) -> str:
    """Pour l’étiquette d’une case, d’où ipywidgets retire les <sub>."""
    return HTML.symbole(notation).replace("sub>", "em>")


def option(grandeur: Grandeur) -> str:
    """Pour un menu, qui n’admet que du texte : « diamètre minimal (d min) », « couple (C₁) »."""
    base, _, indice = grandeur.notation.partition("_")
    notation = base + (indice.translate(_INDICES) if indice.isdecimal() else f"\u202f{indice}" * bool(indice))
    return f"{grandeur.libelle} ({notation})" if grandeur.libelle else notation


def image(dessin: Dessin) -> str:
    return f'<img class="cs-figure" src="{dessin.adresse()}" alt="{escape(dessin.alt)}">'


def enonce_en_html(ex: Exercice) -> str:
    return en_html(ex.rediger(ex.declaration.enonce)) + image(ex.dessin())


def encadre(html: str, genre: str, annoncer: bool = True) -> str:
    """Un lecteur d’écran lit un `alert` dès qu’il apparaît, ce qu’il ne fait pas d’un `status`."""
    role = ' role="alert"' if annoncer else ""
    return f'<div class="cs-encadre cs-{genre}"{role}>{html}</div>'


def message_en_html(verdict: Verdict) -> str:
    return brut(verdict.message) if verdict.cite_la_saisie else en_html(verdict.message, en_ligne=True)


def verdict_en_html(verdict: Verdict, annoncer: bool = True) -> str:
    marque = _MARQUES.get(verdict.cause, "✗")
    genre = {"✓": "juste", "✗": "faux"}.get(marque, "doute")
    echo = en_html(f"J’ai lu {verdict.compris}.", en_ligne=True) if verdict.compris else ""
    return encadre(f'<b aria-hidden="true">{marque}</b> {echo} {message_en_html(verdict)}', genre, annoncer)


@cache
def ressource(*noms: str) -> str:
    return "".join((Path(__file__).parent / nom).read_text(encoding="utf-8") for nom in noms)


STYLE = ressource("formulaire.css")


def plus_tard(delai: float, action: Action) -> asyncio.TimerHandle | None:
    try:
        return asyncio.get_running_loop().call_later(delai, action)
    except RuntimeError:  # hors d’un noyau, rien ne nous rappellerait
        action()
        return None


@contextmanager
def en_silence() -> Iterator[None]:
    """Ce que nous écrivons dans un widget n’est pas un geste de l’utilisateur : `suivre` l’ignore."""
    jeton = _SILENCE.set(True)
    try:
        yield
    finally:
        _SILENCE.reset(jeton)


def suivre(action: Action, *widgets: w.Widget) -> None:
    """Appelle `action`, en silence, quand l’utilisateur change la valeur de l’un de ces widgets."""
    for widget in widgets:
        widget.observe(lambda _: _SILENCE.get() or en_silence()(action)(), "value")


class Nu:
    """Sans `Layout` ni `Style` : nos feuilles CSS suffisent, et ce sont deux vues de moins à créer par widget."""

    layout = style = None


@cache
def _denuder(genre: type) -> type:
    return type(genre.__name__, (Nu, genre), {})


def nu(genre: type, classes: str = "", **traits: Any) -> Any:
    """Un widget de ce genre, que seules ses `classes` CSS mettent en forme."""
    return _denuder(genre)(_dom_classes=classes.split(), **traits)


class Texte(Nu, w.HTMLMath):
    def __init__(self, html: str = "", classes: str = "") -> None:
        super().__init__(html, _dom_classes=["cs-texte", *classes.split()])


class Bouton(Nu, w.Button):
    def __init__(self, libelle: str, action: Action, classes: str = "", **traits: Any) -> None:
        super().__init__(description=libelle, _dom_classes=classes.split(), **traits)
        self.on_click(lambda _: action())


class Champ(Nu, w.Text):
    """Entrée appelle `valider` ; quitter la case ne valide rien."""

    def __init__(self, libelle: str, valider: Action, **traits: Any) -> None:
        super().__init__(description=libelle, continuous_update=False, **traits)
        # Le navigateur envoie « Entrée » juste avant le texte : on laisse celui-ci arriver.
        self.on_msg(lambda _, message, __: message.get("event") == "submit" and plus_tard(0.15, valider))


class Boite(Nu, w.Box):
    children: tuple[w.Widget, ...]

    def __init__(self, classes: str, *enfants: w.Widget) -> None:
        super().__init__(enfants, _dom_classes=classes.split())

    def garnir(self, *enfants: w.Widget) -> None:
        """Remplace son contenu. Un widget qui n’est plus affiché reste en mémoire tant qu’on ne le ferme pas."""
        partis, self.children = set(self.children) - set(enfants), enfants
        for widget in partis:
            fermer(widget)


def fermer(widget: w.Widget) -> None:
    widget.close()
    for enfant in getattr(widget, "children", ()):
        fermer(enfant)


class Panneau(w.VBox):
    """Tant que sa cellule n’a pas tourné, un widget ne montre que son `repr` : celui-ci dit comment le lancer."""

    au_repos = ""
    """Le Markdown qu’on lit alors à sa place."""

    def __init__(
        self, nom: str, *enfants: w.Widget, classes: str = "cs-formulaire", css: str = STYLE, script: str = ""
    ) -> None:
        """`script` s’exécute quand la feuille de style, qu’il appelle `this`, entre dans la page."""
        self._nom, style = nom, f'<style onload="{escape(script)}">{css}</style>'
        entete = [nu(w.HTML, "cs-cache", value=style)] if css else []
        super().__init__([*entete, *enfants], _dom_classes=classes.split())

    def _repr_markdown_(self) -> str | None:
        return f"{self.au_repos}\n\n{self!r}" if self.au_repos else None

    def __repr__(self) -> str:
        consigne = "cliquez sur « Démarrer », en haut de la page, ou exécutez toutes les cellules"
        return f"▶ {self._nom} : {consigne}."
