"""Résoudre un système pour une inconnue : ce que les égalités en disent, sinon ce que les conditions permettent."""

from collections.abc import Collection, Iterator, Sequence, Set
from dataclasses import dataclass, replace

from cisaille.calcul.grandeur import Valeurs
from cisaille.calcul.relation import Condition
from cisaille.calcul.resolution.bornes import Issue, borner
from cisaille.calcul.resolution.formule import Formule
from cisaille.calcul.resolution.plan import Plan, arrondis
from cisaille.calcul.resolution.programme import Programme, planifier
from cisaille.calcul.resolution.racines import ECART_ADMIS, choisir
from cisaille.calcul.resolution.systeme import Systeme
from cisaille.unites import ErreurSaisie

_QUELCONQUE = 1.37
"""La valeur d’un nom qui se simplifie."""
_UN_PEU_PLUS = 1.0001


@dataclass(frozen=True)
class Resultat:
    programme: Programme
    valeurs: dict[str, float]
    """Les données et les étapes."""
    etapes: list[Formule]
    issues: list[Issue]
    avis: list[str]


def resoudre(
    systeme: Systeme, inconnue: str, valeurs: Valeurs, a_chiffrer: Collection[str] | None = None
) -> Resultat | None:
    """None s’il manque une donnée ; ErreurSaisie si aucune valeur ne convient."""
    if programme := planifier(systeme, inconnue, valeurs.keys(), a_chiffrer):
        return executer(programme, valeurs)
    controler(systeme, valeurs, valeurs.keys())
    return next(_a_la_limite(systeme, inconnue, valeurs, a_chiffrer), None)


def _a_la_limite(
    systeme: Systeme, inconnue: str, valeurs: Valeurs, a_chiffrer: Collection[str] | None
) -> Iterator[Resultat]:
    """Une grandeur que rien ne donne peut se tirer d’une condition, tout juste remplie."""
    plan = systeme.plan(valeurs, inconnue)
    ouvertes = {c: libres for c in systeme.conditions if (libres := plan.libres(c.noms) - {inconnue})}
    for condition in sorted(ouvertes, key=lambda c: not c.a_atteindre):
        nom, *autres_noms = ouvertes[condition]
        voisines = [c for c in ouvertes if c is not condition and nom in ouvertes[c]]
        rivales = [c for c in voisines if ouvertes[c] == {nom}]
        if autres_noms or not (rivales or _est_arrondi(systeme, nom)):
            continue
        sature = _saturer(systeme, condition)
        if not (programme := planifier(sature, inconnue, valeurs.keys(), a_chiffrer)):
            continue
        resultat = executer(programme, valeurs)
        point = {**valeurs, inconnue: resultat.issues[0].valeur}
        if (limite := sature.completer(point).get(nom)) is None:
            continue
        ici, plus_loin = (systeme.completer(point | {nom: limite * k}) for k in (1, _UN_PEU_PLUS))
        # Dans « N = plafond(n) », n est le plus sévère des minimums qu’on vient de poser.
        plus_severe = (
            _est_arrondi(systeme, nom) and voisines == rivales and all(c.tient(ici) for c in rivales)
        )
        if plus_severe or _s_opposent(condition, rivales, ici, plus_loin):
            absent = f"{systeme.grandeurs[nom].notation} n’est pas donné"
            resultat.avis.append(f"{absent} : on le tire, à la limite, de la {condition.designation}.")
            yield resultat


def _est_arrondi(systeme: Systeme, nom: str) -> bool:
    return any(nom in arrondis(loi.relation) for loi in systeme.lois)


def _saturer(systeme: Systeme, condition: Condition) -> Systeme:
    loi = condition.a_la_limite(f"{condition.raison} : on se place tout juste à la limite")
    autres = tuple(c for c in systeme.conditions if c is not condition)
    return replace(systeme, lois=(*systeme.lois, loi), conditions=autres)


def _s_opposent(condition: Condition, rivales: Sequence[Condition], ici: Valeurs, plus_loin: Valeurs) -> bool:
    """L’effort qui doit percer la tôle sans écraser le poinçon : ce qui aide l’une nuit aux autres."""
    gain, *autres = (c.marge(plus_loin) - c.marge(ici) for c in (condition, *rivales))
    return bool(autres) and all(gain * autre < 0 for autre in autres)


def executer(programme: Programme, donnees: Valeurs) -> Resultat:
    """La part numérique, seule à refaire quand une donnée change."""
    systeme, remarques, etapes = programme.systeme, list[str](), list[Formule]()
    valeurs = dict.fromkeys(programme.muets, _QUELCONQUE) | dict(donnees)
    systeme.garder(donnees)
    for etape in programme.etapes:
        racine = choisir(systeme, etape, valeurs, remarques)
        valeurs[etape.nom] = racine.valeur
        etapes.append(racine.formule)
    if isinstance(programme.finales[0].relation, Condition):
        controler(systeme, donnees, donnees.keys())
        issues = borner(systeme, programme.finales, valeurs, remarques)
        remarques += _autres_conditions(programme, valeurs)
        return Resultat(programme, valeurs, etapes, issues, remarques)
    racine = choisir(systeme, programme.finales[0], valeurs, remarques)
    sures = {racine.formule.nom: racine.valeur, **donnees} if programme.muets else racine.point
    etat = controler(systeme, sures, donnees.keys())
    remarques += (
        f"La {c.designation if c.ligne else f'condition de {c.nom}'} n’est pas remplie ({systeme.citer(c.noms, etat)})."
        for c in systeme.conditions
        if etat.keys() >= c.noms and not c.tient(etat)
    )
    return Resultat(programme, valeurs, etapes, [Issue(racine.formule, racine.valeur, 0)], remarques)


def _autres_conditions(programme: Programme, valeurs: Valeurs) -> Iterator[str]:
    """Celles qui ne dépendent pas de l’inconnue doivent tenir aussi."""
    systeme, bornantes = programme.systeme, {formule.relation for formule in programme.finales}
    autres = [condition for condition in systeme.conditions if condition not in bornantes]
    fixes = (
        systeme.completer({nom: x for nom, x in valeurs.items() if nom not in programme.muets})
        if autres
        else {}
    )
    for condition in autres:
        if not fixes.keys() >= condition.noms:
            if condition.ligne:
                yield f"La {condition.designation} n’a pas pu être vérifiée : manque-t-il une donnée ?"
        elif not condition.tient(fixes):
            raise ErreurSaisie(
                f"Aucune valeur de {systeme.grandeurs[programme.finales[0].nom].designation} ne convient : "
                f"la {condition.designation} n’en dépend pas, et n’est pas remplie "
                f"({systeme.citer(condition.noms, fixes)}). Il faut changer une autre dimension, ou la charge.",
                lignes=[condition.ligne],
            )


def controler(systeme: Systeme, valeurs: Valeurs, donnes: Set[str]) -> dict[str, float]:
    """Tout ce qui se déduit de ces valeurs ; refuse des données impossibles, ou qui se contredisent."""
    etat = systeme.completer(valeurs)
    systeme.garder(etat)
    for loi in systeme.lois:
        if etat.keys() >= loi.noms and not loi.est_table and not abs(loi.ecart(etat)) <= ECART_ADMIS / 2:
            plan = Plan(systeme.lois, donnes, formel=False)
            liees = list(dict.fromkeys([loi, *(m.relation for m in plan.amont(loi.noms))]))
            cites = systeme.citer(donnes & {nom for r in liees for nom in r.noms}, etat)
            raise ErreurSaisie(
                f"Ces données se contredisent, d’après la {' et la '.join(r.designation for r in liees[:3])}"
                f"{cites and f' : {cites}'}. Retirez ou corrigez l’une d’elles.",
                lignes=(r.ligne for r in liees[:3]),
            )
    return etat
