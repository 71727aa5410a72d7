"""Le seul lecteur de ce que l’on tape : valeurs, réponses, formules, relations et brouillons.

`lire` rend des jetons, chacun avec sa position, et `phrases` les groupe entre les mots laissés de côté.
D’un lieu à l’autre, seuls changent les `Noms` connus.
"""

from .balayage import lire
from .jetons import COMPARAISONS, SENS, Jeton
from .nombres import TOUS_LES_CHIFFRES, Nombre
from .noms import FONCTIONS, GREC, Noms, NomsFermes, cle, lire_nom, nom_latin
from .phrases import Phrase, phrases

__all__ = [
    "COMPARAISONS",
    "FONCTIONS",
    "GREC",
    "SENS",
    "TOUS_LES_CHIFFRES",
    "Jeton",
    "Nombre",
    "Noms",
    "NomsFermes",
    "Phrase",
    "cle",
    "lire",
    "lire_nom",
    "nom_latin",
    "phrases",
]
