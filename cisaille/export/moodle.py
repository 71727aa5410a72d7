"""Une banque de questions au format XML de Moodle : une catégorie par exercice, une question par variante."""

import re
from base64 import b64encode
from html import escape
from pathlib import Path
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from cisaille.export import contenu
from cisaille.export.selection import absents, choisir, doutes
from cisaille.export.sortie import Export, accorder, lire_chemin, publier, suivre
from cisaille.export.tirage import distribuer, lire_effectif, pourquoi_fixe
from cisaille.export.trous import trou
from cisaille.interface import lecons
from cisaille.pedagogie import textes
from cisaille.pedagogie.balisage import en_html
from cisaille.pedagogie.exercice import Exercice
from cisaille.pedagogie.lecon import Bloc, Figure
from cisaille.unites import ErreurSaisie

_CONSIGNE = (
    "*Tapez le nombre seul, dans l’unité écrite après la case : une unité tapée dans la case est ignorée. "
    "Si Moodle est en anglais, écrivez 12.5, car 12,5 y est compté faux. Gardez trois ou quatre chiffres. "
    "Un écart de 1 % ou un bon arrondi à deux chiffres est admis, sauf s’il trahit une erreur connue ; "
    "un compte ou une taille doit être exact.*"
)
_HORS_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_PAS = 20


def moodle(
    *series_ou_exercices: object,
    sortie: str | Path = "banque.xml",
    variantes: int | None = None,
    graine: int | str | None = None,
    remplacer: bool = False,
) -> Export:
    """Écrit une banque de questions à importer dans Moodle : `cs.moodle("02", variantes=20)`.

    Sans `variantes`, chaque exercice garde ses données. Une autre `graine` donne un autre tirage.

    >>> [fichier.name for fichier in cs.moodle("goupille", variantes=2).fichiers]
    ['banque.xml']
    """
    chemin, effectif = lire_chemin(sortie), lire_effectif(variantes)
    if chemin.suffix.lower() != ".xml":
        raise ErreurSaisie(f"« {chemin} » : Moodle attend un fichier dont le nom finit par .xml.")
    exercices = choisir(series_ou_exercices)
    with publier(chemin.parent, [chemin.name], remplacer) as provisoire:
        questions, remarques = list[Exercice](), list[str]()
        for ex in exercices:
            noms = [""] * (min(1, effectif) if pourquoi_fixe(ex) else effectif)
            exemplaires, dites = distribuer([ex], noms, graine)
            questions += [e.exercices[0] for e in exemplaires]
            remarques += [remarque for remarque in dites if remarque not in remarques]
        _ecrire(provisoire / chemin.name, questions)
    poids = f"{max(0.1, chemin.stat().st_size / 1e6):.1f}\u00a0Mo".replace(".", ",")
    detail = f"{accorder(len(questions), 'question')}, {poids}"
    return Export({chemin: detail}, remarques + absents(series_ou_exercices) + doutes(exercices))


def _ecrire(chemin: Path, questions: list[Exercice]) -> None:
    with chemin.open("w", encoding="utf-8", newline="\n") as fichier:
        fichier.write('<?xml version="1.0" encoding="UTF-8"?>\n<quiz>\n')
        precedente = None
        for rang in suivre(chemin.name, len(questions), _PAS):
            for ex in questions[rang : rang + _PAS]:
                categorie = [] if ex.declaration is precedente else [_categorie(ex)]
                precedente = ex.declaration
                for element in (*categorie, _question(ex)):
                    indent(element)
                    fichier.write(_HORS_XML.sub("", tostring(element, encoding="unicode")) + "\n")
        fichier.write("</quiz>\n")


def _champ(parent: Element, balise: str, texte: str, **attributs: str) -> Element:
    champ = SubElement(parent, balise, attributs)
    SubElement(champ, "text").text = texte
    return champ


def _intitule(ex: Exercice) -> str:
    """Moodle ôte d’un nom ce qui ressemble à une balise, et n’en garde que 255 caractères."""
    return " ".join(ex.titre.replace("<", "‹").replace(">", "›").split())[:160]


def _categorie(ex: Exercice) -> Element:
    question = Element("question", type="category")
    nom = _intitule(ex).lstrip("/").replace("/", "//")  # une barre seule sépare deux catégories
    # Sans contexte ($course$, que Moodle 5 n’a plus), la catégorie naît dans la banque où l’on importe.
    _champ(question, "category", f"top/Cisaille/{nom} ({ex.id})")
    return question


def _question(ex: Exercice) -> Element:
    question = Element("question", type="cloze")
    _champ(question, "name", _intitule(ex) + (f" — variante {ex.numero}" if ex.numero else ""))
    posees = zip(ex.declaration.questions, textes.questions(ex), strict=True)
    items = (f"<li><p>{_inerte(en_html(texte, True))}</p>{trou(ex, q.nom)}</li>" for q, texte in posees)
    _illustre(question, "questiontext", [*lecons.enonce(ex), _CONSIGNE], f"<ol>{''.join(items)}</ol>")
    _illustre(question, "generalfeedback", contenu.lecon(ex))
    SubElement(question, "penalty").text = "0.3333333"
    return question


def _inerte(html: str) -> str:
    """Un texte qui ressemble à un trou, {1:… ou {#1}, n’en devient pas un."""
    return re.sub(r"\{(?=\d*:|#)", "&#123;", html)


def _illustre(question: Element, balise: str, blocs: list[Bloc], suite: str = "") -> None:
    champ = _champ(question, balise, _inerte("\n".join(map(_html, blocs))) + suite, format="html")
    for nom, figure in {bloc.fichier: bloc for bloc in blocs if isinstance(bloc, Figure)}.items():
        fichier = SubElement(champ, "file", name=nom, path="/", encoding="base64")
        fichier.text = b64encode(figure.octets).decode()


def _html(bloc: Bloc) -> str:
    if isinstance(bloc, Figure):
        style = "max-width:100%;height:auto"
        return f'<p><img src="@@PLUGINFILE@@/{bloc.fichier}" alt="{escape(bloc.alt)}" style="{style}"></p>'
    markdown = bloc if isinstance(bloc, str) else bloc.markdown
    return en_html(markdown).replace("<table>", '<table class="table table-sm" style="width:auto">')
