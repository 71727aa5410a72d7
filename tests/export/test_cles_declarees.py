"""La clé d’un exercice déclaré en texte, jusque dans le PDF et dans Moodle."""

import math
import re
from pathlib import Path

import pytest

import cisaille as cs
from cisaille.mecanique import tables


def axe():
    """d ≥ √(2 F/(π Rpg)) = 15,96 mm au cisaillement, et F/(e p) = 30 mm au matage."""
    return cs.declarer(
        id="axe",
        titre="Un axe",
        enonce="Il porte {F}.",
        donnees={
            "F": cs.Donnee("24 kN", tirage=[12, 18, 24, 30]),
            "e": cs.Donnee("8 mm", tirage=[8, 12, 20, 25]),
            "Rpg": "60 MPa",
            "p_adm": "100 MPa",
        },
        lois=["S = 2 π d²/4", "cisaillement : F/S ≤ Rpg", "matage : F/(d e) ≤ p_adm"],
        questions=[
            cs.Borne("d_cisaillement", "Au cisaillement ?"),
            cs.Borne("d_matage", "Au matage ?"),
            cs.PlusSevere("d_min", "Pour les deux ?"),
        ],
    )


def goupille(*questions, lois=("F ≥ Rg π d²/4",), **donnees):
    """Elle doit rompre : d ≤ √(4 F/(π Rg)) = 5,33 mm."""
    return cs.declarer(
        id="goupille",
        titre="Une goupille de sécurité",
        enonce="Elle cède sous {F}.",
        donnees={"F": "6,7 kN", "Rg": "300 MPa"} | donnees,
        lois=lois,
        questions=questions or [cs.Borne("d_max", "Quel diamètre ?", taille=tables.millimetre)],
    )


def justes_dans_moodle():
    banque = Path("banque.xml").read_text(encoding="utf-8")
    return [float(x) for x in re.findall(r"NUMERICAL:=(-?[\d.]+):", banque)]


def test_un_diametre_n_est_pas_la_racine_negative(pages):
    attendus = [math.sqrt(800 / math.pi), 30, 30]
    assert [q.m_as("mm") for q in axe().resoudre().values()] == pytest.approx(attendus)
    cs.moodle(axe())
    assert justes_dans_moodle() == pytest.approx(attendus, rel=1e-4)
    cs.fiche(axe())
    corrige = " ".join(pages("fiches/corriges.pdf"))
    assert "15,96" in corrige and not re.search("[−-] ?15,96", corrige)


def test_un_numero_de_variante_garde_ses_donnees_quand_sa_cle_est_corrigee():
    publiees = [
        (18, 8),
        (30, 25),
        (30, 12),
        (12, 12),
        (24, 20),
        (24, 25),
        (30, 20),
        (30, 20),
    ]  # au commit 8826aa5
    ex = axe()
    for numero, (F, e) in enumerate(publiees, 1):
        variante = ex.variante(numero)
        assert (variante.donnees["F"].m_as("kN"), variante.donnees["e"].m_as("mm")) == (F, e)
        attendu = max(math.sqrt(2000 * F / (60 * math.pi)), 10 * F / e)
        assert variante.resoudre()["d_min"].m_as("mm") == pytest.approx(attendu)


def test_un_maximum_s_arrondit_au_dessous(pages):
    verdicts = {d: goupille().verifier("d_max_taille", f"{d} mm") for d in (4, 5, 6)}
    assert [verdict.juste for verdict in verdicts.values()] == [False, True, False]
    assert "maximum" in verdicts[6].message and "minimum" not in verdicts[4].message
    cs.moodle(goupille())
    assert justes_dans_moodle() == pytest.approx([math.sqrt(4 * 6700 / (300 * math.pi)), 5], rel=1e-4)
    cs.fiche(goupille())
    assert "taille retenue : 5 mm" in " ".join(pages("fiches/corriges.pdf"))


def test_un_nombre_maximal_s_arrondit_au_dessous():
    questions = cs.Borne("n_max", "Combien au plus ?"), cs.Entier("nb", "Combien ?", au_moins="n_max")
    assert goupille(*questions, lois=["F ≥ n Rg S"], S="5 mm²").resoudre()["nb"].magnitude == 4  # 4,47


def test_les_doutes_du_solveur_sont_montres_partout(capsys):
    lois, donnees = ["V = a N"], {"a": "100 mm", "N": "60 tr/min"}
    ex = goupille(cs.Calcul("V", "Quelle vitesse ?"), lois=lois, **donnees)
    (doute,) = cs.resoudre(lois, "V", donnees).doutes
    assert ex.doutes == [doute] and doute in capsys.readouterr().err
    assert "tours ou des radians" in ex._repr_markdown_()
    assert all("tours ou des radians" in repr(exporter(ex)) for exporter in (cs.fiche, cs.moodle))
    assert not axe().doutes and not capsys.readouterr().err
