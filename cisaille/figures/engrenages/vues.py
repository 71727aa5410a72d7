"""Un engrenage droit, hélicoïdal ou conique : le choix de sa vue, et les triangles de ses efforts."""

from collections.abc import Callable, Sequence
from math import atan2, degrees, hypot

from cisaille.dessin import Boite, Dessin, Scene
from cisaille.dessin.formes import polaire
from cisaille.dessin.style import FANTOME, FIN, GRIS, ROUGE
from cisaille.figures.engrenages import cones, dentures
from cisaille.figures.engrenages.organigramme import organigramme
from cisaille.figures.engrenages.pignon import pignon, sorte

SENS = {"F_T": " (+z)", "F_R": " (−y)", "F_A": " (+x)"}
TRIANGLES = {
    "droite": {"de la roue": "F_T F_R F α"},
    "hélicoïdale": {"tangent au cylindre": "F_T F_A F′ β", "normal à la dent": "F′ F_R F α_n"},
    "conique": {"normal à la dent": "F_T F′ F α", "des deux axes": "F_R F_A F′ δ_1"},
}
"""Dans chaque plan : le côté adjacent, le côté opposé, l’hypoténuse et l’angle. F′ est commun aux deux plans."""
ALT = {
    "enonce": "Un engrenage {nom} : le pignon, d’axe x, entraîne la roue, placée du côté des y positifs. Vu depuis "
    "+x, il tourne dans le sens horaire.{helice} Les données sont rappelées.",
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
    "isole": "Le pignon {nom}, isolé, en perspective. Au contact M, l’effort F de la roue se décompose : "
    "l’effort tangentiel s’oppose à la rotation, l’effort radial est dirigé vers l’axe{axial}.",
}


def engrenage(scene: Scene) -> Dessin:
    if scene.vue == "organigramme":
        return organigramme(scene)
    denture = sorte(scene)
    nom = denture if denture == "conique" else f"à denture {denture}"
    axial = ", l’effort axial lui est parallèle" * (denture != "droite")
    helice = " Son hélice est à gauche." * (denture == "hélicoïdale")
    dessin = scene.dessin(ALT, "La dent est montrée rompue à son pied.", nom=nom, axial=axial, helice=helice)
    vues: dict[str, Callable[[Dessin, Scene], None]] = {
        "enonce": cones.cones if denture == "conique" else dentures.en_prise,
        "cones": cones.cones,
        "roue": cones.echange,
        "vocabulaire": dentures.vocabulaire,
        "pas": dentures.deux_pas,
        "poutre": dentures.poutre,
        "lewis": dentures.lewis,
        "triangle": _decomposition,
    }
    vues.get(scene.vue, _isole)(dessin, scene)
    return dessin


def _efforts(scene: Scene) -> list[str]:
    return [nom for nom in ("F_T", "F_A", "F_R", "F") if nom in scene.valeurs]


def _isole(dessin: Dessin, scene: Scene) -> None:
    pignon(dessin, scene)
    # À l’étape où l’on isole le pignon, le corrigé n’a encore rien calculé.
    if scene.vue == "explorer":
        dessin.page.texte((320, 18), scene.etiquettes(*_efforts(scene)), None, ROUGE)
    if "flexion" in scene.taux:
        dentures.dent(dessin, scene)
    else:
        _triangles(dessin, scene, (440, 112, 620, 236), [(440, 52, 620, 141), (440, 194, 620, 298)])


def _decomposition(dessin: Dessin, scene: Scene) -> None:
    _triangles(dessin, scene, (180, 72, 510, 266), [(80, 62, 290, 246), (400, 62, 610, 246)])
    dessin.page.texte((320, 335), scene.etiquettes(*_efforts(scene)), None, ROUGE)


def _triangles(dessin: Dessin, scene: Scene, seul: Boite, paire: Sequence[Boite]) -> None:
    """Les efforts bout à bout, orientés comme sur le pignon dessiné."""
    f, triangles = {nom: scene[nom] / scene["F"] for nom in _efforts(scene)}, TRIANGLES[sorte(scene)]
    for (plan, noms), zone in zip(triangles.items(), paire if len(triangles) > 1 else [seul], strict=True):
        adjacent, oppose, hypotenuse, angle = noms.split()
        f.setdefault("F′", hypot(f.get("F_A", 0), f["F_R" if oppose == "F′" else "F_T"]))
        debout = adjacent == "F_R"
        debut, fin = (270, 0) if debout else (180, 270)
        coin = polaire((0, 0), f[adjacent], debut)
        x, y = bout = polaire(coin, f[oppose], fin)
        pente = debut + degrees(atan2(f[oppose], f[adjacent]))
        vue = dessin.vue((min(x, 0), y, max(x, 0), 0), zone)
        dessin.note(((zone[0] + zone[2]) / 2 - 15, zone[3] + 22 + 16 * debout), f"Dans le plan {plan}")
        cotes = ((0, 0), coin, adjacent, fin + 180), (coin, bout, oppose, debut)
        for a, b, nom, vers in (*cotes, ((0, 0), bout, hypotenuse, pente + 90)):
            couleur, epaisseur = GRIS if nom == "F′" else ROUGE, 3.2 if nom == "F" else 1.9
            vue.vecteur(a, b, nom + SENS.get(nom, ""), vers, couleur, epaisseur, a_mi=True)
        k = 12 / vue.echelle
        if min(f[adjacent], f[oppose]) > 2.5 * k:
            dedans = polaire(coin, -k, debut)
            vue.trait([dedans, polaire(dedans, k, fin), polaire(coin, k, fin)], FIN)
        if f[oppose]:  # Un triangle étroit garde la place de sa lettre.
            part = 0.55 if f[oppose] < f[adjacent] else 0.3
            vue.angle((0, 0), debut, pente, angle, part * f[adjacent] * vue.echelle)
        if debout:  # F′ est normal à la génératrice du cône.
            vue.trait([polaire((0, 0), n * k, pente + 90) for n in (-3.5, 2)], FANTOME)
            vue.point((0, 0))
