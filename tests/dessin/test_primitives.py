"""Les primitives de dessin, et leur exemple : les éclisses."""

import re
from xml.etree import ElementTree

import pytest

from cisaille.dessin import Dessin, Projection, Scene
from cisaille.dessin.formes import rectangle
from cisaille.dessin.style import ACIER, MODES
from cisaille.dessin.texte import CORPS, composer
from cisaille.figures.toles.coupe import coupe
from cisaille.figures.toles.eclisses import eclisses
from cisaille.figures.toles.tole import Tole, dessus

SVG = "{http://www.w3.org/2000/svg}"


def scene(vue, d=14, taux=0):
    etiquettes = {"F": "F = 200,0 kN", "d": "d = ?" if vue == "enonce" else f"d = {d},00 mm"}
    return Scene({"F": 2e5, "d": d, "n": 2}, vue, etiquettes.get, {"cisaillement": taux})


def textes(dessin):
    """(texte, x, y) de chaque étiquette du SVG."""
    elements = ElementTree.fromstring(dessin.svg()).iter(f"{SVG}text")
    return [("".join(e.itertext()), float(e.get("x")), float(e.get("y"))) for e in elements]


def etendues(dessin, fond):
    """(x mini, x maxi) de chaque polygone de ce fond, en millimètres dans `vue_unite`."""
    fond = f"url(#m{list(MODES).index(fond)})" if fond in MODES else fond
    traces = [
        e.get("d") for e in ElementTree.fromstring(dessin.svg()).iter(f"{SVG}path") if e.get("fill") == fond
    ]
    abscisses = [
        [float(x) - 320 for x in re.findall(r"([-\d.]+),", trace)] for trace in traces if "h" not in trace
    ]
    return [(min(xs), max(xs)) for xs in abscisses]


def vue_unite():
    """Un pixel par millimètre, l’origine au centre."""
    dessin = Dessin("Essai")
    return dessin, dessin.vue((-320, -180, 320, 180), (0, 0, 640, 360))


def test_le_svg_est_autonome_reproductible_et_prefixe():
    dessin = eclisses(scene("explorer"))
    svg = dessin.svg("un-")
    racine = ElementTree.fromstring(svg)
    assert svg.startswith("<svg") and svg == dessin.svg("un-") == eclisses(scene("explorer")).svg("un-")
    assert (racine.get("viewBox"), racine.get("width"), racine.get("role")) == ("0 0 640 360", "640", "img")
    assert racine.find(f"{SVG}title").text == dessin.alt
    identifiants = set(re.findall(r' id="(.*?)"', svg))
    assert identifiants == set(re.findall(r"url\(#(.*?)\)", svg))
    assert identifiants and all(nom.startswith("un-") for nom in identifiants)
    assert not re.search(r"class=|foreignObject|filter|context-stroke|\.\d{3}", svg)


def test_un_texte_reste_du_texte():
    dessin = Dessin("<b> & co")
    dessin.page.texte((320, 100), "<script>a & b</script>")
    assert textes(dessin)[0][0] == "<script>a & b</script>"
    with pytest.raises(ValueError, match="préfixe"):
        dessin.svg('"><')
    with pytest.raises(ValueError, match="remplacement"):
        Dessin(" ")


@pytest.mark.parametrize(
    ("texte", "italiques", "indices"),
    [
        ("τ_adm = 90 MPa", ["τ"], ["adm"]),
        ("N = 5 N", ["N"], []),
        ("M_f = 65 N·m", ["M"], ["f"]),
        ("C = 65 daN·m", ["C"], []),
        ("v = 3\u00a0km/h", ["v"], []),
        ("2 T", ["T"], []),
        ("couple C (kN·m)", ["C"], []),
        ("l’axe d’un boulon M14 à tête", [], []),
        ("T (N)", ["T"], []),
    ],
)
def test_seuls_les_symboles_sont_en_italique(texte, italiques, indices):
    svg, _ = composer(texte)
    assert re.findall('italic">(.*?)<', svg) == italiques
    assert re.findall('size="12">(.*?)<', svg) == indices


def test_une_vue_tournee_met_x_debout():
    _, vue = vue_unite()
    debout = vue.tournee(90)
    assert [debout.px((10, 0)), *debout.pixels([(0, 10)])] == pytest.approx([320 + 170j, 310 + 180j])


def test_les_largeurs_majorent_celles_de_la_police():
    try:
        police = pytest.importorskip("PIL.ImageFont").truetype("LiberationSans-Regular.ttf", 1000)
    except OSError:
        pytest.skip("Liberation Sans n’est pas installée.")
    for signe in [chr(code) for code in range(33, 127) if chr(code) != "@"] + list("éèàçÉτσγαβδπωΔØ×≤·°²’«"):
        assert composer(signe * 10)[1] + 3 >= police.getlength(signe * 10) * CORPS / 1000, signe


def test_des_vues_partagent_la_plus_petite_echelle():
    a, b = Dessin("Essai").vues(((0, 0, 100, 10), (0, 0, 200, 100)), ((0, 0, 10, 10), (0, 100, 200, 200)))
    assert a.echelle == b.echelle == 2
    assert (a.px((0, 0)), a.px((100, 10)), b.px((5, 5))) == (60j, 200 + 40j, 100 + 150j)


@pytest.mark.parametrize(
    ("faute", "message"),
    [
        (lambda page: page.texte((310, 105), "autre"), "chevauche"),
        (lambda page: page.texte((630, 200), "au bord"), "« au bord » sort du cadre"),
        (lambda page: page.trait([(250, 50), (350, 150)]), "barré"),
        (lambda page: page.piece(rectangle(300, 50, 400, 150)), "barré"),
        (lambda page: page.force((280, 100), 0), "barré"),
        (lambda page: page.force((620, 200), 0), "un tracé sort du cadre"),
    ],
)
def test_les_defauts_sont_signales(faute, message):
    dessin = Dessin("Essai")
    dessin.page.texte((300, 100), "texte")
    dessin.page.trait([(200, 100), (300, 200)])  # Frôle le texte sans le toucher.
    assert dessin.defauts() == []
    faute(dessin.page)
    assert message in dessin.defauts()[0]


def test_une_etiquette_evite_un_trait_trace_apres_elle():
    dessin = Dessin("Essai")
    dessin.page.texte((300, 100), "texte", vers=90)
    dessin.page.trait([(200, 85), (400, 85)])
    assert dessin.defauts() == [] and textes(dessin)[0][2] > 95


@pytest.mark.parametrize(("demi", "dedans"), [(100, True), (5, False)])
def test_le_texte_sort_d_une_cote_etroite(demi, dedans):
    dessin, vue = vue_unite()
    vue.cote_h((-demi, 0), (demi, 0), "d = 12 mm")
    assert (abs(textes(dessin)[0][1] - 320) < demi) == dedans and dessin.defauts() == []


@pytest.mark.parametrize("sens", [-1, 1])
def test_le_matage_est_du_cote_oppose_a_la_charge(sens):
    tole = Tole((-100, 100), (-40, 40), sens)
    en_coupe, vue = vue_unite()
    coupe(vue, [tole], [0], 20, matees=[tole])
    de_dessus, vue = vue_unite()
    dessus(vue, tole, [(0, 0)], 20, ["matage"])
    for dessin in (en_coupe, de_dessus):
        [etendue] = etendues(dessin, "matage")
        assert sum(etendue) / 2 * sens < -5


@pytest.mark.parametrize("sens", [-1, 1])
def test_la_section_nette_passe_par_la_premiere_rangee(sens):
    dessin, vue = vue_unite()
    trous = [(x, y) for x in (-40, 40) for y in (-25, 25)]
    dessus(vue, Tole((-150, 150), (-60, 60), sens), trous, 16, ["traction"])
    assert [sum(etendue) / 2 for etendue in etendues(dessin, "traction")] == [40 * sens] * 3


def test_une_goupille_n_est_cisaillee_qu_entre_deux_toles_opposees():
    dessin, vue = vue_unite()
    toles = [
        Tole((-90, 90), (0, 20), -1, glissement=8),
        Tole((-90, 90), (20, 40), 1),
        Tole((-90, 90), (40, 60), 1),
    ]
    coupe(vue, toles, [0], 20, "goupille", cisailles=[0])
    assert etendues(dessin, "cisaillement") == [(-10, 10)]
    assert etendues(dessin, ACIER) == [(-18, 2), (-10, 10)]


def test_les_modes_se_distinguent_en_gris():
    def gris(couleur):
        return sum(
            poids * canal
            for poids, canal in zip((0.299, 0.587, 0.114), bytes.fromhex(couleur[1:]), strict=True)
        )

    assert len({round(gris(mode.couleur) / 15) for mode in MODES.values()}) == 3
    assert len({mode.motif for mode in MODES.values()}) == 3


def test_perspective():
    isometrique = Projection((0.866, -0.5), (0, 1), (-0.866, -0.5))
    assert isometrique(1, 1, 1) == pytest.approx((0, 0))
    assert isometrique.cercle((0, 0, 0), 1, "x", 0, 90)[-1] == pytest.approx(isometrique(0, 0, 1))


def test_un_graphe_remplit_sa_zone():
    dessin = Dessin("Essai")
    vue = dessin.graphe((0, 0, 10, 1000), (400, 50, 580, 300), ("x", "T"), {10: "L"}, {1000: "F"})
    assert vue.px((10, 1000)) == 580 + 50j and dessin.defauts() == []


@pytest.mark.parametrize(
    ("vue", "taux"), [("enonce", 0), ("isole", 0), ("cisaillement", 0), ("explorer", 1.01), ("explorer", 9)]
)
def test_les_eclisses_sont_sans_defaut_sur_tout_le_curseur(vue, taux):
    assert {d: defauts for d in range(4, 31) if (defauts := eclisses(scene(vue, d, taux)).defauts())} == {}


def test_chaque_vue_des_eclisses_dit_ce_qu_elle_doit():
    def mots(vue):
        return [texte for texte, _, _ in textes(eclisses(scene(vue)))]

    assert "d = ?" in mots("enonce") and not {"T", "1", "Section cisaillée"} & set(mots("enonce"))
    assert mots("isole").count("T") == 4
    assert sorted(filter(str.isdigit, mots("cisaillement"))) == list("11223344")
    assert eclisses(scene("explorer", taux=1)).svg() != eclisses(scene("explorer", taux=1.01)).svg()
