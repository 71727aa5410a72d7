"""Roues, dents et efforts."""
