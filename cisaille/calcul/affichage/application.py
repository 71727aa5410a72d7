"""L’application numérique : symbole = formule = nombres avec unités = résultat."""

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property

import sympy as sp

from cisaille import unites
from cisaille.calcul.affichage.blocs import Affichable
from cisaille.calcul.affichage.demonstration import SIGNES
from cisaille.calcul.affichage.dialectes import LATEX, TEXTE, Texte
from cisaille.calcul.affichage.impression import Plume
from cisaille.calcul.dimensions import unites_coherentes
from cisaille.calcul.evaluation import HORS_DOMAINE, compiler
from cisaille.calcul.grandeur import Grandeur, Valeurs, est_angle, est_mesure, est_rond, facteur, noms_dans
from cisaille.calcul.resolution.formule import Formule


def _coherentes(formule: Formule, grandeurs: Mapping[str, Grandeur]) -> dict[str, Grandeur]:
    noms = [nom for nom in grandeurs if nom in formule.requis or nom == formule.nom]
    coherentes = unites_coherentes(*(grandeurs[nom].unite for nom in noms))
    ligne = dict(zip(noms, coherentes, strict=True))
    angles, e = {nom for nom in noms if est_angle(ligne[nom])}, formule.expression
    # Les degrés ne valent que dans un cosinus, ou d’un angle à un autre : R θ et M L/(G I) sont en radians.
    if not (formule.nom in angles and (noms_dans(e) & angles or e.has(sp.asin, sp.acos, sp.atan))):
        nus = noms_dans(e.xreplace({f: sp.Dummy() for f in e.atoms(sp.sin, sp.cos, sp.tan)}))
        ligne |= dict.fromkeys(angles & {formule.nom, *nus}, "rad")
    return {nom: replace(grandeurs[nom], unite=unite) for nom, unite in ligne.items()}


def _lue(grandeur: Grandeur, valeur: float, chiffres: int) -> float:
    """La valeur qu’on lit sur la page."""
    k = facteur(grandeur.unite)
    return valeur if grandeur.tombe_juste(valeur) else k * float(f"{valeur / k * (1 + 1e-13):.{chiffres}g}")


def accorder(
    formules: Sequence[Formule], grandeurs: Mapping[str, Grandeur], valeurs: Valeurs
) -> dict[str, Grandeur]:
    """Donne à chaque valeur assez de chiffres pour que la suite, refaite telle qu’elle est écrite, redonne ses résultats.

    Elle les garde alors partout : on ne lit pas 133,3 sur une ligne et 133,33 sur la suivante.
    """
    accordees = dict(grandeurs)
    for formule in (f for f in reversed(formules) if f.explicite and not f.expression.is_Symbol):
        ligne = _coherentes(formule, accordees)
        arrondies = {n: ligne[n] for n in formule.requis if not ligne[n].tombe_juste(valeurs[n])}
        if not arrondies:
            continue
        resultat, exacte = ligne[formule.nom], formule.calculer(valeurs)
        x = exacte / facteur(resultat.unite)
        precision = max(resultat.chiffres, next((n for n in range(1, 7) if est_rond(x, n)), 0))
        for chiffres in range(4, 12):
            lues = {n: _lue(g, valeurs[n], max(chiffres, g.chiffres)) for n, g in arrondies.items()}
            with suppress(*HORS_DOMAINE):
                refaite = formule.calculer({**valeurs, **lues}) / facteur(resultat.unite)
                # Dès cinq chiffres, le dernier peut bouger d’une unité : sinon, chaque ligne en exigerait un de plus.
                dernier = 10 ** (math.floor(math.log10(abs(x) or 1)) + 1 - precision)
                jeu = 1.5 * dernier if chiffres >= max(precision, 5) else 0
                if abs(float(f"{refaite:.{precision}g}") - float(f"{x * (1 + 1e-13):.{precision}g}")) <= jeu:
                    break
        trop_courtes = [n for n, g in arrondies.items() if g.chiffres < chiffres]
        accordees |= {n: replace(accordees[n], chiffres=chiffres) for n in trop_courtes}
    return accordees


@dataclass(frozen=True, repr=False)
class Application(Affichable):
    formule: Formule
    grandeurs: Mapping[str, Grandeur]
    valeurs: Valeurs

    @cached_property
    def valeur(self) -> float:
        return self.formule.calculer(self.valeurs)

    @cached_property
    def _ligne(self) -> dict[str, Grandeur]:
        """Les grandeurs de la ligne, telles qu’on les y écrit."""
        return _coherentes(self.formule, accorder([self.formule], self.grandeurs, self.valeurs))

    def conversions(self, dialecte: Texte) -> Iterable[str]:
        """« F = 70 kN = 70 000 N », pour chaque valeur qui change d’unité."""
        for nom, apres in self._ligne.items():
            avant = replace(self.grandeurs[nom], chiffres=apres.chiffres)
            if nom in self.formule.requis and unites.nom_unite(avant.unite) != unites.nom_unite(apres.unite):
                x = self.valeurs[nom]
                debut = dialecte.symbole(nom) if est_mesure(nom) else dialecte.egalite(avant, x)
                convertie = dialecte.valeur(apres.chiffrer(x), apres.unite)
                yield debut + dialecte.signe(_conversion(avant, apres, x)) + convertie

    @cached_property
    def _exacte(self) -> bool:
        """Les nombres qu’on y met ne sont pas arrondis."""
        return all(self._ligne[nom].tombe_juste(self.valeurs[nom]) for nom in self.formule.requis)

    def _calcul(self, dialecte: Texte) -> Iterator[tuple[str, str]]:
        """Ce qui précède le résultat, chaque membre avec son signe : la formule, puis les nombres."""
        expression, arrondi = self.formule.expression, self.formule.expression.func in (sp.ceiling, sp.floor)
        if not self.formule.explicite or expression.is_Number or self.formule.relation.est_table:
            return
        yield Plume(dialecte, self.grandeurs)(expression), "="
        if not expression.is_Symbol:
            ligne = {n: self._ligne[n] for n in self.formule.requis}
            nombres = {n: (g.chiffrer(self.valeurs[n]), g.unite) for n, g in ligne.items()}
            signe = "=" if self._exacte or arrondi else "≈"
            yield Plume(dialecte, self.grandeurs, nombres)(expression), signe
        if arrondi and not expression.args[0].is_Symbol:
            avant = Grandeur("", chiffres=5).chiffrer(compiler(expression.args[0])(self.valeurs))
            plume = Plume(dialecte, {}, {"x": (avant, "")})
            yield plume(expression.func(sp.Symbol("x"), evaluate=False)), "="

    def membres(self, dialecte: Texte) -> list[str]:
        """Le symbole, puis, chacun avec son signe : la formule, les nombres, le résultat et sa conversion."""
        formule, x = self.formule, self.valeur
        grandeur, coherente = self.grandeurs[formule.nom], self._ligne[formule.nom]
        juste = coherente.tombe_juste(x) and (self._exacte or formule.expression.has(sp.ceiling, sp.floor))
        resultat = dialecte.valeur(coherente.chiffrer(x), coherente.unite), "=" if juste else "≈"
        converti = dialecte.valeur(grandeur.chiffrer(x), grandeur.unite), _conversion(coherente, grandeur, x)
        suite: dict[str, str] = {}
        for membre, signe in (*self._calcul(dialecte), resultat, converti):
            suite.setdefault(membre, signe)
        # Quand l’inconnue elle-même est bornée, la ligne commence par « ≥ » ou « ≤ ».
        if formule.nom == formule.inconnue and (sens := formule.sens(self.valeurs)):
            suite[next(iter(suite))] = SIGNES[sens]
        return [dialecte.symbole(grandeur.notation), *(dialecte.signe(s) + m for m, s in suite.items())]

    def ligne(self, dialecte: Texte) -> str:
        return "".join(self.membres(dialecte))

    def markdown(self, deja: set[str] | None = None) -> str:
        """`deja` retient les conversions écrites, pour ne pas les répéter d’une ligne à l’autre."""
        symbole, *suite = self.membres(LATEX)
        calcul = symbole + "".join(suite)
        if len(self.ligne(TEXTE)) > 85 and len(suite) > 2:
            calcul = rf"\begin{{aligned}} {symbole} &{suite[0]} \\ &{suite[1]} \\ &{''.join(suite[2:])} \end{{aligned}}"
        calcul = f"$${calcul}$$"
        if not self.formule.explicite:
            return f"L’inconnue ne s’isole pas simplement : on la cherche par essais successifs.\n\n{calcul}"
        deja = set() if deja is None else deja
        conversions = [c for c in self.conversions(LATEX) if c not in deja]
        deja.update(conversions)
        liste = " ; ".join(f"${c}$" for c in conversions)
        return f"En unités cohérentes : {liste}.\n\n{calcul}" if liste else calcul

    def __repr__(self) -> str:
        return self.ligne(TEXTE)


def _conversion(avant: Grandeur, apres: Grandeur, valeur: float) -> str:
    """Déplacer la virgule ne perd rien ; passer des kgf aux newtons, presque toujours."""
    decades = math.log10(facteur(avant.unite) / facteur(apres.unite))
    sans_perte = abs(decades - round(decades)) < 1e-9
    return "=" if sans_perte or (avant.tombe_juste(valeur) and apres.tombe_juste(valeur)) else "≈"
