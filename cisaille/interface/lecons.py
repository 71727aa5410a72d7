"""Retrouver dans un notebook le corrigé de chaque exercice, et le rejouer sur d’autres données.

Un exercice commence à la cellule qui le crée, et finit au titre `##` suivant. Ses titres `###` le coupent en parties.
Son corrigé, ce sont celles qui suivent l’énoncé, hormis le questionnaire et l’explorateur.
"""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from functools import cache
from importlib.util import find_spec
from pathlib import Path
from typing import Any, Literal

from cisaille import series
from cisaille.fichiers import ORIGINAUX
from cisaille.interface import blocs
from cisaille.interface.cellules import Cellule, parties
from cisaille.pedagogie import textes
from cisaille.pedagogie.exercice import Exercice
from cisaille.pedagogie.lecon import Bloc, Figure, Lecon, Titre

_CORRIGE = re.compile(r"(?i)\W*(?:corrig[ée]|correction|solution|sur la copie)")
_ENONCE = re.compile(r"(?i)\W*(?:[ée]nonc[ée]|sujet|exercice\s*\d)")
_AUTRE = re.compile(r"(?i)\W*(?:[àa] vous|explorer|reprise)")
_REPRISE = re.compile(r"(?i)\W*reprise.*:\s*(?:le|son) corrig[ée]")
_TITRE = re.compile(r"(?i)exercice\s*\d+\s*[.:—–-]\s*(.+)")

Role = Literal["enonce", "corrige", "reprise", "autre"]
"""Le corrigé d’une « reprise » se compare aux données de la feuille, et ne suit donc aucune variante."""


def _role(niveau: int, titre: str, cellules: list[Cellule]) -> Role:
    """D’après son titre. S’il a été récrit, un corrigé se reconnaît à l’absence de questionnaire et de curseurs."""
    if _ENONCE.match(titre):
        return "enonce"
    if _AUTRE.match(titre):
        return "reprise" if _REPRISE.match(titre) else "autre"
    widgets = any(c.est_du_code and re.search(r"\.(repondre|explorer)\(", c.source) for c in cellules)
    return "corrige" if _CORRIGE.match(titre) or (niveau == 3 and not widgets) else "autre"


@dataclass
class Section:
    """Un exercice dans son notebook."""

    ex: Exercice
    titre: str
    variables: dict[str, Any]
    avant: dict[str, Any]
    """Les variables, telles qu’elles étaient avant son énoncé."""
    etapes: list[tuple[Cellule, Role]] = field(default_factory=list)
    ajouts: list[Bloc] = field(default_factory=list)

    @property
    def a_un_corrige(self) -> bool:
        return any(role == "corrige" for _, role in self.etapes)

    def rejouer(self, ex: Exercice) -> Iterator[tuple[Cellule, list[Any]]]:
        """Chaque cellule du corrigé et ce qu’elle affiche, quand l’énoncé prend les données de `ex`."""
        variables, poses, commence = self.variables, list[Exercice](), False
        variables.clear()  # le même dictionnaire : les fonctions du notebook y lisent leurs variables
        variables.update(self.avant)

        def imposer() -> None:
            for nom, v in variables.items():
                if not commence and isinstance(v, Exercice) and v.id == ex.id and v not in poses:
                    variables[nom] = type(v)(ex.declaration, ex.donnees, ex.numero)
                    poses.append(variables[nom])

        memes_donnees = ex.valeurs == self.ex.valeurs
        for cellule, role in self.etapes:
            commence |= role == "corrige"
            if cellule.porte("trace") and not (role == "corrige" and find_spec("matplotlib")):
                affiches = cellule.images_enregistrees() if memes_donnees else []
            else:
                affiches = cellule.executer(variables, imposer)
            if role == "corrige" or (role == "reprise" and memes_donnees and not ex.numero):
                yield cellule, affiches

    def corrige(self, ex: Exercice) -> list[Bloc]:
        suite = [bloc for cellule, affiches in self.rejouer(ex) for bloc in cellule.blocs(affiches)]
        if isinstance(suite[0], Titre) and not suite[0].texte[0].isdigit():
            del suite[0]  # « Corrigé (à déplier…) »
        return suite


def sections(notebook: Path) -> list[Section]:
    """Exécute le notebook une fois : c’est en créant un exercice qu’une cellule se révèle être un énoncé."""
    variables: dict[str, Any] = {"__name__": "__main__"}
    trouvees: list[Section] = []
    courante, titre, enonces = None, "", list[Cellule]()
    for niveau, intitule, cellules in parties(notebook.resolve()):
        designee, role = _CORRIGE.match(intitule), _role(niveau, intitule, cellules)
        if (niveau < 3 and not designee) or _TITRE.match(intitule):
            courante, titre, enonces = None, intitule, []
        for cellule in cellules:
            avant = dict(variables)
            for ex in _exercices_crees(cellule, variables):
                if not courante or (ex.id != courante.ex.id and not designee):
                    trouvees.append(courante := Section(ex, titre, variables, avant))
                    role, titre = "autre" if role == "corrige" else role, ""
                elif not (designee or courante.a_un_corrige or courante.ex in _exercices(variables.values())):
                    courante.ex = ex  # ex = ex.avec(…)
            if role == "enonce" and not cellule.est_du_code:
                enonces.append(cellule)
            if courante:
                courante.etapes.append((cellule, role))
                courante.ajouts += [b for c in enonces for b in c.blocs() if not isinstance(b, Titre)]
                enonces = []
    return trouvees


def _exercices(valeurs: Iterable[Any]) -> list[Exercice]:
    return [valeur for valeur in valeurs if isinstance(valeur, Exercice)]


def _exercices_crees(cellule: Cellule, variables: dict[str, Any]) -> list[Exercice]:
    connus = _exercices(variables.values())
    affiches = [] if cellule.porte("trace") else cellule.executer(variables)
    nouveaux = [ex for ex in _exercices(variables.values()) if ex not in connus]
    # Un exercice affiché sans être nommé compte aussi, sauf si c’est l’essai d’une variante d’un autre.
    return nouveaux or [ex for ex in _exercices(affiches) if all(ex.id != connu.id for connu in connus)]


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
