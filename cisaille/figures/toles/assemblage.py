"""L’assemblage quelconque du modèle, ramené à ce qui se dessine."""

from cisaille.dessin import Dessin, Scene
from cisaille.dessin.formes import borner
from cisaille.figures.toles.empilement import Empilement

MAXIMUM = {"n": 24, "plans": 6, "trous": 6}


def assemblage(scene: Scene) -> Dessin:
    """Le dessin du modèle : `e` est l’épaisseur totale des tôles tirées d’un même côté."""
    n, plans, trous = (int(borner(round(scene[nom]), 1, maximum)) for nom, maximum in MAXIMUM.items())
    n, trous, d = min(n, 8 * trous), min(trous, n), scene["d"]
    e, d_trou = borner(scene["e"], 0.1 * plans * d, 4 * d), borner(scene["d_trou"], d, 1.5 * d)
    b = borner(scene["b"], 1.15 * trous * d_trou, 8 * trous * d)
    nombres, cotes, titre = (plans // 2 + 1, (plans + 1) // 2), "ebd", "Une tôle de gauche, de dessus"
    if nombres[1] > 1:
        cotes, titre = "bd", f"{titre} ; {scene.etiquette('e')} en tout, {scene.etiquette('F')}"
    dessinees = {"n": n, "plans": plans, "trous": trous, "e": e, "b": b, "d_trou": d_trou}
    if any(scene[nom] != valeur for nom, valeur in dessinees.items()):
        titre = "Schéma : nombres ou proportions non respectés"
    alt = {
        "explorer": f"{plans + 1} tôles empilées, tirées en sens alternés et traversées par {n} fixation{'s' * (n > 1)}. "
        "La coupe marque les plans cisaillés ; la vue de dessus, les appuis et la section nette."
    }
    epaisseurs, jeu = [e / nombres[i % 2] for i in range(plans + 1)], (d_trou - d) / 2
    return Empilement(scene, alt, epaisseurs, b, d, n=n, de_front=trous, jeu=jeu, cotes=cotes, titre=titre)
