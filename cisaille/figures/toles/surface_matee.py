"""Pourquoi la surface matée est le rectangle projeté, et non la paroi courbe du trou."""

from cisaille.dessin import Dessin, Projection
from cisaille.dessin.formes import Cercle, arc, polaire
from cisaille.dessin.style import ACIER, CACHE, CLAIR, GRIS, ROUGE

FUYANTE = Projection((1, 0), (0, 1), (-0.45, -0.55))
ALT = (
    "À gauche, une pression p appuie tout autour de la moitié supérieure d’une tige ; les parts horizontales "
    "de deux poussées symétriques s’annulent. Au milieu, la même pression sur le diamètre donne la même "
    "résultante. À droite, le demi-cylindre de contact et son ombre, un rectangle de côtés d et e."
)


def tracer(dessin: Dessin) -> None:
    cadre = (-1, -1.2, 1, 2)
    courbe = dessin.vue(cadre, (20, 20, 210, 296), 62, "Sur la paroi courbe…")
    courbe.piece(Cercle((0, 0), 1), ACIER)
    courbe.tranche("matage", arc((0, 0), 1, 0, 180))
    for angle in range(15, 180, 15):
        decomposee = angle in (45, 135)
        queue, bout = polaire((0, 0), 2.1 if decomposee else 1.45, angle), polaire((0, 0), 1.07, angle)
        courbe.fleche(queue, bout, epaisseur=2.6 if decomposee else 1.2)
        if decomposee:
            courbe.fleche(queue, (bout[0], queue[1]), couleur=GRIS, epaisseur=1.4)
            courbe.fleche((bout[0], queue[1]), (bout[0], bout[1] + 0.12), couleur=GRIS, epaisseur=1.4)
    courbe.texte((0, 1.5), "p", 90, ROUGE)
    courbe.croix((0, 0), 1)

    plan = dessin.vue(cadre, (225, 20, 415, 296), 62, "…comme sur le diamètre")
    plan.trait(arc((0, 0), 1, 0, 180), CACHE)
    plan.piece(arc((0, 0), 1, 180, 360), ACIER)
    plan.tranche("matage", [(-1, 0), (1, 0)])
    plan.charge((-1, 0.07), (1, 0.07), -90, "p", 22)
    plan.cote_h((-1, 0), (1, 0), "d", -80)
    plan.texte((-1.45, 0), "=")

    vue = dessin.vue((-1.7, -2.4, 1.3, 1.7), (425, 20, 625, 296), 56, "La paroi et son ombre")
    p, e, sol = FUYANTE, 1.3, -1.0
    coins = [(-1, sol, 0), (1, sol, 0), (1, sol, e), (-1, sol, e)]
    vue.surface("matage", p.contour(coins))
    # Le contour apparent du demi-cylindre est là où sa tangente suit la fuyante.
    avant, arriere = p.cercle((0, 0.6, e), 1, "z", 0, 180), p.cercle((0, 0.6, 0), 1, "z", 0, 141)
    dedans = [*p.cercle((0, 0.6, 0), 1, "z", 141, 180), *p.cercle((0, 0.6, e), 1, "z", 180, 141)]
    vue.piece(dedans, ACIER)
    vue.piece([*arriere, *reversed(p.cercle((0, 0.6, e), 1, "z", 0, 141))], CLAIR)
    vue.trait(avant)
    for x, _, z in coins[1:]:
        vue.trait([p(x, 0.6, z), p(x, sol, z)], CACHE)
    vue.cote_h(p(*coins[3]), p(*coins[2]), "d", -22)
    vue.cote(p(*coins[2]), p(*coins[1]), "e", -14)
