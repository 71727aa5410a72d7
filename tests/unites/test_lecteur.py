"""Le lecteur : une seule grammaire, dont seuls les noms connus varient d’un endroit à l’autre."""

import pytest

import cisaille as cs
from cisaille.calcul.grandeur import symbole
from cisaille.calcul.lecture.syntaxe import en_formule, noms_permis
from cisaille.unites.lecteur import Noms, lire, phrases


def test_chaque_jeton_sait_ou_il_est_tape():
    texte = "➢ donc τ ≤ 1,5×10³ N/mm² × \\frac{F}{2e1}  # vérifié"
    lus = [(jeton.genre, texte[jeton.debut : jeton.fin]) for jeton in lire(texte, Noms(["tau", "F", "e1"]))]
    assert lus[:6] == [
        ("aparte", "➢"), ("mot", "donc"), ("nom", "τ"), ("≤", "≤"), ("mesure", "1,5×10³ N/mm²"), ("*", "×"),
    ]  # fmt: skip
    assert lus[-4:] == [("nombre", "2"), ("nom", "e1"), ("}", "}"), ("aparte", "# vérifié")]


@pytest.mark.parametrize(
    ("texte", "connus", "genres"),
    [
        ("2e1", [], "nombre"),
        ("2e1", ["e1"], "nombre nom"),
        ("2 N", [], "mesure"),
        ("2 N", ["N"], "nombre nom"),
        ("asin(α)", ["alpha"], "fonction ( nom )"),
        ("asin(α)", ["a", "alpha"], "nom fonction ( nom )"),
    ],
)
def test_les_noms_connus_passent_d_abord(texte, connus, genres):
    lus = lire(texte, Noms(connus, angles={"alpha"}, donnes=connus))
    assert [jeton.genre for jeton in lus] == genres.split()


def test_la_prose_est_rendue_a_part():
    (premiere, seconde) = phrases(lire("On a S = b e, donc F = p S", Noms("SbeFp")))[-2:]
    assert [jeton.texte for jeton in premiere.jetons] == ["S", "=", "b", "e"]
    assert [jeton.texte for jeton in seconde.avant] == [",", "donc"]


@pytest.mark.parametrize(
    "nombre",
    [
        "12,93",
        "12.93",
        "1,293.10^1",
        "1,293×10¹",
        "1293.10-2",
        "1293e-2",
        "129,3·10⁻¹",
        ".1293e2",
        "12,930 0",
    ],
)
def test_un_nombre_se_lit_de_meme_partout(nombre):
    assert cs.quantite(f"{nombre} mm").magnitude == pytest.approx(12.93)
    assert cs.resoudre(f"d = {nombre} mm", "d", {}).valeur.magnitude == pytest.approx(12.93)
    texte, permis = f"{nombre} F", {"F": symbole("F")}
    assert float(en_formule(texte, lire(texte, noms_permis(permis)), permis) / symbole("F")) == pytest.approx(
        12.93
    )
    boulons = cs.exercice("boulons_eclisses")  # d ≥ √(70 000 × 3/(400 π)) = 12,93 mm
    assert boulons.verifier("d_min", f"{nombre} mm").juste
    assert boulons.corriger("d_min", ["d = √(70000 × 3/(400 π))", f"d = {nombre} mm"]).juste
