"""Ce qu’une ligne sous-entend, et que les dimensions ne voient pas : 60, 2π, g, 1 000, 180.

Un fichier par règle, avec sa raison. Chacune reçoit un `Enonce` et en rend un autre, avec ses doutes, ou refuse.
Un nombre n’est une conversion que s’il en épelle une. Un nom peut lever un doute, et dire alors quelle lecture est
la plus probable. Les rares noms qui tranchent sans doute (ω, r, m…) sont dans `docs/solveur.md` : n’en ajoutez pas.
"""
