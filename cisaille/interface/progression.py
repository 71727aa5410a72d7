"""Où en est l’étudiant : ce qui est fait, et ce qu’il faut revoir."""

from cisaille.interface.entrainement import NOTEBOOKS, score
from cisaille.interface.pieces import Bouton, Panneau, Texte
from cisaille.interface.sauvegarde import avis, transfert
from cisaille.pedagogie.balisage import en_html
from cisaille.pedagogie.memoire.reprise import Reponses
from cisaille.pedagogie.memoire.seance import Seance
from cisaille.pedagogie.memoire.travail import Travail, travail_courant
from cisaille.series import SERIES


def _etat(reponses: Reponses) -> str:
    acquises, total = reponses.acquises, len(reponses.ex.declaration.posees)
    if len(acquises) == total:
        return "✓ réussi"
    manquees = {nom for nom, v in reponses.essais if not v or v.cause not in ("illisible", "incomplet")}
    return f"{'**à revoir**' if manquees - acquises else 'commencé'} ({len(acquises)} sur {total})"


def _bilan(travail: Travail) -> str:
    travail.relire()
    seance = Seance(NOTEBOOKS, travail=travail)
    derniers = {reponses.ex.declaration: reponses for reponses in seance.hors_entrainement()}
    lignes = []
    for serie, titre in SERIES.items():
        tous = [d for d, notebook in NOTEBOOKS.items() if notebook == serie]
        etats = {derniers[d].ex: _etat(derniers[d]) for d in tous if d in derniers}
        reussis = sum(etat.startswith("✓") for etat in etats.values())
        resume = f"{reussis} réussi{'s' * (reussis > 1)} sur {len(tous)}" if etats else "pas encore abordée"
        lignes.append(f"- **Série {int(serie[:2])}. {titre}** : {resume}")
        for ex, etat in etats.items():
            variante = f", variante {ex.numero}" if ex.numero else ""
            lignes.append(f"  - {ex.rediger(ex.titre)}{variante} : {etat}")
    entrainement = score(seance, "À l’entraînement") if any(b.essais for b in seance.bilans.values()) else ""
    return avis(travail) + en_html("\n".join(lignes)) + entrainement


def mon_travail() -> Panneau:
    """Ce qui est fait et ce qui est à revoir, avec de quoi télécharger son travail et le charger ailleurs.

    >>> cs.mon_travail()
    ▶ Votre travail : cliquez sur « Démarrer »...
    """
    travail = travail_courant()

    def actualiser() -> None:
        bilan.value = _bilan(travail)

    bilan, boutons = Texte(_bilan(travail)), transfert(travail, actualiser)
    boutons.garnir(Bouton("Actualiser", actualiser), *boutons.children)
    return Panneau("Votre travail", bilan, boutons)
