"""Corriger les lignes qu’un étudiant écrit sans guide, dans ses propres notations."""
