"""Des chaînes lues aux liens : ce que désigne chaque nom, et ce que vaut chaque valeur écrite."""

import re
from collections.abc import Iterator

import sympy as sp

from cisaille import unites
from cisaille.calcul.grandeur import dimension, est_angle, est_mesure, facteur, noms_dans, signe
from cisaille.mecanique.grandeurs import NOTATIONS_DES_FEUILLES
from cisaille.pedagogie.brouillon.correcteur import AIRE, Faute
from cisaille.pedagogie.brouillon.lecture import Chaine, Ligne
from cisaille.pedagogie.brouillon.liens import TRIGO, Lien, Membre, Nombres, relier
from cisaille.pedagogie.brouillon.reference import Reference
from cisaille.unites import ErreurSaisie

_CONCLUSION = re.compile(
    r"(?i)^\W*$|pren|chois|ret[ei]|adopt|faut|donc|soit|conclu|r[ée][ps]|trouv|vaut|m[ia][nx]i|[→⇒>]"
)
_AUTRE_CHOSE = re.compile(r"(?i)section|plan|rayon|marge|de plus|en tout|total")


class Traduction:
    """Avec `emprunter`, un de nos résultats que l’étudiant emploie sans le définir garde notre valeur.

    Avec `en_tours`, « ω = 2 π N » sous-entend des tours par seconde.
    """

    def __init__(
        self, ref: Reference, lignes: list[Ligne], emprunter: bool = True, en_tours: bool = False
    ) -> None:
        self.ref, self.lignes, self.en_tours = ref, lignes, en_tours
        self.a_emprunte = self.a_tourne = False
        chaines = [c for ligne in lignes for c in ligne if isinstance(c, Chaine)]
        membres = [m for c in chaines for m in c.membres]
        egales = (m for c in chaines for m, s in zip(c.membres, c.signes, strict=False) if s in "=≈")
        definis = {m.name for m in egales if m.is_Symbol}
        self.table = ref.traduire({n for m in membres for n in noms_dans(m)}, definis)
        self.connus = dict(ref.donnees)
        self.unites = {n: ref.grandeurs[n].unite for n in (*ref.donnees, ref.inconnue)}
        for nom in set(self.table.values()) - self.unites.keys():
            self._connaitre(nom, emprunter and nom not in map(self.table.get, definis))
        self.angles = {self.table[n] for m in membres for f in m.atoms(*TRIGO) for n in noms_dans(f)}
        self.angles |= {n for n, unite in self.unites.items() if est_angle(unite)}
        self.nombres = Nombres(ref.acquis | {ref.attendu.nom: ref.attendu.valeur}, ref.grandeurs)

    def _connaitre(self, nom: str, emprunter: bool) -> None:
        notre = self.ref.notres.get(nom[1:], "")
        if est_mesure(nom):
            q = unites.quantite(re.sub("kgf?", "kgf", nom))
            self.unites[nom] = unites.nom_unite(q.units)
            self.connus[nom] = float(q.magnitude) * facteur(self.unites[nom])
        elif notre in self.ref.acquis:
            unite = self.ref.grandeurs[notre].unite
            consacre = nom[1] == "R" and nom[1:] in NOTATIONS_DES_FEUILLES
            if consacre or (emprunter and dimension(unite) != AIRE):
                self.connus[nom], self.unites[nom] = self.ref.acquis[notre], unite
                self.a_emprunte |= not consacre

    def _membres(self, chaine: Chaine, precedents: list[Membre]) -> Iterator[Membre]:
        angle = any(
            (m.is_Symbol and self.table[m.name] in self.angles) or m.func in (sp.atan, sp.acos, sp.asin)
            for m in (*chaine.membres, *(p.ecrit for p in precedents))
        )
        for m, chiffres in zip(chaine.membres, chaine.chiffres, strict=True):
            table = {n: signe(self.table[n]) for n in noms_dans(m)}
            tours = {n: s / 60 for n, s in table.items() if self.unites.get(s.name) == "tr/min"}
            if tours and m.has(sp.pi) and not m.atoms(sp.Integer) & {30, 60}:
                self.a_tourne, table = True, table | tours if self.en_tours else table
            yield self.nombres.membre(m, chiffres, table, angle)

    def liens(self) -> Iterator[Lien]:
        membres, signes, x = list[Membre](), list[str](), Membre(signe(self.ref.inconnue))
        morceaux = [(n, c) for n, ligne in enumerate(self.lignes, 1) for c in ligne if not isinstance(c, str)]
        calculs = [n for n, c in morceaux if isinstance(c, Chaine) and not c.citee]
        for numero, c in morceaux:
            try:
                if isinstance(c, ErreurSaisie):
                    raise c
                lus = list(self._membres(c, membres if c.suite else []))
            except ErreurSaisie as erreur:
                raise Faute(numero, "illisible", str(erreur)) from None
            if c.suite and membres:
                deja, membres, signes = len(membres), membres + lus, [*signes, "=", *c.signes]
                yield from relier(numero, membres, signes, deja)
            elif not c.citee:
                ecrites = [self.unites.get(str(m.expression)) for m in lus]
                if ecrites[1:] == ["tr/min", "rad/s"] and ecrites[0] != "tr/min":
                    del lus[1]  # ω se compte en radians
                elif ecrites == ["tr/min", None, "tr/s"]:
                    del lus[1]  # « 1500/60 » n’est que la conversion
                membres, signes = lus, list(c.signes)
                yield from relier(numero, membres, signes)
            else:
                a_part = c.signes or numero not in calculs or (membres and membres[0].nom == x.nom)
                if a_part and self._conclut(c, lus[-1], numero, derniere=numero >= max(calculs, default=0)):
                    yield Lien(numero, x, lus[-1])

    def _conclut(self, chaine: Chaine, valeur: Membre, numero: int, derniere: bool) -> bool:
        """Une valeur citée dans une phrase, « on prend 14 mm », est-elle celle de l’inconnue ?"""
        ref, attendu, nom = self.ref, self.ref.attendu, str(valeur.expression)
        if not valeur.chiffres or dimension(self.unites.get(nom, "")) != dimension(attendu.grandeur.unite):
            return False
        x = self.connus.get(nom) or (0 if valeur.expression.free_symbols else float(valeur.expression))
        if chaine.signes:  # « M14 »
            return attendu.sens > 0 and ref.inconnue in ("d", "D", "d_min") and x not in ref.donnees.values()
        if abs(x - attendu.valeur) < 0.01 * abs(x):
            return derniere or bool(attendu.grandeur.unite)
        mots = "".join(m for m in self.lignes[numero - 1] if isinstance(m, str))
        notre = any(abs(x - y) < 0.02 * abs(y) for y in ref.acquis.values())
        conclut = _CONCLUSION.search(mots) and not _AUTRE_CHOSE.search(mots)
        return bool(derniere and conclut and not notre and (attendu.sens or "limite" not in mots))
