"""Le tirage des variantes. Un numéro désigne les mêmes données pour toujours : ce calcul ne doit plus changer.

SHA-256 plutôt que `random`, dont Python ne garantit pas les tirages d’une version à l’autre.
"""

from functools import lru_cache
from hashlib import sha256
from itertools import pairwise
from numbers import Integral
from typing import NamedTuple

from cisaille.calcul.grandeur import Valeurs
from cisaille.calcul.resolution.formule import Formule, plus_severe
from cisaille.calcul.resolution.racines import choisir
from cisaille.pedagogie.declaration import Declaration
from cisaille.pedagogie.questions import PlusSevere
from cisaille.unites import ErreurSaisie, Quantite, ureg

NUMERO_MAXIMAL = 999_999_999
_TENTATIVES = 600
_ECART_MINIMAL = 1.0317
"""Entre deux bornes concurrentes. Ce seuil n’est pas rond, pour qu’aucun tirage ne tombe juste dessus."""


def lire_numero(numero: object) -> int:
    if isinstance(numero, str) and len(numero) < 20 and (chiffres := "".join(numero.split())).isdecimal():
        numero = int(chiffres)
    if isinstance(numero, bool) or not isinstance(numero, Integral) or not 0 <= int(numero) <= NUMERO_MAXIMAL:
        raise ErreurSaisie(
            "Un numéro de variante est un entier de 1 à 999 999 999 (0 redonne l’énoncé d’origine)."
        )
    return int(numero)


def tirer(d: Declaration, numero: int) -> dict[str, Quantite]:
    """Les données de ce numéro. À défaut d’un tirage au format 1, on juge sur les vrais résultats."""
    for programme in (_programme_du_format_1(d), Programme(d.formules, d.sens)):
        if programme and (tirage := _tirer(d, programme, numero)):
            return tirage
    raise ErreurSaisie(f"Aucun tirage de « {d.id} » n’est réalisable : revoyez les plages de ses données.")


class Programme(NamedTuple):
    """Ce sur quoi l’on juge un tirage."""

    formules: dict[str, Formule]
    sens: dict[str, int]


@lru_cache(maxsize=256)
def _programme_du_format_1(d: Declaration) -> Programme | None:
    """Le format 1 prend la racine d’une borne comme celle d’une égalité, et tous les arrondis par excès.

    Cela peut donner un diamètre négatif : on ne s’en sert que pour qu’un numéro garde ses données.
    """
    valeurs, programme = d.probleme.valeurs | dict(d.systeme.fixes), Programme({}, {})
    for nom, calcul in d.calculs.items():
        try:
            if isinstance(calcul, PlusSevere):
                formule = plus_severe(nom, calcul.parmi, programme.sens[calcul.parmi[0]])
            else:
                formule = calcul.formule(d.systeme, valeurs.keys(), {})
            formule, valeurs[nom], *_ = choisir(d.systeme, formule, valeurs, [])
        except ErreurSaisie:
            return None
        herite = next((programme.sens[n] for n in sorted(formule.requis) if programme.sens.get(n)), 0)
        programme.formules[nom] = formule
        programme.sens[nom] = formule.sens(valeurs) or herite or int(bool(calcul.taille))
    return programme


def _tirer(d: Declaration, programme: Programme, numero: int) -> dict[str, Quantite] | None:
    """Le premier tirage réalisable et réaliste ; quand des conditions concourent, le numéro choisit la gagnante."""
    concours = next((calcul for calcul in d.calculs.values() if isinstance(calcul, PlusSevere)), None)
    rivales = {borne: programme.formules[borne].relation.nom for borne in concours.parmi} if concours else {}
    visee = list(rivales.values())[hasard(len(rivales), d.id, numero)] if rivales else None
    facteurs = {n: d.systeme.grandeurs[n].convertir(ureg.Quantity(1, q.units)) for n, q in d.origine.items()}
    repli = None
    for tentative in range(_TENTATIVES):
        nombres = {
            nom: donnee.tirage[hasard(len(donnee.tirage), d.id, numero, tentative, nom)]
            if donnee.tirage
            else d.origine[nom].magnitude
            for nom, donnee in d.donnees.items()
        }
        valeurs = _calculer(d, programme, {nom: x * facteurs[nom] for nom, x in nombres.items()})
        if valeurs is None or not _departagees([valeurs[borne] for borne in rivales]):
            continue
        tirage = {nom: ureg.Quantity(x, d.origine[nom].units) for nom, x in nombres.items()}
        if (
            not concours
            or rivales[max(rivales, key=lambda b: programme.sens[concours.nom] * valeurs[b])] == visee
        ):
            return tirage
        repli = repli or tirage
    return repli


def hasard(choix: int, *cle: object) -> int:
    octets = ":".join(map(str, cle)).encode(errors="replace")
    return int.from_bytes(sha256(octets).digest()[:8], "big") % choix


def _calculer(d: Declaration, programme: Programme, donnees: Valeurs) -> Valeurs | None:
    try:
        valeurs = d.systeme.derouler(programme.formules.values(), donnees)
    except ErreurSaisie:
        return None
    # Arrondies, pour que le dernier bit d’un sinus, qui dépend de la machine, ne décide de rien.
    valeurs = {nom: float(f"{x:.9g}") for nom, x in valeurs.items()}
    return valeurs if d.realiste is None or d.realiste(valeurs) else None


def _departagees(bornes: list[float]) -> bool:
    return all(haute > _ECART_MINIMAL * basse for basse, haute in pairwise(sorted(bornes)))
