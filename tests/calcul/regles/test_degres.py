"""Règle « degrés »."""

from math import asin, degrees, pi, radians, sin, tan

from tests.calcul.enonces import demande, donne, pour_chaque


@pour_chaque(
    ("δ1 + δ2 = 90°|tan δ1 = Z1/Z2", "δ2", "Z1=1|Z2=1", 45, "deg"),
    ("a = z cos 45°|τ = F/(2 a L)", "τ", "z=5 mm|F=40 kN|L=8 cm", 70.71068, "MPa"),
    ("Z = 360°/α", "Z", "α=15°", 24, ""),
    ("tan α = 180/240", "α", "", degrees(asin(0.6)), "deg"),
    ("θ = a π/180|F = P cos θ", "F", "a=60|P=1 N", 0.5, "N"),
    ("θ = 180/π × Mt/(G I0)", "θ", "Mt=300 N.m|G=80 GPa|I0=25 cm⁴", 0.8594367, "deg/m"),
    ("γ = τ/G|γd = γ × 180/π", "γd", "τ=80 MPa|G=80 GPa", 0.05729578, "deg"),
    ("β = 180/π × atan(Fa/Ft)", "β", "Fa=300 N|Ft=1000 N", 16.69924, "deg"),
    ("Fr = Ft tan(α π/180)", "Fr", "Ft=1000 N|α=20", 363.9702, "N"),
    ("α = 180° − 60° (D − d)/a|T = t e^(f α)", "T", "D=300 mm|d=100 mm|a=600 mm|t=200 N|f=0,3", 462.2359, "N"),
    ("α = 180 × 32 Mt L/(π² G d⁴)", "α", "Mt=200 N.m|L=1,2 m|G=80 GPa|d=30 mm", 2.161519, "deg"),
    ("α = 180/π × Mt L/(G I)", "Mt", "α=2|L=1,2 m|G=80 GPa|I=7,95 cm4", 185.0049, "N*m"),
    *((relations, "d", "Z=21|p=12,7 mm", 12.7 / sin(pi / 21), "mm")
      for relations in ("d = p/sin(180/Z)", "d = p/sin(π/Z)", "α = 360/Z|d = p/sin(α/2)")),
    ("c = D sin(360/(2n))", "c", "D=100 mm|n=6", 50, "mm"),
    ("V = r ω sin(180/Z)", "V", "r=1 m|ω=2 rad/s|Z=6", 1, "m/s"),
    ("x = a cos 60°/cos 60°", "x", "a=3 mm", 3, "mm"),
    ("β = 90 - α", "β", "α=20°", 70, "deg"),
)  # fmt: skip
def test_face_a_un_angle_90_180_et_360_sont_des_degres(cas):
    donne(*cas)


@pour_chaque(
    *((relation, "L", "R=100 mm|α=30°", 100 * pi / 6, "mm")
      for relation in ("L = R α", "L = π R α/180", "L = 2 π R α/360", "0 = L − π R α/180")),
    ("α = 57,3 L/R", "L", "R=100 mm|α=30°", 3000 / 57.3, "mm"),
    ("F_R = F tan(α π/180)", "F_R", "F=1 kN|α=20°", tan(radians(20)), "kN"),
    ("θ = 180 M/(π G I)|θ ≤ θlim", "I", "M=450 N.m|G=80 GPa|θlim=0,25 °/m", 4.5e5 / (8e4 * radians(0.25e-3)), "mm**4"),
)  # fmt: skip
def test_une_conversion_ecrite_n_est_pas_faite_deux_fois(cas):
    donne(*cas)


@pour_chaque(
    ("R = F tan α", "R", "F=1 kN|α=20", ("degrés", tan(radians(20)), "kN"), ("radians", tan(20), "kN")),
    ("R = F tan(20)", "R", "F=1 kN", ("degrés", tan(radians(20)), "kN"), ("radians", tan(20), "kN")),
    ("α = 180 − 60 (D − d)/a", "α", "D=300 mm|d=100 mm|a=600 mm", ("degrés", 160, "deg")),
    ("α = 584 Mt L/(G d⁴)|α ≤ αl", "d", "Mt=200 N.m|L=1 m|G=80 GPa|αl=1°", ("degrés", (584 * 2500) ** 0.25, "mm")),
)  # fmt: skip
def test_tout_autre_angle_sans_unite_la_demande(cas):
    demande(*cas)
