"""L’organigramme du calcul des efforts : chaque case porte une loi de `mecanique`, puis sa valeur."""

from collections.abc import Mapping, Sequence

from cisaille.calcul.affichage.dialectes import TEXTE
from cisaille.calcul.affichage.impression import Plume
from cisaille.calcul.relation import Loi
from cisaille.dessin.formes import Point, rectangle
from cisaille.dessin.style import ACIER, BLANC, ENCRE, Trait
from cisaille.dessin.texte import mesurer
from cisaille.figures.engrenages.pignon import Pignon
from cisaille.mecanique import engrenages as lois
from cisaille.mecanique.grandeurs import decrire

RANGEES: Mapping[str, Sequence[Mapping[float, Loi | str]]] = {
    "droite": (
        {200: "N"},
        {62: "P", 200: lois.VITESSE_ANGULAIRE, 480: "m Z1"},
        {130: lois.COUPLE_MOTEUR, 480: lois.RAYON_PRIMITIF},
        {305: lois.EFFORT_TANGENTIEL, 540: "alpha"},
        {190: lois.EFFORT_RADIAL, 420: lois.EFFORT_TOTAL},
    ),
    "hélicoïdale": (
        {200: "N", 410: "m_n beta"},
        {62: "P", 200: lois.VITESSE_ANGULAIRE, 410: lois.MODULE_APPARENT, 560: "Z1"},
        {130: lois.COUPLE_MOTEUR, 480: lois.RAYON_PRIMITIF.avec(m="m_t")},
        {305: lois.EFFORT_TANGENTIEL, 530: "alpha_n beta"},
        {95: lois.EFFORT_AXIAL_HELICE, 305: lois.EFFORT_RADIAL_HELICE, 530: lois.EFFORT_TOTAL_HELICE},
    ),
    "conique": (
        {200: "N", 454: "m Z1 Z2 b"},
        {62: "P", 200: lois.VITESSE_ANGULAIRE, 370: lois.RAYON_PRIMITIF, 538: lois.CONE_DU_PIGNON},
        {130: lois.COUPLE_MOTEUR, 454: lois.RAYON_MOYEN},
        {305: lois.EFFORT_TANGENTIEL.avec(r1="r_m"), 530: "alpha delta1"},
        {95: lois.EFFORT_AXIAL_CONE, 305: lois.EFFORT_RADIAL_CONE, 530: lois.EFFORT_TOTAL},
    ),
}
"""De haut en bas : abscisse → une loi, ou des noms de données."""


class Organigramme(Pignon):
    def vue_organigramme(self) -> None:
        self.hauteur, formules, sorties = 420, [], dict[Point, list[str]]()
        for rang, rangee in enumerate(RANGEES[self.sorte]):
            y, entrees, sorties = 28 + 88 * rang, sorties, {}
            for x, case in rangee.items():
                if isinstance(case, str):
                    fournis, requis, formule, fond = case.split(), frozenset[str](), "", ACIER
                else:
                    fournis, requis, fond = [case.sujet], case.noms, BLANC
                    formules.append(formule := Plume(TEXTE, decrire(requis, {}))(case.relation))
                texte = f"{formule}\n{self.scene.etiquettes(*fournis)}".lstrip()
                dx, dy = (taille / 2 + 7 for taille in mesurer(texte))
                self.page.piece(rectangle(x - dx, y - dy, x + dx, y + dy), fond, (), Trait(ENCRE, 1.2))
                self.page.texte((x, y), texte)
                coude, sorties[x, y + dy] = (x, y - dy - 20), fournis
                for source in (point for point, noms in entrees.items() if requis.intersection(noms)):
                    self.page.trait([source, (source[0], coude[1]), coude], Trait(ENCRE, 1.3))
                    self.page.fleche(coude, (x, y - dy), "", ENCRE, 1.3)
        self.alt += " ; ".join(formules) + "."
