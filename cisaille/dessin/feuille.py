"""La feuille : elle reçoit des tracés et des étiquettes en pixels, et en fait du SVG."""

import re
from collections.abc import Iterable, Sequence
from functools import lru_cache
from html import escape

from cisaille.dessin.placement import DEFAUT, SUR_UN_APLAT, Etiquette, Obstacle, Place, Pose, placer
from cisaille.dessin.style import AXE, BLANC, COTES, ENCRE, FIN, MODES, MOTIFS, SANS, Trait, motif
from cisaille.dessin.texte import CORPS, POLICES, ecrire, mesurer


@lru_cache(maxsize=1024)  # Un curseur laisse en place la plupart des tracés.
def chemin(*points: complex) -> str:
    return "M" + " ".join([f"{p.real:.1f},{p.imag:.1f}" for p in points])


def carte(largeur: int, hauteur: int) -> str:
    """Le fond blanc, qui garde un dessin lisible dans un thème sombre."""
    return f'<rect x=".5" y=".5" width="{largeur - 1}" height="{hauteur - 1}" rx="4" fill="{BLANC}" stroke="#c9ced6"/>'


class Feuille:
    def __init__(self, alt: str, largeur: int = 640, hauteur: int = 360) -> None:
        if not alt.strip():
            raise ValueError("Un dessin doit avoir un texte de remplacement.")
        self.alt, self.largeur, self.hauteur = alt, largeur, hauteur
        self.etiquettes: list[Etiquette] = []
        self.obstacles: list[Obstacle] = []
        self.legendes: dict[str, str] = {}
        """Mode → sa légende ; une entrée par mode marqué."""
        self._calques: list[list[tuple[str, str]]] = [[], [], [], []]

    def ajouter(self, trace: str, trait: Trait, fond: str | None, calque: int, percee: bool = False) -> None:
        """Dans un tracé qui n’est pas une pièce `percee`, deux contours qui se recouvrent s’unissent."""
        traces, aspect = self._calques[calque], _aspect(trait, fond) + ' fill-rule="evenodd"' * percee
        if fond is None and traces and traces[-1][1] == aspect:
            trace = traces.pop()[0] + trace
        traces.append((trace, aspect))

    def ligne(self, points: Sequence[complex], trait: Trait = FIN, calque: int = COTES) -> None:
        self.ajouter(chemin(*points), trait, None, calque)
        self.obstacles.append(Obstacle(points, 3 if trait == AXE else DEFAUT))

    def pointe(self, bout: complex, vers: complex, taille: float = 10, couleur: str = ENCRE) -> None:
        """Une pointe de flèche ; `vers` est unitaire."""
        aile = 0.34j if taille > 10 else 0.27j
        points = [bout, bout - vers * taille * (1 + aile), bout - vers * taille * (1 - aile)]
        self.ajouter(chemin(*points), SANS, couleur, COTES)
        self.obstacles.append(Obstacle([*points, bout]))

    def etiqueter(self, texte: str, places: Iterable[Place], couleur: str = ENCRE, rang: int = 1) -> None:
        if texte:
            self.etiquettes.append(Etiquette(texte, places, couleur, rang))

    def _composer(self) -> tuple[list[Pose], list[tuple[str, str]]]:
        """Les étiquettes placées, et les échantillons de la légende."""
        entrees = {mode: self.legendes[mode] for mode in MODES if mode in self.legendes}
        x = (self.largeur + 20 - sum(mesurer(texte)[0] + 50 for texte in entrees.values())) / 2
        y, legende, echantillons, obstacles = self.hauteur - 16, [], [], list(self.obstacles)
        for mode, texte in entrees.items():
            echantillons.append((f"M{x:.0f},{y - 7}h25v14h-25z", _aspect(FIN, mode)))
            obstacles.append(Obstacle([complex(x, y - 7), complex(x + 25, y + 7)]))
            legende.append(Etiquette(texte, [Place(complex(x, y), 1, 30)], ENCRE, 0))
            x += mesurer(texte)[0] + 50
        return placer(legende + self.etiquettes, complex(self.largeur, self.hauteur), obstacles), echantillons

    def defauts(self) -> list[str]:
        """Les étiquettes coupées, barrées ou superposées, et les tracés qui sortent du cadre."""
        poses, _ = self._composer()
        genes = [f"« {p.etiquette.texte} » {gene}" for p in poses for cout, gene in p.genes if cout >= DEFAUT]
        for gauche, haut, droite, bas in (obstacle.boite for obstacle in self.obstacles):
            if not (gauche >= 0 and haut >= 0 and droite <= self.largeur and bas <= self.hauteur):
                genes.append(f"un tracé sort du cadre : x {gauche:.0f}…{droite:.0f}, y {haut:.0f}…{bas:.0f}")
        return list(dict.fromkeys(genes))

    def svg(self, prefixe: str = "") -> str:
        """Le SVG autonome, sur une ligne ; tous ses identifiants commencent par `prefixe`."""
        if not re.fullmatch(r"[\w.-]*", prefixe):
            raise ValueError(f"Le préfixe {prefixe!r} ne peut pas commencer un identifiant.")
        poses, dessus = self._composer()
        if renvois := "".join(chemin(*pose.renvoi) for pose in poses if pose.renvoi):
            dessus.append((renvois, _aspect(FIN, None)))
        traces = "".join([_trace(*trace) for calque in (*self._calques, dessus) for trace in calque])
        motifs = [motif(fond, f"{prefixe}m{i}") for i, fond in enumerate(MOTIFS) if f"(#m{i})" in traces]
        return (
            f'<svg xmlns="http://www.w3.org/2000/svg" width="{self.largeur}" height="{self.hauteur}" '
            f'viewBox="0 0 {self.largeur} {self.hauteur}" role="img"><title>{escape(self.alt)}</title>'
            f"<defs>{''.join(motifs)}</defs>{carte(self.largeur, self.hauteur)}"
            f'<g fill="none" stroke-linejoin="round">{traces.replace("(#", f"(#{prefixe}")}</g>'
            f'<g font-family="{POLICES}" font-size="{CORPS}" text-anchor="middle">'
            f"{''.join(map(_etiquette, poses))}</g></svg>"
        ).replace("\n", " ")


@lru_cache
def _aspect(trait: Trait, fond: str | None) -> str:
    peinture = f"url(#m{MOTIFS.index(fond)})" if fond in MOTIFS else fond
    return (f' fill="{peinture}"' if fond else "") + trait.svg


def _trace(trace: str, aspect: str) -> str:
    return f'<path d="{trace.replace(".0", "")}"{aspect}/>'


def _etiquette(pose: Pose) -> str:
    texte, couleur, centre = pose.etiquette.texte, pose.etiquette.couleur, pose.centre
    if pose.etiquette.pastille:
        rond = f'cx="{centre.real:.1f}" cy="{centre.imag:.1f}" r="10.5"{_aspect(Trait(couleur, 2.2), BLANC)}'
        return f"<circle {rond}/>{ecrire(texte, centre + 0.7j, ENCRE)}"
    g, h, d, b = pose.boite
    # Hachures et axes s’interrompent derrière un texte.
    gene = any(cout < DEFAUT and cause != SUR_UN_APLAT for cout, cause in pose.genes)
    cache = _trace(f"M{g:.0f},{h:.0f}H{d:.0f}V{b:.0f}H{g:.0f}z", _aspect(SANS, BLANC)) if gene else ""
    return cache + ecrire(texte, centre, couleur)
