"""Boulons et cordons sous charge excentrée. Ici, points et forces sont des complexes, en mm et en N."""

import itertools
from cmath import rect
from math import hypot

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import cisaille as cs
from cisaille.dessin import Scene
from cisaille.figures.cordons import soudure
from cisaille.unites import ureg

propriete = settings(derandomize=True, max_examples=60, deadline=None, database=None)
points = st.builds(complex, st.integers(-200, 200), st.integers(-200, 200))
forces = points.filter(bool).map(lambda f: 100 * f)
semis = st.lists(points, min_size=2, max_size=8, unique=True)
angles, distances = st.floats(0, 6.28), st.integers(-200, 200)
# Une ligne brisée qui avance toujours vers la droite ne se recouvre pas ; son premier coude l’empêche d’être droite.
lignes = st.lists(st.builds(complex, st.integers(5, 80), st.integers(-80, 80)), min_size=1, max_size=4).map(
    lambda pas: list(itertools.pairwise(itertools.accumulate([0, 90j, *pas])))
)
EQUERRE = [(0, 100j), (0, 60)]


def paire(z, unite="mm"):
    return ureg.Quantity(z.real, unite), ureg.Quantity(z.imag, unite)


def complexe(quantites, unite):
    return complex(*(q.m_as(unite) for q in quantites))


def boulons(positions, force, point):
    return cs.groupe_de_boulons(map(paire, positions), force=paire(force, "N"), point=paire(point))


def cordons(segments, force, point, z=0, a=5):
    bouts = [(paire(debut), paire(fin)) for debut, fin in segments]
    return cs.groupe_de_cordons(bouts, a=f"{a} mm", force=paire(force, "N"), point=paire(point), z=f"{z} mm")


def dessin_de(groupe):
    return groupe._dessiner(groupe._calcul)


def moment(point, force):
    return (point.conjugate() * force).imag


@propriete
@given(semis, forces, points)
def test_les_boulons_equilibrent_la_charge(positions, force, point):
    groupe = boulons(positions, force, point)
    efforts = [complexe(effort, "N") for effort in groupe.efforts]
    assert sum(efforts) == pytest.approx(force)
    assert sum(map(moment, positions, efforts)) == pytest.approx(moment(point, force), abs=1e-3)
    assert groupe.valeur.m_as("N") == pytest.approx(max(map(abs, efforts)))
    assert complexe(groupe.centre, "mm") == pytest.approx(np.mean(positions))


@propriete
@given(lignes, forces, points, distances)
def test_les_cordons_equilibrent_la_charge(segments, force, point, z):
    groupe, torseur = cordons(segments, force, point, z), np.zeros(6)
    for debut, fin in segments:
        for p, poids in ((debut, 1), ((debut + fin) / 2, 4), (fin, 1)):  # Simpson, exacte au degré 2
            tau, sigma = groupe.contrainte(p)
            effort = np.array([tau.real, tau.imag, sigma]) * 5 * abs(fin - debut) * poids / 6
            torseur += [*effort, *np.cross([p.real, p.imag, 0], effort)]
    charge = [force.real, force.imag, 0]
    assert torseur == pytest.approx([*charge, *np.cross([point.real, point.imag, z], charge)], abs=1e-2)


@propriete
@given(semis, lignes, forces, points, distances, angles, points)
def test_deplacer_ou_tourner_le_tout_ne_change_rien(positions, segments, force, point, z, angle, decalage):
    def bouger(p):
        return p * rect(1, angle) + 7.3 * decalage

    charge = force * rect(1, angle), bouger(point)
    for avant, apres in (
        (boulons(positions, force, point), boulons(map(bouger, positions), *charge)),
        (cordons(segments, force, point, z), cordons([map(bouger, s) for s in segments], *charge, z)),
    ):
        assert apres.valeur.magnitude == pytest.approx(avant.valeur.magnitude)
        assert "nan" not in dessin_de(apres).svg()


def test_une_equerre_face_a_une_integration_numerique():
    """Des milliers de ressorts sous une pièce rigide : ni centre, ni moments quadratiques."""
    force, point, n = np.array([2000, -5000, 0]), np.array([40, 50, 80]), 4000

    def deplacement(p):
        return np.hstack([np.eye(3), np.cross(np.eye(3), [p.real, p.imag, 0]).T])

    raideur = sum(
        5 * abs(fin - debut) / n * (d := deplacement(debut + (fin - debut) * (i + 0.5) / n)).T @ d
        for debut, fin in EQUERRE
        for i in range(n)
    )
    mouvement = np.linalg.solve(raideur, [*force, *np.cross(point, force)])
    attendu = max(np.linalg.norm(deplacement(p) @ mouvement) for p in (0, 100j, 60))
    groupe = cordons(EQUERRE, 2000 - 5000j, 40 + 50j, 80)
    assert groupe.valeur.m_as("MPa") == pytest.approx(attendu, rel=1e-6)
    assert "flexion déviée" in groupe.markdown()


@pytest.mark.parametrize("numero", range(25))
def test_les_lecons_sont_des_cas_particuliers(numero):
    v = cs.exercice("cordons_en_flexion").variante(numero).valeurs
    carre = itertools.pairwise(v["c"] / 2 * (1 + 1j) * 1j**i for i in range(5))
    assert cordons(carre, -1j * v["F"], 0, v["L"], v["a"]).valeur.m_as("MPa") == pytest.approx(v["tau_max"])

    v = cs.exercice("cordons_paralleles").variante(numero).valeurs
    paralleles = [(y, y + v["L"]) for y in (-20j, 20j)]
    assert cordons(paralleles, v["F_max"], 0, a=v["a"]).valeur.m_as("MPa") == pytest.approx(v["tau_adm"])

    v = cs.exercice("console_boulonnee").variante(numero).valeurs
    b, h = v["b"], 1j * v["h"]
    groupe = boulons([h, b + h, b, 0], -1j * v["F"], b + v["L"])
    assert groupe.valeur.m_as("N") == pytest.approx(v["R"])
    assert "Les boulons 2 et 3 sont les plus chargés" in groupe.markdown()

    v = cs.exercice("console_soudee").variante(numero).valeurs
    b, h = v["b"], 1j * v["h"]
    groupe = cordons([(0, b), (h, b + h)], -1j * v["F"], b + v["L"], a=v["a"])
    assert groupe.valeur.m_as("MPa") == pytest.approx(v["tau_max"])


@pytest.mark.parametrize("angle", [0, 0.5, np.pi / 2, 2])
def test_un_groupe_aligne_porte_ce_qu_il_peut(angle):
    u = rect(1, angle)
    ligne, directe, rectangle = [(0, 40 * u), (100 * u, 40 * u)], 1000 / 500, 1000 * 80 / (5 * 100**2 / 6)
    assert cordons(ligne, 1000 * u, 0, 80).valeur.magnitude == pytest.approx(hypot(directe, rectangle))
    assert cordons(ligne, 1000j * u, 130 * u).valeur.magnitude == pytest.approx(directe + rectangle)
    assert boulons([10 * u], 1000 * u, 70 * u).valeur.magnitude == pytest.approx(1000)
    with pytest.raises(cs.ErreurSaisie, match="charnière"):
        cordons(ligne, 1000j * u, 50 * u, 80)
    with pytest.raises(cs.ErreurSaisie, match="Un seul boulon"):
        boulons([10 * u], 1000j * u, 70 * u)


def test_textes_zeros_et_unites_melangees():
    groupe = cs.groupe_de_boulons(
        [(0, "-6 cm"), ("0", 0.0), [0, "0,06 m"]], force=(0, "-1,2 t"), point=("150 mm", 0)
    )
    assert groupe.valeur.m_as("kgf") == pytest.approx(hypot(400, 1200 * 150 / 120))
    tableau = ureg.Quantity(np.array([[0, -60], [0, 0], [0, 60]]), "mm")
    assert cs.groupe_de_boulons(tableau, (0, "-1200 kgf"), ("15 cm", 0)).valeur.m == pytest.approx(
        groupe.valeur.m
    )


CHARGE = {"force": (0, "-1 kN"), "point": ("50 mm", 0)}
DEUX, CORDON = [(0, 0), (0, "60 mm")], ((0, 0), (0, "60 mm"))


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ({"positions": [(0, 0), (0, 60)]}, "Boulon 2, suivant y — Il manque l’unité"),
        ({"force": (0, -1000)}, "Force, suivant y — Il manque l’unité"),
        ({"force": (0, "5 mm")}, "on attend une force"),
        ({"force": "1 kN"}, "deux composantes"),
        ({"force": (0, "0 kN")}, "force est nulle"),
        ({"point": None}, "Point d’application"),
        ({"point": (0, 0, 0)}, "deux coordonnées"),
        ({"point": {0, "5 mm"}}, "deux coordonnées"),
        ({"point": (float("nan"), 0)}, "pas un nombre"),
        ({"point": ("1e12 mm", 0)}, "ordre de grandeur"),
        ({"positions": []}, "liste des boulons"),
        ({"positions": 4}, "liste des boulons"),
        ({"positions": (0, "60 mm")}, "Boulon 1 — il faut deux coordonnées"),
        ({"positions": [CORDON]}, "Boulon 1 — il faut deux coordonnées"),
        ({"positions": [*DEUX, (0, "6 cm")]}, "boulons 2 et 3 sont au même endroit"),
        ({"positions": itertools.repeat((0, 0))}, "trop de boulons"),
    ],
)
def test_boulons_refuses(arguments, message):
    with pytest.raises(cs.ErreurSaisie, match=message):
        cs.groupe_de_boulons(**{"positions": DEUX} | CHARGE | arguments)


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ({"a": 5}, "Il manque l’unité"),
        ({"a": None}, "Il manque la gorge"),
        ({"a": 0}, "strictement positive"),
        ({"a": "-5 mm"}, "strictement positive"),
        ({"z": 150}, "Distance z — Il manque l’unité"),
        ({"segments": CORDON}, "Cordon 1 — il faut ses deux extrémités"),
        ({"segments": [(*CORDON, (0, 0))]}, "deux extrémités"),
        ({"segments": [CORDON, ((0, 0), (0, 0))]}, "Cordon 2 — sa longueur est nulle"),
        ({"segments": [CORDON, CORDON[::-1]]}, "1 et 2 se recouvrent"),
        ({"segments": [CORDON, ((0, "50 mm"), (0, "90 mm"))]}, "1 et 2 se recouvrent"),
        ({"segments": [CORDON] * 1001}, "trop de cordons"),
    ],
)
def test_cordons_refuses(arguments, message):
    with pytest.raises(cs.ErreurSaisie, match=message):
        cs.groupe_de_cordons(**{"segments": [CORDON], "a": "5 mm"} | CHARGE | arguments)


def test_le_calcul_s_affiche_avec_ses_signes_et_sans_bruit():
    texte = boulons([-60j, 0, 60j], -12000j, 150).markdown()
    assert r"\left( -12\,000\ \mathrm{N} \right) \times 150\ \mathrm{mm}" in texte
    assert "| 2 | 0 | 0 | 0 | −4\u202f000 | 4\u202f000 |" in texte
    assert texte.startswith("<p><img ") and "modèle d’enseignement" in texte
    centre = boulons([0.1 + rect(50, i * np.pi / 3) for i in range(6)], -1000j, 0.1).markdown()
    assert "pas de moment" in centre and "10^" not in centre and "10⁻" not in centre


def test_un_long_tableau_garde_le_boulon_le_plus_charge():
    texte = boulons([10 * i for i in range(100)], -1000j, 2000).markdown()
    assert (
        "| **100** |" in texte and "| 50 |" not in texte.split("Comparer")[1] and "25 lignes sur 100" in texte
    )


def test_les_dessins_sont_lisibles():
    for groupe in (
        boulons([-75 - 60j, -75 + 60j, 75 - 60j, 75 + 60j], -16000j, 425),
        boulons([0], 1000, 0),
        cordons([(0, 100j), (60, 60 + 100j)], -15000j, 180 + 50j),
        cordons(EQUERRE, 2000 - 5000j, 40 + 50j, 80),
    ):
        assert dessin_de(groupe).defauts() == []


@pytest.mark.parametrize(
    ("a", "n", "taux"), list(itertools.product((0.01, 5, 500), (1, 2, 3, 4, 50), (0.5, 3)))
)
def test_le_dessin_du_modele_accepte_toutes_les_proportions(a, n, taux):
    dessin = soudure.cordons(
        Scene({"F": 1e4, "a": a, "L": 50, "n": n}, "explorer", taux={"cisaillement": taux})
    )
    assert dessin.defauts() == []
    assert ("hors d’échelle" in dessin.svg(), "en tout" in dessin.svg()) == (a != 5, n == 50)
