"""Ce qu’une déclaration déduit d’elle-même."""

import pytest

import cisaille as cs
from cisaille.pedagogie.questions import choix, guider


def clavette(*questions):
    return cs.declarer(
        id="clavette",
        titre="Une clavette",
        enonce="{F}",
        donnees={"F": "4 kN", "a": "10 mm", "h": "4 mm", "Rpg": "40 MPa", "p": "50 MPa"},
        lois={"cisaillement": "F/(a L) ≤ Rpg", "matage": "F/(h L) ≤ p"},
        questions=questions,
    )


def test_le_nom_d_une_borne_dit_son_inconnue_et_sa_condition():
    ex = clavette(cs.Borne("L_cisaillement", "?"), cs.Borne("L_matage", "?"), cs.PlusSevere("L_min", "?"))
    longueurs = {nom: quantite.m_as("mm") for nom, quantite in ex.resoudre().items()}
    assert longueurs == pytest.approx({"L_cisaillement": 10, "L_matage": 20, "L_min": 20})


def test_ce_qui_est_dit_l_emporte_sur_le_nom():
    ex = clavette(cs.Borne("x_matage", "?", inconnue="L", condition="cisaillement"))
    assert ex.resoudre()["x_matage"].m_as("mm") == pytest.approx(10)


@pytest.mark.parametrize(
    ("question", "message"),
    [
        (cs.Borne("L_min", "?"), "précisez laquelle"),
        (cs.Borne("x_min", "?"), "x_min"),
        (cs.Borne("L_min", "?", inconnue="x"), "Inconnue absente des lois"),
        (cs.PlusSevere("L_min", "?"), "demandez d’abord les bornes"),
    ],
)
def test_ce_qui_ne_se_deduit_pas_est_refuse(question, message):
    with pytest.raises(cs.ErreurSaisie, match=message):
        clavette(question)


def test_les_indices_suivent_leur_question():
    effort, surface = guider(
        cs.Calcul("F", "Que vaut {} ?"),
        "un",
        "deux",
        choix("S", "Où ?", {"ici": "non", "✓ là": "car"}),
        "trois",
    )
    assert (effort.texte, effort.indices) == ("Que vaut {F:symbole} ?", ("un", "deux"))
    assert (surface.options, surface.bonne, surface.explication) == ({"ici": "non", "là": ""}, "là", "car")
    assert surface.indices == ("trois",)


def test_le_crochet_demande_la_formule_du_diametre_nominal():
    ex = cs.exercice("crochet_de_palan")
    assert ex.verifier("d_min_formule", "d3_min - 1,2269 P").cause == "erreur_type"
    assert ex.verifier("d_min_formule", "d3_min + 1,2269 P").juste
