"""``cisaille ouvrir`` : JupyterLab en français, sur la copie de travail."""

import json
import os
import tempfile
import warnings
from collections.abc import Sequence
from pathlib import Path

from cisaille.commande.copier import MANIFESTE, copier
from cisaille.erreurs import expliquer
from cisaille.fichiers import EXTENSIONS, INSTALLE, ORIGINAUX

ACCUEIL = "00_accueil.ipynb"
REGLAGES: dict[str, dict[str, object]] = {
    "translation-extension/plugin": {"locale": "fr_FR"},
    "apputils-extension/notification": {"fetchNews": "false", "checkForUpdates": False},
}


def ouvrir(dossier: Path | None = None, options_jupyter: Sequence[str] = (), **serveur: object) -> None:
    dossier = dossier or dossier_par_defaut().resolve()
    options = [f"--{nom}={serveur[nom]}" for nom in ("port", "ip") if nom in serveur]
    options += ["--no-browser"] if serveur["no_browser"] else []
    try:
        copier(dossier)
    except OSError as erreur:
        if not any(dossier.glob("*.ipynb")):
            raise
        print(f"Les notebooks s’ouvrent sans être mis à jour : {expliquer(OSError(*erreur.args))}")
    print("JupyterLab démarre. Gardez cette fenêtre ouverte ; deux Ctrl-C l’arrêtent.")
    print("Si le navigateur ne s’ouvre pas, collez-y l’adresse http://… qui va s’afficher.", flush=True)
    servir(dossier, [*options, *options_jupyter])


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
