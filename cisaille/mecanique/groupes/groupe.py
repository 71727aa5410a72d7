"""Ce que boulons et cordons ont en commun : dérouler des lois, et écrire ce calcul."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from functools import cache

from cisaille.calcul.affichage import Affichable
from cisaille.calcul.application import Application
from cisaille.calcul.dialectes import LATEX
from cisaille.calcul.dimensions import unites_coherentes
from cisaille.calcul.formule import Formule
from cisaille.calcul.grandeur import Grandeur, Valeurs
from cisaille.calcul.impression import Plume
from cisaille.calcul.relation import MARGE, Loi
from cisaille.mecanique.groupes import lois
from cisaille.unites import Quantite

AVERTISSEMENT = (
    "*Méthode élastique, pièces supposées rigides : c’est un modèle d’enseignement, pas un code de calcul "
    "pour une construction réelle.*"
)
LIGNES_MAXIMALES = 24
_formule = cache(Formule.directe)


def derouler(suite: Iterable[Loi], valeurs: Valeurs) -> dict[str, float]:
    acquises = dict(valeurs)
    for loi in suite:
        acquises[loi.sujet] = loi.calculer(acquises)
    return acquises


def vecteur(valeurs: Valeurs, modele: str) -> complex:
    """`vecteur(v, "F_d{}")` réunit F_dx et F_dy."""
    return complex(valeurs[modele.format("x")], valeurs[modele.format("y")])


class Groupe(Affichable):
    """`_valeurs` décrit le groupe entier ; `_points`, chaque boulon ou chaque extrémité de cordon."""

    _grandeurs: Mapping[str, Grandeur]
    _resultat: str
    _valeurs: dict[str, float]
    _points: list[dict[str, float]]

    @property
    def valeur(self) -> Quantite:
        """Le plus grand effort sur un boulon, ou la plus grande contrainte résultante dans une gorge."""
        return self._grandeurs[self._resultat].quantite(max(p[self._resultat] for p in self._points))

    @property
    def centre(self) -> tuple[Quantite, Quantite]:
        """Les coordonnées du centre G."""
        return self._quantites(self._valeurs, "{}_G")

    def __repr__(self) -> str:
        return self._grandeurs[self._resultat].egalite(self.valeur.magnitude)

    def _quantites(self, valeurs: Valeurs, modele: str) -> tuple[Quantite, Quantite]:
        x, y = (self._grandeurs[nom].quantite(valeurs[nom]) for nom in map(modele.format, "xy"))
        return x, y

    def _en(self, point: complex, suite: Iterable[Loi]) -> dict[str, float]:
        return derouler((*lois.POSITION, *suite), self._valeurs | {"x": point.real, "y": point.imag})

    @property
    def _critiques(self) -> list[int]:
        """Les rangs des points les plus chargés, ex æquo compris."""
        seuil = self.valeur.magnitude * (1 - MARGE)
        return [i for i, point in enumerate(self._points) if point[self._resultat] >= seuil]

    def _citer(self, *noms: str, valeurs: Valeurs | None = None) -> str:
        return " ; ".join(
            f"${LATEX.egalite(self._grandeurs[nom], (valeurs or self._valeurs)[nom])}$" for nom in noms
        )

    def _en_lettres(self, loi: Loi) -> str:
        return "$${} = {}$$".format(*map(Plume(LATEX, self._grandeurs), loi.relation.args))

    def _ecrire(self, *suite: Loi, valeurs: Valeurs | None = None) -> str:
        """Chaque loi et son application numérique ; une raison vaut pour les lois qui la suivent sans en changer."""
        coherentes = {
            n: replace(g, unite=unites_coherentes(g.unite, "MPa")[0]) for n, g in self._grandeurs.items()
        }
        blocs, raison = [], ""
        for loi in suite:
            if loi.raison not in ("", raison):
                raison = loi.raison
                blocs.append(f"{raison[0].upper()}{raison[1:]}.")
            grandeurs = coherentes | {loi.sujet: self._grandeurs[loi.sujet]}
            blocs.append(Application(_formule(loi), grandeurs, valeurs or self._valeurs).markdown())
        return "\n\n".join(blocs)

    def _tableau(
        self, titre: str, lignes: Mapping[str, Valeurs], colonnes: Sequence[str], gras: Iterable[int] = ()
    ) -> str:
        """Un tableau trop long garde ses premières lignes, et la première de celles en gras."""
        grandeurs, marquees = {nom: self._grandeurs[nom] for nom in colonnes}, list(gras)
        entetes = [f"${LATEX.symbole(g.notation)}$ ({g.unite})" for g in grandeurs.values()]
        rangs = [[titre, *entetes], [":--", *["--:"] * len(entetes)]]
        for i, (nom, valeurs) in enumerate(lignes.items()):
            if i < LIGNES_MAXIMALES or i in marquees[:1]:
                cases = [nom, *(g.chiffrer(valeurs[n]) for n, g in grandeurs.items())]
                rangs.append([f"**{case}**" if i in marquees else case for case in cases])
        tableau = "\n".join(f"| {' | '.join(rang)} |" for rang in rangs)
        if len(rangs) - 2 < len(lignes):
            tableau += (
                f"\n\nSeules {len(rangs) - 2} lignes sur {len(lignes)} sont écrites ; toutes sont calculées."
            )
        return tableau

    def _reduction(self) -> list[str]:
        return [
            f"La force ({self._citer('F_x', 'F_y')}) équivaut à la même force placée en $G$, plus un moment. "
            "L’axe $x$ va vers la droite, l’axe $y$ vers le haut.",
            self._ecrire(*lois.BRAS, lois.TORSION),
            ""
            if self._valeurs["M_t"]
            else "La pièce ne tend pas à pivoter dans son plan : la part du moment est nulle.",
        ]


def rediger(etapes: Mapping[str, Sequence[str]]) -> str:
    blocs = [
        bloc for i, (titre, suite) in enumerate(etapes.items(), 1) for bloc in (f"**{i}. {titre}**", *suite)
    ]
    return "\n\n".join(filter(None, [*blocs, AVERTISSEMENT]))
