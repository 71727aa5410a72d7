"""Le site, fabriqué une fois, puis visité par un seul étudiant : sous un sous-chemin, sans réseau, sur un téléphone.

Les tests se suivent, comme les gestes d’une visite : chaque démarrage de Python coûte dix secondes.
"""

import json
import re
import shutil

import nbformat
import pytest
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook, new_output
from playwright.sync_api import expect

from cisaille.commande import main
from cisaille.export.site import contenu
from cisaille.fichiers import ORIGINAUX
from outils import navigateur as outil
from outils.hebergeur import heberger

pytestmark = pytest.mark.site
expect.set_options(timeout=60_000)
ESSAI = "essai d’été.ipynb"
CARRE = '<svg xmlns="http://www.w3.org/2000/svg" width="70" height="70"><path d="M0 0h70v70z"/></svg>'


def ecrire_essai(dossier, titre):
    image = new_output("display_data", {"image/svg+xml": CARRE})
    cellules = [
        new_markdown_cell(f"# {titre}"),
        new_code_cell("import cisaille as cs"),
        new_code_cell('goupille = cs.exercice("goupille").variante(0)\ngoupille'),
        new_code_cell("goupille.repondre()"),
        new_code_cell("import matplotlib.pyplot as plt", metadata={"tags": ["trace"]}, outputs=[image]),
        new_code_cell('cs.fiche("02")'),
        new_code_cell("goupille.explorer()"),
        new_code_cell("cs.entrainement()"),
        new_code_cell("cs.atelier()"),
        new_code_cell("import numpy"),
        new_code_cell('cs.exercice("clavette_moyeu").projeter()'),  # son corrigé a un tracé
        new_markdown_cell("[La suite](05_soudures.ipynb)"),
    ]
    nbformat.write(new_notebook(cells=cellules), dossier / ESSAI)


@pytest.fixture(scope="module")
def web(navigateur, tmp_path_factory):
    racine = tmp_path_factory.mktemp("site")
    ecrire_essai(shutil.copytree(ORIGINAUX, racine / "source"), "Première édition")
    assert main(["site", str(racine / "mon site"), "--notebooks", str(racine / "source")]) == 0
    with heberger(racine / "mon site") as hebergeur:
        yield hebergeur


@pytest.fixture(scope="module")
def page(navigateur, web):
    with web.visiteur(navigateur, largeur=390) as visiteur:
        page = visiteur.new_page()
        page.on("dialog", lambda question: question.accept())
        yield page


def republier(web, dossier, titre):
    ecrire_essai(dossier, titre)
    web.remplacements[f"files/{ESSAI}"] = json.dumps(contenu.lire(dossier)[ESSAI]).encode()


def enregistrer(page):
    page.evaluate(f"{outil.PANNEAU}.context.save()")


def debordements(page):
    return page.evaluate(
        """() => [...document.querySelectorAll('html, .jp-WindowedPanel-outer, .cs-formulaire, .cs-explorateur')]
            .filter(e => e.scrollWidth > e.clientWidth + 1).map(e => e.className)"""
    )


def test_l_accueil_mene_a_une_page_lisible_avant_python(web, page):
    page.goto(web.adresse)
    expect(page.locator("ol a")).to_have_count(len(list(ORIGINAUX.glob("*.ipynb"))) + 1)
    expect(page.get_by_role("link", name="Soudures")).to_be_visible()
    assert not debordements(page)
    web.python_servi.clear()
    page.get_by_role("link", name="Première édition").click()
    expect(page.get_by_role("heading", name="Première édition")).to_be_visible()
    expect(page.get_by_role("menuitem", name="Fichier")).to_be_visible()
    expect(page.get_by_text("Python se charge")).to_be_visible()
    web.python_servi.set()
    outil.demarrer(page)
    expect(page.get_by_text("Python se charge")).to_be_hidden()


def test_questions_curseurs_entrainement_et_atelier(page):
    sortie = page.locator(".jp-CodeCell .jp-Cell-outputArea").nth
    sortie(2).get_by_label("Réponse à la question 1").first.press_sequentially("57 kN\n")
    expect(sortie(2)).to_contain_text("C’est juste")

    courbe = sortie(4).locator(".cs-courbe")
    avant = courbe.inner_html()
    sortie(4).locator(".noUi-handle").first.press("ArrowRight")
    expect(courbe).not_to_have_js_property("innerHTML", avant)

    sortie(5).locator(".cs-aide").first.click()
    expect(sortie(5).locator(".cs-indice")).to_be_visible()

    atelier = sortie(6)
    atelier.get_by_label("Relations, une").fill("F/(b e) ≤ R")
    atelier.get_by_label("Données, avec").fill("F = 12 kN ; e = 7 mm ; R = 120 MPa")
    atelier.get_by_label("Inconnue", exact=True).fill("b")
    expect(atelier.locator(".cs-lecture")).to_contain_text("120")
    atelier.get_by_role("button", name="Voir la solution").first.click()
    expect(atelier.locator(".cs-verdict")).to_contain_text("14,29")  # 12 000 / (7 × 120)
    assert not debordements(page)


def test_ce_qui_ne_tourne_pas_ici_le_dit(page):
    expect(page.locator(".jp-MarkdownOutput img[alt=Tracé]")).to_have_js_property("naturalWidth", 70)
    erreurs = page.locator("[data-mime-type='application/vnd.jupyter.stderr']")
    expect(erreurs).to_have_text(
        [re.compile(f"^[^(]*{quoi}.*sur un ordinateur") for quoi in ("PDF", "numpy")]
    )


def test_toutes_les_cellules_des_notebooks_s_executent(web, page):
    cellules = [
        (nom, cellule.source)
        for nom, notebook in contenu.lire(ORIGINAUX).items()
        for cellule in notebook.cells
        if cellule.cell_type == "code" and "skip-execution" not in cellule.metadata.get("tags", ())
    ]
    echecs = page.evaluate(
        f"""async cellules => {{
            const noyau = {outil.PANNEAU}.sessionContext.session.kernel, echecs = [];
            for (const [nom, code] of cellules) {{
                const {{content}} = await noyau.requestExecute({{code, stop_on_error: false}}).done;
                if (content.status !== 'ok') echecs.push([nom, code, content.ename, content.evalue]);
            }}
            return echecs;
        }}""",
        cellules,
    )
    assert len(cellules) > 100 and echecs == []


def test_une_premiere_visite_tient_en_30_mo(web):
    assert 15e6 < web.octets < 30e6


def test_un_site_republie_se_voit_et_le_travail_revient(web, page, tmp_path):
    enregistrer(page)
    republier(web, tmp_path, "Deuxième édition")
    page.goto(web.notebook(ESSAI))
    expect(page.get_by_role("heading", name="Deuxième édition")).to_be_visible()
    outil.demarrer(page)
    expect(page.get_by_label("Réponse à la question 1").first).to_have_value("57 kN")
    expect(page.locator(".cs-indice")).to_have_count(1)


def test_un_notebook_modifie_est_garde_a_cote_du_nouveau(web, page, tmp_path):
    page.evaluate(f"{outil.PANNEAU}.model.cells.get(0).sharedModel.setSource('# Mes notes')")
    enregistrer(page)
    republier(web, tmp_path, "Troisième édition")
    page.goto(web.notebook(ESSAI))
    expect(page.get_by_role("heading", name="Mes notes")).to_be_visible()
    page.get_by_role("button", name="Ouvrir la nouvelle version").click()
    expect(page.get_by_role("heading", name="Troisième édition")).to_be_visible()
    page.goto(web.notebook("essai d’été (ma version 1).ipynb"))
    expect(page.get_by_role("heading", name="Mes notes")).to_be_visible()


def test_les_liens_restent_dans_l_onglet(page):
    page.get_by_role("link", name="La suite").click()
    expect(page.get_by_role("heading", name="Série 5")).to_be_visible()
    page.get_by_role("link", name="Sommaire").click()
    expect(page.get_by_role("heading", name="Bon à savoir")).to_be_visible()


def test_aucun_autre_hote_n_est_appele(web, page):
    assert web.etrangers == []
    page.evaluate("fetch('http://temoin.invalid/').catch(() => {})")  # notre mandataire le voit, et le refuse
    assert web.etrangers == ["http://temoin.invalid/"]
