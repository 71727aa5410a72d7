"""nbval surveille vraiment les notebooks."""

import re
import subprocess
import sys

import nbformat
import pytest
from nbformat.v4 import new_code_cell, new_notebook, new_output

from outils import rafraichir

NOTEBOOKS = sorted((rafraichir.RACINE / "notebooks").glob("*.ipynb"))


@pytest.mark.parametrize("chemin", NOTEBOOKS, ids=lambda chemin: chemin.stem)
def test_rien_n_echappe_a_nbval(chemin):
    assert "nbval" not in chemin.read_text(encoding="utf-8").lower()


def test_les_errata_sont_a_jour():
    assert rafraichir.ERRATA.read_text(encoding="utf-8") == rafraichir.errata()


LECON = """
from sympy import Eq
import cisaille as cs
S, a, L = cs.symboles("S a L")
aire = cs.resoudre([Eq(S, 2 * a * L)], S, {a: "7 mm", L: "50 mm"})
aire
"""


def test_nbval_voit_un_resultat_ou_une_relation_qui_change(tmp_path):
    exec(LECON, noms := {})  # les sorties à enregistrer, sans démarrer un second noyau
    juste, texte = noms["aire"]._repr_markdown_(), repr(noms["aire"])

    def cellule(source, markdown):
        sortie = new_output("execute_result", {"text/markdown": markdown, "text/plain": texte})
        return new_code_cell(source, outputs=[sortie], execution_count=1)

    resultat_change = cellule(LECON, juste.replace("700", "701"))
    relation_changee = cellule(LECON.replace("2 * a", "3 * a"), juste)
    notebook = new_notebook(cells=[cellule(LECON, juste), resultat_change, relation_changee])
    nbformat.write(notebook, tmp_path / "fausse.ipynb")
    commande = [sys.executable, "-m", "pytest", "--nbval", "--nbval-current-env", "-v", "fausse.ipynb"]
    rapport = subprocess.run(commande, cwd=tmp_path, capture_output=True, check=False).stdout
    assert re.findall(rb"Cell \d (PASSED|FAILED)", rapport) == [b"PASSED", b"FAILED", b"FAILED"]
    assert all(b"Cell %d: Cell outputs differ" % rang in rapport for rang in (1, 2))
