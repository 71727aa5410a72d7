"""Revenir le lendemain : le questionnaire, le score et le bilan, menés sans navigateur."""

import json
import re
from itertools import pairwise
from pathlib import Path

import pytest

import cisaille as cs
from cisaille.fichiers import EXTENSIONS, ORIGINAUX
from cisaille.interface import entrainement, progression, sauvegarde
from cisaille.pedagogie.memoire.travail import Travail

FORMAT_1 = (Path(__file__).parents[1] / "donnees" / "travail_format_1.json").read_bytes()


@pytest.fixture(autouse=True)
def travail(tmp_path, monkeypatch):
    """Chaque widget relit le dossier, comme le ferait un noyau neuf."""

    def ouvrir():
        neuf = Travail(tmp_path)
        neuf.relire()
        return neuf

    for module in (entrainement, progression, sauvegarde):
        monkeypatch.setattr(module, "travail_courant", ouvrir)
    return ouvrir()


def entete(panneau):
    return panneau.children[1].children[0].children


def questions(panneau):
    return panneau.children[1].children[1:]


def rang(panneau, ex, nom):
    entete(panneau)[0].click()  # « Guidé »
    return questions(panneau)[list(ex.declaration.posees).index(nom)].children


def repondre(ex, nom, texte):
    _, case, verifier, *_ = rang(ex.repondre(), ex, nom)
    case.value = texte
    verifier.click()


def test_reponses_et_indices_reviennent_et_sont_corriges_de_nouveau(travail):
    travail.importer(FORMAT_1)
    ex = cs.exercice("goupille")
    panneau = ex.repondre()
    _, lignes, _, marques = questions(panneau)[0].children
    assert lignes.value == "2 T = F\nτ = T/S" and "Rien de faux" in marques.value
    F, T, tau = (rang(panneau, ex, nom) for nom in ("F", "T", "tau"))
    assert [r[1].value for r in (F, T, tau)] == ["60 kN", "30 kN", "30 M"]
    assert "cs-faux" in F[-1].value and "Indice 1" in F[-1].value and "bien menée" in T[-1].value
    assert "Solution" in tau[-1].value and "J’ai lu" not in tau[-1].value
    assert "60 kN" not in repr(panneau) + panneau._repr_markdown_()


def test_recommencer_demande_deux_clics_et_n_efface_que_cette_variante(monkeypatch):
    ex = cs.exercice("goupille")
    for numero in (0, 1):
        repondre(ex.variante(numero), "F", "60 kN")
    panneau = ex.repondre()
    for instant, reste in ((0, "60 kN"), (0.2, "60 kN"), (2, "")):
        monkeypatch.setattr(sauvegarde, "monotonic", lambda instant=instant: instant)
        entete(panneau)[-1].click()
        assert [rang(p, ex, "F")[1].value for p in (panneau, ex.repondre())] == [reste, reste]
    assert rang(panneau, ex, "F")[-1].description.startswith("Indice")  # aucun verdict ne le suit
    assert rang(ex.variante(1).repondre(), ex, "F")[1].value == "60 kN"


def test_chaque_jeu_de_donnees_a_sa_feuille():
    def declarer(effort):
        F, S, tau = cs.symboles("F S tau")
        lois, donnees = [cs.Loi("contrainte", cs.egal(tau, F / S), "définition")], {"F": effort, "S": "1 mm²"}
        return cs.declarer(
            id="boulons_eclisses",
            titre="t",
            enonce="e",
            donnees=donnees,
            lois=lois,
            questions=[cs.Calcul("tau", "?")],
        )

    def noms():
        ex = cs.exercice("boulons_eclisses")
        tous = (ex, ex.variante(1), ex.avec(F="1 kN"), ex.avec(F="2 kN"), declarer("1 kN"), declarer("2 kN"))
        return [sauvegarde.feuille_de(ex).nom for ex in tous]

    assert len(set(noms())) == 6 and noms() == noms()


def test_le_score_et_l_exercice_en_cours_reviennent(travail):
    travail.importer(FORMAT_1)
    page = entrainement.Entrainement()
    assert "variante n°\xa042" in page.titre.value and "1 sur 2" in page.score.value
    page.suivant()
    retour = entrainement.Entrainement()
    assert (retour.titre.value, retour.score.value) == (page.titre.value, page.score.value)
    retour.effacer()
    assert "1 sur 2" not in entrainement.Entrainement().score.value
    assert sauvegarde.feuille_de(cs.exercice("goupille")).lire("reponse", "F") == "60 kN"


def test_le_bilan_dit_ce_qui_est_fait_et_ce_qui_est_a_revoir(travail):
    assert cs.mon_travail().children[1].value.count("pas encore abordée") == 8
    travail.importer(FORMAT_1)
    ex = cs.exercice("goupille")
    assert "à revoir</strong> (0\xa0sur" in cs.mon_travail().children[1].value
    repondre(ex, "F", "57 kN")
    assert "à revoir</strong> (1\xa0sur" in cs.mon_travail().children[1].value
    sauvegarde.feuille_de(ex).effacer()
    justes = {"F": "57 kN", "n_s": "2", "T": "28,5 kN", "tau_formule": "4 T/(pi d^2)", "tau": "29,6 MPa"}
    for nom, texte in justes.items():
        sauvegarde.feuille_de(ex).ecrire("reponse", texte, nom)
    bilan = cs.mon_travail().children[1].value
    assert "✓ réussi" in bilan and "à revoir" not in bilan
    assert bilan.count("pas encore abordée") == 7 and "1 sur 2" in bilan


@pytest.mark.parametrize("notebook", sorted(ORIGINAUX.glob("0[1-79]*.ipynb")), ids=lambda n: n.stem)
def test_demarrer_reconnait_chaque_questionnaire(notebook):
    """Sinon, la question attendrait tous les corrigés qui la précèdent."""
    script = next(EXTENSIONS.rglob("demarrer.js")).read_text("utf-8")
    enonce = re.compile(re.search(r"const ENONCE = /(.*)/;", script)[1])
    cellules = (
        "".join(c["source"]) for c in json.loads(notebook.read_bytes())["cells"] if c["cell_type"] == "code"
    )
    paires = [(avant, code) for avant, code in pairwise(cellules) if ".repondre(" in code]
    # Une reprise sur d’autres données, ou un exercice déclaré dans le notebook, attend son tour.
    paires = [(avant, code) for avant, code in paires if re.search(r"cs\.exercice\(.*\.variante", avant)]
    assert len(paires) >= len(cs.exercices(notebook.stem))
    for avant, code in paires:
        assert enonce.match(avant) and code.strip() == f"{enonce.match(avant)[2]}.repondre()", avant
        assert not enonce.match(f"{avant}\n{code.partition('.')[0]} = autre")


def rediger(page, lignes):
    _, case, corriger, retour = page.children
    case.value = lignes
    corriger.click()
    return retour.value


def test_sans_guide_le_choix_et_les_lignes_reviennent():
    ex = cs.exercice("boulons_eclisses")
    panneau = ex.repondre()
    entete(panneau)[1].click()
    (page,) = questions(panneau)
    assert "sections" not in page.children[0].value and "diamètre minimal" in page.children[0].value
    retour = rediger(page, "<img> $a$\n4 T = F\nT = F/2\nd ≥ √(F s/(π Reg))")
    assert re.findall('<li class="cs-(\\w+)', retour) == ["neutre", "juste", "faux", "neutre"]
    assert "<img" not in retour and "$a$" not in retour and "12," not in retour
    assert questions(ex.repondre())[0].children[-1].value == retour.replace(' role="alert"', "")
    assert "à revoir" in cs.mon_travail().children[1].value
    rediger(page, "d ≥ √(F s/(π Reg)) = 12,9 mm")
    assert "✓ réussi" in cs.mon_travail().children[1].value
    entete(panneau)[0].click()
    assert len(questions(ex.repondre())) == len(ex.declaration.posees)


def test_sans_guide_seul_le_premier_essai_juge_compte():
    def score(page):
        return [essai for bilan in page.seance.bilans.values() for essai in bilan.essais]

    page = entrainement.Entrainement(graine=1)
    entete(page.exercice)[1].click()
    page.suivant()
    ex, blanche = page.seance.ex, questions(page.exercice)[0]
    nom = ex.declaration.finale or list(ex.declaration.calculs)[-1]
    fausse, juste = (f"{nom} = {ex.grandeurs[nom].texte(k * ex.valeurs[nom])}" for k in (7, 1))
    assert ["cs-juste" in rediger(blanche, t) for t in ("Je cherche.", fausse, juste)] == [False, False, True]
    assert score(page) == score(entrainement.Entrainement()) == [False]
