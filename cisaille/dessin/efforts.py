"""Les efforts : forces, charges réparties et couples. Directions en degrés, 0 à droite, 90 en haut."""

from collections.abc import Iterator

from cisaille.dessin.crayon import Crayon, direction, unitaire
from cisaille.dessin.formes import Point, arc, milieu
from cisaille.dessin.placement import Etiquette, Place, a_cote, eventail
from cisaille.dessin.style import ROUGE, Trait


class Efforts(Crayon):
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
        self,
        point: Point,
        vers: float,
        texte: str = "",
        longueur: float = 50,
        pousse: bool = False,
        couleur: str = ROUGE,
    ) -> None:
        """Une force appliquée en `point` : elle en part, ou y arrive si elle `pousse`."""
        p, u = self.px(point), direction(vers) * longueur
        queue = p - u if pousse else p
        self._fleche(queue, queue + u, texte, Trait(couleur, 2.6), pousse)

    def _fleche(self, queue: complex, bout: complex, texte: str, trait: Trait, pousse: bool) -> None:
        u, taille = unitaire(bout - queue), min(5 + 3.5 * trait.epaisseur, abs(bout - queue))
        if taille > 0.5:
            self.feuille.ligne([queue, bout - u * taille * 0.8], trait)
            self.feuille.pointe(bout, u, taille, trait.couleur)
        libre, dehors = (queue, -u) if pousse else (bout, u)
        n = 1j * u if (1j * u).imag - 1e-3 * (1j * u).real < 0 else -1j * u

        def places(largeur: float, hauteur: float) -> Iterator[Place]:
            # Un texte long s’aligne sur le bout libre de la flèche, pour ne pas déborder de ce côté.
            retrait = dehors * (abs(u.real) * largeur + abs(u.imag) * hauteur) / 2
            hampe = libre - dehors * min(16, abs(bout - queue) / 2)
            for jeu in (6, 14, 24, 38):
                for flanc in (n, -n):
                    yield a_cote(hampe, flanc, largeur, hauteur, jeu), ()
                yield a_cote(libre, dehors, largeur, hauteur, jeu - 2), ()
                for ancre in (libre - retrait, libre, libre + retrait):
                    for flanc in (n, -n):
                        yield a_cote(ancre, flanc, largeur, hauteur, jeu), ()

        if texte:
            self.feuille.etiquettes.append(Etiquette(texte, places, trait.couleur))

    def charge(self, a: Point, b: Point, vers: float, texte: str = "", longueur: float = 26) -> None:
        """Une charge uniforme qui appuie sur le segment ab."""
        p, q, u, trait = self.px(a), self.px(b), direction(vers) * longueur, Trait(ROUGE, 1.2)
        n = max(2, round(abs(q - p) / 20))
        for i in range(n + 1):
            bout = p + (q - p) * i / n
            self._fleche(bout - u, bout, "", trait, True)
        self.feuille.ligne([p - u, q - u], trait)
        self.texte(self.decale(milieu(a, b), -u.real, u.imag), texte, vers + 180, ROUGE)

    def couple(
        self,
        centre: Point,
        texte: str = "",
        debut: float = 30,
        fin: float = 150,
        rayon: float = 34,
        couleur: str = ROUGE,
    ) -> None:
        """Un arc fléché de `debut` à `fin`, de `rayon` pixels : dans le sens direct si `fin` > `debut`."""
        c = self.px(centre)
        retrait = min(12 / rayon * 57.3, abs(fin - debut) / 2) * (1 if fin > debut else -1)
        points = [c + complex(x, -y) for x, y in arc((0, 0), rayon, debut, fin - retrait)]
        bout = c + direction(fin) * rayon
        self.feuille.ligne(points, Trait(couleur, 2.4))
        self.feuille.pointe(bout, unitaire(bout - points[-1]), 13, couleur)

        def places(largeur: float, hauteur: float) -> Iterator[Place]:
            for jeu in (5, 16, 30):
                for u in eventail(direction((debut + fin) / 2)):
                    yield a_cote(c + u * rayon, u, largeur, hauteur, jeu), ()

        if texte:
            self.feuille.etiquettes.append(Etiquette(texte, places, couleur))
