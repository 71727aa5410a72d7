"""``cisaille fiche`` : les sujets et les corrigés à imprimer."""

import argparse

from cisaille.commande.francais import SousCommandes


def declarer(sous_commandes: SousCommandes) -> None:
    resume = "écrit les sujets et les corrigés en PDF, avec au besoin une variante par étudiant"
    analyseur = sous_commandes.add_parser(
        "fiche",
        help=resume,
        description="Écrit sujets.pdf et corriges.pdf ; avec des variantes, reponses.csv s’y ajoute.",
        epilog="Exemple : cisaille fiche 02 --etudiants liste.csv --sortie td2",
    )
    analyseur.add_argument(
        "--sortie", metavar="DOSSIER", default="fiches", help="dossier créé au besoin (par défaut : fiches)"
    )
    effectif = analyseur.add_mutually_exclusive_group()
    effectif.add_argument("--variantes", metavar="N", type=int, help="N fiches, chacune avec ses données")
    effectif.add_argument(
        "--etudiants", metavar="LISTE", help="une fiche par nom de ce CSV ou de ce classeur"
    )
    analyseur.add_argument(
        "--examen", action="store_true", help="sujets sans numéro de variante ni ligne qui mène au corrigé"
    )
    arguments_communs(analyseur)
    analyseur.set_defaults(executer=_executer)


def arguments_communs(analyseur: argparse.ArgumentParser) -> None:
    analyseur.add_argument(
        "demandes",
        metavar="SERIE_OU_EXERCICE",
        nargs="+",
        help="une série (02), un exercice (boulons_eclisses) ou votre notebook (mon_td.ipynb), dont le code est exécuté",
    )
    analyseur.add_argument("--graine", metavar="MOT", help="un nombre ou un mot, qui change le tirage")
    analyseur.add_argument("--remplacer", action="store_true", help="remplace les fichiers déjà présents")


def _executer(a: argparse.Namespace) -> None:
    from cisaille.export.fiche import fiche

    options = ("sortie", "variantes", "etudiants", "graine", "remplacer", "examen")
    print(fiche(*a.demandes, **{nom: getattr(a, nom) for nom in options}))
