"""Les mesures faites dans JupyterLab."""

import shutil
from collections import defaultdict
from collections.abc import Iterator
from itertools import cycle, islice
from pathlib import Path

import nbformat
import psutil
from nbformat.v4 import new_code_cell, new_notebook
from playwright.sync_api import Browser, Page

from cisaille.pedagogie.memoire.travail import DOSSIER
from outils.banc.onglet import onglet
from outils.navigateur import PANNEAU, Serveur, ouvrir, preparer, tout_deplier, tout_executer
from outils.rafraichir import METADONNEES

ICI = Path(__file__).parent
GESTE = (ICI / "geste.js").read_text(encoding="utf-8")
SORTIES = ".jp-CodeCell .jp-OutputArea.jp-Cell-outputArea"
IMPORTS = "import sympy, pint, ipywidgets, matplotlib"
UN_BOUTON = """import sympy, pint, ipywidgets
bouton = ipywidgets.Button(description="avant").add_class("cs-aide")
bouton.on_click(lambda _: setattr(bouton, "description", "après"))
bouton"""


def ecrire(serveur: Serveur, nom: str, cellules: list[str]) -> str:
    notebook = new_notebook(cells=list(map(new_code_cell, cellules)), metadata=METADONNEES)
    nbformat.write(notebook, serveur.dossier / nom)
    return nom


def gestes(page: Page, cellule: int, calme: int) -> Iterator[list[float]]:
    """Chaque curseur à son tour : jusqu’à quatre crans du côté où il a le plus de place, et retour."""
    sortie = page.locator(SORTIES).nth(cellule)
    parcours = []
    for rang, poignee in enumerate(sortie.locator(".noUi-handle").all()):
        avant, apres = poignee.evaluate(
            """p => {
                const c = p.closest('.noUi-target').noUiSlider, x = c.get(true), {min, max} = c.options.range;
                return [x - min, max - x].map(reste => Math.round(reste / c.options.step));
            }"""
        )
        touches = ["ArrowRight", "ArrowLeft"][:: 1 if apres >= avant else -1]
        parcours += [(rang, touche) for touche in touches for _ in range(min(4, max(avant, apres)))]
    for rang, touche in cycle(parcours):
        sortie.evaluate("s => s.scrollIntoView({block: 'center'})")
        page.wait_for_timeout(calme)
        yield page.evaluate(GESTE, [cellule, rang, touche, calme])


def curseurs(navigateur: Browser, serveur: Serveur, identifiant: str, n: int) -> dict[str, list[list[float]]]:
    """Les widgets partagent une page et un noyau, et bougent chacun à son tour."""
    widgets = {
        "echo": "echo()",
        "explorer": f"cs.exercice({identifiant!r}).explorer()",
        "solution": f"solution({identifiant!r})",
        "recette": f"recette({identifiant!r})",
    }
    nom = ecrire(serveur, "curseurs.ipynb", [(ICI / "temoins.py").read_text("utf-8"), *widgets.values()])
    with ouvrir(navigateur, serveur, nom) as page:
        tout_executer(page)
        suites = {quoi: gestes(page, cellule, 100) for cellule, quoi in enumerate(widgets, 1)}
        durees = defaultdict(list)
        for _ in range(n):
            for quoi, suite in suites.items():
                durees[quoi].append(next(suite))
        return durees


def execution(navigateur: Browser, serveur: Serveur, nom: str) -> tuple[float, float]:
    """En secondes : « Redémarrer le noyau et tout exécuter », puis la part de la seule exécution."""
    try:
        with onglet(navigateur, preparer(serveur, nom, tout_afficher=False)) as evaluer:
            demarrage, duree = evaluer((ICI / "execution.js").read_text(encoding="utf-8"))
    finally:
        serveur.arreter_noyau(nom)
    return demarrage + duree, duree


def demarrage(navigateur: Browser, serveur: Serveur, nom: str, lecture: float) -> float:
    """En secondes : du clic sur « Démarrer », `lecture` secondes après l’ouverture, à la première question."""
    script = (ICI / "demarrage.js").read_text(encoding="utf-8").replace("LECTURE", str(lecture))
    shutil.rmtree(serveur.dossier / DOSSIER, ignore_errors=True)
    try:
        with onglet(navigateur, preparer(serveur, nom, tout_afficher=False)) as evaluer:
            return evaluer(script)
    finally:
        serveur.arreter_noyau(nom)


def memoire(navigateur: Browser, serveur: Serveur, nom: str, n: int) -> tuple[float, float]:
    """En Mo : le noyau après l’exécution du notebook, puis après `n` mouvements répartis sur ses explorateurs."""
    with ouvrir(navigateur, serveur, nom) as page:
        tout_executer(page)
        tout_deplier(page)
        identifiant = page.evaluate(f"{PANNEAU}.sessionContext.session.kernel.id")
        noyau = next(
            p for p in psutil.Process(serveur.pid).children() if identifiant in " ".join(p.cmdline())
        )
        avant = noyau.memory_info().rss
        cellules = page.locator(SORTIES).evaluate_all(
            "sorties => sorties.flatMap((s, i) => s.querySelector('.cs-explorateur') ? [i] : [])"
        )
        for cellule in cellules:
            list(islice(gestes(page, cellule, 0), -(-n // len(cellules))))
        return avant / 1e6, noyau.memory_info().rss / 1e6
