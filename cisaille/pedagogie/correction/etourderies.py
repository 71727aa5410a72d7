"""Les étourderies possibles dans n’importe quelle formule : on abîme chaque formule d’une seule façon, et l’on recalcule.

Rien n’est déclaré, et l’on ne manie que des flottants : SymPy mettrait cent fois plus de temps.
"""

import math
from collections import Counter
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import lru_cache, partial
from itertools import combinations, takewhile
from typing import NamedTuple

import sympy as sp

from cisaille.calcul.affichage.dialectes import LATEX, TEXTE
from cisaille.calcul.affichage.impression import regrouper
from cisaille.calcul.evaluation import FONCTIONS, compiler
from cisaille.calcul.grandeur import Grandeur, Valeurs, dimension, est_angle, facteur, symbole
from cisaille.calcul.resolution.formule import Formule
from cisaille.pedagogie.correction.fautes import refaire, tenter

Grandeurs = Mapping[str, Grandeur]
_DIRECTES = {sp.sin: "un sinus", sp.cos: "un cosinus", sp.tan: "une tangente"}
_RECIPROQUES = {sp.asin: "un arc sinus", sp.acos: "un arc cosinus", sp.atan: "un arc tangente"}
_MODES = {"grades": 0.9, "radians": 180 / math.pi}
"""Ce que devient un angle tapé en degrés."""


class Etourderie(NamedTuple):
    nom: str
    si: str
    """La suite de « on trouve ce nombre si… » ; chaque {} reçoit un symbole."""
    symboles: tuple[str, ...] = ()
    rarete: int = 0

    def dans(self, etape: str) -> "Etourderie":
        return Etourderie(self.nom, self.si + " en calculant {}", (*self.symboles, etape), self.rarete + 1)


_RACINE = Etourderie("racine_oubliee", "l’on oublie la racine")
Essais = Iterator[tuple[Etourderie, float]]


def etourderies(
    formules: Sequence[Formule], valeurs: Valeurs, grandeurs: Grandeurs
) -> list[tuple[Etourderie, float]]:
    """Ce que vaut la dernière formule après chaque étourderie (NaN si elle est impossible), les plus courantes d’abord.

    La liste a le même ordre pour toutes les `valeurs`, qui contiennent les données et les résultats.
    """
    nom, essais = formules[-1].nom, list[tuple[Etourderie, float]]()
    for mode, k in _MODES.items():
        etourderie = Etourderie(f"calculatrice_en_{mode}", f"la calculatrice est réglée en {mode}")
        for fin in (formules, formules[-1:]):
            essais.append((etourderie, refaire(fin, valeurs, reecrire=partial(_en_mode, k))[nom]))
    for rang, formule in reversed(list(enumerate(formules))):
        suite, abimees = formules[rang + 1 :], list(_abimer(formule, valeurs, grandeurs))
        finales = {x: refaire(suite, {**valeurs, formule.nom: x})[nom] for x in {x for _, x in abimees}}
        essais += [(e.dans(formule.nom) if suite else e, finales[x]) for e, x in abimees]
    usages = Counter(n for f in formules for n in sorted(f.requis))
    repetees = {n: valeurs[n] / _echelle(grandeurs[n]) for n in usages if usages[n] > 1}
    for e, changees in _confusions(formules[0], valeurs, repetees, grandeurs):  # la même d’un bout à l’autre
        essais.append((e._replace(rarete=e.rarete + 1), refaire(formules, {**valeurs, **changees})[nom]))
    # Sans dire laquelle : ce serait donner la réponse à une autre question.
    autre = Etourderie("autre_grandeur", "l’on donne une autre grandeur que celle qui est demandée", rarete=1)
    if not grandeurs[nom].entiere:
        essais += [(autre, valeurs[n]) for n in valeurs if _nature(grandeurs[n]) == _nature(grandeurs[nom])]
    return sorted(essais, key=lambda essai: essai[0].rarete)


def supposer(
    possibles: Sequence[Etourderie], grandeurs: Grandeurs, quoi: str = "ce nombre", en_latex: bool = True
) -> str:
    """Ce n’est qu’une supposition : la phrase le dit, et en cite deux si elles se valent."""
    premiere = possibles[0]
    rivales = [e for e in possibles if e.rarete == premiere.rarete and e.nom != premiere.nom]
    ecrire = (lambda notation: f"${LATEX.symbole(notation)}$") if en_latex else TEXTE.symbole
    citees = (premiere, *rivales[:1])
    phrases = (e.si.format(*(ecrire(grandeurs[n].notation) for n in e.symboles)) for e in citees)
    return f"On trouve {quoi} si {', ou si '.join(phrases)}. Est-ce votre cas ?"


@lru_cache(maxsize=1024)
def _en_mode(k: float, expression: sp.Expr) -> sp.Expr:
    expression = expression.replace(lambda e: e.func in _DIRECTES, lambda e: e.func(k * e.args[0]))
    return expression.replace(lambda e: e.func in _RECIPROQUES, lambda e: e / k)


def _abimer(formule: Formule, valeurs: Valeurs, grandeurs: Grandeurs) -> Essais:
    if not formule.explicite or not formule.requis:  # un compte ne se calcule pas
        return
    expression, resultat, juste = regrouper(formule.expression), grandeurs[formule.nom], valeurs[formule.nom]
    # Les nombres tels que l’énoncé les écrit : sans sa racine, une résultante vaut des kN² si l’on compte en kN.
    k = _echelle(resultat)
    ecrits = {n: valeurs[n] / _echelle(grandeurs[n]) for n in sorted(formule.requis)}
    brut = tenter(formule.calculer, ecrits)
    yield from _mutations(expression, valeurs)
    if k != 1:
        coherent = math.isclose(k * brut, juste)
        yield from ((e, k * x if coherent else math.nan) for e, x in _mutations(expression, ecrits))
    if any(p.exp == sp.S.Half and p.free_symbols for p in expression.atoms(sp.Pow)):
        yield from ((_RACINE, x) for x in (juste * juste, juste * juste / k))
    for e, changees in _confusions(formule, valeurs, ecrits, grandeurs):
        yield e, tenter(formule.calculer, {**valeurs, **changees})
    for x in (k * brut, brut, k * juste, juste / k):
        yield Etourderie("unite_non_convertie", "l’on ne convertit pas les unités"), x
    aires = tuple(n for n, g in grandeurs.items() if dimension(g.unite) == (0, 2, 0))
    for disque in _disques(formule, aires):
        e = Etourderie("aire_du_disque", "l’on prend l’aire d’un disque pour une surface qui n’en est pas un")
        yield e, tenter(disque.calculer, valeurs)
    if "diamètre" in resultat.libelle:
        yield Etourderie("rayon_donne", "l’on donne le rayon au lieu du diamètre"), juste / 2
    for n in [n for n in valeurs if n == "s" or grandeurs[n].libelle == "coefficient de sécurité"]:
        for x in (juste * valeurs[n], juste / valeurs[n]):
            yield Etourderie("facteur_en_trop", "l’on applique {} là où il n’a rien à faire", (n,), 1), x
    for x in (2 * juste, juste / 2):
        yield Etourderie("facteur_deux", "l’on se trompe du simple au double", rarete=1), x


def _echelle(grandeur: Grandeur) -> float:
    return 1 if est_angle(grandeur.unite) else facteur(grandeur.unite)


def _nature(grandeur: Grandeur) -> object:
    return dimension(grandeur.unite), est_angle(grandeur.unite), grandeur.entiere


def _confusions(
    formule: Formule, valeurs: Valeurs, ecrits: Valeurs, grandeurs: Grandeurs
) -> Iterator[tuple[Etourderie, Valeurs]]:
    """La bonne formule, où entre une mauvaise valeur."""
    connus = list(takewhile(formule.nom.__ne__, valeurs))
    for n in ecrits:
        force, longueur, _ = dimension(grandeurs[n].unite)
        unite = Etourderie("unite_non_convertie", "l’on ne convertit pas l’unité de {}", (n,))
        yield unite, {n: ecrits[n]}
        if force or longueur:  # des kN pour des N, des mètres pour des millimètres, ou l’inverse
            yield from ((unite._replace(rarete=1), {n: valeurs[n] * k}) for k in (1e-3, 1e3))
        if grandeurs[n].libelle.startswith(("diamètre", "rayon")):
            k = 0.5 if grandeurs[n].libelle.startswith("d") else 2
            e = Etourderie("rayon_et_diametre", "l’on confond rayon et diamètre pour {}", (n,))
            yield e, {n: k * valeurs[n]}
        for autre in connus:
            if autre != n and _nature(grandeurs[autre]) == _nature(grandeurs[n]):
                e = Etourderie("autre_donnee", "l’on prend {} à la place de {}", (autre, n))
                yield e, {n: valeurs[autre]}
    for a, b in combinations(ecrits, 2):
        if _nature(grandeurs[a]) == _nature(grandeurs[b]):
            yield Etourderie("echange", "l’on échange {} et {}", (a, b), 1), {a: valeurs[b], b: valeurs[a]}


@lru_cache(maxsize=1024)
def _disques(formule: Formule, aires: tuple[str, ...]) -> list[Formule]:
    """La formule, où l’une des aires est devenue celle du disque de même diamètre ou de même rayon."""
    formules = []
    ronds = [symbole(n) for r in formule.relations for n in ("d", "D", "r") if n in r.noms]
    for maillon in (*formule.chaine, formule) if ronds else ():
        gauche, droite = maillon.relation.relation.args
        if str(gauche) in aires and not droite.has(sp.pi):
            comptes = [f for f in droite.args if f.is_Symbol and f.name.startswith("n")]
            disque = sp.Mul(*comptes, sp.pi, ronds[0] ** 2) / (1 if ronds[0].name == "r" else 4)
            loi = replace(maillon.relation, relation=sp.Eq(gauche, disque, evaluate=False))
            chaine = tuple(replace(m, relation=loi) if m is maillon else m for m in formule.chaine)
            finale = loi if maillon is formule else formule.relation
            formules.append(replace(formule, relation=finale, chaine=chaine))
    return [f for f in formules if f.explicite]


def _mutations(e: sp.Expr, valeurs: Valeurs) -> Essais:
    """La valeur de `e` pour chaque façon d’en abîmer un seul nœud."""
    if not e.args:
        return
    x, operation = [tenter(compiler(a), valeurs) for a in e.args], FONCTIONS.get(e.func) or e.lecture

    def avec(i: int, autre: float) -> float:
        return tenter(operation, *x[:i], autre, *x[i + 1 :])

    if e.is_Pow and abs(x[1]) < 1:
        yield _RACINE, avec(1, math.copysign(1, x[1]))
    elif e.is_Pow and abs(x[1]) > 1:
        si = "l’on oublie un carré" if abs(x[1]) == 2 else "l’on se trompe d’exposant"
        for exposant in sorted({1, abs(x[1]) - 1}):
            yield Etourderie("carre_oublie", si), avec(1, math.copysign(exposant, x[1]))
        si = "l’on multiplie par un exposant au lieu d’élever à cette puissance"
        produit = tenter(operation, abs(x[1]) * x[0], math.copysign(1, x[1]))
        yield Etourderie("exposant_multiplie", si, rarete=2), produit
    elif e.is_Mul:
        yield from _facteurs(e, x, avec)
    elif e.is_Add:
        if all(terme.is_Pow and terme.exp == 2 for terme in e.args):
            yield Etourderie("carre_oublie", "l’on oublie les carrés"), sum(map(math.sqrt, x))
        for i, terme in enumerate(e.args):
            noms = [s.name for s in terme.free_symbols]
            si = "l’on oublie le terme en {}" if len(noms) == 1 else "l’on oublie un terme d’une somme"
            yield Etourderie("terme_oublie", si, tuple(noms) if len(noms) == 1 else ()), avec(i, 0)
            yield Etourderie("signe", "l’on se trompe de signe dans une somme", rarete=1), avec(i, -x[i])
    elif isinstance(e, sp.Max | sp.Min):
        yield Etourderie("bornes_additionnees", "l’on additionne les bornes au lieu d’en retenir une"), sum(x)
    elif e.func in _RECIPROQUES:
        oubli = Etourderie("fonction_oubliee", f"l’on oublie de prendre {_RECIPROQUES[e.func]}")
        yield oubli, math.radians(x[0])
    for famille in (_DIRECTES, _RECIPROQUES):
        for autre in (f for f in famille if e.func in famille and f is not e.func):
            si = f"l’on prend {famille[autre]} pour {famille[e.func]}"
            yield Etourderie("autre_fonction", si), tenter(FONCTIONS[autre], *x)
    for i, argument in enumerate(e.args):
        yield from ((etourderie, avec(i, y)) for etourderie, y in _mutations(argument, valeurs))


def _facteurs(e: sp.Expr, x: list[float], avec: Callable[[int, float], float]) -> Essais:
    constante = Etourderie("facteur_oublie", "l’on oublie un facteur numérique")
    for i, f in enumerate(e.args):
        base = f.base if f.is_Pow else f
        quoi = "{}" if base.is_Symbol else "π" if base is sp.pi else _DIRECTES.get(base.func, "un facteur")
        symboles = (base.name,) if base.is_Symbol else ()
        if f.is_Number:
            restes = (f.p, math.copysign(1 / f.q, f.p)) if f.is_Rational else ()
            yield from ((constante, avec(i, float(reste))) for reste in (math.copysign(1, f), *restes))
        else:
            yield Etourderie("facteur_oublie", f"l’on oublie {quoi}", symboles), avec(i, 1)
        si = f"l’on met {quoi} du mauvais côté de la barre de fraction"
        yield Etourderie("facteur_inverse", si, symboles, 1), avec(i, 1 / x[i] if x[i] else math.nan)
    yield constante._replace(rarete=1), math.prod(y for y, f in zip(x, e.args, strict=True) if f.free_symbols)
    for f, y in zip(e.args, x, strict=True):
        if f.is_Symbol and len(x) > 2:
            yield Etourderie("facteur_oublie", "l’on oublie tous les facteurs sauf {}", (f.name,), 2), y
    if any(f.is_Pow and f.exp.is_negative for f in e.args):
        inverse = 1 / (math.prod(x) or math.nan)
        yield Etourderie("quotient_inverse", "l’on écrit un quotient à l’envers", rarete=1), inverse
