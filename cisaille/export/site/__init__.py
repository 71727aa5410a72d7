"""Un site JupyterLite : des fichiers que n’importe quel espace web peut servir."""

import json
import shutil
from contextlib import suppress
from pathlib import Path

from cisaille.erreurs import ErreurSaisie
from cisaille.export.site import contenu, jupyterlite
from cisaille.export.site.socle import socle, trouver
from cisaille.export.sortie import echanger, publier
from cisaille.fichiers import ORIGINAUX, PAQUET

INVENTAIRE = "cisaille-site.json"
"""Il signe le dossier, et nomme ce que nous y avons mis : le reste (.git, CNAME…) n’est jamais touché."""


def fabriquer(dossier: Path, notebooks: Path = ORIGINAUX) -> None:
    """Publie le dossier `notebooks`. L’ancien site ne cède la place qu’à un site complet."""
    source = notebooks.expanduser()
    notres, publies = _inventaire(dossier), contenu.lire(source)
    if source.resolve().is_relative_to(dossier) or dossier.is_relative_to(PAQUET):
        raise ErreurSaisie(f"« {dossier} » se mêle aux fichiers à publier : choisissez un autre dossier.")
    trouver("node")
    with publier(dossier, [], remplacer=True) as site:
        base = socle()
        shutil.copytree(base / "site", site, dirs_exist_ok=True, copy_function=shutil.copyfile)
        contenu.ecrire(site, publies, source)
        jupyterlite.regler(site, base)
        noms = sorted(chemin.name for chemin in site.iterdir())
        for nom in noms:
            if nom not in notres and (dossier / nom).exists():
                raise ErreurSaisie(f"« {dossier / nom} » n’est pas à nous : déplacez-le, puis relancez.")
        (site / INVENTAIRE).write_text(json.dumps({"version": 1, "fichiers": noms}), encoding="utf-8")
        echanger(site, dossier, [INVENTAIRE, *noms])
    essai = f'python3 -m http.server --bind 127.0.0.1 -d "{dossier}"'
    print(f"Le site est prêt dans {dossier} : déposez tout son contenu sur un espace web en https.")
    print(f"Pour l’essayer : {essai}, puis http://127.0.0.1:8000")


def _inventaire(dossier: Path) -> list[str]:
    with suppress(OSError, ValueError, LookupError, TypeError):
        return list(json.loads((dossier / INVENTAIRE).read_bytes())["fichiers"])
    if dossier.exists() and any(not chemin.name.startswith(".") for chemin in dossier.iterdir()):
        raise ErreurSaisie(
            f"« {dossier} » contient déjà des fichiers, et n’est pas un site fait par cette commande. "
            "Rien n’y a été touché : choisissez un dossier neuf ou vide."
        )
    return []
