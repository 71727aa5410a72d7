"""Les sortes de questions. Chaque question numérique sait tirer sa formule des lois de l’exercice."""

from collections.abc import Callable, Mapping, Set
from dataclasses import KW_ONLY, dataclass, replace

import sympy as sp

from cisaille.calcul.grandeur import Valeurs, dimension, exiger_connu, symbole
from cisaille.calcul.relation import Erreur, Loi, egal
from cisaille.calcul.resolution import bornes, racines
from cisaille.calcul.resolution.bornes import Issue
from cisaille.calcul.resolution.formule import Formule, plus_severe
from cisaille.calcul.resolution.systeme import Systeme
from cisaille.calcul.resolution.tailles import Serie, Taille
from cisaille.mecanique import tables
from cisaille.unites import ErreurSaisie


@dataclass(frozen=True)
class Question:
    nom: str
    texte: str
    _: KW_ONLY
    indices: tuple[str, ...] = ()
    """Au plus trois, du plus discret au plus précis."""


@dataclass(frozen=True, kw_only=True)
class Calcul(Question):
    """Une grandeur que les lois déterminent, dans un sens ou dans l’autre.

    >>> donnees, lois = {"F": "24 kN", "S": "400 mm²"}, ["tau = F/S"]
    >>> questions = [cs.Calcul("tau", "Quelle contrainte ?", unite="daN/mm²")]
    >>> ex = cs.declarer(id="axe", titre="Axe", enonce="", donnees=donnees, lois=lois, questions=questions)
    >>> ex.resoudre()
    tau : 6 daN/mm²
    """

    unite: str | None = None
    taille: Serie | None = None
    """La série (`tables.filetage`…) où choisir ensuite, du côté sûr ; une simple valeur passe pour un minimum."""
    relation: bool = False
    """Demander d’abord la formule littérale."""
    developper: tuple[str, ...] = ()
    """Résultats précédents à remplacer par leur formule ; les autres restent nommés."""

    def formule(self, systeme: Systeme, connus: Set[str], sens: Mapping[str, int]) -> Formule:
        for formule in systeme.formules(self.nom, connus, systeme.lois):
            return formule
        raise ErreurSaisie(f"Les lois et les données ne suffisent pas à calculer « {self.nom} ».")

    def resoudre(self, systeme: Systeme, valeurs: Valeurs, acquis: Mapping[str, Issue]) -> Issue:
        """Sa formule et sa valeur, par la racine que garderait le solveur ; `acquis` : les résultats précédents."""
        formule = self.formule(systeme, valeurs.keys(), {nom: issue.sens for nom, issue in acquis.items()})
        racine = racines.choisir(systeme, formule, valeurs, [])
        return Issue(racine.formule, racine.valeur, 0)

    @property
    def source(self) -> str:
        """Le nom dont ce résultat a la nature, s’il n’est pas dans les lois."""
        return ""


@dataclass(frozen=True, kw_only=True)
class Borne(Calcul):
    """La valeur limite de `inconnue` pour une `condition`. Le nom peut dire les deux : `d_min`, `L_matage`.

    >>> donnees, lois = {"F": "24 kN", "Rpg": "60 MPa"}, ["F/S ≤ Rpg"]
    >>> questions = [cs.Borne("S_min", "Quelle section faut-il ?")]
    >>> ex = cs.declarer(id="axe", titre="Axe", enonce="", donnees=donnees, lois=lois, questions=questions)
    >>> ex.resoudre()
    S_min : 400 mm²
    """

    inconnue: str = ""
    condition: str | None = None
    """Inutile si elle est seule à borner l’inconnue."""
    relation: bool = True

    def __post_init__(self) -> None:
        object.__setattr__(self, "inconnue", self.inconnue or self.nom.rpartition("_")[0] or self.nom)

    def formule(self, systeme: Systeme, connus: Set[str], sens: Mapping[str, int]) -> Formule:
        exiger_connu(self.inconnue, systeme.grandeurs, "Inconnue absente des lois")
        if self.condition:
            exiger_connu(self.condition, [c.nom for c in systeme.conditions], "Condition inconnue")
        visee = self.condition or self.nom.rpartition("_")[2]
        conditions = [c for c in systeme.conditions if c.nom == visee] or systeme.conditions
        formules = list(systeme.formules(self.inconnue, connus - {self.inconnue}, conditions))
        if len(formules) != 1:
            cause = "précisez laquelle par condition=…" if formules else "il manque une loi ou une donnée"
            raise ErreurSaisie(
                f"« {self.nom} » : il faut une condition qui borne « {self.inconnue} » ; {cause}."
            )
        return formules[0].nommee(self.nom)

    def resoudre(self, systeme: Systeme, valeurs: Valeurs, acquis: Mapping[str, Issue]) -> Issue:
        """D’une condition qui tient entre deux racines, on garde le minimum, sauf pour un nom en _max."""
        issues = bornes.borner(systeme, [self.formule(systeme, valeurs.keys(), {})], valeurs, [])
        return issues[-1] if self.nom.endswith("max") else bornes.determinante(issues)

    @property
    def source(self) -> str:
        return self.inconnue


@dataclass(frozen=True, kw_only=True)
class PlusSevere(Calcul):
    """La plus exigeante de plusieurs bornes déjà demandées ; entre un minimum et un maximum, le minimum.

    >>> donnees = {"F": "24 kN", "e": "8 mm", "Rpg": "60 MPa", "p": "100 MPa"}
    >>> lois = ["cisaillement : F/(2 π d²/4) ≤ Rpg", "matage : F/(d e) ≤ p"]
    >>> questions = [cs.Borne("d_cisaillement", "Au cisaillement ?"), cs.Borne("d_matage", "Au matage ?")]
    >>> questions += [cs.PlusSevere("d_min", "Pour les deux ?")]
    >>> ex = cs.declarer(id="axe", titre="Axe", enonce="", donnees=donnees, lois=lois, questions=questions)
    >>> ex.resoudre()["d_min"].m_as("mm")
    30.0
    """

    parmi: tuple[str, ...] = ()
    """Par défaut, toutes celles de l’exercice."""

    def formule(self, systeme: Systeme, connus: Set[str], sens: Mapping[str, int]) -> Formule:
        for nom in self.parmi:
            exiger_connu(nom, [n for n in sens if sens[n]], "Borne inconnue")
        cote = max(sens[nom] for nom in self.parmi)
        return plus_severe(self.nom, [nom for nom in self.parmi if sens[nom] == cote], cote)

    def resoudre(self, systeme: Systeme, valeurs: Valeurs, acquis: Mapping[str, Issue]) -> Issue:
        issue = super().resoudre(systeme, valeurs, acquis)
        if len({dimension(systeme.grandeurs[nom].unite) for nom in self.parmi}) > 1:
            remede = "précisez lesquelles comparer par parmi=(…)"
            raise ErreurSaisie(
                f"« {self.nom} » : ces bornes ne sont pas de même nature ; {remede}.", "dimension"
            )
        bornes.exiger_compatibles(systeme, [acquis[nom] for nom in self.parmi], valeurs)
        return issue

    @property
    def source(self) -> str:
        return self.parmi[0]


@dataclass(frozen=True, kw_only=True)
class Entier(Calcul):
    """Le nombre entier à retenir au-dessus d’un minimum déjà demandé ; au-dessous, si c’est un maximum.

    >>> donnees, lois = {"F": "24 kN", "T": "7 kN"}, ["n T ≥ F"]
    >>> questions = [cs.Borne("n_min", "Combien au moins ?"), cs.Entier("nb", "Donc ?", au_moins="n_min")]
    >>> ex = cs.declarer(id="axe", titre="Axe", enonce="", donnees=donnees, lois=lois, questions=questions)
    >>> ex.resoudre()["nb"].magnitude
    4.0
    """

    au_moins: str

    def formule(self, systeme: Systeme, connus: Set[str], sens: Mapping[str, int]) -> Formule:
        exiger_connu(self.au_moins, systeme.grandeurs, "Borne inconnue")
        borne, maximum = symbole(self.au_moins), sens.get(self.au_moins, 0) < 0
        sur, dangereux = (sp.floor, sp.ceiling) if maximum else (sp.ceiling, sp.floor)
        message = "L’arrondi va dans le mauvais sens : avec ce nombre, la contrainte dépasserait sa limite."
        erreur = Erreur("arrondi_par_exces" if maximum else "arrondi_par_defaut", dangereux(borne), message)
        raison = "on prend l’entier supérieur : un de moins ne suffirait pas"
        if maximum:
            raison = "on prend l’entier inférieur : un de plus dépasserait le maximum"
        return Formule.directe(Loi("arrondi", egal(symbole(self.nom), sur(borne)), raison, (erreur,)))


@dataclass(frozen=True, kw_only=True)
class Qcm(Question):
    """`options` associe à chaque réponse proposée ce qu’on dit à qui la choisit à tort.

    >>> options = {"un": "Regardez la chape : elle a deux joues.", "deux": ""}
    >>> cs.Qcm("plans", "Combien de plans cisaillés ?", options=options, bonne="deux").reponse({})
    'deux'
    """

    options: Mapping[str, str]
    bonne: str | Callable[[Valeurs], str]
    explication: str = ""
    """Pourquoi la bonne réponse l’est."""
    erreur: str | None = None
    """Le nom de l’erreur type que commet qui choisit mal."""

    def reponse(self, valeurs: Valeurs) -> str:
        return self.bonne if isinstance(self.bonne, str) else self.bonne(valeurs)


@dataclass(frozen=True, kw_only=True)
class Determinante(Question):
    """Quelle condition fixe le résultat `de`, une question PlusSevere ? La déclaration en fait un Qcm.

    >>> donnees = {"F": "24 kN", "e": "8 mm", "Rpg": "60 MPa", "p": "100 MPa"}
    >>> lois = ["cisaillement : F/(2 π d²/4) ≤ Rpg", "matage : F/(d e) ≤ p"]
    >>> questions = [cs.Borne("d_cisaillement", "Au cisaillement ?"), cs.Borne("d_matage", "Au matage ?")]
    >>> questions += [cs.PlusSevere("d_min", "Pour les deux ?"), cs.Determinante("qui", "Qui ?", de="d_min")]
    >>> ex = cs.declarer(id="axe", titre="Axe", enonce="", donnees=donnees, lois=lois, questions=questions)
    >>> ex.verifier("qui", "matage").juste
    True
    """

    de: str


@dataclass(frozen=True, kw_only=True)
class Verification(Question):
    """La `condition` tient-elle ? Ses deux membres sont des données ou des résultats ; elle devient un Qcm.

    >>> donnees, lois = {"F": "24 kN", "S": "300 mm²", "Rpg": "60 MPa"}, ["tau = F/S", "axe : tau ≤ Rpg"]
    >>> questions = [cs.Calcul("tau", "Contrainte ?"), cs.Verification("tient", "Tient-il ?", condition="axe")]
    >>> ex = cs.declarer(id="axe", titre="Axe", enonce="", donnees=donnees, lois=lois, questions=questions)
    >>> ex.verifier("tient", "non").juste
    True
    """

    condition: str


@dataclass(frozen=True, kw_only=True)
class Litterale(Question):
    """La formule du résultat `de` ; ajoutée d’office devant un Calcul marqué `relation`."""

    de: str


@dataclass(frozen=True, kw_only=True)
class Normalisee(Question):
    """La taille à retenir pour le résultat `de` ; ajoutée d’office après un Calcul qui a une `taille`."""

    de: str

    @classmethod
    def apres(cls, calcul: Calcul, sens: int) -> "Normalisee":
        """La table mise sous les yeux est celle que parcourt `calcul.taille`, de proche en proche."""
        assert calcul.taille is not None
        tailles: list[Taille] = []
        while len(tailles) < 60 and (t := calcul.taille(tailles[-1].valeur * 1.001 if tailles else 0.01)):
            tailles.append(t)
        textes = [t.texte for t in tailles]
        if len(tailles) == 60:
            table = f"{' ; '.join(textes[:3])} ; etc."
        else:
            table = " ; ".join([*(t.removesuffix("\u00a0mm") for t in textes[:-1]), *textes[-1:]]) + "."
            table += (
                f" *{tables.SOURCE}*" if getattr(calcul.taille, "__module__", "") == tables.__name__ else ""
            )
        indice = "Le calcul donne un minimum : cherchez la première taille qui l’atteint ou le dépasse."
        if sens < 0:
            indice = "Le calcul donne un maximum : cherchez la dernière taille qui ne le dépasse pas."
        texte = f"Quelle taille retenez-vous dans cette série ?  \n{table}"
        return cls(f"{calcul.nom}_taille", texte, de=calcul.nom, indices=(indice,))


Posee = Calcul | Qcm | Litterale | Normalisee


def choix(nom: str, texte: str, options: Mapping[str, str], erreur: str | None = None) -> Qcm:
    """Un Qcm dont la bonne réponse commence par « ✓ », et a pour message son explication."""
    (cochee,) = (option for option in options if option.startswith("✓ "))
    retours = {o.removeprefix("✓ "): "" if o == cochee else retour for o, retour in options.items()}
    return Qcm(nom, texte, options=retours, bonne=cochee[2:], explication=options[cochee], erreur=erreur)


def guider(*elements: Question | str) -> list[Question]:
    """Chaque question, suivie de ses indices. Dans son texte, `{}` est le symbole de ce qu’elle demande."""
    questions: list[Question] = []
    for element in elements:
        if isinstance(element, str):
            questions[-1] = replace(questions[-1], indices=(*questions[-1].indices, element))
        else:
            questions.append(
                replace(element, texte=element.texte.replace("{}", f"{{{element.nom}:symbole}}"))
            )
    return questions
