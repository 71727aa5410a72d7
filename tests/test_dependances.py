"""pip, conda et Binder installent la même chose."""

import tomllib
from pathlib import Path

import pytest
import yaml
from packaging.requirements import Requirement

import lancer

RACINE = Path(__file__).parents[1]
PROJET = tomllib.loads((RACINE / "pyproject.toml").read_text(encoding="utf-8"))["project"]
CONDA = (RACINE / "environment.yml").read_text(encoding="utf-8")


def test_binder_a_sa_copie():
    assert (RACINE / "binder/environment.yml").read_text(encoding="utf-8") == CONDA


def test_conda_reprend_pyproject():
    python, *conda, pip, par_pip = yaml.safe_load(CONDA)["dependencies"]
    assert pip == "pip"
    assert tuple(map(int, python.removeprefix("python=").split("."))) >= lancer.PYTHON_MINIMAL
    conda = [nom.replace("matplotlib-base", "matplotlib") for nom in conda]  # le même, sans Qt
    assert sorted(conda + par_pip["pip"]) == sorted(PROJET["dependencies"])


def test_le_lanceur_exige_le_meme_python():
    assert PROJET["requires-python"] == ">={}.{}".format(*lancer.PYTHON_MINIMAL)


@pytest.mark.parametrize(
    ("systeme", "machine", "python", "pdf"),
    [  # d’après `pip download --only-binary=:all: --platform … --python-version …`
        ("linux", "x86_64", "3.15", True),
        ("linux", "aarch64", "3.13", False),
        ("win32", "AMD64", "3.14", True),
        ("win32", "AMD64", "3.15", False),
        ("win32", "ARM64", "3.13", False),
        ("darwin", "arm64", "3.14", True),
        ("darwin", "x86_64", "3.11", True),
        ("darwin", "arm64", "3.15", False),
    ],
)
def test_pip_n_exige_typst_que_la_ou_il_a_ses_wheels(systeme, machine, python, pdf):
    poste = {"sys_platform": systeme, "platform_machine": machine, "python_version": python}
    exigees = {
        e.name for e in map(Requirement, PROJET["dependencies"]) if e.marker and e.marker.evaluate(poste)
    }
    assert exigees == {"python-calamine", *["typst", "tex2typst"] * pdf}
