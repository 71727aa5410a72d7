"""Juger un nombre : est-il juste à la précision où il est écrit, et sinon, d’où vient-il ?"""

import math
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import sympy as sp

from cisaille.calcul.grandeur import Grandeur, Valeurs, dimension, est_omega
from cisaille.calcul.relation import Erreur
from cisaille.calcul.resolution.formule import Formule
from cisaille.calcul.resolution.tailles import Serie, du_cote_sur
from cisaille.pedagogie.correction.etourderies import Etourderie, etourderies, supposer
from cisaille.pedagogie.correction.fautes import programmes_fautifs, refaire, tenter
from cisaille.pedagogie.correction.reponse import Reponse, lire_reponse
from cisaille.pedagogie.correction.verdict import G_ARRONDI, MESSAGES, TOLERANCE, Verdict, nommer
from cisaille.unites.lecteur import lire
from cisaille.unites.lecture import SANS_NOMS

JUSTE = Verdict("juste", "C’est juste.")
PRECISION = "Gardez trois ou quatre chiffres pour la suite des calculs."
JEU = 0.003
"""L’écart qu’ajoutent à une étourderie π = 3,14 et des étapes écrites à trois chiffres."""
HASARD = 0.09
"""La part des nombres, entre le dixième et le décuple du résultat, à laquelle on s’autorise à donner un nom."""
_A_UN_CHIFFRE = 1.25
"""Plus loin du résultat, un nombre d’un seul chiffre n’en est plus un arrondi."""
_MARGE_D_UN_CHOIX = 1.3
"""Jusque-là, un nombre rond du côté sûr est plutôt une taille choisie qu’une faute de calcul."""
_JUSTE_APRES = 1.001
"""Moins que l’écart entre deux tailles d’une table."""
_REGLES = {1: "Un minimum s’arrondit vers le haut", -1: "Un maximum s’arrondit vers le bas"}
_AVEC_G = Verdict(
    "juste", "C’est juste, avec g = 10 m/s². Avec g = 9,81 m/s², vous trouveriez jusqu’à 2 % d’écart."
)
_PI_ARRONDI = {sp.pi: sp.Float(3.14)}
_COMPOSANTE = re.compile(r"T$|F_[TAR]")


@dataclass
class Attendu:
    """Le résultat de la dernière des `formules` ; `valeurs` contient les données et tous les résultats."""

    formules: Sequence[Formule]
    valeurs: Valeurs
    grandeurs: Mapping[str, Grandeur]
    sens: int = 0
    erreurs: Sequence[Erreur] = ()
    choisir: Serie | None = None
    rivales: Sequence[tuple[Erreur, float]] = ()
    """Des erreurs que les formules ne portent pas, et ce qu’elles donnent."""

    def __post_init__(self) -> None:
        self.nom = self.formules[-1].nom
        self.grandeur, self.valeur = self.grandeurs[self.nom], self.valeurs[self.nom]

    @cached_property
    def avec_g_arrondi(self) -> float:
        poids = {n: x * G_ARRONDI for n, x in self.valeurs.items() if en_kgf(self.grandeurs[n].unite)}
        return refaire(self.formules, {**self.valeurs, **poids})[self.nom]

    @cached_property
    def fautives(self) -> list[tuple[Erreur, float]]:
        """Ce que donnent les erreurs types ; celle qui est sans effet sur ce résultat n’y figure pas."""
        programmes = programmes_fautifs(self.formules, self.erreurs)
        essais = [*((e, refaire(f, self.valeurs)[self.nom]) for e, f in programmes), *self.rivales]
        return [(e, x) for e, x in essais if math.isfinite(x) and not math.isclose(x, self.valeur)]

    @cached_property
    def etourdies(self) -> list[tuple[Etourderie, float]]:
        absolues = ((e, abs(x)) for e, x in etourderies(self.formules, self.valeurs, self.grandeurs))
        return [(e, x) for e, x in absolues if 0 < x < math.inf and not math.isclose(x, abs(self.valeur))]

    def taille(self, x: float) -> float:
        """La taille normalisée qu’on choisirait pour cette borne ; NaN s’il n’y en a pas."""
        taille = du_cote_sur(self.choisir, x, self.sens) if self.choisir and 0 < x < math.inf else None
        return taille.valeur if taille else math.nan

    def lire(self, saisie: object) -> Reponse:
        """Dans « 10.000 daN », le point sépare les milliers si c’est ainsi que la réponse est juste."""
        reponse = lire_reponse(saisie, self.grandeur)
        if isinstance(saisie, str) and self.egale(1000 * reponse.valeur, self.valeur):
            doutes = [jeton.doute for jeton in lire(saisie, SANS_NOMS) if jeton.doute]
            return lire_reponse(doutes[-1].choix[-1].relation, self.grandeur) if doutes else reponse
        return reponse

    def egale(self, x: float, cible: float) -> bool:
        return abs(x - cible) <= (1e-9 if self.grandeur.entiere else TOLERANCE + 1e-9) * abs(cible)

    def explique(self, fausse: float, x: float) -> bool:
        """Être proche ne suffit pas : la valeur `fausse` doit rendre compte de l’essentiel de l’écart de `x`."""
        return self.egale(x, fausse) and abs(x - fausse) <= abs(x - self.valeur) / 3

    def arrondie(self, reponse: Reponse) -> bool:
        """La réponse est-elle juste jusqu’à son dernier chiffre ?"""
        return self._arrondit(reponse, self.valeur) or self._arrondit(_avec_g(reponse), self.avec_g_arrondi)

    def _arrondit(self, reponse: Reponse, cible: float) -> bool:
        g = self.grandeur  # un compte et une cote normalisée ne s’arrondissent pas
        exacte = g.entiere or (g.exacte and g.unite)
        return math.isclose(reponse.valeur, cible) if exacte else reponse.arrondit(cible)

    def juger(self, r: Reponse) -> Verdict:
        g = self.grandeur
        if r.sens * self.sens < 0:
            return Verdict("faux", MESSAGES["sens"])
        if g.unite == "rad/s" and "tr" in r.unite and est_omega(self.nom):
            message = "Vous comptez des tours, comme l’énoncé : une vitesse angulaire s’exprime en rad/s."
            return Verdict("erreur_type", message, erreur="tours_pour_radians")
        # L’énoncé ne fixe pas le sens positif d’un moment, ni d’une composante.
        sans_convention = not g.signee and (dimension(g.unite) == (1, 1, 0) or _COMPOSANTE.match(g.notation))
        if r.valeur < 0 < self.valeur and sans_convention and (verdict := self._accepter(r.fois(-1))):
            remarque = " Le signe dépend de votre convention ; la suite n’utilise que l’intensité."
            return replace(verdict, message=verdict.message + remarque * verdict.juste)
        if r.choix and self.sens and not math.isclose(r.choix, self.valeur):
            dangereux = (r.choix - self.valeur) * self.sens < 0
            if r.choix == r.valeur or (dangereux and self._accepter(r)):
                return self.taille_choisie(r.choix)
        return self._accepter(r) or self._expliquer(r)

    def _accepter(self, r: Reponse) -> Verdict | None:
        """Le verdict d’une réponse bien arrondie, ou dans la tolérance."""
        proche = self.egale(r.valeur, self.valeur)
        if self._arrondit(r, self.valeur):
            if r.chiffres > 2 or math.isclose(r.valeur, self.valeur, rel_tol=1e-3):
                return JUSTE
            dangereux = (r.valeur - self.valeur) * self.sens < 0
            cote = f" {_REGLES[self.sens]} quand vient le choix." if dangereux else ""
            return Verdict("juste", f"C’est juste, à deux chiffres significatifs. {PRECISION}{cote}")
        if self.arrondie(r) and not proche:
            return _AVEC_G
        if proche or self.egale(_avec_g(r).valeur, self.avec_g_arrondi):
            return self._erreur_proche(r) or (JUSTE if proche else _AVEC_G)
        return None

    def _erreur_proche(self, r: Reponse) -> Verdict | None:
        """Même dans la tolérance, un nombre qui est celui d’une erreur jusqu’à son dernier chiffre est cette erreur."""
        if self.arrondie(r) or any(map(r.arrondit, self._approchees())):
            return None
        distinctes = [(e, x) for e, x in self.etourdies if abs(x - self.valeur) > JEU / 2 * x]
        possibles = [e for e, x in distinctes if r.chiffres > 2 and e.rarete < 2 and r.arrondit(x)]
        return nommer(e for e, x in self.fautives if r.arrondit(x)) or self._supposer(possibles)

    def _approchees(self) -> Iterator[float]:
        """Ce que trouve un calcul juste avec π = 3,14, ou dont les étapes sont écrites à trois chiffres."""
        yield refaire(self.formules, self.valeurs, reecrire=lambda e: e.xreplace(_PI_ARRONDI))[self.nom]
        valeurs = dict(self.valeurs)
        for formule in self.formules:
            x = tenter(formule.calculer, valeurs)
            valeurs[formule.nom] = float(f"{x:.3g}")
        yield x

    def _expliquer(self, r: Reponse) -> Verdict:
        x = r.valeur
        fautives = sorted(self.fautives, key=lambda paire: round(abs(abs(paire[1]) - abs(x)), 9))
        if math.isclose(x, self.taille(self.valeur)) and not any(math.isclose(x, y) for _, y in fautives):
            return self.taille_choisie(x)
        if verdict := nommer(e for e, y in fautives if self._colle(r, y)):
            return verdict
        if x * self.valeur <= 0:
            if self.valeur > 0 and not self.grandeur.signee:
                return Verdict("faux", "On attend une intensité ou une dimension : une valeur positive.")
            return Verdict("faux", "Ce n’est pas cela : vérifiez vos signes.")
        if self._a_une_decade_pres(r):
            return Verdict("puissance_de_dix", MESSAGES["puissance_de_dix"])
        if self._arrondit_la_borne(r) or self._est_la_taille_precedente(x):
            return self.taille_choisie(x)
        return self._deviner(r) or self._constater(r)

    def _a_une_decade_pres(self, r: Reponse) -> bool:
        decades = round(math.log10(r.valeur / self.valeur))
        if not decades or self.grandeur.entiere:
            return False
        lue = r.fois(10.0**-decades)
        return self.egale(lue.valeur, self.valeur) or self.arrondie(lue)

    def _est_ronde(self, r: Reponse) -> bool:
        """Comme une taille qu’on choisit : deux chiffres, ou l’entier voisin d’un minimum."""
        entier_voisin = self.sens > 0 and abs(r.valeur - self.valeur) < 1 and r.valeur % 1 == 0
        return self.sens != 0 and (r.chiffres <= 2 or entier_voisin)

    def _arrondit_la_borne(self, r: Reponse) -> bool:
        """Par excès ou par défaut, à son dernier chiffre."""
        if self.grandeur.entiere or not self._est_ronde(r) or abs(1 - self.valeur / r.valeur) >= r.pas(1):
            return False
        proche = 1 / _A_UN_CHIFFRE < r.valeur / self.valeur < _A_UN_CHIFFRE
        return r.chiffres > 1 or proche or abs(r.valeur - self.valeur) < 1

    def _est_la_taille_precedente(self, x: float) -> bool:
        suivante = self.taille(x * _JUSTE_APRES ** (self.sens or 1))
        return self.taille(x) == x and suivante == self.taille(self.valeur)

    def _constater(self, r: Reponse) -> Verdict:
        """Quand rien n’explique la réponse."""
        if self._est_ronde(r) and 1 < (r.valeur / self.valeur) ** self.sens <= _MARGE_D_UN_CHOIX:
            return self.taille_choisie(r.valeur)
        if self.grandeur.entiere:
            return Verdict("faux", "Ce n’est pas le bon compte ; on attend un nombre entier, exact.")
        ecart = "grande" if r.valeur > self.valeur else "petite"
        return Verdict("faux", f"Votre valeur est trop {ecart}. Écrivez d’abord la formule en lettres.")

    def taille_choisie(self, x: float) -> Verdict:
        """Une valeur ronde donnée à la place de la borne."""
        if (x - self.valeur) * self.sens < 0:
            message = f"Cette valeur est dangereuse : la limite serait dépassée. {_REGLES[self.sens]}."
            return Verdict("faux", message)
        if self.grandeur.entiere:
            return Verdict("faux", "Ce nombre tiendrait, mais on demande le plus petit qui suffise.")
        borne = "le minimum" if self.sens > 0 else "le maximum"
        message = f"Ce choix tiendrait : il est du côté de la sécurité. Mais on demande {borne} calculé, avant l’arrondi."
        return Verdict("faux", message)

    def _colle(self, r: Reponse, y: float) -> bool:
        """Au signe près, la réponse est-elle `y`, à trois chiffres au moins ?"""
        ecart = abs(abs(r.valeur) - abs(y))
        if self.grandeur.entiere or ecart > TOLERANCE * abs(y):
            return ecart < 1e-9
        proche = ecart <= min(JEU * abs(y), abs(r.valeur - self.valeur) / 3)
        return proche or (r.chiffres > 2 and r.arrondit(abs(y)))

    def _deviner(self, r: Reponse) -> Verdict | None:
        """L’étourderie, ou l’erreur type calculée à peu près, qui mène à ce nombre.

        Moins il a de chiffres, plus une coïncidence est facile : on n’essaie alors que les plus courantes.
        """
        x, permises = abs(r.valeur), int(HASARD * math.log(100) / max(r.pas(), 2 * JEU))
        fausses = (abs(y) for _, y in (*self.fautives, *self.etourdies))
        distinctes = dict.fromkeys(f"{y:.3g}" for y in fausses if y / 10 < abs(self.valeur) < 10 * y)
        trop_rares = list(distinctes)[permises:]

        def plausible(y: float) -> bool:
            return abs(x - y) < y / 10 and f"{y:.3g}" not in trop_rares

        voisines = [e for e, y in self.fautives if self.explique(abs(y), x)]
        arrondies = [e for e, y in self.fautives if plausible(abs(y)) and self._arrondit(r, abs(y))]
        return (
            self._supposer([e for e, y in self.etourdies if plausible(y) and self._colle(r, y)])
            or nommer([*voisines, *arrondies])
            or self._supposer([e for e, y in self.etourdies if plausible(y) and self._arrondit(r, y)])
        )

    def _supposer(self, possibles: list[Etourderie]) -> Verdict | None:
        if not possibles:
            return None
        return Verdict("erreur_type", supposer(possibles, self.grandeurs), erreur=possibles[0].nom)


def _avec_g(reponse: Reponse) -> Reponse:
    """Qui prend g = 10 le fait dans les deux sens : pour lire les données, et pour écrire sa réponse."""
    return reponse.fois(G_ARRONDI) if en_kgf(reponse.unite) else reponse


def en_kgf(unite: str) -> bool:
    return "kgf" in unite or "tf" in unite
