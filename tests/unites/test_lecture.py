"""Lecture des grandeurs. Les valeurs attendues viennent des définitions des unités."""

import json
import math
from decimal import Decimal
from fractions import Fraction
from pathlib import Path

import numpy as np
import pint
import pytest

from cisaille.unites import ErreurSaisie, quantite, unite, ureg
from tests.hasard import abimer, eprouver

SAISIES = json.loads((Path(__file__).parents[1] / "donnees" / "saisies.json").read_text(encoding="utf-8"))
G, POUCE = 9.80665, 25.4
LBF = 0.45359237 * G

LUES = {
    (12.5, "mm"): ["12,5 MM", "12,5 Mm", "Ø12,5 mm", "12,5 millimètres", "12,5 MILLIMETRES", "12,5 mm."],
    (12.5, "millimeter"): ["+12,5mm", "12\u2009500 µm", "0,012 5 m", ",0125 m", "\u200b12,5\tmm", "12½ mm"],
    (0.75 * POUCE, "mm"): ["3/4 in", '3/4"', "¾ po", "0,75″", "0.75 inches", "1/16 ft"],
    (1.5 * POUCE, "mm"): ["1 1/2 in", "1-1/2 in", "1½ in"],
    (20000, "N"): ["2000 DAN", "20 kilonewtons", "20 kilo-newtons", "2 x 10^4 N", "2*10**4 n", "2E+4N"],
    (2e4, "newton"): ["2·10⁴ N", "2 10^4 N", "2.10^(4) N", "20'000 N", "20.000,0 N", "20,000.0 N", "0,02 MN"],
    (1e6, "N"): ["10^6 N", "10⁶N", "1.000.000 N", "1,000,000 N", "1\u00a0000\u202f000 N"],
    (-3, "N"): ["– 3 N", "‑3 N", "-3000 mN"],
    (1000 * G, "N"): ["1 T", "1 tonne", "1000 KGF", "1000 kilogrammes-force", "1000 kilos"],
    (1000 * LBF, "N"): ["1000 lb", "1000 lbs", "1000 lbf", "1 kip", "1 KIPS"],
    (70, "MPa"): ["70 MPA", "70 mpa", "70 n/mm2", "70 N mm⁻²", "70 Nmm-2", "70 N / mm ^ 2", "70 N/(mm*mm)"],
    (70, "N/mm²"): ["700 bars", "7 hbar", "0,07 GPa", "70 mn/m2", "70 newtons par millimètre carré"],
    (LBF / POUCE**2, "MPa"): ["1 PSI", "1 lb/in²", "0,001 ksi"],
    (POUCE**2, "mm^2"): ["1 in²", "1 pouce carré", "6,4516 CM2"],
    (65, "N·m"): ["65 NM", "65 nm", "65 m.N", "65 N m", "65 N-m", "65 newtons-mètres", "6,5 mdaN", "65 mn"],
    (0.065, "N·m"): ["65 Nmm", "65 mN.m"],
    (G, "N*m"): ["1 kgm", "1 m.kg"],
    (LBF * POUCE, "N·mm"): ["1 lbf·in", "1 in-lb"],
    (1500, "tr/min"): ["1500 TR/MIN", "1500 tours/min", "1500 tours par minute", "1500 tr/mn", "1500 t/min"],
    (1500, "rpm"): ["1500 RPM", "25 Hz", "25 s⁻¹", "1500 1/min", "1 500/min", "1500 tr.min-1", "25 tr/s"],
    (50 * math.pi, "rad/s"): ["1500 tr/min", "1500 min⁻¹", "25 Hz"],
    (157, "rad/s"): ["157 s-1", "157 rd/s"],
    (25, "Hz"): ["1500 tr/min"],
    (75 * G, "W"): ["1 CV", "1 cheval-vapeur", "0,73549875 KW"],
    (550 * 0.3048 * LBF, "W"): ["1 hp"],
    (20.5, "°"): ["20,5 degrés", "20,5 DEG", "20,5º", "20°30'", "20° 30′ 00″"],
    (0.002, ""): ["0,2 %", "2‰", "0,002 rad", "2 mm/m", "2e-3", "2×10⁻³", "1/500"],
    (4, ""): ["4", "4 rivets", "4."],
}


@pytest.mark.parametrize(
    ("texte", "attendue", "valeur"),
    SAISIES["read"] + [(t, u, v) for (v, u), textes in LUES.items() for t in textes],
)
def test_saisie_lue(texte, attendue, valeur):
    assert quantite(texte, attendue).m_as(unite(attendue)) == pytest.approx(valeur, rel=1e-6)


# Ce que saisies.json demande au message → sa cause et ses mots.
MESSAGES = {
    "nothing was typed": ("illisible", "Rien"),
    "the unit is missing": ("unite_absente", "manque l’unité"),
    "a force, where a length is expected": ("dimension", "une force.*une longueur"),
    "the unknown unit, and the nearest known one": ("illisible", r"\smmm\s.*inconnue.*\smm\s"),
    "the number is malformed": ("illisible", "mal écrit"),
    "not a number": ("illisible", "pas un nombre"),
    "too large": ("illisible", "trop grand"),
    "not a number (at once)": ("illisible", "pas un nombre"),
}
REFUSEES = [
    *[(texte, attendue, *MESSAGES[motif]) for texte, attendue, motif in SAISIES["refuse"]],
    ("20", "deg", "unite_absente", "un angle"),
    (20, "°", "unite_absente", "un angle"),
    ("20°", "", "dimension", "un angle"),
    ("20 %", "deg", "dimension", "un angle"),
    ("3 mm", "", "dimension", "sans unité"),
    ("3 mm·°", "mm", "dimension", "une longueur"),
    ("3 mm", "mm²", "dimension", "une aire"),
    ("65 mn", "N", "illisible", "ambiguë"),
    ("3 mw", "W", "illisible", "ambiguë"),
    ("3 N/mm.m", "MPa", "illisible", "parenthèses"),
    ("3 dN", "N", "illisible", "daN"),
    ("3 kılo force", "N", "illisible", "inconnue"),
    ("1m50", "mm", "illisible", "mal écrite"),
    ("10-12 mm", "mm", "illisible", "calcul"),
    ("2*3 mm", "mm", "illisible", "calcul"),
    ("3 mm^½", "mm", "illisible", "calcul"),
    ("12 50 mm", "mm", "illisible", "mal écrit"),
    ("1.500.5 mm", "mm", "illisible", "mal écrit"),
    ("1/0 in", "mm", "illisible", "zéro"),
    ("1e-999 mm", "mm", "illisible", "trop petit"),
    ("1 mm^999999", None, "illisible", "exposant"),
    ("1" * 201, "", "illisible", "200 caractères"),
    (math.nan, "", "illisible", "pas un nombre"),
    (math.inf, "", "illisible", "trop grand"),
    (10**400, "", "illisible", "trop grand"),
    *[
        (x, None, "illisible", "un seul nombre")
        for x in (True, None, 1j, [1], np.ones(1), np.ones(2) * ureg.mm)
    ],
]


@pytest.mark.parametrize(("saisie", "attendue", "cause", "mots"), REFUSEES, ids=lambda x: str(x)[:20])
def test_saisie_refusee(saisie, attendue, cause, mots):
    with pytest.raises(ErreurSaisie, match=mots) as refus:
        quantite(saisie, attendue)
    assert refus.value.cause == cause
    assert refus.value._render_traceback_() == [str(refus.value)]


def test_l_unite_tapee_est_gardee():
    assert quantite("1,25 cm", "mm").units == ureg.cm
    assert quantite("900 kg/cm2", "MPa").units == ureg.kgf / ureg.cm**2
    assert quantite("100 kg").units == ureg.kg


@pytest.mark.parametrize("x", [2, 2.0, Fraction(2), Decimal(2), np.int64(2), np.float32(2)])
def test_nombre_pur(x):
    assert quantite(x, "") == 2


def test_grandeur_d_un_autre_registre():
    autre = pint.UnitRegistry()
    assert (quantite(3 * autre.kN, "N") + 1 * ureg.N).m_as("N") == pytest.approx(3001)
    assert quantite(25 * autre.Hz, "tr/min").m_as("rpm") == pytest.approx(1500)
    assert quantite(2 * autre.kg, "N").m_as("N") == pytest.approx(2 * G)


@pytest.mark.parametrize("texte", ["N*m", "mm**4", "rpm", "kgf/cm^2", "ksi", "1/min", "degree", "", "hp"])
def test_les_graphies_de_pint_sont_lues(texte):
    assert unite(texte) == unite(str(ureg.Unit(texte))) == ureg.Unit(texte)


MORCEAUX = [*"0125 ,.-/*^()e°'\"²⁻½%", "10", "mm", "N", "mn", "kg", "tr", "min", "Hz", "rad", " par "]


VALEURS = [
    ("1 212,54 mm", "mm"),
    ("1500,5 tr/min", "rpm"),
    ("2,1.10^5 MPa", "MPa"),
    ("20,5°", "°"),
    ("0,125", ""),
]


def test_une_faute_de_frappe_donne_une_grandeur_ou_un_message():
    def propriete(hasard):
        texte, attendue = hasard.choice(VALEURS)
        q = quantite(abimer(hasard, texte, [*MORCEAUX, *"0123456789 " * 6]), attendue)
        assert math.isfinite(q.m_as(unite(attendue)))

    eprouver(propriete, 600)


def test_pint_convertit_vers_les_unites_francaises():
    assert quantite("1 tr/s").m_as("tr/min") == pytest.approx(60)
    assert ureg.Quantity(75 * G, "W").m_as("ch") == pytest.approx(1)
