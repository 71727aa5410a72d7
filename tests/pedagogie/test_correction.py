"""La correction, jugée comme le ferait un enseignant : les réponses sont recalculées ici, à la main."""

import re
from math import cos, hypot, pi, radians, sin, sqrt, tan

import pytest

import cisaille as cs
from cisaille.calcul.affichage.blocs import MATHS
from cisaille.pedagogie.correction.copie import Copie
from cisaille.pedagogie.exercice import avec_article
from cisaille.pedagogie.questions import Qcm

TOUS = [ex.id for ex in (*cs.exercices(), *cs.exercices("09_atelier"))]
D = sqrt(70_000 * 3 / (pi * 400))
C = 100_000 / (1500 * pi / 30)
F_T = C / 0.080


def copie(identifiant, *reponses):
    """Le verdict de la dernière réponse."""
    ex = cs.exercice(identifiant)
    return [ex.verifier(question, texte) for question, texte in reponses][-1]


@pytest.mark.parametrize(
    ("identifiant", "question", "texte", "cause"),
    [
        *(
            ("boulons_eclisses", "d_min", texte, cause)
            for cause, textes in {
                "juste": ["12,9 mm", "d = 1,293 cm", "d ≥ 12.93mm", "0,509 in", "13 mm", "Ø 12,93 mm"],
                "illisible": ["", "je ne sais pas", "1" * 201],
                "unite_absente": ["12,93"],
                "dimension": ["12,93 MPa"],
                "puissance_de_dix": ["12,93 m", "1,293 mm"],
                "faux": [
                    f"{D * 1.012} mm",
                    f"{D * 0.988} mm",
                    "-12,93 mm",
                    "0 mm",
                    "d ≤ 12,93 mm",
                    "1e30 mm",
                ],
            }.items()
            for texte in textes
        ),
        ("boulons_eclisses", "n_s", "quatre sections", "juste"),
        ("boulons_eclisses", "n_s", "4,02", "faux"),
        ("axe_de_chape", "plans", "deux", "juste"),
        ("axe_de_chape", "tau", f"τ = F/S = {1800 / (2 * 3.14 * 16)} N/mm2", "juste"),
        ("axe_de_chape", "tau", "1,79 daN/mm²", "juste"),
        ("rivets_cornieres", "n", "4 rivets", "juste"),
        ("rivets_cornieres", "n_min", "3,55 rivets", "juste"),
        ("trois_toles", "tau", "441 kg/cm2", "juste"),
        ("denture_droite", "C1", "637 mN", "juste"),
        ("denture_conique", "delta1", "0,4636 rad", "juste"),
        ("glissement_relatif", "gamma", "1,226.10^-3 rad", "juste"),
        ("clavette_moyeu", "condition", "Le Matage.", "juste"),
        ("clavette_moyeu", "condition", "", "illisible"),
        ("poinconnage", "d_min", "4 e tau_r / sigma_adm", "juste"),
    ],
)
def test_causes(identifiant, question, texte, cause):
    assert copie(identifiant, (question, texte)).cause == cause


@pytest.mark.parametrize(
    ("identifiant", "question", "texte", "mots"),
    [
        ("glissement_relatif", "gamma", "0,00125", "juste, avec g = 10"),
        ("trois_toles", "tau", f"{40_000 / (pi * 17**2)} MPa", "juste, avec g = 10"),
        ("boulons_eclisses", "d_min", "12 mm", "dangereuse"),
        ("trois_toles", "e_min", "10 mm", "juste, à deux chiffres"),
        ("clavette_normalisee", "L_cisaillement", "1 mm", "dangereuse"),
        ("eclisses_rivetees", "F_adm", "30 kN", "dangereuse"),
        ("boulons_eclisses", "d_min", "M14", "on demande le minimum"),
        ("barre_et_fourche", "d_min", "16 mm", "on demande le minimum"),
        ("barre_et_fourche", "d_min", "M16", "on demande le minimum"),
        ("clavette_moyeu", "L_min", "36 mm", "on demande le minimum"),
        ("crochet_de_palan", "d_min", "M8", "on demande le minimum"),
        ("eclisses_rivetees", "F_adm", "27 kN", "on demande le maximum"),
        ("rivets_cornieres", "n", "5", "le plus petit"),
    ],
)
def test_remarques(identifiant, question, texte, mots):
    verdict = copie(identifiant, (question, texte))
    assert mots in verdict.message and verdict.juste == mots.startswith("juste")


@pytest.mark.parametrize(
    ("identifiant", "question", "texte", "erreur"),
    [
        ("axe_de_chape", "tau", f"{1800 / (pi * 16)} MPa", "plan_oublie"),
        ("boulons_eclisses", "d_min", f"{D / sqrt(2)} mm", "fixations_en_trop"),
        ("goupille", "tau", f"{hypot(35e3, 45e3) / (2 * pi * 35**2)} MPa", "rayon_pour_diametre"),
        ("clavette_moyeu", "F", f"{65 / 0.032} N", "rayon_pour_diametre"),
        ("boulons_eclisses", "d_min", f"{D / sqrt(3)} mm", "securite_oubliee"),
        ("boulons_eclisses", "tau_adm", "1200 MPa", "securite_inversee"),
        ("goupille", "F", "80 kN", "forces_additionnees"),
        ("equerre_boulonnee", "pression", f"{19152 / (pi * 16 * 12.5)} MPa", "demi_cylindre"),
        ("couvre_joint", "sigma", f"{100_000 / 1400} MPa", "trous_oublies"),
        ("barre_et_fourche", "d_min", f"{31_000 / (15 * 150)} mm", "mauvaise_condition_d_matage"),
        ("clavette_moyeu", "condition", "cisaillement", "mauvaise_condition"),
        ("rivets_cornieres", "n", "3", "arrondi_par_defaut"),
        ("denture_droite", "C1", f"{100_000 / 1500} N.m", "tours_pour_radians"),
        ("denture_droite", "F_R", f"{F_T * tan(20)} N", "radians"),
        ("denture_helicoidale", "F_A", f"{F_T * cos(radians(30)) * tan(30)} N", "radians"),
        ("denture_droite", "F_R", f"{F_T * sin(radians(20))} N", "sinus_pour_tangente"),
        ("denture_helicoidale", "F_T", f"{F_T} N", "module_normal"),
        ("denture_conique", "F_T", f"{F_T} N", "rayon_exterieur"),
        ("boulons_eclisses", "d_min_formule", "sqrt(F/(pi tau_e))", "securite_oubliee"),
    ],
)
def test_l_erreur_est_nommee(identifiant, question, texte, erreur):
    verdict = copie(identifiant, (question, texte))
    assert (verdict.cause, verdict.erreur) == ("erreur_type", erreur)


@pytest.mark.parametrize(
    ("identifiant", "reponses", "symboles"),
    [
        ("goupille", [("F", "60 kN"), ("T", "30 kN")], ["F"]),
        ("goupille", [("F", "60 kN"), ("tau", f"{30e3 / (pi * 17.5**2)} MPa")], ["F"]),
        ("goupille", [("F", "60 kN"), ("n_s", "5"), ("T", "12 kN")], ["F", "n_{s}"]),
        ("goupille", [("F", "60 kN"), ("n_s", "5"), ("T", "9 kN"), ("tau", "9,354 MPa")], ["T"]),
        ("rivets_cornieres", [("n_min", "5,2"), ("n", "6")], [r"n_{\text{min}}"]),
        ("clavette_moyeu", [("L_matage", "9 mm"), ("condition", "cisaillement")], [r"L_{\text{mat"]),
        ("trois_toles", [("tau", "950 kg/cm2"), ("rivets", "non")], [r"\tau"]),
        ("tete_de_boulon", [("S_hex", "262 mm2"), ("S_appui", "139,3 mm2")], ["S_"]),
    ],
)
def test_report(identifiant, reponses, symboles):
    verdict = copie(identifiant, *reponses)
    cites = MATHS.findall(verdict.message)
    assert verdict.cause == "report" and len(cites) == len(symboles)
    assert all(cite.startswith(f"${symbole}") for cite, symbole in zip(cites, symboles, strict=True))


@pytest.mark.parametrize(
    ("identifiant", "reponses"),
    [
        ("goupille", [("F", "60 kN"), ("T", "33 kN")]),
        ("goupille", [("F", "60 kN"), ("F", "57 kN"), ("T", "30 kN")]),
        ("goupille", [("T", "30 kN"), ("F", "60 kN")]),
        ("boulons_eclisses", [("tau_adm", "131 MPa"), ("d_min", "13,16 mm")]),
        ("clavette_moyeu", [("L_matage", "9 mm"), ("L_cisaillement", "3 mm"), ("condition", "cisaillement")]),
        ("trois_toles", [("n_s", "1"), ("tau", "440,6 kg/cm2"), ("rivets", "non")]),
        ("trois_toles", [("n_s", "3"), ("rivets", "non")]),
    ],
)
def test_pas_de_report_quand_l_erreur_precedente_n_explique_rien(identifiant, reponses):
    assert copie(identifiant, *reponses).cause in ("faux", "erreur_type")


@pytest.mark.parametrize(
    ("texte", "cause"),
    [
        ("sqrt(F*s/(pi*tau_e))", "juste"),
        ("d ≥ √(F×s/(π×τ_e))", "juste"),
        ("√(F s/(π Rg))", "juste"),
        ("√(F s/(p_i Reg))", "illisible"),
        ("(F/(3,14 tau_adm))^0,5", "juste"),
        ("2 sqrt(F/(n_s pi tau_adm))", "juste"),
        ("d <= sqrt(F*s/(pi*tau_e))", "faux"),
        ("sqrt(3 F/(pi tau_e))", "faux"),
        ("F*s/(pi*tau_e)", "dimension"),
        ("d_min", "illisible"),
        ("12,93", "illisible"),
        ("__import__('os')", "illisible"),
        ("9^9^9^9", "illisible"),
        ("(" * 40 + "F" + ")" * 40, "illisible"),
        ("F+" * 200 + "F", "illisible"),
    ],
)
def test_formules(texte, cause):
    assert copie("boulons_eclisses", ("d_min_formule", texte)).cause == cause


def test_l_echo_dit_ce_qui_a_ete_compris():
    assert re.sub(r"\s", " ", copie("goupille", ("F", "5700daN")).compris) == "5 700 daN, soit 57 kN"


def test_deux_choix_qui_ne_different_que_par_un_signe_restent_distincts():
    F, S, tau = cs.symboles("F S tau")
    ex = cs.declarer(
        id="essai",
        titre="Essai",
        enonce="{F}, {S}",
        donnees={"F": "1 kN", "S": "10 mm²"},
        lois=[cs.Loi("contrainte", cs.egal(tau, F / S), "définition")],
        questions=[cs.Calcul("tau", "?"), cs.Qcm("q", "?", options={"σ": "", "τ": ""}, bonne="τ")],
    )
    assert [ex.verifier("q", texte).cause for texte in ("σ", " τ ", "")] == ["faux", "juste", "illisible"]


@pytest.mark.parametrize("identifiant", TOUS)
def test_aucun_message_ne_donne_un_resultat(identifiant):
    ex = cs.exercice(identifiant).variante(1)
    d = ex.declaration
    secrets = {ex.grandeurs[n].chiffrer(ex.valeurs[n]) for n in d.calculs}
    secrets = {
        s for s in secrets - {ex.grandeurs[n].chiffrer(ex.valeurs[n]) for n in d.donnees} if len(s) > 2
    }
    for nom, question in d.posees.items():
        if isinstance(question, Qcm):
            saisies = list(question.options)
        elif nom in d.calculs:
            fausses = [x for _, x in Copie(ex).attendu(nom).fautives]
            fausses += [ex.valeurs[nom] * k for k in (0.9, 1.1, 1000)]
            fausses += [x for _, x in Copie(ex).attendu(nom).etourdies[:8]]
            saisies = [ex.grandeurs[nom].texte(x) for x in fausses]
        else:
            continue
        for saisie in saisies:
            message = ex.verifier(nom, saisie).message.replace("{,}", ",")
            assert not [s for s in secrets if s in message], (nom, message)


def test_une_valeur_ecrite_dans_une_relation_n_empeche_pas_de_corriger():
    """S = 10 000/100 = 100 mm², donc b = 100/5 + 10 = 30 mm ; « 10 mm » ne se tape pas dans une formule."""
    ex = cs.declarer(
        id="plat_perce",
        titre="Plat percé",
        enonce="Un plat porte {F}.",
        donnees={"F": "10 kN", "R": "100 MPa", "e": "5 mm"},
        lois=["S = F/R", "S = (b - 10 mm) e"],
        questions=[cs.Calcul("S", "Section ?", relation=True), cs.Calcul("b", "Largeur ?", relation=True)],
    )
    assert list(ex.declaration.posees) == ["S_formule", "S", "b"]
    assert ex.verifier("S_formule", "F/R").juste and not ex.verifier("S_formule", "2 F/R").juste
    assert ex.verifier("b", "30 mm").juste and not ex.verifier("b", "S/e").juste


def test_l_article_d_une_condition_ne_depend_pas_de_sa_majuscule():
    conditions = ("Arrachement", "Traction", "matage")
    assert [*map(avec_article, conditions)] == ["l’Arrachement", "la Traction", "le matage"]
