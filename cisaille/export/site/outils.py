"""Les programmes extérieurs qui fabriquent le site : pip, npm et node, tels qu’ils sont réglés ici."""

import os
import shutil
import subprocess
from pathlib import Path

from cisaille.erreurs import ErreurSaisie

ICI = Path(__file__).parent
RESEAU = "Vérifiez la connexion à Internet et la place sur le disque, puis relancez la même commande."


def trouver(programme: str) -> str:
    if chemin := shutil.which(programme):
        return chemin
    raise ErreurSaisie(
        f"il faut « {programme} » pour fabriquer le site (et pour cela seulement). Installez Node.js 20 ou plus "
        "récent, qui le fournit (Debian, Ubuntu : sudo apt install npm), puis relancez la commande."
    )


def executer(etape: str, *commande: str | Path, dossier: Path, conseil: str = RESEAU) -> None:
    """Annonce l’étape ; ce que dit le programme, en anglais, n’est montré que s’il échoue."""
    print(f"{etape}…", flush=True)
    # pip ne doit pas prendre les bibliothèques de l’utilisateur pour celles de notre environnement.
    variables = {nom: valeur for nom, valeur in os.environ.items() if nom != "PYTHONPATH"}
    fin = subprocess.run(
        commande, cwd=dossier, env=variables, stdin=subprocess.DEVNULL, capture_output=True, check=False
    )
    if fin.returncode:
        detail = (fin.stdout + fin.stderr).decode(errors="replace").strip().splitlines()[-8:]
        lignes = [f"l’étape « {etape} » a échoué. {conseil}", "Détail :", *(f"  {x[:200]}" for x in detail)]
        raise ErreurSaisie("\n".join(lignes))


def compiler(etape: str, pyodide: Path, archives: Path) -> None:
    """Compile sur place chaque archive du dossier : sinon, chaque navigateur le ferait à chaque visite."""
    conseil = "Il faut Node.js 20 ou plus récent (voir node --version)."
    executer(
        etape, trouver("node"), ICI / "compiler.mjs", pyodide, archives, dossier=archives, conseil=conseil
    )
