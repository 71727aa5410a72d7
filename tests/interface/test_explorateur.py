"""L’explorateur, piloté comme le ferait le navigateur."""

import html
import json
import math
import re
from dataclasses import replace
from pathlib import Path
from xml.etree import ElementTree

import ipywidgets as w
import pytest
import sympy as sp

import cisaille as cs
from cisaille.calcul.resolution import formule
from cisaille.dessin import courbes
from cisaille.mecanique.modeles import MODELES
from cisaille.objets.exercice import Exercice
from cisaille.series import SERIES

TOUS = [ex.id for serie in SERIES for ex in cs.exercices(serie)]


def zone(explorateur, nom):
    """Le HTML d’une zone de l’écran ; vide si elle est absente."""
    morceaux = re.split(r'<div class="cs-(dessin|application|bilan|courbe)[^"]*">', explorateur.vue.value)
    return dict(zip(morceaux[1::2], morceaux[2::2], strict=True)).get(nom, "").removesuffix("</div>")


def lire(explorateur, nom):
    return re.sub(r"\s", " ", html.unescape(re.sub("<.*?>", "", zone(explorateur, nom))))


@pytest.fixture
def eclisses():
    return cs.exercice("boulons_eclisses").explorer()


def plat(libelle="largeur", condition="traction"):
    """L’exercice d’un enseignant : ni dessin, ni courbe, ni essai."""
    F, b, d, e, sigma, sigma_adm = cs.symboles("F b d e sigma sigma_adm")
    return cs.declarer(
        id="plat",
        titre="Plat percé",
        enonce="Un plat percé porte {F}.",
        donnees={
            "F": "12 kN",
            "b": cs.Donnee("40 mm", libelle, curseur=(10, 70, 1)),
            "d": "20 mm",
            "e": "6,35 mm",
            "sigma_adm": "120 MPa",
        },
        lois=[cs.Loi("section nette", cs.egal(sigma, F / (e * (b - d))), "on retire le trou")],
        conditions=[cs.Condition(condition, sigma <= sigma_adm, "le plat doit tenir")],
        gardes=[cs.Garde(d < b, "Le trou est plus large que le plat"), cs.Garde(e < d, "Plat épais", False)],
        questions=[cs.Calcul("sigma", "Quelle contrainte ?")],
    )


@pytest.mark.parametrize("identifiant", TOUS)
def test_chaque_curseur_va_aux_deux_bouts(identifiant):
    explorateur = cs.exercice(identifiant).explorer()
    depart = explorateur.vue.value
    assert "cs-erreur" not in depart
    assert not any(
        "_" in texte for texte, _ in (*explorateur.resultat.options, *explorateur.abscisse.options)
    )
    for nom, reglage in explorateur.reglages.items():
        glissiere, vues = reglage.glissiere, {depart}
        assert isinstance(glissiere, w.FloatSlider | w.IntSlider)
        for bout in (glissiere.min, glissiere.max):
            glissiere.value = bout
            vues.add(vue := explorateur.vue.value)
            assert not re.search(r"\b(nan|inf)\b|Le dessin ne peut", vue), (nom, glissiere.value)
            if "Combinaison impossible" not in vue:
                assert re.search("[=≈]", lire(explorateur, "application"))
                ElementTree.fromstring(zone(explorateur, "courbe"))
                ElementTree.fromstring(zone(explorateur, "dessin"))
        assert len(vues) > 1, f"le curseur {nom} ne change rien à l’écran"
        explorateur.bouton.click()
        assert explorateur.vue.value == depart


@pytest.mark.parametrize("identifiant", TOUS)
def test_chaque_courbe_passe_par_son_point(identifiant):
    explorateur = cs.exercice(identifiant).explorer()
    for _, resultat in explorateur.resultat.options:
        explorateur.resultat.value = resultat
        for _, abscisse in explorateur.abscisse.options:
            explorateur.abscisse.value = abscisse
            tracee = explorateur.courbe
            possibles = [(x, y) for x, y in zip(tracee.x, tracee.y, strict=True) if math.isfinite(y)]
            x, y = min(possibles, key=lambda point: abs(point[0] - tracee.point[0]))
            reglage = explorateur.reglages[abscisse]
            depart, reglage.case.value = reglage.case.value, repr(x)
            if "cs-erreur" not in explorateur.vue.value:
                assert explorateur.courbe.point == pytest.approx((x, y))
            reglage.case.value = depart


def test_un_curseur_change_le_resultat_la_jauge_et_le_verdict(eclisses):
    assert "12,93 mm → on retient M14" in lire(eclisses, "application")
    assert "La condition est satisfaite" in lire(eclisses, "bilan")
    eclisses.reglages["F"].glissiere.value = 140
    # √(140 000 × 3/(400 π)) = 18,28 ; 140 000/(π × 14²) = 227,4 MPa, soit 171 % de 133,3 MPa.
    assert re.search("140 000 N.*18,28 mm → on retient M20", lire(eclisses, "application"))
    assert re.search("non satisfaite : cisaillement.*227,4 MPa > .*171 %", lire(eclisses, "bilan"))
    assert "140 kN" in lire(eclisses, "dessin")
    assert eclisses.reglages["F"].case.value == "140\u202fkN"


def test_un_depassement_infime_ne_s_affiche_pas_100(eclisses):
    eclisses.reglages["d"].case.value = "12,92"  # (12,927 21/12,92)² = 1,001 1
    assert "100,11 % ✘" in lire(eclisses, "bilan")


def test_une_borne_a_sa_zone_du_bon_cote(eclisses):
    tracee = eclisses.courbe
    assert (tracee.sens, tracee.essai[1], tracee.x[0], tracee.x[-1]) == (1, 14, 10, 300)
    assert tracee.y == pytest.approx([math.sqrt(3000 * F / (400 * math.pi)) for F in tracee.x])
    eclisses.resultat.value, eclisses.abscisse.value = "tau", "s"
    tracee = eclisses.courbe
    assert tracee.sens == -1
    assert tracee.limite[1] == pytest.approx([400 / s for s in tracee.x])
    eclisses.resultat.value = "tau_adm"
    assert [nom for _, nom in eclisses.abscisse.options] == ["tau_e", "s"]
    assert eclisses.courbe.sens == 0


def test_la_condition_determinante_est_nommee_et_detaillee():
    explorateur = cs.exercice("barre_et_fourche").explorer()
    assert re.search("Déterminante.*?: cisaillement", lire(explorateur, "bilan"))
    explorateur.reglages["e"].case.value = "10"  # 31 000/(10 × 150) = 20,67 mm
    assert re.search("Déterminante.*?: matage", lire(explorateur, "bilan"))
    assert re.search("150 MPa.*≈ 20,67 mm.*max", lire(explorateur, "application"))
    assert explorateur.courbe.rivales.keys() == {"matage", "cisaillement"}


def test_une_charge_au_dela_de_l_admissible_n_est_pas_approuvee():
    explorateur = cs.exercice("eclisses_rivetees").explorer()
    explorateur.reglages["F"].case.value = "40 kN"  # entre 27,67 kN et la ruine, à 69,17 kN
    assert "✘ Les conditions tiennent, mais F > Fadm" in lire(explorateur, "bilan")


def test_une_limite_elastique_n_est_pas_une_zone_admise():
    explorateur = cs.exercice("axe_de_chape").explorer()
    assert "aucune sécurité" in lire(explorateur, "bilan") and "admise" not in lire(explorateur, "courbe")
    ruine = cs.exercice("eclisses_rivetees").explorer()
    assert "✔ Toutes" in lire(ruine, "bilan") and ruine.courbe.zone == "zone admise"
    ruine.resultat.value = "F_lim"
    assert ruine.courbe.zone == courbes.SANS_MARGE


def test_la_tige_essayee_a_son_vrai_pas():
    explorateur = cs.exercice("crochet_de_palan").explorer()
    # M8 au pas de 1,25 : d3 = 6,466 mm ; M12 au pas de 1,75 : 9,853 mm.
    assert "1,25 mm" in lire(explorateur, "dessin") and "σ ≈ 60,90 MPa" in lire(explorateur, "bilan")
    explorateur.reglages["d"].glissiere.value = 12
    assert "σ ≈ 26,23 MPa" in lire(explorateur, "bilan")


def test_une_jauge_plus_haute_que_la_determinante_est_expliquee():
    explorateur = cs.exercice("barre_et_fourche").explorer()
    assert "passe en tête quand on approche de 14,81 mm" in lire(
        explorateur, "bilan"
    )  # à 16 mm : 86,1 % contre 85,7 %
    explorateur.reglages["d"].case.value = "14,81"
    assert "en tête" not in lire(explorateur, "bilan")


def test_un_exercice_declare_en_texte_a_des_jauges_lisibles():
    explorateur = cs.declarer(
        id="broche",
        titre="Broche",
        enonce="On donne {F}.",
        donnees={"F": "31 kN", "Rpg": "90 MPa", "e": "15 mm"},
        lois=["S = 2 π d²/4", "F/S <= Rpg", "F/(d e) ≤ 150 MPa", "d - e ≥ 0"],
        questions=[cs.Borne("d_min", "Quel diamètre ?", inconnue="d", condition="F/S <= Rpg")],
        essais={"d": cs.Essai("16 mm")},
    ).explorer()
    assert "F/S ≤ Rpg≈ 77,09 MPa ≤ Rpg = 90 MPa" in lire(explorateur, "bilan")
    assert "≈ 129,2 MPa ≤ 150 MPa" in lire(explorateur, "bilan")
    assert [texte for texte, _ in explorateur.abscisse.options] == ["F", "R\u202fpg"]


def test_le_point_tombe_sur_les_graduations():
    svg = ElementTree.fromstring(courbes.Courbe("x", "y", "y", [0, 1], [0, 3000], (0.4, 2000)).svg(4000))
    graduations = {texte.text: texte.attrib for texte in svg.iter("text")}
    rond = svg.find(f"g[@transform='translate({courbes.GAUCHE} {courbes.HAUT})']/circle").attrib
    assert float(graduations["0,4"]["x"]) == pytest.approx(courbes.GAUCHE + float(rond["cx"]), abs=0.1)
    assert float(graduations["2\u00a0000"]["y"]) == pytest.approx(courbes.HAUT + float(rond["cy"]) + 4, abs=2)


@pytest.mark.parametrize(
    ("texte", "newtons", "affiche"),
    [
        ("92,5", 92_500, "92,5 kN"),
        ("9 000 daN", 90_000, "90 kN"),
        ("1000 kg", 9806.65, "9,80665 kN"),
        ("71", 71_000, "71 kN"),
        ("1 MN", 1e6, "1 000 kN"),
        ("300 N", 300, "0,3 kN"),
    ],
)
def test_une_valeur_tapee_est_prise_telle_quelle(eclisses, texte, newtons, affiche):
    F = eclisses.reglages["F"]
    F.case.value = texte
    assert F.valeur == pytest.approx(newtons)
    assert F.case.value.replace("\u202f", " ") == affiche
    assert F.glissiere.min <= newtons / 1000 <= F.glissiere.max
    assert abs(F.glissiere.value - newtons / 1000) <= F.glissiere.step / 2
    assert cs.formater(f"{math.sqrt(3 * newtons / (400 * math.pi))} mm") in zone(eclisses, "application")


@pytest.mark.parametrize(
    ("texte", "cause"),
    [
        ("", "Rien"),
        ("12 mm", "longueur"),
        ("-3", "positive"),
        ("0", "positive"),
        ("70 000", "trop loin"),
        ("<img src=x>", "On garde"),
    ],
)
def test_une_saisie_refusee_dit_pourquoi_et_ne_perd_rien(eclisses, texte, cause):
    depart, F = eclisses.vue.value, eclisses.reglages["F"]
    F.case.value = texte
    assert cause in lire(eclisses, "bilan")
    assert "<img" not in eclisses.vue.value
    assert (F.case.value, F.valeur) == (texte, 70_000)
    F.case.value = "70"
    assert eclisses.vue.value == depart


def test_le_navigateur_recoit_la_course_avant_la_valeur(eclisses, monkeypatch):
    F, messages = eclisses.reglages["F"], []
    monkeypatch.setattr(F.glissiere, "_send", lambda message, **_: messages.append(list(message["state"])))
    F.case.value = "333 kN"
    assert messages[0] == ["min", "max", "step", "value"]


def test_un_compte_reste_entier():
    explorateur = cs.exercice("rivets_cornieres").explorer()
    assert isinstance(explorateur.reglages["n"].glissiere, w.IntSlider)
    explorateur.reglages["n"].case.value = "2,5"
    assert "nombre entier" in lire(explorateur, "bilan")


def test_reinitialiser_rend_les_valeurs_les_courses_et_la_courbe(eclisses):
    depart, F = eclisses.vue.value, eclisses.reglages["F"]
    F.case.value, eclisses.reglages["s"].case.value = "900", "beaucoup"
    eclisses.resultat.value = "tau_adm"
    eclisses.bouton.click()
    assert eclisses.vue.value == depart
    assert (F.glissiere.min, F.glissiere.value, F.glissiere.max) == (10, 70, 300)
    assert eclisses.reglages["s"].case.value == "3"


def test_deux_explorateurs_s_ignorent():
    ex = cs.exercice("boulons_eclisses")
    un, autre = ex.explorer(), ex.explorer()
    depart = autre.vue.value
    un.reglages["F"].case.value = "900"
    autre.reglages["s"].glissiere.value = 3.5
    autre.reglages["s"].glissiere.value = 3
    assert autre.vue.value == depart
    assert ex.resoudre()["d_min"].magnitude == pytest.approx(12.92721)
    identifiants = [set(re.findall(r' id="(.*?)"', e.vue.value)) for e in (un, autre)]
    assert identifiants[0] and identifiants[0].isdisjoint(identifiants[1])
    assert repr(un) == repr(autre)


def test_un_mouvement_ne_resout_rien_et_n_envoie_que_deux_messages(eclisses, monkeypatch):
    envois = []
    for module, nom in ((sp, "solve"), (sp, "simplify"), (sp, "lambdify"), (formule, "isoler")):
        monkeypatch.setattr(module, nom, lambda *_, nom=nom, **__: pytest.fail(f"{nom} est appelé"))
    monkeypatch.setattr(w.Widget, "_send", lambda widget, *_, **__: envois.append(widget))
    F = eclisses.reglages["F"]
    F.glissiere.set_state({"value": 100.0})
    assert "15,45 mm" in lire(eclisses, "application")
    assert envois == [eclisses.vue, F.case]


def test_l_impossible_est_explique_puis_oublie():
    explorateur = plat().explorer()
    assert "94,49 MPa" in lire(explorateur, "application")  # 12 000/(6,35 × 20)
    depart, b = explorateur.vue.value, explorateur.reglages["b"].glissiere
    b.value = 15
    assert "Le trou est plus large que le plat" in lire(explorateur, "bilan")
    assert "94,49" not in explorateur.vue.value
    b.value = 40
    assert explorateur.vue.value == depart
    explorateur.abscisse.value = "b"
    tracee = explorateur.courbe
    assert [x for x, y in zip(tracee.x, tracee.y, strict=True) if math.isnan(y)] == list(range(10, 21))
    explorateur.reglages["e"].case.value = "25"
    assert "Plat épais" in lire(explorateur, "bilan")


def test_les_textes_d_un_enseignant_restent_du_texte():
    piege = '"><script>$x$</script>'
    explorateur = plat(piege, piege).explorer()
    explorateur.abscisse.value = "b"
    assert piege in lire(explorateur, "courbe") and piege in lire(explorateur, "bilan")
    assert "<script" not in explorateur.vue.value
    assert not re.search(r"<script|\$x", explorateur.reglages["b"].case.description)


def test_un_dessin_en_panne_laisse_les_nombres():
    explorateur = Exercice(replace(plat().declaration, dessin=lambda scene: scene["absent"])).explorer()
    assert "Le dessin ne peut pas" in lire(explorateur, "dessin")
    assert "94,49 MPa" in lire(explorateur, "application")


def test_des_donnees_hors_course_ou_dans_une_autre_unite_sont_gardees():
    F = cs.exercice("boulons_eclisses").avec(F="1234 N").explorer().reglages["F"]
    assert (F.case.value, F.valeur) == ("1\u202f234\u202fN", 1234)
    assert F.glissiere.min <= 1234 and F.glissiere.max == 300_000


def test_une_solution_suit_ses_curseurs():
    relations = ["S = n π d²/4", "cisaillement : F/S ≤ Rpg", "matage : F/(d e) ≤ 150 MPa"]
    donnees = {"F": "31 kN", "n": 2, "Rpg": "90 MPa", "e": "15 mm"}
    explorateur = cs.resoudre(relations, "d", donnees).explorer()
    assert list(explorateur.reglages) == list(donnees) and explorateur.reglages["n"].glissiere.step == 1
    assert re.search("d ≥ 14,81 mm.*« cisaillement » commande", lire(explorateur, "bilan"))
    explorateur.reglages["e"].glissiere.value = 10
    assert re.search("d ≥ 20,67 mm.*« matage » commande", lire(explorateur, "bilan"))
    tracee = explorateur.courbe
    assert tracee.y == pytest.approx([max(F / 1.5, math.sqrt(2000 * F / (90 * math.pi))) for F in tracee.x])


def test_une_solution_admet_le_negatif_et_le_nul():
    explorateur = cs.resoudre("M = F L + C", "M", {"F": "-2 kN", "L": "1 m", "C": "0 N.m"}).explorer()
    F, C = explorateur.reglages["F"], explorateur.reglages["C"].glissiere
    assert F.glissiere.min < -2 < 0 < F.glissiere.max and C.min < 0 < C.max
    F.case.value = "-5"
    assert "M = −5 000 N·m" in lire(explorateur, "bilan")
    rond = ElementTree.fromstring(zone(explorateur, "courbe")).find("g/circle").attrib
    assert courbes.HAUTE / 2 < float(rond["cy"]) < courbes.HAUTE


def test_la_courbe_d_une_solution_s_arrete_ou_rien_ne_convient():
    donnees = {"F": "12 kN", "e": "5 mm", "R": "120 MPa", "b": "35 mm", "p": "240 MPa"}
    explorateur = cs.resoudre(["F/(e (b - d)) ≤ R", "F/(d e) ≤ p"], "d", donnees).explorer()
    assert "10 mm ≤ d ≤ 15 mm" in lire(explorateur, "bilan")
    tracee = explorateur.courbe  # F/1,2 ≤ d ≤ 35 − F/0,6 : plus rien au-delà de 14 kN
    assert [math.isnan(y) for y in tracee.y] == [F > 14 for F in tracee.x]
    assert tracee.butee[0] == pytest.approx(35 - tracee.x[0] / 0.6)
    explorateur.reglages["F"].glissiere.value = 20
    assert "Combinaison impossible. Aucune valeur de d" in lire(explorateur, "bilan")


def solutions():
    for nom, modele in MODELES.items():
        yield cs.modele(nom).resoudre(modele.calculees[-1], **modele.exemple)
    yield cs.resoudre("x = 2 (3 mm)", "x")
    yield cs.resoudre("y = a - b", "y", {"a": "1 mm", "b": "1 mm"})
    yield cs.resoudre("tan(a) - a = k", "a", {"k": "0,0149 rad"})
    for cas in json.loads((Path(__file__).parents[1] / "donnees/problemes.json").read_text("utf-8"))[::5]:
        if "refused" not in cas and "or_refused" not in cas:
            yield cs.resoudre(cas["relations"], cas["unknown"], cas["data"])


def test_aucun_curseur_d_une_solution_ne_leve_d_erreur():
    for solution in solutions():
        explorateur = solution.explorer()
        depart = explorateur.vue.value
        assert "cs-erreur" not in depart, solution
        for reglage in explorateur.reglages.values():
            for bout in (reglage.glissiere.min, reglage.glissiere.max):
                reglage.glissiere.value = bout
                assert not re.search(r"\b(nan|inf)\b|Le dessin ne peut", explorateur.vue.value), solution
            reglage.poser(reglage.origine.valeur)


def test_une_limite_ecrite_dans_la_condition_est_tracee():
    ex = cs.declarer(
        id="plat",
        titre="Plat",
        enonce="Un plat porte {F}.",
        donnees={"F": "10 kN", "e": "5 mm"},
        lois=["tau = F/(b e)", "tau ≤ 100 MPa"],
        questions=[cs.Borne("b_min", "Largeur ?", inconnue="b")],
        essais={"b": cs.Essai("b_min")},
    )
    explorateur = ex.explorer()
    explorateur.resultat.value = "tau"
    assert set(explorateur.courbe.limite[1]) == {100} and "zone admise" in explorateur.vue.value
