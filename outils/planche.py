"""Planche-contact des dessins, pour les regarder et lire leurs défauts.

python outils/planche.py boulons_eclisses goupille --sortie planche.png --extremes
"""

import argparse
import os
import shutil
import subprocess
import tempfile
from collections.abc import Iterable, Mapping
from html import escape
from importlib import import_module
from math import ceil
from pathlib import Path

from cisaille.dessin import Dessin

OPTIONS = [
    "--headless",
    "--hide-scrollbars",
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
]


def planche(dessins: Mapping[str, Dessin], png: Path, colonnes: int = 3) -> None:
    """Écrit dans `png` la grille des dessins ; le titre de ceux qui ont un défaut est rouge."""
    chromium = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
    if chromium is None:
        raise SystemExit("Chromium est introuvable dans le PATH.")
    if not dessins:
        raise SystemExit("Aucun dessin à montrer.")
    colonnes = min(colonnes, len(dessins))
    largeur = max(dessin.largeur for dessin in dessins.values()) + 8
    hauteur = max(dessin.hauteur for dessin in dessins.values()) + 28
    cases = "".join(
        f'<div style="color:{"red" if dessin.defauts() else "black"}">{escape(titre)}<br>'
        f"{dessin.svg(f'p{i}')}</div>"
        for i, (titre, dessin) in enumerate(dessins.items())
    )
    grille = f"display:grid;grid-template-columns:repeat({colonnes},{largeur}px);grid-auto-rows:{hauteur}px"
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as dossier:
        page, capture = Path(dossier, "planche.html"), Path(dossier, "planche.png")
        style = f"margin:4px;font:14px sans-serif;white-space:nowrap;{grille}"
        page.write_text(
            f'<!doctype html><meta charset="utf-8"><body style="{style}">{cases}', encoding="utf-8"
        )
        # La fenêtre de Chromium compte ses barres, même sans écran.
        fenetre = f"--window-size={colonnes * largeur + 8},{ceil(len(dessins) / colonnes) * hauteur + 150}"
        racine = ["--no-sandbox"] if hasattr(os, "geteuid") and os.geteuid() == 0 else []
        sorties = [f"--user-data-dir={dossier}/profil", f"--screenshot={capture}"]
        commande = [chromium, *OPTIONS, *racine, fenetre, *sorties, page.as_uri()]
        essai = subprocess.run(
            commande, check=False, capture_output=True, timeout=120, encoding="utf-8", errors="replace"
        )
        if not capture.exists():
            raise SystemExit(f"Chromium n’a pas produit d’image :\n{essai.stderr}")
        Path(png).parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(capture, png)


def rassembler(identifiants: Iterable[str], extremes: bool) -> dict[str, Dessin]:
    """Toutes les vues de ces exercices et, au besoin, l’explorateur aux deux bouts de chaque curseur."""
    cisaille = import_module("cisaille")
    dessins: dict[str, Dessin] = {}
    for identifiant in identifiants:
        try:
            ex = cisaille.exercice(identifiant)
        except cisaille.ErreurSaisie as erreur:
            raise SystemExit(str(erreur)) from None
        dessins |= {f"{identifiant} : {vue}": ex.dessin(vue) for vue in ex.vues}
        for nom, curseur in ex.curseurs.items() if extremes else ():
            for borne in curseur.bornes:
                titre = f"{identifiant} : {nom} = {borne:g}"
                try:
                    dessins[titre] = ex.dessin("explorer", **{nom: borne})
                except cisaille.ErreurSaisie as erreur:
                    print(f"{titre} : refusé ({erreur})")
    return dessins


def main() -> int:
    analyseur = argparse.ArgumentParser(
        description="Planche-contact des dessins d’un ou plusieurs exercices."
    )
    analyseur.add_argument("exercices", nargs="+", metavar="EXERCICE")
    analyseur.add_argument("--sortie", type=Path, required=True, help="l’image PNG à écrire")
    analyseur.add_argument("--extremes", action="store_true", help="ajoute les deux bouts de chaque curseur")
    options = analyseur.parse_args()
    dessins = rassembler(options.exercices, options.extremes)
    defauts = {titre: dessin.defauts() for titre, dessin in dessins.items()}
    for titre, liste in defauts.items():
        print(f"{titre} : {' ; '.join(liste) or 'sans défaut'}")
    planche(dessins, options.sortie)
    return int(any(defauts.values()))


if __name__ == "__main__":
    raise SystemExit(main())
