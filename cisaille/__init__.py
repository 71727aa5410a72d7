"""Cisaillement, assemblages et engrenages : l’assistant des notebooks. Usage : `import cisaille as cs`."""

from importlib import import_module
from typing import Any

# Chargés à la demande : `cisaille --help` n’attend ni SymPy ni pint.
_PUBLICS = {
    "unites": "quantite formater ErreurSaisie",
    "objets.exercice": "exercice exercices declarer",
    "objets.solution": "resoudre",
    "objets.modele": "modele",
    "objets.groupes": "groupe_de_boulons groupe_de_cordons",
    "interface.atelier": "atelier",
    "interface.entrainement": "entrainement",
    "interface.progression": "mon_travail",
    "interface.chasse": "trouver_l_erreur",
    "interface.cours": "cours",
    "pedagogie.correction.verdict": "Verdict",
    "pedagogie.donnees": "Donnee Essai de_a",
    "pedagogie.questions": "Calcul Borne PlusSevere Entier Qcm Determinante Verification",
    "pedagogie.lecon": "Etape",
    "export.fiche": "fiche",
    "export.moodle": "moodle",
    "calcul.affichage.blocs": "enchainer",
    "calcul.grandeur": "Grandeur symboles",
    "calcul.relation": "Loi Condition Erreur Garde egal",
}
_MODULES = {nom: module for module, noms in _PUBLICS.items() for nom in noms.split()}
__all__ = list(_MODULES)


def __getattr__(nom: str) -> Any:
    if nom not in _MODULES:
        raise AttributeError(f"cisaille ne connaît pas « {nom} ». Noms possibles : {', '.join(__all__)}.")
    return getattr(import_module(f"cisaille.{_MODULES[nom]}"), nom)


def __dir__() -> list[str]:
    return __all__
