"""Deux tôles bout à bout sous un seul couvre-joint, rivées sur deux files."""

from dataclasses import replace

from cisaille.dessin import Dessin, Scene
from cisaille.figures.organes import fixation, tete
from cisaille.figures.toles.empilement import Empilement
from cisaille.figures.toles.tole import dessus, tirer

MAXIMUM = 20
ALT = {
    "enonce": "Deux tôles de largeur b et d’épaisseur e, bout à bout sous un couvre-joint, sont tirées par deux "
    "forces F opposées. Les rivets, de diamètre d, restent à placer. Coupe et vue de dessus.",
    "isole": "La tôle de gauche, isolée : F est équilibrée par un effort tranchant T dans chacun de ses rivets.",
    "cisaillement": "Les {n} rivets de la tôle de gauche sont cisaillés une fois chacun, sous le couvre-joint.",
    "disposition": "Les {n} rivets de la tôle de gauche sur deux files, au pas de 3d, à 1,5d du bout de la tôle "
    "et à la distance a de ses bords.",
    "traction": "La tôle coupée par sa première rangée de trous : il reste trois bandes de matière.",
    "explorer": "La tôle de gauche et ses {n} rivets, avec leurs sections cisaillées et la section nette.",
}


def couvre_joint(scene: Scene) -> Dessin:
    b, d, e = (scene[nom] for nom in "bde")
    # L’énoncé ne doit rien dire du nombre de rivets, pas même par la longueur du couvre-joint.
    enonce = scene.vue == "enonce"
    n = 5 if enonce else min(max(round(scene["n"]), 2), MAXIMUM)
    alt = {vue: texte.format(n=n) for vue, texte in ALT.items()}
    pile = Empilement(
        scene, [e, e], b, d, ("cisaillement", "traction"), "rivet", "eclisses", ("tôle", "couvre-joint")
    )
    pile = replace(pile, n=n, de_front=2, entre_files=3 * d, percee=not enonce)
    if scene.vue in ("enonce", "traction", "explorer"):
        dessin = pile.dessiner(alt, "eb" * enonce)
    elif scene.vue == "disposition":
        _disposition(dessin := Dessin(alt[scene.vue]), pile)
    else:
        _rivets(dessin := Dessin(alt[scene.vue]), pile)
    if enonce:
        haut, bas = pile.cadrer(dessin)
        bas.texte((pile.miroir(pile.axes[1]), 0), "rivets\nà placer")
        rivet = replace(haut, origine=56 + 290j)
        fixation(rivet, "rivet", 0, d, [(-e, e, 0)])
        rivet.renvoi((0, 0), scene.etiquette("d"), -60, 36)
    elif scene["n"] > MAXIMUM:
        dessin.page.texte((320, 12), f"Seuls {MAXIMUM} rivets par tôle sont dessinés")
    return dessin


def _rivets(dessin: Dessin, pile: Empilement) -> None:
    """Sur deux files, c’est de dessus qu’on compte les rivets et leurs efforts."""
    haut, bas = pile.cadrer(dessin)
    pile.couper(haut)
    if pile.scene.vue == "isole":
        for trou in pile.trous:
            bas.force(trou, 0, "T", min(40, 2.2 * pile.d * bas.echelle))
        dessin.repere()
    pile.depouiller(bas, f"La tôle de gauche, seule avec ses {pile.n} tronçons de rivets")


def _disposition(dessin: Dessin, pile: Empilement) -> None:
    b, d, bord, tole = pile.b / 2, pile.d, pile.pince, pile.plan(pile.faible)
    vue = dessin.vue((pile.gauche, -b, bord, b), (110, 56, 500, 292))
    dessus(vue, tole, [], d)
    tirer(vue, [tole])
    for trou in pile.trous:
        tete(vue, "rivet", trou, d)
    for y in (-1.5 * d, 1.5 * d):
        vue.axe((pile.axes[0], y), (bord, y), 0)
    for x in pile.axes:
        vue.axe((x, -1.5 * d), (x, b), 0)
        vue.cote_h((x, b), (min(x + 3 * d, bord), b), "3d" if x else "1,5d")
    for y0, y1, texte in (
        (1.5 * d, b, pile.scene.etiquette("a")),
        (-1.5 * d, 1.5 * d, "3d"),
        (-b, -1.5 * d, "a"),
    ):
        vue.cote_v((bord, y0), (bord, y1), texte)
    vue.titre("Les rivets de la tôle de gauche ; celle de droite est symétrique")
