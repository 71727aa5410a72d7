"""Lire les cellules d’un notebook, et les exécuter sans Jupyter, en recueillant ce qu’elles affichent."""

import ast
import json
import re
import sys
from base64 import b64decode
from collections.abc import Callable, Iterator
from contextlib import contextmanager, redirect_stdout
from dataclasses import dataclass
from functools import cached_property
from io import BytesIO, StringIO
from pathlib import Path
from types import CodeType
from typing import Any

from cisaille.erreurs import ErreurSaisie, expliquer
from cisaille.pedagogie.lecon import Figure

SANS_EFFET = {"repondre", "explorer", "projeter", "atelier", "entrainement", "trouver_l_erreur"}
SANS_EFFET |= {"mon_travail", "fiche", "moodle", "show"}
"""Ces appels sont sautés : relire un notebook n’ouvre ni widget ni fenêtre, et n’exporte rien."""
_TRACE = "Courbe tracée à partir des formules du corrigé."
# Un quart du poids d’un tracé : ses en-têtes, ses retraits, et ses coordonnées au-delà du centième de point.
_SUPERFLU = re.compile(rb"(?s)<!DOCTYPE.*?>|<metadata>.*?</metadata>|(?<=\n) +|(?<=\.\d\d)\d+(?= [-\d. ]*\n)")


class _Relecture(ast.NodeTransformer):
    def visit_Call(self, appel: ast.Call) -> ast.AST:
        nom = getattr(appel.func, "attr", getattr(appel.func, "id", ""))
        if nom in SANS_EFFET:
            return ast.Constant(None)
        if nom in ("display", "input"):
            appel.func = ast.Name(f"__{nom}__", ast.Load())
        return self.generic_visit(appel)


@dataclass(frozen=True)
class Cellule:
    notebook: Path
    rang: int
    source: str
    brute: dict[str, Any]

    @property
    def est_du_code(self) -> bool:
        return self.brute["cell_type"] == "code"

    def porte(self, etiquette: str) -> bool:
        return etiquette in self.brute.get("metadata", {}).get("tags", ())

    def images_enregistrees(self) -> list[Figure]:
        images = (sortie.get("data", {}).get("image/png") for sortie in self.brute.get("outputs", ()))
        return [Figure(_TRACE, b64decode("".join(image)), ".png") for image in images if image]

    @cached_property
    def _instructions(self) -> list[CodeType]:
        source = re.sub(r"(?m)^(\s*)(?:%%?[a-z]|![\w./]).*$", r"\1pass", self.source)  # commandes d’IPython
        corps = _Relecture().visit(ast.parse(source)).body
        if corps and isinstance(corps[-1], ast.Expr) and not source.rstrip().endswith(";"):
            corps[-1] = ast.Expr(ast.Call(ast.Name("__display__", ast.Load()), [corps[-1].value], []))
        return [compile(ast.fix_missing_locations(ast.Module([i], [])), "<cellule>", "exec") for i in corps]

    def executer(self, variables: dict[str, Any], apres: Callable[[], None] = lambda: None) -> list[Any]:
        """Tout ce que la cellule affiche ; `apres` est appelé après chaque instruction."""
        affiches: list[Any] = []
        variables["__display__"] = lambda *valeurs, **_: affiches.extend(valeurs)
        variables["__input__"] = _sans_clavier
        ouvertes = _pyplot().get_fignums() if _pyplot() else []
        try:
            with self.nommee():
                for instruction in self._instructions:
                    with redirect_stdout(StringIO()) as imprime:
                        exec(instruction, variables)
                    affiches += [imprime.getvalue()] if imprime.getvalue() else []
                    apres()
        finally:
            traces = list(_relever_les_traces(ouvertes))
        # Ce que rend un appel à matplotlib n’a pas à être imprimé sous sa figure.
        return list(traces) or affiches

    @contextmanager
    def nommee(self) -> Iterator[None]:
        """Une erreur dit dans quelle cellule elle s’est produite."""
        try:
            yield
        except (Exception, SystemExit) as erreur:
            if not self.porte("raises-exception"):
                debut = self.source.strip().partition("\n")[0][:50]
                lieu = f"« {self.notebook.name} », cellule n° {self.rang} (« {debut} »)"
                raise ErreurSaisie(f"{lieu} : {_cause(erreur)}") from erreur


def _sans_clavier(*_: object) -> str:
    raise ErreurSaisie("input() attend le clavier ; écrivez la valeur dans la cellule.")


def _cause(erreur: BaseException) -> str:
    if isinstance(erreur, ErreurSaisie):
        return str(erreur)
    if isinstance(erreur, SyntaxError):
        return f"la ligne {erreur.lineno} n’est pas du Python correct."
    if isinstance(erreur, NameError):
        return f"le nom « {erreur.name} » n’est pas défini plus haut."
    if isinstance(erreur, OSError):
        return expliquer(erreur)
    return f"son exécution a échoué (Python dit : {type(erreur).__name__}, {erreur})."


def _pyplot() -> Any:
    return sys.modules.get("matplotlib.pyplot")


def _relever_les_traces(ouvertes: list[int]) -> Iterator[Figure]:
    for numero in _pyplot().get_fignums() if _pyplot() else ():
        if numero not in ouvertes:
            figure, image = _pyplot().figure(numero), BytesIO()
            # Sans date ni hasard, le même appel écrit les mêmes octets.
            with _pyplot().rc_context({"svg.hashsalt": ""}):
                figure.savefig(image, format="svg", bbox_inches="tight", metadata={"Date": None})
            _pyplot().close(numero)
            yield Figure(_TRACE, _SUPERFLU.sub(b"", image.getvalue()))


def lire(notebook: Path) -> list[Cellule]:
    """Une cellule de texte est coupée avant chacun de ses titres."""
    try:
        cellules = []
        for rang, brute in enumerate(json.loads(notebook.read_bytes())["cells"], 1):
            source, genre = "".join(brute["source"]), brute["cell_type"]
            sources = {"code": [source], "markdown": re.split(r"(?m)^(?=#{1,3} )", source)}.get(genre, [])
            cellules += [Cellule(notebook, rang, s, brute) for s in sources if s.strip()]
    except OSError as erreur:
        raise ErreurSaisie(expliquer(erreur)) from None
    except (ValueError, KeyError, TypeError):
        raise ErreurSaisie(f"« {notebook} » n’est pas un notebook, ou il est abîmé.") from None
    return cellules
