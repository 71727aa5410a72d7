"""``cisaille site`` : les notebooks dans le navigateur, sans serveur Python."""

import argparse
from pathlib import Path

from cisaille.commande.francais import SousCommandes
from cisaille.fichiers import ORIGINAUX


def declarer(sous_commandes: SousCommandes) -> None:
    analyseur = sous_commandes.add_parser(
        "site",
        help="fabrique un site à déposer sur n’importe quel espace web",
        description="Fabrique un site statique où les notebooks s’exécutent dans le navigateur de l’étudiant.",
        epilog="Il faut Node.js (npm) et, la première fois, Internet : la commande télécharge le reste.",
    )
    ajouter = analyseur.add_argument
    ajouter("dossier", metavar="DOSSIER", type=Path, help="un dossier neuf, ou un site à mettre à jour")
    ajouter("--notebooks", metavar="SOURCE", type=Path, help="publie vos notebooks, à la place des nôtres")
    analyseur.set_defaults(executer=_executer)


def _executer(a: argparse.Namespace) -> None:
    from cisaille.export.site import fabriquer

    dossier = a.dossier.expanduser().resolve()
    fabriquer(dossier, (a.notebooks or ORIGINAUX).expanduser())
    essai = f'python3 -m http.server --bind 127.0.0.1 -d "{dossier}"'
    print(f"Le site est prêt dans {dossier} : déposez tout son contenu sur un espace web en https.")
    print(f"Pour l’essayer : {essai}, puis http://127.0.0.1:8000")
