"""Un modèle : une liste de relations, nommée, et ce qu’il faut pour la présenter."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cached_property

from cisaille.calcul import Condition, Garde, Grandeur, Loi, Valeurs
from cisaille.calcul.affichage.blocs import Affichable
from cisaille.calcul.affichage.dialectes import LATEX
from cisaille.calcul.resolution.tailles import Serie
from cisaille.mecanique.grandeurs import decrire


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class Modele(Affichable):
    nom: str
    titre: str
    hypotheses: str
    exemple: Mapping[str, str]
    """Les données du modèle, avec des valeurs plausibles pour dessiner ce qu’on ne nous donne pas."""
    calculees: tuple[str, ...]
    relations: tuple[Loi | Condition | Garde, ...]
    defauts: Mapping[str, str | Loi] = field(default_factory=dict)
    etapes: tuple[str, ...] = ("tau_adm",)
    """Les grandeurs à chiffrer en chemin, plutôt qu’à substituer."""
    libelles: Mapping[str, str] = field(default_factory=dict)
    tailles: Mapping[str, Mapping[str, Serie]] = field(default_factory=dict)
    """Pour une inconnue minorée : chaque usage, et la table où choisir."""
    conseil: Callable[[Valeurs], str] = lambda _: ""
    conventions: Mapping[str, str] = field(default_factory=dict)
    """Ce que désigne un nom, là où les feuilles de TD diffèrent ; la solution le rappelle."""

    @cached_property
    def lois(self) -> tuple[Loi, ...]:
        return tuple(r for r in self.relations if isinstance(r, Loi))

    @cached_property
    def conditions(self) -> tuple[Condition, ...]:
        return tuple(r for r in self.relations if isinstance(r, Condition))

    @cached_property
    def limites(self) -> tuple[str, ...]:
        """Un énoncé donne souvent la limite élastique et le coefficient de sécurité plutôt que leur quotient."""
        limites = [c.relation.rhs.name for c in self.conditions]
        return tuple(n for nom in limites for n in ((nom, "tau_e", "s") if nom == "tau_adm" else (nom,)))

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
