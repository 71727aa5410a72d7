"""L’énoncé, le corrigé, les indices et la conclusion d’un exercice, rédigés pour ses données."""

from cisaille.calcul.affichage.blocs import Affichable
from cisaille.pedagogie.exercice import Exercice
from cisaille.pedagogie.lecon import Etape
from cisaille.pedagogie.questions import Calcul, Litterale, Normalisee, Qcm
from cisaille.unites import Quantite

_NOTES = {
    "reconstitue": "Donnée reconstituée",
    "imprime": "Si vous avez l’ancien corrigé de TD",
    "suspecte": "Donnée suspecte",
}


class Resultats(Affichable, dict[str, Quantite]):
    """Un dictionnaire qui s’affiche à la française."""

    def __init__(self, ex: Exercice) -> None:
        dict.__init__(self, {n: ex.grandeurs[n].quantite(ex.valeurs[n]) for n in ex.declaration.calculs})
        self._ex = ex

    def markdown(self) -> str:
        return "\n".join(f"- `{nom}` : {self._ex.rediger(f'{{{nom}}}')}" for nom in self)

    def __repr__(self) -> str:
        return "\n".join(f"{nom} : {self._ex.grandeurs[nom].texte(self._ex.valeurs[nom])}" for nom in self)


def questions(ex: Exercice) -> list[str]:
    """Sur papier : les questions déclarées, chacune avec sa taille à choisir ; leur rang fait leur numéro."""
    d = ex.declaration
    tailles = {q.de: f" {q.texte}" for q in d.posees.values() if isinstance(q, Normalisee)}
    return [ex.rediger(question.texte + tailles.get(question.nom, "")) for question in d.questions]


def questionnaire(ex: Exercice) -> str:
    """Les questions du formulaire, pour qui lit le notebook sans l’exécuter."""
    d, blocs = ex.declaration, []
    for nom, question in d.posees.items():
        options = question.options if isinstance(question, Qcm) else ()
        cases = "\u2003".join(f"☐ {o}".replace(" ", "\u00a0") for o in options)
        choix = f"  \n{cases}" if len(cases) < 80 else "\n" + "".join(f"\n- {o}" for o in options)
        blocs.append(ex.rediger(f"**{d.numeros[nom]}.** {question.texte}") + choix.rstrip())
    return "\n\n".join(blocs)


def notes(ex: Exercice, *genres: str) -> list[str]:
    """Ces notes parlent de la feuille de TD : elles ne valent pas pour une variante."""
    redigees = {_NOTES[genre]: getattr(ex.declaration, genre) for genre in genres if ex.numero == 0}
    return [ex.rediger(f"**{titre}.** {texte}") for titre, texte in redigees.items() if texte]


def enonce(ex: Exercice, avec_questions: bool = True) -> str:
    blocs = [f"**Variante n° {ex.numero}**"] if ex.numero else []
    blocs.append(ex.rediger(ex.declaration.enonce))
    if ex.vues:
        blocs.append(ex.dessin().markdown())
    if avec_questions:
        blocs.append("\n".join(f"{rang}. {texte}" for rang, texte in enumerate(questions(ex), 1)))
    return "\n\n".join([*blocs, *(f"> {note}" for note in notes(ex, "reconstitue"))])


def etapes(ex: Exercice) -> list[Etape]:
    """Le corrigé déclaré ; à défaut, une étape par résultat."""
    d = ex.declaration
    return list(d.corrige) or [
        Etape(f"Question {rang}", question.texte, demontrer=(question.nom,), appliquer=(question.nom,))
        for rang, question in enumerate(d.questions, 1)
        if isinstance(question, Calcul)
    ]


def conclusion(ex: Exercice) -> str:
    declaree = ex.declaration.conclusion
    gabarit = declaree(ex.valeurs) if callable(declaree) else declaree
    if not isinstance(gabarit, str):
        gabarit = " ".join(filter(None, gabarit)).replace(" \n", "\n")
    blocs = [ex.rediger(gabarit or f"On trouve {{{list(ex.declaration.calculs)[-1]}}}.")]
    blocs += [ex.rediger(f"**Attention.** {texte}") for texte in ex.declaration.systeme.garder(ex.valeurs)]
    return "\n\n".join([*blocs, *(f"> {note}" for note in notes(ex, "imprime", "suspecte"))])


def indices(ex: Exercice, nom: str) -> list[str]:
    """Ceux de l’auteur ; à défaut, les raisons des lois employées."""
    d = ex.declaration
    question = d.posees[nom]
    if question.indices or isinstance(question, Qcm | Normalisee):
        return [ex.rediger(indice) for indice in question.indices[:3]]
    relations = d.formules[question.de if isinstance(question, Litterale) else nom].relations
    return [ex.rediger(f"Pensez-y : {r.raison}.") for r in relations if r.relation.rhs.free_symbols][-3:]


def solution(ex: Exercice, nom: str) -> str:
    """L’étape résolue, montrée sur demande après les indices."""
    question = ex.declaration.posees[nom]
    if isinstance(question, Qcm):
        return ex.rediger(f"Réponse : **{question.reponse(ex.valeurs)}**. {question.explication}")
    de = nom if isinstance(question, Calcul) else question.de
    if isinstance(question, Normalisee):
        limite = "au plus" if ex.declaration.sens[de] < 0 else "au moins"
        return ex.rediger(f"Il faut {limite} {{{de}:valeur}} : on retient **{{{de}:taille}}**.")
    if isinstance(question, Litterale) or ex.declaration.formules_ecrites[de].expression.is_Number:
        return ex.demontrer(de).markdown()
    return f"{ex.demontrer(de).markdown()}\n\n{ex.appliquer(de).markdown()}"
