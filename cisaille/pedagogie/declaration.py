"""La déclaration d’un exercice, et le programme de calcul qu’on en tire une fois pour toutes."""

import re
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from copy import copy
from dataclasses import dataclass, field, replace
from functools import cached_property, partial

import sympy as sp

from cisaille.calcul.affichage.dialectes import LATEX
from cisaille.calcul.affichage.impression import Plume
from cisaille.calcul.evaluation import HORS_DOMAINE, remplacer
from cisaille.calcul.grandeur import Grandeur, Valeurs, est_mesure, exiger_connu
from cisaille.calcul.lecture.probleme import Probleme
from cisaille.calcul.lecture.regles import signes
from cisaille.calcul.relation import Condition, Erreur, Garde, Relation
from cisaille.calcul.resolution.bornes import Issue
from cisaille.calcul.resolution.formule import MAUVAISE_CONDITION, Formule
from cisaille.calcul.resolution.systeme import Systeme
from cisaille.dessin import Dessin, Scene
from cisaille.mecanique.ecriture import erreurs_types, exiger, loi
from cisaille.pedagogie import questions as q
from cisaille.pedagogie.donnees import Donnee, Essai, de_a
from cisaille.pedagogie.lecon import Etape
from cisaille.pedagogie.lexique import interpreter_l_enonce
from cisaille.unites import ErreurSaisie, Quantite

# De quoi écrire une clé, avec les `questions`.
__all__ = ["Declaration", "Donnee", "Essai", "Grandeur", "Valeurs", "de_a", "erreurs_types", "exiger", "loi"]
_UN_PAS = 1e-6


@dataclass(frozen=True, eq=False, kw_only=True)
class Declaration:
    id: str = "sans_nom"
    """Une clé à nous reçoit le nom de son fichier."""
    titre: str
    enonce: str
    donnees: Mapping[str, Donnee]
    lois: Sequence[Relation]
    """Nos lois, ou des relations sous toute forme que lit le solveur."""
    questions: Sequence[q.Question]
    conditions: Sequence[Condition] = ()
    gardes: Sequence[Garde] = ()
    grandeurs: Mapping[str, Grandeur | str] = field(default_factory=dict)
    """Ce que le catalogue ne sait pas : un autre libellé, ou une Grandeur entière."""
    corrige: Sequence[Etape] = ()
    """Pour un exercice dont la leçon n’est pas écrite dans un notebook."""
    conclusion: str | Callable[[Valeurs], str | Sequence[str]] = ""
    """Si elle dépend des résultats, une fonction qui rend son texte, ou ses morceaux à mettre bout à bout."""
    reconstitue: str = ""
    """Une note sur ce qui manquait à la feuille de TD ; elle suit l’énoncé."""
    imprime: str = ""
    """Une note sur les fautes du corrigé imprimé ; elle suit la conclusion."""
    suspecte: str = ""
    """De même, sur une donnée invraisemblable."""
    dessin: Callable[[Scene], Dessin] | None = None
    vues: Sequence[str] = ()
    """Celles que `dessin` sait tracer, outre l’énoncé et l’explorateur ; par défaut, « isole » et les conditions."""
    essais: Mapping[str, Essai] = field(default_factory=dict)
    courbe: tuple[str, str] | None = None
    """Le résultat que suit l’explorateur, et la donnée mise d’abord en abscisse."""
    pistes: Sequence[object] = ()
    """Accepté et sans effet : les questions sur les curseurs s’écrivent dans le notebook."""
    realiste: Callable[[Valeurs], bool] | None = None
    """Écarte les variantes invraisemblables. La modifier change les variantes publiées."""
    sujet: str = "cisaillement"
    finale: str = ""
    """La question posée « Sans guide », si ce n’est pas la dernière."""

    def __post_init__(self) -> None:
        object.__setattr__(self, "questions", [self._completer(question) for question in self.questions])
        if not re.fullmatch(r"[A-Za-z][A-Za-z0-9_]*", self.id):
            raise ErreurSaisie(
                "L’identifiant d’un exercice ne contient que des lettres sans accent, des chiffres et _."
            )
        if not self.calculs:
            raise ErreurSaisie("Un exercice pose au moins une question numérique (Calcul ou Borne).")
        if self.finale:
            exiger_connu(self.finale, self.calculs, "Question finale inconnue")

    def _completer(self, question: q.Question) -> q.Question:
        if not isinstance(question, q.PlusSevere) or question.parmi:
            return question
        if not (bornes := tuple(borne.nom for borne in self.questions if isinstance(borne, q.Borne))):
            raise ErreurSaisie(f"« {question.nom} » : demandez d’abord les bornes à comparer.")
        return replace(question, parmi=bornes)

    @cached_property
    def calculs(self) -> dict[str, q.Calcul]:
        return {c.nom: c for c in self.questions if isinstance(c, q.Calcul)}

    @cached_property
    def probleme(self) -> Probleme:
        return interpreter_l_enonce(self)

    @property
    def origine(self) -> dict[str, Quantite]:
        return self.probleme.donnees

    @property
    def systeme(self) -> Systeme:
        return self.probleme.systeme

    def _resoudre(self, donnees: Valeurs) -> dict[str, Issue]:
        valeurs, issues = {**donnees, **self.systeme.fixes}, dict[str, Issue]()
        for nom, calcul in self.calculs.items():
            issue = calcul.resoudre(self.systeme, valeurs, issues)
            # Un résultat tiré de bornes (leur maximum, leur quotient par s…) est une borne lui aussi.
            sens = issue.sens or _sens_herite(issue.formule, valeurs, issues) or int(bool(calcul.taille))
            valeurs[nom], issues[nom] = issue.valeur, issue._replace(sens=sens)
        return issues

    @cached_property
    def _issues(self) -> dict[str, Issue]:
        return self._resoudre(self.probleme.valeurs)

    @cached_property
    def est_tapee(self) -> bool:
        """Elle a d’autres relations que nos lois."""
        return any(relation.ligne for relation in (*self.systeme.lois, *self.systeme.conditions))

    def pour(self, donnees: Valeurs) -> "Declaration":
        """Elle-même, sauf si ces données font garder une autre racine, ou changent le sens d’une borne."""
        if not self.est_tapee:
            return self  # nos lois n’ont que des grandeurs positives
        issues = self._resoudre(donnees)
        if all(_meme_choix(issue, self._issues[nom]) for nom, issue in issues.items()):
            return self
        autre = copy(self)
        for deduit in ("formules", "sens", "formules_ecrites", "erreurs", "posees", "numeros"):
            vars(autre).pop(deduit, None)
        vars(autre)["_issues"] = issues
        return autre

    @cached_property
    def formules(self) -> dict[str, Formule]:
        """Chaque résultat en fonction des données et des résultats précédents."""
        return {nom: issue.formule for nom, issue in self._issues.items()}

    @cached_property
    def sens(self) -> dict[str, int]:
        """+1 pour un minimum, −1 pour un maximum, 0 pour une simple valeur."""
        return {nom: issue.sens for nom, issue in self._issues.items()}

    def doutes(self, valeurs: Valeurs) -> list[str]:
        """Ceux qu’aurait `cs.resoudre`."""
        suspects = signes.douter(self.systeme, self.systeme.completer(valeurs))
        return [doute.phrase for doute in (*self.probleme.doutes, *suspects)]

    @cached_property
    def formules_ecrites(self) -> dict[str, Formule]:
        """Celles qu’on montre : les comptes y sont en chiffres, les résultats à développer en lettres."""
        ecrites: dict[str, Formule] = {}
        for nom, formule in self.formules.items():
            cites = {n for relation in formule.relations for n in relation.noms}
            developpes = self.calculs[nom].developper
            rappels = [
                f.rappel()
                for n, f in ecrites.items()
                if n in cites and (n in developpes or f.expression.is_Number)
            ]
            ecrites[nom] = replace(formule, chaine=(*rappels, *formule.chaine)) if rappels else formule
        return ecrites

    def expression(self, nom: str) -> sp.Expr:
        """Le résultat en fonction des seules données."""
        formule = self.formules[nom]
        precedents = formule.requis & self.formules.keys()
        return remplacer(formule.expression, {n: self.expression(n) for n in precedents})

    @cached_property
    def chaine_d_essai(self) -> list[Formule]:
        """Tout ce qui se calcule une fois l’inconnue choisie : surfaces, contraintes."""
        return self.systeme.propager({*self.donnees, *self.essais, *self.systeme.fixes})

    @cached_property
    def erreurs(self) -> list[Erreur]:
        erreurs = (e for formule in self.formules.values() for r in formule.relations for e in r.erreurs)
        return list({(e.nom, e.message): e for e in erreurs}.values())

    def conditions_de(self, nom: str) -> dict[str, str]:
        """Pour un résultat PlusSevere : chaque borne, et le nom de sa condition."""
        calcul = self.calculs[nom]
        bornes = calcul.parmi if isinstance(calcul, q.PlusSevere) else ()
        return {b: self.formules[b].relation.nom for b in bornes if b in self.formules[nom].requis}

    def determinante(self, nom: str, valeurs: Valeurs) -> str:
        conditions = self.conditions_de(nom)
        return conditions[max(conditions, key=lambda borne: self.sens[nom] * valeurs[borne])]

    @cached_property
    def posees(self) -> dict[str, q.Posee]:
        """Les questions telles que l’étudiant les reçoit."""
        return {posee.nom: posee for question in self.questions for posee in self._detailler(question)}

    @cached_property
    def numeros(self) -> dict[str, str]:
        """Ceux de l’énoncé ; la formule, la valeur et la taille d’un même résultat se suivent en a, b et c."""
        return {
            posee.nom: f"{rang} {lettre}" if len(posees) > 1 else str(rang)
            for rang, posees in enumerate(map(self._detailler, self.questions), 1)
            for posee, lettre in zip(posees, "abc", strict=False)
        }

    def _detailler(self, question: q.Question) -> list[q.Posee]:
        if not isinstance(question, q.Calcul):
            return [question if isinstance(question, q.Qcm) else self._qcm(question)]
        nom = question.nom
        taille = [q.Normalisee.apres(question, self.sens[nom])] if question.taille else []
        # Une valeur écrite dans une relation, « 100 MPa », ne se tape pas dans une formule en lettres.
        en_lettres = self.formules[nom].explicite and self.formules[nom].requis.isdisjoint(self.systeme.fixes)
        if not (question.relation and en_lettres):
            return [question, *taille]
        texte = f"{question.texte} Donnez d’abord sa formule, en lettres."
        formule = q.Litterale(f"{nom}_formule", texte, de=nom, indices=question.indices)
        return [formule, replace(question, texte=f"Calculez la valeur de {{{nom}:symbole}}."), *taille]

    def _qcm(self, question: q.Question) -> q.Qcm:
        qcm = partial(q.Qcm, question.nom, question.texte, indices=question.indices)
        if isinstance(question, q.Determinante):
            concours = filter(self.conditions_de, self.calculs)
            exiger_connu(question.de, concours, "Question PlusSevere inconnue")
            return qcm(
                options=dict.fromkeys(self.conditions_de(question.de).values(), MAUVAISE_CONDITION),
                bonne=partial(self.determinante, question.de),
                explication=f"En effet, {self.formules[question.de].relation.raison}.",
                erreur="mauvaise_condition",
            )
        assert isinstance(question, q.Verification)
        conditions = {c.nom: c for c in self.systeme.conditions}
        exiger_connu(question.condition, conditions, "Condition inconnue")
        condition, plume = conditions[question.condition], Plume(LATEX, self.systeme.grandeurs)
        gauche, droite = (
            f"{{{m}}}" if m.is_Symbol and not est_mesure(m.name) else f"${plume(m)}$"
            for m in condition.relation.args
        )
        return qcm(
            options=dict.fromkeys(("oui", "non"), "Comparez la contrainte à sa limite, dans la même unité."),
            bonne=lambda valeurs: "oui" if condition.tient(self.systeme.completer(valeurs)) else "non",
            explication=f"On compare {gauche} à {droite}.",
        )


def _sens_herite(formule: Formule, valeurs: Valeurs, acquis: Mapping[str, Issue]) -> int:
    """D = 2 r est un minimum si r en est un ; e = b − d est un maximum si d est un minimum."""
    bornes = [nom for nom in sorted(formule.requis) if nom in acquis and acquis[nom].sens]
    if not bornes:
        return 0
    du_cote_sur = {nom: valeurs[nom] + acquis[nom].sens * _UN_PAS * abs(valeurs[nom]) for nom in bornes}
    with suppress(*HORS_DOMAINE):
        if ecart := formule.calculer({**valeurs, **du_cote_sur}) - formule.calculer(valeurs):
            return 1 if ecart > 0 else -1
    return acquis[bornes[0]].sens


def _meme_choix(une: Issue, autre: Issue) -> bool:
    return (une.sens, une.formule.branche, une.formule.expression) == (
        autre.sens,
        autre.formule.branche,
        autre.formule.expression,
    )
