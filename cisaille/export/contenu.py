"""Les sujets et les corrigés en blocs, du Markdown ou des figures, que le PDF et Moodle mettent chacun en forme."""

from functools import lru_cache

from cisaille import series
from cisaille.interface import lecons
from cisaille.interface.blocs import de_la_prose
from cisaille.pedagogie import textes
from cisaille.pedagogie.declaration import Declaration
from cisaille.pedagogie.exercice import Exercice
from cisaille.pedagogie.lecon import Bloc, Raisonnement, Titre
from cisaille.pedagogie.questions import Qcm


def sujet(ex: Exercice) -> list[Bloc]:
    lignes = []
    for rang, texte in enumerate(textes.questions(ex), 1):
        lignes.append(f"{rang}. " + texte.replace("\n", "\n    "))  # un tableau reste un tableau
        if isinstance(question := ex.declaration.questions[rang - 1], Qcm):
            lignes += [f"    - [ ] {' '.join(option.split())}" for option in question.options]
    return [*lecons.enonce(ex), "\n".join(lignes)]


def lecon(ex: Exercice) -> list[Bloc]:
    """Le corrigé complet, tel que le déroule le notebook."""
    reponses = [f"{rang}. {_reponse(ex, q.nom)}" for rang, q in enumerate(ex.declaration.questions, 1)]
    return [*lecons.corrige(ex), Titre("Réponses aux questions du sujet"), "\n".join(reponses), *_notes(ex)]


def abrege(ex: Exercice) -> list[Bloc]:
    """De quoi corriger une copie : les données, une figure, puis chaque question résolue."""
    d = ex.declaration
    donnees = ex.rediger("Données : " + " ; ".join(f"{{{nom}}}" for nom in d.donnees) + ".")
    blocs = [donnees, *lecons.figure(ex, _vue_marquee(d))]
    for rang, question in enumerate(d.questions, 1):
        blocs.append(Titre(f"{rang}\\. {ex.rediger(question.texte)}"))
        if (nom := question.nom) not in d.calculs:
            blocs.append(textes.solution(ex, nom))
            continue
        en_lettres, compte = _demonstration(ex, nom), d.formules_ecrites[nom].expression.is_Number
        if compte or len(en_lettres.lignes) > 1:  # une ligne seule, l’application numérique la redit
            blocs.append(en_lettres)
        if not compte:
            blocs.append(ex.appliquer(nom).markdown())
    return [*blocs, Titre("Conclusion"), *de_la_prose(textes.conclusion(ex)), *_notes(ex)]


@lru_cache(maxsize=256)
def _vue_marquee(d: Declaration) -> str | None:
    """La première qui marque une surface ; à défaut, la dernière du corrigé."""
    vues = Exercice(d).vues[1:-1]
    return next((vue for vue in vues if Exercice(d).dessin(vue).legendes), vues[-1] if vues else None)


def _demonstration(ex: Exercice, nom: str) -> Raisonnement:
    """Celle d’un exercice à nous est la même pour toutes les variantes ; ailleurs, la racine peut changer."""
    return _demontrer(_original(ex.declaration) if series.serie_de(ex.declaration) else ex, nom)


_original = lru_cache(maxsize=256)(Exercice)


@lru_cache(maxsize=256)
def _demontrer(ex: Exercice, nom: str) -> Raisonnement:
    tableau = ex.demontrer(nom)
    return Raisonnement(tableau.markdown(), tuple(tableau.lignes))


def _reponse(ex: Exercice, nom: str) -> str:
    if isinstance(ex.declaration.posees[nom], Qcm):
        return " ".join(textes.solution(ex, nom).removeprefix("Réponse\u00a0: ").splitlines())
    return ex.rediger(f"{{{nom}}}" + (f" ; taille retenue : {{{nom}:taille}}" if ex.taille(nom) else ""))


def _notes(ex: Exercice) -> list[Bloc]:
    return [f"> {note}" for note in textes.notes(ex, "reconstitue")]
