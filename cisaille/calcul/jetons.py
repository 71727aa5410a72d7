"""Découper une formule tapée en nombres, noms, fonctions et signes."""

import re
from collections.abc import Collection, Iterator
from functools import lru_cache
from typing import NamedTuple

import sympy as sp

from cisaille import unites
from cisaille.calcul.grandeur import GREC, signe
from cisaille.unites import ErreurSaisie
from cisaille.unites.texte import citer, normaliser

FONCTIONS = {
    nom: fonction
    for noms, fonction in {
        "sqrt racine rac √": sp.sqrt,
        "cbrt ∛": sp.cbrt,
        "sin": sp.sin,
        "cos": sp.cos,
        "tan tg": sp.tan,
        "arcsin asin": sp.asin,
        "arccos acos": sp.acos,
        "arctan arctg atan": sp.atan,
        "min": sp.Min,
        "max": sp.Max,
        "plafond ceil ceiling": sp.ceiling,
        "plancher floor": sp.floor,
        "abs": sp.Abs,
        "ln": sp.log,
        "exp": sp.exp,
        "frac": sp.Mul,
    }.items()
    for nom in noms.split()
}
# Réécritures successives de ce qui vient de LaTeX.
_LATEX = {
    r"\$|\\(?:left|right|displaystyle)\b|\\[,;:! ()]": " ",
    r"\\(?:text|mathrm|operatorname|rm) ?\{([^{}]*)\}": r"\1",
    r"\{,\}": ",",
    r"\^ ?\{?\\circ\}?": "°",
    r"\\(?:cdot|times)(?![a-z])": "*",
    r"\\(?:leq?|leqslant)(?![a-z])": "≤",
    r"\\(?:geq?|geqslant)(?![a-z])": "≥",
    r"\\approx": "≈",
    r"\\[dt]frac": " frac",
    r"\\sqrt ?\[3\]": "∛",
    r"\\(?:var)?": " ",
}
# Le point de 2.10^4 est un produit.
_NOMBRE = r"(?:[1-9]\d{0,2}(?: \d{3})+(?!\d)|\d+)(?:(?:,|\.(?!10 ?\^))\d+)?"
_JETON = re.compile(rf"(?P<nombre>{_NOMBRE})|(?P<mot>[^\W\d]\w*|[√∛])|\S")
# Seules les unités qu’on ne prendrait pas pour un nom : « 2 m » et « 3 s » sont des produits.
_UNITE = (
    r"°|%|(?:(?:[kM]|da)?N|kgf?|[kMG]?Pa|[mc]m|kW|Hz|bar|tr|rad|m(?=/s))(?:\^?-?\d)?"
    r"(?:[./*]?(?:min|mm|cm|kg|m|s)(?:\^?-?\d)?)*(?!\w)"
)
_JETON_LIBRE = re.compile(
    rf"(?P<nombre>{_NOMBRE}(?:[eE][-+]?\d\d?(?!\d))?)(?: ?(?P<unite>{_UNITE}))?"
    r"|(?P<mot>[π√∛]|Δ?[^\W\dπ](?:[^\W_α-ωΔ]|_[^\W_]?)*'*)|\S"
)
_LETTRES = {lettre: nom for nom, lettre in GREC.items()}


class Jeton(NamedTuple):
    genre: str  # « nombre », « symbole », « fonction », ou le signe lui-même
    texte: str
    valeur: sp.Expr = None


def nettoyer(texte: str) -> str:
    """Une seule graphie pour ce qui est tapé, ou collé d’un PDF ou de LaTeX."""
    if not isinstance(texte, str):
        raise ErreurSaisie('Écrivez la formule entre guillemets, par exemple "F/S".')
    texte = normaliser(texte.replace("².", "²*").replace("³.", "³*"))  # d².4 deviendrait d^2.4
    for motif, remplacement in _LATEX.items() if re.search(r"[\\${]", texte) else ():
        texte = re.sub(motif, remplacement, texte)
    texte = re.sub(r"_[{(] ?(\w+(?:, ?\w+)*) ?[})]", lambda m: f"_{re.sub(', ?', '_', m[1])} ", texte)
    # Deux notations de feuilles : [τ] pour τ_adm, et le F_v,Rd de l’Eurocode.
    texte = re.sub(r"\[(τ|σ|tau|sigma)\]", r" \1_adm ", re.sub(r"(_\w+),(?=[RES][dk]\b)", r"\1_", texte))
    return " ".join(texte.split())


def nom_latin(mot: str) -> str:
    """« τadm » → « tau_adm », « α1 » → « alpha1 »."""
    if mot[0] in _LETTRES:
        mot = _LETTRES[mot[0]] + "_" * mot[1:2].isalpha() + mot[1:]
    return "".join(_LETTRES.get(lettre, lettre) for lettre in mot)


def _nombre(texte: str) -> Jeton:
    net = re.sub(r"\d", lambda chiffre: str(int(chiffre[0])), texte).replace(" ", "").replace(",", ".")
    return Jeton("nombre", texte, sp.Integer(net) if net.isdecimal() else sp.Float(net))


def _signe(texte: str) -> Jeton:
    return Jeton({".": "*", ":": "/"}.get(texte, texte), texte)


def mesure(saisie: str) -> sp.Symbol:
    """Une valeur écrite dans une relation, comme « 50 mm » : un symbole qui porte son nombre pour nom."""
    q = unites.quantite(saisie)
    return signe(f"{unites.nombre(q.magnitude, 12, zeros=False)} {unites.nom_unite(q.units)}")


def en_noms_libres(texte: str, noms: Collection[str] = ()) -> Iterator[Jeton]:
    """Tout mot est un nom ; ceux de `noms` ne sont jamais pris pour une unité, ni x pour un signe."""
    texte, position = nettoyer(texte), 0
    while morceau := _JETON_LIBRE.search(texte, position):
        position, mot = morceau.end(), morceau["mot"]
        lettres = re.findall(r"[A-Za-z]+", morceau["unite"] or "")
        # Au milieu d’un calcul, « 2 N » est plus sûrement le double de N.
        if (
            morceau["unite"]
            and not any(m in noms for m in lettres)
            and (morceau["unite"] != "N" or morceau[0] == texte.lstrip("- "))
        ):
            yield Jeton("symbole", morceau[0], mesure(morceau[0]))
        elif morceau["nombre"]:
            position = morceau.end("nombre")
            yield _nombre(morceau["nombre"])
        elif not mot:
            yield _signe(morceau[0])
        elif mot.lower() in FONCTIONS and mot not in noms:
            yield Jeton("fonction", mot.lower())
        elif mot in ("π", "pi", "Pi", "PI") and (mot.islower() or mot not in noms):
            yield Jeton("symbole", mot, sp.pi)
        elif (
            mot == "x"
            and mot not in noms
            and re.search(r"[\w)] x [\w(√]", texte[max(0, position - 3) : position + 2])
        ):
            yield Jeton("*", mot)
        else:
            yield Jeton("symbole", mot, signe(nom_latin(mot)))


_Symboles = tuple[tuple[str, sp.Symbol], ...]


def en_noms_permis(texte: str, symboles: _Symboles) -> Iterator[Jeton]:
    """Les noms étant connus d’avance, ils peuvent être collés et mal capitalisés."""
    for morceau in _JETON.finditer(nettoyer(texte)):
        if morceau["mot"]:
            yield from _segmenter(morceau[0], symboles)
        else:
            yield (_nombre if morceau["nombre"] else _signe)(morceau[0])


@lru_cache(maxsize=64)
def _graphies(symboles: _Symboles) -> dict[str, Jeton]:
    """Toutes les façons d’écrire chaque nom : tau_e, taue, τ_e, τe."""
    graphies = {nom: Jeton("fonction", nom) for nom in FONCTIONS}
    graphies |= dict.fromkeys(("pi", "π"), Jeton("symbole", "π", sp.pi))
    if not any(nom in ("x", "X") for nom, _ in symboles):
        graphies["x"] = Jeton("*", "x")
    for nom, symbole in symboles:
        coupe = re.fullmatch(r"(.+?)(?:_(.+)|(\d+))|([A-Z])([a-z])", nom)
        base, indice = (coupe[1] or coupe[4], coupe[2] or coupe[3] or coupe[5]) if coupe else (nom, "")
        for debut in (base, GREC.get(base) or base):
            for fin in (indice, GREC.get(indice) or indice):
                for lien in ("", "_") if indice else ("",):
                    graphies[debut + lien + fin] = Jeton("symbole", nom, symbole)
    return graphies | {nom: Jeton("symbole", nom, symbole) for nom, symbole in symboles}


def _segmenter(mot: str, symboles: _Symboles) -> tuple[Jeton, ...]:
    """Coupe « eτr » en e, τ_r : le moins de fautes de casse, puis le moins de morceaux."""
    # suites[i] : le coût de mot[i:] et ses meilleures lectures (deux suffisent à douter).
    suites: dict[int, tuple[tuple[int, int], list[tuple[Jeton, ...]]]] = {len(mot): ((0, 0), [()])}
    for i in reversed(range(len(mot))):
        essais = []
        for graphie, jeton in _graphies(symboles).items():
            fin = i + len(graphie)
            if fin in suites and mot[i:fin].casefold() == graphie.casefold():
                (fautes, morceaux), lectures = suites[fin]
                cout = (fautes + (mot[i:fin] != graphie), morceaux + 1)
                essais += [(cout, (jeton, *lecture)) for lecture in lectures]
        if essais:
            cout = min(c for c, _ in essais)
            distinctes = {tuple(j.valeur or j.texte for j in e): e for c, e in essais if c == cout}
            suites[i] = cout, list(distinctes.values())[:2]
    if 0 not in suites:
        sans_alias = {symbole: nom for nom, symbole in reversed(symboles)}
        permis = ", ".join(sorted(sans_alias.values(), key=str.lower))
        raise ErreurSaisie(f"Le nom {citer(mot)} est inconnu. Symboles permis\u00a0: {permis or 'aucun'}.")
    lectures = suites[0][1]
    if len(lectures) > 1:
        choix = " ou ".join(citer(" ".join(j.texte for j in lecture)) for lecture in lectures)
        raise ErreurSaisie(f"{citer(mot)} est ambigu\u00a0: écrivez {choix}.")
    return lectures[0]
