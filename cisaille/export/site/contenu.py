"""Les notebooks, tels que le site les sert, et la page d’accueil qui les présente."""

import json
import re
import shutil
from base64 import b64encode
from datetime import UTC, datetime
from hashlib import sha256
from html import escape
from pathlib import Path
from typing import Any
from urllib.parse import quote, unquote

import nbformat

from cisaille.erreurs import ErreurSaisie
from cisaille.export.site.socle import ICI

NOYAU = {"name": "python", "display_name": "Python", "language": "python"}
IMAGES = (".png", ".jpg", ".jpeg", ".gif", ".svg")
EXERCICE = re.compile(r"^## +(?:Exercice|Application|Leçon) \d+\W+([^$\n]+)$", re.MULTILINE)
FIGE = (
    "*Sur ce site, ce tracé est une image, faite avec les données d’origine : il ne suit ni vos modifications "
    "ni la variante. Pour le refaire, ouvrez ce notebook sur un ordinateur où cisaille est installé, ou sur Binder.*"
)


def lire(source: Path) -> dict[str, Any]:
    notebooks = {}
    for chemin in sorted(source.glob("[!.]*.ipynb")):
        try:  # nbformat recolle les lignes des sorties, ce dont la table des matières a besoin
            notebooks[chemin.name] = _adapter(nbformat.reads(chemin.read_text("utf-8-sig"), 4))
        except (ValueError, AttributeError, LookupError, TypeError, nbformat.ValidationError):
            raise ErreurSaisie(f"« {chemin} » n’est pas un notebook lisible.") from None
    if not notebooks:
        raise ErreurSaisie(f"aucun notebook dans « {source} ».")
    return notebooks


def _adapter(notebook: Any) -> Any:
    notebook.metadata.kernelspec = NOYAU
    notebook.cells = [_figer(c) if "trace" in c.metadata.get("tags", ()) else c for c in notebook.cells]
    # La copie du navigateur garde ceci : site.js y lit si elle est périmée, et si l’étudiant l’a modifiée.
    notebook.metadata.cisaille_site = {
        "version": sha256(json.dumps(notebook, sort_keys=True).encode()).hexdigest(),
        "cellules": [cellule.source for cellule in notebook.cells],
    }
    return notebook


def _figer(cellule: Any) -> Any:
    """Une cellule de texte, qu’aucune commande n’exécute : le code, puis son image."""
    if cellule.cell_type != "code":
        return cellule
    morceaux = [f"````python\n{cellule.source}\n````"]
    for donnees in (sortie.get("data", {}) for sortie in cellule.pop("outputs")):
        if svg := donnees.get("image/svg+xml"):
            svg = b64encode(svg.encode()).decode()
            morceaux.append(f'<img alt="Tracé" src="data:image/svg+xml;base64,{svg}">')
        elif png := donnees.get("image/png"):
            morceaux.append(f'<img alt="Tracé" src="data:image/png;base64,{"".join(png.split())}">')
        else:
            morceaux += [donnees[t] for t in ("text/markdown", "text/html", "text/latex") if t in donnees][:1]
    cellule.pop("execution_count", None)
    cellule.update(cell_type="markdown", source="\n\n".join([*morceaux, FIGE]))
    return cellule


def ecrire(site: Path, notebooks: dict[str, Any], source: Path) -> None:
    """Notebooks et images seulement : une liste de classe ou un corrigé en PDF ne part pas avec eux."""
    (fichiers := site / "files").mkdir(exist_ok=True)
    for nom, notebook in notebooks.items():
        (fichiers / nom).write_text(json.dumps(notebook), encoding="utf-8")
    texte = "\n".join(cellule.source for notebook in notebooks.values() for cellule in notebook.cells)
    cites = {unquote(nom) for nom in re.findall(r"""(?:\]\(|["'])(?:\./)?([^"'()\n]+\.\w+)""", texte)}
    for image in source.rglob("*"):
        if image.suffix.lower() in IMAGES and (nom := image.relative_to(source).as_posix()) in cites:
            (fichiers / nom).parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(image, fichiers / nom)
    date = datetime.now(UTC).isoformat()
    commun = {"type": "notebook", "writable": True, "created": date, "last_modified": date}
    index = {"content": [{"name": nom, "path": nom, **commun} for nom in notebooks]}
    (site / "api/contents").mkdir(parents=True, exist_ok=True)
    (site / "api/contents/all.json").write_text(json.dumps(index), encoding="utf-8")
    lignes = "\n".join(_ligne(nom, notebook) for nom, notebook in notebooks.items())
    accueil = (ICI / "accueil.html").read_text(encoding="utf-8").replace("<!-- notebooks -->", lignes)
    (site / "index.html").write_text(accueil, encoding="utf-8")


def _ligne(nom: str, notebook: Any) -> str:
    texte = "\n".join(c.source for c in notebook.cells if c.cell_type == "markdown")
    titre = next(iter(re.findall(r"^# +(.+)", texte, re.MULTILINE)), nom.removesuffix(".ipynb"))
    exercices = " · ".join(EXERCICE.findall(texte))
    if nom == "00_accueil.ipynb":  # son titre est déjà celui de la page
        titre, exercices = "Pour commencer", "Une première question · Où vous en êtes · L’aide-mémoire"
    lien = f"notebooks/index.html?path={quote(nom)}"
    return f'<li><a href="{lien}"><b>{escape(titre)}</b> <span>{escape(exercices)}</span></a></li>'
