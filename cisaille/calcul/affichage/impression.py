"""Écrire une expression dans l’ordre et la forme d’un enseignant, en lettres ou en nombres."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import lru_cache

import sympy as sp

from cisaille.calcul.affichage.dialectes import TEXTE, Texte
from cisaille.calcul.grandeur import Grandeur, dimension, est_mesure, noms_dans, noter
from cisaille.unites import nombre

SOMME, PRODUIT, ATOME = range(3)
"""Priorités : ce qui lie moins fort que sa place ne l’exige prend des parenthèses."""
Ecrit = tuple[str, int]

_NOMS = {sp.asin: "arcsin", sp.acos: "arccos", sp.atan: "arctan", sp.Max: "max", sp.Min: "min", sp.log: "ln"}
_EN_MOTS = {sp.ceiling: "arrondi par excès de ", sp.floor: "arrondi par défaut de "}
COMPARAISONS = {"==": "=", ">=": "≥", "<=": "≤", ">": ">", "<": "<", "!=": "≠"}


def _en_facteur(expression: sp.Expr) -> sp.Expr:
    """SymPy distribue les nombres : D/4 + d/4 redevient (D + d)/4."""
    nombre, facteurs = sp.S.One, []
    for facteur in sp.Mul.make_args(expression) if expression.is_Mul or expression.is_Add else ():
        base, exposant = facteur.as_base_exp()
        communs = {abs(terme.as_coeff_Mul()[0]) for terme in sp.Add.make_args(base)}
        k = communs.pop() if len(communs) == 1 else sp.S.One
        if base.is_Add and exposant.is_Integer and k.is_Rational and k != 1:
            nombre *= k**exposant
            facteurs.append((base / k) ** exposant)
        else:
            facteurs.append(facteur)
    if nombre == 1:
        return expression
    nombre *= sp.Mul(*(f for f in facteurs if f.is_Number))
    reste = [f for f in facteurs if not f.is_Number]
    return sp.Mul(*([] if nombre == 1 else [nombre]), *reste, evaluate=False)


@lru_cache(maxsize=2048)
def regrouper(expression: sp.Expr) -> sp.Expr:
    """Remet sous une seule racine ce que SymPy éparpille : 2√F/(√π √τ) redevient √(4F/(π τ))."""
    expression = _en_facteur(expression)
    if not expression.is_Mul:
        return expression
    for ordres in ((2, 4), (3, 6)):
        sous = [f for f in expression.args if _racine(f) and f.exp.q in ordres]
        if len(sous) > 1 and any(f.free_symbols for f in sous):
            ordre = 4 if any(f.exp.q == 4 for f in sous) else ordres[0]
            sous += [f for f in expression.args if f.is_Number and f > 0]
            racine = sp.Pow(sp.Mul(*(f**ordre for f in sous)), sp.Rational(1, ordre), evaluate=False)
            dehors = [f for f in expression.args if f not in sous]
            return sp.Mul(*dehors, racine, evaluate=False)
    return expression


@dataclass(frozen=True)
class Plume:
    """`nombres` remplace des symboles par leur valeur écrite : nom → (nombre, unité)."""

    dialecte: Texte
    grandeurs: Mapping[str, Grandeur]
    nombres: Mapping[str, tuple[str, str]] = field(default_factory=dict)
    telle_quelle: bool = False
    """Garder l’ordre dans lequel l’expression a été tapée."""

    def __call__(self, expression: sp.Basic, priorite: int = SOMME) -> str:
        if expression.is_Relational:
            return self.dialecte.signe(COMPARAISONS[expression.rel_op]).join(map(self, expression.args))
        texte, force = self._ecrire(expression if self.telle_quelle else regrouper(expression))
        return texte if force >= priorite else self.dialecte.parentheses(texte)

    def _grandeur(self, nom: str) -> Grandeur:
        return self.grandeurs.get(nom) or Grandeur("", notation=noter(nom))

    def _ecrire(self, e: sp.Expr) -> Ecrit:
        d = self.dialecte
        if e.is_Symbol and e.name in self.nombres:
            chiffres, unite = self.nombres[e.name]
            force = SOMME if chiffres.startswith("−") else PRODUIT if unite or "×" in chiffres else ATOME
            return d.valeur(chiffres, unite), force
        if e.is_Symbol or e is sp.pi:
            notation = self._grandeur(e.name).notation if e.is_Symbol else "π"
            return d.symbole(notation), PRODUIT if est_mesure(notation) else ATOME
        if e.is_Integer or e.is_Float:
            return d.valeur(nombre(float(e), 7, zeros=False)), SOMME if e < 0 else ATOME
        if e.is_Add:
            return self._somme(e), SOMME
        if e.is_Mul or e.is_Rational or (e.is_Pow and _negatif(e.exp)):
            return self._quotient(e)
        if e.is_Pow and e.exp in (sp.Rational(1, ordre) for ordre in (2, 3, 4)):
            return d.racine(self(e.base), e.exp.q), ATOME
        if e.is_Pow:
            return d.puissance(self(e.base, ATOME + e.base.is_Pow), self(e.exp)), ATOME
        arguments = d.separateur.join(self(a) for a in sorted(e.args, key=self._rang))
        if e.func is sp.Abs:
            return d.parentheses(arguments, "||"), ATOME
        if e.func in _EN_MOTS or hasattr(e, "lecture"):
            return d.mot(_EN_MOTS.get(e.func, "valeur lue pour ")) + self(e.args[0], PRODUIT), SOMME
        if not e.args:
            return d.mot(str(e)), ATOME
        nom = d.mot(_NOMS.get(e.func, e.func.__name__))
        if e.func in (sp.sin, sp.cos, sp.tan) and e.args[0].is_Symbol and not self._chiffre(e):
            return nom + d.blanc + arguments, PRODUIT
        return nom + d.parentheses(arguments), ATOME if e.func in (sp.Max, sp.Min) else PRODUIT

    def _somme(self, e: sp.Expr) -> str:
        ranges = sorted(e.args, key=lambda t: (_negatif(t), self._place(t)))
        premier, *suite = e.args if self.telle_quelle else ranges
        termes = (("−", _oppose(t)) if _negatif(t) else ("+", t) for t in suite)
        return self(premier) + "".join(self.dialecte.signe(signe) + self(t, PRODUIT) for signe, t in termes)

    def _quotient(self, e: sp.Expr) -> Ecrit:
        if _negatif(e):
            return self.dialecte.moins + self(_oppose(e), PRODUIT), SOMME
        haut, bas = [], []
        for f in _facteurs(e):
            if f.is_Rational:
                haut.append(sp.Integer(f.p))
                bas.append(sp.Integer(f.q))
            elif f.is_Pow and _negatif(f.exp):
                bas.append(f.base if f.exp == -1 else sp.Pow(f.base, -f.exp, evaluate=False))
            elif f.is_Float and not self.telle_quelle and _inverse_plus_court(float(f)):
                bas.append(1 / f)
            else:
                haut.append(f)
        haut, bas = ([f for f in facteurs if f not in (1, 1.0)] for facteurs in (haut, bas))
        if not bas:
            return self._produit(haut or [sp.S.One], PRODUIT), PRODUIT
        en_ligne = self.dialecte.en_ligne
        dessus = self._produit(haut or [sp.S.One], PRODUIT if en_ligne else SOMME)
        if en_ligne and re.search(r"(?:sin|cos|tan) [^ ()]+$", dessus) and bas[0].is_Number:
            dessus = self.dialecte.parentheses(dessus)  # sin δ/2 se lirait sin(δ/2)
        return self.dialecte.fraction(dessus, self._produit(bas, ATOME if en_ligne else SOMME)), PRODUIT

    def _produit(self, facteurs: list[sp.Expr], priorite: int) -> str:
        if len(facteurs) == 1:
            return self(facteurs[0], priorite)
        facteurs = facteurs if self.telle_quelle else sorted(facteurs, key=self._rang)
        chiffre = any(map(self._chiffre, facteurs)) or any(
            (f.base if f.is_Pow else f).is_Number and not _racine(f) for f in facteurs[1:]
        )
        # Tapé dans cet ordre, sin α L se lirait sin(α L).
        chiffre |= facteurs[-1].is_Symbol and any(f.func in (sp.sin, sp.cos, sp.tan) for f in facteurs)
        lien = self.dialecte.fois if chiffre else self.dialecte.blanc
        texte = lien.join(self(f, PRODUIT) for f in facteurs)
        return texte if priorite <= PRODUIT else self.dialecte.parentheses(texte)

    def _chiffre(self, e: sp.Expr) -> bool:
        return any(nom in self.nombres or est_mesure(nom) for nom in noms_dans(e))

    def _place(self, e: sp.Expr) -> int:
        noms = noms_dans(e)
        return next((i for i, nom in enumerate(self.grandeurs) if nom in noms), -1)

    def _rang(self, e: sp.Expr) -> tuple[int, int]:
        """Nombres, comptes, π, efforts, coefficients, longueurs, contraintes, puis parenthèses et fonctions."""
        base = e.base if e.is_Pow else e
        if not e.free_symbols:
            return (0, 0) if e.is_Number else (2, base is sp.pi)
        if not base.is_Symbol:
            return (9 if base.is_Add else 10), (base.func is not sp.tan) * 1000 + self._place(e)
        grandeur = self._grandeur(base.name)
        force, longueur, _ = dimension(grandeur.unite)
        if force:
            rang = 3 if longueur >= 0 else 7
        elif grandeur.unite:
            rang = 8 if longueur == 2 else 5
        else:
            rang = {"n": 1, "Z": 6, "γ": 8}.get(grandeur.notation[0], 4)
        if base.name not in self.grandeurs:
            # Faute de dimension : ce qui ressemble à un effort, puis l’alphabet.
            return (3 if base.name[0] in "FTCMPV" else rang), ord(grandeur.notation[0].lower())
        return rang, self._place(e)


def en_texte(expression: sp.Basic) -> str:
    return Plume(TEXTE, {})(expression)


def _inverse_plus_court(x: float) -> bool:
    """On divise par 5,5 plutôt que de multiplier par 0,181 818."""
    return x != 0 and len(f"{1 / x:.9g}") < len(f"{x:.9g}") - 2


def _racine(e: sp.Expr) -> bool:
    return bool(e.is_Pow and e.exp.is_Rational and not e.exp.is_Integer)


def _facteurs(e: sp.Expr) -> list[sp.Expr]:
    return [f for a in e.args for f in ([a] if _negatif(a) else _facteurs(a))] if e.is_Mul else [e]


def _negatif(terme: sp.Expr) -> bool:
    premier = terme.args[0] if terme.is_Mul else terme
    return _negatif(premier) if premier.is_Mul else bool(premier.is_Number and premier < 0)


def _oppose(terme: sp.Expr) -> sp.Expr:
    """Sans rien simplifier d’autre."""
    if not terme.is_Mul:
        return -terme
    premier = _oppose(terme.args[0])
    return sp.Mul(*([] if premier == 1 else [premier]), *terme.args[1:], evaluate=False)
