"""Découper une formule tapée en nombres, noms, fonctions et signes."""

import re
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from typing import NamedTuple

import sympy as sp

from cisaille import unites
from cisaille.calcul.grandeur import GREC, est_mesure, signe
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
SENS = dict.fromkeys(("<=", "=<", "≤", "⩽", "<"), -1) | dict.fromkeys((">=", "≥", "⩾", ">"), 1)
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
_INDICES: dict[str, str | Callable[[re.Match[str]], str]] = {
    r"_[{(] ?(\w+(?:, ?\w+)*) ?[})]": lambda m: f"_{re.sub(', ?', '_', m[1])} ",
    # Deux notations de feuilles : le F_v,Rd de l’Eurocode, et [τ] pour τ_adm.
    r"(_\w+),(?=[RES][dk]\b)": r"\1_",
    r"\[(τ|σ|tau|sigma)\]": r" \1_adm ",
    r"^ +| +$| (?= )": "",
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
_FOIS = re.compile(r"(?<=[\w)] )x [\w(√]")
_LETTRES = {lettre: nom for nom, lettre in GREC.items()}


class Jeton(NamedTuple):
    genre: str  # « nombre », « symbole », « fonction », ou le signe lui-même
    texte: str
    valeur: sp.Expr = None


def nettoyer(texte: str, tournures: Mapping[str, str] | None = None) -> str:
    """Une seule graphie pour ce qui est tapé, ou collé d’un PDF ou de LaTeX ; puis les `tournures` sont récrites."""
    if not isinstance(texte, str):
        raise ErreurSaisie('Écrivez la formule entre guillemets, par exemple "F/S".')
    texte = normaliser(texte.replace("².", "²*").replace("³.", "³*"))  # d².4 deviendrait d^2.4
    latex = _LATEX if re.search(r"[\\${]", texte) else {}
    for motif, remplacement in {**latex, **_INDICES, **(tournures or {})}.items():
        texte = re.sub(motif, remplacement, texte)
    return texte


def nom_latin(mot: str) -> str:
    """« τadm » → « tau_adm », « α1 » → « alpha1 »."""
    if mot[0] in _LETTRES:
        mot = _LETTRES[mot[0]] + "_" * mot[1:2].isalpha() + mot[1:]
    return "".join(_LETTRES.get(lettre, lettre) for lettre in mot)


def _nu(nom: str) -> str:
    return re.sub("[_,]", "", nom_latin(nom))


def graphie(nom: str) -> str:
    """F_T, Ft et FT sont la même grandeur, comme tau_e et τe ; d et D n’en sont pas une seule."""
    net = _nu(nom)
    return nom if est_mesure(nom) else net[:1] + net[1:].lower()


def decoller(mot: str, candidats: Callable[[str], Iterable[str]]) -> list[tuple[str, ...]]:
    """Coupe « eτr » en e, tau_r, d’après les noms `candidats` pour chaque morceau.

    On veut le moins de fautes de casse, puis le moins de morceaux ; deux lectures suffisent à douter.
    """
    suites: dict[int, list[tuple[int, int, tuple[str, ...]]]] = {len(mot): [(0, 0, ())]}
    for debut in reversed(range(len(mot))):
        essais = [
            (fautes + (_nu(morceau) != _nu(nom)), morceaux + 1, (nom, *suite))
            for fin in suites
            if (morceau := mot[debut:fin]) == morceau.strip("_")
            for nom in candidats(morceau)
            for fautes, morceaux, suite in suites[fin]
        ]
        if essais:
            suites[debut] = [essai for essai in essais if essai[:2] == min(essais)[:2]][:2]
    return [lecture for _, _, lecture in suites.get(0, ())]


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
        position, mot, unite = morceau.end(), morceau["mot"], morceau["unite"]
        # Au milieu d’un calcul, « 2 N » est plus sûrement le double de N ; seul, « 500 N » est toujours un effort.
        produit = unite == "N" and morceau[0] != texte.lstrip("- ")
        nommee = unite and any(m in noms for m in re.findall(r"[A-Za-z]+", unite))
        if unite and (not (produit or nommee) or re.fullmatch(r"-?(\d ?){3,}N", texte)):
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
        elif mot == "x" and mot not in noms and _FOIS.match(texte, morceau.start()):
            yield Jeton("*", mot)
        else:
            yield Jeton("symbole", mot, signe(nom_latin(mot)))


def en_noms_permis(texte: str, symboles: Mapping[str, sp.Symbol]) -> Iterator[Jeton]:
    """Les noms étant connus d’avance, ils peuvent être collés et mal capitalisés."""
    jetons = {nom: Jeton("fonction", nom) for nom in FONCTIONS} | {"pi": Jeton("symbole", "π", sp.pi)}
    jetons |= {} if "X" in symboles else {"x": Jeton("*", "x")}
    jetons |= {nom: Jeton("symbole", nom, symbole) for nom, symbole in symboles.items()}
    homonymes: dict[str, dict[object, str]] = {}
    for nom, jeton in jetons.items():
        homonymes.setdefault(_nu(nom.lower()), {})[_nu(nom), jeton.valeur] = nom

    def candidats(mot: str) -> list[str]:
        noms = [mot] if mot in jetons else homonymes.get(_nu(mot.lower()), {}).values()
        return [nom for nom in noms if nom in symboles or "_" not in mot]  # p_i n’est pas π

    for morceau in _JETON.finditer(nettoyer(texte)):
        if not (mot := morceau["mot"]):
            yield (_nombre if morceau["nombre"] else _signe)(morceau[0])
        elif len(lectures := decoller(mot, candidats)) == 1:
            yield from (jetons[nom] for nom in lectures[0])
        elif lectures:
            choix = " ou ".join(citer(" ".join(lecture)) for lecture in lectures)
            raise ErreurSaisie(f"{citer(mot)} est ambigu\u00a0: écrivez {choix}.")
        else:
            sans_alias = {symbole: nom for nom, symbole in reversed([*symboles.items()])}
            permis = ", ".join(sorted(sans_alias.values(), key=str.lower)) or "aucun"
            raise ErreurSaisie(f"Le nom {citer(mot)} est inconnu. Symboles permis\u00a0: {permis}.")
