"""« Mon exercice », sans navigateur."""

import html
import json
import re
from pathlib import Path

import pytest

import cisaille as cs
from cisaille.interface import sauvegarde
from cisaille.interface.atelier.donnees import lire_donnees
from cisaille.interface.atelier.modeles import en_relations
from cisaille.interface.atelier.mon_exercice import EXEMPLE, MonExercice
from cisaille.interface.atelier.tables import en_html as tables_en_html
from cisaille.interface.pieces import Bouton
from cisaille.mecanique.modeles import MODELES
from cisaille.pedagogie.memoire.travail import Travail
from cisaille.unites.lecteur import lire_nom

AILLEURS = json.loads((Path(__file__).parents[1] / "donnees/problemes_d_ailleurs.json").read_text("utf-8"))


def rempli(**textes):
    formulaire = MonExercice()
    for nom, texte in textes.items():
        formulaire.cases[nom].value = texte
    return formulaire


def lire(source):
    return " ".join(html.unescape(re.sub("<.*?>", "", source)).split())


def fautives(formulaire):
    return [*map(lire, re.findall('<li class="cs-fautive">(.*?)</li>', formulaire.lecture.value))]


@pytest.mark.parametrize("cas", AILLEURS, ids=lambda cas: cas["kind"])
def test_une_feuille_d_ailleurs_se_corrige_puis_se_resout(cas):
    valeur, unite = cas["expected"]
    donnees = " ; ".join(f"{nom} = {x}" for nom, x in cas["data"].items())
    formulaire = rempli(relations="\n".join(cas["relations"]), donnees=donnees, inconnue=cas["unknown"])
    assert not fautives(formulaire)
    for facteur, signe in ((1.4, "✗"), (1, "✓")):
        formulaire.reponse.value = f"{valeur * facteur:g} {unite}"
        formulaire.verifier()
        assert signe in formulaire.sortie.value and len(formulaire.children) == 1
    formulaire.resoudre()
    assert "On écrit" in formulaire.sortie.value and "cs-erreur" not in formulaire.children[1].vue.value


@pytest.mark.parametrize(
    "texte",
    [
        "F = 31,5 kN\ntau_e = 90 MPa",
        "F=31,5 kN;τe=90 MPa;",
        "F : 31,5 kN  # effort ; en traction\r\n\r\nτ_e : 90 MPa.",
        "- F = 31,5 kN, tau_e = 90 MPa",
        "F\u00a0= 31,5 kN et tau_e ≈ 90 MPa\nd = ?",
        "Effort de traction : F = 31,5 kN (au plus)\nlimite tau_e = 90 MPa",
    ],
)
def test_les_donnees_se_tapent_comme_sur_la_feuille(texte):
    saisies, fautes = lire_donnees(texte)
    assert ({lire_nom(nom): x for nom, x in saisies.items()}, fautes) == (
        {"F": "31,5 kN", "tau_e": "90 MPa"},
        [],
    )


def test_une_valeur_peut_servir_a_deux_noms_et_etre_negative():
    assert lire_donnees("x1 = x2 = -4 mm") == ({"x1": "-4 mm", "x2": "-4 mm"}, [])


@pytest.mark.parametrize(
    ("texte", "cause"),
    [
        ("F 31 kN", "un nom et sa valeur"),
        ("Rpg = Reg/2", "va dans les relations"),
        ("2 F = 31 kN", "pas un nom"),
        ("Rpg = 1 MPa ; R_pg = 2 MPa", "deux fois"),
        ("F = 31 kilos-trucs", "F = 31"),
        ("F = 1 N;" * 201, "trop de données"),
    ],
)
def test_une_donnee_illisible_est_montree_et_arrete_le_calcul(texte, cause):
    formulaire = rempli(**EXEMPLE | {"donnees": texte})
    formulaire.resoudre()
    assert cause in fautives(formulaire)[0] and cause in lire(formulaire.sortie.value)


def test_chaque_ligne_est_montree_telle_qu_elle_est_lue():
    formulaire = rempli(**EXEMPLE | {"relations": "S = 2 pi d^2/4\n\nF/(S <= Rpg\n<img src=x>\nF/S <= Rpg"})
    assert re.search("ligne 1S = 2 π d24.*ligne 5FS ≤ Rpg", lire(formulaire.lecture.value))
    assert [faute[:8] for faute in fautives(formulaire)] == ["✗Ligne 3", "✗Ligne 4"]
    assert "aucune relation" not in formulaire.lecture.value  # elle est peut-être dans une ligne illisible
    formulaire.resoudre()
    assert "<img" not in formulaire.lecture.value + formulaire.sortie.value
    formulaire.cases["relations"].value = "F/S <= Rpg"
    assert "e = 15 mmdans aucune relation" in lire(formulaire.lecture.value)


def test_la_ligne_qui_n_est_pas_homogene_est_marquee():
    formulaire = rempli(**EXEMPLE | {"relations": "F/(d e) ≤ p\nF/e ≤ Rpg"})
    formulaire.resoudre()
    assert "homogène" in formulaire.sortie.value and [f[:8] for f in fautives(formulaire)] == ["✗ligne 2"]


def test_la_solution_part_avec_ses_donnees():
    formulaire = rempli(**EXEMPLE, unite="cm")
    formulaire.resoudre()
    curseurs = formulaire.children[1]
    assert "1{,}481" in formulaire.sortie.value  # √(2 × 31 000/(90 π)) = 14,81 mm
    formulaire.cases["donnees"].value += "\nb = 3 mm"
    assert (formulaire.sortie.value, len(formulaire.children), curseurs.vue.comm) == ("", 1, None)


def test_rien_de_tape_n_est_perdu(monkeypatch):
    travail = Travail()
    monkeypatch.setattr(sauvegarde, "travail_courant", lambda: travail)
    rempli(relations="S = b e", reponse="3 mm").ouvrir("Exemple", EXEMPLE)
    lendemain = rempli()
    assert (lendemain.pages.label, lendemain.cases["inconnue"].value) == ("2. Exemple", "d")
    lendemain.pages.value = "1"
    assert {nom: c.value for nom, c in lendemain.cases.items() if c.value} == {
        "relations": "S = b e",
        "reponse": "3 mm",
    }


def problemes(modele):
    """Chaque résultat, puis chaque donnée bornée par les limites."""
    yield from ((nom, dict(modele.exemple)) for nom in modele.calculees)
    limites = {
        nom: "60 MPa" if nom == "tau_r" else "400 MPa" for nom in modele.limites if nom not in ("tau_e", "s")
    }
    for nom in list(modele.exemple)[: 2 * bool(limites)]:
        yield nom, {n: x for n, x in modele.exemple.items() if n not in (nom, "d_trou", "Y", "u")} | limites


@pytest.mark.parametrize("nom", MODELES)
def test_un_modele_ouvert_redonne_son_resultat(nom):
    modele, formulaire = cs.modele(nom), rempli()
    formulaire.ouvrir(nom, en_relations(modele, "F", {}))
    assert formulaire.solution().valeur.magnitude > 0
    for inconnue, saisies in problemes(modele):
        formulaire.ouvrir(nom, en_relations(modele, inconnue, saisies))
        attendue, relue = modele.resoudre(inconnue, **saisies), formulaire.solution()
        assert relue.valeur.m_as(attendue.valeur.units) == pytest.approx(attendue.valeur.magnitude), inconnue
        assert relue.determinante == attendue.determinante


@pytest.mark.parametrize(
    ("nom", "inconnue", "saisies", "attendu"),
    [
        ("assemblage", "b", {"F": "12 kN", "e": "5 mm", "trous": "0", "sigma_adm": "120 MPa"}, 20),
        ("assemblage", "d", {"F": "31 kN", "plans": "2", "tau_e": "180 MPa", "s": "2"}, 14.808),
        ("engrenage_droit", "sigma_lewis", {"F_T": "3220 N", "Z1": "20", "m": "4 mm", "b": "25 mm"}, 100),
    ],
)
def test_les_valeurs_par_defaut_et_la_table_suivent_le_modele(nom, inconnue, saisies, attendu):
    solution = rempli(**en_relations(MODELES[nom], inconnue, saisies)).solution()
    assert solution.valeur.magnitude == pytest.approx(attendu, rel=1e-4)


def repondre(formulaire, reponse):
    formulaire.reponse.value = reponse
    formulaire.verifier()
    return lire(formulaire.sortie.value)


def choix(formulaire):
    return [widget for widget in formulaire.doutes.children if isinstance(widget, Bouton)]


@pytest.mark.parametrize(
    ("relations", "donnees", "si", "juste", "fausse"),
    [
        ("V = pas × N", "pas = 5 mm ; N = 600 tr/min", "un tour", "50 mm/s", "314 mm/s"),
        ("V = pas × N", "pas = 5 mm ; N = 600 tr/min", "radians", "314 mm/s", "50 mm/s"),
        (
            "# vitesse\n\nV = π D N/1000  (1)",
            "D = 20 mm\nN = 1500 tr/min",
            "convertit",
            "94,2 m/min",
            "1,57 mm/s",
        ),
        ("V = a N", "a = 100 mm\nN = 60 tr/min", "un tour", "0,1 m/s", "0,628 m/s"),
    ],
)
def test_un_doute_se_leve_d_un_clic(relations, donnees, si, juste, fausse):
    formulaire = rempli(relations=relations, donnees=donnees, inconnue="V")
    assert not any("✓" in repondre(formulaire, reponse) for reponse in (fausse, juste))
    next(bouton for bouton in choix(formulaire) if si in bouton.description).click()
    assert "✓" in formulaire.sortie.value and not choix(formulaire)
    assert "✗" in repondre(formulaire, fausse)


RIVETS = {
    "relations": "F/(n π d²/4) ≤ Rpg",
    "donnees": "F = 25 kN ; d = 10 mm ; Rpg = 72 MPa",
    "inconnue": "n",
}
AXE = {"relations": "F/(π d²/4) ≤ Rpg", "donnees": "F = 10 kN ; Rpg = 100 MPa", "inconnue": "d"}
GOUPILLE = {"relations": "F ≥ Rg π d²/4", "donnees": "F = 6,7 kN ; Rg = 300 MPa", "inconnue": "d"}


# n ≥ 4,42 ; d ≥ 11,28 mm ; d ≤ 5,33 mm.
@pytest.mark.parametrize(
    ("cases", "justes", "autres"),
    [
        (
            RIVETS | {"demande": "entier"},
            ["5 rivets", "5", "n = 4,42 donc 5 rivets"],
            ["4 rivets", "4,42", "6"],
        ),
        (RIVETS, ["4,42"], ["4", "4 rivets"]),
        (AXE, ["11,28 mm", "11,3 mm"], ["11 mm", "1,1 cm", "0,011 m"]),
        (
            AXE | {"demande": "millimetre"},
            ["12 mm", "Ø12", "1,2 cm"],
            ["11 mm", "11,28 mm", "9 mm donc 12 mm"],
        ),
        (AXE | {"demande": "filetage"}, ["M12", "12 mm"], ["M10", "11 mm"]),
        (AXE | {"demande": "ma_serie", "serie": "10 ; 14 ; 18 mm"}, ["14 mm"], ["10 mm", "12 mm", "aucune"]),
        (AXE | {"demande": "ma_serie", "serie": "8 ; 10 mm"}, ["aucune"], ["10 mm"]),
        (GOUPILLE | {"demande": "millimetre"}, ["5 mm"], ["6 mm"]),
        (
            AXE | {"demande": "tient", "donnees": AXE["donnees"] + " ; d = 12 mm"},
            ["oui", "ça tient"],
            ["non", "12"],
        ),
        (
            AXE | {"demande": "tient", "donnees": AXE["donnees"] + " ; d = 11 mm"},
            ["Non.", "ne tient pas"],
            ["oui"],
        ),
        (AXE | {"demande": "tient"}, [], ["oui", "non"]),
        (
            AXE | {"demande": "tient", "donnees": AXE["donnees"] + " ; d = 12 mm"},
            ["l’axe résiste", "oui car τ ne dépasse pas Rpg", "Oui ça tient !", "la condition est vérifiée"],
            [
                "rien ne tient",
                "oui ou non",
                "oui, ça ne tient pas",
                "jamais vérifié",
                "si ça tient",
                "ça ne tient",
            ],
        ),
        (
            AXE | {"demande": "tient", "donnees": AXE["donnees"] + " ; d = 11 mm"},
            ["non vérifié", "non, l’axe ne tient pas", "ça tient pas"],
            ["non, ça tient", "non ça tient", "non ou oui", "non/oui", "je ne sais pas"],
        ),
        (
            AXE | {"demande": "ma_serie", "serie": "8 ; 10 mm"},
            ["Aucune ne convient."],
            ["aucune idée", "10 mm ou aucune"],
        ),
    ],
)
def test_la_reponse_est_jugee_selon_la_question(cases, justes, autres):
    formulaire = rempli(**cases)
    assert [reponse for reponse in (*justes, *autres) if "✓" in repondre(formulaire, reponse)] == justes
    formulaire.resoudre()
    assert "cs-doute" not in formulaire.sortie.value


def test_la_derniere_ligne_du_solveur_peut_etre_une_masse():
    formulaire = rempli(relations="F = m g", donnees="F = 2158,2 N ; g = 9,81 m/s²", inconnue="m")
    formulaire.lignes.value = "m = F/g\nm = 220 kg"
    formulaire.corriger()
    assert "✓" in formulaire.sortie.value and "✗" not in formulaire.sortie.value


def test_les_tables_sont_sous_les_yeux():
    tables = lire(tables_en_html())
    assert all(mot in tables for mot in ("Clavettes", "M12", "8.8", "S235"))


def test_une_page_se_nomme_et_se_supprime(monkeypatch):
    travail = Travail()
    monkeypatch.setattr(sauvegarde, "travail_courant", lambda: travail)
    monkeypatch.setattr(sauvegarde, "DOUBLE_CLIC", -1)
    formulaire = rempli(**AXE, demande="filetage")
    formulaire.titre.value = "TD 3, <axe>"
    formulaire.ouvrir("Rivets", RIVETS)
    formulaire.supprimer.click()
    assert [titre for titre, _ in rempli().pages.options] == ["1. TD 3, <axe>", "2. Rivets"]
    formulaire.supprimer.click()
    lendemain = rempli()
    assert [titre for titre, _ in lendemain.pages.options] == ["1. TD 3, <axe>"]
    assert (lendemain.cases["relations"].value, lendemain.cases["demande"].value) == (
        AXE["relations"],
        "filetage",
    )
    lendemain.supprimer.click()
    lendemain.supprimer.click()
    assert not any(case.value for case in rempli().cases.values())
