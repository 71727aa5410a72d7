"""Le tirage des variantes. Un numéro désigne les mêmes données pour toujours : ce calcul ne doit plus changer.

SHA-256 plutôt que `random`, dont Python ne garantit pas les tirages d’une version à l’autre.
"""

from hashlib import sha256
from itertools import pairwise
from numbers import Integral

from cisaille.calcul.grandeur import Valeurs
from cisaille.pedagogie.declaration import Declaration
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
    """Le premier tirage réalisable et réaliste ; quand des conditions concourent, le numéro choisit la gagnante."""
    concours = next(filter(d.conditions_de, d.calculs), None)
    rivales = list(d.conditions_de(concours).values()) if concours else [None]
    visee = rivales[hasard(len(rivales), d.id, numero)]
    facteurs = {n: d.systeme.grandeurs[n].convertir(ureg.Quantity(1, q.units)) for n, q in d.origine.items()}
    repli = None
    for tentative in range(_TENTATIVES):
        nombres = {
            nom: donnee.tirage[hasard(len(donnee.tirage), d.id, numero, tentative, nom)]
            if donnee.tirage
            else d.origine[nom].magnitude
            for nom, donnee in d.donnees.items()
        }
        valeurs = _calculer(d, {nom: x * facteurs[nom] for nom, x in nombres.items()})
        if valeurs is None or (concours and not _departagees(d, concours, valeurs)):
            continue
        tirage = {nom: ureg.Quantity(x, d.origine[nom].units) for nom, x in nombres.items()}
        if not concours or d.determinante(concours, valeurs) == visee:
            return tirage
        repli = repli or tirage
    if repli is None:
        raise ErreurSaisie(
            f"Aucun tirage de « {d.id} » n’est réalisable : revoyez les plages de ses données."
        )
    return repli


def hasard(choix: int, *cle: object) -> int:
    octets = ":".join(map(str, cle)).encode(errors="replace")
    return int.from_bytes(sha256(octets).digest()[:8], "big") % choix


def _calculer(d: Declaration, donnees: Valeurs) -> Valeurs | None:
    try:
        valeurs = d.systeme.derouler(d.formules.values(), donnees)
    except ErreurSaisie:
        return None
    # Arrondies, pour que le dernier bit d’un sinus, qui dépend de la machine, ne décide de rien.
    valeurs = {nom: float(f"{x:.9g}") for nom, x in valeurs.items()}
    return valeurs if d.realiste is None or d.realiste(valeurs) else None


def _departagees(d: Declaration, concours: str, valeurs: Valeurs) -> bool:
    bornes = sorted(valeurs[nom] for nom in d.conditions_de(concours))
    return all(haute > _ECART_MINIMAL * basse for basse, haute in pairwise(bornes))
