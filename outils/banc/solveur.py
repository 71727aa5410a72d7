"""`cs.resoudre` à côté de `sympy.solve`, sur les exercices d’autres feuilles de TD."""

import json
import re
import time
from collections.abc import Iterator
from pathlib import Path
from statistics import median

import sympy as sp
from sympy.core.cache import clear_cache

import cisaille as cs
from cisaille.calcul import evaluation
from cisaille.calcul.affichage import impression
from cisaille.calcul.resolution import isolement
from cisaille.unites import grammaire
from cisaille.unites.lecteur import noms

CAS = Path(__file__).parents[2] / "tests" / "donnees" / "problemes_d_ailleurs.json"
MEMOIRES = (
    evaluation.compiler,
    impression.regrouper,
    isolement.isoler,
    noms.cle,
    grammaire.entre_dans_une_unite,
)


def _duree(action) -> float:
    """Sans rien de ce que SymPy, ou nous, aurions retenu du tour précédent."""
    clear_cache()
    for memoire in MEMOIRES:
        memoire.cache_clear()
    debut = time.perf_counter()
    action()
    return 1000 * (time.perf_counter() - debut)


def _mesurer(cas: dict) -> list[float]:
    cites = set(re.findall(r"[A-Za-z]\w*", " ".join(cas["relations"]))) - {
        "pi",
        "Max",
        "Min",
        "ceiling",
        "sqrt",
        "tan",
    }
    symboles = {nom: sp.Symbol(nom, positive=True) for nom in cites}
    equations = [sp.Eq(*(sp.sympify(m, symboles) for m in r.split("="))) for r in cas["relations"]]
    inconnues = [symboles[nom] for nom in sorted(cites - cas["data"].keys())]
    probleme = cas["relations"], cas["unknown"], cas["data"]
    actions = (
        lambda: cs.resoudre(*probleme).valeur,
        lambda: cs.resoudre(*probleme).markdown(),
        lambda: sp.solve(equations, inconnues, dict=True),
    )
    return [median(durees) for durees in zip(*([_duree(a) for a in actions] for _ in range(5)), strict=True)]


def rangs() -> Iterator[list[str]]:
    yield ["Outside problems, ms", "Median", "Worst", "÷ `sympy.solve` (≤ 0.33)"]
    colonnes = list(zip(*map(_mesurer, json.loads(CAS.read_text(encoding="utf-8"))), strict=True))
    titres = (
        "`cs.resoudre`, from text to value",
        "The same, with its steps written",
        "`sympy.solve`, on ready equations",
    )
    for titre, durees in zip(titres, colonnes, strict=True):
        yield [
            titre,
            f"{median(durees):.1f}",
            f"{max(durees):.0f}",
            f"{median(durees) / median(colonnes[-1]):.2f}",
        ]
