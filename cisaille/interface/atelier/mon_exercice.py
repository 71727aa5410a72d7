"""« Mon exercice » : les relations et les données de n’importe quelle feuille de TD, sans code."""

from asyncio import TimerHandle
from collections.abc import Collection, Mapping

import ipywidgets as w

from cisaille.calcul import solveur
from cisaille.calcul.solution import Solution
from cisaille.interface.atelier import lecture
from cisaille.interface.atelier.guichet import Guichet
from cisaille.interface.brouillon import correction_en_html
from cisaille.interface.pieces import Boite, Bouton, en_silence, nu, plus_tard, suivre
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
_CASES = (
    ("relations", w.Textarea, "Relations, une par ligne", "S = b e\nF/S ≤ Rpe"),
    ("donnees", w.Textarea, "Données, avec leur unité", "F = 12 kN\ne = 5 mm ; Rpe = 120 MPa"),
    ("inconnue", w.Text, "Inconnue", "son nom"),
    ("unite", w.Text, "Unité voulue", "facultative"),
)
_LIGNES = "Facultatif : votre calcul, une étape par ligne, à comparer à vos relations"
PAUSE = 0.6  # secondes sans frappe, avant de relire et d’enregistrer


class MonExercice(Guichet):
    """Ouvrir un modèle ou l’exemple prend une nouvelle page : rien de ce qui est tapé n’est remplacé."""

    _attente: TimerHandle | None = None

    def __init__(self) -> None:
        self.feuille, self.pages = feuille_de("mon_exercice"), nu(w.Dropdown, description="Page")
        enonce = {nom: nu(genre, f"cs-{nom}", description=d, placeholder=p) for nom, genre, d, p in _CASES}
        self.consigne, self.lecture = nu(w.HTML, "cs-consigne"), nu(w.HTML, "cs-lecture")
        self.lignes = nu(w.Textarea, "cs-brouillon", description="Mes lignes", placeholder=_LIGNES)
        nouvelle = Bouton("Nouvelle page", lambda: self.ouvrir("Mon exercice", {}))
        exemple = Bouton("Voir un exemple", lambda: self.ouvrir("Exemple", EXEMPLE))
        pages = Boite("cs-rang", self.pages, nouvelle, exemple)
        brouillon = Boite("cs-rang", self.lignes, Bouton("Corriger mes lignes", self.corriger))
        super().__init__(self.consigne, pages, Boite("cs-feuille", *enonce.values()), self.lecture, brouillon)
        self.cases = enonce | {"reponse": self.reponse, "lignes": self.lignes}
        self._montrer(self.feuille.lire("page"))
        suivre(self._tourner, self.pages)
        suivre(self.afficher, *enonce.values())
        suivre(self._frapper, *self.cases.values())

    def ouvrir(self, titre: str, textes: Mapping[str, str]) -> None:
        self._retenir()
        occupee = any(case.value.strip() for case in self.cases.values())
        page = str(max(int(n) for _, n in self.pages.options) + 1) if occupee else self._page
        self.feuille.ecrire("titre", titre, page)
        for nom, texte in textes.items():
            self.feuille.ecrire("saisie", texte, f"{page}/{nom}")
        self._montrer(page)
        self.cases["relations"].focus()

    def _tourner(self) -> None:
        self._retenir()
        self._montrer(self.pages.value)

    @en_silence()
    def _montrer(self, page: str) -> None:
        titres = {"1": "Mon exercice"} | {g.question: g.texte for g in self.feuille.gestes("titre")}
        numeros = sorted((n for n in titres if n.isdecimal() and len(n) < 6), key=int)
        self._page = page if page in numeros else "1"
        with self.pages.hold_sync():
            self.pages.options, self.pages.value = [(f"{n}. {titres[n]}", n) for n in numeros], self._page
        for nom, case in self.cases.items():
            case.value = self.feuille.lire("saisie", f"{self._page}/{nom}")
        if self._page != (self.feuille.lire("page") or "1"):
            self.feuille.ecrire("page", self._page)
        self.afficher()
        self._retenir()

    def _frapper(self) -> None:
        if self._attente:
            self._attente.cancel()
        self._attente = plus_tard(PAUSE, self._retenir)

    def _retenir(self, en_cause: Collection[int] = ()) -> None:
        """Enregistre les cases, et montre comment elles sont lues."""
        if self._attente:
            self._attente.cancel()
        for nom, case in self.cases.items():
            self.feuille.retenir("saisie", case.value, f"{self._page}/{nom}")
        relations, donnees = self.cases["relations"].value, self.cases["donnees"].value
        self.lecture.value = lecture.relire(relations, donnees, self._inconnue(), en_cause)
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
        lignes = self.lignes.value
        self.tenter(lambda s: self.afficher(correction_en_html(corriger(de_la_solution(s), lignes))))

    def refuser(self, erreur: ErreurSaisie) -> None:
        super().refuser(erreur)
        self._retenir(lecture.lignes_citees(erreur))
