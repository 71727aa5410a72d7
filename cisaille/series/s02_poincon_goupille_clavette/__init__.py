"""Série 2 : poinçon, goupille, boulons et clavette."""
