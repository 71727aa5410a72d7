"""Exécuté dans Pyodide par compiler.mjs : remplace les .py de chaque archive par des .pyc."""

import io
import py_compile
import re
from pathlib import Path
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

# Les tests, et les types des bibliothèques que jedi ne rencontrera pas ici : la moitié des fichiers.
INUTILE = re.compile(r"/(tests|benchmarks)/|^jedi/third_party/(?!typeshed/stdlib/)|\.data/")


def compiler(nom: str, source: bytes) -> bytes:
    Path("module.py").write_bytes(source)
    sans_date = py_compile.PycInvalidationMode.UNCHECKED_HASH
    niveau = 2 if nom.startswith("sympy/") else 0  # sans ses docstrings, SymPy pèse 2 Mo de moins
    py_compile.compile("module.py", "module.pyc", nom, True, niveau, sans_date)
    return Path("module.pyc").read_bytes()


if __name__ == "__main__":
    for archive in Path("/archives").iterdir():
        with ZipFile(io.BytesIO(archive.read_bytes())) as avant, ZipFile(archive, "w") as apres:
            for nom in avant.namelist():
                if nom.endswith(".py") and not INUTILE.search(nom):
                    apres.writestr(ZipInfo(f"{nom}c"), compiler(nom, avant.read(nom)), ZIP_DEFLATED)
                elif not INUTILE.search(nom):
                    apres.writestr(ZipInfo(nom), avant.read(nom), ZIP_DEFLATED)
