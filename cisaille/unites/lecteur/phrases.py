"""Mettre la prose de côté : ce qui reste d’une ligne entre ses mots, sa ponctuation et ses incises."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from .jetons import (
    COMPARAISONS,
    DEBUTS_D_OPERANDE,
    FERMANTES,
    FINS_D_OPERANDE,
    OPERATIONS,
    RIEN,
    VALEURS,
    Jeton,
)
from .noms import ressemble_a_un_mot

_PONCTUATION = ("mot", "→", "!", "?", "✓", "✔")
_OPERATIONS_DEGUISEES = {".": "*", ":": "/"}
_NUMERO_MAX = 100
"""Celui d’une équation."""


class Phrase(NamedTuple):
    """Une formule, une chaîne de comparaisons, ou une valeur citée."""

    jetons: list[Jeton]
    avant: list[Jeton]
    """Les mots et la ponctuation qui la séparent de la précédente."""
    incise: bool = False
    """Elle est entre parenthèses, en marge du calcul."""

    @property
    def signes(self) -> list[str]:
        return [jeton.genre for jeton in self.jetons if jeton.genre in COMPARAISONS]

    @property
    def membres(self) -> list[list[Jeton]]:
        membres: list[list[Jeton]] = [[]]
        for jeton in self.jetons:
            if jeton.genre in COMPARAISONS:
                membres.append([])
            else:
                membres[-1].append(jeton)
        return membres


def phrases(jetons: Sequence[Jeton]) -> list[Phrase]:
    """La dernière est sans jetons quand la ligne finit par des mots."""
    utiles = [jeton for jeton in jetons if jeton.genre != "aparte"]
    trouvees, profondeur = [Phrase([], [])], 0
    bords = dict(_incises(utiles))
    for rang, jeton in enumerate(utiles):
        courante = trouvees[-1]
        if rang in bords or _separe(utiles, rang, courante, profondeur):
            incise, profondeur = bords.get(rang, courante.incise), 0
            avant = [] if courante.jetons else trouvees.pop().avant
            trouvees.append(Phrase([], [*avant, jeton], incise))
            continue
        profondeur += (jeton.genre in FERMANTES) - (jeton.genre in FERMANTES.values())
        operation = _OPERATIONS_DEGUISEES.get(jeton.genre)
        courante.jetons.append(jeton._replace(genre=operation) if operation else jeton)
    return trouvees


def _au_rang(jetons: Sequence[Jeton], rang: int) -> Jeton:
    return jetons[rang] if 0 <= rang < len(jetons) else RIEN


def _separe(jetons: Sequence[Jeton], rang: int, courante: Phrase, profondeur: int) -> bool:
    genre = jetons[rang].genre
    if genre in (",", ";"):
        return profondeur <= 0  # celui de max(a ; b) ne sépare rien
    if genre not in (".", ":"):
        return genre in _PONCTUATION
    precedent, suivant = _au_rang(courante.jetons, len(courante.jetons) - 1), _au_rang(jetons, rang + 1)
    signe = suivant.genre in ("+", "-") and (genre == "." or bool(courante.signes) or precedent.connu)
    if precedent.genre not in FINS_D_OPERANDE or not (signe or suivant.genre in DEBUTS_D_OPERANDE):
        return True
    if genre == ":" and not courante.signes:
        return _est_un_titre(courante.jetons, jetons[rang + 1 :])
    # « F = 2 kN. T = … » et « n = 4 : τ = … » : une valeur, puis une autre relation.
    relance = suivant.genre == "nom" and _au_rang(jetons, rang + 2).genre in COMPARAISONS
    return bool(courante.signes) and precedent.genre in VALEURS and relance and not suivant.colle


def _est_un_titre(avant: Sequence[Jeton], apres: Sequence[Jeton]) -> bool:
    """« matage : … » en est un ; dans « F : S ≤ Rpg », les deux-points divisent."""
    if any(j.est_diametre or (j.genre == "nom" and not j.connu) for j in avant) or avant[0].genre == "/":
        return True
    compare = any(jeton.genre in COMPARAISONS for jeton in apres)
    long = avant[0].genre == "nom" and avant[0].fin - avant[0].debut > 2
    return compare and (long or avant[0].texte == apres[0].texte)


def _incises(jetons: Sequence[Jeton]) -> Iterator[tuple[int, bool]]:
    """Le rang des parenthèses qui ouvrent (vrai) et qui ferment (faux) une incise."""
    ouvertes: list[int] = []
    for rang, jeton in enumerate(jetons):
        if jeton.genre == "(":
            ouvertes.append(rang)
        elif jeton.genre == ")" and ouvertes:
            debut = ouvertes.pop()
            if not ouvertes and _est_une_incise(jetons, debut, rang):
                yield from ((debut, True), (rang, False))


def _est_une_incise(jetons: Sequence[Jeton], debut: int, fin: int) -> bool:
    precedent, contenu, suivant = (
        _au_rang(jetons, debut - 1),
        jetons[debut + 1 : fin],
        _au_rang(jetons, fin + 1),
    )
    genres = {jeton.genre for jeton in contenu}
    if precedent.genre in (*OPERATIONS, *COMPARAISONS, "fonction", "."):
        return False
    if genres & {"mot", *COMPARAISONS}:
        return True
    finale = suivant.genre in ("", ",", ";", *_PONCTUATION) or (
        suivant.genre == "." and fin + 2 == len(jetons)
    )
    if jetons[debut].colle or not finale or precedent is RIEN or genres & {"+", "-", "/", "^"}:
        return False
    if any(j.genre == "nom" and not j.connu and ressemble_a_un_mot(j.texte) for j in contenu):
        return True
    a_l_ecart = jetons[debut].debut - precedent.fin > 1
    if a_l_ecart and not any(jeton.connu for jeton in contenu):
        return True
    return len(contenu) == 1 and _est_un_renvoi(contenu[0], jetons[max(0, debut - 3) : debut])


def _est_un_renvoi(seul: Jeton, avant: Sequence[Jeton]) -> bool:
    """« (3) » numérote une équation, « 12,9 mm (M14) » conclut ; mais « (10) (5) » est un produit."""
    if seul.genre not in VALEURS or [jeton.genre for jeton in avant] == ["(", "nombre", ")"]:
        return False
    numero = seul.genre == "nombre" and seul.texte.isdigit() and seul.valeur < _NUMERO_MAX
    return numero or avant[-1].genre == "mot" or seul.est_diametre
