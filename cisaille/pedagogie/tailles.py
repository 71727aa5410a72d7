"""Corriger le choix d’une taille normalisée."""

import math
import re
from typing import TYPE_CHECKING

from cisaille.pedagogie.reponse import lire_reponse
from cisaille.pedagogie.verdict import Verdict

if TYPE_CHECKING:
    from cisaille.pedagogie.exercice import Exercice


def verifier(ex: "Exercice", nom: str, texte: str, calcule: float | None = None) -> Verdict:
    """`calcule` est le minimum que l’étudiant a trouvé, s’il est faux."""
    attendue, choisir = ex.taille(nom), ex.declaration.calculs[nom].taille
    assert choisir is not None
    if attendue is None:
        if "aucun" in texte.lower():
            return Verdict("juste", "C’est juste : le minimum dépasse la plus grande taille de la table.")
        return Verdict("faux", "Une taille de la table atteint-elle le minimum ? Sinon, répondez « aucune ».")
    # La table est sous les yeux, avec son unité : le nombre seul suffit.
    seul = re.fullmatch(r"\s*[MmØ⌀ø]?\s?(\d{1,4}(?:[.,]\d{1,4})?)\s*(?:mm)?\s*", texte)
    reponse = lire_reponse(f"{seul[1]} mm" if seul else texte, ex.grandeurs[nom])
    x, compris = reponse.valeur, reponse.compris
    voisine = choisir(x) if x > 0 else None
    if not voisine or not math.isclose(voisine.valeur, x):
        return Verdict("faux", "Cette taille n’existe pas : prenez-en une dans la série.", compris)
    if voisine == attendue:
        return Verdict("juste", "C’est juste.", voisine.texte)
    if calcule and calcule > 0 and voisine == choisir(calcule):
        message = (
            f"Ce choix est bien mené, mais il part de votre valeur fausse de {{{nom}:symbole}} : "
            "c’est elle qu’il faut corriger d’abord."
        )
        return Verdict("report", ex.rediger(message), voisine.texte)
    if x > attendue.valeur:
        return Verdict("faux", "Cette taille tiendrait, mais une plus petite suffit.", voisine.texte)
    message = "Cette taille est sous le minimum : on prend celle du dessus, même si elle est plus éloignée."
    return Verdict("erreur_type", message, voisine.texte, "arrondi_par_defaut")
