"""Ce que deviennent les résultats d’un exercice quand on commet une erreur type, ou qu’on en reporte une."""

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import lru_cache

import sympy as sp

from cisaille.calcul.evaluation import HORS_DOMAINE, compiler
from cisaille.calcul.grandeur import Valeurs
from cisaille.calcul.relation import Erreur
from cisaille.calcul.resolution.formule import Formule
from cisaille.pedagogie.declaration import Declaration

_faussee = lru_cache(maxsize=4096)(Formule.faussee)


def ascendance(d: Declaration, nom: str) -> tuple[Formule, ...]:
    """Les formules dont dépend ce résultat, dans l’ordre, la sienne en dernier."""
    utiles, formules = {nom}, list[Formule]()
    for formule in reversed(d.formules.values()):
        if formule.nom in utiles:
            utiles |= formule.requis
            formules.insert(0, formule)
    return tuple(formules)


def tenter(fonction: Callable[..., float], *arguments: object) -> float:
    """Ce qui est impossible vaut NaN."""
    try:
        return fonction(*arguments)
    except HORS_DOMAINE:
        return math.nan


def refaire(
    formules: Iterable[Formule],
    valeurs: Valeurs,
    imposees: Valeurs | None = None,
    reecrire: Callable[[sp.Expr], sp.Expr] | None = None,
) -> dict[str, float]:
    """Déroule le calcul sans rien refuser, comme l’étudiant ; au besoin, en récrivant chaque formule."""
    acquises, imposees = dict(valeurs), imposees or {}
    for f in formules:
        calculer = compiler(reecrire(f.expression)) if reecrire and f.explicite else f.calculer
        acquises[f.nom] = imposees[f.nom] if f.nom in imposees else tenter(calculer, acquises)
    return acquises


def programmes_fautifs(
    formules: Sequence[Formule], erreurs: Iterable[Erreur]
) -> Iterator[tuple[Erreur, list[Formule]]]:
    """Chaque erreur, commise depuis le début du calcul, puis à sa seule dernière étape."""
    *debut, finale = formules
    # Quand il s’agit de choisir ou d’arrondir, se tromper de côté est le plus probable : cela passe devant.
    choix = finale.relation.erreurs if finale.expression.func in (sp.Max, sp.Min, sp.ceiling) else ()
    for erreur in sorted(erreurs, key=lambda e: e not in choix):
        faussees = [_faussee(formule, erreur) for formule in formules]
        if faussees != [*formules]:
            yield erreur, faussees
        if faussees[-1] is not finale and faussees[:-1] != debut:
            yield erreur, [*debut, faussees[-1]]
