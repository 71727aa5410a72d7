"""Série 4 : rivets, crochet, clavette normalisée et plat tendu."""
