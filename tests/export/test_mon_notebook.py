"""Le notebook d’un enseignant, retouché comme on le fait d’ordinaire, arrive sur le papier et au tableau."""

from pathlib import Path
from xml.etree import ElementTree

import nbformat
import pytest
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook

import cisaille as cs
from cisaille.calcul.affichage.blocs import souder
from cisaille.commande import main
from cisaille.export.composition import convertir
from cisaille.interface import lecons
from cisaille.interface.diapositives import diapositives
from cisaille.pedagogie.lecon import Figure, Titre

PIXEL = "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg=="
# La forme des notebooks publiés au commit d22d27d, après les retouches d’un enseignant.
TD = [
    "> import cisaille as cs\n%matplotlib inline",
    "## Exercice 1. Mes éclisses\n### Énoncé",
    '> b = cs.exercice("boulons_eclisses").variante(0)\nF = b.donnees["F"]\nb',
    "Faites un croquis.",
    "### À vous",
    "> b.repondre()",
    "### Éléments de réponse",
    "**1. Mon étape**\n\nPensez au <b>tiroir</b>, et au [cours](01_cours.ipynb).<!-- secret -->",
    '> print(cs.formater(F))\ncs.enchainer(b.dessiner("isole"), b.demontrer("d_min"), b.appliquer("d_min"))',
    "### Jouez avec les curseurs",
    "> b.explorer()",
    "Prévoyez.",
    "## Pour moi",
    '> cs.fiche("02", sortie="jamais")',
]
DECLARE = """> import cisaille as cs
F, S, tau = cs.symboles("F S tau")
ex = cs.declarer(
    id="mien", titre="Le mien", enonce="{F} sur {S}.", donnees={"F": "1 kN", "S": "10 mm²"},
    lois=[cs.Loi("contrainte", cs.egal(tau, F / S), "définition")], questions=[cs.Calcul("tau", "Combien ?")],
    corrige=[cs.Etape("Diviser", "Mon étape déclarée.", appliquer=("tau",))],
)"""
TRACE = "import matplotlib.pyplot as plt\nplt.plot([0, F.magnitude])\nplt.show()"


def ecrire(*cellules, nom="mon td.ipynb"):
    cellules = [
        c if not isinstance(c, str) else new_code_cell(c[2:]) if c.startswith("> ") else new_markdown_cell(c)
        for c in cellules
    ]
    nbformat.write(new_notebook(cells=cellules), nom)
    return Path(nom)


def test_les_retouches_arrivent_sur_le_papier(pages):
    assert main(["fiche", str(ecrire(*TD))]) == 0
    sujet, corrige = (" ".join(pages(f"fiches/{nom}.pdf")) for nom in ("sujets", "corriges"))
    assert "Mes éclisses" in sujet and "Faites un croquis" in sujet and "tiroir" not in sujet
    assert all(mot in corrige for mot in ("Mon étape", "Pensez au tiroir, et au cours.", "12,93"))
    assert not any(mot in corrige for mot in ("Prévoyez", "secret", "<b>")) and not Path("jamais").exists()


def test_moodle_rejoue_le_corrige_pour_chaque_variante():
    cs.moodle(ecrire(*TD), variantes=3)
    questions = ElementTree.parse("banque.xml").findall("question[@type='cloze']")
    assert len(questions) == 3
    for question in questions:
        ex = cs.exercice("boulons_eclisses").variante(question.findtext("name/text").split()[-1])
        retour = question.findtext("generalfeedback/text")
        assert "tiroir" in retour and f"<code>{cs.formater(ex.donnees['F'])}</code>" in retour


def test_le_tableau_suit_le_notebook_et_les_donnees():
    ecran = cs.exercice("boulons_eclisses").avec(F="280 kN").projeter(ecrire(*TD)).children[1]
    vus = ""
    for _ in range(30):
        ecran.children[-1].children[1].click()
        vus += ecran.children[3].value
    assert "tiroir" in vus and "25{,}85" in vus and "12{,}93" not in vus
    with pytest.raises(cs.ErreurSaisie, match="n’est pas dans"):
        cs.exercice("goupille").projeter("mon td.ipynb")


def test_des_donnees_retouchees_sont_gardees():
    (ex,) = lecons.exercices(ecrire(*TD[:3], '> b = b.avec(F="280 kN")\nessai = b.variante(3)', *TD[3:]))
    assert ex.donnees["F"] == cs.quantite("280 kN")


def test_un_exercice_declare_garde_ses_etapes_ou_prend_le_corrige_du_notebook():
    (ex,) = lecons.exercices(ecrire(DECLARE, "> ex.resoudre()", "> ex.avec(F='2 kN')"))
    assert "Mon étape déclarée." in lecons.corrige(ex)
    assert any("Mon étape déclarée" in d.html for d in diapositives(ex))
    (ex,) = lecons.exercices(ecrire(DECLARE, "## Corrigé", "Ma prose.", "> ex.appliquer('tau')"))
    prose, calcul = lecons.corrige(ex.avec(F="3 kN"))
    assert prose == "Ma prose." and "300" in calcul


def test_une_courbe_est_retracee_ou_reprise_ou_omise(monkeypatch):
    sortie = nbformat.v4.new_output("display_data", {"image/png": PIXEL})
    trace = new_code_cell(TRACE, metadata={"tags": ["trace"]}, outputs=[sortie])
    jointe = new_markdown_cell("![vue](attachment:a.png)", attachments={"a.png": {"image/png": PIXEL}})
    (ex,) = lecons.exercices(ecrire(*TD[:7], jointe, trace))

    def images(ex):
        return [len(b.octets) for b in lecons.corrige(ex) if isinstance(b, Figure)]

    assert images(ex)[1] > 1000 and images(ex) != images(ex.avec(F="9 kN"))
    monkeypatch.setattr(lecons, "find_spec", lambda _: None)
    assert (images(ex), images(ex.avec(F="9 kN"))) == ([70, 70], [70])


def test_sans_son_corrige_un_exercice_reprend_celui_de_sa_serie():
    (ex,) = lecons.exercices(ecrire(*TD[:6]))
    assert Titre("1. Isoler une barre") in lecons.corrige(ex)


@pytest.mark.parametrize(
    ("cellule", "cause"),
    [
        ("> oubli + 1", "« oubli » n’est pas défini"),
        ("> x = (1", "pas du Python correct"),
        ("> 1 / 0", "ZeroDivisionError"),
        ("> input()", "attend le clavier"),
        ('> b.dessiner("dessous")', "Vue inconnue"),
        ("![](absente.png)", "introuvable"),
    ],
)
def test_une_cellule_en_echec_est_nommee(cellule, cause):
    with pytest.raises(cs.ErreurSaisie, match=f"« mon td.ipynb », cellule n° 8 .*{cause}"):
        cs.fiche(ecrire(*TD[:7], cellule))
    assert not list(Path().glob("fiches/*.pdf"))


@pytest.mark.parametrize(
    ("contenu", "cause"), [("{", "abîmé"), ("[]", "abîmé"), ('{"cells": []}', "aucun exercice")]
)
def test_un_fichier_inutilisable_est_refuse(contenu, cause):
    Path("td.ipynb").write_text(contenu, encoding="utf-8")
    with pytest.raises(cs.ErreurSaisie, match=cause):
        cs.fiche("td.ipynb")


def test_un_notebook_absent_au_nom_d_une_serie_est_signale():
    assert "série d’origine" in str(cs.moodle("td/05_soudures.ipynb"))


@pytest.mark.parametrize(
    ("texte", "soude"),
    [
        ("à 1 500 tr/min, 2 mm² et 3 tôles", "à 1~500~tr/min, 2~mm² et 3 tôles"),
        (r"$N = 1\,500\ \mathrm{tr/min}$", r"$N = {1\,500\ \mathrm{tr/min}}$"),
        (r"$d = 12{,}93\ \mathrm{mm^{2}}$ et $x^2\,y$", r"$d = {12{,}93\ \mathrm{mm^{2}}}$ et $x^2\,y$"),
    ],
)
def test_une_valeur_ne_se_coupe_pas(texte, soude):
    assert souder(texte) == souder(souder(texte)) == soude.replace("~", "\u00a0")
    assert convertir(r"N = {1\,500\ \mathrm{N}}") == convertir(r"N = 1\,500\ \mathrm{N}")


def test_le_corrige_d_une_reprise_suit_la_lecon_sur_les_seules_donnees_de_la_feuille():
    reprise = [
        "### Reprise",
        '> r = b.avec(F="9 kN")\nr.repondre()',
        "### Reprise : le corrigé",
        "> r.conclure()",
    ]
    (ex,) = lecons.exercices(ecrire(*TD[:12], *reprise))
    *_, titre, conclusion = lecons.corrige(ex)
    assert titre == Titre("Reprise : le corrigé") and "M5" in conclusion
    assert titre not in lecons.corrige(ex.variante(3)) + lecons.corrige(ex.avec(F="50 kN"))
