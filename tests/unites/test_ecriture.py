"""Écriture des nombres et des grandeurs."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from cisaille.unites import avec_unite, entier_sur, formater, nom_unite, nombre, quantite, ureg
from cisaille.unites.registre import UNITES


def fines(texte):
    return texte.replace(" ", "\u202f")


@pytest.mark.parametrize(
    ("arguments", "attendu"),
    [
        ((12.5,), "12,50"),
        ((12.5, 4, False), "12,5"),
        ((100, 4, False), "100"),
        ((-0.0,), "0"),
        ((-3.5,), "−3,500"),
        ((20734.5,), "20 730"),
        ((999.96,), "1 000"),
        ((2.675, 3), "2,68"),
        ((2.5, 1), "3"),
        ((0.35 * 3, 2), "1,1"),  # 1,0499999999999998 en flottant
        ((0.0001,), "0,0001000"),
        ((1.234e-5,), "1,234 × 10⁻⁵"),
        ((1e-5, 4, False), "1 × 10⁻⁵"),
        ((9.999e9,), "9 999 000 000"),
        ((9.9996e9,), "1,000 × 10¹⁰"),
    ],
)
def test_nombre(arguments, attendu):
    assert nombre(*arguments) == fines(attendu)


@pytest.mark.parametrize(
    ("texte", "attendu"),
    [
        ("m*N", "N·m"),
        ("mm*N", "N·mm"),
        ("mm^3", "mm³"),
        ("rpm", "tr/min"),
        ("deg", "°"),
        ("kgf/cm**2", "kgf/cm²"),
        ("cv", "ch"),
        ("1/min", "min⁻¹"),
        ("kg/m/s", "kg/(m·s)"),
        ("", ""),
    ],
)
def test_nom_unite(texte, attendu):
    assert nom_unite(texte) == attendu


@pytest.mark.parametrize(
    ("grandeur", "voulue", "attendu"),
    [
        ("12.5 kN", None, "12,50 kN"),
        ("12.5 kN", "daN", "1 250 daN"),
        ("20 deg", None, "20,00°"),
        ("2 kN * 30 mm", None, "60,00 N·m"),
        ("60 J", None, "60,00 N·m"),
        ("1 kW / (1000 rpm)", None, "9,549 N·m"),
        ("0.07 kN/mm/mm", None, "70,00 MPa"),
        ("900 kgf/cm**2", None, "900,0 kgf/cm²"),
        ("(4 N/MPa)**0.5", None, "2,000 mm"),
        ("1 N/mm**2/GPa", None, "0,001000"),
        ("1 yard", None, "914,4 mm"),
        ("25 Hz", "tr/min", "1 500 tr/min"),
        ("1 mm/mm", "°", "57,30°"),
    ],
)
def test_formater(grandeur, voulue, attendu):
    assert formater(ureg(grandeur), voulue) == fines(attendu)


def test_avec_unite():
    assert [avec_unite("2", u) for u in ("mm^2", "deg", "")] == [fines("2 mm²"), "2°", "2"]


@pytest.mark.parametrize(
    ("x", "haut", "bas"),
    [(4.000000000000001, 4, 4), (3.9999999999999996, 4, 4), (4.000001, 5, 4), (3.55, 4, 3), (-0.5, 0, -1)],
)
def test_entier_sur(x, haut, bas):
    assert (entier_sur(x, +1), entier_sur(x, -1)) == (haut, bas)


@pytest.mark.parametrize("nom", UNITES)
def test_chaque_unite_se_relit(nom):
    assert quantite(formater(ureg.Quantity(1234, nom), ureg.Unit(nom))) == ureg.Quantity(1234, nom)


@settings(derandomize=True, deadline=None, max_examples=400)
@given(
    st.floats(1e-8, 1e11),
    st.sampled_from([1, -1]),
    st.lists(st.sampled_from(["N", "kN", "mm", "m", "MPa", "kW", "inch", "kgf", "s"]), max_size=2),
    st.sampled_from(["", "mm", "mm**2", "min", "N"]),
    st.integers(1, 8),
)
def test_ce_qui_est_ecrit_se_relit(x, signe, haut, bas, chiffres):
    q = ureg.Quantity(signe * x, "*".join(haut)) / ureg.Unit(bas)
    relue = quantite(formater(q, chiffres=chiffres))
    assert relue.m_as(q.units) == pytest.approx(q.magnitude, rel=0.501 * 10 ** (1 - chiffres), abs=0)
