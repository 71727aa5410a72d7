"""Ce qu’on porte sur les pièces : surfaces qui travaillent, cotes et efforts. Les directions sont en degrés."""

from collections.abc import Iterator
from itertools import product

from cisaille.dessin.crayon import Crayon, coudee, direction, eventail, unitaire
from cisaille.dessin.formes import Contour, Point, Trous, arc, milieu
from cisaille.dessin.placement import Etiquette, Place, etendue
from cisaille.dessin.style import ENCRE, MARQUES, MODES, ROUGE, Trait
from cisaille.dessin.texte import mesurer


class Vue(Crayon):
    """Un repère sur la feuille, où l’on trace des pièces, leurs surfaces, leurs cotes et leurs efforts."""

    def surface(
        self, mode: str, contour: Contour, numero: int | None = None, vers: float = 60, trous: Trous = ()
    ) -> None:
        """Une surface qui travaille, vue de face ; la légende suit toute seule."""
        self.feuille.legendes.setdefault(mode, MODES[mode].legende)
        self.piece(contour, mode, trous, Trait(ENCRE, 0.9), MARQUES)
        if numero is not None:
            u = direction(vers)
            self.pastille(mode, max(contour, key=lambda point: (self.px(point) / u).real), numero, vers)

    def tranche(
        self, mode: str, ligne: Contour, numero: int | None = None, vers: float = 60, epaisseur: float = 7
    ) -> None:
        """La même, vue par la tranche : une bande le long d’un segment ou d’un arc."""
        points, demi = [complex(*point) for point in ligne], epaisseur / 2 / self.echelle
        voisins = zip([points[0], *points[:-1]], points, [*points[1:], points[-1]], strict=True)
        normales = [(p, -1j * demi * unitaire(apres - avant)) for avant, p, apres in voisins]
        bande = [p + n for p, n in normales] + [p - n for p, n in reversed(normales)]
        self.surface(mode, [(p.real, p.imag) for p in bande])
        if numero is not None:
            self.pastille(mode, milieu(ligne[(len(ligne) - 1) // 2], ligne[len(ligne) // 2]), numero, vers)

    def pastille(self, mode: str, point: Point, numero: int, vers: float = 60) -> None:
        """Un numéro cerclé, relié à `point`, de préférence dans la direction `vers`."""
        p, series = self.px(point), ((0, -20, 20), (-45, 45, -90, 90), (180,))
        essais = ((r, direction(vers + e)) for ecarts in series for r, e in product((26, 38, 50, 64), ecarts))
        places = (Place(p + r * u, renvoi=(p, p + (r - 10) * u)) for r, u in essais)
        self.feuille.etiquettes.append(Etiquette(str(numero), places, MODES[mode].couleur, 2, pastille=True))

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
        """Le texte reste horizontal, et sort de la cote quand elle est trop étroite."""
        feuille, u, etroite = self.feuille, unitaire(q - p), abs(q - p) < 26
        for pied, bout in zip(pieds, (p, q), strict=True):
            if abs(bout - pied) > 2:
                feuille.ligne([pied + 2 * unitaire(bout - pied), bout + 5 * unitaire(bout - pied)])
        feuille.ligne([p - 17 * u * etroite, q + 17 * u * etroite])
        feuille.pointe(p, u if etroite else -u)
        feuille.pointe(q, -u if etroite else u)

        def places(centre: complex, long: float) -> Iterator[Place]:
            if long < abs(q - p):
                yield from (Place(centre, n, 4), Place(centre, -n, 4))
            elif abs(u.imag) > 0.9:
                yield Place(centre, n, 7)
            reculs = 8 + 6 * etroite, 28, 46, 70
            for recul, (bout, sens), flanc in product(reculs, ((q, u), (p, -u)), (n, -n)):
                yield Place(bout + sens * (recul + long / 2), flanc, 2, (bout, bout + sens * (recul + long)))
            yield from (Place(centre, n, 7), Place(centre, -n, 7))

        feuille.etiqueter(texte, places((p + q) / 2, etendue(mesurer(texte), u)))

    def diametre(self, centre: Point, d: float, texte: str, vers: float = 45) -> None:
        """Le diamètre d’un cercle, coté à travers son centre dans la direction `vers`."""
        feuille, c, u, rayon = self.feuille, self.px(centre), direction(vers), d * self.echelle / 2
        sens = -1 if rayon < 14 else 1
        feuille.ligne([c - u * (rayon + 16 * (sens < 0)), c + u * rayon])
        feuille.pointe(c + u * rayon, sens * u)
        feuille.pointe(c - u * rayon, -sens * u)
        sorties = product((u, -u, *eventail(vers)[1:-1]), (20, 32, 46, 62, 80, 105))
        feuille.etiqueter(texte, (coudee(c + w * rayon, w, longueur) for w, longueur in sorties), rang=2)

    def angle(self, sommet: Point, debut: float, fin: float, texte: str, rayon: float = 50) -> None:
        """L’angle entre deux directions, par un arc de `rayon` pixels ; les côtés sont à tracer."""
        c, sens = self.px(sommet), 1 if fin > debut else -1
        points = [c + complex(x, -y) for x, y in arc((0, 0), rayon, debut, fin)]
        self.feuille.ligne(points)
        if abs(points[-1] - points[0]) > 22 or abs(fin - debut) > 180:
            self.feuille.pointe(points[0], unitaire(points[0] - points[1]), 8)
            self.feuille.pointe(points[-1], unitaire(points[-1] - points[-2]), 8)
        angles = (debut + fin) / 2, fin + sens * 15, debut - sens * 15, fin + sens * 35, debut - sens * 35
        self._contre(texte, [(c + u * rayon, u) for u in map(direction, angles)], (3, 12, 24), ENCRE)

    def fleche(
        self, a: Point, b: Point, texte: str = "", couleur: str = ROUGE, epaisseur: float = 2.6
    ) -> None:
        """Une flèche de `a` à `b` ; son texte se met près de la pointe."""
        self._fleche(self.px(a), self.px(b), texte, Trait(couleur, epaisseur), False)

    def vecteur(
        self,
        a: Point,
        b: Point,
        nom: str,
        vers: float,
        couleur: str = ROUGE,
        epaisseur: float = 1.9,
        a_mi: bool = False,
    ) -> None:
        """Une flèche dont le nom se met du côté `vers` de sa pointe, ou de son milieu."""
        self.fleche(a, b, "", couleur, epaisseur)
        self.texte(milieu(a, b) if a_mi else b, nom, vers, couleur)

    def force(
        self, point: Point, vers: float, texte: str = "", longueur: float = 50, pousse: bool = False
    ) -> None:
        """Une force appliquée en `point` : elle en part, ou y arrive si elle `pousse`."""
        p, u = self.px(point), direction(vers) * longueur
        queue = p - u if pousse else p
        self._fleche(queue, queue + u, texte, Trait(ROUGE, 2.6), pousse)

    def _fleche(self, queue: complex, bout: complex, texte: str, trait: Trait, pousse: bool) -> None:
        u, taille = unitaire(bout - queue), min(5 + 3.5 * trait.epaisseur, abs(bout - queue))
        if taille > 0.5:
            self.feuille.ligne([queue, bout - u * taille * 0.8], trait)
            self.feuille.pointe(bout, u, taille, trait.couleur)
        if texte:
            libre, dehors = (queue, -u) if pousse else (bout, u)
            n = 1j * u if (1j * u).imag - 1e-3 * (1j * u).real < 0 else -1j * u
            hampe = libre - dehors * min(16, abs(bout - queue) / 2)
            # Un texte long s’aligne sur le bout libre de la flèche, pour ne pas déborder de ce côté.
            retrait = dehors * etendue(mesurer(texte), u) / 2
            alignes = product((libre - retrait, libre, libre + retrait), (n, -n))
            appuis = [(hampe, n), (hampe, -n), (libre - 2 * dehors, dehors), *alignes]
            self._contre(texte, appuis, (6, 14, 24, 38), trait.couleur)

    def charge(self, a: Point, b: Point, vers: float, texte: str = "", longueur: float = 26) -> None:
        """Une charge uniforme qui appuie sur le segment ab."""
        p, q, u, trait = self.px(a), self.px(b), direction(vers) * longueur, Trait(ROUGE, 1.2)
        n = max(2, round(abs(q - p) / 20))
        for bout in (p + (q - p) * i / n for i in range(n + 1)):
            self._fleche(bout - u, bout, "", trait, True)
        self.feuille.ligne([p - u, q - u], trait)
        self.texte(self.decale(milieu(a, b), -u.real, u.imag), texte, vers + 180, ROUGE)

    def couple(
        self, centre: Point, texte: str, debut: float, fin: float, rayon: float, couleur: str = ROUGE
    ) -> None:
        """Un arc fléché de `debut` à `fin`, de `rayon` pixels : dans le sens direct si `fin` > `debut`."""
        c = self.px(centre)
        retrait = min(12 / rayon * 57.3, abs(fin - debut) / 2) * (1 if fin > debut else -1)
        points = [c + complex(x, -y) for x, y in arc((0, 0), rayon, debut, fin - retrait)]
        bout = c + direction(fin) * rayon
        self.feuille.ligne(points, Trait(couleur, 2.4))
        self.feuille.pointe(bout, unitaire(bout - points[-1]), 13, couleur)
        self._contre(texte, [(c + u * rayon, u) for u in eventail((debut + fin) / 2)], (5, 16, 30), couleur)
