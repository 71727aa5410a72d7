"""La feuille : elle reçoit des tracés et des étiquettes en pixels, et en fait du SVG."""

import re
from collections.abc import Iterable, Sequence
from html import escape

import drawsvg as dw

from cisaille.dessin.placement import DEFAUT, SUR_UN_APLAT, Etiquette, Obstacle, Pose, placer
from cisaille.dessin.style import AXE, BLANC, COTES, ENCRE, FIN, MODES, MOTIFS, SANS, Trait, motif
from cisaille.dessin.texte import CORPS, POLICES, ecrire, mesurer


def chemin(points: Iterable[complex]) -> str:
    return "M" + " ".join([f"{p.real:.1f},{p.imag:.1f}" for p in points])


class Feuille:
    def __init__(self, alt: str, largeur: int = 640, hauteur: int = 360) -> None:
        if not alt.strip():
            raise ValueError("Un dessin doit avoir un texte de remplacement.")
        self.alt, self.largeur, self.hauteur = alt, largeur, hauteur
        self.etiquettes: list[Etiquette] = []
        self.obstacles: list[Obstacle] = []
        self.legendes: dict[str, str] = {}
        """Mode → sa légende ; une entrée par mode marqué."""
        self._calques: list[list[tuple[Trait, str | None, str]]] = [[], [], [], []]

    def ajouter(self, trace: str, trait: Trait, fond: str | None, calque: int) -> None:
        traces = self._calques[calque]
        if fond is None and traces and traces[-1][:2] == (trait, None):
            trace = traces.pop()[2] + trace
        traces.append((trait, fond, trace))

    def ligne(self, points: Sequence[complex], trait: Trait = FIN, calque: int = COTES) -> None:
        self.ajouter(chemin(points), trait, None, calque)
        self.obstacles.append(Obstacle(points, 3 if trait == AXE else DEFAUT))

    def pointe(self, bout: complex, vers: complex, taille: float = 10, couleur: str = ENCRE) -> None:
        """Une pointe de flèche ; `vers` est unitaire."""
        aile = 0.34j if taille > 10 else 0.27j
        points = [bout, bout - vers * taille * (1 + aile), bout - vers * taille * (1 - aile), bout]
        self.ajouter(chemin(points[:3]), SANS, couleur, COTES)
        self.obstacles.append(Obstacle(points))

    def _composer(self) -> tuple[list[Pose], list[tuple[str, float]]]:
        """Les étiquettes placées, et l’abscisse de chaque échantillon de la légende."""
        entrees = [(mode, self.legendes[mode]) for mode in MODES if mode in self.legendes]
        x = (self.largeur + 20 - sum(mesurer(texte)[0] + 50 for _, texte in entrees)) / 2
        y, legende, echantillons, obstacles = self.hauteur - 16, [], [], list(self.obstacles)
        for mode, texte in entrees:
            echantillons.append((mode, x))
            obstacles.append(Obstacle([complex(x, y - 7), complex(x + 25, y + 7)]))
            legende.append(fixe(texte, complex(x + 30 + mesurer(texte)[0] / 2, y)))
            x += mesurer(texte)[0] + 50
        cadre = 2, 2, self.largeur - 2, self.hauteur - 2
        return placer(legende + self.etiquettes, cadre, obstacles), echantillons

    def defauts(self) -> list[str]:
        """Les étiquettes coupées, barrées ou superposées, et les tracés qui sortent du cadre."""
        poses, _ = self._composer()
        defauts = [
            f"« {p.etiquette.texte} » {gene}" for p in poses for cout, gene in p.genes if cout >= DEFAUT
        ]
        for gauche, haut, droite, bas in (obstacle.boite for obstacle in self.obstacles):
            if not (gauche >= 0 and haut >= 0 and droite <= self.largeur and bas <= self.hauteur):
                defauts.append(
                    f"un tracé sort du cadre : x {gauche:.0f}…{droite:.0f}, y {haut:.0f}…{bas:.0f}"
                )
        return list(dict.fromkeys(defauts))

    def svg(self, prefixe: str = "") -> str:
        """Le SVG autonome ; tous ses identifiants commencent par `prefixe`."""
        if not re.fullmatch(r"[\w.-]*", prefixe):
            raise ValueError(f"Le préfixe {prefixe!r} ne peut pas commencer un identifiant.")
        poses, echantillons = self._composer()
        page = dw.Drawing(self.largeur, self.hauteur, role="img")
        page.append(dw.Raw(f"<title>{escape(self.alt)}</title>"))
        page.append(
            dw.Rectangle(0.5, 0.5, self.largeur - 1, self.hauteur - 1, rx=4, fill=BLANC, stroke="#c9ced6")
        )
        traces = [trace for calque in self._calques for trace in calque]
        traces += [(FIN, mode, f"M{x:.0f},{self.hauteur - 23}h25v14h-25z") for mode, x in echantillons]
        if renvois := "".join(chemin(pose.renvoi) for pose in poses if pose.renvoi):
            traces.append((FIN, None, renvois))
        fonds = {fond for _, fond, _ in traces}
        peintures: dict[str | None, str] = {}
        for i, nom in enumerate(MOTIFS):
            if nom in fonds:
                page.append_def(motif(nom, f"{prefixe}m{i}"))
                peintures[nom] = f"url(#{prefixe}m{i})"
        groupe = dw.Group(fill="none", fill_rule="evenodd", stroke_linejoin="round")
        groupe.append(dw.Raw("".join(_trace(t, peintures.get(fond, fond), d) for t, fond, d in traces)))
        textes = dw.Group(font_family=POLICES, font_size=CORPS, text_anchor="middle")
        textes.append(dw.Raw("".join(map(_etiquette, poses))))
        page.extend([groupe, textes])
        return str(page.as_svg(header="")).replace("\n", " ").replace("> <path", "><path").strip()


def fixe(texte: str, centre: complex, couleur: str = ENCRE) -> Etiquette:
    """Une étiquette qui n’a qu’une place."""
    return Etiquette(texte, lambda _largeur, _hauteur: [(centre, ())], couleur, rang=0)


def _trace(trait: Trait, fond: str | None, trace: str) -> str:
    # Écrit à la main : un objet drawsvg par tracé pèserait sur chaque mouvement de curseur.
    attributs = f' fill="{fond}"' if fond else ""
    if trait.epaisseur:
        attributs += f' stroke="{trait.couleur}" stroke-width="{trait.epaisseur:g}"'
    if trait.tirets:
        attributs += f' stroke-dasharray="{trait.tirets}"'
    return f'<path d="{trace.replace(".0", "")}"{attributs}/>'


def _etiquette(pose: Pose) -> str:
    texte, couleur, centre = pose.etiquette.texte, pose.etiquette.couleur, pose.centre
    if pose.etiquette.pastille:
        rond = f'cx="{centre.real:.1f}" cy="{centre.imag:.1f}" r="10.5"'
        return f'<circle {rond} fill="#fff" stroke="{couleur}" stroke-width="2.2"/>' + ecrire(
            texte, centre + 0.7j, ENCRE
        )
    g, h, d, b = pose.boite
    # Hachures et axes s’interrompent derrière un texte.
    gene = any(cout < DEFAUT and cause != SUR_UN_APLAT for cout, cause in pose.genes)
    cache = _trace(SANS, BLANC, f"M{g:.0f},{h:.0f}H{d:.0f}V{b:.0f}H{g:.0f}z") if gene else ""
    return cache + ecrire(texte, centre, couleur)
