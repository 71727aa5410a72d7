"""Ce que boulons et cordons ont en commun : dérouler des lois en chaque point, et écrire ce calcul."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace

from cisaille.calcul.affichage.application import Application
from cisaille.calcul.affichage.blocs import Affichable
from cisaille.calcul.affichage.dialectes import LATEX
from cisaille.calcul.dimensions import unites_coherentes
from cisaille.calcul.grandeur import Grandeur, Valeurs, noter
from cisaille.calcul.relation import MARGE, Loi
from cisaille.calcul.resolution.formule import Formule
from cisaille.mecanique.groupes import lois
from cisaille.unites import Quantite

AVERTISSEMENT = (
    "*Méthode élastique, pièces supposées rigides : c’est un modèle d’enseignement, pas un code de calcul "
    "pour une construction réelle.*"
)
LIGNES_MAXIMALES = 24
COMMUNES = {
    "l x_P y_P x_G y_G e_x e_y x y X Y z L": Grandeur("longueur", "mm", exacte=True),
    "M_t M_x M_y": Grandeur("moment", "N·m"),
    "F_x F_y": Grandeur("force", "N", exacte=True),
}


def notations(familles: Mapping[str, Grandeur]) -> dict[str, Grandeur]:
    """Une grandeur par nom, dans cet ordre, qui est celui des termes d’une formule écrite."""
    return {
        nom: replace(grandeur, notation=grandeur.notation or noter(nom))
        for noms, grandeur in familles.items()
        for nom in noms.split()
    }


class Etat(dict[str, float]):
    """Ce qu’on sait du groupe, ou de l’un de ses points."""

    def derouler(self, *suite: Loi, **valeurs: float) -> "Etat":
        acquis = Etat(self, **valeurs)
        for loi in suite:
            acquis[loi.sujet] = loi.calculer(acquis)
        return acquis

    def en(self, point: complex, *suite: Loi) -> "Etat":
        return self.derouler(*lois.POSITION, *suite, x=point.real, y=point.imag)

    def vecteur(self, modele: str) -> complex:
        """`vecteur("F_d{}")` réunit F_dx et F_dy."""
        return complex(self[modele.format("x")], self[modele.format("y")])


class Groupe(Affichable):
    """`etat` décrit le groupe entier ; `points`, chaque boulon ou chaque extrémité de cordon."""

    grandeurs: Mapping[str, Grandeur]

    def __init__(self, etat: Etat, lieux: Iterable[complex], locales: Sequence[Loi]) -> None:
        """Les lois `locales` mènent au résultat en un point."""
        self.etat, self.locales, self.resultat = etat, locales, locales[-1].sujet
        self.points = [etat.en(lieu, *locales) for lieu in lieux]
        maximum = max(point[self.resultat] for point in self.points)
        self.critiques = [i for i, p in enumerate(self.points) if p[self.resultat] >= maximum * (1 - MARGE)]
        self.pire = self.points[self.critiques[0]]
        self.valeur = self.grandeurs[self.resultat].quantite(maximum)
        self.centre = self._quantites(etat, "{}_G")

    def __repr__(self) -> str:
        return self.grandeurs[self.resultat].egalite(self.valeur.magnitude)

    def _quantites(self, valeurs: Valeurs, modele: str) -> tuple[Quantite, Quantite]:
        x, y = (self.grandeurs[nom].quantite(valeurs[nom]) for nom in map(modele.format, "xy"))
        return x, y

    def _citer(self, *noms: str) -> str:
        return " ; ".join(f"${LATEX.egalite(self.grandeurs[nom], self.pire[nom])}$" for nom in noms)

    def _ecrire(self, *suite: Loi) -> str:
        """Chaque loi, appliquée au point le plus chargé ; une raison n’est dite qu’une fois."""
        coherentes = {
            n: replace(g, unite=unites_coherentes(g.unite, "MPa")[0]) for n, g in self.grandeurs.items()
        }
        blocs = []
        for loi in suite:
            grandeurs = coherentes | {loi.sujet: self.grandeurs[loi.sujet]}
            application = Application(Formule.directe(loi), grandeurs, self.pire)
            blocs += [f"{loi.raison[0].upper()}{loi.raison[1:]}.", application.markdown()]
        return "\n\n".join(dict.fromkeys(blocs))

    def _tableau(
        self, titre: str, lignes: Mapping[str, Valeurs], colonnes: Sequence[str], gras: Sequence[int] = ()
    ) -> str:
        """Un tableau trop long garde ses premières lignes, et la première de celles en gras."""
        grandeurs = {nom: self.grandeurs[nom] for nom in colonnes}
        entetes = [f"${LATEX.symbole(g.notation)}$ ({g.unite})" for g in grandeurs.values()]
        rangs = [[titre, *entetes], [":--", *["--:"] * len(entetes)]]
        for i, (nom, valeurs) in enumerate(lignes.items()):
            if i < LIGNES_MAXIMALES or i in gras[:1]:
                cases = [nom, *(g.chiffrer(valeurs[n]) for n, g in grandeurs.items())]
                rangs.append([f"**{case}**" if i in gras else case for case in cases])
        tableau = "\n".join(f"| {' | '.join(rang)} |" for rang in rangs)
        if (ecrites := len(rangs) - 2) < len(lignes):
            tableau += f"\n\nSeules {ecrites} lignes sur {len(lignes)} sont écrites ; toutes sont calculées."
        return tableau

    def _rediger(self, centre: Sequence[str], suite: Mapping[str, Sequence[str]]) -> str:
        """Les étapes, numérotées ; les deux premières sont toujours les mêmes."""
        reduction = [
            f"La force ({self._citer('F_x', 'F_y')}) équivaut à la même force placée en $G$, plus un moment. "
            "L’axe $x$ va vers la droite, l’axe $y$ vers le haut.",
            self._ecrire(*lois.REDUCTION),
        ]
        if not self.etat["M_t"]:
            reduction.append("La pièce ne tend pas à pivoter dans son plan : la part du moment est nulle.")
        etapes = {"Trouver le centre du groupe": centre, "Ramener la force au centre": reduction, **suite}
        blocs = []
        for numero, (titre, paragraphes) in enumerate(etapes.items(), 1):
            blocs += [f"**{numero}. {titre}**", *paragraphes]
        return "\n\n".join([*blocs, AVERTISSEMENT])
