"""L’exercice d’un notebook : celui de `pedagogie`, avec ses textes, ses correcteurs et ses widgets."""

import sys
from collections.abc import Sequence
from functools import cached_property
from typing import TYPE_CHECKING, Any

from cisaille import series
from cisaille.calcul.affichage.blocs import Affichable, Prose, en_garde
from cisaille.calcul.grandeur import exiger_connu
from cisaille.pedagogie import exercice as pedagogie
from cisaille.pedagogie import textes
from cisaille.pedagogie.brouillon.copie import Correction, corriger
from cisaille.pedagogie.brouillon.reference import de_l_exercice
from cisaille.pedagogie.correction.copie import Copie
from cisaille.pedagogie.correction.verdict import Verdict
from cisaille.pedagogie.declaration import Declaration
from cisaille.pedagogie.donnees import Donnee
from cisaille.unites import ErreurSaisie, Quantite

if TYPE_CHECKING:
    from ipywidgets import Widget


class Exercice(pedagogie.Exercice, Affichable):
    """S’affiche comme un énoncé avec sa figure. Voir `cs.exercice`."""

    def markdown(self) -> str:
        return "\n\n".join([*en_garde("Doute", self.doutes), textes.enonce(self)])

    def resoudre(self, /, **donnees: object) -> dict[str, Quantite]:
        """Tous les résultats, par leur nom ; un mot-clé remplace une donnée."""
        return textes.Resultats(self.avec(**donnees))

    def enoncer(self) -> Prose:
        """L’énoncé et sa figure, sans les questions : `repondre()` les pose."""
        return Prose(textes.enonce(self, avec_questions=False))

    def dessiner(self, vue: str = "enonce") -> Prose:
        """Une figure de l’énoncé ou du corrigé."""
        exiger_connu(vue, self.vues, "Vue inconnue")
        return Prose(self.dessin(vue).markdown())

    def conclure(self) -> Prose:
        """La conclusion de l’ingénieur, et les écarts avec le corrigé imprimé."""
        return Prose(textes.conclusion(self))

    def verifier(self, question: str, texte: str) -> Verdict:
        """Corrige une réponse ; l’exercice retient les précédentes, pour reconnaître une erreur reportée."""
        return self._copie.verifier(question, texte)

    def corriger(self, question: str, lignes: str | Sequence[str]) -> Correction:
        """Corrige un raisonnement écrit sans guide : dit quelle ligne est la première fautive, et pourquoi."""
        return corriger(de_l_exercice(self, question), lignes)

    @cached_property
    def _copie(self) -> Copie:
        return Copie(self)

    # Les widgets ne sont importés qu’à l’appel : un script qui calcule n’en paie pas le prix.

    def explorer(self) -> "Widget":
        """Curseurs, dessin, jauges et courbe."""
        from cisaille.interface.explorateur import Explorateur

        return Explorateur(self)

    def repondre(self) -> "Widget":
        """Les questions, à remplir avant de lire le corrigé."""
        from cisaille.interface.reponses import repondre

        return repondre(self)

    def projeter(self, notebook: str | None = None) -> "Widget":
        """L’énoncé en grand, puis le corrigé pas à pas : celui de la série, ou celui de votre `notebook`."""
        from cisaille.interface.projection import projeter

        return projeter(self, notebook)


def exercice(identifiant: str) -> Exercice:
    """L’exercice de ce nom, avec une copie vierge.

    >>> cs.exercice("boulons_eclisses").verifier("d_min", "12,9 mm")
    ✓ C’est juste.
    """
    return Exercice(series.declaration(str(identifiant)))


def exercices(serie: str | None = None) -> list[Exercice]:
    """Les exercices des sept séries de TD, ou ceux d’une seule ; « 09_atelier » donne les leçons de l’atelier.

    >>> [ex.id for ex in cs.exercices("05_soudures")]
    ['cordons_paralleles', 'cordons_en_flexion']
    """
    return [Exercice(ex.declaration) for ex in series.exercices(serie)]


def declarer(**champs: Any) -> Exercice:
    """Déclare un exercice ; les champs sont ceux de `Declaration`, et tout est contrôlé sur-le-champ.

    >>> ex = cs.declarer(
    ...     id="tirant",
    ...     titre="Un tirant carré",
    ...     enonce="Il porte {F}, avec {Rpe}.",
    ...     donnees={"F": "18 kN", "Rpe": "80 MPa"},
    ...     lois=["F/c² ≤ Rpe"],
    ...     questions=[cs.Borne("c_min", "Quel est son côté minimal ?")],
    ... )
    >>> ex.resoudre()
    c_min : 15 mm
    """
    champs |= dict(champs.pop("notes", ()))  # des paires (genre, texte), que la première version acceptait
    for nom in champs:
        exiger_connu(nom, Declaration.__dataclass_fields__, "Champ inconnu")
    requis = ("id", "titre", "enonce", "donnees", "lois", "questions")
    if absents := [nom for nom in requis if nom not in champs]:
        raise ErreurSaisie(f"Il manque à la déclaration : {', '.join(absents)}.")
    champs["donnees"] = {n: d if isinstance(d, Donnee) else Donnee(d) for n, d in champs["donnees"].items()}
    ex = Exercice(Declaration(**champs))
    ex.markdown()
    for doute in ex.doutes:  # une cellule qui ne fait que déclarer n’afficherait rien
        print(f"Doute. {doute}", file=sys.stderr)
    return ex
