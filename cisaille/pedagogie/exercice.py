"""Un exercice : une déclaration, et un jeu de données."""

import re
from collections.abc import Mapping
from dataclasses import replace
from functools import cached_property
from typing import NamedTuple, Self

from cisaille import unites
from cisaille.calcul.affichage.application import Application, accorder
from cisaille.calcul.affichage.blocs import MATHS, Affichable, Suite, Tableau, souder
from cisaille.calcul.affichage.demonstration import demontrer
from cisaille.calcul.affichage.dialectes import LATEX
from cisaille.calcul.affichage.impression import regrouper
from cisaille.calcul.evaluation import compiler
from cisaille.calcul.grandeur import Grandeur, dimension, exiger_connu, facteur
from cisaille.calcul.lecture.probleme import Donnees
from cisaille.calcul.resolution.tailles import Taille, du_cote_sur
from cisaille.dessin import Dessin, Scene
from cisaille.pedagogie import variantes
from cisaille.pedagogie.declaration import Declaration
from cisaille.pedagogie.donnees import Curseur, Donnee, Essai, curseur
from cisaille.pedagogie.lecon import Lecon
from cisaille.unites import ErreurSaisie, Quantite

CHAMP = re.compile(r"\{(\w+)(?::([^{}]+))?\}")
_FEMININS = ("traction", "compression", "flexion", "torsion", "rupture")


class Etat(NamedTuple):
    """L’assemblage pour une position des curseurs, en N, mm, MPa et radians."""

    resultats: dict[str, float]
    """Les données, et les réponses aux questions."""
    valeurs: dict[str, float]
    """Les mêmes, puis les valeurs d’essai et tout ce qui en découle."""
    taux: dict[str, float]
    """Contrainte sur limite, pour chaque condition dont la limite est positive."""
    avertissements: list[str]


class Exercice:
    def __init__(
        self, declaration: Declaration, donnees: Mapping[str, Quantite] | None = None, numero: int | None = 0
    ) -> None:
        self.id = declaration.id
        self.titre = declaration.titre
        self.numero = numero
        """0 pour l’énoncé d’origine, None pour des données choisies à la main."""
        self._donnees = dict(donnees or declaration.origine)
        self.grandeurs: dict[str, Grandeur] = dict(declaration.systeme.grandeurs)
        for nom, quantite in self._donnees.items():
            if quantite.units != declaration.origine[nom].units:
                self.grandeurs[nom] = self.grandeurs[nom].en(unites.nom_unite(quantite.units))
        nombres = {nom: self.grandeurs[nom].convertir(quantite) for nom, quantite in self._donnees.items()}
        self._source = declaration
        self.declaration = declaration.pour(nombres)
        self.valeurs = declaration.systeme.derouler(self.declaration.formules.values(), nombres)
        self.lecon: Lecon | None = None

    @property
    def donnees(self) -> dict[str, Quantite]:
        return Donnees({nom: 1 * quantite for nom, quantite in self._donnees.items()}, self.grandeurs)

    @property
    def doutes(self) -> list[str]:
        """Ce qu’il a fallu supposer pour lire ses lois, comme pour `cs.resoudre`."""
        return self.declaration.doutes(self.valeurs)

    def avec(self, /, **donnees: object) -> Self:
        """Le même exercice avec d’autres valeurs : `ex.avec(F="90 kN")`."""
        for nom in donnees:
            exiger_connu(nom, self._donnees, "Donnée inconnue")
        lues = {nom: self.declaration.systeme.grandeurs[nom].lire(saisie) for nom, saisie in donnees.items()}
        numero = None if lues else self.numero
        return type(self)(self._source, self._donnees | lues, numero).suivre(self.lecon)

    def variante(self, n: int | str) -> Self:
        """Le même exercice avec les données du numéro `n`, identiques partout et pour toujours."""
        numero = variantes.lire_numero(n)
        donnees = variantes.tirer(self._source, numero) if numero else None
        return type(self)(self._source, donnees, numero).suivre(self.lecon)

    def demontrer(self, nom: str) -> Tableau:
        """Le raisonnement en lettres qui mène à ce résultat."""
        d = self.declaration
        exiger_connu(nom, d.calculs, "Résultat inconnu")
        lignes = demontrer(d.formules_ecrites[nom], self.grandeurs, self.valeurs)
        return Tableau(lignes, regrouper(d.expression(nom)))

    def appliquer(self, nom: str, *autres: str) -> Affichable:
        """Symbole = formule = nombres avec unités = résultat, pour un ou plusieurs résultats."""
        if autres:
            return Suite(tuple(self.appliquer(n) for n in (nom, *autres)))
        exiger_connu(nom, self.declaration.calculs, "Résultat inconnu")
        return Application(self.declaration.formules_ecrites[nom], self._accordees, self.valeurs)

    @cached_property
    def _accordees(self) -> dict[str, Grandeur]:
        """D’une application numérique à la suivante, une valeur garde les mêmes chiffres."""
        return accorder(list(self.declaration.formules_ecrites.values()), self.grandeurs, self.valeurs)

    # Ce qui suit sert aux interfaces et aux exports, pas aux notebooks.

    def suivre(self, lecon: Lecon | None) -> Self:
        """Attache l’exercice, et ses variantes, au notebook d’un enseignant."""
        self.lecon, self.titre = lecon, lecon.titre if lecon else self.titre
        return self

    def rediger(self, gabarit: str) -> str:
        """Un gabarit est du Markdown avec des `$formules$` et, hors des formules, des champs.

        `{F}` donne « F = 70 kN » ; `{F:valeur}`, « 70 kN » ; `{F:symbole}`, « F » ; `{F:daN}`, la valeur en daN ;
        `{d_min:taille}`, la taille à retenir ; `{d_min:condition}`, « le cisaillement ».
        """
        morceaux = MATHS.split(gabarit.strip())
        morceaux[::2] = [CHAMP.sub(lambda m: self._champ(m[1], m[2]), prose) for prose in morceaux[::2]]
        return souder("".join(morceaux))

    def _champ(self, nom: str, forme: str | None) -> str:
        exiger_connu(nom, self.grandeurs, "Champ inconnu dans un texte")
        grandeur = self.grandeurs[nom]
        if forme == "symbole":
            return f"${LATEX.symbole(grandeur.notation)}$"
        if forme == "condition":
            return avec_article(self.declaration.determinante(nom, self.valeurs))
        if forme == "taille":
            taille = self.taille(nom)
            return taille.texte if taille else "une taille hors de nos tables"
        valeurs = self.valeurs if nom in self.valeurs else self.etat().valeurs
        exiger_connu(nom, valeurs, "Grandeur sans valeur dans un texte")
        if forme is None:
            return f"${{{LATEX.egalite(grandeur, valeurs[nom])}}}$"  # un groupe ne se coupe pas
        if forme != "valeur":
            if dimension(forme) != dimension(grandeur.unite):
                raise ErreurSaisie(f"« {nom} » ne peut pas s’exprimer en {forme}.", "dimension")
            grandeur = grandeur.en(forme)
        return grandeur.texte(valeurs[nom])

    def taille(self, nom: str, borne: float | None = None) -> Taille | None:
        """Celle qu’on retient pour ce résultat, ou qu’on retiendrait pour une autre `borne`."""
        d = self.declaration
        serie = d.calculs[nom].taille
        return (
            du_cote_sur(serie, self.valeurs[nom] if borne is None else borne, d.sens[nom]) if serie else None
        )

    @property
    def vues(self) -> tuple[str, ...]:
        d = self.declaration
        propres = d.vues or ("isole", *(condition.nom for condition in d.systeme.conditions))
        vues = ("enonce", *propres, *(etape.vue for etape in d.corrige if etape.vue), "explorer")
        return tuple(dict.fromkeys(vues)) if d.dessin else ()

    @cached_property
    def curseurs(self) -> dict[str, Curseur]:
        d, curseurs = self.declaration, {}
        reglages: dict[str, Donnee | Essai] = {**d.donnees, **d.essais}
        for nom, reglage in reglages.items():
            grandeur, unite = replace(self.grandeurs[nom], exacte=True), d.systeme.grandeurs[nom].unite
            if isinstance(reglage, Donnee):
                curseurs[nom] = curseur(grandeur, self.valeurs[nom], reglage.curseur, unite)
                continue
            if reglage.depart not in d.calculs:
                depart = grandeur.convertir(grandeur.lire(reglage.depart))
            elif taille := self.taille(reglage.depart):
                depart = taille.valeur
            else:
                depart = self.valeurs[reglage.depart]
                pas = reglage.curseur[2] * facteur(unite) if reglage.curseur else 1
                depart = pas * unites.entier_sur(depart / pas, d.sens[reglage.depart] or 1) or depart
            grandeur = replace(grandeur, libelle=reglage.libelle or grandeur.libelle)
            curseurs[nom] = curseur(grandeur, depart, reglage.curseur, unite)._replace(essai=True)
        return curseurs

    def etat(self, /, **positions: float) -> Etat:
        """Sans aucun calcul formel : c’est ce qu’appelle un curseur."""
        d = self.declaration
        for nom, valeur in positions.items():
            self.curseurs[nom].grandeur.controler(valeur)
        reglages = {nom: c.valeur for nom, c in self.curseurs.items()} | positions
        resultats = d.systeme.derouler(d.formules.values(), {nom: reglages[nom] for nom in d.donnees})
        valeurs = resultats | d.systeme.derouler(d.chaine_d_essai, reglages)
        connues = (c for c in d.systeme.conditions if valeurs.keys() >= c.noms)
        taux = {c.nom: c.taux(valeurs) for c in connues if compiler(c.relation.rhs)(valeurs) > 0}
        return Etat(resultats, valeurs, taux, d.systeme.garder(valeurs))

    def dessin(self, vue: str = "enonce", etat: Etat | None = None, /, **positions: float) -> Dessin:
        d, etat = self.declaration, etat or self.etat(**positions)
        if d.dessin is None:
            raise ErreurSaisie(f"L’exercice « {self.id} » n’a pas de dessin.")
        # Hors de l’explorateur, ce qui dépend de la valeur d’essai n’est pas encore connu.
        par_vue = {"enonce": {n: etat.valeurs[n] for n in d.donnees}, "explorer": etat.valeurs}
        visibles = par_vue.get(vue, etat.resultats)

        def etiquette(nom: str) -> str:
            grandeur = self.curseurs[nom].grandeur if nom in self.curseurs else self.grandeurs[nom]
            return grandeur.egalite(visibles[nom]) if nom in visibles else f"{grandeur.notation} = ?"

        return d.dessin(Scene(etat.valeurs, vue, etiquette, etat.taux if vue == "explorer" else {}))


def avec_article(condition: str) -> str:
    if condition[0].lower() in "aeiouéè":
        return f"l’{condition}"
    return f"{'la' if condition.lower().startswith(_FEMININS) else 'le'} {condition}"
