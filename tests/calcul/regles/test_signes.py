"""Règle « signes »."""

import pytest

import cisaille as cs
from tests.calcul.enonces import donne, lisible, resoudre

COMPRESSION = {"N": "-500 kN", "S": "2000 mm²", "Rpc": "100 MPa"}


def test_une_compression_comparee_avec_son_signe_n_est_pas_dite_tenir():
    r = cs.resoudre(["σ = N/S", "σ ≤ Rpc"], None, COMPRESSION)
    assert r.tient is None and "« |σ| ≤ Rpc »" in lisible(r.doutes[0])
    r = cs.resoudre(["σ = N/S", "|σ| ≤ Rpc"], None, COMPRESSION)
    assert (r.tient, r.doutes) == (False, [])


@pytest.mark.parametrize("inconnue", ["σ", None])
def test_des_trous_plus_larges_que_la_tole_ne_tiennent_pas(inconnue):
    r = resoudre("σ = F/(e (b - 2 d)) ≤ Rpe", inconnue, "F=10 kN|d=40 mm|e=5 mm|b=60 mm|Rpe=100 MPa")
    assert r.tient is None and "section négative" in r.doutes[0]


def test_un_effort_negatif_ne_fait_pas_douter():
    donne("N = E S (L − L0)/L0", "N", "E=200 GPa|S=10 mm²|L=99 mm|L0=100 mm", -20, "kN")
