"""Un curseur et sa case de saisie."""

import math
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from html import escape
from typing import Any

import ipywidgets as w

from cisaille import unites
from cisaille.calcul.grandeur import facteur
from cisaille.interface.pieces import Nu, nu, option, symbole
from cisaille.pedagogie.donnees import Curseur
from cisaille.unites import ErreurSaisie


def _net(x: float) -> float:
    return float(f"{x:.12g}")


def _etiquette(curseur: Curseur) -> str:
    """Une description passe par MathJax : ses délimiteurs font place à des sosies."""
    g = curseur.grandeur
    texte = f"{'<b>Essai</b> ' * curseur.essai}{symbole(g.notation)} {escape(g.libelle)}"
    return texte.translate(str.maketrans("$\\", "＄＼"))


class Reglage(Nu, w.Box):
    """`valeur` fait foi, dans le système de calcul.

    Le navigateur ramène toute poignée sur un cran : une valeur tapée entre deux crans ne vit donc qu’ici.
    `prevenir` reçoit le motif d’un refus, ou "" quand la valeur a changé.
    """

    def __init__(self, curseur: Curseur, prevenir: Callable[[str], None]) -> None:
        self.origine, self._prevenir, self.grandeur = curseur, prevenir, curseur.grandeur
        g, self._k = curseur.grandeur, facteur(curseur.grandeur.unite)
        self.valeur, self._occupe = curseur.valeur, False
        course = self._course(curseur.valeur)
        self._cran = course["value"]
        nom = f"{'Essai, ' * curseur.essai}{option(g)}"
        genre = w.IntSlider if g.entiere else w.FloatSlider
        self.glissiere = nu(genre, "", **course, readout=False, tooltip=nom)
        self.case = nu(
            w.Text,
            value=g.texte(curseur.valeur),
            continuous_update=False,
            description=_etiquette(curseur),
            description_allow_html=True,
            tooltip=f"{nom}. Tapez une valeur, puis Entrée.",
        )
        classes = ["cs-reglage", *["cs-essai"] * curseur.essai]
        super().__init__([self.glissiere, self.case], _dom_classes=classes)
        self.glissiere.observe(self._glisser, "value")
        self.case.observe(self._taper, "value")

    @property
    def bornes(self) -> tuple[float, float]:
        return self.glissiere.min * self._k, self.glissiere.max * self._k

    def _course(self, valeur: float) -> dict[str, float]:
        """La course déclarée, élargie par crans entiers jusqu’à `valeur`, et le cran le plus proche."""
        origine = self.origine
        x, bas, haut, pas = (_net(v / self._k) for v in (valeur, *origine.bornes, origine.pas))
        if x < bas or origine.bornes[0] == origine.valeur:
            bas = min(x, bas)
            while 0 < bas < pas:
                pas = 1 if self.grandeur.entiere else _net(pas / 10)
            bas = pas * unites.entier_sur(bas / pas, -1)
        if x > haut or origine.bornes[1] == origine.valeur:
            haut = bas + pas * unites.entier_sur((max(x, haut) - bas) / pas, +1)
        haut = max(haut, bas + pas)
        cran = min(haut, bas + pas * round((x - bas) / pas))
        return {"min": _net(bas), "max": _net(haut), "step": pas, "value": _net(cran)}

    def poser(self, valeur: float) -> None:
        course, glissiere = self._course(valeur), self.glissiere
        with self._en_silence(), glissiere.hold_sync():
            glissiere.min = min(glissiere.min, course["min"])
            glissiere.max = max(glissiere.max, course["max"])
            for nom, x in course.items():
                setattr(glissiere, nom, x)
            # `hold_sync` les enverrait dans le désordre : lue avant la course, la valeur serait ramenée en butée.
            glissiere.send_state(["min", "max", "step", "value"])
        self._cran = glissiere.value
        self._retenir(valeur)

    def reinitialiser(self) -> None:
        self.poser(self.origine.valeur)

    def _retenir(self, valeur: float) -> None:
        self.valeur = valeur
        with self._en_silence():
            self.case.value = self.grandeur.texte(valeur)
        self.case.remove_class("cs-refus")

    @contextmanager
    def _en_silence(self) -> Iterator[None]:
        """Ce que nous écrivons dans un widget n’est pas un geste de l’utilisateur."""
        self._occupe = True
        try:
            yield
        finally:
            self._occupe = False

    def _glisser(self, changement: Any) -> None:
        if self._occupe or math.isclose(changement.new, self._cran, rel_tol=1e-7):
            return
        self._cran = changement.new
        self._retenir(_net(changement.new) * self._k)
        self._prevenir("")

    def _taper(self, changement: Any) -> None:
        if self._occupe:
            return
        try:
            valeur = self._lire(changement.new)
        except ErreurSaisie as erreur:
            self.case.add_class("cs-refus")
            self._prevenir(f"{erreur} On garde {self.grandeur.egalite(self.valeur)}.")
        else:
            self.poser(valeur)
            self._prevenir("")

    def _lire(self, texte: str) -> float:
        g = self.grandeur
        try:
            valeur = g.convertir(unites.quantite(texte, g.unite))
        except ErreurSaisie as erreur:
            if erreur.cause != "unite_absente":
                raise
            valeur = unites.quantite(texte).magnitude * self._k
        g.controler(valeur)
        # Un dessin de dix mille rivets figerait la page.
        marge, (bas, haut) = 10 if g.entiere else 100, self.origine.bornes
        if abs(valeur) > marge * max(haut, -bas) or (not g.signee and 0 < valeur < bas / marge):
            raise ErreurSaisie(
                f"{g.egalite(valeur)} est trop loin de la course du curseur, qui va de {g.texte(bas)} "
                f"à {g.texte(haut)}\u00a0: vérifiez l’unité."
            )
        return valeur
