"""Un espace web ordinaire, pour essayer le site dans un Chromium coupé du réseau."""

import gzip
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from functools import lru_cache
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from mimetypes import guess_type
from pathlib import Path
from urllib.parse import quote, unquote, urlsplit

from playwright.sync_api import Browser, BrowserContext

from outils.navigateur import DELAI

SOUS_CHEMIN = "/~cours/rdm/"
_compresser = lru_cache(maxsize=1024)(lambda contenu: gzip.compress(contenu, 6))


class Hebergeur(ThreadingHTTPServer):
    """Sert `dossier` sous un sous-chemin. Mandataire du navigateur, il note tout autre hôte, et le refuse."""

    def __init__(self, dossier: Path) -> None:
        super().__init__(("127.0.0.1", 0), _Requete)
        self.dossier, self.origine = dossier, f"http://127.0.0.1:{self.server_port}"
        self.adresse = self.origine + SOUS_CHEMIN
        self.remplacements: dict[str, bytes] = {}
        self.octets, self.etrangers, self.introuvables = 0, [], []
        self.python_servi = threading.Event()
        self.python_servi.set()

    def notebook(self, nom: str) -> str:
        return f"{self.adresse}notebooks/index.html?path={quote(nom)}"

    def visiteur(self, navigateur: Browser, largeur: int = 1366) -> BrowserContext:
        contexte = navigateur.new_context(
            viewport={"width": largeur, "height": 768},
            locale="fr-FR",
            proxy={"server": self.origine, "bypass": self.origine},
        )
        contexte.set_default_timeout(DELAI * 1000)
        return contexte


class _Requete(BaseHTTPRequestHandler):
    server: Hebergeur

    def do_GET(self) -> None:
        adresse = urlsplit(self.path)
        if self.command == "CONNECT" or adresse.netloc not in ("", urlsplit(self.server.origine).netloc):
            if not self.path.startswith(
                "content-autofill."
            ):  # Chromium lui-même, devant toute case de saisie
                self.server.etrangers.append(self.path)
            return self.send_error(403)
        nom = unquote(adresse.path + "index.html" * adresse.path.endswith("/")).removeprefix(SOUS_CHEMIN)
        fichier = (self.server.dossier / nom).resolve()
        contenu = self.server.remplacements.get(nom)
        if fichier.is_dir():
            self.send_response(301)
            self.send_header("Location", f"{adresse.path}/?{adresse.query}")
            return self.end_headers()
        if contenu is None and not (
            fichier.is_relative_to(self.server.dossier.resolve()) and fichier.is_file()
        ):
            self.server.introuvables.append(nom)
            return self.send_error(404)
        if nom.startswith("python/"):
            self.server.python_servi.wait(DELAI)
        corps = _compresser(contenu or fichier.read_bytes())
        self.server.octets += len(corps)
        self.send_response(200)
        self.send_header("Content-Type", guess_type(nom)[0] or "application/octet-stream")
        self.send_header("Content-Encoding", "gzip")
        self.send_header("Content-Length", str(len(corps)))
        self.send_header("Cache-Control", "max-age=86400")  # le pire, pour un site republié
        with suppress(ConnectionError):
            self.end_headers()
            self.wfile.write(corps)
        return None

    do_CONNECT = do_POST = do_GET

    def log_message(self, *_: object) -> None:
        pass


@contextmanager
def heberger(dossier: Path) -> Iterator[Hebergeur]:
    with Hebergeur(dossier) as serveur:
        threading.Thread(target=serveur.serve_forever, daemon=True).start()
        try:
            yield serveur
        finally:
            serveur.python_servi.set()
            serveur.shutdown()
