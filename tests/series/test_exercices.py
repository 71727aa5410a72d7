"""Ce que tout exercice doit tenir. Les résultats attendus ont été recalculés hors de ce projet."""

import json
import math
import re
from pathlib import Path

import pytest
import sympy as sp

import cisaille as cs
from cisaille.calcul.affichage.dialectes import TEXTE
from cisaille.calcul.grandeur import facteur, symbole
from cisaille.pedagogie import textes
from cisaille.pedagogie.correction import fautes
from cisaille.pedagogie.correction.copie import Copie
from cisaille.pedagogie.exercice import CHAMP
from cisaille.pedagogie.questions import Borne

REFERENCES = json.loads(
    (Path(__file__).parents[1] / "donnees" / "exercices.json").read_text(encoding="utf-8")
)
TOUS = [ex.id for ex in (*cs.exercices(), *cs.exercices("09_atelier"))]
chacun = pytest.mark.parametrize("identifiant", TOUS)


def test_la_collection_est_entiere():
    assert sorted(ex.id for ex in cs.exercices()) == sorted(r["id"] for r in REFERENCES)
    assert (len(REFERENCES), sum(len(r["results"]) for r in REFERENCES)) == (24, 86)


@pytest.mark.parametrize("reference", REFERENCES, ids=lambda r: r["id"])
def test_donnees_et_resultats(reference):
    ex = cs.exercice(reference["id"])
    assert ex.id in [e.id for e in cs.exercices(reference["notebook"])]
    assert ex.donnees == {nom: cs.quantite(texte) for nom, texte in reference["data"].items()}
    resultats = ex.resoudre()
    for nom, (valeur, unite) in reference["results"].items():
        assert resultats[nom].m_as(unite) == pytest.approx(valeur, rel=1e-3), nom
        assert ex.verifier(nom, f"{valeur} {unite}").juste, nom


@chacun
def test_la_cle_est_complete(identifiant):
    ex = cs.exercice(identifiant)
    d = ex.declaration
    assert d.conclusion and not d.corrige and len(ex.vues) >= 3
    assert d.courbe[0] in ex.etat().valeurs and d.courbe[1] in ex.curseurs
    assert all(1 <= len(question.indices) <= 3 for question in d.questions)
    assert len({e.nom for nom in d.calculs for e, _ in Copie(ex).attendu(nom).fautives}) >= 2
    assert set(d.donnees) <= {nom for nom, _ in CHAMP.findall(d.enonce)}, "une donnée manque à l’énoncé"
    for nom in d.posees:
        assert textes.indices(ex, nom) and textes.solution(ex, nom)


def calculatrice(ligne):
    """Refait une application numérique telle qu’elle est imprimée, sans rien emprunter au paquet."""
    ligne = re.sub(
        r"\s",
        "",
        re.sub(r"\s((daN|kgf)(/[cm]m²)?|kN|N·mm|N·m|N|MPa|Pa|W|mm[²³⁴]?|m|tr/min|rad/s)(?![a-z])", "", ligne),
    )
    ligne = re.sub(r"arrondiparexcèsde(.*)", r"ceiling(\1)", ligne)
    remplacements = {
        ",": ".",
        ";": ",",
        "×": "*",
        "−": "-",
        "√": "sqrt",
        "π": "pi",
        "°": "*pi/180",
        "arc": "a",
    }
    for signe, python in (remplacements | {"∛": "cbrt"}).items():
        ligne = ligne.replace(signe, python)
    chiffres = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-")
    return float(sp.sympify(re.sub("[⁰¹²³⁴⁵⁶⁷⁸⁹⁻]+", lambda m: f"**({m[0].translate(chiffres)})", ligne)))


@chacun
@pytest.mark.parametrize("numero", [0, 1, 2])
def test_chaque_ligne_se_refait_a_la_calculatrice(identifiant, numero):
    ex = cs.exercice(identifiant).variante(numero)
    for nom in ex.declaration.calculs:
        application = ex.appliquer(nom)
        if application.formule.expression.is_Atom or hasattr(application.formule.expression, "lecture"):
            continue
        membres = [membre.lstrip(" =≈≤≥") for membre in application.membres(TEXTE)]
        refait, affiche = calculatrice(membres[2]), calculatrice(membres[min(3, len(membres) - 1)])
        assert refait == pytest.approx(affiche, rel=6e-4), repr(application)


@chacun
def test_l_expression_ne_depend_que_des_donnees(identifiant):
    ex = cs.exercice(identifiant)
    for nom in ex.declaration.calculs:
        expression = ex.demontrer(nom).expression
        assert {s.name for s in expression.free_symbols} <= set(ex.donnees)
        valeur = expression.subs({symbole(n): ex.valeurs[n] for n in ex.donnees})
        assert float(valeur) == pytest.approx(ex.valeurs[nom]), nom


@chacun
@pytest.mark.parametrize("numero", range(4))
def test_une_borne_remise_dans_sa_condition_donne_l_egalite(identifiant, numero):
    ex = cs.exercice(identifiant).variante(numero)
    d = ex.declaration
    for nom, borne in d.calculs.items():
        if not isinstance(borne, Borne):
            continue
        condition = d.formules[nom].relation
        taux = []
        for x in (ex.valeurs[nom], ex.valeurs[nom] * 1.01 ** d.sens[nom]):
            valeurs = {n: ex.valeurs[n] for n in d.donnees} | {borne.inconnue: x}
            taux.append(condition.taux(fautes.refaire(d.systeme.propager(valeurs), valeurs)))
        assert taux[0] == pytest.approx(1) and taux[1] < 1, nom


@chacun
def test_changer_d_unites_ne_change_rien(identifiant):
    ex = cs.exercice(identifiant)
    autres = ("in", "lbf", "psi", "lbf·in", "ch", "rad/s")
    donnees = {}
    for nom, quantite in ex.donnees.items():
        unite = next((u for u in autres if quantite.is_compatible_with(cs.quantite(f"1 {u}"))), None)
        donnees[nom] = cs.formater(quantite, unite, 14)
    converti, resultats = ex.avec(**donnees), ex.resoudre()
    for nom, quantite in converti.resoudre().items():
        assert quantite.m_as(resultats[nom].units) == pytest.approx(resultats[nom].magnitude, rel=1e-9)
        assert converti.appliquer(nom).markdown()


@chacun
def test_les_dessins_restent_lisibles(identifiant):
    origine = cs.exercice(identifiant)
    for ex in map(origine.variante, range(12)):
        for vue in ex.vues:
            assert ex.dessin(vue).defauts() == [], (ex.numero, vue)
    for nom, curseur in origine.curseurs.items():
        for bout in curseur.bornes:
            try:
                etat = origine.etat(**{nom: bout})
            except cs.ErreurSaisie as erreur:
                assert "Aucune valeur" not in str(erreur), "une garde doit nommer la cause"
                continue
            assert all(map(math.isfinite, etat.valeurs.values()))
            assert origine.dessin("explorer", etat).defauts() == [], (
                nom,
                bout / facteur(curseur.grandeur.unite),
            )


@chacun
def test_au_depart_l_explorateur_montre_une_piece_qui_tient(identifiant):
    ex = cs.exercice(identifiant)
    taux = ex.etat().taux
    assert set(taux) == {condition.nom for condition in ex.declaration.systeme.conditions}
    assert all(t <= 1 + 1e-9 for t in taux.values())
