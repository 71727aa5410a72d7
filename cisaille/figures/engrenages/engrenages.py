"""Les trois sortes d’engrenages : choix de la vue, triangles des efforts et organigramme du calcul."""

from collections.abc import Sequence
from math import atan2, degrees, hypot
from typing import NamedTuple

from cisaille.dessin import Dessin, Scene
from cisaille.dessin.cotes import angle
from cisaille.dessin.efforts import fleche
from cisaille.dessin.placement import Boite
from cisaille.dessin.schemas import case, relier
from cisaille.dessin.style import ACIER, BLANC, FIN, GRIS, ROUGE
from cisaille.figures.engrenages import cones, dentures
from cisaille.figures.engrenages.pignon import pignon

AUXILIAIRE = "F′"


class Triangle(NamedTuple):
    titre: str
    adjacent: str
    oppose: str
    hypotenuse: str
    angle: str


class Denture(NamedTuple):
    nom: str
    module: str
    pression: str
    triangles: tuple[Triangle, ...]
    rayon: tuple[tuple[str, ...], ...]
    """Les cases de l’organigramme qui mènent au bras de levier."""
    angles: str


DROITE = Denture(
    "à denture droite",
    "m",
    "alpha",
    (Triangle("Dans le plan de la roue", "F_T", "F_R", "F", "α"),),
    (("m", "Z1"), ("r1",)),
    "α",
)
HELICOIDALE = Denture(
    "à denture hélicoïdale",
    "m_n",
    "alpha_n",
    (
        Triangle("Dans le plan tangent au cylindre", "F_T", "F_A", AUXILIAIRE, "β"),
        Triangle("Dans le plan normal à la dent", AUXILIAIRE, "F_R", "F", "α_n"),
    ),
    (("m_n", "beta", "Z1"), ("m_t",), ("r1",)),
    "α_n, β",
)
CONIQUE = Denture(
    "conique",
    "m",
    "alpha",
    (
        Triangle("Dans le plan normal à la dent", "F_T", AUXILIAIRE, "F", "α"),
        Triangle("Dans le plan des deux axes", "F_R", "F_A", AUXILIAIRE, "δ_1"),
    ),
    (("m", "Z1", "Z2", "b"), ("r1", "delta1"), ("r_m",)),
    "α, δ_1",
)
ALT = {
    "enonce": "Un engrenage {nom} : le pignon, moteur, entraîne la roue. Les données sont rappelées.",
    "isole": "Le pignon {nom}, isolé, en perspective. Au contact M, l’effort F de la roue se décompose : "
    "l’effort tangentiel s’oppose à la rotation, l’effort radial est dirigé vers l’axe{axial}.",
    "vocabulaire": "Des dents en prise. Les deux cercles primitifs se touchent en M ; un pas couvre une dent et un "
    "creux. L’effort F fait l’angle de pression α avec la tangente commune aux deux cercles.",
    "triangle": "Les triangles rectangles qui relient l’effort total F à ses composantes, à l’échelle.",
    "organigramme": "Organigramme : la puissance et la vitesse donnent le couple, la denture donne le rayon ; "
    "les deux donnent l’effort tangentiel, d’où viennent les autres efforts.",
    "cones": "Les deux cônes primitifs, de même sommet O, avec leurs demi-angles, et le rayon moyen au point M.",
    "roue": "Le pignon et la roue écartés : l’effort axial de l’un est l’opposé de l’effort radial de l’autre.",
    "poutre": "La dent, réduite à une poutre encastrée de hauteur h et d’épaisseur e, poussée à son sommet : "
    "son pied est tendu du côté de l’effort, comprimé de l’autre.",
    "lewis": "Le vrai profil de la dent sur la poutre du modèle : son pied est plus épais, et l’effort, incliné, "
    "coupe son axe sous le sommet.",
}


def denture_droite(scene: Scene) -> Dessin:
    return _dessiner(scene, DROITE)


def denture_helicoidale(scene: Scene) -> Dessin:
    return _dessiner(scene, HELICOIDALE)


def denture_conique(scene: Scene) -> Dessin:
    return _dessiner(scene, CONIQUE)


def _dessiner(scene: Scene, denture: Denture) -> Dessin:
    axial = "" if denture is DROITE else ", l’effort axial lui est parallèle"
    alt = ALT.get(scene.vue, ALT["isole"]).format(nom=denture.nom, axial=axial)
    dessin = Dessin(alt + " La dent est montrée rompue à son pied." * bool(scene.ruine("flexion")))
    match scene.vue:
        case "enonce" if denture is not CONIQUE:
            dentures.en_prise(dessin, scene, denture.module, denture.pression)
        case "enonce" | "cones":
            cones.cones(dessin, scene)
        case "vocabulaire":
            dentures.vocabulaire(dessin)
        case "roue":
            cones.echange(dessin, scene)
        case "poutre":
            dentures.poutre(dessin)
        case "lewis":
            dentures.lewis(dessin, scene)
        case "organigramme":
            _organigramme(dessin, scene, denture)
        case "triangle":
            zones = [(150, 50, 510, 270)] if denture is DROITE else [(50, 40, 290, 260), (370, 40, 610, 260)]
            _triangles(dessin, scene, denture, zones)
            dessin.page.texte((320, 335), "  ;  ".join(map(scene.etiquette, _efforts(denture))), None, ROUGE)
        case _:
            _isole(dessin, scene, denture)
    return dessin


def _efforts(denture: Denture) -> tuple[str, ...]:
    return ("F_T", "F_R", "F") if denture is DROITE else ("F_T", "F_A", "F_R", "F")


def _isole(dessin: Dessin, scene: Scene, denture: Denture) -> None:
    pignon(dessin, scene, scene[denture.module])
    # À l’étape où l’on isole le pignon, le corrigé n’a encore rien calculé.
    if scene.vue == "explorer":
        dessin.page.texte((320, 18), "  ;  ".join(map(scene.etiquette, _efforts(denture))), None, ROUGE)
    if "flexion" in scene.taux:
        dentures.dent(dessin, scene, scene[denture.pression], (400, 100, 620, 270))
    else:
        zones = [(410, 90, 620, 240)] if denture is DROITE else [(410, 36, 620, 156), (410, 192, 620, 312)]
        _triangles(dessin, scene, denture, zones)


def _triangles(dessin: Dessin, scene: Scene, denture: Denture, zones: Sequence[Boite]) -> None:
    """Les efforts bout à bout ; F′ est l’effort intermédiaire commun aux deux triangles."""
    f = {nom: scene[nom] / scene["F"] for nom in _efforts(denture)}
    f[AUXILIAIRE] = hypot(f.get("F_A", 0), f["F_R" if denture is CONIQUE else "F_T"])
    for t, (gauche, haut, droite, bas) in zip(denture.triangles, zones, strict=True):
        x, y = -f[t.adjacent], -f[t.oppose]
        pente = degrees(atan2(-y, -x))
        vue = dessin.vue((x, y, 0, 0), (gauche, haut + 22, droite, bas))
        dessin.page.texte(((gauche + droite) / 2, bas + 17), t.titre, None, GRIS)
        for a, b, nom, vers in (
            ((0, 0), (x, 0), t.adjacent, 90),
            ((x, 0), (x, y), t.oppose, 180),
            ((0, 0), (x, y), t.hypotenuse, pente - 90),
        ):
            couleur = GRIS if nom == AUXILIAIRE else ROUGE
            fleche(vue, a, b, "", couleur, 3.2 if nom == "F" else 1.9)
            vue.texte(((a[0] + b[0]) / 2, (a[1] + b[1]) / 2), nom, vers, couleur)
        if min(-x, -y) * vue.echelle > 30:
            vue.trait([vue.decale((x, 0), *coin) for coin in ((18, 0), (18, -12), (0, -12))], FIN)
        if y:
            angle(vue, (0, 0), 180, 180 + pente, t.angle, -0.5 * x * vue.echelle)


def _organigramme(dessin: Dessin, scene: Scene, denture: Denture) -> None:
    def poser(x: float, y: float, *noms: str, fond: str = BLANC) -> Boite:
        textes = [scene.etiquette(nom) for nom in noms]
        lignes = (" ; ".join(textes[i : i + 2]) for i in range(0, len(textes), 2))
        return case(dessin, (x, y), "\n".join(lignes), fond=fond)

    puissance, vitesse = poser(80, 36, "P", fond=ACIER), poser(235, 36, "N", fond=ACIER)
    omega, couple = poser(235, 104, "omega"), poser(160, 170, "C1")
    rayon = poser(490, 36, *denture.rayon[0], fond=ACIER)
    for noms, y in zip(denture.rayon[1:], (104, 170)[3 - len(denture.rayon) :], strict=True):
        relier(dessin, rayon, rayon := poser(490, y, *noms))
    tangentiel = poser(320, 240, "F_T")
    relier(dessin, vitesse, omega)
    relier(dessin, omega, couple)
    # La puissance descend jusqu’à la rangée de la vitesse angulaire avant de la rejoindre.
    dessin.page.trait([(80, puissance[3]), (80, omega[3])], FIN._replace(epaisseur=1.3))
    relier(dessin, (80, omega[1], 80, omega[3]), couple)
    relier(dessin, couple, tangentiel)
    relier(dessin, rayon, tangentiel)
    autres = _efforts(denture)[1:]
    for i, nom in enumerate(autres):
        relier(dessin, tangentiel, poser(320 + 200 * (i - (len(autres) - 1) / 2), 322, nom))
    dessin.page.texte((tangentiel[2] + 10, 250), f"avec {denture.angles}", 0, GRIS)
