"""Le travail d’un étudiant, gardé d’un jour à l’autre : ce qu’il a tapé, jamais ce que nous en pensons.

Sans verrou : un fichier écrit ne change plus. Pour enregistrer, on lit tous ceux du dossier, on écrit leur
réunion sous un nom neuf, et l’on n’efface que ceux qu’on a lus. Deux noyaux ne peuvent donc rien s’ôter.
"""

import json
import os
import sys
import time
from collections.abc import Callable, Iterable
from contextlib import suppress
from functools import cache
from itertools import chain
from pathlib import Path
from typing import NamedTuple

from cisaille.erreurs import ErreurSaisie, expliquer
from cisaille.fichiers import ecrire_d_un_coup

DOSSIER = Path(".cisaille", "travail")
LONGUEUR_MAXIMALE = 20_000
FORMAT, VERSION = "cisaille-travail", 1
"""Les versions suivantes devront ouvrir ce format : voir docs/architecture.md."""
EFFACEMENT = "effacement"
_HISTORIQUES = ("reponse", "aide", "tirage")
"""L’ordre de ces gestes décide du verdict et du score ; des autres, seul le dernier compte."""


class Geste(NamedTuple):
    date: int
    """En millisecondes depuis 1970."""
    feuille: str
    champ: str
    question: str
    texte: str


def encoder(gestes: Iterable[Geste]) -> bytes:
    """En ASCII, qu’aucun éditeur ni aucune messagerie n’abîme."""
    contenu = {"format": FORMAT, "version": VERSION, "gestes": [geste._asdict() for geste in gestes]}
    return json.dumps(contenu).encode()


def decoder(octets: bytes) -> list[Geste]:
    try:
        contenu = json.loads(octets)
        if contenu["format"] == FORMAT and contenu["version"] == VERSION:
            gestes = [Geste(*(geste[nom] for nom in Geste._fields)) for geste in contenu["gestes"]]
            if all([*map(type, g)] == [int, str, str, str, str] and 0 <= g.date < 2**53 for g in gestes):
                return gestes
        recent = contenu["format"] == FORMAT and contenu["version"] > VERSION
    except (ValueError, LookupError, TypeError, RecursionError):
        recent = False
    if recent:
        raise ErreurSaisie("vient d’une version plus récente de cisaille : mettez celle-ci à jour", "version")
    raise ErreurSaisie("est abîmé, ou n’est pas un travail enregistré par cisaille")


def par_feuille(gestes: Iterable[Geste]) -> dict[str, list[Geste]]:
    """Ce qui compte encore, dans l’ordre. Un effacement reste, pour qu’un autre noyau ne ranime rien."""
    feuilles: dict[str, dict[object, Geste]] = {}
    for geste in sorted(gestes):
        feuille = feuilles.setdefault(geste.feuille, {})
        if geste.champ == EFFACEMENT:
            feuille.clear()
        feuille[geste if geste.champ in _HISTORIQUES else (geste.champ, geste.question)] = geste
    return {nom: sorted(feuille.values()) for nom, feuille in feuilles.items()}


class Travail:
    """Sans dossier, tout fonctionne, mais en mémoire."""

    def __init__(self, dossier: Path | None = None) -> None:
        self.dossier = dossier
        self.feuilles: dict[str, list[Geste]] = {}
        self._ecartes: dict[str, str] = {}
        self._panne = "cette page ne garde rien." if dossier is None else ""
        if dossier and not os.access(next(filter(os.path.exists, (dossier, *dossier.parents))), os.W_OK):
            self._panne = "le dossier est en lecture seule."

    @property
    def avis(self) -> list[str]:
        """Ce que l’étudiant doit savoir, en texte brut."""
        panne = [f"Votre travail n’est pas enregistré : {self._panne}"] if self._panne else []
        return panne + list(self._ecartes.values())

    def relire(self) -> list[Path]:
        """Reprend ce que les autres notebooks ont enregistré, et rend les fichiers lus."""
        lus: dict[Path, list[Geste]] = {}
        vus: set[Path] = set()
        with suppress(OSError):
            # Un fichier qui disparaît entre-temps a un successeur, que le tour suivant trouve.
            while self.dossier and (fichiers := set(self.dossier.glob("[!.]*.json")) - vus):
                vus |= fichiers
                lus |= {f: gestes for f in fichiers if (gestes := self._lire(f)) is not None}
        self._reunir(chain(*lus.values()))
        return sorted(lus)

    def _lire(self, fichier: Path) -> list[Geste] | None:
        try:
            return decoder(fichier.read_bytes())
        except FileNotFoundError:
            pass
        except OSError as erreur:
            self._ecartes[fichier.name] = f"Une partie de votre travail manque. {expliquer(erreur)}"
        except ErreurSaisie as erreur:
            place = fichier
            if erreur.cause != "version":  # celui-là attend la mise à jour là où elle le cherchera
                with suppress(OSError):
                    place = fichier.rename(fichier.with_suffix(f".{os.urandom(4).hex()}.ecarte"))
            self._ecartes[fichier.name] = f"Un fichier {erreur}. Il est mis de côté, intact : {place}"
        return None

    def _reunir(self, gestes: Iterable[Geste]) -> None:
        self.feuilles = par_feuille({*gestes, *chain(*self.feuilles.values())})

    def ajouter(self, gestes: Iterable[Geste] = (), a_dater: Iterable[Geste] = ()) -> None:
        lus = self.relire()
        # Après tous les autres, même si une horloge avance ou recule.
        date = max([time.time_ns() // 10**6, *(f[-1].date + 1 for f in self.feuilles.values())])
        self._reunir([*gestes, *(g._replace(date=date + rang) for rang, g in enumerate(a_dater))])
        if self.dossier is None:
            return
        try:
            nom = f"{date}-{os.urandom(6).hex()}.json"
            ecrire_d_un_coup(self.dossier / nom, encoder(chain(*self.feuilles.values())))
        except OSError as erreur:
            self._panne = expliquer(OSError(*erreur.args))  # sans le nom du fichier provisoire
            return
        self._panne = ""
        for fichier in lus[:-1]:  # le précédent reste, en secours
            with suppress(OSError):
                fichier.unlink()

    def effacer(self, *feuilles: str) -> None:
        self.ajouter(a_dater=[Geste(0, nom, EFFACEMENT, "", "") for nom in feuilles])

    def exporter(self) -> bytes:
        self.relire()
        return encoder(g for g in chain(*self.feuilles.values()) if g.champ != EFFACEMENT)

    def importer(self, octets: bytes) -> None:
        """Ajoute ce travail à celui-ci, sans rien en ôter. Un exercice effacé ici et resté vierge revient."""
        gestes = [g for g in chain(*par_feuille(decoder(octets)).values()) if g.champ != EFFACEMENT]
        self.relire()
        effacees = {nom for nom, feuille in self.feuilles.items() if feuille[-1].champ == EFFACEMENT}
        a_dater = [g for g in gestes if g.feuille in effacees]
        self.ajouter({*gestes} - {*a_dater}, a_dater)


class Feuille:
    """Ce qu’on garde d’un exercice, ou d’un formulaire : des textes, par champ et par question."""

    def __init__(self, travail: Travail, nom: str) -> None:
        self.travail, self.nom = travail, nom
        self.apres_ecriture: Callable[[], None] = lambda: None

    def gestes(self, *champs: str) -> list[Geste]:
        return [geste for geste in self.travail.feuilles.get(self.nom, ()) if geste.champ in champs]

    def lire(self, champ: str, question: str = "", ou: str | None = None) -> str:
        """Le dernier texte de ce champ, `ou` de cet autre s’il est plus récent."""
        return {g.question: g.texte for g in self.gestes(champ, ou or champ)}.get(question, "")

    def retenir(self, champ: str, texte: str, question: str = "", ou: str | None = None) -> None:
        """Enregistre le contenu d’une case, s’il a changé."""
        if texte != self.lire(champ, question, ou):
            self.ecrire(champ, texte, question)

    def ecrire(self, champ: str, texte: str, question: str = "") -> None:
        self.travail.ajouter(a_dater=[Geste(0, self.nom, champ, question, texte[:LONGUEUR_MAXIMALE])])
        self.apres_ecriture()

    def effacer(self) -> None:
        self.travail.effacer(self.nom)
        self.apres_ecriture()


def travail_courant() -> Travail:
    """Celui de l’étudiant dans un notebook qu’il a ouvert ; partout ailleurs, un travail neuf et sans dossier."""
    en_session = "JPY_SESSION_NAME" in os.environ and "ipykernel.kernelapp" in sys.modules
    dossier = os.environ.get("CISAILLE_TRAVAIL", ".")
    sur_le_site = sys.platform == "emscripten" and Path(dossier).is_dir()  # le navigateur peut le refuser
    if not dossier or not (en_session or sur_le_site):
        return Travail()
    travail = _du_dossier(dossier)
    travail.relire()
    return travail


@cache
def _du_dossier(dossier: str) -> Travail:
    return Travail(Path(dossier).absolute() / DOSSIER)
