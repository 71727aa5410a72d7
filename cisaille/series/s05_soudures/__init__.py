"""Série 5 : cordons de soudure, cisaillés puis fléchis."""
