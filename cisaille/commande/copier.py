"""``cisaille copier`` : une copie de travail des notebooks, où rien de modifié n’est jamais écrasé."""

import argparse
import hashlib
import json
from contextlib import suppress
from pathlib import Path

from cisaille.commande.francais import SousCommandes
from cisaille.fichiers import ORIGINAUX, ecrire_d_un_coup

MANIFESTE = Path(".cisaille", "empreintes.json")
PREMIERES_CELLULES = Path(__file__).with_name("premieres_cellules.json")
"""Les « cellules » des notebooks de la version 1.0, dont le manifeste n’avait pas cette rubrique."""


def declarer(sous_commandes: SousCommandes) -> None:
    resume = "copie les notebooks dans un dossier, sans écraser ceux que vous avez modifiés"
    analyseur = sous_commandes.add_parser("copier", help=resume, description=f"{resume.capitalize()}.")
    analyseur.add_argument("dossier", metavar="DOSSIER", type=Path, help="dossier de travail, créé au besoin")
    analyseur.set_defaults(executer=_executer)


def _executer(arguments: argparse.Namespace) -> None:
    copier(arguments.dossier.expanduser().resolve())


def _empreinte(contenu: bytes, sorties: bool = True) -> str:
    """Jamais les métadonnées, que JupyterLab récrit ; sans `sorties`, rien de ce qu’ajoute une exécution."""
    with suppress(ValueError, LookupError, TypeError, AttributeError):
        cellules = [
            (c["cell_type"], source, c.get("outputs") if sorties else None, c.get("attachments") or None)
            for c in json.loads(contenu)["cells"]
            if (source := "".join(c["source"])).strip() or sorties  # Maj+Entrée ajoute une cellule vide
        ]
        contenu = json.dumps(cellules, sort_keys=True).encode()
    return hashlib.sha256(contenu).hexdigest()


def _lire_manifeste(dossier: Path, rubrique: str) -> dict[str, str]:
    """L’empreinte de chaque fichier tel qu’il fut copié. Dans le doute, rien : tout sera conservé."""
    try:
        manifeste = json.loads((dossier / MANIFESTE).read_bytes())
        return dict(manifeste[rubrique]) if manifeste["version"] == 1 else {}
    except (OSError, ValueError, LookupError, TypeError):
        return {}


def _fichiers_originaux() -> list[str]:
    chemins = (chemin.relative_to(ORIGINAUX) for chemin in ORIGINAUX.rglob("*") if chemin.is_file())
    return sorted(c.as_posix() for c in chemins if not any(nom.startswith((".", "__")) for nom in c.parts))


def copier(dossier: Path) -> None:
    """Ajoute les notebooks absents, met à jour ceux qui sont intacts, et dit ce qui a été fait."""
    noms = _fichiers_originaux()
    if not noms:
        raise OSError(f"aucun notebook dans « {ORIGINAUX} » : réinstallez cisaille.")
    if dossier.is_relative_to(ORIGINAUX):
        raise OSError(f"« {ORIGINAUX} » contient les originaux : choisissez un autre dossier.")
    dossier.mkdir(parents=True, exist_ok=True)
    connues = {rubrique: _lire_manifeste(dossier, rubrique) for rubrique in ("empreintes", "cellules")}
    empreintes = dict(connues["empreintes"])
    cellules = json.loads(PREMIERES_CELLULES.read_bytes()) | connues["cellules"]
    print(f"Dossier de travail : {dossier}")
    for nom in noms:
        original, copie = (ORIGINAUX / nom).read_bytes(), dossier / nom
        nouvelle, nouvelles_cellules = _empreinte(original), _empreinte(original, sorties=False)
        actuel = copie.read_bytes() if copie.exists() else None
        if actuel is not None and not (
            _empreinte(actuel, sorties=False) in (nouvelles_cellules, cellules.get(nom))
            or _empreinte(actuel) == empreintes.get(nom)
        ):
            print(f"  {nom} : modifié, donc conservé")
            if empreintes.get(nom) != nouvelle:
                print("    Une version plus récente existe. Pour l’avoir à côté de la vôtre, renommez")
                print("    la vôtre (clic droit, Renommer), puis relancez. Vos réponses suivront.")
            continue
        a_jour = actuel is not None and _empreinte(actuel, sorties=False) == nouvelles_cellules
        if not (a_jour and empreintes.get(nom) == nouvelle):
            ecrire_d_un_coup(copie, original)
            print(f"  {nom} : {'copié' if actuel is None else 'mis à jour'}")
        empreintes[nom], cellules[nom] = nouvelle, nouvelles_cellules
    if (rubriques := {"empreintes": empreintes, "cellules": cellules}) != connues:
        ecrire_d_un_coup(dossier / MANIFESTE, json.dumps({"version": 1, **rubriques}, indent=1).encode())
