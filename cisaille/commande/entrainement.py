"""``cisaille entrainement`` : la page d’entraînement, servie par Voilà, sans code visible."""

import logging
import os
import socket
import warnings
from pathlib import Path

from cisaille.commande.ouvrir import dossier_par_defaut
from cisaille.erreurs import ErreurSaisie
from cisaille.fichiers import ORIGINAUX

NOTEBOOK = ORIGINAUX / "08_entrainement.ipynb"
GABARITS = Path(__file__).with_name("jupyter")
PORT = 8866


def _port_libre(ip: str, port: int, *suivants: int) -> int:
    """Voilà en chercherait un aussi, mais ne dirait lequel, ou pourquoi il échoue, qu’en anglais."""
    try:
        famille, *_, adresse = socket.getaddrinfo(ip, port, type=socket.SOCK_STREAM)[0]
        with socket.create_server(adresse, family=famille) as prise:
            return prise.getsockname()[1]
    except (socket.gaierror, UnicodeError):
        raise ErreurSaisie(f"l’adresse « {ip} » est inconnue.") from None
    except OSError:
        if not suivants:
            raise
        return _port_libre(ip, *suivants)


def servir(no_browser: bool, port: int | None = None, ip: str | None = None) -> None:
    # Avec --ip, rien n’est lu ni écrit : un visiteur ne doit pas voir le travail d’un autre.
    ip, travail = ("127.0.0.1", dossier_par_defaut()) if ip is None else (ip, "")
    port = _port_libre(ip, *(range(PORT, PORT + 50) if port is None else [port]))
    os.environ["CISAILLE_TRAVAIL"] = str(travail)
    os.environ["JPY_SESSION_NAME"] = NOTEBOOK.name  # comme le fait JupyterLab
    os.environ["JUPYTER_PREFER_ENV_PATH"] = "1"  # notre noyau, même si un autre s’appelle python3
    os.environ["JUPYTER_PATH"] = os.pathsep.join(filter(None, [str(GABARITS), os.getenv("JUPYTER_PATH")]))

    from voila.app import Voila

    warnings.filterwarnings("ignore", module="traitlets")
    logging.getLogger("tornado").setLevel(logging.ERROR)
    print(f"Entraînement : http://{f'[{ip}]' if ':' in ip else ip}:{port}/")
    print("Gardez cette fenêtre ouverte ; Ctrl-C arrête la page.", flush=True)
    options = ["--template=cisaille", "--Voila.log_level=ERROR", f"--Voila.ip={ip}", f"--port={port}"]
    Voila.launch_instance([str(NOTEBOOK), *options, f"--Voila.open_browser={not no_browser}"])
