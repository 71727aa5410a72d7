"""Les dessins d’engrenages, de collage et d’accouplement acceptent les proportions les plus improbables."""

import random
from math import atan, cos, hypot, radians, sin, tan

import pytest

from cisaille.dessin import Scene
from cisaille.figures.arbres.accouplement import accouplement
from cisaille.figures.cordons.collage import collage
from cisaille.figures.engrenages.vues import engrenage


def valeurs(piece, hasard):
    def autour(x):
        return x * 10 ** hasard.uniform(-1, 1)

    if piece == "collage":
        return {"F": autour(5e3), "b": autour(30), "L": autour(20), "n": hasard.choice((1, 2, 3, 4, 50))}
    if piece == "accouplement":
        comptes = {"n": hasard.choice((1, 2, 3, 4, 6, 8, 12, 200)), "plans": hasard.choice((1, 2, 3, 9))}
        return {"C": autour(1e5), "F": autour(3e3), "D": autour(100), "d": autour(8)} | comptes
    z1, z2, m, f = 6 + round(autour(20)), 6 + round(autour(40)), autour(4), autour(5e3)
    alpha, r = radians(hasard.uniform(5, 45)), m * z1 / 2
    v = {"Z1": z1, "Z2": z2, "b": autour(10 * m), "r1": r, "C1": f * r, "F_T": f}
    if piece == "droite":
        v |= {"m": m, "alpha": alpha, "F_R": f * tan(alpha)}
    elif piece == "hélicoïdale":
        beta = radians(hasard.choice((0, 10, 20, 30, 45, 85)))
        v |= {
            "m_n": m,
            "alpha_n": alpha,
            "beta": beta,
            "F_A": f * tan(beta),
            "F_R": f * tan(alpha) / cos(beta),
        }
    else:
        delta, ecart = atan(z1 / z2), f * tan(alpha)
        v |= {"m": m, "alpha": alpha, "delta1": delta, "r_m": 0.85 * r}
        v |= {"F_A": ecart * sin(delta), "F_R": ecart * cos(delta)}
    return v | {"F": hypot(f, v["F_R"], v.get("F_A", 0))}


@pytest.mark.parametrize(
    ("dessiner", "piece", "condition"),
    [
        (engrenage, "droite", "flexion"),
        (engrenage, "hélicoïdale", "flexion"),
        (engrenage, "conique", None),
        (collage, "collage", "cisaillement"),
        (accouplement, "accouplement", "cisaillement"),
    ],
)
def test_le_dessin_reste_lisible(dessiner, piece, condition):
    hasard = random.Random(1)
    for i in range(90):
        v = valeurs(piece, hasard)
        taux = {condition: 0.8 * (i % 3)} if condition and i % 3 else {}
        dessin = dessiner(Scene(v, "explorer", taux=taux))
        assert dessin.defauts() == [], v
