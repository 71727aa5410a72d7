"""La commande ``cisaille`` : ses sous-commandes, leurs options et leur aide, en français.

Chacune nomme la fonction qui reçoit ses options. Celle-ci n’est importée qu’ensuite : l’aide reste immédiate.
"""

import argparse
import difflib
import io
import sys
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from pkgutil import resolve_name
from typing import Any

from cisaille.commande.entrainement import PORT
from cisaille.erreurs import ErreurSaisie, expliquer

_ARGPARSE = {
    "usage: ": "utilisation : ",
    "positional arguments": "arguments",
    "%(heading)s:": "%(heading)s :",
    "show this help message and exit": "affiche cette aide",
    "%(prog)s: error: %(message)s\n": "%(prog)s : erreur : %(message)s\n",
    "argument %(argument_name)s: %(message)s": "%(argument_name)s : %(message)s",
    "the following arguments are required: %s": "il manque %s",
    "not allowed with argument %s": "incompatible avec %s",
    "ignored explicit argument %r": "cette option ne prend pas de valeur (%r)",
    "expected one argument": "il manque sa valeur",
    "ambiguous option: %(option)s could match %(matches)s": "%(option)s peut désigner %(matches)s",
    "invalid %(type)s value: %(value)r": "valeur incorrecte : %(value)r",
}


def main(mots: Sequence[str] | None = None) -> int:
    """Exécute la ligne de commande et rend son code de sortie."""
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="replace")  # τ ou ≤ vers un fichier en Windows-1252
    try:
        options = _analyser(list(sys.argv[1:] if mots is None else mots))
        fonction = resolve_name(options.pop("fonction"))
        if export := fonction(*options.pop("demandes", ()), **options):
            print(export)
        return 0
    except KeyboardInterrupt:
        print("\ncisaille : interrompu.", file=sys.stderr)
        return 130
    except (OSError, ErreurSaisie) as erreur:
        print(f"cisaille : {expliquer(erreur) if isinstance(erreur, OSError) else erreur}", file=sys.stderr)
        return 1


@contextmanager
def _argparse_en_francais() -> Iterator[None]:
    """argparse passe ses textes à gettext, mais Python est livré sans catalogue : voici le nôtre."""
    module = vars(argparse)
    origine, module["_"] = module["_"], lambda texte: _ARGPARSE.get(texte, texte)
    try:
        yield
    finally:
        module["_"] = origine


def _port(texte: str) -> int:
    if not (texte.isdecimal() and int(texte) < 2**16):
        raise argparse.ArgumentTypeError(f"il faut un entier de 0 à 65535, et non « {texte} »")
    return int(texte)


def _resolu(texte: str) -> Path:
    return Path(texte).expanduser().resolve()


def _pour_l_etudiant(commandes: Any) -> None:
    ouvrir = commandes.add_parser(
        "ouvrir",
        help="copie les notebooks, puis les ouvre dans JupyterLab",
        description="Copie les notebooks sans écraser ceux que vous avez modifiés, puis ouvre JupyterLab.",
        epilog="Toute autre option, écrite --option ou --option=valeur, est transmise à JupyterLab.",
        allow_abbrev=False,
    )
    ouvrir.set_defaults(fonction="cisaille.commande.ouvrir:ouvrir")
    ouvrir.add_argument(
        "dossier", metavar="DOSSIER", type=_resolu, nargs="?", help="par défaut, mes_notebooks"
    )
    _serveur(ouvrir, 8888)

    resume = "copie les notebooks dans un dossier, sans écraser ceux que vous avez modifiés"
    copier = commandes.add_parser("copier", help=resume, description=f"{resume.capitalize()}.")
    copier.set_defaults(fonction="cisaille.commande.copier:copier")
    copier.add_argument("dossier", metavar="DOSSIER", type=_resolu, help="dossier de travail, créé au besoin")

    resume = "ouvre la page d’entraînement : des exercices tirés au sort, et un score par sujet"
    entrainement = commandes.add_parser("entrainement", help=resume, description=f"{resume.capitalize()}.")
    entrainement.set_defaults(fonction="cisaille.commande.entrainement:servir")
    _serveur(entrainement, PORT, " ; la page n’a alors ni mot de passe ni mémoire")


def _serveur(analyseur: argparse.ArgumentParser, port: int, reserve: str = "") -> None:
    ajouter = analyseur.add_argument
    ajouter("--no-browser", action="store_true", help="affiche l’adresse sans ouvrir le navigateur")
    ajouter("--port", type=_port, help=f"port du serveur (par défaut {port}, ou le suivant s’il est pris)")
    ajouter(
        "--ip", metavar="ADRESSE", help=f"adresse d’écoute (par défaut, cet ordinateur seulement){reserve}"
    )


def _pour_l_enseignant(commandes: Any) -> None:
    fiche = commandes.add_parser(
        "fiche",
        help="écrit les sujets et les corrigés en PDF, avec au besoin une variante par étudiant",
        description="Écrit sujets.pdf et corriges.pdf ; avec des variantes, reponses.csv s’y ajoute.",
        epilog="Exemple : cisaille fiche 02 --etudiants liste.csv --sortie td2",
    )
    fiche.set_defaults(fonction="cisaille.export.fiche:fiche")
    fiche.add_argument("--sortie", metavar="DOSSIER", help="dossier créé au besoin (par défaut : fiches)")
    effectif = fiche.add_mutually_exclusive_group()
    effectif.add_argument("--variantes", metavar="N", type=int, help="N fiches, chacune avec ses données")
    effectif.add_argument("--etudiants", metavar="LISTE", help="une fiche par nom de ce CSV ou classeur")
    fiche.add_argument("--examen", action="store_true", help="sujets sans n° de variante ni ligne à taper")

    moodle = commandes.add_parser(
        "moodle",
        help="écrit une banque de questions pour Moodle",
        description="Écrit une banque au format XML de Moodle : une catégorie par exercice.",
        epilog="Exemple : cisaille moodle 02 --variantes 20 --sortie banque.xml",
    )
    moodle.set_defaults(fonction="cisaille.export.moodle:moodle")
    moodle.add_argument("--sortie", metavar="FICHIER", help="fichier à écrire (par défaut : banque.xml)")
    moodle.add_argument("--variantes", metavar="N", type=int, help="N questions par exercice")

    aide = "une série (02), un exercice (goupille) ou votre notebook (mon_td.ipynb), dont le code est exécuté"
    for export in (fiche, moodle):
        export.add_argument("demandes", metavar="SERIE_OU_EXERCICE", nargs="+", help=aide)
        export.add_argument("--graine", metavar="MOT", help="un nombre ou un mot, qui change le tirage")
        export.add_argument("--remplacer", action="store_true", help="remplace les fichiers déjà présents")

    site = commandes.add_parser(
        "site",
        help="fabrique un site à déposer sur n’importe quel espace web",
        description="Fabrique un site statique où les notebooks s’exécutent dans le navigateur de l’étudiant.",
        epilog="Il faut Node.js (npm) et, la première fois, Internet : la commande télécharge le reste.",
    )
    site.set_defaults(fonction="cisaille.export.site:fabriquer")
    ajouter = site.add_argument
    ajouter("dossier", metavar="DOSSIER", type=_resolu, help="un dossier neuf, ou un site à mettre à jour")
    ajouter("--notebooks", metavar="SOURCE", type=Path, help="publie vos notebooks, à la place des nôtres")


@_argparse_en_francais()
def _analyser(mots: list[str]) -> dict[str, Any]:
    """La `fonction` à appeler, et les seules options données : elle a ses valeurs par défaut."""
    analyseur = argparse.ArgumentParser(
        prog="cisaille",
        description="Cisaillement, assemblages et engrenages : cours et exercices en notebooks.",
        epilog="Sans commande, « ouvrir » est sous-entendu. Aide détaillée : cisaille COMMANDE --help",
    )
    commandes = analyseur.add_subparsers(title="commandes", metavar="COMMANDE")
    _pour_l_etudiant(commandes)
    _pour_l_enseignant(commandes)

    if not mots or mots[0] not in (*commandes.choices, "-h", "--help"):
        # Une faute de frappe ne doit pas devenir un nom de dossier.
        if mots and not Path(mots[0]).is_dir():
            for proche in difflib.get_close_matches(mots[0].lower(), commandes.choices, 1, 0.75):
                analyseur.error(f"commande inconnue « {mots[0]} » ; vouliez-vous dire « {proche} » ?")
        mots = ["ouvrir", *mots]

    arguments, inconnus = analyseur.parse_known_args(mots)
    refuser = commandes.choices[mots[0]].error
    if inconnus and mots[0] != "ouvrir":
        refuser(f"arguments inconnus : {' '.join(inconnus)}")
    for mot in inconnus:
        suite = mots[mots.index(mot) + 1 :][:1] if mot in mots else []
        if not mot.startswith("-"):
            refuser(f"« {mot} » est en trop ; un nom qui contient des espaces va entre guillemets")
        if "=" not in mot and suite and not suite[0].startswith("-"):
            refuser(f"écrivez {mot}={suite[0]}, ou placez le dossier avant les options")
    arguments.options_jupyter = inconnus or None
    return {nom: valeur for nom, valeur in vars(arguments).items() if valeur is not None}
