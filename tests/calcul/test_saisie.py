"""Lecture des formules tapées."""

import pytest
import sympy
from hypothesis import given, settings
from hypothesis import strategies as st
from sympy import Rational, acos, atan, cos, pi, sin, sqrt, tan

from cisaille.calcul.lecture.syntaxe import PROFONDEUR_MAX, en_formule, noms_permis
from cisaille.unites import ErreurSaisie
from cisaille.unites.lecteur import lire
from cisaille.unites.texte import LONGUEUR_MAX
from tests.hasard import abimer, eprouver

NOMS = "F s e d D tau tau_e tau_r sigma_adm F_T Z1 Z2 alpha beta pression_adm Re"
SYMBOLES = {nom: sympy.Symbol(nom, positive=True) for nom in NOMS.split()}
F, s, e, d, D, tau, tau_e, tau_r, sigma_adm, F_T, Z1, Z2, alpha, beta, p_adm, Re = SYMBOLES.values()
SYMBOLES["p_adm"] = p_adm


def lire_formule(texte, symboles):
    return en_formule(texte, lire(texte, noms_permis(symboles)), symboles)


LUES = {
    4 * e * tau_r / sigma_adm: [
        "4 e tau_r / sigma_adm",
        "4eτr/σadm",
        "4.e.τ_r÷σ_adm",
        "4 x e x tau_{r} : sigma_{adm}",
        "4×E×TAU_R/Sigma_Adm",
        "4etaur/sigmaadm",
        r"4 e \tau_r / \sigma_{adm}",
        "4\u00a0e\u202fτᵣ/σadm",
    ],
    sqrt(F * s / (pi * tau_e)): [
        "sqrt(F*s/(pi*tau_e))",
        "√(F·s/(π τ_e))",
        "racine(Fs/[πτe])",
        "SQRT(fs/PI/taue)",
        "(Fs/(pi tau_e))^0,5",
        "(Fs/(pi tau_e))**(1/2)",
    ],
    pi * d**2 / 4: ["πd²/4", "pid^2/4", "0,25 pi d**2", "0.25*pi*d^{2}", "pi (d/2)²"],
    4 * d**2: ["d².4", "d^2*4", "(2d)²"],
    D**3 - d**3: ["D³−d³", "-d^3+D^3"],
    F / d**2: ["F d⁻²", "F*d^-2", "F/d²"],
    F / (2 * d): ["F/2d"],
    F / (d * e): ["F/de"],
    F / (d * (s + 1)): ["F/d(s+1)"],
    F * s / d: ["F/d*s", "F/d·s", "(F/d) s"],
    F_T * tan(alpha) / cos(beta): ["F_T tan alpha / cos beta", "FT tgα/cosβ", "Ft·tan(α)/cos(β)"],
    sin(alpha) * cos(beta): ["sin α cos β", "sinαcosβ"],
    sin(2 * alpha): ["sin 2α"],
    cos(alpha) ** 2: ["cos²α", "cos(alpha)^2", "cos^2(alpha)"],
    atan(Z1 / Z2): ["arctan(Z1/Z2)", "tan⁻¹(z_1/Z₂)"],
    acos(d / D): ["arccos[d/D]"],
    F / 2: ["F cos 60°", "F sin(30°)"],
    sqrt(2) * F: ["√2 F", "F√2"],
    20000 * F: ["2.10^4 F", "20 000 F", "2×10⁴F"],
    p_adm * Re: ["p_adm R_e", "pression_adm Re", "padmre"],
    tau * e: ["tau e", "τ·e"],
    Rational(314, 100): ["3,14"],
}


@pytest.mark.parametrize(("texte", "attendue"), [(t, x) for x, textes in LUES.items() for t in textes])
def test_formule_lue(texte, attendue):
    assert lire_formule(texte, SYMBOLES) == attendue


REFUSEES = {
    "Rien": ["", "  "],
    "parenthèses": [
        "F/pi d",
        "F/2 d",
        "F/πd²/4",
        "√F s",
        "√F/s",
        "sin α/2",
        "d^1/2",
        "d^½",
        "cos α²",
    ],
    "Symboles permis.*sigma_adm": ["4 q", "d2", "tau_x", "__import__('os')", "F.real"],
    "division par zéro": ["F/0", "F/(d-d)", "1/(1/0)", "0^-1", "1/(sin(1)^2+cos(1)^2-1)"],
    "réel": ["sqrt(-1)", "√(-F)", "(-8)^(1/3)", "arccos(2)", "tan(pi/2)", "sqrt(1-pi)^2", "√(tan(tan 9))"],
    "trop grand": ["9^9^9", "((9^9)^9)^9", "9" * 50, "((F+1)^9+1)^9", "(F^9)^9", "2^0,123456"],
    "exposant doit": ["2^F", "2^pi"],
    "trop long": ["F+" * LONGUEUR_MAX + "F"],
    "imbriquée": ["(" * 90 + "F" + ")" * 90, "1^" * 90 + "1"],
    "manque": ["(F+s", "[F+s)", "F+", "2 3", "sin"],
    "de trop": ["F+s)"],
    "pas à sa place": ["F;s", "F//s", "*F", "F=s", "()", "F,s"],
}


@pytest.mark.parametrize(("texte", "cause"), [(t, c) for c, textes in REFUSEES.items() for t in textes])
def test_formule_refusee(texte, cause):
    with pytest.raises(ErreurSaisie, match=cause):
        lire_formule(texte, SYMBOLES)


def test_la_profondeur_annoncee_est_exacte():
    assert lire_formule("(" * PROFONDEUR_MAX + "F" + ")" * PROFONDEUR_MAX, SYMBOLES) == F
    with pytest.raises(ErreurSaisie, match="imbriquée"):
        lire_formule("(" * (PROFONDEUR_MAX + 1) + "F" + ")" * (PROFONDEUR_MAX + 1), SYMBOLES)


def test_une_casse_douteuse_est_refusee():
    with pytest.raises(ErreurSaisie, match="ambigu"):
        lire_formule("f_t", {"F_t": F, "f_T": s})


FEUILLES = st.sampled_from([F, s, d, D, tau_e, Z1, pi, Rational(2), Rational(3, 4)])
EXPRESSIONS = st.recursive(
    FEUILLES,
    lambda x: st.one_of(
        st.builds(sympy.Add, x, x),
        st.builds(sympy.Mul, x, x),
        st.builds(lambda a, b: a / b, x, x),
        st.builds(lambda a, b: sqrt(a) * b**2, FEUILLES, FEUILLES),
    ),
    max_leaves=5,
)


@settings(derandomize=True, deadline=None)
@given(EXPRESSIONS)
def test_ce_que_sympy_ecrit_se_relit(expression):
    point = {symbole: 1.1 + rang / 7 for rang, symbole in enumerate(SYMBOLES.values())}
    relue = lire_formule(str(expression), SYMBOLES)
    assert float(relue.subs(point)) == pytest.approx(float(expression.subs(point)))


MORCEAUX = [*"Fsdeπτ_()[]+-*/^²√°., 0129", "sin", "tan", "arccos", "_e", "^-1", "(1/2)"]


FORMULES = [
    "F/(s d)",
    "2 F s/(π d²)",
    "√(4 F/(π d e))",
    "F e + s d^2",
    "12,5 F/d",
    "F s e/2",
    "(F + s)(d - e)",
]


def test_une_faute_de_frappe_donne_une_expression_reelle_ou_un_message():
    def propriete(hasard):
        expression = lire_formule(abimer(hasard, hasard.choice(FORMULES), MORCEAUX), SYMBOLES)
        assert expression.free_symbols <= set(SYMBOLES.values())
        assert not expression.has(sympy.zoo, sympy.nan, sympy.I)

    eprouver(propriete, 500)
