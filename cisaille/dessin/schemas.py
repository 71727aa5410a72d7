"""Ce qui n’est pas une pièce : les organigrammes et le repère d’un diagramme."""

from collections.abc import Mapping

from cisaille.dessin.cadrage import Cadre, Dessin
from cisaille.dessin.efforts import fleche
from cisaille.dessin.formes import Point, rectangle
from cisaille.dessin.placement import Boite
from cisaille.dessin.style import CLAIR, ENCRE, FIN, Trait
from cisaille.dessin.texte import mesurer
from cisaille.dessin.vue import Vue


def case(dessin: Dessin, centre: Point, texte: str, fond: str = CLAIR) -> Boite:
    """Une case d’organigramme, en pixels, à la taille de son texte."""
    (x, y), (largeur, hauteur) = centre, mesurer(texte)
    boite = x - largeur / 2 - 7, y - hauteur / 2 - 7, x + largeur / 2 + 7, y + hauteur / 2 + 7
    dessin.page.piece(rectangle(*boite), fond, trait=Trait(epaisseur=1.2))
    dessin.page.texte(centre, texte)
    return boite


def relier(dessin: Dessin, de: Boite, a: Boite) -> None:
    """Une flèche d’une case à une case plus basse, coudée si elles ne sont pas alignées."""
    u, v, coude = (de[0] + de[2]) / 2, (a[0] + a[2]) / 2, a[1] - 20
    dessin.page.trait([(u, de[3]), (u, coude), (v, coude)], Trait(epaisseur=1.3))
    fleche(dessin.page, (v, coude), (v, a[1]), "", ENCRE, 1.3)


def graphe(
    dessin: Dessin,
    cadre: Cadre,
    zone: Boite,
    noms: tuple[str, str],
    x: Mapping[float, str] | None = None,
    y: Mapping[float, str] | None = None,
) -> Vue:
    """Deux axes fléchés par l’origine, que `cadre` doit contenir, gradués en `x` et `y` (valeur → texte).

    `cadre` remplit `zone`, chaque axe ayant son échelle ; les flèches la dépassent de 18 pixels.
    """
    x0, y0, x1, y1 = cadre
    kx, ky = (zone[2] - zone[0]) / (x1 - x0 or 1), (zone[3] - zone[1]) / (y1 - y0 or 1)
    vue = Vue(dessin, zone, complex(zone[0] - kx * x0, zone[3] + ky * y0), kx, ky)
    droite, haut = vue.decale((x1, 0), dx=18), vue.decale((0, y1), dy=18)
    for debut, fin, nom, vers in (((x0, 0), droite, noms[0], 0), ((0, y0), haut, noms[1], 180)):
        fleche(vue, debut, fin, "", ENCRE, 1.1)
        vue.texte(fin, nom, vers)
    for graduations, (u, v), vers in ((x, (1, 0), -90), (y, (0, 1), 180)):
        for valeur, texte in (graduations or {}).items():
            point = valeur * u, valeur * v
            vue.trait([vue.decale(point, -3 * v, -3 * u), vue.decale(point, 3 * v, 3 * u)], FIN)
            vue.texte(point, texte, vers)
    return vue
