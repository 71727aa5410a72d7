"""Ce que l’enseignant demande : des séries, des identifiants, ses notebooks ou ses propres exercices."""

import os
import re
from collections.abc import Iterable, Iterator
from pathlib import Path, PureWindowsPath

from cisaille import series, unites
from cisaille.calcul.grandeur import exiger_connu
from cisaille.interface import lecons
from cisaille.pedagogie.exercice import Exercice
from cisaille.unites import ErreurSaisie


def choisir(demandes: Iterable[object]) -> list[Exercice]:
    """Dans l’ordre demandé ; un exercice demandé deux fois avec les mêmes données ne vient qu’une fois."""
    choisis = {
        (ex.declaration, donnees(ex)): ex for demande in _a_plat(demandes) for ex in _exercices(demande)
    }
    if not choisis:
        raise ErreurSaisie('Indiquez au moins une série ou un exercice, comme "02" ou "boulons_eclisses".')
    return list(choisis.values())


def absents(demandes: Iterable[object]) -> list[str]:
    """Un notebook introuvable qui porte le nom d’une série désigne cette série : l’enseignant doit le savoir."""
    chemins = [str(d).strip() for d in _a_plat(demandes) if isinstance(d, str | os.PathLike)]
    return [
        f"« {chemin} » est introuvable : c’est la série d’origine qui a servi."
        for chemin in chemins
        if chemin.lower().endswith(".ipynb") and not Path(chemin).expanduser().is_file()
    ]


def doutes(exercices: Iterable[Exercice]) -> list[str]:
    """Un corrigé qui repose sur une supposition ne part pas sans que son auteur le sache."""
    return [f"Doute sur « {ex.titre} ». {doute}" for ex in exercices for doute in ex.doutes]


def donnees(ex: Exercice) -> tuple[float, ...]:
    return tuple(ex.valeurs[nom] for nom in ex.declaration.donnees)


def intituler(exercices: list[Exercice]) -> str:
    """Le titre de la série, si tous les exercices en viennent."""
    serie, *autres = {series.serie_de(ex.declaration) for ex in exercices}
    return series.SERIES[serie] if serie and not autres and exercices[1:] else ""


def appel(ex: Exercice) -> str:
    """La ligne qui redonne cet exercice, avec ces données, dans un notebook."""
    d = ex.declaration
    debut = f'cs.exercice("{ex.id}")' if series.serie_de(d) else "ex"
    if ex.numero is not None:
        return f"{debut}.variante({ex.numero})" if ex.numero else debut
    changees = [
        f'{nom}="{unites.nombre(q.magnitude, 12, zeros=False)} {unites.nom_unite(q.units)}'.strip() + '"'
        for nom, q in ex.donnees.items()
        if (q.magnitude, q.units) != (d.origine[nom].magnitude, d.origine[nom].units)
    ]
    return f"{debut}.avec({', '.join(changees)})".replace("\u202f", " ")


def _a_plat(demandes: Iterable[object]) -> Iterator[object]:
    for demande in demandes:
        yield from _a_plat(demande) if isinstance(demande, list | tuple) else [demande]


def _exercices(demande: object) -> list[Exercice]:
    if isinstance(demande, Exercice):
        return [demande]
    if isinstance(demande, str | int | os.PathLike) and not isinstance(demande, bool):
        return _par_nom(str(demande))
    raise ErreurSaisie(f"« {str(demande)[:60]} » n’est ni une série ni un exercice.")


def _par_nom(demande: str) -> list[Exercice]:
    notebook = demande.strip().lower().endswith(".ipynb")
    if notebook and os.path.isfile(chemin := Path(demande.strip()).expanduser()):  # noqa: PTH113 (ne lève rien)
        if trouves := lecons.exercices(chemin):
            return trouves
        raise ErreurSaisie(f"« {demande} » ne crée aucun exercice, ni par cs.exercice, ni par cs.declarer.")
    nom = PureWindowsPath(demande.strip()).name.lower().removesuffix(".ipynb")  # lit aussi bien / que \
    numero = re.fullmatch(r"(?:s[ée]rie|s|td)?[ _-]?([0-9]{1,2})", nom)
    for serie in series.SERIES:
        if nom == serie or (numero and int(numero[1]) == int(serie[:2])):
            return series.exercices(serie)
    if notebook:
        raise ErreurSaisie(f"Le notebook « {demande} » est introuvable.")
    if re.match(r"[0-9]", nom) or numero:
        exiger_connu(nom, series.SERIES, "Série inconnue")
    return [series.exercice(nom)]
