"""Série 7 : les efforts dans les engrenages, et la contrainte au pied de la dent."""
