"""Des brouillons tirés de nos propres démonstrations, sous d’autres noms, avec ou sans faute.

`python tests/pedagogie/test_brouillons_generes.py` donne les taux de docs/validation.md.
"""

import random
import sys
from collections import Counter

import sympy as sp

import cisaille as cs
from cisaille.calcul.affichage.impression import en_texte
from cisaille.calcul.evaluation import remplacer
from cisaille.calcul.grandeur import symbole
from cisaille.pedagogie.correction.fautes import ascendance
from cisaille.pedagogie.questions import Borne, Entier, PlusSevere

QUESTIONS = [
    (ex.id, nom) for ex in (*cs.exercices(), *cs.exercices("09_atelier")) for nom in ex.declaration.calculs
]
NOMS = [lettre + indice for lettre in "AKQUVWH" for indice in ("_z", "7", "_u", "8", "9")]


def derivation(ex, question, hasard):
    """Les lignes [gauche, signe, droite, déduite] ; la droite d’une application numérique est (valeur, grandeur)."""
    d, lignes, vues = ex.declaration, [], set()
    libres = iter(hasard.sample(NOMS, len(NOMS)))
    table = {n: symbole(n) for n in (*d.donnees, question)}

    def renommer(e):
        table.update(
            {s.name: symbole(next(libres)) for s in sorted(e.free_symbols, key=str) if s.name not in table}
        )
        return remplacer(e, table)

    formules = ascendance(d, question)
    for f in formules:
        calcul = d.calculs[f.nom]
        if isinstance(calcul, Borne):  # chaque condition a ses propres noms, inconnue comprise
            for nom in {calcul.inconnue, *(m.nom for m in f.chaine)} - {g.nom for g in formules}:
                table.pop(nom, None)
            vues -= {m.relation for m in f.chaine if m.nom not in table}
            table[calcul.inconnue] = renommer(symbole(f.nom))
        for r in f.relations:
            if r.est_table or (r is f.relation and isinstance(calcul, Entier)):
                lignes.append(
                    [renommer(symbole(r.sujet)), "=", (ex.valeurs[r.sujet], ex.grandeurs[r.sujet]), False]
                )
            elif r not in vues or r is f.relation:
                signe = {"==": "=", "<=": "≤", ">=": "≥"}[r.relation.rel_op]
                lignes.append([renommer(r.relation.lhs), signe, renommer(r.relation.rhs), False])
            vues.add(r)
        signe = "=≥≤"[d.sens[f.nom]] if isinstance(calcul, Borne) else "="
        if not (f.relation.est_table or isinstance(calcul, Entier)):
            if not isinstance(calcul, PlusSevere) and (f.chaine or f.passages):
                lignes.append([renommer(symbole(f.nom)), signe, renommer(f.expression), True])
            lignes.append([renommer(symbole(f.nom)), signe, (ex.valeurs[f.nom], ex.grandeurs[f.nom]), True])
    return lignes


def ecrire(lignes):
    return [
        f"{en_texte(g)} {signe} {d[1].texte(d[0], 4) if isinstance(d, tuple) else en_texte(d)}"
        for g, signe, d, _ in lignes
    ]


def abimer(lignes, hasard):
    """Glisse une faute dans une ligne déduite ; rend son numéro et sa sorte, ou None."""
    if not (rangs := [i for i, ligne in enumerate(lignes) if ligne[3]]):
        return None
    ligne = lignes[rang := hasard.choice(rangs)]
    _, signe, d, _ = ligne
    if isinstance(d, tuple):
        fautes = {"nombre": (d[0] * hasard.choice((0.5, 0.83, 1.13, 2)), d[1]), "dix": (d[0] * 10, d[1])}
    else:
        fautes = {"facteur": d * hasard.choice((2, sp.S.Half, sp.pi))}
        if noms := sorted(d.free_symbols, key=str):
            nom = hasard.choice(noms)
            fautes |= {"inverse": d.xreplace({nom: 1 / nom}), "carre": d.xreplace({nom: nom**2})}
    sorte = hasard.choice([*fautes, *["sens"] * (signe != "=")])
    ligne[1:3] = ("≥" if signe == "≤" else "≤", d) if sorte == "sens" else (signe, fautes[sorte])
    return rang + 1, sorte


def essayer(identifiant, question, variante, hasard):
    """Pour le brouillon juste, puis pour le même avec une faute : (sorte, réussi, lignes, verdict)."""
    ex = cs.exercice(identifiant).variante(variante)
    lignes = derivation(ex, question, hasard)
    verdict = ex.corriger(question, ecrire(lignes))
    yield "juste", verdict.juste, ecrire(lignes), verdict
    if faute := abimer(lignes, hasard):
        verdict = ex.corriger(question, ecrire(lignes))
        yield faute[1], verdict.ligne == faute[0], [faute[0], *ecrire(lignes)], verdict


def test_nos_demonstrations_sous_d_autres_noms():
    hasard = random.Random(1)
    for identifiant, question in hasard.sample(QUESTIONS, 30):
        for sorte, reussi, lignes, verdict in essayer(identifiant, question, hasard.randrange(3), hasard):
            assert reussi, (identifiant, sorte, lignes, verdict)


if __name__ == "__main__":
    hasard, essais, reussis = random.Random(0), Counter(), Counter()
    for variante in range(int(sys.argv[1]) if sys.argv[1:] else 10):
        for identifiant, question in QUESTIONS:
            for sorte, reussi, lignes, verdict in essayer(identifiant, question, variante, hasard):
                essais[sorte] += 1
                reussis[sorte] += reussi
                if not reussi:
                    print(identifiant, question, variante, sorte, lignes, verdict)
    print({sorte: f"{reussis[sorte]}/{n}" for sorte, n in essais.items()})
