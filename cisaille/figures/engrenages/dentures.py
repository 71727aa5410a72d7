"""Les dents en développante : deux roues en prise, et une dent seule traitée en poutre."""

from math import acos, atan, cos, degrees, pi, radians, sin, tan

from cisaille.dessin import Dessin, Scene
from cisaille.dessin.cotes import angle, cote_h, cote_v
from cisaille.dessin.efforts import couple, fleche, force
from cisaille.dessin.feuille import AXES
from cisaille.dessin.formes import Point, arc, dechirure, polaire, rectangle, tourne
from cisaille.dessin.placement import Boite
from cisaille.dessin.style import ACIER, AXE, CACHE, CLAIR, ENCRE, FIN, GRIS, ROUGE, SANS, Trait
from cisaille.dessin.surfaces import tranche
from cisaille.dessin.vue import Vue
from cisaille.figures.organes import bati

CREUX = 1.25
"""En modules ; la saillie en vaut un."""


def flanc(dents: float, rayon: float, m: float, alpha: float, points: int = 4) -> list[tuple[float, float]]:
    """Du pied à la tête, le rayon et le demi-angle de la dent, en degrés."""
    base, pied = rayon * cos(alpha), max(rayon - CREUX * m, rayon / 4)
    profil = []
    for i in range(points + 1):
        r = pied + (rayon + m - pied) * i / points
        incidence = acos(min(1, base / r))
        demi = pi / (2 * dents) + tan(alpha) - alpha - tan(incidence) + incidence
        # Sous le cercle de base, il n’y a plus de développante : la dent garde son épaisseur.
        profil.append((r, degrees(min(max(demi * max(1, base / r), 0), 0.95 * pi / dents))))
    return profil


def _roue(vue: Vue, x: float, dents: int, rayon: float, m: float, alpha: float, phase: float) -> None:
    profil = flanc(dents, rayon, m, alpha)
    dent = [(r, -a) for r, a in profil] + profil[::-1]
    contour = [
        polaire((x, 0), r, phase + 360 * i / dents + a) for i in range(min(dents, 400)) for r, a in dent
    ]
    vue.piece(contour, CLAIR if x else ACIER, trait=Trait(epaisseur=1.1))
    vue.trait(arc((x, 0), rayon, 0, 360), AXE, AXES)


def en_prise(dessin: Dessin, scene: Scene, module: str, pression: str) -> None:
    """La figure de l’énoncé : les deux roues de face et, s’il y a lieu, le pignon de côté."""
    z1, z2, m, r1 = round(scene["Z1"]), round(scene["Z2"]), scene[module], scene["r1"]
    r2, alpha = r1 * z2 / z1, atan(tan(scene[pression]) / cos(scene.valeurs.get("beta", 0)))
    de_cote = "b" in scene.valeurs or "beta" in scene.valeurs
    haut = max(r1, r2) + m
    zone = (30, 52, 410, 285) if de_cote else (90, 52, 550, 285)
    vue = dessin.vue((-r1 - m, -haut, r1 + 2 * r2 + m, haut), zone)
    _roue(vue, 0, z1, r1, m, alpha, 0)
    _roue(vue, r1 + r2, z2, r2, m, alpha, 180 + 180 / z2)
    vue.axe((-r1 - m, 0), (r1 + 2 * r2 + m, 0))
    for x, r in ((0, r1), (r1 + r2, r2)):
        vue.axe((x, -r - m), (x, r + m))
    couple(vue, (0, 0), "", 160, 105, (r1 + m) * vue.echelle + 12, ENCRE)
    vue.texte(vue.decale((0, r1 + m), dx=-10, dy=16), f"pignon\n{scene.etiquette('Z1')}", 90)
    vue.texte((r1 + r2, haut), f"roue, {scene.etiquette('Z2')}", 90)
    if "entraxe" in scene.valeurs:
        cote_h(vue, (0, -r1 - m), (r1 + r2, -r2 - m), scene.etiquette("entraxe"), -26)
    else:
        for x, r, nom, vers in ((0, r1, "r_1", -135), (r1 + r2, r2, "r_2", -45)):
            fleche(vue, (x, 0), polaire((x, 0), r, vers), "", ENCRE, 0.9)
            vue.texte(polaire((x, 0), r + m, vers), nom, vers)
    dessin.page.texte((320, 340), "  ;  ".join(map(scene.etiquette, ("P", "N", module, pression))))
    if de_cote:
        _de_cote(dessin, scene, r1 + m, scene.valeurs.get("b", 10 * m))


def vocabulaire(dessin: Dessin) -> None:
    """Quelques dents en prise, en modules ; le contact est à l’origine, le pignon dessous."""
    alpha, vue = 20, dessin.vue((-8, -4, 8, 3), (24, 30, 616, 320))
    for dents, cote_roue, rangs, fond in ((30, 1, range(-1, 1), CLAIR), (24, -1, range(-2, 2), ACIER)):
        r, pas = dents / 2, 360 / dents
        centre, contact, profil = (0, cote_roue * r), -90 * cote_roue, flanc(dents, r, 1, radians(alpha), 8)
        dent = [(rho, -a) for rho, a in profil] + profil[::-1]
        debut, fin = (contact + pas * (0.25 + i) for i in (rangs[0] - 0.5, rangs[-1] + 0.5))
        contour = [polaire(centre, rho, contact + pas * (0.25 + i) + a) for i in rangs for rho, a in dent]
        contour = [polaire(centre, r - CREUX, debut), *contour, polaire(centre, r - CREUX, fin)]
        vue.piece(contour + arc(centre, r - 2.6, fin, debut), fond, trait=SANS)
        vue.trait(contour)
        vue.trait(
            arc(centre, r, contact - 2.3 * pas, contact + (2 + 0.3 * cote_roue) * pas, 2),
            AXE._replace(epaisseur=1.3),
            AXES,
        )
    centre = (0, -12)
    vue.texte((-0.8, 2), "roue")
    vue.texte((0.8, -2), "pignon")
    vue.trait(arc(centre, 12, 75, 60, 2), Trait(epaisseur=4), AXES)
    vue.renvoi(polaire(centre, 12, 70), "un pas : π m", 50, 40)
    vue.renvoi(polaire((0, 15), 15, 290), "cercle primitif\nde la roue", 85, 36)
    vue.renvoi(polaire(centre, 12, 113), "cercle primitif\ndu pignon", -110, 62)
    vue.trait([polaire((0, 0), -6.3, alpha), (0, 0)], Trait(ROUGE, 0.8, "5 3"), AXES)
    vue.trait([(-6.5, 0), (0, 0)], FIN, AXES)
    force(vue, (0, 0), 180 + alpha, "F", 95)
    angle(vue, (0, 0), 180, 180 + alpha, "α", 5.9 * vue.echelle)
    vue.point((0, 0), "M", 20)
    dessin.page.texte(
        (320, 340), "La roue pousse le pignon perpendiculairement au flanc de sa dent.", None, GRIS
    )


def _de_cote(dessin: Dessin, scene: Scene, r: float, b: float) -> None:
    vue = dessin.vue((-b / 2 - 0.45 * r, -r, b / 2 + 0.45 * r, r), (450, 65, 610, 245))
    vue.axe(vue.decale((-b / 2, 0), -12), vue.decale((b / 2, 0), 30))
    vue.piece(rectangle(-b / 2, -r, b / 2, r), ACIER)
    if "b" in scene.valeurs:
        cote_h(vue, (-b / 2, r), (b / 2, r), scene.etiquette("b"), 16)
    # Un angle à trouver n’est pas dessiné à sa vraie valeur.
    beta = radians(22) if "entraxe" in scene.valeurs else scene.valeurs.get("beta", 0)
    pente = tan(min(beta, pi / 3))
    demi = min(b / 2, 0.6 * r / max(pente, 1e-9))
    for y in (-0.14 * r, 0, 0.14 * r):
        vue.trait([(-demi, y - demi * pente), (demi, y + demi * pente)], FIN)
    if "beta" in scene.valeurs:
        portee = b / 2 * vue.echelle + 22
        vue.trait([(0, 0), polaire((0, 0), (portee + 8) / vue.echelle, degrees(atan(pente)))], FIN)
        angle(vue, (0, 0), 0, degrees(atan(pente)), "β", portee)
        dessin.page.texte((530, 283), f"hélice à gauche, {scene.etiquette('beta')}")
    vue.titre("Le pignon, de côté")


def _dent_reelle(dents: float, alpha: float) -> list[Point]:
    """En modules, le pied en y = 0, avec ses congés."""
    dents = min(max(dents, 10), 300)
    profil = flanc(dents, dents / 2, 1, min(max(alpha, 0.2), 0.5), 9)
    droite = [(r * sin(radians(a)), r - dents / 2 + CREUX) for r, a in profil[1:]]
    droite[:0] = arc((droite[0][0] + 0.25, 0.25), 0.25, 270, 195, 25)
    return [(-x, y) for x, y in droite] + droite[::-1]


def dent(dessin: Dessin, scene: Scene, alpha: float, zone: Boite) -> None:
    """La dent chargée à son sommet, comme dans le modèle ; elle s’ouvre du côté tendu."""
    vue = dessin.vue((-2.2, -0.5, 2.2, 2.4), zone)
    profil, ruine = _dent_reelle(scene["Z1"], alpha), scene.ruine("flexion")
    gauche, droite = profil[0], profil[-1]
    bati(vue, (-2.2, 0), (2.2, 0))
    if ruine:
        levre = dechirure(droite, gauche, 0.07)
        profil = tourne(profil + levre, 16 * ruine, gauche)
    vue.piece(profil, ACIER)
    tranche(vue, "traction", [gauche, droite], epaisseur=6)
    dessin.legendes["traction"] = "Pied de la dent, fléchi"
    force(vue, max(profil, key=lambda p: p[1] + 0.3 * p[0]), 180, "F_T", 55, pousse=True)
    vue.titre("Ce qu’on risque : dent rompue" if ruine else "La dent en prise, agrandie")


def poutre(dessin: Dessin) -> None:
    """La dent réduite à une poutre encastrée, en modules, et la contrainte dans son pied."""
    h, e = 1 + CREUX, pi / 4
    vue, coupe = dessin.vues(
        ((-2, -0.3, 2, h), (50, 60, 320, 270)), ((-1.6, -0.3, 1.6, h), (390, 60, 620, 270))
    )
    bati(vue, (-1.7, 0), (1.7, 0))
    vue.piece(rectangle(-e, 0, e, h), ACIER)
    tranche(vue, "traction", [(-e, 0), (e, 0)])
    dessin.legendes["traction"] = "Section d’encastrement : épaisseur e, largeur b"
    force(vue, (e, h), 180, "F_T", 70, pousse=True)
    cote_v(vue, (-e, 0), (-e, h), "h", -30)
    cote_h(vue, (-e, h), (e, h), "e", 20)
    vue.titre("Le modèle : une poutre encastrée")
    coupe.piece(rectangle(-e, 1.1, e, h), ACIER)
    force(coupe, (e, h), 180, "F_T", 50, pousse=True)
    # Le corps du pignon retient le côté tendu et repousse le côté comprimé.
    for x in (-1, -0.66, -0.33, 0.33, 0.66, 1):
        dehors = (x * e, 1.1 - abs(x) * 0.9)
        fleche(coupe, *(((x * e, 1.1), dehors) if x > 0 else (dehors, (x * e, 1.1))), "", ROUGE, 1.2)
    coupe.trait([(-e, 0.2), (0, 1.1), (e, 0.2)], Trait(ROUGE, 0.8))
    coupe.texte((e, 0.15), "tendu", -90)
    coupe.texte((-e, 0.15), "comprimé", -90)
    coupe.texte((e, 0.6), "σ", 0, ROUGE)
    coupe.titre("La contrainte dans le pied")


def lewis(dessin: Dessin, scene: Scene) -> None:
    """Le vrai profil sur la poutre : un pied plus épais, et un bras de levier plus court."""
    h, e, dents = 1 + CREUX, pi / 4, min(max(scene["Z1"], 10), 300)
    vue = dessin.vue((-2.2, -0.2, 2.2, h + 0.4), (120, 30, 520, 300))
    profil = _dent_reelle(dents, scene["alpha"])
    bati(vue, (-2, 0), (2, 0))
    vue.piece(profil, ACIER)
    vue.trait([(-e, 0), (-e, h), (e, h), (e, 0)], CACHE)
    vue.axe((0, 0), (0, h))
    x, y = profil[len(profil) // 2]
    inclinaison = acos(dents * cos(scene["alpha"]) / (dents + 2)) - x / (dents / 2 + 1)
    force(vue, (x, y), 180 + degrees(inclinaison), "F", 80, pousse=True)
    croisement = (0, y - x * tan(inclinaison))
    vue.trait([(x, y), croisement], Trait(ROUGE, 1))
    vue.renvoi(croisement, "l’effort coupe l’axe\nsous le sommet", 165, 95)
    vue.renvoi((e, 1.7), "la poutre du modèle", 0, 40)
    vue.renvoi((profil[-3][0] - 0.05, 0.08), "le vrai pied,\nplus épais", 35, 60)
    vue.titre("La vraie dent, et la poutre qui la remplace")
