"""Règle « nombre nu »."""

from math import pi

from tests.calcul.enonces import demande, donne, donne_en_doutant, pour_chaque


@pour_chaque(
    ("b2 = b − 10|σ = F/(b2 e)", "σ", "F=1 kN|b=30 mm|e=2 mm", ("millimètres", 25, "MPa")),
    ("τ = 3000/S", "τ", "S=30 mm²", ("des newtons", 100, "MPa"), ("kilonewtons", 1e5, "MPa")),
    ("F/(2 × 113) ≤ Rpg", "F", "Rpg=50 MPa", ("mm²", 11_300, "N"), ("cm²", 1130, "kN")),
    ("C = F × 0,2", "C", "F=1 kN", ("des mètres", 200, "N*m"), ("millimètres", 0.2, "N*m")),
    ("τ = F/S|S = π × 12²/4", "τ", "F=3000 N", ("millimètres", 3000 / (36 * pi), "MPa")),
)  # fmt: skip
def test_un_nombre_qui_attend_une_unite_la_demande(cas):
    demande(*cas)


@pour_chaque(
    ("C = F × 0,2", "C", "F=1 kN", 200, "N"),
    ("τ = 3000/S", "τ", "S=30 mm²", 100, "1/mm**2"),
)  # fmt: skip
def test_le_nom_fait_douter_sans_changer_la_valeur(cas):
    donne_en_doutant(*cas)


@pour_chaque(
    ("S = 2|R = Re/S", "R", "Re=200 MPa", 100, "MPa"),
    ("S = 0,5 Re/τ", "S", "Re=200 MPa|τ=20 MPa", 5, ""),
    ("C = 0,2 F|A + C = F", "A", "F=1 kN", 800, "N"),
    ("M = 0,2 F d", "M", "F=1 kN|d=10 mm", 2, "N*m"),
)  # fmt: skip
def test_un_coefficient_ne_fait_pas_douter(cas):
    donne(*cas)
