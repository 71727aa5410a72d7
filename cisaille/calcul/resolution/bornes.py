"""Ce que des conditions permettent à l’inconnue : un minimum, un maximum, ou les deux."""

import math
from collections.abc import Collection, Iterable, Iterator, Sequence
from itertools import islice, product
from typing import NamedTuple

from cisaille import unites
from cisaille.calcul.grandeur import Valeurs, dimension
from cisaille.calcul.relation import MARGE
from cisaille.calcul.resolution.formule import Formule, Racine
from cisaille.calcul.resolution.racines import autres_racines, possibles
from cisaille.calcul.resolution.systeme import Systeme
from cisaille.unites import ErreurSaisie

_COMBINAISONS_MAX = 64


class Issue(NamedTuple):
    """Ce que donne une relation : une valeur (`sens` nul), un minimum (+1) ou un maximum (−1)."""

    formule: Formule
    valeur: float
    sens: int


def borner(
    systeme: Systeme, formules: Sequence[Formule], valeurs: Valeurs, remarques: list[str]
) -> list[Issue]:
    """Les bornes de chaque condition, prises sur la première plage où elles tiennent toutes."""
    racines = [possibles(systeme, formule, valeurs) for formule in formules]
    plages = [_plages(systeme, f, r, valeurs) for f, r in zip(formules, racines, strict=True)]
    if [] in plages:
        raise systeme.impossible(formules[plages.index([])], valeurs)
    combinaisons = islice(product(*plages), _COMBINAISONS_MAX)
    choix = next((c for c in combinaisons if not _conflit(systeme, c, valeurs)), None)
    if choix is None:
        exiger_compatibles(systeme, [borne for possibles in plages for borne in possibles[0]], valeurs)
    if not (choix and any(choix)):
        constat = f"Les conditions tiennent quel que soit {systeme.grandeurs[formules[0].nom].notation}"
        raise ErreurSaisie(f"{constat} : elles ne le bornent pas.")
    for toutes, plage in zip(racines, choix, strict=True):
        remarques += _remarques(systeme, toutes, plage)
    return [borne for plage in choix for borne in plage]


def _remarques(systeme: Systeme, racines: list[Racine], plage: list[Issue]) -> Iterator[str]:
    yield from autres_racines(systeme, racines, [borne.valeur for borne in plage])
    if plage[1:]:
        yield (
            f"La {plage[0].formule.relation.designation} a deux racines, et tient entre les deux. On garde la plus "
            "petite : vérifiez sur la figure que l’autre a un sens."
        )


def _plages(systeme: Systeme, formule: Formule, racines: list[Racine], valeurs: Valeurs) -> list[list[Issue]]:
    """Les plages où la condition tient, chacune par ses bornes ; d’abord parmi les valeurs positives."""
    bornes = [Issue(r.formule, r.valeur, r.formule.sens(valeurs)) for r in racines]
    plages: list[list[Issue]] = []
    for borne in (b for b in bornes if b.valeur > 0):
        if borne.sens < 0 and plages and plages[-1][-1].sens > 0:
            plages[-1].append(borne)
        else:
            plages.append([borne])
    if plages:
        return plages
    if formule.tient(valeurs, 1e-3):
        return [[b for b in bornes[:1] if b.sens > 0]]
    # Un effort peut changer de sens ; une dimension, un compte ou un angle négatifs ne veulent rien dire.
    effort = dimension(systeme.grandeurs[formule.nom].unite)[0]
    return [bornes[:1]] if effort and bornes else []


def extremes(issues: Collection[Issue]) -> tuple[Issue | None, Issue | None]:
    """Le plus grand des minimums, et le plus petit des maximums."""
    bas = max((i for i in issues if i.sens > 0), key=lambda i: i.valeur, default=None)
    return bas, min((i for i in issues if i.sens < 0), key=lambda i: i.valeur, default=None)


def determinante(issues: Sequence[Issue]) -> Issue:
    """Le plus grand minimum ; à défaut, le plus petit maximum, ou la valeur."""
    bas, haut = extremes(issues)
    return bas or haut or issues[0]


def exiger_compatibles(systeme: Systeme, bornes: list[Issue], valeurs: Valeurs) -> None:
    if conflit := _conflit(systeme, [bornes], valeurs):
        grandeur = systeme.grandeurs[bornes[0].formule.inconnue]
        lignes = (borne.formule.relation.ligne for borne in extremes(bornes) if borne)
        raise ErreurSaisie(f"Aucune valeur de {grandeur.designation} ne convient : {conflit}", lignes=lignes)


def _conflit(systeme: Systeme, plages: Iterable[list[Issue]], valeurs: Valeurs) -> str:
    bas, haut = extremes([borne for plage in plages for borne in plage])
    if not haut:
        return ""
    grandeur, minimum = systeme.grandeurs[haut.formule.nom], bas.valeur if bas else -math.inf
    if grandeur.entiere:
        minimum = unites.entier_sur(max(1, minimum), +1)
    if minimum <= haut.valeur + MARGE * abs(haut.valeur):
        return ""
    exigence = f"la {bas.formule.relation.designation}" if bas else "exister"
    return (
        f"il faut au moins {grandeur.texte(minimum)} pour {exigence}, et au plus {grandeur.texte(haut.valeur)} pour la "
        f"{haut.formule.relation.designation}.{systeme.a_modifier([(bas or haut).formule, haut.formule], valeurs)}"
    )
