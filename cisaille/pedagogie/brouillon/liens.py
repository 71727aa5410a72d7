"""Les liens d’un brouillon, et les valeurs qu’ils donnent aux noms de l’étudiant."""

import math
import zlib
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import sympy as sp

from cisaille.calcul.evaluation import HORS_DOMAINE, compiler
from cisaille.calcul.grandeur import Grandeur, Valeurs, est_mesure, facteur, noms_dans, signe, symbole
from cisaille.calcul.plan import Plan
from cisaille.calcul.relation import Relation, egal
from cisaille.calcul.saisie import simplifier
from cisaille.pedagogie.brouillon.lecture import SENS, est_valeur
from cisaille.pedagogie.correction.fautes import refaire

TRIGO = (sp.sin, sp.cos, sp.tan)
_FACTEURS = (0, 0.5, 2, 3, 3.14, 4, 60)
_COEFFICIENTS = (0.25, 0.785, 1.2269, 2.25, 5.5, 6.28, 12, 30)
_JEUX = {1: symbole("+"), -1: symbole("-")}


@dataclass(frozen=True)
class Membre:
    expression: sp.Expr
    chiffres: int = 0
    """Non nul s’il n’est qu’une valeur."""
    sans_unites: bool = False
    """Des nombres nus y tiennent peut-être lieu de grandeurs : sa dimension est inconnue."""
    flou: bool = False
    """De plus, ils ne comptent peut-être pas en N et en mm."""
    ecrit: sp.Expr = None

    @cached_property
    def noms(self) -> frozenset[str]:
        return frozenset(n for n in noms_dans(self.expression) if not est_mesure(n))

    @property
    def nom(self) -> str:
        return self.expression.name if self.expression.is_Symbol and self.noms else ""


@dataclass(frozen=True, eq=False)
class Lien:
    """Deux membres et leur signe : `sens` vaut +1 pour ≥, −1 pour ≤."""

    ligne: int
    gauche: Membre
    droite: Membre
    sens: int = 0
    suite: bool = False
    """Il prolonge un calcul : il ne peut rien poser de neuf sur un nom déjà connu."""

    @property
    def noms(self) -> frozenset[str]:
        return self.gauche.noms | self.droite.noms

    @property
    def sans_unites(self) -> bool:
        return self.gauche.sans_unites or self.droite.sans_unites

    @property
    def flou(self) -> bool:
        return self.gauche.flou or self.droite.flou

    @cached_property
    def loi(self) -> Relation:
        """Une inégalité est prise à sa limite, avec un jeu qui dira de quel côté elle tient."""
        droite = self.droite.expression * _JEUX[self.sens] if self.sens else self.droite.expression
        return Relation("", egal(self.gauche.expression, droite), "", ligne=self.ligne)

    def renomme(self, nom: str, autre: str) -> "Lien":
        table = {signe(nom): signe(autre)}
        g, d = (replace(m, expression=m.expression.xreplace(table)) for m in (self.gauche, self.droite))
        return replace(self, gauche=g, droite=d) if nom in self.noms else self


class Nombres:
    """Ce que peut représenter un nombre écrit sans unité, d’après les grandeurs de l’exercice."""

    def __init__(self, valeurs: Valeurs, grandeurs: Mapping[str, Grandeur]) -> None:
        self.cotes = [x for n, x in valeurs.items() if grandeurs[n].unite]
        self.a_convertir = [x / k for n, x in valeurs.items() if (k := facteur(grandeurs[n].unite)) != 1]
        self.surs = [*valeurs.values(), *range(10), *_FACTEURS, *_COEFFICIENTS]

    def membre(self, e: sp.Expr, chiffres: int, table: Mapping[str, sp.Expr], angle: bool) -> Membre:
        """`angle` : il est égalé à un angle."""
        ecrit, e = e, _en_degres(e, angle)
        lue, nombres = simplifier(e, table), list(_nombres(e))
        # Ce qu’on élève au carré n’est jamais un simple facteur.
        carres = any(p.base.is_Number and p.exp.is_Number and p.exp > 1 for p in e.atoms(sp.Pow))
        mesures = any(n not in _FACTEURS or _dans(n, self.cotes + self.a_convertir) for n in nombres)
        nus = carres or mesures or not e.free_symbols
        flou = any(not _dans(n, self.surs) or _dans(n, self.a_convertir) or n in (100, 1000) for n in nombres)
        return Membre(lue, chiffres, nus and lue != 0, flou and not angle, ecrit)


def _dans(x: float, valeurs: Iterable[float]) -> bool:
    return any(math.isclose(x, v, rel_tol=0.005) for v in valeurs)


def _nombres(e: sp.Expr) -> Iterator[float]:
    """Hors des exposants et des angles."""
    if e.is_Number and abs(e) != 1:
        yield abs(float(e))
    for argument in () if e.func in TRIGO else e.args[:1] if e.is_Pow else e.args:
        yield from _nombres(argument)


def _en_degres(e: sp.Expr, angle: bool) -> sp.Expr:
    """tan(20) et 90 − δ comptent en degrés ; un angle aigu en radians reste sous π/2."""
    if e.is_Number:
        return e * sp.pi / 180 if angle and e > math.pi / 2 else e
    dedans = e.func in TRIGO or (angle and (e.is_Add or (e.is_Mul and e.args[0] == -1)))
    arguments = tuple(_en_degres(a, dedans) for a in e.args)
    return e if arguments == e.args else e.func(*arguments, evaluate=False)


def relier(ligne: int, membres: Sequence[Membre], signes: Sequence[str], deja: int = 1) -> Iterator[Lien]:
    """Chaque membre est comparé au précédent ; une valeur l’est aussi au premier, qu’elle chiffre."""
    sens = [SENS.get(s, 0) for s in signes]
    for i in range(deja, len(membres)):
        g, d, cumul = membres[i - 1], membres[i], set(sens[:i]) - {0}
        # Dans « τ = F/S ≤ Rpg = 133 MPa », la valeur est celle de Rpg.
        debut = max((k + 1 for k in range(1, i) if sens[k]), default=0)
        tete = membres[debut]
        chiffree = d.chiffres and i - debut > 1 and tete.noms and not tete.chiffres
        positive = sens[i - 1] > 0 and g.nom and d.expression == 0  # « d > 0 » ne borne rien
        if not (positive or (chiffree and g.chiffres)):
            yield _orienter(Lien(ligne, g, d, sens[i - 1], suite=i > 1 and not sens[i - 1] and not d.nom))
        if chiffree:
            yield Lien(ligne, tete, d, cumul.pop() if cumul and not debut else 0, suite=not g.chiffres)


def _orienter(lien: Lien) -> Lien:
    g, d = lien.gauche, lien.droite
    if d.expression == 0 and g.expression.is_Add:  # F − 4 T = 0 : on compare F à 4 T
        premier, *autres = g.expression.args
        k = -1 if premier.could_extract_minus_sign() else 1
        g, d = (replace(g, expression=e) for e in (k * premier, -k * sp.Add(*autres)))
        return replace(lien, gauche=g, droite=d, sens=k * lien.sens)
    retourne = d.nom and not g.nom and (not lien.sens or est_valeur(g.expression))
    return replace(lien, gauche=d, droite=g, sens=-lien.sens) if retourne else lien


class Monde:
    """Ce que valent les noms d’après les liens retenus. Ceux que rien ne fixe prennent des valeurs quelconques."""

    def __init__(self, liens: Sequence[Lien], connus: Valeurs, noms: Iterable[str]) -> None:
        self.liens, self.connus = list(liens), connus
        self.noms = {*noms, *(n for lien in liens for n in lien.noms)}
        self.plan = Plan([lien.loi for lien in liens], [*connus, "+", "-"])
        self.ici, self.ailleurs, self.en_deca = self._point(0), self._point(1), self._point(0, jeu=0.02)

    def _point(self, essai: int, jeu: float = 0) -> dict[str, float]:
        quelconques = {n: 50 + zlib.crc32(f"{n}{essai}{n}".encode()) % 997 / 7 for n in self.noms}
        valeurs = {**quelconques, **self.connus, "+": 1 + jeu, "-": 1 - jeu}
        return refaire(self.plan.amont(self.plan.pivots), valeurs)

    def avec(self, *liens: Lien, sans: Collection[Lien] = ()) -> "Monde":
        return Monde([*(lien for lien in self.liens if lien not in sans), *liens], self.connus, self.noms)

    @property
    def tient(self) -> bool:
        """Chaque lien a servi à fixer un nom."""
        return len(self.plan.pivots) == len(self.liens)

    def remplacements(self, lien: Lien) -> Iterator[tuple[Lien, "Monde"]]:
        """Ce que dirait ce lien à la place de l’un de ceux dont il dépend : les inégalités d’abord."""
        for ancien in sorted(self.amont(lien.noms), key=lambda a: (not a.sens, -a.ligne)):
            if (monde := self.avec(lien, sans=[ancien])).tient:
                yield ancien, monde

    def valeur(self, e: sp.Expr, point: Valeurs | None = None) -> float:
        try:
            return compiler(e)(point or self.ici)
        except HORS_DOMAINE:
            return math.nan

    def fixe(self, e: sp.Expr) -> bool:
        libres = self.plan.libres(noms_dans(e))
        return not libres or math.isclose(self.valeur(e), self.valeur(e, self.ailleurs))

    def pente(self, e: sp.Expr) -> int:
        """De quel côté va `e` quand les inégalités ne sont plus tout juste remplies."""
        a, b = self.valeur(e), self.valeur(e, self.en_deca)
        return 0 if math.isclose(a, b, rel_tol=1e-6) else (b > a) - (b < a)

    def amont(self, noms: Iterable[str]) -> list[Lien]:
        lois = {r for formule in self.plan.amont(noms) for r in formule.relations}
        return [lien for lien in self.liens if lien.loi in lois]

    def flou(self, noms: Iterable[str]) -> bool:
        return any(lien.flou for lien in self.amont(noms))
