"""Dire ce qui manque quand les relations ne suffisent pas."""

from collections.abc import Sequence, Set

from cisaille.calcul.grandeur import a_taper, enumerer
from cisaille.calcul.relation import Relation
from cisaille.calcul.resolution.plan import complements
from cisaille.calcul.resolution.programme import suffisent
from cisaille.calcul.resolution.systeme import Systeme
from cisaille.unites import ErreurSaisie

_ABSENTS_MAX = 8
_INUTILES_MAX = 5


def expliquer_le_manque(
    systeme: Systeme, inconnue: str, connus: Set[str], inutiles: Sequence[str]
) -> ErreurSaisie:
    """`inutiles` : les données qu’aucune relation ne cite, et qui sont peut-être mal nommées."""
    relations: list[Relation] = [*systeme.lois, *systeme.conditions]
    absents = _absents(systeme, relations, inconnue, connus)
    if not absents or suffisent(systeme, inconnue, connus):
        en_cause = [relation for relation in relations if inconnue in relation.noms]
        return ErreurSaisie(
            f"Ces relations ne permettent pas de trouver « {a_taper(inconnue)} » : il s’y simplifie, il est pris dans un "
            f"arrondi, ou elles ne se laissent pas combiner ({', '.join(r.designation for r in en_cause)}).",
            lignes=(relation.ligne for relation in en_cause),
        )
    lignes = {nom: next(r.ligne for r in relations if nom in r.noms) for nom in absents}

    def citer(nom: str) -> str:
        return f"« {a_taper(nom)} » (ligne {lignes[nom]})" if lignes[nom] else f"« {a_taper(nom)} »"

    facons = complements(absents[:_ABSENTS_MAX], lambda noms: suffisent(systeme, inconnue, {*connus, *noms}))
    facons = facons or [tuple(absents)]
    manques = " ; ou bien ".join(enumerer(map(citer, facon)) for facon in facons)
    message = f"Pour trouver « {a_taper(inconnue)} », il manque {manques}."
    if inutiles:
        noms = enumerer(f"« {a_taper(nom)} »" for nom in inutiles[:_INUTILES_MAX])
        message += f" Aucune relation n’emploie {noms} : est-ce le même nom ?"
    return ErreurSaisie(message, lignes=(lignes[nom] for facon in facons for nom in facon))


def _absents(systeme: Systeme, relations: Sequence[Relation], inconnue: str, connus: Set[str]) -> list[str]:
    """Les noms sans valeur dont dépend l’inconnue, les moins cités d’abord."""
    lies = {inconnue}
    while suite := {nom for r in relations if r.noms & lies for nom in r.noms} - connus - lies:
        lies |= suite
    lies -= {inconnue, *(formule.nom for formule in systeme.propager(connus))}
    # Un nom que définit une relation ne se réclame qu’à défaut d’un autre : P, pour tirer C de P = C ω.
    lies = lies - {loi.sujet for loi in systeme.lois} or lies
    return sorted(lies, key=lambda nom: (sum(nom in r.noms for r in relations), nom))
