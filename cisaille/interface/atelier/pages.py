"""Les pages de « Mon exercice », dans le travail enregistré."""

from collections.abc import Iterable, Mapping

from cisaille.pedagogie.memoire.travail import Feuille

TITRE = "Mon exercice"
TITRE_MAX = 60
_SUPPRIMEE = ""
"""Le titre d’une page supprimée : son numéro ne resservira pas."""


class Pages:
    def __init__(self, feuille: Feuille) -> None:
        self.feuille = feuille

    @property
    def _tous(self) -> dict[str, str]:
        titres = {"1": TITRE} | {geste.question: geste.texte for geste in self.feuille.gestes("titre")}
        return {n: titres[n] for n in sorted((n for n in titres if n.isdecimal() and len(n) < 6), key=int)}

    @property
    def titres(self) -> dict[str, str]:
        return {numero: titre for numero, titre in self._tous.items() if titre != _SUPPRIMEE}

    @property
    def courante(self) -> str:
        if not self.titres:
            return self.creer(TITRE, {})
        retenue = self.feuille.lire("page")
        return retenue if retenue in self.titres else next(iter(self.titres))

    def tourner(self, numero: str) -> None:
        if numero != (self.feuille.lire("page") or "1"):
            self.feuille.ecrire("page", numero)

    def creer(self, titre: str, textes: Mapping[str, str], numero: str = "") -> str:
        numero = numero or str(max(map(int, self._tous)) + 1)
        self.nommer(numero, titre)
        self.retenir(numero, textes)
        return numero

    def nommer(self, numero: str, titre: str) -> None:
        titre = " ".join(titre.split())[:TITRE_MAX] or TITRE
        if titre != self._tous.get(numero):
            self.feuille.ecrire("titre", titre, numero)

    def supprimer(self, numero: str, cases: Iterable[str]) -> None:
        self.retenir(numero, dict.fromkeys(cases, ""))
        self.feuille.ecrire("titre", _SUPPRIMEE, numero)

    def lire(self, numero: str, case: str) -> str:
        return self.feuille.lire("saisie", f"{numero}/{case}")

    def retenir(self, numero: str, textes: Mapping[str, str]) -> None:
        for case, texte in textes.items():
            self.feuille.retenir("saisie", texte, f"{numero}/{case}")
