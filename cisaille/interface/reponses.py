"""« À vous » : une case par question, son verdict, ses indices puis sa solution."""

from functools import cached_property, partial

import ipywidgets as w

from cisaille.interface.brouillon import Parcours, Temoin
from cisaille.interface.pieces import Fabrique, Panneau, alleger, encadre, verdict_en_html
from cisaille.interface.sauvegarde import avis, bouton_d_effacement, feuille_de
from cisaille.pedagogie import textes
from cisaille.pedagogie.balisage import en_html
from cisaille.pedagogie.correction import litteral
from cisaille.pedagogie.correction.verdict import TOLERANCE, Verdict
from cisaille.pedagogie.exercice import Exercice
from cisaille.pedagogie.memoire.reprise import SOLUTION, Reponses
from cisaille.pedagogie.questions import Calcul, Litterale, Posee, Qcm

CONSIGNE = (
    f"Écrivez la valeur avec son unité, celle que vous voulez, puis Entrée. Tolérance : {100 * TOLERANCE:g} % ; "
    "un bon arrondi à deux chiffres passe aussi, mais un compte doit être exact. "
    "Vous pouvez prendre π\u00a0=\u00a03,14."
)
CONSIGNE_EN_HTML = f'<div class="cs-discret cs-guide">{en_html(CONSIGNE)}</div>'


class Rang:
    """Une question. Aucun de ses boutons ne disparaît ni ne se désactive : le clavier y perdrait sa place."""

    def __init__(self, fabrique: Fabrique, reponses: Reponses, nom: str, numero: str, temoin: Temoin) -> None:
        self.reponses, self.ex, self.nom, self.temoin = reponses, reponses.ex, nom, temoin
        self.verdict: Verdict | None = None
        self.indices, self.aides_vues = textes.indices(self.ex, nom), 0
        question = self.ex.declaration.posees[nom]
        texte = f"<b>{numero}.</b> {en_html(self.ex.rediger(question.texte), en_ligne=True)}"
        if isinstance(question, Litterale):
            texte += f'<div class="cs-discret">{self._symboles(question.de)}</div>'
        self.champ: w.Text = None
        if isinstance(question, Qcm):
            saisie = [fabrique.bouton(o, partial(self.corriger, o)) for o in question.options]
        else:
            libelle = f"Réponse à la question {numero}"
            self.champ = fabrique.champ(libelle, self._valider, placeholder=self._invite(question))
            self.champ.observe(self._retenir, "value")
            saisie = [self.champ, fabrique.bouton("Vérifier", self._valider, "cs-principal")]
        self.aide = fabrique.bouton(self._prochaine_aide(), self.aider, "cs-aide")
        self._fabrique, enonce = fabrique, fabrique.texte(alleger(texte))
        self.widget = fabrique.boite("cs-rang cs-question", enonce, *saisie, self.aide)

    def reprendre(self) -> None:
        """Remet la question comme l’étudiant l’a laissée."""
        self.verdict = self.reponses.verdicts.get(self.nom)
        aide = self.reponses.feuille.lire("aide", self.nom)
        paliers = [*map(str, range(len(self.indices) + 1)), SOLUTION]
        self.aides_vues = paliers.index(aide) if aide in paliers else len(self.indices) * bool(aide)
        self.aide.description = self._prochaine_aide()
        if self.champ:
            self.champ.value = self.reponses.feuille.lire("saisie", self.nom, ou="reponse")
        if self.verdict or self.aides_vues or "retour" in vars(self):
            self._afficher(nouveau=None)

    def _retenir(self, _: object) -> None:
        self.reponses.feuille.retenir("saisie", self.champ.value, self.nom, ou="reponse")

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
        angles = any(g.unite == "°" for g in self.ex.grandeurs.values())
        outils = "`sin(…)`, `cos(…)`, `tan(…)`, `arccos(…)`, " * angles + "`pi`, `sqrt(…)`, `^2`, `*` et `/`"
        return en_html(f"Symboles permis : {', '.join(admis)} ; avec {outils}.", en_ligne=True)

    def _invite(self, question: Posee) -> str:
        if isinstance(question, Calcul):
            return "valeur et unité" if self.ex.grandeurs[self.nom].unite else "nombre sans unité"
        return "formule en lettres" if isinstance(question, Litterale) else "taille"

    def _valider(self) -> None:
        self.corriger(self.champ.value)

    def corriger(self, texte: str) -> None:
        self.verdict = self.reponses.repondre(self.nom, texte)
        self._afficher(nouveau="verdict")
        self.temoin(self.nom, self.verdict)

    def aider(self) -> None:
        """Un indice de plus, puis la solution, puis tout se replie."""
        self.aides_vues = (self.aides_vues + 1) % (len(self.indices) + 2)
        self.aide.description = self._prochaine_aide()
        devoilee = self.aides_vues > len(self.indices)
        self.reponses.feuille.ecrire("aide", SOLUTION if devoilee else str(self.aides_vues), self.nom)
        self._afficher(nouveau="aide")
        if devoilee:
            self.temoin(self.nom, None)

    def _prochaine_aide(self) -> str:
        if self.aides_vues < len(self.indices):
            return f"Indice {self.aides_vues + 1} sur {len(self.indices)}" if self.indices[1:] else "Indice"
        return "Voir la solution" if self.aides_vues == len(self.indices) else "Masquer l’aide"

    def _afficher(self, nouveau: str | None) -> None:
        aides = [f"**Indice {i}.** {indice}" for i, indice in enumerate(self.indices[: self.aides_vues], 1)]
        if self.aides_vues > len(self.indices):
            aides.append(f"**Solution.**\n\n{textes.solution(self.ex, self.nom)}")
        blocs = [verdict_en_html(self.verdict, annoncer=nouveau == "verdict")] if self.verdict else []
        blocs += [
            encadre(en_html(aide, en_ligne=True), "indice", annoncer=nouveau == "aide" and aide is aides[-1])
            for aide in aides
        ]
        self.retour.value = "".join(blocs)


def questionnaire(reponses: Reponses, fabrique: Fabrique, temoin: Temoin = lambda *_: None) -> list[Rang]:
    d = reponses.ex.declaration
    rangs = [Rang(fabrique, reponses, nom, d.numeros[nom], temoin) for nom in d.posees]
    for rang in rangs:
        rang.reprendre()
    return rangs


def repondre(ex: Exercice) -> Panneau:
    fabrique, feuille = Fabrique(), feuille_de(ex)
    reponses, consigne = Reponses(ex, feuille), fabrique.texte(CONSIGNE_EN_HTML + avis(feuille.travail))
    feuille.apres_ecriture = lambda: setattr(consigne, "value", CONSIGNE_EN_HTML + avis(feuille.travail))
    rangs, parcours = questionnaire(reponses, fabrique), Parcours(reponses, fabrique)

    def recommencer() -> None:
        feuille.effacer()
        reponses.reprendre()
        for rang in rangs:
            rang.reprendre()
        parcours.reprendre()

    effacer = bouton_d_effacement(fabrique, "Recommencer", recommencer)
    entete = fabrique.boite("cs-rang cs-entete", *parcours.boutons.values(), consigne, effacer)
    panneau = fabrique.panneau("Questionnaire", entete)
    parcours.installer(panneau, [rang.widget for rang in rangs])
    return panneau.au_repos(textes.questionnaire(ex))
