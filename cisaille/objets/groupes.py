"""Les groupes excentrés de `mecanique`, avec leur dessin."""

from cisaille.dessin import Dessin
from cisaille.figures import groupes
from cisaille.mecanique.groupes import boulons, cordons, lois, saisie
from cisaille.mecanique.groupes.groupe import vecteur
from cisaille.unites import ErreurSaisie


class GroupeDeBoulons(boulons.GroupeDeBoulons):
    def _dessin(self) -> Dessin:
        v = self._valeurs
        parts = [groupes.Parts(*(vecteur(p, nom) for nom in ("{}", "F_d{}", "F_m{}"))) for p in self._points]
        charge = groupes.Charge(vecteur(v, "{}_G"), vecteur(v, "{}_P"), vecteur(v, "F_{}"), v["M_t"])
        return groupes.boulons(parts, charge, self._critiques[0], repr(self))

    def markdown(self) -> str:
        return f"{self._dessin().markdown()}\n\n{super().markdown()}"


class GroupeDeCordons(cordons.GroupeDeCordons):
    def _dessin(self) -> Dessin:
        v = self._valeurs
        charge = groupes.Charge(vecteur(v, "{}_G"), vecteur(v, "{}_P"), vecteur(v, "F_{}"), v["M_t"])
        hors_plan = lois.CORDONS["z"].egalite(v["z"]) if v["z"] else ""
        pire = vecteur(self._points[self._critiques[0]], "{}")
        return groupes.cordons(self._segments, self._contrainte, charge, pire, repr(self), hors_plan)

    def markdown(self) -> str:
        return f"{self._dessin().markdown()}\n\n{super().markdown()}"


def groupe_de_boulons(
    positions: object = None, force: object = None, point: object = None
) -> "GroupeDeBoulons":
    """Répartit entre des boulons une force appliquée en `point` ; x va vers la droite, y vers le haut.

    `cs.groupe_de_boulons([(0, 0), (0, "80 mm")], force=(0, "-12 kN"), point=("150 mm", 0))` affiche le calcul.
    `.valeur` est le plus grand effort sur un boulon, `.efforts` ceux de tous, `.centre` le centre du groupe.
    """
    return GroupeDeBoulons(saisie.boulons(positions), saisie.charge(force, point))


def groupe_de_cordons(
    segments: object = None, a: object = None, force: object = None, point: object = None, z: object = 0
) -> "GroupeDeCordons":
    """Les contraintes dans des cordons de gorge `a`, sous une force appliquée en `point`, à `z` de leur plan.

    `cs.groupe_de_cordons([((0, 0), (0, "100 mm"))], a="5 mm", force=(0, "-8 kN"), point=("60 mm", 0))` affiche
    le calcul. `.valeur` est la plus grande contrainte résultante dans la gorge, `.centre` le centre du groupe.
    """
    traits, gorge = saisie.cordons(segments), lois.CORDONS["a"]
    if a is None:
        raise ErreurSaisie('Il manque la gorge des cordons, par exemple a="5 mm".')
    epaisseur = saisie.valeur(a, "mm", "Gorge a")
    gorge.controler(epaisseur)
    donnees = {"a": epaisseur, "z": saisie.valeur(z, "mm", "Distance z")}
    return GroupeDeCordons(traits, saisie.charge(force, point) | donnees)
