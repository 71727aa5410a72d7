"""Règle « facteur d’unité »."""

from math import pi

from tests.calcul.enonces import G, demande, donne, donne_en_doutant, pour_chaque


@pour_chaque(
    ("Ps = η Pe/100", "Ps", "η=85|Pe=4 kW", 3400, "W"),
    ("F L³/(48 E I) ≤ L/1000", "I", "F=5 kN|L=3 m|E=210 GPa", 4464286, "mm**4"),
    ("f = F L³/(48 E I)|f ≤ 0,001 L", "I", "F=5 kN|L=3 m|E=210 GPa", 4464286, "mm**4"),
    ("F L³/(48 E I) ≤ L/100", "I", "F=5 kN|L=3 m|E=210 GPa", 446428.6, "mm**4"),
    ("ΔL = 0,000012 L ΔT", "ΔL", "L=2 m|ΔT=40", 0.96, "mm"),
    ("σ = 12e-6 E ΔT", "σ", "E=210 GPa|ΔT=40", 100.8, "MPa"),
    ("ε = σ/E + 0,002", "ε", "E=200 GPa|σ=400 MPa", 0.004, ""),
    ("τ = 1000 F/S", "τ", "F=12|S=100", 120, ""),
    ("F = k Q|τ = F/S", "τ", "k=1000|Q=2 N|S=100 mm²", 20, "MPa"),
)  # fmt: skip
def test_un_nombre_qui_ne_peut_rien_convertir_est_garde(cas):
    donne(*cas)


@pour_chaque(
    ("V = 3,6 π D N/60", "V", "D=0,6 m|N=800 tr/min", ("convertit", 8 * pi, "m/s")),
    ("V = π D N/60000", "V", "D=100 mm|N=1500 tr/min", ("convertit", 2.5 * pi, "m/s")),
    ("Vc = π D N/1000", "N", "D=20 mm|Vc=100 m/min", ("convertit", 5000 / pi, "rpm")),
    ("P = F V/75", "P", "F=300 kg|V=0,5 m/s", ("convertit", 150 * G, "W")),
    ("P = F V/1000", "P", "F=3000 N|V=0,5 m/s", ("convertit", 1500, "W"), ("coefficient", 1.5, "W")),
    ("P = F V/60", "P", "F=3000 N|V=30 m/min", ("convertit", 1500, "W"), ("coefficient", 25, "W")),
    ("P = p Q/600", "P", "p=150 bar|Q=40 dm³/min", ("convertit", 10, "kW")),
    ("V = 60 L/t", "V", "L=30 m|t=2 min", ("convertit", 15, "m/min")),
    ("Ft = 2000 C/d", "Ft", "C=120 N.m|d=60 mm", ("convertit", 4000, "N"), ("coefficient", 4000, "kN")),
    ("τ = 16 × 10³ Mt/(π d³)", "τ", "Mt=120 N.m|d=20 mm", ("convertit", 240 / pi, "MPa")),
    ("τ = 1000 F/S", "τ", "F=12 kN|S=100 mm²", ("convertit", 120, "MPa"), ("coefficient", 120, "GPa")),
    ("τ = F/(100 S)", "τ", "F=5 kN|S=2 cm²", ("convertit", 25, "MPa")),
    ("1000 F/(e R) ≤ L", "L", "F=6 kN|e=3 mm|R=100 MPa", ("convertit", 20, "mm")),
    ("n = 1000 F/T", "n", "F=50 kN|T=8000 N", ("convertit", 6.25, "")),
    ("Ps = η Pe/100", "Ps", "η=85 %|Pe=4 kW", ("convertit", 3400, "W")),
    ("A = 100 (Lu − L0)/L0", "Lu", "A=22 %|L0=50 mm", ("convertit", 61, "mm")),
    ("N2 = N1 (1 − g/100) d1/d2", "N2", "N1=1450 tr/min|g=2 %|d1=100 mm|d2=250 mm", ("convertit", 568.4, "rpm")),
    *((f"C = {k} P/N", "C", "P=10 kW|N=1500 tr/min", ("convertit", 200 / pi, "N*m")) for k in (9550, 9549, 7162)),
)  # fmt: skip
def test_un_facteur_d_unite_se_retire_ou_se_nomme(cas):
    demande(*cas)


@pour_chaque(
    ("σ = 9,81 F/S", "σ", "F=500 kgf|S=100 mm²", ("convertit", 5 * G, "MPa")),
    ("9,81 F/(b e) ≤ R", "e", "F=500 daN|b=20 mm|R=100 MPa", ("convertit", 2.5, "mm")),
    ("F = 2 Q|σ = 9,81 F/S", "σ", "Q=500 kgf|S=100 mm²", ("convertit", 10 * G, "MPa")),
    ("C = 9,81 M", "C", "M=12 kgf.m", ("convertit", 12 * G, "N*m")),
    ("F = 9,81 (P + Q)", "F", "P=50 kgf|Q=20 kgf", ("convertit", 70 * G, "N")),
    ("F = 9,81 R S|τ = F/S", "τ", "R=12 kg/mm²|S=20 mm²", ("convertit", 12 * G, "MPa")),
    ("F = 9810 M|τ = F/S", "τ", "M=2 t|S=200 mm²", ("convertit", 10 * G, "MPa")),
)  # fmt: skip
def test_un_effort_contient_deja_g(cas):
    demande(*cas)


@pour_chaque(
    ("x = 10 F/S", "x", "F=500 daN|S=100 mm²", 500, "MPa"),
    ("x = p S/10", "x", "p=6 bar|S=100 mm²", 6, "N"),
    ("x = 9,8 Q", "x", "Q=500 kgf", 4900 * G, "N"),
    ("j = 0,001 d", "j", "d=50 mm", 0.05, "mm"),
)  # fmt: skip
def test_un_facteur_qui_est_plutot_un_coefficient_est_garde_avec_un_doute(cas):
    donne_en_doutant(*cas)


@pour_chaque(
    ("Lh = L10 × 10^6/(60 N)", "Lh", "L10=450|N=1500 tr/min", ("millions|convertit", 5000, "hour")),
    ("Lh = (C/P)³ × 10⁶/(60 N)", "Lh", "C=24 kN|P=4 kN|N=900 tr/min", ("millions|convertit", 4000, "hour")),
    ("L = 60 N Lh/10^6", "L", "Lh=20000 h|N=1500 tr/min", ("millions|convertit", 1800, "")),
)  # fmt: skip
def test_la_duree_d_un_roulement_compte_des_millions_de_tours(cas):
    demande(*cas)
