"""Un gousset riveté entre deux cornières."""

from cisaille.dessin import Dessin, Scene
from cisaille.dessin.formes import rectangle, symetrique
from cisaille.dessin.style import ACIER, CACHE
from cisaille.figures import de_face
from cisaille.figures.organes import bati, interrompue, tete
from cisaille.figures.toles.coupe import coupe
from cisaille.figures.toles.tole import Tole

# L’énoncé ne donne que les rivets : ces cotes, en millimètres, logent le plus gros du curseur.
DEMI_GOUSSET, EPAISSEUR, AILE, HAUTEUR = 8.0, 10.0, 42.0, 84.0
COUPE, FACE = (14, 72, 234, 280), (256, 72, 626, 280)

ALT = {
    "enonce": "Un gousset, tiré vers le haut par V, est pris entre deux cornières fixées au sol. Une file de "
    "rivets de diamètre d, en nombre inconnu, traverse les trois pièces. Coupe et vue de face.",
    "isole": "Le gousset isolé avec ses tronçons de rivets : V est équilibré, sur chacune de ses deux faces, "
    "par un effort tranchant T par rivet.",
    "cisaillement": "Chaque rivet est cisaillé dans deux plans, un sur chaque face du gousset.",
    "file": "Le gousset est tenu par une rangée de {n} rivets, cisaillés chacun dans deux plans.",
}


def gousset(scene: Scene) -> Dessin:
    n, d, ruine = round(scene["n"]), scene["d"], scene.ruine("cisaillement")
    alt = ALT.get(scene.vue, ALT["file"]).format(n=n)
    dessin = Dessin(alt + " Ils sont montrés tranchés, le gousset ayant glissé." * bool(ruine))
    montee = 0.55 * d * ruine
    vue, g = dessin.vue((-66, -AILE - 6, 66, HAUTEUR), COUPE), DEMI_GOUSSET
    # Les tôles se décrivent couchées : leur x monte.
    plaque = Tole((8 - AILE, HAUTEUR - montee), (-g, g), +1, glissement=montee, fond="/")
    vue.force((0, HAUTEUR), 90, "V" if scene.vue == "isole" else scene.etiquette("V"))
    if scene.vue == "isole":
        coupe(vue.tournee(90), [plaque], [], d)
        vue.piece(rectangle(-g, -d / 2, g, d / 2), ACIER)
        for cote in (1, -1):
            vue.force(vue.decale((cote * g, 0), 7 * cote), -90, "n T", 25)
        vue.titre("Le gousset isolé, en coupe")
        dessin.repere((34, 60))
    else:
        bati(vue, (-66, -AILE), (66, -AILE), 9)
        toles = [plaque, _corniere(+1), _corniere(-1)]
        coupe(vue.tournee(90), toles, [0], d, "rivet", [0] * (scene.vue != "enonce"))
        vue.titre("Risque : rivets tranchés" if montee else "Coupe par un rivet")
    if scene.vue == "enonce":
        dos = g + EPAISSEUR
        vue.cote_v((dos, -d / 2), (dos, d / 2), scene.etiquette("d"), 0.6 * d * vue.echelle + 16)
        vue.renvoi((-g / 2, 66), "gousset", 160, 22)
        vue.renvoi((dos - 4, 28), "cornière", 60, 26)
    if scene.vue == "cisaillement":
        disques = de_face.disques(dessin, "cisaillement", 2, d, scene.etiquette("d"), (330, 72, 520, 280))
        disques.titre("Les deux sections d’un rivet, de face, agrandies")
    else:
        _face(dessin, scene, montee)
    return dessin


def _corniere(cote: int) -> Tole:
    face, dos, bout = cote * DEMI_GOUSSET, cote * (DEMI_GOUSSET + EPAISSEUR), cote * 62
    semelle = [(-AILE, face), (-AILE, bout), (EPAISSEUR - AILE, bout), (EPAISSEUR - AILE, dos)]
    return Tole(
        (-AILE, AILE - 8), (min(face, dos), max(face, dos)), -1, False, fond="\\\\", queue=semelle[::cote]
    )


def _face(dessin: Dessin, scene: Scene, montee: float) -> None:
    """Tant que `n` est inconnu, la file est interrompue entre son premier et son dernier rivet."""
    d, isole = scene["d"], scene.vue == "isole"
    n, pas = None if scene.vue in ("enonce", "isole") else round(scene["n"]), 3 * d
    axes = [(i - (n - 1) / 2) * pas for i in range(n)] if n else [-80.0, 80.0]
    demi = axes[-1] + max(2 * d, 30)
    vue = dessin.vue((-demi - 20, -AILE - 6, demi + 20, HAUTEUR), FACE)
    bord = [(0.4 * demi, HAUTEUR), (demi, AILE + montee), (demi, 8 - AILE + montee)]
    interrompue(vue, symetrique(bord))
    vue.force((0, HAUTEUR), 90, "V")
    if not isole:
        bati(vue, (-demi - 20, -AILE), (demi + 20, -AILE), 9)
        vue.piece(rectangle(-demi - 12, -AILE, demi + 12, AILE - 8))
        vue.trait([(-demi - 12, EPAISSEUR - AILE), (demi + 12, EPAISSEUR - AILE)])
        for x in (-demi, demi):
            vue.trait([(x, AILE - 8), (x, 10 - AILE + montee)], CACHE)
    for x in axes:
        tete(vue, None if isole else "rivet", (x, 0), d)
        if isole:
            vue.force((x, 0), -90, "2 T", 38)
    if n is None:
        vue.axe((axes[0] + d, 0), (-40, 0), 0)
        vue.axe((40, 0), (axes[1] - d, 0), 0)
        vue.texte((0, 0), "… n rivets …")
    vue.titre(
        f"Vue de face : {n} rivet{'s' * (n > 1)}, {scene.etiquette('d')}"
        if n
        else "Vue de face, rangée incomplète"
    )
