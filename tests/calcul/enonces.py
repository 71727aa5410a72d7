"""De quoi écrire un problème en une ligne. Les valeurs attendues sont calculées à part, en N, mm et MPa."""

import re

import pytest

import cisaille as cs

G = 9.80665
"""Ce que pèse un kilogramme-force."""


def lire_les_donnees(donnees):
    return dict(donnee.strip().split("=") for donnee in donnees.split("|") if donnee)


def resoudre(relations, inconnue, donnees="", unite=None, taille=None):
    """Les relations et les données, séparées par « | »."""
    return cs.resoudre(relations.split("|"), inconnue, lire_les_donnees(donnees), unite, taille)


def lisible(texte):
    return " ".join(texte.split())


def pour_chaque(*cas):
    return pytest.mark.parametrize("cas", cas, ids=lambda cas: cas[0][:40])


def donne(relations, inconnue, donnees, valeur, unite):
    """Cette valeur, sans aucun doute, et avec ses étapes."""
    r = resoudre(relations, inconnue, donnees)
    assert r.valeur.m_as(unite) == pytest.approx(valeur, rel=1e-5)
    assert not r.doutes
    assert r._repr_markdown_() and repr(r) and r.expression is not None


def donne_en_doutant(relations, inconnue, donnees, valeur, unite):
    r = resoudre(relations, inconnue, donnees)
    assert r.valeur.m_as(unite) == pytest.approx(valeur, rel=1e-5)
    assert r.doutes and repr(r).startswith("Doute.") and r._repr_markdown_().startswith("> **Doute")


def refuse(relations, inconnue, donnees, cause):
    with pytest.raises(cs.ErreurSaisie) as refus:
        resoudre(relations, inconnue, donnees)
    assert re.search(cause, lisible(str(refus.value)))


def _hesitations(relations, inconnue, donnees):
    """Les doutes, et ce qu’en lit l’utilisateur."""
    try:
        r = cs.resoudre(relations, inconnue, donnees)
    except cs.ErreurSaisie as refus:
        assert refus.doute, refus
        return [refus.doute], str(refus)
    return r.hesitations, " ".join(r.doutes)


def demande(relations, inconnue, donnees, *lectures):
    """Chaque lecture : les « Si… » qu’on suit, séparés par « | », puis la valeur qu’on obtient et son unité."""
    for suivis, valeur, unite in lectures:
        lignes, saisies = relations.split("|"), lire_les_donnees(donnees)
        for si in suivis.split("|"):
            doutes, message = _hesitations(lignes, inconnue, saisies)
            ligne, choix = next((d.ligne, c) for d in doutes for c in d.choix if si in lisible(c.si))
            assert choix.consigne in message
            if choix.relation:
                lignes[ligne - 1] = choix.relation
            if choix.donnee:
                saisies.update([choix.donnee])
        r = cs.resoudre(lignes, inconnue, saisies)
        assert (r.valeur.m_as(unite), r.doutes) == (pytest.approx(valeur, rel=1e-5), [])
