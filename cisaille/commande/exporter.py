"""``cisaille fiche``, ``moodle`` et ``site`` : ce que l’enseignant imprime ou met en ligne."""

import argparse
from functools import partial
from importlib import import_module
from pathlib import Path

from cisaille.commande.francais import SousCommandes
from cisaille.fichiers import ORIGINAUX


def declarer(sous_commandes: SousCommandes) -> None:
    fiche = sous_commandes.add_parser(
        "fiche",
        help="écrit les sujets et les corrigés en PDF, avec au besoin une variante par étudiant",
        description="Écrit sujets.pdf et corriges.pdf ; avec des variantes, reponses.csv s’y ajoute.",
        epilog="Exemple : cisaille fiche 02 --etudiants liste.csv --sortie td2",
    )
    fiche.add_argument("--sortie", metavar="DOSSIER", help="dossier créé au besoin (par défaut : fiches)")
    effectif = fiche.add_mutually_exclusive_group()
    effectif.add_argument("--variantes", metavar="N", type=int, help="N fiches, chacune avec ses données")
    effectif.add_argument("--etudiants", metavar="LISTE", help="une fiche par nom de ce CSV ou classeur")
    fiche.add_argument("--examen", action="store_true", help="sujets sans n° de variante ni ligne à taper")

    moodle = sous_commandes.add_parser(
        "moodle",
        help="écrit une banque de questions pour Moodle",
        description="Écrit une banque au format XML de Moodle : une catégorie par exercice.",
        epilog="Exemple : cisaille moodle 02 --variantes 20 --sortie banque.xml",
    )
    moodle.add_argument("--sortie", metavar="FICHIER", help="fichier à écrire (par défaut : banque.xml)")
    moodle.add_argument("--variantes", metavar="N", type=int, help="N questions par exercice")

    for nom, analyseur in (("fiche", fiche), ("moodle", moodle)):
        analyseur.add_argument(
            "demandes",
            metavar="SERIE_OU_EXERCICE",
            nargs="+",
            help="une série (02), un exercice (goupille) ou votre notebook (mon_td.ipynb), dont le code est exécuté",
        )
        analyseur.add_argument("--graine", metavar="MOT", help="un nombre ou un mot, qui change le tirage")
        analyseur.add_argument("--remplacer", action="store_true", help="remplace les fichiers déjà présents")
        analyseur.set_defaults(executer=partial(_executer, nom))

    site = sous_commandes.add_parser(
        "site",
        help="fabrique un site à déposer sur n’importe quel espace web",
        description="Fabrique un site statique où les notebooks s’exécutent dans le navigateur de l’étudiant.",
        epilog="Il faut Node.js (npm) et, la première fois, Internet : la commande télécharge le reste.",
    )
    ajouter = site.add_argument
    ajouter("dossier", metavar="DOSSIER", type=Path, help="un dossier neuf, ou un site à mettre à jour")
    ajouter("--notebooks", metavar="SOURCE", type=Path, help="publie vos notebooks, à la place des nôtres")
    site.set_defaults(executer=_site)


def _executer(nom: str, arguments: argparse.Namespace) -> None:
    options = {
        o: v for o, v in vars(arguments).items() if o not in ("demandes", "executer") and v is not None
    }
    print(getattr(import_module(f"cisaille.export.{nom}"), nom)(*arguments.demandes, **options))


def _site(a: argparse.Namespace) -> None:
    from cisaille.export.site import fabriquer

    dossier = a.dossier.expanduser().resolve()
    fabriquer(dossier, (a.notebooks or ORIGINAUX).expanduser())
    essai = f'python3 -m http.server --bind 127.0.0.1 -d "{dossier}"'
    print(f"Le site est prêt dans {dossier} : déposez tout son contenu sur un espace web en https.")
    print(f"Pour l’essayer : {essai}, puis http://127.0.0.1:8000")
