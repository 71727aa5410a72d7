"""Lire et écrire les grandeurs à la française."""

from cisaille.erreurs import ErreurSaisie

from .ecriture import avec_unite, en_clair, entier_sur, formater, nom_unite, nombre
from .grammaire import unite
from .lecture import quantite
from .registre import Quantite, ureg

__all__ = [
    "ErreurSaisie",
    "Quantite",
    "avec_unite",
    "en_clair",
    "entier_sur",
    "formater",
    "nom_unite",
    "nombre",
    "quantite",
    "unite",
    "ureg",
]
