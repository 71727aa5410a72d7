"""« Sans guide » : une case pour les lignes de l’étudiant, chacune rendue en formules avec sa marque."""

import re
from collections.abc import Callable, Sequence
from functools import cached_property, partial
from html import escape

import ipywidgets as w

from cisaille.interface.pieces import Fabrique, alleger, brut, encadre, message_en_html, plus_tard
from cisaille.pedagogie.balisage import en_html
from cisaille.pedagogie.brouillon.copie import Correction
from cisaille.pedagogie.brouillon.lecture import Chaine
from cisaille.pedagogie.correction.verdict import Verdict
from cisaille.pedagogie.memoire.reprise import Reponses

Temoin = Callable[[str, Verdict | None], None]
"""Appelé avec la question et son verdict, ou avec None quand sa solution est dévoilée."""

PAUSE = 1  # secondes entre une frappe et son enregistrement
MODES = {"guide": "Guidé", "sans_guide": "Sans guide"}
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


def case_des_lignes(fabrique: Fabrique) -> w.Textarea:
    return fabrique.creer(w.Textarea, "cs-brouillon", description="Mes lignes")


class Parcours:
    """Le choix entre les questions guidées et la page blanche. Celle-ci n’est créée qu’au premier besoin."""

    def __init__(self, reponses: Reponses, fabrique: Fabrique, temoin: Temoin = lambda *_: None) -> None:
        self.reponses, self.feuille = reponses, reponses.feuille
        self._fabrique, self._temoin = fabrique, temoin
        self.question = reponses.ex.declaration.finale or list(reponses.ex.declaration.calculs)[-1]
        self.boutons = {
            mode: fabrique.bouton(nom, partial(self._choisir, mode), "cs-mode") for mode, nom in MODES.items()
        }

    def installer(self, boite: w.Box, guidees: Sequence[w.Widget]) -> None:
        """Les questions, ou la page, viennent à la suite de ce que `boite` contient déjà."""
        self._boite, self._debut, self._guidees = boite, boite.children, guidees
        self.reprendre()

    def _choisir(self, mode: str) -> None:
        if "page" in vars(self):
            self._retenir()
        self.feuille.ecrire("mode", mode)
        self.reprendre()

    def reprendre(self) -> None:
        seul = self.feuille.lire("mode") == "sans_guide"
        self.boutons["guide"].icon, self.boutons["sans_guide"].icon = ("", "check") if seul else ("check", "")
        self._boite.children = (*self._debut, *((self.page,) if seul else self._guidees))
        if "page" in vars(self):
            self.case.value = texte = self.feuille.lire("brouillon", self.question, ou="redaction")
            a_jour = texte and texte == self.feuille.lire("redaction", self.question)
            self.retour.value = (
                correction_en_html(self.reponses.ex.corriger(self.question, texte), False) if a_jour else ""
            )

    @cached_property
    def page(self) -> w.Box:
        f, ex = self._fabrique, self.reponses.ex
        texte = re.sub(r" (donc|finalement)\b", "", ex.declaration.calculs[self.question].texte)
        question = f.texte(alleger(en_html(ex.rediger(texte), en_ligne=True)) + CONSIGNE)
        self.case, self.retour = case_des_lignes(f), f.texte()
        self.case.observe(lambda _: plus_tard(PAUSE, self._retenir), "value")
        bouton = f.bouton("Corriger mes lignes", self.corriger, "cs-principal")
        return f.boite("cs-rang cs-question cs-sans-guide", question, self.case, bouton, self.retour)

    def _retenir(self) -> None:
        self.feuille.retenir("brouillon", self.case.value, self.question, ou="redaction")

    def corriger(self) -> None:
        self._retenir()
        correction = self.reponses.rediger(self.question, self.case.value)
        self.retour.value = correction_en_html(correction)
        self._temoin(self.question, correction)
