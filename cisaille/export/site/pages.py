"""La page d’accueil, et JupyterLite réglé pour nous : en français, avec nos extensions."""

import json
import re
import shutil
from html import escape
from pathlib import Path
from typing import Any
from urllib.parse import quote

from cisaille.export.site.outils import ICI
from cisaille.export.site.python import empreinte
from cisaille.fichiers import EXTENSIONS

PAQUETS = [*EXTENSIONS.glob("*/package.json"), ICI / "extension/package.json"]
# Un espace web ne dit pas toujours combien de temps garder un fichier, et le navigateur le devine : trop longtemps.
TOUJOURS_FRAIS = (
    "<script>{const f = fetch; fetch = (quoi, o) => f(quoi, {cache: 'no-cache', ...o});}</script>"
)
EXERCICE = re.compile(r"^## +(?:Exercice|Application|Leçon) \d+\W+([^$\n]+)$", re.MULTILINE)
TRADUCTIONS = {
    "<html>": '<html lang="fr">',
    "<head>": f"<head>{TOUJOURS_FRAIS}",
    "Loading JupyterLite...": "Chargement…",
    "JupyterLite requires JavaScript to be enabled in your browser.": "Ce site a besoin de JavaScript.",
}


def ecrire(site: Path, notebooks: dict[str, Any], noyau: dict[str, Any]) -> None:
    for page in site.glob("*/index.html"):
        texte = re.sub("<title>.*?</title>", "<title>Cisaille</title>", page.read_text(encoding="utf-8"))
        for anglais, francais in TRADUCTIONS.items():
            texte = texte.replace(anglais, francais)
        page.write_text(texte, encoding="utf-8")
    lignes = "\n".join(_ligne(nom, notebook) for nom, notebook in notebooks.items())
    accueil = (ICI / "accueil.html").read_text(encoding="utf-8").replace("<!-- notebooks -->", lignes)
    (site / "index.html").write_text(accueil, encoding="utf-8")
    tout = json.loads((site / "jupyter-lite.json").read_bytes())
    reglages = tout["jupyter-config-data"]
    reglages |= json.loads((ICI / "reglages.json").read_bytes())
    reglages["litePluginSettings"] = {"@jupyterlite/pyodide-kernel-extension:kernel": noyau}
    reglages["federated_extensions"] += [_brancher(site, paquet) for paquet in PAQUETS]
    (site / "jupyter-lite.json").write_text(json.dumps(tout), encoding="utf-8")


def _ligne(nom: str, notebook: Any) -> str:
    texte = "\n".join(c.source for c in notebook.cells if c.cell_type == "markdown")
    titre = next(iter(re.findall(r"^# +(.+)", texte, re.MULTILINE)), nom.removesuffix(".ipynb"))
    exercices = " · ".join(EXERCICE.findall(texte))
    if nom == "00_accueil.ipynb":  # son titre est déjà celui de la page
        titre, exercices = "Pour commencer", "Une première question · Où vous en êtes · L’aide-mémoire"
    lien = f"notebooks/index.html?path={quote(nom)}"
    return f'<li><a href="{lien}"><b>{escape(titre)}</b> <span>{escape(exercices)}</span></a></li>'


def _brancher(site: Path, paquet: Path) -> dict[str, str]:
    description = json.loads(paquet.read_bytes())
    nom, entree = description["name"], description["jupyterlab"]["_build"]
    script = shutil.copytree(paquet.parent, site / "extensions" / nom) / entree["load"]
    script = script.rename(script.with_stem(f"{script.stem}-{empreinte(script)}"))
    return entree | {"name": nom, "load": Path(entree["load"]).with_name(script.name).as_posix()}
