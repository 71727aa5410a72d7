"""Retrouver dans un notebook le corrigé de chaque exercice, et le rejouer sur d’autres données.

Un exercice commence à la cellule qui le crée, et finit au titre `##` suivant. Ses titres `###` le coupent en parties.
Son corrigé, ce sont celles qui suivent l’énoncé, hormis le questionnaire et l’explorateur.
"""

import re
import sys
from collections.abc import Iterator
from contextlib import chdir, contextmanager
from dataclasses import dataclass, field
from functools import cache
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from cisaille import series
from cisaille.fichiers import ORIGINAUX
from cisaille.interface import blocs, cellules
from cisaille.interface.cellules import Cellule
from cisaille.pedagogie import textes
from cisaille.pedagogie.exercice import Exercice
from cisaille.pedagogie.lecon import Bloc, Figure, Lecon, Titre

_CORRIGE = re.compile(r"(?i)\W*(?:corrig[ée]|correction|solution|sur la copie)")
_ENONCE = re.compile(r"(?i)\W*(?:[ée]nonc[ée]|sujet|exercice\s*\d)")
_AUTRE = re.compile(r"(?i)\W*(?:[àa] vous|explorer|reprise)")
_REPRISE = re.compile(r"(?i)\W*reprise.*:\s*(?:le|son) corrig[ée]")
_TITRE = re.compile(r"(?i)exercice\s*\d+\s*[.:—–-]\s*(.+)")


@dataclass
class Partie:
    niveau: int = 0
    titre: str = ""
    cellules: list[Cellule] = field(default_factory=list)

    @property
    def corrige(self) -> bool:
        """D’après son titre ; s’il a été récrit, d’après l’absence de questionnaire et de curseurs."""
        if _CORRIGE.match(self.titre):
            return True
        widgets = any(
            c.est_du_code and re.search(r"\.(repondre|explorer)\(", c.source) for c in self.cellules
        )
        return self.niveau == 3 and not (widgets or _ENONCE.match(self.titre) or _AUTRE.match(self.titre))


@dataclass
class Section:
    """Un exercice dans son notebook."""

    ex: Exercice
    titre: str
    variables: dict[str, Any]
    avant: dict[str, Any]
    """Les variables, telles qu’elles étaient avant son énoncé."""
    etapes: list[tuple[Cellule, bool]] = field(default_factory=list)
    """Ses cellules, et si elles sont du corrigé."""
    ajouts: list[Bloc] = field(default_factory=list)
    reprise: list[Cellule] = field(default_factory=list)
    """Le corrigé d’une reprise : il se compare aux données de la feuille, et ne suit donc aucune variante."""

    @property
    def a_un_corrige(self) -> bool:
        return any(corrige for _, corrige in self.etapes)

    def rejouer(self, ex: Exercice) -> Iterator[tuple[Cellule, list[Any]]]:
        """Chaque cellule du corrigé et ce qu’elle affiche, quand l’énoncé prend les données de `ex`."""
        variables, poses = self.variables, list[Exercice]()
        variables.clear()  # le même dictionnaire : les fonctions du notebook y lisent leurs variables
        variables.update(self.avant)

        def imposer() -> None:
            for nom, v in variables.items():
                if isinstance(v, Exercice) and v.id == ex.id and v not in poses:
                    variables[nom] = type(v)(ex.declaration, ex.donnees, ex.numero)
                    poses.append(variables[nom])

        commence, memes_donnees = False, ex.valeurs == self.ex.valeurs
        for cellule, corrige in self.etapes:
            commence |= corrige
            with _chez(cellule.notebook):
                if not cellule.est_du_code:
                    affiches: list[Any] = []
                elif cellule.porte("trace") and not (corrige and find_spec("matplotlib")):
                    affiches = cellule.images_enregistrees() if memes_donnees else []
                elif commence:
                    affiches = cellule.executer(variables)
                else:
                    affiches = cellule.executer(variables, imposer)
            if corrige or (memes_donnees and not ex.numero and cellule in self.reprise):
                yield cellule, affiches

    def corrige(self, ex: Exercice) -> list[Bloc]:
        suite = [bloc for cellule, affiches in self.rejouer(ex) for bloc in _blocs(cellule, affiches)]
        if isinstance(suite[0], Titre) and not suite[0].texte[0].isdigit():
            del suite[0]  # « Corrigé (à déplier…) »
        return suite


def _blocs(cellule: Cellule, affiches: list[Any]) -> list[Bloc]:
    suite: list[Bloc] = []
    with _chez(cellule.notebook), cellule.nommee():
        if not cellule.est_du_code:
            suite += blocs.de_la_cellule(cellule.source, cellule.brute.get("attachments", {}))
        suite += [bloc for valeur in affiches for bloc in blocs.de_la_valeur(valeur)]
    return suite


@contextmanager
def _chez(notebook: Path) -> Iterator[None]:
    """Comme dans Jupyter, un notebook trouve les fichiers et les modules placés à côté de lui."""
    sys.path.append(str(notebook.parent))
    try:
        with chdir(notebook.parent):
            yield
    finally:
        sys.path.remove(str(notebook.parent))


def _parties(notebook: Path) -> list[Partie]:
    parties = [Partie()]
    for cellule in cellules.lire(notebook):
        if not cellule.est_du_code and (titre := re.match(r"(#{1,3}) +(.*)", cellule.source)):
            parties.append(Partie(len(titre[1]), titre[2].strip()))
        parties[-1].cellules.append(cellule)
    return parties


def sections(notebook: Path) -> list[Section]:
    """Exécute le notebook une fois : c’est en créant un exercice qu’une cellule se révèle être un énoncé."""
    variables: dict[str, Any] = {"__name__": "__main__"}
    trouvees: list[Section] = []
    courante, titre, textes_d_enonce = None, "", list[Cellule]()
    for partie in _parties(notebook.resolve()):
        designee, corrige = bool(_CORRIGE.match(partie.titre)), partie.corrige
        if (partie.niveau < 3 and not designee) or _TITRE.match(partie.titre):
            courante, titre, textes_d_enonce = None, partie.titre, []
        for cellule in partie.cellules:
            avant = dict(variables)
            for ex in _exercices_crees(cellule, variables):
                if courante and (designee or (courante.a_un_corrige and ex.id == courante.ex.id)):
                    continue
                if courante and ex.id == courante.ex.id:
                    if all(v is not courante.ex for v in variables.values()):  # ex = ex.avec(…)
                        courante.ex = ex
                else:
                    trouvees.append(courante := Section(ex, titre, variables, avant))
                    corrige, titre = False, ""
            if not cellule.est_du_code and _ENONCE.match(partie.titre):
                textes_d_enonce.append(cellule)
            if courante:
                courante.etapes.append((cellule, corrige))
                courante.reprise += [cellule] * bool(_REPRISE.match(partie.titre))
                courante.ajouts += [
                    b for c in textes_d_enonce for b in _blocs(c, []) if not isinstance(b, Titre)
                ]
                textes_d_enonce = []
    return trouvees


def _exercices_crees(cellule: Cellule, variables: dict[str, Any]) -> list[Exercice]:
    if not cellule.est_du_code or cellule.porte("trace"):
        return []
    connus = [v for v in variables.values() if isinstance(v, Exercice)]
    with _chez(cellule.notebook):
        affiches = cellule.executer(variables)
    nouveaux = [v for v in variables.values() if isinstance(v, Exercice) and v not in connus]
    # Un exercice affiché sans être nommé compte aussi, sauf si c’est l’essai d’une variante d’un autre.
    return nouveaux or [v for v in affiches if isinstance(v, Exercice) and all(v.id != c.id for c in connus)]


def exercices(notebook: Path) -> list[Exercice]:
    """Ceux d’un notebook, hors exemples traités, chacun avec ce que l’enseignant y a écrit."""
    toutes = sections(notebook)
    corriges = {s.ex.id for s in toutes if s.a_un_corrige}
    gardees = [s for s in toutes if s.a_un_corrige or _TITRE.match(s.titre) or s.ex.id not in corriges]
    for s in gardees:
        titre = _TITRE.match(s.titre)
        s.ex.suivre(Lecon(titre[1] if titre else s.ex.titre, s.ajouts, s.corrige if s.a_un_corrige else None))
    return [s.ex for s in gardees if not s.titre.lower().startswith("exemple")]


@cache
def _fournies(serie: str) -> dict[str, Section]:
    lues = sections(ORIGINAUX / f"{serie}.ipynb")
    return {s.ex.id: s for s in reversed(lues) if s.a_un_corrige}


def enonce(ex: Exercice) -> list[Bloc]:
    """Avec sa figure et ce que l’enseignant y a ajouté, sans les questions."""
    texte = blocs.de_la_prose(ex.rediger(ex.declaration.enonce))
    return [*texte, *figure(ex, "enonce"), *(ex.lecon.ajouts if ex.lecon else ())]


def figure(ex: Exercice, vue: str | None) -> list[Bloc]:
    dessins = [ex.dessin(vue)] if vue and ex.vues else []
    return [Figure(dessin.alt, dessin.svg().encode(), largeur=dessin.largeur) for dessin in dessins]


def corrige(ex: Exercice) -> list[Bloc]:
    """Celui du notebook d’où vient l’exercice, sinon celui de sa série, sinon les étapes de sa déclaration."""
    if ex.lecon and ex.lecon.corrige:
        return ex.lecon.corrige(ex)
    if serie := series.serie_de(ex.declaration):
        return _fournies(serie)[ex.id].corrige(ex)
    suite: list[Bloc] = []
    etapes = textes.etapes(ex)
    for rang, etape in enumerate(etapes, 1):
        suite += [Titre(ex.rediger(f"{rang}. {etape.titre}")), *blocs.de_la_prose(ex.rediger(etape.texte))]
        suite += figure(ex, etape.vue)
        for methode, nom in etape.calculs:
            suite += blocs.de_la_valeur(getattr(ex, methode)(nom))
    return [*suite, Titre(f"{len(etapes) + 1}. Conclure"), *blocs.de_la_prose(textes.conclusion(ex))]
