"""Une courbe qui suit la main : matplotlib dessine le repère une fois par échelle, le reste s’y superpose."""

import io
import logging
import math
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache, lru_cache
from html import escape
from itertools import groupby
from threading import Lock
from typing import TYPE_CHECKING

from cisaille.dessin.style import BLANC, ENCRE, GRIS, MODES, ROUGE
from cisaille.dessin.texte import POLICES, composer
from cisaille.unites import nombre

if TYPE_CHECKING:
    from matplotlib.axes import Axes

LARGEUR, HAUTEUR = 560, 206
GAUCHE, HAUT, LARGE, HAUTE = 62, 26, 350, 140
"""Le cadre du tracé, en pixels ; la légende est à sa droite."""
_ZONE = 'fill="#5aa469" fill-opacity=".24"'
_COURBE = f'stroke="{ENCRE}" stroke-width="2.4"'
_LIMITE = f'stroke="{ROUGE}" stroke-width="1.5" stroke-dasharray="7 4"'
_ESSAI = 'stroke="#7b3fa0" stroke-width="1.2" stroke-dasharray="2 3"'
_TIRETS = ("6 3", "2 2", "9 3 2 3")
_VERROU = Lock()  # JupyterLab traite les widgets dans un autre fil que les cellules.


@dataclass(frozen=True)
class Courbe:
    """Tout y est dans l’unité des axes ; NaN marque une abscisse impossible."""

    abscisse: str
    ordonnee: str
    nom: str
    x: Sequence[float]
    y: Sequence[float]
    point: tuple[float, float]
    sens: int = 0
    """La zone admise est au-dessus (+1) ou au-dessous (−1) de la limite ou, à défaut, de la courbe."""
    zone: str = "zone admise"
    limite: tuple[str, Sequence[float]] | None = None
    essai: tuple[str, float] | None = None
    rivales: Mapping[str, Sequence[float]] = field(default_factory=dict)
    """Nom de condition → sa borne."""

    def plafond(self, actuel: float = 0) -> float:
        """Le haut de l’axe. On garde l’`actuel` tant qu’il convient : c’est la courbe qui doit bouger."""
        reperes = [self.point[1], self.essai[1] if self.essai else 0]
        if self.limite:
            reperes.append(min(zip(self.x, self.limite[1], strict=True), key=self._distance)[1])
        requis = 1.05 * max(filter(math.isfinite, reperes)) or 1
        # Près d’un pôle, la courbe sort du cadre plutôt que d’écraser le point courant.
        voulu = max(1.1 * requis, min(3 * requis, max(filter(math.isfinite, self.y), default=0)))
        if max(requis, voulu / 1.5) <= actuel <= 3 * voulu:
            return actuel
        decade = 10.0 ** math.floor(math.log10(voulu))
        return next(k * decade for k in (1, 1.5, 2, 3, 4, 6, 8, 10, 15) if k * decade >= voulu)

    def _distance(self, point: tuple[float, float]) -> float:
        return abs(point[0] - self.point[0])

    def svg(self, plafond: float) -> str:
        debut, fin = self.x[0], self.x[-1]
        fin += fin == debut

        def placer(x: float, y: float) -> tuple[float, float]:
            return LARGE * (x - debut) / (fin - debut), HAUTE * (1 - min(y / plafond, 50))

        def troncons(y: Sequence[float]) -> list[list[tuple[float, float]]]:
            suites = groupby(zip(self.x, y, strict=True), lambda p: math.isfinite(p[1]))
            return [[placer(*p) for p in suite] for possible, suite in suites if possible]

        def ligne(suites: list[list[tuple[float, float]]], style: str) -> str:
            trace = "".join("M" + " ".join([f"{x:.1f},{y:.1f}" for x, y in suite]) for suite in suites)
            return f'<path d="{trace}" {style}/>'

        x, y = placer(*self.point)
        traces, legende = [], [(f'<path d="M0 0h22" {_COURBE}/>{_rond(11, 0)}', self.nom)]
        principale = troncons(self.y)
        frontiere = troncons(self.limite[1]) if self.limite else principale
        if self.sens:
            bord = 0 if self.sens > 0 else HAUTE
            traces.append(ligne([[(s[0][0], bord), *s, (s[-1][0], bord)] for s in frontiere], _ZONE))
            legende.append((f'<path d="M0 -6h22v12H0z" {_ZONE}/>', self.zone))
        traces.append(f'<path d="M{x:.1f} 0v{HAUTE}" stroke="{GRIS}" stroke-width=".8"/>')
        traces.append(ligne(principale, _COURBE))
        autres = [(self.limite[0], frontiere, _LIMITE)] if self.limite else []
        for i, (nom, borne) in enumerate(self.rivales.items()):
            style = f'stroke="{couleur(nom)}" stroke-width="1.5" stroke-dasharray="{_TIRETS[i % 3]}"'
            autres.append((nom, troncons(borne), style))
        for nom, suites, style in autres:
            traces.append(ligne(suites, style))
            legende.append((f'<path d="M0 0h22" {style}/>', nom))
        marques = _rond(x, y)
        if self.essai:
            niveau = placer(debut, self.essai[1])[1]
            traces.append(f'<path d="M0 {niveau:.1f}h{LARGE}" {_ESSAI}/>')
            marques = _losange(x, niveau) + marques
            legende.append((f'<path d="M0 0h22" {_ESSAI}/>{_losange(11, 0)}', self.essai[0]))
        return (
            f'<svg viewBox="0 0 {LARGEUR} {HAUTEUR}" role="img" font-family="{POLICES}" font-size="14" '
            f'aria-label="{escape(f"Courbe : {self.ordonnee} en fonction de {self.abscisse}")}">'
            f'<rect x=".5" y=".5" width="{LARGEUR - 1}" height="{HAUTEUR - 1}" rx="4" fill="{BLANC}" '
            f'stroke="#c9ced6"/>{repere(debut, fin, plafond)}'
            f'<svg x="{GAUCHE}" y="{HAUT}" width="{LARGE}" height="{HAUTE}" fill="none">{"".join(traces)}</svg>'
            f'<g transform="translate({GAUCHE} {HAUT})">{marques}</g>'
            f"{self._textes(legende)}</svg>"
        )

    def _textes(self, legende: list[tuple[str, str]]) -> str:
        textes = (
            f'<text x="8" y="16">{composer(self.ordonnee)[0]}</text>'
            f'<text x="{GAUCHE + LARGE / 2}" y="{HAUTEUR - 7}" text-anchor="middle">'
            f"{composer(self.abscisse)[0]}</text>"
        )
        y = HAUT + 6
        for echantillon, nom in legende:
            textes += f'<g transform="translate({GAUCHE + LARGE + 16} {y})">{echantillon}'
            for i, morceau in enumerate(lignes := nom.split("\n")):
                textes += f'<text x="28" y="{4 + 15 * i}" font-size="13">{composer(morceau)[0]}</text>'
            textes, y = textes + "</g>", y + 7 + 15 * len(lignes)
        return f'<g fill="{ENCRE}">{textes}</g>'


def couleur(condition: str) -> str:
    """Celle de la surface qui travaille, sur le dessin."""
    mode = {"compression": "traction", "flexion": "traction", "découpage": "cisaillement"}.get(
        condition, condition
    )
    return MODES[mode].couleur if mode in MODES else GRIS


def _rond(x: float, y: float) -> str:
    return f'<circle cx="{x:.1f}" cy="{y:.1f}" r="4.5" fill="{ENCRE}" stroke="{BLANC}"/>'


def _losange(x: float, y: float) -> str:
    return f'<path d="M{x:.1f} {y - 8:.1f}l8 8-8 8-8-8z" fill="{BLANC}" stroke="#7b3fa0" stroke-width="2"/>'


@cache
def _charger_matplotlib() -> None:
    # Au premier lancement, matplotlib annonce en anglais qu’il recense les polices.
    logging.getLogger("matplotlib.font_manager").setLevel(logging.ERROR)


@cache
def _axes() -> "Axes":
    """Une seule figure, sans pyplot : rien ne s’affiche ni ne s’accumule dans le notebook."""
    from matplotlib.figure import Figure
    from matplotlib.ticker import MaxNLocator

    figure = Figure((LARGEUR / 72, HAUTEUR / 72), frameon=False)
    cadre = (GAUCHE / LARGEUR, 1 - (HAUT + HAUTE) / HAUTEUR, LARGE / LARGEUR, HAUTE / HAUTEUR)
    axes = figure.add_axes(cadre, facecolor="none")
    axes.set_title("", y=1)  # sinon matplotlib mesure tout le repère pour placer ce titre
    axes.spines[["top", "right"]].set_visible(False)
    axes.spines[:].set_color(GRIS)
    axes.tick_params(length=0, pad=5, labelsize=12, labelcolor=ENCRE)
    axes.grid(color="#dfe3e8", linewidth=0.8)
    for axe, cases in ((axes.xaxis, 6), (axes.yaxis, 5)):
        axe.set_major_locator(MaxNLocator(cases, steps=[1, 2, 5, 10]))
        axe.set_major_formatter(lambda x, _: nombre(x, 6, zeros=False).replace("\u202f", "\u00a0"))
        axe.set_label_coords(0, 0)
    return axes


@lru_cache(maxsize=256)
def repere(debut: float, fin: float, plafond: float) -> str:
    """Axes, grille et graduations : des éléments SVG sans identifiant ni style global."""
    _charger_matplotlib()
    from matplotlib import rc_context
    from matplotlib.backends.backend_svg import RendererSVG

    sortie = io.StringIO()
    with _VERROU, rc_context({"svg.fonttype": "none", "text.usetex": False}):
        axes = _axes()
        axes.set(xlim=(debut, fin), ylim=(0, plafond))
        axes.figure.dpi = 72
        axes.draw(RendererSVG(LARGEUR, HAUTEUR, sortie))
    elements = "".join(re.findall(r"<path .*?/>|<text .*?</text>", sortie.getvalue(), re.DOTALL))
    elements = re.sub(r' clip-path="[^"]*"| transform="rotate\(-?0 [^"]*"|\n', "", elements)
    return re.sub(r'font(-family|-size)?: [^;"]*;? ?', "", elements).join(('<g font-size="12">', "</g>"))
