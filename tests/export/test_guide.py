"""Le guide de l’enseignant dit vrai : son code tourne, et ses lois sont celles du paquet."""

import math
import re
from importlib import import_module
from pathlib import Path

import pytest
import sympy as sp

import cisaille as cs
from cisaille.pedagogie.declaration import Declaration

GUIDE = (Path(__file__).parents[2] / "docs/enseignant.md").read_text(encoding="utf-8")


def test_l_exercice_du_guide(pages):
    espace = {}
    for code in re.findall(r"(?s)```python\n(.*?)```", GUIDE):
        exec(code, espace)
    ex = espace["ex"]
    assert ex.resoudre()["d_min"].m_as("mm") == pytest.approx(math.sqrt(2 * 24_000 / (math.pi * 60)))
    assert ex.verifier("d_min", "16 mm").juste
    assert not ex.verifier("d_min", "22,6 mm").juste
    assert ex.variante(7).donnees != ex.donnees
    cs.fiche(ex, sortie="commune")
    assert "15,96" in " ".join(pages("commune/corriges.pdf"))
    assert not cs.fiche(ex, variantes=3).remarques
    assert ["ex.variante(" in page for page in pages("fiches/sujets.pdf")] == [True] * 3
    assert cs.moodle(ex, variantes=3).fichiers[0].read_text(encoding="utf-8").count('type="cloze"') == 3


def test_les_lois_promises_existent_avec_leur_formule():
    noms = re.findall(r"`(resistance|assemblages|tables)\.(\w+)`(?: \| `(.+?) ([<>]?=) (.+?)`)?", GUIDE)
    assert len(noms) >= 27
    for module, nom, gauche, signe, droite in noms:
        objet = getattr(import_module(f"cisaille.mecanique.{module}"), nom)
        if signe:
            symboles = {n: cs.symboles(n)[0] for n in objet.noms}
            assert (objet.relation.lhs.name, objet.relation.rel_op) == (gauche, signe.rjust(2, "="))
            assert sp.expand(objet.relation.rhs - sp.sympify(droite, symboles)) == 0


def test_les_noms_cites_existent():
    assert set(re.findall(r"\bcs\.(\w+)", GUIDE)) <= set(cs.__all__)
    champs = GUIDE.split("| Champ |")[1].split("\n\n")[0]
    assert set(re.findall(r"(?m)^\| `(\w+)`", champs)) <= set(Declaration.__dataclass_fields__)
    progression = GUIDE.split("| Séance |")[1].split("\n\n")[0]
    assert set(re.findall(r"`([a-z_]+)`", progression)) == {ex.id for ex in cs.exercices()}
