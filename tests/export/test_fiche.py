"""Les fiches, relues dans les fichiers écrits."""

import csv
import math
import re
import unicodedata
from hashlib import sha256
from pathlib import Path

import pytest
from pypdf import PdfReader
from pypdfium2 import PdfDocument

import cisaille as cs
from cisaille import series
from cisaille.commande import main
from cisaille.export import pdf, selection, tirage

BOULONS = "boulons_eclisses"
TOUS = [d.id for serie in series.SERIES for d in series.declarations(serie)]
LATEX_BRUT = re.compile(r"[\\$^\x00\ue000]|\{[A-Za-z,]|\*\*|\b(d?frac|sqrt|mathrm|upright)\b|&\w+;|@\d")


def lignes(dossier="fiches"):
    with Path(dossier, "reponses.csv").open(encoding="utf-8-sig", newline="") as fichier:
        return list(csv.reader(fichier, delimiter=";"))


def contenu():
    return {chemin.name: chemin.read_bytes() for chemin in Path("fiches").iterdir()}


@pytest.mark.parametrize("identifiant", TOUS)
def test_tout_exercice_s_imprime_sans_latex_brut(identifiant, pages):
    complete, abregee = cs.fiche(identifiant, sortie="a"), cs.fiche(identifiant, sortie="b", variantes=1)
    assert len(pages("a/sujets.pdf")) == 1
    for fichier in (*complete.fichiers, *abregee.fichiers[:2]):
        texte = " ".join(pages(fichier))
        assert " ".join(cs.exercice(identifiant).titre.split()) in texte
        assert not LATEX_BRUT.search(texte)
        with PdfDocument(fichier) as document:
            assert {tuple(map(round, page.get_size())) for page in document} == {(595, 842)}
        assert not re.search(rb"/Subtype\s*/Image", fichier.read_bytes())  # tout est vectoriel


@pytest.mark.parametrize("identifiant", TOUS)
def test_le_corrige_abrege_peut_reprendre_la_demonstration_d_origine(identifiant):
    ex = cs.exercice(identifiant)
    for nom in ex.declaration.calculs:
        assert len({repr(ex.variante(n).demontrer(nom)) for n in range(3)}) == 1


def test_le_sujet_ne_donne_rien_et_le_corrige_donne_tout(pages):
    cs.fiche(BOULONS)
    sujet, corrige = (" ".join(pages(f"fiches/{nom}.pdf")) for nom in ("sujets", "corriges"))
    assert "Vue de dessus" in sujet
    for attendu in (
        "12,93",
        "boulons M14",
        "Isoler une barre",
        "Section cisaillée",
        "racine carrée",
        "12,83",
    ):
        assert attendu in corrige and attendu not in sujet


def test_un_enonce_ne_quitte_pas_sa_figure(pages):
    cs.fiche([cs.exercice(BOULONS).variante(n) for n in range(1, 6)])
    for page in pages("fiches/sujets.pdf"):
        assert page.count("Exercice") == page.count("Vue de dessus") == page.count("diamètre minimal") > 0


def test_un_enonce_plus_haut_qu_une_page_n_est_pas_tronque(collage, pages):
    cs.fiche(collage(enonce="\n\n".join(f"Alinéa {i}." for i in range(120))))
    assert len(textes := pages("fiches/sujets.pdf")) > 2 and "Alinéa 119." in textes[-1]


def test_la_mesure_d_un_exemplaire_vaut_pour_les_autres(collage, pages, monkeypatch):
    monkeypatch.setattr(pdf, "LOT", 4)
    cs.fiche(collage(enonce="\n\n".join(f"Alinéa {i}." for i in range(120))), BOULONS, variantes=3)
    textes = pages("fiches/sujets.pdf")
    assert sum("Alinéa 119." in page and "Alinéa 0." not in page for page in textes) == 3
    assert all(page.count("Vue de dessus") == page.count("diamètre minimal") for page in textes)


def test_le_numero_imprime_redonne_l_exercice(pages, monkeypatch, capsys):
    monkeypatch.setattr(pdf, "LOT", 2)
    Path("liste.csv").write_text("Nom;Prénom\nRoux;Léa\nRoux;Léa\nBenali;Ali\n", encoding="cp1252")
    assert main(["fiche", BOULONS, "--etudiants", "liste.csv"]) == 0
    assert "corriges.pdf : 3/3" in capsys.readouterr().out
    assert Path("fiches/reponses.csv").read_bytes().startswith(b"\xef\xbb\xbf")
    en_tete, *etudiants = lignes()
    assert [e[0] for e in etudiants] == ["Léa Roux", "Léa Roux", "Ali Benali"]
    assert len({e[1] for e in etudiants}) == 3
    for etudiant, page in zip(etudiants, pages("fiches/sujets.pdf"), strict=True):
        assert etudiant[0] in page and f'cs.exercice("{BOULONS}").variante({etudiant[1]})' in page
        d = {nom: q.magnitude for nom, q in cs.exercice(BOULONS).variante(etudiant[1]).donnees.items()}
        assert f"{d['F']:g}kN" in page.replace(" ", "")
        reponse = etudiant[en_tete.index(f"{BOULONS} : d_min (mm)")]
        assert "." not in reponse
        attendu = math.sqrt(1000 * d["F"] * d["s"] / (math.pi * d["tau_e"]))
        assert float(reponse.replace(",", ".")) == pytest.approx(attendu, rel=1e-5)


@pytest.mark.parametrize("effectif", [["--variantes", "2"], ["--etudiants", "liste.csv"], []])
def test_un_sujet_d_examen_ne_mene_pas_au_corrige(effectif, pages):
    Path("liste.csv").write_text("Nom;Prénom\nRoux;Léa\nRoux;Léa\n", encoding="utf-8")
    assert main(["fiche", BOULONS, "--examen", *effectif]) == 0
    lu, sujets = PdfReader("fiches/sujets.pdf"), pages("fiches/sujets.pdf")
    visible = str([sujets, lu.metadata, [s.title for s in lu.outline if not isinstance(s, list)]])
    assert not re.search(rf"(?i)variante|notebook|cs\.|{BOULONS}|{'|'.join(map(str, numeros(2)))}", visible)
    corriges = " ".join(pages("fiches/corriges.pdf"))
    assert f'cs.exercice("{BOULONS}")' in corriges
    if effectif:
        assert [e[1:3] for e in lignes()] == [["Variante", "Fiche"], ["3689", "1"], [str(numeros(2)[1]), "2"]]
        for sujet, (_, numero, rang, *_) in zip(sujets, lignes()[1:], strict=True):
            effort = cs.exercice(BOULONS).variante(numero).donnees["F"].magnitude
            assert f"Fiche n° {rang}" in sujet and f"{effort:g}kN" in sujet.replace(" ", "")
            assert f"Fiche n° {rang} · Variante n° {numero}" in corriges


def test_a_l_examen_des_donnees_choisies_restent_tues(pages):
    cs.fiche(cs.exercice(BOULONS).variante(4321), cs.exercice("goupille").avec(d="30 mm"), examen=True)
    assert not re.search(r"4321|variante|avec\(", " ".join(pages("fiches/sujets.pdf")))
    assert ".variante(4321)" in pages("fiches/corriges.pdf")[0]


def test_une_option_reste_avec_sa_case_et_un_tableau_reste_un_tableau(collage):
    options = dict.fromkeys((f"si $F'$ vaut {n} fois la charge que porte le joint" for n in range(5)), "")
    qcm = cs.Qcm(
        "q", "Lisez :\n\n| Z | Y |\n|-|-|\n| 17 | 0,303 |", options=options, bonne=next(iter(options))
    )
    cs.fiche(collage(questions=[cs.Calcul("tau", "τ ?"), qcm]))
    with PdfDocument("fiches/sujets.pdf") as document:
        vues = document[0].get_textpage().get_text_range().splitlines()
    assert "17 0,303" in vues and "".join(vues).count("𝐹′") == 5
    assert sum(len(re.findall(r"vaut \d fois la charge que porte le joint", v)) for v in vues) == 5


def numeros(effectif, graine=None):
    return [e.numero for e in tirage.distribuer([cs.exercice(BOULONS)], [""] * effectif, graine)[0]]


def test_les_numeros_ne_changent_jamais():
    def attendus(graine):
        return [1000 + int(sha256(f"{graine}:{i}".encode()).hexdigest()[:16], 16) % 9000 for i in range(3)]

    assert numeros(3) == numeros(3, 0) == numeros(40)[:3] == attendus(0)
    assert numeros(3, 7) == numeros(3, "7") == attendus(7) != attendus(0)


def test_chacun_a_ses_donnees_tant_qu_il_y_en_a(collage):
    exemplaires, remarques = tirage.distribuer([cs.exercice(BOULONS)], [""] * 120, None)
    assert len({selection.donnees(e.exercices[0]) for e in exemplaires}) == 120 and not remarques
    ex = collage(donnees={"F": cs.Donnee("6 kN", tirage=(6, 8)), "n": "1", "b": "20 mm", "L": "30 mm"})
    exemplaires, remarques = tirage.distribuer([ex], [""] * 200, None)
    assert len({e.numero for e in exemplaires}) == 200 and "que 2 jeux" in remarques[0]


def test_le_meme_appel_ecrit_les_memes_octets():
    cs.fiche(BOULONS, variantes=2)
    avant = contenu()
    cs.fiche(BOULONS, variantes=2, remplacer=True)
    assert contenu() == avant


def test_les_noms_restent_du_texte(pages):
    noms = ['#read("x") $a$ *b* _c_', "=1+1", "@moi <b> // ] \\", "Đặng -- d'Arc; Zoé", "007"]
    export = cs.fiche(BOULONS, etudiants=noms)
    assert all(nom in page for nom, page in zip(noms, pages("fiches/sujets.pdf"), strict=True))
    assert [e[0] for e in lignes()[1:]] == [noms[0], "'=1+1", f"'{noms[2]}", noms[3], "'007"]
    assert not export.remarques


def test_un_nom_hors_de_nos_polices_est_signale():
    (remarque,) = cs.fiche(BOULONS, etudiants=["王芳", "Ольга"]).remarques
    assert "王芳" in remarque


def test_le_texte_d_un_enseignant_reste_du_texte(collage, pages):
    enonce = r"""#panic("x") <i>a</i> R&amp;D `#b` 5 \$ @c // fin

| Acier | $\tau$ |
|---|--:|
| S235 | $12,5 \cdot \left\vert x \right\vert \text{ a" #b }$ |

- **gras**
  1. *dedans*

> cité"""
    cs.fiche(collage(titre="#a *b* $", enonce=enonce))
    (page,) = pages("fiches/sujets.pdf")
    for attendu in (
        "#a *b* $",
        '#panic("x") <i>a</i> R&D #b 5 $ @c // fin',
        "12,5",
        'a" #b',
        "dedans",
        "cité",
    ):
        assert attendu in page


@pytest.mark.parametrize("formule", [r"\inconnue x", r"\frac{a"])
def test_une_formule_fautive_est_citee(collage, formule):
    with pytest.raises(cs.ErreurSaisie, match=re.escape(formule)):
        cs.fiche(collage(enonce=f"Soit ${formule}$."))


def test_l_image_d_un_enseignant_est_emportee(collage, pages):
    ex = collage(enonce="Voir ![plan](plan.svg)")
    with pytest.raises(cs.ErreurSaisie, match=r"plan\.svg"):
        cs.fiche(ex)
    Path("plan.svg").write_text(cs.exercice(BOULONS).dessin().svg(), encoding="utf-8")
    cs.fiche(ex)
    assert "Vue de dessus" in pages("fiches/sujets.pdf")[0]


def test_ce_qui_ne_varie_pas_est_dit(collage, pages):
    export = cs.fiche(collage(), cs.exercice(BOULONS).avec(F="92,5 kN"), variantes=2)
    assert "pas de tirage" in export.remarques[0] and "garde les données" in export.remarques[1]
    assert [e[2] for e in lignes()[1:]] == ["10", "10"]
    page = unicodedata.normalize("NFKC", pages("fiches/sujets.pdf")[0])
    assert '.avec(F="92,5 kN")' in page and "Variante" not in page


@pytest.mark.parametrize(
    "demande", ["02", "2", 2, "02_poincon_goupille_clavette", Path("a/02_poincon_goupille_clavette.ipynb")]
)
def test_designer_une_serie(demande):
    attendus = [ex.id for ex in cs.exercices("02_poincon_goupille_clavette")]
    assert [ex.id for ex in selection.choisir([demande, BOULONS])] == attendus


@pytest.mark.parametrize(
    ("demandes", "options", "cause"),
    [
        ((), {}, "au moins une série"),
        (("08",), {}, "Série inconnue"),
        (("boulon_eclisse",), {}, "Vouliez-vous dire"),
        (("mon_td.ipynb",), {}, "introuvable"),
        ((None,), {}, "ni une série"),
        (("02",), {"variantes": 2001}, "2 000"),
        (("02",), {"variantes": 0}, "entier"),
        (("02",), {"variantes": 2.5}, "entier"),
        (("02",), {"etudiants": ["A"] * 2001}, "2 000"),
        (("02",), {"etudiants": []}, "par leurs noms"),
        (("02",), {"etudiants": "absent.csv"}, "introuvable"),
        (("02",), {"etudiants": ["A"], "variantes": 1}, "pas les deux"),
        (("02",), {"sortie": None}, "nom de fichier"),
    ],
)
def test_refus_sans_rien_ecrire(demandes, options, cause):
    with pytest.raises(cs.ErreurSaisie, match=cause):
        cs.fiche(*demandes, **options)
    assert not list(Path().iterdir())


def test_rien_n_est_remplace_sans_le_demander(capsys):
    cs.fiche(BOULONS, variantes=1)
    avant = contenu()
    assert main(["fiche", BOULONS]) == 1
    assert "--remplacer" in capsys.readouterr().err and contenu() == avant
    assert main(["fiche", BOULONS, "--remplacer"]) == 0
    assert "tirage précédent" in capsys.readouterr().out and contenu()["sujets.pdf"] != avant["sujets.pdf"]


def test_une_interruption_laisse_les_anciens_fichiers(monkeypatch):
    cs.fiche(BOULONS, variantes=1)
    avant = contenu()

    def interrompre(_):
        raise KeyboardInterrupt

    monkeypatch.setattr("cisaille.export.contenu.abrege", interrompre)
    assert main(["fiche", BOULONS, "--variantes", "2", "--remplacer"]) == 130
    assert contenu() == avant


def test_un_fichier_verrouille_ramene_les_autres(monkeypatch):
    cs.fiche(BOULONS, variantes=1)
    avant, renommer = contenu(), Path.replace

    def verrouille(source, cible):
        if source == Path("fiches/reponses.csv"):
            raise PermissionError(13, "", str(source))
        return renommer(source, cible)

    monkeypatch.setattr(Path, "replace", verrouille)
    with pytest.raises(cs.ErreurSaisie, match=r"reponses\.csv.*ouvert dans un autre programme"):
        cs.fiche(BOULONS, variantes=2, remplacer=True)
    assert contenu() == avant


def test_les_liens_de_telechargement():
    html = cs.fiche(BOULONS, sortie="td #2 & co")._repr_html_()
    assert '<a href="td%20%232%20%26%20co/sujets.pdf" download="sujets.pdf">' in html
