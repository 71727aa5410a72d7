"""Les messages d’argparse et du système, en français."""

import argparse
from collections.abc import Iterator
from contextlib import contextmanager
from typing import TypeAlias

SousCommandes: TypeAlias = "argparse._SubParsersAction[argparse.ArgumentParser]"

_CHOIX = "choix impossible : %(value)r (au choix : %(choices)s)"
_ARGPARSE = {
    "usage: ": "utilisation : ",
    "positional arguments": "arguments",
    "%(heading)s:": "%(heading)s :",
    "show this help message and exit": "affiche cette aide",
    "%(prog)s: error: %(message)s\n": "%(prog)s : erreur : %(message)s\n",
    "argument %(argument_name)s: %(message)s": "%(argument_name)s : %(message)s",
    "the following arguments are required: %s": "il manque %s",
    "one of the arguments %s is required": "il faut l’un des arguments %s",
    "not allowed with argument %s": "incompatible avec %s",
    "ignored explicit argument %r": "cette option ne prend pas de valeur (%r)",
    "expected one argument": "il manque sa valeur",
    "expected at most one argument": "une seule valeur est permise",
    "expected at least one argument": "il faut au moins une valeur",
    "expected %s argument": "il faut %s valeur",
    "expected %s arguments": "il faut %s valeurs",
    "ambiguous option: %(option)s could match %(matches)s": "%(option)s peut désigner %(matches)s",
    "unexpected option string: %s": "option inattendue : %s",
    "invalid %(type)s value: %(value)r": "valeur incorrecte : %(value)r",
    "invalid choice: %(value)r (choose from %(choices)s)": _CHOIX,
}


def _traduire(texte: str) -> str:
    return _ARGPARSE.get(texte, texte)


@contextmanager
def argparse_en_francais() -> Iterator[None]:
    """argparse passe ses textes à gettext, mais Python est livré sans catalogue : voici le nôtre."""
    module = vars(argparse)
    origine = {nom: module[nom] for nom in ("_", "ngettext")}
    module.update(_=_traduire, ngettext=lambda un, plusieurs, n: _traduire(un if n == 1 else plusieurs))
    try:
        yield
    finally:
        module.update(origine)
