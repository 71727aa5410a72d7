"""Le dessin de l’assemblage général, et la pose des rivets dans les variantes."""

import pytest

import cisaille as cs
from cisaille.dessin import Scene
from cisaille.figures.toles.assemblage import assemblage
from cisaille.figures.toles.empilement import Empilement

USUEL = {"F": 31_000, "d": 16, "n": 4, "plans": 2, "e": 15, "b": 110, "trous": 2, "d_trou": 17}


def dessiner(**valeurs):
    return assemblage(Scene(USUEL | valeurs, "explorer"))


def test_un_assemblage_usuel_est_lisible_et_a_l_echelle():
    dessin = dessiner()
    assert dessin.defauts() == [] and "non respectés" not in dessin.svg()


@pytest.mark.parametrize("nom", ["d", "n", "plans", "e", "b", "trous", "d_trou"])
def test_ce_qui_ne_se_dessine_pas_est_signale(nom):
    assert "non respectés" in dessiner(**{nom: 1000 * USUEL[nom]}).svg()


def test_la_rangee_pleine_est_du_cote_de_la_charge():
    trous = Empilement(Scene({}), {"enonce": "Essai"}, [10, 10], b=120, d=20, n=3, de_front=2).trous
    assert trous == [(-60, 30), (-60, -30), (0, 0)]


def test_chaque_variante_du_couvre_joint_se_pose_sur_deux_files():
    for ex in map(cs.exercice("couvre_joint").variante, range(200)):
        b, d, n = (ex.valeurs[nom] for nom in "bdn")
        assert 1.5 * d <= (b - 3 * d) / 2 <= 2.5 * d and n >= 2
