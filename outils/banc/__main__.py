"""Mesure la vitesse et la mémoire, et écrit les résultats en Markdown."""

import argparse
import compileall
import os
import platform
from collections.abc import Iterator
from importlib.metadata import version
from statistics import median, quantiles

import cisaille as cs
from cisaille.fichiers import ORIGINAUX
from cisaille.series import SERIES
from outils.banc import brouillon, correction, lab, solveur
from outils.navigateur import chromium, jupyterlab

PARTIES = ("curseur", "demarrage", "execution", "memoire", "solveur", "correction", "brouillon")
EXERCICES = ("glissement_relatif", "boulons_eclisses", "pied_de_dent_helicoidale")
Rangs = Iterator[list[str]]


def tableau(rangs: Rangs) -> None:
    entete = next(rangs)
    print(f"\n| {' | '.join(entete)} |\n|---|{'--:|' * (len(entete) - 1)}")
    for rang in rangs:
        print(f"| {' | '.join(rang)} |", flush=True)


def curseur(navigateur, serveur, options) -> Rangs:
    yield [
        "Slider to screen, ms: median (p95)",
        "Echo",
        "Explorer",
        "`r.explorer()`",
        "Recipe",
        "÷ recipe (≤ 0.20)",
        "÷ echo (aim 2)",
    ]
    for identifiant in options.exercices:
        mesures = lab.curseurs(navigateur, serveur, identifiant, options.gestes)
        for i, instant in enumerate(("last change", "frame painted")):
            series = [
                [durees[i] for durees in mesures[quoi]]
                for quoi in ("echo", "explorer", "solution", "recette")
            ]
            echo, explorer, _, recette = map(median, series)
            cases = [f"{median(s):.1f} ({quantiles(s, n=20, method='inclusive')[-1]:.0f})" for s in series]
            yield [
                f"`{identifiant}`, {instant}",
                *cases,
                f"{explorer / recette:.2f}",
                f"{explorer / echo:.1f}",
            ]


def demarrage(navigateur, serveur, options) -> Rangs:
    colonnes = ["Imports only", "Ratio (≤ 1.5)"]
    yield ["« Démarrer » to first question, s", "Click at once", *colonnes, "Click after 5 s", *colonnes]
    temoin = lab.ecrire(serveur, "bouton.ipynb", [lab.UN_BOUTON])
    for nom in (n for n in options.notebooks if ".repondre()" in (ORIGINAUX / n).read_text("utf-8")):
        cases = []
        for lecture in (0, 5):
            tours = [
                [lab.demarrage(navigateur, serveur, n, lecture) for n in (nom, temoin)]
                for _ in range(options.tours)
            ]
            cases += [f"{median(durees):.2f}" for durees in zip(*tours, strict=True)]
            cases.append(f"{median(a / b for a, b in tours):.2f}")
        yield [f"`{nom.removesuffix('.ipynb')}`", *cases]


def execution(navigateur, serveur, options) -> Rangs:
    yield [
        "Run All, s",
        "With kernel start",
        "Imports only",
        "Ratio (≤ 3)",
        "Cells alone",
        "Imports only",
        "Ratio",
    ]
    temoin = lab.ecrire(serveur, "imports.ipynb", [lab.IMPORTS])
    for nom in options.notebooks:
        tours = [[lab.execution(navigateur, serveur, n) for n in (nom, temoin)] for _ in range(options.tours)]
        cases = []
        for i in (0, 1):
            notebook, imports = (median(tour[j][i] for tour in tours) for j in (0, 1))
            # Tour par tour : la vitesse d’une machine partagée dérive d’une minute à l’autre.
            rapports = [tour[0][i] / tour[1][i] for tour in tours]
            rapport = f"{median(rapports):.1f} ({min(rapports):.1f}–{max(rapports):.1f})"
            cases += [f"{notebook:.2f}", f"{imports:.2f}", rapport]
        yield [f"`{nom.removesuffix('.ipynb')}`", *cases]


def memoire(navigateur, serveur, options) -> Rangs:
    yield ["Kernel memory, MB", "After Run All", "After 1,000 moves (≤ 200)"]
    nom = max(options.notebooks, key=lambda n: (ORIGINAUX / n).read_text("utf-8").count(".explorer()"))
    yield [
        f"`{nom.removesuffix('.ipynb')}`",
        *(f"{m:.0f}" for m in lab.memoire(navigateur, serveur, nom, 1000)),
    ]


def corriger() -> Rangs:
    yield ["Marking a wrong answer, ms", "Marking", "Cold `sympy.solve`", "Ratio (≤ 0.1)"]
    mesures = {ex.id: correction.mesurer(ex.id) for serie in SERIES for ex in cs.exercices(serie)}
    for i, moment in enumerate(("First in a fresh process", "Warm")):
        classes = sorted((m[i] / m[2], nom, m[i], m[2]) for nom, m in mesures.items())
        for lequel, (rapport, nom, duree, solve) in (
            ("median", classes[len(classes) // 2]),
            ("worst", classes[-1]),
        ):
            yield [f"{moment}, {lequel} exercise (`{nom}`)", f"{duree:.2f}", f"{solve:.0f}", f"{rapport:.3f}"]


def main() -> None:
    analyseur = argparse.ArgumentParser(prog="python -m outils.banc", description=__doc__)
    analyseur.add_argument("--parties", nargs="+", choices=PARTIES, default=PARTIES)
    analyseur.add_argument(
        "--exercices", nargs="+", default=EXERCICES, help="ceux dont on bouge les curseurs"
    )
    analyseur.add_argument(
        "--notebooks", nargs="+", default=sorted(n.name for n in ORIGINAUX.glob("*.ipynb"))
    )
    analyseur.add_argument("--gestes", type=int, default=64, help="mouvements par widget")
    analyseur.add_argument("--tours", type=int, default=5, help="exécutions par notebook")
    options = analyseur.parse_args()
    compileall.compile_dir(cs.__path__[0], quiet=1)  # comme pip l’a fait pour les bibliothèques du témoin
    print(
        f"{platform.system()} {platform.machine()}, {os.cpu_count()} cores, Python {platform.python_version()}, "
        f"JupyterLab {version('jupyterlab')}, ipywidgets {version('ipywidgets')}."
    )
    if dans_lab := [m for m in (curseur, demarrage, execution, memoire) if m.__name__ in options.parties]:
        with jupyterlab(ORIGINAUX.glob("*.ipynb")) as serveur, chromium() as navigateur:
            print(f"Headless Chromium {navigateur.version}, 1366 × 768.")
            for mesure in dans_lab:
                tableau(mesure(navigateur, serveur, options))
    if "solveur" in options.parties:
        tableau(solveur.rangs())
    if "correction" in options.parties:
        tableau(corriger())
    if "brouillon" in options.parties:
        tableau(brouillon.rangs())


if __name__ == "__main__":
    main()
