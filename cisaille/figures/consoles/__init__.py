"""Équerres, cornières et consoles."""
