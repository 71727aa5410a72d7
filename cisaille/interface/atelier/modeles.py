"""La fiche d’un modèle : choisir une inconnue, taper ses données, ou l’ouvrir sous forme de relations."""

import json
import re
from collections.abc import Callable, Mapping
from contextlib import suppress
from html import escape

import ipywidgets as w

from cisaille.calcul.affichage.dialectes import TEXTE
from cisaille.calcul.affichage.impression import Plume
from cisaille.calcul.grandeur import Grandeur
from cisaille.calcul.solution import Solution
from cisaille.interface.atelier.guichet import Guichet, Resultat
from cisaille.interface.pieces import Boite, Bouton, Texte, brut, nu, option, suivre, symbole
from cisaille.mecanique.modeles.modele import Modele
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


def _case(grandeur: Grandeur) -> w.Text:
    libelle = f"{symbole(grandeur.notation)}\u2002{escape(grandeur.libelle)}"
    return nu(w.Text, description=libelle, description_allow_html=True)


class Fiche(Guichet):
    def __init__(self, modele: Modele, ouvrir: Callable[[str, dict[str, str]], None]) -> None:
        self.modele, self.cases = modele, {nom: _case(modele.grandeurs[nom]) for nom in modele.noms}
        options = [(option(modele.grandeurs[nom]), nom) for nom in modele.noms]
        self.inconnue = nu(w.Dropdown, "cs-cherche", description="Je cherche", options=options)
        groupes = {
            "Charge et dimensions": tuple(modele.exemple),
            "Limites du matériau": modele.limites,
            "Résultats déjà connus": modele.calculees,
        }
        piles = [
            Boite("cs-pile", Texte(f"<b>{t}</b>"), *map(self.cases.get, g)) for t, g in groupes.items() if g
        ]
        transposer = Bouton(
            "Ouvrir ses relations dans «\u00a0Mon exercice\u00a0»",
            lambda: ouvrir(modele.titre, en_relations(modele, self.inconnue.value, self._saisies())),
        )
        titre = Texte(f"<h3>{escape(modele.titre)}</h3>{en_html(modele.hypotheses)}")
        choix = Boite("cs-rang", self.inconnue, transposer)
        super().__init__(titre, choix, Texte(_CONSIGNE), Boite("cs-groupes", *piles))
        suivre(self._actualiser, self.inconnue, *self.cases.values())
        self._actualiser()

    def _actualiser(self) -> None:
        self.afficher()
        for nom, case in self.cases.items():
            defaut, unite = self.modele.defaut(nom), self.modele.grandeurs[nom].unite
            invite = f"{defaut} par défaut" if defaut else f"… {unite}" if unite else "nombre"
            case.disabled = nom == self.inconnue.value
            case.placeholder = "l’inconnue" if case.disabled else invite

    def _saisies(self) -> dict[str, str]:
        return {nom: c.value.strip() for nom, c in self.cases.items() if c.value.strip() and not c.disabled}

    def solution(self) -> Solution:
        return resoudre(self.modele, self.inconnue.value, self._saisies())

    def rediger(self, solution: Resultat) -> str:
        ligne = ligne_python(self.modele, self.inconnue.value, self._saisies())
        return f"{super().rediger(solution)}<p>La même chose en une ligne de Python :</p><pre>{brut(ligne)}</pre>"
