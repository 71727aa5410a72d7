"""Corriger une formule tapée : elle est juste si elle donne le bon nombre pour n’importe quelles données."""

import math
from collections.abc import Iterable, Mapping, Sequence

import sympy as sp

from cisaille.calcul.affichage.dialectes import LATEX
from cisaille.calcul.affichage.impression import Plume
from cisaille.calcul.dimensions import dimension_de
from cisaille.calcul.evaluation import compiler, remplacer
from cisaille.calcul.grandeur import Grandeur, Valeurs, dimension, est_angle, est_mesure, symbole
from cisaille.calcul.lecture.syntaxe import en_formule, noms_permis
from cisaille.calcul.resolution.formule import Formule
from cisaille.mecanique.grandeurs import NOTATIONS_DES_FEUILLES
from cisaille.pedagogie.correction import fautes
from cisaille.pedagogie.correction.etourderies import etourderies, supposer
from cisaille.pedagogie.correction.verdict import MESSAGES, NON_HOMOGENE, TOLERANCE, Verdict, nommer
from cisaille.pedagogie.exercice import Exercice
from cisaille.unites import ErreurSaisie, lecteur


def symboles_admis(ex: Exercice, nom: str) -> list[str]:
    """Les données et les résultats précédents."""
    resultats = list(ex.declaration.calculs)
    return [*ex.declaration.donnees, *resultats[: resultats.index(nom)]]


def appellations(grandeurs: Mapping[str, Grandeur]) -> dict[str, str]:
    """Chacun de nos noms, sous sa notation, tel quel, et comme l’écrivent les feuilles."""
    table = {g.notation or nom: nom for nom, g in grandeurs.items() if not est_mesure(nom)}
    table |= {nom: nom for nom in table.values()}
    for autre, nom in (*NOTATIONS_DES_FEUILLES.items(), ("Rg", "tau_e"), ("Rpg", "tau_p")):
        if nom in grandeurs:
            table.setdefault(autre, nom)
    return table


def lire(ex: Exercice, nom: str, texte: str) -> tuple[sp.Expr, int]:
    """La formule, et le sens de l’inégalité qui la précède s’il y en a une."""
    admis = symboles_admis(ex, nom)
    # « Rpg » se comprend même là où l’énoncé ne donne que τ_e et s.
    limites = {
        m.nom: m.expression
        for m in ex.declaration.formules[nom].chaine
        if m.nom in NOTATIONS_DES_FEUILLES.values() and m.requis.issubset(admis)
    }
    table = {g: symbole(n) for g, n in appellations(ex.grandeurs).items() if n in admis or n in limites}
    angles = [n for n in admis if est_angle(ex.grandeurs[n].unite)]
    jetons = lecteur.lire(texte, noms_permis(table, angles))
    signes = [rang for rang, jeton in enumerate(jetons) if jeton.genre in lecteur.COMPARAISONS]
    if signes and any(jeton.genre in "/*^+(" for jeton in jetons[: signes[0]]):
        inconnue = ex.grandeurs[nom].notation
        raise ErreurSaisie(f"Isolez l’inconnue : à gauche du signe, il ne doit rester que {inconnue}.")
    sens = next((lecteur.SENS[jeton.genre] for jeton in jetons if jeton.genre in lecteur.SENS), 0)
    formule = jetons[signes[-1] + 1 :] if signes else jetons
    return remplacer(en_formule(texte, formule, table), limites), sens


def verifier(ex: Exercice, nom: str, texte: str) -> Verdict:
    d = ex.declaration
    expression, sens = lire(ex, nom, texte)
    compris = f"${Plume(LATEX, ex.grandeurs)(expression)}$"
    if not expression.free_symbols:
        return Verdict("illisible", "On demande ici une formule en lettres, pas sa valeur.", compris)
    try:
        homogene = dimension_de(expression, ex.grandeurs) == dimension(ex.grandeurs[nom].unite)
    except ErreurSaisie:
        homogene = False
    points, justes = list(_points(ex)), fautes.ascendance(d, nom)
    tapees = [fautes.tenter(compiler(expression), v) for v in points]

    def donne(formules: Sequence[Formule], combien: int = len(points)) -> bool:
        attendues = (fautes.refaire(formules, v)[nom] for v in points[:combien])
        return all(math.isclose(x, y, rel_tol=TOLERANCE) for x, y in zip(tapees, attendues, strict=False))

    if donne(justes):
        if sens * d.sens[nom] < 0:
            return Verdict("faux", f"L’expression est la bonne. {MESSAGES['sens']}", compris)
        return Verdict("juste", "C’est juste.", compris)
    commises = (e for e, formules in fautes.programmes_fautifs(justes, d.erreurs) if donne(formules))
    if verdict := nommer(commises, compris):
        return verdict
    if donne(justes, 1):
        defaut = "Cette formule ne vaut que pour les nombres de l’énoncé"
        return Verdict("faux", f"{defaut} : gardez toutes les données en lettres.", compris)
    possibles = [  # les étourderies qui donnent le même nombre que la formule tapée, en chaque point
        memes[0][0]
        for memes in zip(*(etourderies(justes, v, ex.grandeurs) for v in points[:3]), strict=True)
        if all(math.isclose(x, y, rel_tol=TOLERANCE / 5) for (_, x), y in zip(memes, tapees, strict=False))
    ]
    piste = supposer(possibles, ex.grandeurs, "cette formule", en_latex=homogene) if possibles else ""
    if not homogene:
        return Verdict("dimension", f"Cette formule {NON_HOMOGENE} {piste}".strip(), compris)
    if possibles:
        return Verdict("erreur_type", piste, compris, possibles[0].nom)
    message = "La formule est homogène, mais ce n’est pas la bonne : repartez des lois."
    return Verdict("faux", message, compris)


def _points(ex: Exercice) -> Iterable[Valeurs]:
    """Les données de l’énoncé, puis d’autres où chacune varie à sa façon."""
    d = ex.declaration
    for essai in range(6):
        facteurs = {nom: 1.35 ** math.sin(essai * (1.7 + 2.3 * i)) for i, nom in enumerate(d.donnees)}
        donnees = {nom: x * facteurs.get(nom, 1) for nom, x in ex.valeurs.items()}
        valeurs = fautes.refaire(d.formules.values(), donnees)
        if all(map(math.isfinite, valeurs.values())):
            yield valeurs
