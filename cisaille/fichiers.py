"""Où sont nos fichiers, et comment en écrire un sans risque."""

import os
from contextlib import suppress
from pathlib import Path

PAQUET = Path(__file__).resolve().parent
INSTALLE = (PAQUET / "notebooks").is_dir()  # sinon, le paquet est dans son dépôt
ORIGINAUX = (PAQUET if INSTALLE else PAQUET.parent) / "notebooks"
EXTENSIONS = PAQUET / "interface" / "labextensions"


def ecrire_d_un_coup(chemin: Path, contenu: bytes) -> None:
    """Tout ou rien : un arrêt brutal ne laisse pas de fichier à moitié écrit sous ce nom."""
    chemin.parent.mkdir(parents=True, exist_ok=True)
    provisoire = chemin.with_name(f".{chemin.name}.{os.getpid()}")
    try:
        with provisoire.open("wb") as fichier:
            fichier.write(contenu)
            fichier.flush()
            with suppress(OSError):  # tous les disques ne le permettent pas
                os.fsync(fichier.fileno())
        provisoire.replace(chemin)
    finally:
        provisoire.unlink(missing_ok=True)
