"""Isoler une inconnue comme au tableau : on défait une à une les opérations qui l’entourent."""

from functools import lru_cache
from typing import NamedTuple

import sympy as sp
from sympy.simplify.fu import TR2i

from cisaille.calcul.evaluation import poids

_RECIPROQUES = {sp.sin: sp.asin, sp.cos: sp.acos, sp.tan: sp.atan, sp.exp: sp.log}
_RECIPROQUES |= {inverse: directe for directe, inverse in _RECIPROQUES.items()}
_RACINES = {2: "on prend la racine carrée", 3: "on prend la racine cubique", sp.S.Half: "on élève au carré"}
_EMBOITEMENTS_MAX = 5
"""Chaque fonction ou puissance défaite peut doubler les solutions, et le temps que SymPy passe sur leur signe."""
_DEVELOPPEMENT_MAX = 45
"""Le poids d’une expression que SymPy développe encore vite."""
_RASSEMBLER = "on rassemble à gauche ce qui contient l’inconnue"


class Passage(NamedTuple):
    """Les deux membres après une opération ; les {} de `raison` désignent ses `termes`."""

    gauche: sp.Expr
    droite: sp.Expr
    raison: str
    termes: tuple[sp.Expr, ...] = ()
    echange: bool = False
    """L’inconnue était à droite, et passe à gauche."""


@lru_cache(maxsize=1024)
def isoler(gauche: sp.Expr, droite: sp.Expr, x: sp.Symbol) -> list[list[Passage]]:
    """Pour chaque solution, les passages qui mènent à `x = …` ; rien s’il faut résoudre numériquement."""
    occurrences = gauche.count(x) + droite.count(x)
    if _emboitements(gauche, x) + _emboitements(droite, x) > _EMBOITEMENTS_MAX:
        return []
    if occurrences != 1:
        passages = _regrouper(gauche, droite, x) if occurrences else []
    elif gauche == x:
        return [[]]
    else:
        passages = _defaire(gauche, droite, x)
    return [[passage, *suite] for passage in passages for suite in isoler(*passage[:2], x)]


def _emboitements(e: sp.Expr, x: sp.Symbol) -> int:
    """Sur le pire des chemins qui mènent à `x`."""
    if not e.args or not e.has(x):
        return 0
    emboite = e.is_Function or (e.is_Pow and e.exp != -1)
    return emboite + max(_emboitements(argument, x) for argument in e.args)


def _defaire(gauche: sp.Expr, droite: sp.Expr, x: sp.Symbol) -> list[Passage]:
    echange = droite.has(x)
    membre, autre = (droite, gauche) if echange else (gauche, droite)
    if sp.denom(membre).has(x):
        (a, b), (c, d) = sp.fraction(gauche), sp.fraction(droite)
        return [Passage(a * d, c * b, "on multiplie les deux membres par {}", (b * d,))]
    return [passage._replace(echange=echange) for passage in _operation(membre, autre, x)]


def _operation(membre: sp.Expr, autre: sp.Expr, x: sp.Symbol) -> list[Passage]:
    if membre == x:
        return [Passage(x, autre, "on échange les deux membres")]
    if membre.is_Add:
        reste, terme = membre.as_independent(x, as_Add=True)
        if terme.could_extract_minus_sign():
            return [Passage(-terme, reste - autre, "on isole {} en changeant les signes", (-terme,))]
        return [Passage(terme, autre - reste, "on isole {} en passant le reste de l’autre côté", (terme,))]
    if membre.is_Mul:
        reste, terme = membre.as_independent(x, as_Add=False)
        operations = zip(("on multiplie par {}", "on divise par {}"), sp.fraction(1 / reste), strict=True)
        utiles = {raison: facteur for raison, facteur in operations if facteur != 1}
        return [Passage(terme, autre / reste, " et ".join(utiles), tuple(utiles.values()))]
    if membre.is_Pow and membre.exp.has(x):
        return [Passage(membre.exp, sp.log(autre) / sp.log(membre.base), "on prend le logarithme")]
    if membre.is_Pow:
        base, n = membre.args
        racine, raison = autre ** (1 / n), _RACINES.get(n, "on isole {}")
        if not n.is_Integer or base.is_positive:
            return [Passage(base, racine, raison, (base,))]
        if n.is_odd:
            return [Passage(base, r, raison, (base,)) for r in (racine, -((-autre) ** (1 / n)))]
        return _deux_signes(base, racine, f"{raison}, et l’on garde la solution")
    if membre.func is sp.Abs:
        return _deux_signes(membre.args[0], autre, "on retire la valeur absolue, et l’on garde la solution")
    if membre.func not in _RECIPROQUES:
        return []
    angle = _RECIPROQUES[membre.func](autre)
    passages = [Passage(membre.args[0], angle, "on applique la fonction réciproque")]
    if membre.func is sp.sin and not x.is_positive:
        passages.append(Passage(membre.args[0], sp.pi - angle, "on prend l’angle obtus qui a ce sinus"))
    return passages


def _deux_signes(membre: sp.Expr, valeur: sp.Expr, raison: str) -> list[Passage]:
    solutions = {"positive": valeur, "négative": -valeur}
    return [Passage(membre, x, f"{raison} {mot}", (membre,)) for mot, x in solutions.items()]


def _regrouper(gauche: sp.Expr, droite: sp.Expr, x: sp.Symbol) -> list[Passage]:
    """Ramène à une seule les apparitions de `x`, ou résout le second degré."""
    if passages := _simplifier_des_puissances(gauche, droite, x) or _sortir_de_la_racine(gauche, droite, x):
        return passages
    difference = (gauche - droite).replace(sp.tan, lambda a: sp.sin(a) / sp.cos(a) if a.has(x) else sp.tan(a))
    if poids(difference) > _DEVELOPPEMENT_MAX:  # on ne tente que le premier degré
        pente = difference.diff(x)
        return [] if pente.has(x) else [Passage(pente * x, -difference.xreplace({x: 0}), _RASSEMBLER)]
    reste, termes = sp.expand(sp.numer(sp.together(difference))).as_independent(x, as_Add=True)
    if (termes.coeff(x, 2) or termes).could_extract_minus_sign():
        reste, termes = -reste, -termes
    if (groupes := sp.factor_terms(termes)).count(x) == 1:
        return [Passage(groupes, -reste, _RASSEMBLER)]
    if reste == 0 and groupes.is_Mul and (quotient := groupes / x ** groupes.as_powers_dict()[x]) != groupes:
        return [Passage(quotient, sp.S.Zero, "on développe, et l’on écarte la solution nulle")]
    if reste == 0 != droite and (rapport := TR2i(sp.expand(gauche / droite))).count(x) == 1:
        return [Passage(rapport, sp.S.One, "on divise par le membre de droite")]
    return _second_degre(termes, reste, x)


def _simplifier_des_puissances(gauche: sp.Expr, droite: sp.Expr, x: sp.Symbol) -> list[Passage]:
    """Chaque membre, ou son carré, est proportionnel à une puissance de `x`."""
    for n in (1, 2):
        puissances = [(m**n).as_independent(x, as_Add=False)[1].as_base_exp() for m in (gauche, droite)]
        if all(base == x and exposant.is_Number for base, exposant in puissances):
            if n == 2:
                return [Passage(gauche**2, droite**2, "on élève au carré")]
            k = min(exposant for _, exposant in puissances)
            raison = "on multiplie par {}" if k < 0 else "on simplifie par {}"
            return [Passage(gauche / x**k, droite / x**k, raison, (x ** abs(k),))]
    return []


def _sortir_de_la_racine(gauche: sp.Expr, droite: sp.Expr, x: sp.Symbol) -> list[Passage]:
    if not any(
        not p.exp.is_Integer and p.base.count(x) > 1 for m in (gauche, droite) for p in m.atoms(sp.Pow)
    ):
        return []
    positif = sp.Dummy(positive=True)
    a, b = (sp.factor_terms(m.xreplace({x: positif})).xreplace({positif: x}) for m in (gauche, droite))
    return [Passage(a, b, "on sort {} de la racine", (x,))] if a.count(x) + b.count(x) == 1 else []


def _second_degre(termes: sp.Expr, reste: sp.Expr, x: sp.Symbol) -> list[Passage]:
    if not termes.is_polynomial(x) or sp.degree(termes, x) != 2:
        return []
    a, b = termes.coeff(x, 2), termes.coeff(x, 1)
    raison = "on résout l’équation du second degré {}, et l’on garde la racine qui convient"
    equation = sp.Eq(termes + reste, 0, evaluate=False)
    delta = b**2 - 4 * a * reste
    return [Passage(x, (k * sp.sqrt(delta) - b) / (2 * a), raison, (equation,)) for k in (1, -1)]
