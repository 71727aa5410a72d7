"""Ce qui traverse une plaque : poinçon, tête de boulon, rondelle."""
