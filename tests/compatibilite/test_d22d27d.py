"""Le code des notebooks et des guides, tel qu’il a été publié au commit d22d27d, doit tourner pour toujours."""

import ast
import json
from pathlib import Path

import pytest
from IPython.core.formatters import DisplayFormatter

import cisaille as cs

PUBLIE = json.loads(Path(__file__).with_name("d22d27d.json").read_text(encoding="utf-8"))
NOMS = """quantite formater ErreurSaisie exercice exercices modele groupe_de_boulons groupe_de_cordons atelier
entrainement trouver_l_erreur cours Verdict declarer Donnee Essai de_a Calcul Borne PlusSevere Entier Qcm
Determinante Verification Etape fiche moodle enchainer Grandeur symboles Loi Condition Erreur Garde egal"""


@pytest.mark.parametrize("source", PUBLIE)
def test_le_code_publie_tourne_et_s_affiche(source, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    variables, affiches = {}, 0
    for cellule in PUBLIE[source]:
        for instruction in ast.parse(cellule).body:
            if not isinstance(instruction, ast.Expr):
                exec(ast.unparse(instruction), variables)
            elif (valeur := eval(ast.unparse(instruction), variables)) is not None:
                # IPython tait les exceptions d’affichage : on appelle aussi les méthodes elles-mêmes.
                if hasattr(valeur, "_repr_markdown_") and not isinstance(valeur, type):
                    assert valeur._repr_markdown_() != ""
                assert repr(valeur) and DisplayFormatter().format(valeur)[0]
                affiches += 1
    assert affiches


def test_les_noms_publies_existent():
    assert [nom for nom in NOMS.split() if nom not in cs.__all__ or getattr(cs, nom) is None] == []
