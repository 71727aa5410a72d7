"""nbval surveille vraiment les notebooks."""

import subprocess
import sys

import nbformat
import pytest

from outils import rafraichir

NOTEBOOKS = sorted((rafraichir.RACINE / "notebooks").glob("*.ipynb"))


@pytest.mark.parametrize("chemin", NOTEBOOKS, ids=lambda chemin: chemin.stem)
def test_rien_n_echappe_a_nbval(chemin):
    assert "nbval" not in chemin.read_text(encoding="utf-8").lower()


def test_les_errata_sont_a_jour():
    assert rafraichir.ERRATA.read_text(encoding="utf-8") == rafraichir.errata()


LOI_FAUSSEE = """
from cisaille.mecanique import soudures
loi = soudures.SECTION_DE_GORGE
soudures.SECTION_DE_GORGE = loi.faussee(loi.erreurs[0])
"""


@pytest.mark.parametrize("faute", ["resultat", "loi"])
def test_nbval_voit_un_resultat_ou_une_loi_qui_change(tmp_path, faute):
    texte = (rafraichir.RACINE / "notebooks" / "05_soudures.ipynb").read_text(encoding="utf-8")
    notebook = nbformat.reads(texte.replace("83{,}75", "83{,}76") if faute == "resultat" else texte, 4)
    if faute == "loi":
        next(c for c in notebook.cells if c.cell_type == "code").source += LOI_FAUSSEE
    nbformat.write(notebook, tmp_path / "fausse.ipynb")
    commande = [sys.executable, "-m", "pytest", "--nbval", "--nbval-current-env", "-x", "fausse.ipynb"]
    essai = subprocess.run(commande, cwd=tmp_path, capture_output=True, check=False)
    assert essai.returncode == 1 and b"Cell outputs differ" in essai.stdout
