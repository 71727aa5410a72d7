"""Le solveur ouvert. Les valeurs attendues sont recalculées ici, à part, en N, mm et MPa."""

import json
import random
import re
from math import pi, sqrt
from pathlib import Path

import pytest
import sympy as sp

import cisaille as cs
from cisaille.mecanique import assemblages, resistance
from tests.calcul.enonces import G, lisible, resoudre

CAS = [
    cas
    for nom in ("problemes_d_ailleurs", "problemes")
    for cas in json.loads((Path(__file__).parents[1] / "donnees" / f"{nom}.json").read_text(encoding="utf-8"))
]
COUPLE = 10_000 / (50 * pi)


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
        (("θ = Mt.L/GIo", "θ", "Mt=1 N.m|L=1 m|G=80 GPa|Io=1 cm4"), "θ = M_t L/(G I_o)"),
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
    assert variables["clavette"].retenue.magnitude == pytest.approx(3.6)
    assert variables["verification"].tient is False


def test_deux_projections_donnent_une_tangente():
    r = cs.resoudre(["X = F cos(a)", "Y = F sin(a)"], "Y", {"X": "3 kN", "a": "60°"})
    assert str(r.expression) == "X*tan(a)" and "tangente" in r.demontrer().lignes[-1].raison
    assert r.valeur.m_as("kN") == pytest.approx(3 * sqrt(3))
