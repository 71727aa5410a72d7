"""Corriger un brouillon de dix lignes : chaque cas a son processus neuf."""

import json
import subprocess
import sys
import time
from collections.abc import Iterator
from statistics import median

import cisaille as cs

CLAVETTE = """F = C/(d/2) = 65/0,016 = 4062,5 N
Rpg = Reg/s = 36 MPa
Matage : S = h L
F/S ≤ p_adm
L ≥ 33,9 mm
Cisaillement : S = a L
F/S ≤ Rpg
L ≥ 11,3 mm
L = max(33,9 ; 11,3) = 33,9 mm
On prend L = 36 mm"""
CONIQUE = """ω = 2 π N/60 = 157,1 rad/s
C = P/ω = 636,6 N·m
tan δ = Z1/Z2 = 0,5
δ = 26,57°
r = m Z1/2 = 80 mm
rm = r − (b/2) sin δ = 68,8 mm
Ft = C/rm = 9250 N
Fa = Ft tan α sin δ = 1506 N
Fr = Ft tan α cos δ = 3011 N
F = √(Ft² + Fa² + Fr²) = 9844 N"""
CAS = {
    "A key, two conditions": ("clavette_moyeu", "L_min", CLAVETTE, None),
    "Bevel gears": ("denture_conique", "F", CONIQUE, None),
    "The same, wrong on its last line": ("denture_conique", "F", CONIQUE.replace(" + Fa²", ""), 10),
}


def _mesurer(cas: str) -> list[float]:
    identifiant, question, lignes, fautive = CAS[cas]
    ex, durees = cs.exercice(identifiant), []
    ex.markdown()  # l’étudiant a lu l’énoncé
    for _ in range(6):
        debut = time.perf_counter()
        verdict = ex.corriger(question, lignes)
        durees.append(1000 * (time.perf_counter() - debut))
        assert (verdict.juste, verdict.ligne) == (not fautive, fautive), verdict
    return [durees[0], median(durees[1:])]


def rangs() -> Iterator[list[str]]:
    yield ["A working of ten lines, ms (≤ 200)", "First in a fresh process", "Again"]
    for cas in CAS:
        durees = json.loads(subprocess.check_output([sys.executable, "-m", __name__, cas]))
        yield [cas, *(f"{duree:.0f}" for duree in durees)]


if __name__ == "__main__":
    print(json.dumps(_mesurer(sys.argv[1])))
