"""Le solveur ouvert. Les valeurs attendues sont recalculées ici, à part, en N, mm et MPa."""

import contextlib
import json
import random
import re
from math import asin, cos, degrees, pi, radians, sin, sqrt
from pathlib import Path

import pytest
import sympy as sp
from hypothesis import given, settings
from hypothesis import strategies as st

import cisaille as cs
from cisaille.mecanique import assemblages, resistance

CAS = [
    cas
    for nom in ("problemes_d_ailleurs", "problemes")
    for cas in json.loads((Path(__file__).parents[1] / "donnees" / f"{nom}.json").read_text(encoding="utf-8"))
]
G = 9.80665
COUPLE = 10_000 / (50 * pi)


def resoudre(relations, inconnue, donnees="", unite=None):
    """Les relations et les données, séparées par « | »."""
    saisies = dict(d.strip().split("=") for d in donnees.split("|") if d)
    return cs.resoudre(relations.split("|"), inconnue, saisies, unite)


def lisible(texte):
    return " ".join(texte.split())


@pytest.mark.parametrize("cas", CAS, ids=lambda cas: cas["kind"])
def test_les_cas_de_reference_dans_les_deux_ordres(cas):
    relations = cas["relations"]
    for ordre in (
        relations,
        dict(reversed(relations.items())) if isinstance(relations, dict) else relations[::-1],
    ):
        if "refused" in cas or cas.get("or_refused"):
            with pytest.raises(cs.ErreurSaisie, match=cas.get("refused") or "."):
                cs.resoudre(ordre, cas["unknown"], cas["data"])
            continue
        r, (valeur, unite) = cs.resoudre(ordre, cas["unknown"], cas["data"]), cas["expected"]
        assert r.valeur.m_as(unite) == pytest.approx(valeur, rel=3e-4)
        assert cas.get("governing", r.determinante) == r.determinante
        assert "upper" not in cas or r.intervalle[1].m_as(unite) == pytest.approx(cas["upper"])
        assert not re.search(
            r"⌈|table\(|inverse les deux|\d\.\d|nan", r._repr_markdown_().split("> **")[0].split("«")[0]
        )


# fmt: off
RESOLUS = [
    ("x + y + z = F|2 x - y + 3 z = -6 F|x + 4 y - z = 11 F", "z", "F=1 kN", -2, "kN"),
    ("X_A - T cos α = 0|Y_A + T sin α - P = 0|T L sin α - P a = 0|R = √(X_A² + Y_A²)", "R", "P=10 kN|α=30°|L=1 m|a=2 m",
     sqrt(1200 + 100), "kN"),
    ("N1 cos α = N2 cos β|N1 sin α + N2 sin β = P|N2/(π d²/4) ≤ R", "d", "α=30°|β=50°|P=10 kN|R=100 MPa",
     sqrt(4e4 * cos(radians(30)) / sin(radians(80)) / (100 * pi)), "mm"),
    ("a x + b y = F|c x - e y = 0|t = x + y", "t", "a=2|b=3|c=5|e=7|F=29 N", 12, "N"),
    ("R = abs(A)|A + B = F", "R", "B=5 kN|F=2 kN", 3, "kN"),
    ("R = √(A²)", "R", "A=-4 kN", 4, "kN"),
    ("M = max(A ; 0 kN)", "M", "A=-4 kN", 0, "kN"),
    ("X = 0|Y + X = F", "X", "F=1 N", 0, "N"),
    ("S = π((2e - D)² - D²)/(-4)", "e", "D=30 mm|S=250 mm²", 15 - sqrt(225 - 250 / pi), "mm"),
    ("S = π e (D - e)", "e", "D=30 mm|S=250 mm²", 15 - sqrt(225 - 250 / pi), "mm"),
    ("S = d (d + e)", "d", "e=2 mm|S=24 mm²", 4, "mm"),
    ("V = d³ + e d²", "d", "e=2 mm|V=45 mm³", 3, "mm"),
    ("V = d³", "d", "V=-8 mm³", -2, "mm"),
    ("σ = F/(b h) + 6 M/(b h²)|σ ≤ R", "h", "F=10 kN|M=100 N.m|b=10 mm|R=100 MPa", (10 + sqrt(100 + 2400)) / 2, "mm"),
    ("a = m (Z1 + Z2)/(2 cos β)", "β", "a=180 mm|m=4 mm|Z1=20|Z2=60", 90 - degrees(asin(8 / 9)), "deg"),
    ("F = P sin α + f P cos α", "α", "F=600 N|P=1 kN|f=0,2",
     degrees(asin(0.6 / sqrt(1.04)) - asin(0.2 / sqrt(1.04))), "deg"),
    ("δ1 + δ2 = 90°|tan δ1 = Z1/Z2", "δ2", "Z1=1|Z2=1", 45, "deg"),
    ("F = π d e τ_r|F/(π d²/4) ≤ σ", "d", "e=5 mm|τr=200 MPa|σ=400 MPa", 10, "mm"),
    ("F ≥ π d e τ_r|F/(π d²/4) ≤ σ", "d", "e=5 mm|tau_r=200 MPa|σ=400 MPa", 10, "mm"),
    ("τ = F/S ≤ Rpg|S = b e", "b", "F=12 kN|e=5 mm|R_pg=120 MPa", 20, "mm"),
    ("F = q b L|S = b e|τ = F/S", "τ", "q=2 MPa|L=50 mm|e=5 mm", 20, "MPa"),
    ("F ≤ min(R π d²/4, p d e)", "d", "F=31 kN|R=180 MPa|p=100 MPa|e=15 mm", 31000 / 1500, "mm"),
    ("n = ⌈F/T⌉|L = (n - 1) p + 3 d|p = 3 d", "L", "F=100 kN|T=28 kN|d=10 mm", 120, "mm"),
    ("n ≥ F/T|m = ceiling(n)", "m", "F=100 kN|T=30 kN", 4, ""),
    ("n ≥ F/T|n ≥ F/U|m = ⌈n⌉", "m", "F=100 kN|T=30 kN|U=22 kN", 5, ""),
    ("n = ⌈F/T⌉|T/S ≤ R", "n", "F=100 kN|S=200 mm²|R=70 MPa", 8, ""),
    ("F/(n S) ≤ R|L = 3 d ⌈n⌉", "L", "F=100 kN|S=200 mm²|R=70 MPa|d=16 mm", 384, "mm"),
    *((f"F/S ≤ R{liaison}S = max(b ; 2 mm) e", "e", "F=12 kN|b=5 mm|R=120 MPa", 20, "mm")
      for liaison in (" ; ", ";", ", ", " et ", " avec ", ", où ")),
    ("S = b et ≤ A", "b", "et=5 mm|A=100 mm²", 20, "mm"),
    ("n = plafond(F/T)", "n", "F=0,3 kN|T=0,1 kN", 3, ""),
    ("L ≥ 1,5 d|L ≥ 20 mm|L <= 5 cm", "L", "d=10 mm", 20, "mm"),
    ("F = 31 kN|S = 2 x b x e|τ = F/S", "τ", "b=10 mm|e=5 mm", 310, "MPa"),
    (r"d \geq \sqrt{\frac{4F}{\pi\,\tau_{\text{adm}}}}", "d", "F=1 kN|tau_adm=50 MPa", sqrt(80 / pi), "mm"),
    ("E I = S N lambda²", "I", "E=2 MPa|S=3|N=4 N|lambda=5 mm", 150, "mm**4"),
    ("F' = F X/Y", "F'", "F=1 kN|X=30 mm|Y=1 cm", 3, "kN"),
    ("T = t exp(f θ)", "f", "T=200 N|t=100 N|θ=1 rad", 0.693147, ""),
    ("y + sin y = a|z + sin z = a|x = y + z", "x", "a=2,5707963 rad", 180, "deg"),
    *((relations, "C", f"P=10 kW|N={vitesse}", COUPLE, "N*m")
      for relations in ("C = P/N", "P = C N", "ω = π N/30|C = P/ω", "w = 2πN/60|P = C w", "ω = 2 π N|P = C ω",
                        "C = 60 P/(2 π N)", "C = 30 P/(3,1416 N)", "60 P - 2 π N C = 0", "n = N/60|P = 2 π n C",
                        "N = 30 w/π|C = P/w", "ω = N|C = P/ω", "N2 = N/3|C2 = P/N2|C = C2/3",
                        "V = π d N/60|F = P/V|C = F d/2|d = 80 mm", "V = π d N|P = F V|C = F d/2|d = 80 mm")
      for vitesse in ("1500 tr/min", "1500 min-1", "25 Hz", "157,0796 rad/s")),
    ("C = 0,95·P/(2πN/60)", "C", "P=10 kW|N=25 Hz", 0.95 * COUPLE, "N*m"),
    ("S = π/4 (D² − d²)|F/S ≤ [τ]", "F", "D=5 mm|d=3 mm|[τ]=10 MPa", 40 * pi, "N"),
    ("F_v,Rd = 0,6 f A", "F_v,Rd", "f=800 MPa|A=245 mm²", 117_600, "N"),
    ("√(σ² + 3 τ²) ≤ R|σ = F/S|τ = T/S", "S", "F=10 kN|T=5 kN|R=100 MPa", sqrt(17_500), "mm**2"),
    ("P = 2 π N C/60", "N", f"P=10 kW|C={COUPLE} N.m", 1500, "rpm"),
    ("P = N C", "N", f"P=10 kW|C={COUPLE} N.m", 1500, "rpm"),
    ("N2 = N1 Z1/Z2", "N2", "N1=25 Hz|Z1=20|Z2=40", 750, "rpm"),
    ("ω = 2 π N/60|τ = 16 P/(π d³ ω)", "τ", "P=10 kW|N=1500 tr/min|d=20 mm", 16e3 * COUPLE / (pi * 8000), "MPa"),
    ("τ = F/S", "τ", "F=500 kg|S=100 mm²", 5 * G, "MPa"),
    ("F/S ≤ R", "S", "F=4 t|R=800 kg/cm²", 500, "mm**2"),
    ("P = 9,81 m|τ = P/S", "τ", "m=500 kg|S=100 mm²", 49.05, "MPa"),
    ("τ = m g/S + F/S", "τ", "m=1 t|g=10 m/s2|F=100 kg|S=100 mm²", 100 + G, "MPa"),
    ("m = P/9,81", "m", "P=981 N", 100, "kg"),
    ("F = 2 C/d", "F", "C=65 mN|d=32 mm", 4062.5, "N"),
    ("F = 2 C/d", "F", "C=10 m.kg|d=100 mm", 200 * G, "N"),
    # Tels qu’on les lit sur des feuilles de TD.
    ("τmoy = T/S|S = πd²/4|T = F/2", "τmoy", "F=1 850 daN|d=14 mm", 60.08911, "MPa"),
    ("Reg = 0,5·Re|Rpg = Reg/alpha|4F/(π·d^2) <= Rpg", "d", "F=7,5kN|Re=235 N/mm²|alpha=2,5", 14.254, "mm"),
    ("tau = G*gamma|gamma = Δx/h|tau = F/(a*b)", "Δx", "G=800 kPa|F=90 daN|a=5 cm|b=10 cm|h=25 mm", 5.625, "mm"),
    ("G = E/(2(1+ν))|τ = G γ", "γ", "E=210 GPa|ν=0,3|τ=80 MPa", 0.0009904762, ""),
    ("tan γ = δ/h|τ = G.γ|τ = T/S", "δ", "h=30 mm|G=1,2 MPa|T=1,5 kN|S=60 cm2", 6.34202, "mm"),
    ("N ≥ F/(2 S Rpg)|S = π d²/4", "N", "F=120 kN|d=16 mm|Rpg=7 daN/mm2", 4.263079, ""),
    ("n = ceil(4F/(π d² τadm))", "n", "F=85 kN|d=12 mm|τadm=90 MPa", 9, ""),
    ("n1 = F/(S Rpg)|n2 = F/(d e p)|S = π d²/4|n = ⌈max(n1 ; n2)⌉", "n",
     "F=100 kN|d=14 mm|e=6 mm|p=160 MPa|Rpg=100 MPa", 8, ""),
    ("F/(n π d²/4) ≤ Rpg|F/(n d e) ≤ padm|F/((b − n d) e) ≤ Rpe", "F",
     "n=3|d=12 mm|e=8 mm|b=90 mm|Rpg=80 MPa|padm=200 MPa|Rpe=120 MPa", 27143.36, "N"),
    ("F/(n π d²/4) ≤ Rpg|F/((b − n d) e) ≤ Rpe", "d", "n=3|F=25 kN|e=8 mm|b=90 mm|Rpg=80 MPa|Rpe=120 MPa",
     11.51647, "mm"),
    ("P = M g|P/(2 S) ≤ Rpg|S = 0,785 d²", "d", "M=3,2 tonnes|g=10 N/kg|Rpg=60 MPa", 18.43103, "mm"),
    ("F/S ≤ Rpg|S = π d²/4", "d", "F=1200 kg|Rpg=8 kg/mm²", 13.81977, "mm"),
    ("m g/(2 S) ≤ Rpg", "m", "g=9,81 m/s²|S=78,5 mm²|Rpg=50 MPa", 800.2039, "kg"),
    ("F = 9,81 m|τ = F/S", "τ", "m=250 kg|S=50 mm²", 49.05, "MPa"),
    ("F = m (g + a)|τ = F/(2S)", "τ", "m=600 kg|g=9.81 m.s-2|a=1,5 m/s2|S=113 mm2", 30.02655, "MPa"),
    ("Mt = F·D|F = τr·π·d²/4", "d", "Mt=12 m.daN|D=30 mm|τr=320 MPa", 3.989423, "mm"),
    ("C = 60 P/(2 π N)|T = C/D|T/(π d²/4) ≥ Rg", "d", "P=4 kW|N=720 tr/mn|D=25 mm|Rg=300 MPa", 3.001054, "mm"),
    ("S = π(De² − Di²)/4|Di = 0,6 De|F/(2S) ≤ Rpg", "De", "F=18 kN|Rpg=110 MPa", 12.75822, "mm"),
    ("S = π(D² − d²)/4|F/S ≤ Rpg", "d", "F=18 kN|Rpg=110 MPa|D=20 mm", 13.84383, "mm"),
    ("ω = π N/30|C = P/ω|F = 2C/d|F/(a l) ≤ Rpg|2F/(b l) ≤ pa|l ≤ 1,5 d", "l",
     "N=950 min-1|P=15 kW|d=40 mm|a=12 mm|b=8 mm|Rpg=60 MPa|pa=50 MPa", 37.69459, "mm"),
    ("F = 2C/d|2F/(b l) ≤ pa|l = 1,5 d|b = d/5", "d", "C=600 Nm|pa=50 MPa", 54.28835, "mm"),
    ("Lu = L − a|2 Mt/(d a Lu) ≤ τ_adm", "L", "a=8 mm|Mt=9500 daN.mm|d=28 mm|τ_adm=45 MPa", 26.84921, "mm"),
    ("C = min(a L Rpg ; h L p/2)·d/2", "C", "a=10 mm|L=45 mm|Rpg=70 MPa|h=8 mm|p=90 MPa|d=35 mm", 283.5, "N*m"),
    ("a = 0,707 z|F/(2 a l) ≤ 0,6 σe/s", "l", "z=6 mm|F=90 kN|σe=240 MPa|s=1,5", 110.5021, "mm"),
    ("a = z cos 45°|τ = F/(2 a L)", "τ", "z=5 mm|F=40 kN|L=8 cm", 70.71068, "MPa"),
    ("L1 + L2 = F/(a Rpg)|L1 e1 = L2 e2", "L1", "F=150 kN|a=5 mm|Rpg=100 MPa|e1=17 mm|e2=43 mm", 215, "mm"),
    ("a Σl ≥ βw γMw N √3/fu", "a", "Σl=320 mm|βw=0,8|γMw=1,25|N=250 kN|fu=360 MPa", 3.758791, "mm"),
    ("√(σ² + 3(τ1² + τ2²)) ≤ fu/(β γ)|σ = F/(√2 a L)|τ1 = σ|τ2 = 0", "a",
     "F=100 kN|L=200 mm|fu=360 MPa|β=0,8|γ=1,25", 1.964186, "mm"),
    ("τ = 2 C/(π D² a)", "a", "C=1,2 kN·m|D=50 mm|τ=75 MPa", 4.074367, "mm"),
    ("S = π D L|C = τ S D/2", "L", "D=4 cm|C=350 N m|τ=120 bar", 11.60505, "mm"),
    ("τ = F sin(θ) cos(θ)/(b h)", "θ", "τ=0,8 MPa|F=10 kN|b=100 mm|h=50 mm", 26.56505, "deg"),
    ("σ = F cos²α/S|σ ≤ σadm", "α", "F=12 kN|S=2000 mm²|σadm=2 MPa", 54.73561, "deg"),
    ("τ = F/(2S)·sin 2α", "τ", "F=12 kN|S=2000 mm²|α=25 deg", 2.298133, "MPa"),
    ("F ≥ π d e Rg|F/(π d²/4) ≤ Rpc", "d", "e=5 mm|Rg=320 MPa|Rpc=900 MPa", 7.111111, "mm"),
    ("F ≥ π d e Rg|4F/(π d²) ≤ Rpc", "e", "d=16 mm|Rg=320 MPa|Rpc=900 MPa", 11.25, "mm"),
    ("p = 2(L − l) + π l|F = 1,2 p e Rm", "F", "L=40 mm|l=12 mm|e=2,5 mm|Rm=38 daN/mm²", 106817, "N"),
    ("F = p π D²/4|F = 4 c e Rg", "D", "p=200 bars|c=30 mm|e=3 mm|Rg=300 MPa", 82.9186, "mm"),
    ("W = k F e|F = π d e Rg", "W", "k=60 %|e=4 mm|d=25 mm|Rg=350 MPa", 263.8938, "J"),
    ("F = e² Rg/(2 tan λ)", "λ", "F=45 kN|e=4 mm|Rg=300 MPa", 3.052883, "deg"),
    ("I0 = π d⁴/32|τmax = Mt/(I0/v)|v = d/2|τmax ≤ Rpg", "d", "Mt=450 N.m|Rpg=60 MPa", 33.67781, "mm"),
    ("Mt = G θ Io|Io = π d^4/32|θ ≤ θlim|16 Mt/(π d^3) ≤ Rpg", "d",
     "Mt=450 N.m|Rpg=60 MPa|G=8e4 MPa|θlim=0,25 °/m", 60.1972, "mm"),
    ("α = Mt L/(G I)|I = π d⁴/32", "α", "Mt=200 N.m|L=1,2 m|G=80 GPa|d=30 mm", 2.161519, "deg"),
    ("16 Mt D/(π (D⁴ − d⁴)) ≤ Rpg", "D", "Mt=2 kN.m|d=40 mm|Rpg=70 MPa", 57.49303, "mm"),
    ("P = 2 π N Mt/60|τ = 16 Mt/(π d³) ≤ Rpg", "N", "P=30 ch|d=35 mm|Rpg=50 MPa", 500.5766, "rpm"),
    ("Mi = √(Mf² + 0,75 Mt²)|d ≥ (32 Mi/(π Rpe))^(1/3)", "d", "Mf=320 N.m|Mt=450 N.m|Rpe=90 MPa", 38.5008, "mm"),
    ("Mi = √(Mf² + Mt²)|Mi/(0,1 d³) ≤ Rpe", "Mt", "Mf=320 N.m|d=40 mm|Rpe=90 MPa", 478.9321, "N*m"),
    ("f = F L³/(48 E I)|I = b h³/12|f ≤ L/300", "h", "F=5 kN|L=3 m|E=11 000 MPa|b=75 mm", 159.9337, "mm"),
    ("f = 5 q L⁴/(384 E I)|f ≤ L/250|q L²/8 ≤ σ W", "L",
     "q=400 daN/m|E=2,1.10^5 MPa|I=869 cm^4|σ=160 MPa|W=109 cm3", 5194.377, "mm"),
    ("y = −F L³/(3 E I)", "y", "F=800 N|L=60 cm|E=70 GPa|I=4,5e4 mm^4", -18.28571, "mm"),
    ("Mf = RA x − q x²/2|RA = q L/2|RA − q x = 0", "Mf", "q=3 kN/m|L=5 m", 9.375, "kN*m"),
    ("Mf = q x (L − x)/2", "x", "q=3 kN/m|L=5 m|Mf=6 kN.m", 1, "m"),
    ("σ = N/S + Mf v/I", "σ", "N=-60 kN|S=20 cm²|Mf=1 kN.m|v=50 mm|I=400 cm⁴", -17.5, "MPa"),
    ("σ = F/(b h) + 6 F e/(b h²) ≤ Rpe", "h", "F=20 kN|b=20 mm|e=40 mm|Rpe=120 MPa", 49.08171, "mm"),
    ("lambda = Lf/i|i = sqrt(I/S)|σc = pi^2*E/lambda^2", "σc", "Lf=2 m|I=30 cm4|S=12 cm2|E=200 GPa",
     123.3701, "MPa"),
    ("q = ρ g S|M = q L²/2", "M", "ρ=7,85 kg/dm³|g=9,81 m/s²|S=400 mm²|L=2 m", 61.6068, "N*m"),
    ("YA + YB − F1 − F2 = 0|YB·L − F1·a − F2·(L + c) = 0", "YA", "F1=2 kN|F2=9 kN|a=1 m|L=3 m|c=1,5 m",
     -3.166667, "kN"),
    ("XA − T cos α = 0|YA + T sin α − P = 0|T sin α × L − P × a = 0|A = √(XA² + YA²)", "A",
     "α=35°|P=450 daN|L=2,4 m|a=1,8 m", 4949.547, "N"),
    ("XA + T cos α = 0|T L sin α = P a", "XA", "α=35°|P=450 daN|L=2,4 m|a=1,8 m", -4820, "N"),
    ("−N1 cos 30° + N2 cos 45° = 0|N1 sin 30° + N2 sin 45° − m g = 0", "N2", "m=200 kg|g=9,81 m/s²", 1759.081, "N"),
    ("N1 + N2 = F|N1/(E1 S1) = N2/(E2 S2)", "N2", "F=100 kN|E1=210 GPa|E2=70 GPa|S1=300 mm²|S2=600 mm²", 40, "kN"),
    ("A + B + C = P|B a + C L = P x|B = (A + C)/2", "A", "P=30 kN|a=1 m|L=2 m|x=1,8 m", -2, "kN"),
    ("F cos β − f N − P sin α = 0|N + F sin β − P cos α = 0", "F", "β=15°|α=20°|f=0,2|P=1 kN", 520.7468, "N"),
    ("T = P sin α|N = P cos α|T ≤ μ N", "α", "P=500 N|μ=0,35", 19.29005, "deg"),
    ("T = P sin α|N = P cos α|T = μ N", "α", "μ=0,35", 19.29005, "deg"),
    ("R² = F1² + F2² + 2 F1 F2 cos θ", "θ", "R=500 N|F1=600 N|F2=400 N", 124.2289, "deg"),
    ("2 T cos(α/2) = P|T ≤ Tadm", "α", "P=20 kN|Tadm=16 kN", 102.6356, "deg"),
    ("MA + F L = 0", "MA", "F=300 N|L=450 mm", -135, "N*m"),
    ("tan θ = Y/X", "θ", "X=300 N|Y=-400 N", -53.1301, "deg"),
    ("d = m Z|Ft = 2C/d|Fr = Ft tan α|C = 30 P/(π N)", "Fr", "m=2,5 mm|Z=19|α=20°|P=5,5 kW|N=1440 tr.min-1",
     558.9511, "N"),
    ("a = mn (Z1 + Z2)/(2 cos β)", "β", "a=100 mm|mn=2 mm|Z1=23 dents|Z2=72 dents", 18.19487, "deg"),
    ("a = m(Z1+Z2)/2|N2/N1 = Z1/Z2", "Z1", "a=120 mm|m=3 mm|N1=1500 tr/min|N2=500 tr/min", 20, ""),
    ("m ≥ 2,34 √(Ft/(k Rpe))|Ft = 2 C/(m Z)", "m", "k=10|Rpe=150 MPa|C=120 N.m|Z=18", 3.651122, "mm"),
    ("r = (Z1 Z3)/(Z2 Z4)|Ns = r Ne|Ps = η Pe|Cs = Ps/(2π Ns/60)", "Cs",
     "Z1=17|Z2=51|Z3=20|Z4=64|Ne=1450 tr/min|η=94 %|Pe=3 kW", 178.2887, "N*m"),
    ("(ω3 − ω4)/(ω1 − ω4) = −Z1/Z3|ω3 = 0", "ω4", "Z1=18|Z3=72|ω1=1500 tr/min", 300, "rpm"),
    ("N2 = −N1 Z1/Z2", "N2", "Z1=18|Z2=45|N1=1000 rpm", -400, "rpm"),
    ("tan δ1 = Z1/Z2|Fa = Ft tan α sin δ1", "Fa", "Z1=16|Z2=40|Ft=2,2 kN|α=20°", 297.3853, "N"),
    ("η = tan γ/tan(γ + φ)|tan φ = f", "γ", "η=0,7|f=0,05", 6.787863, "deg"),
    ("T/t = e^(f θ)|(T − t) D/2 = C", "T", "f=0,3|θ=165°|D=200 mm|C=50 N.m", 864.3027, "N"),
    ("T1 = T2 exp(μ α/sin(β/2))|P = (T1 − T2) V|V = π D N/60", "T2",
     "μ=0,25|α=2,8 rad|β=38°|P=7,5 kW|D=140 mm|N=1450 tr/min", 93.01996, "N"),
    ("T = t exp(2 π n f)", "n", "T=20 kN|t=200 N|f=0,3", 2.443119, ""),
    ("T = t exp(f θ)", "T", "t=200 N|f=0,3|θ=2,5 tours", 22263.56, "N"),
    ("θ = π − 2 arcsin((D − d)/(2 a))", "θ", "D=280 mm|d=112 mm|a=480 mm", 159.8427, "deg"),
    ("Tc = μ V²|V = ω R", "Tc", "μ=0,12 kg/m|ω=1450 tr/min|R=70 mm", 13.55722, "N"),
    ("V = π D N", "N", "V=90 m/min|D=40 mm", 716.1972, "rpm"),
    ("V = Z p N/60", "V", "N=300 tr/min|Z=19|p=12,7 mm", 1.2065, "m/s"),
    ("P = C N", "P", "C=40 N.m|N=3000 min⁻¹", 12566.37, "W"),
    ("P = 2 π N C", "P", "C=40 N.m|N=50 Hz", 12566.37, "W"),
    ("P = 2 π N C", "N", "C=40 N.m|P=6 kW", 1432.394, "rpm"),
    ("P = C π N/30", "N", "C=40 N.m|P=6 kW", 1432.394, "rpm"),
    ("C = P/N", "N", "C=40 N.m|P=6 kW", 1432.394, "rpm"),
    ("ω = 2π f|C = P/ω", "C", "f=25 s-1|P=6 kW", 38.19719, "N*m"),
    ("ω = 2πN/60|C = P/ω", "C", "N=25 tr/s|P=6 kW", 38.19719, "N*m"),
    ("N = 60 ω/(2π)", "N", "ω=157 rad/s", 1499.24, "rpm"),
    ("N = 60 f/p|C = 30 P/(π N)", "C", "f=50 Hz|p=2|P=4 kW", 25.46479, "N*m"),
    ("P = C ω", "C", "ω=150 s-1|P=6 kW", 40, "N*m"),
    ("P = m g V/η|V = R ω|ω = 2π N/60", "P", "m=500 kg|g=9,81 m/s²|η=0,8|R=12 cm|N=40 tr/min", 3081.902, "W"),
    ("E = J ω²/2|J = M R²/2", "E", "M=40 kg|R=25 cm|ω=600 tr/min", 2467.401, "J"),
    ("F = m R ω²", "F", "m=200 g|R=15 cm|ω=3000 tr/min", 2960.881, "N"),
    ("C = J (ω2 − ω1)/t", "C", "J=0,5 kg.m²|ω1=1500 tr/min|ω2=0 tr/min|t=4 s", -19.63495, "N*m"),
    ("V = r N|N = N1 Z1/Z2", "V", "r=300 mm|N1=90 tr/min|Z1=48|Z2=16", 8.4823, "m/s"),
    ("S = 3,14 x d²/4|τ = F/S", "τ", "F=10 kN|d=10 mm", 127.3885, "MPa"),
    ("0,8 ≤ L/d ≤ 1,5|F/(L d) ≤ p", "L", "d=30 mm|F=6 kN|p=10 MPa", 24, "mm"),
    ("V = 2 π R N/60|F = P/V|F/(π d²/4) ≤ Rpg", "d", "R=80 mm|N=200 tr/min|P=5 kW|Rpg=60 MPa", 7.957747, "mm"),
    ("P = N C|C = π d³ τ/16", "d", "N=300 tr/min|P=20 kW|τ=40 MPa", 43.27762, "mm"),
    ("d = (16 × 30 P/(π² N Rpg))^(1/3)", "d", "N=300 tr/min|P=20 kW|Rpg=40 MPa", 43.27762, "mm"),
    ("N1 d1 = N2 d2|ω2 = π N2/30", "ω2", "N1=24 Hz|d1=100 mm|d2=250 mm", 60.31858, "rad/s"),
    ("θ = ω t|n = θ/(2π)", "n", "ω=120 tr/min|t=30 s", 60, ""),
    ("Z = 360°/α", "Z", "α=15°", 24, ""),
    ("a = F/m", "a", "F=100 N|m=20 kg", 5, "m/s**2"),
    ("F = M γ", "γ", "F=100 N|M=20 kg", 5, "m/s**2"),
    ("m = ρ V", "m", "ρ=7850 kg/m³|V=2 dm³", 15.7, "kg"),
    ("J = M R²/2", "J", "M=40 kg|R=25 cm", 1.25, "kg*m**2"),
    ("C = J γ", "γ", "J=2 kg.m²|C=10 N.m", 5, "1/s**2"),
    ("σ = ρ V²", "σ", "ρ=7200 kg/m³|V=30 m/s", 6.48, "MPa"),
    ("σ = ρ L", "σ", "ρ=7850 kg/m³|L=100 m", 7.69822, "MPa"),
    ("P = ρ S L|τ = P/A", "τ", "ρ=7850 kg/m³|L=1 m|S=100 cm²|A=100 mm²", 7.69822, "MPa"),
    ("ω = √(k/m)", "ω", "k=200 N/mm|m=20 kg", 100, "rad/s"),
    ("V = √(2 g h)", "V", "g=9,81 m/s²|h=2 m", 6.264184, "m/s"),
    ("Ec = m V²/2", "V", "m=2 t|Ec=25 kJ", 5, "m/s"),
    ("T = 2π/ω", "T", "ω=3000 tr/min", 0.02, "s"),
    ("r = ω2/ω1", "r", "ω1=1500 tr/min|ω2=31,416 rad/s", 0.2, ""),
    ("r = N2/N1", "r", "N1=1500 tr/min|N2=5 Hz", 0.2, ""),
    ("C1 N1 η = C2 N2", "C2", "N1=1500 tr/min|N2=5 Hz|C1=10 N.m|η=0,9", 45, "N*m"),
    ("P = C (ω1 − ω2)", "P", "ω1=1500 tr/min|ω2=100 rad/s|C=10 N.m", 570.7963, "W"),
    ("P = C1 N1 + C2 N2", "P", "N1=1500 tr/min|N2=500 tr/min|C1=10 N.m|C2=30 N.m", 3141.593, "W"),
    ("V = d N/2", "V", "N=1500 tr/min|d=100 mm", 7.853982, "m/s"),
    ("V = π m Z N/60", "V", "N=1500 tr/min|m=2 mm|Z=20", 3.141593, "m/s"),
    ("V = π m Z N", "V", "N=1500 tr/min|m=2 mm|Z=20", 3.141593, "m/s"),
    ("F = m g sin α", "α", "F=500 N|m=100 kg|g=9,81 m/s²", 30.64278, "deg"),
    ("s = Reg/τ|τ = F/(2S)|S = π r²", "s", "Reg=18 hbar|F=2 t|r=6 mm", 180 * 72 * pi / (2000 * G), ""),
    ("C = F R|F = Q", "C", "Q=80 kg|R=15 cm", 12 * G, "N*m"),
    ("q = 500 kg/m|M = q L²/8", "M", "L=4 m", 1000 * G, "N*m"),
    ("M = q L²/8|σ = M/W", "σ", "L=4 m|q=500 kg/m|W=100 cm³", 10 * G, "MPa"),
    ("Q (x − a) ≤ P b", "x", "Q=2 t|a=1,2 m|P=35 kN|b=0,8 m", 1.2 + 14 / G, "m"),
    ("P = F V", "P", "F=500 kg|V=12 m/min", 100 * G, "W"),
    ("C = 9,55 P/N", "C", "N=1500 tr/min|P=6 kW", 38.2, "N*m"),
    ("S = e^n", "S", "e=2|n=3", 8, ""),
    ("tan α = 180/240", "α", "", degrees(asin(0.6)), "deg"),
    ("θ = a π/180|F = P cos θ", "F", "a=60|P=1 N", 0.5, "N"),
    # Là où pourraient se glisser un 60, un 2π, un g ou un 1 000.
    ("Cs = 60 η P i/(2 π N)", "Cs", "η=0,92|P=4 kW|i=12|N=1450 tr/min", 290.8255, "N*m"),
    ("Ft = 60 P/(π d N)", "Ft", "P=7,5 kW|d=80 mm|N=960 tr/min", 1865.097, "N"),
    ("Ft = 60 Ks P/(π m Z N)", "N", "Ks=1,25|P=3 kW|m=2 mm|Z=25|Ft=1,8 kN", 795.7747, "rpm"),
    ("τ = 16 P/(π d³ ω)", "τ", "P=12 kW|d=30 mm|ω=600 tr/min", 36.02531, "MPa"),
    ("30 P s/(π N R n S) ≤ Reg|S = π d²/4", "d", "P=20 kW|s=3|N=300 tr/min|R=60 mm|n=4|Reg=160 MPa", 7.957747, "mm"),
    ("P = Rpg × (π d²/4) × R × (2π N/60)", "P", "Rpg=60 MPa|d=8 mm|R=50 mm|N=500 tr/min", 7895.684, "W"),
    ("V = π D N/(60 i)", "N", "V=0,5 m/s|D=300 mm|i=45", 1432.394, "rpm"),
    ("ω = 0,1047 N|C = P/ω", "C", "N=1450 tr/min|P=3 kW", 19.76089, "N*m"),
    ("ω = N/9,55|C = P/ω", "C", "N=1450 tr/min|P=3 kW", 19.75862, "N*m"),
    ("V = π D N/60|P = C N|F = P/V", "F", "D=200 mm|N=900 tr/min|C=40 N.m", 400, "N"),
    ("V = π D N|C = 30 P/(π N)|F = P/V|k = C/(F D)", "k", "D=200 mm|N=900 tr/min|P=4 kW", 0.5, ""),
    ("N2 = N1/i|C2 = η P/N2", "C2", "N1=1440 tr/min|i=30|η=70 %|P=1,5 kW", 208.8909, "N*m"),
    ("ω1 = π N1/30|k = ω2/ω1|N2 = 30 ω2/π", "N2", "N1=1440 tr/min|k=0,25", 360, "rpm"),
    ("ω2 = N1 Z1/Z2|P = C ω2", "C", "N1=1440 tr/min|Z1=20|Z2=60|P=2 kW", 39.78874, "N*m"),
    ("ω = 2 π N/60|V = R ω|V ≤ Vmax", "N", "R=175 mm|Vmax=35 m/s", 1909.859, "rpm"),
    ("P/(2 π N) ≤ Cmax", "N", "P=5 kW|Cmax=80 N.m", 596.831, "rpm"),
    ("V = p N/60|C = F p/(2 π η)|P = C π N/30", "P", "p=5 mm|N=600 tr/min|F=8 kN|η=0,4", 1000, "W"),
    ("V = p ω/(2π)", "V", "p=5 mm|ω=600 tr/min", 50, "mm/s"),
    ("F = m R (π N/30)²", "N", "F=500 N|m=50 g|R=200 mm", 2135.288, "rpm"),
    ("C = J π (N2 − N1)/(30 t)", "t", "J=2 kg.m²|N2=1500 tr/min|N1=300 tr/min|C=25 N.m", 10.0531, "s"),
    ("Nc = 30/π × √(g/f)", "Nc", "g=9,81 m/s²|f=0,2 mm", 2114.905, "rpm"),
    ("t = 60 L/(p N)", "t", "L=300 mm|p=5 mm|N=120 tr/min", 30, "s"),
    ("P = 2 × 3,14 × N × C/60", "C", "N=750 tr/min|P=2,2 kW", 28.02548, "N*m"),
    ("P = 6,28 n C", "C", "n=750 tr/min|P=2,2 kW", 28.02548, "N*m"),
    ("n = N/60|ω = 2 π n|C = P/ω", "C", "N=750 tr/min|P=2,2 kW", 28.01127, "N*m"),
    ("C = P/ω|F = C/R", "F", "P=5 ch|ω=300 tr/min|R=10 cm", 1170.583, "N"),
    ("τ = 16 Mt/(π d³) ≤ Rpg", "d", "Mt=45 m.kg|Rpg=6 kg/mm²", 33.67781, "mm"),
    ("F = 2 C/d + Q|τ = F/S", "τ", "C=12 m.kg|d=40 mm|Q=150 daN|S=1,2 cm²", 61.53325, "MPa"),
    ("F = Q + m a", "F", "Q=500 kg|m=500 kg|a=2 m/s²", 5903.325, "N"),
    ("M = F/9,81|F = 2 S Rpg", "M", "S=50 mm²|Rpg=8 daN/mm²", 815.4944, "kg"),
    ("F = 9,8 Q|F/S ≤ Rpg", "S", "Q=1,2 t|Rpg=70 MPa", 168, "mm**2"),
    ("W = Q h|P = W/(η t)", "P", "Q=400 kg|h=12 m|η=75 %|t=0,5 min", 2092.085, "W"),
    ("F = p S", "F", "p=6 kg/cm²|S=50 cm²", 2941.995, "N"),
    ("σ = 9,81 ρ L", "L", "σ=100 MPa|ρ=7,8 t/m³", 1306.882, "m"),
    ("Ps = η Pe/100", "Ps", "η=85|Pe=4 kW", 3400, "W"),
    ("Rpg = 80 % Re/s", "Rpg", "Re=300 MPa|s=2", 120, "MPa"),
    ("tan α = p|F = P sin α", "F", "p=12 %|P=15 kN", 1787.178, "N"),
    ("θ = 180/π × Mt/(G I0)", "θ", "Mt=300 N.m|G=80 GPa|I0=25 cm⁴", 0.8594367, "deg/m"),
    ("γ = τ/G|γd = γ × 180/π", "γd", "τ=80 MPa|G=80 GPa", 0.05729578, "deg"),
    ("β = 180/π × atan(Fa/Ft)", "β", "Fa=300 N|Ft=1000 N", 16.69924, "deg"),
    ("Fr = Ft tan(α π/180)", "Fr", "Ft=1000 N|α=20", 363.9702, "N"),
    ("α = 180° − 60° (D − d)/a|T = t e^(f α)", "T", "D=300 mm|d=100 mm|a=600 mm|t=200 N|f=0,3", 462.2359, "N"),
    ("inv = tan α − α", "inv", "α=20°", 0.01490438, ""),
    ("x = p θ/(2π)", "x", "p=2 mm|θ=90°", 0.5, "mm"),
    ("e = max(1,5 d, 12 mm)", "e", "d=10 mm", 15, "mm"),
    ("k = min(e1/(3 d0), fub/fu, 1,0)|Fb = 2,5 k fu d t/1,25", "Fb",
     "e1=30 mm|d0=18 mm|fub=800 MPa|fu=360 MPa|d=16 mm|t=8 mm", 51200, "N"),
    ("k = min(a/b,1,2)", "k", "a=30 mm|b=20 mm", 1.2, ""),
    ("n = max(2,F/T)", "n", "F=30 kN|T=8 kN", 3.75, ""),
    ("S = b e, τ = F/S, b = 2,5 e", "τ", "F=10 kN|e=4 mm", 250, "MPa"),
    ("F = 12 kN ; d = 10 mm ; τ = 4 F/(π d²)", "τ", "", 152.7887, "MPa"),
    ("C = 30 × 4 kW/(π × 1450 tr/min)", "C", "", 26.34289, "N*m"),
    ("N = 1450 tr/min|ω = π N/30|C = P/ω", "C", "P=4 kW", 26.34289, "N*m"),
    ("h = 2,25 m|b = 10 m|S = b h", "S", "m=3 mm", 202.5, "mm**2"),
    ("T = 0,3 N|N = 2 t e p", "T", "t=10 mm|e=5 mm|p=20 MPa", 600, "N"),
    ("F = 500 N|C = F R|P = C π N/30", "P", "R=0,2 m|N=100 tr/min", 1047.198, "W"),
    ("h = V t − g t²/2", "t", "h=-10 m|V=5 m/s|g=9,81 m/s²", 2.025769, "s"),
    ("S = π e (D − e)|F/S ≤ Rpg", "e", "D=40 mm|F=30 kN|Rpg=80 MPa", 3.247872, "mm"),
    ("s = Reg S/F|s ≥ 3", "F", "Reg=180 MPa|S=100 mm²", 6000, "N"),
    ("−F/S ≥ −Rpc|S = a²", "a", "F=90 kN|Rpc=100 MPa", 30, "mm"),
    ("F/((b − n d) e) ≤ Rpe|k = plancher(n)", "k", "F=60 kN|b=120 mm|d=13 mm|e=8 mm|Rpe=120 MPa", 4, ""),
    ("n ≥ F/(2 S Rpg)|n ≥ F/(d e p)|nr = ⌈n⌉|τ = F/(2 nr S)", "τ",
     "F=100 kN|S=113 mm²|Rpg=90 MPa|d=12 mm|e=8 mm|p=150 MPa", 63.21113, "MPa"),
    ("n = plafond(F/(S Rpg))", "n", "F=8,4 kN|S=0,4 cm²|Rpg=7 daN/mm²", 3, ""),
    ("plafond(F/T) ≤ n", "F", "T=8 kN|n=4", 32000, "N"),
    ("Lp = 2 a + 1,57 (D + d) + (D − d)²/(4 a)|a ≥ D", "a", "Lp=1250 mm|D=200 mm|d=100 mm", 386.2639, "mm"),
    ("R = h/2 + c²/(8 h)|h ≤ R", "h", "R=500 mm|c=100 mm", 2.506281, "mm"),
    ("F L³/(48 E I) ≤ L/1000", "I", "F=5 kN|L=3 m|E=210 GPa", 4464286, "mm**4"),
    ("f = F L³/(48 E I)|f ≤ 0,001 L", "I", "F=5 kN|L=3 m|E=210 GPa", 4464286, "mm**4"),
    ("F L³/(48 E I) ≤ L/100", "I", "F=5 kN|L=3 m|E=210 GPa", 446428.6, "mm**4"),
    ("L = π D n", "L", "n=12|D=200 mm", 7539.822, "mm"),
    ("α = 180 × 32 Mt L/(π² G d⁴)", "α", "Mt=200 N.m|L=1,2 m|G=80 GPa|d=30 mm", 2.161519, "deg"),
    ("α = 180/π × Mt L/(G I)", "Mt", "α=2|L=1,2 m|G=80 GPa|I=7,95 cm4", 185.0049, "N*m"),
    ("ω2 = N1/3|C = P/ω2", "C", "P=3 kW|N1=1500 tr/min", 57.29578, "N*m"),
    ("N2 = N1/75|C = P/N2", "C", "P=3 kW|N1=1500 tr/min", 1432.394, "N*m"),
    ("ω = 0,105 N|C = P/ω", "C", "P=3 kW|N=1500 tr/min", 19.04762, "N*m"),
    ("plancher(L/p) ≥ n", "L", "p=40 mm|n=4", 160, "mm"),
    ("plancher(L/p) ≥ n", "p", "L=200 mm|n=4", 50, "mm"),
    ("plafond(F/(S R)) ≤ n", "S", "F=32 kN|R=80 MPa|n=4", 100, "mm**2"),
    ("F = 1 500 N|τ = F/(N S)", "τ", "N=4|S=25 mm²", 15, "MPa"),
    ("ΔL = 0,000012 L ΔT", "ΔL", "L=2 m|ΔT=40", 0.96, "mm"),
    ("σ = 12e-6 E ΔT", "σ", "E=210 GPa|ΔT=40", 100.8, "MPa"),
    ("ε = σ/E + 0,002", "ε", "E=200 GPa|σ=400 MPa", 0.004, ""),
    ("τ = 1000 F/S", "τ", "F=12|S=100", 120, ""),
    ("F = k Q|τ = F/S", "τ", "k=1000|Q=2 N|S=100 mm²", 20, "MPa"),
    ("P = (M + m) g|P/(n S) ≤ Rr/s", "n", "M=1,5 t|m=350 kg|g=9,81 N/kg|S=38 mm²|Rr=160 kg/mm²|s=10",
     1850 * 9.81 / (38 * 16 * G), ""),
    ("F = P/g × a + P", "F", "P=800 kg|g=9,81 m/s²|a=1,2 m/s²", 800 * G * (1 + 1.2 / 9.81), "N"),
    ("F g = P a", "a", "P=800 N|F=100 N|g=9,81 m/s²", 9.81 / 8, "m/s**2"),
    ("a = F g/P", "P", "a=2 m/s²|F=100 N|g=9,81 m/s²", 490.5, "N"),
    ("C = P R² ε/g", "ε", "C=100 N.m|P=500 N|R=0,2 m|g=9,81 m/s²", 49.05, "1/s**2"),
    ("Ec = P V²/(2 g)", "Ec", "P=1200 kg|V=36 km/h|g=9,81 m/s²", 60_000 * G / 9.81, "J"),
    ("F = f M g|C = F D/2|C ≤ Cmax", "M", "f=0,15|g=9,81 m/s²|D=250 mm|Cmax=20 m.kg", 160 * G / (0.15 * 9.81), "kg"),
]
REFUSES = [
    ("V = 3,6 π D N/60", "V", "D=0,6 m|N=800 tr/min", "a un facteur"),
    ("ω = 0,1 N|C = P/ω", "C", "N=1450 tr/min|P=3 kW", "tours ou des radians"),
    ("P = F V/75", "P", "F=300 kg|V=0,5 m/s", "a un facteur"),
    ("P = F V/1000", "P", "F=3000 N|V=0,5 m/s", "a un facteur"),
    ("P = F V/60", "P", "F=3000 N|V=30 m/min", "a un facteur"),
    ("P = p Q/600", "P", "p=150 bar|Q=40 dm³/min", "a un facteur"),
    ("Ft = 2000 C/d", "Ft", "C=120 N.m|d=60 mm", "a un facteur"),
    ("τ = 16 × 10³ Mt/(π d³)", "τ", "Mt=120 N.m|d=25 mm", "a un facteur"),
    ("τ = 1000 F/S", "τ", "F=12 kN|S=100 mm²", "a un facteur"),
    ("F = 9810 M|τ = F/S", "τ", "M=2 t|S=200 mm²", "a un facteur"),
    ("Ps = η Pe/100", "Ps", "η=85 %|Pe=4 kW", "a un facteur"),
    ("A = 100 (Lu − L0)/L0", "Lu", "A=22 %|L0=50 mm", "a un facteur"),
    ("N2 = N1 (1 − g/100) d1/d2", "N2", "N1=1450 tr/min|g=2 %|d1=100 mm|d2=250 mm", "a un facteur"),
    ("θ = 2 π n|L = R θ", "L", "n=3 tr|R=100 mm", "retirez « tr »"),
    ("L = π D n", "L", "n=12 tours|D=200 mm", "retirez « tr »"),
    ("x = p n", "x", "p=2 mm|n=5 tr", "retirez « tr »"),
    ("W = 2 π n C", "W", "n=10 tr|C=30 N.m", "retirez « tr »"),
    ("ω = 2 π × 1450/60|C = P/ω", "C", "P=4 kW", "manque l’unité"),
    ("1000 F/(e R) ≤ L", "L", "F=5 kN|e=3 mm|R=100 MPa", "a un facteur"),
    ("n = 1000 F/T", "n", "F=50 kN|T=8000 N", "a un facteur"),
    ("τ = F/(100 S)", "τ", "F=5 kN|S=2 cm²", "a un facteur"),
    ("V = p N/60", "V", "p=5 mm/tr|N=600 tr/min", "retirez « tr »"),
    ("C = F p/(2 π η)", "C", "p=5 mm/tr|F=8 kN|η=0,4", "retirez « tr »"),
    ("N = 10 ω|ω = P/C", "N", "P=3 kW|C=20 N.m", "tours ou des radians"),
    ("V = 60 L/t", "V", "L=30 m|t=2 min", "a un facteur"),
    ("S = π d²/4|F/S ≤ Rpg", "d", "F=10 kN", r"manque « Rpg » \(ligne 2\)"),
    ("S = π d²/4|F/S ≤ Rpg", "d", "F=10000|Rpg=50 MPa", "F n’a pas d’unité"),
    ("P = C ω", "C", "ω=150 rad/s", "manque « P »"),
    ("M = A x − q x²/2|A = q L/2|A − q x = 0", "M", "L=5 m", "manque.*« q »"),
    ("θ = 180 M/(π G I)|θ ≤ θlim", "I", "M=450 N.m|G=80 GPa|θlim=0,25 °/m", "ligne 1.*déjà convertis"),
    *((relation, "L", "R=100 mm|α=30°", "déjà convertis")
      for relation in ("L = π R α/180", "L = 2 π R α/360", "0 = L − π R α/180", "α = 57,3 L/R")),
    ("τ = F/S|S = b e", "τ", "F=1 kN|b=5 mm|E=3 mm", r"manque « e » \(ligne 2\).*« E »"),
    ("F/(a L) ≤ R|F/(h L) ≤ p", "L", "F=1 kN|a=5 mm|h=2 mm|R=9 MPa", "manque « p »"),
    ("F/(a L) ≤ R|F/(h L) ≤ p", "L", "a=5 mm|h=2 mm|R=9 MPa|p=9 MPa", "manque « F »"),
    ("A + B = F|B L = F a", "A", "F=1 kN|L=2 m", "manque « a »"),
    ("τ = F/(bL)", "τ", "F=1 kN|b=5 mm|L=3 mm", "séparez-les"),
    ("τ = F/S|S = b e", "τ", "F=1 kN|b=5 mm|e=3 mm|S=20 mm²", "se contredisent.*ligne 2"),
    ("x = 2|ln(a) = arcsin(a)", "x", "a=7", "ligne 2"),
    ("A = 2 F|A = 3 F", "A", "F=1 kN", "se contredisent"),
    ("A + B = F|2 A + 2 B = 2 F", "A", "F=1 kN", "ne permettent pas|manque"),
    ("S = π d/4|F/S ≤ R", "F", "d=8 mm|R=9 MPa|S=3 mm²", "ligne 1.* homogène"),
    ("cos β = a/b", "β", "a=3 mm|b=2 mm", "Aucune valeur de β.*ligne 1"),
    ("√(S) + e = d", "S", "e=5 mm|d=3 mm", "Aucune valeur de S"),
    ("F/(e (b - 2 d)) ≤ R", "d", "F=90 kN|e=5 mm|b=40 mm|R=160 MPa", "Aucune valeur de d"),
    ("n ≥ F/T|n ≥ F/U|m = ⌈n⌉", "m", "F=100 kN|T=30 kN", "il manque"),
    ("n = ceil(F/T)", "F", "n=3|T=1 kN", "arrondi"),
    ("F_R = F tan α", "F_R", "F=1 kN|α=20", "sert d’angle"),
    ("F_R = F tan(20)", "F_R", "F=1 kN", "sert d’angle"),
    ("F_R = F tan(α π/180)", "F_R", "F=1 kN|α=20°", "déjà convertis"),
    ("β = 90 - α", "β", "α=20°", "sert d’angle"),
    *((relations, "C", "P=10 kW|N=1500 tr/min", "tours ou des radians")
      for relations in ("C = 60 P/N", "ω = N/60|C = P/ω", "C = P/(π N)", "C = 7162 P/N")),
    ("τ = 16 P/(π d³ N)", "τ", "P=10 kW|N=1500 tr/min|d=20 mm", "tours ou des radians"),
    ("C = 60 P/(2 π N)", "C", "P=10 kW|N=1500", "manque l’unité"),
    ("V = pas N", "V", "pas=2 mm|N=60 tr/min", "tours ou des radians"),
    ("C = P/N", "C", "P=10 kW|N=25 s-1", "tours ou des radians"),
    ("P = 10 m|τ = P/S", "τ", "m=500 kg|S=100 mm²", "pesanteur"),
    ("P = m g", "P", "m=500 kg|g=9,81", "pesanteur"),
    ("σ = 9,81 F/S", "σ", "F=500 kgf|S=100 mm²", "contient déjà g"),
    ("9,81 F/(b e) ≤ R", "e", "F=500 daN|b=20 mm|R=100 MPa", "contient déjà g"),
    ("P = m g|τ = P/S", "τ", "m=500 kgf|g=9,81 m/s²|S=100 mm²", "ligne 1.*contient déjà g"),
    ("F = 2 Q|σ = 9,81 F/S", "σ", "Q=500 kgf|S=100 mm²", "ligne 2.*contient déjà g"),
    ("C = 9,81 M", "C", "M=12 kgf.m", "contient déjà g"),
    ("F = 9,81 (P + Q)", "F", "P=50 kgf|Q=20 kgf", "contient déjà g"),
    ("F = 9,81 R S", "F", "R=12 kg/mm²|S=20 mm²", "contient déjà g"),
    ("a = F g/P", "a", "F=100 N|g=9,81 m/s²", "il manque « P »"),
    ("τ = F/S", "F", "F=1 kN|S=1 mm²", "à la fois"),
    ("F/S ≤ Rpg", "S", "F=1 kN|Rpg=90 MPa|R_pg=50 MPa", "deux fois, « Rpg » et « R_pg »"),
    ("F/(π d²) ≤ R|d ≥ 10 mm|d ≤ D", "d", "F=1 kN|R=90 MPa|D=8 mm", r"ligne 2.*ligne 3.*valeurs : D = 8\smm\.$"),
    ("τ = F/S|S = b e)", "τ", "", "Ligne 2.*de trop"),
    ("F/S", "F", "", "deux membres"),
    ("τ = F/2 S", "τ", "", "ambiguë"),
    ("τ = F/S", "τ", "F=1,2,3 kN", "Donnée F"),
    ("x = " + "(" * 50 + "a" + ")" * 50, "x", "", "imbriquée"),
    ("x = " + "max(a," * 20 + "a" + ")" * 20, "x", "", "imbriquée"),
    ("x = " + "a+" * 200 + "a", "x", "", "trop long"),
    ("x = 9^9^9", "x", "", "trop grand"),
    ("|".join(["x = a"] * 41), "x", "", "40 au plus"),
    ("|".join(f"x{i + 1} = x{i}^24 + x{i}" for i in range(30)), "x0", "x30=2", "trop longue"),
    ("|".join(["x0 = 9", *(f"x{i + 1} = x{i}^24" for i in range(30))]), "x30", "", "trop longue"),
]
# fmt: on


@pytest.mark.parametrize(("relations", "inconnue", "donnees", "valeur", "unite"), RESOLUS)
def test_resolu(relations, inconnue, donnees, valeur, unite):
    r = resoudre(relations, inconnue, donnees)
    assert r.valeur.m_as(unite) == pytest.approx(valeur, rel=1e-5)
    assert r._repr_markdown_() and repr(r) and r.expression is not None


@pytest.mark.parametrize(("relations", "inconnue", "donnees", "cause"), REFUSES, ids=lambda x: x[:30])
def test_refuse(relations, inconnue, donnees, cause):
    with pytest.raises(cs.ErreurSaisie, match=cause):
        resoudre(relations, inconnue, donnees)


def test_en_sympy_on_retrouve_ses_symboles():
    S, b, e, F, R = sp.symbols("S b e F R")
    r = cs.resoudre([sp.Eq(S, b * e), F / S <= R], b, {F: "12 kN", e: "5 mm", R: "120 MPa"})
    assert r.expression == F / (e * R) and str(r.valeur.units) == "millimeter"
    assert [r.fonction(F)(x) for x in (6, 12)] == pytest.approx([10, 20])
    with pytest.raises(cs.ErreurSaisie, match="Eq"):
        cs.resoudre([S == b * e], b, {})


def test_une_vitesse_en_sympy_avec_ou_sans_hypotheses():
    for hypotheses in ({}, {"positive": True}):
        F, P, d, N = sp.symbols("F P d N", **hypotheses)
        r = cs.resoudre(sp.Eq(F, 60 * P / (sp.pi * d * N)), N, {F: "2 kN", P: "4 kW", d: "80 mm"})
        assert r.valeur.m_as("rad/s") == pytest.approx(50)


def test_des_conditions_sympy_se_lient_par_et():
    d, a, b = sp.symbols("d a b")
    r = cs.resoudre((d >= a) & (d <= b), d, {a: "12 mm", b: "2 cm"})
    assert [borne.m_as("mm") for borne in r.intervalle] == pytest.approx([12, 20])


def test_l_unite_demandee_fait_d_une_masse_un_poids():
    assert resoudre("P = ρ V", "P", "ρ=7,8 kg/dm³|V=2 dm³", "N").valeur.magnitude == pytest.approx(15.6 * G)


def test_l_unite_demandee_ne_convertit_pas_une_seconde_fois():
    assert resoudre("L = π D n", "L", "D=1 m|n=2", "mètres").valeur.magnitude == pytest.approx(2 * pi)
    with pytest.raises(cs.ErreurSaisie, match="ambiguë"):
        resoudre("L = π D n", "n", "D=1 m|L=20 m", "tours")
    with pytest.raises(cs.ErreurSaisie, match="facteur 100"):
        resoudre("η = 100 Ps/Pe", "η", "Ps=3 kW|Pe=4 kW", "%")


@pytest.mark.parametrize(
    ("relation", "donnees", "signale"),
    [
        ("x = 10 F/S", "F=500 daN|S=100 mm²", True),
        ("x = p S/10", "p=6 bar|S=100 mm²", True),
        ("x = 9,8 Q", "Q=500 kgf", True),
        ("x = d/1000", "d=40 mm", True),
        ("x = 10 m", "m=2 mm", False),
    ],
)
def test_un_facteur_qui_convertit_peut_etre_est_signale(relation, donnees, signale):
    assert ("s’il convertit une unité" in resoudre(relation, "x", donnees).markdown()) == signale


def test_nos_lois_se_melent_au_texte_et_aux_donnees_d_un_exercice():
    lois = [assemblages.SURFACE_CISAILLEE, resistance.CONTRAINTE_TANGENTIELLE, "τ ≤ τ_e/s"]
    r = cs.resoudre(lois, "d", cs.exercice("boulons_eclisses").donnees | {"n_s": 4})
    assert r.valeur.m_as("mm") == pytest.approx(sqrt(210_000 / (400 * pi)))
    r = cs.resoudre("F = 2 C/d\n\nmatage : F/(h L) ≤ p_adm", "L", cs.exercice("clavette_moyeu").donnees)
    assert (r.determinante, r.valeur.m_as("mm")) == ("matage", pytest.approx(4062.5 / 120))


@pytest.mark.parametrize(
    ("unite", "valeur"), [("tr/min", 1500), ("Hz", 25), ("rad/s", 50 * pi), ("min-1", 1500)]
)
def test_l_unite_demandee(unite, valeur):
    assert resoudre("P = C w", "w", f"P=10 kW|C={COUPLE} N.m", unite).valeur.magnitude == pytest.approx(
        valeur
    )
    with pytest.raises(cs.ErreurSaisie, match="homogène"):
        resoudre("S = π d/4", "d", "S=3 mm²", "mm")


@pytest.mark.parametrize(
    ("probleme", "attendu"),
    [
        (("S = 2 π d²/4|F/S ≤ R", "d", "F=31 kN|R=90 MPa"), "S = 2 π d²/4"),
        (("S = 2 π d²/4|F/S ≤ R", "d", "F=31 kN|R=90 MPa"), "2 F ≤ π d² R"),
        (("F = q b L", "F", "q=2 MPa|b=63 mm|L=152 mm"), "= 19 152 N"),
        (("S = x (L - x)", "x", "S=21 mm²|L=10 mm"), "On garde x = 3 mm, et l’on écarte 7 mm"),
        (("R = f/2 + c²/(8 f)", "f", "R=5 m|c=6 m"), "On garde f = 1 000 mm, et l’on écarte 9 000 mm"),
        (("j = 0,001 d", "j", "d=50 mm"), "j = 0,05 mm Attention."),
        (("C = P/N", "C", "P=10 kW|N=1500 tr/min"), "N est converti en rad/s"),
        (("τ = F/S", "τ", "F=500 kg|S=100 mm²"), "F est lu comme une force"),
        (("τ = F/S ≤ R", "τ", "F=5 kN|S=10 mm²|R=90 MPa"), "n’est pas remplie"),
        (("α = 180/π × x/L", "α", "x=1 mm|L=1 m"), "α ≈ 0,05730°"),
        (("plafond(F/T) ≤ n", "F", "T=8 kN|n=4"), "F ≤ 32"),
        (("L = R θ", "L", "R=1 m|θ=30°"), "× 0,5236 rad"),
        (("P = C (ω2 − ω1)", "P", "C=1 N.m|ω1=60 tr/min|ω2=90 tr/min"), "ω_1,rad = 2 π ω_1/60"),
        (("J = M R²/2", "J", "M=40 kg|R=25 cm"), "= 1,25 kg·m²"),
        (("I = π d⁴/32", "d", "I=8 cm4"), "d = ∜(32 I/π)"),
        (("P sin α = f P cos α", "α", "f=0,35"), "α = arctan(f)"),
        (("m ≥ 2 √(F/R)|F = C/m", "m", "C=1 N.m|R=4 MPa"), "m ≥ ∛(4 C/R)"),
        (("S = x (L - x)", "x", "S=21 mm²|L=10 mm"), "x = (L − √(L² − 4 S))/2"),
        (("M = T sin α × L", "M", "T=1 N|α=30°|L=1 m"), "T × sin α × L"),
        (("d ≥ e|M = G θ d⁴|θ ≤ θl", "d", "e=5 mm|M=1 N.m|θl=1 °/m"), "(ligne 3) n’a pas pu être vérifiée"),
    ],
)
def test_ce_que_disent_les_etapes(probleme, attendu):
    assert attendu in lisible(repr(resoudre(*probleme)))


def test_un_resultat_repris_avec_plus_de_chiffres_le_dit():
    tau = resoudre("τ = F/S", "τ", "F=3 kN|S=167,55 mm²")  # 17,9051 : 335/(2 × 17,91) ne redonne pas 9,355
    suite = cs.resoudre("s = Re/(2 τ)", "s", {"Re": "335 MPa", "τ": tau.valeur}).appliquer().markdown()
    assert "17{,}91" in tau.markdown() and re.search(r"plus de chiffres, .*17\{,\}905", suite)
    exacte = resoudre("γ = τ/G", "γ", "τ=1100 kgf/cm²|G=80 GPa")  # arrondie seulement une fois en MPa
    assert "plus de chiffres" not in tau.markdown() + exacte.markdown()


def test_le_nom_d_une_condition_reste_du_texte():
    piege = "<img src=x onerror=a> $x$ | [a](b)"
    page = cs.resoudre({piege: "x ≥ a", "b": "x ≥ b"}, "x", {"a": 2, "b": 1})._repr_markdown_()
    assert "<img" not in page and "[a]" not in page and "$x$" not in page


@pytest.mark.parametrize("graine", range(10))
def test_un_systeme_lineaire_quelconque_redonne_sa_solution(graine):
    hasard = random.Random(graine)
    noms = hasard.sample(["R_A", "E", "I", "N", "lambda", "S", "β2", "Rpg"], 2 + graine % 3)
    solution = {nom: hasard.randint(-9, 9) or 1 for nom in noms}
    relations, donnees = [], {}
    for i in range(len(noms)):
        coefficients = [hasard.randint(1, 3) + 12 * (i == j) for j in range(len(noms))]
        relations.append(
            " + ".join(f"{k} {nom}" for k, nom in zip(coefficients, noms, strict=True)) + f" = F{i}"
        )
        donnees[f"F{i}"] = f"{sum(k * solution[nom] for k, nom in zip(coefficients, noms, strict=True))} kN"
    assert cs.resoudre(relations, noms[0], donnees).valeur.m_as("kN") == pytest.approx(solution[noms[0]])


FORMES = ["{} + {}", "{} - {}", "({})*({})", "({})/({})", "√({})", "({})²", "cos({})", "max({} ; {})", "⌈{}⌉"]
TERMES = st.recursive(
    st.sampled_from(["x", "x", "y", "a", "b", "2", "0", "1,5", "π", "20°", "3 mm"]),
    lambda t: st.builds(
        str.format,
        st.sampled_from(
            [
                "{} + {}",
                "{} - {}",
                "({})*({})",
                "({})/({})",
                "√({})",
                "({})²",
                "cos({})",
                "max({} ; {})",
                "⌈{}⌉",
            ]
        ),
        t,
        t,
    ),
    max_leaves=4,
)
LIGNES = st.builds("{} {} {}".format, TERMES, st.sampled_from("==≤≥"), TERMES)
BRUIT = st.lists(
    st.sampled_from([*"xab=≤()+-*/^²√°,;|_' 019", "min", "\\frac{", "}", "kN"]), max_size=12
).map("".join)


@settings(derandomize=True, deadline=None, max_examples=200)
@given(st.lists(LIGNES | BRUIT, min_size=1, max_size=2))
def test_tout_texte_donne_une_solution_ou_un_message(relations):
    with contextlib.suppress(cs.ErreurSaisie):
        r = cs.resoudre(relations, "x", {"a": 3, "b": "-0,5"})
        assert abs(r.valeur.magnitude) < 1e16 and r._repr_markdown_() and repr(r)


def test_un_exercice_se_declare_en_texte():
    ex = cs.declarer(
        id="tube",
        titre="Un tube",
        enonce="{P} à {N}, avec {alpha_v}.",
        donnees={
            "P": cs.Donnee("10 kW", tirage=[5, 20]),
            "N": "25 Hz",
            "D": "30 mm",
            "Rpg": "8 MPa",
            "alpha_v": "0,6",
        },
        lois=["C = P/N", "F = C/(100 mm)", "S = π (D² − (D − 2 e)²)/4", "F/S ≤ alpha_v Rpg"],
        questions=[cs.Calcul("C", "Couple ?"), cs.Borne("e_min", "Épaisseur ?", inconnue="e")],
    )
    resultats = ex.resoudre()
    assert resultats["C"].m_as("N*m") == pytest.approx(COUPLE)
    assert resultats["e_min"].m_as("mm") == pytest.approx(15 - sqrt(225 - 10 * COUPLE / 4.8 / pi))
    assert ex.verifier("C", "63,7 N.m").juste and not ex.verifier("C", "400 N.m").juste
    assert ex.variante(1).resoudre()["C"].m_as("N*m") / COUPLE in (pytest.approx(0.5), pytest.approx(2))
    assert ex.demontrer("e_min").lignes and ex.explorer() and ex.repondre() and ex.projeter()


@pytest.mark.parametrize(
    ("probleme", "nom", "x", "valeur"),
    [
        (("C = 30 P/(π N)", "C", "P=4 kW|N=25 tr/s"), "N", 10, 200 / pi),
        (("P = C N", "P", "C=40 N.m|N=1500 tr/min"), "N", 600, 0.8 * pi),
        (("F/(a L) ≤ R|F/(h L) ≤ p", "L", "F=2 t|a=10 mm|h=4 mm|R=40 MPa|p=120 MPa"), "p", 60, 25 * G / 3),
        (("Fr = Ft sin α", "Fr", "Ft=200 kg|α=20°"), "α", 30, 100 * G),
        (("P = 2 π N C η", "N", "P=3 kW|C=20 N.m|η=90 %"), "η", 50, 150 / pi),
    ],
)
def test_une_donnee_change_dans_son_unite(probleme, nom, x, valeur):
    assert resoudre(*probleme).fonction(nom)(x) == pytest.approx(valeur)


def test_un_exercice_declare_refuse_aussi_une_conversion():
    donnees, questions = {"C": "120 N.m", "d": "60 mm"}, [cs.Calcul("F", "Quel est l’effort ?")]
    with pytest.raises(cs.ErreurSaisie, match="a un facteur"):
        cs.declarer(
            id="a", titre="a", enonce="a", donnees=donnees, lois=["F = 2000 C/d"], questions=questions
        )


def test_l_exemple_du_guide():
    guide, variables = (Path(__file__).parents[2] / "docs" / "solveur.md").read_text(encoding="utf-8"), {}
    exec(re.search(r"(?s)```python\n(.*?)```", guide)[1], variables)
    assert variables["clavette"].valeur.magnitude == pytest.approx(2 * 65_000 / (32 * 4 * 30) / 10)


def test_deux_projections_donnent_une_tangente():
    r = cs.resoudre(["X = F cos(a)", "Y = F sin(a)"], "Y", {"X": "3 kN", "a": "60°"})
    assert str(r.expression) == "X*tan(a)" and "tangente" in r.demontrer().lignes[-1].raison
    assert r.valeur.m_as("kN") == pytest.approx(3 * sqrt(3))
