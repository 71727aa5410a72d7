"""La commande ``cisaille``."""

import io
import sys
from collections.abc import Sequence
from pkgutil import resolve_name

from cisaille.commande.analyse import analyser, argparse_en_francais
from cisaille.erreurs import ErreurSaisie, expliquer


def main(mots: Sequence[str] | None = None) -> int:
    """Exécute la ligne de commande et rend son code de sortie."""
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="replace")  # τ ou ≤ vers un fichier en Windows-1252
    try:
        with argparse_en_francais():
            options = analyser(list(sys.argv[1:] if mots is None else mots))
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
