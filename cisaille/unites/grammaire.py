"""Lit une unité. L’analyseur de pint ne voit jamais le texte : il fait de « ch » une centi-heure."""

import difflib
import itertools
import re
import unicodedata
from functools import lru_cache

import pint

from cisaille.erreurs import ErreurSaisie

from .registre import UNITES, composer, facteurs, ureg
from .texte import citer, normaliser

FACTEURS_MAX = 6
EXPOSANT_MAX = 9

_Produit = tuple[tuple[str, int], ...]
DENOMBRES = re.compile(
    r"(?:boulon|rivet|trou|plan|section|surface|cordon|dent|filet|goupille|clavette|cannelure)s?|vis|fois|dimensionless|1|",
    re.IGNORECASE,
)
"""Ce que l’on compte : « 18 dents » est un nombre pur."""
_FORCE_DE = {"kilo": "kgf", "kilogramme": "kgf", "kg": "kgf", "tonne": "tf", "livre": "lbf"}
# Réécritures successives vers la forme « N*m/s^2 ».
_TOURNURES = (
    (r"(?<=[a-z])\.$", ""),
    (r"^(?:en )?\[(.+)\]$|^en (.+)", r"\1\2"),
    (r"\bpour[ -]mille\b", "‰"),
    (r"\b(?:rpm|tpm|trm|revolutions_per_minute)\b", "(tr/min)"),
    (r"\bpour[ -]cents?\b", "%"),
    (r"\b(?:par|per)\b", "/"),
    (r"(?<=/) ?mn\b|\bmn(?=\^?-1$)", "min"),
    (r"^t(?= ?/ ?min)", "tr"),
    (r"\b(kilo|mega|giga|deca|milli|centi)[ -](?=newton|pascal|watt|metre)", r"\1"),
    (r"\b(kilo|kilogramme|kg|tonne|livre)s?[ -]forces?\b", lambda m: _FORCE_DE[m[1].lower()]),
    (r"[ -]vapeur\b", ""),
    (r"(?: au)? carres?\b", "^2"),
    (r"(?: au)? cubes?\b", "^3"),
    (r" ?\^ ?[({]([-+]?\d+)[)}]", r"^\1"),
    (r"(?<=[a-zμ])(-\d|[2-4])", r"^\1"),
    (r" ?([*./^]) ?", r"\1"),
    (r"(?<=\() | (?=\))", ""),
    (r" x |[. ]|-(?=[a-z])", "*"),
    (r"^1?/", "1/"),
)
_MOTS_DES_TOURNURES = re.compile(
    r"rpm|tpm|trm|pour|mille|cents?|par|per|mega|giga|deca|milli|centi|forces?|vapeur|au|carres?|cubes?"
)
# On ne propose que les unités du cours : « fois » n’est pas un « foot » mal tapé.
_USUELLES = (
    "mm cm daN kN kgf MPa GPa bar kW rad deg min "
    "millimètre centimètre mètre newton kilonewton décanewton pascal mégapascal watt kilowatt degré radian tonne"
)
_A_PROPOSER = {mot.lower(): mot for mot in _USUELLES.split()}
_PUISSANCE = r"(?:\^([-+]?\d+))?"
_TERME = re.compile(rf"([*/])(?:\(([^()]+)\)|([^\W\d]+|[°%‰\"']|1(?=/))){_PUISSANCE}")


def _sans_accent(texte: str) -> str:
    return "".join(c for c in unicodedata.normalize("NFKD", texte) if not unicodedata.combining(c))


@lru_cache(maxsize=1)
def _lexique() -> dict[str, dict[str, _Produit]]:
    """Mot en minuscules → graphie exacte → sens."""
    mots: dict[str, _Produit] = {"1": ()}
    for nom, graphies in UNITES.items():
        for mot in (nom, *_sans_accent(graphies).split()):
            mots[mot] = ((nom, 1),)
            if len(mot) > 2 or mot in ("kg", "lb", "tr"):
                mots.setdefault(mot + "s", mots[mot])
    for force, longueur in itertools.product(
        ("N", "daN", "kN", "kg", "kgf", "lb", "lbf", "kip"), ("m", "cm", "mm", "in", "ft")
    ):
        for a, b in ((force, longueur), (longueur, force)):
            # « mN » est déjà le millinewton : l’espace garde les deux sens côte à côte.
            mots[a + b + " " * (a + b in mots)] = mots[a] + mots[b]
    lexique: dict[str, dict[str, _Produit]] = {}
    for mot, sens in mots.items():
        lexique.setdefault(mot.strip().lower(), {})[mot] = sens
    return lexique


@lru_cache(maxsize=512)
def entre_dans_une_unite(mot: str) -> bool:
    nu = _sans_accent(mot).lower()
    return nu in _lexique() or bool(_MOTS_DES_TOURNURES.fullmatch(nu))


def en_toutes_lettres(symbole: str) -> str:
    """« m » → « mètres » : ainsi écrite, une unité ne se confond avec aucun nom."""
    ((nom, _),) = facteurs(unite(symbole))
    graphies = [graphie for graphie in UNITES[nom].split() if len(graphie) > 4]
    return f"{next(iter(graphies), nom).replace('metre', 'mètre')}s"


def _sens(mot: str, exposant: int) -> list[tuple[bool, _Produit]]:
    """Chaque sens du mot, et s’il suppose une faute de casse."""
    if mot.lower() not in _lexique():
        raise _inconnue(mot)
    return [
        # Dans « Nmm-2 », l’exposant ne porte que sur la dernière unité.
        (graphie.strip() != mot, (*sens[:-1], *((nom, exposant) for nom, _ in sens[-1:])))
        for graphie, sens in _lexique()[mot.lower()].items()
    ]


def _inconnue(mot: str) -> ErreurSaisie:
    proches = difflib.get_close_matches(mot.lower(), _A_PROPOSER, 1, 0.75)
    conseil = "Exemples\u00a0: mm, kN, MPa, N·m, tr/min."
    if proches:
        conseil = f"Vouliez-vous écrire {citer(_A_PROPOSER[proches[0]])}\u00a0?"
    return ErreurSaisie(f"L’unité {citer(mot)} est inconnue. {conseil}")


def _mots(forme: str, texte: str) -> list[tuple[str, int, int]]:
    """Les (mot, exposant du mot, exposant de son groupe) d’un produit."""
    mots: list[tuple[str, int, int]] = []
    reste, divise = "*" + forme, False
    while reste:
        terme = _TERME.match(reste)
        if not terme:
            exemples = "Exemples\u00a0: mm, N/mm², N·m, tr/min."
            raise ErreurSaisie(f"L’unité {citer(texte)} est mal écrite. {exemples}")
        operateur, groupe, mot, puissance = terme.groups()
        if divise and operateur == "*":
            raise ErreurSaisie(f"L’unité {citer(texte)} est ambiguë\u00a0: ajoutez des parenthèses.")
        divise, exposant = operateur == "/", int(puissance or 1)
        signe = -1 if divise else 1
        if groupe:
            mots += [(m, e, g * exposant * signe) for m, e, g in _mots(groupe, texte)]
        else:
            mots.append((mot, exposant, signe))
        reste = reste[terme.end() :]
    return mots


@lru_cache(maxsize=512)
def lectures(texte: str) -> tuple[tuple[int, pint.Unit], ...]:
    """Les unités que le texte peut désigner, chacune avec son nombre de fautes de casse."""
    forme = _sans_accent(normaliser(texte).net).strip()
    if DENOMBRES.fullmatch(forme):
        return ((0, composer(())),)
    for motif, remplacement in _TOURNURES:
        forme = re.sub(motif, remplacement, forme, flags=re.IGNORECASE | re.ASCII)
    mots = _mots(forme, texte)
    if len(mots) > FACTEURS_MAX or not all(0 < abs(e * g) <= EXPOSANT_MAX for _, e, g in mots):
        raise ErreurSaisie(f"L’unité {citer(texte)} a trop de facteurs ou un exposant impossible.")
    possibles = [
        (
            sum(faute for faute, _ in choix),
            composer((nom, e * g) for (_, sens), (*_, g) in zip(choix, mots, strict=True) for nom, e in sens),
        )
        for choix in itertools.product(*(_sens(mot, exposant) for mot, exposant, _ in mots))
    ]
    plausibles = [lecture for lecture in possibles if _plausible(lecture[1])] or possibles
    return tuple(sorted(plausibles, key=lambda lecture: lecture[0]))


def _plausible(lecture: pint.Unit) -> bool:
    """Aucune contrainte ne se compte en mN/m² : ce sont des MN/m², comme « mpa » des MPa."""
    milli = dict(facteurs(lecture)).get("millinewton", 0)
    return not milli or lecture.dimensionality != ureg.pascal.dimensionality


@lru_cache(maxsize=512)
def unite(texte: str) -> pint.Unit:
    """L’unité écrite à la française (« tr/min ») ou comme dans pint (« rpm »)."""
    return lectures(texte)[0][1]
