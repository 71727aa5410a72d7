"""Lire un brouillon : écarter les mots, garder les chaînes d’égalités et les valeurs citées."""

import re
from collections.abc import Collection, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from itertools import zip_longest

import sympy as sp

from cisaille.calcul.affichage.dialectes import LATEX
from cisaille.calcul.affichage.impression import Plume
from cisaille.calcul.grandeur import est_mesure, signe
from cisaille.calcul.lecture.lignes import LIGNES_MAX
from cisaille.calcul.lecture.syntaxe import Analyse
from cisaille.unites import ErreurSaisie
from cisaille.unites.lecteur import (
    COMPARAISONS,
    GREC,
    SENS,
    TOUS_LES_CHIFFRES,
    Jeton,
    Nombre,
    Noms,
    Phrase,
    lire,
    nom_latin,
    phrases,
)
from cisaille.unites.lecteur.jetons import VALEURS, entoures
from cisaille.unites.lecteur.noms import PETITS_MOTS
from cisaille.unites.texte import LONGUEUR_MAX

_LETTRES_COLLEES_MAX = 10


def graphie(nom: str) -> str:
    """F_T, Ft et FT sont la même grandeur, comme tau_e et τe ; d et D n’en sont pas une seule."""
    net = re.sub("[_,]", "", nom_latin(nom))
    return nom if est_mesure(nom) else net[:1] + net[1:].lower()


class NomsDuBrouillon(Noms):
    """Sur une copie, un mot n’est un nom que s’il est connu, défini, ou pris quelque part dans une opération."""

    admet_les_filetages = True

    def __init__(
        self, connus: Collection[str], operandes: Collection[str] = (), angles: Collection[str] = ()
    ) -> None:
        super().__init__(connus, angles, decolle=bool(connus))
        self.operandes = operandes

    def cle(self, nom: str) -> str:
        return graphie(nom)

    def est_un_mot(self, mot: str, dans_une_phrase: bool) -> bool:
        if mot.lower() in PETITS_MOTS:
            return True
        if (
            len(mot) < 3
            or not re.fullmatch(r"[^\W\d_α-ω]+", mot)
            or mot.lower() in GREC
            or mot in self.operandes
        ):
            return False
        return not self.produits(mot) and (len(mot) > 3 or bool(re.search("(?i)[aeiouyé]", mot)))

    def produits(self, mot: str) -> list[list[tuple[str, str]]]:
        """Le plus court l’emporte : la ligne sera de toute façon jugée sur sa valeur."""
        return super().produits(mot)[:1] if len(mot) <= _LETTRES_COLLEES_MAX else []

    def l_unite_l_emporte(self, nombre: Nombre, lettre: str, seule: bool) -> bool:
        """« 7958 N » et « 0,08 m » sont des valeurs, même à côté d’une vitesse N et d’un module m ; pas « 2,25 m »."""
        if lettre == "N":
            return nombre.valeur >= 10 or nombre.chiffres > 2
        return lettre == "m" and nombre.valeur < 1 and nombre.valeur != 0.5


@dataclass(frozen=True)
class Chaine:
    """« d ≥ √(F/π) = 12,9 mm ». Un seul membre : une valeur citée dans une phrase."""

    membres: tuple[sp.Expr, ...]
    signes: tuple[str, ...]
    chiffres: tuple[int, ...]
    """Les chiffres significatifs des membres qui ne sont qu’une valeur ; 0 pour les autres."""
    suite: bool = False
    """Elle commence par un signe, et prolonge la précédente."""

    @property
    def citee(self) -> bool:
        return self.signes in ((), ("→",))

    def latex(self) -> str:
        if self.signes == ("→",):
            return LATEX.mot(self.membres[0].name)
        plume = Plume(LATEX, {}, telle_quelle=True)
        signes = [LATEX.signe({1: "≥", -1: "≤"}[SENS[s]] if s in SENS else s[0]) for s in self.signes]
        paires = zip_longest(map(plume, self.membres), signes, fillvalue="")
        # Entre accolades, un membre n’est pas coupé en fin de ligne.
        return " = " * self.suite + "".join(f"{{{membre}}}{s}" for membre, s in paires)


Ligne = list[str | Chaine | ErreurSaisie]


def decouper(lignes: object) -> list[str]:
    """Les lignes telles qu’elles se comptent à l’écran, les vides comprises."""
    morceaux = [lignes] if isinstance(lignes, str) else lignes
    if not isinstance(morceaux, list | tuple) or not all(isinstance(m, str) for m in morceaux):
        raise ErreurSaisie("Écrivez vos lignes dans un texte, ou dans une liste de textes.")
    textes = [ligne for m in morceaux[:1000] for ligne in m[:100_000].splitlines() or [""]]
    if len(textes) > 5 * LIGNES_MAX or sum(bool(t.strip()) for t in textes) > LIGNES_MAX:
        raise ErreurSaisie(f"Il y a trop de lignes : {LIGNES_MAX} au plus.")
    return textes


def lire_les_lignes(
    textes: Sequence[str], connus: Collection[str], angles: Collection[str] = (), serre: bool = True
) -> list[Ligne]:
    """`connus` : les noms de l’énoncé. Avec `serre`, « F/2 S » se lit F/(2 S) ; sinon, (F/2) S."""
    noms = _noms(textes, connus, angles)
    return [list(_ligne(texte, noms, serre)) for texte in textes]


def _noms(textes: Sequence[str], connus: Collection[str], angles: Collection[str]) -> NomsDuBrouillon:
    """Une première lecture dit quels mots sont définis, et lesquels entrent dans un calcul."""
    definis, operandes, premiers = list[str](), set[str](), Noms(decolle=False)
    for texte in textes:
        with suppress(ErreurSaisie):
            for avant, jeton, apres in entoures(lire(texte, premiers)):
                if jeton.genre == "nom" and apres.genre in COMPARAISONS and _ouvre_une_relation(avant):
                    definis.append(jeton.texte)
                if jeton.genre == "nom" and {avant.genre, apres.genre} & {"*", "/", "+", "^"}:
                    operandes.add(jeton.texte)
    return NomsDuBrouillon([*connus, *definis], operandes, angles)


def _ouvre_une_relation(avant: Jeton) -> bool:
    return avant.genre in ("", "aparte", "mot", "→", ":", ";", ",")


def _ligne(texte: str, noms: Noms, serre: bool) -> Iterator[str | Chaine | ErreurSaisie]:
    if len(texte) > LONGUEUR_MAX:
        yield ErreurSaisie(f"Cette ligne est trop longue : {LONGUEUR_MAX} caractères au plus.")
        return
    try:
        morceaux = phrases(_sans_fioritures(lire(texte, noms)))
    except ErreurSaisie as erreur:
        yield erreur
        return
    fin = 0
    for phrase in (
        p for p in morceaux if p.jetons and (p.signes or not p.incise or p.jetons[0].est_diametre)
    ):
        try:
            chaine = _chaine(texte, phrase, serre)
        except ErreurSaisie as erreur:
            if sum(map(bool, phrase.membres)) > 1:
                yield erreur
            continue
        if chaine:
            yield from (texte[fin : phrase.jetons[0].debut], chaine)
            fin = phrase.jetons[-1].fin
    yield texte[fin:]


def _sans_fioritures(jetons: list[Jeton]) -> list[Jeton]:
    """Ni la puce qui précède une définition, ni les barres de |F| : sur une copie, un nom est déjà une intensité."""
    forme = "".join(
        {"nom": "n", "mot": "m"}.get(j.genre, j.genre if len(j.genre) == 1 else "?") for j in jetons
    )
    inutiles = {
        rang for barres in re.finditer(r"\|n\|", forme) for rang in (barres.start(), barres.end() - 1)
    }
    if re.match(r"-(m|n[=≈≤≥<>:])", forme) and not jetons[1].colle:
        inutiles.add(0)
    return [jeton for rang, jeton in enumerate(jetons) if rang not in inutiles]


def _chaine(texte: str, phrase: Phrase, serre: bool) -> Chaine | None:
    if len(phrase.jetons) == 1 and (vis := phrase.jetons[0]).est_diametre:
        valeur = Analyse(texte, [vis]).tout()
        return Chaine((signe(f"M{valeur.name.split()[0]}"), valeur), ("→",), (0, TOUS_LES_CHIFFRES))
    membres, signes = _verifiables(phrase)
    suite = not phrase.avant and not phrase.membres[0]
    if not membres:
        return None
    chiffres = tuple(map(_chiffres, membres))
    lus = tuple(Analyse(texte, membre, serre).tout() for membre in membres)
    return Chaine(lus, tuple(signes), chiffres, suite) if signes or suite or chiffres[0] else None


def _verifiables(phrase: Phrase) -> tuple[list[list[Jeton]], list[str]]:
    """Les membres et leurs signes, sans une intégrale, ni la tangente de « tan γ ≈ γ », qui ne se vérifient pas."""
    tous, membres, signes = phrase.membres, list[list[Jeton]](), list[str]()
    for rang, (signe_, membre) in enumerate(zip(["", *phrase.signes], tous, strict=True)):
        textes = [jeton.texte for jeton in membre if jeton.genre not in "()"]
        voisins = (
            tous[i] for i in (rang - 1, rang + 1) if 0 <= i < len(tous) and phrase.signes[min(i, rang)] == "≈"
        )
        petit_angle = any(textes == ["tan", *(jeton.texte for jeton in voisin)] for voisin in voisins)
        if membre and not (petit_angle or "∫" in textes):
            signes += [signe_] * bool(membres)
            membres.append(membre)
    return membres, signes


def _chiffres(membre: Sequence[Jeton]) -> int:
    genres = [jeton.genre for jeton in membre if jeton.genre != "-" or jeton is not membre[0]]
    if not genres or genres[0] not in VALEURS or genres[1:] not in ([], ["unite"]):
        return 0
    return next(jeton.nombre.chiffres for jeton in membre if jeton.nombre)


def est_valeur(membre: sp.Expr) -> bool:
    return bool(membre.is_Number or (membre.is_Symbol and est_mesure(membre.name)))
