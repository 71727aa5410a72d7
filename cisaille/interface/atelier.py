"""L’atelier : choisir un assemblage, une inconnue, taper ses données."""

import json
from functools import partial
from html import escape

import ipywidgets as w

from cisaille.figures.modeles import dessiner
from cisaille.interface.formulaire import Fabrique, brut, encadre, image, ressource, symbole
from cisaille.interface.panneau import Panneau
from cisaille.interface.reponses import verdict_en_html
from cisaille.mecanique.modeles import MODELES
from cisaille.mecanique.modeles.modele import Modele
from cisaille.mecanique.modeles.rapport import SolutionDeModele
from cisaille.mecanique.modeles.resolution import resoudre
from cisaille.pedagogie import autocorrection
from cisaille.pedagogie.balisage import en_html
from cisaille.unites import ErreurSaisie


def ligne_python(modele: Modele, inconnue: str, saisies: dict[str, str]) -> str:
    arguments = [
        json.dumps(inconnue),
        *(f"{nom}={json.dumps(x, ensure_ascii=False)}" for nom, x in saisies.items()),
    ]
    return f'cs.modele("{modele.nom}").resoudre({", ".join(arguments)})'


class Fiche:
    """Les cases d’un modèle. Elle garde ce qu’on y a tapé quand on va voir un autre modèle."""

    def __init__(self, fabrique: Fabrique, modele: Modele) -> None:
        self.modele, self.fabrique = modele, fabrique
        options = [
            (f"{modele.grandeurs[nom].notation} : {modele.grandeurs[nom].libelle}", nom)
            for nom in modele.noms
        ]
        self.inconnue = fabrique.creer(w.Dropdown, "cs-inconnue", description="Je cherche", options=options)
        self.inconnue.observe(lambda _: self._changer_d_inconnue(), "value")
        self.cases = {nom: self._case(nom) for nom in modele.noms}
        self.reponse = fabrique.champ("Ma réponse", self.verifier, placeholder="valeur et unité")
        self.sortie = fabrique.texte(classes="cs-solution")
        groupes = {
            "Charge et dimensions": tuple(modele.exemple),
            "Limites du matériau": modele.limites,
            "Résultats déjà connus": modele.calculees,
        }
        self.widget = fabrique.boite(
            "cs-pile",
            fabrique.texte(
                f"<h2>2. {escape(modele.titre)} : votre inconnue</h2>{en_html(modele.hypotheses)}"
            ),
            self.inconnue,
            fabrique.texte(
                "<h2>3. Vos données</h2>Avec leur unité, comme sur votre feuille. Laissez le reste vide."
            ),
            fabrique.boite(
                "cs-groupes", *(self._groupe(titre, noms) for titre, noms in groupes.items() if noms)
            ),
            fabrique.texte("<h2>4. Votre réponse, ou la solution</h2>"),
            fabrique.boite(
                "cs-rang",
                self.reponse,
                fabrique.bouton("Vérifier ma réponse", self.verifier),
                fabrique.bouton("Voir la solution", self.resoudre, "cs-principal"),
            ),
            self.sortie,
        )
        self._changer_d_inconnue()

    def _case(self, nom: str) -> w.Text:
        grandeur = self.modele.grandeurs[nom]
        case = self.fabrique.creer(
            w.Text,
            description=f"{symbole(grandeur.notation)}\u2002{escape(grandeur.libelle)}",
            description_allow_html=True,
        )
        # Une solution ne reste pas affichée sous des données qui ne sont plus les siennes.
        case.observe(lambda _: setattr(self.sortie, "value", ""), "value")
        return case

    def _groupe(self, titre: str, noms: tuple[str, ...]) -> w.Box:
        return self.fabrique.boite(
            "cs-pile", self.fabrique.texte(f"<b>{titre}</b>"), *(self.cases[n] for n in noms)
        )

    def _changer_d_inconnue(self) -> None:
        self.sortie.value = ""
        for nom, case in self.cases.items():
            defaut, unite = self.modele.defaut(nom), self.modele.grandeurs[nom].unite
            invite = f"{defaut} par défaut" if defaut else f"… {unite}" if unite else "nombre"
            case.disabled = nom == self.inconnue.value
            case.placeholder = "l’inconnue" if case.disabled else invite

    def _saisies(self) -> dict[str, str]:
        return {nom: c.value.strip() for nom, c in self.cases.items() if c.value.strip() and not c.disabled}

    def _solution(self) -> SolutionDeModele:
        return resoudre(self.modele, self.inconnue.value, self._saisies())

    def verifier(self) -> None:
        try:
            self.sortie.value = verdict_en_html(autocorrection.verifier(self._solution(), self.reponse.value))
        except ErreurSaisie as erreur:
            self.sortie.value = encadre(brut(str(erreur)), "doute")

    def resoudre(self) -> None:
        try:
            solution = self._solution()
            corrige = en_html(solution.markdown()) + image(dessiner(self.modele, solution))
        except ErreurSaisie as erreur:
            self.sortie.value = encadre(brut(str(erreur)), "doute")
            return
        ligne = ligne_python(self.modele, self.inconnue.value, self._saisies())
        self.sortie.value = f"{corrige}<p>La même chose en une ligne de Python :</p><pre>{brut(ligne)}</pre>"


def atelier() -> Panneau:
    """Résoudre son propre exercice, sans écrire de code."""
    fabrique, fiches, boutons = Fabrique(), dict[str, Fiche](), dict[str, w.Button]()
    cadre = fabrique.boite("cs-pile")

    def choisir(nom: str) -> None:
        if nom not in fiches:
            fiches[nom] = Fiche(fabrique, MODELES[nom])
        cadre.children = [fiches[nom].widget]
        for autre, bouton in boutons.items():
            (bouton.add_class if autre == nom else bouton.remove_class)("cs-principal")

    cartes = []
    for nom, modele in MODELES.items():
        boutons[nom] = fabrique.bouton(modele.titre, partial(choisir, nom))
        vignette = image(dessiner(modele))
        cartes.append(fabrique.boite("cs-carte", fabrique.creer(w.HTML, value=vignette), boutons[nom]))
    choisir("assemblage")
    return fabrique.panneau(
        "Atelier",
        fabrique.texte("<h2>1. Votre assemblage</h2>"),
        fabrique.boite("cs-cartes", *cartes),
        cadre,
        entete=f"<style>{ressource('atelier.css')}</style>",
    ).add_class("cs-atelier")
