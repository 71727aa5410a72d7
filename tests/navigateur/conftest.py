"""Un Chromium et un JupyterLab par fichier : ouvert, Playwright laisse aux autres tests une boucle asyncio en cours."""

import os
import shutil
from contextlib import ExitStack
from pathlib import Path

import pytest

from cisaille.fichiers import ORIGINAUX
from outils import navigateur as outil


@pytest.fixture(scope="module")
def navigateur():
    if not outil.trouver_chromium():
        if os.environ.get("CISAILLE_NAVIGATEUR") == "obligatoire":
            pytest.fail(outil.ABSENT, pytrace=False)
        pytest.skip(outil.ABSENT)
    with outil.chromium() as ouvert:
        yield ouvert


@pytest.fixture(scope="module")
def serveur(navigateur):  # sans navigateur, inutile de démarrer
    with outil.jupyterlab(ORIGINAUX.glob("*.ipynb")) as lance:
        yield lance


@pytest.fixture
def ouvrir(navigateur, serveur):
    """``ouvrir("00_accueil.ipynb")`` rend la page ; un ``Path`` désigne un notebook fait par le test."""
    with ExitStack() as pile:

        def ouvrir(notebook, **options):
            if isinstance(notebook, Path):
                shutil.copy(notebook, serveur.dossier)
            return pile.enter_context(outil.ouvrir(navigateur, serveur, Path(notebook).name, **options))

        yield ouvrir
