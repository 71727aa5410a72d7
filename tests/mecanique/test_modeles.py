"""Les modèles de l’atelier : toute inconnue se retrouve, et tout refus dit quoi changer."""

import math
import random

import pytest

import cisaille as cs
from cisaille.mecanique.modeles import MODELES


def tirage(modele, graine):
    """Les données de l’exemple, dérangées de 15 % au plus."""
    hasard, donnees = random.Random(graine), {}
    for nom, texte in modele.exemple.items():
        if nom not in ("d_trou", "Y", "G"):
            donnees[nom] = cs.quantite(texte) * (
                1 if modele.grandeurs[nom].entiere else hasard.uniform(0.85, 1.15)
            )
    return donnees


def memes(a, b):
    return a.m_as(b.units) == pytest.approx(b.magnitude, rel=1e-7)


@pytest.mark.parametrize("nom", MODELES)
@pytest.mark.parametrize("graine", range(2))
def test_chaque_donnee_se_retrouve_depuis_chaque_resultat_qui_en_depend(nom, graine):
    modele, retrouvees = cs.modele(nom), set()
    donnees = tirage(modele, graine)
    for calculee in (*modele.calculees, *(["G"] if nom == "glissement" else [])):
        direct = modele.resoudre(calculee, **donnees)
        for inconnue in {s.name for s in direct.expression.free_symbols} & donnees.keys():
            autres = {n: q for n, q in donnees.items() if n != inconnue} | {calculee: direct.valeur}
            solution = modele.resoudre(inconnue, **autres)
            assert memes(solution.valeur, donnees[inconnue]), (calculee, inconnue)
            assert solution.determinante is None
            assert graine or "data:image/svg" in solution.markdown()
            retrouvees.add(inconnue)
    assert retrouvees == donnees.keys()


@pytest.mark.parametrize("nom", MODELES)
def test_une_borne_remise_dans_sa_condition_donne_l_egalite(nom):
    modele = cs.modele(nom)
    donnees = tirage(modele, 3)
    for condition in modele.conditions:
        contrainte, limite = (s.name for s in condition.relation.args)
        direct = modele.resoudre(contrainte, **donnees)
        assert memes(modele.resoudre(limite, **donnees).valeur, direct.valeur)
        for inconnue in {s.name for s in direct.expression.free_symbols}:
            autres = {n: q for n, q in donnees.items() if n != inconnue}
            borne = modele.resoudre(inconnue, **autres, **{limite: direct.valeur})
            assert memes(borne.valeur, donnees[inconnue]) and borne.determinante == condition.nom
            assert "Condition de" in borne.markdown()


def test_le_cisaillement_ou_le_matage_commande():
    donnees = {"F": "31 kN", "n": 1, "plans": 2, "tau_adm": "90 MPa", "pression_adm": "150 MPa"}
    epais = cs.modele("assemblage").resoudre("d", e="15 mm", **donnees)
    assert epais.valeur.m_as("mm") == pytest.approx(math.sqrt(2 * 31000 / (math.pi * 90)))
    assert epais.determinante == "cisaillement" and epais.intervalle is None
    assert "15\u00a0mm pour un axe ou un rivet, ou M16" in repr(epais)
    mince = cs.modele("assemblage").resoudre("d", e="10 mm", **donnees)
    assert (mince.valeur.m_as("mm"), mince.determinante) == (pytest.approx(31000 / 1500), "matage")


def test_un_rivet_est_borne_des_deux_cotes():
    solution = cs.modele("assemblage").resoudre(
        "d", F="20 kN", b="60 mm", e="5 mm", tau_adm="100 MPa", sigma_adm="120 MPa"
    )
    bas, haut = (q.m_as("mm") for q in solution.intervalle)
    assert (bas, haut) == pytest.approx((math.sqrt(800 / math.pi), 60 - 20000 / 600))
    assert solution.valeur.m_as("mm") == bas and "≤ d ≤" in repr(solution)


@pytest.mark.parametrize(
    ("inconnue", "donnees", "attendue"),
    [
        ("tau", {"d": "16 mm", "e": "5 mm"}, 200),
        ("sigma", {"d": "16 mm", "e": "5 mm", "sigma_adm": "400 MPa"}, 250),
        ("sigma", {"d": "16 mm", "e": "10 mm", "sigma_adm": "400 MPa"}, 500),
        ("F", {"d": "16 mm", "sigma_adm": "400 MPa"}, 400 * math.pi * 64),
    ],
)
def test_a_defaut_le_poincon_perce_tout_juste_la_tole(inconnue, donnees, attendue):
    solution = cs.modele("poinconnage").resoudre(inconnue, tau_r="200 MPa", **donnees)
    assert solution.valeur.magnitude == pytest.approx(attendue)
    assert ("n’est pas remplie" in solution.markdown()) == (attendue == 500)


def test_un_nom_qui_se_simplifie_ne_recoit_aucune_valeur():
    solution = cs.modele("engrenage_droit").resoudre(
        "F", N="1500 tr/min", Z2=40, m="4 mm", b="40 mm", Y=0.322, sigma_adm="110 MPa"
    )
    assert solution.valeur.m_as("N") == pytest.approx(110 * 40 * 4 / 5.5 / math.cos(math.radians(20)))
    assert "Z1" not in solution.etat


def test_la_limite_peut_venir_de_l_acier_et_de_la_securite():
    modele = cs.modele("assemblage")
    d = modele.resoudre("d", F="70 kN", n=2, plans=2, tau_e="400 MPa", s=3).valeur
    assert d.m_as("mm") == pytest.approx(12.92721)
    assert modele.resoudre(
        "s", F="70 kN", n=2, plans=2, tau_e="400 MPa", d=d
    ).valeur.magnitude == pytest.approx(3)


@pytest.mark.parametrize(
    ("nom", "inconnue", "donnees", "attendu"),
    [
        ("assemblage", "n", {"F": "100 kN", "d": "16 mm", "plans": 2, "tau_adm": "70 MPa"}, "On choisit 4."),
        (
            "soudure",
            "n",
            {"F": "1,2 kN", "a": "0,1 cm", "L": "0,3 cm", "tau_adm": "100 MPa"},
            "On choisit 4.",
        ),
        ("clavette", "L", {"C": "65 N·m", "d": "32 mm", "h": "4 mm", "pression_adm": "30 MPa"}, "36\u00a0mm"),
        ("clavette", "F", {"C": "65 N·m", "d": "32 mm"}, "10 × 8"),
        (
            "engrenage_droit",
            "m",
            {"C1": "100 N·m", "Z1": 20, "b": "30 mm", "sigma_adm": "150 MPa"},
            "4\u00a0mm",
        ),
        (
            "engrenage_helicoidal",
            "beta",
            {"m_n": "4 mm", "Z1": 20, "Z2": 60, "entraxe": "360 mm"},
            "très loin",
        ),
        (
            "soudure",
            "tau",
            {"F": "50 kN", "a": "5 mm", "L": "50 mm", "tau_adm": "100 MPa"},
            "n’est pas remplie",
        ),
        ("assemblage", "tau", {"F": "1 kN", "d": "5 mm", "e": "3 mm"}, "Superflu pour ce calcul : « e »"),
        ("assemblage", "tau", {"F": "12 kip", "d": "0,75 in"}, "psi"),
    ],
)
def test_ce_que_dit_la_solution(nom, inconnue, donnees, attendu):
    texte = repr(cs.modele(nom).resoudre(inconnue, **donnees))
    assert attendu in texte and "aucun code de calcul" in texte


@pytest.mark.parametrize(
    ("nom", "inconnue", "donnees", "attendu"),
    [
        ("assemblag", "d", {}, "Vouliez-vous dire « assemblage »"),
        ("assemblage", "x", {}, "Inconnue étrangère"),
        ("assemblage", "d", {"d": "3 mm"}, "à la fois cherché et donné"),
        ("assemblage", "d", {"beta": "3°"}, "Donnée superflue"),
        ("assemblage", "d", {"F": "1 kN"}, "il manque tau_adm"),
        ("assemblage", "d", {"F": "1 kN", "tau_adm": "9 MPa", "pression_adm": "9 MPa"}, r"il manque e \("),
        ("assemblage", "tau", {"F": "1 kN", "tau_adm": "9 MPa"}, r"il manque d \("),
        ("assemblage", "tau", {"F": "1 kN", "d": "0 mm"}, "strictement positive"),
        ("assemblage", "tau", {"F": "1 kN", "d": "5 mm", "n": 2.5}, "nombre entier"),
        ("assemblage", "sigma", {"F": "1 kN", "d": "30 mm", "b": "25 mm", "e": "5 mm"}, "toute la largeur"),
        ("assemblage", "d", {"F": "50 kN", "b": "40 mm", "e": "10 mm", "tau_adm": "90 MPa", "sigma_adm": "160 MPa"},
         "au moins .* au plus"),
        ("assemblage", "d", {"F": "90 kN", "b": "40 mm", "e": "5 mm", "sigma_adm": "160 MPa"}, "Aucune valeur de d"),
        ("assemblage", "e", {"F": "90 kN", "d": "5 mm", "tau_adm": "90 MPa", "pression_adm": "9 MPa"}, "n’en dépend pas"),
        ("clavette", "tau", {"C": "65 N·m", "d": "32 mm", "F": "1 kN", "a": "10 mm", "L": "30 mm"}, "se contredisent"),
        ("clavette", "L", {"C": "65 N·m", "d": "32 mm", "tau_adm": "30 MPa"}, r"il manque a \(.*10 × 8"),
        ("engrenage_conique", "P", {"N": "900 tr/min"}, "il manque C1"),
        ("engrenage_droit", "sigma_lewis", {"F_T": "1 kN", "b": "20 mm", "m": "2 mm", "Z1": 10}, "donnez Y"),
        ("engrenage_helicoidal", "beta", {"m_n": "4 mm", "Z1": 20, "Z2": 60, "entraxe": "150 mm"}, "trop court"),
    ],
)  # fmt: skip
def test_un_refus_nomme_sa_cause(nom, inconnue, donnees, attendu):
    with pytest.raises(cs.ErreurSaisie, match=attendu):
        cs.modele(nom).resoudre(inconnue, **donnees)


@pytest.mark.parametrize("nom", MODELES)
def test_n_importe_quelles_donnees_donnent_une_solution_ou_un_message(nom):
    modele, hasard, resolus = cs.modele(nom), random.Random(nom), 0
    for _ in range(40):
        inconnue, donnees = hasard.choice(modele.noms), {}
        for n in modele.noms:
            if n != inconnue and hasard.random() < (
                0.9 if n in modele.exemple else 0.4 if n in modele.limites else 0.08
            ):
                base = cs.quantite(modele.exemple.get(n, f"40 {modele.grandeurs[n].unite}"))
                donnees[n] = base * (
                    hasard.randint(1, 3) if modele.grandeurs[n].entiere else 10 ** hasard.uniform(-1, 0.5)
                )
        try:
            solution = modele.resoudre(inconnue, **donnees)
        except cs.ErreurSaisie:
            continue
        resolus += 1
        assert (
            math.isfinite(solution.valeur.magnitude)
            and "nan" not in solution.markdown().split("<img ")[0].split()
        )
    assert resolus >= 3


@pytest.mark.parametrize(
    ("nom", "inconnue", "donnees", "valeur", "dit"),
    [
        ("assemblage", "d", {"T": "31 kN", "plans": 2, "Rpg": "90 MPa"}, "14,808 mm", "effort total"),
        ("assemblage", "Rpg", {"F": "1 kN", "d": "10 mm"}, "12,732 MPa", "Rpg est lu comme"),
        ("assemblage", "b", {"F": "12 kN", "e": "5 mm", "trous": 0, "Rpe": "120 MPa"}, "20 mm", "sans trou"),
        ("collage", "F", {"b": "10 mm", "L": "20 mm", "Reg": "9 MPa", "s": 3}, "600 N", "Reg est lu comme"),
        ("poinconnage", "F", {"d": "20 mm", "e": "25 mm", "Rg": "350 MPa"}, "549,78 kN", "Rg est lu comme"),
        ("clavette", "L", {"Mt": "1000 N.m", "d": "50 mm", "h": "5 mm", "p_adm": "50 MPa"}, "160 mm", "hauteur entière"),
        ("soudure", "tau", {"F": "80 kN", "a": "5 mm", "L": "100 mm", "n": 2}, "80 MPa", "côté du cordon"),
        ("engrenage_droit", "F_R", {"T": "225 N.m", "d": "100 mm"}, "1637,9 N", "diamètre primitif"),
    ],
)  # fmt: skip
def test_les_notations_des_feuilles_et_leurs_conventions(nom, inconnue, donnees, valeur, dit):
    solution, attendue = cs.modele(nom).resoudre(inconnue, **donnees), cs.quantite(valeur)
    assert solution.valeur.m_as(attendue.units) == pytest.approx(attendue.magnitude, rel=1e-4)
    assert dit in repr(solution) and dit in solution.markdown()
    assert type(solution) is type(cs.resoudre("x = 1", "x", {}))


def test_un_pignon_plus_grand_que_l_entraxe_est_refuse():
    donnees = {"P": "32 kW", "N": "375 tr/min", "Z2": "10", "m_n": "1 mm", "sigma_adm": "28 MPa"}
    with pytest.raises(cs.ErreurSaisie, match="atteint l’axe de la roue"):
        cs.modele("engrenage_helicoidal").resoudre("b", **donnees, d1="300 mm", entraxe="30 mm")
