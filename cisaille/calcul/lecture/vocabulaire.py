"""Quels mots d’une liste de relations sont des noms, et lesquels sont des produits collés.

Règle « noms connus » : un mot que rien ne donne ni ne détermine, et qui épelle des noms connus, est leur produit.
"""

import re
from collections import Counter
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from numbers import Real

from cisaille.calcul.grandeur import a_taper, est_mesure
from cisaille.calcul.lecture.lignes import Entree, Lecture, jetons_de, lire_les_entrees, noms_d_un_objet
from cisaille.calcul.relation import Condition
from cisaille.calcul.resolution.plan import Plan
from cisaille.unites.lecteur import COMPARAISONS, Jeton, Noms, cle, lire_nom, phrases
from cisaille.unites.lecteur.noms import ressemble_a_un_mot
from cisaille.unites.texte import citer

_ANGLES_D_USAGE = re.compile(r"(alpha|beta|delta|theta|phi|psi)([_\d].*)?")
_ARC = re.compile(r"(?<![^\W\d])a(sin|cos|tan)")
_PUR = re.compile(r"[\d\s.,+−-]+(dents)?")
_NOM_EN_DEUX_MOTS = re.compile(r"\s*(([^\W\d]\w{0,3})([ ,])([^\W\d]\w*)) ?=")


@dataclass(frozen=True)
class Vocabulaire:
    lignes: Sequence[Entree]
    donnes: Mapping[str, str]
    """Chaque donnée telle qu’elle est écrite, et son nom."""
    cherches: Mapping[str, str]
    saisies: Mapping[str, object]
    synonymes: Collection[str] = ()
    """D’autres noms des données, à ne pas couper."""

    def lectures(self) -> Iterator[Lecture]:
        """La plus probable d’abord ; les autres ne servent que si elle n’aboutit pas."""
        definis = {nom for nom in self._colles if nom in self._sujets}
        yield self._lire(self._colles.keys() - definis - self._determines, self._angles)
        if self._colles or self._arcs:
            yield self._lire(set(), ())
            yield self._lire(
                self._colles.keys(), {*self._cites.values(), *self._declares.values()} - {*self._purs}
            )

    @cached_property
    def _purs(self) -> set[str]:
        """Les données sans unité ; une saisie illisible sera refusée plus tard."""
        nombres = (
            nom for nom, x in self.saisies.items() if isinstance(x, Real) or getattr(x, "unitless", False)
        )
        return {
            *nombres,
            *(nom for nom, x in self.saisies.items() if isinstance(x, str) and _PUR.fullmatch(x)),
        }

    @cached_property
    def _declares(self) -> dict[str, str]:
        """Avec « N tambour » ou « fvw,d », quand une ligne les définit."""
        declares = {**self.cherches, **self.donnes}
        for ligne in self.lignes:
            forme = _NOM_EN_DEUX_MOTS.match(ligne.contenu) if isinstance(ligne.contenu, str) else None
            if not forme or (Noms().est_un_mot(forme[2], dans_une_phrase=True) and len(forme[2]) > 1):
                continue
            if forme[3] == "," or (ressemble_a_un_mot(forme[4]) and forme[4] not in declares):
                declares.setdefault(forme[1], lire_nom(forme[1]))
        return declares

    @cached_property
    def _jetons(self) -> list[list[Jeton]]:
        """Une première lecture, où tout mot est un nom."""
        noms = Noms(self._declares, purs=self._purs, decolle=False)
        return [jetons_de(ligne, noms) for ligne in self.lignes]

    @cached_property
    def _par_ligne(self) -> list[list[str]]:
        """Les noms de chaque ligne, sans les mots de son titre."""
        return [
            [
                j.texte
                for phrase in phrases(jetons)
                if phrase.signes
                for j in phrase.jetons
                if j.genre == "nom"
            ]
            or noms_d_un_objet(ligne)
            for ligne, jetons in zip(self.lignes, self._jetons, strict=True)
        ]

    @cached_property
    def _cites(self) -> dict[str, str]:
        """Les noms qui ne sont ni donnés ni cherchés, par clé : Rpg et R_pg n’en font qu’un."""
        declares = {cle(nom) for nom in self._declares.values()}
        cites = (nom for noms in self._par_ligne for nom in noms if not est_mesure(nom))
        return {cle(nom): nom for nom in cites if cle(nom) not in declares}

    @cached_property
    def _sujets(self) -> set[str]:
        """Ceux qu’une ligne définit ou borne : « S = … », « d ≥ … »."""
        return {
            self._cites.get(cle(phrase.jetons[0].texte), phrase.jetons[0].texte)
            for jetons in self._jetons
            for phrase in phrases(jetons)
            if phrase.jetons[1:] and phrase.jetons[0].genre == "nom" and phrase.jetons[1].genre == "="
        }

    @cached_property
    def _colles(self) -> dict[str, list[str]]:
        """Les mots qui épellent un produit d’autres noms, et ses facteurs."""
        ecrits = {
            jeton.texte: str(ligne.contenu)[jeton.debut : jeton.fin].strip("\\")
            for ligne, jetons in zip(self.lignes, self._jetons, strict=True)
            for jeton in jetons
        }
        entiers = set(map(cle, self.synonymes))
        mots = [nom for k, nom in self._cites.items() if len(k) > 1 and nom in ecrits and k not in entiers]
        connus, colles = {*self._declares.values(), *self._cites.values()}, {}
        for mot in sorted(mots, key=len):
            if produits := Noms(connus - {mot}).produits(ecrits[mot]):
                colles[mot] = [nom for _, nom in produits[0]]
                connus -= set() if mot in self._sujets else {mot}
        return colles

    @cached_property
    def _determines(self) -> set[str]:
        """Parmi ces mots, ceux qu’une égalité fixe sans les isoler, et dont une autre ligne se sert."""
        usages = Counter(self._cites.get(cle(nom)) for noms in self._par_ligne for nom in set(noms))
        if not (repris := {mot for mot in self._colles if usages[mot] > 1} - self._sujets):
            return set()
        relations = self._lire(self._colles.keys() - repris - self._sujets, ()).relations
        connus = {*self.donnes.values(), *self.cherches.values()}
        connus |= {nom for relation in relations for nom in relation.noms if est_mesure(nom)}
        # La ligne qui définit un autre nom ne peut pas fixer celui-ci en plus.
        lois = [
            r for r in relations if not isinstance(r, Condition) and r.sujet not in self.cherches.values()
        ]
        return {formule.nom for formule in Plan(lois, connus, formel=False).determinees()} & repris

    @cached_property
    def _arcs(self) -> bool:
        """« asin » peut-il être a × sin ?"""
        return any(_ARC.search(ligne.contenu) for ligne in self.lignes if isinstance(ligne.contenu, str))

    @cached_property
    def _angles(self) -> set[str]:
        if not self._arcs:
            return set()
        noms = {nom for noms in self._par_ligne for nom in noms} - {*self.donnes.values()}
        angles = (nom for nom, saisie in self.saisies.items() if re.search("°|deg|rad|rd", str(saisie)))
        suites = ([j for j in jetons if j.genre != "("] for jetons in self._jetons)
        arguments = {
            b.texte for suite in suites for a, b in pairwise(suite) if a.texte in ("sin", "cos", "tan")
        }
        return {*angles, *(nom for nom in noms if nom in arguments or _ANGLES_D_USAGE.fullmatch(nom))}

    def _lire(self, produits: Collection[str], angles: Collection[str]) -> Lecture:
        graphies = {nom: nom for nom in self._cites.values() if nom not in produits} | self._declares
        noms = Noms(graphies, angles, self._purs, donnes=self.donnes.values())
        jetons = [
            jetons_de(ligne, noms)
            if self._a_relire(premiers, noms)
            else [j._replace(connu=True) if j.genre == "nom" else j for j in premiers]
            for ligne, premiers in zip(self.lignes, self._jetons, strict=True)
        ]
        lecture = lire_les_entrees(self.lignes, noms, jetons)
        lecture.remarques += (
            f"{citer(a_taper(mot))} est lu comme un produit : {' × '.join(map(a_taper, self._colles[mot]))}."
            for mot in sorted(produits)
        )
        return lecture

    def _a_relire(self, jetons: Sequence[Jeton], noms: Noms) -> bool:
        """Le plus souvent, connaître les noms des autres lignes ne change rien à celle-ci."""
        return self._arcs or not all(
            noms.trouver(j.texte) == j.texte
            if j.genre == "nom"
            else j.genre in (*COMPARAISONS, *"+-/^()π", "fonction") or j.texte == "*" or j.texte.isdigit()
            for j in jetons
        )
