"""Démarrer, travailler dans deux notebooks, puis revenir : dans JupyterLab."""

import json

import nbformat
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook, new_output
from playwright.sync_api import expect

from outils import navigateur as outil
from outils.rafraichir import METADONNEES

expect.set_options(timeout=30_000)
VUE = "application/vnd.jupyter.widget-view+json"


def ecrire(serveur, nom, *cellules):
    notebook = new_notebook(cells=[new_code_cell("import cisaille as cs"), *cellules], metadata=METADONNEES)
    nbformat.write(notebook, serveur.dossier / nom)
    return nom


def repondre(page, texte):
    page.get_by_label("Réponse à la question 1").first.press_sequentially(texte + "\n")
    expect(page.locator(".cs-question [role=alert]").first).to_be_visible()


def test_demarrer_puis_revenir(navigateur, serveur):
    perime = new_output("display_data", {VUE: {"model_id": "0", "version_major": 2}, "text/plain": "▶ Hier"})
    serie = ecrire(
        serveur,
        "serie.ipynb",
        new_markdown_cell("## Cours", metadata={"jp-MarkdownHeadingCollapsed": True}),
        new_code_cell("deja = 'goupille' in dir()"),
        new_markdown_cell("## Exercice"),
        new_code_cell("1 / 0", metadata={"tags": ["skip-execution"]}),
        new_code_cell('goupille = cs.exercice("goupille").variante(0)  # 1, 2, 3…\ngoupille.enoncer()'),
        new_code_cell("goupille.repondre()", outputs=[perime]),
        new_markdown_cell("## Je lis ici" + "\n\nligne" * 60),
        new_code_cell("print('questions d’abord', deja)"),
    )
    accueil = ecrire(serveur, "accueil.ipynb", *map(new_code_cell, ("cs.mon_travail()", "cs.entrainement()")))
    with (
        outil.ouvrir(navigateur, serveur, serie, tout_afficher=False) as page,
        outil.ouvrir(navigateur, serveur, accueil) as autre,
    ):
        expect(page.get_by_text("▶ Hier")).to_be_visible()
        assert not any(mot in page.locator("body").inner_text() for mot in ("hidden", "Cell ", "widget"))
        titre = page.get_by_role("heading", name="Je lis ici")
        titre.evaluate("titre => titre.scrollIntoView()")
        outil.attendre_le_calme(page)
        avant = titre.bounding_box()["y"]
        outil.demarrer(page)
        assert abs(titre.bounding_box()["y"] - avant) < 3
        sorties = page.evaluate(f"JSON.stringify({outil.PANNEAU}.model.toJSON())")
        assert "d’abord True" in sorties and "ZeroDivision" not in sorties

        outil.demarrer(autre)
        repondre(page, "57 kN")
        autre.locator(".cs-aide").first.click()
        page.locator(".cs-aide").first.click()
        expect(page.locator(".cs-indice")).to_be_visible()
        page.evaluate("async () => { await window.jupyterapp.commands.execute('docmanager:save'); }")
        assert VUE not in (serveur.dossier / serie).read_text("utf-8")
        with autre.expect_download() as telechargement:
            autre.get_by_role("button", name="Télécharger mon travail").first.click()
        fichier = telechargement.value.path().read_bytes()
        assert {"reponse", "aide", "tirage"} <= {geste["champ"] for geste in json.loads(fichier)["gestes"]}

        for libelle in ("Recommencer", "Cliquez encore"):
            page.get_by_role("button", name=libelle).click(delay=700)
        expect(page.get_by_label("Réponse à la question 1").first).to_have_value("")
        bilan = autre.locator(".cs-formulaire").first
        for octets, attendu in ((b"<b>", "Rien n’a changé"), (fichier, "commencé (1")):
            with autre.expect_file_chooser() as choix:
                bilan.get_by_role("button", name="Charger un travail").click()
            choix.value.set_files({"name": "<i>.json", "mimeType": "application/json", "buffer": octets})
            expect(bilan).to_contain_text(attendu)

    with outil.ouvrir(navigateur, serveur, serie, reprendre=True) as page:
        outil.demarrer(page)
        expect(page.get_by_label("Réponse à la question 1").first).to_have_value("57 kN")
        expect(page.locator(".cs-question .cs-encadre")).to_contain_text(["C’est juste", "Indice 1"])
