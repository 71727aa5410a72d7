"""Ce qu’est un modèle."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cached_property

from cisaille.calcul import Condition, Garde, Grandeur, Loi, Valeurs
from cisaille.calcul.affichage import Affichable
from cisaille.calcul.dialectes import LATEX
from cisaille.mecanique.grandeurs import decrire
from cisaille.mecanique.tables import Taille


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class Modele(Affichable):
    nom: str
    titre: str
    hypotheses: str
    exemple: Mapping[str, str]
    """Les données du modèle, avec des valeurs plausibles pour dessiner ce qu’on ne nous donne pas."""
    calculees: tuple[str, ...]
    limites: tuple[str, ...] = ()
    lois: tuple[Loi, ...]
    conditions: tuple[Condition, ...] = ()
    gardes: tuple[Garde, ...] = ()
    defauts: Mapping[str, str | Loi] = field(default_factory=dict)
    etapes: tuple[str, ...] = ()
    """Les grandeurs à chiffrer en chemin, plutôt qu’à substituer."""
    libelles: Mapping[str, str] = field(default_factory=dict)
    tailles: Mapping[str, Mapping[str, Callable[[float], Taille | None]]] = field(default_factory=dict)
    """Pour une inconnue minorée : chaque usage, et la table où choisir."""
    conseil: Callable[[Valeurs], str] | None = None
    conventions: Mapping[str, str] = field(default_factory=dict)
    """Ce que désigne un nom, là où les feuilles de TD diffèrent ; la solution le rappelle."""

    @property
    def noms(self) -> tuple[str, ...]:
        """Tout ce qu’on peut donner ou chercher."""
        return (*self.exemple, *self.limites, *self.calculees)

    @cached_property
    def grandeurs(self) -> dict[str, Grandeur]:
        return decrire({*self.noms, *(nom for loi in self.lois for nom in loi.noms)}, self.libelles)

    def defaut(self, nom: str) -> str:
        """La valeur par défaut, pour l’afficher."""
        defaut = self.defauts.get(nom, "")
        if isinstance(defaut, str):
            return defaut
        return "table" if defaut.est_table else str(defaut.relation.rhs)

    def markdown(self) -> str:
        rangs = [
            f"| `{nom}` | ${LATEX.symbole(self.grandeurs[nom].notation)}$ | {self.grandeurs[nom].libelle} "
            f"| {self.defaut(nom)} |"
            for nom in self.noms
        ]
        entete = ["| Nom | Symbole | Grandeur | Par défaut |", "|:--|:--|:--|:--|"]
        return "\n".join([f"**{self.titre}.** {self.hypotheses}\n", *entete, *rangs])
