"""Les exemplaires mis en page par Typst."""

from collections.abc import Callable, Iterator, Sequence
from importlib.resources import files
from io import BytesIO
from itertools import pairwise
from pathlib import Path
from tempfile import TemporaryDirectory

import typst
from pypdf import PdfWriter

from cisaille.export import contenu
from cisaille.export.composition import composer
from cisaille.export.contenu import Enchainement
from cisaille.export.formules import chaine, convertir, polices
from cisaille.export.selection import appel
from cisaille.export.sortie import suivre
from cisaille.export.tirage import Exemplaire
from cisaille.pedagogie import textes
from cisaille.pedagogie.exercice import Exercice
from cisaille.pedagogie.lecon import Bloc, Figure, Raisonnement, Titre
from cisaille.pedagogie.questions import Qcm
from cisaille.unites import ErreurSaisie

LOT = 12
"""Exercices par compilation : Typst garde en mémoire tout ce qu’il met en page."""

_MODELE = files("cisaille.export").joinpath("fiche.typ").read_text(encoding="utf-8")
Redaction = Callable[[Exercice], Sequence[Bloc | Enchainement]]


def sujet(ex: Exercice) -> list[Bloc]:
    questions = []
    for question, texte in zip(ex.declaration.questions, textes.questions(ex), strict=True):
        cases = [_case(option) for option in question.options] if isinstance(question, Qcm) else []
        questions.append(" ".join([*texte.split("\n"), *cases]))
    return [*contenu.enonce(ex), "\n".join(f"{rang}. {texte}" for rang, texte in enumerate(questions, 1))]


def _case(option: str) -> str:
    """Une option courte ne se coupe pas en fin de ligne."""
    return "\u2003□\u00a0" + (
        option.replace(" ", "\u00a0") if len(option) < 40 and "$" not in option else option
    )


def imprimer(chemin: Path, titre: str, exemplaires: list[Exemplaire], rediger: Redaction) -> int:
    """Écrit le PDF, et rend son nombre de pages."""
    pdf, pas = PdfWriter(), max(1, LOT // len(exemplaires[0].exercices))
    corps = "9pt" if rediger is contenu.abrege else "10pt"
    debut = f"{_MODELE}\n#show: document-de.with({chaine(titre)}, corps: {corps})\n"
    for rang in suivre(chemin.name, len(exemplaires), pas):
        with TemporaryDirectory() as nom:
            dossier = Path(nom)
            pages = (_exemplaire(e, titre, rediger, dossier) for e in exemplaires[rang : rang + pas])
            pdf.append(BytesIO(_compiler(debut + "\n".join(pages), dossier)))
    pdf.add_metadata({"/Title": titre})
    pdf.write(chemin)
    return len(pdf.pages)


def imprimable(texte: str) -> bool:
    """Nos polices ont-elles tous ces caractères ? Le PDF/A refuse ceux qu’un PDF ordinaire remplace par un carré."""
    if all(" " <= lettre <= "ž" for lettre in texte):
        return True
    try:
        typst.compile(f"#{chaine(texte)}".encode(), font_paths=polices(), pdf_standards="a-2b", timestamp=0)
    except typst.TypstError:
        return False
    return True


def _compiler(source: str, dossier: Path) -> bytes:
    try:
        (principal := dossier / "fiche.typ").write_text(source, encoding="utf-8")
        return typst.compile(principal, root=dossier, font_paths=polices(), pdf_tags=False)
    except typst.TypstError as erreur:
        raise ErreurSaisie(
            f"La mise en page a échoué ; vérifiez les images citées dans vos textes (Typst : {erreur.message})."
        ) from None


def _exemplaire(e: Exemplaire, titre: str, rediger: Redaction, dossier: Path) -> str:
    variante = f"Variante n°\u00a0{e.numero}" if e.numero else ""
    nom = chaine(e.nom) if e.nom or (e.nom == "" and rediger is sujet) else "none"
    exercices = []
    for rang, ex in enumerate(e.exercices, 1):
        ligne = "" if (ligne := appel(ex)) == "ex" else ligne
        blocs = rediger(ex)
        corps = "\n\n".join(_blocs(blocs, dossier))
        source = f"#exercice({rang}, {chaine(ex.titre)}, {chaine(ligne)})\n{corps}\n"
        exercices.append(
            f"#insecable({str(_long(blocs)).lower()})[{source}]\n" if rediger is sujet else source
        )
    signet = chaine(e.nom or variante or titre)
    return f"#exemplaire({chaine(titre)}, {nom}, {chaine(variante)}, {signet})[\n{''.join(exercices)}]"


def _long(blocs: Sequence[Bloc | Enchainement]) -> bool:
    """Approche-t-on des 60 lignes d’une page ? Mesurer coûte une mise en page : on ne le fait que dans le doute."""
    lignes = (b.count("\n") + 2 * b.count("$$") + len(b) / 120 if isinstance(b, str) else 15 for b in blocs)
    return sum(lignes) > 40


def _blocs(blocs: Sequence[Bloc | Enchainement], dossier: Path) -> Iterator[str]:
    for bloc, suivant in pairwise([*blocs, ""]):
        if isinstance(bloc, Figure):
            (dossier / bloc.fichier).write_bytes(bloc.octets)
            yield f"#dessin({chaine('/' + bloc.fichier)}, {chaine(bloc.alt)}, {bloc.largeur or 'none'})"
        elif isinstance(bloc, Enchainement):
            yield f"#enchainement({', '.join(f'${convertir(ligne)}$' for ligne in bloc.lignes)})"
        elif isinstance(bloc, Titre):
            yield composer("# " + " ".join(bloc.texte.split("\n")))
        elif isinstance(bloc, Raisonnement):
            yield composer(bloc.markdown)
        elif isinstance(suivant, Figure):
            yield f"#block(sticky: true, width: 100%)[{composer(bloc)}\n\n]"
        else:
            yield composer(bloc)
