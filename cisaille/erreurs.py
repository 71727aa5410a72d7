"""Les erreurs et les doutes que voit l’utilisateur."""

import errno
from collections.abc import Iterable
from typing import NamedTuple

HORS_DU_SITE = "Il faut cisaille installé sur un ordinateur (python3 lancer.py), ou ouvert sur Binder."
_SYSTEME = {
    errno.ENOENT: "fichier ou dossier introuvable",
    errno.EACCES: "accès refusé (fichier protégé, ou ouvert dans un autre programme)",
    errno.EPERM: "opération non permise",
    errno.EEXIST: "un fichier porte déjà ce nom",
    errno.ENOTDIR: "ce chemin passe par un fichier, et non par un dossier",
    errno.EISDIR: "c’est un dossier, et non un fichier",
    errno.ENOSPC: "le disque est plein",
    errno.EROFS: "le disque est en lecture seule",
    errno.ENAMETOOLONG: "le nom est trop long",
    errno.EINVAL: "nom ou valeur que le système refuse",
    errno.EADDRINUSE: "ce port est déjà utilisé",
    errno.EADDRNOTAVAIL: "cette adresse n’est pas celle de cet ordinateur",
}


class Choix(NamedTuple):
    """Une lecture possible, et ce qu’il faut taper pour qu’elle soit la seule."""

    si: str
    """La suite de « Si… »."""
    relation: str = ""
    """La ligne entière, récrite."""
    donnee: tuple[str, str] | None = None
    """Un nom et sa valeur, à ajouter aux données ou à y remplacer."""

    @property
    def consigne(self) -> str:
        gestes = [f"écrivez « {self.relation.strip()} »"] if self.relation else []
        if self.donnee:
            gestes.append(f"donnez « {' = '.join(self.donnee)} »")
        return f"Si {self.si}, {' et '.join(gestes)}."

    @property
    def libelle(self) -> str:
        """Pour un bouton."""
        ecrits = filter(None, (self.relation.strip(), " = ".join(self.donnee or ())))
        return f"Si {self.si}\u00a0: {' ; '.join(ecrits)}"


class Doute(NamedTuple):
    constat: str
    choix: tuple[Choix, ...] = ()
    ligne: int = 0
    """Celle que récrivent les choix."""

    @property
    def phrase(self) -> str:
        return " ".join([self.constat, *(choix.consigne for choix in self.choix)])

    def refus(self, cause: str = "illisible") -> "ErreurSaisie":
        """Quand aucune lecture n’est assez probable pour donner un nombre."""
        return ErreurSaisie(self.phrase, cause, [self.ligne], self)


class ErreurSaisie(ValueError):
    """Saisie refusée. `cause` vaut « illisible », « unite_absente » ou « dimension ».

    >>> try:
    ...     cs.quantite("12", "mm")
    ... except cs.ErreurSaisie as erreur:
    ...     erreur.cause
    'unite_absente'
    """

    def __init__(
        self, message: str, cause: str = "illisible", lignes: Iterable[int] = (), doute: Doute | None = None
    ) -> None:
        super().__init__(message)
        self.cause = cause
        self.lignes = frozenset(lignes) - {0}
        """Celles des relations qui sont en cause."""
        self.doute = doute

    def _render_traceback_(self) -> list[str]:
        """IPython affiche ces lignes à la place de la pile d’appels."""
        return [str(self)]


def expliquer(erreur: OSError) -> str:
    """Une ligne qui nomme le fichier et la cause."""
    if erreur.errno is None:
        return str(erreur)
    cause = _SYSTEME.get(erreur.errno, f"erreur du système ({erreur.strerror})")
    fichier = erreur.filename2 or erreur.filename
    return f"« {fichier} » : {cause}." if fichier else f"{cause}."
