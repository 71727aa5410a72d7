"""Résoudre : planifier en lettres, puis choisir les racines, les bornes et les tailles."""
