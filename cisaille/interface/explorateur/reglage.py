"""Un curseur et sa case de saisie."""

import math
from collections.abc import Callable
from html import escape

import ipywidgets as w

from cisaille import unites
from cisaille.calcul.grandeur import facteur
from cisaille.interface.pieces import Boite, en_silence, nu, option, suivre, symbole
from cisaille.pedagogie.donnees import Curseur
from cisaille.unites import ErreurSaisie


def _net(x: float) -> float:
    return float(f"{x:.12g}")


class Reglage(Boite):
    """`valeur` fait foi, dans le système de calcul.

    Le navigateur ramène toute poignée sur un cran : une valeur tapée entre deux crans ne vit donc qu’ici.
    `prevenir` reçoit le motif d’un refus, ou "" quand la valeur a changé.
    """

    def __init__(self, curseur: Curseur, prevenir: Callable[[str], None]) -> None:
        self.origine, self._prevenir, self.grandeur = curseur, prevenir, curseur.grandeur
        g, self._k, self.valeur = curseur.grandeur, facteur(curseur.grandeur.unite), curseur.valeur
        course, nom = self._course(curseur.valeur), f"{'Essai, ' * curseur.essai}{option(g)}"
        genre, self._cran = w.IntSlider if g.entiere else w.FloatSlider, course["value"]
        self.glissiere = nu(genre, "", **course, readout=False, tooltip=nom)
        self.glissiere._value_metadata = {"echo_update": False}  # le navigateur sait où est sa poignée
        etiquette = f"{'<b>Essai</b> ' * curseur.essai}{symbole(g.notation)} {escape(g.libelle)}"
        self.case = nu(
            w.Text,
            value=g.texte(curseur.valeur),
            continuous_update=False,
            # Une description passe par MathJax : ses délimiteurs font place à des sosies.
            description=etiquette.translate(str.maketrans("$\\", "＄＼")),
            description_allow_html=True,
            tooltip=f"{nom}. Tapez une valeur, puis Entrée.",
        )
        super().__init__("cs-reglage" + " cs-essai" * curseur.essai, self.glissiere, self.case)
        suivre(self._glisser, self.glissiere)
        suivre(self._taper, self.case)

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

    @en_silence()
    def poser(self, valeur: float) -> None:
        course, glissiere = self._course(valeur), self.glissiere
        with glissiere.hold_sync(), glissiere.hold_trait_notifications():
            for nom, x in course.items():
                setattr(glissiere, nom, x)
            # `hold_sync` les enverrait dans le désordre : lue avant la course, la valeur serait ramenée en butée.
            glissiere.send_state(["min", "max", "step", "value"])
        self._cran, self.valeur = glissiere.value, valeur
        self._ecrire()

    def _ecrire(self) -> None:
        self.case.value = self.grandeur.texte(self.valeur)
        self.case.remove_class("cs-refus")

    def _glisser(self) -> None:
        if not math.isclose(cran := self.glissiere.value, self._cran, rel_tol=1e-7):
            self._cran, self.valeur = cran, _net(cran) * self._k
            self._prevenir("")
            self._ecrire()  # avec la vue : envoyée d’avance, la case ferait peindre la page deux fois

    def _taper(self) -> None:
        try:
            self.poser(self._lire(self.case.value))
        except ErreurSaisie as erreur:
            self.case.add_class("cs-refus")
            self._prevenir(f"{erreur} On garde {self.grandeur.egalite(self.valeur)}.")
        else:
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
