"""Des réponses comme on les tape. Elles sont écrites et étiquetées par un modèle, pas par des étudiants."""

import json
from pathlib import Path

import pytest

import cisaille as cs
from cisaille.pedagogie.correction import autocorrection
from cisaille.pedagogie.correction.reponse import arrondit

DONNEES = Path(__file__).parents[1] / "donnees"
CAS = [
    cas
    for nom in ("reponses", "reponses_libres")
    for cas in json.loads((DONNEES / f"{nom}.json").read_bytes())
]
NOMMEES = ("erreur_type", "puissance_de_dix", "report", "dimension")
# Des fautes de modèle que nulle loi ne déclare, ou deux étourderies : fausses, mais sans nom.
SANS_NOM = {
    ("glissement_relatif", "8"),
    ("goupille", "40,3 kN"),
    ("clavette_moyeu", "1040 N"),
    ("tete_de_boulon", "43,3 mm²"),
    ("cordons_en_flexion", "6750 mm3"),
    ("couvre_joint", "100 mm"),
    ("console_boulonnee", "100 mm"),
}
ILLISIBLES = {("axe_de_chape", "double")}


@pytest.mark.parametrize("cas", CAS, ids=lambda cas: f"{cas['exercise']}-{cas['question']}-{cas['answer']}")
def test_reponse(cas):
    ex, cle = cs.exercice(cas["exercise"]), (cas["exercise"], cas["answer"])
    for question, texte in cas.get("after", ()):
        ex.verifier(question, texte)
    verdict = ex.verifier(cas["question"], cas["answer"])
    if cle in ILLISIBLES:
        assert verdict.cause == "illisible"
        return
    assert verdict.juste == (cas["expect"] == "juste"), verdict
    assert cas["expect"] != "named" or (verdict.cause in NOMMEES) != (cle in SANS_NOM), verdict
    assert cas.get("says", "") in verdict.message and cas.get("not_says", "\0") not in verdict.message


@pytest.mark.parametrize(
    ("ecrit", "chiffres", "cible", "attendu"),
    [
        (30, 1, 29.63, True),
        (30, 3, 29.63, False),
        (8, 1, 7.6, False),
        (100, 1, 104, True),
        (100, 1, 99.4, False),
        (99, 2, 100.5, False),
        (0.0013, 2, 0.00125, True),
        (-3.5, 2, -3.537, True),
        (3.5, 2, -3.537, False),
    ],
)
def test_arrondi(ecrit, chiffres, cible, attendu):
    assert arrondit(ecrit, chiffres, cible) == attendu


@pytest.mark.parametrize(
    ("identifiant", "question", "texte", "cause"),
    [
        ("plat_en_traction", "N", "12.000 N", "juste"),
        ("plat_en_traction", "N", "1.200e1 N", "puissance_de_dix"),
        ("denture_droite", "F_T", "7.958 N", "puissance_de_dix"),
        ("axe_de_chape", "s", "9,35 mille", "illisible"),
        ("axe_de_chape", "s", "la moitié de 9,35", "illisible"),
        ("axe_de_chape", "S", "deux fois 100,5 mm²", "illisible"),
        ("axe_de_chape", "S", "100,5 mm².", "juste"),
        ("boulons_eclisses", "tau_adm", r"$\frac{400}{3}$ MPa", "juste"),
        ("trois_toles", "e_min_formule", "F_ext/(Rpe (b + -2 d))", "juste"),
        ("boulons_eclisses", "d_min", "j’ai trouvé 13 mm min. ?", "juste"),
        ("boulons_eclisses", "d_min", "12,9 mm et on prend M14", "juste"),
        ("boulons_eclisses", "d_min", "12,9 mm (M14)", "juste"),
        ("boulons_eclisses", "d_min", "12,9 mm (M12)", "faux"),
        ("boulons_eclisses", "d_min", "r = 6,46 mm donc d = 12,9 mm", "juste"),
        ("boulons_eclisses", "d_min", "e = 12,9 mm ; d = 40 mm", "faux"),
        ("boulons_eclisses", "d_min", "d = 40 mm et e = 12,9 mm", "illisible"),
        ("rivets_cornieres", "n", "4 rivets de 16 mm", "juste"),
        ("axe_de_chape", "s", "9,35 [-]", "juste"),
        ("axe_de_chape", "S", "32π", "unite_absente"),
        ("axe_de_chape", "S", "9^9^9^9 mm²", "illisible"),
    ],
)
def test_rien_n_est_lu_de_travers(identifiant, question, texte, cause):
    assert cs.exercice(identifiant).verifier(question, texte).cause == cause


def test_un_compte_tire_d_un_arrondi_ne_devient_pas_juste():
    ex = cs.exercice("rivets_cornieres").avec(V="113,5 kN")  # n ≥ 4,03
    assert [ex.verifier(*r).cause for r in (("n_min", "4,0"), ("n", "4"), ("n", "5"))] == [
        "juste",
        "report",
        "juste",
    ]


def test_un_choix_que_l_arrondi_a_renverse_renvoie_a_l_arrondi():
    ex = cs.exercice("trois_toles").avec(tau_adm="440,3 kg/cm2")  # τ = 440,6
    assert ex.verifier("tau", "440 kg/cm2").juste
    assert ex.verifier("rivets", "oui").cause == "report"


@pytest.mark.parametrize(
    ("texte", "cause"),
    [("15 mm", "juste"), ("219 mm", "erreur_type"), ("0,468 mm", "erreur_type"), ("19,3 mm", "faux")],
)
def test_les_relations_de_l_etudiant_ont_les_memes_etourderies(texte, cause):
    solution = cs.resoudre(["S = 2 π d²/4", "F/S ≤ Rpg"], "d", {"F": "31 kN", "Rpg": "90 MPa"})
    assert autocorrection.verifier(solution, texte).cause == cause


def test_seules_les_unites_du_cours_sont_proposees():
    ex = cs.exercice("goupille")
    assert "Vouliez-vous" not in ex.verifier("F", "57 fots").message
    assert "newton" in ex.verifier("F", "57 neuton").message
