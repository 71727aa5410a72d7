"""Lois, conditions de résistance et gardes : des relations SymPy qui portent un nom et une raison."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple, Self

import sympy as sp

from cisaille.calcul.evaluation import HORS_DOMAINE, compiler, ecart, remplacer
from cisaille.calcul.grandeur import Valeurs, exiger_connu, noms_dans, symbole
from cisaille.unites import ErreurSaisie
from cisaille.unites.lecteur import Jeton

MARGE = 1e-9
"""Écart relatif en deçà duquel deux flottants sont le même nombre."""


def egal(gauche: sp.Expr, droite: sp.Expr | float) -> sp.Eq:
    """L’égalité, sans que SymPy cherche à la trancher : c’est long et inutile.

    >>> S, b, e = cs.symboles("S b e")
    >>> cs.egal(S, b * e)
    Eq(S, b*e)
    """
    return sp.Eq(gauche, droite, evaluate=False)


def _tel_quel(e: sp.Expr, table: Mapping[str, sp.Symbol]) -> sp.Expr:
    if not e.args:
        return remplacer(e, table)
    return e.func(*(_tel_quel(argument, table) for argument in e.args), evaluate=False)


@dataclass(frozen=True)
class Erreur:
    """Une faute d’étudiant : le membre de droite qu’il écrit à la place du bon.

    >>> a, L = cs.symboles("a L")
    >>> cs.Erreur("cordon_oublie", a * L, "Un seul cordon est compté.").droite
    L*a
    """

    nom: str
    droite: sp.Expr
    message: str


@dataclass(frozen=True)
class Garde:
    """Une inégalité que les données doivent respecter ; non bloquante, elle ne fait qu’avertir.

    >>> d, b = cs.symboles("d b")
    >>> cs.Garde(d < b, "Le trou est plus large que la tôle").tient({"d": 60, "b": 50})
    False
    """

    relation: sp.Rel
    message: str
    bloquante: bool = True

    @cached_property
    def noms(self) -> frozenset[str]:
        return noms_dans(self.relation)

    def tient(self, valeurs: Valeurs) -> bool:
        petit, grand = compiler(self.relation.lts)(valeurs), compiler(self.relation.gts)(valeurs)
        jeu = MARGE * max(abs(petit), abs(grand))
        return petit <= grand + jeu if "=" in self.relation.rel_op else petit < grand - jeu


class Source(NamedTuple):
    """La ligne d’où vient une relation, et les jetons de ses deux membres."""

    texte: str
    jetons: tuple[Jeton, ...]


@dataclass(frozen=True, eq=False)
class Relation:
    nom: str
    relation: sp.Rel
    raison: str
    """Ce que l’enseignant dit en écrivant la ligne au tableau."""
    erreurs: tuple[Erreur, ...] = ()
    gardes: tuple[Garde, ...] = ()
    ligne: int = 0
    """Son rang parmi celles de l’utilisateur ; 0 pour une loi à nous."""
    ecrite: tuple[sp.Expr, sp.Expr] | None = None
    """Ses deux membres tels qu’ils ont été tapés."""
    source: Source | None = None

    @property
    def membres(self) -> tuple[sp.Expr, sp.Expr]:
        """Au plus près de ce qui a été tapé."""
        return self.ecrite or self.relation.args

    @property
    def designation(self) -> str:
        return f"relation « {self.nom} »" + f" (ligne {self.ligne})" * bool(self.ligne)

    @property
    def a_un_titre(self) -> bool:
        """Sans titre, une relation tapée porte son propre texte pour nom."""
        return not any(signe in self.nom for signe in "=≈≤≥⩽⩾<>\\")

    @cached_property
    def sujet(self) -> str:
        """Le nom que la relation définit, si elle s’écrit « nom = … »."""
        gauche, droite = self.relation.args
        return gauche.name if gauche.is_Symbol and not droite.has(gauche) else ""

    @property
    def sens(self) -> int:
        """+1 pour ≥, −1 pour ≤, 0 pour une égalité."""
        return {">=": 1, "<=": -1}.get(self.relation.rel_op, 0)

    @property
    def est_table(self) -> bool:
        return hasattr(self.relation.rhs, "lecture")

    def ecart(self, valeurs: Valeurs) -> float:
        """NaN si l’un des membres ne se calcule pas."""
        try:
            return ecart(self.relation.lhs, self.relation.rhs, valeurs)
        except HORS_DOMAINE:
            return math.nan

    @cached_property
    def noms(self) -> frozenset[str]:
        return noms_dans(self.relation)

    def avec(self, raison: str | None = None, **noms: str) -> Self:
        """La même relation dans les notations d’un exercice, ses erreurs types et ses gardes comprises."""
        for nom in noms:
            exiger_connu(nom, sorted(self.noms), f"Symbole absent de « {self.nom} »")
        table = {ancien: symbole(nouveau) for ancien, nouveau in noms.items()}
        return replace(self.renommee(table), raison=raison or self.raison)

    def renommee(self, table: Mapping[str, sp.Symbol]) -> Self:
        def renommer(r: sp.Rel) -> sp.Rel:
            return r.func(remplacer(r.lhs, table), remplacer(r.rhs, table), evaluate=False)

        return replace(
            self,
            relation=renommer(self.relation),
            ecrite=self.ecrite and (_tel_quel(self.ecrite[0], table), _tel_quel(self.ecrite[1], table)),
            erreurs=tuple(replace(e, droite=remplacer(sp.S(e.droite), table)) for e in self.erreurs),
            gardes=tuple(replace(g, relation=renommer(g.relation)) for g in self.gardes),
        )

    def plus(self, *ajouts: Erreur | Garde) -> Self:
        """Ajoute des erreurs types et des gardes."""
        erreurs = (*self.erreurs, *(a for a in ajouts if isinstance(a, Erreur)))
        gardes = (*self.gardes, *(a for a in ajouts if isinstance(a, Garde)))
        return replace(self, erreurs=erreurs, gardes=gardes)

    def sans(self, *erreurs: str) -> Self:
        """Retire des erreurs types qui n’ont pas de sens dans un exercice."""
        for nom in erreurs:
            exiger_connu(nom, [e.nom for e in self.erreurs], "Erreur type inconnue")
        return replace(self, erreurs=tuple(e for e in self.erreurs if e.nom not in erreurs))

    def faussee(self, erreur: Erreur) -> Self:
        for e in self.erreurs:
            if (e.nom, e.message) == (erreur.nom, erreur.message):
                return replace(self, relation=self.relation.func(self.relation.lhs, e.droite, evaluate=False))
        return self


@dataclass(frozen=True, eq=False)
class Loi(Relation):
    """Une égalité dont le membre de gauche est un symbole.

    >>> S, b, e = cs.symboles("S b e")
    >>> aire = cs.Loi("aire", cs.egal(S, b * e), "un rectangle")
    >>> cs.resoudre([aire], "S", {"b": "20 mm", "e": "5 mm"}).valeur.m_as("mm²")
    100.0
    """

    def __post_init__(self) -> None:
        if not (isinstance(self.relation, sp.Eq) and self.relation.lhs.is_Symbol):
            raise ErreurSaisie(f"La loi « {self.nom} » doit s’écrire egal(symbole, expression).")

    def calculer(self, valeurs: Valeurs) -> float:
        return compiler(self.relation.rhs)(valeurs)


@dataclass(frozen=True, eq=False)
class Condition(Relation):
    """Une contrainte comparée à sa limite : `tau <= tau_adm`, ou `tau >= tau_r` pour une rupture voulue.

    >>> tau, Rpg = cs.symboles("tau Rpg")
    >>> cs.Condition("cisaillement", tau <= Rpg, "l’axe tient").taux({"tau": 45, "Rpg": 90})
    0.5
    """

    def __post_init__(self) -> None:
        if not isinstance(self.relation, sp.Le | sp.Ge):
            raise ErreurSaisie(f"La condition « {self.nom} » doit s’écrire contrainte <= limite.")

    @property
    def a_atteindre(self) -> bool:
        return self.sens > 0

    def taux(self, valeurs: Valeurs) -> float:
        """Contrainte sur limite."""
        return compiler(self.relation.lhs)(valeurs) / compiler(self.relation.rhs)(valeurs)

    def marge(self, valeurs: Valeurs) -> float:
        """Positive quand la condition tient."""
        return self.ecart(valeurs) * self.sens

    def tient(self, valeurs: Valeurs) -> bool:
        return self.marge(valeurs) >= -MARGE / 2

    def a_la_limite(self, raison: str) -> Relation:
        """La condition tout juste remplie, devenue une égalité."""
        return Relation(self.nom, egal(*self.relation.args), raison, ligne=self.ligne, ecrite=self.ecrite)


def table(lecture: Callable[[float], float], unite: str = "") -> sp.FunctionClass:
    """Une lecture de table, utilisable dans une loi comme une fonction d’un argument."""

    def lire(_: type, x: sp.Expr) -> sp.Expr | None:
        return sp.Float(lecture(float(x))) if x.is_number else None

    return sp.Function(
        "table", lecture=staticmethod(lecture), eval=classmethod(lire), unite=unite, positive=True
    )
