"""Des lignes telles qu’une feuille les imprime : leurs nombres, leurs noms, et la prose qui les entoure."""

import json
from math import pi, sqrt
from pathlib import Path

import pytest

import cisaille as cs
from tests.calcul.enonces import demande, donne, pour_chaque, refuse

LECTURES = json.loads((Path(__file__).parents[1] / "donnees" / "lectures.json").read_text(encoding="utf-8"))


@pytest.mark.parametrize("cas", LECTURES, ids=lambda cas: cas["kind"])
def test_les_lignes_d_autres_feuilles(cas):
    try:
        r = cs.resoudre(cas["relations"], cas["unknown"], cas["data"])
    except cs.ErreurSaisie:
        assert cas.get("or_doubt")
        return
    if r.doutes:
        assert cas.get("or_doubt")
        return
    valeur, unite = cas["expected"]
    assert r.valeur.m_as(unite) == pytest.approx(valeur, rel=1e-5)


@pour_chaque(
    ("M = max(A ; 0 kN)", "M", "A=-4 kN", 0, "kN"),
    ("F ≥ π d e τ_r|F/(π d²/4) ≤ σ", "d", "e=5 mm|tau_r=200 MPa|σ=400 MPa", 10, "mm"),
    ("τ = F/S ≤ Rpg|S = b e", "b", "F=12 kN|e=5 mm|R_pg=120 MPa", 20, "mm"),
    ("F ≤ min(R π d²/4, p d e)", "d", "F=31 kN|R=180 MPa|p=100 MPa|e=15 mm", 31000 / 1500, "mm"),
    *((f"F/S ≤ R{liaison}S = max(b ; 2 mm) e", "e", "F=12 kN|b=5 mm|R=120 MPa", 20, "mm")
      for liaison in (" ; ", ";", ", ", " et ", " avec ", ", où ")),
    ("S = b et ≤ A", "b", "et=5 mm|A=100 mm²", 20, "mm"),
    ("L ≥ 1,5 d|L ≥ 20 mm|L <= 5 cm", "L", "d=10 mm", 20, "mm"),
    ("F = 31 kN|S = 2 x b x e|τ = F/S", "τ", "b=10 mm|e=5 mm", 310, "MPa"),
    (r"d \geq \sqrt{\frac{4F}{\pi\,\tau_{\text{adm}}}}", "d", "F=1 kN|tau_adm=50 MPa", sqrt(80 / pi), "mm"),
    ("E I = S N lambda²", "I", "E=2 MPa|S=3|N=4 N|lambda=5 mm", 150, "mm**4"),
    ("F' = F X/Y", "F'", "F=1 kN|X=30 mm|Y=1 cm", 3, "kN"),
    ("S = π/4 (D² − d²)|F/S ≤ [τ]", "F", "D=5 mm|d=3 mm|[τ]=10 MPa", 40 * pi, "N"),
    ("F_v,Rd = 0,6 f A", "F_v,Rd", "f=800 MPa|A=245 mm²", 117_600, "N"),
    ("F = 2 C/d", "F", "C=65 mN|d=32 mm", 4062.5, "N"),
    ("lambda = Lf/i|i = sqrt(I/S)|σc = pi^2*E/lambda^2", "σc", "Lf=2 m|I=30 cm4|S=12 cm2|E=200 GPa",
     123.3701, "MPa"),
    ("S = 3,14 x d²/4|τ = F/S", "τ", "F=10 kN|d=10 mm", 127.3885, "MPa"),
    ("S = e^n", "S", "e=2|n=3", 8, ""),
    ("Rpg = 80 % Re/s", "Rpg", "Re=300 MPa|s=2", 120, "MPa"),
    ("e = max(1,5 d, 12 mm)", "e", "d=10 mm", 15, "mm"),
    ("k = min(e1/(3 d0), fub/fu, 1,0)|Fb = 2,5 k fu d t/1,25", "Fb",
     "e1=30 mm|d0=18 mm|fub=800 MPa|fu=360 MPa|d=16 mm|t=8 mm", 51200, "N"),
    ("k = min(a/b,1,2)", "k", "a=30 mm|b=20 mm", 1.2, ""),
    ("n = max(2,F/T)", "n", "F=30 kN|T=8 kN", 3.75, ""),
    ("S = b e, τ = F/S, b = 2,5 e", "τ", "F=10 kN|e=4 mm", 250, "MPa"),
    ("F = 12 kN ; d = 10 mm ; τ = 4 F/(π d²)", "τ", "", 152.7887, "MPa"),
    ("h = 2,25 m|b = 10 m|S = b h", "S", "m=3 mm", 202.5, "mm**2"),
    ("F = 1 500 N|τ = F/(N S)", "τ", "N=4|S=25 mm²", 15, "MPa"),
    ("T = 0,3 N|N = 2 t e p", "T", "t=10 mm|e=5 mm|p=20 MPa", 600, "N"),
    ("F = 500 N|C = F R|P = C π N/30", "P", "R=0,2 m|N=100 tr/min", 1047.198, "W"),
    (r"\Delta L = \frac{F L}{E S}", "ΔL", "F=1 kN|L=1 m|E=200 GPa|S=10 mm²", 0.5, "mm"),
    (r"\[ S = \frac{\pi D^{2}}{4} \tag{4} \]", "S", "D=10 mm", 25 * pi, "mm**2"),
    ("S = pid^2/4", "S", "d=10 mm", 25 * pi, "mm**2"),
    ("y = a 1,05^x|x = 30", "y", "a=2", 2 * 1.05**30, ""),
)  # fmt: skip
def test_toute_graphie_d_une_formule_se_lit(cas):
    donne(*cas)


@pour_chaque(
    *((f"ε = {nombre}|σ = E ε", "σ", "E=200 GPa", 250, "MPa")
      for nombre in ("1,25.10-3", "1,25×10⁻³", "1.25e-3", ".00125", "0,001 25", "0,125 %")),
    ("F = 2e4 N|τ = F/S", "τ", "S=100 mm²", 200, "MPa"),
    ("τ = 400/3 MPa|F = τ S", "F", "S=3 mm²", 400, "N"),
    ("n = 4 rivets|τ = F/(n S)", "τ", "F=1 kN|S=10 mm²", 25, "MPa"),
    ("d = Ø12|S = πd²/4", "S", "", 36 * pi, "mm**2"),
)  # fmt: skip
def test_un_nombre_se_lit_comme_dans_une_donnee(cas):
    donne(*cas)


@pour_chaque(
    ("σ = Mf/(I/v)", "σ", "Mf=100 N.m|I/v=2 cm³", 50, "MPa"),
    ("F1/2 = C/r|τ = F1/2/S", "τ", "C=10 N.m|r=20 mm|S=10 mm²", 50, "MPa"),
    ("τ max = F/S|τ max ≤ τ adm", "S", "F=1 kN|τ adm=100 MPa", 10, "mm**2"),
    ("N moteur = 3 N sortie", "N sortie", "N moteur=1500 tr/min", 500, "rpm"),
    ("Mf(x) = F (L − x)", "Mf(x)", "F=1 kN|L=1 m|x=0,4 m", 600, "N*m"),
    ("F'' = 2 F'", "F''", "F'=1 kN", 2, "kN"),
    ("σ = √(σ⊥² + 3 (τ⊥² + τ//²))", "σ", "σ⊥=10 MPa|τ⊥=20 MPa|τ∥=30 MPa", sqrt(4000), "MPa"),
)  # fmt: skip
def test_un_nom_s_ecrit_comme_sur_la_feuille(cas):
    donne(*cas)


@pour_chaque(
    *((relations, "τ", "F=1 kN|b=5 mm|e=2 mm", 100, "MPa") for relations in (
        "τ = F/S (en MPa)|S = b e [mm²]",
        "- S = b e|- τ = F/S",
        "➢ S = b e|• τ = F/S ⇒ F = τ S",
        "On a τ = F/S, où S est la section|1) S = b e (un seul plan)",
        "τ = F/S (1) et S = b e (2)",
        "τ = F/S    (1.2)|S = b e (Eq. 3)",
        "Cisaillement : τ = F/S [1]|S = b e  # une seule section",
    )),
    ("ΣFy = 0 ⇒ YA + YB − F = 0|ΣM/A : YB L = F a", "YA", "F=1 kN|L=2 m|a=0,5 m", 750, "N"),
    ("F = p S (1,5)", "F", "p=2 MPa|S=10 mm²", 30, "N"),
)  # fmt: skip
def test_la_prose_les_puces_et_les_numeros_sont_mis_de_cote(cas):
    donne(*cas)


@pour_chaque(
    ("τ = F/2S", "τ", "F=1 kN|S=10 mm²", 50, "MPa"),
    ("G = E/2(1+ν)", "G", "E=260 GPa|ν=0,3", 100, "GPa"),
    ("S = π/4d²", "S", "d=10 mm", 25 * pi, "mm**2"),
    ("Ec = 1/2mv²", "Ec", "m=2 kg|v=3 m/s", 9, "J"),
)  # fmt: skip
def test_un_produit_colle_passe_avant_la_barre(cas):
    donne(*cas)


@pour_chaque(
    ("x = F/2 S", "x", "F=12|S=3", ("divise par 2 S", 2, ""), ("que par 2", 18, "")),
    ("τ = F/πd²/4", "τ", "F=1 kN|d=10 mm", ("divise par πd²/4", 40 / pi, "MPa"), ("que par", 2.5 / pi, "MPa")),
    ("M = (1 − 1/2λ) Mf", "M", "λ=2|Mf=8 N.m", ("divise par 2λ", 6, "N*m"), ("que par 2", 0, "N*m")),
    ("τ = F/2*S", "τ", "F=1 kN|S=10 mm²", ("divise par", 50, "MPa")),
    ("x = R/S × R", "x", "R=6 MPa|S=2 mm²", ("que par S", 18, "MPa**2/mm**2")),
    ("p = F/d.L", "p", "F=1 kN|d=10 mm|L=20 mm", ("divise par", 5, "MPa")),
    ("F = p S (1.2)", "F", "p=2 MPa|S=10 mm²", ("facteur", 24, "N"), ("numéro", 20, "N")),
    ("τ = F/S", "τ", "F=12.500 N|S=100 mm²", ("virgule", 0.125, "MPa"), ("mill", 125, "MPa")),
)  # fmt: skip
def test_une_ligne_a_deux_lectures_dit_quoi_taper_pour_chacune(cas):
    demande(*cas)


@pour_chaque(
    ("τ = F/S|S = b e)", "τ", "", "Ligne 2.*de trop"),
    ("F/S", "F", "", "deux membres"),
    ("τ = F/S", "τ", "F=1,2,3 kN", "Donnée F"),
    ("S = b et", "S", "b=2 mm", "Ligne 1.*« et » n’est pas à sa place"),
    ("F = p S (a)", "F", "p=2 MPa|S=10 mm²", "il manque « a »"),
    ("τ = F/S|_", "τ", "F=1 N|S=1 mm²", "Ligne 2"),
)  # fmt: skip
def test_une_ligne_illisible_est_refusee_avec_son_numero(cas):
    refuse(*cas)
