"""Les modèles de l’atelier : les lois des exercices, résolues pour n’importe quelle inconnue."""

from cisaille.mecanique.modeles import dentures, liaisons

MODELES = {m.nom: m for m in (*liaisons.MODELES, *dentures.MODELES)}
