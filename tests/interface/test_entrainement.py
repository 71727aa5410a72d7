"""La séance d’entraînement, les corrigés fautifs et la commande, sans navigateur."""

import re
import socket
from collections import Counter

import pytest
from ipywidgets.widgets.widget import _instances

import cisaille as cs
from cisaille.commande import main
from cisaille.interface.entrainement import CHASSE, Entrainement
from cisaille.pedagogie.memoire.seance import MEMOIRE, Seance
from cisaille.series import SERIES, declarations
from cisaille.series.corriges_fautifs import CORRIGES_FAUTIFS

TOUTES = [d for serie in SERIES for d in declarations(serie)]


def goupille(*gestes):
    seance = Seance([cs.exercice("goupille").declaration], graine=1)
    seance.tirer()
    for question, cause in gestes:
        seance.noter(question, cause and cs.Verdict(cause, "Message."))
    return seance.bilans["cisaillement"]


@pytest.mark.parametrize(
    ("gestes", "essais"),
    [
        ([("F", "juste"), ("F", "juste"), ("F", None)], [True]),
        ([("F", "faux"), ("F", "juste")], [False]),
        ([("F", "illisible"), ("F", "unite_absente"), ("F", "juste")], [True]),
        ([("F", None), ("F", "juste")], [False]),
        ([("T", None), ("F", "juste"), ("tau", "juste")], [False, True]),
        ([("F", "faux"), ("T", "report")], [False]),
    ],
)
def test_seul_le_premier_essai_compte(gestes, essais):
    assert goupille(*gestes).essais == essais


def test_un_sujet_manque_revient_plus_souvent_jusqu_a_ce_qu_on_se_rattrape():
    seance = Seance(TOUTES, graine=2)
    for sujet, bilan in seance.bilans.items():
        bilan.essais += [sujet != "soudures"] * 3

    def avance():
        tirages = Counter(seance.choisir().sujet for _ in range(3000))
        assert tirages.keys() == seance.bilans.keys()
        return tirages.pop("soudures") / max(tirages.values())

    assert avance() > 4
    seance.bilans["soudures"].essais += [True] * MEMOIRE
    assert avance() < 1.2


def test_un_sujet_passe_tous_ses_exercices_sur_des_variantes_neuves():
    seance = Seance(TOUTES, graine=3)
    tires = [seance.tirer("engrenages") for _ in range(5)]
    assert {ex.id for ex in tires} == {ex.id for ex in cs.exercices("07_engrenages")}
    assert len({ex.numero for ex in tires} - {0}) == 5
    assert tires[0].donnees == cs.exercice(tires[0].id).variante(tires[0].numero).donnees


def test_la_page_dit_quoi_revoir():
    page = Entrainement(graine=4)
    page.sujet.value = "soudures"
    assert "À revoir" not in page.score.value
    page._noter("S", cs.Verdict("erreur_type", "Un seul cordon est compté."))
    assert all(mots in page.score.value for mots in ("0 sur 1", "05_soudures", "Un seul cordon est compté."))


def test_la_page_libere_les_exercices_passes():
    page = Entrainement(graine=5)
    page.sujet.value = CHASSE
    avant = len(_instances)
    for _ in CORRIGES_FAUTIFS:
        page.suivant()
    assert len(_instances) == avant


@pytest.mark.parametrize(
    ("identifiant", "ecrit", "juste"),
    [
        ("goupille", "35,5 kN", "28,50 kN"),
        ("boulons_eclisses", "12,83 mm", "12,93 mm"),
        ("corniere_rivetee", "924 N", "20 730 N"),
        ("crochet_de_palan", "27,477 mm²", "5,046 mm"),
        ("eclisses_rivetees", "69,17 kN au matage", "88 kN au matage"),
        ("trois_toles", "10,4 mm", "10,42 mm"),
    ],
)
def test_une_seule_ligne_est_fautive(identifiant, ecrit, juste):
    (fautive,) = (ligne for ligne in CORRIGES_FAUTIFS[identifiant].lignes if ligne.fautif)
    assert ecrit in re.sub(r"\s", " ", fautive.texte) and juste in re.sub(r"\s", " ", fautive.retour)
    trouvees = []
    for bouton, texte in (ligne.children for ligne in cs.trouver_l_erreur(identifiant).children[2:]):
        bouton.click()
        trouvees.append("La faute est bien ici" in texte.value)
        assert trouvees[-1] or "Pas ici" in texte.value
    assert trouvees.count(True) == 1


def test_la_suite_d_un_corrige_fautif_decoule_de_la_faute():
    assert "36,90" in CORRIGES_FAUTIFS["goupille"].lignes[-1].texte  # 35 500/(π × 17,5²)
    assert "le matage" in CORRIGES_FAUTIFS["eclisses_rivetees"].lignes[3].texte


def test_un_corrige_fautif_inconnu_donne_la_liste():
    with pytest.raises(cs.ErreurSaisie, match="goupille"):
        cs.trouver_l_erreur("denture_droite")


def test_la_commande_dit_que_le_port_est_pris(capsys):
    with socket.create_server(("127.0.0.1", 0)) as prise:
        assert main(["entrainement", "--no-browser", f"--port={prise.getsockname()[1]}"]) == 1
    assert "port est déjà utilisé" in capsys.readouterr().err
