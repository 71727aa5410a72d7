"""Un groupe de boulons identiques sous une force excentrée, dans le plan de l’assemblage."""

from cisaille.calcul.evaluation import somme
from cisaille.calcul.grandeur import enumerer
from cisaille.mecanique.groupes import lois
from cisaille.mecanique.groupes.groupe import Groupe, derouler, rediger
from cisaille.unites import ErreurSaisie, Quantite


class GroupeDeBoulons(Groupe):
    _grandeurs, _resultat = lois.BOULONS, "R"

    def __init__(self, positions: list[complex], charge: dict[str, float]) -> None:
        sommes = {"Sx": somme(*(p.real for p in positions)), "Sy": somme(*(p.imag for p in positions))}
        self._valeurs = v = derouler(
            (*lois.CENTRE_DES_BOULONS, *lois.BRAS, lois.TORSION, *lois.PARTS_DIRECTES),
            charge | sommes | {"n": len(positions), "F_mx": 0, "F_my": 0},
        )
        if len(positions) == 1 and v["M_t"]:
            raise ErreurSaisie(
                f"Un seul boulon ne peut pas reprendre un moment ({lois.BOULONS['M_t'].texte(abs(v['M_t']))} ici) : "
                "la pièce pivoterait autour de lui. Ajoutez un boulon, ou faites passer la force par son axe."
            )
        v["J"] = somme(*(self._en(p, [lois.CARRE_DU_RAYON])["r2"] for p in positions))
        self._moment = lois.PARTS_DU_MOMENT if v["M_t"] else ()
        self._points = [
            self._en(p, (lois.CARRE_DU_RAYON, *self._moment, *lois.EFFORT_RESULTANT)) for p in positions
        ]

    @property
    def efforts(self) -> list[tuple[Quantite, Quantite]]:
        """Les composantes de l’effort de la pièce sur chaque boulon, dans l’ordre des positions."""
        return [self._quantites(point, "R_{}") for point in self._points]

    def markdown(self) -> str:
        critiques, lignes = self._critiques, {str(i): point for i, point in enumerate(self._points, 1)}
        pire, numeros = self._points[critiques[0]], [str(i + 1) for i in critiques]
        if len(critiques) == len(lignes) > 1:
            sujet = "Tous les boulons portent"
        elif len(critiques) > 1:
            sujet = f"Les boulons {enumerer(numeros)} sont les plus chargés, et portent"
        else:
            sujet = f"Le boulon {numeros[0]} est le plus chargé, et porte"
        moment = [
            "Un boulon éloigné de $G$ reçoit plus d’effort, et avec un plus grand bras de levier : il résiste au "
            "moment comme le carré de sa distance, $r^2 = X^2 + Y^2$, où $X$ et $Y$ se comptent depuis $G$.",
            self._tableau("Boulon", lignes, ("x", "y", "X", "Y", "r2")),
            f"La somme des $r^2$ est {self._citer('J')}.",
        ]
        etapes = {
            "Trouver le centre du groupe": [self._ecrire(*lois.CENTRE_DES_BOULONS)],
            "Ramener la force au centre": self._reduction(),
            "Partager la force": [self._ecrire(*lois.PARTS_DIRECTES)],
            "Partager le moment": moment
            if self._moment
            else ["La force passe par $G$ : il n’y a pas de moment."],
            f"Composer les deux parts sur le boulon {numeros[0]}": [
                f"Depuis $G$, il est en {self._citer('X', 'Y', valeurs=pire)}.",
                self._ecrire(*self._moment, *lois.EFFORT_RESULTANT, valeurs=pire),
            ],
            "Comparer les boulons": [
                self._tableau("Boulon", lignes, ("F_mx", "F_my", "R_x", "R_y", "R"), critiques),
                f"{sujet} **{lois.BOULONS['R'].texte(pire['R'])}**. "
                "C’est avec cet effort qu’on vérifie le cisaillement et le matage.",
            ],
        }
        return rediger(etapes)
