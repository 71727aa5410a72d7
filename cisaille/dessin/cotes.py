"""La cotation. Le texte reste horizontal, et sort de la cote quand elle est trop étroite."""

from collections.abc import Iterator

from cisaille.dessin.crayon import Crayon, coudee, direction, unitaire
from cisaille.dessin.formes import Point, arc
from cisaille.dessin.placement import Etiquette, Place, a_cote, eventail


class Cotes(Crayon):
    def cote(self, a: Point, b: Point, texte: str, ecart: float = 22) -> None:
        """Une cote parallèle à ab, à `ecart` pixels sur sa gauche ; à 0, sans lignes d’attache."""
        p, q = self.px(a), self.px(b)
        n = -1j * unitaire(q - p) * (-1 if ecart < 0 else 1)
        self._coter((p, q), p + n * abs(ecart), q + n * abs(ecart), n, texte)

    def cote_h(self, a: Point, b: Point, texte: str, ecart: float = 22) -> None:
        """Une cote horizontale, `ecart` pixels au-dessus du point le plus haut (négatif : sous le plus bas)."""
        p, q = self.px(a), self.px(b)
        y = (min if ecart >= 0 else max)(p.imag, q.imag) - ecart
        self._coter((p, q), complex(p.real, y), complex(q.real, y), -1j, texte)

    def cote_v(self, a: Point, b: Point, texte: str, ecart: float = 22) -> None:
        """Une cote verticale, `ecart` pixels à droite des deux points (négatif : à gauche)."""
        p, q = self.px(a), self.px(b)
        x = (max if ecart >= 0 else min)(p.real, q.real) + ecart
        self._coter((p, q), complex(x, p.imag), complex(x, q.imag), 1 if ecart >= 0 else -1, texte)

    def _coter(self, pieds: tuple[complex, complex], p: complex, q: complex, n: complex, texte: str) -> None:
        feuille, u = self.feuille, unitaire(q - p)
        for pied, bout in zip(pieds, (p, q), strict=True):
            if abs(bout - pied) > 2:
                feuille.ligne([pied + 2 * unitaire(bout - pied), bout + 5 * unitaire(bout - pied)])
        etroite = abs(q - p) < 26
        debord = 17 * u * etroite
        feuille.ligne([p - debord, q + debord])
        feuille.pointe(p, u if etroite else -u)
        feuille.pointe(q, -u if etroite else u)

        def places(largeur: float, hauteur: float) -> Iterator[Place]:
            long = abs(u.real) * largeur + abs(u.imag) * hauteur
            if long < abs(q - p):
                yield a_cote((p + q) / 2, n, largeur, hauteur, 4), ()
                yield a_cote((p + q) / 2, -n, largeur, hauteur, 4), ()
            elif abs(u.imag) > 0.9:
                yield a_cote((p + q) / 2, n, largeur, hauteur, 7), ()
            for recul in (8 + 6 * etroite, 28, 46, 70):
                for bout, sens in ((q, u), (p, -u)):
                    for flanc in (n, -n):
                        centre = a_cote(bout + sens * (recul + long / 2), flanc, largeur, hauteur, 2)
                        yield centre, (bout, bout + sens * (recul + long))
            for flanc in (n, -n):
                yield a_cote((p + q) / 2, flanc, largeur, hauteur, 7), ()

        if texte:
            feuille.etiquettes.append(Etiquette(texte, places))

    def diametre(self, centre: Point, d: float, texte: str, vers: float = 45) -> None:
        """Le diamètre d’un cercle, coté à travers son centre dans la direction `vers`."""
        feuille, c, u, rayon = self.feuille, self.px(centre), direction(vers), d * self.echelle / 2
        sens = -1 if rayon < 14 else 1
        feuille.ligne([c - u * (rayon + 16 * (sens < 0)), c + u * rayon])
        feuille.pointe(c + u * rayon, sens * u)
        feuille.pointe(c - u * rayon, -sens * u)

        def places(largeur: float, _hauteur: float) -> Iterator[Place]:
            for w in (u, -u, *eventail(u)[1:-1]):
                yield from (coudee(c + w * rayon, w, k, largeur) for k in (20, 32, 46, 62, 80, 105))

        feuille.etiquettes.append(Etiquette(texte, places, rang=2))

    def angle(self, sommet: Point, debut: float, fin: float, texte: str, rayon: float = 50) -> None:
        """L’angle entre deux directions en degrés, par un arc de `rayon` pixels ; les côtés sont à tracer."""
        feuille, c = self.feuille, self.px(sommet)
        points = [c + complex(x, -y) for x, y in arc((0, 0), rayon, debut, fin)]
        feuille.ligne(points)
        if abs(points[-1] - points[0]) > 22 or abs(fin - debut) > 180:
            feuille.pointe(points[0], unitaire(points[0] - points[1]), 8)
            feuille.pointe(points[-1], unitaire(points[-1] - points[-2]), 8)

        def places(largeur: float, hauteur: float) -> Iterator[Place]:
            sens = 1 if fin > debut else -1
            dehors = fin + sens * 15, debut - sens * 15, fin + sens * 35, debut - sens * 35
            for jeu in (3, 12, 24):
                for vers in ((debut + fin) / 2, *dehors):
                    yield a_cote(c + direction(vers) * rayon, direction(vers), largeur, hauteur, jeu), ()

        feuille.etiquettes.append(Etiquette(texte, places))
