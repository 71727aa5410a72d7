"""La tranche cisaillée vue de près, et la raideur de quelques matériaux."""

from math import atan, degrees

from cisaille.calcul.resolution.formule import Formule
from cisaille.dessin import Dessin
from cisaille.dessin.formes import Cercle, deplace, rectangle
from cisaille.dessin.style import FANTOME, FIN, MODES, Trait
from cisaille.figures.cours.glissement import penche
from cisaille.figures.organes import bati
from cisaille.mecanique.essai import MODULES
from cisaille.mecanique.resistance import HOOKE
from cisaille.unites import nombre

GAMMA = Formule("gamma", "gamma", HOOKE)
METAUX, PLEXIGLAS = 500, 20
"""Les amplifications : à celle des métaux, le Plexiglas sortirait de la figure."""


def glissement() -> Dessin:
    dessin = Dessin(
        "La tranche de longueur Δx glisse de Δy, comme un paquet de cartes, et penche de l’angle γ. "
        "Dans la section, l’effort tranchant est réparti en une contrainte τ, supposée uniforme."
    )
    vue, dx, dy = dessin.vue((-4, -20, 34, 16), (40, 50, 320, 280), titre="La tranche, très agrandie"), 20, 6
    bati(vue, (0, 14), (0, -18), 16)
    vue.piece([(0, -8), (dx, -8 - dy), (dx, 8 - dy), (0, 8)])
    for i in range(1, 8):
        vue.trait([(dx * i / 8, y - dy * i / 8) for y in (-8, 8)], FIN)
    vue.trait([(0, 8), (dx, 8)], FANTOME)
    vue.tranche("cisaillement", [(dx, -8 - dy), (dx, 8 - dy)])
    vue.angle((0, 8), -degrees(atan(dy / dx)), 0, "γ", 100)
    vue.cote_h((0, 14), (dx, 8), "Δx", 12)
    vue.cote_v((dx, 8), (dx, 8 - dy), "Δy", 40)
    vue.force(vue.decale((dx, -2), 14), -90, "F", 64)
    face = dessin.vue((-20, -20, 20, 20), (380, 60, 600, 280))
    face.piece(Cercle((0, 0), 18), trait=Trait(MODES["cisaillement"].couleur, 4))
    for x, y in ((x, y) for x in range(-12, 13, 6) for y in (12, 3, -6) if abs(x) < 12 or y != 12):
        face.force((x, y), -90, "", 28)
    face.renvoi((10.5, 12), "aire S", 50)
    face.titre("La contrainte τ, répartie sur la section")
    return dessin


def materiaux(tau: float = 20) -> Dessin:
    contrainte, modules = f"{nombre(tau, zeros=False)} MPa", {nom: nombre(G) for nom, G in MODULES.items()}
    liste = ", ".join(f"{nom} {G} MPa" for nom, G in modules.items())
    alt = f"Cinq blocs sous la même contrainte de {contrainte}. Plus leur module G est faible, plus ils penchent"
    dessin = Dessin(f"{alt} : {liste}.", hauteur=300)
    page = dessin.page
    page.texte((320, 24), f"Cinq blocs sous la même contrainte τ = {contrainte}")
    for y, nom in ((212, "G (MPa)"), (238, "γ (rad)")):
        page.texte((44, y), nom)
    for i, (nom, G) in enumerate(MODULES.items()):
        x, gamma = 138 + 108 * i, GAMMA.calculer({"tau": tau, "G": G}) if tau else 0
        pente = gamma * (PLEXIGLAS if nom == "Plexiglas" else METAUX)
        vue = dessin.vue((-32, 0, 32, 70), (x - 32, 84, x + 32, 154))
        bati(vue, (-44, 0), (44, 0), 8)
        vue.piece(deplace(penche(pente, 56, 70), -36))
        vue.trait(rectangle(-36, 0, 20, 70)[::-1], FANTOME)
        if tau:
            vue.force((70 * pente - 30, 80), 0, "", 14 + tau)
        for y, texte in ((184, nom), (212, modules[nom]), (238, nombre(gamma, 2))):
            page.texte((x, y), texte)
    page.trait([(517, 56), (517, 286)], FIN)
    dessin.note((300, 274), f"Glissement amplifié {METAUX} fois")
    dessin.note((577, 274), f"{PLEXIGLAS} fois")
    return dessin
