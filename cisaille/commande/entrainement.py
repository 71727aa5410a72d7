"""``cisaille entrainement`` : la page d’entraînement, servie par Voilà, sans code visible."""

import argparse
import logging
import os
import socket
import warnings
from contextlib import suppress
from pathlib import Path

from cisaille.commande.francais import SousCommandes
from cisaille.commande.ouvrir import _port, dossier_par_defaut
from cisaille.fichiers import ORIGINAUX

NOTEBOOK = ORIGINAUX / "08_entrainement.ipynb"
GABARITS = Path(__file__).with_name("jupyter")
PORT = 8866


def declarer(sous_commandes: SousCommandes) -> None:
    resume = "ouvre la page d’entraînement : des exercices tirés au sort, et un score par sujet"
    analyseur = sous_commandes.add_parser("entrainement", help=resume, description=f"{resume.capitalize()}.")
    ajouter = analyseur.add_argument
    ajouter("--no-browser", action="store_true", help="affiche l’adresse sans ouvrir le navigateur")
    ajouter("--port", type=_port, help=f"port du serveur (par défaut {PORT}, ou le suivant s’il est pris)")
    ajouter(
        "--ip",
        metavar="ADRESSE",
        help="adresse d’écoute (par défaut, cet ordinateur seulement) ; la page n’a alors ni mot de passe ni mémoire",
    )
    analyseur.set_defaults(executer=_executer)


def _port_libre(ip: str, port: int | None) -> int:
    """Voilà en chercherait un aussi, mais ne dirait lequel, ou pourquoi il échoue, qu’en anglais."""
    *premiers, dernier = range(PORT, PORT + 50) if port is None else [port]
    for candidat in premiers:
        with suppress(OSError):
            return _essayer(ip, candidat)
    return _essayer(ip, dernier)


def _essayer(ip: str, port: int) -> int:
    try:
        famille, *_, adresse = socket.getaddrinfo(ip, port, type=socket.SOCK_STREAM)[0]
    except (socket.gaierror, UnicodeError):
        raise OSError(f"l’adresse « {ip} » est inconnue.") from None
    with socket.create_server(adresse, family=famille) as prise:
        return prise.getsockname()[1]


def _executer(arguments: argparse.Namespace) -> None:
    ip = "127.0.0.1" if arguments.ip is None else arguments.ip
    port = _port_libre(ip, arguments.port)
    # Avec --ip, rien n’est lu ni écrit : un visiteur ne doit pas voir le travail d’un autre.
    os.environ["CISAILLE_TRAVAIL"] = str(dossier_par_defaut()) if arguments.ip is None else ""
    os.environ["JPY_SESSION_NAME"] = NOTEBOOK.name  # comme le fait JupyterLab
    os.environ["JUPYTER_PREFER_ENV_PATH"] = "1"  # notre noyau, même si un autre s’appelle python3
    gabarits = [str(GABARITS), *filter(None, [os.environ.get("JUPYTER_PATH")])]
    os.environ["JUPYTER_PATH"] = os.pathsep.join(gabarits)

    from voila.app import Voila

    warnings.filterwarnings("ignore", module="traitlets")
    logging.getLogger("tornado").setLevel(logging.ERROR)
    print(f"Entraînement : http://{f'[{ip}]' if ':' in ip else ip}:{port}/")
    print("Gardez cette fenêtre ouverte ; Ctrl-C arrête la page.", flush=True)
    options = ["--template=cisaille", "--Voila.log_level=ERROR", f"--Voila.ip={ip}", f"--port={port}"]
    Voila.launch_instance([str(NOTEBOOK), *options, f"--Voila.open_browser={not arguments.no_browser}"])
