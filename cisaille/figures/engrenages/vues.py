"""Les trois sortes d’engrenages : choix de la vue, triangles des efforts et organigramme du calcul."""

from collections.abc import Sequence
from functools import partial
from math import atan2, degrees, hypot
from typing import NamedTuple

from cisaille.dessin import Boite, Dessin, Scene
from cisaille.dessin.formes import polaire
from cisaille.dessin.style import FANTOME, FIN, GRIS, ROUGE
from cisaille.figures.engrenages import cones, dentures, organigramme
from cisaille.figures.engrenages.pignon import pignon
from cisaille.figures.groupes import cadre

AUXILIAIRE = "F′"
SENS = {"F_T": " (+z)", "F_R": " (−y)", "F_A": " (+x)"}


class Triangle(NamedTuple):
    titre: str
    adjacent: str
    oppose: str
    hypotenuse: str
    angle: str
    vers: tuple[float, float] = (180, 270)
    """Les directions des deux côtés sur la feuille : celles des efforts sur le pignon dessiné."""


class Denture(NamedTuple):
    nom: str
    module: str
    pression: str
    triangles: tuple[Triangle, ...]
    cases: organigramme.Cases


DROITE = Denture(
    "à denture droite",
    "m",
    "alpha",
    (Triangle("Dans le plan de la roue", "F_T", "F_R", "F", "α"),),
    organigramme.DROITE,
)
HELICOIDALE = Denture(
    "à denture hélicoïdale",
    "m_n",
    "alpha_n",
    (
        Triangle("Dans le plan tangent au cylindre", "F_T", "F_A", AUXILIAIRE, "β"),
        Triangle("Dans le plan normal à la dent", AUXILIAIRE, "F_R", "F", "α_n"),
    ),
    organigramme.HELICOIDALE,
)
CONIQUE = Denture(
    "conique",
    "m",
    "alpha",
    (
        Triangle("Dans le plan normal à la dent", "F_T", AUXILIAIRE, "F", "α"),
        Triangle("Dans le plan des deux axes", "F_R", "F_A", AUXILIAIRE, "δ_1", (270, 0)),
    ),
    organigramme.CONIQUE,
)
ALT = {
    "enonce": "Un engrenage {nom} : le pignon, d’axe x, entraîne la roue, placée du côté des y positifs. Vu depuis "
    "+x, il tourne dans le sens horaire.{helice} Les données sont rappelées.",
    "isole": "Le pignon {nom}, isolé, en perspective. Au contact M, l’effort F de la roue se décompose : "
    "l’effort tangentiel s’oppose à la rotation, l’effort radial est dirigé vers l’axe{axial}.",
    "vocabulaire": "Des dents en prise. Les deux cercles primitifs se touchent en M ; un pas couvre une dent et un "
    "creux. L’effort F fait l’angle de pression α avec la tangente commune aux deux cercles.",
    "pas": "Entre deux dents inclinées, le pas apparent est l’hypoténuse d’un triangle rectangle, et le pas normal "
    "le côté adjacent à l’angle d’hélice.",
    "triangle": "Les triangles rectangles qui relient l’effort total F à ses composantes, à l’échelle.",
    "cones": "Les deux cônes primitifs, de même sommet O, avec leurs demi-angles, et le rayon moyen au point M.",
    "roue": "Le pignon et la roue écartés : l’effort axial de l’un est l’opposé de l’effort radial de l’autre.",
    "poutre": "La dent, réduite à une poutre encastrée de hauteur h et d’épaisseur e, poussée à son sommet : "
    "son pied est tendu du côté de l’effort, comprimé de l’autre, et retenu par l’effort tranchant T.",
    "lewis": "Le vrai profil de la dent sur la poutre du modèle : son pied est plus épais, et l’effort, incliné, "
    "coupe son axe sous le sommet.",
}


def _dessiner(scene: Scene, denture: Denture) -> Dessin:
    if scene.vue == "organigramme":
        return organigramme.dessiner(scene, denture.cases)
    axial = "" if denture is DROITE else ", l’effort axial lui est parallèle"
    helice = " Son hélice est à gauche." * (denture is HELICOIDALE)
    alt = ALT.get(scene.vue, ALT["isole"]).format(nom=denture.nom, axial=axial, helice=helice)
    dessin = Dessin(alt + " La dent est montrée rompue à son pied." * bool(scene.ruine("flexion")))
    match scene.vue:
        case "enonce" if denture is not CONIQUE:
            dentures.en_prise(dessin, scene, denture.module, denture.pression)
        case "enonce" | "cones":
            cones.cones(dessin, scene)
        case "vocabulaire":
            dentures.vocabulaire(dessin)
        case "pas":
            dentures.deux_pas(dessin)
        case "roue":
            cones.echange(dessin, scene)
        case "poutre":
            dentures.poutre(dessin)
        case "lewis":
            dentures.lewis(dessin, scene)
        case "triangle":
            zones = [(150, 50, 510, 270)] if denture is DROITE else [(50, 40, 290, 250), (370, 40, 610, 250)]
            _triangles(dessin, scene, denture, zones)
            dessin.page.texte((320, 335), scene.etiquettes(*_efforts(denture)), None, ROUGE)
        case _:
            _isole(dessin, scene, denture)
    return dessin


denture_droite = partial(_dessiner, denture=DROITE)
denture_helicoidale = partial(_dessiner, denture=HELICOIDALE)
denture_conique = partial(_dessiner, denture=CONIQUE)


def _efforts(denture: Denture) -> tuple[str, ...]:
    return ("F_T", "F_R", "F") if denture is DROITE else ("F_T", "F_A", "F_R", "F")


def _isole(dessin: Dessin, scene: Scene, denture: Denture) -> None:
    pignon(dessin, scene, scene[denture.module])
    # À l’étape où l’on isole le pignon, le corrigé n’a encore rien calculé.
    if scene.vue == "explorer":
        dessin.page.texte((320, 18), scene.etiquettes(*_efforts(denture)), None, ROUGE)
    if "flexion" in scene.taux:
        dentures.dent(dessin, scene, scene[denture.pression], (400, 100, 620, 270))
    else:
        zones = [(410, 90, 620, 240)] if denture is DROITE else [(410, 30, 620, 145), (410, 172, 620, 302)]
        _triangles(dessin, scene, denture, zones)


def _triangles(dessin: Dessin, scene: Scene, denture: Denture, zones: Sequence[Boite]) -> None:
    """Les efforts bout à bout ; F′ est l’effort intermédiaire commun aux deux triangles."""
    f = {nom: scene[nom] / scene["F"] for nom in _efforts(denture)}
    f[AUXILIAIRE] = hypot(f.get("F_A", 0), f["F_R" if denture is CONIQUE else "F_T"])
    for t, (gauche, haut, droite, bas) in zip(denture.triangles, zones, strict=True):
        debut, fin = t.vers
        coin = polaire((0, 0), f[t.adjacent], debut)
        bout = polaire(coin, f[t.oppose], fin)
        pente = debut + degrees(atan2(f[t.oppose], f[t.adjacent]))
        vue = dessin.vue(cadre([0, complex(*bout)]), (gauche + 30, haut + 22, droite, bas - 4))
        dessin.note(((gauche + droite) / 2, bas + 34 - 16 * (debut == 180)), t.titre)
        for a, b, nom, vers in (
            ((0, 0), coin, t.adjacent, fin + 180),
            (coin, bout, t.oppose, debut),
            ((0, 0), bout, t.hypotenuse, pente + 90),
        ):
            couleur = GRIS if nom == AUXILIAIRE else ROUGE
            vue.fleche(a, b, "", couleur, 3.2 if nom == "F" else 1.9)
            vue.texte(((a[0] + b[0]) / 2, (a[1] + b[1]) / 2), nom + SENS.get(nom, ""), vers, couleur)
        k = 12 / vue.echelle
        if min(f[t.adjacent], f[t.oppose]) > 2.5 * k:
            dedans = polaire(coin, -k, debut)
            vue.trait([dedans, polaire(dedans, k, fin), polaire(coin, k, fin)], FIN)
        if f[t.oppose]:
            part = (
                0.55 if f[t.oppose] < f[t.adjacent] else 0.3
            )  # un triangle étroit garde la place de sa lettre
            vue.angle((0, 0), debut, pente, t.angle, part * f[t.adjacent] * vue.echelle)
        if t.angle == "δ_1":  # F′ est normal à la génératrice du cône.
            vue.trait([polaire((0, 0), n * k, pente + 90) for n in (-3.5, 2)], FANTOME)
            vue.point((0, 0))
