"""Rédiger la solution d’un modèle, et la dessiner."""

import statistics
from collections.abc import Iterator, Mapping
from dataclasses import replace

from cisaille import unites
from cisaille.calcul.application import Application
from cisaille.calcul.demonstration import SIGNES, Demonstration
from cisaille.calcul.dialectes import LATEX, TEXTE, Texte
from cisaille.calcul.formule import Formule
from cisaille.calcul.grandeur import Grandeur, Valeurs, enumerer, noms_dans
from cisaille.calcul.relation import MARGE
from cisaille.dessin import Dessin, Scene
from cisaille.mecanique import tables
from cisaille.mecanique.modeles.modele import Modele
from cisaille.mecanique.modeles.plan import preparer
from cisaille.mecanique.modeles.solution import Solution, completer
from cisaille.mecanique.tables import Taille
from cisaille.unites import ErreurSaisie

RESERVE = "Modèle d’enseignement : il ne remplace aucun code de calcul, et ne suffit pas à concevoir une vraie pièce."


def tailles(s: Solution) -> dict[str, Taille]:
    """Usage → ce qu’on choisit, du côté sûr de la borne et dans l’intervalle."""
    grandeur, (_, valeur, sens) = s.systeme.grandeurs[s.inconnue], s.retenue
    choix: dict[str, Taille | None] = {}
    if sens > 0 and s.inconnue in s.modele.tailles:
        choix = {usage: choisir(valeur) for usage, choisir in s.modele.tailles[s.inconnue].items()}
    elif (
        sens and (grandeur.entiere or grandeur.unite == "mm") and (entier := unites.entier_sur(valeur, sens))
    ):
        choix = {"": Taille(entier, replace(grandeur, exacte=True).texte(entier))}
    plafond = s.plafond.valeur * (1 + MARGE) if s.plafond else float("inf")
    return {usage: taille for usage, taille in choix.items() if taille and taille.valeur <= plafond}


def _etat(s: Solution) -> dict[str, float]:
    """La pièce telle qu’on la ferait : à la taille choisie, s’il y en a une."""
    choisie = next((taille.valeur for taille in tailles(s).values()), s.retenue.valeur)
    return completer(s.systeme, {**s.valeurs, s.inconnue: choisie})


def _egalite(grandeur: Grandeur, valeur: float, signe: str = "=", dialecte: Texte = LATEX) -> str:
    nombre = dialecte.valeur(grandeur.chiffrer(valeur), grandeur.unite)
    return dialecte.symbole(grandeur.notation) + dialecte.signe(signe) + nombre


def _resultat(s: Solution, dialecte: Texte) -> str:
    grandeur = s.systeme.grandeurs[s.inconnue]
    if s.intervalle and s.plafond:
        minimum = dialecte.valeur(grandeur.chiffrer(s.retenue.valeur), grandeur.unite)
        return minimum + dialecte.signe("≤") + _egalite(grandeur, s.plafond.valeur, "≤", dialecte)
    return _egalite(grandeur, s.retenue.valeur, SIGNES[s.retenue.sens], dialecte)


def _conclusion(s: Solution) -> Iterator[str]:
    if s.determinante:
        plafond = s.plafond.formule.relation.nom if s.intervalle and s.plafond else ""
        suite = f" le minimum, et celle de {plafond} le maximum" if plafond else ""
        yield f"La condition de {s.determinante} commande{suite}."
    if choix := tailles(s):
        yield f"On choisit {', ou '.join(f'{t.texte} {usage}'.strip() for usage, t in choix.items())}."
    elif s.retenue.sens > 0 and s.inconnue in s.modele.tailles:
        yield "Aucune taille de nos tables ne convient."
    conseil = s.modele.conseil(_etat(s)) if s.modele.conseil else ""
    if conseil:
        yield conseil
    if conseil or (choix and s.inconnue in s.modele.tailles):
        yield tables.SOURCE


def remarques(s: Solution) -> Iterator[str]:
    """Ce qui sort du domaine habituel, ce qui ne tient pas, et les données qui n’ont pas servi."""
    etat, grandeurs = _etat(s), s.systeme.grandeurs
    try:
        yield from s.systeme.garder(etat)
    except ErreurSaisie as erreur:
        yield f"La résistance ne suffit pas à choisir, il faut s’éloigner de cette borne. {erreur}"
    if (
        grandeurs[s.inconnue].entiere
        and abs(etat[s.inconnue] - round(etat[s.inconnue])) > 0.01 * etat[s.inconnue]
    ):
        yield f"On devrait trouver un nombre entier ({grandeurs[s.inconnue].libelle}) : vérifiez les données."
    servies = {
        nom for formule in (*s.etapes, *(issue.formule for issue in s.issues)) for nom in formule.requis
    }
    for condition in s.systeme.conditions:
        if etat.keys() >= condition.noms:
            servies |= condition.noms
            if not condition.tient(etat):
                yield f"La condition de {condition.nom} n’est pas remplie ({s.systeme.citer(condition.noms, etat)})."
    for maillon in reversed(s.systeme.propager({*s.donnees, s.inconnue})):
        servies |= maillon.relation.noms if maillon.nom in servies - s.valeurs.keys() else set()
    if inutiles := [f"« {nom} »" for nom in s.donnees if nom not in servies]:
        yield f"Superflu pour ce calcul : {enumerer(inutiles)}. Le résultat serait le même sans."


def resume(s: Solution) -> str:
    return "\n".join(
        [_resultat(s, TEXTE), *_conclusion(s), *(f"Attention. {r}" for r in remarques(s)), RESERVE]
    )


def _calcul(s: Solution, formule: Formule, titre: str, valeur: float) -> Iterator[str]:
    grandeurs = s.systeme.grandeurs
    yield f"**{titre[0].upper()}{titre[1:]}**"
    yield Demonstration(formule, grandeurs, s.valeurs, formule.expression).markdown()
    if formule.explicite:
        yield Application(formule, grandeurs, s.valeurs).markdown()
    else:
        yield "L’inconnue ne s’isole pas simplement : par essais successifs, on trouve"
        yield f"$${_egalite(grandeurs[formule.nom], valeur, SIGNES[formule.sens(s.valeurs)])}$$"


def _taux(s: Solution, etat: Valeurs) -> dict[str, float]:
    return {c.nom: c.taux(etat) for c in s.systeme.conditions if etat.keys() >= c.noms}


def texte(s: Solution) -> str:
    grandeurs, etat = s.systeme.grandeurs, _etat(s)
    formules = (*s.etapes, *(issue.formule for issue in s.issues))
    citees = {nom for formule in formules for relation in formule.relations for nom in relation.noms}
    donnees = [f"${_egalite(grandeurs[nom], s.valeurs[nom])}$" for nom in s.donnees]
    fixes = completer(s.systeme, s.valeurs)
    donnees += [
        f"${_egalite(grandeurs[n], fixes[n])}$ (par défaut)" for n in s.defauts if n in citees & fixes.keys()
    ]
    blocs = [f"**{s.modele.titre}.** {s.modele.hypotheses}", f"Données : {' ; '.join(donnees)}."]
    for etape in s.etapes:
        blocs += _calcul(s, etape, grandeurs[etape.nom].libelle, s.valeurs[etape.nom])
    for formule, valeur, sens in s.issues:
        blocs += _calcul(
            s,
            formule,
            f"condition de {formule.relation.nom}" if sens else grandeurs[s.inconnue].libelle,
            valeur,
        )
    blocs += ["**Conclusion**", f"$${_resultat(s, LATEX)}$$", " ".join(_conclusion(s))]
    if taux := _taux(s, etat):
        bilan = (
            f"{c.nom}, ${_egalite(grandeurs[nom], etat[nom])}$, soit {unites.nombre(100 * taux[c.nom], 3)} % de la limite"
            for c in s.systeme.conditions
            if c.nom in taux
            for nom in noms_dans(c.relation.lhs)
        )
        grandeur = replace(grandeurs[s.inconnue], exacte=True)
        blocs.append(f"Avec ${_egalite(grandeur, etat[s.inconnue])}$ : {' ; '.join(bilan)}.")
    blocs += [f"> **Attention.** {remarque}" for remarque in remarques(s)]
    return "\n\n".join(filter(None, [*blocs, f"*{RESERVE}*"]))


def figure(s: Solution) -> Dessin:
    etat = _etat(s)
    return dessiner(s.modele, etat, s.systeme.grandeurs, _taux(s, etat))


def dessiner(modele: Modele, connues: Valeurs, grandeurs: Mapping[str, Grandeur], taux: Valeurs) -> Dessin:
    """Ce qu’on ignore est pris dans l’exemple du modèle, à l’échelle du reste, et n’est pas chiffré."""
    exemple = {nom: grandeurs[nom].convertir(unites.quantite(texte)) for nom, texte in modele.exemple.items()}
    longueurs = [nom for nom in exemple if modele.grandeurs[nom].unite == "mm"]
    echelle = statistics.geometric_mean([connues[n] / exemple[n] for n in longueurs if n in connues] or [1])
    decor = {nom: x * (echelle if nom in longueurs else 1) for nom, x in exemple.items()} | dict(connues)
    decor = completer(preparer(modele, None, decor.keys()).systeme, decor)

    def etiquette(nom: str) -> str:
        grandeur = replace(grandeurs[nom], exacte=True)
        return grandeur.egalite(connues[nom]) if nom in connues else grandeur.notation

    calcules = {c.nom for c in modele.conditions if noms_dans(c.relation.lhs) <= connues.keys()}
    masques = {c.nom for c in modele.conditions} - calcules if calcules else set()
    return modele.dessin(Scene(decor, "explorer", etiquette, taux, masques))
