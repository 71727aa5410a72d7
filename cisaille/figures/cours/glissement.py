"""Le glissement : un élément de matière qui se déforme, et un bloc cisaillé entre deux plaques."""

from math import atan, degrees, floor, log10, sqrt

from cisaille.dessin import CAVALIERE, Dessin, Scene, Vue
from cisaille.dessin.formes import Point, deplace
from cisaille.dessin.style import ACIER, CACHE, CLAIR, FANTOME, FIN, Trait
from cisaille.unites import nombre

AMPLIFICATION, PENTE_MAXIMALE = 150, 0.8
PENTE_CONVENUE = 0.25
"""Celle d’un glissement encore inconnu : la figure ne doit pas permettre de le mesurer."""


def penche(pente: float, largeur: float = 1, hauteur: float = 1) -> list[Point]:
    """Un rectangle dont la face du haut a glissé, dans le sens direct depuis l’origine."""
    u = pente * hauteur
    return [(0, 0), (largeur, 0), (largeur + u, hauteur), (u, hauteur)]


def element(scene: Scene) -> Dessin:
    dessin = Dessin(
        "Un petit carré de matière, soumis sur ses quatre faces à la contrainte de cisaillement τ, devient un "
        "parallélogramme : ses côtés verticaux penchent de l’angle γ."
        + " À côté, la droite de Hooke, de pente G."
        * (scene.vue in ("hooke", "explorer"))
    )
    connu = scene.vue in ("hooke", "explorer")
    voulue = AMPLIFICATION * scene["gamma"] if connu else PENTE_CONVENUE
    pente = min(voulue, PENTE_MAXIMALE)
    vue = dessin.vue((0, 0, 1.8 if connu else 1.25, 1), (50, 70, 330, 270) if connu else (80, 70, 560, 270))
    coins = penche(pente)
    vue.piece(coins)
    vue.trait([(0, 0), (0, 1), (1, 1), (1, 0)], FANTOME)
    inclinaison = 90 - degrees(atan(pente))
    if scene.vue == "isole":
        vue.tranche("cisaillement", coins[:2])
        vue.tranche("cisaillement", coins[2:])
        dessin.legendes["cisaillement"] = "Les deux faces qui glissent l’une par rapport à l’autre"
    vue.force(vue.decale((pente + 0.5, 1), -35, 12), 0, scene.etiquette("tau"), 70)
    vue.force(vue.decale((0.5, 0), 35, -14), 180, "τ", 70)
    vue.force(vue.decale((1 + 0.3 * pente, 0.3), 14), inclinaison, "τ", 60)
    vue.force(vue.decale((0.55 * pente, 0.55), -14), inclinaison + 180, "τ", 60)
    vue.angle((0, 0), inclinaison, 90, "γ" if connu else "γ = ?", 0.85 * vue.echelle)
    if not connu:
        vue.renvoi((0.95, 0.25), scene.etiquette("G"), -20, 70)
    echelle = f"Angle amplifié {AMPLIFICATION} fois" if connu and pente == voulue else "Angle très exagéré"
    vue.texte(vue.decale((0.9 if connu else 0.62, 0), dy=-46), echelle)
    if connu:
        _droite(dessin, scene)
    return dessin


def _droite(dessin: Dessin, scene: Scene) -> None:
    gamma, tau, tau_e = scene["gamma"], scene["tau"], scene["tau_e"]
    fin = tau_e if scene.vue == "explorer" else 1.3 * tau
    # Les deux axes reculent ensemble : à l’écran aussi, la pente ne dépend que de G.
    recul = max(fin, tau) * max(1 / 300, 1 / (0.004 * scene["G"]))
    k = max(1, recul) if scene.vue == "explorer" else recul
    vue = dessin.graphe((0, 0, 0.004 * k, 300 * k), (400, 60, 590, 270), ("γ", "τ"))
    vue.trait([(0, 0), (fin / scene["G"], fin)], Trait(epaisseur=2.4))
    vue.trait([(0, tau), (gamma, tau), (gamma, 0)], FIN)
    vue.point((gamma, tau))
    vue.texte(vue.decale((0, 300 * k), 70, 18), "Pente : G")
    vue.texte(vue.decale((0, 0), 95, -22), scene.etiquette("gamma"))
    if scene.vue == "explorer":
        vue.point((tau_e / scene["G"], tau_e), "τ_e", 140)
    if scene.ruine("cisaillement"):
        vue.trait([(tau_e / scene["G"], tau_e), (gamma, tau)], CACHE)
        vue.texte(
            vue.decale((0, 0), 85, -56), "Au-delà de τ_e, ce calcul est faux :\nla pièce reste déformée"
        )


def bloc(scene: Scene) -> Dessin:
    """Seule l’aire S est connue : le bloc est dessiné sur une base carrée, de côté 1."""
    ruine, gamma, elancement = scene.ruine("cisaillement"), scene["gamma"], scene["h"] / sqrt(scene["S"])
    dessin = Dessin(
        "Un bloc de hauteur h est collé entre deux plaques. La force F fait glisser celle du haut de u : le bloc "
        "penche de l’angle γ, et toute section S parallèle aux plaques est cisaillée."
        + " Il est montré rompu."
        * bool(ruine)
    )
    h, e, p = min(max(elancement, 0.4), 1.1), 0.07, CAVALIERE
    amplification = 10 ** max(0, floor(log10(PENTE_MAXIMALE / gamma)))
    pente = min(gamma * amplification, PENTE_MAXIMALE)
    u, saut = pente * h, 0.3 * ruine
    vue = dessin.vue((-0.15, -e, 1.56 + u + saut, h + e + 0.29), (135, 62, 505, 270))
    p.pave(vue, (-0.15, -e, -1), (1.15, 0, 0))
    _tranche_de_bloc(vue, 0, h / 2, pente, 0)
    # Le bloc cache cette section : on n’en voit que la trace, et ce que la rupture découvre.
    _tranche_de_bloc(vue, h / 2, h, pente, saut)
    trace = [(u / 2, h / 2), (1 + u / 2, h / 2), p(1 + u / 2, h / 2, -1)]
    if not ruine:
        vue.tranche("cisaillement", trace)
    p.pave(vue, (u + saut - 0.15, h, -1), (u + saut + 1.15, h + e, 0))
    vue.force(p(u + saut + 1.15, h + e / 2, -0.5), 0, scene.etiquette("F"))
    vue.force((-0.15, -e / 2), 180, "F")
    vue.trait([(0, 0), (0, h)], FANTOME)
    vue.angle((0, 0), 90 - degrees(atan(pente)), 90, "γ", 0.4 * h * vue.echelle)
    vue.cote_v((-0.15, 0), (min(-0.15, u - 0.15), h), scene.etiquette("h"), -22)
    if not ruine:
        vue.cote_h((0, h), (u, h), scene.etiquette("u"), (e + 0.29) * vue.echelle + 14)
    if ruine:
        vue.renvoi(p(u / 2 + saut / 3, h / 2, -0.1), scene.etiquette("S"), 125, 70)
    else:
        vue.renvoi(p(1 + u / 2, h / 2, -0.5), scene.etiquette("S"), -25, 50)
    dessin.legendes["cisaillement"] = "Une section cisaillée, d’aire S"
    remarques = ["Bloc rompu"] * bool(ruine) + ["Hauteur hors échelle"] * (h != elancement)
    if pente != gamma:
        remarques.append(
            f"Glissement amplifié {nombre(amplification, zeros=False)} fois"
            if pente > gamma
            else "Glissement réduit"
        )
    dessin.page.texte((320, 292), scene.etiquettes("tau", "G", "gamma"))
    dessin.page.texte((320, 316), ". ".join(remarques))
    return dessin


def _tranche_de_bloc(vue: Vue, bas: float, haut: float, pente: float, saut: float) -> None:
    face = deplace(penche(pente, 1, haut - bas), pente * bas + saut, bas)
    fond = [CAVALIERE(x, y, -1) for x, y in face]
    vue.piece([face[1], fond[1], fond[2], face[2]], ACIER)
    vue.piece([face[3], face[2], fond[2], fond[3]], "cisaillement", trait=FIN)
    vue.piece(face, CLAIR)
