"""Des propriétés tirées au sort, dont on sait sur combien d’exemples elles ont vraiment été éprouvées."""

import random

from cisaille import ErreurSaisie


def eprouver(propriete, exemples, part=0.5):
    """Un refus n’est pas un échec, mais il n’éprouve rien : plus de cette `part` des exemples doit aller au bout."""
    menes_au_bout = 0
    for graine in range(exemples):
        try:
            propriete(random.Random(graine))
        except ErreurSaisie as refus:
            assert str(refus)
        except Exception as faute:
            faute.add_note(f"Graine {graine}.")
            raise
        else:
            menes_au_bout += 1
    assert menes_au_bout > part * exemples


def abimer(hasard, texte, morceaux):
    """Une faute de frappe : un caractère en moins, ou l’un de ces morceaux en plus."""
    rang = hasard.randint(0, len(texte))
    if hasard.random() < 0.5:
        return texte[:rang] + texte[rang + 1 :]
    return texte[:rang] + hasard.choice(morceaux) + texte[rang:]
