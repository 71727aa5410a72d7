"""« À vous » : une case par question, son verdict, ses indices puis sa solution."""

from functools import cached_property, partial

import ipywidgets as w

from cisaille.interface.brouillon import PageBlanche, Temoin
from cisaille.interface.pieces import Boite, Bouton, Champ, Panneau, Texte, alleger, encadre, verdict_en_html
from cisaille.interface.sauvegarde import avis, bouton_d_effacement, feuille_de
from cisaille.pedagogie import textes
from cisaille.pedagogie.balisage import en_html
from cisaille.pedagogie.correction import litteral
from cisaille.pedagogie.correction.verdict import TOLERANCE
from cisaille.pedagogie.exercice import Exercice
from cisaille.pedagogie.memoire.reprise import SOLUTION, Reponses
from cisaille.pedagogie.questions import Litterale, Qcm

MODES = {"guide": "Guidé", "sans_guide": "Sans guide"}
_TOLERANCE = (
    f"Écrivez la valeur avec son unité, celle que vous voulez, puis Entrée. Tolérance : {100 * TOLERANCE:g} % ; "
    "un bon arrondi à deux chiffres passe aussi, mais un compte doit être exact. "
    "Vous pouvez prendre π\u00a0=\u00a03,14."
)
CONSIGNE = f'<div class="cs-discret cs-guide">{en_html(_TOLERANCE)}</div>'


def _symboles_permis(ex: Exercice, resultat: str) -> str:
    admis = []
    for nom in litteral.symboles_admis(ex, resultat):
        symbole = ex.rediger(f"{{{nom}:symbole}}")
        evident = nom.replace("_", "") == ex.grandeurs[nom].notation.replace("_", "")
        admis.append(symbole if evident else f"{symbole} (`{nom}`)")
    angles = any(g.unite == "°" for g in ex.grandeurs.values())
    outils = "`sin(…)`, `cos(…)`, `tan(…)`, `arccos(…)`, " * angles + "`pi`, `sqrt(…)`, `^2`, `*` et `/`"
    return en_html(f"Symboles permis : {', '.join(admis)} ; avec {outils}.", en_ligne=True)


class Rang(Boite):
    """Une question. Aucun de ses boutons ne disparaît ni ne se désactive : le clavier y perdrait sa place."""

    def __init__(self, reponses: Reponses, nom: str, temoin: Temoin) -> None:
        self.reponses, self.nom, self.temoin = reponses, nom, temoin
        ex, feuille = reponses.ex, reponses.feuille
        question, numero = ex.declaration.posees[nom], ex.declaration.numeros[nom]
        texte, invite = f"<b>{numero}.</b> {en_html(ex.rediger(question.texte), en_ligne=True)}", "taille"
        if isinstance(question, Litterale):
            texte += f'<div class="cs-discret">{_symboles_permis(ex, question.de)}</div>'
            invite = "formule en lettres"
        elif nom in ex.declaration.calculs:
            invite = "valeur et unité" if ex.grandeurs[nom].unite else "nombre sans unité"
        if isinstance(question, Qcm):
            saisie = [Bouton(option, partial(self.corriger, option)) for option in question.options]
        else:
            libelle, tapee = f"Réponse à la question {numero}", feuille.lire("saisie", nom, ou="reponse")
            champ = Champ(libelle, lambda: self.corriger(champ.value), placeholder=invite, value=tapee)
            champ.observe(lambda _: feuille.retenir("saisie", champ.value, nom, ou="reponse"), "value")
            saisie = [champ, Bouton("Vérifier", lambda: self.corriger(champ.value), "cs-principal")]
        self.indices, aide = textes.indices(ex, nom), feuille.lire("aide", nom)
        self.paliers = [*map(str, range(len(self.indices) + 1)), SOLUTION]
        self.palier = self.paliers.index(aide) if aide in self.paliers else len(self.indices) * bool(aide)
        self.aide = Bouton(self._prochaine_aide(), self.aider, "cs-aide")
        super().__init__("cs-rang cs-question", Texte(alleger(texte)), *saisie, self.aide)
        if self.palier or nom in reponses.verdicts:
            self._afficher(nouveau=None)

    @cached_property
    def retour(self) -> Texte:
        """Créé au premier besoin : chaque widget de plus ralentit « Tout exécuter »."""
        self.garnir(*self.children, retour := Texte())
        return retour

    def corriger(self, texte: str) -> None:
        verdict = self.reponses.repondre(self.nom, texte)
        self._afficher(nouveau="verdict")
        self.temoin(self.nom, verdict)

    def aider(self) -> None:
        """Un indice de plus, puis la solution, puis tout se replie."""
        self.palier = (self.palier + 1) % len(self.paliers)
        self.aide.description = self._prochaine_aide()
        self.reponses.feuille.ecrire("aide", self.paliers[self.palier], self.nom)
        self._afficher(nouveau="aide")
        if self.paliers[self.palier] == SOLUTION:
            self.temoin(self.nom, None)

    def _prochaine_aide(self) -> str:
        if self.palier < len(self.indices):
            return f"Indice {self.palier + 1} sur {len(self.indices)}" if self.indices[1:] else "Indice"
        return "Voir la solution" if self.palier == len(self.indices) else "Masquer l’aide"

    def _afficher(self, nouveau: str | None) -> None:
        aides = [f"**Indice {i}.** {indice}" for i, indice in enumerate(self.indices[: self.palier], 1)]
        if self.paliers[self.palier] == SOLUTION:
            aides.append(f"**Solution.**\n\n{textes.solution(self.reponses.ex, self.nom)}")
        verdict = self.reponses.verdicts.get(self.nom)
        html = verdict_en_html(verdict, annoncer=nouveau == "verdict") if verdict else ""
        for aide in aides:
            html += encadre(en_html(aide, en_ligne=True), "indice", nouveau == "aide" and aide is aides[-1])
        self.retour.value = html


class Questionnaire(Boite):
    """Les questions guidées, ou la page blanche. Tout s’y reconstruit d’après le travail enregistré."""

    def __init__(self, reponses: Reponses, *outils: w.Widget, temoin: Temoin = lambda *_: None) -> None:
        self.reponses, self.temoin = reponses, temoin
        self.modes = {m: Bouton(nom, partial(self._choisir, m), "cs-mode") for m, nom in MODES.items()}
        self.consigne = Texte(CONSIGNE)
        entete = Boite("cs-rang cs-entete", *self.modes.values(), self.consigne, *outils)
        super().__init__("cs-questionnaire", entete)
        self._afficher()

    def _afficher(self) -> None:
        entete, reponses = self.children[0], self.reponses
        if seul := reponses.feuille.lire("mode") == "sans_guide":
            self.garnir(entete, PageBlanche(reponses, self.temoin))
        else:
            self.garnir(entete, *(Rang(reponses, nom, self.temoin) for nom in reponses.ex.declaration.posees))
        self.modes["guide"].icon, self.modes["sans_guide"].icon = ("", "check") if seul else ("check", "")

    def _choisir(self, mode: str) -> None:
        if isinstance(page := self.children[-1], PageBlanche):
            page.retenir()
        self.reponses.feuille.ecrire("mode", mode)
        if not self.modes[mode].icon:
            self.reprendre()

    def reprendre(self) -> None:
        self.reponses.reprendre()
        self._afficher()


def repondre(ex: Exercice) -> Panneau:
    feuille = feuille_de(ex)

    def recommencer() -> None:
        feuille.effacer()
        questionnaire.reprendre()

    def aviser() -> None:
        questionnaire.consigne.value = CONSIGNE + avis(feuille.travail)

    questionnaire = Questionnaire(Reponses(ex, feuille), bouton_d_effacement("Recommencer", recommencer))
    feuille.apres_ecriture = aviser
    aviser()
    panneau = Panneau("Questionnaire", questionnaire)
    panneau.au_repos = textes.questionnaire(ex)
    return panneau
