"""Des chaînes lues aux liens : ce que désigne chaque nom, et ce que vaut chaque valeur écrite."""

import math
import re
from collections.abc import Iterable, Iterator
from dataclasses import replace

import sympy as sp

from cisaille import unites
from cisaille.calcul.grandeur import AIRE, dimension, est_angle, est_mesure, facteur, noms_dans, signe
from cisaille.calcul.lecture.simplification import simplifier
from cisaille.mecanique.grandeurs import NOTATIONS_DES_FEUILLES
from cisaille.pedagogie.brouillon.lecture import Chaine, Ligne
from cisaille.pedagogie.brouillon.liens import Faute, Lien, Membre, relier
from cisaille.pedagogie.brouillon.reference import Reference
from cisaille.pedagogie.correction.verdict import Verdict
from cisaille.unites import ErreurSaisie, Quantite
from cisaille.unites.lecteur import SENS

_TRIGO = (sp.sin, sp.cos, sp.tan)
_FACTEURS = (0, 0.5, 2, 3, 3.14, 4, 60)
_COEFFICIENTS = (0.25, 0.785, 1.2269, 2.25, 5.5, 6.28, 12, 30)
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
        self.angles = {self.table[n] for m in membres for f in m.atoms(*_TRIGO) for n in noms_dans(f)}
        self.angles |= {n for n, unite in self.unites.items() if est_angle(unite)}
        # Ce que peut représenter un nombre écrit sans unité, d’après les grandeurs de l’exercice.
        notres = ref.acquis | {ref.attendu.nom: ref.attendu.valeur}
        self._a_convertir = [x / k for n, x in notres.items() if (k := facteur(ref.grandeurs[n].unite)) != 1]
        self._cotes = [x for n, x in notres.items() if ref.grandeurs[n].unite] + self._a_convertir
        self._surs = [*notres.values(), *range(10), *_FACTEURS, *_COEFFICIENTS]

    def _connaitre(self, nom: str, emprunter: bool) -> None:
        notre = self.ref.notres.get(nom[1:], "")
        if est_mesure(nom):
            q = self._poids_ou_masse(nom)
            self.unites[nom] = unites.nom_unite(q.units)
            self.connus[nom] = float(q.magnitude) * facteur(self.unites[nom])
        elif notre in self.ref.acquis:
            unite = self.ref.grandeurs[notre].unite
            consacre = nom[1] == "R" and nom[1:] in NOTATIONS_DES_FEUILLES
            if consacre or (emprunter and dimension(unite) != AIRE):
                self.connus[nom], self.unites[nom] = self.ref.acquis[notre], unite
                self.a_emprunte |= not consacre

    def _poids_ou_masse(self, mesure: str) -> Quantite:
        """Un kg est un kgf, sauf si l’exercice a une masse, et que ce nombre n’est pas celui d’un de ses poids."""
        masse, poids = unites.quantite(mesure), unites.quantite(re.sub("kgf?", "kgf", mesure))
        natures = {dimension(grandeur.unite) for grandeur in self.ref.grandeurs.values()}
        if masse.units == poids.units or dimension(unites.nom_unite(masse.units)) not in natures:
            return poids
        unite = unites.nom_unite(poids.units)
        notres = (x for n, x in self.ref.donnees.items() if self.ref.grandeurs[n].unite == unite)
        return poids if _dans(float(poids.magnitude) * facteur(unite), notres) else masse

    def _membres(self, chaine: Chaine, precedents: list[Membre]) -> list[Membre]:
        angle = any(
            (m.is_Symbol and self.table[m.name] in self.angles) or m.func in (sp.atan, sp.acos, sp.asin)
            for m in (*chaine.membres, *(p.ecrit for p in precedents))
        )
        lus = [self._membre(m, n, angle) for m, n in zip(chaine.membres, chaine.chiffres, strict=True)]
        # Quand m est donné et qu’on demande m_min, la lettre que borne « m ≥ … » désigne désormais l’inconnue.
        x, borne = self.ref.inconnue, chaine.signes and SENS.get(chaine.signes[0]) == self.ref.attendu.sens
        if borne and chaine.membres[0].is_Symbol and x in (f"{lus[0].nom}_min", f"{lus[0].nom}_max"):
            self.table[chaine.membres[0].name] = x
            lus[0] = replace(lus[0], expression=signe(x))
        return lus

    def _membre(self, ecrit: sp.Expr, chiffres: int, angle: bool) -> Membre:
        """`angle` : il est égalé à un angle."""
        table = {n: signe(self.table[n]) for n in noms_dans(ecrit)}
        tours = {n: s / 60 for n, s in table.items() if self.unites.get(s.name) == "tr/min"}
        if tours and ecrit.has(sp.pi) and not ecrit.atoms(sp.Integer) & {30, 60}:
            self.a_tourne, table = True, table | tours if self.en_tours else table
        e = _en_degres(ecrit, angle)
        lue, nus = simplifier(e, table), list(_nombres(e))
        # Ce qu’on élève au carré n’est jamais un simple facteur.
        carres = any(p.base.is_Number and p.exp.is_Number and p.exp > 1 for p in e.atoms(sp.Pow))
        mesures = not e.free_symbols or any(n not in _FACTEURS or _dans(n, self._cotes) for n in nus)
        flou = any(not _dans(n, self._surs) or _dans(n, self._a_convertir) or n in (100, 1000) for n in nus)
        return Membre(lue, chiffres, (carres or mesures) and lue != 0, flou and not angle, ecrit)

    def liens(self) -> Iterator[Lien]:
        membres, signes, x = list[Membre](), list[str](), Membre(signe(self.ref.inconnue))
        morceaux = [(n, c) for n, ligne in enumerate(self.lignes, 1) for c in ligne if not isinstance(c, str)]
        calculs = [n for n, c in morceaux if isinstance(c, Chaine) and not c.citee]
        for numero, c in morceaux:
            try:
                if isinstance(c, ErreurSaisie):
                    raise c
                lus = self._membres(c, membres if c.suite else [])
            except ErreurSaisie as erreur:
                raise Faute(numero, Verdict("illisible", str(erreur))) from None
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


def _dans(x: float, valeurs: Iterable[float]) -> bool:
    return any(math.isclose(x, v, rel_tol=0.005) for v in valeurs)


def _nombres(e: sp.Expr) -> Iterator[float]:
    """Hors des exposants et des angles."""
    if e.is_Number and abs(e) != 1:
        yield abs(float(e))
    for argument in () if e.func in _TRIGO else e.args[:1] if e.is_Pow else e.args:
        yield from _nombres(argument)


def _en_degres(e: sp.Expr, angle: bool) -> sp.Expr:
    """tan(20) et 90 − δ comptent en degrés ; un angle aigu en radians reste sous π/2."""
    if e.is_Number:
        return e * sp.pi / 180 if angle and e > math.pi / 2 else e
    dedans = e.func in _TRIGO or (angle and (e.is_Add or (e.is_Mul and e.args[0] == -1)))
    arguments = tuple(_en_degres(a, dedans) for a in e.args)
    return e if arguments == e.args else e.func(*arguments, evaluate=False)
