"""Le registre pint, les unités connues et la nature des grandeurs."""

from collections.abc import Iterable
from functools import lru_cache
from typing import Any, NamedTuple, TypeAlias

import pint
from pint.util import UnitsContainer, to_units_container

ureg: Any = pint.UnitRegistry()
# Pour qu’un étudiant puisse écrire q.to("tr/min") ou q.to("ch").
ureg.define("@alias turn = tr")
ureg.define("@alias metric_horsepower = ch = cv")
Quantite: TypeAlias = "pint.Quantity[Any]"
Facteurs: TypeAlias = Iterable[tuple[str, float]]

# Nom pint : symbole affiché, puis les autres graphies (sans accent ni pluriel).
UNITES = {
    "newton": "N",
    "millinewton": "mN",
    "decanewton": "daN",
    "kilonewton": "kN",
    "meganewton": "MN",
    "force_gram": "gf",
    "force_kilogram": "kgf kgp kilogram_force",
    "force_metric_ton": "tf",
    "force_pound": "lbf pound_force",
    "kip": "kip",
    "gram": "g gramme",
    "kilogram": "kg kilogramme kilo",
    "metric_ton": "t tonne",
    "pound": "lb livre",
    "micrometer": "µm um micron micrometre",
    "millimeter": "mm millimetre",
    "centimeter": "cm centimetre",
    "decimeter": "dm decimetre",
    "meter": "m metre",
    "kilometer": "km kilometre",
    "inch": 'in " po pouce inches',
    "foot": "ft ' pied feet",
    "liter": "L litre",
    "pascal": "Pa pascaux",
    "kilopascal": "kPa kilopascaux",
    "megapascal": "MPa megapascaux",
    "gigapascal": "GPa gigapascaux",
    "bar": "bar",
    "hectobar": "hbar",
    "pound_force_per_square_inch": "psi",
    "kip_per_square_inch": "ksi kpsi",
    "joule": "J",
    "kilojoule": "kJ",
    "milliwatt": "mW",
    "watt": "W",
    "kilowatt": "kW",
    "megawatt": "MW",
    "metric_horsepower": "ch cv cheval chevaux",
    "horsepower": "hp",
    "degree": "° deg degre",
    "radian": "rad rd",
    "milliradian": "mrad",
    "turn": "tr tour rev revolution coup cycle",
    "second": "s sec seconde",
    "minute": "min",
    "hour": "h heure",
    "hertz": "Hz",
    "percent": "% pourcent",
    "permille": "‰",
}
COMPOSEES_USUELLES = {
    *("N/mm²", "daN/mm²", "kgf/mm²", "N/cm²", "daN/cm²", "kN/cm²", "kgf/cm²", "lbf/in²"),
    *("N/m²", "kN/m²", "MN/m²", "N/m", "kN/m", "daN/mm", "kN/mm", "lbf/in"),
    *("tr/s", "rad/s", "m/min", "mm/s", "km/h", "ft/min", "mm/tr", "cm³/tr", "°/m", "kg·m"),
}
"""En plus de l’unité usuelle de chaque nature."""
POIDS = {masse: f"force_{masse}" for masse in ("gram", "kilogram", "metric_ton", "pound")}
_RPM = "revolutions_per_minute"


def composer(puissances: Facteurs) -> pint.Unit:
    """Le produit des facteurs (nom pint, exposant) ; tr/min et rpm sont une seule unité."""
    produit = UnitsContainer()
    for nom, exposant in puissances:
        produit *= UnitsContainer({nom: exposant})
    resultat: pint.Unit = ureg.Unit(_RPM if dict(produit) == {"turn": 1, "minute": -1} else produit)
    return resultat


def facteurs(unite: pint.Unit) -> list[tuple[str, float]]:
    """L’inverse de `composer`."""
    puissances: dict[str, Any] = dict(to_units_container(unite))
    if tours := puissances.pop(_RPM, 0):
        puissances["turn"] = puissances.get("turn", 0) + tours
        puissances["minute"] = puissances.get("minute", 0) - tours
    return [(nom, exposant) for nom, exposant in puissances.items() if exposant]


@lru_cache(maxsize=512)
def angles(unite: pint.Unit) -> float:
    """L’exposant de l’angle dans l’unité : pour pint, un angle est un nombre comme un autre."""
    return dict(facteurs(ureg.get_root_units(unite)[1])).get("radian", 0)


class Nature(NamedTuple):
    nom: str
    usuelle: str


_NATURES = (
    Nature("un nombre sans unité", ""),
    Nature("un angle", "deg"),
    Nature("une longueur", "mm"),
    Nature("une aire", "mm**2"),
    Nature("un volume ou un module de section", "mm**3"),
    Nature("un moment quadratique", "mm**4"),
    Nature("une force", "N"),
    Nature("une force par unité de longueur", "N/mm"),
    Nature("une contrainte", "MPa"),
    Nature("un couple", "N*m"),
    Nature("une puissance", "kW"),
    Nature("une vitesse de rotation", "rpm"),
    Nature("une fréquence", "Hz"),
    Nature("une vitesse", "m/s"),
    Nature("un débit", "L/min"),
    Nature("une accélération", "m/s**2"),
    Nature("une masse", "kg"),
    Nature("une masse par unité de longueur", "kg/m"),
    Nature("une masse volumique", "kg/m**3"),
    Nature("un moment d’inertie", "kg*m**2"),
    Nature("une durée", "s"),
)


@lru_cache(maxsize=512)
def nature(unite: pint.Unit) -> Nature | None:
    """Ce que mesure l’unité, et l’unité dans laquelle on l’écrit d’ordinaire."""
    proches = [n for n in _NATURES if ureg.Unit(n.usuelle).dimensionality == unite.dimensionality]
    return min(proches, key=lambda n: angles(ureg.Unit(n.usuelle)) != angles(unite), default=None)


def en_exposant(puissance: float) -> str:
    return f"{float(puissance):g}".translate(str.maketrans("-0123456789.", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹˒"))


@lru_cache(maxsize=512)
def nom_francais(unite: pint.Unit) -> str:
    """Les symboles dans l’ordre du tableau UNITES : la force avant la longueur."""
    rangs = {nom: rang for rang, nom in enumerate(UNITES)}
    ordre = sorted(facteurs(unite), key=lambda facteur: rangs.get(facteur[0], len(rangs)))

    def produit(puissances: Facteurs) -> str:
        return "·".join(
            (UNITES[nom].split()[0] if nom in UNITES else ureg.get_symbol(nom))
            + (en_exposant(exposant) if exposant != 1 else "")
            for nom, exposant in puissances
        )

    haut = produit((nom, exposant) for nom, exposant in ordre if exposant > 0)
    bas = produit((nom, -exposant) for nom, exposant in ordre if exposant < 0)
    if not (haut and bas):
        return produit(ordre)
    return f"{haut}/({bas})" if "·" in bas else f"{haut}/{bas}"
