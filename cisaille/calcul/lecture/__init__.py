"""Lire : du texte ou du SymPy à un système dont chaque grandeur a son unité, avec les doutes qui restent."""
