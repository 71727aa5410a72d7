"""Trouver la valeur dans les mots d’une réponse : « je trouve environ 13 mm, donc M14 »."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from cisaille.unites.lecteur import COMPARAISONS, GREC, SENS, Jeton, Phrase, lire, phrases
from cisaille.unites.lecteur.jetons import VALEURS
from cisaille.unites.lecture import SANS_NOMS

_CONCLUENT = re.compile(r"[→;()]|donc|soit|d'où|alors|car|arrondie?|(?:pren|choisi|retien|gard)\w+")
"""Ce qui sépare une valeur de la taille qu’on en tire."""
_INTRODUISENT = re.compile(
    r"[:.,±Ø]|vaut|(?:c')?est|faut|fait|faire|trouv(?:e|é|er)|obtien[st]?|égale?|(?:il )?y ?a|on a|de|à|au"
    r"|environ|env|approx\w*|pr[èe]s|presque|m(?:in|ax)i?(?:mum|male?)?|résultat|réponse"
)
"""Le seul genre de mot admis juste devant la valeur : un autre pourrait la nier, ou la changer."""
_ALTERENT = re.compile(
    r"racine|moiti.|double|triple|carr[eé]|cube|pas|ou|ni|que|plus|moins|mill\w*|cents?|demie?|quarts?|tiers"
)
_BORNENT = {"au moins": 1, "plus de": 1, "au plus": -1, "moins de": -1}
_PROSE = ("mot", ":", ".", ",", "!", "?", "±")


class Valeur(NamedTuple):
    """Les jetons d’un membre : la valeur, et la prose qui l’entoure."""

    avant: list[Jeton]
    jetons: list[Jeton]
    apres: list[Jeton]
    sens: int
    """+1 après « d ≥ » ou « au moins », −1 après « d ≤ »."""

    def est_nette(self, lettre: str) -> bool:
        """La prose la laisse-t-elle telle quelle ? `lettre` est celle de la grandeur demandée."""
        prose = " ".join(jeton.texte.lower() for jeton in (*self.avant, *self.apres) if jeton.genre == "mot")
        mots = (
            re.sub("|".join(_BORNENT), "", prose)
            if _borne(self.avant)
            else re.sub("au (moins|plus)", "", prose)
        )
        if any(map(_ALTERENT.fullmatch, mots.split())) or any(jeton.texte in GREC for jeton in self.apres):
            return False
        return bool(self.jetons) and _introduit(self.avant, lettre) and _commente(self.apres)

    @property
    def mot_suivant(self) -> str:
        """Celui qui pourrait être son unité, mal tapée."""
        mots = [jeton.texte for jeton in self.apres[:1] if jeton.genre == "mot" and jeton.texte != "x"]
        return "" if not mots or _INTRODUISENT.fullmatch(mots[0]) else mots[0]


class Propos(NamedTuple):
    """Un bout de réponse, entre deux « donc » : ses jetons, mots compris."""

    jetons: list[Jeton]

    @property
    def membres(self) -> list[list[Jeton]]:
        return Phrase(self.jetons, []).membres

    @property
    def lettre(self) -> str:
        """Celle de la grandeur qu’il nomme, comme dans « τ = … » ; vide s’il n’en nomme pas."""
        nom = self.membres[0] if self.membres[1:] else []
        return _base(nom[0])[:1] if len(nom) == 1 and nom[0].genre == "mot" else ""

    @property
    def finit_sur_un_entier(self) -> bool:
        return all(jeton.nombre.entier for jeton in self.membres[-1] if jeton.nombre)

    @property
    def donne_deux_valeurs(self) -> bool:
        """« d = 12 mm et e = 5 mm »."""
        entre_deux_signes = self.membres[1:-1]
        return any(m[0].genre in VALEURS and "et" in [j.texte for j in m] for m in entre_deux_signes if m)

    def valeur(self) -> Valeur:
        membre, sens = self._membre_utile()
        debut = next((rang for rang, j in enumerate(membre) if j.genre not in _PROSE), len(membre))
        fin = next((rang for rang, j in enumerate(membre) if rang > debut and j.genre in _PROSE), len(membre))
        return Valeur(membre[:debut], membre[debut:fin], membre[fin:], sens or _borne(membre[:debut]))

    def _membre_utile(self) -> tuple[list[Jeton], int]:
        """Le dernier, sauf dans « τ = 43 MPa < 88 MPa » et « 12,9 mm ≤ d » ; et le sens de ce qui le borne."""
        signes = [jeton.genre for jeton in self.jetons if jeton.genre in COMPARAISONS]
        membres = self.membres
        seules = [len(membre) == 1 and membre[0].genre in VALEURS for membre in membres]
        rang = next((i for i, signe in enumerate(signes) if signe in SENS and seules[i]), len(signes))
        if rang == 0 and signes:
            return membres[0], -SENS[signes[0]]
        return membres[rang], next((SENS[signe] for signe in signes[:rang] if signe in SENS), 0)


def decouper(texte: str) -> list[Propos]:
    """Ceux qui contiennent un nombre."""
    trouves = [Propos([])]
    for phrase in phrases(lire(texte, SANS_NOMS)):
        for jeton in phrase.avant:
            # Dans « 12, 5 mm », la virgule ne sépare rien ; dans « √(F s) », la parenthèse non plus.
            virgule = jeton.genre == "," and not (
                jeton is phrase.avant[-1] and _commence_par_un_nombre(phrase)
            )
            if virgule or (
                _CONCLUENT.fullmatch(jeton.texte.lower()) and not (jeton.genre == "(" and jeton.colle)
            ):
                trouves.append(Propos([]))
            else:
                trouves[-1].jetons.append(jeton)
        trouves[-1].jetons.extend(phrase.jetons)
    return [propos for propos in trouves if any(jeton.genre in (*VALEURS, "π") for jeton in propos.jetons)]


def _commence_par_un_nombre(phrase: Phrase) -> bool:
    return any(jeton.genre in VALEURS and not jeton.est_diametre for jeton in phrase.jetons[:1])


def _borne(avant: Sequence[Jeton]) -> int:
    return _BORNENT.get(" ".join(jeton.texte.lower() for jeton in avant[-2:]), 0)


def _introduit(avant: Sequence[Jeton], lettre: str) -> bool:
    if not avant or _borne(avant) or _INTRODUISENT.fullmatch(avant[-1].texte.lower()):
        return True
    return _base(avant[-1]) == lettre  # « tau 17,9 MPa », sans signe


def _base(mot: Jeton) -> str:
    base = mot.texte.partition("_")[0]
    return GREC.get(base, base)


def _commente(apres: Sequence[Jeton]) -> bool:
    """Rien que des mots ; ou, dans « 4 rivets de 16 mm » et « 6 boulons M12 », ce qui est compté."""
    suite = " ".join("M" if j.est_diametre else "n" if j.genre in VALEURS else j.texte for j in apres)
    return all(jeton.genre in (*_PROSE, ")") for jeton in apres) or bool(
        re.match(r"\w+s (de [nM]|M)\b", suite)
    )
