"""Finir l’exercice : dire si cela tient, choisir une taille."""

import math

import pytest

import cisaille as cs
from cisaille.mecanique import tables
from tests.calcul.enonces import lisible, resoudre

AXE = "S = 2 π d²/4|cisaillement : F/S ≤ Rpg|matage : F/(d e) ≤ p"
DONNEES = "F=24 kN|e=20 mm|Rpg=60 MPa|p=100 MPa"  # d ≥ 15,96 mm au cisaillement, 12 mm au matage
GOUPILLE = "F ≥ Rg π d²/4", "d", "F=6,7 kN|Rg=300 MPa"  # elle doit rompre : d ≤ 5,33 mm


@pytest.mark.parametrize(("d", "tient"), [(16, True), (15, False), (10, False)])
@pytest.mark.parametrize("inconnue", [None, "S"])
def test_cela_tient_quand_toutes_les_conditions_tiennent(d, tient, inconnue):
    r = resoudre(AXE, inconnue, f"{DONNEES}|d={d} mm")
    assert r.tient is tient and not r.doutes


def test_chaque_condition_est_montree_avec_son_taux():
    r = resoudre(AXE, None, f"{DONNEES}|d=15 mm")
    taux = 24_000 / (2 * math.pi * 7.5**2) / 60, 24_000 / (15 * 20) / 100
    assert [round(100 * t) for t in taux] == [113, 80]
    assert "113 %" in lisible(repr(r)) and "80 %" in lisible(repr(r))
    assert (r.valeur, r.retenue, r.determinante) == (None, None, "cisaillement")


def test_une_condition_atteinte_tout_juste_tient():
    assert resoudre("F/S ≤ R", None, "F=0,3 kN|S=0,1 cm²|R=30 MPa").tient is True


def test_sans_toutes_les_donnees_on_ne_dit_pas_que_cela_tient():
    r = resoudre(AXE, None, "F=24 kN|Rpg=60 MPa|p=100 MPa|d=16 mm")
    assert r.tient is None and "Il manque « e »" in lisible(repr(r))
    assert resoudre(AXE, "d", DONNEES).tient is None
    assert resoudre("τ = F/S", "τ", "F=1 kN|S=10 mm²").tient is None


@pytest.mark.parametrize(
    ("taille", "retenue"),
    [
        (["12 mm", "16 mm", "20 mm"], 16),
        (["2 cm", "1,5 cm", "1,8 cm"], 18),
        ("12 ; 14 ; 17 mm", 17),
        (tables.filetage, 16),
        ("entier", 16),
        (["10 mm", "12 mm"], None),
    ],
)
def test_au_dessus_d_un_minimum(taille, retenue):
    r = resoudre(AXE, "d", DONNEES, taille=taille)
    assert r.valeur.m_as("mm") == pytest.approx(math.sqrt(800 / math.pi))
    assert (r.retenue and r.retenue.m_as("mm"), r.doutes) == (retenue and pytest.approx(retenue), [])
    assert ("Aucune taille" if retenue is None else "On retient") in r.markdown()


@pytest.mark.parametrize(
    ("taille", "retenue"),
    [(tables.millimetre, 5), ("entier", 5), (["4 mm", "6 mm"], 4), (["6 mm", "8 mm"], None)],
)
def test_au_dessous_d_un_maximum(taille, retenue):
    r = resoudre(*GOUPILLE, taille=taille)
    assert (r.retenue and r.retenue.m_as("mm")) == retenue


def test_entre_un_minimum_et_un_maximum():
    probleme = f"{AXE}|d ≤ 17 mm", "d", DONNEES
    assert resoudre(*probleme, taille=["14 mm", "17 mm"]).retenue.m_as("mm") == 17
    assert resoudre(*probleme, taille=["14 mm", "18 mm"]).retenue is None


def test_une_borne_qui_tombe_juste_est_sa_propre_taille():
    assert resoudre("n T ≥ F", "n", "F=0,3 kN|T=0,1 kN", taille="entier").retenue.magnitude == 3
    assert resoudre("n T ≤ F", "n", "F=0,3 kN|T=0,1 kN", taille="entier").retenue.magnitude == 3


def test_une_egalite_ne_dit_pas_de_quel_cote_choisir():
    r = resoudre("F = Rg π d²/4", *GOUPILLE[1:], taille="entier")
    assert r.retenue.m_as("mm") == 6 and "minimum" in r.doutes[0]


@pytest.mark.parametrize(
    ("inconnue", "taille", "cause"),
    [
        ("d", ["12 kN"], "Taille « 12 kN »"),
        ("d", ["12", "16"], "unité"),
        ("d", ["-1 mm"], "positive"),
        ("d", [], "liste"),
        ("d", 12, "liste"),
        ("d", ["1 mm"] * 201, "200 au plus"),
        ("S", tables.filetage, "longueurs"),
        (None, "entier", "pour une inconnue"),
    ],
)
def test_une_serie_illisible_est_refusee(inconnue, taille, cause):
    with pytest.raises(cs.ErreurSaisie) as refus:
        resoudre(AXE, inconnue, DONNEES, taille=taille)
    assert cause in lisible(str(refus.value))


@pytest.mark.parametrize(
    "probleme",
    [
        ("F = m g", "m", "F=2158,2 N|g=9,81 m/s²"),
        ("m g/(2 S) ≤ Rpg", "m", "g=9,81 m/s²|S=78,5 mm²|Rpg=50 MPa"),
        ("J = M R²/2", "J", "M=40 kg|R=25 cm"),
        ("P = C π N/30", "N", "C=40 N.m|P=6 kW"),
        ("V = p N", "V", "p=5 mm/tr|N=600 tr/min"),
        ("tan α = a/b", "α", "a=1 m|b=2 m"),
        (AXE, "d", DONNEES),
        GOUPILLE,
    ],
)
def test_la_derniere_ligne_du_solveur_n_est_pas_une_faute(probleme):
    r = resoudre(*probleme)
    assert r.corriger(repr(r).splitlines()[-1]).juste
