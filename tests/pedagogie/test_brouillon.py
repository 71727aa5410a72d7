"""Corriger les lignes d’un étudiant. Les brouillons sont écrits et étiquetés par un modèle."""

import json
import re
from pathlib import Path

import pytest

import cisaille as cs
from cisaille.pedagogie.questions import Borne

DONNEES = Path(__file__).parents[1] / "donnees"


def _cas():
    for c in json.loads((DONNEES / "brouillons.json").read_text("utf-8")):
        attendu = c.get("verdict") or ",".join(map(str, c["faulty_line_among"]))
        yield c["exercise"], c["question"], attendu, c["lines"]
    for ligne in (DONNEES / "brouillons.txt").read_text("utf-8").splitlines()[1:]:
        tete, *lignes = ligne.split(" | ")
        yield *tete.split(), lignes


@pytest.mark.parametrize(("identifiant", "question", "attendu", "lignes"), list(_cas()))
def test_brouillon(identifiant, question, attendu, lignes):
    ex = cs.exercice(identifiant)
    v, (numeros, _, cause) = ex.corriger(question, lignes), attendu.partition(":")
    if attendu in ("juste", "incomplet"):
        assert (v.cause, v.ligne, v.juste) == (attendu, None, attendu == "juste"), v.message
    else:
        assert not v.juste and str(v.ligne) in numeros.split(",") and cause in ("", v.cause), v.message
    if v.cause != "illisible" and not ex.grandeurs[question].entiere:
        assert not re.search(r"\d,\d|\d{3}", v.message)  # aucune valeur, donc pas la réponse


def test_un_texte_se_compte_comme_a_l_ecran():
    texte = "On isole une barre.\r\n\r\n4 T = F\r\nT = F/2"
    assert cs.exercice("boulons_eclisses").corriger("d_min", texte).ligne == 4


@pytest.mark.parametrize(
    "lignes",
    [
        None,
        [3],
        "S = 1\n" * 41,
        "S = " + "d + " * 60 + "d",
        "d = 9^9^9",
        "d = __import__('os').getpid()",
        "d = 1/0",
    ],
)
def test_ce_qui_ne_se_lit_pas_est_refuse(lignes):
    assert cs.exercice("boulons_eclisses").corriger("d_min", lignes).cause == "illisible"


def test_une_question_qui_n_est_pas_numerique():
    with pytest.raises(cs.ErreurSaisie, match="L_min"):
        cs.exercice("clavette_moyeu").corriger("condition", "L = 3 mm")


def test_l_exercice_d_un_enseignant():
    ex = cs.declarer(
        id="tirant",
        titre="Tirant",
        enonce="{Q}, {Rpe}",
        donnees={"Q": "18 kN", "Rpe": "80 MPa"},
        lois=["A = c²", "Q/A ≤ Rpe"],
        questions=[Borne("c_min", "Côté ?", inconnue="c")],
    )
    assert ex.corriger("c_min", ["σ = Q/c²", "σ ≤ Rpe", "c ≥ √(18000/80) = 15 mm"]).juste
    assert ex.corriger("c_min", ["σ = Q/c²", "σ ≤ Rpe", "c ≥ √(Q/(2 Rpe))"]).ligne == 3


def test_les_relations_de_l_etudiant():
    relations = ["S = 2 π d²/4", "F/S ≤ Rpg", "F/(d e) ≤ p"]
    r = cs.resoudre(relations, "d", {"F": "31 kN", "Rpg": "90 MPa", "e": "15 mm", "p": "150 MPa"})
    matage = "d ≥ F/(e p) = 13,8 mm"
    assert r.corriger([matage]).cause == "incomplet"
    assert r.corriger([matage, "d² ≥ 2 F/(π Rpg)", "d ≥ 14,8 mm"]).juste
    assert r.corriger(["d² ≥ 4 F/(π Rpg)", "d ≥ 20,9 mm"]).ligne == 1


@pytest.mark.parametrize(
    ("identifiant", "question", "lignes", "dit", "tait"),
    [
        ("clavette_normalisee", "L_matage", ["F = 2C/d", "F/(b L) ≤ p_adm"], "surface pressée", "rayon"),
        ("limiteur_de_couple", "d_min", ["F = C/D", "4 F/(n π d²) ≤ τ_r/s"], "rayon", "plan"),
    ],
)
def test_les_etapes_departagent_deux_erreurs_de_meme_resultat(identifiant, question, lignes, dit, tait):
    message = cs.exercice(identifiant).corriger(question, lignes).message
    assert dit in message and tait not in message


def test_un_modele_admet_le_compte_qui_suit_la_borne():
    r = cs.modele("assemblage").resoudre("n", F="100 kN", d="16 mm", plans=2, tau_adm="70 MPa")
    borne = "n ≥ 2 F/(π d² Rpg) = 3,55"
    assert r.corriger([borne, "n = 4"]).juste and r.corriger([borne, "n = 3"]).ligne == 2
