"""Le dessin de chaque modèle de l’atelier."""

import statistics
from collections.abc import Callable

from cisaille import unites
from cisaille.dessin import Dessin, Scene
from cisaille.figures.arbres.accouplement import accouplement
from cisaille.figures.arbres.clavette import clavette
from cisaille.figures.cordons.collage import collage
from cisaille.figures.cordons.soudure import cordons
from cisaille.figures.cours.glissement import bloc
from cisaille.figures.engrenages.vues import engrenage
from cisaille.figures.poincons.poincon import poincon
from cisaille.figures.toles.assemblage import assemblage
from cisaille.mecanique.modeles.modele import Modele
from cisaille.mecanique.modeles.rapport import SolutionDeModele
from cisaille.mecanique.modeles.resolution import preparer

_DESSINS: dict[str, Callable[[Scene], Dessin]] = {
    "assemblage": assemblage,
    "poinconnage": poincon,
    "clavette": clavette,
    "glissement": bloc,
    "soudure": cordons,
    "collage": collage,
    "accouplement": accouplement,
    "engrenage": engrenage,
}


def dessiner(modele: Modele, solution: SolutionDeModele | None = None) -> Dessin:
    """Ce qu’on ignore est pris dans l’exemple du modèle, à l’échelle du reste, et n’est pas chiffré."""
    connues, grandeurs = (solution.etat, solution.grandeurs) if solution else ({}, modele.grandeurs)
    exemple = {nom: grandeurs[nom].convertir(unites.quantite(texte)) for nom, texte in modele.exemple.items()}
    longueurs = [nom for nom in exemple if modele.grandeurs[nom].unite == "mm"]
    echelle = statistics.geometric_mean([connues[n] / exemple[n] for n in longueurs if n in connues] or [1])
    decor = {nom: x * (echelle if nom in longueurs else 1) for nom, x in exemple.items()} | connues
    # Un compte calculé peut valoir 0,3 : on dessine tout de même une pièce.
    decor |= {n: max(x, 1) for n, x in decor.items() if x and grandeurs[n].entiere}
    decor = preparer(modele, "", frozenset(decor))[0].completer(decor)

    def etiquette(nom: str) -> str:
        return grandeurs[nom].egalite(connues[nom]) if nom in connues else grandeurs[nom].notation

    calcules = {c.nom for c in modele.conditions if c.sujet in connues}
    masques = {c.nom for c in modele.conditions} - calcules if calcules else set()
    scene = Scene(decor, "explorer", etiquette, solution.taux if solution else {}, masques)
    return _DESSINS[modele.nom.partition("_")[0]](scene)
