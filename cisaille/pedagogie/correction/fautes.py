"""Ce que deviennent les résultats d’un exercice quand on commet une erreur type, ou qu’on en reporte une."""

import math
from collections.abc import Callable, Iterable, Iterator
from functools import lru_cache

from cisaille.calcul.evaluation import HORS_DOMAINE
from cisaille.calcul.formule import Formule
from cisaille.calcul.grandeur import Valeurs
from cisaille.calcul.relation import Erreur
from cisaille.pedagogie.declaration import Declaration
from cisaille.pedagogie.questions import Entier, PlusSevere

_faussee = lru_cache(maxsize=4096)(Formule.faussee)


@lru_cache(maxsize=1024)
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
    formules: Iterable[Formule], valeurs: Valeurs, imposees: Valeurs | None = None
) -> dict[str, float]:
    """Déroule le calcul sans rien refuser, comme l’étudiant."""
    acquises, imposees = dict(valeurs), imposees or {}
    for f in formules:
        acquises[f.nom] = imposees[f.nom] if f.nom in imposees else tenter(f.calculer, acquises)
    return acquises


def programmes_fautifs(d: Declaration, nom: str) -> Iterator[tuple[Erreur, tuple[Formule, ...]]]:
    """Chaque erreur, commise depuis le début de l’exercice, puis à cette seule question."""
    justes = ascendance(d, nom)
    # Quand il s’agit de choisir ou d’arrondir, se tromper de côté est le plus probable : cela passe devant.
    choix = justes[-1].relation.erreurs if isinstance(d.calculs[nom], Entier | PlusSevere) else ()
    for erreur in sorted(d.erreurs, key=lambda e: e not in choix):
        faussees = tuple(_faussee(formule, erreur) for formule in justes)
        if faussees != justes:
            yield erreur, faussees
        if faussees[-1] is not justes[-1] and faussees[:-1] != justes[:-1]:
            yield erreur, (*justes[:-1], faussees[-1])


def reponses_fautives(d: Declaration, nom: str, valeurs: Valeurs) -> list[tuple[Erreur, float]]:
    """Les réponses fausses prévisibles ; une erreur sans effet sur ce résultat n’y figure pas."""
    reponses = [(erreur, refaire(formules, valeurs)[nom]) for erreur, formules in programmes_fautifs(d, nom)]
    return [(e, x) for e, x in reponses if math.isfinite(x) and not math.isclose(x, valeurs[nom])]
