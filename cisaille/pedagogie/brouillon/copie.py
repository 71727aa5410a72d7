"""`corriger` : d’un texte à un verdict, et à une marque par ligne."""

import math
from collections.abc import Collection
from dataclasses import dataclass, replace
from itertools import product

from cisaille.calcul.affichage.dialectes import LATEX
from cisaille.calcul.grandeur import dimension, est_angle, signe
from cisaille.pedagogie.brouillon.correcteur import Correcteur
from cisaille.pedagogie.brouillon.lecture import Ligne, decouper, graphie, lire_les_lignes
from cisaille.pedagogie.brouillon.liens import Faute, Lien
from cisaille.pedagogie.brouillon.reference import Reference
from cisaille.pedagogie.brouillon.traduction import Traduction
from cisaille.pedagogie.correction.verdict import Cause, Verdict
from cisaille.unites import ErreurSaisie

LIENS_MAX = 100


@dataclass(frozen=True, repr=False)
class Correction(Verdict):
    ligne: int | None = None
    """La première ligne fautive, comptée à partir de 1."""
    lues: tuple[Ligne, ...] = ()

    @property
    def cite_la_saisie(self) -> bool:
        return self.cause == "illisible"


def corriger(ref: Reference, lignes: object) -> Correction:
    """Ce qui peut se lire de deux façons est juste si l’une des deux l’est."""
    try:
        textes = decouper(lignes)
    except ErreurSaisie as erreur:
        return Correction("illisible", str(erreur))
    connus = [g for g, nom in ref.notres.items() if nom in ref.fixes or len(g) > 1]
    angles = [g for g in connus if est_angle(ref.grandeurs[ref.notres[g]].unite)]
    lues = lire_les_lignes(textes, connus, angles)
    premiere = _juger(traduction := Traduction(ref, lues))
    if premiere.ligne is None or premiere.cause == "illisible":
        return premiere
    relues = lire_les_lignes(textes, connus, angles, serre=False)
    lectures = [lues] if relues == lues else [lues, relues]
    emprunts = (True, False) if traduction.a_emprunte and premiere.cause != "dimension" else (True,)
    _, *autres = product(lectures, emprunts, (False, True) if traduction.a_tourne else (False,))
    for lecture, emprunter, en_tours in autres:
        autre = _juger(Traduction(ref, lecture, emprunter, en_tours))
        if autre.juste or (emprunter and not en_tours and (autre.ligne or math.inf) > premiere.ligne):
            return autre
    if (sens := ref.attendu.sens) and premiere.ligne < len(textes):
        # Les joues d’une fourche portent la moitié de l’effort : leur borne, deux fois plus lâche, est vraie aussi.
        laches = [(b / 2**sens, s, attendu) for b, s, attendu in ref.bornes if s == sens]
        large = replace(ref, bornes=ref.bornes + laches)
        if (autre := _juger(Traduction(large, lues), [b for b, _, _ in laches])).juste:
            return autre
    return premiere


def _juger(t: Traduction, laches: Collection[float] = ()) -> Correction:
    """Une des bornes `laches` n’est admise qu’à côté de la vraie, et si l’on ne conclut pas sur elle."""
    liens, fautes = list[Lien](), list[Faute]()
    try:
        liens.extend(t.liens())
    except Faute as faute:  # les lignes qui précèdent se corrigent quand même
        fautes.append(faute)
    if len(liens) > LIENS_MAX:
        return Correction("illisible", f"Il y a trop de signes =, ≤ et ≥ : {LIENS_MAX} au plus.")
    correcteur = Correcteur(t)
    try:
        correcteur.suivre(liens)
        _finir(t, correcteur, liens)
        vues, k, parmi = correcteur.chiffrees, 2**t.ref.attendu.sens, correcteur.precision.parmi
        admises = [parmi(b * k, vues) and vues[b] < max(vues.values()) for b in vues if b in laches]
        if laches and not (admises and all(admises)):
            raise Faute(len(t.lignes), "faux")
    except Faute as faute:
        fautes.append(faute)
    if f := min(fautes, key=lambda f: f.ligne, default=None):
        message = f"Ligne {f.ligne}. {f.verdict.message}"
        return Correction(f.verdict.cause, message, "", f.verdict.erreur, f.ligne, tuple(t.lignes))
    return Correction(*_sans_faute(correcteur, bool(liens)), lues=tuple(t.lignes))


def _sans_faute(correcteur: Correcteur, commencee: bool) -> tuple[Cause, str]:
    attendu, monde, x = correcteur.attendu, correcteur.monde, signe(correcteur.x)
    if correcteur.atteint:
        oubli = correcteur.atteint.sans_unites and attendu.grandeur.unite
        conseil = " Sur une copie, écrivez l’unité du résultat." if oubli else ""
        return "juste", f"C’est juste : aucune ligne n’est fausse, et le résultat est le bon.{conseil}"
    verbe = "écrire" if monde.fixe(x) else "trouver"
    suite = f"Il reste à {verbe} la valeur de ${LATEX.symbole(attendu.grandeur.notation)}$."
    if correcteur.chiffrees and not correcteur.precision.parmi(monde.valeur(x), [attendu.valeur]):
        suite = "Cette borne n’est pas encore la réponse : la pièce a-t-elle d’autres exigences ?"
    debut = "Rien de faux jusqu’ici." if commencee else "Écrivez une égalité ou une inégalité par ligne."
    return "incomplet", f"{debut} {suite}"


def _finir(t: Traduction, correcteur: Correcteur, liens: list[Lien]) -> None:
    """Le dernier nombre vaut réponse, même sous un nom de l’étudiant ; mais L_min ne désigne que la réponse."""
    ref, attendu, parmi = t.ref, t.ref.attendu, correcteur.precision.parmi
    anonyme = ref.inconnue not in t.table.values()
    for lien in [a for a in reversed(liens) if a.droite.chiffres][: 1 + anonyme]:
        if correcteur.atteint:
            return
        g, d = lien.gauche, lien.droite
        valeur = correcteur.monde.valeur(d.expression)
        annoncee = graphie(str(g.ecrit)) == graphie(attendu.nom) != graphie(ref.inconnue) and not lien.sens
        if annoncee and ref.bornes[2:] and not parmi(valeur, [attendu.taille(attendu.valeur)]):
            raise correcteur.fausse(valeur, lien.ligne)
        libre = g.nom[1:] not in ref.notres and g.nom not in t.connus and lien.sens * attendu.sens >= 0
        semblable = dimension(correcteur.precision.unite(d)) == dimension(attendu.grandeur.unite)
        if anonyme and libre and semblable and parmi(valeur, [attendu.valeur], chiffres=d.chiffres):
            correcteur.atteint = d
