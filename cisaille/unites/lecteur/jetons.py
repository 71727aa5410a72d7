"""Ce que rend le lecteur."""

from collections.abc import Sequence
from typing import NamedTuple

from cisaille.erreurs import Doute

from .nombres import Nombre

SENS = {"≤": -1, "<": -1, "≥": 1, ">": 1}
COMPARAISONS = ("=", "≈", *SENS)
OPERATIONS = ("+", "-", "*", "/", "^")
VALEURS = ("nombre", "mesure")
FERMANTES = {"(": ")", "[": "]", "{": "}", "⌈": "⌉", "⌊": "⌋"}
DEBUTS_D_OPERANDE = (*VALEURS, "unite", "nom", "π", "fonction", *FERMANTES)
FINS_D_OPERANDE = (*VALEURS, "unite", "nom", "π", *FERMANTES.values())


class Jeton(NamedTuple):
    genre: str
    """« nombre », « mesure » (un nombre et son unité), « unite » (celle d’un calcul en chiffres), « nom »,
    « fonction », « mot » (de la prose), « aparte » (ce qu’on saute), ou le signe lui-même."""
    texte: str
    """Pour un nom, notre graphie ; sinon, ce qui est écrit, normalisé."""
    debut: int
    fin: int
    """Sa place dans le texte tapé."""
    colle: bool = False
    """Aucun espace ne le précède."""
    nombre: Nombre | None = None
    unite: str = ""
    connu: bool = False
    pur: bool = False
    """C’est le nom d’un nombre sans unité."""
    doute: Doute | None = None
    """Il se lit aussi autrement ; de genre « ambigu », aucune lecture ne l’emporte."""

    @property
    def valeur(self) -> float:
        return float(self.nombre.valeur) if self.nombre else float("nan")

    @property
    def est_filetage(self) -> bool:
        """« M14 »."""
        return self.genre == "mesure" and self.texte[0] == "M"

    @property
    def est_diametre(self) -> bool:
        """« M14 » ou « Ø14 »."""
        return self.genre == "mesure" and self.texte[0] in "MØ"


RIEN = Jeton("", "", 0, 0)
"""Ce qu’il y a avant le premier jeton et après le dernier."""


def entoures(jetons: Sequence[Jeton]) -> list[tuple[Jeton, Jeton, Jeton]]:
    """Chaque jeton, entre celui qui le précède et celui qui le suit."""
    return list(zip((RIEN, *jetons), jetons, (*jetons[1:], RIEN), strict=False))
