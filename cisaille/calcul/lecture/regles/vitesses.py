"""Règle « tours ou radians » : une ligne dit par ses facteurs en quoi elle compte une vitesse de rotation.

π avec 60 ou 30 veut des tr/min, 2π des tr/s, et rien du tout des rad/s. L’unité de la donnée n’y change rien :
elle sera convertie.
"""

import math
import re
from collections.abc import Iterator
from typing import NamedTuple

import sympy as sp

from cisaille.calcul.grandeur import COUPLE, LONGUEUR, ROTATION, SANS, a_taper, est_omega, noter
from cisaille.calcul.lecture import retouches
from cisaille.calcul.lecture.enonce import Enonce
from cisaille.calcul.lecture.produits import Produit, arguments_d_angles, developper, epelle, rapports
from cisaille.calcul.lecture.regles.tours import par_tour
from cisaille.calcul.relation import Relation
from cisaille.erreurs import Choix, Doute
from cisaille.unites.lecteur.noms import COEFFICIENT_MAX

RADIANS, TOURS_PAR_SECONDE, TOURS_PAR_MINUTE = "rad/s", "tr/s", "tr/min"
COMMUNE = ""
"""Dans N₂ = N₁ Z₁/Z₂, toute unité convient, pourvu que ce soit la même."""

_PI_DES_FEUILLES = (math.pi, 3.14, 3.1416)
_PLUS_PETITE_CONVERSION = 6
"""Un coefficient plus petit ne peut cacher ni 2π ni 60."""
_RAYON = re.compile(r"[rRdD].*|m(_.*|[nt])?")
_PAS = re.compile(r"(p|P|pas|[pP]_?[hz]|f|f_?z|avance)([_\d].*)?")
_TRAVAIL = re.compile(r"[EW]([_\d].*|[a-z])?")
_FREQUENCE_DE_ROTATION = re.compile(r"[Nn]([_\d].*|[a-z]+)?")


class Lecture(NamedTuple):
    unites: dict[str, str]
    doute: Doute | None = None


class Cote(NamedTuple):
    """Un produit, tourné pour que ses `vitesses` soient au numérateur."""

    enonce: Enonce
    relation: Relation
    produit: Produit
    vitesses: list[str]

    @property
    def nom(self) -> str:
        return self.vitesses[0]

    @property
    def voisins(self) -> list[tuple[str, float]]:
        return [(nom, p) for nom, p in self.produit.noms if self.enonce.dimensions[nom] != ROTATION]

    @property
    def longueurs(self) -> list[str]:
        return self.enonce.de_dimension((nom for nom, _ in self.voisins), LONGUEUR)

    @property
    def avec_un_effort(self) -> bool:
        return any(self.enonce.dimensions[nom][0] for nom, _ in self.voisins)

    def nombres(self, cote: int) -> list[float]:
        return [nombre for nombre, p in self.produit.nombres if p * cote > 0]

    def pis(self, cote: int) -> int:
        """π, 3,14 ou 6,28, sans celui d’une section : il va avec une longueur au carré ou au cube."""
        chiffres = sum(epelle(n, math.pi) or epelle(n, 2 * math.pi) for n in self.nombres(cote))
        section = any(nom in self.longueurs and p * cote >= 2 for nom, p in self.voisins)
        return max(0, self.produit.compte_de_pi(cote) + chiffres - section)

    def double(self, cote: int) -> bool:
        return any(n % 2 == 0 or epelle(n, 2 * math.pi) for n in self.nombres(cote))

    @property
    def minutes(self) -> bool:
        return any(nombre in (30, 60) for nombre in self.nombres(-1))

    @property
    def grands(self) -> list[float]:
        """Les nombres qui pourraient cacher une conversion ; une puissance de deux vient d’une section."""
        nombres = (n for n, _ in self.produit.nombres if max(n, 1 / n) >= _PLUS_PETITE_CONVERSION)
        return [n for n in nombres if math.log2(n) % 1 and not epelle(n, 2 * math.pi)]

    def conversion_en_chiffres(self) -> tuple[float, str, float] | None:
        """0,1047 ou 9,55 : le nombre, l’unité qu’il attend, et ce qui reste de lui une fois la conversion faite."""
        conversions = [(1 / 30, TOURS_PAR_MINUTE, 1.0), (2, TOURS_PAR_SECONDE, 1.0)]
        conversions += [(1 / 60, TOURS_PAR_MINUTE, 0.5)] if self.longueurs else []
        for nombre, p in self.produit.nombres:
            sens = 1 if p > 0 else -1
            for k, unite, reste in conversions:
                if any(epelle(nombre, (k * pi) ** sens) for pi in _PI_DES_FEUILLES):
                    return nombre, unite, reste**sens
        return None

    def en(self, unite: str, doute: Doute | None = None) -> Lecture:
        return Lecture(dict.fromkeys(self.vitesses, unite), doute)


def lire(enonce: Enonce, relation: Relation) -> Iterator[Lecture]:
    """Ce que chaque produit de la ligne dit de ses vitesses."""

    def vitesses(produit: Produit) -> list[tuple[str, float]]:
        return [(nom, p) for nom, p in produit.noms if enonce.dimensions[nom] == ROTATION]

    produits = rapports(relation, lambda produit: len(vitesses(produit)))
    produits += [produit for argument in arguments_d_angles(relation) for produit in developper(argument)]
    for produit in filter(vitesses, produits):
        if exposant := sum(p for _, p in vitesses(produit)):
            yield _seule(
                Cote(enonce, relation, produit.puissance(1 / exposant), [n for n, _ in vitesses(produit)])
            )
        else:
            haut, bas = ([nom for nom, p in vitesses(produit) if p * sens > 0] for sens in (1, -1))
            yield _entre_vitesses(
                Cote(enonce, relation, produit, haut), Cote(enonce, relation, produit.puissance(-1), bas)
            )


# Une vitesse face à une autre


def _entre_vitesses(une: Cote, autre: Cote) -> Lecture:
    for tours, radians in ((une, autre), (autre, une)):
        if lecture := _conversion_ecrite(tours, radians) or _conversion_possible(tours, radians):
            return lecture
    if (grands := une.grands) and est_omega(une.nom) != est_omega(autre.nom):
        raise _douter_d_un_nombre(une, grands[0], 1).refus()
    return Lecture(dict.fromkeys([*une.vitesses, *autre.vitesses], COMMUNE))


def _conversion_ecrite(tours: Cote, radians: Cote) -> Lecture | None:
    """ω = 2πN/60, ω = 2πN. Tout seul, 3,14 ou 6,28 peut être un rapport de réduction."""
    deux = 2 in tours.nombres(+1)
    if tours.pis(+1) <= tours.pis(-1) or not (tours.produit.compte_de_pi(+1) or tours.minutes or deux):
        return None
    if not tours.minutes and (tours.grands or not (tours.double(+1) or tours.longueurs)):
        raise _tours_ou_radians(tours).refus()
    unite = TOURS_PAR_MINUTE if tours.minutes else TOURS_PAR_SECONDE
    return Lecture(tours.en(unite).unites | radians.en(RADIANS).unites)


def _conversion_possible(tours: Cote, autre: Cote) -> Lecture | None:
    """n = N/60 et ω = 0,105 N ont la forme d’un rapport de réduction : seuls les noms font pencher d’un côté."""
    if tours.pis(-1) and autre.pis(+1) and (autre.minutes or autre.produit.compte_de_pi(+1)):
        return None
    angulaire = est_omega(autre.nom) and not est_omega(tours.nom)
    if angulaire and (conversion := tours.conversion_en_chiffres()):
        nombre, unite, reste = conversion
        doute = _douter_d_un_nombre(tours, nombre, reste, f"est lu comme une conversion des {unite}")
        return Lecture(tours.en(unite).unites | autre.en(RADIANS).unites, doute)
    if 60 not in tours.nombres(-1) or est_omega(tours.nom) != est_omega(autre.nom):
        return None
    if noter(tours.nom)[0] == noter(autre.nom)[0] and not _compte_des_tours_par_seconde(autre):
        unites = tours.en(COMMUNE).unites | autre.en(COMMUNE).unites
        return Lecture(unites, _douter_d_un_nombre(tours, 60, 1, "est lu comme un rapport"))
    unites = tours.en(TOURS_PAR_MINUTE).unites | autre.en(TOURS_PAR_SECONDE).unites
    if _compte_des_tours_par_seconde(autre) and noter(tours.nom)[0] != noter(autre.nom)[0]:
        return Lecture(unites)
    return Lecture(
        unites, _douter_d_un_nombre(tours, 60, 1, "est lu comme une conversion des tr/min en tr/s")
    )


def _compte_des_tours_par_seconde(cote: Cote) -> bool:
    """D’après son unité, ou une autre ligne où elle a un π sans 60."""
    autres = (r for r in cote.enonce.relations if r is not cote.relation and cote.nom in r.noms)
    produits = (p for r in autres for p in rapports(r) if cote.nom in dict(p.noms))
    deux_pi = (
        p.compte_de_pi(1) != p.compte_de_pi(-1) and not {30, 60} & dict(p.nombres).keys() for p in produits
    )
    return cote.enonce.unite(cote.nom) in ("Hz", TOURS_PAR_SECONDE) or any(deux_pi)


# Une vitesse dans un produit d’autres grandeurs


def _seule(cote: Cote) -> Lecture:
    if 60 in cote.nombres(+1):  # des m/min
        raise _douter_d_un_nombre(cote, 60, 1).refus()
    if cote.pis(+1) > cote.pis(-1):
        return _avec_pi(cote)
    if cote.pis(-1) > cote.pis(+1) and cote.double(-1) and not cote.minutes:  # V = p ω/2π
        return cote.en(RADIANS)
    if any(_est_par_tour(cote, nom, p) for nom, p in cote.voisins):
        return cote.en(TOURS_PAR_MINUTE if 60 in cote.nombres(-1) else TOURS_PAR_SECONDE)
    if 60 in cote.nombres(-1):  # V = p N/60
        if est_omega(cote.nom) or (_est_mecanique(cote) and not _va_par_cycles(cote)):
            raise _tours_ou_radians(cote).refus()
        return cote.en(TOURS_PAR_MINUTE)
    return _avec_un_grand_nombre(cote) or _en_radians(cote)


def _avec_pi(cote: Cote) -> Lecture:
    if cote.minutes:
        return cote.en(TOURS_PAR_MINUTE)
    # Le 2 de 2π peut être dans un diamètre : V = π d N.
    if cote.grands or not (cote.double(+1) or cote.longueurs):
        raise _tours_ou_radians(cote).refus()
    return cote.en(TOURS_PAR_SECONDE)


def _est_par_tour(cote: Cote, nom: str, exposant: float) -> bool:
    """Des mm/tr ; ou des joules, qui sont un travail à chaque tour, et non un couple."""
    joules = cote.enonce.unite(nom) in ("J", "kJ") and exposant == 1 and not est_omega(cote.nom)
    return joules or par_tour(cote.enonce, nom) or _herite_du_tour(cote.enonce, nom)


def _herite_du_tour(enonce: Enonce, nom: str) -> bool:
    """Ph = n P, avec P en mm/tr."""
    for relation in (r for r in enonce.relations if r.sujet == nom and not r.relation.has(sp.pi)):
        if not enonce.de_dimension(relation.noms, ROTATION):
            return any(p == 1 and par_tour(enonce, n) for n, p in developper(relation.relation.rhs)[0].noms)
    return False


def _avec_un_grand_nombre(cote: Cote) -> Lecture | None:
    """C = 9,55 P/N. À côté d’une vitesse en rad/s, il n’y a rien à convertir : un nombre est un nombre."""
    unite = cote.enonce.unite(cote.nom)
    angulaire = unite == RADIANS and not _FREQUENCE_DE_ROTATION.fullmatch(cote.nom)
    if not cote.grands or angulaire or (est_omega(cote.nom) and "min" not in unite):
        return None
    if conversion := cote.conversion_en_chiffres():
        nombre, unite, reste = conversion
        return cote.en(
            unite, _douter_d_un_nombre(cote, nombre, reste, f"est lu comme une conversion des {unite}")
        )
    if unite == RADIANS or (
        est_omega(cote.nom) and all(1 / COEFFICIENT_MAX < n < COEFFICIENT_MAX for n in cote.grands)
    ):
        return None
    doute = _douter_d_un_nombre(cote, cote.grands[0], None)
    if not est_omega(cote.nom):
        raise doute.refus()
    return cote.en(RADIANS, doute)


def _est_mecanique(cote: Cote) -> bool:
    """P = C N et V = r N ne sont vraies qu’en radians."""
    return all(map(_RAYON.fullmatch, cote.longueurs)) and bool(cote.longueurs or cote.avec_un_effort)


def _va_par_cycles(cote: Cote) -> bool:
    """V = pas × N, Q = cylindrée × N, P = W N."""
    for nom, p in cote.voisins:
        d = cote.enonce.dimensions[nom]
        if p == 1 and (d == (0, 3, 0) or (d == LONGUEUR and _PAS.fullmatch(nom))):
            return True
        if p == 1 and d == COUPLE and (_TRAVAIL.fullmatch(nom) or cote.enonce.unite(nom).endswith("J")):
            return True
    return False


def _en_radians(cote: Cote) -> Lecture:
    unite, cycles = cote.enonce.unite(cote.nom), _va_par_cycles(cote)
    un_angle = any(cote.enonce.unite(nom) in ("tr", "°", "rad") and p < 0 for nom, p in cote.voisins)
    if est_omega(cote.nom) or unite == RADIANS or un_angle or _est_convertie_en_radians(cote):
        return cote.en(RADIANS, _tours_ou_radians(cote, lue=True) if cycles and not un_angle else None)
    if unite == "s⁻¹":
        en_tours = retouches.donnee_en(
            cote.enonce, cote.relation, cote.nom, TOURS_PAR_SECONDE, "ce sont des tours"
        )
        en_radians = retouches.donnee_en(cote.enonce, cote.relation, cote.nom, RADIANS, "ce sont des radians")
        constat = f"on ne sait pas si {noter(cote.nom)}, en s⁻¹, compte des tours ou des radians"
        raise retouches.douter(cote.relation, constat, en_tours, en_radians).refus()
    cinematique = not any(cote.enonce.dimensions[nom][:2] != (0, 0) for nom, _ in cote.voisins)
    if cinematique and unite == "Hz" and not cote.pis(+1):  # T = 1/f
        return cote.en(TOURS_PAR_SECONDE)
    if cycles or cote.pis(+1) or not (cote.longueurs or cote.avec_un_effort):
        raise _tours_ou_radians(cote).refus()
    return cote.en(RADIANS, None if _est_mecanique(cote) else _tours_ou_radians(cote, lue=True))


def _est_convertie_en_radians(cote: Cote) -> bool:
    """Une autre ligne la définit par x = 2πN/60."""
    for relation in (r for r in cote.enonce.relations if r.sujet == cote.nom and r is not cote.relation):
        produit = developper(relation.membres[1])[0]
        if produit.compte_de_pi(+1) and cote.enonce.de_dimension(relation.noms - {cote.nom}, ROTATION):
            return True
    return False


# Ce qu’on propose


def _douter_d_un_nombre(cote: Cote, nombre: float, reste: float | None, lecture: str = "") -> Doute:
    """Sans `reste`, on ne sait pas quelle conversion il cacherait."""
    enonce, relation = cote.enonce, cote.relation
    coefficient = retouches.en_coefficient(enonce, relation, nombre, "c’est un rapport ou un coefficient")
    conversion = retouches.sans_le_facteur(relation, nombre, reste) if reste else None
    lecture = lecture or f"peut changer des tours ou des radians de {noter(cote.nom)} en une autre unité"
    conseil = (
        "" if conversion else " ; si c’est le cas, écrivez la loi sans sa conversion, qui est déjà faite"
    )
    return retouches.douter(
        relation, f"{retouches.en_chiffres(nombre)} {lecture}{conseil}", conversion, coefficient
    )


def _tours_ou_radians(cote: Cote, lue: bool = False) -> Doute:
    relation, nom = cote.relation, cote.nom
    if cote.grands and 60 not in cote.nombres(-1):
        return _douter_d_un_nombre(cote, cote.grands[0], None)
    constat = f"on ne peut pas savoir si {noter(nom)} compte des tours ou des radians"
    constat += " : on a pris des radians" if lue else ""
    if cote.pis(+1):
        return retouches.douter(relation, f"{constat} ; écrivez « ω = 2 π N/60 » à part, puis employez ω")
    minutes = 60 in cote.nombres(-1)
    radians = retouches.retoucher(
        relation, nom, lambda ecrit, *_: f"(2π {ecrit})" if minutes else f"(2π {ecrit}/60)"
    )
    choix = [
        _par_tour(cote, minutes),
        Choix("la loi est écrite en radians, comme V = r ω", radians) if radians else None,
    ]
    return retouches.douter(relation, constat, *(reversed(choix) if lue else choix))


def _par_tour(cote: Cote, minutes: bool) -> Choix | None:
    enonce, relation = cote.enonce, cote.relation
    donnes = (nom for nom, p in cote.voisins if p == 1 and nom in enonce.donnees)
    for nom in sorted(donnes, key=lambda nom: not _PAS.fullmatch(nom)):
        d = enonce.dimensions[nom]
        if d != SANS and not d[2] and d[1] > 0 and "/" not in enonce.unites[nom]:
            return retouches.donnee_en(
                enonce, relation, nom, f"{enonce.unites[nom]}/tr", f"{a_taper(nom)} vaut pour un tour"
            )
    ligne = "" if minutes else retouches.retoucher(relation, cote.nom, lambda ecrit, *_: f"({ecrit}/(1 tr))")
    return Choix("la ligne compte des tours", ligne) if ligne else None
