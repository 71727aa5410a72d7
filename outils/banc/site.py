"""Le site : de l’adresse à la première question, face à un noyau JupyterLite vide.

python -m outils.banc.site [DOSSIER] [--tours N]
"""

import argparse
import json
import time
from collections.abc import Iterator
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

from nbformat.v4 import new_code_cell, new_notebook
from playwright.sync_api import Browser, Page

from cisaille import commande
from cisaille.export.site.contenu import NOYAU
from outils.banc.__main__ import tableau
from outils.hebergeur import Hebergeur, heberger
from outils.navigateur import chromium

NOTEBOOK = "02_poincon_goupille_clavette.ipynb"
PAS_DU_NOYAU = {
    "cisaille",
    "sympy",
    "mpmath",
    "pint",
    "flexcache",
    "flexparser",
    "mistune",
    "ipywidgets",
}


def vider(dossier: Path) -> dict[str, bytes]:
    """Le même site, Python précompilé compris, sans nos bibliothèques et avec une seule cellule."""
    reglages = json.loads((dossier / "jupyter-lite.json").read_bytes())
    (noyau,) = reglages["jupyter-config-data"]["litePluginSettings"].values()
    options = noyau["loadPyodideOptions"]
    options["packages"] = [nom for nom in options["packages"] if nom not in PAS_DU_NOYAU]
    vide = new_notebook(cells=[new_code_cell("6 * 7")], metadata={"kernelspec": NOYAU, "cisaille_site": {}})
    return {
        "jupyter-lite.json": json.dumps(reglages).encode(),
        f"files/{NOTEBOOK}": json.dumps(vide).encode(),
    }


def attendre(page: Page, adresse: str, selecteur: str) -> tuple[float, float]:
    """En secondes depuis la navigation : la page lisible, puis `selecteur`, en cliquant dès que possible."""
    debut = time.perf_counter()
    page.goto(adresse)
    page.locator(".jp-Cell").first.wait_for()
    lisible = time.perf_counter() - debut
    page.locator(".cs-demarrer").dispatch_event("click")
    page.wait_for_function("s => document.querySelector(s)", arg=selecteur, polling=50)
    return lisible, time.perf_counter() - debut


def visiter(navigateur: Browser, web: Hebergeur, vide: bool) -> list[tuple[float, float, float]]:
    """Une première visite, puis une seconde avec ce que le navigateur a gardé."""
    web.remplacements, mesures = vider(web.dossier) if vide else {}, []
    with web.visiteur(navigateur) as visiteur:
        for _ in range(2):
            web.octets = 0
            with visiteur.new_page() as page:
                durees = attendre(
                    page, web.notebook(NOTEBOOK), ".jp-RenderedText" if vide else ".cs-question input"
                )
            mesures.append((*durees, web.octets / 1e6))
    return mesures


def comparer(navigateur: Browser, web: Hebergeur, tours: int) -> Iterator[list[str]]:
    yield ["Site", "Readable, s", "First question, s", "Empty kernel, s", "Ratio (aim 2)", "MB sent (≤ 30)"]
    visiter(navigateur, web, vide=False)  # le serveur compresse ses fichiers
    mesures = [[visiter(navigateur, web, vide) for vide in (False, True)] for _ in range(tours)]
    for i, visite in enumerate(("First visit", "Second visit")):
        lisible, question, poids = (median(notre[i][j] for notre, _ in mesures) for j in range(3))
        rapports = [notre[i][1] / vide[i][1] for notre, vide in mesures]
        yield [
            visite,
            *(f"{duree:.1f}" for duree in (lisible, question, median(vide[i][1] for _, vide in mesures))),
            f"{median(rapports):.1f} ({min(rapports):.1f}–{max(rapports):.1f})",
            f"{poids:.1f}",
        ]


def main() -> None:
    analyseur = argparse.ArgumentParser(prog="python -m outils.banc.site", description=__doc__)
    analyseur.add_argument("dossier", type=Path, nargs="?", help="un site déjà fabriqué")
    analyseur.add_argument("--tours", type=int, default=3)
    options = analyseur.parse_args()
    with TemporaryDirectory() as provisoire:
        if not options.dossier and commande.main(["site", provisoire]):
            raise SystemExit(1)
        with heberger(options.dossier or Path(provisoire)) as web, chromium() as navigateur:
            tableau(comparer(navigateur, web, options.tours))


if __name__ == "__main__":
    main()
