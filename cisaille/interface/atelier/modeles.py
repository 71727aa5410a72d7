"""La fiche d’un modèle : choisir une inconnue, taper ses données, ou l’ouvrir sous forme de relations."""

import json
import re
from collections.abc import Callable, Mapping
from contextlib import suppress
from html import escape

import ipywidgets as w

from cisaille.calcul.dialectes import TEXTE
from cisaille.calcul.impression import Plume
from cisaille.interface.atelier.guichet import Guichet
from cisaille.interface.pieces import Fabrique, brut, option, symbole
from cisaille.mecanique.modeles.modele import Modele
from cisaille.mecanique.modeles.rapport import SolutionDeModele
from cisaille.mecanique.modeles.resolution import preparer, resoudre
from cisaille.pedagogie.balisage import en_html
from cisaille.unites import ErreurSaisie

_CONSIGNE = "Tapez vos données avec leur unité, comme sur votre feuille. Laissez le reste vide."


def ligne_python(modele: Modele, inconnue: str, saisies: dict[str, str]) -> str:
    donnees = "".join(f", {nom}={json.dumps(x, ensure_ascii=False)}" for nom, x in saisies.items())
    return f'cs.modele("{modele.nom}").resoudre({json.dumps(inconnue)}{donnees})'


def en_relations(modele: Modele, inconnue: str, saisies: Mapping[str, str]) -> dict[str, str]:
    """Les cases de « Mon exercice » ; une condition dont la limite n’est pas donnée y reste en commentaire."""
    if not saisies:
        inconnue, saisies = modele.calculees[-1], modele.exemple
    grandeurs, plume = modele.grandeurs, Plume(TEXTE, modele.grandeurs)
    systeme, defauts = preparer(modele, inconnue, frozenset(saisies), sans_trou=saisies.get("trous") == "0")
    donnees = {nom: d for nom, d in defauts.items() if isinstance(d, str)}
    donnees |= {loi.sujet: plume(loi.relation.rhs) for loi in systeme.lois if loi.relation.rhs.is_Number}
    for table in (loi for loi in systeme.lois if loi.est_table):  # elle ne se tape pas : on donne sa valeur
        with suppress(ErreurSaisie, KeyError):
            lue = resoudre(modele, inconnue, saisies).etat[table.sujet]
            donnees[table.sujet] = grandeurs[table.sujet].texte(lue)
    lignes = [
        f"{'# ' * (r not in (*systeme.lois, *systeme.conditions))}{r.nom} : {plume(r.relation)}"
        for r in (*systeme.lois, *modele.conditions)
        if not (r.est_table or r.relation.rhs.is_Number)
    ]
    return {
        "relations": re.sub(r"(sin|cos|tan) (\w+)", r"\1(\2)", "\n".join(lignes)),  # sin δ/2 serait ambigu
        "donnees": "\n".join(
            f"{grandeurs[nom].notation} = {x}  # {grandeurs[nom].libelle}"
            for nom, x in {**saisies, **donnees}.items()
        ),
        "inconnue": grandeurs[inconnue].notation,
    }


class Fiche(Guichet):
    """Les cases d’un modèle. Elle garde ce qu’on y a tapé quand on va voir un autre modèle."""

    def __init__(
        self, fabrique: Fabrique, modele: Modele, ouvrir: Callable[[str, dict[str, str]], None]
    ) -> None:
        super().__init__(fabrique)
        self.modele, self.fabrique = modele, fabrique
        options = [(option(modele.grandeurs[nom]), nom) for nom in modele.noms]
        self.inconnue = fabrique.creer(w.Dropdown, "cs-cherche", description="Je cherche", options=options)
        self.inconnue.observe(lambda _: self._changer_d_inconnue(), "value")
        self.cases = {nom: self._case(nom) for nom in modele.noms}
        groupes = {
            "Charge et dimensions": tuple(modele.exemple),
            "Limites du matériau": modele.limites,
            "Résultats déjà connus": modele.calculees,
        }
        piles = [
            fabrique.boite("cs-pile", fabrique.texte(f"<b>{titre}</b>"), *(self.cases[nom] for nom in noms))
            for titre, noms in groupes.items()
            if noms
        ]
        transposer = fabrique.bouton(
            "Ouvrir ses relations dans «\u00a0Mon exercice\u00a0»",
            lambda: ouvrir(modele.titre, en_relations(modele, self.inconnue.value, self._saisies())),
        )
        self.formulaire.children = (
            fabrique.texte(f"<h3>{escape(modele.titre)}</h3>{en_html(modele.hypotheses)}"),
            fabrique.boite("cs-rang", self.inconnue, transposer),
            fabrique.texte(_CONSIGNE),
            fabrique.boite("cs-groupes", *piles),
            *self.formulaire.children,
        )
        self._changer_d_inconnue()

    def _case(self, nom: str) -> w.Text:
        grandeur = self.modele.grandeurs[nom]
        libelle = f"{symbole(grandeur.notation)}\u2002{escape(grandeur.libelle)}"
        case = self.fabrique.creer(w.Text, description=libelle, description_allow_html=True)
        case.observe(lambda _: self.afficher(), "value")
        return case

    def _changer_d_inconnue(self) -> None:
        self.afficher()
        for nom, case in self.cases.items():
            defaut, unite = self.modele.defaut(nom), self.modele.grandeurs[nom].unite
            invite = f"{defaut} par défaut" if defaut else f"… {unite}" if unite else "nombre"
            case.disabled = nom == self.inconnue.value
            case.placeholder = "l’inconnue" if case.disabled else invite

    def _saisies(self) -> dict[str, str]:
        return {nom: c.value.strip() for nom, c in self.cases.items() if c.value.strip() and not c.disabled}

    def solution(self) -> SolutionDeModele:
        return resoudre(self.modele, self.inconnue.value, self._saisies())

    def en_python(self) -> str:
        ligne = ligne_python(self.modele, self.inconnue.value, self._saisies())
        return f"<p>La même chose en une ligne de Python :</p><pre>{brut(ligne)}</pre>"
