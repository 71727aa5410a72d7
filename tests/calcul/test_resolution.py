"""Ce que le solveur tire de relations dont la lecture ne fait aucun doute."""

from math import asin, cos, degrees, exp, pi, radians, sin, sqrt

import pytest

import cisaille as cs
from tests.calcul.enonces import donne, pour_chaque, refuse


@pour_chaque(
    ("V = d³ + e d²", "d", "e=2 mm|V=45 mm³", 3, "mm"),
    ("V = d³", "d", "V=-8 mm³", -2, "mm"),
    ("a = m (Z1 + Z2)/(2 cos β)", "β", "a=180 mm|m=4 mm|Z1=20|Z2=60", 90 - degrees(asin(8 / 9)), "deg"),
    ("F = q b L|S = b e|τ = F/S", "τ", "q=2 MPa|L=50 mm|e=5 mm", 20, "MPa"),
    ("T = t exp(f θ)", "f", "T=200 N|t=100 N|θ=1 rad", 0.693147, ""),
    ("y + sin y = a|z + sin z = a|x = y + z", "x", "a=2,5707963 rad", 180, "deg"),
    ("τmoy = T/S|S = πd²/4|T = F/2", "τmoy", "F=1 850 daN|d=14 mm", 60.08911, "MPa"),
    ("tau = G*gamma|gamma = Δx/h|tau = F/(a*b)", "Δx", "G=800 kPa|F=90 daN|a=5 cm|b=10 cm|h=25 mm", 5.625, "mm"),
    ("G = E/(2(1+ν))|τ = G γ", "γ", "E=210 GPa|ν=0,3|τ=80 MPa", 0.0009904762, ""),
    ("tan γ = δ/h|τ = G.γ|τ = T/S", "δ", "h=30 mm|G=1,2 MPa|T=1,5 kN|S=60 cm2", 6.34202, "mm"),
    ("Mt = F·D|F = τr·π·d²/4", "d", "Mt=12 m.daN|D=30 mm|τr=320 MPa", 3.989423, "mm"),
    ("C = min(a L Rpg ; h L p/2)·d/2", "C", "a=10 mm|L=45 mm|Rpg=70 MPa|h=8 mm|p=90 MPa|d=35 mm", 283.5, "N*m"),
    ("τ = 2 C/(π D² a)", "a", "C=1,2 kN·m|D=50 mm|τ=75 MPa", 4.074367, "mm"),
    ("S = π D L|C = τ S D/2", "L", "D=4 cm|C=350 N m|τ=120 bar", 11.60505, "mm"),
    ("τ = F/(2S)·sin 2α", "τ", "F=12 kN|S=2000 mm²|α=25 deg", 2.298133, "MPa"),
    ("p = 2(L − l) + π l|F = 1,2 p e Rm", "F", "L=40 mm|l=12 mm|e=2,5 mm|Rm=38 daN/mm²", 106817, "N"),
    ("F = p π D²/4|F = 4 c e Rg", "D", "p=200 bars|c=30 mm|e=3 mm|Rg=300 MPa", 82.9186, "mm"),
    ("W = k F e|F = π d e Rg", "W", "k=60 %|e=4 mm|d=25 mm|Rg=350 MPa", 263.8938, "J"),
    ("F = e² Rg/(2 tan λ)", "λ", "F=45 kN|e=4 mm|Rg=300 MPa", 3.052883, "deg"),
    ("α = Mt L/(G I)|I = π d⁴/32", "α", "Mt=200 N.m|L=1,2 m|G=80 GPa|d=30 mm", 2.161519, "deg"),
    ("y = −F L³/(3 E I)", "y", "F=800 N|L=60 cm|E=70 GPa|I=4,5e4 mm^4", -18.28571, "mm"),
    ("σ = N/S + Mf v/I", "σ", "N=-60 kN|S=20 cm²|Mf=1 kN.m|v=50 mm|I=400 cm⁴", -17.5, "MPa"),
    ("T = P sin α|N = P cos α|T = μ N", "α", "μ=0,35", 19.29005, "deg"),
    ("R² = F1² + F2² + 2 F1 F2 cos θ", "θ", "R=500 N|F1=600 N|F2=400 N", 124.2289, "deg"),
    ("tan θ = Y/X", "θ", "X=300 N|Y=-400 N", -53.1301, "deg"),
    ("a = mn (Z1 + Z2)/(2 cos β)", "β", "a=100 mm|mn=2 mm|Z1=23 dents|Z2=72 dents", 18.19487, "deg"),
    ("tan δ1 = Z1/Z2|Fa = Ft tan α sin δ1", "Fa", "Z1=16|Z2=40|Ft=2,2 kN|α=20°", 297.3853, "N"),
    ("T/t = e^(f θ)|(T − t) D/2 = C", "T", "f=0,3|θ=165°|D=200 mm|C=50 N.m", 864.3027, "N"),
    ("θ = π − 2 arcsin((D − d)/(2 a))", "θ", "D=280 mm|d=112 mm|a=480 mm", 159.8427, "deg"),
    ("tan α = p|F = P sin α", "F", "p=12 %|P=15 kN", 1787.178, "N"),
    ("inv = tan α − α", "inv", "α=20°", 0.01490438, ""),
)  # fmt: skip
def test_l_inconnue_s_isole_ou_se_cherche_numeriquement(cas):
    donne(*cas)


@pour_chaque(
    ("x + y + z = F|2 x - y + 3 z = -6 F|x + 4 y - z = 11 F", "z", "F=1 kN", -2, "kN"),
    ("X_A - T cos α = 0|Y_A + T sin α - P = 0|T L sin α - P a = 0|R = √(X_A² + Y_A²)", "R", "P=10 kN|α=30°|L=1 m|a=2 m",
     sqrt(1200 + 100), "kN"),
    ("a x + b y = F|c x - e y = 0|t = x + y", "t", "a=2|b=3|c=5|e=7|F=29 N", 12, "N"),
    ("R = abs(A)|A + B = F", "R", "B=5 kN|F=2 kN", 3, "kN"),
    ("R = √(A²)", "R", "A=-4 kN", 4, "kN"),
    ("X = 0|Y + X = F", "X", "F=1 N", 0, "N"),
    ("L1 + L2 = F/(a Rpg)|L1 e1 = L2 e2", "L1", "F=150 kN|a=5 mm|Rpg=100 MPa|e1=17 mm|e2=43 mm", 215, "mm"),
    ("Mf = RA x − q x²/2|RA = q L/2|RA − q x = 0", "Mf", "q=3 kN/m|L=5 m", 9.375, "kN*m"),
    ("YA + YB − F1 − F2 = 0|YB·L − F1·a − F2·(L + c) = 0", "YA", "F1=2 kN|F2=9 kN|a=1 m|L=3 m|c=1,5 m",
     -3.166667, "kN"),
    ("XA − T cos α = 0|YA + T sin α − P = 0|T sin α × L − P × a = 0|A = √(XA² + YA²)", "A",
     "α=35°|P=450 daN|L=2,4 m|a=1,8 m", 4949.547, "N"),
    ("XA + T cos α = 0|T L sin α = P a", "XA", "α=35°|P=450 daN|L=2,4 m|a=1,8 m", -4820, "N"),
    ("N1 + N2 = F|N1/(E1 S1) = N2/(E2 S2)", "N2", "F=100 kN|E1=210 GPa|E2=70 GPa|S1=300 mm²|S2=600 mm²", 40, "kN"),
    ("A + B + C = P|B a + C L = P x|B = (A + C)/2", "A", "P=30 kN|a=1 m|L=2 m|x=1,8 m", -2, "kN"),
    ("F cos β − f N − P sin α = 0|N + F sin β − P cos α = 0", "F", "β=15°|α=20°|f=0,2|P=1 kN", 520.7468, "N"),
    ("MA + F L = 0", "MA", "F=300 N|L=450 mm", -135, "N*m"),
)  # fmt: skip
def test_des_equations_se_resolvent_ensemble(cas):
    donne(*cas)


@pour_chaque(
    ("S = π((2e - D)² - D²)/(-4)", "e", "D=30 mm|S=250 mm²", 15 - sqrt(225 - 250 / pi), "mm"),
    ("S = π e (D - e)", "e", "D=30 mm|S=250 mm²", 15 - sqrt(225 - 250 / pi), "mm"),
    ("S = d (d + e)", "d", "e=2 mm|S=24 mm²", 4, "mm"),
    ("σ = F/(b h) + 6 M/(b h²)|σ ≤ R", "h", "F=10 kN|M=100 N.m|b=10 mm|R=100 MPa", (10 + sqrt(100 + 2400)) / 2, "mm"),
    ("F = P sin α + f P cos α", "α", "F=600 N|P=1 kN|f=0,2",
     degrees(asin(0.6 / sqrt(1.04)) - asin(0.2 / sqrt(1.04))), "deg"),
    ("τ = F sin(θ) cos(θ)/(b h)", "θ", "τ=0,8 MPa|F=10 kN|b=100 mm|h=50 mm", 26.56505, "deg"),
    ("σ = F cos²α/S|σ ≤ σadm", "α", "F=12 kN|S=2000 mm²|σadm=2 MPa", 54.73561, "deg"),
    ("Mf = q x (L − x)/2", "x", "q=3 kN/m|L=5 m|Mf=6 kN.m", 1, "m"),
    ("σ = F/(b h) + 6 F e/(b h²) ≤ Rpe", "h", "F=20 kN|b=20 mm|e=40 mm|Rpe=120 MPa", 49.08171, "mm"),
    ("η = tan γ/tan(γ + φ)|tan φ = f", "γ", "η=0,7|f=0,05", 6.787863, "deg"),
    ("S = π e (D − e)|F/S ≤ Rpg", "e", "D=40 mm|F=30 kN|Rpg=80 MPa", 3.247872, "mm"),
    ("Lp = 2 a + 1,57 (D + d) + (D − d)²/(4 a)|a ≥ D", "a", "Lp=1250 mm|D=200 mm|d=100 mm", 386.2639, "mm"),
    ("R = h/2 + c²/(8 h)|h ≤ R", "h", "R=500 mm|c=100 mm", 2.506281, "mm"),
    ("V = √(2 g h)", "V", "g=9,81 m/s²|h=2 m", 6.264184, "m/s"),
    ("h = V t − g t²/2", "t", "h=-10 m|V=5 m/s|g=9,81 m/s²", 2.025769, "s"),
)  # fmt: skip
def test_de_plusieurs_racines_on_garde_celle_qui_convient(cas):
    donne(*cas)


@pour_chaque(
    ("N1 cos α = N2 cos β|N1 sin α + N2 sin β = P|N2/(π d²/4) ≤ R", "d", "α=30°|β=50°|P=10 kN|R=100 MPa",
     sqrt(4e4 * cos(radians(30)) / sin(radians(80)) / (100 * pi)), "mm"),
    ("F = π d e τ_r|F/(π d²/4) ≤ σ", "d", "e=5 mm|τr=200 MPa|σ=400 MPa", 10, "mm"),
    ("√(σ² + 3 τ²) ≤ R|σ = F/S|τ = T/S", "S", "F=10 kN|T=5 kN|R=100 MPa", sqrt(17_500), "mm**2"),
    ("Reg = 0,5·Re|Rpg = Reg/alpha|4F/(π·d^2) <= Rpg", "d", "F=7,5kN|Re=235 N/mm²|alpha=2,5", 14.254, "mm"),
    ("N ≥ F/(2 S Rpg)|S = π d²/4", "N", "F=120 kN|d=16 mm|Rpg=7 daN/mm2", 4.263079, ""),
    ("F/(n π d²/4) ≤ Rpg|F/(n d e) ≤ padm|F/((b − n d) e) ≤ Rpe", "F",
     "n=3|d=12 mm|e=8 mm|b=90 mm|Rpg=80 MPa|padm=200 MPa|Rpe=120 MPa", 27143.36, "N"),
    ("F/(n π d²/4) ≤ Rpg|F/((b − n d) e) ≤ Rpe", "d", "n=3|F=25 kN|e=8 mm|b=90 mm|Rpg=80 MPa|Rpe=120 MPa",
     11.51647, "mm"),
    ("S = π(De² − Di²)/4|Di = 0,6 De|F/(2S) ≤ Rpg", "De", "F=18 kN|Rpg=110 MPa", 12.75822, "mm"),
    ("S = π(D² − d²)/4|F/S ≤ Rpg", "d", "F=18 kN|Rpg=110 MPa|D=20 mm", 13.84383, "mm"),
    ("F = 2C/d|2F/(b l) ≤ pa|l = 1,5 d|b = d/5", "d", "C=600 Nm|pa=50 MPa", 54.28835, "mm"),
    ("Lu = L − a|2 Mt/(d a Lu) ≤ τ_adm", "L", "a=8 mm|Mt=9500 daN.mm|d=28 mm|τ_adm=45 MPa", 26.84921, "mm"),
    ("a = 0,707 z|F/(2 a l) ≤ 0,6 σe/s", "l", "z=6 mm|F=90 kN|σe=240 MPa|s=1,5", 110.5021, "mm"),
    ("a Σl ≥ βw γMw N √3/fu", "a", "Σl=320 mm|βw=0,8|γMw=1,25|N=250 kN|fu=360 MPa", 3.758791, "mm"),
    ("√(σ² + 3(τ1² + τ2²)) ≤ fu/(β γ)|σ = F/(√2 a L)|τ1 = σ|τ2 = 0", "a",
     "F=100 kN|L=200 mm|fu=360 MPa|β=0,8|γ=1,25", 1.964186, "mm"),
    ("F ≥ π d e Rg|F/(π d²/4) ≤ Rpc", "d", "e=5 mm|Rg=320 MPa|Rpc=900 MPa", 7.111111, "mm"),
    ("F ≥ π d e Rg|4F/(π d²) ≤ Rpc", "e", "d=16 mm|Rg=320 MPa|Rpc=900 MPa", 11.25, "mm"),
    ("I0 = π d⁴/32|τmax = Mt/(I0/v)|v = d/2|τmax ≤ Rpg", "d", "Mt=450 N.m|Rpg=60 MPa", 33.67781, "mm"),
    ("Mt = G θ Io|Io = π d^4/32|θ ≤ θlim|16 Mt/(π d^3) ≤ Rpg", "d",
     "Mt=450 N.m|Rpg=60 MPa|G=8e4 MPa|θlim=0,25 °/m", 60.1972, "mm"),
    ("16 Mt D/(π (D⁴ − d⁴)) ≤ Rpg", "D", "Mt=2 kN.m|d=40 mm|Rpg=70 MPa", 57.49303, "mm"),
    ("Mi = √(Mf² + 0,75 Mt²)|d ≥ (32 Mi/(π Rpe))^(1/3)", "d", "Mf=320 N.m|Mt=450 N.m|Rpe=90 MPa", 38.5008, "mm"),
    ("Mi = √(Mf² + Mt²)|Mi/(0,1 d³) ≤ Rpe", "Mt", "Mf=320 N.m|d=40 mm|Rpe=90 MPa", 478.9321, "N*m"),
    ("f = F L³/(48 E I)|I = b h³/12|f ≤ L/300", "h", "F=5 kN|L=3 m|E=11 000 MPa|b=75 mm", 159.9337, "mm"),
    ("f = 5 q L⁴/(384 E I)|f ≤ L/250|q L²/8 ≤ σ W", "L",
     "q=400 daN/m|E=2,1.10^5 MPa|I=869 cm^4|σ=160 MPa|W=109 cm3", 5194.377, "mm"),
    ("T = P sin α|N = P cos α|T ≤ μ N", "α", "P=500 N|μ=0,35", 19.29005, "deg"),
    ("2 T cos(α/2) = P|T ≤ Tadm", "α", "P=20 kN|Tadm=16 kN", 102.6356, "deg"),
    ("m ≥ 2,34 √(Ft/(k Rpe))|Ft = 2 C/(m Z)", "m", "k=10|Rpe=150 MPa|C=120 N.m|Z=18", 3.651122, "mm"),
    ("0,8 ≤ L/d ≤ 1,5|F/(L d) ≤ p", "L", "d=30 mm|F=6 kN|p=10 MPa", 24, "mm"),
    ("d ≥ √(4 F/(π R))", "F", "R=50 MPa|d=0 mm", 0, "N"),
    ("s = Reg S/F|s ≥ 3", "F", "Reg=180 MPa|S=100 mm²", 6000, "N"),
    ("−F/S ≥ −Rpc|S = a²", "a", "F=90 kN|Rpc=100 MPa", 30, "mm"),
)  # fmt: skip
def test_la_condition_la_plus_severe_borne_l_inconnue(cas):
    donne(*cas)


@pour_chaque(
    ("n = ⌈F/T⌉|L = (n - 1) p + 3 d|p = 3 d", "L", "F=100 kN|T=28 kN|d=10 mm", 120, "mm"),
    ("n ≥ F/T|m = ceiling(n)", "m", "F=100 kN|T=30 kN", 4, ""),
    ("n ≥ F/T|n ≥ F/U|m = ⌈n⌉", "m", "F=100 kN|T=30 kN|U=22 kN", 5, ""),
    ("n = ⌈F/T⌉|T/S ≤ R", "n", "F=100 kN|S=200 mm²|R=70 MPa", 8, ""),
    ("F/(n S) ≤ R|L = 3 d ⌈n⌉", "L", "F=100 kN|S=200 mm²|R=70 MPa|d=16 mm", 384, "mm"),
    ("n = plafond(F/T)", "n", "F=0,3 kN|T=0,1 kN", 3, ""),
    ("n = ceil(4F/(π d² τadm))", "n", "F=85 kN|d=12 mm|τadm=90 MPa", 9, ""),
    ("n1 = F/(S Rpg)|n2 = F/(d e p)|S = π d²/4|n = ⌈max(n1 ; n2)⌉", "n",
     "F=100 kN|d=14 mm|e=6 mm|p=160 MPa|Rpg=100 MPa", 8, ""),
    ("F/((b − n d) e) ≤ Rpe|k = plancher(n)", "k", "F=60 kN|b=120 mm|d=13 mm|e=8 mm|Rpe=120 MPa", 4, ""),
    ("n ≥ F/(2 S Rpg)|n ≥ F/(d e p)|nr = ⌈n⌉|τ = F/(2 nr S)", "τ",
     "F=100 kN|S=113 mm²|Rpg=90 MPa|d=12 mm|e=8 mm|p=150 MPa", 63.21113, "MPa"),
    ("n = plafond(F/(S Rpg))", "n", "F=8,4 kN|S=0,4 cm²|Rpg=7 daN/mm²", 3, ""),
    ("plafond(F/T) ≤ n", "F", "T=8 kN|n=4", 32000, "N"),
    ("plancher(L/p) ≥ n", "L", "p=40 mm|n=4", 160, "mm"),
    ("plancher(L/p) ≥ n", "p", "L=200 mm|n=4", 50, "mm"),
    ("plafond(F/(S R)) ≤ n", "S", "F=32 kN|R=80 MPa|n=4", 100, "mm**2"),
)  # fmt: skip
def test_un_arrondi_va_du_cote_sur(cas):
    donne(*cas)


@pour_chaque(
    ("S = π d²/4|F/S ≤ Rpg", "d", "F=10 kN", r"manque « Rpg » \(ligne 2\)"),
    ("P = C ω", "C", "ω=150 rad/s", "manque « P »"),
    ("M = A x − q x²/2|A = q L/2|A − q x = 0", "M", "L=5 m", "manque.*« q »"),
    ("τ = F/S|S = b e", "τ", "F=1 kN|b=5 mm|E=3 mm", r"manque « e » \(ligne 2\).*« E »"),
    ("F/(a L) ≤ R|F/(h L) ≤ p", "L", "F=1 kN|a=5 mm|h=2 mm|R=9 MPa", "manque « p »"),
    ("F/(a L) ≤ R|F/(h L) ≤ p", "L", "a=5 mm|h=2 mm|R=9 MPa|p=9 MPa", "manque « F »"),
    ("A + B = F|B L = F a", "A", "F=1 kN|L=2 m", "manque « a »"),
    ("A + B = F|2 A + 2 B = 2 F", "A", "F=1 kN", "ne permettent pas|manque"),
    ("n ≥ F/T|n ≥ F/U|m = ⌈n⌉", "m", "F=100 kN|T=30 kN", "il manque"),
    ("n = ceil(F/T)", "F", "n=3|T=1 kN", "arrondi"),
    ("a = F g/P", "a", "F=100 N|g=9,81 m/s²", "il manque « P »"),
)  # fmt: skip
def test_ce_qui_manque_est_nomme(cas):
    refuse(*cas)


@pour_chaque(
    ("S = π d²/4|F/S ≤ Rpg", "d", "F=10000|Rpg=50 MPa", "F n’a pas d’unité"),
    ("τ = F/S|S = b e", "τ", "F=1 kN|b=5 mm|e=3 mm|S=20 mm²", "se contredisent.*ligne 2"),
    ("x = 2|ln(a) = arcsin(a)", "x", "a=7", "ligne 2"),
    ("A = 2 F|A = 3 F", "A", "F=1 kN", "se contredisent"),
    ("S = π d/4|F/S ≤ R", "F", "d=8 mm|R=9 MPa|S=3 mm²", "ligne 1.* homogène"),
    ("τ = F/S", "F", "F=1 kN|S=1 mm²", "à la fois"),
    ("F/S ≤ Rpg", "S", "F=1 kN|Rpg=90 MPa|R_pg=50 MPa", "deux fois, « Rpg » et « R_pg »"),
)  # fmt: skip
def test_des_relations_ou_des_donnees_qui_se_contredisent_sont_refusees(cas):
    refuse(*cas)


@pour_chaque(
    ("cos β = a/b", "β", "a=3 mm|b=2 mm", "Aucune valeur de β.*ligne 1"),
    ("√(S) + e = d", "S", "e=5 mm|d=3 mm", "Aucune valeur de S"),
    ("F/(e (b - 2 d)) ≤ R", "d", "F=90 kN|e=5 mm|b=40 mm|R=160 MPa", "Aucune valeur de d"),
    ("F/(π d²) ≤ R|d ≥ 10 mm|d ≤ D", "d", "F=1 kN|R=90 MPa|D=8 mm", r"ligne 2.*ligne 3.*valeurs : D = 8\smm\.$"),
)  # fmt: skip
def test_un_probleme_sans_solution_le_dit(cas):
    refuse(*cas)


@pour_chaque(
    ("x = " + "(" * 50 + "a" + ")" * 50, "x", "", "imbriquée"),
    ("x = " + "max(a," * 20 + "a" + ")" * 20, "x", "", "imbriquée"),
    ("x = " + "a+" * 200 + "a", "x", "", "trop long"),
    ("x = 9^9^9", "x", "", "trop grand"),
    ("|".join(["x = a"] * 41), "x", "", "40 au plus"),
    ("|".join(f"x{i + 1} = x{i}^24 + x{i}" for i in range(30)), "x0", "x30=2", "trop longue"),
    ("|".join(["x0 = 9", *(f"x{i + 1} = x{i}^24" for i in range(30))]), "x30", "", "trop longue"),
    ("x = 9^9|a = b 9^x", "a", "b=2", "trop grande"),
    ("x = 9^9|a = b 9^x", "b", "a=2", "trop grande"),
    ("y = exp(x)|x = 9^9", "y", "", "trop grande"),
)  # fmt: skip
def test_au_dela_des_limites_on_refuse(cas):
    refuse(*cas)


@pytest.mark.parametrize(
    ("forme", "fonction"),
    [
        ("abs({} - b)", lambda x: abs(x - 0.3)),
        ("exp(-{})", lambda x: exp(-x)),
        ("√({} + b)", lambda x: sqrt(x + 0.3)),
        ("cos({})", cos),
        ("max({} ; b) - b/2", lambda x: max(x, 0.3) - 0.15),
    ],
)
def test_vingt_fonctions_a_la_suite_se_calculent(forme, fonction):
    """SymPy y passerait un temps exponentiel : le test ne finirait pas."""
    relations = [f"x{i + 1} = " + forme.replace("{}", f"x{i}") for i in range(20)]
    attendu = 7.0
    for _ in relations:
        attendu = fonction(attendu)
    r = cs.resoudre(relations, "x20", {"x0": "7 rad" if "cos" in forme else 7, "b": 0.3})
    assert r.valeur.m_as("") == pytest.approx(attendu) and r.markdown()


def test_vingt_valeurs_absolues_a_la_suite_se_remontent():
    relations = [f"x{i + 1} = abs(x{i} - b)" for i in range(20)]
    r = cs.resoudre([*relations, "x20 ≤ 5"], "x0", {"b": 0.3})
    assert r.valeur.magnitude == pytest.approx(5 + 20 * 0.3)
