"""Les figures, les curseurs et le formulaire du cours. Les nombres attendus sont calculés à la main."""

import re
from itertools import product

import ipywidgets as w
import pytest

import cisaille as cs
from cisaille.dessin import Scene
from cisaille.fichiers import ORIGINAUX
from cisaille.figures.cours import FIGURES
from cisaille.figures.cours.glissement import bloc
from cisaille.interface.cours import REGLAGES
from cisaille.mecanique import essai


def lisible(svg):
    return re.sub(r"\s", " ", re.sub("<.*?>", "", svg))


def curseurs(animation):
    return [rangee.children[0] for rangee in animation.children if isinstance(rangee, w.HBox)]


@pytest.mark.parametrize("nom", FIGURES)
def test_chaque_figure_se_lit_sans_noyau(nom):
    assert FIGURES[nom]().defauts() == []
    assert 'src="data:image/svg+xml;base64,' in cs.cours.figure(nom).markdown()


@pytest.mark.parametrize("nom", REGLAGES)
def test_les_figures_restent_lisibles_sur_toute_la_course(nom):
    crans = [[bas + (haut - bas) * i / 8 for i in range(9)] for *_, (bas, haut, _) in REGLAGES[nom].values()]
    for valeurs in product(*crans):
        assert FIGURES[nom](**dict(zip(REGLAGES[nom], valeurs, strict=True))).defauts() == [], valeurs


@pytest.mark.parametrize(
    ("nom", "positions", "attendu"),
    [
        ("moment", [12.5], "Mf = 25 N·m"),  # 2 000 N × 12,5 mm
        ("moment", [0], "Mf = 0 N·m"),
        ("materiaux", [16], "80 0000,00020"),  # 16/80 000
        ("essai", [10, 100], "a repris sa forme"),
        ("essai", [50, 100], "un décalage demeure."),
        ("essai", [100, 0], "Rupture"),
        ("securite", [50, 3], "est respectée"),  # 150/3, tout juste
        ("securite", [55, 3], "la marge est entamée"),
        ("securite", [155, 3], "reste déformée"),
        ("securite", [250, 1], "casse"),
    ],
)
def test_la_figure_suit_ses_curseurs(nom, positions, attendu):
    animation, voisine = cs.cours.animer(nom), cs.cours.animer(nom)
    avant = voisine.children[-1].value
    for curseur, position in zip(curseurs(animation), positions, strict=True):
        curseur.value = position
    assert attendu in lisible(animation.children[-1].value)
    assert voisine.children[-1].value == avant


@pytest.mark.parametrize("nom", REGLAGES)
def test_sans_noyau_une_figure_a_curseurs_reste_une_figure(nom):
    assert FIGURES[nom]().markdown() in cs.cours.animer(nom)._repr_markdown_()


def test_le_cours_montre_chaque_figure_une_seule_fois():
    cours = (ORIGINAUX / "01_cours_cisaillement.ipynb").read_text(encoding="utf-8")
    assert sorted(re.findall(r"cs\.cours\.\w+\(\W+(\w+)", cours)) == sorted(FIGURES)


def test_un_ecart_garde_sa_notation_dans_le_solveur():
    r = cs.resoudre(["γ = Δy/Δx"], "γ", {"Δy": "1 mm", "Δx": "50 mm"})
    assert r"\dfrac{\Delta y}{\Delta x}" in r.markdown()


def test_virgule_decimale_et_identifiants_propres():
    animations = cs.cours.animer("moment"), cs.cours.animer("moment")
    curseurs(animations[0])[0].value = 12.5
    assert lisible(animations[0].children[0].children[1].value) == "12,5 mm"
    premiers, seconds = (set(re.findall(r'id="(.*?)"', a.children[-1].value)) for a in animations)
    assert premiers and premiers.isdisjoint(seconds)


@pytest.mark.parametrize("atteint", [0.05, essai.ELASTIQUE, 0.3, essai.SOMMET, 0.99])
def test_la_decharge_est_parallele_a_la_droite_elastique(atteint):
    reste, effort = essai.decharger(atteint, 1)
    assert effort == 0
    assert essai.effort(atteint) / (atteint - reste) == pytest.approx(essai.effort(0.01) / 0.01)
    assert (reste > 1e-12) == (atteint > essai.ELASTIQUE)


def test_le_plexiglas_est_corrige():
    assert 1100 <= essai.MODULES["Plexiglas"] <= 1200


def test_le_formulaire_s_ecrit_comme_au_tableau():
    formulaire = cs.cours.formulaire().markdown()
    for formule in (
        r"\tau = G\,\gamma\quad\text{soit}\quad \dfrac{F}{S} = G\,\dfrac{\Delta y}{\Delta x}",
        r"G = \dfrac{E}{2\,\left( 1 + \nu \right)}",
        r"\gamma = \dfrac{\Delta y}{\Delta x}",
        r"M_{f} = F\,\Delta x",
        r"\tau \leq \tau_{\text{adm}}",
        r"S_{m} = h\,L",
        r"F_{m} = \dfrac{M_{t}\,r}{J}",
        r"\tau_{t} = \dfrac{M_{t}\,r}{J}",
    ):
        assert f"${formule}$" in formulaire


@pytest.mark.parametrize("methode", ["figure", "animer", "formulaire"])
def test_un_nom_inconnu_est_explique(methode):
    with pytest.raises(cs.ErreurSaisie, match="Vouliez-vous dire « essai »"):
        getattr(cs.cours, methode)("esai")


def test_l_enonce_ne_montre_pas_le_nombre_de_rivets():
    ex = cs.exercice("rivets_cornieres")
    assert ex.dessin("enonce", n=2).svg() == ex.dessin("enonce", n=7).svg()
    assert "7 rivets" in lisible(ex.dessin("explorer", n=7).svg())


def test_le_glissement_est_donne_pour_les_deux_valeurs_de_g():
    conclusion = (
        cs.exercice("glissement_relatif").avec(tau="880 kgf/cm²", G="8000 kN/cm²").conclure().markdown()
    )
    assert "0{,}001079" in conclusion and "0,001100" in conclusion  # 86,30 puis 88 MPa, sur 80 000


@pytest.mark.parametrize(("h", "gamma", "taux"), list(product((0.01, 30, 1e4), (1e-7, 0.1, 50), (0.5, 3))))
def test_le_bloc_accepte_toutes_les_proportions(h, gamma, taux):
    valeurs = {"F": 1e4, "S": 2500, "h": h, "u": gamma * h, "G": 4 / gamma, "tau": 4, "gamma": gamma}
    dessin = bloc(Scene(valeurs, "explorer", lambda nom: f"{nom} = 10,00 mm", {"cisaillement": taux}))
    assert dessin.defauts() == []
    assert ("hors échelle" in dessin.svg(), "rompu" in dessin.svg()) == (h != 30, taux > 1)


def test_un_axe_surcharge_n_est_pas_dit_tenir():
    ex = cs.exercice("axe_de_chape")  # il cède à 167,5 MPa × 100,5 mm², soit 16,8 kN
    assert "tient" in ex.avec(F="16 kN").conclure().markdown()
    assert "aucune sécurité" in ex.avec(F="17 kN").conclure().markdown()
