"""Série 3 : matage et cisaillement."""
