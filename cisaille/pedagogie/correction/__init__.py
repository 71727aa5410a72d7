"""Juger une réponse : la lire, la comparer, et dire d’où vient l’erreur."""
