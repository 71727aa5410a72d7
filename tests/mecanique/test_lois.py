"""Les moments quadratiques des cordons sont écrits en formules fermées : ce sont bien les intégrales annoncées."""

import pytest
import sympy as sp

import cisaille as cs
from cisaille.mecanique import soudures
from cisaille.mecanique.groupes import consoles, lois

b, c, h, l, X, Y, DX, DY = cs.symboles("b c h l X Y DX DY")
t = sp.Symbol("t", real=True)  # la position le long du cordon, depuis son milieu
x, y = X + DX * t / l, Y + DY * t / l


@pytest.mark.parametrize(
    ("loi", "longueur", "integrandes"),
    [
        (soudures.CORDON_HORIZONTAL, c, [(c / 2) ** 2]),
        (soudures.CORDON_VERTICAL, c, [t**2, (t + c / 2) ** 2]),
        (consoles.DEUX_CORDONS, b, [2 * (t**2 + h**2 / 4), t**2 + h**2 / 4, 2 * t**2, 2 * h**2 / 4]),
        (lois.INERTIES[0], l, [y**2]),
        (lois.INERTIES[1], l, [x**2]),
        (lois.INERTIES[2], l, [x * y]),
    ],
)
def test_la_loi_puis_ses_erreurs_types_sont_des_integrales(loi, longueur, integrandes):
    integrales = [sp.integrate(f, (t, -longueur / 2, longueur / 2)).expand() for f in integrandes]
    assert [loi.relation.rhs, *(erreur.droite for erreur in loi.erreurs)] == integrales
