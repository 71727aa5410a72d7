"""Ce à quoi l’on compare un brouillon : un exercice et l’une de ses questions, ou un résultat du solveur."""

import math
import re
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field

from cisaille.calcul.grandeur import Valeurs, est_mesure, exiger_connu
from cisaille.calcul.resolution.systeme import Systeme
from cisaille.calcul.solution import Solution
from cisaille.pedagogie.brouillon.lecture import graphie
from cisaille.pedagogie.correction.attendu import Attendu
from cisaille.pedagogie.correction.autocorrection import attendu_de
from cisaille.pedagogie.correction.copie import Copie
from cisaille.pedagogie.correction.fautes import refaire
from cisaille.pedagogie.correction.litteral import appellations
from cisaille.pedagogie.exercice import Exercice
from cisaille.pedagogie.questions import Borne, Entier, PlusSevere


@dataclass
class Reference:
    systeme: Systeme
    donnees: Valeurs
    attendu: Attendu
    inconnue: str
    """« d », quand on demande d_min : les deux noms désignent la même chose."""
    bornes: list[tuple[float, int, Attendu]]
    """Ce qui est vrai de l’inconnue : la réponse, puis ce qu’exige chaque condition prise à part."""
    limites: list[float]
    """Les bornes et les comptes de tout l’exercice : un même nom peut les prendre tour à tour."""
    etapes: Mapping[str, Attendu] = field(default_factory=dict)
    """Les questions qui précèdent : elles départagent deux erreurs qui mènent au même résultat."""

    def __post_init__(self) -> None:
        self.grandeurs, x = self.attendu.grandeurs, self.inconnue
        self.notres = {graphie(autre): nom for autre, nom in reversed(appellations(self.grandeurs).items())}
        """Chacun de nos noms, sous toutes ses graphies."""
        self.fixes = {n: n for n in self.donnees} | {self.attendu.nom: x, x: x}
        """Ceux qui gardent leur sens dans un brouillon, et ce qu’ils désignent."""
        valeurs = {**self.systeme.completer(self.donnees), **self.attendu.valeurs}
        self.acquis = {n: valeur for n, valeur in valeurs.items() if n not in (x, self.attendu.nom)}
        """Ce qui se déduit des données, l’inconnue mise à part."""

    def reperes(self, essais: Valeurs) -> list[float]:
        """Toutes nos grandeurs, quand les inconnues valent ces `essais`, puis à chaque borne et à la taille normalisée."""
        libres = self.grandeurs.keys() - self.donnees.keys() - {loi.sujet for loi in self.systeme.lois}
        choix = [{n: x for n, x in essais.items() if n in libres}]
        choix += [{self.inconnue: borne} for borne, sens, _ in self.bornes[1:] if sens]
        if math.isfinite(taille := self.attendu.taille(self.attendu.valeur)):
            choix.append({self.inconnue: taille})
        etats = (self.systeme.completer({**self.donnees, **c}) for c in choix)
        return [x for etat in (self.acquis, *etats) for n, x in etat.items() if n not in self.donnees]

    def traduire(self, noms: Collection[str], definis: Collection[str]) -> dict[str, str]:
        """Les données et l’inconnue prennent notre nom ; tout autre garde le sens que l’étudiant lui donne."""
        x, table = self.inconnue, {g: self.fixes[nom] for g, nom in self.notres.items() if nom in self.fixes}
        racine = re.sub("(min|max)$", "", graphie(x))
        if sens := self.attendu.sens:
            bouts = ("", "min", "mini") if sens > 0 else ("", "max", "maxi")
            table = dict.fromkeys((racine + bout for bout in bouts), x) | table
        graphies, exacts = {graphie(n) for n in noms}, {graphie(n) for n in definis}
        if x not in map(table.get, graphies):
            proche = rf"(?i:{re.escape(racine)})(max|moy|min|adm)?"
            table |= {g: x for g in graphies if re.fullmatch(proche, g) and g not in self.notres}
        if self.attendu.choisir and x not in map(table.get, graphies):  # « e », pour la cote e_centre
            table.setdefault(x.partition("_")[0], x)
        casses = {g.lower(): nom for g, nom in table.items() if nom != x and g not in graphies}
        autres = graphies - exacts - self.notres.keys()
        table = {g: casses[g.lower()] for g in autres if g.lower() in casses} | table
        # Le point distingue les noms de l’étudiant des nôtres.
        return {n: n if est_mesure(n) else table.get(graphie(n), f".{graphie(n)}") for n in noms}


def de_l_exercice(ex: Exercice, question: str) -> Reference:
    d, copie = ex.declaration, Copie(ex)
    exiger_connu(question, d.calculs, "Question numérique inconnue")
    attendu, calcul = copie.attendu(question), d.calculs[question]
    while isinstance(calcul, Entier | PlusSevere):
        calcul = d.calculs[calcul.au_moins if isinstance(calcul, Entier) else calcul.parmi[0]]
    x = calcul.inconnue if isinstance(calcul, Borne) else question
    x = question if x in d.donnees else x
    bornes = [(attendu.valeur, attendu.sens, attendu)]
    for nom, autre in d.calculs.items():
        if isinstance(autre, Borne) and autre.inconnue == x:
            bornes.append((ex.valeurs[nom], d.sens[nom], copie.attendu(nom)))
        for borne in d.conditions_de(nom) if x == question else ():
            valeur = refaire(attendu.formules, ex.valeurs, {nom: ex.valeurs[borne]})[question]
            bornes.append((valeur, attendu.sens, attendu))
    limites = [ex.valeurs[n] for n in d.calculs if d.sens[n]] + [b for b, sens, _ in bornes if sens]
    donnees = {n: ex.valeurs[n] for n in (*d.donnees, *d.systeme.fixes)}
    etapes = {f.nom: copie.attendu(f.nom) for f in attendu.formules[:-1]}
    return Reference(d.systeme, donnees, attendu, x, bornes, limites, etapes)


def de_la_solution(s: Solution) -> Reference:
    bornes = [(issue.valeur, issue.sens, attendu_de(s, issue)) for issue in (s.issue, *s.issues)]
    donnees = {n: s.valeurs[n] for n in s.donnees if n in s.valeurs}
    limites = [borne for borne, sens, _ in bornes if sens]
    return Reference(s.systeme, donnees, bornes[0][2], s.inconnue, bornes, limites)
