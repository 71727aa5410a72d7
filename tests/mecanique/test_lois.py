"""Les moments quadratiques des cordons sont écrits en formules fermées : ce sont bien les intégrales annoncées."""

import pytest
import sympy as sp

import cisaille as cs
from cisaille.mecanique.groupes import lois

b, c, h, l, X, Y, DX, DY = cs.symboles("b c h l X Y DX DY")
t = sp.Symbol("t", real=True)  # la position le long du cordon, depuis son milieu
x, y = X + DX * t / l, Y + DY * t / l


def loi_de(exercice, nom):
    return next(loi for loi in cs.exercice(exercice).declaration.lois if loi.sujet == nom)


@pytest.mark.parametrize(
    ("loi", "longueur", "integrandes"),
    [
        (loi_de("cordons_en_flexion", "I_h"), c, [(c / 2) ** 2]),
        (loi_de("cordons_en_flexion", "I_v"), c, [t**2, (t + c / 2) ** 2]),
        (
            loi_de("console_soudee", "J_u"),
            b,
            [2 * (t**2 + h**2 / 4), t**2 + h**2 / 4, 2 * t**2, 2 * h**2 / 4],
        ),
        (lois.INERTIES[0], l, [y**2]),
        (lois.INERTIES[1], l, [x**2]),
        (lois.INERTIES[2], l, [x * y]),
    ],
)
def test_la_loi_puis_ses_erreurs_types_sont_des_integrales(loi, longueur, integrandes):
    integrales = [sp.integrate(f, (t, -longueur / 2, longueur / 2)).expand() for f in integrandes]
    assert [loi.relation.rhs, *(erreur.droite for erreur in loi.erreurs)] == integrales
