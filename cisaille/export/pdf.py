"""Les exemplaires mis en page par Typst."""

import re
from collections.abc import Callable, Iterator
from io import BytesIO
from itertools import pairwise
from pathlib import Path
from tempfile import TemporaryDirectory

import typst
from pypdf import PdfWriter

from cisaille.erreurs import ErreurSaisie
from cisaille.export.composition import POLICES, chaine, composer, convertir, signes
from cisaille.export.contenu import abrege, sujet
from cisaille.export.selection import appel
from cisaille.export.sortie import accorder, suivre
from cisaille.export.tirage import Exemplaire
from cisaille.pedagogie.exercice import Exercice
from cisaille.pedagogie.lecon import Bloc, Figure, Raisonnement, Titre

LOT = 24
"""Exercices par compilation : Typst garde en mémoire tout ce qu’il met en page."""

_MODELE = Path(__file__).with_name("fiche.typ").read_text(encoding="utf-8")
Redaction = Callable[[Exercice], list[Bloc]]


def imprimer(
    chemin: Path, titre: str, exemplaires: list[Exemplaire], rediger: Redaction, secret: bool = False
) -> str:
    """Écrit le PDF, et dit son nombre de pages. S’il est `secret`, rien n’y dit comment retrouver les données."""
    pdf, pas = PdfWriter(), max(1, LOT // len(exemplaires[0].exercices))
    corps = "9pt" if rediger is abrege else "10pt"
    debut = f"{_MODELE}\n#show: document-de.with({chaine(titre)}, corps: {corps})\n"
    for rang in suivre(chemin.name, len(exemplaires), pas):
        with TemporaryDirectory() as nom:
            dossier, lot = Path(nom), exemplaires[rang : rang + pas]
            pages = (_exemplaire(e, titre, rediger, dossier, secret, premier=e is lot[0]) for e in lot)
            pdf.append(BytesIO(_compiler(debut + "\n".join(pages), dossier)))
    pdf.add_metadata({"/Title": titre})
    pdf.write(chemin)
    return accorder(len(pdf.pages), "page")


def imprimable(texte: str) -> bool:
    """Nos polices ont-elles tous ces caractères ? Le PDF/A refuse ceux qu’un PDF ordinaire remplace par un carré."""
    if all(" " <= lettre <= "ž" for lettre in texte):
        return True
    try:
        typst.compile(f"#{chaine(texte)}".encode(), font_paths=POLICES, pdf_standards="a-2b", timestamp=0)
    except typst.TypstError:
        return False
    return True


def _compiler(source: str, dossier: Path) -> bytes:
    try:
        (principal := dossier / "fiche.typ").write_text(source, encoding="utf-8")
        return typst.compile(principal, root=dossier, font_paths=POLICES, pdf_tags=False)
    except typst.TypstError as erreur:
        raise ErreurSaisie(
            f"La mise en page a échoué ; vérifiez les images citées dans vos textes (Typst : {erreur.message})."
        ) from None


def _exemplaire(
    e: Exemplaire, titre: str, rediger: Redaction, dossier: Path, secret: bool, premier: bool
) -> str:
    numeros = {"Fiche": e.rang, "Variante": 0 if secret else e.numero}
    repere = " · ".join(f"{mot} n°\u00a0{n}" for mot, n in numeros.items() if n)
    nom = chaine(e.nom) if e.nom or (e.nom == "" and rediger is sujet) else "none"
    exercices = []
    for rang, ex in enumerate(e.exercices, 1):
        ligne = "" if secret or (ligne := appel(ex)) == "ex" else ligne
        corps = "\n\n".join(_blocs(blocs := rediger(ex), dossier, sans_raisons=rediger is abrege))
        source = f"#exercice({rang}, {chaine(ex.titre)}, {chaine(ligne)})\n{corps}\n"
        if rediger is sujet:
            source = f"#insecable({rang}, {str(premier and _long(blocs)).lower()})[{source}]\n"
        exercices.append(source)
    signet = chaine(e.nom or repere or titre)
    return f"#exemplaire({chaine(titre)}, {nom}, {chaine(repere)}, {signet})[\n{''.join(exercices)}]"


def _long(blocs: list[Bloc]) -> bool:
    """Approche-t-on des 60 lignes d’une page ? Mesurer coûte une mise en page : on ne le fait que dans le doute."""
    lignes = (b.count("\n") + 2 * b.count("$$") + len(b) / 120 if isinstance(b, str) else 15 for b in blocs)
    return sum(lignes) > 40


def _recouper(blocs: list[Bloc]) -> list[Bloc]:
    """Un bloc par formule ou par tableau ; de courtes formules qui se suivent partagent une ligne."""
    suite: list[Bloc] = [""]
    for bloc in blocs:
        for b in re.split(r"\n\n(?=\$\$|\|)", bloc) if isinstance(bloc, str) else [bloc]:
            if _courte(b, 14) and _courte(suite[-1], 36):
                suite[-1] = rf"{str(suite[-1])[:-2]} \qquad\qquad {str(b)[2:]}"
            else:
                suite.append(b)
    return suite[1:]


def _courte(bloc: object, limite: int) -> bool:
    """Une relation en lettres, sur une ligne."""
    seule = isinstance(bloc, str) and re.fullmatch(r"\$\$((?![$&]|mathrm|approx).)+\$\$", bloc)
    return bool(seule) and signes(str(bloc)) < limite


def _annonce(texte: str, suivant: Bloc) -> bool:
    """Une phrase reste sur la page de la figure, du tableau ou de la formule qu’elle annonce."""
    montre = suivant.startswith(("$$", "|")) if isinstance(suivant, str) else not isinstance(suivant, Titre)
    return montre and not texte.endswith(("$$", "|"))


def _blocs(blocs: list[Bloc], dossier: Path, sans_raisons: bool) -> Iterator[str]:
    for bloc, suivant in pairwise([*_recouper(blocs), ""]):
        if isinstance(bloc, Figure):
            (dossier / bloc.fichier).write_bytes(bloc.octets)
            yield f"#dessin({chaine('/' + bloc.fichier)}, {chaine(bloc.alt)}, {bloc.largeur or 'none'})"
        elif isinstance(bloc, Raisonnement) and sans_raisons:
            yield f"#enchainement({', '.join(f'${convertir(ligne.latex)}$' for ligne in bloc.lignes)})"
        elif isinstance(bloc, Titre | Raisonnement):
            yield composer(bloc.markdown)
        elif _annonce(bloc, suivant):
            yield f"#block(sticky: true, width: 100%)[{composer(bloc)}\n\n]"
        else:
            yield composer(bloc)
