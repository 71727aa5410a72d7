"""`cisaille site` sans téléchargement : ce qu’il refuse, ce qu’il publie, ce qu’il laisse intact."""

import json
import sys
from pathlib import Path

import nbformat
import pytest
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook, new_output

from cisaille.commande import main
from cisaille.export import site
from cisaille.export.site.socle import executer


def photographier(dossier):
    return {f.relative_to(dossier).as_posix(): f.is_file() and f.read_bytes() for f in dossier.rglob("*")}


def ecrire(source, titre, *cellules):
    nbformat.write(new_notebook(cells=[new_markdown_cell(f"# {titre}"), *cellules]), source / "td.ipynb")


@pytest.fixture
def source(tmp_path):
    (source := tmp_path / "source").mkdir()
    ecrire(source, "Premier")
    return source


@pytest.fixture
def fabriquer(tmp_path, source, monkeypatch):
    """La commande, avec un JupyterLite réduit à son fichier de réglages."""
    (socle := tmp_path / "socle/site").mkdir(parents=True)
    (socle / "jupyter-lite.json").write_text('{"jupyter-config-data": {"federated_extensions": []}}')
    monkeypatch.setattr(site, "socle", lambda: socle.parent)
    monkeypatch.setattr(site, "trouver", str)
    monkeypatch.setattr(site.jupyterlite, "_installer_python", lambda *_: {})
    return lambda dossier=tmp_path / "www": main(["site", str(dossier), "--notebooks", str(source)])


@pytest.mark.parametrize("nom", ["index.html", "these.odt", site.INVENTAIRE])
def test_un_dossier_etranger_n_est_pas_touche(fabriquer, tmp_path, capsys, nom):
    (tmp_path / "www").mkdir()
    (tmp_path / "www" / nom).write_text("à moi", "utf-8")
    assert fabriquer() == 1
    assert "n’est pas un site fait par cette commande" in capsys.readouterr().err
    assert photographier(tmp_path / "www") == {nom: "à moi".encode()}


def test_republier_remplace_nos_fichiers_et_garde_les_autres(fabriquer, source, tmp_path):
    (www := tmp_path / "www").joinpath(".git").mkdir(parents=True)
    assert fabriquer() == 0
    (www / "CNAME").write_text("rdm.example")
    ecrire(source, "<b>Second</b>")
    (source / "td.ipynb").rename(source / "td 2.ipynb")
    assert fabriquer() == 0
    assert (www / ".git").is_dir() and (www / "CNAME").read_text() == "rdm.example"
    assert [f.name for f in (www / "files").iterdir()] == ["td 2.ipynb"]
    assert 'path=td%202.ipynb"><b>&lt;b&gt;Second' in (www / "index.html").read_text("utf-8")


def test_un_outil_qui_echoue_laisse_l_ancien_site(fabriquer, source, tmp_path, monkeypatch, capsys):
    def panne(*_):
        executer("Téléchargement", sys.executable, "-c", "exit('no route')", dossier=tmp_path)

    fabriquer()
    avant = photographier(tmp_path / "www")
    ecrire(source, "Second")
    monkeypatch.setattr(site.jupyterlite, "_installer_python", panne)
    assert fabriquer() == 1
    erreur = capsys.readouterr().err
    assert "« Téléchargement » a échoué" in erreur and "no route" in erreur
    assert photographier(tmp_path / "www") == avant


def test_un_echange_interrompu_remet_l_ancien_site(fabriquer, source, tmp_path, monkeypatch):
    def resister(chemin, cible, deplacer=Path.replace):
        if chemin == tmp_path / "www/jupyter-lite.json":  # le dernier : les dossiers sont déjà échangés
            raise PermissionError(13, "", str(chemin))
        return deplacer(chemin, cible)

    fabriquer()
    avant = photographier(tmp_path / "www")
    ecrire(source, "Second")
    monkeypatch.setattr(Path, "replace", resister)
    assert fabriquer() == 1
    assert photographier(tmp_path / "www") == avant


def test_seuls_les_notebooks_et_leurs_images_sont_publies(fabriquer, source, tmp_path):
    image = new_output("display_data", {"image/png": "iVBO\nRw==\n", "text/plain": "<Figure>"})
    trace = new_code_cell("plt.plot(x)", metadata={"tags": ["trace"]}, outputs=[image])
    ecrire(source, "TD", new_markdown_cell("![](ma%20chape.png) <img src='axe.svg'> classe.csv"), trace)
    for nom in ("ma chape.png", "axe.svg", "chape.png", "classe.csv", "corriges.pdf"):
        (source / nom).touch()
    assert fabriquer() == 0
    assert set(photographier(tmp_path / "www/files")) == {"td.ipynb", "ma chape.png", "axe.svg"}
    publie = json.loads((tmp_path / "www/files/td.ipynb").read_bytes())
    nbformat.validate(publie)
    figee = publie["cells"][-1]
    assert figee["cell_type"] == "markdown"
    assert "plt.plot(x)" in figee["source"] and "data:image/png;base64,iVBORw==" in figee["source"]


@pytest.mark.parametrize("contenu", [b"", b"[]", b'{"nbformat": 4}', b"\xff\xfe", None])
def test_une_source_illisible_ou_vide_est_nommee(fabriquer, source, tmp_path, capsys, contenu):
    (source / "td.ipynb").unlink()
    if contenu is not None:
        (source / "td.ipynb").write_bytes(contenu)
    assert fabriquer() == 1
    assert str(source) in capsys.readouterr().err
    assert not (tmp_path / "www").exists()


def test_sans_node_la_commande_dit_quoi_installer(source, tmp_path, monkeypatch, capsys):
    monkeypatch.setenv("PATH", str(source))
    assert main(["site", str(tmp_path / "www"), "--notebooks", str(source)]) == 1
    assert "Installez Node.js" in capsys.readouterr().err
