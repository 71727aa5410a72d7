"""« Mon exercice » : les relations et les données de n’importe quelle feuille de TD, sans code."""

import asyncio
from collections.abc import Collection, Mapping
from contextlib import suppress

import ipywidgets as w

from cisaille.calcul import solveur
from cisaille.calcul.lignes import lire_nom
from cisaille.calcul.solution import Solution
from cisaille.interface.atelier import lecture
from cisaille.interface.atelier.guichet import Guichet
from cisaille.interface.brouillon import case_des_lignes, correction_en_html
from cisaille.interface.pieces import Fabrique, plus_tard
from cisaille.interface.sauvegarde import avis, feuille_de
from cisaille.pedagogie.brouillon.copie import corriger
from cisaille.pedagogie.brouillon.reference import de_la_solution
from cisaille.unites import ErreurSaisie

EXEMPLE = {
    "relations": "S = 2 π d²/4\ncisaillement : F/S ≤ Rpg\nmatage : F/(d e) ≤ p",
    "donnees": "F = 31 kN\nRpg = 90 MPa\ne = 15 mm ; p = 150 MPa",
    "inconnue": "d",
}
_CONSIGNE = (
    "<h2>Mon exercice</h2>Recopiez les relations et les données de votre feuille, avec ses notations."
    '<div class="cs-discret">Un espace multiplie. Au clavier : <code>pi</code>, <code>tau</code>, <code>d^2</code>, '
    "<code>racine(2)</code>, <code>&lt;=</code>, <code>min(a ; b)</code>, "
    "et <code>plafond(n)</code> pour l’entier supérieur.</div>"
)
PAUSE = 0.6  # secondes sans frappe, avant de relire et d’enregistrer


class MonExercice(Guichet):
    """Ouvrir un modèle ou l’exemple prend une nouvelle page : rien de ce qui est tapé n’est remplacé."""

    def __init__(self, fabrique: Fabrique) -> None:
        super().__init__(fabrique)
        self.feuille, self._page = feuille_de("mon_exercice"), ""
        self._attente: asyncio.TimerHandle | None = None
        self.cases = {
            nom: fabrique.creer(genre, f"cs-{nom}", description=libelle, placeholder=invite)
            for nom, genre, libelle, invite in (
                ("relations", w.Textarea, "Relations, une par ligne", "S = b e\nF/S ≤ Rpe"),
                ("donnees", w.Textarea, "Données, avec leur unité", "F = 12 kN\ne = 5 mm ; Rpe = 120 MPa"),
                ("inconnue", w.Text, "Inconnue", "son nom"),
                ("unite", w.Text, "Unité voulue", "facultative"),
            )
        }
        self.pages = fabrique.creer(w.Dropdown, description="Page")
        self.consigne = fabrique.creer(w.HTML, "cs-consigne")
        self.lecture = fabrique.creer(w.HTML, "cs-lecture")
        self.lignes = case_des_lignes(fabrique)
        self.lignes.placeholder = "Facultatif : votre calcul, une étape par ligne, à comparer à vos relations"
        nouvelle = fabrique.bouton("Nouvelle page", lambda: self.ouvrir("Mon exercice", {}))
        exemple = fabrique.bouton("Voir un exemple", lambda: self.ouvrir("Exemple", EXEMPLE))
        self.formulaire.children = (
            self.consigne,
            fabrique.boite("cs-rang", self.pages, nouvelle, exemple),
            fabrique.boite("cs-feuille", *self.cases.values()),
            self.lecture,
            fabrique.boite("cs-rang", self.lignes, fabrique.bouton("Corriger mes lignes", self.corriger)),
            *self.formulaire.children,
        )
        self.cases |= {"reponse": self.reponse, "lignes": self.lignes}
        self._tourner(self.feuille.lire("page") or "1")
        self.pages.observe(lambda choix: self._tourner(choix.new) if self._page else None, "value")
        for case in self.cases.values():
            case.observe(self._frapper, "value")

    def ouvrir(self, titre: str, textes: Mapping[str, str]) -> None:
        self._retenir()
        occupee = any(case.value.strip() for case in self.cases.values())
        page = str(max(int(n) for _, n in self.pages.options) + 1) if occupee else self._page
        self.feuille.ecrire("titre", titre, page)
        for nom, texte in textes.items():
            self.feuille.ecrire("saisie", texte, f"{page}/{nom}")
        self._tourner(page, retenir=False)
        self.cases["relations"].focus()

    def _tourner(self, page: str, retenir: bool = True) -> None:
        if self._page and retenir:
            self._retenir()
        titres = {"1": "Mon exercice"} | {g.question: g.texte for g in self.feuille.gestes("titre")}
        numeros = sorted((n for n in titres if n.isdecimal() and len(n) < 6), key=int)
        page = page if page in numeros else "1"
        self._page = ""  # ce que nous écrivons dans les cases n’est pas une frappe
        with self.pages.hold_sync():
            self.pages.options, self.pages.value = [(f"{n}. {titres[n]}", n) for n in numeros], page
        for nom, case in self.cases.items():
            case.value = self.feuille.lire("saisie", f"{page}/{nom}")
        self._page = page
        if page != (self.feuille.lire("page") or "1"):
            self.feuille.ecrire("page", page)
        self.afficher()
        self._retenir()

    def _frapper(self, changement: Mapping[str, object]) -> None:
        if not self._page:
            return
        if changement["owner"] not in (self.reponse, self.lignes):
            self.afficher()
        if self._attente:
            self._attente.cancel()
        self._attente = plus_tard(PAUSE, self._retenir)

    def _retenir(self, en_cause: Collection[int] = ()) -> None:
        """Enregistre les cases, et montre comment elles sont lues."""
        if self._attente:
            self._attente.cancel()
        for nom, case in self.cases.items():
            self.feuille.retenir("saisie", case.value, f"{self._page}/{nom}")
        saisies, illisibles = lecture.lire_donnees(self.cases["donnees"].value)
        noms = [*saisies]
        with suppress(ErreurSaisie):
            noms.append(lire_nom(self._inconnue()))
        relations, fautes = lecture.lire_les_lignes(self.cases["relations"].value, noms)
        colonnes = {
            "Relations lues": "".join(lecture.relations_lues(relations, fautes, en_cause)),
            "Données lues": "".join(lecture.donnees_lues(saisies, illisibles, [] if fautes else relations)),
        }
        self.lecture.value = "".join(f"<div><b>{t}</b><ul>{c}</ul></div>" for t, c in colonnes.items() if c)
        self.consigne.value = _CONSIGNE + avis(self.feuille.travail)

    def _inconnue(self) -> str:
        return self.cases["inconnue"].value.strip(" =?")

    def solution(self) -> Solution:
        self._retenir()
        saisies, fautes = lecture.lire_donnees(self.cases["donnees"].value)
        if fautes:
            raise ErreurSaisie(fautes[0])
        if not self._inconnue():
            raise ErreurSaisie("Écrivez le nom de ce que vous cherchez dans la case « Inconnue ».")
        unite = self.cases["unite"].value.strip() or None
        return solveur.resoudre(self.cases["relations"].value, self._inconnue(), saisies, unite)

    def corriger(self) -> None:
        with self.ou_refuser():
            self.afficher(correction_en_html(corriger(de_la_solution(self.solution()), self.lignes.value)))

    def refuser(self, erreur: ErreurSaisie) -> None:
        super().refuser(erreur)
        self._retenir(lecture.lignes_citees(erreur))
