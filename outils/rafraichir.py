"""Exécute les notebooks et enregistre leurs sorties, sans toucher à leurs cellules.

    python outils/rafraichir.py [NOTEBOOK…]

Sans argument : tous les notebooks, et la page des errata. Rien n’est récrit si rien n’a changé.
"""

import sys
from pathlib import Path

import nbformat
from nbclient import NotebookClient

RACINE = Path(__file__).resolve().parent.parent
sys.path.insert(0, str(RACINE))

import cisaille as cs  # noqa: E402
from cisaille.calcul.affichage.blocs import typographier  # noqa: E402
from cisaille.pedagogie import textes  # noqa: E402
from cisaille.series import SERIES  # noqa: E402

METADONNEES = {
    "kernelspec": {"display_name": "Python 3 (ipykernel)", "language": "python", "name": "python3"},
    "language_info": {"name": "python"},
}
ERRATA = RACINE / "docs" / "errata.md"


def executer(notebook: nbformat.NotebookNode, dossier: Path) -> None:
    NotebookClient(
        notebook,
        kernel_name="python3",
        record_timing=False,
        store_widget_state=False,
        resources={"metadata": {"path": str(dossier)}},
    ).execute()
    notebook.metadata = nbformat.from_dict(METADONNEES)
    for cellule in notebook.cells:
        for sortie in cellule.get("outputs", []):
            # L’identifiant d’un widget change à chaque exécution, et ne désigne plus rien ensuite.
            sortie.get("data", {}).pop("application/vnd.jupyter.widget-view+json", None)


def errata() -> str:
    blocs = [
        "# Errata et données reconstituées",
        "Les écarts entre les feuilles de TD d’origine et les notebooks, pour l’enseignant dont les étudiants ont "
        "ces feuilles. Chaque note figure aussi dans son exercice. Cette page est écrite par `outils/rafraichir.py`.",
    ]
    for serie, titre in SERIES.items():
        notes = [
            f"### {ex.titre} (`{ex.id}`)\n\n" + "\n\n".join(n)
            for ex in cs.exercices(serie)
            if (n := _notes(ex))
        ]
        cours = nbformat.read(RACINE / "notebooks" / f"{serie}.ipynb", 4).cells
        notes[:0] = [c.source.replace("> ", "") for c in cours if "erratum" in c.metadata.get("tags", ())]
        blocs += [f"## {serie[:2]}. {titre}", *notes] if notes else []
    return typographier("\n\n".join(blocs)) + "\n"


def _notes(ex) -> list[str]:
    return textes.notes(ex, "imprime", "suspecte") + textes.notes(ex, "reconstitue")


def ecrire(chemin: Path, texte: str) -> None:
    change = not chemin.exists() or chemin.read_text(encoding="utf-8") != texte
    if change:
        chemin.write_text(texte, encoding="utf-8", newline="\n")
    print(f"{chemin.name} : {'mis à jour' if change else 'inchangé'}")


def main(arguments: list[str]) -> None:
    for chemin in [Path(a) for a in arguments] or sorted((RACINE / "notebooks").glob("*.ipynb")):
        notebook = nbformat.read(chemin, 4)
        executer(notebook, chemin.resolve().parent)
        ecrire(chemin, nbformat.writes(notebook) + "\n")
    if not arguments:
        ecrire(ERRATA, errata())


if __name__ == "__main__":
    main(sys.argv[1:])
