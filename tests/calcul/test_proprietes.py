"""Ni les noms, ni l’ordre des lignes, ni les unités ne changent une valeur ; une déclaration donne la même."""

import math
from typing import NamedTuple

import pytest

import cisaille as cs
from tests.hasard import abimer, eprouver

EXEMPLES = 60
PRESQUE_TOUS = 0.9
# Beaucoup sont aussi une unité, un nom de SymPy, un exposant, ou le début d’une fonction.
NOMS = "a b c d e f g h k L m n p r s t x A C D E F I N P Q R S T V W e1 N1 d2 Rpg p_adm F_T lambda tau sigma_e beta Mt"
UNITES = {
    "effort": {"N": 1, "daN": 10, "kN": 1e3, "kgf": 9.80665},
    "longueur": {"mm": 1, "cm": 10, "m": 1e3},
    "contrainte": {"MPa": 1, "N/mm²": 1, "daN/mm²": 10, "bar": 0.1, "GPa": 1e3},
    "puissance": {"W": 1e3, "kW": 1e6},
    "vitesse": {"rad/s": 1, "tr/min": math.pi / 30, "tr/s": 2 * math.pi},
}
NATURES = {
    "F": "effort", "P": "puissance", "N": "vitesse", "R": "longueur", "e": "longueur", "b": "longueur",
    "Rpg": "contrainte", "p_adm": "contrainte", "Rpe": "contrainte",
}  # fmt: skip
CISAILLEMENTS = (
    ["{S} = 2 π {d}²/4", "cisaillement : {F}/{S} ≤ {Rpg}"],
    ["cisaillement : 4 {F}/(2 π {d}^2) <= {Rpg}"],
    ["{S} = π × {d}²/4", "cisaillement : 2 × {S} × {Rpg} ≥ {F}"],
    ["{r} = {d}/2", "{S} = π {r}²", "cisaillement : {Rpg} ≥ {F}/(2 × {S})"],
)
MATAGES = (["matage : {F}/({d} {e}) ≤ {p_adm}"], ["matage : {p_adm} × {d} × {e} ≥ {F}"])
TRACTION = "traction : {F}/(({b} − {d}) {e}) ≤ {Rpe}"
MOTEURS = (
    ["{w} = 2 π {N}/60", "{C} = {P}/{w}", "{F} = {C}/{R}"],
    ["{P} = π {N} {C}/30", "{C} = {F} {R}"],
)


class Axe(NamedTuple):
    """Un axe en chape, et ses bornes calculées à la main, en N, mm et s."""

    lignes: list[str]
    valeurs: dict[str, float]
    bornes: dict[str, float]

    @property
    def commande(self):
        return max(("cisaillement", "matage"), key=self.bornes.get)

    def ecrire(self, hasard, *, noms=False, ordre=False, unites=False):
        """Les relations, l’inconnue et les données ; ce qui est demandé est tiré au sort."""
        usuels = [*NATURES, "S", "d", "r", "w", "C"]
        table = dict(zip(usuels, hasard.sample(NOMS.split(), len(usuels)) if noms else usuels, strict=True))
        lignes = hasard.sample(self.lignes, len(self.lignes)) if ordre else self.lignes
        donnees = {}
        for nom in hasard.sample(list(self.valeurs), len(self.valeurs)) if ordre else self.valeurs:
            possibles = list(UNITES[NATURES[nom]].items())
            unite, facteur = hasard.choice(possibles) if unites else possibles[0]
            donnees[table[nom]] = f"{self.valeurs[nom] / facteur:.10f} {unite}".replace(".", ",")
        return [ligne.format(**table) for ligne in lignes], table["d"], donnees


def un_axe(hasard):
    v = {"e": hasard.uniform(4, 30), "Rpg": hasard.uniform(40, 120), "p_adm": hasard.uniform(60, 160)}
    lignes, effort = [*hasard.choice(CISAILLEMENTS), *hasard.choice(MATAGES)], hasard.uniform(5e3, 5e4)
    if hasard.random() < 0.5:
        v["F"] = effort
    else:
        v |= {"N": hasard.uniform(5, 150), "R": hasard.uniform(20, 200)}
        v["P"] = effort * v["R"] * v["N"]
        lignes += hasard.choice(MOTEURS)
    bornes = {
        "cisaillement": math.sqrt(2 * effort / (math.pi * v["Rpg"])),
        "matage": effort / (v["e"] * v["p_adm"]),
    }
    if hasard.random() < 0.3:
        bornes["traction"] = 1.5 * max(bornes.values())
        v["Rpe"] = hasard.uniform(80, 200)
        v["b"] = bornes["traction"] + effort / (v["e"] * v["Rpe"])
        lignes.append(TRACTION)
    return Axe(lignes, v, bornes)


@pytest.mark.parametrize("change", ["noms", "ordre", "unites"])
def test_la_valeur_ne_depend_pas_de_l_ecriture(change):
    def propriete(hasard):
        axe = un_axe(hasard)
        r = cs.resoudre(*axe.ecrire(hasard, **{change: True}))
        assert (r.valeur.m_as("mm"), r.determinante) == (
            pytest.approx(axe.bornes[axe.commande]),
            axe.commande,
        )
        assert change == "noms" or not r.doutes

    eprouver(propriete, EXEMPLES, PRESQUE_TOUS)


def test_une_declaration_donne_ce_que_donne_le_solveur():
    commandes = set()

    def propriete(hasard):
        axe = un_axe(hasard)
        lois, d, donnees = axe.ecrire(hasard, noms=True, ordre=True, unites=True)
        r = cs.resoudre(lois, d, donnees)
        bornes = [cs.Borne(f"borne_{nom}", "Combien ?", inconnue=d, condition=nom) for nom in axe.bornes]
        questions = [*hasard.sample(bornes, len(bornes)), cs.PlusSevere("finale", "Et pour tout ?")]
        questions.append(cs.Determinante("laquelle", "Qui commande ?", de="finale"))
        try:
            ex = cs.declarer(
                id="axe", titre="Axe", enonce="Un axe.", donnees=donnees, lois=lois, questions=questions
            )
        except cs.ErreurSaisie as refus:
            pytest.fail(f"Le solveur accepte ce que la déclaration refuse : {refus}")
        resultats = {nom: valeur.m_as("mm") for nom, valeur in ex.resoudre().items()}
        attendus = {f"borne_{nom}": borne for nom, borne in axe.bornes.items()}
        assert resultats == pytest.approx(attendus | {"finale": r.valeur.m_as("mm")})
        assert ex.verifier("laquelle", r.determinante).juste and r.determinante == axe.commande
        assert ex.doutes == r.doutes
        commandes.add(r.determinante)

    eprouver(propriete, EXEMPLES, PRESQUE_TOUS)
    assert commandes == {"cisaillement", "matage"}


FORMES = (
    ("{} + {}", lambda a, b: a + b),
    ("({}) × ({})", lambda a, b: a * b),
    ("({})/({})", lambda a, b: a / b),
    ("√({} + {})", lambda a, b: math.sqrt(a + b)),
    ("({})² + {}", lambda a, b: a**2 + b),
    ("max({} ; {})", max),
    ("abs({} − ({})) + 1", lambda a, b: abs(a - b) + 1),
)
FEUILLES = (
    ("a", 3),
    ("b", 0.5),
    ("2", 2),
    ("1,5", 1.5),
    ("π", math.pi),
    ("2a", 6),
    ("ab", 1.5),
    ("cos 60°", 0.5),
)
FAUTES = [*"xab=≤()+-*/^²√°,;|_' 019", "min", "\\frac{", "}", "kN"]


def une_formule(hasard, profondeur=3):
    if not profondeur or hasard.random() < 0.2:
        return hasard.choice(FEUILLES)
    forme, fonction = hasard.choice(FORMES)
    textes, valeurs = zip(*(une_formule(hasard, profondeur - 1) for _ in range(2)), strict=True)
    return forme.format(*textes), fonction(*valeurs)


def test_une_formule_quelconque_vaut_ce_qu_elle_dit():
    def propriete(hasard):
        texte, valeur = une_formule(hasard)
        assert cs.resoudre(f"x = {texte}", "x", {"a": 3, "b": "0,5"}).valeur.magnitude == pytest.approx(
            valeur
        )

    eprouver(propriete, EXEMPLES, PRESQUE_TOUS)


def test_une_faute_de_frappe_donne_une_solution_ou_un_message():
    def propriete(hasard):
        texte = abimer(hasard, une_formule(hasard, 1)[0], [*FAUTES, *" ab12" * 10])
        r = cs.resoudre(f"x {hasard.choice('=≤≥')} {texte}", "x", {"a": 3, "b": "-0,5"})
        assert math.isfinite(r.valeur.magnitude) and r._repr_markdown_() and repr(r)

    eprouver(propriete, 200)
