"""L’explorateur d’une solution : un curseur par donnée, la valeur et sa courbe."""

import math
from contextlib import suppress
from functools import partial
from html import escape

from cisaille.calcul.affichage.application import Application
from cisaille.calcul.affichage.dialectes import HTML
from cisaille.calcul.evaluation import HORS_DOMAINE
from cisaille.calcul.grandeur import Valeurs, est_mesure, facteur
from cisaille.calcul.solution import Solution
from cisaille.dessin.courbes import Courbe
from cisaille.figures.modeles import dessiner
from cisaille.interface.explorateur import bilan
from cisaille.interface.explorateur.pupitre import Pupitre
from cisaille.interface.explorateur.suivi import Course, balayer, grille, nom_court, titre
from cisaille.mecanique.modeles.rapport import SolutionDeModele
from cisaille.pedagogie.donnees import curseur

Bornes = dict[tuple[str, int], float]
"""La valeur que donne chaque relation, selon son nom et son sens."""
SONDAGE = 10


def _balayer(s: Solution, abscisse: str, points: list[float]) -> list[Bornes]:
    """Les formules suffisent entre deux sondages où elles donnent ce que donne le solveur, bien plus lent."""

    def resoudre(x: float) -> Bornes:
        with suppress(*HORS_DOMAINE):
            return {(f.relation.nom, sens): valeur for f, valeur, sens in s.pour({abscisse: x}).issues}
        return {}

    if not all(formule.explicite for formule in s.formules):
        return [*map(resoudre, points)]
    finales = {(f.relation.nom, sens): f for f, _, sens in s.issues}
    calcules = balayer({f.nom: f for f in s.etapes} | finales, s.valeurs, abscisse, points)
    bornes = [{cle: point[cle] for cle in finales if point} for point in calcules]
    surs = [resoudre(points[i]) == bornes[i] for i in (*range(0, len(points), SONDAGE), -1)]
    return [b if b and all(surs[i // SONDAGE :][:2]) else resoudre(points[i]) for i, b in enumerate(bornes)]


class ExplorateurDeSolution(Pupitre):
    def __init__(self, solution: Solution) -> None:
        self._solution, systeme, x = solution, solution.systeme, solution.inconnue
        self._memoire: tuple[object, list[Bornes]] = None, []
        citees = {nom for relation in (*systeme.lois, *systeme.conditions) for nom in relation.noms}
        curseurs = {
            nom: curseur(systeme.grandeurs[nom], solution.valeurs[nom])
            for nom in solution.donnees
            if nom in citees and not est_mesure(nom)
        }
        utiles = [nom for nom in curseurs if any(nom in f.requis for f in solution.formules)]
        classes = "cs-une-inconnue" + " cs-sans-dessin" * (not isinstance(solution, SolutionDeModele))
        super().__init__(curseurs, {x: (systeme.grandeurs[x], utiles)}, (x, ""), classes)

    def _zones(self, positions: Valeurs) -> dict[str, str]:
        self._courante = s = self._solution.pour(positions)
        dessin, phrases, remarques = (
            "",
            [s.commande, s.choix, s.verdict],
            [*s.avis, *(d.constat for d in s.signes_suspects)],
        )
        if isinstance(s, SolutionDeModele):
            phrases, remarques = list(s.conclusion()), list(s.remarques())
            dessin = self._dessiner(partial(dessiner, s.modele, s))
        etapes = [HTML.egalite(s.grandeurs[f.nom], s.valeurs[f.nom]) for f in s.etapes]
        return {
            "dessin": dessin,
            "application": f"<div>{Application(s.issue.formule, s.grandeurs, s.valeurs).ligne(HTML)}</div>",
            "bilan": f'<p class="cs-verdict">{s.ecrire(HTML)}</p><p>{escape(" ".join(phrases))}</p>'
            + "".join(bilan.message(remarque, "avertissement") for remarque in remarques)
            + bilan.liste("En chemin", etapes),
        }

    def _courbe(self, abscisse: str, course: Course) -> Courbe:
        s = self._courante
        gx, gy, sens = s.systeme.grandeurs[abscisse], s.systeme.grandeurs[s.inconnue], s.issue.sens
        kx, ky = facteur(gx.unite), facteur(gy.unite)
        points = grille(gx, course, s.formules)
        cle = points, abscisse, [r.valeur for nom, r in self.reglages.items() if nom != abscisse]
        if cle != self._memoire[0]:
            self._memoire = cle, _balayer(s, abscisse, points)

        def serie(cote: int, nom: str = "") -> list[float]:
            """La plus sévère des bornes de ce côté, ou celle d’une seule relation."""
            lues = ([y for (n, c), y in b.items() if c == cote and nom in ("", n)] for b in self._memoire[1])
            return [(max if cote > 0 else min)(valeurs, default=math.nan) / ky for valeurs in lues]

        noms = titre(gx), titre(gy), gy.notation + ("", " : minimum", " : maximum")[sens]
        x, point = [x / kx for x in points], (s.valeurs[abscisse] / kx, s.issue.valeur / ky)
        issues, butee = s.issues[:4] if s.issues[1:] else [], serie(-1) if s.intervalle else ()
        rivales = {nom_court(f.relation): serie(cote, f.relation.nom) for f, _, cote in issues}
        return Courbe(*noms, x, serie(sens), point, sens, rivales=rivales, butee=butee)
