"""Les pièces d’un corrigé. Les textes d’une étape sont des gabarits : voir `Exercice.rediger`."""

from collections.abc import Callable
from dataclasses import KW_ONLY, dataclass
from hashlib import sha256
from typing import Any, NamedTuple

from cisaille.calcul.affichage.blocs import Ligne


class Figure(NamedTuple):
    alt: str
    octets: bytes
    extension: str = ".svg"
    largeur: int | None = None
    """En pixels ; inconnue pour une image de l’enseignant."""

    @property
    def fichier(self) -> str:
        return sha256(self.octets).hexdigest()[:16] + self.extension


class Titre(NamedTuple):
    texte: str

    @property
    def markdown(self) -> str:
        return "##### " + self.texte.replace("\n", " ")


class Raisonnement(NamedTuple):
    """Une démonstration, que le tableau dévoile ligne à ligne."""

    markdown: str
    lignes: tuple[Ligne, ...]


Bloc = str | Figure | Titre | Raisonnement
"""Un `str` est du Markdown."""


class Lecon(NamedTuple):
    """Ce qu’un exercice tient du notebook où on l’a lu."""

    titre: str
    ajouts: list[Bloc]
    """Le texte qui complète son énoncé."""
    corrige: Callable[[Any], list[Bloc]] | None
    """Rejoue le corrigé sur les données de l’exercice qu’on lui passe."""


@dataclass(frozen=True)
class Etape:
    """Une étape d’un corrigé passé à `cs.declarer` : le pourquoi, puis ce qu’on montre.

    >>> cs.Etape("Le diamètre", "Deux sections résistent.", demontrer=("d_min",), appliquer=("d_min",)).calculs
    [('demontrer', 'd_min'), ('appliquer', 'd_min')]
    """

    titre: str
    texte: str
    _: KW_ONLY
    vue: str | None = None
    demontrer: tuple[str, ...] = ()
    appliquer: tuple[str, ...] = ()

    @property
    def calculs(self) -> list[tuple[str, str]]:
        """Les paires (méthode de l’exercice, résultat) à montrer : chaque démonstration, suivie de ses nombres."""
        demandes = (("demontrer", self.demontrer), ("appliquer", self.appliquer))
        ordre = dict.fromkeys((*self.demontrer, *self.appliquer))
        return [(methode, nom) for nom in ordre for methode, noms in demandes if nom in noms]
