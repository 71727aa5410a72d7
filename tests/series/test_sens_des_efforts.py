"""Le sens attendu de chaque effort d’engrenage, retrouvé par le calcul vectoriel à partir de l’énoncé."""

import pytest
from sympy import Matrix

import cisaille as cs

X, Y = Matrix([1, 0, 0]), Matrix([0, 1, 0])
VITESSE = (-X).cross(Y)  # celle de M, sur y : vu depuis +x, le sens horaire est une rotation selon −x
DENTS = {  # la direction de la dent en M, et la normale qui sort du pignon
    "droite": (X, Y),
    "helicoidale": (2 * X - X.cross(Y), Y),  # à gauche : en avançant selon x, elle tourne selon −x
    "conique": (2 * X + Y, 2 * Y - X),  # la génératrice vient d’un sommet placé vers −x
}


@pytest.mark.parametrize("ex", cs.exercices("07_engrenages"), ids=lambda ex: ex.id)
def test_chaque_effort_a_son_sens(ex):
    genre = ex.id.split("_")[-1]
    dent, dehors = DENTS[genre]
    travers = dent.cross(dehors)
    effort = -travers * travers.dot(VITESSE) - dehors  # normal à la dent, il freine le pignon et le repousse
    axial, radial = (1, 0) if genre == "conique" else (0, 1)
    composantes = {"F_A": (1, 0), "F_R": (1, 1), "F_T": (1, 2)}
    composantes |= {"F_A2": (-1, axial), "F_R2": (-1, radial), "F_T2": (-1, 2)}
    posees = ex.declaration.posees
    assert all(f"{nom}_sens" in posees for nom in composantes if nom in posees)
    for nom, (signe, axe) in composantes.items():
        if question := posees.get(f"{nom}_sens"):
            attendu = f"vers {'+' if signe * effort[axe] > 0 else '-'}{'xyz'[axe]}"
            assert effort[axe] and ex.verifier(question.nom, attendu).juste, nom
            assert sum(map(bool, question.options.values())) == 5, "chaque mauvais choix a sa raison"
