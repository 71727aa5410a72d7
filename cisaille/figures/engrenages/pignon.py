"""Le pignon isolé, en perspective, avec l’effort que la roue exerce sur lui.

L’axe est x, le contact M est en haut, et le pignon mène : sa dent fuit vers −z, donc l’effort tangentiel
va vers +z. L’effort radial va vers l’axe. L’effort axial va vers +x : c’est son sens pour une hélice à
gauche qui tourne ainsi, et pour un cône dont le sommet est vers −x.
"""

from itertools import pairwise
from math import atan2, ceil, cos, degrees, pi, radians, sin, tan

from cisaille.dessin import Dessin, Point3, Projection, Scene, Vue
from cisaille.dessin.feuille import chemin
from cisaille.dessin.formes import Point, arc, rectangle
from cisaille.dessin.style import ACIER, AXE, AXES, CLAIR, ENCRE, FANTOME, GRIS, PIECES, ROUGE, Trait

DE_FACE = {"x": None, "y": 90, "z": 180}
DE_COTE = {"x": 0, "y": 90, "z": None}
"""Le même repère, vu depuis +x puis depuis +z."""
DENTS_DESSINEES = 48
_TONS = ("#c3c9d2", "#e4e8ed", "#c3c9d2", "#b4bbc6")
"""Un flanc, la tête, l’autre flanc, le fond."""
_EN_PRISE = ("#8d97a6", "#a9b2bf", "#8d97a6", "#b4bbc6")
_ARETE = Trait(ROUGE, 0.7, "3 3")


def rotation(vue: Vue, x: float, sens: int) -> None:
    """Vu de côté, l’arbre qui sort du pignon en `x` : sa face visible monte."""
    arbre = Vue(vue.feuille, vue.zone, vue.px((x, 0)), 1, 1)
    boucle = [(26 * sens + 0.4 * u, v) for u, v in arc((0, 0), 22, 330, 75)]
    arbre.piece(rectangle(0, -7, 46 * sens, 7), ACIER)
    arbre.axe((0, 0), (46 * sens, 0))
    arbre.trait(boucle[:-4], Trait(ENCRE, 1.8), AXES)
    arbre.fleche(boucle[-8], boucle[-1], "", ENCRE, 1.8)
    arbre.texte((26 * sens, -22), "ω", -90)


def _projection(azimut: float, hauteur: float) -> tuple[Projection, Point3]:
    """Une vraie projection orthogonale, et la direction de l’observateur."""
    a, h = radians(azimut), radians(hauteur)
    p = Projection((cos(a), -sin(a) * sin(h)), (0, cos(h)), (-sin(a), -cos(a) * sin(h)))
    return p, (sin(a) * cos(h), sin(h), cos(a) * cos(h))


def pignon(dessin: Dessin, scene: Scene, m: float) -> None:
    """Occupe la moitié gauche du dessin ; les longueurs sont en pixels, l’origine est sur l’axe, sous M."""
    valeurs, conique = scene.valeurs, "delta1" in scene.valeurs
    p, oeil = _projection(28, 30) if conique else _projection(55, 25)
    vue = dessin.vue((0, 0, 0, 0), (30, 62, 380, 304), 1)
    rayon = scene["r_m" if conique else "r1"]
    # Le pignon et les flèches grandissent avec leurs valeurs, mais de moins en moins, pour tenir dans le cadre.
    r = (72 if conique else 76) + 36 * rayon / (rayon + 80)
    dents = round(scene["Z1"])
    pente, helice = tan(valeurs.get("delta1", 0)), tan(valeurs.get("beta", 0))
    largeur = valeurs.get("b", 8 * m) * cos(valeurs.get("delta1", 0)) * r / rayon
    tracees = (
        min(max(dents, 8), DENTS_DESSINEES),
        min(max(largeur, 6), 1.3 * r, 0.5 * r / max(pente, 1e-9)),
        min(helice, 3),
    )
    z, b = tracees[:2]
    if conique:
        sommet = max(-r / pente, -195)
        for y in (-r, r):
            vue.trait([p(0, y, 0), p(sommet, y * (1 + sommet * pente / r), 0)], FANTOME)
        if sommet > -195:
            vue.point(p(sommet, 0, 0), "O", 100)
        else:
            vue.texte(p(sommet, 0, 0), "vers O", 100)
    vue.trait([p(sommet if conique else -b / 2 - 1.75 * r, 0, 0), p(0, 0, 0)], AXE)
    saillie = min(2 * r / z * cos(valeurs.get("beta", 0)) * cos(valeurs.get("delta1", 0)), r / 5)
    _denture(vue, p, oeil, round(z), r, saillie, b, pente, tracees[2])
    # Le contour apparent de l’arbre passe là où sa surface fuit le regard.
    bord = degrees(atan2(oeil[2], oeil[1])) + 90
    pied, bout = (
        p.cercle((x, 0, 0), 0.15 * r, "x", bord - 180, bord + 180) for x in (b / 2, b / 2 + 1.25 * r)
    )
    vue.piece(pied[:31] + bout[30:], ACIER)
    vue.piece(bout, CLAIR)
    vue.axe(p(b / 2 + 1.25 * r, 0, 0), p(b / 2 + 1.5 * r, 0, 0))
    tour = p.cercle((b / 2 + 1.25 * r, 0, 0), 0.33 * r, "x", 130, -110)
    vue.trait(tour[:-3], Trait(ENCRE, 1.8), AXES)
    vue.fleche(tour[-5], tour[-1], "", ENCRE, 1.8)
    vue.texte(tour[-10], "C_1, ω", 0)
    _efforts(vue, p, scene, r, 270 if conique else 215)
    dessin.repere((50, 268), {"x": p.angle(1, 0, 0), "y": 90, "z": p.angle(0, 0, 1)})
    nature = ", hélice à gauche" * (helice > 0)
    fidele = tracees == (dents, largeur, helice)
    vue.titre(f"Le pignon menant{nature}" if fidele else f"Le pignon{nature} (hors échelle)")


def _denture(
    vue: Vue, p: Projection, oeil: Point3, z: int, r: float, m: float, b: float, pente: float, helice: float
) -> None:
    """Des facettes en aplats, de l’arrière vers l’avant ; un texte reste lisible par-dessus."""
    pas, torsion = 2 * pi / z, b * helice / r
    tranches = min(ceil(torsion / 0.22) or 1, 5)
    # La dent 0 est en prise par son flanc d’angle négatif, qui passe par M.
    creneau = ((r - 1.25 * m, -0.08), (r + m, 0.12), (r + m, 0.38), (r - 1.25 * m, 0.58))
    profil = [(rho, (i + part) * pas) for i in range(z) for rho, part in creneau]
    anneaux = []
    for i in range(tranches + 1):
        x = b * (i / tranches - 0.5)
        k, vrille = 1 + x * pente / r, -x * helice / r
        anneaux.append(
            vue.pixels([p(x, k * rho * cos(a + vrille), k * rho * sin(a + vrille)) for rho, a in profil])
        )
    traces = []
    for i, (arriere, avant) in enumerate(pairwise(anneaux)):
        vrille = -torsion * ((i + 0.5) / tranches - 0.5)
        facettes = []
        for j in range(4 * z):
            suivant = (j + 1) % (4 * z)
            a = (j // 4 + (0.02, 0.25, 0.48, 0.75)[j % 4]) * pas + vrille
            proximite = cos(a) * oeil[1] + sin(a) * oeil[2]
            coins = [arriere[j], arriere[suivant], avant[suivant], avant[j]]
            de_face = ((coins[2] - coins[0]).conjugate() * (coins[3] - coins[1])).imag < 0
            if de_face and proximite > -0.45:
                facettes.append((proximite + (j % 4 == 1) - 2 * (j % 4 == 3), j, coins))
        traces += [(chemin(coins) + "z", j) for _, j, coins in sorted(facettes)]
    # Les aplats recouvrent ce trait épais, dont il ne reste que le contour apparent.
    vue.feuille.ajouter("".join(trace for trace, _ in traces), Trait(GRIS, 2.4), None, PIECES)
    for trace, j in traces:
        ton = (_EN_PRISE if j < 4 else _TONS)[j % 4]
        vue.feuille.ajouter(trace, Trait(ton, 0.6), ton, PIECES)
    vue.feuille.ajouter(chemin(anneaux[-1]) + "z", Trait(GRIS, 1), CLAIR, PIECES)


def _efforts(vue: Vue, p: Projection, scene: Scene, r: float, plafond: float) -> None:
    k = plafond * (0.5 + 0.5 * scene["F"] / (scene["F"] + 6000)) / scene["F"]
    composantes = scene.valeurs.get("F_A", 0), -scene["F_R"], scene["F_T"]
    k = min(k, (p(0, r, 0)[1] + 100) / -p(*composantes)[1])  # La pointe de F reste au-dessus du titre.
    x, y, z = (k * composante for composante in composantes)

    def coin(i: int, j: int, n: int) -> Point:
        return p(i * x, r + j * y, n * z)

    aretes = [coin(1, 0, 0), coin(1, 0, 1), coin(0, 0, 1), coin(0, 1, 1), coin(0, 1, 0), coin(1, 1, 0)]
    lignes = [[*aretes, aretes[0]], *([aretes[i], coin(1, 1, 1)] for i in (1, 3, 5))]
    for ligne in lignes if x else [aretes[2:5]]:
        vue.feuille.ajouter(chemin(vue.pixels(ligne)), _ARETE, None, AXES)
    contact = coin(0, 0, 0)
    for nom, bout, vers in (
        ("F", coin(1, 1, 1), 250),
        ("F_T", coin(0, 0, 1), 150),
        ("F_R", coin(0, 1, 0), -50),
        ("F_A", coin(1, 0, 0), 0),
    ):
        if scene.valeurs.get(nom):
            vue.fleche(contact, bout, epaisseur=3.2 if nom == "F" else 1.9)
            vue.texte(bout, nom, vers, ROUGE)
    vue.point(contact)
    vue.texte(vue.decale(contact, dy=10), "M", 90)
