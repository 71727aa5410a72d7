"""Le cadre commun à tous nos widgets."""

from collections.abc import Sequence
from functools import cache
from typing import Any

import ipywidgets as w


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
