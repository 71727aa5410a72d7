"""L’énoncé et le corrigé en blocs, du Markdown ou des figures, que le PDF et Moodle mettent chacun en forme."""

import re
from functools import lru_cache
from hashlib import sha256
from pathlib import Path
from typing import NamedTuple
from urllib.parse import unquote

from cisaille.pedagogie import textes
from cisaille.pedagogie.declaration import Declaration
from cisaille.pedagogie.exercice import Exercice
from cisaille.pedagogie.questions import Qcm
from cisaille.unites import ErreurSaisie

_IMAGE = re.compile(r"!\[([^]]*)\]\(([^)]+)\)")
_FORMATS = (".png", ".jpg", ".jpeg", ".gif", ".svg")


class Figure(NamedTuple):
    alt: str
    octets: bytes
    extension: str = ".svg"
    largeur: int | None = None
    """En pixels ; inconnue pour une image de l’enseignant."""

    @property
    def fichier(self) -> str:
        return sha256(self.octets).hexdigest()[:16] + self.extension


class Titre(NamedTuple):
    texte: str


class Enchainement(NamedTuple):
    """Une démonstration réduite à ses formules, en LaTeX."""

    lignes: tuple[str, ...]


Bloc = str | Figure | Titre


def enonce(ex: Exercice) -> list[Bloc]:
    """Sans les questions."""
    return [*_prose(ex.rediger(ex.declaration.enonce)), *_figure(ex, "enonce")]


def lecon(ex: Exercice) -> list[Bloc]:
    """Le corrigé complet, tel que le déroule le notebook."""
    blocs: list[Bloc] = []
    for etape in textes.etapes(ex):
        blocs += [Titre(ex.rediger(etape.titre)), *_prose(ex.rediger(etape.texte)), *_figure(ex, etape.vue)]
        blocs += [getattr(ex, methode)(nom).markdown() for methode, nom in etape.calculs]
    reponses = [f"{rang}. {_reponse(ex, q.nom)}" for rang, q in enumerate(ex.declaration.questions, 1)]
    return [*blocs, Titre("Réponses"), "\n".join(reponses), *_conclusion(ex)]


def abrege(ex: Exercice) -> list[Bloc | Enchainement]:
    """De quoi corriger une copie : les données, une figure, puis chaque question résolue."""
    d = ex.declaration
    donnees = ex.rediger("Données : " + " ; ".join(f"{{{nom}}}" for nom in d.donnees) + ".")
    blocs: list[Bloc | Enchainement] = [donnees, *_figure(ex, _vue_marquee(d))]
    for rang, (question, texte) in enumerate(zip(d.questions, textes.questions(ex), strict=True), 1):
        blocs.append(Titre(f"{rang}\\. {texte}"))
        if (nom := question.nom) not in d.calculs:
            blocs.append(textes.solution(ex, nom))
            continue
        lignes, compte = _demonstration(d, nom), d.formules_ecrites[nom].expression.is_Number
        if compte or len(lignes) > 1:  # une ligne seule, l’application numérique la redit
            blocs.append(Enchainement(lignes))
        if not compte:
            blocs.append(ex.appliquer(nom).markdown())
    return [*blocs, *_conclusion(ex)]


@lru_cache(maxsize=256)
def _vue_marquee(d: Declaration) -> str | None:
    """La première qui marque une surface ; à défaut, la dernière du corrigé."""
    vues = Exercice(d).vues[1:-1]
    return next((vue for vue in vues if Exercice(d).dessin(vue).legendes), vues[-1] if vues else None)


@lru_cache(maxsize=256)
def _demonstration(d: Declaration, nom: str) -> tuple[str, ...]:
    """Elle est en lettres, donc la même pour toutes les variantes."""
    return tuple(ligne.latex for ligne in Exercice(d).demontrer(nom).lignes)


def _reponse(ex: Exercice, nom: str) -> str:
    if isinstance(ex.declaration.posees[nom], Qcm):
        return " ".join(textes.solution(ex, nom).removeprefix("Réponse\u00a0: ").splitlines())
    return ex.rediger(f"{{{nom}}}")


def _conclusion(ex: Exercice) -> list[Bloc]:
    notes = [f"> {note}" for note in textes.notes(ex, "reconstitue")]
    return [Titre("Conclusion"), *_prose(textes.conclusion(ex)), *notes]


def _figure(ex: Exercice, vue: str | None) -> list[Bloc]:
    if not vue or not ex.vues:
        return []
    dessin = ex.dessin(vue)
    return [Figure(dessin.alt, dessin.svg().encode(), largeur=dessin.largeur)]


def _prose(markdown: str) -> list[Bloc]:
    """Les images qu’un enseignant cite dans son texte deviennent des figures, emportées dans le fichier."""
    debut, *suite = _IMAGE.split(markdown)
    blocs: list[Bloc] = [debut]
    for alt, adresse, texte in zip(suite[::3], suite[1::3], suite[2::3], strict=True):
        chemin = Path(unquote(adresse).replace("’", "'"))
        if chemin.suffix.lower() not in _FORMATS or ":" in adresse[2:] or not chemin.is_file():
            raise ErreurSaisie(
                f"Image « {adresse[:60]} » introuvable : il faut un fichier PNG, JPEG, GIF ou SVG, "
                "placé à côté du notebook."
            )
        blocs += [Figure(alt, chemin.read_bytes(), chemin.suffix.lower()), texte]
    return blocs
