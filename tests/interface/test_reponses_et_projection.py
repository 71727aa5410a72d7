"""Le questionnaire et le mode tableau, menés sans navigateur."""

import pytest

import cisaille as cs
from cisaille.interface import lecons
from cisaille.interface.pieces import alleger
from cisaille.interface.projection import Projection
from cisaille.pedagogie.balisage import en_html
from cisaille.pedagogie.lecon import Figure, Raisonnement

TOUS = [ex.id for ex in (*cs.exercices(), *cs.exercices("09_atelier"))]
BALISE = "<b id=x>"


def rangs(ex):
    return ex.repondre().children[1].children[1:]


def saisir(rang, texte):
    case, verifier = rang.children[1:3]
    case.value = texte
    verifier.click()
    return rang.children[-1].value


@pytest.fixture
def sans_dessin():
    F, S, tau = cs.symboles("F S tau")
    return cs.declarer(
        id="essai",
        titre=f"Titre {BALISE}",
        enonce=f"{{F}} sur {{S}} {BALISE}",
        donnees={"F": "1 kN", "S": "10 mm²"},
        lois=[cs.Loi("contrainte", cs.egal(tau, F / S), f"définition {BALISE}")],
        questions=[cs.Calcul("tau", f"Contrainte {BALISE} ?")],
    )


def test_les_numeros_sont_ceux_de_l_enonce():
    questions = [rang.children[0].value for rang in rangs(cs.exercice("boulons_eclisses"))]
    assert [q[3 : q.index(".")] for q in questions] == ["1", "2", "3 a", "3 b", "3 c"]
    assert "tau_e" in questions[2]


@pytest.mark.parametrize(
    ("formule", "attendu"),
    [
        ("F", "<i>F</i>"),
        ("F_{T}", "<i>F</i><sub>T</sub>"),
        (r"\tau_{\text{adm}}", "<i>τ</i><sub>adm</sub>"),
        (r"d_{\text{3,min}}", "<i>d</i><sub>3,min</sub>"),
    ],
)
def test_un_symbole_isole_se_passe_de_mathjax(formule, attendu):
    assert alleger(en_html(f"${formule}$", en_ligne=True)) == f'<span class="cs-symbole">{attendu}</span>'


@pytest.mark.parametrize("formule", ["F/S", "d^2", r"\tau_{e} = 3", r"\infty", r"F_{\text{<b>}}"])
def test_une_vraie_formule_reste_a_mathjax(formule):
    html = en_html(f"${formule}$")
    assert alleger(html) == html


def test_les_indices_viennent_un_a_un_puis_la_solution():
    rang = rangs(cs.exercice("boulons_eclisses"))[1]
    vus = []
    for _ in range(4):
        rang.children[3].click()
        retour = rang.children[-1]
        vus.append((retour.value.count("Indice"), "133" in retour.value))
    assert vus == [(1, False), (2, False), (2, True), (0, False)]


def test_chaque_questionnaire_a_sa_copie():
    ex = cs.exercice("goupille")
    un, autre = rangs(ex), rangs(ex)
    saisir(un[0], "60 kN")
    assert "bien menée" in saisir(un[2], "30 kN") and "bien menée" not in saisir(autre[2], "30 kN")


def test_une_formule_ne_tient_pas_lieu_de_valeur():
    assert "cs-juste" not in saisir(rangs(cs.exercice("boulons_eclisses"))[3], "sqrt(F*s/(pi*tau_e))")


def test_les_textes_restent_du_texte(sans_dessin):
    (rang,) = rangs(sans_dessin)
    tableau = Projection(sans_dessin)
    tableau.cases["F"].value = f"3 {BALISE}"
    tableau.appliquer()
    pages = [rang.children[0].value, saisir(rang, BALISE), tableau.alerte.value, tableau.titre.value]
    assert all("&lt;b" in page for page in pages)
    assert BALISE not in "".join(pages + [d.html for d in tableau.suite])


def test_le_tableau_se_passe_de_dessin_et_de_corrige(sans_dessin):
    tableau = Projection(sans_dessin)
    tableau.aller(99)
    assert "100" in tableau.corps.value and tableau.figure.value == ""


@pytest.mark.parametrize("identifiant", TOUS)
def test_le_tableau_montre_tout_le_corrige(identifiant):
    ex = cs.exercice(identifiant)
    suite = Projection(ex).suite
    corrige = lecons.corrige(ex)
    assert {b for b in corrige if isinstance(b, Figure)} <= {d.figure for d in suite}
    dernieres = "".join(d.html.rpartition("<tr>")[2] for d in suite)
    lignes = [ligne for b in corrige if isinstance(b, Raisonnement) for ligne in b.lignes]
    assert all(en_html(f"${ligne.latex}$", en_ligne=True) in dernieres for ligne in lignes)
    assert len({d.titre for d in suite}) > 3
    assert len(rangs(ex)) == len(ex.declaration.posees)


def test_et_si_garde_l_etape_et_se_remet_d_un_refus():
    tableau = Projection(cs.exercice("boulons_eclisses"))
    tableau.aller(next(i for i, d in enumerate(tableau.suite) if "12{,}93" in d.html))
    figure = tableau.figure.value
    tableau.cases["F"].value = "0 kN"
    tableau.appliquer()
    assert "impossible" in tableau.alerte.value and "12{,}93" in tableau.corps.value
    tableau.cases["F"].value = "280 kN"
    tableau.appliquer()
    assert "25{,}85" in tableau.corps.value and tableau.figure.value != figure
    assert (tableau.alerte.value, tableau.numero.value) == ("", "")
    titre, tableau.numero.value = tableau.titre.value, "42"
    tableau.varier()
    assert cs.quantite(tableau.cases["F"].value) == cs.exercice("boulons_eclisses").variante(42).donnees["F"]
    assert tableau.titre.value == titre
