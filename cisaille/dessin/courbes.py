"""Une courbe qui suit la main : son repère, ses tracés et sa légende, écrits directement en SVG."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from html import escape
from itertools import cycle, groupby, starmap

from cisaille.dessin.feuille import carte, chemin
from cisaille.dessin.formes import borner
from cisaille.dessin.style import BLANC, ENCRE, GRIS, MODES, ROUGE, Trait
from cisaille.dessin.texte import POLICES, composer
from cisaille.unites import nombre

LARGEUR, HAUTEUR = 560, 206
GAUCHE, HAUT, LARGE, HAUTE = 62, 26, 350, 140
"""Le cadre du tracé, en pixels ; la légende est à sa droite."""
SANS_MARGE = "sous la limite,\nsans coefficient"
"""Le nom d’une zone où la pièce tient, sans qu’on puisse l’y faire travailler : elle n’est pas verte."""
_COURBE, _LIMITE, _ESSAI = Trait(ENCRE, 2.4), Trait(ROUGE, 1.5, "7 4"), Trait("#7b3fa0", 1.2, "2 3")
_MODES = {"compression": "traction", "flexion": "traction", "découpage": "cisaillement"}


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
        ecarts, limite = [abs(x - self.point[0]) for x in self.x], self.limite and self.limite[1]
        bords = [bord[ecarts.index(min(ecarts))] for bord in (limite, self.butee) if bord]
        reperes = [*filter(math.isfinite, (self.point[1], self.essai[1] if self.essai else 0, *bords))]
        requis = 1.05 * max(0, *(cote * y for y in reperes))
        # Près d’un pôle, la courbe sort du cadre plutôt que d’écraser le point courant.
        etendue = max([cote * y for y in self.y if math.isfinite(y)], default=0)
        voulu = max(1.1 * requis, min(3.15 * max(map(abs, reperes)) or math.inf, etendue))
        if not voulu:
            return float(cote > 0 and not any(reperes))
        if max(requis, voulu / 1.5) <= cote * actuelle <= 3 * voulu:
            return actuelle
        return cote * _arrondir(voulu, (1, 1.5, 2, 3, 4, 6, 8, 10, 15))

    def svg(self, plafond: float, plancher: float = 0) -> str:
        debut, fin = self.x[0], self.x[-1] + (self.x[-1] == self.x[0])

        def placer(x: float, y: float) -> complex:
            profondeur = borner((plafond - y) / (plafond - plancher), -50, 50)
            return complex(LARGE * (x - debut) / (fin - debut), HAUTE * profondeur)

        def troncons(y: Sequence[float]) -> list[list[complex]]:
            suites = groupby(zip(self.x, y, strict=False), lambda p: math.isfinite(p[1]))
            return [[placer(*p) for p in suite] for possible, suite in suites if possible]

        point, principale = placer(*self.point), troncons(self.y)
        frontiere = troncons(self.limite[1]) if self.limite else principale
        lignes, traces, marques = [(self.nom, principale, _COURBE, _rond(11))], "", _rond(point)
        if self.limite:
            lignes.append((self.limite[0], frontiere, _LIMITE, ""))
        for (nom, borne), tirets in zip(self.rivales.items(), cycle(("6 3", "2 2", "9 3 2 3"))):
            lignes.append((nom, troncons(borne), Trait(couleur(nom), 1.5, tirets), ""))
        if self.essai:
            essai = placer(self.point[0], self.essai[1])
            lignes.append((self.essai[0], [[1j * essai.imag, LARGE + 1j * essai.imag]], _ESSAI, _losange(11)))
            marques = _losange(essai) + marques
        legende = [(nom, _ligne([[0, 22]], trait.svg) + marque) for nom, _, trait, marque in lignes]
        if self.sens:
            teinte = "#9aa3ad" if self.zone.startswith(SANS_MARGE) else "#5aa469"
            zone, bord = f' fill="{teinte}" fill-opacity=".24"', HAUTE * (self.sens < 0)
            butee = {p.real: p.imag for suite in troncons(self.butee) for p in suite}
            for suite in frontiere:
                retour = reversed(suite) if butee else (suite[-1], suite[0])
                traces += _ligne([suite + [complex(p.real, butee.get(p.real, bord)) for p in retour]], zone)
            legende.insert(1, (self.zone, f'<path d="M0 -6h22v12H0z"{zone}/>'))
        traces += f'<path d="M{point.real:.1f} 0v{HAUTE}"{Trait(GRIS, 0.8).svg}/>'
        traces += "".join(_ligne(suites, trait.svg) for _, suites, trait, _ in lignes)
        return (
            f'<svg viewBox="0 0 {LARGEUR} {HAUTEUR}" role="img" font-family="{POLICES}" font-size="14" fill="{ENCRE}" '
            f'aria-label="{escape(f"Courbe : {self.ordonnee} en fonction de {self.abscisse}")}">'
            f"{carte(LARGEUR, HAUTEUR)}{_repere(debut, fin, plancher, plafond)}"
            f'<svg x="{GAUCHE}" y="{HAUT}" width="{LARGE}" height="{HAUTE}" fill="none">{traces}</svg>'
            f'<g transform="translate({GAUCHE} {HAUT})">{marques}</g>{self._textes(legende)}</svg>'
        )

    def _textes(self, legende: list[tuple[str, str]]) -> str:
        textes, y = _texte(8, 16, self.ordonnee), HAUT + 6
        textes += _texte(GAUCHE + LARGE / 2, HAUTEUR - 7, self.abscisse, ' text-anchor="middle"')
        for nom, echantillon in legende:
            lignes = nom.split("\n")
            mots = "".join(_texte(28, 4 + 15 * i, ligne, ' font-size="13"') for i, ligne in enumerate(lignes))
            textes += f'<g transform="translate({GAUCHE + LARGE + 16} {y})">{echantillon}{mots}</g>'
            y += 7 + 15 * len(lignes)
        return textes


def couleur(condition: str) -> str:
    """Celle de la surface qui travaille, sur le dessin."""
    mode = _MODES.get(condition, condition)
    return MODES[mode].couleur if mode in MODES else GRIS


def _ligne(suites: list[list[complex]], aspect: str) -> str:
    return f'<path d="{"".join(starmap(chemin, suites))}"{aspect}/>'


def _texte(x: float, y: float, texte: str, aspect: str = "") -> str:
    return f'<text x="{x:.1f}" y="{y:.1f}"{aspect}>{composer(texte)[0]}</text>'


def _rond(p: complex) -> str:
    return f'<circle cx="{p.real:.1f}" cy="{p.imag:.1f}" r="4.5" stroke="{BLANC}"/>'


def _losange(p: complex) -> str:
    return f'<path d="{chemin(p - 8j)}l8 8-8 8-8-8z" fill="{BLANC}"{Trait(_ESSAI.couleur, 2).svg}/>'


def _arrondir(x: float, mantisses: Sequence[float]) -> float:
    """Le premier nombre rond qui atteint `x`."""
    decade = 10.0 ** math.floor(math.log10(x))
    return next(k * decade for k in mantisses if k * decade >= x * (1 - 1e-9))


def graduations(debut: float, fin: float, cases: int) -> dict[float, str]:
    """Les valeurs rondes de l’intervalle et leur texte : au plus `cases` pas de 1, 2 ou 5 × 10ⁿ."""
    pas = _arrondir(abs(fin - debut) / cases, (1, 2, 5, 10))
    bas, haut = sorted((debut / pas, fin / pas))
    rangs = range(math.ceil(bas - 1e-9), math.floor(haut + 1e-9) + 1)
    return {k * pas: nombre(k * pas, 12, zeros=False).replace("\u202f", "\u00a0") for k in rangs}


@lru_cache
def _repere(debut: float, fin: float, plancher: float, plafond: float) -> str:
    """Axes, grille et graduations, qui changent rarement d’un mouvement de curseur au suivant."""
    abscisses = graduations(debut, fin, 6)
    if max(map(len, abscisses.values())) > 7:  # de longs nombres se toucheraient
        abscisses = graduations(debut, fin, 5)
    grille = textes = ""
    for valeur, texte in abscisses.items():
        x = GAUCHE + LARGE * (valeur - debut) / (fin - debut)
        grille += f"M{x:.1f} {HAUT}v{HAUTE}"
        textes += _texte(x, HAUT + HAUTE + 15, texte, ' text-anchor="middle"')
    for valeur, texte in graduations(plancher, plafond, 5).items():
        y = HAUT + HAUTE * (plafond - valeur) / (plafond - plancher)
        grille += f"M{GAUCHE} {y:.1f}h{LARGE}"
        serre = f' textLength="{GAUCHE - 8}" lengthAdjust="spacingAndGlyphs"' * (len(texte) > 8)
        textes += _texte(GAUCHE - 5, y + 4, texte, f' text-anchor="end"{serre}')
    return (
        f'<g fill="none" stroke-width=".8"><path d="{grille}" stroke="#dfe3e8"/>'
        f'<path d="M{GAUCHE} {HAUT}v{HAUTE}h{LARGE}" stroke="{GRIS}"/></g><g font-size="12">{textes}</g>'
    )
