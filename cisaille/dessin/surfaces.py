"""Les surfaces qui travaillent, marquées et numérotées ; la légende suit toute seule."""

from collections.abc import Iterable, Iterator

from cisaille.dessin.crayon import Crayon, direction, unitaire
from cisaille.dessin.feuille import chemin
from cisaille.dessin.formes import Contour, Point
from cisaille.dessin.placement import Etiquette, Obstacle, Place
from cisaille.dessin.style import ENCRE, MARQUES, MODES, Trait

BORD = Trait(ENCRE, 0.9)


class Surfaces(Crayon):
    def surface(
        self,
        mode: str,
        contour: Contour,
        numero: int | None = None,
        vers: float = 60,
        trous: Iterable[Contour] = (),
    ) -> None:
        """Une surface vue de face."""
        self.feuille.legendes.setdefault(mode, MODES[mode].legende)
        self.piece(contour, mode, trous, BORD, MARQUES)
        if numero is not None:
            u = direction(vers)
            self.pastille(mode, max(contour, key=lambda point: (self.px(point) / u).real), numero, vers)

    def tranche(
        self, mode: str, ligne: Contour, numero: int | None = None, vers: float = 60, epaisseur: float = 7
    ) -> None:
        """Une surface vue par la tranche : une bande le long d’un segment ou d’un arc."""
        self.feuille.legendes.setdefault(mode, MODES[mode].legende)
        points = self.pixels(ligne)
        voisins = zip([points[0], *points[:-1]], points, [*points[1:], points[-1]], strict=True)
        normales = [(p, 0.5j * epaisseur * unitaire(apres - avant)) for avant, p, apres in voisins]
        bande = [p + n for p, n in normales] + [p - n for p, n in reversed(normales)]
        self.feuille.ajouter(chemin(bande) + "z", BORD, mode, MARQUES)
        self.feuille.obstacles.append(Obstacle([*bande, bande[0]]))
        if numero is not None:
            (xa, ya), (xb, yb) = ligne[(len(ligne) - 1) // 2], ligne[len(ligne) // 2]
            self.pastille(mode, ((xa + xb) / 2, (ya + yb) / 2), numero, vers)

    def pastille(self, mode: str, point: Point, numero: int, vers: float = 60) -> None:
        """Un numéro cerclé, relié à `point`, de préférence dans la direction `vers`."""
        p = self.px(point)

        def places(_largeur: float, _hauteur: float) -> Iterator[Place]:
            for ecarts in ((0, -20, 20), (-45, 45, -90, 90), (180,)):
                for longueur in (26, 38, 50, 64):
                    for ecart in ecarts:
                        u = direction(vers + ecart)
                        yield p + u * longueur, (p, p + u * (longueur - 10))

        self.feuille.etiquettes.append(
            Etiquette(str(numero), places, MODES[mode].couleur, pastille=True, rang=2)
        )
