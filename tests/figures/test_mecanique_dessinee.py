"""Ce qu’un enseignant vérifie sur une figure : le sens des efforts, l’équilibre, et ce qui reste caché."""

import re
from xml.etree import ElementTree

import pytest

import cisaille as cs
from cisaille.dessin import Vue
from cisaille.dessin.style import ROUGE

ENGRENAGES = ["denture_droite", "denture_helicoidale", "denture_conique", "pied_de_dent_helicoidale"]


def textes(identifiant, vue):
    racine = ElementTree.fromstring(cs.exercice(identifiant).dessin(vue).svg())
    return [re.sub(r"\s", " ", "".join(e.itertext())) for e in racine.iterfind(".//{*}text")]


@pytest.fixture
def forces(monkeypatch):
    """Les flèches rouges d’une vue : (queue, vecteur), en pixels, y vers le haut."""
    tracer, fleches = Vue._fleche, []

    def noter(vue, queue, bout, texte, trait, pousse):
        if trait.couleur == ROUGE:
            fleches.append((queue.conjugate(), (bout - queue).conjugate()))
        tracer(vue, queue, bout, texte, trait, pousse)

    def lire(identifiant, vue):
        cs.exercice(identifiant).dessin(vue)
        return fleches

    monkeypatch.setattr(Vue, "_fleche", noter)
    return lire


@pytest.mark.parametrize(
    "identifiant",
    [
        "axe_de_chape",
        "barre_et_fourche",
        "goupille",
        "trois_toles",
        "equerre_boulonnee",
        "cordons_paralleles",
    ],
)
def test_les_fleches_d_une_piece_isolee_se_compensent(forces, identifiant):
    fleches = forces(identifiant, "isole")[3 * (identifiant == "goupille") :]  # Hors le triangle des forces.
    assert len(fleches) >= 3 and sum(vecteur for _, vecteur in fleches) == pytest.approx(0, abs=1e-6)


def test_l_alesage_du_moyeu_retient_l_arbre():
    mots = " ".join(textes("clavette_moyeu", "isole"))
    assert "alésage" in mots and "palier" not in mots


def test_la_dent_isolee_est_retenue_en_travers(forces):
    horizontales = [v.real for _, v in forces("pied_de_dent_droite", "poutre") if abs(v.imag) < 1e-6]
    assert sum(horizontales[1:]) == pytest.approx(0) and len(horizontales) == 3


def test_le_triangle_conique_est_oriente_comme_son_pignon(forces):
    *_, (_, radial), (_, axial) = forces("denture_conique", "triangle")
    # Vers l’axe, et loin du sommet ; F_A/F_R = tan δ1 = 20/40.
    assert radial / abs(radial) == pytest.approx(-1j) and axial / abs(radial) == pytest.approx(0.5)


@pytest.mark.parametrize("identifiant", ENGRENAGES)
def test_l_enonce_d_un_engrenage_fixe_les_sens_sans_montrer_d_effort(forces, identifiant):
    mots = textes(identifiant, "enonce")
    assert {"x", "y", "z", "ω", "M"} <= set(mots) and "pignon menant" in " ".join(mots)
    assert ("hélice à gauche" in " ".join(mots)) == ("helicoidale" in identifiant)
    assert forces(identifiant, "enonce") == []


@pytest.mark.parametrize(
    ("identifiant", "formules"),
    [
        ("denture_droite", {"C1 = P/ω", "r1 = m Z1/2", "FT = C1/r1", "FR = FT tan α"}),
        ("denture_helicoidale", {"r1 = mt Z1/2", "FA = FT tan β"}),
        ("denture_conique", {"rm = r1 − (b sin δ1)/2", "FT = C1/rm", "FR = FT tan α cos δ1"}),
    ],
)
def test_l_organigramme_porte_les_formules(identifiant, formules):
    assert formules <= set(textes(identifiant, "organigramme"))


def test_une_valeur_arrondie_ne_deborde_pas_sur_une_etiquette_sans_valeur():
    assert {"Fd", "Fm", "R"} <= set(textes("console_boulonnee", "composition"))


@pytest.mark.parametrize(
    ("identifiant", "risque"),
    [
        ("corniere_rivetee", "rivets tranchés"),
        ("crochet_de_palan", "tige rompue"),
        ("trois_toles", "déchirée"),
    ],
)
def test_la_ruine_est_dite_a_qui_ne_voit_pas_le_dessin(identifiant, risque):
    ex = cs.exercice(identifiant)
    surcharge = ex.dessin("explorer", F=ex.curseurs["F"].bornes[1])
    assert risque in surcharge.alt and "risque" not in ex.dessin("explorer").alt


def test_le_diametre_du_noyau_reste_lisible_pour_toutes_les_tiges():
    ex = cs.exercice("crochet_de_palan")
    mini, maxi = map(round, ex.curseurs["d"].bornes)
    for d in range(mini, maxi + 1):
        assert ex.dessin("explorer", d=d, D=49, h=26, F=6465).defauts() == [], d
