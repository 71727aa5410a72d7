"""Le pignon isolé, en perspective, avec l’effort que la roue exerce sur lui.

L’axe est x, le contact M est en haut, et le pignon mène : sa dent fuit vers −z, donc l’effort tangentiel
va vers +z. L’effort radial va vers l’axe. L’effort axial va vers +x : c’est son sens pour une hélice à
gauche qui tourne ainsi, et pour un cône dont le sommet est vers −x.
"""

from cmath import phase, rect
from functools import lru_cache
from itertools import groupby, pairwise
from math import ceil, cos, degrees, hypot, pi, radians, sin, tan

from cisaille.dessin import Projection, Vue
from cisaille.dessin.feuille import chemin
from cisaille.dessin.formes import arc, borner, rectangle
from cisaille.dessin.style import ACIER, AXE, AXES, CLAIR, ENCRE, FANTOME, GRIS, PIECES, ROUGE, Trait
from cisaille.figures.figure import Figure

DE_FACE = {"x": None, "y": 90, "z": 180}
"""Le repère vu depuis +x ; d’ordinaire, on le voit depuis +z."""
DENTS_DESSINEES = 48
_TONS = ("#c3c9d2", "#e4e8ed", "#c3c9d2", "#b4bbc6")
"""Un flanc, la tête, l’autre flanc, le fond."""
_EN_PRISE = ("#8d97a6", "#a9b2bf", "#8d97a6", "#b4bbc6")


def rotation(vue: Vue, x: float, sens: int) -> None:
    """Vu de côté, l’arbre qui sort du pignon en `x` : sa face visible monte."""
    arbre = Vue(vue.feuille, vue.zone, vue.px((x, 0)), 1, 1)
    boucle = [(26 * sens + 0.4 * u, v) for u, v in arc((0, 0), 22, 330, 75)]
    arbre.piece(rectangle(0, -7, 46 * sens, 7), ACIER)
    arbre.axe((0, 0), (46 * sens, 0))
    arbre.trait(boucle[:-4], Trait(ENCRE, 1.8), AXES)
    arbre.fleche(boucle[-8], boucle[-1], "", ENCRE, 1.8)
    arbre.texte((26 * sens, -22), "ω", -90)


class Pignon(Figure):
    """Le fond de toutes les vues d’un engrenage, que `vues.engrenage` réunit."""

    sorte: str
    beta: float
    taillage: tuple[str, str]
    """Les noms du module et de l’angle de pression, dans le plan normal à la dent."""

    def pignon(self) -> None:
        """Occupe la moitié gauche du dessin ; les longueurs sont en pixels, l’origine est sur l’axe, sous M."""
        scene, conique, delta = self.scene, self.sorte == "conique", self.scene.valeurs.get("delta1", 0)
        # Une vraie projection orthogonale ; `oeil` est la direction y + iz de l’observateur.
        azimut, site = map(radians, (28, 30) if conique else (55, 25))
        c, s = cos(azimut), sin(azimut)
        p = Projection((c, -s * sin(site)), (0, cos(site)), (-s, -c * sin(site)))
        oeil, vue = complex(sin(site), c * cos(site)), self.vue((0, 0, 0, 0), (30, 62, 380, 304), 1)
        # Le pignon et les flèches grandissent avec leurs valeurs, mais de moins en moins, pour tenir dans le cadre.
        rayon, dents, pente = scene["r_m" if conique else "r1"], round(scene["Z1"]), tan(delta)
        r = (72 if conique else 76) + 36 * rayon / (rayon + 80)
        largeur = scene.valeurs.get("b", 8 * scene[self.taillage[0]]) * cos(delta) * r / rayon
        z, helice = round(borner(dents, 8, DENTS_DESSINEES)), min(tan(self.beta), 3)
        b = borner(largeur, 6, min(1.3 * r, 0.5 * r / max(pente, 1e-9)))
        sommet = max(-r / pente, -195) if conique else -b / 2 - 1.75 * r
        if conique:
            for y in (-r, r):
                vue.trait([p(0, y, 0), p(sommet, y * (1 + sommet * pente / r), 0)], FANTOME)
            if sommet > -195:
                vue.point(p(sommet, 0, 0))
            vue.texte(p(sommet, 0, 0), "O" if sommet > -195 else "vers O", 100)
        vue.trait([p(sommet, 0, 0), p(0, 0, 0)], AXE)
        for trace in _denture(vue.origine, p, oeil, z, r, b, pente, helice):
            self.ajouter(*trace, PIECES)
        # Le contour apparent de l’arbre passe là où sa surface fuit le regard.
        bord, fin = degrees(phase(oeil)) + 90, b / 2 + 1.25 * r
        pied, bout = (p.cercle((x, 0, 0), 0.15 * r, "x", bord - 180, bord + 180) for x in (b / 2, fin))
        vue.piece(pied[:31] + bout[30:], ACIER)
        vue.piece(bout)
        vue.axe(p(fin, 0, 0), p(fin + r / 4, 0, 0))
        tour = p.cercle((fin, 0, 0), 0.33 * r, "x", 130, -110)
        vue.trait(tour[:-3], Trait(ENCRE, 1.8), AXES)
        vue.fleche(tour[-5], tour[-1], "", ENCRE, 1.8)
        vue.texte(tour[-10], "C_1, ω", 0)
        self._efforts(vue, p, r, 270 if conique else 215)
        self.repere((50, 268), {"x": p.angle(1, 0, 0), "y": 90, "z": p.angle(0, 0, 1)})
        nature = ", hélice à gauche" * (helice > 0)
        fidele = (z, b, helice) == (dents, largeur, tan(self.beta))
        vue.titre(f"Le pignon menant{nature}" if fidele else f"Le pignon{nature} (hors échelle)")

    def _efforts(self, vue: Vue, p: Projection, r: float, plafond: float) -> None:
        f = self.scene.valeurs
        k = plafond * (0.5 + 0.5 * f["F"] / (f["F"] + 6000)) / f["F"]
        composantes = f.get("F_A", 0), -f["F_R"], f["F_T"]
        k = min(k, (p(0, r, 0)[1] + 100) / -p(*composantes)[1])  # La pointe de F reste au-dessus du titre.
        x, y, z = (k * composante for composante in composantes)
        # Le pavé dont F est la diagonale : le tour des six sommets qui sont hors de cette diagonale.
        tour = p.contour([(x, r, 0), (x, r, z), (0, r, z), (0, r + y, z), (0, r + y, 0), (x, r + y, 0)])
        contact, total = p(0, r, 0), p(x, r + y, z)
        for ligne in [[*tour, tour[0]], *([coin, total] for coin in tour[1::2])] if x else [tour[2:5]]:
            vue.decor(ligne, Trait(ROUGE, 0.7, "3 3"), AXES)
        vue.vecteur(contact, total, "F", 250, epaisseur=3.2)
        for nom, bout, vers in (("F_T", tour[2], 150), ("F_R", tour[4], -50), ("F_A", tour[0], 0)):
            if f.get(nom):
                vue.vecteur(contact, bout, nom, vers)
        vue.point(contact)
        vue.texte(vue.decale(contact, dy=10), "M", 90)


@lru_cache(maxsize=16)  # La puissance et la vitesse n’y changent rien.
def _denture(
    centre: complex, p: Projection, oeil: complex, z: int, r: float, b: float, pente: float, helice: float
) -> list[tuple[str, Trait, str | None]]:
    """Des facettes en aplats, de l’arrière vers l’avant ; un texte reste lisible par-dessus."""
    pas, torsion = 2 * pi / z, b * helice / r
    m = min(2 * r / z / hypot(1, helice) / hypot(1, pente), r / 5)
    tranches, (ex, ey, ez) = min(ceil(torsion / 0.22) or 1, 5), (complex(u, -v) for u, v in (p.x, p.y, p.z))
    # La dent 0 est en prise par son flanc d’angle négatif, qui passe par M.
    creneau = ((r - 1.25 * m, -0.08), (r + m, 0.12), (r + m, 0.38), (r - 1.25 * m, 0.58))
    profil = [rect(rho, (i + part) * pas) for i in range(z) for rho, part in creneau]
    normales = [rect(1, (i + part) * pas) for i in range(z) for part in (0.02, 0.25, 0.48, 0.75)]
    anneaux, facettes = [], []
    for x in (b * (i / tranches - 0.5) for i in range(tranches + 1)):
        k, milieu = rect(1 + x * pente / r, -x * helice / r), centre + x * ex
        anneau = [k * point for point in (*profil, profil[0])]
        anneaux.append([milieu + ey * q.real + ez * q.imag for q in anneau])
    for i, (arriere, avant) in enumerate(pairwise(anneaux)):
        regard = oeil.conjugate() * rect(1, -torsion * ((i + 0.5) / tranches - 0.5))
        for j, normale in enumerate(normales):
            proximite, coins = (normale * regard).real, (arriere[j], arriere[j + 1], avant[j + 1], avant[j])
            if proximite > -0.45 and ((coins[2] - coins[0]).conjugate() * (coins[3] - coins[1])).imag < 0:
                ton = (_EN_PRISE if j < 4 else _TONS)[j % 4]
                facettes.append((i, proximite + (0, 1, 0, -2)[j % 4], ton, chemin(*coins) + "z"))
    aplats = [("".join(f[3] for f in suite), ton) for ton, suite in groupby(sorted(facettes), lambda f: f[2])]
    # Les aplats recouvrent ce trait épais, dont il ne reste que le contour apparent.
    contour = "".join(trace for trace, _ in aplats), Trait(GRIS, 2.4), None
    face = chemin(*anneaux[-1][:-1]) + "z", Trait(GRIS, 1), CLAIR
    return [contour, *((trace, Trait(ton, 0.6), ton) for trace, ton in aplats), face]
