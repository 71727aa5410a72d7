"""Les cellules d’un classeur ou d’un fichier de texte, quels que soient son encodage et son séparateur."""

import codecs
import csv
import io
import re
import unicodedata
import zipfile
from collections.abc import Iterable, Iterator, Sequence
from itertools import islice

from cisaille.erreurs import ErreurSaisie
from cisaille.export.intitules import Lignes, en_tete, roles
from cisaille.export.sortie import exiger

ENREGISTRER = "Enregistrez la liste au format xlsx ou « CSV UTF-8 » depuis votre tableur."
_LIGNES_MAX = 9999
_OCTETS_DEPLIES_MAX = 50_000_000
# calamine réserve tout le rectangle qui va jusqu’à la dernière cellule : un gigaoctet pour une seule en XFD.
_LOINTAINE = rb'<c [^>]*?r="([A-Z]{3}\d+|[A-Z]+\d{5,})"[^>]*(?<!/)>.*?</c>'
_RETOUCHES = {
    _LOINTAINE: b"",
    rb'(columns-repeated=")\d{3,}': rb"\g<1>99",  # ods
    rb'(rows-repeated=")\d{5,}': rb"\g<1>9999",
    # Il rendrait vides une erreur (#REF!) et une formule jamais calculée : un étudiant disparaîtrait.
    rb'(<c [^>]*?t=)"e"': rb'\1"str"',
    rb'(<c r="\w+")(?: s="\d+")?><f>([^<]*)</f>(?:<v ?/>|<v></v>)?</c>': rb'\1 t="str"><v>=\2</v></c>',
}


def _nettoyer(cellule: object) -> str:
    texte = re.sub("[\u200b\ufeff\x1a]", "", str(cellule or "").removesuffix(".0"))
    return " ".join(unicodedata.normalize("NFC", texte).split())


def _remplies(lignes: Iterable[Sequence[object]]) -> Lignes:
    propres = ((n, list(map(_nettoyer, ligne))) for n, ligne in enumerate(lignes, 1) if any(ligne))
    return dict(islice(((n, cellules) for n, cellules in propres if any(cellules)), _LIGNES_MAX))


def _decoder(octets: bytes) -> str:
    if octets.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        return octets.decode("utf-32", "replace")
    if octets.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return octets.decode("utf-16", "replace")
    if octets.count(0) > len(octets) / 4:  # UTF-16 sans marque : un octet sur deux est nul
        nul_en_tete = octets[::2].count(0) > octets[1::2].count(0)
        return octets.decode("utf-16-be" if nul_en_tete else "utf-16-le", "replace")
    try:
        return octets.decode("utf-8-sig")
    except UnicodeDecodeError:
        return octets.decode("cp1252", "replace")


def lire_texte(octets: bytes) -> Lignes:
    """Le bon séparateur est celui qui fait reconnaître le plus d’intitulés, puis qui coupe le plus de lignes."""
    # Ni la consigne « sep=; » laissée pour Excel ni les ``` d’un copier-coller ne sont des données.
    texte = re.sub(r'(?m)\A"?sep=."?|^```\w*', "", _decoder(octets))
    if re.search(r'\0|\A\s*(%PDF|<|\{|\[\s*[{"])', texte):
        raise ErreurSaisie(f"ce format n’est pas lu (page web, XML, PDF, image…). {ENREGISTRER}")

    def decouper(separateur: str) -> Iterator[list[str]]:
        return csv.reader(io.StringIO(texte, newline=None), delimiter=separateur, skipinitialspace=True)

    def note(separateur: str) -> tuple[int, int]:
        lignes = _remplies(decouper(separateur))
        return len(roles(lignes.get(en_tete(lignes), []))), sum(len(c) > 1 for c in lignes.values())

    try:
        lignes = _remplies(decouper(separateur := max(";\t,|", key=note)))
        largeur = len(lignes[tete]) if (tete := en_tete(lignes)) and separateur == "," else 0
        if largeur == 1:  # une seule colonne : « Dupont, Jean »
            lignes = _remplies(decouper(separateur := ";"))
        # Un guillemet resté ouvert avale les lignes suivantes, séparateurs compris.
        for numero, cellules in enumerate(decouper(separateur) if texte.count('"') % 2 else [], 1):
            if any("\n" in cellule for cellule in cellules):
                raise ErreurSaisie(f"ligne {numero}, un guillemet n’est pas refermé.")
    except csv.Error:
        raise ErreurSaisie(f"ce texte n’est pas un tableau. {ENREGISTRER}") from None
    for numero, cellules in lignes.items():
        if largeur > 1 and numero > tete and any(cellules[largeur:]):  # une virgule a pu décaler les noms
            raise ErreurSaisie(f"ligne {numero}, il y a plus de colonnes que dans l’en-tête. {ENREGISTRER}")
    return lignes


def _alleger(octets: bytes) -> tuple[bytes, bool]:
    """L’archive retouchée, et si des cellules lointaines en ont été ôtées."""
    copie, elaguee = io.BytesIO(), False
    with zipfile.ZipFile(io.BytesIO(octets)) as archive, zipfile.ZipFile(copie, "w") as allegee:
        if sum(membre.file_size for membre in archive.infolist()) > _OCTETS_DEPLIES_MAX:
            raise ErreurSaisie("ce classeur est trop gros pour une classe. Ne gardez que les noms.")
        for nom in archive.namelist():
            contenu = archive.read(nom)
            if re.fullmatch(r"xl/worksheets/.*\.xml|content\.xml", nom):
                elaguee |= bool(re.search(_LOINTAINE, contenu, re.DOTALL))
                for motif, retouche in _RETOUCHES.items():
                    contenu = re.sub(motif, retouche, contenu, flags=re.DOTALL)
            allegee.writestr(nom, contenu)
    return copie.getvalue(), elaguee


def lire_classeur(octets: bytes) -> tuple[dict[str, Lignes], bool]:
    """Les feuilles visibles et remplies, et si des cellules lointaines ont été laissées de côté."""
    exiger("python_calamine", "lire un classeur", "Enregistrez la liste au format « CSV UTF-8 ».")
    from python_calamine import CalamineWorkbook, SheetVisibleEnum

    try:
        octets, elague = _alleger(octets) if octets.startswith(b"PK") else (octets, False)
        classeur = CalamineWorkbook.from_filelike(io.BytesIO(octets))
        visibles = [f.name for f in classeur.sheets_metadata if f.visible == SheetVisibleEnum.Visible]
        feuilles = {titre: classeur.get_sheet_by_name(titre) for titre in visibles}
        lignes = {titre: _remplies(f.to_python(False, _LIGNES_MAX)) for titre, f in feuilles.items() if f.end}
    except ErreurSaisie:
        raise
    except Exception:  # zipfile, zlib et calamine ont chacun leurs erreurs
        raise ErreurSaisie(f"ce n’est pas un classeur, ou il est abîmé ou chiffré. {ENREGISTRER}") from None
    elague |= any(f.end and f.end[0] >= _LIGNES_MAX for f in feuilles.values())
    return {titre: lignes[titre] for titre in lignes if lignes[titre]}, elague
