"""Les réponses à un exercice : enregistrées telles qu’elles sont tapées, et corrigées de nouveau au retour."""

from hashlib import sha256

from cisaille.pedagogie.brouillon.copie import Correction, corriger
from cisaille.pedagogie.brouillon.reference import de_l_exercice
from cisaille.pedagogie.correction.copie import Copie
from cisaille.pedagogie.correction.verdict import Verdict
from cisaille.pedagogie.exercice import Exercice
from cisaille.pedagogie.memoire.travail import Feuille

SOLUTION = "solution"
REDACTIONS = ("premiere_redaction", "redaction")
"""Sans guide, on garde le premier essai jugé, qui fait le score, et le dernier."""


def nom_de_feuille(ex: Exercice, publie: bool = True) -> str:
    """Un exercice déclaré ailleurs, ou mené sur d’autres données, se reconnaît à ses données et ses questions."""
    if publie and ex.numero is not None:
        return f"{ex.id}/{ex.numero}"
    donnees = sorted(f"{nom}={ex.valeurs[nom]:.9g}" for nom in ex.declaration.donnees)
    signature = " ".join(donnees if publie else [*donnees, *ex.declaration.calculs])
    return f"{ex.id}/~{sha256(signature.encode()).hexdigest()[:12]}"


class Reponses:
    def __init__(self, ex: Exercice, feuille: Feuille) -> None:
        self.ex, self.feuille = ex, feuille
        self.reprendre()

    def reprendre(self) -> None:
        self.copie = Copie(self.ex)
        self.essais: list[tuple[str, Verdict | None]] = []
        """Chaque question tentée et son verdict, ou None quand sa solution est dévoilée."""
        for geste in self.feuille.gestes("reponse", "aide", *REDACTIONS):
            if geste.question in self.ex.declaration.posees:
                if geste.champ == "reponse":
                    self._corriger(geste.question, geste.texte)
                elif geste.champ in REDACTIONS and geste.question in self.ex.declaration.calculs:
                    correction = corriger(de_l_exercice(self.ex, geste.question), geste.texte)
                    self.essais.append((geste.question, correction))
                elif geste.texte == SOLUTION:
                    self.essais.append((geste.question, None))

    def repondre(self, nom: str, texte: str) -> Verdict:
        self.feuille.ecrire("reponse", texte, nom)
        return self._corriger(nom, texte)

    def rediger(self, nom: str, lignes: str) -> Correction:
        correction = corriger(de_l_exercice(self.ex, nom), lignes)
        if correction.cause not in ("illisible", "incomplet") and not self.feuille.lire(REDACTIONS[0], nom):
            self.feuille.ecrire(REDACTIONS[0], lignes, nom)
        self.feuille.ecrire(REDACTIONS[1], lignes, nom)
        self.essais.append((nom, correction))
        return correction

    def _corriger(self, nom: str, texte: str) -> Verdict:
        verdict = self.copie.verifier(nom, texte)
        if nom in self.ex.declaration.calculs and verdict.compris.startswith("$"):
            verdict = Verdict("illisible", "La formule va dans la case précédente : ici, donnez sa valeur.")
        self.essais.append((nom, verdict))
        return verdict

    @property
    def verdicts(self) -> dict[str, Verdict]:
        return {nom: v for nom, v in self.essais if v and not isinstance(v, Correction)}

    @property
    def acquises(self) -> set[str]:
        """Les questions trouvées sans la solution : la relire ensuite n’ôte rien."""
        justes, devoilees = set[str](), set[str]()
        for nom, verdict in self.essais:
            if verdict is None:
                devoilees.add(nom)
            elif verdict.juste and nom not in devoilees:
                justes |= self.ex.declaration.posees.keys() if isinstance(verdict, Correction) else {nom}
        return justes
