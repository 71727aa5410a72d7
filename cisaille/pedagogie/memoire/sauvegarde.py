"""Le fichier du travail d’un étudiant. Les versions suivantes devront l’ouvrir : voir docs/architecture.md."""

import json
from collections.abc import Iterable
from typing import NamedTuple

from cisaille.erreurs import ErreurSaisie

FORMAT, VERSION = "cisaille-travail", 1
EFFACEMENT = "effacement"
_HISTORIQUES = ("reponse", "aide", "tirage")
"""L’ordre de ces gestes décide du verdict et du score ; des autres, seul le dernier compte."""


class Geste(NamedTuple):
    date: int
    """En millisecondes depuis 1970."""
    feuille: str
    champ: str
    question: str
    texte: str


def encoder(gestes: Iterable[Geste]) -> bytes:
    """En ASCII, qu’aucun éditeur ni aucune messagerie n’abîme."""
    contenu = {"format": FORMAT, "version": VERSION, "gestes": [geste._asdict() for geste in gestes]}
    return json.dumps(contenu).encode()


def decoder(octets: bytes) -> list[Geste]:
    try:
        contenu = json.loads(octets)
        if contenu["format"] == FORMAT and contenu["version"] == VERSION:
            gestes = [Geste(*(geste[nom] for nom in Geste._fields)) for geste in contenu["gestes"]]
            if all([*map(type, g)] == [int, str, str, str, str] and 0 <= g.date < 2**53 for g in gestes):
                return gestes
        recent = contenu["format"] == FORMAT and contenu["version"] > VERSION
    except (ValueError, LookupError, TypeError, RecursionError):
        recent = False
    if recent:
        raise ErreurSaisie("vient d’une version plus récente de cisaille : mettez celle-ci à jour", "version")
    raise ErreurSaisie("est abîmé, ou n’est pas un travail enregistré par cisaille")


def par_feuille(gestes: Iterable[Geste]) -> dict[str, list[Geste]]:
    """Ce qui compte encore, dans l’ordre. Un effacement reste, pour qu’un autre noyau ne ranime rien."""
    feuilles: dict[str, dict[object, Geste]] = {}
    for geste in sorted(gestes):
        feuille = feuilles.setdefault(geste.feuille, {})
        if geste.champ == EFFACEMENT:
            feuille.clear()
        feuille[geste if geste.champ in _HISTORIQUES else (geste.champ, geste.question)] = geste
    return {nom: sorted(feuille.values()) for nom, feuille in feuilles.items()}
