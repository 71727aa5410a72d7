"""Une expression SymPy devient une fonction de flottants, sans `eval` et bien plus vite que par `lambdify`."""

import math
from collections.abc import Callable, Mapping, Sequence
from functools import lru_cache
from itertools import pairwise

import sympy as sp

from cisaille.calcul.grandeur import Valeurs
from cisaille.unites import ErreurSaisie, entier_sur

HORS_DOMAINE = (ValueError, ArithmeticError)
"""Ce que lève un calcul impossible : racine d’un négatif, division par zéro, arc cosinus de 2…"""
EXPOSANT_MAX = 24
"""SymPy développerait 9^(9^9) sans broncher."""
TROP_GRANDS = f"Les exposants sont trop grands\u00a0: {EXPOSANT_MAX} au plus, une fois cumulés."


def somme(*termes: float) -> float:
    """Des termes qui se compensent donnent 0, et non le bruit de leurs derniers bits."""
    total = math.fsum(termes)
    return 0.0 if abs(total) < 1e-12 * max(map(abs, termes)) else total


FONCTIONS: dict[object, Callable[..., float]] = {
    sp.Add: somme,
    sp.Mul: lambda *x: math.prod(x),
    sp.Pow: math.pow,
    sp.Max: max,
    sp.Min: min,
    sp.Abs: abs,
    sp.ceiling: lambda x: entier_sur(x, +1),
    sp.floor: lambda x: entier_sur(x, -1),
    sp.cot: lambda x: 1 / math.tan(x),
    **{getattr(sp, f): getattr(math, f) for f in ("sin", "cos", "tan", "asin", "acos", "atan", "exp", "log")},
}


@lru_cache(maxsize=8192)
def compiler(expression: sp.Expr) -> Callable[[Valeurs], float]:
    if expression.is_Symbol:
        nom = expression.name
        return lambda valeurs: valeurs[nom]
    if not expression.args:
        constante = float(expression) if expression.is_real else math.nan
        return lambda _: constante
    fonction = FONCTIONS.get(expression.func) or expression.lecture
    arguments = [compiler(argument) for argument in expression.args]
    return lambda valeurs: fonction(*[argument(valeurs) for argument in arguments])


def batir(fonction: type, arguments: Sequence[sp.Expr]) -> sp.Expr:
    """Comme SymPy, sauf là où il mettrait très longtemps : un maximum en lettres, des fonctions emboîtées."""
    if fonction in (sp.Max, sp.Min, sp.ceiling, sp.floor) and any(a.free_symbols for a in arguments):
        return fonction(*arguments, evaluate=False)
    if fonction in (sp.Pow, sp.exp) and _demesure(arguments[-1]):
        return _en_flottants(fonction, arguments)
    if fonction in (sp.Abs, sp.exp, sp.log) and arguments[0].has(fonction):
        return fonction(*arguments, evaluate=False)
    return fonction(*arguments)


def _demesure(exposant: sp.Expr) -> bool:
    return any(max(abs(n.p), n.q) > EXPOSANT_MAX for n in exposant.atoms(sp.Rational))


def _en_flottants(fonction: type, arguments: Sequence[sp.Expr]) -> sp.Expr:
    """1,05^x, avec x = 30, se calcule ; mais en flottants, et seulement si le résultat en est un."""
    if any(argument.free_symbols for argument in arguments):
        return fonction(*arguments[:-1], sp.nfloat(arguments[-1], exponent=True))
    try:
        return sp.Float(FONCTIONS[fonction](*(compiler(argument)({}) for argument in arguments)))
    except HORS_DOMAINE:
        raise ErreurSaisie(
            "Une puissance est trop grande pour être calculée, ou n’est pas un réel."
        ) from None


def remplacer(expression: sp.Expr, table: Mapping[str, sp.Expr]) -> sp.Expr:
    """Remplace des symboles, désignés par leur nom."""
    if expression.is_Symbol:
        return table.get(expression.name, expression)
    arguments = tuple(remplacer(argument, table) for argument in expression.args)
    return expression if arguments == expression.args else batir(expression.func, arguments)


def poids(e: sp.Expr, noms: Mapping[str, float] | None = None) -> float:
    """Ce que coûterait l’expression développée, chaque nom comptant pour son propre poids."""
    if not e.args:
        return (noms or {}).get(e.name, 1) if e.is_Symbol else 1
    if e.is_Pow and e.exp.is_Number:
        return poids(e.base, noms) * max(1, abs(float(e.exp)))
    return sum(poids(argument, noms) for argument in e.args)


def ecart(gauche: sp.Expr, droite: sp.Expr, valeurs: Valeurs) -> float:
    """De combien le membre de gauche dépasse celui de droite, rapporté à la taille de leurs termes."""
    termes = [k * compiler(t)(valeurs) for k, m in ((1, gauche), (-1, droite)) for t in sp.Add.make_args(m)]
    return math.fsum(termes) / (sum(map(abs, termes)) or 1)


def racines(ecart: Callable[[float], float], maximum: float, seuil: float) -> list[float]:
    """Les zéros de `ecart` entre 0 et `maximum`, par balayage logarithmique puis dichotomie.

    Un changement de signe qui laisse un écart supérieur à `seuil` est un pôle ou un saut.
    """

    def valeur(x: float) -> float:
        try:
            return ecart(x)
        except HORS_DOMAINE:
            return math.nan

    grille = [maximum * 10 ** (-k / 50) for k in range(950, -1, -1)]
    ecarts = [valeur(x) for x in grille]
    trouvees: list[float] = []
    changements = [(i, a) for i, (a, b) in enumerate(pairwise(ecarts)) if a < 0 <= b or a > 0 >= b]
    for i, avant in changements[:24]:
        bas, haut = grille[i : i + 2]
        for _ in range(60):
            milieu = (bas + haut) / 2
            bas, haut = (milieu, haut) if valeur(milieu) * avant > 0 else (bas, milieu)
        if max(abs(valeur(bas)), abs(valeur(haut))) < seuil:
            trouvees.append(haut)
    return trouvees
