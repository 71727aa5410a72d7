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
]
REFUSES = [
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
        (("C = P/N", "C", "P=10 kW|N=1500 tr/min"), "N est converti en rad/s"),
        (("τ = F/S", "τ", "F=500 kg|S=100 mm²"), "F est lu comme une force"),
        (("τ = F/S ≤ R", "τ", "F=5 kN|S=10 mm²|R=90 MPa"), "n’est pas remplie"),
        (("τ = 1000 F/S", "τ", "F=5 kN|S=10 mm²"), "facteur 1 000"),
    ],
)
def test_ce_que_disent_les_etapes(probleme, attendu):
    assert attendu in lisible(repr(resoudre(*probleme)))


def test_un_resultat_repris_avec_plus_de_chiffres_le_dit():
    tau = resoudre("τ = F/S", "τ", "F=3 kN|S=167,55 mm²")  # 17,9051 : 335/(2 × 17,91) ne redonne pas 9,355
    suite = cs.resoudre("s = Re/(2 τ)", "s", {"Re": "335 MPa", "τ": tau.valeur}).appliquer().markdown()
    assert "17{,}91" in tau.markdown() and re.search(r"plus de chiffres .*17\{,\}905", suite)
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


def test_l_exemple_du_guide():
    guide, variables = (Path(__file__).parents[2] / "docs" / "solveur.md").read_text(encoding="utf-8"), {}
    exec(re.search(r"(?s)```python\n(.*?)```", guide)[1], variables)
    assert variables["clavette"].valeur.magnitude == pytest.approx(2 * 65_000 / (32 * 4 * 30) / 10)


def test_deux_projections_donnent_une_tangente():
    r = cs.resoudre(["X = F cos(a)", "Y = F sin(a)"], "Y", {"X": "3 kN", "a": "60°"})
    assert str(r.expression) == "X*tan(a)" and "tangente" in r.demontrer().lignes[-1].raison
    assert r.valeur.m_as("kN") == pytest.approx(3 * sqrt(3))
