"""La liste de classe, sous les formes où on l’enregistre."""

import json
import re
import sys
import zipfile
from pathlib import Path

import openpyxl
import pytest

import cisaille as cs
from cisaille.export.classe import MAXIMUM, lire_classe
from cisaille.export.intitules import simplifier
from cisaille.unites import ErreurSaisie

DONNEES = Path(__file__).parents[1] / "donnees"
CAS = json.loads((DONNEES / "listes.json").read_text(encoding="utf-8"))
NOMS = ["Hélène Dupont", "François Le Cœur", "Hélène Dupont"]
TABLEAU = "Nom;Prénom\nDupont;Hélène\nLe Cœur;François\nDupont;Hélène\n"


@pytest.fixture
def lire(tmp_path):
    def lire(contenu):
        chemin = tmp_path / "liste.csv"
        chemin.write_bytes(contenu if isinstance(contenu, bytes) else contenu.encode())
        return lire_classe(chemin)

    return lire


def classeur(dossier, **feuilles):
    livre = openpyxl.Workbook()
    for titre, lignes in feuilles.items():
        feuille = livre.create_sheet(titre)
        for ligne in lignes:
            feuille.append(ligne)
    livre.save(dossier / "liste.xlsx")
    return dossier / "liste.xlsx"


@pytest.mark.parametrize("encodage", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"])
@pytest.mark.parametrize(("separateur", "fin"), [(";", "\r\n"), (",", "\n"), ("\t", "\r")])
def test_encodages_et_separateurs(lire, encodage, separateur, fin):
    assert lire(TABLEAU.replace(";", separateur).replace("\n", fin).encode(encodage)) == NOMS


@pytest.mark.parametrize(
    ("debut", "ligne", "fin"),
    [
        ("PRENOM;nom", "{p};{n}", ""),
        ("Groupe B, TD 3, lundi\n\n N° ; NOM ; Prénom(s) ", "1; {n} ; {p}\n;;", "Total;3"),
        ("Étudiants\nNom;Prénom", "{n};{p}", "3 étudiants"),
        ("sep=;\nNom;Prénom;Avis", '{n};{p};"bien;\nsérieux, vif"', ""),
        ("```csv\nNom,Prénom", "{n},{p}", "```"),
        ('Prénom,"Nom de famille","Nom d’utilisateur","Adresse de courriel"', "{p},{n},u1,u@example.org", ""),
        ('"First name","Last name","ID number","Email address",Groups', '{p},"{n}",7,u@example.org,A', ""),
        ("Identifiant,Nom complet,Statut", "Participant 4,{p} {n},Remis", ""),
        ("Liste 2026\nNom et prénom", "{p} {n}", ""),
        ("Étudiant(e)", "{p}  {n}", ""),
        ("", "{p} {n}\n", ""),
        ("", ";{p} {n};", ""),
    ],
)
def test_dispositions(lire, debut, ligne, fin):
    lignes = [ligne.format(p=nom.split()[0], n=nom.split(maxsplit=1)[1]) for nom in NOMS]
    assert lire("\n".join([debut, *lignes, fin])) == NOMS


def test_les_noms_restent_du_texte(lire):
    noms = ["=1+1", "#set $x$ *y*", "Dupont, Jean", "NA", "Žofia Nguyễn", "李明"]
    assert lire("\n".join(["Nom", *noms])) == noms


@pytest.mark.parametrize(
    ("contenu", "cause"),
    [
        ("", "aucun nom"),
        ("Nom;Prénom\n", "aucun nom"),
        ("21004\n21005\n", "aucun nom"),
        ("Dupont;Hélène;Lyon\nMartin;Léo;Brest\n", "plusieurs colonnes"),
        ("Hélène Dupont;Léo Martin\nZoé Roux;Ali Benali\n", "plusieurs colonnes"),
        ("Nom;Prénom légal\nMartin;Léo\n", "est-ce le prénom"),
        ("Nom;Prénom\nMartin;Léo\nPrénom;Nom\nZoé;Roux\n", "ligne 3, un autre tableau"),
        ("Dupont;Hélène\nNom;Prénom\nRoux;Zoé\n", "trié avec les noms"),
        ("Nom;Prénom\nMartin;Léo\n#REF!;#REF!\n", "ligne 3, le nom manque"),
        ("\ufeff<html><table><tr><td>Nom</td></tr></table>", "page web"),
        ("Cisaillement\nHélène Dupont\nZoé Roux", "ligne 1.*titre ou un nom"),
        ("Nom;Prénom;Nom;Prénom\nRoux;Zoé;Martin;Léo\n", "se valent"),
        ("Prénom;Groupe\nLéo;A\n", "pas de noms"),
        ("Nom;Prénom;N°\nDupont;Léo;22601\n;;22602\n", "ligne 3, le nom manque"),
        ("Nom,Prénom\nDupont, fils,Léo\n", "ligne 2.*plus de colonnes"),
        ('Nom;Prénom\n"Dupont;Léo\nMartin;Zoé\n', "ligne 2, un guillemet"),
        (TABLEAU * 2, "l’en-tête revient"),
        (TABLEAU.encode("mac-roman"), "encodage"),
        ("Nom\nHélène".encode("cp850"), "encodage"),
        ("Nom\nHélène".encode().decode("cp1252"), "encodage"),
        (b"%PDF-1.7", "format xlsx"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1", "format xlsx"),
        pytest.param(b"a" * 6_000_000, r"5\sMo", id="enorme"),
    ],
)
def test_le_refus_nomme_la_cause(lire, contenu, cause):
    with pytest.raises(ErreurSaisie, match=cause):
        lire(contenu)


def test_effectif_maximal(lire):
    assert len(lire("Nom\n" + "Dupont\n" * MAXIMUM)) == 2000
    for effectif in (MAXIMUM + 1, 50 * MAXIMUM):
        with pytest.raises(ErreurSaisie, match=r"plus de 2\s000"):
            lire("Nom\n" + "Dupont\n" * effectif)


def test_xlsx(tmp_path):
    lignes = [["TD 3"], [], *([None, *ligne.split(";"), 12.5] for ligne in TABLEAU.splitlines())]
    assert lire_classe(classeur(tmp_path, Notes=[["À rendre lundi"]], A=lignes)) == NOMS
    with pytest.raises(ErreurSaisie, match="plusieurs feuilles"):
        lire_classe(classeur(tmp_path, A=lignes, B=lignes))


def test_xlsx_un_nom_pris_pour_une_formule_n_est_pas_perdu(tmp_path):
    assert lire_classe(classeur(tmp_path, A=[["Nom"], ["=1+1"], ["Dupont"]])) == ["=1+1", "Dupont"]


def test_ods_et_fichier_absent(tmp_path):
    with pytest.raises(ErreurSaisie, match="introuvable"):
        lire_classe(tmp_path / "liste.ods")
    with zipfile.ZipFile(tmp_path / "liste.ods", "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
    with pytest.raises(ErreurSaisie, match="format xlsx"):
        lire_classe(tmp_path / "liste.ods")


def mots(noms):
    """Sans égard à l’ordre du nom et du prénom, ni aux accents qu’Apogée ôte."""
    return [sorted(simplifier(nom).split()) for nom in noms]


@pytest.mark.parametrize(
    "cas", [cas for cas in CAS if "html" not in cas["file"]], ids=lambda cas: cas["file"]
)
def test_exports_de_logiciels(cas):
    assert mots(lire_classe(DONNEES / "listes" / cas["file"])) == mots(cas["names"])


TROIS = [("LEFÈVRE", "Anaïs"), ("MARTIN", "Hugo"), ("DA SILVA", "Zoé")]
EXPORTS = [
    # Pronote
    ("Classe : BTS CPI 1\nÉlève;Né(e) le;Sexe", "{n} {p};01/02/2007;F", "3 élèves\nÉdité le 12/09/2026"),
    (";;DS1;DS2\n3 élèves;Moyenne;12/09;19/09\n;Coef.;1;2", "{n} {p};12,5;Abs;9", "Moy. du groupe :;11;;"),
    ("Élèves;Note", "{n} {p};12", "Minimum;4\nMax;18\nNote la plus haute;18\nMédiane;9\nÉcart-type;2"),
    ("Nom;Prénom;Prénom d'usage;Nom resp. 1;Prénom resp. 1", "{n};{p};;ROUX;Marc", ""),
    ("Nom élève;Prénom élève;Nom du responsable", "{n};{p};ROUX", "Moyenne;de la classe;\nGroupe;B;"),
    ("Nom;Prénom;Note", "{n};{p};12", "Moyenne;générale;12"),
    ("Élève;Prénom", "{n};{p}", ""),
    ("Élève;Prénom", "{n} {p};{p}", ""),
    ("Élève;Nom;Prénom", "{n} {p};{n};{p}", ""),
    # Apogée
    ("COD_ETU;LIB_NOM_PAT_IND;LIB_NOM_USU_IND;LIB_PR1_IND;LIB_PR2_IND", "2260000{i};{n};;{p};Lou", ""),
    ("Code;Nom patronymique;Nom usuel;Prénom 1", "2260000{i};{n};-;{p}", ""),
    (
        "apoL_a01_code;apoL_a02_nom;apoL_a03_prenom;x\n;;;EPR\nNuméro;Nom;Prénom;Note",
        "2260000{i};{n};{p};",
        "",
    ),
    ("XX-APO_COLONNES-XX\n" + "apoL_c0001;EPR;RDM1\n" * 80 + "Code;Nom;Prénom", "{i};{n};{p}", ""),
    # ScoDoc
    ("etudid;code_nip;civilite_str;nom;nom_usuel;prenom", "{i};2260000{i};M.;{n};;{p}", ""),
    ("etudid;nomprenom", "{i};{p} {n}", ""),
    ("Rg;Civ.;Nom;Prénom;Nom;Moy", "{i};M.;{n};{p};{n};12", ";;Min;;;4\n;;Max;;;18\n;;Moy;;;11"),
    (
        "Feuille saisie note\nSaisir les notes dans la colonne E\n\n!412;Nom;Prénom;Groupe;Note sur 20",
        "!{i};{n};{p};A;",
        "\n;Code notes\n;ABS;absent (0)\n;EXC;pas prise en compte\n;ATT;en attente",
    ),
    # Moodle, Canvas
    ("Nom de famille,Prénom,État,Note/20", '{n},{p},Terminé,"12,5"', "Moyenne globale,,,12"),
    ("Surname,First name,Grade", "{n},{p},12", "Overall average,,12"),
    ("Prénom / Nom,Adresse de courriel", "{p} {n},u{i}@example.org", ""),
    (
        "Student,ID,Section\n,,Manual Posting\n    Points Possible,,",
        '"{n}, {p}",{i},A',
        '"Student, Test",9,A',
    ),
    # Siècle
    ("ELE_NOM;ELE_PRENOM;ELE_SEXE", "{n};{p};F", ""),
    ("Nom de famille;Nom d'usage;Prénom 1;Prénom 2;Prénom 3;Division", "{n};;{p};Lou;;1A", ""),
    # Tableurs et listes tapées
    ("NOM, Prénom;Groupe", "{n}, {p};A", ""),
    ("Nom (en majuscules);Prénom", "{n};{p}", ""),
    ("Nom;Prénom", "Groupe {i};\n{n};{p}", "Effectif : 3"),
    ("Nom;Prénom", "GMP1-{i};\n{n};{p}\nAlternants;", ""),
    ("Nom;Prénom\nOption bois;", "{n};{p}", ""),
    ("Élève;Note", "{n} {p};12", "Relu par le jury\nSalle 204"),
    ("Résistance des matériaux", "{n};{p}", ""),
    ("", "TD {i}\nNom;Prénom\n{n};{p}\n", ""),
    ("Nom", "Groupe Alpha\n{n} {p}", "Page 1/1"),
    ("Étudiant;;Note", "{n};{p};12", ""),
    ("Nom;;Note", "{n} {p};F;12", ""),
    ("| Nom | Prénom |\n|---|---|", "| {n} | {p} |", ""),
    ("", "{i};M.;{n};{p};u{i}@example.org;TD1", ""),
    ("Liste des étudiants de GMP 1", "{n}\t{p}", ""),
    ("Groupe B", "{i}) {p} {n}", ""),
    ("", "• {p} {n}", ""),
    ("", "- {p} {n}", ""),
    ("", "2260000{i} {n} {p}", ""),
    ("", "{n}, {p}", ""),
    ("", "{p} {n} <u{i}@example.org>", ""),
]


@pytest.mark.parametrize(("debut", "ligne", "fin"), EXPORTS, ids=range(len(EXPORTS)))
def test_autres_exports(lire, debut, ligne, fin):
    lignes = [ligne.format(i=i, n=nom, p=prenom) for i, (nom, prenom) in enumerate(TROIS, 1)]
    assert mots(lire("\n".join([debut, *lignes, fin]))) == mots(map(" ".join, TROIS))


def test_des_noms_qui_ressemblent_a_des_intitules(lire):
    noms = [
        ("Max", "PAGE"),
        ("Li", "MIN"),
        ("Jean", "TOTAL"),
        ("Edite", "SILVA"),
        ("Sok", "MOY"),
        ("Y", "LE"),
    ]
    attendus = list(map(" ".join, noms))
    assert lire("\n".join(["Prénom;Nom", *map(";".join, noms)])) == attendus
    assert lire("\n".join(["Nom", *attendus, "MOY Sok"])) == [*attendus, "MOY Sok"]
    assert lire("Binôme 1\nBinôme 2") == ["Binôme 1", "Binôme 2"]


def test_le_bilan_dit_tout(lire):
    classe = lire("TD 3\nNom;Prénom\nGroupe A;\nRoux;Zoé\nSukarno;\nRoux;Zoé\n\nMoyenne;12")
    assert classe == ["Zoé Roux", "Sukarno", "Zoé Roux"]
    assert [" ".join(phrase.split()) for phrase in classe.bilan] == [
        "3 étudiants dans « liste.csv », colonnes « Prénom », « Nom ».",
        "Lignes ignorées : 1 (« TD 3 »), 3 (« Groupe A »), 8 (« Moyenne 12 »).",
        "Lignes gardées, mais à vérifier : 5 (« Sukarno »).",
        "Noms en double, une fiche chacun : « Zoé Roux ».",
    ]


@pytest.mark.parametrize("cellule", ["XFD1", "XFD3", "A1048576", "XFD1048576"])
def test_une_cellule_egaree(tmp_path, cellule):
    livre = openpyxl.load_workbook(classeur(tmp_path, A=[ligne.split(";") for ligne in TABLEAU.splitlines()]))
    livre["A"][cellule] = "oubli"
    livre.save(tmp_path / "liste.xlsx")
    classe = lire_classe(tmp_path / "liste.xlsx")
    assert classe == NOMS and "colonne ZZ" in classe.bilan[-1]


def test_une_cellule_egaree_dans_un_ods(tmp_path):
    fin = (
        '<table:table-row table:number-rows-repeated="1048570"><table:table-cell/></table:table-row>'
        '<table:table-row><table:table-cell table:number-columns-repeated="16383"/>'
        '<table:table-cell office:value-type="string"><text:p>oubli</text:p></table:table-cell>'
        "</table:table-row></table:table>"
    )
    with (
        zipfile.ZipFile(DONNEES / "listes/liste.ods") as ods,
        zipfile.ZipFile(tmp_path / "l.ods", "w") as copie,
    ):
        for nom in ods.namelist():
            copie.writestr(nom, ods.read(nom).replace(b"</table:table>", fin.encode()))
    assert lire_classe(tmp_path / "l.ods") == [f"{prenom} {nom}" for nom, prenom in TROIS]


def test_une_erreur_du_tableur_ne_fait_pas_disparaitre_un_etudiant(tmp_path):
    with pytest.raises(ErreurSaisie, match="ligne 3, le nom manque"):
        lire_classe(classeur(tmp_path, A=[["Nom"], ["Dupont"], ["#N/A"]]))


def test_sans_calamine_il_reste_le_csv(lire, monkeypatch):
    monkeypatch.setitem(sys.modules, "python_calamine", None)
    assert lire(TABLEAU) == NOMS
    with pytest.raises(ErreurSaisie, match=r"python_calamine.*CSV"):
        lire_classe(DONNEES / "listes/liste.ods")


@pytest.mark.parametrize("module", ["typst", "tex2typst"])
def test_fiche_sans_typst(tmp_path, monkeypatch, module):
    monkeypatch.setitem(sys.modules, module, None)
    with pytest.raises(ErreurSaisie, match=f"PDF demande la bibliothèque {module}"):
        cs.fiche("goupille", sortie=tmp_path)


def test_fiche_montre_le_bilan(tmp_path):
    (tmp_path / "l.csv").write_text("Nom\nGroupe <b>\nZoé Roux", encoding="utf-8")
    export = cs.fiche("goupille", etudiants=tmp_path / "l.csv", sortie=tmp_path)
    assert re.match(r"1 étudiant dans .*\nLignes ignorées\s: 2", repr(export))
    assert "1 étudiant dans" in export._repr_html_() and "Groupe &lt;b&gt;" in export._repr_html_()
