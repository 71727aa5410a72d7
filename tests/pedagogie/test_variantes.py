"""Deux cents variantes de chaque exercice : variées, réalisables, et bien corrigées."""

import json
from collections import Counter
from functools import cache
from hashlib import sha256
from pathlib import Path

import pytest

import cisaille as cs
from cisaille.pedagogie import textes
from cisaille.pedagogie.correction.copie import Copie
from cisaille.pedagogie.questions import Qcm

TOUS = [ex.id for ex in (*cs.exercices(), *cs.exercices("09_atelier"))]
chacun = pytest.mark.parametrize("identifiant", TOUS)


@cache
def variantes(identifiant):
    return [cs.exercice(identifiant).variante(n) for n in range(1, 201)]


@chacun
def test_au_moins_soixante_sur_cent_different(identifiant):
    donnees = [tuple(q.magnitude for q in ex.donnees.values()) for ex in variantes(identifiant)]
    # 75 plutôt que 60 : la marge qu’il faut pour les centaines que ce test ne voit pas.
    assert min(len(set(donnees[debut : debut + 100])) for debut in range(101)) >= 75


@chacun
def test_la_condition_determinante_varie(identifiant):
    d = cs.exercice(identifiant).declaration
    for nom in filter(d.conditions_de, d.calculs):
        gagnantes = Counter(d.determinante(nom, ex.valeurs) for ex in variantes(identifiant))
        assert all(gagnantes[condition] >= 20 for condition in d.conditions_de(nom).values()), gagnantes


@chacun
def test_la_bonne_reponse_passe(identifiant):
    for ex in variantes(identifiant):
        assert "hors de nos tables" not in textes.conclusion(ex) and "Attention" not in textes.conclusion(ex)
        for nom, quantite in ex.resoudre().items():
            assert ex.verifier(nom, cs.formater(quantite)).juste, (ex.numero, nom)
        for nom, question in ex.declaration.posees.items():
            if isinstance(question, Qcm):
                assert [o for o in question.options if ex.verifier(nom, o).juste] == [
                    question.reponse(ex.valeurs)
                ]


@chacun
def test_aucune_erreur_type_ne_passe(identifiant):
    """À la première question qu’elle fausse : plus loin, un maximum ou un arrondi peut l’effacer."""
    for ex in variantes(identifiant):
        vues = set()
        for nom in ex.declaration.calculs:
            for erreur, valeur in Copie(ex).attendu(nom).fautives:
                if erreur.message in vues:
                    continue
                vues.add(erreur.message)
                verdict = ex.avec().verifier(
                    nom, cs.formater(ex.grandeurs[nom].quantite(valeur), chiffres=12)
                )
                assert verdict.cause == "erreur_type", (ex.numero, nom, erreur.nom, verdict)


def empreinte(identifiant):
    lointaines = map(cs.exercice(identifiant).variante, (1000, 4321, 9999, 999_999_999))
    donnees = [
        {nom: f"{q.magnitude:.9g} {q.units}" for nom, q in ex.donnees.items()}
        for ex in (*variantes(identifiant), *lointaines)
    ]
    return sha256(json.dumps(donnees, sort_keys=True).encode()).hexdigest()[:16]


@chacun
def test_un_numero_garde_ses_donnees(identifiant):
    """Des fiches imprimées portent ces numéros : si ce test échoue, c’est le changement qu’il faut défaire."""
    publiees = json.loads(
        (Path(__file__).parents[1] / "donnees" / "variantes.json").read_text(encoding="utf-8")
    )
    assert empreinte(identifiant) == publiees.get(identifiant)


def test_le_tirage_refait_a_la_main():
    def rang(nom, choix):
        return int(sha256(f"boulons_eclisses:42:0:{nom}".encode()).hexdigest()[:16], 16) % choix

    donnees = cs.exercice("boulons_eclisses").variante(42).donnees
    attendues = {
        "F": 30 + 5 * rang("F", 25),
        "tau_e": 240 + 20 * rang("tau_e", 17),
        "s": 2 + rang("s", 5) / 2,
    }
    assert {nom: q.magnitude for nom, q in donnees.items()} == attendues


@pytest.mark.parametrize("numero", [-1, 2.5, "douze", True, None, 10**9])
def test_un_numero_impossible_est_refuse(numero):
    with pytest.raises(cs.ErreurSaisie, match="numéro de variante"):
        cs.exercice("goupille").variante(numero)
