"""Lit une grandeur et l’accorde à l’unité attendue."""

import math
import numbers
import re
from collections.abc import Sequence
from functools import lru_cache
from itertools import takewhile
from typing import Any

import pint

from cisaille.erreurs import ErreurSaisie

from . import grammaire
from .lecteur import Jeton, Nombre, NomsFermes, lire
from .lecteur.jetons import VALEURS
from .lecteur.nombres import PUISSANCE_MAX
from .registre import POIDS, Quantite, angles, composer, facteurs, nature, nom_francais, ureg
from .texte import citer

SANS_NOMS = NomsFermes()


def quantite(saisie: object, unite: str | pint.Unit | None = None) -> Quantite:
    """Lit un texte (« 12,5 kN »), une grandeur pint ou un nombre, et garde l’unité donnée.

    `unite` est l’unité attendue ("" pour un nombre pur) : elle fait de kg un kgf, de mN un m·N,
    de min-1 des tr/min, et fait refuser une grandeur d’une autre nature.

    >>> cs.quantite("1,25 cm").m_as("mm")
    12.5
    """
    attendue = grammaire.unite(unite) if isinstance(unite, str) else unite
    if isinstance(saisie, str):
        nombre, ecrite = lire_valeur(saisie)
        valeur, donnee = float(nombre.valeur), _choisir(ecrite, attendue)
    elif isinstance(saisie, pint.Quantity):
        valeur, donnee = _reel(saisie.magnitude), _rapatrier(tuple(saisie.unit_items()))
    else:
        valeur, donnee = _reel(saisie), composer(())
    if attendue is None:
        return ureg.Quantity(valeur, donnee)
    accord = _accorder(donnee, attendue)
    if accord is None:
        raise _desaccord(donnee, attendue)
    return ureg.Quantity(valeur * accord[0], accord[1])


def lire_valeur(texte: str) -> tuple[Nombre, str]:
    """Le nombre qui commence le texte, avec son signe, et tout le reste, qui doit être son unité."""
    jetons = lire(texte, SANS_NOMS)
    if not jetons:
        raise ErreurSaisie("Rien n’a été saisi.")
    signe = jetons.pop(0).genre if jetons[0].genre in ("-", "+", "≈") else ""
    if not jetons or jetons[0].genre not in VALEURS:
        remede = "Écrivez la valeur en chiffres, puis son unité."
        raise ErreurSaisie(f"{citer(texte.strip())} n’est pas un nombre. {remede}")
    nombre, longueur = _nombre_ou_fraction(jetons)
    dernier, suite = jetons[longueur - 1], jetons[longueur:]
    point = suite and suite[0].genre in (".", ",") and suite[0].colle and dernier.genre == "nombre"
    if point and not any(jeton.genre in VALEURS for jeton in suite[1:2]):  # « 4. »
        dernier, suite = dernier._replace(fin=suite[0].fin), suite[1:]
    inverse = re.match(r"\s1\s?/\s?[a-z]", texte[dernier.fin :])  # « 1500 1/min »
    entame = suite and suite[0].debut < dernier.fin  # l’unité de « 3 s^½ » s’arrête au milieu du ½
    if entame or (dernier.genre == "nombre" and not inverse):
        _refuser_un_calcul(texte.strip(), suite)
    reste = re.sub(r"^\s*(?:\.\.+|…)", "", texte[dernier.fin :]) if suite else ""
    return nombre._replace(valeur=-nombre.valeur) if signe == "-" else nombre, (dernier.unite + reste).strip()


def _nombre_ou_fraction(jetons: Sequence[Jeton]) -> tuple[Nombre, int]:
    """« 3/4 » et « 1-1/2 » sont des valeurs ; rend aussi le nombre de jetons lus."""
    forme = " ".join("n" if j.nombre and j.nombre.entier else j.genre for j in jetons[:5])
    x = [jeton.nombre for jeton in jetons[:5] if jeton.nombre]
    mixte = forme == "n - n / n" and jetons[1].colle and x[1].valeur < x[2].valeur
    if jetons[0].genre == "mesure" or not (mixte or forme.startswith("n / n")):
        return x[0], 1
    if mixte:
        return Nombre(x[0].valeur + x[1].valeur / x[2].valeur), 5
    if not x[1].valeur:
        raise ErreurSaisie("Cette fraction est une division par zéro.")
    return Nombre(x[0].valeur / x[1].valeur), 3


def _refuser_un_calcul(texte: str, suite: Sequence[Jeton]) -> None:
    """Un second nombre, là où l’on attend l’unité."""
    signes = {jeton.genre for jeton in takewhile(lambda j: j.genre in "+-*/^:(.,", suite)}
    operande = next((j.genre for j in suite if j.genre not in signes), "")
    if operande not in (*VALEURS, "π"):
        return
    if signes - {".", ","} or operande == "π":
        raise ErreurSaisie(f"{citer(texte)} n’est pas un nombre mais un calcul\u00a0: donnez son résultat.")
    exemples = "Exemples\u00a0: 12,5 ou 10\u202f500 ou 2,5e4."
    raise ErreurSaisie(f"Le nombre est mal écrit dans {citer(texte)}. {exemples}")


def _reel(valeur: Any) -> float:
    complexe = isinstance(valeur, numbers.Complex) and not isinstance(valeur, numbers.Real)
    if isinstance(valeur, bool) or complexe or not isinstance(valeur, numbers.Number):
        raise ErreurSaisie('Il faut un seul nombre réel, avec son unité, par exemple "12,5 mm".')
    reel: Any = valeur
    try:
        resultat = float(reel)
    except OverflowError:
        resultat = math.inf
    except ValueError:
        resultat = math.nan
    if math.isnan(resultat):
        raise ErreurSaisie("Cette valeur n’est pas un nombre.")
    if abs(resultat) >= 10.0 ** (PUISSANCE_MAX + 1):
        raise ErreurSaisie("Ce nombre est trop grand.")
    return resultat


@lru_cache(maxsize=512)
def _rapatrier(puissances: tuple[tuple[str, Any], ...]) -> pint.Unit:
    """La même unité dans notre registre : pint refuse de calculer entre deux registres."""
    for nom, _ in puissances:
        if nom not in ureg:
            raise ErreurSaisie(f"L’unité {citer(nom)} est inconnue.")
    return composer(puissances)


@lru_cache(maxsize=512)
def _choisir(texte: str, attendue: pint.Unit | None) -> pint.Unit:
    """Parmi les sens de « mn » ou de « MW », celui que désignent l’unité attendue, puis la casse."""
    toutes = grammaire.lectures(texte)
    possibles = [(f, u) for f, u in toutes if attendue is None or _accorder(u, attendue)] or [toutes[0]]
    fautes = possibles[0][0]
    rivales = list(dict.fromkeys(u for f, u in possibles if f == fautes))
    if fautes and len(rivales) > 1:
        choix = " ou ".join(citer(nom_francais(u)) for u in rivales)
        raise ErreurSaisie(f"L’unité {citer(texte)} est ambiguë\u00a0: écrivez {choix} (M méga, m milli).")
    return rivales[0]


@lru_cache(maxsize=512)
def _accorder(donnee: pint.Unit, attendue: pint.Unit) -> tuple[float, pint.Unit] | None:
    """Le facteur et l’unité sous lesquels pint convertira juste ; None si la nature diffère."""
    if donnee.dimensionality != attendue.dimensionality:
        donnee = composer((POIDS.get(nom, nom), exposant) for nom, exposant in facteurs(donnee))
        if donnee.dimensionality != attendue.dimensionality:
            return None
    ecart = angles(attendue) - angles(donnee)
    if not ecart:
        return 1, donnee
    if attendue.dimensionless:
        # Un glissement γ, nombre pur, se donne aussi en radians.
        return (1, donnee) if ecart == -1 and donnee in (ureg.radian, ureg.milliradian) else None
    if attendue.dimensionality == ureg.hertz.dimensionality:
        return _rotation(donnee, attendue, ecart)
    if (par_tour := _par_tour(donnee, attendue)) is not None:
        return 1, par_tour
    # Le radian s’efface de P/ω ou de r·θ ; des mm·° sont plus sûrement une faute de frappe.
    return None if "degree" in dict(facteurs(donnee)) else (1, donnee)


def _par_tour(donnee: pint.Unit, attendue: pint.Unit) -> pint.Unit | None:
    """Un pas de 5 mm et un pas de 5 mm/tr sont le même pas ; pint les séparerait de 2π."""
    tours = [dict(facteurs(unite)).get("turn", 0) for unite in (donnee, attendue)]
    if sorted(tours) != [-1, 0] or angles(attendue) - angles(donnee) != tours[1] - tours[0]:
        return None
    return composer([*facteurs(donnee), ("turn", tours[1] - tours[0])])


def _rotation(donnee: pint.Unit, attendue: pint.Unit, ecart: float) -> tuple[float, pint.Unit] | None:
    """Une fréquence compte des tours, là où pint compterait des radians."""
    if ecart == -1:
        return ureg.Quantity(1.0, donnee).m_as(attendue * ureg.turn), attendue
    if ecart != 1:
        return None
    if donnee == ureg.hertz:
        return 1, ureg.turn / ureg.second
    # ω = P/C sort du calcul en s⁻¹ : ce sont des rad/s si l’on attend des rad/s.
    en_radians = "radian" in dict(facteurs(attendue)) and "minute" not in dict(facteurs(donnee))
    return 1, composer([("radian" if en_radians else "turn", 1), *facteurs(donnee)])


def _desaccord(donnee: pint.Unit, attendue: pint.Unit) -> ErreurSaisie:
    voulue, recue, nom = nature(attendue), nature(donnee), nom_francais(attendue)
    attente = voulue.nom if voulue else "une grandeur"
    if nom:
        attente += f", par exemple en {'degrés (°)' if nom == '°' else nom}"
    if not facteurs(donnee):
        return ErreurSaisie(f"Il manque l’unité\u00a0: on attend {attente}.", "unite_absente")
    constat = f"indique {recue.nom}" if recue else "ne convient pas"
    message = f"L’unité {citer(nom_francais(donnee))} {constat}\u00a0: on attend {attente}."
    return ErreurSaisie(message, "dimension")
