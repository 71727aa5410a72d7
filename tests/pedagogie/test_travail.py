"""Le travail enregistré : son format, et tout ce qui peut arriver à son dossier."""

import json
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

from cisaille.erreurs import ErreurSaisie
from cisaille.pedagogie.memoire.travail import DOSSIER, Feuille, Travail, travail_courant

FORMAT_1 = (Path(__file__).parents[1] / "donnees" / "travail_format_1.json").read_bytes()
"""Ce fichier ne change jamais : des étudiants ont le même."""


def feuille(dossier, nom="goupille/0"):
    travail = Travail(dossier)
    travail.relire()
    return Feuille(travail, nom)


@pytest.mark.parametrize("codage", ["ascii", "utf-8-sig", "utf-16"])
def test_le_format_1_s_ouvre_en_entier(tmp_path, codage):
    Travail(tmp_path).importer(FORMAT_1.decode().replace("\n", "\r\n").encode(codage))
    assert feuille(tmp_path).lire("redaction", "tau") == "2 T = F\nτ = T/S"
    assert feuille(tmp_path).lire("mode") == "sans_guide"
    assert feuille(tmp_path, "mon_exercice").lire("relations") == "S = π d²/4\nF/S ≤ Rpg"
    gardes = [geste for geste in json.loads(FORMAT_1)["gestes"] if geste["feuille"] != "goupille/7"]
    exportes = json.loads(Travail(tmp_path).exporter())["gestes"]
    assert sorted(exportes, key=lambda geste: geste["date"]) == gardes


def test_des_noyaux_qui_ecrivent_ensemble_ne_perdent_rien(tmp_path):
    def ecrire(noyau):
        page = feuille(tmp_path)
        for rang in range(15):
            page.ecrire("reponse", f"{noyau} {rang}", "F")

    with ThreadPoolExecutor(4) as noyaux:
        list(noyaux.map(ecrire, range(4)))
    feuille(tmp_path).ecrire("mode", "guide")
    assert len({geste.texte for geste in feuille(tmp_path).gestes("reponse")}) == 60
    assert len(list(tmp_path.iterdir())) == 2


@pytest.mark.parametrize("moment", ["os.fsync", "pathlib.Path.unlink"])
def test_un_noyau_tue_en_ecrivant_ne_perd_rien(tmp_path, moment):
    feuille(tmp_path).ecrire("reponse", "57 kN", "F")
    code = (
        f"import os, pathlib; from cisaille.pedagogie.memoire.travail import *; {moment} = lambda *_, **__: os._exit(9);"
        f"Feuille(Travail(pathlib.Path({str(tmp_path)!r})), 'goupille/0').ecrire('reponse', '1 N', 'T')"
    )
    assert subprocess.call([sys.executable, "-c", code]) == 9
    assert feuille(tmp_path).lire("reponse", "F") == "57 kN" and feuille(tmp_path).travail.avis == []


ETRANGERS = [
    b"",
    FORMAT_1[:200],
    b"\xff\x00\xfe",
    b"[" * 100_000,
    b'{"cells": []}',
    FORMAT_1.replace(b'"60 kN"', b"60"),
    FORMAT_1.replace(b'"version": 1', b'"version": 2'),
]


@pytest.mark.parametrize("octets", ETRANGERS, ids=range(len(ETRANGERS)))
def test_un_fichier_abime_ou_etranger_est_mis_de_cote(tmp_path, octets):
    for texte in ("57 kN", "58 kN"):
        feuille(tmp_path).ecrire("reponse", texte, "F")
    max(tmp_path.iterdir()).write_bytes(octets)
    page = feuille(tmp_path)
    for _ in range(3):
        page.ecrire("reponse", "1 N", "T")
    (avis,) = page.travail.avis
    (garde,) = (fichier for fichier in tmp_path.iterdir() if fichier.read_bytes() == octets)
    assert garde.name in avis and ("plus récente" in avis) == (b'"version": 2' in octets)
    assert feuille(tmp_path).lire("reponse", "F") == "57 kN"
    with pytest.raises(ErreurSaisie):
        page.travail.importer(octets)


def test_sans_pouvoir_ecrire_tout_fonctionne_puis_se_rattrape(tmp_path):
    (tmp_path / "pris").touch()
    page = feuille(tmp_path / "pris" / "travail")
    page.ecrire("reponse", "57 kN", "F")
    assert page.lire("reponse", "F") == "57 kN" and "pas enregistré" in page.travail.avis[0]
    (tmp_path / "pris").unlink()
    page.ecrire("reponse", "1 N", "T")
    assert feuille(page.travail.dossier).lire("reponse", "F") == "57 kN" and page.travail.avis == []


def test_un_exercice_efface_ne_revient_que_par_le_fichier_telecharge(tmp_path):
    feuille(tmp_path).ecrire("reponse", "57 kN", "F")
    voisin = feuille(tmp_path, "poinconnage/0")
    fichier = voisin.travail.exporter()
    feuille(tmp_path).effacer()
    voisin.ecrire("reponse", "1 N", "F")
    assert feuille(tmp_path).gestes("reponse") == []
    for _ in range(2):
        voisin.travail.importer(fichier)
    assert [geste.texte for geste in feuille(tmp_path).gestes("reponse")] == ["57 kN"]
    assert feuille(tmp_path, "poinconnage/0").lire("reponse", "F") == "1 N"


def test_une_horloge_en_avance_ne_masque_pas_la_suite(tmp_path):
    Travail(tmp_path).importer(FORMAT_1.replace(b'"date": 1', b'"date": 9'))
    feuille(tmp_path).ecrire("mode", "guide")
    assert feuille(tmp_path).lire("mode") == "guide"


@pytest.mark.parametrize(
    ("session", "noyau", "permis", "actif"),
    [
        (True, True, True, True),
        (False, True, True, False),
        (True, False, True, False),
        (True, True, False, False),
    ],
    ids=["etudiant", "nbval", "script", "visiteur"],
)
def test_seule_une_session_d_etudiant_enregistre(tmp_path, monkeypatch, session, noyau, permis, actif):
    monkeypatch.setenv("CISAILLE_TRAVAIL", str(tmp_path) if permis else "")
    monkeypatch.setenv("JPY_SESSION_NAME", "serie.ipynb")
    monkeypatch.setitem(sys.modules, "ipykernel.kernelapp", None)
    if not session:
        monkeypatch.delenv("JPY_SESSION_NAME")
    if not noyau:
        monkeypatch.delitem(sys.modules, "ipykernel.kernelapp")
    assert travail_courant().dossier == (tmp_path / DOSSIER if actif else None)
