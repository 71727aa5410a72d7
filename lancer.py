"""Installe cisaille dans .venv la première fois, puis le lance.

python3 lancer.py              ouvre les notebooks dans JupyterLab
python3 lancer.py test [...]   lance les tests
python3 lancer.py --help       liste les autres commandes
"""

import errno
import os
import re
import signal
import subprocess
import sys
import time
from hashlib import sha256
from pathlib import Path

RACINE = Path(__file__).resolve().parent
PYTHON_MINIMAL = (3, 11)
# Les groupes sont faits par tests/conftest.py.
PYTEST = ("pytest", "-n", "auto", "--maxprocesses=4", "--dist=loadgroup", "--no-loadscope-reorder")
RACINE_MAX = 90  # caractères : Windows borne un chemin à 259, et un fichier de JupyterLab en ajoute déjà 162
ECARTEE = "absente : "  # dans le témoin, une bibliothèque facultative déjà essayée en vain
# Dans l’ordre : sans réseau, pip finit lui aussi par dire qu’il ne trouve aucune version.
CAUSES = {
    r"No space left|Errno 28|Errno 122|WinError 112": "le disque est plein. Libérez 1 Go",
    r"Long Path|WinError 206|name too long": "un chemin est trop long. Rapprochez le dossier de la racine du disque",
    r"\[(Errno (13|30)|WinError (5|32))\]": "un fichier est protégé ou ouvert. Fermez JupyterLab, vérifiez vos droits",
    r"CERTIFICATE_VERIFY_FAILED": "un certificat est refusé (antivirus, portail Wi-Fi). Changez de réseau",
    r"ProxyError": "le proxy ne répond pas, ou refuse la connexion. Vérifiez la variable HTTPS_PROXY",
    r"ConnectionError|ConnectTimeout|ReadTimeout|connection broken|IncompleteRead|incomplete-download": (
        "le serveur des bibliothèques ne répond pas. Vérifiez la connexion à Internet"
    ),
    r"(?:No matching distribution found for|Failed building wheel for|Failed to build) ([\w.-]+)": (
        "{0} n’existe pas pour Python {python} sur cette machine. Installez une autre version de Python"
    ),
    r"ResolutionImpossible": "les versions qui existent pour Python {python} sont incompatibles. Changez de Python",
}


def emplacement(racine: Path, windows: bool) -> Path:
    """.venv, sauf si Windows ne peut pas l’y loger ; celui qui marche déjà reste où il est."""
    if not windows or len(str(racine)) <= RACINE_MAX or (racine / ".venv/installe.txt").exists():
        return racine / ".venv"
    local = Path(os.environ.get("LOCALAPPDATA") or Path.home())
    return local / "cisaille" / sha256(os.fsencode(racine)).hexdigest()[:8]


VENV = emplacement(RACINE, os.name == "nt")
PYTHON = str(VENV / ("Scripts/python.exe" if os.name == "nt" else "bin/python"))
TEMOIN = VENV / "installe.txt"  # écrit en dernier : sans lui, l’installation est à refaire
JOURNAL = VENV / "installation.log"


def deja_installe() -> "set[str]":
    """Les dépendances en place ; aucune si .venv est inachevé ou si son Python a disparu."""
    essai = [PYTHON, "-I", "-c", "import importlib.util as u; exit(not u.find_spec('jupyterlab'))"]
    try:
        subprocess.run(essai, check=True, stderr=subprocess.DEVNULL)
        return set(TEMOIN.read_text(encoding="utf-8").splitlines())
    except (OSError, ValueError, subprocess.CalledProcessError):
        return set()


def creer_venv() -> None:
    print("Création de l’environnement Python dans", VENV, flush=True)
    python = getattr(sys, "_base_executable", sys.executable)  # pas celui du .venv que l’on efface
    if subprocess.call([python, "-m", "venv", "--clear", str(VENV)]):
        sys.exit(
            "Impossible de créer l’environnement : il manque à ce Python le module venv ou ensurepip\n"
            "(Debian, Ubuntu : sudo apt install python3-venv), ou le dossier est protégé en écriture."
        )


def expliquer(sortie: str) -> str:
    """La cause d’un échec, d’après ce qu’a écrit pip."""
    # Une coupure dont pip s’est remis n’explique rien : on ne lit que depuis sa dernière étape.
    sortie = re.split(r"(?m)^(?:Collecting|Installing collected) ", sortie)[-1]
    for motif, cause in CAUSES.items():
        if trouve := re.search(motif, sortie):
            return cause.format(*trouve.groups(), python=sys.version.split()[0])
    lignes = re.findall(r"(?mi)^\s*error: (.+)", sortie) or sortie.strip().splitlines() or ["aucun message"]
    return f"pip s’est arrêté sur « {lignes[-1][:200]} »"


def pip(etape: str, *arguments: str) -> str:
    """Installe en montrant une seule ligne ; rend la cause de l’échec, ou rien."""
    options = ["--disable-pip-version-check", "--no-input", "--retries=2", "--prefer-binary"]
    commande = [PYTHON, "-m", "pip", "install", *options, *arguments]
    depart, anime = time.monotonic(), sys.stdout.isatty()
    print(f"{etape}…", end=" ", flush=True)
    with JOURNAL.open("ab") as journal:
        debut = journal.tell()
        with subprocess.Popen(commande, cwd=RACINE, stdout=journal, stderr=journal) as processus:
            while processus.poll() is None:
                if anime:
                    print(f"\r{etape}… {time.monotonic() - depart:.0f} s", end=" ", flush=True)
                time.sleep(0.2)
    print("échec." if processus.returncode else "fait.", flush=True)
    return expliquer(JOURNAL.read_bytes()[debut:].decode(errors="replace")) if processus.returncode else ""


def noter(present: "set[str]") -> None:
    TEMOIN.write_text("\n".join(sorted(present)), encoding="utf-8")


def installer(commande: str) -> None:
    import tomllib

    projet = tomllib.loads((RACINE / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    # Une dépendance sous condition (« ; ») ne sert qu’aux fiches : on l’essaie, et l’on sait s’en passer.
    facultatives = [d.split(";")[0] for d in projet["dependencies"] if ";" in d]
    outils = projet["optional-dependencies"]["test"]
    voulu = {d for d in projet["dependencies"] if ";" not in d}.union(outils if commande == "test" else [])
    present = deja_installe()
    if not voulu <= present:
        TEMOIN.unlink(missing_ok=True)
        if not present:
            creer_venv()
        cause = pip("Installation des bibliothèques (quelques minutes, avec Internet)", *sorted(voulu))
        if not cause and not present:
            cause = pip("Installation de cisaille", "--no-deps", "-e", ".")
        if not cause:  # une contrainte retirée de pyproject.toml n’est plus garantie : on l’oublie
            present = voulu | present.intersection(outils + facultatives)
        noter(present)
        if cause:
            message = f"L’installation a échoué : {cause}, puis relancez la commande.\nJournal : {JOURNAL}"
            if not present or commande == "test":
                sys.exit(message)
            print(f"{message}\nEn attendant, les bibliothèques déjà installées vont servir.", flush=True)
            return
    for exigence in facultatives:
        if exigence in present or (ECARTEE + exigence in present and commande not in ("fiche", "test")):
            continue
        nom = re.split("[<>=]", exigence)[0]
        if cause := pip(f"Installation de {nom}, pour les fiches", "--only-binary=:all:", exigence):
            print(
                f"Seule la commande « fiche » en a besoin. Cause : {cause}.\nJournal : {JOURNAL}", flush=True
            )
        present.add(ECARTEE + exigence if cause else exigence)
        noter(present)


def lancer(arguments: "list[str]") -> int:
    if sys.version_info < PYTHON_MINIMAL:
        sys.exit(
            f"Il faut Python 3.11 ou plus récent ; celui-ci est le {sys.version.split()[0]}.\n"
            "Installez-le depuis https://www.python.org/downloads/ puis relancez la commande."
        )
    tests = arguments[:1] == ["test"]
    try:
        installer(arguments[0] if arguments else "")
    except KeyboardInterrupt:
        sys.exit("\nInstallation interrompue. Relancez la même commande pour la reprendre.")
    except OSError as erreur:
        cause = "le disque est plein" if erreur.errno == errno.ENOSPC else "accès refusé"
        sys.exit(f"\nInstallation impossible dans « {erreur.filename or VENV} » : {cause}.")
    # Grâce à PYTHONPATH, un dossier déplacé ou renommé fonctionne sans rien réinstaller.
    os.environ["PYTHONPATH"] = str(RACINE)
    if tests:
        os.chdir(RACINE)
    commande = [PYTHON, "-P", "-m", *([*PYTEST, *arguments[1:]] if tests else ["cisaille", *arguments])]
    if os.name != "nt":
        os.execv(PYTHON, commande)
    signal.signal(signal.SIGINT, lambda *_: None)  # Ctrl-C s’adresse à la commande lancée
    return subprocess.call(commande)


if __name__ == "__main__":
    sys.exit(lancer(sys.argv[1:]))
