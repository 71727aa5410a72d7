"""Le texte des étiquettes : « τ_adm = 90 MPa », symbole en italique, indice abaissé, valeur droite."""

import re
from functools import lru_cache
from html import escape
from itertools import groupby
from unicodedata import normalize

CORPS = 16
INTERLIGNE = 19
POLICES = "Arial,Liberation Sans,Helvetica,Libertinus Serif,sans-serif"  # Typst embarque Libertinus.

_MORCEAU = re.compile(
    r"_(?P<indice>[^\W_]+)"
    # Une lettre seule peut être une unité : liée à son nombre, ou entre parenthèses au bout d’un titre d’axe.
    r"|rad/s|(?<=\d)(?:\u00a0[A-Za-z]|\s(?:[NWm]|[a-z]+N))[A-Za-z·/]*|\([A-Za-z·/²³]+\)$"
    r"|(?P<symbole>(?<![A-Za-zÀ-ÿ’'])[A-Za-zα-ορ-ω](?![A-Za-zÀ-ÿ’'0-9]))"
    r"|(?P<prime>′)|."
)
# Chasses d’Arial, en corps, arrondies par excès ; un signe inconnu compte pour un corps.
_CHASSES = {
    signe: chasse
    for signes, chasse in [
        (" \u00a0.,:;!’'ijlftI/|′", 0.29),
        ("r()[]-·²³°₀₁₂₃₄", 0.42),
        ("cksvxyzJτγεν", 0.51),
        ("abdeghnopqu0123456789?–«»Lαβδθλμρ", 0.58),
        ("=+−×≤≥<>≈FTZσ", 0.63),
        ("ABCDEHKNPRSUVXYwΔπφ", 0.73),
        ("GOQMmØω", 0.84),
    ]
    for signe in signes
}


@lru_cache(maxsize=512)
def composer(ligne: str) -> tuple[str, float]:
    """Le contenu SVG d’une ligne et sa largeur par excès."""
    # Arial n’a pas partout l’espace fine, et XML refuse les caractères de commande.
    morceaux = _MORCEAU.finditer(re.sub("[\u202f\u2009\x00-\x1f]", "\u00a0", ligne))
    svg, largeur, remonte = "", 0.0, ""
    for genre, suite in groupby(morceaux, lambda morceau: morceau.lastgroup):
        signes = "".join(morceau["indice"] or morceau[0] for morceau in suite)
        chasse = sum(_CHASSES.get(normalize("NFD", signe)[0], 1) for signe in signes)
        largeur += chasse * (12 if genre == "indice" else CORPS)
        if genre == "indice":
            attributs, remonte = ' dy="4" font-size="12"', ' dy="-4"'
        else:
            attributs, remonte = remonte + ' font-style="italic"' * (genre == "symbole"), ""
        if genre == "prime":  # sinon, le haut d’une lettre italique le recouvre
            attributs, largeur = attributs + ' dx="3" font-weight="bold"', largeur + 3
        svg += f"<tspan{attributs}>{escape(signes)}</tspan>" if attributs else escape(signes)
    return svg, largeur


@lru_cache(maxsize=512)
def mesurer(texte: str) -> tuple[float, float]:
    """Largeur et hauteur de la boîte d’un texte, sur une ou plusieurs lignes."""
    lignes = texte.split("\n")
    return max(composer(ligne)[1] for ligne in lignes) + 3, INTERLIGNE * len(lignes)


def ecrire(texte: str, centre: complex, couleur: str) -> str:
    x, haut = centre.real, centre.imag + 5 - INTERLIGNE * texte.count("\n") / 2
    lignes = [(haut + i * INTERLIGNE, composer(ligne)[0]) for i, ligne in enumerate(texte.split("\n"))]
    return "".join(f'<text x="{x:.1f}" y="{y:.1f}" fill="{couleur}">{svg}</text>' for y, svg in lignes)
