"""Lire un brouillon : écarter les mots, garder les chaînes d’égalités et les valeurs citées."""

import re
from collections.abc import Collection, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from itertools import zip_longest

import sympy as sp

from cisaille.calcul.dialectes import LATEX
from cisaille.calcul.grandeur import GREC, est_mesure, signe
from cisaille.calcul.impression import Plume
from cisaille.calcul.jetons import FONCTIONS, Jeton, en_noms_libres, mesure, nettoyer, nom_latin
from cisaille.calcul.lignes import COMPARAISON, LIGNES_MAX
from cisaille.calcul.saisie import lire_jetons
from cisaille.unites import ErreurSaisie
from cisaille.unites.texte import LONGUEUR_MAX, chiffres_significatifs

SENS = dict.fromkeys(("<=", "=<", "≤", "⩽", "<"), -1) | dict.fromkeys((">=", "≥", "⩾", ">"), 1)
_MOT = r"(?<![\w'])(?:[^\W\d_α-ω]+(?:'[^\W\d_]+|-[a-zé]{3,})*)(?![\w'])"
_PETITS_MOTS = r"(?i:on a|y a|de|du|la|le|un|en|et|ou|où|or|on|il|au|si|ce|ça|ne|se|sa|je|ok|à|cm?q?fd|pfs)"
_UNITES = r"(?i:[kmg]?pa|dan|kgf|rad|min|bar|rpm|deg|k?nm+|tours?)"
_RENVOI = (
    r"^(?:[-*>#]+ (?=\w)|#|\(?(?:\d\d?|[a-h])\) |\d\d?[.°]\)? (?=\D))|(?<= )\(\d\d?\)$|A\.N\.?|AN(?= ?:)"
)
_PONCTUATION = r"<?=+>|-+>|[→⇒⟹⇔⟺✓✔!?]|(?<!\d):|:(?! ?\d)|\.(?= [A-ZÀÉ][a-z' ]|$)"
_APARTE = r"(?<![^ ])\([^()=≤≥]*§[^()=≤≥]*\)"
_COMMENTAIRE = r"[#∫].*|(?<=§ )(?:min|max)i?\b(?! ?\()"
_UNITE_FINALE = re.compile(
    r"(.*[\d)π]|.*pi) ?[\[(]?((?:[^\W\dπ]|[°%])(?:[^\W\dπ]|[ ./*]|\^-?\d|[2-4]$)*)[\])]?"
)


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


def graphie(nom: str) -> str:
    """F_T, Ft et FT sont la même grandeur ; d et D n’en sont pas une seule."""
    net = re.sub("[_,]", "", nom_latin(nom))
    return nom if est_mesure(nom) else net[:1] + net[1:].lower()


class Lecteur:
    """`connus` : les noms de l’énoncé. Avec `serre`, « F/2 S » se lit F/(2 S) ; sinon, (F/2) S."""

    def __init__(self, textes: Sequence[str], connus: Collection[str], serre: bool = True) -> None:
        self.serre, self.a_hesite = serre, False
        nets = [_preparer(t) if len(t) <= LONGUEUR_MAX else None for t in textes]
        tout = "\n".join(filter(None, nets))
        definis = re.findall(
            r"(?m)(?:^|[:;,>] ?|(?:donc|soit|avec|et|où|or|a) )([^\W\dπ]\w*'*) ?[=≈≤≥<>]", tout
        )
        self.noms = {graphie(nom) for nom in (*connus, *definis)}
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
        # Les parenthèses d’une incise, comme « (avec s = 3) », ne sont pas celles d’un calcul.
        masque = re.sub(
            r"\((§[^()]*)\)|(?<= )\(([^()]*[=≤≥<>][^()]*)\)", lambda m: f"§{m[1] or m[2]}§", masque
        )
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
                unite, nombre = mesure(f"1 {fin[2]}"), lire_jetons(self._jetons(fin[1]))
                if not nombre.free_symbols:
                    seul = nombre.is_Number
                    return mesure(f"{fin[1]} {fin[2]}") if seul else sp.Mul(nombre, unite, evaluate=False)
        return lire_jetons(self._jetons(texte))

    def _est_une_unite(self, nombre: str, mot: str) -> bool:
        """« 7958 N » et « 0,08 m » sont des valeurs, même à côté d’une vitesse N et d’un module m ; pas « 2,25 m »."""
        if mot == "°":  # dans « 7958 tan 20° », les degrés ne sont que ceux de l’angle
            return not re.search(r"(?<![ac])(?:sin|cos|tan|tg) ?[\d,.]+$", nombre)
        if mot in ("N", "m", "m^2") and mot[0] in self.noms:
            return bool(re.search(r"\d\d[\d,.]*$|e\d" if mot == "N" else r"0[.,](?!5$)\d+$|e-\d", nombre))
        courte = re.fullmatch(r"\w(?:\W.*)?|ch|po|in", mot) and not re.match(
            r"[NW]\b|m\b(?![ *]?[A-Za-z])", mot
        )
        return not courte and graphie(re.split(r"[ */]", mot)[0]) not in self.noms - {"N", "m"}

    def _decoller(self, mot: str) -> list[str]:
        """« mZ1 » ou « aL », quand ce n’est pas un nom : un produit de noms connus."""
        if graphie(mot) in self.noms or mot == "pi":
            return [mot]
        for i in range(len(mot) - 1, 0, -1) if len(mot) <= 10 else ():
            debut = mot[:i] == "pi" or graphie(mot[:i]) in self.noms
            if debut and mot[i].isalpha() and mot[i - 1] != "_" and (suite := self._decoller(mot[i:])):
                return [mot[:i], *suite]
        return []

    def _jetons(self, texte: str) -> list[Jeton]:
        jetons: list[Jeton] = []
        for j in en_noms_libres(texte, self.noms & {"x"}):
            nombre = jetons[-1].texte if jetons and jetons[-1].genre == "nombre" else ""
            exposant = len(jetons) > 1 and jetons[-2].genre == "^"
            candidate = nombre and not exposant and j.texte in ("N", "m", "W")
            if candidate and self._est_une_unite(nombre, j.texte):
                jetons[-1] = Jeton("symbole", j.texte, mesure(f"{nombre} {j.texte}"))
            elif j.genre == "symbole" and j.texte[0].isalpha() and (noms := self._decoller(j.texte))[1:]:
                jetons += en_noms_libres(" ".join(noms))
            else:
                jetons.append(j)
        for i in reversed(range(len(jetons) - 2)):  # b sin δ/2 est la moitié de b sin δ
            fonction, angle, suivant = jetons[i : i + 3]
            if fonction.texte in ("sin", "cos", "tan") and angle.genre == "symbole" and suivant.genre == "/":
                jetons[i + 1 : i + 2] = Jeton("(", "("), angle, Jeton(")", ")")
        return self._lever_le_doute(jetons)

    def _lever_le_doute(self, jetons: list[Jeton]) -> list[Jeton]:
        """Récrit « a/b c », que le solveur refuse : sur une copie, c’est la suite qui dit comment le lire."""
        lus: list[Jeton] = []
        divise = [False]
        for avant, j in zip([Jeton("", ""), *jetons], jetons, strict=False):
            apres_un_diviseur = divise[-1] and avant.genre in ("nombre", "symbole", ")")
            if apres_un_diviseur and j.genre in ("nombre", "symbole", "fonction", "("):
                self.a_hesite = True
                lus.append(Jeton("/" if self.serre else "*", ""))
            if j.genre in ("(", "[", "{"):
                divise.append(False)
            elif j.genre in (")", "]", "}"):
                divise = divise[:-1] or [False]
            elif j.genre in ("*", "/", "+", ";", ",") or (j.genre == "-" and avant.genre != "^"):
                divise[-1] = j.genre == "/"
            lus.append(j)
        return lus


def est_valeur(membre: sp.Expr) -> bool:
    return bool(membre.is_Number or (membre.is_Symbol and est_mesure(membre.name)))


def _preparer(texte: str) -> str:
    texte = re.sub(r"\\(?:Rightarrow|Leftrightarrow|implies|iff|to)\b", "⇒", texte)
    texte = re.sub(r"(‖|\|\|?) ?([^\W\d]\w*) ?\1", r"\2", texte)  # un nom est déjà une intensité
    texte = nettoyer(re.sub("[≃≅~]=?", "≈", texte).replace(":=", "=").replace("∑", "Σ")[:LONGUEUR_MAX])
    texte = re.sub(r"(?<=\d)(?: ?\.\.\.|(?<=\d\d)\.(?= |$))", "", texte).replace("= ≈", "≈")
    texte = re.sub(r"(= ?[\d,.]+) : ([\d,.]+ ?[=≈])", r"\1/\2", texte)
    texte = re.sub(r"\bsup(?= ?\()", "max", re.sub(r"\binf(?= ?\()", "min", texte))
    texte = re.sub(r"(?<=[=≈≤≥] )10\^\(?(-?\d)\)?(?=$| [a-zA-Z]{2}| N)", r"1e\1", texte)
    # L’approximation des petits angles et l’intégrale d’une définition ne se vérifient pas : on lit la suite.
    texte = re.sub(
        r"(?:tan|tg) ?\(?(\w+)\)? ?≈ ?\1\b|\b(\w+) ?≈ ?(?:tan|tg) ?(?:\2\b|\(\2\))", r"\1\2", texte
    )
    texte = re.sub(r"= ?∫[^=]*(?==)", "", texte)
    texte = re.sub(r"(?<=\d)x(?=[\d(π])|(?<=\))x(?=[\w(])", "*", texte)
    texte = re.sub(r"\b([dDLFeb]|[nh]|tau|τ|σ) (m(?:in|ax)i?|adm)(?= ?[=≈≤≥<>])", r"\1_\2", texte)
    texte = re.sub(r"(?<=[^\W\d])\((m(?:in|ax)i?|adm)\)", r"_\1", texte)
    texte = re.sub(r"\b(M\w*|[TNV]_?[xy]?)\(([x0ABGO])\)", r"\1_\2", texte)  # Mf(x) n’est pas un produit
    texte = re.sub(r"(_[^\W_]),(min|max|adm|\d)\b", r"\1_\2", texte)
    # 70·10³ N est un seul nombre, que son unité suit ; dans 35² mm², elle ne suit pas l’exposant.
    texte = re.sub(
        r"(?<![\w^,.])(\d+(?:[.,]\d+)?) ?[*.x] ?10\^[({]?(-\d\d?|[3-9]|1\d)(?:(?<=[({].)[)}]|(?<=[({]..)[)}])?(?!\d)",
        r"\1e\2",
        texte,
    )
    return re.sub(r"(\^\d) ?(?=(?:[mc]m|k?N)\^\d ?[*/+)-])", r"\1*1 ", texte)
