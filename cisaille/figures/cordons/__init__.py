"""Soudures et collages."""
