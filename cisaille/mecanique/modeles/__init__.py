"""Les modèles de l’atelier : les lois des exercices, résolues pour n’importe quelle inconnue."""

from cisaille.calcul.grandeur import exiger_connu
from cisaille.mecanique.modeles import dentures, liaisons
from cisaille.mecanique.modeles.modele import Modele as Modele

MODELES = {m.nom: m for m in (*liaisons.MODELES, *dentures.MODELES)}


def modele(nom: str) -> Modele:
    exiger_connu(nom, MODELES, "Modèle inconnu")
    return MODELES[nom]
