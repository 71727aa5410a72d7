"""Un notebook en texte, le temps de le retoucher. Le texte ne se versionne pas : la source reste le notebook.

    python outils/texte.py sortir notebooks/05_soudures.ipynb /tmp/05.txt
    python outils/texte.py rentrer notebooks/05_soudures.ipynb /tmp/05.txt

Une ligne `%% texte` ou `%% code` ouvre chaque cellule ; suivent ses étiquettes, et `replie` pour un titre fermé.
`rentrer` met la typographie française, exécute le notebook et enregistre ses sorties.
"""

import argparse
import re
import sys
from hashlib import sha256
from pathlib import Path

import nbformat
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook

sys.path.insert(0, str(Path(__file__).resolve().parent.parent))

from cisaille.calcul.affichage.blocs import souder
from outils import rafraichir

REPLIE = "jp-MarkdownHeadingCollapsed"


def en_texte(notebook: nbformat.NotebookNode) -> str:
    blocs = []
    for cellule in notebook.cells:
        mots = ["code" if cellule.cell_type == "code" else "texte", *cellule.metadata.get("tags", ())]
        mots += ["replie"] * bool(cellule.metadata.get(REPLIE))
        blocs.append(f"%% {' '.join(mots)}\n{cellule.source}\n")
    return "\n".join(blocs)


def en_notebook(texte: str, ancien: nbformat.NotebookNode) -> nbformat.NotebookNode:
    """Une cellule inchangée garde son identifiant, ses pièces jointes et ses autres métadonnées."""
    _, *suite = re.split(r"(?m)^%% ((?:texte|code)\b.*)\n", texte)
    restantes, cellules = list(ancien.cells), []
    for entete, source in zip(suite[::2], suite[1::2], strict=True):
        genre, *mots = entete.split()
        neuve = (
            new_code_cell(source.strip()) if genre == "code" else new_markdown_cell(souder(source.strip()))
        )
        neuve.id = sha256(f"{len(cellules)}{neuve.source}".encode()).hexdigest()[:8]
        cellule = next(
            (c for c in restantes if (c.cell_type, c.source) == (neuve.cell_type, neuve.source)), neuve
        )
        restantes = [c for c in restantes if c is not cellule]
        reglages = {"tags": [mot for mot in mots if mot != "replie"], REPLIE: "replie" in mots}
        cellule.metadata = {c: v for c, v in (cellule.metadata | reglages).items() if v or c not in reglages}
        cellules.append(cellule)
    return new_notebook(cells=cellules)


def main() -> None:
    analyseur = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    analyseur.add_argument("sens", choices=("sortir", "rentrer"))
    analyseur.add_argument("notebook", type=Path)
    analyseur.add_argument("texte", type=Path)
    a = analyseur.parse_args()
    notebook = nbformat.read(a.notebook, 4)
    if a.sens == "sortir":
        a.texte.write_text(en_texte(notebook), encoding="utf-8")
    elif (notebook := en_notebook(a.texte.read_text(encoding="utf-8"), notebook)).cells:
        rafraichir.executer(notebook, a.notebook.resolve().parent)
        rafraichir.ecrire(a.notebook, nbformat.writes(notebook) + "\n")
    else:
        analyseur.error(f"« {a.texte} » n’a aucune ligne %% texte ou %% code")


if __name__ == "__main__":
    main()
