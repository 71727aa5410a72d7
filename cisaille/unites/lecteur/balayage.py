"""D’un texte à ses jetons. À chaque position, les noms connus passent avant toute autre lecture."""

import re

from ..texte import normaliser
from .curseur import Curseur
from .jetons import Jeton
from .mots import lire_un_mot
from .noms import Noms
from .valeurs import SUSPENSION, lire_une_unite, lire_une_valeur

_EN_TETE = re.compile(
    r"""(?: [*>‣■-◿✀-➿\uf000-\uf0ff]+               # une puce, jusqu’à celles de Word
          | -(?=\ [^\W\d]{3}\w*\ ?[^-+*/^\w.(])    # un tiret, devant un mot ou un nom qu’on définit
          | \(?\d\d?\) | [a-h]\) | \d\d?[.°]\)?    # un numéro
        )\ (?=\D)""",
    re.VERBOSE,
)
_RENVOI = re.compile(r"(?<=[\w)] )(?:\[\d\d?\]$|\(\d\d?'\)|\((?i:[eé]q(?:uation)?)\.? ?[\dIV.]+\))")


def lire(texte: str, noms: Noms) -> list[Jeton]:
    """
    >>> [(j.genre, j.texte) for j in lire("donc 2N1 ≤ 1,5.10³ kN", Noms(["N1"]))]
    [('mot', 'donc'), ('nombre', '2'), ('nom', 'N1'), ('≤', '≤'), ('mesure', '1,5.10^3 kN')]
    """
    c = Curseur(normaliser(texte), noms)
    if not noms.fermes and (en_tete := c.voir(_EN_TETE)):
        c.poser("aparte", en_tete.end() - 1)
    while c.position < len(c.net):
        if c.net[c.position] == " ":
            c.position += 1
        elif not (lire_une_valeur(c) or lire_une_unite(c) or lire_un_mot(c)):
            _lire_un_signe(c)
    return c.lus


def _lire_un_signe(c: Curseur) -> None:
    signe, fin = c.net[c.position], c.position + 1
    if signe == "#":
        c.poser("aparte", len(c.net))
    elif aparte := (c.apres_un_operande and c.voir(SUSPENSION)) or (not c.noms.fermes and c.voir(_RENVOI)):
        c.poser("aparte", aparte.end())
    elif fonction := c.noms.fonction(signe):
        c.poser("fonction", fin, fonction)
    elif signe == "Ø" and c.noms.fermes:
        c.poser("mot", fin)
    elif signe == "Ø":
        c.poser_un_nom(fin, signe, connu=False)
    else:
        c.poser("≈" if signe == "~" else signe, fin)
