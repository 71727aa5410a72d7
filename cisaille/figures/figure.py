"""Une figure : un dessin qui trace de lui-même la vue que demande sa scène."""

from collections.abc import Mapping

from cisaille.dessin import Boite, Cadre, Dessin, Scene, Vue
from cisaille.dessin.formes import Point

GAUCHE: Boite = (50, 70, 270, 286)
DROITE: Boite = (370, 70, 570, 286)


class Figure(Dessin):
    """La vue « isole » est la méthode `vue_isole`, et ainsi de suite ; à défaut, c’est `ensemble`.

    Une figure s’appelle comme une fonction, `poincon(scene)` : d’où leurs noms en minuscules. `alt` décrit chaque
    vue (à défaut, c’est son dernier texte), `champs` en remplit les accolades, et `ruines` dit ce qui arrive quand
    une condition ne tient pas.
    """

    REPERE: Point | None = (34, 52)
    RUINE = ""
    """Ce que le texte de remplacement dit d’une ruine, si son titre, `risques`, ne suffit pas."""

    def __init__(self, scene: Scene, alt: Mapping[str, str], ruines: Mapping[str, str], **champs: object):
        self.scene, self.etiquette = scene, scene.etiquette
        noms = ", ".join(nom for condition, nom in ruines.items() if scene.ruine(condition))
        self.risques = noms and f"Ce qu’on risque : {noms}"
        texte = alt.get(scene.vue, [*alt.values()][-1]) + f" {self.RUINE or self.risques}" * bool(noms)
        super().__init__(texte.format(**champs))
        if scene.vue == "isole" and self.REPERE:
            self.repere(self.REPERE)
        getattr(self, f"vue_{scene.vue}", self.ensemble)()

    def ensemble(self) -> None:
        raise NotImplementedError

    def paire(self, cadres: Mapping[str, Cadre]) -> list[Vue]:
        """Deux vues côte à côte, à la même échelle : titre → cadre."""
        vues = self.vues(*zip(cadres.values(), (GAUCHE, DROITE), strict=True))
        for vue, titre in zip(vues, cadres, strict=True):
            vue.titre(titre)
        return vues
