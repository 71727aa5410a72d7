"""Règle « kilogrammes »."""

from math import pi

from tests.calcul.enonces import G, demande, donne, pour_chaque, refuse


@pour_chaque(
    ("τ = F/S", "τ", "F=500 kg|S=100 mm²", 5 * G, "MPa"),
    ("F/S ≤ R", "S", "F=4 t|R=800 kg/cm²", 500, "mm**2"),
    ("F = 2 C/d", "F", "C=10 m.kg|d=100 mm", 200 * G, "N"),
    ("F/S ≤ Rpg|S = π d²/4", "d", "F=1200 kg|Rpg=8 kg/mm²", 13.81977, "mm"),
    ("σ = ρ L", "σ", "ρ=7850 kg/m³|L=100 m", 7.69822, "MPa"),
    ("P = ρ S L|τ = P/A", "τ", "ρ=7850 kg/m³|L=1 m|S=100 cm²|A=100 mm²", 7.69822, "MPa"),
    ("s = Reg/τ|τ = F/(2S)|S = π r²", "s", "Reg=18 hbar|F=2 t|r=6 mm", 180 * 72 * pi / (2000 * G), ""),
    ("C = F R|F = Q", "C", "Q=80 kg|R=15 cm", 12 * G, "N*m"),
    ("q = 500 kg/m|M = q L²/8", "M", "L=4 m", 1000 * G, "N*m"),
    ("M = q L²/8|σ = M/W", "σ", "L=4 m|q=500 kg/m|W=100 cm³", 10 * G, "MPa"),
    ("Q (x − a) ≤ P b", "x", "Q=2 t|a=1,2 m|P=35 kN|b=0,8 m", 1.2 + 14 / G, "m"),
    ("P = F V", "P", "F=500 kg|V=12 m/min", 100 * G, "W"),
    ("τ = 16 Mt/(π d³) ≤ Rpg", "d", "Mt=45 m.kg|Rpg=6 kg/mm²", 33.67781, "mm"),
    ("F = 2 C/d + Q|τ = F/S", "τ", "C=12 m.kg|d=40 mm|Q=150 daN|S=1,2 cm²", 61.53325, "MPa"),
    ("W = Q h|P = W/(η t)", "P", "Q=400 kg|h=12 m|η=75 %|t=0,5 min", 2092.085, "W"),
    ("F = p S", "F", "p=6 kg/cm²|S=50 cm²", 2941.995, "N"),
)  # fmt: skip
def test_des_kg_sont_une_force_quand_seule_une_force_convient(cas):
    donne(*cas)


@pour_chaque(
    ("a = F/m", "a", "F=100 N|m=20 kg", 5, "m/s**2"),
    ("F = M γ", "γ", "F=100 N|M=20 kg", 5, "m/s**2"),
    ("m = ρ V", "m", "ρ=7850 kg/m³|V=2 dm³", 15.7, "kg"),
    ("J = M R²/2", "J", "M=40 kg|R=25 cm", 1.25, "kg*m**2"),
    ("C = J γ", "γ", "J=2 kg.m²|C=10 N.m", 5, "1/s**2"),
    ("σ = ρ V²", "σ", "ρ=7200 kg/m³|V=30 m/s", 6.48, "MPa"),
    ("Ec = m V²/2", "V", "m=2 t|Ec=25 kJ", 5, "m/s"),
    ("F = Q + m a", "F", "Q=500 kg|m=500 kg|a=2 m/s²", 5903.325, "N"),
)  # fmt: skip
def test_des_kg_sont_une_masse_quand_seule_une_masse_convient(cas):
    donne(*cas)


@pour_chaque(
    ("P = 9,81 m|τ = P/S", "τ", "m=500 kg|S=100 mm²", 49.05, "MPa"),
    ("τ = m g/S + F/S", "τ", "m=1 t|g=10 m/s2|F=100 kg|S=100 mm²", 100 + G, "MPa"),
    ("m = P/9,81", "m", "P=981 N", 100, "kg"),
    ("P = M g|P/(2 S) ≤ Rpg|S = 0,785 d²", "d", "M=3,2 tonnes|g=10 N/kg|Rpg=60 MPa", 18.43103, "mm"),
    ("m g/(2 S) ≤ Rpg", "m", "g=9,81 m/s²|S=78,5 mm²|Rpg=50 MPa", 800.2039, "kg"),
    ("F = 9,81 m|τ = F/S", "τ", "m=250 kg|S=50 mm²", 49.05, "MPa"),
    ("F = m (g + a)|τ = F/(2S)", "τ", "m=600 kg|g=9.81 m.s-2|a=1,5 m/s2|S=113 mm2", 30.02655, "MPa"),
    ("q = ρ g S|M = q L²/2", "M", "ρ=7,85 kg/dm³|g=9,81 m/s²|S=400 mm²|L=2 m", 61.6068, "N*m"),
    ("−N1 cos 30° + N2 cos 45° = 0|N1 sin 30° + N2 sin 45° − m g = 0", "N2", "m=200 kg|g=9,81 m/s²", 1759.081, "N"),
    ("F = m g sin α", "α", "F=500 N|m=100 kg|g=9,81 m/s²", 30.64278, "deg"),
    ("M = F/9,81|F = 2 S Rpg", "M", "S=50 mm²|Rpg=8 daN/mm²", 815.4944, "kg"),
    ("F = 9,8 Q|F/S ≤ Rpg", "S", "Q=1,2 t|Rpg=70 MPa", 168, "mm**2"),
    ("σ = 9,81 ρ L", "L", "σ=100 MPa|ρ=7,8 t/m³", 1306.882, "m"),
    ("P = (M + m) g|P/(n S) ≤ Rr/s", "n", "M=1,5 t|m=350 kg|g=9,81 N/kg|S=38 mm²|Rr=160 kg/mm²|s=10",
     1850 * 9.81 / (38 * 16 * G), ""),
    ("F = P/g × a + P", "F", "P=800 kg|g=9,81 m/s²|a=1,2 m/s²", 800 * G * (1 + 1.2 / 9.81), "N"),
    ("F g = P a", "a", "P=800 N|F=100 N|g=9,81 m/s²", 9.81 / 8, "m/s**2"),
    ("a = F g/P", "P", "a=2 m/s²|F=100 N|g=9,81 m/s²", 490.5, "N"),
    ("C = P R² ε/g", "ε", "C=100 N.m|P=500 N|R=0,2 m|g=9,81 m/s²", 49.05, "1/s**2"),
    ("Ec = P V²/(2 g)", "Ec", "P=1200 kg|V=36 km/h|g=9,81 m/s²", 60_000 * G / 9.81, "J"),
    ("F = f M g|C = F D/2|C ≤ Cmax", "M", "f=0,15|g=9,81 m/s²|D=250 mm|Cmax=20 m.kg", 160 * G / (0.15 * 9.81), "kg"),
)  # fmt: skip
def test_g_ou_9_81_change_une_masse_en_poids_une_seule_fois(cas):
    donne(*cas)


@pour_chaque(
    ("b = 9,81 e", "b", "e=2 mm", 19.62, "mm"),
    ("N2 = N1/9,81", "N2", "N1=981 tr/min", 100, "rpm"),
)  # fmt: skip
def test_loin_d_une_masse_9_81_est_un_nombre(cas):
    donne(*cas)


@pour_chaque(
    ("P = 10 m|τ = P/S", "τ", "m=500 kg|S=100 mm²", ("pesanteur", 50, "MPa")),
    ("P = m g", "P", "m=500 kg|g=9,81", ("pesanteur", 4905, "N")),
    ("F = 19,62 m|τ = F/S", "τ", "m=100 kg|S=100 mm²", ("contient g", 19.62, "MPa")),
    ("F = 2,45 T|τ = F/S", "τ", "T=100 kg|S=100 mm²", ("coefficient", 2.45 * G, "MPa")),
    ("n = F/Q", "n", "F=1 kN|Q=20 kg", ("un poids", 50 / G, "")),
)  # fmt: skip
def test_une_pesanteur_sans_unite_ou_cachee_dans_un_nombre_se_demande(cas):
    demande(*cas)


@pour_chaque(
    ("σ = 9,81 F/S", "σ", "F=500 kgf|S=100 mm²", "contient déjà g"),
    ("9,81 F/(b e) ≤ R", "e", "F=500 daN|b=20 mm|R=100 MPa", "contient déjà g"),
    ("P = m g|τ = P/S", "τ", "m=500 kgf|g=9,81 m/s²|S=100 mm²", "ligne 1.*contient déjà g"),
    ("F = 2 Q|σ = 9,81 F/S", "σ", "Q=500 kgf|S=100 mm²", "ligne 2.*contient déjà g"),
)  # fmt: skip
def test_un_poids_n_est_pas_multiplie_par_g(cas):
    refuse(*cas)
