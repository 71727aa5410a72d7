"""L’atelier, sans navigateur : ses cases, sa correction et sa ligne de Python."""

import ast

import pytest

import cisaille as cs
from cisaille.figures.modeles import dessiner
from cisaille.interface.atelier.modeles import Fiche, ligne_python
from cisaille.mecanique.modeles import MODELES
from cisaille.pedagogie.correction.autocorrection import verifier

FOURCHE = {"F": "31 kN", "plans": "2", "e": "15 mm", "tau_adm": "90 MPa", "pression_adm": "150 MPa"}


def remplie(inconnue, **saisies):
    fiche = Fiche(cs.modele("assemblage"), ouvrir=None)
    fiche.inconnue.value = inconnue
    for nom, texte in saisies.items():
        fiche.cases[nom].value = texte
    return fiche


@pytest.mark.parametrize(
    ("texte", "cause", "mot"),
    [
        ("1,48 cm", "juste", "juste"),
        ("13,78 mm", "erreur_type", "commande"),  # 31 000 / (15 × 150)
        ("7,40 mm", "erreur_type", "rayon"),
        ("15 mm", "juste", "deux chiffres"),
        ("16 mm", "faux", "tiendrait"),
        ("219 mm", "erreur_type", "racine"),
        ("14 mm", "faux", "dangereuse"),
        ("14,8", "unite_absente", "unité"),
    ],
)
def test_sa_propre_reponse_est_corrigee(texte, cause, mot):
    verdict = verifier(cs.modele("assemblage").resoudre("d", **FOURCHE), texte)
    assert verdict.cause == cause and mot in verdict.message and "14,81" not in verdict.message


def test_un_nombre_de_rivets_se_donne_borne_ou_arrondi():
    solution = cs.modele("assemblage").resoudre("n", F="100 kN", d="16 mm", plans=2, tau_adm="70 MPa")
    assert [verifier(solution, texte).juste for texte in ("3", "3,55", "4", "5")] == [
        False,
        True,
        True,
        False,
    ]


def test_la_solution_vient_sur_demande_et_part_avec_ses_donnees():
    fiche = remplie("d", **FOURCHE)
    fiche.reponse.value = "20 mm"
    fiche.verifier()
    assert "✗" in fiche.sortie.value and "14{,}81" not in fiche.sortie.value
    fiche.resoudre()
    assert "14{,}81" in fiche.sortie.value and "cs.modele(" in fiche.sortie.value
    fiche.cases["F"].value = "32 kN"
    assert fiche.sortie.value == ""


def test_une_saisie_fautive_reste_du_texte_et_rien_n_est_perdu():
    fiche = remplie("d", **FOURCHE | {"F": "<img src=x> kN"})
    fiche.resoudre()
    assert "<img" not in fiche.sortie.value and "effort transmis" in fiche.sortie.value
    fiche.inconnue.value = "e"
    fiche.inconnue.value = "d"
    assert fiche.cases["e"].value == "15 mm"


def test_la_ligne_de_python_redit_les_saisies():
    saisies = {"d": '3/4"', "F": "12 kip"}
    appel = ast.parse(ligne_python(cs.modele("assemblage"), "tau", saisies), mode="eval").body
    assert [a.value for a in appel.args] == ["tau"] and {
        k.arg: k.value.value for k in appel.keywords
    } == saisies


@pytest.mark.parametrize("modele", MODELES.values(), ids=MODELES)
def test_les_vignettes_sont_lisibles(modele):
    assert dessiner(modele).defauts() == []
