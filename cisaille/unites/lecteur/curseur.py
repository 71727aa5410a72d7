"""Où en est la lecture d’un texte."""

import re
from typing import Any

from cisaille.erreurs import Choix, Doute

from ..texte import Texte, citer
from .jetons import COMPARAISONS, FINS_D_OPERANDE, RIEN, Jeton
from .noms import Noms

_FINS_DE_MEMBRE = (*COMPARAISONS, "mot", "→", ":", ";")
_OPERATION = re.compile(r" ?[+*/^]")


class Curseur:
    """Les positions sont celles de `net`, le texte normalisé ; un jeton garde celles du texte tapé."""

    def __init__(self, texte: Texte, noms: Noms) -> None:
        self.texte = texte
        self.net = texte.net
        self.noms = noms
        self.position = 0
        self.lus: list[Jeton] = []
        self.precedent = RIEN
        """Le dernier jeton qui ne soit pas un aparté."""
        self.membre: list[Jeton] = []
        """Ceux du membre en cours."""

    @property
    def apres_un_operande(self) -> bool:
        return self.precedent.genre in FINS_D_OPERANDE

    def voir(self, motif: re.Pattern[str]) -> re.Match[str] | None:
        return motif.match(self.net, self.position)

    def touche_une_operation(self, fin: int) -> bool:
        """Ce qui va jusqu’à `fin` ; un tiret ne compte pas, la prose en a."""
        return self.precedent.genre in ("+", "*", "/", "^") or bool(_OPERATION.match(self.net, fin))

    def poser(self, genre: str, fin: int, texte: str = "", **champs: Any) -> bool:
        """Fait un jeton de ce qui va jusqu’à `fin`, et avance. Rend vrai, pour dire que quelque chose a été lu."""
        debut = self.position
        colle = debut > 0 and self.net[debut - 1] != " "
        jeton = Jeton(genre, texte or self.net[debut:fin], *self.texte.place(debut, fin), colle, **champs)
        self.lus.append(jeton)
        self.position = fin
        if genre != "aparte":
            self.precedent = jeton
            self.membre = [] if genre in _FINS_DE_MEMBRE else [*self.membre, jeton]
        return True

    def poser_un_nom(self, fin: int, nom: str, connu: bool = True) -> bool:
        return self.poser("nom", fin, nom, connu=connu, pur=nom in self.noms.purs)

    def douter(self, fin: int, lecture: str, *choix: tuple[str, str]) -> Doute:
        """Chaque choix dit quand il vaut, et ce qui remplace alors le texte qui va jusqu’à `fin`."""
        a, b = self.texte.place(self.position, fin)
        tape = self.texte.tape
        lignes = tuple(Choix(si, tape[:a] + par + tape[b:]) for si, par in choix)
        return Doute(f"{citer(tape[a:b])} {lecture}.", lignes)
