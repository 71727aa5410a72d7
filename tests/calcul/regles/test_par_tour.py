"""Règle « par tour »."""

from math import pi

from tests.calcul.enonces import demande, donne, pour_chaque


@pour_chaque(
    *((relation, "V", f"p=5 mm/tr|N={vitesse}", 50, "mm/s")
      for relation in ("V = p N", "V = p N/60") for vitesse in ("600 tr/min", "10 tr/s", "62,83185 rad/s")),
    ("Q = Cyl × N", "Q", "Cyl=20 cm³/tr|N=1500 tr/min", 30, "dm**3/min"),
    ("Q = Cyl N", "N", "Cyl=20 cm³/tr|Q=30 L/min", 1500, "rpm"),
    ("C = p Cyl/(2π)", "C", "Cyl=20 cm³/tr|p=100 bar", 100 / pi, "N*m"),
    ("C = F p/(2 π η)", "C", "p=5 mm/tr|F=8 kN|η=0,4", 50 / pi, "N*m"),
    ("Ph = n P|V = Ph N", "V", "n=2|P=5 mm/tr|N=600 tr/min", 100, "mm/s"),
    ("x = p θ", "x", "p=2 mm/tr|θ=90°", 0.5, "mm"),
    ("x = p n", "x", "p=2 mm/tr|n=5 tr", 10, "mm"),
    ("P = W N", "P", "W=200 J|N=30 coups/min", 100, "W"),
)  # fmt: skip
def test_une_unite_par_tour_compte_les_tours(cas):
    donne(*cas)


@pour_chaque(
    ("T = t exp(2 π n f)", "n", "T=20 kN|t=200 N|f=0,3", 2.443119, ""),
    ("T = t exp(f θ)", "T", "t=200 N|f=0,3|θ=2,5 tours", 22263.56, "N"),
    ("x = p θ/(2π)", "x", "p=2 mm|θ=90°", 0.5, "mm"),
    ("L = π D n", "L", "n=12|D=200 mm", 7539.822, "mm"),
    ("θ = 2 π n|L = R θ", "L", "n=3 tr|R=100 mm", 600 * pi, "mm"),
    ("L = π D n", "L", "n=12 tours|D=200 mm", 2400 * pi, "mm"),
    ("W = 2 π n C", "W", "n=10 tr|C=30 N.m", 600 * pi, "J"),
)  # fmt: skip
def test_des_tours_se_comptent_a_cote_d_un_pi_et_sont_un_angle_ailleurs(cas):
    donne(*cas)


@pour_chaque(
    ("x = p n", "x", "p=2 mm|n=5 tr", ("compte des tours", 10, "mm"), ("angle", 20 * pi, "mm")),
)  # fmt: skip
def test_des_tours_a_cote_d_une_longueur_se_demandent(cas):
    demande(*cas)
