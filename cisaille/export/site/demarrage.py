"""Le sitecustomize du site. Chaque import fouillerait d’abord le dossier courant : un aller-retour avec la page."""

import sys
from importlib.machinery import PathFinder
from types import SimpleNamespace


def bibliotheque(nom: str, chemins: list[str] | None, _: object = None) -> object:
    return PathFinder.find_spec(nom, list(filter(None, sys.path))) if chemins is None else None


if sys.platform == "emscripten":
    sys.meta_path.insert(sys.meta_path.index(PathFinder), SimpleNamespace(find_spec=bibliotheque))
