"""Écrire des fichiers en tout ou rien, dire où l’on en est, puis où ils sont."""

import errno
import sys
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from html import escape
from importlib.util import find_spec
from pathlib import Path
from secrets import token_hex
from shutil import rmtree
from urllib.parse import quote

from cisaille.calcul.affichage.blocs import typographier
from cisaille.erreurs import HORS_DU_SITE, ErreurSaisie, expliquer


class Export:
    """Les fichiers écrits ; dans JupyterLab, des liens pour les télécharger."""

    def __init__(self, details: dict[Path, str], remarques: list[str], lecture: Sequence[str] = ()) -> None:
        """`lecture` dit ce qui a été lu dans la liste de classe."""
        self.fichiers, self._details = list(details), details
        self.remarques, self.lecture = remarques, lecture

    def __repr__(self) -> str:
        lignes = [f"{fichier} ({detail})" for fichier, detail in self._details.items()]
        return "\n".join([*self.lecture, *lignes, *(typographier(f"Remarque : {r}") for r in self.remarques)])

    def _repr_html_(self) -> str:
        lignes = [f"<li>{_lien(fichier)} ({detail})</li>" for fichier, detail in self._details.items()]
        remarques = [f"<p><b>Remarque.</b> {escape(typographier(r))}</p>" for r in self.remarques]
        lecture = "".join(f"<p>{escape(typographier(phrase))}</p>" for phrase in self.lecture)
        return f'<div class="mathjax_ignore">{lecture}<ul>{"".join(lignes)}</ul>{"".join(remarques)}</div>'


def _lien(fichier: Path) -> str:
    ici, fichier = Path.cwd().resolve(), fichier.resolve()
    if not fichier.is_relative_to(ici):  # JupyterLab ne sert peut-être pas ce dossier
        return f"<code>{escape(str(fichier))}</code>"
    chemin = fichier.relative_to(ici).as_posix()
    return f'<a href="{quote(chemin)}" download="{escape(fichier.name)}">Télécharger {escape(chemin)}</a>'


def lire_chemin(chemin: object) -> Path:
    if not isinstance(chemin, str | Path) or not str(chemin).strip() or "\0" in str(chemin):
        raise ErreurSaisie("La sortie est un nom de fichier ou de dossier, entre guillemets.")
    return Path(chemin).expanduser()


def exiger(module: str, usage: str, recours: str) -> None:
    """Les bibliothèques compilées n’existent pas pour toutes les machines, et l’installation s’en passe."""
    if not find_spec(module):
        if sys.platform == "emscripten":
            raise ErreurSaisie(f"{usage} ne se fait pas sur ce site. {HORS_DU_SITE}")
        raise ErreurSaisie(
            f"{usage} demande la bibliothèque {module}, qui n’est pas installée. {recours} "
            "Voir « Fiches et classeurs » dans docs/installation.md."
        )


def accorder(nombre: int, nom: str) -> str:
    return f"{nombre} {nom}{'s' * (nombre > 1)}"


def suivre(quoi: str, total: int, pas: int) -> Iterator[int]:
    """Comme `range(0, total, pas)`, en affichant l’avancement s’il y a plusieurs tours."""
    for rang in range(0, total, pas):
        if total > pas:
            print(f"\r{quoi} : {rang}/{total}", end="", flush=True)
        yield rang
    if total > pas:
        print(f"\r{quoi} : {total}/{total}", flush=True)


@contextmanager
def publier(dossier: Path, noms: Sequence[str], remplacer: bool) -> Iterator[Path]:
    """Prête un dossier provisoire ; ses fichiers ne prennent la place des anciens qu’une fois tous écrits."""
    # Pas de TemporaryDirectory : sous Windows, ce qui en sort reste illisible pour les collègues.
    provisoire = dossier / f".cisaille-{token_hex(4)}"
    try:
        _exiger_libres(dossier, noms, remplacer)
        provisoire.mkdir(parents=True)
        yield provisoire
        _exiger_libres(dossier, noms, remplacer)
        echanger(provisoire, dossier, noms)
    except OSError as erreur:
        # Le nom du dossier provisoire ne dirait rien à personne.
        cites = (f for f in (erreur.filename, erreur.filename2) if f and ".cisaille-" not in str(f))
        fautif = next(cites, dossier)
        raise ErreurSaisie(expliquer(OSError(erreur.errno or errno.EIO, erreur.strerror, fautif))) from None
    finally:
        rmtree(provisoire, ignore_errors=True)


def _exiger_libres(dossier: Path, noms: Sequence[str], remplacer: bool) -> None:
    for chemin in (dossier / nom for nom in noms):
        if chemin.is_dir():
            raise ErreurSaisie(f"« {chemin} » est un dossier, et non un fichier.")
        if chemin.exists() and not remplacer:
            raise ErreurSaisie(
                f"« {chemin} » existe déjà. Choisissez une autre sortie, "
                "ou ajoutez --remplacer (dans un notebook : remplacer=True)."
            )


def echanger(provisoire: Path, dossier: Path, noms: Sequence[str]) -> None:
    """Si un fichier résiste (ouvert sous Windows), les autres reviennent : pas de sujets neufs à corrigés anciens."""
    try:
        for nom in noms:
            if (dossier / nom).exists():
                (dossier / nom).replace(provisoire / f"{nom}~")
            (provisoire / nom).replace(dossier / nom)
    except BaseException:
        for nom in noms:
            if (dossier / nom).exists() and not (provisoire / nom).exists():
                (dossier / nom).replace(provisoire / nom)
            if (provisoire / f"{nom}~").exists():
                (provisoire / f"{nom}~").replace(dossier / nom)
        raise
