"""JupyterLite réglé pour nous : en français, avec nos extensions, et un Python qui contient cisaille."""

import json
import re
import shutil
from hashlib import sha256
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any
from zipfile import ZipFile

from cisaille.export.site.socle import ICI, compiler
from cisaille.fichiers import EXTENSIONS, ORIGINAUX, PAQUET

NOYAU = "/lib/python3.14/site-packages/cisaille/export/site/noyau.ipy"
DISQUE = "/drive"  # ce que le navigateur garde
MOTEUR = ("pyodide.mjs", "pyodide.asm.mjs", "pyodide.asm.wasm")
PAQUETS = [*EXTENSIONS.glob("*/package.json"), ICI / "extension/package.json"]
# Un espace web ne dit pas toujours combien de temps garder un fichier, et le navigateur le devine : trop longtemps.
SANS_CACHE = "<script>{const f = fetch; fetch = (quoi, o) => f(quoi, {cache: 'no-cache', ...o});}</script>"
TRADUCTIONS = {
    "<html>": '<html lang="fr">',
    "<head>": f"<head>{SANS_CACHE}",
    "Loading JupyterLite...": "Chargement…",
    "JupyterLite requires JavaScript to be enabled in your browser.": "Ce site a besoin de JavaScript.",
}


def regler(site: Path, socle: Path) -> None:
    noyau = _installer_python(site, socle)
    for page in site.glob("*/index.html"):
        texte = re.sub("<title>.*?</title>", "<title>Cisaille</title>", page.read_text(encoding="utf-8"))
        for anglais, francais in TRADUCTIONS.items():
            texte = texte.replace(anglais, francais)
        page.write_text(texte, encoding="utf-8")
    tout = json.loads((site / "jupyter-lite.json").read_bytes())
    reglages = tout["jupyter-config-data"]
    reglages |= json.loads((ICI / "reglages.json").read_bytes())
    reglages["litePluginSettings"] = {"@jupyterlite/pyodide-kernel-extension:kernel": noyau}
    reglages["federated_extensions"] += [_brancher(site, paquet) for paquet in PAQUETS]
    (site / "jupyter-lite.json").write_text(json.dumps(tout), encoding="utf-8")


def _brancher(site: Path, paquet: Path) -> dict[str, str]:
    description = json.loads(paquet.read_bytes())
    nom, entree = description["name"], description["jupyterlab"]["_build"]
    script = shutil.copytree(paquet.parent, site / "extensions" / nom) / entree["load"]
    script = script.rename(script.with_stem(f"{script.stem}-{_empreinte(script)}"))
    return entree | {"name": nom, "load": Path(entree["load"]).with_name(script.name).as_posix()}


def _empreinte(*fichiers: Path) -> str:
    """Elle entre dans leur adresse : un navigateur ne peut pas en ressortir une ancienne copie."""
    return sha256(b"".join(fichier.read_bytes() for fichier in fichiers)).hexdigest()[:12]


def _emballer(archive: Path) -> None:
    with ZipFile(archive, "w") as sortie:
        for fichier in sorted(PAQUET.rglob("*")):
            nom = fichier.relative_to(PAQUET)
            if fichier.is_file() and not {"__pycache__", "notebooks"} & set(nom.parts):
                sortie.writestr(f"cisaille/{nom.as_posix()}", fichier.read_bytes())
        for notebook in sorted(ORIGINAUX.glob("*.ipynb")):  # le tableau les rejoue, sauf leurs tracés
            cellules = json.loads(notebook.read_bytes())["cells"]
            legeres = [
                c if "trace" in c["metadata"].get("tags", ()) else c | {"outputs": []} for c in cellules
            ]
            sortie.writestr(f"cisaille/notebooks/{notebook.name}", json.dumps({"cells": legeres}))


def _installer_python(site: Path, socle: Path) -> dict[str, Any]:
    """Remplit le dossier `python` du site, et rend les réglages du noyau."""
    pyodide = socle / "node_modules/pyodide"
    moteur = site / "python" / _empreinte(*(pyodide / nom for nom in MOTEUR))
    moteur.mkdir(parents=True)
    for nom in MOTEUR:
        shutil.copy(pyodide / nom, moteur)
    paquets: dict[str, dict[str, object]] = {}
    with TemporaryDirectory() as provisoire:
        _emballer(notre := Path(provisoire, "cisaille.zip"))
        compiler("Compilation de cisaille", pyodide, notre.parent)
        for archive in sorted([notre, *(socle / "roues").iterdir()]):
            nom, _, suite = archive.stem.partition("-")
            nom, fichier = nom.lower().replace("_", "-"), f"{nom}-{_empreinte(archive)}.zip"
            shutil.copy(archive, moteur / fichier)
            paquets[nom] = {
                "name": nom,
                "version": suite.partition("-")[0] or "0",
                "file_name": fichier,
                "sha256": sha256(archive.read_bytes()).hexdigest(),
                "install_dir": "site",
                "package_type": "package",
                "depends": [],
                "imports": [],
            }
    adresse, standard = f"./python/{moteur.name}", paquets.pop("python-stdlib")["file_name"]
    info = json.loads((pyodide / "pyodide-lock.json").read_bytes())["info"]
    (liste := moteur / "liste").write_text(json.dumps({"info": info, "packages": paquets}), encoding="utf-8")
    liste = liste.rename(moteur / f"liste-{_empreinte(liste)}.json")
    return {
        "pyodideUrl": f"{adresse}/pyodide.mjs",
        "disablePyPIFallback": True,
        "loadPyodideOptions": {
            "stdLibURL": f"{adresse}/{standard}",
            "lockFileURL": f"{adresse}/{liste.name}",
            "packages": list(paquets),
            "env": {"CISAILLE_TRAVAIL": DISQUE, "PYTHONSTARTUP": NOYAU},
        },
    }
