"""Lire un brouillon : écarter les mots, garder les chaînes d’égalités et les valeurs citées."""

import re
from collections.abc import Collection, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from itertools import zip_longest

import sympy as sp

from cisaille.calcul.affichage.dialectes import LATEX
from cisaille.calcul.affichage.impression import Plume
from cisaille.calcul.grandeur import GREC, est_mesure, signe
from cisaille.calcul.lecture.jetons import (
    FONCTIONS,
    SENS,
    Jeton,
    decoller,
    en_noms_libres,
    graphie,
    mesure,
    nettoyer,
)
from cisaille.calcul.lecture.lignes import COMPARAISON, LIGNES_MAX
from cisaille.calcul.lecture.saisie import Analyse
from cisaille.unites import ErreurSaisie
from cisaille.unites.texte import LONGUEUR_MAX, chiffres_significatifs

_MOT = r"(?<![\w'])(?:[^\W\d_α-ω]+(?:'[^\W\d_]+|-[a-zé]{3,})*)(?![\w'])"
_PETITS_MOTS = r"(?i:on a|y a|de|du|la|le|un|en|et|ou|où|or|on|il|au|si|ce|ça|ne|se|sa|je|ok|à|cm?q?fd|pfs)"
_UNITES = r"(?i:[kmg]?pa|dan|kgf|rad|min|bar|rpm|deg|k?nm+|tours?)"
_RENVOI = (
    r"^(?:[-*>#]+ (?=\w)|#|\(?(?:\d\d?|[a-h])\) |\d\d?[.°]\)? (?=\D))|(?<= )\(\d\d?\)$|A\.N\.?|AN(?= ?:)"
)
_PONCTUATION = r"<?=+>|-+>|[→⇒⟹⇔⟺✓✔!?]|(?<!\d):|:(?! ?\d)|\.(?= [A-ZÀÉ][a-z' ]|$)"
_DEFINI = r"(?m)(?:^|[:;,>] ?|(?:donc|soit|avec|et|où|or|a) )([^\W\dπ]\w*'*) ?[=≈≤≥<>]"
# Les parenthèses d’une incise, comme « (avec s = 3) », ne sont pas celles d’un calcul.
_INCISE = r"\((§[^()]*)\)|(?<= )\(([^()]*[=≤≥<>][^()]*)\)"
_APARTE = r"(?<![^ ])\([^()=≤≥]*§[^()=≤≥]*\)"
_COMMENTAIRE = r"[#∫].*|(?<=§ )(?:min|max)i?\b(?! ?\()"
_UNITE_FINALE = re.compile(
    r"(.*[\d)π]|.*pi) ?[\[(]?((?:[^\W\dπ]|[°%])(?:[^\W\dπ]|[ ./*]|\^-?\d|[2-4]$)*)[\])]?"
)
_FLECHE = re.compile(r"\\(?:Rightarrow|Leftrightarrow|implies|iff|to)\b")
_TOURNURES = {
    r"(‖|\|\|?) ?([^\W\d]\w*) ?\1": r"\2",  # un nom est déjà une intensité
    "[≃≅~]=?": "≈",
    ":=": "=",
    "∑": "Σ",
    r"(?<=\d)(?: ?\.\.\.|(?<=\d\d)\.(?= |$))|= (?=≈)": "",
    r"(= ?[\d,.]+) : ([\d,.]+ ?[=≈])": r"\1/\2",
    r"\bsup(?= ?\()": "max",
    r"\binf(?= ?\()": "min",
    r"(?<=[=≈≤≥] )10\^\(?(-?\d)\)?(?=$| [a-zA-Z]{2}| N)": r"1e\1",
    # L’approximation des petits angles et l’intégrale d’une définition ne se vérifient pas : on lit la suite.
    r"(?:tan|tg) ?\(?(\w+)\)? ?≈ ?\1\b|\b(\w+) ?≈ ?(?:tan|tg) ?(?:\2\b|\(\2\))": r"\1\2",
    r"= ?∫[^=]*(?==)": "",
    r"(?<=\d)x(?=[\d(π])|(?<=\))x(?=[\w(])": "*",
    r"\b([dDLFebnh]|tau|τ|σ) (m(?:in|ax)i?|adm)(?= ?[=≈≤≥<>])": r"\1_\2",
    r"(?<=[^\W\d])\((m(?:in|ax)i?|adm)\)": r"_\1",
    r"\b(M\w*|[TNV]_?[xy]?)\(([x0ABGO])\)": r"\1_\2",  # Mf(x) n’est pas un produit
    r"(_[^\W_]),(min|max|adm|\d)\b": r"\1_\2",
    # 70·10³ N est un seul nombre, que son unité suit ; dans 35² mm², elle ne suit pas l’exposant.
    r"(?<![\w^,.])(\d+(?:[.,]\d+)?) ?[*.x] ?10\^[({]?(-\d\d?|[3-9]|1\d)"
    r"(?:(?<=[({].)[)}]|(?<=[({]..)[)}])?(?!\d)": r"\1e\2",
    r"(\^\d) ?(?=(?:[mc]m|k?N)\^\d ?[*/+)-])": r"\1*1 ",
}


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


class Lecteur:
    """`connus` : les noms de l’énoncé. Avec `serre`, « F/2 S » se lit F/(2 S) ; sinon, (F/2) S."""

    def __init__(self, textes: Sequence[str], connus: Collection[str], serre: bool = True) -> None:
        self.serre = serre
        nets = [nettoyer(_FLECHE.sub("⇒", t), _TOURNURES) if len(t) <= LONGUEUR_MAX else None for t in textes]
        tout = "\n".join(filter(None, nets))
        self.noms = {graphie(nom) for nom in (*connus, *re.findall(_DEFINI, tout))}
        self.operandes = {*re.findall(r"(\w+) ?[*/^+]", tout), *re.findall(r"[*/+] ?(\w+)", tout)}
        trop = ErreurSaisie(f"Cette ligne est trop longue : {LONGUEUR_MAX} caractères au plus.")
        self.lignes: list[Ligne] = [[trop] if net is None else list(self._ligne(net)) for net in nets]

    def _est_un_mot(self, mot: str) -> bool:
        if re.fullmatch(_PETITS_MOTS, mot) or "'" in mot:
            return True
        reserve = mot.lower() in FONCTIONS or mot.lower() in GREC or re.fullmatch(_UNITES, mot)
        if len(mot) < 3 or reserve or graphie(mot) in self.noms or mot in self.operandes:
            return False
        return not self._decoller(mot) and (len(mot) > 3 or bool(re.search("(?i)[aeiouyé]", mot)))

    def _ligne(self, texte: str) -> Iterator[str | Chaine | ErreurSaisie]:
        masque = re.sub(_MOT, lambda m: "§" * len(m[0]) if self._est_un_mot(m[0]) else m[0], texte)
        for motif in (_RENVOI, _APARTE, _PONCTUATION, _COMMENTAIRE):
            masque = re.sub(motif, lambda m: "§" * len(m[0]), masque)
        masque = re.sub(_INCISE, r"§\1\2§", masque)
        for m in re.finditer(r";|,(?!\d)", masque):
            if masque.count("(", 0, m.start()) <= masque.count(")", 0, m.start()):
                masque = f"{masque[: m.start()]}§{masque[m.end() :]}"
        fin = 0
        for morceau in re.finditer(r"[^§ ](?:[^§]*[^§ ])?", masque):
            try:
                chaine = self._chaine(morceau[0].strip(",;. "), en_tete=not morceau.start())
            except ErreurSaisie as erreur:
                if len([m for m in COMPARAISON.split(morceau[0])[::2] if m.strip()]) > 1:
                    yield erreur
                continue
            if chaine:
                yield from (texte[fin : morceau.start()], chaine)
                fin = morceau.end()
        yield texte[fin:]

    def _chaine(self, texte: str, en_tete: bool) -> Chaine | None:
        if vis := re.fullmatch(r"[MØ⌀ø∅] ?(\d\d?(?:[.,]\d)?)(?: ?mm)?", texte):
            return Chaine((signe(f"M{vis[1]}"), mesure(f"{vis[1]} mm")), ("→",), (0, 12))
        morceaux = [m.strip() for m in COMPARAISON.split(texte)]
        suite = en_tete and not morceaux[0]
        morceaux = morceaux[2 * (not morceaux[0]) : len(morceaux) - 2 * (not morceaux[-1])]
        if not morceaux:
            return None
        membres = tuple(map(self._membre, morceaux[::2]))
        chiffres = tuple(
            chiffres_significatifs(t) if est_valeur(-m if m.is_Mul and t[0] == "-" else m) else 0
            for t, m in zip(morceaux[::2], membres, strict=True)
        )
        utile = membres[1:] or suite or chiffres[0]
        return Chaine(membres, tuple(morceaux[1::2]), chiffres, suite) if utile else None

    def _membre(self, texte: str) -> sp.Expr:
        if re.match(r"- ?\d", texte) and est_valeur(valeur := self._membre(texte.lstrip("- "))):
            return sp.Mul(-1, valeur, evaluate=False)
        texte = re.sub(r"^[MØ⌀ø∅](\d\d?)$", r"\1 mm", texte) if "M" not in self.noms else texte
        if re.fullmatch(r"\d+ ?° ?\d+ ?'", texte):
            return mesure(texte)
        # « 400/3 MPa » : l’unité qui termine un calcul en chiffres porte sur tout le calcul.
        if (fin := _UNITE_FINALE.fullmatch(texte)) and self._est_une_unite(fin[1], fin[2].strip()):
            with suppress(ErreurSaisie):
                unite, nombre = mesure(f"1 {fin[2]}"), self._formule(fin[1])
                if not nombre.free_symbols:
                    seul = nombre.is_Number
                    return mesure(f"{fin[1]} {fin[2]}") if seul else sp.Mul(nombre, unite, evaluate=False)
        return self._formule(texte)

    def _est_une_unite(self, nombre: str, mot: str) -> bool:
        """« 7958 N » et « 0,08 m » sont des valeurs, même à côté d’une vitesse N et d’un module m ; pas « 2,25 m »."""
        if mot == "°":  # dans « 7958 tan 20° », les degrés ne sont que ceux de l’angle
            return not re.search(r"(?<![ac])(?:sin|cos|tan|tg) ?[\d,.]+$", nombre)
        if mot in ("N", "m", "m^2") and mot[0] in self.noms:
            return bool(re.search(r"\d\d[\d,.]*$|e\d" if mot == "N" else r"0[.,](?!5$)\d+$|e-\d", nombre))
        courte = re.fullmatch(r"(?![NW]\b|m\b(?![ *]?[A-Za-z]))\w(?:\W.*)?|ch|po|in", mot)
        return not courte and graphie(re.split(r"[ */]", mot)[0]) not in self.noms - {"N", "m"}

    def _decoller(self, mot: str) -> tuple[str, ...]:
        """« mZ1 » ou « aL », quand ce n’est pas un nom : un produit de noms connus."""
        lectures = len(mot) <= 10 and decoller(mot, lambda m: [m] * (m == "pi" or graphie(m) in self.noms))
        return lectures[0] if lectures else ()

    def _formule(self, texte: str) -> sp.Expr:
        jetons: list[Jeton] = []
        for j in en_noms_libres(texte, self.noms & {"x"}):
            nombre = jetons[-1].texte if jetons and jetons[-1].genre == "nombre" else ""
            exposant = len(jetons) > 1 and jetons[-2].genre == "^"
            candidate = nombre and not exposant and j.texte in ("N", "m", "W")
            if candidate and self._est_une_unite(nombre, j.texte):
                jetons[-1] = Jeton("symbole", j.texte, mesure(f"{nombre} {j.texte}"))
            elif j.genre == "symbole" and (noms := self._decoller(j.texte))[1:]:
                jetons += en_noms_libres(" ".join(noms))
            else:
                jetons.append(j)
        return Analyse(jetons, self.serre).tout()


def est_valeur(membre: sp.Expr) -> bool:
    return bool(membre.is_Number or (membre.is_Symbol and est_mesure(membre.name)))
