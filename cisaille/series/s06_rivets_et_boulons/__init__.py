"""Série 6 : assemblages rivés."""
