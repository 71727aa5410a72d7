"""Les pièces communes à tous nos widgets : des bouts de HTML, un cadre, et la fabrique de ce qu’il contient."""

import asyncio
import re
from collections.abc import Callable, Sequence
from functools import cache
from html import escape
from pathlib import Path
from typing import Any

import ipywidgets as w

from cisaille.calcul.dialectes import HTML
from cisaille.calcul.grandeur import GREC, Grandeur
from cisaille.dessin import Dessin
from cisaille.pedagogie.balisage import en_html
from cisaille.pedagogie.correction.verdict import Verdict

_SYMBOLE = re.compile(
    rf"\\\((?:([A-Za-z])|\\({'|'.join(GREC)}))(?:_\{{(?:(\w)|\\text\{{([\w,]+)\}})\}})?\\\)"
)
"""Une formule réduite à un symbole, tel que l’écrit `LATEX.symbole`."""
_MARQUES = {"juste": "✓", "illisible": "?", "unite_absente": "?", "report": "↑"}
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
def ressource(nom: str) -> str:
    return (Path(__file__).parent / nom).read_text(encoding="utf-8")


def plus_tard(delai: float, action: Callable[[], object]) -> asyncio.TimerHandle | None:
    try:
        return asyncio.get_running_loop().call_later(delai, action)
    except RuntimeError:  # hors d’un noyau, rien ne nous rappellerait
        action()
        return None


class Nu:
    """Sans `Layout` ni `Style` : nos feuilles CSS suffisent, et ce sont deux vues de moins à créer par widget."""

    layout = style = None


@cache
def _denuder(genre: type) -> type:
    return type(genre.__name__, (Nu, genre), {})


def nu(genre: type, classes: str = "", **traits: Any) -> Any:
    """Un widget de ce genre, que seules ses `classes` CSS mettent en forme."""
    return _denuder(genre)(_dom_classes=classes.split(), **traits)


class Panneau(w.VBox):
    """Tant que sa cellule n’a pas tourné, un widget ne montre que son `repr` : celui-ci dit comment le lancer."""

    def __init__(self, nom: str, enfants: Sequence[w.Widget] = ()) -> None:
        self._nom, self._au_repos = nom, ""
        super().__init__(enfants)

    def au_repos(self, markdown: str) -> "Panneau":
        """Ce qu’on lit à sa place dans un notebook qui n’a pas encore tourné."""
        self._au_repos = markdown
        return self

    def _repr_markdown_(self) -> str | None:
        return f"{self._au_repos}\n\n{self!r}" if self._au_repos else None

    def __repr__(self) -> str:
        return (
            f"▶ {self._nom} : cliquez sur « Démarrer », en haut de la page, ou exécutez toutes les cellules."
        )


class Fabrique:
    """Crée les widgets d’un panneau, et les retient pour pouvoir les fermer."""

    def __init__(self) -> None:
        self._crees: list[w.Widget] = []

    def creer(self, genre: type, classes: str = "", **traits: Any) -> Any:
        widget = nu(genre, classes, **traits)
        self._crees.append(widget)
        return widget

    def texte(self, html: str = "", classes: str = "") -> w.HTMLMath:
        return self.creer(w.HTMLMath, f"cs-texte {classes}", value=html)

    def boite(self, classes: str, *enfants: w.Widget) -> w.Box:
        return self.creer(w.Box, classes, children=enfants)

    def bouton(self, libelle: str, action: Callable[[], object], classes: str = "") -> w.Button:
        bouton = self.creer(w.Button, classes, description=libelle)
        bouton.on_click(lambda _: action())
        return bouton

    def champ(self, libelle: str, valider: Callable[[], object], **traits: Any) -> w.Text:
        """Entrée appelle `valider` ; quitter la case ne valide rien."""
        champ = self.creer(w.Text, description=libelle, continuous_update=False, **traits)

        def recevoir(_: w.Text, message: dict[str, object], _tampons: object) -> None:
            # Le navigateur envoie « Entrée » juste avant le texte : on laisse celui-ci arriver.
            if message.get("event") == "submit":
                plus_tard(0.15, valider)

        champ.on_msg(recevoir)
        return champ

    def panneau(self, nom: str, *enfants: w.Widget, entete: str = "") -> Panneau:
        style = self.creer(w.HTML, "cs-cache", value=f"<style>{ressource('formulaire.css')}</style>{entete}")
        return Panneau(nom, [style, *enfants]).add_class("cs-formulaire")

    def fermer(self) -> None:
        """Un widget qui n’est plus affiché reste en mémoire tant qu’on ne le ferme pas."""
        for widget in reversed(self._crees):
            widget.close()
