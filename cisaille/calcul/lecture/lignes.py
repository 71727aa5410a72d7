"""Les relations d’un utilisateur, en texte ou en SymPy, ramenées à des `Relation` qui parlent des mêmes noms."""

import re
from collections.abc import Collection, Iterable, Iterator, Mapping
from dataclasses import replace
from itertools import pairwise

import sympy as sp

from cisaille.calcul.affichage.impression import en_texte
from cisaille.calcul.evaluation import FONCTIONS
from cisaille.calcul.grandeur import est_mesure, noter, signe
from cisaille.calcul.lecture.jetons import SENS, nettoyer, nom_latin
from cisaille.calcul.lecture.saisie import lire_telle_quelle, simplifier
from cisaille.calcul.relation import Condition, Relation
from cisaille.unites import ErreurSaisie
from cisaille.unites.texte import LONGUEUR_MAX

LIGNES_MAX = 40
COMPARAISON = re.compile(r"(<=|>=|=<|==|[=≈≤≥⩽⩾<>])")
_GENRES = {signe: sp.Ge if sens > 0 else sp.Le for signe, sens in SENS.items()}
# Hors des parenthèses : le « ; » de max(a ; b) ne sépare pas deux relations.
_LIAISON = re.compile(r"(?:(?<=[\w)°])[;,]? (?:et|avec|où|donc) (?=[\w√])|;|, )(?![^(]*\))")
_TITRE = re.compile(
    r"(?:[-•] (?=\w{3})|\d\d?[.)] |\(\d\d?\) )?(?:([^\W\d_]{3}[\w ’'-]*?) ?:(?!=))?(.*)", re.DOTALL
)


def lire_nom(nom: object) -> str:
    """Le nom d’une donnée ou de l’inconnue, en texte ou en symbole SymPy."""
    texte = nom.name if isinstance(nom, sp.Symbol) else nom
    if not isinstance(texte, str) or not re.fullmatch(r"[^\W\d_]\w*'*", net := nettoyer(texte)):
        raise ErreurSaisie(f"« {str(nom)[:40]} » n’est pas un nom. Exemples : d, F_T, tau_adm, α.")
    return nom_latin(net)


def cle(nom: str) -> str:
    """Rpg et R_pg s’impriment pareil : ce doit être la même grandeur."""
    return re.sub("[_,]", "", noter(nom)) if not est_mesure(nom) else nom


def lire_relations(relations: object, noms: Collection[str] = ()) -> list[Relation]:
    """Un texte, une liste, ou un dictionnaire qui les nomme. `noms` fixe la graphie des données et de l’inconnue."""
    entrees = list(_entrees(relations))
    if not entrees:
        raise ErreurSaisie("Il faut au moins une relation, par exemple « F/S ≤ Rpg ».")
    if len(entrees) > LIGNES_MAX:
        raise ErreurSaisie(f"Il y a trop de relations : {LIGNES_MAX} au plus.")
    # Un nom défini par une ligne, ou un N qui ne suit pas un nombre, n’est pas une unité dans une autre.
    definis = {m[1] for _, _, e in entrees if isinstance(e, str) and (m := re.match(r"\s*(\w+) ?=", e))}
    textes = " ; ".join(e[:LONGUEUR_MAX] for _, _, e in entrees if isinstance(e, str))
    definis |= set(re.findall(r"(?<![\w,.])(?<![\d²³] )N\b", textes))
    lues: list[Relation] = []
    for ligne, titre, entree in entrees:
        try:
            lues += _lire(entree, titre, ligne, {*noms, *definis})
        except ErreurSaisie as erreur:
            extrait = f", « {' '.join(entree[:60].split())} »" if isinstance(entree, str) else ""
            raise ErreurSaisie(f"Ligne {ligne}{extrait}. {erreur}", erreur.cause) from None
    graphies = {cle(nom): nom for relation in lues for nom in sorted(relation.noms)}
    graphies |= {cle(nom): nom for nom in noms}
    for rang, relation in enumerate(lues):
        autres = {nom: signe(graphies[cle(nom)]) for nom in relation.noms if nom not in noms}
        if any(nom != symbole.name for nom, symbole in autres.items()):
            lues[rang] = relation.renommee(autres)
    return lues


def _entrees(relations: object) -> Iterator[tuple[int, str, object]]:
    """Les (numéro, titre, relation) ; dans un texte, le numéro est celui de la ligne à l’écran."""
    if isinstance(relations, str | sp.Basic) or not isinstance(relations, Iterable):
        relations = [relations]
    nommees = relations.items() if isinstance(relations, Mapping) else (("", r) for r in relations)
    numero = 0
    for titre, relation in nommees:
        for entree in relation.splitlines() if isinstance(relation, str) else [relation]:
            numero += 1
            morceaux = entree.args if isinstance(entree, sp.And) else [entree]
            for morceau in _separer(entree) if isinstance(entree, str) else morceaux:
                yield numero, str(titre), morceau
            if numero > 10 * LIGNES_MAX:
                raise ErreurSaisie(f"Il y a trop de lignes : {LIGNES_MAX} relations au plus.")


def _separer(ligne: str) -> list[str]:
    """« F/S ≤ Rpg avec S = b e » fait deux relations ; ce qui suit un # est un commentaire."""
    ligne = ligne.partition("#")[0].strip()
    morceaux = [m.strip() for m in _LIAISON.split(ligne.rstrip(";"))] if len(ligne) <= LONGUEUR_MAX else []
    return morceaux if morceaux and all(map(COMPARAISON.search, morceaux)) else [ligne] * bool(ligne)


def _lire(entree: object, titre: str, ligne: int, noms: Collection[str]) -> Iterator[Relation]:
    if isinstance(entree, Relation):
        yield replace(entree, nom=titre) if titre else entree
    elif isinstance(entree, str):
        decoupe = _TITRE.fullmatch(nettoyer(entree).rstrip(" .;,"))
        assert decoupe
        morceaux = COMPARAISON.split(decoupe[2].replace(":=", "="))
        if len(morceaux) == 1 or not all(m.strip() for m in morceaux):
            raise ErreurSaisie("Il faut deux membres, reliés par =, ≤ ou ≥ (ou par <= et >=).")
        membres = [lire_telle_quelle(morceau, noms) for morceau in morceaux[::2]]
        for ecrite, comparaison in zip(pairwise(membres), morceaux[1::2], strict=True):
            lus = sp.Tuple(*map(simplifier, ecrite))
            if "e" not in noms:  # dans e^(f θ), c’est l’exponentielle
                puissances = (p for p in lus.atoms(sp.Pow) if p.base == signe("e") and p.exp.free_symbols)
                lus = lus.xreplace({p: sp.exp(p.exp) for p in puissances})
            relation = _GENRES.get(comparaison, sp.Eq)(*lus, evaluate=False)
            yield replace(_nommer(relation, titre or decoupe[1], entree, ligne), ecrite=ecrite)
    elif isinstance(entree, sp.Rel) and entree.rel_op != "!=":
        for noeud in (n for membre in entree.args for n in sp.preorder_traversal(membre)):
            if noeud.func not in FONCTIONS and (noeud.args or not (noeud.is_Symbol or noeud.is_real)):
                raise ErreurSaisie(f"Le solveur ne connaît pas « {str(noeud)[:40]} ».")
        symboles = {s.name: signe(lire_nom(s)) for s in entree.free_symbols}
        membres = [simplifier(membre, symboles) for membre in entree.args]
        relation = _GENRES.get(entree.rel_op, sp.Eq)(*membres, evaluate=False)
        yield _nommer(relation, titre, en_texte(relation), ligne)
    elif isinstance(entree, bool | sp.logic.boolalg.BooleanAtom):
        raise ErreurSaisie(
            "Cette relation a déjà été jugée vraie ou fausse. Écrivez Eq(a, b) et non a == b ; "
            "et si une grandeur peut être négative ou nulle, ne déclarez pas son symbole positif."
        )
    else:
        raise ErreurSaisie('Il faut une égalité ou une inégalité, comme "F/S ≤ Rpg" ou Eq(S, b * e).')


def _nommer(relation: sp.Rel, titre: str | None, texte: str, ligne: int) -> Relation:
    egalite = relation.rel_op == "=="
    genre, raison = (Relation, "relation de départ") if egalite else (Condition, "condition à respecter")
    # La raison ira dans du Markdown : un titre n’y garde que ses mots.
    return genre(titre or texte, relation, re.sub(r"[^\w ’'(),./-]", " ", titre or "") or raison, ligne=ligne)
