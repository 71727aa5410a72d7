"""La page d’entraînement : un sujet, une variante neuve, un score et ce qu’il faut revoir."""

from itertools import cycle

import ipywidgets as w

from cisaille.interface.chasse import chasser
from cisaille.interface.pieces import STYLE, Boite, Bouton, Panneau, Texte, encadre, enonce_en_html, nu
from cisaille.interface.reponses import Questionnaire
from cisaille.interface.sauvegarde import avis, bouton_d_effacement, transfert
from cisaille.pedagogie.balisage import en_html
from cisaille.pedagogie.correction.verdict import Verdict
from cisaille.pedagogie.memoire.seance import Bilan, Seance
from cisaille.pedagogie.memoire.travail import travail_courant
from cisaille.series import SERIES, declarations
from cisaille.series.corriges_fautifs import CORRIGES_FAUTIFS

NOTEBOOKS = {d: serie for serie in SERIES for d in declarations(serie)}
TOUS, CHASSE = "Tous les sujets", "Trouver l’erreur"
# Voilà déclare sa page en anglais, et un lecteur d’écran la prononcerait ainsi.
_EN_FRANCAIS = "if (document.body.dataset.voila) { document.documentElement.lang = 'fr'; document.title = 'Entraînement'; }"
_PAGE = (
    "body[data-voila] { padding: 0 !important; } #rendered_cells > div { max-width: 850px; margin: auto; }"
    "body[data-voila] :is(.jp-Collapser, .jp-InputPrompt, .jp-OutputPrompt) { display: none; }"
)


class Entrainement(Panneau):
    def __init__(self, graine: int | None = None) -> None:
        self.seance = Seance(NOTEBOOKS, graine, travail_courant())
        self.chasses = cycle(CORRIGES_FAUTIFS.values())
        sujets = [(sujet[0].upper() + sujet[1:], sujet) for sujet in (TOUS, *self.seance.bilans, CHASSE)]
        self.sujet = nu(w.Dropdown, description="Sujet", options=sujets)
        self.sujet.observe(lambda _: self.proposer(), "value")
        self.autre, self.exercice = Bouton("Autre exercice", self.proposer), Boite("cs-pile")
        self.titre, self.score, self.avis = Texte(), Texte(classes="cs-score"), Texte()
        fichiers = transfert(self.seance.travail, self.reprendre)
        fichiers.children += (bouton_d_effacement("Remettre le score à zéro", self.effacer),)
        choix = Boite("cs-rang", self.sujet, self.autre)
        suite = Boite("cs-rang cs-question", Bouton("Exercice suivant", self.suivant, "cs-principal"))
        page = choix, self.titre, self.exercice, suite, self.score, self.avis, fichiers
        super().__init__("Entraînement", *page, css=STYLE + _PAGE, script=_EN_FRANCAIS)
        self.proposer(reprise=True)

    def reprendre(self) -> None:
        self.seance.reprendre()
        self.proposer(reprise=True)

    def effacer(self) -> None:
        self.seance.effacer()
        self.proposer()

    def suivant(self) -> None:
        self.proposer()
        self.autre.focus()  # ramène la page et le clavier au-dessus du nouvel énoncé

    def proposer(self, reprise: bool = False) -> None:
        seance = self.seance
        if self.sujet.value == CHASSE:
            corrige = next(self.chasses)
            ex, sous_titre = corrige.ex, CHASSE
            self.exercice.garnir(*chasser(corrige))
        else:
            if not (reprise and seance.commencee):
                mode = seance.commencee and seance.en_cours.feuille.lire("mode")
                seance.tirer(None if self.sujet.value == TOUS else self.sujet.value)
                if mode:  # le choix vaut pour les exercices suivants
                    seance.en_cours.feuille.ecrire("mode", mode)
            ex, seance.en_cours.feuille.apres_ecriture = seance.ex, self._compter
            sous_titre = f"{ex.declaration.sujet.capitalize()}, variante n°\u00a0{ex.numero}"
            questionnaire = Questionnaire(seance.en_cours, temoin=self._noter)
            self.exercice.garnir(Texte(enonce_en_html(ex)), questionnaire)
        titre = f"<h2>{en_html(ex.rediger(ex.titre), en_ligne=True)}</h2>"
        self.titre.value = f'<div role="alert">{titre}<div class="cs-discret">{sous_titre}</div></div>'
        self._compter()

    def _noter(self, question: str, verdict: Verdict | None) -> None:
        self.seance.noter(question, verdict)
        self._compter()

    def _compter(self) -> None:
        self.score.value, self.avis.value = score(self.seance, "Votre score"), avis(self.seance.travail)


def score(seance: Seance, titre: str) -> str:
    bilans = {sujet.capitalize(): bilan for sujet, bilan in seance.bilans.items()}
    lignes = [
        f"| {sujet} | {f'{sum(b.essais)} sur {len(b.essais)}' if b.essais else 'pas encore abordé'} |"
        for sujet, b in bilans.items()
    ]
    tableau = "\n".join(["| Sujet | Justes au premier essai |", "|:--|:--|", *lignes])
    conseils = "".join(_conseil(sujet, b) for sujet, b in bilans.items() if b.a_revoir)
    return en_html(f"## {titre}\n\n{tableau}") + (conseils and f"<h2>À revoir</h2>{conseils}")


def _conseil(sujet: str, bilan: Bilan) -> str:
    lectures = (f"« {d.titre} », dans le notebook `{NOTEBOOKS[d]}`" for d in list(bilan.manques)[-3:])
    erreurs = (f"- {m}{f' ({n} fois)' if n > 1 else ''}" for m, n in bilan.erreurs.most_common(3))
    texte = f"**{sujet}.** Relisez le corrigé de {' ; '.join(lectures)}.\n\n" + "\n".join(erreurs)
    return encadre(en_html(texte), "doute", annoncer=False)


def entrainement() -> Panneau:
    """Des exercices tirés au sort, avec un score par sujet.

    >>> cs.entrainement()
    ▶ Entraînement : cliquez sur « Démarrer »...
    """
    return Entrainement()
