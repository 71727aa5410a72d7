"""Lire les cellules d’un notebook, et les exécuter sans Jupyter, en recueillant ce qu’elles affichent."""

import ast
import json
import re
import sys
from base64 import b64decode
from collections.abc import Callable, Iterator, Sequence
from contextlib import chdir, contextmanager, redirect_stdout
from dataclasses import dataclass
from functools import cached_property
from io import BytesIO, StringIO
from pathlib import Path
from types import CodeType
from typing import Any

from cisaille.erreurs import ErreurSaisie, expliquer
from cisaille.interface.blocs import de_la_cellule, de_la_valeur
from cisaille.pedagogie.lecon import Bloc, Figure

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
        corps = _Relecture().visit(ast.parse(source)).body if self.est_du_code else []
        if corps and isinstance(corps[-1], ast.Expr) and not source.rstrip().endswith(";"):
            corps[-1] = ast.Expr(ast.Call(ast.Name("__display__", ast.Load()), [corps[-1].value], []))
        return [compile(ast.fix_missing_locations(ast.Module([i], [])), "<cellule>", "exec") for i in corps]

    def executer(self, variables: dict[str, Any], apres: Callable[[], None] = lambda: None) -> list[Any]:
        """Tout ce que la cellule affiche ; `apres` est appelé après chaque instruction."""
        affiches: list[Any] = []
        variables.update(__display__=lambda *valeurs, **_: affiches.extend(valeurs), __input__=_sans_clavier)
        ouvertes = _figures_ouvertes()
        try:
            with self._sur_place():
                for instruction in self._instructions:
                    with redirect_stdout(StringIO()) as imprime:
                        exec(instruction, variables)
                    affiches += [imprime.getvalue()] if imprime.getvalue() else []
                    apres()
        finally:
            traces = [_relever(numero) for numero in _figures_ouvertes() if numero not in ouvertes]
        # Ce que rend un appel à matplotlib n’a pas à être imprimé sous sa figure.
        return list(traces) or affiches

    def blocs(self, affiches: Sequence[Any] = ()) -> list[Bloc]:
        """Son texte, ou ce qu’elle vient d’afficher."""
        with self._sur_place():
            if not self.est_du_code:
                return de_la_cellule(self.source, self.brute.get("attachments", {}))
            return [bloc for valeur in affiches for bloc in de_la_valeur(valeur)]
        return []

    @contextmanager
    def _sur_place(self) -> Iterator[None]:
        """Comme dans Jupyter, elle trouve les fichiers et les modules voisins. Une erreur dit où elle s’est produite."""
        sys.path.append(str(self.notebook.parent))
        try:
            with chdir(self.notebook.parent):
                yield
        except (Exception, SystemExit) as erreur:
            if not self.porte("raises-exception"):
                debut = self.source.strip().partition("\n")[0][:50]
                lieu = f"« {self.notebook.name} », cellule n° {self.rang} (« {debut} »)"
                raise ErreurSaisie(f"{lieu} : {_cause(erreur)}") from erreur
        finally:
            sys.path.remove(str(self.notebook.parent))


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


def _figures_ouvertes() -> list[int]:
    return pyplot.get_fignums() if (pyplot := sys.modules.get("matplotlib.pyplot")) else []


def _relever(numero: int) -> Figure:
    pyplot, image = sys.modules["matplotlib.pyplot"], BytesIO()
    with pyplot.rc_context({"svg.hashsalt": ""}):  # sans date ni hasard, le même appel écrit les mêmes octets
        pyplot.figure(numero).savefig(image, format="svg", bbox_inches="tight", metadata={"Date": None})
    pyplot.close(numero)
    return Figure(_TRACE, _SUPERFLU.sub(b"", image.getvalue()))


def parties(notebook: Path) -> list[tuple[int, str, list[Cellule]]]:
    """Le niveau, le titre et les cellules de chaque partie ; un titre coupe la cellule de texte où il se trouve."""
    lues = [(0, "", list[Cellule]())]
    try:
        for rang, brute in enumerate(json.loads(notebook.read_bytes())["cells"], 1):
            entiere, genre = "".join(brute["source"]), brute["cell_type"]
            sources = {"code": [entiere], "markdown": re.split(r"(?m)^(?=#{1,3} )", entiere)}.get(genre, [])
            for source in filter(str.strip, sources):
                if genre == "markdown" and (titre := re.match(r"(#{1,3}) +(.*)", source)):
                    lues.append((len(titre[1]), titre[2].strip(), []))
                lues[-1][2].append(Cellule(notebook, rang, source, brute))
    except OSError as erreur:
        raise ErreurSaisie(expliquer(erreur)) from None
    except (ValueError, KeyError, TypeError):
        raise ErreurSaisie(f"« {notebook} » n’est pas un notebook, ou il est abîmé.") from None
    return lues
