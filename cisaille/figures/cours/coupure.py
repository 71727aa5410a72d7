"""Ce qui se passe dans la section : deux lames, la coupure, et la flexion qui reste."""

from cisaille.dessin import Dessin
from cisaille.dessin.formes import Cercle, rectangle
from cisaille.dessin.style import ACIER, CACHE, ENCRE, FIN, MODES, ROUGE, Trait
from cisaille.figures.organes import bati
from cisaille.mecanique.essai import MOMENT_FLECHISSANT
from cisaille.unites import nombre

CHARGE, PORTEE = 2000, 40
"""La poutre de l’essai : sa charge en N, et le plus grand bras de levier en mm."""


def cisaille() -> Dessin:
    dessin = Dessin(
        "Deux lames poussent une barre en sens contraires, de part et d’autre d’une même section. "
        "Sous une charge suffisante, les deux tronçons glissent l’un contre l’autre sans tourner."
    )
    for x, u, titre in ((20, 0, "Avant"), (330, 6, "Après")):
        vue = dessin.vue((-42, -28, 42, 26), (x, 70, x + 290, 240))
        vue.piece(rectangle(-40, -8, 0, 8))
        vue.piece(rectangle(0, -8 - u, 40, 8 - u))
        vue.piece([(0, 8 - u), (5, 8 - u), (14, 16 - u), (14, 26 - u), (0, 26 - u)], ACIER)
        vue.piece([(0, -8), (-5, -8), (-14, -16), (-14, -26), (0, -26)], ACIER)
        vue.tranche("cisaillement", [(0, -8), (0, 8 - u)])
        vue.force((1.5, 26 - u), -90, "F", 45, pousse=True)
        vue.force((-1.5, -26), 90, "F", 45, pousse=True)
        vue.texte((-20, 0), "tronçon 1")
        vue.texte((20, -u), "tronçon 2")
        vue.titre(titre, 302)
        if not u:
            vue.renvoi((10, 21), "lame", 30)
    return dessin


def cohesion() -> Dessin:
    dessin = Dessin(
        "Le tronçon 1 isolé : dans la section, de centre G, l’effort tranchant T équilibre F. "
        "Vu de face, T est la résultante de ses composantes suivant y et z."
    )
    cote = dessin.vue((-42, -14, 22, 14), (20, 60, 320, 280), titre="Le tronçon 1, isolé")
    cote.piece(rectangle(-40, -12, 0, 12))
    cote.tranche("cisaillement", [(0, -12), (0, 12)])
    cote.axe((-40, 0), (0, 0))
    cote.fleche((0, 0), (20, 0), "x", ENCRE, 1.1)
    cote.fleche((0, 12), (0, 24), "y", ENCRE, 1.1)
    cote.point((0, 0), "G", 135)
    cote.force((-2, -12), 90, "F", 52, pousse=True)
    cote.force(cote.decale((0, 0), 10), -90, "T", 52)
    face = dessin.vue((-22, -22, 22, 22), (360, 50, 610, 280), titre="Une section, pour un effort oblique")
    face.piece(Cercle((0, 0), 18), None, trait=Trait(MODES["cisaillement"].couleur, 4))
    face.fleche((0, 18), (0, 24), "y", ENCRE, 1.1)
    face.fleche((-18, 0), (-25, 0), "z", ENCRE, 1.1)
    face.croix((0, 0), 18)
    face.trait([(-12, 0), (-12, 9), (0, 9)], CACHE)
    face.fleche((0, 0), (0, 9), "T_y", epaisseur=1.6)
    face.fleche((0, 0), (-12, 0), "T_z", epaisseur=1.6)
    face.fleche((0, 0), (-12, 9), "T")
    face.point((0, 0), "G", -45)
    return dessin


def moment(ecart: float = 24) -> Dessin:
    valeur, charge = MOMENT_FLECHISSANT.calculer({"F": CHARGE, "h": ecart}), nombre(CHARGE)
    texte = f"M_f = {nombre(valeur / 1000, zeros=False)} N·m"
    dessin = Dessin(
        "Une poutre encastrée est chargée par F à la distance Δx de l’encastrement. Isolée, elle y est retenue "
        f"par l’effort tranchant T, égal à F, et par un moment fléchissant {texte}, proportionnel à Δx."
    )
    poutre, isolee = (dessin.vue((-6, -14, PORTEE + 6, 14), (x, 90, x + 250, 220)) for x in (30, 370))
    bati(poutre, (0, 14), (0, -14), 20)
    for vue, titre in ((poutre, "La poutre encastrée"), (isolee, "La même, isolée")):
        vue.piece(rectangle(0, -5, PORTEE + 6, 5))
        vue.tranche("cisaillement", [(0, -5), (0, 5)])
        vue.force((ecart, 5), -90, f"F = {charge} N" if vue is poutre else "F", 70, pousse=True)
        vue.titre(titre, 30)
    poutre.cote_h((0, -14), (ecart, -5), f"Δx = {nombre(ecart, zeros=False)} mm", -14)
    isolee.force(isolee.decale((0, 0), -10), 90, "T", 70)
    if ecart:
        isolee.couple((0, 0), "M_f", 201 - 60 * ecart / PORTEE, 229 + 60 * ecart / PORTEE, 48)
    for y, part, nom in ((274, 1, f"T = {charge} N"), (304, ecart / PORTEE, texte)):
        dessin.page.piece(rectangle(220, y - 8, 520, y + 8), None, trait=FIN)
        dessin.page.piece(rectangle(220, y - 8, 220 + 300 * part, y + 8), ROUGE, trait=FIN)
        dessin.page.texte((212, y), nom, 180)
    return dessin
