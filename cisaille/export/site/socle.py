"""Ce qui ne dépend pas de nos fichiers : JupyterLite, Python et ses bibliothèques. Fabriqué une fois, puis gardé."""

import os
import shutil
import subprocess
import sys
from hashlib import sha256
from importlib.metadata import version
from pathlib import Path
from tempfile import TemporaryDirectory
from zipfile import ZipFile

from platformdirs import user_cache_path

from cisaille.erreurs import ErreurSaisie

ICI = Path(__file__).parent
RESEAU = "Vérifiez la connexion à Internet et la place sur le disque, puis relancez la même commande."
# Ces versions vont ensemble : le noyau de JupyterLite est fait pour un Pyodide, donc pour un Python.
JUPYTERLITE = ("jupyterlite-core==0.8.7", "jupyterlite-pyodide-kernel==0.8.7", "jupyterlab-server>=2.28,<3")
PYODIDE = "pyodide@314.0.6"
CIBLE = ("--only-binary=:all:", "--python-version=3.14", "--platform=pyemscripten_2026_0_wasm32")
NOYAU = ("ipython==9.12.*", "micropip==0.11.1", "comm")
BIBLIOTHEQUES = ("sympy", "pint", "ipywidgets", "mistune")
SANS_OBJET = ("pexpect", "ptyprocess", "widgetsnbextension", "jupyterlab_widgets", "colorama")


def trouver(programme: str) -> str:
    if chemin := shutil.which(programme):
        return chemin
    raise ErreurSaisie(
        f"il faut « {programme} » pour fabriquer le site (et pour cela seulement). Installez Node.js 20 ou plus "
        "récent, qui le fournit (Debian, Ubuntu : sudo apt install npm), puis relancez la commande."
    )


def executer(etape: str, *commande: str | Path, dossier: Path, conseil: str = RESEAU) -> None:
    """Annonce l’étape ; ce que dit le programme, en anglais, n’est montré que s’il échoue."""
    print(f"{etape}…", flush=True)
    # pip ne doit pas prendre les bibliothèques de l’utilisateur pour celles de notre environnement.
    variables = {nom: valeur for nom, valeur in os.environ.items() if nom != "PYTHONPATH"}
    fin = subprocess.run(
        commande, cwd=dossier, env=variables, stdin=subprocess.DEVNULL, capture_output=True, check=False
    )
    if fin.returncode:
        detail = (fin.stdout + fin.stderr).decode(errors="replace").strip().splitlines()[-8:]
        lignes = [f"l’étape « {etape} » a échoué. {conseil}", "Détail :", *(f"  {x[:200]}" for x in detail)]
        raise ErreurSaisie("\n".join(lignes))


def compiler(etape: str, pyodide: Path, archives: Path) -> None:
    """Compile sur place chaque archive du dossier : sinon, chaque navigateur le ferait à chaque visite."""
    node, conseil = trouver("node"), "Il faut Node.js 20 ou plus récent (voir node --version)."
    executer(etape, node, ICI / "compiler.mjs", pyodide, archives, dossier=archives, conseil=conseil)


def _comme_ici(*noms: str) -> list[str]:
    """Le site calcule avec les mêmes versions que l’ordinateur qui le fabrique."""
    return [f"{nom}=={version(nom)}" for nom in noms]


def socle() -> Path:
    """Un dossier qui contient `site`, `roues` et `node_modules`."""
    outils = [*JUPYTERLITE, *_comme_ici("jupyterlab-widgets", "jupyterlab-language-pack-fr-FR")]
    roues = [*NOYAU, *_comme_ici(*BIBLIOTHEQUES)]
    recette = [(ICI / nom).read_bytes() for nom in ("socle.py", "compiler.py", "demarrage.py")]
    cache = Path(os.environ.get("CISAILLE_CACHE") or user_cache_path("cisaille", appauthor=False)).resolve()
    garde = cache / f"site-{sha256(repr([outils, roues, *recette]).encode()).hexdigest()[:12]}"
    if not garde.is_dir():
        npm = trouver("npm")
        print(f"Première fois : quelques minutes, avec Internet. Les outils seront gardés dans {cache}.")
        cache.mkdir(parents=True, exist_ok=True)
        with TemporaryDirectory(dir=cache, ignore_cleanup_errors=True) as nom:
            (neuf := Path(nom, "socle")).mkdir()
            _fabriquer(neuf, npm, outils, roues)
            if not garde.is_dir():  # une autre commande a pu finir avant nous
                neuf.rename(garde)
    return garde


def _fabriquer(ici: Path, npm: str, outils: list[str], demandes: list[str]) -> None:
    venv, pyodide = ici.parent / "venv", ici / "node_modules/pyodide"
    site, roues = ici / "site", ici / "roues"
    roues.mkdir()
    python = venv / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
    pip: list[str | Path] = [python, "-m", "pip", "--disable-pip-version-check", "--retries=2", "--quiet"]
    conseil = "Il manque à ce Python le module venv (Debian, Ubuntu : sudo apt install python3-venv)."
    executer("Préparation des outils", sys.executable, "-m", "venv", venv, dossier=ici, conseil=conseil)
    executer("Téléchargement de JupyterLite", *pip, "install", "--no-compile", *outils, dossier=ici)
    executer("Téléchargement de Python pour le navigateur", npm, "install", "--prefix", ici, PYODIDE,
             "--ignore-scripts", "--no-audit", "--no-fund", dossier=ici)  # fmt: skip
    executer("Téléchargement des bibliothèques", *pip, "download", *CIBLE, *demandes, dossier=roues)
    executer("Assemblage de JupyterLite", python, "-m", "jupyterlite_core", "build", "--output-dir", site,
             "--apps=notebooks", "--apps=tree", "--apps=edit", "--no-sourcemaps", dossier=venv)  # fmt: skip
    for roue in [*site.glob("extensions/@jupyterlite/*/static/pypi/*.whl"), pyodide / "python_stdlib.zip"]:
        shutil.copy(roue, roues)
    for roue in [roue for roue in roues.iterdir() if roue.name.startswith(SANS_OBJET)]:
        roue.unlink()
    with ZipFile(roues / "python_stdlib.zip", "a") as standard:
        standard.writestr("sitecustomize.py", (ICI / "demarrage.py").read_bytes())
    compiler("Compilation des bibliothèques", pyodide, roues)
