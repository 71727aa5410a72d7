"""« Mon exercice » : les relations et les données de n’importe quelle feuille de TD, sans code."""

import re
from asyncio import TimerHandle
from collections.abc import Collection, Mapping

import ipywidgets as w

from cisaille.calcul import solveur
from cisaille.calcul.verification import avec_inconnue
from cisaille.erreurs import Choix
from cisaille.interface.atelier import lecture, tables
from cisaille.interface.atelier.donnees import avec_la_donnee, lire_donnees
from cisaille.interface.atelier.guichet import Guichet, Resultat
from cisaille.interface.atelier.pages import TITRE, Pages
from cisaille.interface.brouillon import correction_en_html
from cisaille.interface.pieces import Boite, Bouton, en_silence, nu, plus_tard, suivre
from cisaille.interface.sauvegarde import avis, bouton_d_effacement, feuille_de
from cisaille.mecanique.tables import en_serie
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
_SUPPRIMER = "Supprimer cette page"
_CASES = (
    ("relations", w.Textarea, "Relations, une par ligne", "S = b e\nF/S ≤ Rpe"),
    ("donnees", w.Textarea, "Données, avec leur unité", "F = 12 kN\ne = 5 mm ; Rpe = 120 MPa"),
    ("inconnue", w.Text, "Inconnue", "son nom"),
    ("unite", w.Text, "Unité voulue", "facultative"),
    ("serie", w.Text, "Ma série", "10 ; 12 ; 16 ; 20 mm"),
)
VALEUR, TIENT, MA_SERIE = "", "tient", "ma_serie"
_DEMANDES = {
    "Calculer l’inconnue": VALEUR,
    "Dire si cela tient": TIENT,
    "Choisir un nombre entier": "entier",
    "Choisir au millimètre": "millimetre",
    "Choisir une vis (M8, M10…)": "filetage",
    "Choisir une longueur de clavette": "longueur_de_clavette",
    "Choisir un module": "module",
    "Choisir dans ma série": MA_SERIE,
}
"""Les valeurs sont enregistrées avec la page : elles ne doivent plus changer."""
_REPONSES = {VALEUR: "valeur et unité", TIENT: "oui ou non"}
_LIGNES = "Facultatif : votre calcul, une étape par ligne, à comparer à vos relations"
PAUSE = 0.6  # secondes sans frappe, avant de relire et d’enregistrer


class MonExercice(Guichet):
    """Ouvrir un modèle ou l’exemple prend une nouvelle page : rien de ce qui est tapé n’est remplacé."""

    _attente: TimerHandle | None = None

    def __init__(self) -> None:
        self.cahier = Pages(feuille_de("mon_exercice"))
        self.pages = nu(w.Dropdown, description="Page")
        self.titre = nu(w.Text, description="Son nom", continuous_update=False)
        self.supprimer = bouton_d_effacement(_SUPPRIMER, self._supprimer)
        self.consigne = nu(w.HTML, "cs-consigne")
        self.lecture = nu(w.HTML, "cs-lecture")
        self.lignes = nu(w.Textarea, "cs-brouillon", description="Mes lignes", placeholder=_LIGNES)
        enonce = {nom: nu(genre, f"cs-{nom}", description=d, placeholder=p) for nom, genre, d, p in _CASES}
        enonce["demande"] = nu(w.Dropdown, "cs-demande", description="Question", options=_DEMANDES)
        nouvelle = Bouton("Nouvelle page", lambda: self.ouvrir(TITRE, {}))
        exemple = Bouton("Voir un exemple", lambda: self.ouvrir("Exemple", EXEMPLE))
        self._question = Boite(
            "cs-feuille", *(enonce[nom] for nom in ("demande", "inconnue", "serie", "unite"))
        )
        self._brouillon = Boite("cs-rang", self.lignes, Bouton("Corriger mes lignes", self.corriger))
        super().__init__(
            self.consigne,
            Boite("cs-rang", self.pages, self.titre, nouvelle, exemple, self.supprimer),
            Boite("cs-feuille", enonce["relations"], enonce["donnees"]),
            self._question,
            nu(w.HTML, "cs-tables", value=tables.en_html()),
            self.lecture,
            self._brouillon,
        )
        self.cases = enonce | {"reponse": self.reponse, "lignes": self.lignes}
        self._montrer(self.cahier.courante)
        suivre(self._tourner, self.pages)
        suivre(self._nommer, self.titre)
        suivre(self._adapter, enonce["demande"])
        suivre(self.afficher, *enonce.values())
        suivre(self._frapper, *self.cases.values())

    # Les pages

    def ouvrir(self, titre: str, textes: Mapping[str, str]) -> None:
        self._retenir()
        occupee = self.titre.value != TITRE or any(case.value.strip() for case in self.cases.values())
        self._montrer(self.cahier.creer(titre, textes, "" if occupee else self._page))
        self.cases["relations"].focus()

    def _tourner(self) -> None:
        self._retenir()
        self._montrer(self.pages.value)

    def _nommer(self) -> None:
        self.cahier.nommer(self._page, self.titre.value)
        self._lister()

    def _supprimer(self) -> None:
        self._annuler_la_relecture()
        self.cahier.supprimer(self._page, self.cases)
        self._montrer(self.cahier.courante)

    def _lister(self) -> None:
        titres = self.cahier.titres
        with self.pages.hold_sync():
            self.pages.options = [(f"{numero}. {titre}", numero) for numero, titre in titres.items()]
            self.pages.value = self._page
        self.titre.value = titres[self._page]

    @en_silence()
    def _montrer(self, page: str) -> None:
        self._page = page if page in self.cahier.titres else self.cahier.courante
        self.supprimer.description = (
            _SUPPRIMER  # une confirmation en attente ne suit pas d’une page à l’autre
        )
        self._lister()
        for nom, case in self.cases.items():
            texte = self.cahier.lire(self._page, nom)
            case.value = texte if nom != "demande" or texte in _DEMANDES.values() else VALEUR
        self.cahier.tourner(self._page)
        self._adapter()
        self.afficher()
        self._retenir()

    # Les cases

    def _adapter(self) -> None:
        """Ne montre que les cases utiles à la question posée."""
        demande = self.cases["demande"].value
        inutiles = {self.cases["serie"]: demande != MA_SERIE}
        inutiles |= dict.fromkeys(
            (self.cases["inconnue"], self.cases["unite"], self._brouillon), demande == TIENT
        )
        for widget, inutile in inutiles.items():
            (widget.add_class if inutile else widget.remove_class)("cs-cache")
        self.reponse.placeholder = _REPONSES.get(demande, "la taille choisie")

    def _annuler_la_relecture(self) -> None:
        if self._attente:
            self._attente.cancel()

    def _frapper(self) -> None:
        self._annuler_la_relecture()
        self._attente = plus_tard(PAUSE, self._retenir)

    def _retenir(self, en_cause: Collection[int] = ()) -> None:
        """Enregistre les cases, et montre comment elles sont lues."""
        self._annuler_la_relecture()
        self.cahier.retenir(self._page, {nom: case.value for nom, case in self.cases.items()})
        relations, donnees = self.cases["relations"].value, self.cases["donnees"].value
        self.lecture.value = lecture.relire(relations, donnees, self._inconnue(), en_cause)
        self.consigne.value = _CONSIGNE + avis(self.cahier.feuille.travail)

    def _inconnue(self) -> str:
        return "" if self.cases["demande"].value == TIENT else self.cases["inconnue"].value.strip(" =?")

    def solution(self) -> Resultat:
        self._retenir()
        textes = {nom: case.value for nom, case in self.cases.items()}
        saisies, fautes = lire_donnees(textes["donnees"])
        if fautes:
            raise ErreurSaisie(fautes[0])
        # Sans inconnue mais avec une inégalité, la question va de soi.
        verifier = (
            textes["demande"] == VALEUR and not self._inconnue() and re.search("[≤≥<>]", textes["relations"])
        )
        if verifier or textes["demande"] == TIENT:
            return solveur.resoudre(textes["relations"], None, saisies)
        if not self._inconnue():
            raise ErreurSaisie("Écrivez le nom de ce que vous cherchez dans la case « Inconnue ».")
        if textes["demande"] == MA_SERIE and not textes["serie"].strip():
            raise ErreurSaisie("Écrivez les tailles possibles dans la case « Ma série ».")
        taille = textes["serie"] if textes["demande"] == MA_SERIE else en_serie(textes["demande"] or None)
        return solveur.resoudre(
            textes["relations"], self._inconnue(), saisies, textes["unite"].strip() or None, taille
        )

    @en_silence()
    def recopier(self, choix: Choix, ligne: int) -> None:
        if choix.relation:
            lignes = self.cases["relations"].value.splitlines()
            lignes[ligne - 1] = choix.relation
            self.cases["relations"].value = "\n".join(lignes)
        if choix.donnee:
            self.cases["donnees"].value = avec_la_donnee(self.cases["donnees"].value, *choix.donnee)

    def corriger(self) -> None:
        self.juger(
            lambda s: correction_en_html(corriger(de_la_solution(avec_inconnue(s)), self.lignes.value))
        )

    def signaler(self, erreur: ErreurSaisie) -> None:
        self._retenir(erreur.lignes)
