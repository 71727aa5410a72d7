"""Les fiches à imprimer : sujets, corrigés et tableau des réponses."""

from collections.abc import Iterable
from itertools import islice
from pathlib import Path

from cisaille.export import contenu
from cisaille.export.classe import MAXIMUM, lire_classe
from cisaille.export.selection import absents, choisir, doutes, intituler
from cisaille.export.sortie import Export, accorder, exiger, lire_chemin, publier
from cisaille.export.tableur import ecrire_reponses
from cisaille.export.tirage import distribuer, lire_effectif
from cisaille.unites import ErreurSaisie

SUJETS, CORRIGES, REPONSES = "sujets.pdf", "corriges.pdf", "reponses.csv"


def fiche(
    *series_ou_exercices: object,
    sortie: str | Path = "fiches",
    variantes: int | None = None,
    etudiants: str | Path | Iterable[str] | None = None,
    graine: int | str | None = None,
    remplacer: bool = False,
    examen: bool = False,
) -> Export:
    """Écrit `sujets.pdf` et `corriges.pdf` dans le dossier `sortie` : `cs.fiche("02", variantes=30)`.

    `cs.fiche("mon_td.ipynb")` exécute ce notebook, et en prend les exercices et les corrigés.
    Avec `variantes` (un nombre) ou `etudiants` (un fichier CSV ou un classeur, ou une liste de noms), chacun a ses
    propres données, et `reponses.csv` s’ajoute. Une autre `graine` donne un autre tirage.
    Avec `examen=True`, les sujets ne portent ni leur numéro de variante, ni la ligne qui mène au corrigé.

    >>> [fichier.name for fichier in cs.fiche("goupille", variantes=2).fichiers]
    ['sujets.pdf', 'corriges.pdf', 'reponses.csv']
    """
    for module in ("typst", "tex2typst"):
        exiger(module, "Écrire un PDF", "Les notebooks et l’export vers Moodle s’en passent.")
    from cisaille.export import pdf

    dossier, noms = lire_chemin(sortie), _noms(variantes, etudiants)
    exercices = choisir(series_ou_exercices)
    titre = intituler(exercices) or ("Examen" if examen else "Travaux dirigés")
    fichiers = [SUJETS, CORRIGES, REPONSES] if noms else [SUJETS, CORRIGES]
    with publier(dossier, fichiers, remplacer) as provisoire:
        exemplaires, remarques = distribuer(exercices, noms, graine)
        if noms and examen:
            exemplaires = [e._replace(rang=rang) for rang, e in enumerate(exemplaires, 1)]
        if noms:
            ecrire_reponses(provisoire / REPONSES, exemplaires)
        corrige = contenu.abrege if noms else contenu.lecon
        sujets = pdf.imprimer(provisoire / SUJETS, titre, exemplaires, contenu.sujet, secret=examen)
        corriges = pdf.imprimer(provisoire / CORRIGES, f"{titre} — corrigé", exemplaires, corrige)
    remarques += absents(series_ou_exercices) + doutes(exercices)
    if not noms and (ancien := dossier / REPONSES).exists():
        remarques.append(f"« {ancien} » vient d’un tirage précédent : il ne va pas avec ces sujets.")
    remarques += [
        f"Des caractères de « {nom} » manquent à nos polices : ce nom n’est entier que dans {REPONSES}."
        for nom in noms
        if not pdf.imprimable(nom)
    ]
    details = {SUJETS: sujets, CORRIGES: corriges, REPONSES: accorder(len(noms), "fiche")}
    return Export({dossier / nom: details[nom] for nom in fichiers}, remarques, getattr(noms, "bilan", ()))


def _noms(variantes: object, etudiants: object) -> list[str]:
    """Un nom par exemplaire, vide s’il est à remplir ; aucun pour une fiche commune."""
    if etudiants is None:
        return [""] * lire_effectif(variantes)
    if variantes is not None:
        raise ErreurSaisie("Donnez un nombre de variantes ou une liste d’étudiants, mais pas les deux.")
    if isinstance(etudiants, str | Path):
        return lire_classe(etudiants)
    noms = list(islice(etudiants, MAXIMUM + 1)) if isinstance(etudiants, Iterable) else []
    if not noms or not all(isinstance(nom, str) and 0 < len(nom.strip()) <= 150 for nom in noms):
        raise ErreurSaisie(
            'Les étudiants se donnent par un fichier, "liste.csv", ou par leurs noms, ["Léa Roux", "Ali Benali"].'
        )
    lire_effectif(len(noms))
    return [" ".join(nom.split()) for nom in noms]
