"""Résoudre un modèle : traduire les notations, compléter par les défauts, puis passer la main au solveur."""

from collections.abc import Iterator, Mapping, Set
from contextlib import suppress
from dataclasses import replace
from functools import lru_cache

import sympy as sp

from cisaille import unites
from cisaille.calcul.grandeur import SANS, Grandeur, Valeurs, dimension, enumerer, exiger_connu
from cisaille.calcul.relation import Garde, Loi
from cisaille.calcul.resolution import execution
from cisaille.calcul.resolution.plan import Plan, complements
from cisaille.calcul.resolution.programme import suffisent
from cisaille.calcul.resolution.systeme import Systeme
from cisaille.mecanique.grandeurs import NOTATIONS_DES_FEUILLES
from cisaille.mecanique.modeles.modele import Modele
from cisaille.mecanique.modeles.rapport import SolutionDeModele
from cisaille.unites import ErreurSaisie, Quantite
from cisaille.unites.lecteur import lire_nom

_IMPERIALES = {"N": "lbf", "mm": "in", "mm²": "in²", "MPa": "psi", "N·m": "lbf·in", "kW": "hp"}
# Selon le modèle et l’unité, un même nom de feuille désigne l’une ou l’autre de ces grandeurs.
_AUTRES_SENS = {"T": "F F_T C C1", "Mt": "C C1", "M": "C C1", "C": "C1", "Rg": "tau_r tau_e"}
_AUTRES_SENS |= dict.fromkeys(("d", "D", "dp", "Dp"), "d1")
_AUTRES_SENS |= {"Z": "Z1", "Ft": "F_T", "Fr": "F_R", "Fa": "F_A"}


def resoudre(modele: Modele, cherche: str, tapees: Mapping[str, object]) -> SolutionDeModele:
    """Calcule l’inconnue si les données la déterminent ; sinon, sa borne la plus sévère."""
    inconnue = _traduire(modele, cherche, None, "Inconnue étrangère")
    noms = {nom: _traduire(modele, nom, x, "Donnée superflue, étrangère") for nom, x in tapees.items()}
    if doubles := [f"« {nom} »" for nom in noms if list(noms.values()).count(noms[nom]) > 1]:
        raise ErreurSaisie(f"{enumerer(doubles)} désignent la même grandeur : gardez-en un.")
    if inconnue in noms.values():
        raise ErreurSaisie(f"« {cherche} » est à la fois cherché et donné : retirez-le des données.")
    lues = {noms[nom]: modele.grandeurs[noms[nom]].lire(saisie) for nom, saisie in tapees.items()}
    valeurs = {nom: modele.grandeurs[nom].convertir(quantite) for nom, quantite in lues.items()}
    systeme, defauts = preparer(modele, inconnue, frozenset(lues), sans_trou=valeurs.get("trous") == 0)
    valeurs |= {
        n: modele.grandeurs[n].convertir(unites.quantite(d)) for n, d in defauts.items() if isinstance(d, str)
    }
    systeme = replace(systeme, grandeurs=_dans_les_unites_de_l_enonce(modele, inconnue, lues))
    essais = (
        execution.resoudre(s, inconnue, valeurs, modele.etapes) for s in _essais(systeme, inconnue, valeurs)
    )
    resolu = next(filter(None, essais), None)
    # Qui cherche une contrainte ne veut pas s’entendre dire qu’elle est sous sa limite.
    if not resolu or any(i.sens and i.formule.relation.sujet == inconnue for i in resolu.issues):
        raise ErreurSaisie(_manque(modele, inconnue, valeurs, frozenset(lues)))
    lectures = [
        f"{nom} est lu comme {modele.grandeurs[notre].designation}."
        for nom, notre in {cherche: inconnue, **noms}.items()
        if nom != notre
    ]
    solution = SolutionDeModele(
        **vars(resolu), donnees=lues, lectures=lectures, modele=modele, defauts=defauts
    )
    _exiger_une_piece(solution)
    return solution


def _traduire(modele: Modele, nom: object, saisie: object, refus: str) -> str:
    """Notre nom pour celui d’une feuille de TD."""
    if (lu := lire_nom(nom)) in modele.noms:
        return lu
    nu = lu.replace("_", "")
    sens = [
        *_AUTRES_SENS.get(nu, "").split(),
        *(n for f, n in NOTATIONS_DES_FEUILLES.items() if f.replace("_", "") == nu),
    ]
    possibles = [notre for notre in sens if notre in modele.noms]
    for notre in possibles if saisie is not None else ():
        with suppress(ErreurSaisie):
            modele.grandeurs[notre].lire(saisie)
            return notre
    exiger_connu(notre := next(iter(possibles), lu), modele.noms, f"{refus} au modèle « {modele.nom} »")
    return notre


@lru_cache(maxsize=256)
def preparer(
    modele: Modele, inconnue: str, donnes: frozenset[str], sans_trou: bool = False
) -> tuple[Systeme, dict[str, str | Loi]]:
    """Les lois du modèle, ses valeurs par défaut encore utiles, et les conditions dont on donne la limite."""
    deduits = donnes | {f.nom for f in Plan(modele.lois, donnes, formel=False).determinees()}
    # Une valeur par défaut s’efface devant ce que les données déterminent, sauf si c’est elle qui mène à l’inconnue.
    deduits -= {n for n, d in modele.defauts.items() if isinstance(d, Loi) and inconnue in d.noms} - donnes
    defauts = {nom: d for nom, d in modele.defauts.items() if nom not in deduits and nom != inconnue}
    lois = (*(d for d in defauts.values() if isinstance(d, Loi)), *modele.lois)
    if sans_trou:
        lois = tuple(
            replace(loi.renommee({"trous": sp.S.Zero}), erreurs=(), gardes=()) if "trous" in loi.noms else loi
            for loi in lois
        )
    cites = {*donnes, inconnue}
    engagees = cites | {loi.sujet for loi in lois if loi.noms & cites}
    conditions = tuple(c for c in modele.conditions if c.relation.rhs.name in engagees)
    gardes = tuple(r for r in modele.relations if isinstance(r, Garde))
    return Systeme(modele.grandeurs, lois, conditions, gardes), defauts


def _essais(systeme: Systeme, inconnue: str, valeurs: Valeurs) -> Iterator[Systeme]:
    """Le système ; à défaut, le même où la rupture voulue est tout juste atteinte, ce qui fixe l’effort."""
    ruptures = [c for c in systeme.conditions if c.a_atteindre]
    contrainte = ruptures and any(c.sujet == inconnue for c in systeme.conditions)
    if not contrainte or suffisent(replace(systeme, conditions=()), inconnue, valeurs.keys()):
        yield systeme
    if ruptures:
        limites = (c.a_la_limite(f"{c.raison} : on prend l’effort tout juste suffisant") for c in ruptures)
        autres = tuple(c for c in systeme.conditions if c not in ruptures)
        yield replace(systeme, lois=(*systeme.lois, *limites), conditions=autres)


def _dans_les_unites_de_l_enonce(
    modele: Modele, inconnue: str, lues: Mapping[str, Quantite]
) -> dict[str, Grandeur]:
    """Les données gardent leur unité ; l’inconnue prend celle de ses semblables."""
    grandeurs = modele.grandeurs
    ecrites = {nom: unites.nom_unite(q.units) for nom, q in lues.items()}
    nature = dimension(grandeurs[inconnue].unite)
    if semblables := [unite for unite in ecrites.values() if dimension(unite) == nature != SANS]:
        ecrites[inconnue] = semblables[0]
    elif {"ksi", "kip", *_IMPERIALES.values()} & set(ecrites.values()):
        ecrites[inconnue] = _IMPERIALES.get(grandeurs[inconnue].unite, grandeurs[inconnue].unite)
    return {nom: replace(g.en(ecrites.get(nom, g.unite)), exacte=nom in lues) for nom, g in grandeurs.items()}


def _manque(modele: Modele, inconnue: str, valeurs: Valeurs, donnes: Set[str]) -> str:
    def suffit(ajout: tuple[str, ...]) -> bool:
        connus = frozenset({*donnes, *ajout})
        systeme, defauts = preparer(modele, inconnue, connus, valeurs.get("trous") == 0)
        if any(c.sujet == inconnue for c in modele.conditions):
            systeme = replace(systeme, conditions=())
        connus |= {nom for nom, defaut in defauts.items() if isinstance(defaut, str)}
        return suffisent(systeme, inconnue, connus)

    def nommer(nom: str) -> str:
        return f"{nom} ({modele.grandeurs[nom].libelle})"

    if suffit(()):  # l’effort radial d’un pignon ne dépend pas de son hélice
        return f"Ces données ne dépendent pas de « {inconnue} » : donnez une autre grandeur calculée."
    for noms in (modele.exemple, (*modele.exemple, *modele.limites), modele.noms):
        absents = [n for n in noms if n not in {*donnes, inconnue, *modele.defauts}]
        if facons := [enumerer(map(nommer, facon)) for facon in complements(absents, suffit)]:
            break
    manque = " ; ou bien ".join(facons) or "presque toutes les données"
    return f"Pour trouver {nommer(inconnue)}, il manque {manque}. {modele.conseil(valeurs)}".strip()


def _exiger_une_piece(s: SolutionDeModele) -> None:
    """Une pièce irréalisable à la borne peut le devenir en s’en éloignant, du côté sûr."""
    _, valeur, sens = s.issue
    refus = []
    for x in (valeur, s.plafond.valeur if s.plafond and sens > 0 else valeur * 1000.0**sens):
        try:
            s.systeme.garder(s.deduire({s.inconnue: x}))
            return
        except ErreurSaisie as erreur:
            refus.append(erreur)
    raise ErreurSaisie(f"Aucune valeur de {s.grandeurs[s.inconnue].designation} ne convient. {refus[0]}")
