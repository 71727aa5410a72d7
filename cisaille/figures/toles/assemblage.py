"""L’assemblage quelconque du modèle, ramené à ce qui se dessine."""

from cisaille.dessin import Dessin, Scene
from cisaille.figures.toles.empilement import Empilement
from cisaille.figures.toles.tole import RUINES

MAXIMUM = {"n": 24, "plans": 6, "trous": 6}


def assemblage(scene: Scene) -> Dessin:
    """Le dessin du modèle : `e` est l’épaisseur totale des tôles tirées d’un même côté."""
    n, plans, trous = (max(1, min(round(scene[nom]), maximum)) for nom, maximum in MAXIMUM.items())
    trous = min(trous, n)
    n, d = min(n, 8 * trous), scene["d"]
    e = min(max(scene["e"], 0.1 * plans * d), 4 * d)
    d_trou = min(max(scene["d_trou"], d), 1.5 * d)
    b = min(max(scene["b"], 1.15 * trous * d_trou), 8 * trous * d)
    dessinees = {"n": n, "plans": plans, "trous": trous, "e": e, "b": b, "d_trou": d_trou}
    fidele = all(scene[nom] == valeur for nom, valeur in dessinees.items())
    nombres = plans // 2 + 1, (plans + 1) // 2
    epaisseurs = [e / nombres[i % 2] for i in range(plans + 1)]
    pile = Empilement(scene, epaisseurs, b, d, [*RUINES], n=n, de_front=trous, jeu=(d_trou - d) / 2)
    dessin = Dessin(
        f"{plans + 1} tôles empilées, tirées en sens alternés et traversées par {n} fixation{'s' * (n > 1)}. "
        f"La coupe marque les plans cisaillés ; la vue de dessus, les appuis et la section nette. {pile.risques}"
    )
    haut, bas = pile.cadrer(dessin)
    pile.couper(haut)
    pile.coter(haut, bas, "bde" if nombres[1] == 1 else "bd")
    detail = "" if nombres[1] == 1 else f" ; {scene.etiquette('e')} en tout, {scene.etiquette('F')}"
    pile.depouiller(
        bas,
        f"Une tôle de gauche, de dessus{detail}"
        if fidele
        else "Schéma : nombres ou proportions non respectés",
    )
    return dessin
