"""Grandeurs, relations, résolution pas à pas et application numérique. Aucune mécanique ici."""

from cisaille.calcul.grandeur import Grandeur, Valeurs, symboles
from cisaille.calcul.relation import Condition, Erreur, Garde, Loi, egal, table

# De quoi écrire une loi.
__all__ = ["Condition", "Erreur", "Garde", "Grandeur", "Loi", "Valeurs", "egal", "symboles", "table"]
