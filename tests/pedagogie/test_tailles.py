"""La taille normalisée et la formule, demandées d’office ; les questions, lisibles sans noyau."""

import pytest
from IPython.core.formatters import DisplayFormatter

import cisaille as cs


# Les boulons demandent 12,93 mm, donc M14 ; la clavette 33,85 mm, donc 36 mm.
@pytest.mark.parametrize(
    ("identifiant", "question", "saisie", "cause", "mot"),
    [
        *(
            ("boulons_eclisses", "d_min", s, "juste", "juste")
            for s in ("M14", "m 14", "14", "1,4 cm", "d = 14 mm")
        ),
        ("boulons_eclisses", "d_min", "M12", "erreur_type", "sous le minimum"),
        ("boulons_eclisses", "d_min", "M16", "faux", "plus petite suffit"),
        *(
            ("boulons_eclisses", "d_min", s, "faux", "n’existe pas")
            for s in ("13 mm", "12,93 mm", "0", "M99")
        ),
        ("boulons_eclisses", "d_min", "14 MPa", "dimension", ""),
        ("boulons_eclisses", "d_min", "", "illisible", ""),
        ("clavette_moyeu", "L_min", "36 mm", "juste", "juste"),
        ("clavette_moyeu", "L_min", "34", "faux", "n’existe pas"),
    ],
)
def test_le_choix_d_une_taille(identifiant, question, saisie, cause, mot):
    verdict = cs.exercice(identifiant).verifier(f"{question}_taille", saisie)
    assert verdict.cause == cause and mot in verdict.message


def test_une_taille_tiree_d_un_minimum_faux_est_un_report():
    ex = cs.exercice("boulons_eclisses")
    ex.verifier("d_min", "18,28 mm")
    assert ex.verifier("d_min_taille", "M20").cause == "report"


def test_au_dela_de_la_table():
    ex = cs.exercice("boulons_eclisses").avec(F="900 kN")
    assert [ex.verifier("d_min_taille", s).juste for s in ("M36", "Aucune")] == [False, True]


def test_toute_borne_demande_sa_formule():
    assert cs.exercice("clavette_moyeu").verifier("L_matage_formule", "2*C/(d*h*pression_adm)").juste


def test_les_questions_se_lisent_sans_noyau_et_une_seule_fois():
    ex = cs.exercice("boulons_eclisses")
    au_repos = DisplayFormatter().format(ex.repondre())[0]["text/markdown"]
    assert "Combien de sections" in au_repos and "M12\u00a0; M14\u00a0; M16" in au_repos
    assert "Combien de sections" not in ex.enoncer().markdown() and "Combien de sections" in ex.markdown()
