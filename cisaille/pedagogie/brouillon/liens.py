"""Les liens d’un brouillon, et les valeurs qu’ils donnent aux noms de l’étudiant."""

import math
import zlib
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import sympy as sp

from cisaille.calcul.evaluation import compiler
from cisaille.calcul.grandeur import Valeurs, est_mesure, noms_dans, signe, symbole
from cisaille.calcul.relation import Relation, egal
from cisaille.calcul.resolution.plan import Plan
from cisaille.pedagogie.brouillon.lecture import est_valeur
from cisaille.pedagogie.correction.fautes import refaire, tenter
from cisaille.pedagogie.correction.verdict import MESSAGES, Cause, Verdict
from cisaille.unites.lecteur import SENS

_JEUX = {1: symbole("+"), -1: symbole("-")}


class Faute(Exception):
    def __init__(self, ligne: int, motif: Cause | Verdict) -> None:
        self.ligne, self.verdict = ligne, Verdict(motif, MESSAGES[motif]) if isinstance(motif, str) else motif


@dataclass
class Membre:
    expression: sp.Expr
    chiffres: int = 0
    """Non nul s’il n’est qu’une valeur."""
    sans_unites: bool = False
    """Des nombres nus y tiennent peut-être lieu de grandeurs : sa dimension est inconnue."""
    flou: bool = False
    """De plus, ils ne comptent peut-être pas en N et en mm."""
    ecrit: sp.Expr = None

    def __post_init__(self) -> None:
        self.noms = frozenset(n for n in noms_dans(self.expression) if not est_mesure(n))
        self.nom: str = self.expression.name if self.expression.is_Symbol and self.noms else ""


@dataclass(eq=False)
class Lien:
    """Deux membres et leur signe : `sens` vaut +1 pour ≥, −1 pour ≤."""

    ligne: int
    gauche: Membre
    droite: Membre
    sens: int = 0
    suite: bool = False
    """Il prolonge un calcul : il ne peut rien poser de neuf sur un nom déjà connu."""

    def __post_init__(self) -> None:
        g, d = self.gauche, self.droite
        self.noms, self.flou = g.noms | d.noms, g.flou or d.flou
        self.sans_unites = g.sans_unites or d.sans_unites

    @cached_property
    def loi(self) -> Relation:
        """Une inégalité est prise à sa limite, avec un jeu qui dira de quel côté elle tient."""
        droite = self.droite.expression * _JEUX[self.sens] if self.sens else self.droite.expression
        return Relation("", egal(self.gauche.expression, droite), "", ligne=self.ligne)

    def renomme(self, nom: str, autre: str) -> "Lien":
        table = {signe(nom): signe(autre)}
        g, d = (replace(m, expression=m.expression.xreplace(table)) for m in (self.gauche, self.droite))
        return replace(self, gauche=g, droite=d) if nom in self.noms else self


def relier(ligne: int, membres: Sequence[Membre], signes: Sequence[str], deja: int = 1) -> Iterator[Lien]:
    """Chaque membre est comparé au précédent ; une valeur l’est aussi au premier, qu’elle chiffre."""
    sens = [SENS.get(s, 0) for s in signes]
    for i in range(deja, len(membres)):
        g, d = membres[i - 1], membres[i]
        # Dans « τ = F/S ≤ Rpg = 133 MPa », la valeur est celle de Rpg.
        debut = max((k + 1 for k in range(1, i) if sens[k]), default=0)
        tete = membres[debut]
        chiffree = d.chiffres and i - debut > 1 and tete.noms and not tete.chiffres
        positive = sens[i - 1] > 0 and g.nom and d.expression == 0  # « d > 0 » ne borne rien
        if not (positive or (chiffree and g.chiffres)):
            yield _orienter(Lien(ligne, g, d, sens[i - 1], suite=i > 1 and not sens[i - 1] and not d.nom))
        if chiffree:
            yield Lien(ligne, tete, d, 0 if debut else sens[0], suite=not g.chiffres)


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
        self.tient = len(self.plan.pivots) == len(self.liens)
        """Chaque lien a servi à fixer un nom."""
        self.ici, self.ailleurs, self.en_deca = self._point(0), self._point(1), self._point(0, jeu=0.02)

    def _point(self, essai: int, jeu: float = 0) -> dict[str, float]:
        quelconques = {n: 50 + zlib.crc32(f"{n}{essai}{n}".encode()) % 997 / 7 for n in self.noms}
        valeurs = {**quelconques, **self.connus, "+": 1 + jeu, "-": 1 - jeu}
        return refaire(self.plan.amont(self.plan.pivots), valeurs)

    def avec(self, lien: Lien, sans: Lien | None = None) -> "Monde":
        return Monde([*(a for a in self.liens if a is not sans), lien], self.connus, self.noms)

    def remplacements(self, lien: Lien) -> Iterator[tuple[Lien, "Monde"]]:
        """Ce que dirait ce lien à la place de l’un de ceux dont il dépend : les inégalités d’abord."""
        for ancien in sorted(self.amont(lien.noms), key=lambda a: (not a.sens, -a.ligne)):
            if (monde := self.avec(lien, sans=ancien)).tient:
                yield ancien, monde

    def valeur(self, e: sp.Expr, point: Valeurs | None = None) -> float:
        return tenter(compiler(e), point or self.ici)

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
