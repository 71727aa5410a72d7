"""Les groupes de boulons et de cordons sous charge excentrée. Points et vecteurs y sont des complexes."""

from cmath import phase
from collections.abc import Callable, Iterable, Sequence
from math import degrees, hypot
from typing import TYPE_CHECKING, NamedTuple

from cisaille.dessin import Cadre, Dessin, Vue
from cisaille.dessin.crayon import unitaire
from cisaille.dessin.formes import Cercle, Point
from cisaille.dessin.style import ACIER, CACHE, FIN, GRIS, ROUGE, Trait

if TYPE_CHECKING:
    from cisaille.mecanique.groupes.boulons import GroupeDeBoulons
    from cisaille.mecanique.groupes.cordons import GroupeDeCordons
    from cisaille.mecanique.groupes.groupe import Etat

Segments = Sequence[tuple[complex, complex]]
Champ = Callable[[complex], tuple[complex, float]]
"""En un point d’un cordon : la contrainte dans le plan, et la contrainte normale."""

# Trois clartés et trois épaisseurs : on les distingue aussi en noir et blanc.
FLECHES = {"part directe": ("#7d8590", 1.5), "part du moment": ("#5e2d91", 2.0), "résultante": (ROUGE, 2.8)}
DIAGRAMME = "#f6dcdc"
NUMEROTES = 12
"""Au-delà, les numéros cacheraient le dessin."""


class Parts(NamedTuple):
    point: complex
    directe: complex
    moment: complex


def xy(point: complex) -> Point:
    return point.real, point.imag


def cadre(points: Iterable[complex]) -> Cadre:
    x, y = zip(*map(xy, points), strict=True)
    marge = 0 if (min(x), min(y)) != (max(x), max(y)) else 10
    return min(x) - marge, min(y) - marge, max(x) + marge, max(y) + marge


def legende(dessin: Dessin, y: float) -> None:
    for x, (nom, (couleur, epaisseur)) in zip((90, 250, 440), FLECHES.items(), strict=True):
        dessin.page.fleche((x, y), (x + 30, y), "", couleur, epaisseur)
        dessin.page.texte((x + 38 + 3.9 * len(nom), y), nom, couleur=couleur)


def parts(
    vue: Vue, points: Sequence[Parts], longueur: float, montrees: Iterable[str] = tuple(FLECHES)
) -> list[Point]:
    """Les flèches de chaque point, à une même échelle : la plus grande fait `longueur` pixels. Rend les pointes."""
    vecteurs = [dict(zip(FLECHES, (d, m, d + m), strict=True)) for _, d, m in points]
    k = longueur / vue.echelle / max(abs(v) for trio in vecteurs for v in trio.values())
    # Sans moment, la résultante est la part directe : on ne la trace pas deux fois.
    montrees = [nom for nom in montrees if nom == "résultante" or any(p.moment for p in points)]
    for (p, d, m), trio in zip(points, vecteurs, strict=True):
        if len(montrees) == len(FLECHES):
            vue.trait([xy(p + k * v) for v in (d, d + m, m)], Trait(GRIS, 0.7, "2 2"))
        for nom in reversed(montrees):
            vue.fleche(xy(p), xy(p + k * trio[nom]), "", *FLECHES[nom])
    return [xy(p + k * (d + m)) for p, d, m in points]


def _jalons(vue: Vue, debut: complex, fin: complex, pas: float) -> list[complex]:
    n = max(1, round(abs(fin - debut) * vue.echelle / pas))
    return [debut + (fin - debut) * i / n for i in range(n + 1)]


def gorges(vue: Vue, segments: Segments, epaisseur: float = 6) -> None:
    for segment in segments:
        vue.tranche("cisaillement", [*map(xy, segment)], epaisseur=epaisseur)
    vue.feuille.legendes["cisaillement"] = "Gorge des cordons"


def vecteurs(vue: Vue, segments: Segments, champ: Champ, longueur: float) -> None:
    """La contrainte dans le plan, par des flèches semées le long des cordons."""
    points = [p for segment in segments for p in _jalons(vue, *segment, 26)]
    contraintes = {p: champ(p)[0] for p in points[:: 1 + len(points) // 80]}
    if len(set(contraintes.values())) == 1:
        longueur = 18  # sinon des flèches toutes pareilles se chevauchent le long d’un cordon
    k = longueur / vue.echelle / max(map(abs, contraintes.values()))
    for p, tau in contraintes.items():
        vue.fleche(xy(p), xy(p + k * tau), "", ROUGE, 1.2)


def diagramme(
    vue: Vue, segments: Segments, champ: Champ, centre: complex, hauteur: float, pire: complex, texte: str
) -> None:
    """La contrainte résultante, portée perpendiculairement à chaque cordon, du côté opposé au centre."""
    k, sommets = hauteur / vue.echelle / hypot(*map(abs, champ(pire))), list[tuple[float, complex, complex]]()
    for debut, fin in segments:
        normale = 1j * unitaire(fin - debut)
        normale *= -1 if ((debut - centre) / normale).real < -1e-9 else 1
        courbe = {p: p + k * hypot(*map(abs, champ(p))) * normale for p in _jalons(vue, debut, fin, 8)}
        vue.piece([xy(debut), *map(xy, courbe.values()), xy(fin)], DIAGRAMME, trait=Trait(ROUGE, 1.2))
        for pied, sommet in list(courbe.items())[2:-1:2]:
            vue.trait([xy(pied), xy(sommet)], Trait(ROUGE, 0.5))
        sommets += [(abs(p - pire), sommet, normale) for p, sommet in courbe.items()]
    _, sommet, normale = min(sommets, key=lambda s: s[0])
    vue.point(xy(sommet), texte, degrees(phase(normale)), ROUGE)


def _charge(vue: Vue, etat: "Etat") -> None:
    centre, point, force = map(etat.vecteur, ("{}_G", "{}_P", "F_{}"))
    vue.trait([xy(centre), xy(point)], CACHE)
    vue.force(xy(point), degrees(phase(force)), "F", 42)
    if distincts := abs(point - centre) * vue.echelle > 8:
        vue.point(xy(centre), "G", 135)
    vue.point(xy(point), "P" if distincts else "G, P", degrees(phase(-force)))


def moment(vue: Vue, centre: complex, signe: float, rayon: float = 20) -> None:
    vue.point(xy(centre), "G", -90)
    if signe:
        debut, fin = (10, 170) if signe > 0 else (170, 10)
        vue.couple(xy(centre), "M_t", debut, fin, rayon, FLECHES["part du moment"][0])


def boulons(groupe: "GroupeDeBoulons") -> Dessin:
    etat, centre, pire = groupe.etat, groupe.etat.vecteur("{}_G"), groupe.critiques[0]
    points = [Parts(*map(p.vecteur, ("{}", "F_d{}", "F_m{}"))) for p in groupe.points]
    dessin = Dessin(
        f"Le groupe de boulons, son centre G et la force F. Sur chaque boulon, la part directe et la part du moment "
        f"se composent ; le boulon {pire + 1} porte le plus grand effort, {groupe}.",
        hauteur=440,
    )
    positions = [p.point for p in points]
    ensemble = dessin.vue(cadre([*positions, etat.vecteur("{}_P")]), (50, 100, 180, 300))
    detail = dessin.vue(cadre(positions), (325, 105, 535, 280))
    for vue, rayon in ((ensemble, 4), (detail, 5 if len(points) <= NUMEROTES else 3)):
        for p in positions:
            vue.piece(Cercle(xy(p), rayon / vue.echelle), ACIER, trait=FIN)
    _charge(ensemble, etat)
    pointes = parts(detail, points, 84 if len(points) <= NUMEROTES else 30)
    if all(abs(p - centre) * detail.echelle > 45 for p in positions):
        moment(detail, centre, etat["M_t"])
    for i, (p, d, m) in enumerate(points if len(points) <= NUMEROTES else (), 1):
        detail.texte(xy(p - 6 * unitaire(d + m) / detail.echelle), str(i), degrees(phase(-d - m)))
    detail.texte(pointes[pire], str(groupe), degrees(phase(sum(points[pire][1:]))), ROUGE)
    dessin.note((115, 392), "Le groupe et sa charge")
    dessin.note((435, 392), "Efforts de la pièce sur les boulons")
    legende(dessin, 420)
    return dessin


def cordons(groupe: "GroupeDeCordons") -> Dessin:
    etat, centre, segments = groupe.etat, groupe.etat.vecteur("{}_G"), groupe.segments
    dessin = Dessin(
        "Le groupe de cordons, son centre G et la force F ; les contraintes dans le plan, en flèches ; le diagramme de "
        f"la contrainte résultante le long des cordons, qui atteint {groupe}.",
        hauteur=600,
    )
    bouts = [bout for segment in segments for bout in segment]
    ensemble = dessin.vue(cadre([*bouts, etat.vecteur("{}_P")]), (110, 50, 530, 180))
    plan, total = dessin.vues(*((cadre(bouts), (x, 325, x + 170, 475)) for x in (70, 370)))
    for vue in (ensemble, plan, total):
        gorges(vue, segments, 5)
    for i, (debut, fin) in enumerate(segments if len(segments) <= NUMEROTES else (), 1):
        ensemble.texte(xy(0.7 * debut + 0.3 * fin), str(i), degrees(phase(debut + fin - 2 * centre)))
    _charge(ensemble, etat)
    vecteurs(plan, segments, groupe.contrainte, 44)
    diagramme(total, segments, groupe.contrainte, centre, 44, groupe.pire.vecteur("{}"), str(groupe))
    hors_plan = f", appliquée à {groupe.grandeurs['z'].egalite(etat['z'])} de son plan" if etat["z"] else ""
    dessin.note((320, 240), f"Le groupe et sa charge{hors_plan}")
    dessin.note((155, 552), "Contrainte dans le plan")
    dessin.note((455, 552), "Contrainte résultante")
    return dessin
