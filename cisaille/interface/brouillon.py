"""« Sans guide » : une case pour les lignes de l’étudiant, chacune rendue en formules avec sa marque."""

import re
from collections.abc import Callable
from html import escape

import ipywidgets as w

from cisaille.interface.pieces import (
    Boite,
    Bouton,
    Texte,
    alleger,
    brut,
    encadre,
    message_en_html,
    nu,
    plus_tard,
)
from cisaille.pedagogie.balisage import en_html
from cisaille.pedagogie.brouillon.copie import Correction, corriger
from cisaille.pedagogie.brouillon.lecture import Chaine
from cisaille.pedagogie.brouillon.reference import de_l_exercice
from cisaille.pedagogie.correction.verdict import Verdict
from cisaille.pedagogie.memoire.reprise import Reponses

Temoin = Callable[[str, Verdict | None], None]
"""Appelé avec la question et son verdict, ou avec None quand sa solution est dévoilée."""

PAUSE = 1  # secondes entre une frappe et son enregistrement
CONSIGNE = (
    '<div class="cs-discret">Écrivez comme sur une copie, une étape par ligne, jusqu’au résultat et son unité. Les '
    "données gardent leur nom ; les autres noms sont les vôtres. Au clavier : <code>pi</code>, <code>tau</code>, "
    "<code>d^2</code>, <code>racine(2)</code>, <code>&lt;=</code>.</div>"
)


def correction_en_html(correction: Correction, annoncer: bool = True) -> str:
    """Rien n’est jugé après la première faute, ni dans une ligne qui n’a que des mots."""
    rangs, fautive = [], correction.ligne or len(correction.lues) + 1
    illisible = correction.cite_la_saisie
    for numero, ligne in enumerate(correction.lues, 1):
        morceaux = (
            rf"\({escape(m.latex())}\)" if isinstance(m, Chaine) else brut(m)
            for m in ligne
            if not isinstance(m, Exception)
        )
        if numero == fautive:
            genre, marque, sens = ("doute", "?", "illisible") if illisible else ("faux", "✗", "à revoir")
        elif numero < fautive and any(isinstance(m, Chaine) and (m.suite or not m.citee) for m in ligne):
            genre, marque, sens = "juste", "✓", "acceptée"
        else:
            genre, marque, sens = "neutre", "", "non jugée"
        if texte := "".join(morceaux).strip():
            etiquette = f'<b role="img" aria-label="ligne {sens}">{marque}</b>'
            rangs.append(f'<li class="cs-{genre}"><small>{numero}</small>{etiquette}<div>{texte}</div></li>')
    genre = "doute" if correction.cause in ("incomplet", "illisible") else "faux"
    verdict = encadre(message_en_html(correction), "juste" if correction.juste else genre, annoncer)
    return f'<ol class="cs-lignes">{"".join(rangs)}</ol>{verdict}'


class PageBlanche(Boite):
    def __init__(self, reponses: Reponses, temoin: Temoin) -> None:
        self.reponses, self.temoin, ex, feuille = reponses, temoin, reponses.ex, reponses.feuille
        self.nom = ex.declaration.finale or list(ex.declaration.calculs)[-1]
        question = ex.rediger(re.sub(r" (donc|finalement)\b", "", ex.declaration.calculs[self.nom].texte))
        lignes, self.retour = feuille.lire("brouillon", self.nom, ou="redaction"), Texte()
        if lignes and lignes == feuille.lire("redaction", self.nom):
            correction = corriger(de_l_exercice(ex, self.nom), lignes)
            self.retour.value = correction_en_html(correction, annoncer=False)
        self.case = nu(w.Textarea, "cs-brouillon", description="Mes lignes", value=lignes)
        self.case.observe(lambda _: plus_tard(PAUSE, self.retenir), "value")
        enonce = Texte(alleger(en_html(question, en_ligne=True)) + CONSIGNE)
        bouton = Bouton("Corriger mes lignes", self.corriger, "cs-principal")
        super().__init__("cs-rang cs-question cs-sans-guide", enonce, self.case, bouton, self.retour)

    def retenir(self) -> None:
        if self.comm:  # une page fermée pendant la pause ne doit pas revenir sur un effacement
            self.reponses.feuille.retenir("brouillon", self.case.value, self.nom, ou="redaction")

    def corriger(self) -> None:
        self.retenir()
        correction = self.reponses.rediger(self.nom, self.case.value)
        self.retour.value = correction_en_html(correction)
        self.temoin(self.nom, correction)
