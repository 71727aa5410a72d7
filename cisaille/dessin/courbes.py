"""Une courbe qui suit la main : son repère, ses tracés et sa légende, écrits directement en SVG."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from html import escape
from itertools import groupby

from cisaille.dessin.style import BLANC, ENCRE, GRIS, MODES, ROUGE
from cisaille.dessin.texte import POLICES, composer
from cisaille.unites import nombre

LARGEUR, HAUTEUR = 560, 206
GAUCHE, HAUT, LARGE, HAUTE = 62, 26, 350, 140
"""Le cadre du tracé, en pixels ; la légende est à sa droite."""
SANS_MARGE = "sous la limite,\nsans coefficient"
"""Le nom d’une zone où la pièce tient, sans qu’on puisse l’y faire travailler : elle n’est pas verte."""
_COURBE = f'stroke="{ENCRE}" stroke-width="2.4"'
_LIMITE = f'stroke="{ROUGE}" stroke-width="1.5" stroke-dasharray="7 4"'
_ESSAI = 'stroke="#7b3fa0" stroke-width="1.2" stroke-dasharray="2 3"'
_TIRETS = ("6 3", "2 2", "9 3 2 3")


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
    butee: Sequence[float] = ()
    """L’autre bord de la zone admise, quand c’est un intervalle."""

    def extremite(self, actuelle: float, cote: int) -> float:
        """Le haut (+1) ou le bas (−1) de l’axe. On garde l’`actuelle` tant qu’elle convient : c’est la courbe qui bouge."""
        reperes = [self.point[1], self.essai[1] if self.essai else 0]
        for bord in filter(None, (self.limite and self.limite[1], self.butee)):
            reperes.append(min(zip(self.x, bord, strict=True), key=self._distance)[1])
        reperes = [y for y in reperes if math.isfinite(y)]
        requis = 1.05 * max(0, *(cote * y for y in reperes))
        # Près d’un pôle, la courbe sort du cadre plutôt que d’écraser le point courant.
        etendue = max((cote * y for y in self.y if math.isfinite(y)), default=0)
        voulu = max(1.1 * requis, min(3.15 * max(map(abs, reperes)) or math.inf, etendue))
        if not voulu:
            return float(cote > 0 and not any(reperes))
        if max(requis, voulu / 1.5) <= cote * actuelle <= 3 * voulu:
            return actuelle
        decade = 10.0 ** math.floor(math.log10(voulu))
        return cote * next(k * decade for k in (1, 1.5, 2, 3, 4, 6, 8, 10, 15) if k * decade >= voulu)

    def _distance(self, point: tuple[float, float]) -> float:
        return abs(point[0] - self.point[0])

    def svg(self, plafond: float, plancher: float = 0) -> str:
        debut, fin = self.x[0], self.x[-1]
        fin += fin == debut

        def placer(x: float, y: float) -> tuple[float, float]:
            return LARGE * (x - debut) / (fin - debut), HAUTE * max(
                -50, min((plafond - y) / (plafond - plancher), 50)
            )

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
            zone = f'fill="{"#9aa3ad" if self.zone.startswith(SANS_MARGE) else "#5aa469"}" fill-opacity=".24"'
            bord = 0 if self.sens > 0 else HAUTE
            butee = dict(point for suite in troncons(self.butee) for point in suite) if self.butee else {}
            retours = [
                [(x, butee.get(x, bord)) for x, _ in (s if butee else (s[0], s[-1]))] for s in frontiere
            ]
            traces.append(ligne([s + r[::-1] for s, r in zip(frontiere, retours, strict=True)], zone))
            legende.append((f'<path d="M0 -6h22v12H0z" {zone}/>', self.zone))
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
            f'stroke="#c9ced6"/>{repere(debut, fin, plancher, plafond)}'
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


def graduations(debut: float, fin: float, cases: int) -> dict[float, str]:
    """Les valeurs rondes de l’intervalle et leur texte : au plus `cases` pas de 1, 2 ou 5 × 10ⁿ."""
    brut = abs(fin - debut) / cases
    decade = 10.0 ** math.floor(math.log10(brut))
    pas = next(k * decade for k in (1, 2, 5, 10) if k * decade >= brut * (1 - 1e-9))
    bas, haut = sorted((debut / pas, fin / pas))
    rangs = range(math.ceil(bas - 1e-9), math.floor(haut + 1e-9) + 1)
    return {k * pas: nombre(k * pas, 12, zeros=False).replace("\u202f", "\u00a0") for k in rangs}


def repere(debut: float, fin: float, plancher: float, plafond: float) -> str:
    """Axes, grille et graduations : des éléments SVG sans identifiant ni style global."""
    abscisses = graduations(debut, fin, 6)
    if max(map(len, abscisses.values())) > 7:  # de longs nombres se toucheraient
        abscisses = graduations(debut, fin, 5)
    grille = textes = ""
    for valeur, texte in abscisses.items():
        x = GAUCHE + LARGE * (valeur - debut) / (fin - debut)
        grille += f"M{x:.1f} {HAUT}v{HAUTE}"
        textes += f'<text x="{x:.1f}" y="{HAUT + HAUTE + 15}" text-anchor="middle">{texte}</text>'
    for valeur, texte in graduations(plancher, plafond, 5).items():
        y = HAUT + HAUTE * (plafond - valeur) / (plafond - plancher)
        grille += f"M{GAUCHE} {y:.1f}h{LARGE}"
        serre = f' textLength="{GAUCHE - 8}" lengthAdjust="spacingAndGlyphs"' * (len(texte) > 8)
        textes += f'<text x="{GAUCHE - 5}" y="{y + 4:.1f}" text-anchor="end"{serre}>{texte}</text>'
    return (
        f'<g fill="none" stroke-width=".8"><path d="{grille}" stroke="#dfe3e8"/>'
        f'<path d="M{GAUCHE} {HAUT}v{HAUTE}h{LARGE}" stroke="{GRIS}"/></g>'
        f'<g font-size="12" fill="{ENCRE}">{textes}</g>'
    )
