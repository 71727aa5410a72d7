"""La ligne de commande : analyse, erreurs en français, copie de travail."""

import argparse
import json
import subprocess
import sys
from pathlib import Path

import pytest

from cisaille.commande import copier, main, ouvrir
from cisaille.unites import ErreurSaisie


@pytest.fixture(autouse=True)
def originaux(tmp_path, monkeypatch):
    dossier = tmp_path / "notebooks"
    (dossier / ".ipynb_checkpoints").mkdir(parents=True)
    for nom in ("a.ipynb", "b.ipynb", ".ipynb_checkpoints/a.ipynb"):
        (dossier / nom).write_bytes(b"v1")
    for module in (copier, ouvrir):
        monkeypatch.setattr(module, "ORIGINAUX", dossier)
    monkeypatch.chdir(tmp_path)
    return dossier


@pytest.fixture
def travail(tmp_path):
    assert main(["copier", "mon travail"]) == 0
    return tmp_path / "mon travail"


def publier(originaux, version):
    for nom in ("a.ipynb", "b.ipynb"):
        (originaux / nom).write_bytes(version)
    assert main(["copier", "mon travail"]) == 0


def contenu(dossier):
    return {chemin.name: chemin.read_bytes() for chemin in dossier.rglob("*.ipynb")}


def test_seuls_les_notebooks_intacts_suivent_les_versions(originaux, travail, capsys):
    (travail / "a.ipynb").write_bytes(b"mes calculs")
    for version in (b"v1", b"v2", b"v3"):
        publier(originaux, version)
        assert contenu(travail) == {"a.ipynb": b"mes calculs", "b.ipynb": version}
        assert "a.ipynb\xa0: modifié, donc conservé" in capsys.readouterr().out


def test_lire_un_notebook_n_est_pas_le_modifier(originaux, tmp_path):
    def notebook(source, **metadata):
        return json.dumps({"cells": [{"cell_type": "code", "source": source}], "metadata": metadata}).encode()

    travail = tmp_path / "mon travail"
    publier(originaux, notebook("F = 1"))
    (travail / "a.ipynb").write_bytes(notebook(["F = 1"], python="3.13"))
    (travail / "b.ipynb").write_bytes(notebook("F = 7"))
    publier(originaux, notebook("F = 2"))
    assert contenu(travail) == {"a.ipynb": notebook("F = 2"), "b.ipynb": notebook("F = 7")}


def test_un_notebook_renomme_revient_a_neuf(originaux, travail):
    (travail / "a.ipynb").rename(travail / "mien.ipynb")
    publier(originaux, b"v2")
    assert contenu(travail) == {"mien.ipynb": b"v1", "a.ipynb": b"v2", "b.ipynb": b"v2"}


@pytest.mark.parametrize(
    "abimer",
    [
        lambda m: m.unlink(),
        lambda m: m.write_bytes(m.read_bytes()[:40]),
        lambda m: m.write_bytes(b"\xff\x00\xfe"),
        lambda m: m.write_bytes(b"[]"),
        lambda m: m.write_bytes(b'{"version": 1, "empreintes": 3}'),
        lambda m: m.write_bytes(m.read_bytes().replace(b'"version": 1', b'"version": 2')),
    ],
)
def test_sans_manifeste_sur_rien_n_est_ecrase(originaux, travail, abimer):
    abimer(travail / copier.MANIFESTE)
    publier(originaux, b"v2")
    assert contenu(travail) == {"a.ipynb": b"v1", "b.ipynb": b"v1"}


@pytest.mark.parametrize(
    ("mots", "dossier", "options"),
    [
        ([], "mes_notebooks", []),
        (["td"], "td", []),
        (["--port", "9000", "--no-browser"], "mes_notebooks", ["--port=9000", "--no-browser"]),
        (
            ["ouvrir", "--no-browser", "td", "--debug", "--A.b=c"],
            "td",
            ["--no-browser", "--debug", "--A.b=c"],
        ),
    ],
)
def test_ouvrir_copie_puis_transmet_les_options(tmp_path, monkeypatch, mots, dossier, options):
    appels = []
    monkeypatch.setattr(ouvrir, "servir", lambda *arguments: appels.append(arguments))
    assert main(mots) == 0
    assert appels == [(tmp_path / dossier, options)]
    assert (tmp_path / dossier / "a.ipynb").exists()


def test_les_reglages_de_l_etudiant_sont_conserves(tmp_path):
    ouvrir.regler(tmp_path, {"extension/plugin": {"locale": "es_ES"}})
    ouvrir.regler(tmp_path, {"extension/plugin": {"locale": "fr_FR"}})
    assert json.loads(next(tmp_path.rglob("*-settings")).read_bytes()) == {"locale": "es_ES"}


@pytest.mark.parametrize(
    ("mots", "code", "attendu"),
    [
        (["--help"], 0, "affiche cette aide"),
        (["ouvrir", "-h"], 0, "Toute autre option"),
        (["copier"], 2, "il manque DOSSIER"),
        (["copier", "a", "b"], 2, "arguments inconnus"),
        (["copeir", "a"], 2, "vouliez-vous dire"),
        (["--port"], 2, "il manque sa valeur"),
        (["--port", "huit"], 2, "il faut un entier"),
        (["--no-browser=oui"], 2, "ne prend pas de valeur"),
        (["--browser", "firefox"], 2, "--browser=firefox"),
        (["mon", "travail"], 2, "entre guillemets"),
    ],
)
def test_aide_et_erreurs_en_francais(capsys, mots, code, attendu):
    with pytest.raises(SystemExit) as sortie:
        main(mots)
    texte = "".join(capsys.readouterr())
    assert sortie.value.code == code
    assert attendu in texte
    assert not any(mot in texte for mot in ("usage", "error", "positional", "expected"))
    assert argparse.ArgumentParser().format_usage().startswith("usage")  # les autres n’en héritent pas


@pytest.mark.parametrize(
    ("erreur", "code", "attendu"),
    [
        (ErreurSaisie("diamètre nul"), 1, "diamètre nul"),
        (PermissionError(13, "Permission denied", "x.pdf"), 1, "x.pdf\xa0»\xa0: accès refusé"),
        (KeyboardInterrupt(), 130, "interrompu"),
    ],
)
def test_une_erreur_tient_en_une_ligne(monkeypatch, capsys, erreur, code, attendu):
    def echouer(dossier):
        raise erreur

    monkeypatch.setattr(copier, "copier", echouer)
    assert main(["copier", "td"]) == code
    (ligne,) = capsys.readouterr().err.strip().splitlines()
    assert attendu in ligne


@pytest.mark.parametrize(("dossier", "cause"), [("notebooks", "originaux"), ("pris", "porte déjà ce nom")])
def test_dossier_impossible(tmp_path, capsys, dossier, cause):
    (tmp_path / "pris").touch()
    assert main(["copier", dossier]) == 1
    assert cause in capsys.readouterr().err


def test_l_aide_ne_charge_aucune_bibliotheque_lourde():
    commande = [sys.executable, "-X", "importtime", "-m", "cisaille", "--help"]
    lignes = subprocess.run(commande, capture_output=True, check=True).stderr.splitlines()
    modules = {ligne.split()[-1].decode() for ligne in lignes}
    assert "cisaille.commande" in modules
    assert not modules & {"pint", "sympy", "matplotlib", "ipywidgets", "jupyterlab", "typst", "voila"}


def executer_et_enregistrer(chemin):
    notebook = json.loads(chemin.read_bytes())
    for cellule in notebook["cells"]:
        if cellule["cell_type"] == "code":
            cellule |= {"execution_count": 7, "outputs": [{"output_type": "stream", "text": "fait"}]}
    notebook["cells"].append({"cell_type": "code", "source": [], "outputs": []})
    chemin.write_text(json.dumps(notebook))


def test_un_notebook_execute_et_enregistre_recoit_les_corrections(originaux, tmp_path):
    def notebook(source, sortie):
        return json.dumps({"cells": [{"cell_type": "code", "source": source, "outputs": [sortie]}]}).encode()

    copie = tmp_path / "mon travail" / "a.ipynb"
    for version in (notebook("F = 1", "1"), notebook("F = 2", "faux"), notebook("F = 2", "2")):
        publier(originaux, version)
        assert copie.read_bytes() == version
        executer_et_enregistrer(copie)
        publier(originaux, version)
        assert b"fait" in copie.read_bytes()  # rien de neuf : on n’y touche pas


@pytest.mark.parametrize("usage", ["intact", "execute", "modifie"])
def test_un_dossier_de_la_version_1_0(originaux, tmp_path, capsys, usage):
    fichiers = json.loads((Path(__file__).parents[1] / "donnees" / "dossier_d22d27d.json").read_bytes())
    (tmp_path / "td" / ".cisaille").mkdir(parents=True)
    for nom, valeur in fichiers.items():
        (tmp_path / "td" / nom).write_text(json.dumps(valeur))
    copie = tmp_path / "td" / "08_entrainement.ipynb"
    if usage != "intact":
        executer_et_enregistrer(copie)
    if usage == "modifie":
        copie.write_text(copie.read_text().replace("cs.entrainement()", "cs.entrainement()  # ma note"))
    avant = copie.read_bytes()
    (originaux / copie.name).write_bytes(b"v2")
    for _ in range(2):
        assert main(["copier", "td"]) == 0
        assert copie.read_bytes() == (avant if usage == "modifie" else b"v2")
        assert ("renommez" in capsys.readouterr().out) == (usage == "modifie")
