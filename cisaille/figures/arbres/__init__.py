"""Clavettes et accouplements."""
