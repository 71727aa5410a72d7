"""Règle « tours ou radians »."""

from math import pi, sin

from tests.calcul.enonces import demande, donne, donne_en_doutant, pour_chaque, refuse

COUPLE = 10_000 / (50 * pi)


@pour_chaque(
    *((relations, "C", f"P=10 kW|N={vitesse}", COUPLE, "N*m")
      for relations in ("C = P/N", "P = C N", "ω = π N/30|C = P/ω", "w = 2πN/60|P = C w", "ω = 2 π N|P = C ω",
                        "C = 60 P/(2 π N)", "C = 30 P/(3,1416 N)", "60 P - 2 π N C = 0", "n = N/60|P = 2 π n C",
                        "N = 30 w/π|C = P/w", "ω = N|C = P/ω", "N2 = N/3|C2 = P/N2|C = C2/3",
                        "V = π d N/60|F = P/V|C = F d/2|d = 80 mm", "V = π d N|P = F V|C = F d/2|d = 80 mm")
      for vitesse in ("1500 tr/min", "1500 min-1", "25 Hz", "157,0796 rad/s")),
)  # fmt: skip
def test_une_meme_loi_donne_le_meme_couple_dans_toute_unite(cas):
    donne(*cas)


@pour_chaque(
    ("C = 0,95·P/(2πN/60)", "C", "P=10 kW|N=25 Hz", 0.95 * COUPLE, "N*m"),
    ("P = 2 π N C/60", "N", f"P=10 kW|C={COUPLE} N.m", 1500, "rpm"),
    ("ω = 2 π N/60|τ = 16 P/(π d³ ω)", "τ", "P=10 kW|N=1500 tr/min|d=20 mm", 16e3 * COUPLE / (pi * 8000), "MPa"),
    ("C = 60 P/(2 π N)|T = C/D|T/(π d²/4) ≥ Rg", "d", "P=4 kW|N=720 tr/mn|D=25 mm|Rg=300 MPa", 3.001054, "mm"),
    ("ω = π N/30|C = P/ω|F = 2C/d|F/(a l) ≤ Rpg|2F/(b l) ≤ pa|l ≤ 1,5 d", "l",
     "N=950 min-1|P=15 kW|d=40 mm|a=12 mm|b=8 mm|Rpg=60 MPa|pa=50 MPa", 37.69459, "mm"),
    ("P = 2 π N Mt/60|τ = 16 Mt/(π d³) ≤ Rpg", "N", "P=30 ch|d=35 mm|Rpg=50 MPa", 500.5766, "rpm"),
    ("d = m Z|Ft = 2C/d|Fr = Ft tan α|C = 30 P/(π N)", "Fr", "m=2,5 mm|Z=19|α=20°|P=5,5 kW|N=1440 tr.min-1",
     558.9511, "N"),
    ("r = (Z1 Z3)/(Z2 Z4)|Ns = r Ne|Ps = η Pe|Cs = Ps/(2π Ns/60)", "Cs",
     "Z1=17|Z2=51|Z3=20|Z4=64|Ne=1450 tr/min|η=94 %|Pe=3 kW", 178.2887, "N*m"),
    ("T1 = T2 exp(μ α/sin(β/2))|P = (T1 − T2) V|V = π D N/60", "T2",
     "μ=0,25|α=2,8 rad|β=38°|P=7,5 kW|D=140 mm|N=1450 tr/min", 93.01996, "N"),
    ("V = Z p N/60", "V", "N=300 tr/min|Z=19|p=12,7 mm", 1.2065, "m/s"),
    ("P = C π N/30", "N", "C=40 N.m|P=6 kW", 1432.394, "rpm"),
    ("ω = 2πN/60|C = P/ω", "C", "N=25 tr/s|P=6 kW", 38.19719, "N*m"),
    ("N = 60 ω/(2π)", "N", "ω=157 rad/s", 1499.24, "rpm"),
    ("N = 60 f/p|C = 30 P/(π N)", "C", "f=50 Hz|p=2|P=4 kW", 25.46479, "N*m"),
    ("P = m g V/η|V = R ω|ω = 2π N/60", "P", "m=500 kg|g=9,81 m/s²|η=0,8|R=12 cm|N=40 tr/min", 3081.902, "W"),
    ("V = 2 π R N/60|F = P/V|F/(π d²/4) ≤ Rpg", "d", "R=80 mm|N=200 tr/min|P=5 kW|Rpg=60 MPa", 7.957747, "mm"),
    ("d = (16 × 30 P/(π² N Rpg))^(1/3)", "d", "N=300 tr/min|P=20 kW|Rpg=40 MPa", 43.27762, "mm"),
    ("N1 d1 = N2 d2|ω2 = π N2/30", "ω2", "N1=24 Hz|d1=100 mm|d2=250 mm", 60.31858, "rad/s"),
    ("V = π m Z N/60", "V", "N=1500 tr/min|m=2 mm|Z=20", 3.141593, "m/s"),
    ("Cs = 60 η P i/(2 π N)", "Cs", "η=0,92|P=4 kW|i=12|N=1450 tr/min", 290.8255, "N*m"),
    ("Ft = 60 P/(π d N)", "Ft", "P=7,5 kW|d=80 mm|N=960 tr/min", 1865.097, "N"),
    ("Ft = 60 Ks P/(π m Z N)", "N", "Ks=1,25|P=3 kW|m=2 mm|Z=25|Ft=1,8 kN", 795.7747, "rpm"),
    ("30 P s/(π N R n S) ≤ Reg|S = π d²/4", "d", "P=20 kW|s=3|N=300 tr/min|R=60 mm|n=4|Reg=160 MPa", 7.957747, "mm"),
    ("P = Rpg × (π d²/4) × R × (2π N/60)", "P", "Rpg=60 MPa|d=8 mm|R=50 mm|N=500 tr/min", 7895.684, "W"),
    ("V = π D N/(60 i)", "N", "V=0,5 m/s|D=300 mm|i=45", 1432.394, "rpm"),
    ("V = π D N/60|P = C N|F = P/V", "F", "D=200 mm|N=900 tr/min|C=40 N.m", 400, "N"),
    ("V = π D N|C = 30 P/(π N)|F = P/V|k = C/(F D)", "k", "D=200 mm|N=900 tr/min|P=4 kW", 0.5, ""),
    ("ω1 = π N1/30|k = ω2/ω1|N2 = 30 ω2/π", "N2", "N1=1440 tr/min|k=0,25", 360, "rpm"),
    ("ω = 2 π N/60|V = R ω|V ≤ Vmax", "N", "R=175 mm|Vmax=35 m/s", 1909.859, "rpm"),
    ("V = p N/60|C = F p/(2 π η)|P = C π N/30", "P", "p=5 mm|N=600 tr/min|F=8 kN|η=0,4", 1000, "W"),
    ("F = m R (π N/30)²", "N", "F=500 N|m=50 g|R=200 mm", 2135.288, "rpm"),
    ("C = J π (N2 − N1)/(30 t)", "t", "J=2 kg.m²|N2=1500 tr/min|N1=300 tr/min|C=25 N.m", 10.0531, "s"),
    ("Nc = 30/π × √(g/f)", "Nc", "g=9,81 m/s²|f=0,2 mm", 2114.905, "rpm"),
    ("t = 60 L/(p N)", "t", "L=300 mm|p=5 mm|N=120 tr/min", 30, "s"),
    ("P = 2 × 3,14 × N × C/60", "C", "N=750 tr/min|P=2,2 kW", 28.02548, "N*m"),
    ("n = N/60|ω = 2 π n|C = P/ω", "C", "N=750 tr/min|P=2,2 kW", 28.01127, "N*m"),
    ("C = 30 × 4 kW/(π × 1450 tr/min)", "C", "", 26.34289, "N*m"),
    ("N = 1450 tr/min|ω = π N/30|C = P/ω", "C", "P=4 kW", 26.34289, "N*m"),
    ("ω2 = 2π N1/(60 × 25)", "ω2", "N1=1500 tr/min", 2 * pi, "rad/s"),
    ("ω2 = ω1 + 2πN/60", "ω2", "N=60 tr/min|ω1=60 tr/min", 4 * pi, "rad/s"),
)  # fmt: skip
def test_avec_60_ou_30_la_ligne_compte_des_tours_par_minute(cas):
    donne(*cas)


@pour_chaque(
    ("V = π D N", "N", "V=90 m/min|D=40 mm", 716.1972, "rpm"),
    ("P = 2 π N C", "P", "C=40 N.m|N=50 Hz", 12566.37, "W"),
    ("P = 2 π N C", "N", "C=40 N.m|P=6 kW", 1432.394, "rpm"),
    ("ω = 2π f|C = P/ω", "C", "f=25 s-1|P=6 kW", 38.19719, "N*m"),
    ("θ = ω t|n = θ/(2π)", "n", "ω=120 tr/min|t=30 s", 60, ""),
    ("T = 2π/ω", "T", "ω=3000 tr/min", 0.02, "s"),
    ("V = π m Z N", "V", "N=1500 tr/min|m=2 mm|Z=20", 3.141593, "m/s"),
    ("P/(2 π N) ≤ Cmax", "N", "P=5 kW|Cmax=80 N.m", 596.831, "rpm"),
    ("V = p ω/(2π)", "V", "p=5 mm|ω=600 tr/min", 50, "mm/s"),
    ("P = 6,28 n C", "C", "n=750 tr/min|P=2,2 kW", 28.02548, "N*m"),
    ("y = A sin(2π f t)", "y", "A=2 mm|f=50 Hz|t=0,001 s", 2 * sin(pi / 10), "mm"),
)  # fmt: skip
def test_avec_deux_pi_la_ligne_compte_des_tours_par_seconde(cas):
    donne(*cas)


@pour_chaque(
    ("P = N C", "N", f"P=10 kW|C={COUPLE} N.m", 1500, "rpm"),
    ("Tc = μ V²|V = ω R", "Tc", "μ=0,12 kg/m|ω=1450 tr/min|R=70 mm", 13.55722, "N"),
    ("P = C N", "P", "C=40 N.m|N=3000 min⁻¹", 12566.37, "W"),
    ("C = P/N", "N", "C=40 N.m|P=6 kW", 1432.394, "rpm"),
    ("P = C ω", "C", "ω=150 s-1|P=6 kW", 40, "N*m"),
    ("E = J ω²/2|J = M R²/2", "E", "M=40 kg|R=25 cm|ω=600 tr/min", 2467.401, "J"),
    ("F = m R ω²", "F", "m=200 g|R=15 cm|ω=3000 tr/min", 2960.881, "N"),
    ("C = J (ω2 − ω1)/t", "C", "J=0,5 kg.m²|ω1=1500 tr/min|ω2=0 tr/min|t=4 s", -19.63495, "N*m"),
    ("V = r N|N = N1 Z1/Z2", "V", "r=300 mm|N1=90 tr/min|Z1=48|Z2=16", 8.4823, "m/s"),
    ("P = N C|C = π d³ τ/16", "d", "N=300 tr/min|P=20 kW|τ=40 MPa", 43.27762, "mm"),
    ("ω = √(k/m)", "ω", "k=200 N/mm|m=20 kg", 100, "rad/s"),
    ("P = C (ω1 − ω2)", "P", "ω1=1500 tr/min|ω2=100 rad/s|C=10 N.m", 570.7963, "W"),
    ("P = C1 N1 + C2 N2", "P", "N1=1500 tr/min|N2=500 tr/min|C1=10 N.m|C2=30 N.m", 3141.593, "W"),
    ("V = d N/2", "V", "N=1500 tr/min|d=100 mm", 7.853982, "m/s"),
    ("τ = 16 P/(π d³ ω)", "τ", "P=12 kW|d=30 mm|ω=600 tr/min", 36.02531, "MPa"),
    ("ω2 = N1 Z1/Z2|P = C ω2", "C", "N1=1440 tr/min|Z1=20|Z2=60|P=2 kW", 39.78874, "N*m"),
    ("C = P/ω|F = C/R", "F", "P=5 ch|ω=300 tr/min|R=10 cm", 1170.583, "N"),
    ("y = A sin(ω t)", "y", "A=2 mm|ω=3000 tr/min|t=0,001 s", 2 * sin(pi / 10), "mm"),
    ("τ = 16 P/(π d³ N)", "τ", "P=10 kW|N=1500 tr/min|d=20 mm", 16e3 * COUPLE / (pi * 8000), "MPa"),
)  # fmt: skip
def test_sans_facteur_la_ligne_compte_des_radians(cas):
    donne(*cas)


@pour_chaque(
    ("N2 = N1 Z1/Z2", "N2", "N1=25 Hz|Z1=20|Z2=40", 750, "rpm"),
    ("a = m(Z1+Z2)/2|N2/N1 = Z1/Z2", "Z1", "a=120 mm|m=3 mm|N1=1500 tr/min|N2=500 tr/min", 20, ""),
    ("(ω3 − ω4)/(ω1 − ω4) = −Z1/Z3|ω3 = 0", "ω4", "Z1=18|Z3=72|ω1=1500 tr/min", 300, "rpm"),
    ("N2 = −N1 Z1/Z2", "N2", "Z1=18|Z2=45|N1=1000 rpm", -400, "rpm"),
    ("r = ω2/ω1", "r", "ω1=1500 tr/min|ω2=31,416 rad/s", 0.2, ""),
    ("r = N2/N1", "r", "N1=1500 tr/min|N2=5 Hz", 0.2, ""),
    ("C1 N1 η = C2 N2", "C2", "N1=1500 tr/min|N2=5 Hz|C1=10 N.m|η=0,9", 45, "N*m"),
    ("N2 = N1/i|C2 = η P/N2", "C2", "N1=1440 tr/min|i=30|η=70 %|P=1,5 kW", 208.8909, "N*m"),
    ("ω2 = N1/3|C = P/ω2", "C", "P=3 kW|N1=1500 tr/min", 57.29578, "N*m"),
    ("N2 = N1/75|C = P/N2", "C", "P=3 kW|N1=1500 tr/min", 1432.394, "N*m"),
)  # fmt: skip
def test_entre_deux_vitesses_toute_unite_convient(cas):
    donne(*cas)


@pour_chaque(
    *((f"N2 = N1/{i}", "N2", "N1=1500 tr/min", 1500 / i, "rpm") for i in (6.3, 6.28, 3.14, 9.55, 30)),
    ("ω2 = ω1/6,3", "ω2", "ω1=150 rad/s", 150 / 6.3, "rad/s"),
    ("P = 0,95 C N", "P", "C=10 N.m|N=1500 tr/min", 475 * pi, "W"),
    ("P = 0,105 F r ω", "P", "F=1 kN|r=20 mm|ω=60 rad/s", 126, "W"),
    ("Cs = 25 η P/ω", "Cs", "η=0,9|P=1 kW|ω=1500 tr/min", 450 / pi, "N*m"),
)  # fmt: skip
def test_aucun_nombre_n_est_proche_d_une_conversion(cas):
    donne(*cas)


@pour_chaque(
    ("C = 9,55 P/N", "C", "N=1500 tr/min|P=6 kW", 38.2, "N*m"),
    ("ω = 0,1047 N|C = P/ω", "C", "N=1450 tr/min|P=3 kW", 19.76089, "N*m"),
    ("ω = N/9,55|C = P/ω", "C", "N=1450 tr/min|P=3 kW", 19.75862, "N*m"),
    ("ω = 0,105 N|C = P/ω", "C", "P=3 kW|N=1500 tr/min", 19.04762, "N*m"),
)  # fmt: skip
def test_une_conversion_en_chiffres_est_lue_avec_un_doute(cas):
    donne_en_doutant(*cas)


@pour_chaque(
    ("V = pas × N", "V", "pas=5 mm|N=600 tr/min", ("un tour", 50, "mm/s"), ("radians", 100 * pi, "mm/s")),
    ("V = a N", "V", "a=100 mm|N=60 tr/min", ("un tour", 100, "mm/s"), ("radians", 200 * pi, "mm/s")),
    ("Q = Cyl × N", "Q", "Cyl=20 cm³|N=1500 tr/min", ("un tour", 30, "dm**3/min")),
    ("Vf = fz Z N", "Vf", "fz=0,1 mm|Z=4|N=1000 tr/min", ("un tour", 400, "mm/min")),
    ("W = F e|P = W f", "P", "F=100 kN|e=2 mm|f=2 Hz", ("des tours", 400, "W")),
    ("n = N t", "n", "N=600 tr/min|t=10 s", ("des tours", 100, ""), ("radians", 200 * pi, "")),
    ("N2 = N1/60", "N2", "N1=1500 tr/min", ("rapport", 25, "rpm"), ("convertit", 25, "turn/s")),
    ("N = 10 ω|ω = P/C", "N", "P=3 kW|C=20 N.m", ("convertit", 150, "rad/s"), ("rapport", 1500, "rad/s")),
    ("C = P/N", "C", "P=10 kW|N=25 s-1", ("des tours", COUPLE, "N*m"), ("radians", 400, "N*m")),
    ("C = 60 P/(2 π N)", "C", "P=10 kW|N=1500", ("par minute", COUPLE, "N*m")),
    ("ω = 2 π × 1500/60|C = P/ω", "C", "P=10 kW", ("par minute", COUPLE, "N*m")),
    ("C = 60 P/N", "C", "P=10 kW|N=1500 tr/min", ("radians", COUPLE, "N*m")),
    *((relations, "C", "P=10 kW|N=1500 tr/min", ("convertit", COUPLE, "N*m"))
      for relations in ("ω = 0,1 N|C = P/ω", "ω = N/60|C = P/ω", "ω = 0,105 N|C = P/ω", "C = 9,55 P/N")),
)  # fmt: skip
def test_le_conseil_suivi_donne_la_bonne_valeur(cas):
    demande(*cas)


@pour_chaque(
    *((relations, "C", "P=10 kW|N=1500 tr/min", "tours ou des radians")
      for relations in ("C = 60 P/N", "ω = N/60|C = P/ω", "ω = 0,1 N|C = P/ω", "C = P/(π N)")),
    ("ω = π/30", "ω", "", "manque l’unité"),
    ("V = pas N", "V", "pas=2 mm|N=60 tr/min", "tours ou des radians"),
    ("C = P/N", "C", "P=10 kW|N=25 s-1", "tours ou des radians"),
)  # fmt: skip
def test_sans_lecture_probable_on_ne_donne_aucun_nombre(cas):
    refuse(*cas)
