"""Un groupe de boulons identiques sous une force excentrée, dans le plan de l’assemblage."""

from cisaille.calcul.evaluation import somme
from cisaille.calcul.grandeur import Grandeur, enumerer
from cisaille.mecanique.groupes import lois
from cisaille.mecanique.groupes.groupe import COMMUNES, Etat, Groupe, notations
from cisaille.unites import ErreurSaisie

_GRANDEURS = {
    **COMMUNES,
    "n": Grandeur("nombre de boulons", entiere=True),
    "F_dx F_dy F_mx F_my R_x R_y R": Grandeur("effort", "N"),
    "Sx": Grandeur("somme des abscisses", "mm", "Σx"),
    "Sy": Grandeur("somme des ordonnées", "mm", "Σy"),
    "r2": Grandeur("carré de la distance à G", "mm²", "r²", exacte=True),
    "J": Grandeur("somme des carrés des distances à G", "mm²", exacte=True),
}


class GroupeDeBoulons(Groupe):
    grandeurs = notations(_GRANDEURS)

    def __init__(self, positions: list[complex], charge: dict[str, float]) -> None:
        sommes = {"Sx": somme(*(p.real for p in positions)), "Sy": somme(*(p.imag for p in positions))}
        v = Etat(charge | sommes, n=len(positions), F_mx=0, F_my=0)
        v = v.derouler(*lois.CENTRE_DES_BOULONS, *lois.REDUCTION, *lois.PARTS_DIRECTES)
        if len(positions) == 1 and v["M_t"]:
            raise ErreurSaisie(
                f"Un seul boulon ne peut pas reprendre un moment ({self.grandeurs['M_t'].texte(abs(v['M_t']))} ici) : "
                "la pièce pivoterait autour de lui. Ajoutez un boulon, ou faites passer la force par son axe."
            )
        v["J"] = somme(*(v.en(p, lois.CARRE_DU_RAYON)["r2"] for p in positions))
        self._composition = (*(lois.PARTS_DU_MOMENT if v["M_t"] else ()), *lois.EFFORT_RESULTANT)
        super().__init__(v, positions, (lois.CARRE_DU_RAYON, *self._composition))
        self.efforts = [self._quantites(point, "R_{}") for point in self.points]

    def markdown(self) -> str:
        lignes = {str(i): point for i, point in enumerate(self.points, 1)}
        numeros = [str(i + 1) for i in self.critiques]
        if len(numeros) == len(lignes) > 1:
            sujet = "Tous les boulons portent"
        elif len(numeros) > 1:
            sujet = f"Les boulons {enumerer(numeros)} sont les plus chargés, et portent"
        else:
            sujet = f"Le boulon {numeros[0]} est le plus chargé, et porte"
        moment = [
            "Un boulon éloigné de $G$ reçoit plus d’effort, et avec un plus grand bras de levier : il résiste au "
            "moment comme le carré de sa distance, $r^2 = X^2 + Y^2$, où $X$ et $Y$ se comptent depuis $G$.",
            self._tableau("Boulon", lignes, ("x", "y", "X", "Y", "r2")),
            f"La somme des $r^2$ est {self._citer('J')}.",
        ]
        sans_moment = ["La force passe par $G$ : il n’y a pas de moment."]
        etapes = {
            "Partager la force": [self._ecrire(*lois.PARTS_DIRECTES)],
            "Partager le moment": moment if self.etat["M_t"] else sans_moment,
            f"Composer les deux parts sur le boulon {numeros[0]}": [
                f"Depuis $G$, il est en {self._citer('X', 'Y')}.",
                self._ecrire(*self._composition),
            ],
            "Comparer les boulons": [
                self._tableau("Boulon", lignes, ("F_mx", "F_my", "R_x", "R_y", "R"), self.critiques),
                f"{sujet} **{self.grandeurs['R'].texte(self.pire['R'])}**. "
                "C’est avec cet effort qu’on vérifie le cisaillement et le matage.",
            ],
        }
        return self._rediger([self._ecrire(*lois.CENTRE_DES_BOULONS)], etapes)
