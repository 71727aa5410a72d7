"""Le résultat que suit l’explorateur : de quoi il dépend, sa zone admise, et les points de sa courbe."""

import math
import re
from collections.abc import Iterable, Mapping
from functools import cached_property

from cisaille import unites
from cisaille.calcul.evaluation import HORS_DOMAINE, compiler
from cisaille.calcul.formule import Formule
from cisaille.calcul.grandeur import Grandeur, Valeurs, dimension, facteur, noter, symbole
from cisaille.calcul.relation import Condition, Relation
from cisaille.dessin.courbes import SANS_MARGE, Courbe
from cisaille.pedagogie.exercice import Etat, Exercice
from cisaille.pedagogie.questions import Borne, Calcul, Entier, PlusSevere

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


def grille(bornes: tuple[float, float], entiere: bool, explicite: bool) -> list[float]:
    """Les abscisses d’une courbe ; il y en a moins quand chaque point se cherche par essais."""
    (bas, haut), n = bornes, POINTS if explicite else POINTS // 5
    points = [bas + (haut - bas) * i / (n - 1) for i in range(n)]
    return sorted(set(map(round, points))) if entiere else points


class Suivi:
    def __init__(self, ex: Exercice, nom: str) -> None:
        self.ex, self.nom, self.grandeur = ex, nom, ex.grandeurs[nom]
        d = ex.declaration
        self.condition = next((c for c in d.systeme.conditions if str(c.relation.lhs) == nom), None)
        essai = {f.nom: f for f in d.chaine_d_essai}
        connus = {*ex.curseurs, *essai, *d.calculs, *d.systeme.fixes}
        if self.condition and not self.condition.noms <= connus:
            self.condition = None
        # Une contrainte se lit comme sur sa jauge : avec les valeurs d’essai.
        self._avec_essais = bool(self.condition) or nom not in d.calculs
        self._formules = d.formules
        if self._avec_essais:
            self._formules = essai | {n: f for n, f in d.formules.items() if n not in {*essai, *d.essais}}
        self._sources = {n: {n} for n in (ex.curseurs if self._avec_essais else d.donnees)}
        for n, formule in self._formules.items():
            self._sources[n] = self._curseurs_de(formule.requis)
        self.rivales = d.conditions_de(nom) if nom in d.calculs else {}
        self._traces = {nom, *self.rivales, *(self.condition.noms if self.condition else ())}
        utiles = self._curseurs_de(self._traces)
        self.abscisses = [n for n in ex.curseurs if n in utiles]
        self._memoire: tuple[object, dict[str, list[float]]] = (None, {})

    def _curseurs_de(self, noms: Iterable[str]) -> set[str]:
        return {source for nom in noms for source in self._sources.get(nom, ())}

    def valeurs(self, etat: Etat) -> Valeurs:
        return etat.valeurs if self._avec_essais else etat.resultats

    @cached_property
    def formule(self) -> Formule:
        d = self.ex.declaration
        tient_a_l_essai = self._avec_essais and not self._sources[self.nom].isdisjoint(d.essais)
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

    def _balayer(
        self, abscisse: str, bornes: tuple[float, float], valeurs: Valeurs
    ) -> dict[str, list[float]]:
        """Ne recalcule que ce qui dépend de l’abscisse et sert au tracé ou à une garde."""
        gardes = [
            g
            for g in self.ex.declaration.systeme.gardes
            if g.bloquante and g.noms <= self._sources.keys() and abscisse in self._curseurs_de(g.noms)
        ]
        utiles, formules = self._traces.union(*(g.noms for g in gardes)), list[Formule]()
        for nom, formule in reversed(self._formules.items()):
            if nom in utiles and abscisse in self._sources[nom]:
                utiles |= formule.requis
                formules.insert(0, formule)
        cle = abscisse, bornes, [valeurs[n] for n in sorted(self._curseurs_de(utiles) - {abscisse})]
        if cle == self._memoire[0]:
            return self._memoire[1]

        points = grille(bornes, self.ex.grandeurs[abscisse].entiere, all(f.explicite for f in formules))
        calculs = [(f.nom, compiler(f.expression) if f.explicite else f.calculer) for f in formules]
        lectures = {nom: compiler(symbole(nom)) for nom in (self.nom, *self.rivales)}
        if self.condition:
            lectures["/limite"] = compiler(self.condition.relation.rhs)
        series: dict[str, list[float]] = {nom: [] for nom in lectures}
        point, k = dict(valeurs), facteur(self.grandeur.unite)
        for point[abscisse] in points:
            try:
                for nom, calculer in calculs:
                    point[nom] = calculer(point)
                possible = all(point[n] >= 0 or self.ex.grandeurs[n].signee for n, _ in calculs) and all(
                    g.tient(point) for g in gardes
                )
            except HORS_DOMAINE:
                possible = False
            for nom, lire in lectures.items():
                series[nom].append(lire(point) / k if possible else math.nan)
        kx = facteur(self.ex.grandeurs[abscisse].unite)
        series["/x"] = [float(f"{x / kx:.12g}") for x in points]
        self._memoire = cle, series
        return series

    def courbe(self, abscisse: str, bornes: tuple[float, float], etat: Etat) -> Courbe:
        grandeurs: Mapping[str, Grandeur] = self.ex.grandeurs
        valeurs, k, gx = self.valeurs(etat), facteur(self.grandeur.unite), self.ex.curseurs[abscisse].grandeur
        series, limite, essai = self._balayer(abscisse, bornes, valeurs), None, None
        if self.condition:
            droite = self.condition.relation.rhs
            limite = grandeurs[droite.name].notation if droite.is_Symbol else "limite", series["/limite"]
        if self.essai and self.essai in etat.valeurs:
            essai = f"{grandeurs[self.essai].notation} (essai)", etat.valeurs[self.essai] / k
        return Courbe(
            titre(gx),
            titre(self.grandeur),
            self.grandeur.notation,
            series["/x"],
            series[self.nom],
            (valeurs[abscisse] / facteur(gx.unite), valeurs[self.nom] / k),
            *self._zone,
            limite,
            essai,
            {nom_court(self._formules[borne].relation): series[borne] for borne in self.rivales},
        )
