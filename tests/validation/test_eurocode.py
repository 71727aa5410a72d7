"""La leçon sur l’Eurocode 3 n’existe que dans son notebook. Valeurs : feuilles de cours sur l’EN 1993-1-8."""

import pytest

import cisaille as cs
from cisaille.fichiers import ORIGINAUX
from cisaille.interface import lecons


@pytest.fixture(scope="module")
def section():
    return next(s for s in lecons.sections(ORIGINAUX / "09_atelier.ipynb") if s.ex.id == "eurocode")


def resultats(section, monkeypatch, **donnees):
    resolutions, resoudre = [], cs.resoudre
    monkeypatch.setattr(cs, "resoudre", lambda *a, **k: resolutions.append(r := resoudre(*a, **k)) or r)
    list(section.rejouer(section.ex.avec(**donnees)))
    return {r.inconnue: r.valeur for r in resolutions}


def test_300_kn_demandent_six_m20_de_classe_5_6(section, monkeypatch):
    trouves = resultats(section, monkeypatch)
    assert (trouves["F_Ed"].m_as("kN"), trouves["n"]) == (300, 6)
    assert trouves["F_b"].m_as("kN") == pytest.approx(172.8)  # 2,5 × 360 × 20 × 12/1,25
    assert trouves["n_TD"] == 11  # 200 000/(75 × 245) = 10,9


def test_un_m20_de_classe_8_8_porte_94_1_kn_par_plan(section, monkeypatch):
    assert resultats(section, monkeypatch, f_ub="800 MPa")["F_v"].m_as("kN") == pytest.approx(94.1, abs=0.05)
