"""Le moteur seul : isoler, écrire, contrôler les dimensions."""

import math

import pytest
import sympy as sp
from hypothesis import given, settings
from hypothesis import strategies as st

import cisaille as cs
from cisaille.calcul.affichage.application import Application
from cisaille.calcul.affichage.demonstration import demontrer
from cisaille.calcul.affichage.dialectes import LATEX, TEXTE
from cisaille.calcul.affichage.impression import Plume
from cisaille.calcul.lecture.probleme import Demande, interpreter
from cisaille.calcul.resolution.formule import Formule
from cisaille.mecanique import engrenages, tables
from cisaille.mecanique.grandeurs import decrire

F, F_x, F_y, b, d, e, n, tau, sigma, beta = cs.symboles("F F_x F_y b d e n tau sigma beta")
GRANDEURS = decrire(["F", "F_x", "F_y", "b", "d", "e", "n", "tau", "sigma", "beta"], {})
NETTE = cs.Condition("traction", F / (e * (b - n * d)) <= sigma, "la tôle tient")


def lisible(texte):
    return " ".join(texte.split())


@pytest.mark.parametrize(
    ("expression", "attendu"),
    [
        (sp.sqrt(4 * F / (sp.pi * n * tau)), "√(4 F/(n π τ))"),
        (F / (e * (b - n * d)), "F/(e (b − n d))"),
        (b - F / (e * sigma), "b − F/(e σ)"),
        (sigma * b * e / 5.5, "b e σ/5,5"),
        (F * sp.tan(beta) / sp.cos(beta) ** 2, "F tan β/(cos β)²"),
        (sp.cbrt(2 * F * b / tau), "∛(2 F b/τ)"),
        ((b + d) ** 3 / 6, "(b + d)³/6"),
    ],
)
def test_une_formule_s_ecrit_comme_au_tableau(expression, attendu):
    assert Plume(TEXTE, GRANDEURS)(expression) == attendu


def test_un_negatif_ou_une_unite_prend_des_parentheses():
    formule = Formule.directe(cs.Loi("essai", cs.egal(F, sp.sqrt(F_x**2 + F_y**2) - F_x), ""))
    application = Application(formule, GRANDEURS, {"F_x": -30, "F_y": 40})
    assert lisible(application.membres(TEXTE)[2]) == "= √((−30 N)² + (40 N)²) − (−30 N)"
    assert r"\left( -30\ \mathrm{N} \right)^{2}" in application.ligne(LATEX)


def test_une_difference_de_nombres_voisins_garde_assez_de_chiffres():
    formule = Formule.directe(cs.Loi("essai", cs.egal(e, b - d), ""))
    ligne = lisible(repr(Application(formule, GRANDEURS, {"b": 100 / 3, "d": 33.3})))
    assert ligne == "e = b − d ≈ 33,33333 mm − 33,3 mm ≈ 0,03333 mm"


@settings(derandomize=True, max_examples=30, deadline=None)
@given(st.floats(1e3, 2e4), st.floats(5, 20), st.floats(5, 20), st.integers(1, 3))
@pytest.mark.parametrize(
    ("inconnue", "sens"), [("F", -1), ("e", 1), ("b", 1), ("n", -1), ("d", -1), ("sigma", 1)]
)
def test_toute_inconnue_s_isole_dans_le_bon_sens(inconnue, sens, effort, epaisseur, diametre, trous):
    valeurs = {"F": effort, "e": epaisseur, "d": diametre, "n": trous, "b": 100}
    valeurs["sigma"] = effort / (epaisseur * (100 - trous * diametre))
    attendu, formule = valeurs.pop(inconnue), Formule(inconnue, inconnue, NETTE)
    assert formule.calculer(valeurs) == pytest.approx(attendu) and formule.sens(valeurs) == sens
    derniere = demontrer(formule, GRANDEURS, valeurs)[-1]
    assert derniere.texte.startswith(f"{GRANDEURS[inconnue].notation} {'≥' if sens > 0 else '≤'}")


def test_une_inconnue_presente_deux_fois():
    lineaire = Formule("d", "d", cs.Loi("essai", cs.egal(b, n * d + d * sp.cos(beta)), ""))
    assert lineaire.explicite and lineaire.calculer({"b": 10, "n": 2, "beta": math.pi / 3}) == pytest.approx(
        4
    )
    second_degre = Formule("d", "d", cs.Loi("essai", cs.egal(F, tau * d * (d + e)), ""))
    assert second_degre.calculer({"F": 24, "tau": 1, "e": 2}) == pytest.approx(4)


@pytest.mark.parametrize("droite", [F / d, F / d**2 + e, sigma * sp.sin(d), sigma * n**d])
def test_une_loi_non_homogene_est_refusee(droite):
    with pytest.raises(cs.ErreurSaisie, match="« fautive » n’est pas homogène"):
        interpreter(Demande([cs.Loi("fautive", cs.egal(tau, droite), "")], {}, imposees=GRANDEURS))


def test_la_demonstration_des_eclisses():
    lignes = [lisible(ligne.texte) for ligne in cs.exercice("boulons_eclisses").demontrer("d_min").lignes]
    assert lignes[-4:] == ["F/(π d²) ≤ τ_e/s", "F s ≤ π d² τ_e", "d² ≥ F s/(π τ_e)", "d ≥ √(F s/(π τ_e))"]
    ligne = lisible(repr(cs.exercice("boulons_eclisses").appliquer("d_min")))
    assert ligne.endswith("√(70 000 N × 3/(π × 400 MPa)) ≈ 12,93 mm")


def test_les_tailles_vont_du_cote_sur():
    assert [tables.filetage(x).texte for x in (12.01, 14, 14 + 1e-12)] == ["M14"] * 3
    assert tables.filetage(37) is None and tables.millimetre(0.1 * 3 / 0.3 * 4).valeur == 4
    assert [tables.clavette(x)[:2] for x in (30, 30.1, 100)] == [(8, 7), (10, 8), (28, 16)]
    assert [tables.lewis(z) for z in (12, 23, 400)] == pytest.approx([0.245, 0.334, 0.480])


@pytest.mark.parametrize(
    ("identifiant", "donnees", "cause"),
    [
        ("axe_de_chape", {"d": "0 mm"}, "strictement positive"),
        ("axe_de_chape", {"d": "3 kN"}, "force"),
        ("axe_de_chape", {"diametre": "3 mm"}, "Donnée inconnue"),
        ("boulons_eclisses", {"s": 0.5}, "au moins 1"),
        ("trois_toles", {"b": "30 mm"}, "toute la largeur"),
        ("denture_droite", {"Z1": 20.5}, "nombre entier"),
        ("denture_droite", {"alpha": "90°"}, "inférieur à 90°"),
        ("pied_de_dent_helicoidale", {"entraxe": "150 mm"}, "trop court"),
    ],
)
def test_des_donnees_impossibles_sont_refusees(identifiant, donnees, cause):
    with pytest.raises(cs.ErreurSaisie, match=cause):
        cs.exercice(identifiant).resoudre(**donnees)


@pytest.mark.parametrize("vitesse", ["1500 tr/min", "25 Hz", "25 tr/s", "157,07963 rad/s", "1500 min-1"])
def test_une_vitesse_de_rotation_vaut_autant_dans_toute_unite(vitesse):
    couple = pytest.approx(100_000 / (2 * math.pi * 25))
    assert cs.exercice("denture_droite").resoudre(N=vitesse)["C1"].m_as("N*m") == couple
    assert cs.modele("engrenage_droit").resoudre("C1", P="100 kW", N=vitesse).valeur.m_as("N*m") == couple
    nombre = cs.quantite(vitesse, "tr/min").magnitude
    ex = cs.declarer(
        id="moteur",
        titre="Moteur",
        enonce="{P} à {N:rad/s}",
        donnees={"P": "100 kW", "N": cs.Donnee(vitesse, tirage=[nombre])},
        lois=[engrenages.VITESSE_ANGULAIRE, engrenages.COUPLE_MOTEUR],
        questions=[cs.Calcul("omega", "Vitesse ?", unite="tr/min"), cs.Calcul("C1", "Couple ?")],
        realiste=lambda v: 600_000 < v["C1"] < 700_000,
    )
    resultats = ex.variante(1).resoudre()
    assert resultats["C1"].m_as("N*m") == couple and resultats["omega"].m_as("rpm") == pytest.approx(1500)


def test_un_angle_en_radians_reste_un_angle():
    ligne = lisible(repr(cs.exercice("denture_droite").avec(alpha="0,3490659 rad").appliquer("F_R")))
    assert "tan(20,00°)" in ligne


def test_une_formule_a_la_place_d_un_nombre():
    verdict = cs.exercice("poinconnage").verifier("rapport", "4 tau_r / sigma_adm")
    assert verdict.cause == "illisible" and "valeur numérique" in verdict.message
    assert "écrire «\u00a0mm" in cs.exercice("denture_droite").verifier("r1", "80 mmm").message


def test_enchainer_garde_l_ordre_et_nomme_l_intrus():
    ex = cs.exercice("boulons_eclisses")
    etapes = ex.demontrer("d_min"), ex.appliquer("d_min")
    assert cs.enchainer(*etapes)._repr_markdown_() == "\n\n".join(e._repr_markdown_() for e in etapes)
    relations = cs.enchainer(sp.Eq(F - n * F_x, 0), sp.Eq(b, sp.Integral(d, (d, 0, e)))).markdown()
    assert r"F - n\,F_{x} = 0" in relations and r"\int" in relations
    with pytest.raises(cs.ErreurSaisie, match=r"n°\s2"):
        cs.enchainer(etapes[0], "du texte")
