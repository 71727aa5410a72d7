"""Ce qu’un dessin sait du problème : les valeurs, ce qu’il peut en dire, et ce qui casse."""

from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass, field


@dataclass(frozen=True)
class Scene:
    """L’argument unique de toute figure.

    `vue` vaut « enonce » (rien n’est dévoilé), « isole » (la pièce isolée et ses efforts), le nom d’un mode
    (« cisaillement », « matage », « traction » : ses surfaces, marquées et numérotées), « explorer » (toutes
    les surfaces, et la ruine), ou un nom propre au dessin (« diagrammes », « organigramme »…).
    """

    valeurs: Mapping[str, float]
    """En N, mm, MPa, N·mm et radians ; une inconnue y figure avec sa valeur d’essai."""
    vue: str = "enonce"
    etiquette: Callable[[str], str] = str
    """Nom → « τ_adm = 90 MPa », ou « d = ? » quand la vue ne doit pas donner la valeur."""
    taux: Mapping[str, float] = field(default_factory=dict)
    """Nom de condition → contrainte / limite ; rempli dans la vue « explorer »."""
    masques: Collection[str] = ()
    """Les modes à ne pas marquer, parce que le calcul ne les regarde pas."""

    def __getitem__(self, nom: str) -> float:
        return self.valeurs[nom]

    def montre(self, mode: str) -> bool:
        """Faut-il marquer les surfaces de ce mode ?"""
        return self.vue in (mode, "explorer") and mode not in self.masques

    def ruine(self, condition: str) -> float:
        """0 si la condition tient ; sinon de 0,5 à 1, pour qu’un dépassement même faible se voie."""
        exces = self.taux.get(condition, 0) - 1
        return min(1, 0.5 + exces) if exces > 1e-9 else 0

    def etiquettes(self, *noms: str) -> str:
        return " ; ".join(map(self.etiquette, noms))
