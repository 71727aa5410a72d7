"""Un numéro de variante par étudiant. Un appel donne les mêmes numéros pour toujours : ce calcul ne doit plus changer."""

from collections.abc import Sequence
from itertools import count, islice
from numbers import Integral
from typing import NamedTuple

from cisaille.export.classe import MAXIMUM
from cisaille.export.selection import donnees
from cisaille.pedagogie.exercice import Exercice
from cisaille.pedagogie.variantes import hasard
from cisaille.unites import ErreurSaisie

_TENTATIVES = 20
"""Numéros essayés pour trouver des données que personne n’a encore."""


class Exemplaire(NamedTuple):
    nom: str | None
    """Vide s’il est à remplir ; None pour une fiche commune."""
    numero: int
    """0 quand rien n’est tiré."""
    exercices: list[Exercice]
    rang: int = 0
    """À l’examen, il désigne la fiche sans rien dire de ses données."""


def lire_effectif(variantes: object) -> int:
    if variantes is None:
        return 0
    if isinstance(variantes, bool) or not isinstance(variantes, Integral) or int(variantes) < 1:
        raise ErreurSaisie("Le nombre de variantes est un entier, de 1 à 2 000.")
    if int(variantes) > MAXIMUM:
        raise ErreurSaisie(
            "Plus de 2 000 variantes ou étudiants : faites plusieurs tirages, en changeant de graine."
        )
    return int(variantes)


def pourquoi_fixe(ex: Exercice) -> str | None:
    """Ce qu’on dit à qui demande en variantes un exercice qui n’en aura pas."""
    if ex.numero != 0:
        return f"« {ex.titre} » garde les données que vous avez choisies : elles sont les mêmes pour tous."
    if not any(donnee.tirage for donnee in ex.declaration.donnees.values()):
        return (
            f"« {ex.titre} » n’a pas de tirage : ses données sont les mêmes pour tous. "
            "Pour les faire varier, écrivez cs.Donnee(…, tirage=cs.de_a(début, fin, pas))."
        )
    return None


def distribuer(
    exercices: list[Exercice], noms: Sequence[str], graine: int | str | None
) -> tuple[list[Exemplaire], list[str]]:
    """Un exemplaire par nom, sinon un seul, et des remarques. Un nom ajouté à la fin ne change pas les autres."""
    if not noms:
        inutile = "La graine est sans effet quand on ne demande pas de variantes."
        return [Exemplaire(None, 0, exercices)], [] if graine is None else [inutile]
    fixes = [pourquoi_fixe(ex) for ex in exercices]
    remarques = [remarque for remarque in fixes if remarque]
    if all(fixes):
        return [Exemplaire(nom, 0, exercices) for nom in noms], remarques
    exemplaires, pris, vus = [], set[int](), set[object]()
    # Quatre chiffres, vite tapés.
    numeros = (1000 + hasard(9000, 0 if graine is None else graine, rang) for rang in count())
    libres = (numero for numero in numeros if numero not in pris)
    for nom in noms:
        for numero in islice(libres, _TENTATIVES):
            tires = [ex if fixe else ex.variante(numero) for ex, fixe in zip(exercices, fixes, strict=True)]
            if (jeu := tuple(map(donnees, tires))) not in vus:
                break
        pris.add(numero)
        vus.add(jeu)
        exemplaires.append(Exemplaire(nom, numero, tires))
    if len(vus) < len(noms):
        remarques.append(
            f"Le tirage de {' + '.join(ex.id for ex in exercices)} ne donne que {len(vus)} jeux de données "
            f"différents pour {len(noms)} variantes."
        )
    return exemplaires, remarques
