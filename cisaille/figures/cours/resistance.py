"""La courbe de l’essai, les limites qu’on y lit, et la marge qu’on garde."""

from cisaille.dessin import Dessin
from cisaille.dessin.formes import Point, rectangle
from cisaille.dessin.style import ACIER, BLANC, CACHE, CLAIR, COTES, ENCRE, FANTOME, FIN, GRIS, Trait
from cisaille.figures.organes import bati
from cisaille.mecanique import resistance
from cisaille.mecanique.essai import ELASTIQUE, FORCE_ELASTIQUE, SOMMET, decharger, effort
from cisaille.unites import nombre

CADRE, TRAJET = (0, 0, 1.04, 1.08), Trait(epaisseur=3)
TAU_E, TAU_R = 150, 220
"""Les limites de l’acier pris en exemple, en MPa."""


def _courbe(fin: float = 1, echelle: float = 1) -> list[Point]:
    pas = [0, *(x for i in range(35) if (x := ELASTIQUE + i / 40) < fin), fin]
    return [(x, echelle * effort(x)) for x in pas]


def essai(course: float = 55, decharge: float = 100) -> Dessin:
    """`course` : en % du déplacement à la rupture ; `decharge` : en % de l’effort atteint."""
    atteint, rompue = course / 100, course >= 100
    y, f = (1.0, effort(1)) if rompue else decharger(atteint, decharge / 100)
    permanent = decharger(atteint, 1)[0]
    reprise, decalage = ("a repris", "demeure") if decharge == 100 else ("reprendra", "demeurera")
    if rompue:
        etat = "Rupture : les deux tronçons sont séparés."
    elif atteint <= ELASTIQUE:
        etat = f"Domaine élastique : sans charge, la poutre {reprise} sa forme."
    else:
        etat = f"Domaine plastique : sans charge, un décalage {decalage}."
    dessin = Dessin(
        "Courbe de l’effort F en fonction du glissement Δy : droite de O à A, puis arrondie, avec son maximum en B, "
        f"jusqu’à la rupture en C. Une décharge suit une parallèle à OA. {etat}"
    )
    vue = dessin.graphe(CADRE, (60, 42, 370, 268), ("Δy", "F"), y={FORCE_ELASTIQUE: "F_e", 1: "F_r"})
    vue.trait(_courbe(), Trait(GRIS, 1.2))
    vue.trait(_courbe(atteint), TRAJET)
    for x, nom, vers in ((0, "O", 225), (ELASTIQUE, "A", 135), (SOMMET, "B", 90), (1, "C", 45)):
        vue.point((x, effort(x)), nom, vers)
        if nom in "AB":
            vue.trait([(0, effort(x)), (x, effort(x))], FANTOME)
    if not rompue:
        vue.trait([(atteint, effort(atteint)), (permanent, 0)], CACHE)
        vue.fleche((atteint, effort(atteint)), (y, f), "", ENCRE, 2.2)
        if atteint > ELASTIQUE:
            vue.cote_h((0, 0), (permanent, 0), "Δy permanent", -30)
    px, py = vue.decale((y, f), 7, 7)
    vue.piece([(2 * y - px, f), (y, py), (px, f), (y, 2 * f - py)], BLANC, calque=COTES)
    _eprouvette(dessin, y, f, rompue)
    dessin.page.texte((320, 338), etat)
    return dessin


def _eprouvette(dessin: Dessin, y: float, f: float, rompue: bool) -> None:
    vue = dessin.vue((0, -22, 36, 14), (460, 100, 615, 272), titre="Déformation exagérée")
    u, dx = 9 * y + 7 * rompue, 7
    bati(vue, (0, 14), (0, -22), 16)
    vue.trait([(0, 7), (36, 7), (36, -7), (0, -7)], FANTOME)
    if rompue:
        vue.piece([(0, -7), (3, -11), (3, 3), (0, 7)], ACIER)
        vue.piece([(4, -4 - u), (dx, -7 - u), (dx, 7 - u), (4, 10 - u)], ACIER)
    else:
        vue.piece([(0, -7), (dx, -7 - u), (dx, 7 - u), (0, 7)], ACIER)
    vue.piece(rectangle(dx, -7 - u, 36, 7 - u))
    if f > 0 and not rompue:
        vue.force((dx, 7 - u), -90, "F", 14 + 66 * f, pousse=True)


def limites() -> Dessin:
    dessin = Dessin(
        "Allure des essais d’un même acier doux : en cisaillement, la limite élastique et la résistance à la "
        "rupture valent environ la moitié de celles de la traction."
    )
    tau_e = resistance.LIMITE_AU_CISAILLEMENT.calculer({"Re": FORCE_ELASTIQUE})
    tau_r = resistance.RUPTURE_AU_CISAILLEMENT.calculer({"Rr": 1})
    reperes = {FORCE_ELASTIQUE: "R_e", 1: "R_r", tau_e: "τ_e", tau_r: "τ_r"}
    vue = dessin.graphe(CADRE, (120, 42, 490, 315), ("déformation", "contrainte"), y=reperes)
    for echelle, nom, trait in ((1, "traction", Trait(GRIS, 2, "7 4")), (tau_r, "cisaillement", TRAJET)):
        vue.trait(_courbe(1, echelle), trait)
        vue.texte((1, echelle * effort(1)), nom, 0)
        for x in (ELASTIQUE, SOMMET):
            vue.trait([(0, echelle * effort(x)), (x, echelle * effort(x))], FANTOME)
            vue.point((x, echelle * effort(x)))
    return dessin


def securite(tau: float = 40, s: float = 2.5) -> Dessin:
    admissible = resistance.ADMISSIBLE.calculer({"tau_e": TAU_E, "s": s})
    if resistance.CISAILLEMENT.tient({"tau": tau, "tau_adm": admissible}):
        etat = "La condition de résistance est respectée."
    elif tau <= TAU_E:
        etat = "Condition non respectée : la pièce est intacte, mais la marge est entamée."
    else:
        etat = "Condition non respectée : la pièce " + ("reste déformée." if tau < TAU_R else "casse.")
    dessin = Dessin(
        "Une échelle de contraintes : zone admise jusqu’à la contrainte admissible, marge jusqu’à la limite "
        f"élastique, déformation permanente, puis rupture. {etat}",
        hauteur=270,
    )
    vue = dessin.vue((0, 0, 260, 20), (60, 80, 580, 120))
    bornes = (0, admissible, TAU_E, TAU_R, 260)
    zones = (("admis", BLANC), ("marge", CLAIR), ("déformation\npermanente", ACIER), ("rupture", "#aab2bd"))
    for debut, fin, (nom, fond) in zip(bornes, bornes[1:], zones, strict=False):
        vue.piece(rectangle(debut, -3, fin, 23), fond)
        if fin - debut >= 28:
            vue.texte(((debut + fin) / 2, 10), nom)
    for x, nom, bas in ((admissible, "τ_adm", -28), (TAU_E, "τ_e", -9), (TAU_R, "τ_r", -9)):
        vue.trait([(x, -3), (x, bas)], FIN)
        vue.texte((x, bas), f"{nom} = {nombre(x, 3, zeros=False)} MPa", -90 if bas < -9 else -45)
    vue.texte((0, -3), "0", -90)
    vue.force((tau, 23), -90, f"τ = {nombre(tau, zeros=False)} MPa", 40, pousse=True)
    dessin.page.texte((320, 240), etat)
    return dessin
