"""La page d’entraînement : un sujet, une variante neuve, un score et ce qu’il faut revoir."""

from html import escape
from itertools import cycle

import ipywidgets as w

from cisaille.interface.brouillon import Parcours
from cisaille.interface.chasse import chasser
from cisaille.interface.pieces import Fabrique, Panneau, encadre, image
from cisaille.interface.reponses import CONSIGNE_EN_HTML, questionnaire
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


class Entrainement:
    def __init__(self, graine: int | None = None) -> None:
        self.seance = Seance(NOTEBOOKS, graine, travail_courant())
        self.chasses = cycle(CORRIGES_FAUTIFS.values())
        f, self._contenu = Fabrique(), Fabrique()
        sujets = [(sujet[0].upper() + sujet[1:], sujet) for sujet in (TOUS, *self.seance.bilans, CHASSE)]
        self.sujet = f.creer(w.Dropdown, description="Sujet", options=sujets)
        self.sujet.observe(lambda _: self.proposer(), "value")
        self.autre, self.titre = f.bouton("Autre exercice", self.proposer), f.texte()
        self.exercice, self.score = f.boite("cs-pile"), f.texte(classes="cs-score")
        self.avis, fichiers = f.texte(), transfert(f, self.seance.travail, self.reprendre)
        fichiers.children += (bouton_d_effacement(f, "Remettre le score à zéro", self.effacer),)
        self.panneau = f.panneau(
            "Entraînement",
            f.boite("cs-rang", self.sujet, self.autre),
            self.titre,
            self.exercice,
            f.boite("cs-rang cs-question", f.bouton("Exercice suivant", self.suivant, "cs-principal")),
            self.score,
            self.avis,
            fichiers,
            entete=f'<style onload="{escape(_EN_FRANCAIS)}">{_PAGE}</style>',
        )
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
        ancien, f = self._contenu, Fabrique()
        mode = self.seance.en_cours.feuille.lire("mode") if self.seance.commencee else ""
        if self.sujet.value == CHASSE:
            corrige = next(self.chasses)
            ex, sous_titre = corrige.ex, CHASSE
            self.exercice.children = chasser(corrige, f)
        else:
            if not (reprise and self.seance.commencee):
                self.seance.tirer(None if self.sujet.value == TOUS else self.sujet.value)
                if mode:  # le choix vaut pour les exercices suivants
                    self.seance.en_cours.feuille.ecrire("mode", mode)
            ex = self.seance.ex
            sous_titre = f"{ex.declaration.sujet.capitalize()}, variante n°\u00a0{ex.numero}"
            enonce = en_html(ex.rediger(ex.declaration.enonce)) + image(ex.dessin())
            self.seance.en_cours.feuille.apres_ecriture = self._aviser
            rangs = questionnaire(self.seance.en_cours, f, self._noter)
            parcours = Parcours(self.seance.en_cours, f, self._noter)
            entete = f.boite("cs-rang cs-entete", *parcours.boutons.values(), f.texte(CONSIGNE_EN_HTML))
            self.exercice.children = f.texte(enonce), entete
            parcours.installer(self.exercice, [rang.widget for rang in rangs])
        titre = en_html(ex.rediger(ex.titre), en_ligne=True)
        self.titre.value = (
            f'<div role="alert"><h2>{titre}</h2><div class="cs-discret">{sous_titre}</div></div>'
        )
        self._contenu = f
        ancien.fermer()
        self._compter()

    def _noter(self, question: str, verdict: Verdict | None) -> None:
        self.seance.noter(question, verdict)
        self._compter()

    def _compter(self) -> None:
        self.score.value = score(self.seance, "Votre score")
        self._aviser()

    def _aviser(self) -> None:
        self.avis.value = avis(self.seance.travail)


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
    """Des exercices tirés au sort, avec un score par sujet."""
    return Entrainement().panneau
