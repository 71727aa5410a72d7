"""La banque Moodle, relue et notée selon les règles de son importateur."""

import math
import re
from base64 import b64decode
from html import unescape
from pathlib import Path
from xml.etree import ElementTree

import pytest

import cisaille as cs
from cisaille import series
from cisaille.calcul.grandeur import facteur
from cisaille.commande import main
from cisaille.export.trous import en_texte
from cisaille.pedagogie.correction.copie import Copie

BOULONS = "boulons_eclisses"
TOUS = [d.id for serie in series.SERIES for d in series.declarations(serie)]


def questions(genre="cloze"):
    return ElementTree.parse("banque.xml").findall(f"question[@type='{genre}']")


def trous(question):
    """Pour chaque trou, ses réponses : (juste, réponse, message)."""

    def decoder(texte):
        return unescape(texte).replace(r"\}", "}").replace(r"\#", "#")

    corps = re.findall(r"\{\d*:(?:NUMERICAL|MULTICHOICE_V):([^}]*)\}", question.findtext("questiontext/text"))
    lues = [[re.fullmatch(r"(?s)(=|%0%)(.+?)(?<!&)#(.*)", r).groups() for r in c.split("~")] for c in corps]
    return [[(note == "=", decoder(reponse), decoder(mot)) for note, reponse, mot in trou] for trou in lues]


def noter(trou, x):
    """La première réponse qui convient ; la tolérance est absolue."""
    for juste, reponse, message in trou:
        if reponse == "*":
            return juste, message
        assert re.fullmatch(r"-?\d+(\.\d+)?:\d+(\.\d+)?", reponse)
        centre, tolerance = map(float, reponse.split(":"))
        if abs(x - centre) <= tolerance + 1e-12:
            return juste, message
    raise AssertionError("Il manque la réponse « * ».")


def test_les_boulons_sont_notes_comme_a_la_main():
    assert main(["moodle", BOULONS]) == 0
    (question,) = questions()
    sections, _, diametre, taille = trous(question)
    assert [noter(taille, x)[0] for x in (12, 13, 14, 16)] == [False, False, True, False]
    d = math.sqrt(70_000 * 3 / (math.pi * 400))
    assert [noter(sections, n)[0] for n in (4, 4.01, 8)] == [True, False, False]
    assert [noter(diametre, k * d)[0] for k in (0.989, 0.991, 1.009, 1.011)] == [False, True, True, False]
    for x, mot in [
        (d / 2, "rayon"),
        (d / 3**0.5, "sécurité"),
        (d / 1000, "dix"),
        (14, "tiendrait"),
        (12, "dangereuse"),
    ]:
        assert mot in noter(diametre, x)[1]
    assert "} mm</p>" in question.findtext("questiontext/text")
    assert all(mot in question.findtext("questiontext/text") for mot in ("est ignorée", "en anglais"))
    assert "M14" in question.findtext("generalfeedback/text")


@pytest.mark.parametrize("identifiant", TOUS)
def test_moodle_note_comme_le_notebook(identifiant):
    cs.moodle(identifiant, variantes=2)
    assert len(questions("category")) == 1 and questions()
    for question in questions():
        numero = re.search(r"variante (\d+)$", question.findtext("name/text"))
        ex = cs.exercice(identifiant).variante(numero[1] if numero else 0)
        d = ex.declaration
        noms = [nom for nom in d.posees if not nom.endswith("_formule")]
        for nom, trou in zip(noms, trous(question), strict=True):
            if nom.endswith("_taille"):
                assert all(noter(trou, x)[0] == ex.verifier(nom, str(x)).juste for x in range(1, 81))
                continue
            if nom not in d.calculs:
                assert [juste for juste, *_ in trou] == [
                    ex.verifier(nom, o).juste for o in d.posees[nom].options
                ]
                continue
            essais = [x for _, x in Copie(ex).attendu(nom).fautives]
            essais += [k * ex.valeurs[nom] for k in (0.95, 0.975, 0.985, 0.995, 1, 1.005, 1.015, 1.025, 1.05)]
            unite = ex.grandeurs[nom].unite
            for x in (round(essai / facteur(unite), 9) for essai in essais):
                assert noter(trou, x)[0] == ex.verifier(nom, f"{x:.9f} {unite}").juste, (nom, x)
            assert not [mot for *_, mot in trou if re.search(r"[\\$]|[_^]\{", mot)]
        for champ in (question.find("questiontext"), question.find("generalfeedback")):
            html, fichiers = champ.findtext("text"), champ.findall("file")
            assert "$" not in html and html.count(r"\(") == html.count(r"\)")
            assert sorted(set(re.findall(r'@@PLUGINFILE@@/([^"]+)', html))) == sorted(
                f.get("name") for f in fichiers
            )
            assert all(ElementTree.fromstring(b64decode(f.text)).tag.endswith("svg") for f in fichiers)


def test_les_trous_suivent_les_regles_du_notebook():
    cs.moodle("goupille", "cordons_en_flexion")
    goupille, flexion = map(trous, questions())
    tau, tau_max = goupille[3], flexion[4]
    assert tau[0][0] and tau[0][1].startswith("29.62")
    assert [noter(tau, x)[0] for x in (29.6, 30, 30.1, 29)] == [True, True, False, False]
    assert [noter(tau_max, x)[0] for x in (83.3, 83.33, 83.7, 84)] == [False, False, True, True]
    assert noter(flexion[0], -1000)[0] and "racine" in noter(goupille[0], 3250)[1]
    assert "le terme en τ" in noter(tau_max, 83.3)[1]


def test_le_latex_d_un_commentaire_devient_du_texte():
    latex = r"Pas $F_{T}$ : $d \geq \sqrt{\dfrac{4\,F}{\pi \tau_{\text{adm}}}}$, $1{,}5\ \mathrm{mm^{2}}$"
    assert en_texte(latex) == "Pas F_T : d ≥ √((4 F)/(π τ_adm)), 1,5 mm²"


def test_g_egale_dix_est_accepte(collage):
    cs.moodle(collage(donnees={"F": "600 kgf", "n": "1", "b": "20 mm", "L": "30 mm"}))
    ((trou,),) = map(trous, questions())
    assert noter(trou, 9.81) == (True, "C’est juste.")
    assert noter(trou, 10)[0] and "g = 10" in noter(trou, 10)[1]


def test_le_texte_d_un_enseignant_ne_casse_aucun_trou(collage):
    options = {"a ~ b } # c &": r"Non : $\frac{a}{b} \{x\}$ ~ <b>", "=oui": ""}
    qcm = cs.Qcm("choix", "Et {#1} ?", options=options, bonne="=oui")
    ex = collage(
        titre="a/b <c>\x01", enonce="{:NUMERICAL:=1} ]]> <script>", questions=[cs.Calcul("tau", "τ ?"), qcm]
    )
    assert "pas de tirage" in cs.moodle(ex, variantes=5).remarques[0]
    (question,) = questions()
    assert trous(question)[1] == [
        (False, "a ~ b } # c &amp;", "Non\u00a0: " + r"\(\frac{a}{b} \{x\}\) ~ &lt;b&gt;"),
        (True, "=oui", "C’est juste."),
    ]
    assert not re.search(r"<script>|\{#", question.findtext("questiontext/text"))
    assert questions("category")[0].findtext("category/text") == "top/Cisaille/a//b ‹c› (collage)"


def test_une_categorie_par_exercice_et_des_variantes_distinctes():
    cs.moodle("02", variantes=2, graine="B")
    genres = [q.get("type") for q in ElementTree.parse("banque.xml").getroot()]
    assert genres == ["category", *["cloze"] * 2] * len(cs.exercices("02_poincon_goupille_clavette"))
    assert len({q.findtext("questiontext/text") for q in questions()}) == len(questions())


def test_un_echec_laisse_l_ancienne_banque(collage):
    Path("banque.xml").write_bytes(b"ancienne")
    with pytest.raises(cs.ErreurSaisie, match="existe déjà"):
        cs.moodle(BOULONS)
    bancal = collage(questions=[cs.Calcul("tau", "τ ?"), cs.Qcm("q", "?", options={"a": ""}, bonne="a")])
    with pytest.raises(cs.ErreurSaisie, match="deux options"):
        cs.moodle(BOULONS, bancal, remplacer=True)
    with pytest.raises(cs.ErreurSaisie, match=r"\.xml"):
        cs.moodle(BOULONS, sortie="cours.ipynb", remplacer=True)
    assert [(f.name, f.read_bytes()) for f in Path().iterdir()] == [("banque.xml", b"ancienne")]


@pytest.mark.parametrize("demande", ["td/05_soudures.ipynb", ["td/05_soudures.ipynb"]])
def test_un_notebook_introuvable_est_signale(demande):
    assert "c’est la série d’origine qui a servi" in cs.moodle(demande, variantes=1).remarques[0]
