"""Nos tables, dépliables sous les cases de « Mon exercice »."""

from collections.abc import Iterable, Sequence
from functools import cache

from cisaille.mecanique import tables
from cisaille.unites import nombre


def _case(valeur: float | str) -> str:
    return valeur if isinstance(valeur, str) else nombre(valeur, zeros=False)


def _table(titre: str, note: str, entetes: Sequence[str], rangs: Iterable[Sequence[float | str]]) -> str:
    entete = "".join(f"<th>{texte}</th>" for texte in entetes)
    corps = "".join(f"<tr>{''.join(f'<td>{_case(valeur)}</td>' for valeur in rang)}</tr>" for rang in rangs)
    return (
        f"<details><summary>{titre}</summary><p>{note}</p><table><tr>{entete}</tr>{corps}</table></details>"
    )


def _clavettes() -> str:
    debuts = (6, *tables.CLAVETTES)
    rangs = ((f"{a} à {b}", *cotes) for a, (b, cotes) in zip(debuts, tables.CLAVETTES.items(), strict=False))
    longueurs = ", ".join(map(_case, tables.LONGUEURS_DE_CLAVETTE))
    note = f"En mm. Un arbre qui tombe sur une limite se lit à la ligne qu’elle termine. Longueurs : {longueurs}."
    return _table("Clavettes", note, ("Arbre", "Largeur", "Hauteur", "Rainure de l’arbre"), rangs)


def _filetages() -> str:
    rangs = (
        (f"M{d}", pas, round(tables.noyau(d), 2), nombre(tables.section_resistante(d), 3))
        for d, pas in tables.PAS_GROS.items()
    )
    entetes = ("Vis", "Pas (mm)", "Noyau d₃ (mm)", "Section résistante (mm²)")
    return _table("Filetages", "Filetage métrique ISO, au pas gros.", entetes, rangs)


@cache
def en_html() -> str:
    limites = ("R<sub>e</sub> (MPa)", "R<sub>m</sub> (MPa)")
    classes = ((classe, *tables.classe_de_vis(classe)) for classe in tables.CLASSES_DE_VIS)
    aciers = ((nuance, *valeurs) for nuance, valeurs in tables.ACIERS.items())
    minimums = "Minimums de l’EN 10025-2, de 3 à 16 mm d’épaisseur ; R<sub>e</sub> baisse au-delà."
    return (
        _clavettes()
        + _filetages()
        + _table("Classes de vis", "Valeurs nominales.", ("Classe", *limites), classes)
        + _table("Aciers courants", minimums, ("Nuance", *limites), aciers)
        + f'<p class="cs-discret">{tables.SOURCE}</p>'
    )
