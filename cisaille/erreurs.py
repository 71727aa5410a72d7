"""Les erreurs que voit l’utilisateur."""

import errno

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


class ErreurSaisie(ValueError):
    """Saisie refusée. `cause` vaut « illisible », « unite_absente » ou « dimension »."""

    def __init__(self, message: str, cause: str = "illisible") -> None:
        super().__init__(message)
        self.cause = cause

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
