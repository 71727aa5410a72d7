"""Le résultat que suit l’explorateur : de quoi il dépend, sa zone admise, et les points de sa courbe."""

import math
import re
from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import cached_property
from operator import itemgetter
from typing import Any

from cisaille import unites
from cisaille.calcul.evaluation import HORS_DOMAINE, compiler
from cisaille.calcul.grandeur import Grandeur, Valeurs, dimension, facteur, noter
from cisaille.calcul.relation import Condition, Relation
from cisaille.calcul.resolution.formule import Formule
from cisaille.dessin.courbes import SANS_MARGE, Courbe
from cisaille.pedagogie.exercice import Etat, Exercice
from cisaille.pedagogie.questions import Borne, Calcul, Entier, PlusSevere

Course = tuple[float, float]
POINTS = 61


def suivis(ex: Exercice) -> dict[str, "Suivi"]:
    """Les résultats, puis les contraintes de l’essai ; un simple compte, que rien ne fait varier, est omis."""
    d = ex.declaration
    calculees = {f.nom for f in d.chaine_d_essai}
    voulus = [*(str(c.relation.lhs) for c in d.systeme.conditions), *(d.courbe or ())[:1]]
    tous = {nom: Suivi(ex, nom) for nom in (*d.calculs, *(n for n in voulus if n in calculees))}
    return {nom: suivi for nom, suivi in tous.items() if suivi.abscisses} or tous


def sans_marge(condition: Condition) -> bool:
    """La contrainte est-elle comparée à une limite du matériau (τ_e, R_eg…), qu’aucun coefficient ne réduit ?"""
    gauche, droite = condition.relation.args
    nue = droite.is_Symbol and re.fullmatch(r"([τσp]|pression)_(e|r|lim)|R_(e|eg|g|m|r)", noter(droite.name))
    return bool(nue and not condition.a_atteindre and not {"s", "k"} & {x.name for x in gauche.free_symbols})


def nom_court(relation: Relation) -> str:
    """Pour une légende : une relation sans titre a pour nom tout son texte."""
    if len(relation.nom) <= 16:
        return relation.nom.replace("<=", "≤").replace(">=", "≥")
    return f"ligne {relation.ligne}" if relation.ligne else f"{relation.nom[:15]}…"


def titre(g: Grandeur) -> str:
    unite = unites.nom_unite(g.unite)
    return f"{g.libelle} {g.notation}{f' ({unite})' if unite else ''}".strip()


def grille(grandeur: Grandeur, course: Course, formules: Iterable[Formule]) -> list[float]:
    """Les abscisses d’une courbe ; il y en a moins quand chaque point se cherche par essais."""
    (bas, haut), n = course, POINTS if all(formule.explicite for formule in formules) else POINTS // 5
    points = [bas + (haut - bas) * i / (n - 1) for i in range(n)]
    return sorted(set(map(round, points))) if grandeur.entiere else points


def balayer(
    formules: Mapping[Any, Formule], valeurs: Valeurs, abscisse: str, points: Iterable[float]
) -> Iterator[dict[Any, float]]:
    """En chaque point, les valeurs une fois ces formules refaites ; rien là où elles ne se calculent pas."""
    calculs = {cle: compiler(f.expression) if f.explicite else f.calculer for cle, f in formules.items()}
    for x in points:
        point = {**valeurs, abscisse: x}
        try:
            for cle, calculer in calculs.items():
                point[cle] = calculer(point)
        except HORS_DOMAINE:
            point = {}
        yield point


class Suivi:
    def __init__(self, ex: Exercice, nom: str) -> None:
        self.ex, self.nom, self.grandeur = ex, nom, ex.grandeurs[nom]
        d = ex.declaration
        essai = {f.nom: f for f in d.chaine_d_essai}
        connus = {*ex.curseurs, *essai, *d.calculs, *d.systeme.fixes}
        condition = next((c for c in d.systeme.conditions if str(c.relation.lhs) == nom), None)
        self.condition = condition if condition and condition.noms <= connus else None
        # Une contrainte se lit comme sur sa jauge : avec les valeurs d’essai.
        self._avec_essais = bool(self.condition) or nom not in d.calculs
        self._formules, curseurs = d.formules, [*d.donnees]
        if self._avec_essais:
            self._formules = essai | {n: f for n, f in d.formules.items() if n not in {*essai, *d.essais}}
            curseurs += d.essais
        self._amonts = {n: {n} for n in curseurs}
        for n, formule in self._formules.items():
            self._amonts[n] = {n, *self._amont(formule.requis)}
        self.rivales = d.conditions_de(nom) if nom in d.calculs else {}
        self._utiles = self._amont({nom, *self.rivales, *(self.condition.noms if self.condition else ())})
        self.abscisses = [n for n in curseurs if n in self._utiles]
        self._gardes = [g for g in d.systeme.gardes if g.bloquante and g.noms <= self._amonts.keys()]
        self._memoire: tuple[object, list[float], list[Valeurs]] = None, [], []

    def _amont(self, noms: Iterable[str]) -> set[str]:
        """Ces noms, et tous ceux dont ils dépendent."""
        return {source for nom in noms for source in self._amonts.get(nom, ())}

    def valeurs(self, etat: Etat) -> Valeurs:
        return etat.valeurs if self._avec_essais else etat.resultats

    @cached_property
    def formule(self) -> Formule:
        d = self.ex.declaration
        tient_a_l_essai = self._avec_essais and not self._amonts[self.nom].isdisjoint(d.essais)
        if self.nom in d.calculs and not (tient_a_l_essai and self.nom in self._formules):
            return d.formules_ecrites[self.nom]
        return self._formules[self.nom]

    @cached_property
    def essai(self) -> str | None:
        """La grandeur que ce résultat borne."""
        d, nom = self.ex.declaration, self.nom
        while nom in d.calculs and not self.condition:
            calcul = d.calculs[nom]
            if bornee := next((n for n, essai in d.essais.items() if essai.depart == nom), None):
                meme_nature = dimension(self.ex.grandeurs[bornee].unite) == dimension(self.grandeur.unite)
                return bornee if meme_nature else None
            if isinstance(calcul, Borne):
                return calcul.inconnue
            if not isinstance(calcul, PlusSevere | Entier):
                break
            nom = calcul.parmi[0] if isinstance(calcul, PlusSevere) else calcul.au_moins
        return None

    @cached_property
    def _zone(self) -> tuple[int, str]:
        """De quel côté elle est, et son nom ; un résultat qui ne fait que suivre une borne n’en a pas."""
        d = self.ex.declaration
        calcul = d.calculs.get(self.nom)
        if self.condition:
            sens, conditions = (1 if self.condition.a_atteindre else -1), [self.condition]
        elif calcul and (self.essai or calcul.taille):
            sens, conditions = d.sens[self.nom], self._conditions(self.nom)
        else:
            return 0, ""
        # Un Calcul qui suit une borne est celui qui lui applique le coefficient de sécurité.
        brute = (self.condition or type(calcul) is not Calcul) and any(map(sans_marge, conditions))
        seule = f"\n({nom_court(conditions[0])})" if len(conditions) == 1 < len(d.systeme.conditions) else ""
        return sens, (SANS_MARGE if brute else "zone admise") + seule

    def _conditions(self, nom: str) -> list[Condition]:
        """Celles d’où vient ce résultat."""
        formules = self.ex.declaration.formules
        if isinstance(relation := formules[nom].relation, Condition):
            return [relation]
        return [c for n in sorted(formules[nom].requis & formules.keys()) for c in self._conditions(n)]

    def _balayer(self, abscisse: str, course: Course, valeurs: Valeurs) -> tuple[list[float], list[Valeurs]]:
        """Ne recalcule que ce qui dépend de l’abscisse et sert au tracé ou à une garde."""
        grandeurs, gardes = self.ex.grandeurs, [g for g in self._gardes if abscisse in self._amont(g.noms)]
        utiles = self._utiles.union(*(self._amont(g.noms) for g in gardes))
        cle = abscisse, course, {n: valeurs[n] for n in utiles - {abscisse, *self._formules}}
        if cle != self._memoire[0]:
            mobiles = {n: f for n, f in self._formules.items() if n in utiles and abscisse in self._amonts[n]}
            positives = [n for n in mobiles if not grandeurs[n].signee]
            x = grille(grandeurs[abscisse], course, mobiles.values())
            points: list[Valeurs] = [
                p if p and all(p[n] >= 0 for n in positives) and all(g.tient(p) for g in gardes) else {}
                for p in balayer(mobiles, valeurs, abscisse, x)
            ]
            self._memoire = cle, x, points
        return self._memoire[1:]

    def courbe(self, abscisse: str, course: Course, etat: Etat) -> Courbe:
        grandeurs, valeurs, gx = self.ex.grandeurs, self.valeurs(etat), self.ex.curseurs[abscisse].grandeur
        kx, ky, limite, essai = facteur(gx.unite), facteur(self.grandeur.unite), None, None
        abscisses, points = self._balayer(abscisse, course, valeurs)

        def serie(lire: Callable[[Valeurs], float]) -> list[float]:
            return [lire(point) / ky if point else math.nan for point in points]

        if self.condition:
            seuil = self.condition.relation.rhs
            limite = grandeurs[seuil.name].notation if seuil.is_Symbol else "limite", serie(compiler(seuil))
        if self.essai and self.essai in etat.valeurs:
            essai = f"{grandeurs[self.essai].notation} (essai)", etat.valeurs[self.essai] / ky
        x, y = [float(f"{x / kx:.12g}") for x in abscisses], serie(itemgetter(self.nom))
        point = valeurs[abscisse] / kx, valeurs[self.nom] / ky
        noms = titre(gx), titre(self.grandeur), self.grandeur.notation
        rivales = {nom_court(self._formules[nom].relation): serie(itemgetter(nom)) for nom in self.rivales}
        return Courbe(*noms, x, y, point, *self._zone, limite, essai, rivales)
