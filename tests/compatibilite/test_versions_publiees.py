"""Le code des notebooks et des guides, tel qu’il a été publié, doit tourner pour toujours.

Chaque fichier JSON porte le nom d’un commit. Celui de 8826aa5 garde aussi ce que rendait chaque `cs.resoudre`.
"""

import ast
import json
from importlib import import_module
from pathlib import Path

import matplotlib
import matplotlib.pyplot as plt
import pytest
from IPython.core.formatters import DisplayFormatter

import cisaille as cs


def publie(commit):
    return json.loads(Path(__file__).with_name(f"{commit}.json").read_text(encoding="utf-8"))


PREMIERE, SECONDE = publie("d22d27d"), publie("8826aa5")
NOMS = """quantite formater ErreurSaisie exercice exercices modele groupe_de_boulons groupe_de_cordons atelier
entrainement trouver_l_erreur cours Verdict declarer Donnee Essai de_a Calcul Borne PlusSevere Entier Qcm
Determinante Verification Etape fiche moodle enchainer Grandeur symboles Loi Condition Erreur Garde egal
resoudre mon_travail"""
LOIS = {
    "assemblages": """APPUI_CENTRAL CHARGE_REPARTIE CYLINDRE_CISAILLE DISQUE EFFORT_PAR_SECTION
    RAYON_POUR_DIAMETRE SECTIONS SECTION_COURANTE SECTION_NETTE SECTION_PLEINE
    SURFACE_CISAILLEE SURFACE_COLLEE SURFACE_MATEE TROU_AJUSTE nombre_de_fixations
    nombre_de_plans nombre_de_trous TIGES TIGES_CISAILLEES""",
    "resistance": """ADMISSIBLE CISAILLEMENT COMPRESSION CONTRAINTE_NORMALE CONTRAINTE_TANGENTIELLE DECOUPAGE
    FLEXION GLISSEMENT HOOKE LIMITE_AU_CISAILLEMENT MATAGE MODULE_DE_COULOMB
    PRESSION_DE_MATAGE RESULTANTE SECURITE TRACTION AU_CISAILLEMENT AU_MATAGE A_LA_TRACTION
    RUPTURE_AU_CISAILLEMENT""",
    "tables": """CLAVETTES LEWIS LONGUEURS_DE_CLAVETTE MODULES PAS_GROS SOURCE clavette filetage lewis
    longueur_de_clavette millimetre module Taille""",
    "arbres": """CLAVETTE CLAVETTE_CISAILLEE EFFORT_DU_COUPLE FLANC_MATE HAUTEUR_NORMALISEE
    LARGEUR_NORMALISEE""",
}


def executer(cellules):
    """Rend le nombre de valeurs affichées."""
    variables, affiches = {}, 0
    for cellule in cellules:
        for instruction in ast.parse(cellule).body:
            if not isinstance(instruction, ast.Expr):
                exec(ast.unparse(instruction), variables)
            elif (valeur := eval(ast.unparse(instruction), variables)) is not None:
                # IPython tait les exceptions d’affichage : on appelle aussi les méthodes elles-mêmes.
                if hasattr(valeur, "_repr_markdown_") and not isinstance(valeur, type):
                    assert valeur._repr_markdown_() != ""
                assert repr(valeur) and DisplayFormatter().format(valeur)[0]
                affiches += 1
    return affiches


@pytest.mark.parametrize("source", PREMIERE)
def test_le_code_de_d22d27d_tourne_et_s_affiche(source, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert executer(PREMIERE[source])


@pytest.mark.filterwarnings("ignore:FigureCanvasAgg is non-interactive")
@pytest.mark.parametrize("source", SECONDE)
def test_le_code_de_8826aa5_redonne_ses_valeurs(source, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    matplotlib.use("agg")
    resoudre, resultats = cs.resoudre, []
    monkeypatch.setattr(cs, "resoudre", lambda *a, **k: resultats.append(r := resoudre(*a, **k)) or r)
    executer(SECONDE[source]["cellules"])
    plt.close("all")
    obtenues = [[r.valeur.magnitude, str(r.valeur.units)] for r in resultats]
    assert obtenues == [[pytest.approx(x), unite] for x, unite in SECONDE[source]["valeurs"]]


def test_les_noms_publies_existent():
    assert [nom for nom in NOMS.split() if nom not in cs.__all__ or getattr(cs, nom) is None] == []


@pytest.mark.parametrize("module", LOIS)
def test_les_modules_que_le_guide_importe_gardent_tous_leurs_noms(module):
    assert set(LOIS[module].split()) <= set(dir(import_module(f"cisaille.mecanique.{module}")))


def test_declarer_accepte_toujours_des_notes():
    ex = cs.declarer(
        id="plat",
        titre="Un plat",
        enonce="On tire avec {F}.",
        donnees={"F": "1 kN", "S": "10 mm²"},
        lois="sigma = F/S",
        questions=[cs.Calcul("sigma", "Que vaut la contrainte ?")],
        notes=[("reconstitue", "La section manquait.")],
    )
    assert "La section manquait." in ex.markdown()
