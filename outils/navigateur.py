"""Piloter un vrai JupyterLab dans Chromium : pour les tests, les mesures et les captures d’écran.

python outils/navigateur.py NOTEBOOK --sortie DOSSIER [--executer] [--deplier] [--sombre]
"""

import argparse
import json
import os
import secrets
import shutil
import socket
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path
from urllib.parse import quote
from urllib.request import ProxyHandler, Request, build_opener

import psutil
from playwright.sync_api import Browser, Page, sync_playwright

from cisaille.commande.ouvrir import regler
from cisaille.pedagogie.memoire.travail import DOSSIER

NOMS = ("chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome")
ABSENT = f"Chromium est introuvable dans le PATH (noms essayés : {', '.join(NOMS)})."
OPTIONS = [
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
]
DELAI = 120  # secondes
PANNEAU = "window.jupyterapp.shell.currentWidget"
DEFILEMENT = ".jp-NotebookPanel:not(.lm-mod-hidden) .jp-WindowedPanel-outer"


def trouver_chromium() -> str | None:
    return next(filter(None, map(shutil.which, NOMS)), None)


@contextmanager
def chromium() -> Iterator[Browser]:
    if not (chemin := trouver_chromium()):
        raise FileNotFoundError(ABSENT)
    with sync_playwright() as pilote, pilote.chromium.launch(executable_path=chemin, args=OPTIONS) as ouvert:
        yield ouvert


@dataclass(frozen=True)
class Serveur:
    adresse: str
    jeton: str
    dossier: Path
    pid: int

    def api(self, chemin: str, methode: str = "GET"):
        entetes = {"Authorization": f"token {self.jeton}"}
        requete = Request(f"{self.adresse}/{chemin}", headers=entetes, method=methode)
        with build_opener(ProxyHandler({})).open(requete, timeout=30) as reponse:
            return json.loads(reponse.read() or "null")

    def arreter_noyau(self, nom: str) -> None:
        for session in self.api("api/sessions"):
            if session["path"] == nom:
                self.api(f"api/sessions/{session['id']}", "DELETE")


def port_libre() -> int:
    with socket.socket() as prise:
        prise.bind(("127.0.0.1", 0))
        return prise.getsockname()[1]


def environnement_isole(dossier: Path) -> dict[str, str]:
    """Ni les réglages ni les signatures de l’utilisateur : aucun notebook n’est « de confiance »."""
    noms = ("JUPYTER_CONFIG_DIR", "JUPYTER_DATA_DIR", "JUPYTER_RUNTIME_DIR", "IPYTHONDIR")
    return os.environ | {nom: str(dossier / nom.lower()) for nom in noms}


def arreter(processus: subprocess.Popen) -> None:
    """Arrête un serveur que nous avons lancé, et les noyaux qu’il laisserait derrière lui."""
    if processus.poll() is not None:
        return
    famille = psutil.Process(processus.pid).children(recursive=True)
    processus.terminate()
    with suppress(subprocess.TimeoutExpired):
        processus.wait(15)
    for membre in (*famille, processus):
        with suppress(psutil.NoSuchProcess):
            membre.kill()
    processus.wait()


@contextmanager
def jupyterlab(notebooks: Iterable[Path] = ()) -> Iterator[Serveur]:
    """JupyterLab tel que ``cisaille`` le lance, sur un dossier temporaire où ``notebooks`` sont copiés."""
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as temporaire:
        racine = Path(temporaire)
        dossier, journal = racine / "travail", racine / "journal.txt"
        dossier.mkdir()
        for notebook in notebooks:
            shutil.copy(notebook, dossier)
        port, jeton = port_libre(), secrets.token_hex(16)
        code = (
            "import sys, pathlib, cisaille.commande.ouvrir as o; o.servir(pathlib.Path.cwd(), sys.argv[1:])"
        )
        options = ["--no-browser", "--ip=127.0.0.1", f"--port={port}", "--port-retries=0"]
        with journal.open("wb") as sortie:
            processus = subprocess.Popen(
                [sys.executable, "-c", code, *options, "--expose-app-in-browser"],
                cwd=dossier,
                env=environnement_isole(racine) | {"JUPYTER_TOKEN": jeton},
                stdin=subprocess.DEVNULL,
                stdout=sortie,
                stderr=sortie,
            )
        try:
            serveur = Serveur(f"http://127.0.0.1:{port}", jeton, dossier, processus.pid)
            limite = time.monotonic() + DELAI
            while processus.poll() is None and time.monotonic() < limite:
                with suppress(OSError):
                    serveur.api("api/status")
                    break
                time.sleep(0.2)
            else:
                raise RuntimeError("JupyterLab ne démarre pas :\n" + journal.read_text("utf-8", "replace"))
            yield serveur
        finally:
            arreter(processus)


def preparer(serveur: Serveur, nom: str, *, sombre: bool = False, tout_afficher: bool = True) -> str:
    """Règle JupyterLab, et rend l’adresse du notebook ``nom``.

    Sans ``tout_afficher``, JupyterLab garde son réglage et ne dessine que les cellules visibles.
    """
    reglages = {
        "apputils-extension/themes": {"theme": "JupyterLab Dark" if sombre else "JupyterLab Light"},
        "notebook-extension/tracker": {"windowingMode": "none"} if tout_afficher else {},
        "docmanager-extension/plugin": {"autosave": False},  # le test suivant retrouve le même fichier
    }
    preferences = serveur.dossier / ".cisaille" / "reglages"
    for reglage in reglages:
        (preferences / "@jupyterlab" / f"{reglage}.jupyterlab-settings").unlink(missing_ok=True)
    regler(preferences, reglages)
    espace = secrets.token_hex(4)  # un espace de travail neuf ne rouvre pas les onglets précédents
    return f"{serveur.adresse}/lab/workspaces/{espace}/tree/{quote(nom)}?token={serveur.jeton}"


@contextmanager
def ouvrir(
    navigateur: Browser, serveur: Serveur, nom: str, reprendre: bool = False, **reglages: bool
) -> Iterator[Page]:
    """Le notebook ``nom`` en 1366 × 768, noyau prêt ; à la sortie, page et noyau sont fermés.

    Sans ``reprendre``, le travail que les pages précédentes ont enregistré est effacé.
    """
    if not reprendre:
        shutil.rmtree(serveur.dossier / DOSSIER, ignore_errors=True)
    contexte = navigateur.new_context(viewport={"width": 1366, "height": 768}, locale="fr-FR")
    try:
        page = contexte.new_page()
        page.set_default_timeout(DELAI * 1000)
        page.goto(preparer(serveur, nom, **reglages))
        page.wait_for_function(
            """() => {
                const noyau = window.jupyterapp?.shell.currentWidget?.sessionContext?.session?.kernel;
                return noyau?.connectionStatus === 'connected' && noyau.status === 'idle';
            }"""
        )
        page.locator("#jupyterlab-splash").wait_for(state="detached")
        attendre_le_calme(page)
        yield page
    finally:
        contexte.close()
        serveur.arreter_noyau(nom)


def attendre_le_calme(page: Page, duree: float = 0.5) -> None:
    """Attend que le noyau soit libre et le notebook inchangé depuis ``duree`` secondes."""
    page.evaluate("window.dernierEtat = null")
    page.wait_for_function(
        f"""duree => {{
            const etat = {PANNEAU}.content.node.innerHTML;
            if (etat !== window.dernierEtat || {PANNEAU}.sessionContext.session?.kernel?.status === 'busy')
                [window.dernierEtat, window.depuis] = [etat, performance.now()];
            return performance.now() - window.depuis >= duree * 1000;
        }}""",
        arg=duree,
        polling=150,
    )


def tout_executer(page: Page, delai: float = 300) -> None:
    """« Exécuter toutes les cellules », en `delai` secondes au plus."""
    page.evaluate(
        """() => {
            window.fini = false;
            window.jupyterapp.commands.execute('notebook:run-all-cells').finally(() => { window.fini = true; });
        }"""
    )
    page.wait_for_function("window.fini", timeout=delai * 1000)
    attendre_le_calme(page)


def demarrer(page: Page, delai: float = 300) -> None:
    """Le clic de l’étudiant sur « Démarrer », puis l’attente de la dernière cellule."""
    page.get_by_role("button", name="Démarrer", exact=True).click()
    page.locator(".cs-demarrer[aria-busy=false]:visible").wait_for(timeout=delai * 1000)
    attendre_le_calme(page)


def tout_deplier(page: Page) -> None:
    page.evaluate("async () => { await window.jupyterapp.commands.execute('notebook:expand-all-headings'); }")
    attendre_le_calme(page)


def capturer(page: Page, sortie: Path, prefixe: str, hauteur: int = 1600) -> list[Path]:
    """Tout le notebook, en images successives qui se recouvrent un peu."""
    sortie.mkdir(parents=True, exist_ok=True)
    for ancienne in sortie.glob(f"{prefixe}-[0-9][0-9].png"):
        ancienne.unlink()
    taille = page.viewport_size
    page.set_viewport_size({"width": taille["width"], "height": hauteur})
    cadre, images, haut = page.locator(DEFILEMENT), [], 0
    while True:
        cadre.evaluate("(cadre, haut) => { cadre.scrollTop = haut; }", haut)
        attendre_le_calme(page, 0.3)
        images.append(sortie / f"{prefixe}-{len(images) + 1:02}.png")
        cadre.screenshot(path=images[-1])
        boite, derniere = cadre.bounding_box(), cadre.locator(".jp-Cell:visible").last.bounding_box()
        au_bout = cadre.evaluate("c => c.scrollTop + c.clientHeight >= c.scrollHeight - 1")
        if au_bout or derniere["y"] + derniere["height"] <= boite["y"] + boite["height"]:
            page.set_viewport_size(taille)
            return images
        haut += boite["height"] - 80


def main() -> None:
    analyseur = argparse.ArgumentParser(description="Photographie un notebook entier dans JupyterLab.")
    analyseur.add_argument("notebook", type=Path)
    analyseur.add_argument("--sortie", type=Path, required=True, help="dossier des images")
    analyseur.add_argument("--executer", action="store_true", help="exécute d’abord toutes les cellules")
    analyseur.add_argument("--deplier", action="store_true", help="ouvre les sections repliées")
    analyseur.add_argument("--sombre", action="store_true", help="thème sombre")
    arguments = analyseur.parse_args()
    if not arguments.notebook.is_file():
        analyseur.error(f"« {arguments.notebook} » est introuvable")
    with (
        jupyterlab([arguments.notebook]) as serveur,
        chromium() as navigateur,
        ouvrir(navigateur, serveur, arguments.notebook.name, sombre=arguments.sombre) as page,
    ):
        if arguments.executer:
            demarrer(page)
        if arguments.deplier:
            tout_deplier(page)
        print(*capturer(page, arguments.sortie, arguments.notebook.stem), sep="\n")


if __name__ == "__main__":
    main()
