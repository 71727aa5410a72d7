"""« À vous » : une case par question, son verdict, ses indices puis sa solution."""

from collections.abc import Callable
from functools import cached_property, partial
from typing import TYPE_CHECKING

import ipywidgets as w

from cisaille.interface.formulaire import Fabrique, alleger, brut, encadre
from cisaille.interface.panneau import Panneau
from cisaille.pedagogie import litteral, textes
from cisaille.pedagogie.balisage import en_html
from cisaille.pedagogie.copie import Copie
from cisaille.pedagogie.questions import Litterale, Qcm
from cisaille.pedagogie.verdict import TOLERANCE, Verdict

if TYPE_CHECKING:
    from cisaille.pedagogie.exercice import Exercice

Temoin = Callable[[str, Verdict | None], None]
"""Appelé avec la question et son verdict, ou avec None quand sa solution est dévoilée."""

CONSIGNE = (
    f"Écrivez la valeur avec son unité, celle que vous voulez, puis Entrée. Tolérance : {100 * TOLERANCE:g} % ; "
    "un compte doit être exact. Vous pouvez prendre π = 3,14."
)
_ASPECTS = {
    "juste": ("juste", "✓"),
    "illisible": ("doute", "?"),
    "unite_absente": ("doute", "?"),
    "report": ("doute", "↑"),
}


def verdict_en_html(verdict: Verdict, annoncer: bool = True) -> str:
    genre, signe = _ASPECTS.get(verdict.cause, ("faux", "✗"))
    message = brut(verdict.message) if verdict.cite_la_saisie else en_html(verdict.message, en_ligne=True)
    echo = en_html(f"J’ai lu {verdict.compris}.", en_ligne=True) if verdict.compris else ""
    return encadre(f'<b aria-hidden="true">{signe}</b> {echo} {message}', genre, annoncer)


class Rang:
    """Une question. Aucun de ses boutons ne disparaît ni ne se désactive : le clavier y perdrait sa place."""

    def __init__(self, fabrique: Fabrique, copie: Copie, nom: str, numero: str, temoin: Temoin) -> None:
        self.copie, self.ex, self.nom, self.temoin = copie, copie.ex, nom, temoin
        self.verdict: Verdict | None = None
        self.indices, self.aides_vues = textes.indices(self.ex, nom), 0
        question = self.ex.declaration.posees[nom]
        texte = f"<b>{numero}.</b> {en_html(self.ex.rediger(question.texte), en_ligne=True)}"
        if isinstance(question, Litterale):
            texte += f'<div class="cs-discret">{self._symboles(question.de)}</div>'
        if isinstance(question, Qcm):
            saisie = [fabrique.bouton(o, partial(self.corriger, o)) for o in question.options]
        else:
            self.champ = fabrique.champ(
                f"Réponse à la question {numero}", self._valider, placeholder=self._invite()
            )
            saisie = [self.champ, fabrique.bouton("Vérifier", self._valider, "cs-principal")]
        self.aide = fabrique.bouton(self._prochaine_aide(), self.aider, "cs-aide")
        self._fabrique = fabrique
        self.widget = fabrique.boite(
            "cs-rang cs-question", fabrique.texte(alleger(texte)), *saisie, self.aide
        )

    @cached_property
    def retour(self) -> w.HTMLMath:
        """Créé au premier besoin : chaque widget de plus ralentit « Tout exécuter »."""
        retour = self._fabrique.texte()
        self.widget.children = (*self.widget.children, retour)
        return retour

    def _symboles(self, resultat: str) -> str:
        admis = []
        for nom in litteral.symboles_admis(self.ex, resultat):
            symbole = self.ex.rediger(f"{{{nom}:symbole}}")
            evident = nom.replace("_", "") == self.ex.grandeurs[nom].notation.replace("_", "")
            admis.append(symbole if evident else f"{symbole} (`{nom}`)")
        outils = "`pi`, `sqrt(…)`, `^2`, `*` et `/`"
        return en_html(f"Symboles permis : {', '.join(admis)} ; avec {outils}.", en_ligne=True)

    def _invite(self) -> str:
        if self.nom not in self.ex.declaration.calculs:
            return (
                "formule en lettres"
                if isinstance(self.ex.declaration.posees[self.nom], Litterale)
                else "taille"
            )
        grandeur = self.ex.grandeurs[self.nom]
        return "valeur et unité" if grandeur.unite else "nombre sans unité"

    def _valider(self) -> None:
        self.corriger(self.champ.value)

    def corriger(self, texte: str) -> None:
        self.verdict = self.copie.verifier(self.nom, texte)
        if self.nom in self.ex.declaration.calculs and self.verdict.compris.startswith("$"):
            self.verdict = Verdict(
                "illisible", "La formule va dans la case précédente : ici, donnez sa valeur."
            )
        self._afficher(aide_nouvelle=False)
        self.temoin(self.nom, self.verdict)

    def aider(self) -> None:
        """Un indice de plus, puis la solution, puis tout se replie."""
        self.aides_vues = (self.aides_vues + 1) % (len(self.indices) + 2)
        self.aide.description = self._prochaine_aide()
        self._afficher(aide_nouvelle=True)
        if self.aides_vues > len(self.indices):
            self.temoin(self.nom, None)

    def _prochaine_aide(self) -> str:
        if self.aides_vues < len(self.indices):
            return f"Indice {self.aides_vues + 1} sur {len(self.indices)}" if self.indices[1:] else "Indice"
        return "Voir la solution" if self.aides_vues == len(self.indices) else "Masquer l’aide"

    def _afficher(self, aide_nouvelle: bool) -> None:
        aides = [f"**Indice {i}.** {indice}" for i, indice in enumerate(self.indices[: self.aides_vues], 1)]
        if self.aides_vues > len(self.indices):
            aides.append(f"**Solution.**\n\n{textes.solution(self.ex, self.nom)}")
        blocs = [verdict_en_html(self.verdict, annoncer=not aide_nouvelle)] if self.verdict else []
        blocs += [
            encadre(en_html(aide, en_ligne=True), "indice", annoncer=aide_nouvelle and aide is aides[-1])
            for aide in aides
        ]
        self.retour.value = "".join(blocs)


def questionnaire(ex: "Exercice", fabrique: Fabrique, temoin: Temoin = lambda *_: None) -> list[w.Widget]:
    copie, numeros = Copie(ex), ex.declaration.numeros
    rangs = [Rang(fabrique, copie, nom, numeros[nom], temoin) for nom in ex.declaration.posees]
    return [fabrique.texte(f'<div class="cs-discret">{en_html(CONSIGNE)}</div>'), *(r.widget for r in rangs)]


def repondre(ex: "Exercice") -> Panneau:
    fabrique = Fabrique()
    return fabrique.panneau("Questionnaire", *questionnaire(ex, fabrique)).au_repos(textes.questionnaire(ex))
