"""JupyterLab tel que cisaille le règle."""

import nbformat
import pytest
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook
from playwright.sync_api import expect

from outils.navigateur import demarrer, tout_deplier

CURSEUR = """import ipywidgets as w
curseur, carre = w.IntSlider(3), w.Label()
curseur.observe(lambda c: setattr(carre, "value", f"carré = {c.new**2}"), "value")
w.VBox([curseur, carre])"""


@pytest.fixture
def essai(tmp_path):
    cellules = [
        new_markdown_cell("## Corrigé", metadata={"jp-MarkdownHeadingCollapsed": True}),
        new_markdown_cell("On isole la goupille."),
        new_code_cell("print('réponse', 6 * 7)"),
        new_markdown_cell("## Explorer"),
        new_code_cell(CURSEUR),
    ]
    noyau = {"name": "python3", "display_name": "Python 3", "language": "python"}
    nbformat.write(new_notebook(cells=cellules, metadata={"kernelspec": noyau}), tmp_path / "essai.ipynb")
    return tmp_path / "essai.ipynb"


def test_les_menus_sont_en_francais_et_rien_ne_derange(ouvrir, essai):
    page = ouvrir(essai)
    menus = page.locator(".lm-MenuBar-itemLabel").all_inner_texts()
    assert {"Fichier", "Noyau", "Aide"} <= set(menus)
    assert page.locator(".jp-toast-message, .jp-Dialog").count() == 0


def test_demarrer_anime_les_curseurs_sans_devoiler_le_corrige(ouvrir, essai):
    page = ouvrir(essai)
    demarrer(page)
    page.locator(".noUi-handle").press("ArrowRight")
    expect(page.get_by_text("carré = 16")).to_be_visible(timeout=30_000)
    expect(page.get_by_text("réponse 42")).to_be_hidden()
    tout_deplier(page)
    expect(page.get_by_text("réponse 42")).to_be_visible()
