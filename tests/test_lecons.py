"""Chaque leçon écrit ses relations elle-même : rejouée sur plusieurs variantes, elle doit trouver comme sa clé."""

import re
from collections import Counter
from math import isclose

import nbformat
import pytest

import cisaille as cs
from cisaille import series
from cisaille.calcul.affichage.blocs import souder
from cisaille.calcul.grandeur import noter
from cisaille.fichiers import ORIGINAUX
from cisaille.interface import lecons
from cisaille.pedagogie.questions import Borne, Entier, PlusSevere

VARIANTES = range(5)
chaque_serie = pytest.mark.parametrize("serie", series.SERIES)


def nu(notation):
    return re.sub("[_,]", "", notation)


def appellations(ex, nom):
    """Les noms sous lesquels une leçon peut chercher ce résultat : L_matage, ou L."""
    calcul = ex.declaration.calculs[nom]
    noms = [nom, calcul.inconnue] if isinstance(calcul, Borne) else [nom]
    sources = calcul.parmi if isinstance(calcul, PlusSevere) else ()
    heritees = {a for source in sources for a in appellations(ex, source)}
    return heritees | {nu(notation) for n in noms for notation in (noter(n), ex.grandeurs[n].notation)}


def exiges(d):
    """Toutes les bornes, et les résultats dont aucun autre ne découle ; un arrondi n’est pas un calcul."""
    repris = {n for nom, f in d.formules.items() if not isinstance(d.calculs[nom], Entier) for n in f.requis}
    return [
        nom
        for nom, calcul in d.calculs.items()
        if isinstance(calcul, Borne | PlusSevere) or (nom not in repris and not isinstance(calcul, Entier))
    ]


def ecarts(section, numero, monkeypatch):
    ex, resolutions, resoudre = section.ex.variante(numero), [], cs.resoudre
    retenus, trouves = [], []
    with monkeypatch.context() as espion:
        espion.setattr(cs, "resoudre", lambda *a, **k: resolutions.append(r := resoudre(*a, **k)) or r)
        for cellule, _ in section.rejouer(ex):
            for r in () if cellule.porte("autre-cas") else resolutions:
                retenus.append((r.inconnue, r.issue.valeur))
                trouves += [(r.inconnue, issue.valeur) for issue in r.issues]
                trouves += [(etape.nom, r.valeurs[etape.nom]) for etape in r.etapes]
            resolutions.clear()

    def egal(x, nom):
        return isclose(abs(x), ex.valeurs[nom], rel_tol=1e-3, abs_tol=1e-9)

    noms = {nom: appellations(ex, nom) for nom in ex.declaration.calculs}
    for inconnue, x in retenus:
        homonymes = [nom for nom in noms if nu(noter(inconnue)) in noms[nom]]
        if homonymes and not any(egal(x, nom) for nom in homonymes):
            yield f"{ex.id}, variante {numero} : la leçon trouve {inconnue} = {x:.6g}, et pas la clé"
    for nom in exiges(ex.declaration):
        if not any(nu(noter(n)) in noms[nom] and egal(x, nom) for n, x in trouves):
            yield f"{ex.id}, variante {numero} : la leçon ne trouve pas {nom} = {ex.valeurs[nom]:.6g}"


@chaque_serie
def test_la_lecon_trouve_comme_la_cle(serie, monkeypatch):
    sections = [s for s in lecons.sections(ORIGINAUX / f"{serie}.ipynb") if s.a_un_corrige]
    assert {d.id for d in series.declarations(serie)} <= {s.ex.id for s in sections}
    assert [e for s in sections for numero in VARIANTES for e in ecarts(s, numero, monkeypatch)] == []


@pytest.mark.parametrize(
    ("juste", "faux", "identifiant"),
    [
        ("Eq(n_s, 2 * 2)", "Eq(n_s, 2)", "boulons_eclisses"),
        ("Eq(S, a * L)", "Eq(S, 2 * a * L)", "clavette_moyeu"),  # une condition qui ne commande pas
    ],
)
def test_une_relation_fausse_est_vue(juste, faux, identifiant, tmp_path, monkeypatch):
    texte = (ORIGINAUX / "02_poincon_goupille_clavette.ipynb").read_text(encoding="utf-8")
    (copie := tmp_path / "fausse.ipynb").write_text(texte.replace(juste, faux), encoding="utf-8")
    assert [s.ex.id for s in lecons.sections(copie) if any(ecarts(s, 0, monkeypatch))] == [identifiant]


def affectes(code):
    return set(re.findall(r"(?m)^(\w+) = (?!.*symbol)", code))


@chaque_serie
def test_la_serie_suit_le_modele(serie):
    cellules = nbformat.read(ORIGINAUX / f"{serie}.ipynb", 4).cells
    textes = [c for c in cellules if c.cell_type == "markdown"]
    codes = [c for c in cellules if c.cell_type == "code"]
    for titre in ("### Corrigé", "### Sur la copie", "### Explorer"):
        titres = [c for c in textes if c.source.startswith(titre)]
        assert len(titres) >= len(series.declarations(serie)), titre
        # Une cellule de titre reste visible une fois repliée : elle ne doit rien dire d’autre.
        assert all(c.metadata.get("jp-MarkdownHeadingCollapsed") and "\n" not in c.source for c in titres), (
            titre
        )
    assert [c.source for c in textes if c.source != souder(c.source) or "Exécution" in c.source] == []
    assert sum(".enoncer()" in c.source for c in codes) >= len(series.declarations(serie))
    # Qui réexécute une cellule au milieu d’une leçon ne doit pas y recevoir la relation d’une autre.
    noms = Counter(n for c in codes if "trace" not in c.metadata.get("tags", ()) for n in affectes(c.source))
    assert [nom for nom, fois in noms.items() if fois > 1] == []
    traces = [c for c in codes if "trace" in c.metadata.get("tags", ())]
    assert traces and traces == [c for c in codes if re.search(r"matplotlib|numpy|plt\.", c.source)]
