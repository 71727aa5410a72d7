"""``cisaille copier`` : une copie de travail des notebooks, où rien de modifié n’est jamais écrasé."""

import hashlib
import json
import re
from contextlib import suppress
from pathlib import Path

from cisaille.erreurs import ErreurSaisie
from cisaille.fichiers import ORIGINAUX, ecrire_d_un_coup

MANIFESTE = Path(".cisaille", "empreintes.json")
PREMIERES_CELLULES = Path(__file__).with_name("premieres_cellules.json")
"""Les « cellules » des notebooks de la version 1.0, dont le manifeste n’avait pas cette rubrique."""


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
    with suppress(OSError, ValueError, LookupError, TypeError):
        manifeste = json.loads((dossier / MANIFESTE).read_bytes())
        return dict(manifeste[rubrique]) if manifeste["version"] == 1 else {}
    return {}


def copier(dossier: Path) -> None:
    """Ajoute les notebooks absents, met à jour ceux qui sont intacts, et dit ce qui a été fait."""
    noms = (chemin.relative_to(ORIGINAUX).as_posix() for chemin in ORIGINAUX.rglob("*") if chemin.is_file())
    if not (visibles := sorted(nom for nom in noms if not re.search(r"(^|/)(\.|__)", nom))):
        raise ErreurSaisie(f"aucun notebook dans « {ORIGINAUX} » : réinstallez cisaille.")
    if dossier.is_relative_to(ORIGINAUX):
        raise ErreurSaisie(f"« {ORIGINAUX} » contient les originaux : choisissez un autre dossier.")
    dossier.mkdir(parents=True, exist_ok=True)
    connues = {rubrique: _lire_manifeste(dossier, rubrique) for rubrique in ("empreintes", "cellules")}
    empreintes = dict(connues["empreintes"])
    cellules = json.loads(PREMIERES_CELLULES.read_bytes()) | connues["cellules"]
    print(f"Dossier de travail : {dossier}")
    for nom in visibles:
        original, copie = (ORIGINAUX / nom).read_bytes(), dossier / nom
        nouvelle, nouvelles_cellules = _empreinte(original), _empreinte(original, sorties=False)
        perimee = empreintes.get(nom) != nouvelle
        if existe := copie.exists():
            actuelles = _empreinte(contenu := copie.read_bytes(), sorties=False)
            intacte = actuelles in (nouvelles_cellules, cellules.get(nom))
            if not intacte and _empreinte(contenu) != empreintes.get(nom):
                print(f"  {nom} : modifié, donc conservé")
                if perimee:
                    print("    Une version plus récente existe. Pour l’avoir à côté de la vôtre, renommez")
                    print("    la vôtre (clic droit, Renommer), puis relancez. Vos réponses suivront.")
                continue
        if not existe or perimee or actuelles != nouvelles_cellules:
            ecrire_d_un_coup(copie, original)
            print(f"  {nom} : {'mis à jour' if existe else 'copié'}")
        empreintes[nom], cellules[nom] = nouvelle, nouvelles_cellules
    if (rubriques := {"empreintes": empreintes, "cellules": cellules}) != connues:
        ecrire_d_un_coup(dossier / MANIFESTE, json.dumps({"version": 1, **rubriques}, indent=1).encode())
