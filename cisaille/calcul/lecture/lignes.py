"""Les relations d’un utilisateur, en texte ou en SymPy, ramenées à des `Relation` qui parlent des mêmes noms."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import pairwise
from typing import NamedTuple

import sympy as sp

from cisaille.calcul.affichage.impression import en_texte
from cisaille.calcul.evaluation import FONCTIONS
from cisaille.calcul.grandeur import signe
from cisaille.calcul.lecture.simplification import avec_l_exponentielle, simplifier
from cisaille.calcul.lecture.syntaxe import Analyse
from cisaille.calcul.relation import Condition, Relation, Source
from cisaille.erreurs import Doute
from cisaille.unites import ErreurSaisie
from cisaille.unites.lecteur import Jeton, Noms, Phrase, lire, lire_nom, phrases
from cisaille.unites.lecteur.noms import graphie_interne
from cisaille.unites.texte import citer

LIGNES_MAX = 40
_GENRES = dict.fromkeys(("≤", "<", "<="), sp.Le) | dict.fromkeys(("≥", ">", ">="), sp.Ge)
_REMARQUES = ("avec", "où", "pour", "car", "si")
"""Ce qui suit l’un de ces mots sans être une relation n’est qu’une remarque : « …, où S est la section »."""


class Entree(NamedTuple):
    numero: int
    """Dans un texte, celui de la ligne à l’écran."""
    titre: str
    contenu: object


@dataclass
class Lecture:
    relations: list[Relation] = field(default_factory=list)
    doutes: list[Doute] = field(default_factory=list)
    recours: list[Doute] = field(default_factory=list)
    """Voir `Analyse`."""
    refus: list[ErreurSaisie] = field(default_factory=list)
    """Une ligne illisible n’empêche pas de lire les autres."""
    remarques: list[str] = field(default_factory=list)


def entrees(*groupes: object) -> list[Entree]:
    """Celles de chaque groupe, numérotées à la suite : un texte, une liste, ou un dictionnaire qui les nomme."""
    trouvees, numero = list[Entree](), 0
    for relations in groupes:
        groupe = list[Entree]()
        for titre, contenu in _contenus(relations):
            numero += 1
            if isinstance(contenu, Entree):
                trouvees.append(contenu)
                continue
            groupe += (Entree(numero, titre, morceau) for morceau in _morceaux(contenu))
            if len(groupe) > LIGNES_MAX or numero > 10 * LIGNES_MAX:
                raise ErreurSaisie(f"Il y a trop de relations : {LIGNES_MAX} au plus.")
        trouvees += _sans_puces(groupe)
    return trouvees


def _contenus(relations: object) -> Iterator[tuple[str, object]]:
    if isinstance(relations, str | sp.Basic) or not isinstance(relations, Iterable):
        relations = [relations]
    nommees = relations.items() if isinstance(relations, Mapping) else (("", r) for r in relations)
    for titre, relation in nommees:
        for contenu in relation.splitlines() if isinstance(relation, str) else [relation]:
            yield str(titre), contenu


def _morceaux(contenu: object) -> Sequence[object]:
    if isinstance(contenu, str):
        return [contenu] if contenu.partition("#")[0].strip() else []
    return contenu.args if isinstance(contenu, sp.And) else [contenu]


def _sans_puces(trouvees: list[Entree]) -> list[Entree]:
    """Un tiret en tête de chaque ligne est une puce ; en tête d’une seule, c’est un signe moins."""
    textes = [entree.contenu.lstrip() if isinstance(entree.contenu, str) else "" for entree in trouvees]
    puces = len(textes) > 1 and all(texte.startswith(("- ", "– ")) for texte in textes)
    if not (puces and any(re.match(r". [^\W\d]\w* ?=", texte) for texte in textes)):
        return trouvees
    return [entree._replace(contenu=re.sub("[-–]", "•", str(entree.contenu), count=1)) for entree in trouvees]


def jetons_de(entree: Entree, noms: Noms) -> list[Jeton]:
    """Aucun si elle n’est pas du texte, ou si `lire_les_entrees` doit la refuser."""
    try:
        return lire(entree.contenu.partition("#")[0], noms) if isinstance(entree.contenu, str) else []
    except ErreurSaisie:
        return []


def lire_les_entrees(lignes: Sequence[Entree], noms: Noms, jetons: Sequence[list[Jeton]]) -> Lecture:
    lecture = Lecture()
    for entree, ses_jetons in zip(lignes, jetons, strict=True):
        try:
            if isinstance(entree.contenu, str):
                _lire_un_texte(
                    entree, ses_jetons or lire(entree.contenu.partition("#")[0], noms), noms, lecture
                )
            else:
                lecture.relations.append(_lire_un_objet(entree, noms))
        except ErreurSaisie as erreur:
            lecture.refus.append(_situer(erreur, entree))
    if len(lecture.relations) > 2 * LIGNES_MAX:
        raise ErreurSaisie(f"Il y a trop de relations : {LIGNES_MAX} au plus.")
    return lecture


def _situer(erreur: ErreurSaisie, entree: Entree) -> ErreurSaisie:
    extrait = f", « {' '.join(entree.contenu[:60].split())} »" if isinstance(entree.contenu, str) else ""
    doute = erreur.doute and erreur.doute._replace(ligne=entree.numero)
    return ErreurSaisie(f"Ligne {entree.numero}{extrait}. {erreur}", erreur.cause, [entree.numero], doute)


def _lire_un_texte(entree: Entree, jetons: Sequence[Jeton], noms: Noms, lecture: Lecture) -> None:
    """Ajoute à la `lecture` toutes les relations de la ligne, ou aucune."""
    texte, relations, analyses = str(entree.contenu), list[Relation](), list[Analyse]()
    for titre, phrase in _relations_de_la_ligne(texte, phrases(jetons)):
        membres = [Analyse(texte, membre) for membre in phrase.membres]
        ecrits = [membre.tout() for membre in membres]
        for rang, ecrite in enumerate(pairwise(ecrits)):
            lus = [simplifier(membre) for membre in ecrite]
            lus = lus if "e" in noms.donnes else [avec_l_exponentielle(membre) for membre in lus]
            relation = _GENRES.get(phrase.signes[rang], sp.Eq)(*lus, evaluate=False)
            extrait = texte[phrase.jetons[0].debut : phrase.jetons[-1].fin]
            nom = texte.partition("#")[0].strip() if len(jetons) == len(phrase.jetons) else extrait
            gauche, droite = phrase.membres[rang : rang + 2]
            source = Source(
                texte, tuple(j for j in phrase.jetons if gauche[0].debut <= j.debut <= droite[-1].debut)
            )
            nommee = _nommer(relation, entree.titre or titre, nom, entree.numero)
            relations.append(replace(nommee, ecrite=ecrite, source=source))
        analyses += membres
    lecture.relations += relations
    for analyse in analyses:
        lecture.doutes += (_numeroter(doute, entree.numero) for doute in analyse.doutes)
        lecture.recours += (_numeroter(doute, entree.numero) for doute in analyse.recours)


def _numeroter(doute: Doute, ligne: int) -> Doute:
    return Doute(f"Ligne {ligne}. {doute.constat}", doute.choix, ligne)


def _relations_de_la_ligne(texte: str, morceaux: list[Phrase]) -> Iterator[tuple[str, Phrase]]:
    """Chacune avec son titre. Un bout de formule ne se laisse pas de côté : il changerait le résultat."""
    premiere = next((rang for rang, phrase in enumerate(morceaux) if phrase.signes), None)
    if premiere is None or not all(membre for p in morceaux if p.signes for membre in p.membres):
        raise ErreurSaisie("Il faut deux membres, reliés par =, ≤ ou ≥ (ou par <= et >=).")
    deux_points = [j for phrase in morceaux[: premiere + 1] for j in phrase.avant if j.genre == ":"]
    fin_du_titre = deux_points[-1].debut if deux_points else 0
    titre = re.sub(r"^\W*(?:\w{1,2}[.)°]\)? )?", "", texte[:fin_du_titre]).strip()
    en_remarque = False
    for rang, phrase in enumerate(morceaux):
        en_remarque |= rang > premiere and any(jeton.texte in _REMARQUES for jeton in phrase.avant)
        if phrase.signes:
            yield (titre if rang == premiere else ""), phrase
        elif not (en_remarque or _est_en_marge(phrase, morceaux[rang + 1 :], fin_du_titre)):
            raise _hors_d_une_relation(texte, phrase)


def _est_en_marge(phrase: Phrase, suivantes: Sequence[Phrase], fin_du_titre: int) -> bool:
    if not phrase.jetons:  # la ligne finit par des mots : un « et » y serait plutôt un nom
        return [jeton.genre for jeton in phrase.avant] != ["mot"]
    titre = any(jeton.genre == ":" for suivante in suivantes[:1] for jeton in suivante.avant)
    nombre_seul = len(phrase.jetons) == 1 and phrase.avant and phrase.avant[-1].genre == "→"
    return phrase.incise or phrase.jetons[-1].fin <= fin_du_titre or titre or bool(nombre_seul)


def _hors_d_une_relation(texte: str, phrase: Phrase) -> ErreurSaisie:
    jetons = [*phrase.avant[-1:], *phrase.jetons]
    extrait = citer(texte[jetons[0].debut : jetons[-1].fin])
    return ErreurSaisie(f"{extrait} n’est pas à sa place. Si c’est un commentaire, mettez un # devant.")


def _lire_un_objet(entree: Entree, noms: Noms) -> Relation:
    contenu = entree.contenu
    if isinstance(contenu, Relation):
        autres = {nom: signe(lu) for nom in contenu.noms if (lu := noms.trouver(nom) or nom) != nom}
        relation = contenu.renommee(autres) if autres else contenu
        return replace(relation, nom=entree.titre) if entree.titre else relation
    tapee = _exiger_une_relation(contenu)
    symboles = {s.name: signe(noms.trouver(nom := lire_nom(s)) or nom) for s in tapee.free_symbols}
    membres = [simplifier(membre, symboles) for membre in tapee.args]
    lue = _GENRES.get(tapee.rel_op, sp.Eq)(*membres, evaluate=False)
    return _nommer(lue, entree.titre, en_texte(lue), entree.numero)


def _exiger_une_relation(contenu: object) -> sp.Rel:
    if isinstance(contenu, bool | sp.logic.boolalg.BooleanAtom):
        raise ErreurSaisie(
            "Cette relation a déjà été jugée vraie ou fausse. Écrivez Eq(a, b) et non a == b ; "
            "et si une grandeur peut être négative ou nulle, ne déclarez pas son symbole positif."
        )
    if not isinstance(contenu, sp.Rel) or contenu.rel_op == "!=":
        raise ErreurSaisie('Il faut une égalité ou une inégalité, comme "F/S ≤ Rpg" ou Eq(S, b * e).')
    for noeud in (n for membre in contenu.args for n in sp.preorder_traversal(membre)):
        if noeud.func not in FONCTIONS and (noeud.args or not (noeud.is_Symbol or noeud.is_real)):
            raise ErreurSaisie(f"Le solveur ne connaît pas « {str(noeud)[:40]} ».")
    return contenu


def noms_d_un_objet(entree: Entree) -> list[str]:
    if isinstance(entree.contenu, Relation):
        return sorted(entree.contenu.noms)
    symboles = entree.contenu.free_symbols if isinstance(entree.contenu, sp.Rel) else ()
    return sorted(graphie_interne(s.name) for s in symboles if s.name[:1].isalpha())


def _nommer(relation: sp.Rel, titre: str, texte: str, ligne: int) -> Relation:
    egalite = relation.rel_op == "=="
    genre, raison = (Relation, "relation de départ") if egalite else (Condition, "condition à respecter")
    # La raison ira dans du Markdown : un titre n’y garde que ses mots.
    return genre(titre or texte, relation, re.sub(r"[^\w ’'(),./-]", " ", titre) or raison, ligne=ligne)
