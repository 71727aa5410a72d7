"""La démonstration d’une formule, ligne à ligne, chacune avec sa raison."""

from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from functools import cached_property

import sympy as sp

from cisaille.calcul.affichage.blocs import Ligne
from cisaille.calcul.affichage.dialectes import LATEX, TEXTE
from cisaille.calcul.affichage.impression import Plume
from cisaille.calcul.evaluation import HORS_DOMAINE, ecart, remplacer
from cisaille.calcul.grandeur import Grandeur, Valeurs, enumerer, noms_dans, symbole
from cisaille.calcul.relation import Relation
from cisaille.calcul.resolution.formule import Formule
from cisaille.unites import nombre

SIGNES = {0: "=", 1: "≥", -1: "≤"}


def demontrer(formule: Formule, grandeurs: Mapping[str, Grandeur], valeurs: Valeurs) -> list[Ligne]:
    lignes: list[Ligne] = []
    for ligne in _Demonstration(formule, grandeurs, valeurs).lignes():
        if not lignes or not lignes[-1].texte.endswith(ligne.texte):
            lignes.append(ligne)
    return lignes


def demontrer_toutes(
    formules: Iterable[Formule], grandeurs: Mapping[str, Grandeur], valeurs: Valeurs
) -> list[Ligne]:
    """Sans répéter une ligne déjà écrite."""
    lignes: dict[str, Ligne] = {}
    for formule in formules:
        for ligne in demontrer(formule, grandeurs, valeurs):
            lignes.setdefault(ligne.texte, ligne)
    return list(lignes.values())


class _Demonstration:
    def __init__(self, formule: Formule, grandeurs: Mapping[str, Grandeur], valeurs: Valeurs) -> None:
        self.formule, self.grandeurs, self.valeurs = formule, grandeurs, valeurs

    def lignes(self) -> Iterator[Ligne]:
        ecrits = set[str]()
        for maillon in self.formule.chaine:
            # Dans un système, on écrit d’abord la relation dont on va se servir.
            for m in (m for m in (*maillon.chaine, maillon) if m.nom not in ecrits):
                ecrits.add(m.nom)
                yield from self._loi(m.relation)
                if m.relation.sujet != m.nom or m.chaine:
                    avec = m.chaine and f"on y remplace {self._citer(*(c.nom for c in m.chaine))}, et "
                    raison = f"{avec or ''}on en tire {self._citer(m.nom)}"
                    yield self._ligne(symbole(m.nom), "=", m.expression, raison)
        yield from self._loi(self.formule.relation)
        yield from self._substitutions()
        yield from self._isolement()

    @cached_property
    def _constantes(self) -> dict[str, sp.Expr]:
        """Les comptes (boulons, plans…) : écrits en chiffres dès qu’on les connaît."""
        constantes: dict[str, sp.Expr] = {}
        for maillon in self.formule.chaine:
            if (valeur := remplacer(maillon.expression, constantes)).is_Number:
                constantes[maillon.nom] = valeur
        return constantes

    def _ligne(
        self, gauche: sp.Expr, signe: str, droite: sp.Expr, raison: str, telle_quelle: bool = False
    ) -> Ligne:
        """Un membre de droite qui contient des comptes est récrit avec leur valeur, avant toute simplification."""
        comptes = {nom: (nombre(float(v), 7, zeros=False), "") for nom, v in self._constantes.items()}
        valeur = remplacer(droite, self._constantes)
        ecrits = []
        for dialecte in (LATEX, TEXTE):
            lettres, chiffres = (Plume(dialecte, self.grandeurs, n, telle_quelle) for n in ({}, comptes))
            formes = [lettres(droite), chiffres(droite), *([lettres(valeur)] if valeur.is_Number else [])]
            ecrits.append(lettres(gauche) + dialecte.signe(signe) + " = ".join(dict.fromkeys(formes)))
        return Ligne(ecrits[0], ecrits[1], raison)

    def _en_lettres(self, expression: sp.Basic) -> str:
        return f"${Plume(LATEX, self.grandeurs)(expression)}$"

    def _citer(self, *noms: str) -> str:
        return enumerer(self._en_lettres(symbole(nom)) for nom in noms)

    def _loi(self, loi: Relation) -> Iterator[Ligne]:
        gauche, droite = loi.membres
        yield self._ligne(gauche, SIGNES[loi.sens], droite, loi.raison, bool(loi.ecrite))

    def _substitutions(self) -> Iterator[Ligne]:
        relation, signe = self.formule.relation.relation, SIGNES[self.formule.relation.sens]
        membres = [remplacer(m, self._constantes) for m in relation.args]
        definitions = {m.nom: remplacer(m.expression, self._constantes) for m in self.formule.chaine}
        while remplaces := dict.fromkeys(nom for m in membres for nom in definitions if nom in noms_dans(m)):
            membres = [remplacer(m, definitions) for m in membres]
            if not membres[1].is_Number or not membres[0].is_Symbol:
                yield self._ligne(membres[0], signe, membres[1], f"on remplace {self._citer(*remplaces)}")

    def _signe(self, gauche: sp.Expr, droite: sp.Expr, borne: float, sens: int) -> int:
        """Chaque ligne doit être vraie juste du côté permis de la borne ; s’il est incalculable, fausse de l’autre."""
        for cote in (1, -1):
            essai = {**self.valeurs, self.formule.inconnue: borne + 1e-6 * cote * sens * (abs(borne) or 1)}
            with suppress(*HORS_DOMAINE):
                return cote if ecart(gauche, droite, essai) > 0 else -cote
        return sens

    def _isolement(self) -> Iterator[Ligne]:
        formule = self.formule
        sens, borne = formule.sens(self.valeurs), formule.calculer(self.valeurs)
        precedent = formule.relation.sens
        for gauche, droite, operation, termes, echange in formule.passages or []:
            signe = sens and self._signe(gauche, droite, borne, sens)
            raison = operation.format(*map(self._en_lettres, termes))
            if sens and echange and termes:
                raison += ", puis on lit de droite à gauche"
            if signe != (-precedent if echange else precedent):
                raison += " : l’inégalité change de sens"
            yield self._ligne(gauche, SIGNES[precedent := signe], droite, raison)
