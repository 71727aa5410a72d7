"""L’organigramme du calcul des efforts : chaque case porte une loi de `mecanique`, puis sa valeur."""

from collections.abc import Mapping, Sequence

from cisaille.calcul.dialectes import TEXTE
from cisaille.calcul.grandeur import noms_dans
from cisaille.calcul.impression import Plume
from cisaille.calcul.relation import Loi
from cisaille.dessin import Boite, Dessin, Scene
from cisaille.dessin.style import ACIER, BLANC
from cisaille.mecanique import engrenages as lois
from cisaille.mecanique.grandeurs import decrire

Cases = Sequence[Mapping[float, Loi | str]]
"""De haut en bas, les rangées : abscisse → une loi, ou des noms de données."""

_VITESSE: Mapping[float, Loi | str] = {62: "P", 200: lois.VITESSE_ANGULAIRE}
DROITE: Cases = (
    {200: "N"},
    {**_VITESSE, 480: "m Z1"},
    {130: lois.COUPLE_MOTEUR, 480: lois.RAYON_PRIMITIF},
    {305: lois.EFFORT_TANGENTIEL, 540: "alpha"},
    {190: lois.EFFORT_RADIAL, 420: lois.EFFORT_TOTAL},
)
HELICOIDALE: Cases = (
    {200: "N", 410: "m_n beta"},
    {**_VITESSE, 410: lois.MODULE_APPARENT, 560: "Z1"},
    {130: lois.COUPLE_MOTEUR, 480: lois.RAYON_PRIMITIF.avec(m="m_t")},
    {305: lois.EFFORT_TANGENTIEL, 530: "alpha_n beta"},
    {95: lois.EFFORT_AXIAL_HELICE, 305: lois.EFFORT_RADIAL_HELICE, 530: lois.EFFORT_TOTAL_HELICE},
)
CONIQUE: Cases = (
    {200: "N", 454: "m Z1 Z2 b"},
    {**_VITESSE, 370: lois.RAYON_PRIMITIF, 538: lois.CONE_DU_PIGNON},
    {130: lois.COUPLE_MOTEUR, 454: lois.RAYON_MOYEN},
    {305: lois.EFFORT_TANGENTIEL.avec(r1="r_m"), 530: "alpha delta1"},
    {95: lois.EFFORT_AXIAL_CONE, 305: lois.EFFORT_RADIAL_CONE, 530: lois.EFFORT_TOTAL},
)


def _formule(loi: Loi) -> str:
    plume = Plume(TEXTE, decrire(noms_dans(loi.relation), {}))
    return " = ".join(map(plume, loi.relation.args))


def dessiner(scene: Scene, cases: Cases) -> Dessin:
    formules = [_formule(loi) for rangee in cases for loi in rangee.values() if isinstance(loi, Loi)]
    dessin = Dessin(f"Organigramme du calcul, des données aux efforts : {' ; '.join(formules)}.", hauteur=420)
    amont: dict[Boite, set[str]] = {}
    for rang, rangee in enumerate(cases):
        boites = {}
        for x, contenu in rangee.items():
            centre = x, 28 + 88 * rang
            if isinstance(contenu, str):
                noms = contenu.split()
                boites[dessin.case(centre, scene.etiquettes(*noms), ACIER)] = set(noms)
                continue
            boite = dessin.case(centre, f"{_formule(contenu)}\n{scene.etiquette(contenu.sujet)}", BLANC)
            boites[boite] = {contenu.sujet}
            for source, fournis in amont.items():
                if fournis & noms_dans(contenu.relation):
                    dessin.relier(source, boite)
        amont = boites
    return dessin
