"""Le jugement d’une réponse, tel que l’étudiant le lit."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal, get_args

from cisaille.calcul.affichage.blocs import Affichable, echapper, typographier
from cisaille.calcul.relation import Erreur
from cisaille.unites import ErreurSaisie

Refus = Literal["illisible", "unite_absente", "dimension"]
CauseDeBrouillon = Literal["incomplet", "sens", "calcul", "deduction", "donnee"]
Cause = Literal["juste", "puissance_de_dix", "erreur_type", "report", "faux"] | Refus | CauseDeBrouillon
TOLERANCE = 0.01
G_ARRONDI = 10 / 9.80665
NON_HOMOGENE = "n’est pas homogène : remplacez chaque lettre par son unité, et voyez ce qui reste."
MESSAGES: dict[Cause, str] = {
    "sens": "L’inégalité est dans le mauvais sens : de quel côté de la borne la pièce tient-elle ?",
    "dimension": f"Cette ligne {NON_HOMOGENE}",
    "calcul": "Ce nombre n’est pas celui que donne ce qui précède : refaites le calcul.",
    "puissance_de_dix": "Les chiffres sont bons, mais pas la puissance de dix : reprenez vos conversions d’unités.",
    "donnee": "Cette ligne ne s’accorde pas avec les données : relisez l’énoncé.",
    "deduction": "Cette ligne ne découle pas des précédentes : refaites ce passage, une opération à la fois.",
    "faux": "Ce que cette ligne donne pour la grandeur cherchée est faux, sans faute de calcul : revoyez la mise en "
    "équation jusqu’ici (l’effort, la surface, la limite).",
}


@dataclass(frozen=True, repr=False)
class Verdict(Affichable):
    """Ce que rend `verifier`.

    >>> verdict = cs.exercice("boulons_eclisses").verifier("d_min", "12,9 MPa")
    >>> verdict.juste, verdict.cause
    (False, 'dimension')
    """

    cause: Cause
    message: str
    """Du texte ; s’il cite la saisie, c’est à l’affichage de l’échapper (voir `markdown`)."""
    compris: str = ""
    """La réponse telle qu’elle a été lue : du texte, ou `$une formule$`."""
    erreur: str | None = None
    """Le nom de l’erreur type."""

    def __post_init__(self) -> None:
        object.__setattr__(self, "message", typographier(self.message))

    @property
    def juste(self) -> bool:
        return self.cause == "juste"

    @property
    def cite_la_saisie(self) -> bool:
        """Le message est alors du texte brut, et non du Markdown."""
        return self.cause in get_args(Refus)

    def markdown(self) -> str:
        message = echapper(self.message) if self.cite_la_saisie else self.message
        return f"{'✓' if self.juste else '✗'} {f'J’ai lu {self.compris}. ' if self.compris else ''}{message}"

    def __repr__(self) -> str:
        return f"{'✓' if self.juste else '✗'} {self.message}"


def refus(erreur: ErreurSaisie) -> Verdict:
    return Verdict(next((c for c in get_args(Refus) if c == erreur.cause), "illisible"), str(erreur))


def nommer(erreurs: Iterable[Erreur], compris: str = "") -> Verdict | None:
    """Deux erreurs peuvent mener au même nombre : on ne prétend pas savoir laquelle a été commise."""
    messages = {erreur.message: erreur.nom for erreur in erreurs}
    if not messages:
        return None
    premier, *autres = messages
    texte = " Autre cause possible : ".join([premier, *(m[0].lower() + m[1:] for m in autres[:2])])
    return Verdict("erreur_type", texte, compris, messages[premier])
