"""Les taux de docs/validation.md. En script, pour les mesurer en grand : `python ce_fichier.py 3000`.

Les étourderies sont faites ici autrement que dans le paquet : sur le texte d’une loi, avant de la résoudre.
"""

import math
import random
import re
import sys
from collections import Counter
from dataclasses import replace

import sympy as sp

import cisaille as cs
from cisaille.calcul.grandeur import dimension, facteur
from cisaille.pedagogie.correction.copie import Copie
from cisaille.pedagogie.correction.fautes import ascendance, refaire

EXERCICES = [*cs.exercices(), *cs.exercices("09_atelier")]
NOMMEES = ("erreur_type", "puissance_de_dix")


def questions(hasard):
    while True:
        ex = hasard.choice(EXERCICES).variante(hasard.randrange(6))
        noms = [nom for nom in ex.declaration.calculs if not ex.grandeurs[nom].entiere]
        yield ex, hasard.choice(noms)


def corriger(ex, nom, x, chiffres):
    unite = ex.grandeurs[nom].unite
    return Copie(ex).verifier(nom, f"{x / facteur(unite):.{chiffres - 1}e} {unite}")


def retouches(ex, texte):
    """(sorte, texte abîmé), comme une faute de recopie."""
    motifs = [
        ("racine", r"sqrt", ""),
        ("carré", r"\*\*[23]", ""),
        ("facteur", r"(?<![\w.*])[\w.]+\*(?!\*)|(?<!\*)[*/][\w.]+(?![\w.(]|\*\*)", ""),
        ("grades", r"\b(sin|cos|tan)\(", r"\1(0.9*"),
    ]
    for nom in ex.donnees:
        g = ex.grandeurs[nom]
        if facteur(g.unite) != 1 and g.unite != "°":
            motifs.append(("unité", rf"\b{nom}\b", f"({nom}/{facteur(g.unite)})"))
        for autre in ex.donnees:
            unite = ex.grandeurs[autre].unite
            if autre != nom and g.unite and unite and dimension(g.unite) == dimension(unite):
                motifs.append(("autre donnée", rf"\b{nom}\b", autre))
    for sorte, motif, par in motifs:
        if sorte in ("racine", "carré", "facteur"):
            yield from ((sorte, texte[: m.start()] + texte[m.end() :]) for m in re.finditer(motif, texte))
        elif re.search(motif, texte):
            yield sorte, re.sub(motif, par, texte)


def fausses(hasard):
    """(sorte, exercice, question, valeur) : une seule loi abîmée, à cette question ou plus haut."""
    for ex, nom in questions(hasard):
        formules = list(ascendance(ex.declaration, nom))
        rang = hasard.choice([len(formules) - 1, hasard.randrange(len(formules))])
        formule = formules[rang]
        maillon = hasard.choice([*formule.chaine, formule])
        loi = maillon.relation.relation
        if "table" in str(loi) or not (possibles := list(retouches(ex, str(loi.rhs)))):
            continue
        sorte, texte = hasard.choice(possibles)
        symboles = {n: cs.symboles(n)[0] for n in ex.grandeurs} | {s.name: s for s in loi.free_symbols}
        abimee = replace(
            maillon.relation, relation=loi.func(loi.lhs, sp.sympify(texte, symboles), evaluate=False)
        )
        chaine = tuple(replace(m, relation=abimee) if m is maillon else m for m in formule.chaine)
        formules[rang] = replace(
            formule, chaine=chaine, relation=abimee if maillon is formule else formule.relation
        )
        x = refaire(formules, ex.valeurs)[nom]
        if 0 < x < math.inf and abs(x / ex.valeurs[nom] - 1) > 0.01:
            yield sorte, ex, nom, x


def etourderies_nommees(n, chiffres=(3, 4)):
    hasard, toutes, nommees = random.Random(11), Counter(), Counter()
    for _, (sorte, ex, nom, x) in zip(range(n), fausses(hasard), strict=False):
        toutes[sorte] += 1
        nommees[sorte] += corriger(ex, nom, x, hasard.choice(chiffres)).cause in NOMMEES
    return nommees.total() / n, {sorte: f"{nommees[sorte]}/{toutes[sorte]}" for sorte in toutes}


def hasards_nommes(n, chiffres):
    hasard = random.Random(12)
    verdicts = [
        corriger(ex, nom, ex.valeurs[nom] * 10 ** hasard.uniform(-1, 1), hasard.choice(chiffres))
        for _, (ex, nom) in zip(range(n), questions(hasard), strict=False)
    ]
    return sum(v.cause in NOMMEES for v in verdicts) / n


def copies_justes_refusees(n, chiffres):
    """Un étudiant sans faute, qui arrondit chaque réponse et repart d’elle : (refus, réponses)."""
    hasard, refus, total = random.Random(13), [], 0
    for _, (ex, _) in zip(range(n), questions(hasard), strict=False):
        copie, valeurs = Copie(ex), dict(ex.valeurs)
        for nom, formule in ex.declaration.formules.items():
            g = ex.grandeurs[nom]
            if g.entiere or g.exacte:
                continue
            x = float(f"{formule.calculer(valeurs) / facteur(g.unite):.{hasard.choice(chiffres)}g}")
            valeurs[nom], total = x * facteur(g.unite), total + 1
            if not (verdict := copie.verifier(nom, f"{x:g} {g.unite}")).juste:
                refus.append((ex.id, ex.numero, nom, x, verdict))
    return refus, total


def test_les_etourderies_sont_nommees():
    taux, detail = etourderies_nommees(120)
    assert taux >= 0.85 and len(detail) == 6, detail


def test_un_nombre_au_hasard_est_rarement_nomme():
    assert hasards_nommes(300, (2, 3, 4)) <= 0.10


def test_ce_qui_decoule_d_un_bon_arrondi_est_juste():
    assert copies_justes_refusees(40, (2, 3, 4))[0] == []


if __name__ == "__main__":
    N = int(sys.argv[1])
    for precision in (2, 3, 4):
        print(f"{precision} chiffres : étourderies nommées", *etourderies_nommees(N, (precision,)))
        print("  nombres au hasard nommés", hasards_nommes(N, (precision,)))
    refusees, reponses = copies_justes_refusees(N // 3, (2, 3, 4))
    print(f"réponses justes refusées : {len(refusees)} sur {reponses}", *refusees, sep="\n")
