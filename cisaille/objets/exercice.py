"""L’exercice d’un notebook : celui de `pedagogie`, avec ses widgets."""

from typing import TYPE_CHECKING, Any

from cisaille import series
from cisaille.calcul.grandeur import exiger_connu
from cisaille.pedagogie import exercice as pedagogie
from cisaille.pedagogie.declaration import Declaration
from cisaille.pedagogie.donnees import Donnee
from cisaille.unites import ErreurSaisie

if TYPE_CHECKING:
    from ipywidgets import Widget


class Exercice(pedagogie.Exercice):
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
    """L’exercice de ce nom, avec une copie vierge : `cs.exercice("boulons_eclisses")`."""
    return Exercice(series.declaration(str(identifiant)))


def exercices(serie: str | None = None) -> list[Exercice]:
    """Les exercices des sept séries de TD, ou ceux d’une seule ; « 09_atelier » donne les leçons de l’atelier."""
    return [Exercice(ex.declaration) for ex in series.exercices(serie)]


def declarer(**champs: Any) -> Exercice:
    """Déclare un exercice ; les champs sont ceux de `Declaration`, et tout est contrôlé sur-le-champ."""
    champs |= dict(champs.pop("notes", ()))  # des paires (genre, texte), que la première version acceptait
    for nom in champs:
        exiger_connu(nom, Declaration.__dataclass_fields__, "Champ inconnu")
    if absents := [
        nom for nom in ("id", "titre", "enonce", "donnees", "lois", "questions") if nom not in champs
    ]:
        raise ErreurSaisie(f"Il manque à la déclaration : {', '.join(absents)}.")
    champs["donnees"] = {n: d if isinstance(d, Donnee) else Donnee(d) for n, d in champs["donnees"].items()}
    ex = Exercice(Declaration(**champs))
    ex.markdown()
    return ex
