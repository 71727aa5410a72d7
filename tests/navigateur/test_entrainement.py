"""La page d’entraînement, servie par Voilà : au clavier seul, et sur un téléphone."""

import re
import shutil
import socket
import subprocess
import sys
import time
from contextlib import suppress
from urllib.parse import urlsplit

import psutil
import pytest
from playwright.sync_api import expect

import cisaille as cs
from cisaille.commande.entrainement import GABARITS
from cisaille.fichiers import EXTENSIONS
from cisaille.pedagogie.questions import Calcul
from outils import navigateur as outil

expect.set_options(timeout=30_000)


@pytest.fixture(scope="module")
def voila(navigateur, tmp_path_factory):
    dossier, port = tmp_path_factory.mktemp("voila"), outil.port_libre()
    options = ["--no-browser", "--ip=127.0.0.1", f"--port={port}"]
    commande = [sys.executable, "-m", "cisaille", "entrainement", *options]
    processus = subprocess.Popen(commande, cwd=dossier, env=outil.environnement_isole(dossier))
    try:
        limite = time.monotonic() + outil.DELAI
        while processus.poll() is None and time.monotonic() < limite:
            time.sleep(0.5)
            with suppress(OSError), socket.create_connection(("127.0.0.1", port)):
                break
        yield f"http://127.0.0.1:{port}/", processus.pid
    finally:
        outil.arreter(processus)


@pytest.fixture
def telephone(navigateur):
    """Une page de 390 px, coupée d’Internet ; `page.refusees` liste ce qu’elle y aurait cherché."""
    with navigateur.new_context(viewport={"width": 390, "height": 844}, locale="fr-FR") as contexte:
        page = contexte.new_page()
        page.set_default_timeout(60_000)
        page.refusees = []
        page.route(
            lambda url: urlsplit(url).hostname != "127.0.0.1",
            lambda route: (page.refusees.append(route.request.url), route.abort()),
        )
        yield page


def exercice_affiche(page):
    texte = page.locator(".cs-texte:has-text('variante n°')").inner_text()
    tous = (*cs.exercices(), *cs.exercices("09_atelier"))
    ex = next(ex for ex in tous if ex.rediger(ex.titre) == texte.splitlines()[0])
    return ex.variante(re.search(r"n°\s(\d+)", texte)[1])


def tabuler_jusqu_a(page, cible):
    for _ in range(80):
        if cible.evaluate("e => e === document.activeElement"):
            return
        page.keyboard.press("Tab")
    pytest.fail("Le clavier n’atteint pas cet élément.")


def deborde(page):
    return page.evaluate(
        """() => [...document.querySelectorAll('html, body, body div')]
            .filter(e => e.querySelector('.cs-texte') && e.scrollWidth > e.clientWidth + 1)
            .map(e => `${e.tagName}.${e.className} ${e.scrollWidth} > ${e.clientWidth}`)"""
    )


def test_au_clavier_seul(voila, telephone):
    page = telephone
    page.goto(voila[0])
    ex = exercice_affiche(page)
    rang, nom = next(
        (i, n) for i, (n, q) in enumerate(ex.declaration.posees.items()) if isinstance(q, Calcul)
    )
    question = page.locator(".cs-question").nth(rang)
    tabuler_jusqu_a(page, question.get_by_label("Réponse à la question"))
    page.keyboard.type(ex.grandeurs[nom].texte(ex.valeurs[nom]))
    page.keyboard.press("Enter")
    expect(question.get_by_role("alert")).to_contain_text("C’est juste")
    expect(question.locator("input")).to_be_focused()
    expect(page.locator(".cs-score")).to_contain_text("1 sur 1")

    aide = question.locator(".cs-aide")
    tabuler_jusqu_a(page, aide)
    while (libelle := aide.inner_text()) != "Masquer l’aide":
        page.keyboard.press("Enter")
        expect(aide).not_to_have_text(libelle)
        expect(aide).to_be_focused()

    tabuler_jusqu_a(page, page.get_by_role("button", name="Exercice suivant"))
    page.keyboard.press("Enter")
    expect(page.get_by_role("button", name="Autre exercice")).to_be_focused()
    expect(page.locator("[role=alert] h2")).to_be_in_viewport()
    assert exercice_affiche(page).numero != ex.numero

    page.keyboard.press("Shift+Tab")
    page.keyboard.press("End")
    ligne = page.get_by_role("button", name="Ligne 3")
    expect(ligne).to_be_visible()
    expect(page.get_by_label("Sujet")).to_be_focused()
    tabuler_jusqu_a(page, ligne)
    page.keyboard.press("Space")
    expect(page.locator(".cs-encadre[role=alert]")).to_contain_text("La faute est bien ici")
    expect(ligne).to_be_focused()
    assert not deborde(page)


def test_sur_un_telephone_en_francais_sans_code_ni_internet(voila, telephone):
    page, (adresse, pid) = telephone, voila
    page.goto(adresse)
    sujet, titre = page.get_by_label("Sujet"), page.locator(".cs-texte:has-text('variante n°')")
    titre.wait_for()
    expect(page.locator(".cs-score")).not_to_contain_text("1 sur 1")  # celui du visiteur précédent
    expect(page.get_by_text("Votre travail n’est pas enregistré")).to_be_visible()
    for rang in range(1, sujet.locator("option").count() - 1):
        avant = titre.inner_text()
        ancienne = page.locator(".cs-aide").last.element_handle()
        sujet.select_option(index=rang)
        expect(titre).not_to_have_text(avant, use_inner_text=True)
        ancienne.wait_for_element_state("hidden")
        for _ in range(4):
            if (libelle := page.locator(".cs-aide").last.inner_text()) != "Masquer l’aide":
                page.locator(".cs-aide").last.click()
                expect(page.locator(".cs-aide").last).not_to_have_text(libelle)
        expect(page.locator("body")).not_to_contain_text("\\(", use_inner_text=True)
        assert not deborde(page), titre.inner_text()
    expect(page.locator(".cs-score")).to_contain_text("dans le notebook")
    assert page.locator("html").get_attribute("lang") == "fr"
    assert "import cisaille" not in page.locator("body").inner_text()
    assert page.refusees == []
    assert {c.laddr.ip for c in psutil.Process(pid).net_connections() if c.status == "LISTEN"} == {
        "127.0.0.1"
    }


def test_depuis_un_serveur_jupyterlab_comme_sur_binder(serveur, telephone):
    donnees = outil.environnement_isole(serveur.dossier.parent)["JUPYTER_DATA_DIR"]
    shutil.copytree(GABARITS, donnees, dirs_exist_ok=True)
    shutil.copytree(EXTENSIONS, f"{donnees}/labextensions", dirs_exist_ok=True)
    lien = "voila/render/08_entrainement.ipynb?template=cisaille"
    telephone.goto(f"{serveur.adresse}/{lien}&token={serveur.jeton}")
    expect(telephone.locator(".cs-texte mjx-container").first).to_be_visible()
    telephone.get_by_label("Réponse à la question").first.fill("je ne sais pas")
    telephone.get_by_role("button", name="Vérifier").first.click()
    expect(telephone.locator(".cs-encadre[role=alert]")).to_be_visible()
    assert telephone.locator("html").get_attribute("lang") == "fr"
    assert "import cisaille" not in telephone.locator("body").inner_text()
    assert deborde(telephone) == [] and telephone.refusees == []
