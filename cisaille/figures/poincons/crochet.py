"""Un crochet de palan, suspendu à un support par un écrou et une rondelle."""

from cisaille.dessin import Dessin, Scene, Vue
from cisaille.dessin.formes import Point, arc, dechirure, deplace, rectangle
from cisaille.dessin.style import ACIER, CLAIR, FIN, GRIS
from cisaille.figures.organes import six_pans
from cisaille.figures.poincons.poincon import paroi
from cisaille.figures.toles.tole import morceau

# Les cotes sont en diamètres de rondelle ; l’origine est sur le dessus du support.
DEMI, RONDELLE, COL = 0.8, 0.06, 0.16
ALT = {
    "enonce": "La tige filetée d’un crochet, chargé par F, traverse un support d’épaisseur h, et repose dessus par "
    "un écrou et une rondelle de diamètre D. Un détail du filetage définit d, d3 et le pas P.",
    "isole": "Le crochet isolé avec le bouchon de support situé sous la rondelle : F est équilibrée par les "
    "contraintes de cisaillement sur le tour du bouchon.",
    "cisaillement": "La surface cisaillée du support est un cylindre de diamètre D et de hauteur h.",
    "traction": "La section tendue de la tige est le disque de diamètre d3, à fond de filet.",
    "explorer": "Coupe du support, cisaillé sous le bord de la rondelle, et détail de la tige, tendue à fond de filet.",
}


def crochet(scene: Scene) -> Dessin:
    explore = scene.vue == "explorer"
    h, d = (scene["h"] / scene["D"], scene["d"] / scene["D"]) if explore else (0.28, 0.19)
    dessin = Dessin(ALT[scene.vue])
    cadre = (-DEMI, -1.3 * h - COL - 5.1 * d, DEMI, RONDELLE + 1.2 * d)
    vue = dessin.vue(cadre, (210, 30, 430, 300) if scene.vue == "isole" else (96, 48, 330, 262))
    _ensemble(vue, scene, h, d)
    if scene.vue == "isole":
        vue.titre("Le crochet, isolé avec le bouchon qu’il arracherait")
        dessin.repere()
    elif scene.vue == "cisaillement":
        bouchon = dessin.vue((-0.5, -h, 0.5, 0), (410, 48, 550, 290))
        paroi(bouchon, 1, h)
        bouchon.piece([(x, 0.3 * y) for x, y in arc((0, 0), 0.6 * d, 0, 360, 15)], ACIER)
        bouchon.cote_h((-0.5, 0), (0.5, 0), scene.etiquette("D"), 38)
        bouchon.cote_v((0.5, -h), (0.5, 0), scene.etiquette("h"), 12)
        bouchon.titre("Le bouchon, sous la rondelle")
    else:
        pas = min(max(scene["pas_gros"] / scene["d"], 0.06), 0.4) if explore else 0.18
        _filetage(dessin.vue((-0.5, -0.5, 0.5, 0.5), (396, 60, 510, 290)), scene, pas)
    return dessin


def _crosse(d: float, haut: list[Point], y: float) -> list[Point]:
    """La tige, de son bord `haut` (de droite à gauche) à la hauteur `y`, puis le crochet."""
    r, R = d / 2, 1.4 * d
    col, centre = (-R, y), (0, y - 1.828 * R)
    dos = arc(col, R - r, 0, -45, 15) + arc(centre, R + r, 135, 365, 10)
    creux = arc(centre, R - r, 350, 135, 10) + arc(col, R + r, -45, 0, 15)
    return [*haut, *dos, (R + 0.3 * r, centre[1] + 0.8 * R), *creux]


def _ensemble(vue: Vue, scene: Scene, h: float, d: float) -> None:
    isole, r = scene.vue == "isole", d / 2
    chute, ecart = 0.3 * h * scene.ruine("cisaillement"), 0.5 * d * scene.ruine("traction")
    for s in (-1, 1):
        bord = 0.5 if chute or isole else 1.2 * r
        if not isole:
            morceau(vue, [(s * bord, -h), (s * bord, 0)], [(s * DEMI, -h), (s * DEMI, 0)], "/", True)
        if chute or isole:
            vue.piece(rectangle(s * 1.2 * r, -h - chute, s * 0.5, -chute), "/")
        if isole:
            vue.force(vue.decale((s * 0.5, -h), dx=8 * s), 90, "τ", 40)
        if scene.montre("cisaillement"):
            vue.tranche("cisaillement", [(s * 0.5, -chute), (s * 0.5, -h)], epaisseur=6)
    sommet, y = RONDELLE + 1.2 * d - chute, -h - COL - chute
    haut = [(r, sommet), (-r, sommet)]
    if ecart:
        cassure = dechirure((r, -chute - h / 3), (-r, -chute - h / 3), 2 / vue.echelle)
        vue.piece(haut + cassure[::-1], ACIER)
        haut = cassure
    vue.piece(deplace(_crosse(d, haut, y), 0, -ecart), ACIER)
    for x in (-0.75 * r, 0.75 * r):
        vue.trait([(x, sommet), (x, -chute - h / 3)], FIN)
    vue.piece(rectangle(-0.5, -chute, 0.5, RONDELLE - chute), CLAIR)
    six_pans(vue, (0, RONDELLE - chute), 0.87 * d, 0.8 * d)
    bas = y - ecart - 4.46 * d
    vue.axe((0, sommet), (0, bas), 5)
    vue.force((0, bas + d), -90, scene.etiquette("F"), d * vue.echelle + 34)
    if scene.vue in ("enonce", "explorer"):
        dessus = RONDELLE - chute
        vue.cote_h((-0.5, dessus), (0.5, dessus), scene.etiquette("D"), 1.2 * d * vue.echelle + 14)
        vue.cote_v((-DEMI, -h), (-DEMI, 0), scene.etiquette("h"), -10)
    if scene.vue == "enonce":
        vue.renvoi((0.65, -h / 2), "support", -70, 40)
        vue.renvoi((0.42, RONDELLE / 2), "rondelle", 25, 34)
    ruines = [mot for mot, ruine in (("support traversé", chute), ("tige rompue", ecart)) if ruine]
    if ruines:
        vue.texte(vue.decale((0, bas), dy=-48), f"Risque : {', '.join(ruines)}", couleur=GRIS)


def _filetage(vue: Vue, scene: Scene, pas: float) -> None:
    """La tige a ici un diamètre de 1 ; ses deux flancs sont décalés d’un demi-pas, comme le veut l’hélice."""
    n, noyau = 2 * max(1, round(0.5 / pas)), 0.5 - 0.6134 * pas
    niveaux = [(i - n) * pas / 2 for i in range(2 * n + 1)]
    droite = [(noyau if i % 2 else 0.5, y) for i, y in enumerate(niveaux)]
    gauche = [(-0.5 if i % 2 else -noyau, y) for i, y in enumerate(niveaux)]
    vue.piece(droite + gauche[::-1], ACIER)
    bas, haut = niveaux[0], niveaux[-1]
    vue.axe((0, bas), (0, haut), 4)
    vue.cote_h(gauche[-2], droite[-1], scene.etiquette("d"), 22)
    vue.cote_h((-noyau, bas), droite[1], scene.etiquette("d3"), -32)
    vue.cote_v(
        droite[n], droite[n + 2], scene.etiquette("pas_gros" if scene.vue == "explorer" else "pas"), 12
    )
    if scene.montre("traction"):
        vue.tranche("traction", [(-noyau, 0), (noyau, 0)], 1, 150)
    vue.titre("Le filetage, agrandi")
