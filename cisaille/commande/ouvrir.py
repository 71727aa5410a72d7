"""``cisaille ouvrir`` : JupyterLab en français, sur la copie de travail."""

import argparse
import json
import os
import tempfile
import warnings
from pathlib import Path

from cisaille.commande.copier import MANIFESTE, copier
from cisaille.commande.francais import SousCommandes
from cisaille.erreurs import expliquer
from cisaille.fichiers import EXTENSIONS, INSTALLE, ORIGINAUX

ACCUEIL = "00_accueil.ipynb"
REGLAGES: dict[str, dict[str, object]] = {
    "translation-extension/plugin": {"locale": "fr_FR"},
    "apputils-extension/notification": {"fetchNews": "false", "checkForUpdates": False},
}


def declarer(sous_commandes: SousCommandes) -> None:
    analyseur = sous_commandes.add_parser(
        "ouvrir",
        help="copie les notebooks, puis les ouvre dans JupyterLab",
        description="Copie les notebooks sans écraser ceux que vous avez modifiés, puis ouvre JupyterLab.",
        epilog="Toute autre option, écrite --option ou --option=valeur, est transmise à JupyterLab.",
        allow_abbrev=False,
    )
    ajouter = analyseur.add_argument
    ajouter("dossier", metavar="DOSSIER", type=Path, nargs="?", help="par défaut, mes_notebooks")
    ajouter("--no-browser", action="store_true", help="affiche l’adresse sans ouvrir le navigateur")
    ajouter("--port", type=_port, help="port du serveur (par défaut 8888, ou le suivant s’il est pris)")
    ajouter("--ip", metavar="ADRESSE", help="adresse d’écoute (par défaut, cet ordinateur seulement)")
    analyseur.set_defaults(executer=_executer, options_jupyter=[])


def _port(texte: str) -> int:
    if not (texte.isdecimal() and int(texte) < 2**16):
        raise argparse.ArgumentTypeError(f"il faut un entier de 0 à 65535, et non « {texte} »")
    return int(texte)


def _executer(arguments: argparse.Namespace) -> None:
    dossier = (arguments.dossier or dossier_par_defaut()).expanduser().resolve()
    options = [f"--{nom}={valeur}" for nom in ("port", "ip") if (valeur := vars(arguments)[nom]) is not None]
    if arguments.no_browser:
        options.append("--no-browser")
    try:
        copier(dossier)
    except OSError as erreur:
        if not any(dossier.glob("*.ipynb")) or erreur.errno is None:
            raise
        print(f"Les notebooks s’ouvrent sans être mis à jour : {expliquer(OSError(*erreur.args))}")
    print("JupyterLab démarre. Gardez cette fenêtre ouverte ; deux Ctrl-C l’arrêtent.")
    print("Si le navigateur ne s’ouvre pas, collez-y l’adresse http://… qui va s’afficher.", flush=True)
    servir(dossier, options + arguments.options_jupyter)


def dossier_par_defaut() -> Path:
    if MANIFESTE.exists():  # on est déjà dans un dossier de travail
        return Path.cwd()
    return (Path.cwd() if INSTALLE else ORIGINAUX.parent) / "mes_notebooks"


def regler(dossier: Path, reglages: dict[str, dict[str, object]] = REGLAGES) -> None:
    """Écrit nos réglages dans un dossier de préférences de JupyterLab, sauf ceux qui y sont déjà."""
    for nom, valeurs in reglages.items():
        fichier = dossier / "@jupyterlab" / f"{nom}.jupyterlab-settings"
        if not fichier.exists():
            fichier.parent.mkdir(parents=True, exist_ok=True)
            fichier.write_text(json.dumps(valeurs), encoding="utf-8")


def servir(dossier: Path, options: list[str]) -> None:
    """Sert le dossier jusqu’à Ctrl-C. Les préférences y restent : celles de l’utilisateur sont intactes."""
    prive = dossier / MANIFESTE.parent
    try:
        regler(prive / "reglages")
        tempfile.TemporaryFile(dir=prive).close()
    except OSError:
        print("Ce dossier est en lecture seule : tout fonctionne, mais rien n’y sera enregistré.", flush=True)
        provisoire = tempfile.TemporaryDirectory()  # effacé à l’arrêt
        prive = Path(provisoire.name)
        regler(prive / "reglages")
    os.environ["CISAILLE_TRAVAIL"] = str(dossier)
    os.environ["JUPYTERLAB_SETTINGS_DIR"] = str(prive / "reglages")
    os.environ["JUPYTERLAB_WORKSPACES_DIR"] = str(prive / "espaces")
    os.environ["JUPYTER_PREFER_ENV_PATH"] = "1"  # notre noyau, même si un autre s’appelle python3
    defauts = {
        "--ServerApp.root_dir": dossier,
        "--ServerApp.log_level": "ERROR",
        "--LabApp.log_level": "ERROR",
        "--LanguageServerManager.autodetect": False,  # inutile ici, et sa recherche lance npm
        "--ServerApp.allow_root": True,  # dans un conteneur, il n’y a souvent pas d’autre compte
        "--LabApp.default_url": f"/lab/tree/{ACCUEIL}" if (dossier / ACCUEIL).exists() else "/lab",
        "--LabApp.extra_labextensions_path": EXTENSIONS,
        "--LabApp.extension_manager": "readonly",  # l’autre gestionnaire interroge Internet
    }
    donnees = {option.partition("=")[0] for option in options}

    import voila  # noqa: F401 (il allume des avertissements pour développeurs, éteints juste après)
    from jupyterlab.labapp import LabApp

    warnings.filterwarnings("ignore", module="traitlets")
    LabApp.launch_instance([f"{nom}={v}" for nom, v in defauts.items() if nom not in donnees] + options)
