"""La commande ``cisaille``.

Chaque module de ``SOUS_COMMANDES`` a une fonction ``declarer(sous_commandes)``, qui ajoute par sous-commande
un analyseur, dont ``set_defaults(executer=…)`` désigne la fonction à appeler. C’est celle-ci
qui importe les bibliothèques lourdes, pour que l’aide reste immédiate.
"""

import argparse
import difflib
import io
import sys
from collections.abc import Sequence
from pathlib import Path

from cisaille.commande import copier, entrainement, exporter, ouvrir
from cisaille.commande.francais import argparse_en_francais
from cisaille.erreurs import ErreurSaisie, expliquer

SOUS_COMMANDES = (ouvrir, copier, entrainement, exporter)


def analyser(mots: list[str]) -> argparse.Namespace:
    analyseur = argparse.ArgumentParser(
        prog="cisaille",
        description="Cisaillement, assemblages et engrenages : cours et exercices en notebooks.",
        epilog="Sans commande, « ouvrir » est sous-entendu. Aide détaillée : cisaille COMMANDE --help",
    )
    sous_commandes = analyseur.add_subparsers(title="commandes", metavar="COMMANDE")
    for module in SOUS_COMMANDES:
        module.declarer(sous_commandes)

    if not mots or mots[0] not in (*sous_commandes.choices, "-h", "--help"):
        # Une faute de frappe ne doit pas devenir un nom de dossier.
        if mots and not Path(mots[0]).is_dir():
            for proche in difflib.get_close_matches(mots[0].lower(), sous_commandes.choices, 1, 0.75):
                analyseur.error(f"commande inconnue « {mots[0]} » ; vouliez-vous dire « {proche} » ?")
        mots = ["ouvrir", *mots]

    arguments, inconnus = analyseur.parse_known_args(mots)
    refuser = sous_commandes.choices[mots[0]].error
    if "options_jupyter" in arguments:
        for mot in inconnus:
            suite = mots[mots.index(mot) + 1 :][:1] if mot in mots else []
            if not mot.startswith("-"):
                refuser(f"« {mot} » est en trop ; un nom qui contient des espaces va entre guillemets")
            if "=" not in mot and suite and not suite[0].startswith("-"):
                refuser(f"écrivez {mot}={suite[0]}, ou placez le dossier avant les options")
        arguments.options_jupyter = inconnus
    elif inconnus:
        refuser(f"arguments inconnus : {' '.join(inconnus)}")
    return arguments


def main(mots: Sequence[str] | None = None) -> int:
    """Exécute la ligne de commande et rend son code de sortie."""
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="replace")  # τ ou ≤ vers un fichier en Windows-1252
    try:
        with argparse_en_francais():
            arguments = analyser(list(sys.argv[1:] if mots is None else mots))
        return arguments.executer(arguments) or 0
    except KeyboardInterrupt:
        print("\ncisaille : interrompu.", file=sys.stderr)
        return 130
    except OSError as erreur:
        message = expliquer(erreur)
    except ErreurSaisie as erreur:
        message = str(erreur)
    print(f"cisaille : {message}", file=sys.stderr)
    return 1
