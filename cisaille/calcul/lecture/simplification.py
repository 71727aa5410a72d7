"""Laisser SymPy simplifier ce qui a été tapé, sans qu’un exposant démesuré l’occupe pour des heures."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

import sympy as sp

from cisaille.calcul.evaluation import EXPOSANT_MAX, TROP_GRANDS, batir, remplacer
from cisaille.calcul.grandeur import signe
from cisaille.calcul.relation import Relation
from cisaille.unites import ErreurSaisie

CHIFFRES_MAX = 20


def simplifier(e: sp.Expr, symboles: Mapping[str, sp.Symbol] | None = None, decimaux: bool = True) -> sp.Expr:
    """Laisse SymPy simplifier, des feuilles à la racine et sous contrôle : il développerait 9^9^9 sans broncher."""
    return _borner(_simplifier(e, symboles, decimaux))


def _simplifier(e: sp.Expr, symboles: Mapping[str, sp.Symbol] | None, decimaux: bool) -> sp.Expr:
    if e.is_Symbol:
        return symboles[e.name] if symboles else e
    if not e.args:
        return sp.Rational(str(e)) if e.is_Float and not decimaux else e
    arguments = [_simplifier(argument, symboles, decimaux) for argument in e.args]
    if e.is_Pow:
        return _elever(arguments[0], arguments[1], en_lettres=decimaux)
    if e.func is sp.exp and arguments[0].is_number and abs(arguments[0]) > EXPOSANT_MAX:
        raise ErreurSaisie(TROP_GRANDS)
    valeur = batir(e.func, arguments)
    if e.is_Function and (valeur.has(sp.zoo, sp.I) or _approcher(valeur).has(sp.I)):
        raise ErreurSaisie("Une fonction de la formule n’a pas de valeur réelle en ce point.")
    return valeur


def _cumul(expression: sp.Expr) -> int:
    """Le produit des exposants emboîtés ; une racine n-ième compte pour n."""
    entier = expression.is_Pow and expression.exp.is_Rational
    propre = max(abs(expression.exp.p), expression.exp.q) if entier else 1
    return propre * max(map(_cumul, expression.args), default=1)


def _borner(expression: sp.Expr) -> sp.Expr:
    nombres = expression.atoms(sp.Rational, sp.Float)
    if any((max(abs(n.p), n.q) if n.is_Rational else abs(float(n))) >= 10**CHIFFRES_MAX for n in nombres):
        raise ErreurSaisie(f"Un nombre de la formule est trop grand\u00a0: {CHIFFRES_MAX} chiffres au plus.")
    if _cumul(expression) > EXPOSANT_MAX:
        raise ErreurSaisie(TROP_GRANDS)
    return expression


def _approcher(expression: sp.Expr) -> sp.Expr:
    """La valeur d’une constante : SymPy ignore le signe de tan(tan 9), et que sin²1 + cos²1 = 1."""
    return expression.evalf(chop=10.0 ** (-3 * CHIFFRES_MAX)) if expression.is_number else expression


def _elever(base: sp.Expr, exposant: sp.Expr, en_lettres: bool) -> sp.Expr:
    if exposant.is_Float:
        fraction = sp.Rational(exposant).limit_denominator(12)
        exposant = fraction if abs(fraction - exposant) < 1e-9 else exposant
    if not exposant.is_Number:
        if en_lettres and exposant.free_symbols:
            return batir(sp.Pow, [base, exposant])
        raise ErreurSaisie("Un exposant doit être un nombre, comme 2, −1 ou (1/3).")
    if (max(abs(exposant.p), exposant.q) if exposant.is_Rational else abs(exposant)) > EXPOSANT_MAX:
        raise ErreurSaisie(TROP_GRANDS)
    if exposant < 0 and base.is_number and _approcher(base).is_zero:
        raise ErreurSaisie("La formule contient une division par zéro.")
    if not exposant.is_Integer and _approcher(base).is_negative:
        raise ErreurSaisie("La formule prend la racine d’un nombre négatif\u00a0: ce n’est pas un réel.")
    puissance = base**exposant
    return _borner(puissance) if base.args or base.is_Number else puissance


def recrire(
    relation: Relation, membres: Sequence[sp.Expr], valeurs: Mapping[str, sp.Expr] | None = None
) -> Relation:
    """La relation qui s’écrit avec ces membres, et se calcule avec ces `valeurs` à la place de certains noms."""
    lus = (simplifier(m) if "e" in relation.noms else avec_l_exponentielle(simplifier(m)) for m in membres)
    gauche, droite = (remplacer(membre, valeurs or {}) for membre in lus)
    calculee = relation.relation.func(gauche, droite, evaluate=False)
    return replace(relation, relation=calculee, ecrite=(membres[0], membres[1]))


def avec_l_exponentielle(membre: sp.Expr) -> sp.Expr:
    """Dans e^(f θ), quand e n’est pas une donnée."""
    if not membre.has(signe("e")):
        return membre
    puissances = (p for p in membre.atoms(sp.Pow) if p.base == signe("e") and p.exp.free_symbols)
    return membre.xreplace({p: sp.exp(p.exp) for p in puissances})
