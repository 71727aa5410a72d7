"""Les témoins auxquels on compare l’explorateur ; ce fichier est recopié dans un notebook."""

import ipywidgets as w
import matplotlib.pyplot as plt
import numpy as np
import sympy as sp
from IPython.display import Math, display

import cisaille as cs


def echo():
    curseur, texte = w.FloatSlider(10), w.HTML("10")
    curseur.observe(lambda c: setattr(texte, "value", str(c.new)), "value")
    return w.VBox([curseur, texte])


def solution(identifiant):
    """Les curseurs du même résultat, obtenu par `cs.resoudre`."""
    ex = cs.exercice(identifiant)
    resultat = ex.declaration.courbe[0]
    return cs.resoudre(
        [sp.Eq(sp.Symbol(resultat), ex.declaration.expression(resultat))], resultat, ex.donnees
    ).explorer()


def recette(identifiant):
    """Le même résultat à la façon habituelle, `lambdify` n’étant appelé qu’une fois et le dessin sommaire."""
    ex = cs.exercice(identifiant)
    resultat, abscisse = ex.declaration.courbe
    expression = ex.declaration.expression(resultat)
    symboles = sorted(expression.free_symbols, key=str)
    fonction, latex = sp.lambdify(symboles, expression), sp.latex(expression)
    x, c = np.linspace(*ex.curseurs[abscisse].bornes, 61), ex.curseurs[abscisse]

    def montrer(position):
        valeurs = ex.valeurs | {abscisse: position}
        y = fonction(*(valeurs[s.name] for s in symboles))
        display(Math(f"{latex} = {y:.4g}"))
        _, (dessin, courbe) = plt.subplots(1, 2, figsize=(9, 3.5))
        for rang in range(3):
            dessin.add_patch(plt.Rectangle((-rang % 2, rang), 4, 1, hatch="/", fill=False))
        dessin.add_patch(plt.Rectangle((2, -0.3), position / c.bornes[1], 3.6))
        dessin.annotate(f"{position:g}", (5, 1.5), (6, 1.5), arrowprops={"arrowstyle": "<-"})
        dessin.set(xlim=(-1, 7), ylim=(-1, 4))
        dessin.axis("off")
        courbe.plot(x, [fonction(*((valeurs | {abscisse: a})[s.name] for s in symboles)) for a in x])
        courbe.plot(position, y, "o")
        courbe.set(xlabel=abscisse, ylabel=resultat)
        plt.show()

    w.interact(montrer, position=w.FloatSlider(c.valeur, min=c.bornes[0], max=c.bornes[1], step=c.pas))
