"""`corriger` : d’un texte à un verdict, et à une marque par ligne."""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import product

import sympy as sp

from cisaille import unites
from cisaille.calcul.grandeur import dimension, est_angle, est_mesure, facteur, noms_dans, signe
from cisaille.mecanique.grandeurs import NOTATIONS_DES_FEUILLES
from cisaille.pedagogie.brouillon.correction import AIRE, Correcteur, Faute
from cisaille.pedagogie.brouillon.lecture import Chaine, Lecteur, Ligne, decouper, graphie
from cisaille.pedagogie.brouillon.liens import Lien, Membre, Nombres, angles_de, relier
from cisaille.pedagogie.brouillon.reference import Reference
from cisaille.pedagogie.verdict import Verdict
from cisaille.unites import ErreurSaisie

LIENS_MAX = 100
_CHOIX = re.compile(
    r"(?i)pren|chois|ret[ei]|adopt|faut|donc|soit|conclu|r[ée]ponse|r[ée]sultat|trouv|vaut|minim|maxim|[→⇒>]"
)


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
    fixes = {*ref.donnees, ref.inconnue, ref.attendu.nom}
    connus = [g for g, nom in ref.notres.items() if nom in fixes or len(g) > 1]
    lecteurs = [Lecteur(textes, connus)]
    copie = _Copie(ref, lecteurs[0].lignes)
    premiere = copie.corriger()
    if premiere.ligne is None or premiere.cause == "illisible":
        return premiere
    lecteurs += [Lecteur(textes, connus, serre=False)] * lecteurs[0].a_hesite
    vitesses = any(ref.grandeurs[n].unite == "tr/min" for n in ref.donnees)
    emprunts = (True, False) if copie.empruntes and premiere.cause != "dimension" else (True,)
    for lecteur, emprunter, en_tours in list(product(lecteurs, emprunts, (False, True)[: 1 + vitesses]))[1:]:
        autre = _Copie(ref, lecteur.lignes, emprunter, en_tours).corriger()
        if autre.juste or (emprunter and not en_tours and (autre.ligne or math.inf) > premiere.ligne):
            return autre
    return premiere


class _Copie:
    """Avec `emprunter`, un de nos résultats que l’étudiant emploie sans le définir garde notre valeur.

    Avec `en_tours`, « ω = 2 π N » sous-entend des tours par seconde.
    """

    def __init__(
        self, ref: Reference, lignes: list[Ligne], emprunter: bool = True, en_tours: bool = False
    ) -> None:
        self.ref, self.lignes, self.en_tours = ref, lignes, en_tours
        chaines = [c for ligne in lignes for c in ligne if isinstance(c, Chaine)]
        noms = {n for c in chaines for m in c.membres for n in noms_dans(m)}
        definis = {
            m.name
            for c in chaines
            for m, s in zip(c.membres, c.signes, strict=False)
            if m.is_Symbol and s in "=≈"
        }
        self.table = ref.traduire(noms, definis)
        self.connus, self.unites = (
            dict(ref.donnees),
            {n: ref.grandeurs[n].unite for n in (*ref.donnees, ref.inconnue)},
        )
        self.empruntes, definis = False, {self.table[n] for n in definis}
        for nom in set(self.table.values()) - self.unites.keys():
            notre = ref.notres.get(nom[1:], "")
            if est_mesure(nom):
                q = unites.quantite(nom.replace("kgf", "kg").replace("kg", "kgf"))
                self.unites[nom] = unites.nom_unite(q.units)
                self.connus[nom] = float(q.magnitude) * facteur(self.unites[nom])
            elif notre in ref.acquis:
                unite, consacre = (
                    ref.grandeurs[notre].unite,
                    nom[1] == "R" and nom[1:] in NOTATIONS_DES_FEUILLES,
                )
                if consacre or (emprunter and nom not in definis and dimension(unite) != AIRE):
                    self.connus[nom], self.unites[nom] = ref.acquis[notre], unite
                    self.empruntes |= not consacre
        self.angles = {self.table[n] for c in chaines for n in angles_de(c)} | {
            n for n, u in self.unites.items() if est_angle(u)
        }
        self.nombres = Nombres(ref.acquis | {ref.attendu.nom: ref.attendu.valeur}, ref.grandeurs)

    def _membres(self, chaine: Chaine, precedents: list[Membre]) -> list[Membre]:
        table = {n: signe(autre) for n, autre in self.table.items()}
        tours = {n: s / 60 for n, s in table.items() if self.unites.get(s.name) == "tr/min"}
        angle = any(
            (m.is_Symbol and self.table[m.name] in self.angles) or m.func in (sp.atan, sp.acos, sp.asin)
            for m in (*chaine.membres, *(p.ecrit for p in precedents))
        )
        return [
            self.nombres.membre(m, k, table | tours if self.en_tours and m.has(sp.pi) else table, angle)
            for m, k in zip(chaine.membres, chaine.chiffres, strict=True)
        ]

    def _liens(self) -> Iterator[Lien]:
        membres, signes, x = list[Membre](), list[str](), Membre(signe(self.ref.inconnue))
        for numero, ligne in enumerate(self.lignes, 1):
            for rang, c in enumerate(ligne):
                try:
                    if isinstance(c, ErreurSaisie):
                        raise c
                    if isinstance(c, str):
                        continue
                    lus = self._membres(c, membres if c.suite else [])
                except ErreurSaisie as erreur:
                    raise Faute(numero, "illisible", str(erreur)) from None
                if c.suite and membres:
                    deja, membres, signes = len(membres), membres + lus, [*signes, "=", *c.signes]
                    yield from relier(numero, membres, signes, deja)
                elif c.signes == ("→",) or not c.signes:
                    meme_ligne = any(isinstance(a, Chaine) and a.signes for a in ligne[:rang])
                    if (not meme_ligne or membres[0].nom == x.nom or c.signes) and self._conclut(
                        lus[-1], bool(c.signes), ligne
                    ):
                        yield Lien(numero, x, lus[-1])
                else:
                    ecrites = [self.unites.get(str(m.expression)) for m in lus]
                    if (
                        ecrites[1:] == ["tr/min", "rad/s"] and ecrites[0] != "tr/min"
                    ):  # ω se compte en radians
                        del lus[1]
                    membres, signes = lus, list(c.signes)
                    yield from relier(numero, membres, signes)

    def _conclut(self, valeur: Membre, vis: bool, ligne: Ligne) -> bool:
        """Une valeur citée dans une phrase, « on prend 14 mm », est-elle celle de l’inconnue ?"""
        ref, nom = self.ref, str(valeur.expression)
        grandeur, mots = ref.attendu.grandeur, "".join(m for m in ligne if isinstance(m, str))
        if not valeur.chiffres or dimension(self.unites.get(nom, "")) != dimension(grandeur.unite):
            return False
        x = self.connus[nom] if nom in self.connus else float(valeur.expression)
        if vis:
            return (
                ref.attendu.sens > 0
                and ref.inconnue[0] in "dD"
                and ref.inconnue != "d3"
                and x not in ref.donnees.values()
            )
        if abs(x - ref.attendu.valeur) < 0.01 * abs(x) and (
            grandeur.unite or ligne is next(a for a in reversed(self.lignes) if any(a))
        ):
            return True
        notre = any(math.isclose(x, y, rel_tol=0.02) for y in ref.acquis.values())
        seule = not mots.strip() and len(ligne) <= 3
        return (
            (seule or bool(_CHOIX.search(mots)))
            and not notre
            and bool(grandeur.unite or ref.attendu.sens)
            and ref.attendu.sens != 0
        )

    def corriger(self) -> Correction:
        liens, fautes = list[Lien](), list[Faute]()
        correcteur = Correcteur(self.ref, self.connus, self.unites, self.table.values())
        try:
            liens.extend(self._liens())
        except Faute as faute:
            fautes.append(faute)
        if len(liens) > LIENS_MAX:
            return Correction("illisible", f"Il y a trop d’égalités : {LIENS_MAX} au plus.")
        try:
            correcteur.suivre(liens)
            self._finir(correcteur, liens)
        except Faute as faute:
            fautes.append(faute)
        except ErreurSaisie as erreur:
            return Correction("illisible", str(erreur), lues=tuple(self.lignes))
        lues = tuple(self.lignes)
        if f := min(fautes, key=lambda f: f.ligne, default=None):
            return Correction(
                f.cause, f"Ligne {f.ligne}. {f.message}", erreur=f.erreur, ligne=f.ligne, lues=lues
            )
        if atteint := correcteur.atteint:
            oubli = " Sur une copie, écrivez l’unité du résultat." * bool(
                atteint.sans_unites and self.ref.attendu.grandeur.unite
            )
            return Correction(
                "juste",
                f"C’est juste : aucune ligne n’est fausse, et le résultat est le bon.{oubli}",
                lues=lues,
            )
        x, notation = signe(self.ref.inconnue), self.ref.attendu.grandeur.notation
        suite = f"Il reste à en tirer la valeur de {notation}."
        if correcteur.chiffrees:
            suite = "Cette borne n’est pas encore la réponse : la pièce a-t-elle d’autres exigences ?"
        elif correcteur.monde.fixe(x):
            suite = f"Il reste à écrire la valeur de {notation}, avec son unité."
        debut = "Rien de faux jusqu’ici." if liens else "Écrivez une égalité ou une inégalité par ligne."
        return Correction("incomplet", f"{debut} {suite}", lues=lues)

    def _finir(self, correcteur: Correcteur, liens: list[Lien]) -> None:
        """Le dernier nombre vaut réponse, même sous un nom de l’étudiant ; mais L_min ne désigne que la réponse."""
        ref, attendu, parmi = self.ref, self.ref.attendu, correcteur.precision.parmi
        anonyme = ref.inconnue not in self.table.values()
        for lien in [a for a in reversed(liens) if a.droite.chiffres][: 1 + anonyme]:
            if correcteur.atteint:
                return
            g, d = lien.gauche, lien.droite
            valeur = correcteur.monde.valeur(d.expression)
            annoncee = graphie(str(g.ecrit)) == graphie(attendu.nom) != graphie(ref.inconnue)
            if (
                annoncee
                and not lien.sens
                and ref.bornes[2:]
                and not parmi(valeur, [attendu.taille(attendu.valeur)])
            ):
                raise correcteur.fausse(valeur, lien.ligne)
            libre = g.nom[1:] not in ref.notres and g.nom not in self.connus and lien.sens * attendu.sens >= 0
            semblable = dimension(correcteur.precision.unite(d)) == dimension(attendu.grandeur.unite)
            if anonyme and libre and semblable and parmi(valeur, [attendu.valeur], chiffres=d.chiffres):
                correcteur.atteint = d
