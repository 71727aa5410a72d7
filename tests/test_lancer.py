"""Quand lancer.py installe, quand il s’en abstient, et ce qu’il dit d’un échec. venv et pip sont simulés."""

import sys
from pathlib import Path

import pytest

import lancer

NEUF = ["venv", "sympy", ".", "typst"]


class Machine:
    def __init__(self, dossier):
        self.dossier, self.appels, self.issues = dossier, [], {}

    def declarer(self, dependance):
        texte = f"""[project]
            dependencies = ["{dependance}", "typst; python_version<'3.15'"]
            optional-dependencies.test = ["xdist"]"""
        (self.dossier / "pyproject.toml").write_text(texte, encoding="utf-8")

    def appeler(self, quoi):
        self.appels.append(quoi)
        if isinstance(issue := self.issues.get(quoi, ""), BaseException):
            raise issue
        return issue

    def installer(self, commande="", **issues):
        self.appels, self.issues = [], issues
        lancer.installer(commande)
        return self.appels


@pytest.fixture
def machine(tmp_path, monkeypatch):
    machine = Machine(tmp_path)
    machine.declarer("sympy")
    monkeypatch.setattr(lancer, "RACINE", tmp_path)
    monkeypatch.setattr(lancer, "TEMOIN", tmp_path / "installe.txt")
    monkeypatch.setattr(lancer, "PYTHON", sys.executable)
    monkeypatch.setattr(lancer.subprocess, "call", lambda commande: machine.appeler(commande[2]))
    monkeypatch.setattr(lancer, "pip", lambda *arguments: machine.appeler(arguments[-1]))
    return machine


def test_n_installe_que_ce_qui_manque(machine):
    assert machine.installer() == NEUF
    assert machine.installer() == []
    assert machine.installer("test") == ["xdist"]
    machine.declarer("sympy>=2")
    assert machine.installer() == ["sympy>=2"]
    assert machine.installer("test") == []


def test_ce_qui_ne_sert_qu_aux_fiches_n_arrete_personne(machine, capsys):
    assert machine.installer(typst="pas de wheel") == NEUF
    assert "pas de wheel" in capsys.readouterr().out
    assert machine.installer() == []
    assert machine.installer("fiche") == ["typst"]
    assert machine.installer("fiche") == []


def test_une_installation_interrompue_est_refaite(machine):
    machine.installer()
    with pytest.raises(KeyboardInterrupt):
        machine.installer("test", xdist=KeyboardInterrupt())
    assert machine.installer() == NEUF


def test_un_environnement_sans_python_est_refait(machine, monkeypatch):
    machine.installer()
    monkeypatch.setattr(lancer, "PYTHON", str(machine.dossier / "disparu"))
    assert machine.installer() == NEUF


def test_sans_reseau_ce_qui_marchait_marche_encore(machine, capsys):
    with pytest.raises(SystemExit, match=r"pas de réseau.*\n.*installation\.log"):
        machine.installer(sympy="pas de réseau")
    assert machine.installer() == NEUF
    with pytest.raises(SystemExit, match="pas de réseau"):
        machine.installer("test", xdist="pas de réseau")
    assert machine.installer() == []
    machine.declarer("pint")
    assert machine.installer(pint="pas de réseau") == ["pint"]
    assert "déjà installées vont servir" in capsys.readouterr().out


@pytest.mark.parametrize(
    ("sortie", "cause"),
    [
        ("ERROR: No matching distribution found for pint>=9", "pint n’existe pas pour Python 3"),
        (
            "WARNING: Retrying after connection broken by\nERROR: No matching distribution found for a",
            "Internet",
        ),
        ("connection broken by\nCollecting a\nERROR: Failed building wheel for pyzmq", "pyzmq n’existe pas"),
        ("connection broken by 'SSLError([SSL: CERTIFICATE_VERIFY_FAILED]", "certificat"),
        ("connection broken by 'ProxyError(", "proxy"),
        ("ERROR: Could not install packages due to an OSError: [Errno 28] No space left", "disque est plein"),
        ("HINT: this system does not have Windows Long Path support enabled.", "trop long"),
        ("OSError: [WinError 5] Accès refusé", "protégé"),
        ("ERROR: something new\nbye", "something new"),
    ],
)
def test_la_cause_d_un_echec(sortie, cause):
    assert cause in lancer.expliquer(sortie)


def test_sous_windows_un_long_chemin_n_heberge_pas_l_environnement(tmp_path, monkeypatch):
    monkeypatch.setenv("LOCALAPPDATA", "local")
    long = tmp_path / ("x" * 98)
    assert lancer.emplacement(Path("court"), windows=True) == Path("court/.venv")
    assert lancer.emplacement(long, windows=False) == long / ".venv"
    assert lancer.emplacement(long, windows=True).parent == Path("local/cisaille")
    (long / ".venv").mkdir(parents=True)
    (long / ".venv/installe.txt").touch()
    assert lancer.emplacement(long, windows=True) == long / ".venv"


def test_sans_le_module_venv(machine):
    with pytest.raises(SystemExit, match="python3-venv"):
        machine.installer(venv=1)


def test_python_trop_ancien(monkeypatch):
    monkeypatch.setattr(lancer, "PYTHON_MINIMAL", (99, 0))
    with pytest.raises(SystemExit, match="ou plus récent"):
        lancer.lancer([])
