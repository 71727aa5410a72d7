"""Une figure : un dessin qui trace de lui-même la vue que demande sa scène."""

from collections.abc import Mapping

from cisaille.dessin import Boite, Cadre, Dessin, Scene, Vue

GAUCHE: Boite = (50, 70, 270, 286)
DROITE: Boite = (370, 70, 570, 286)


class Figure(Dessin):
    """La vue « isole » est la méthode `vue_isole`, et ainsi de suite ; à défaut, c’est `ensemble`.

    Une figure s’appelle comme toute fonction de dessin, `poincon(scene)` : d’où leurs noms en minuscules.
    """

    REPERE = (34, 52)

    def __init__(self, scene: Scene, alt: Mapping[str, str], ruines: Mapping[str, str], **champs: object):
        self.scene, self.etiquette, self.risques = scene, scene.etiquette, scene.risques(ruines)
        super().__init__(scene.dessin(alt, self.risques, **champs).alt)
        if scene.vue == "isole":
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
