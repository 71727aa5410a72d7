"""Chaque notebook dans un vrai JupyterLab, comme au sortir d’un clone."""

import json
import re

import nbformat
import pytest
from nbformat.v4 import new_code_cell, new_notebook
from playwright.sync_api import expect

import cisaille as cs
from cisaille.fichiers import ORIGINAUX
from outils.navigateur import DEFILEMENT, attendre_le_calme, demarrer, tout_deplier, tout_executer
from outils.rafraichir import METADONNEES

NOTEBOOKS = sorted(chemin.name for chemin in ORIGINAUX.glob("*.ipynb"))
PATIENCE = 30_000
# Exercice → donnée, valeur tapée, puis résultat attendu, calculé à la main.
ATTENDUS = {
    "axe_de_chape": ("F", "360 daN", "35,810? MPa"),  # 3 600/(2 × π × 8²/4)
    "boulons_eclisses": ("F", "140 kN", "18,28 mm"),  # √(140 000 × 3/(400 π))
    "barre_et_fourche": ("e", "10 mm", "20,67 mm"),  # 31 000/(10 × 150)
    "plat_en_traction": ("F", "18 kN", "= 30 mm"),  # 18 000/(5 × 120)
    "cordons_paralleles": ("L", "80 mm", r"(160 000 N|16 000 daN|160 kN)"),  # 2 × 10 × 80 × 100
    "couvre_joint": ("b", "120 mm", "125 MPa|12,5 daN/mm²"),  # 100 000/(10 × (120 − 2 × 20))
    "denture_droite": ("P", "50 kW", "3 97(9|8,9) N"),  # 50 000/(50 π)/0,08
}
TEXTE_VISIBLE = """cahier => {
    const copie = cahier.cloneNode(true);
    copie.querySelectorAll('.jp-InputArea-editor, mjx-container, code, style').forEach(e => e.remove());
    return copie.textContent;
}"""
# Dans la page : des centaines d’allers-retours avec Playwright prendraient des minutes.
CURSEURS_MORTS = """async (explorateur, patience) => {
    const attendre = async (condition) => {
        for (const fin = Date.now() + patience; !condition() && Date.now() < fin;)
            await new Promise(suite => setTimeout(suite, 10));
        return condition();
    };
    const vue = () => explorateur.querySelector('.cs-vue').textContent, depart = vue(), morts = [];
    for (const ligne of explorateur.querySelectorAll('.cs-reglage')) {
        const poignee = ligne.querySelector('[role=slider]'), boite = ligne.querySelector('input');
        const avant = boite.value, key = poignee.ariaValueNow === poignee.ariaValueMax ? 'Home' : 'End';
        poignee.focus();
        poignee.dispatchEvent(new KeyboardEvent('keydown', {key}));
        const bouge = await attendre(() => boite.value !== avant && vue() !== depart);
        explorateur.querySelector('.cs-choix button').click();
        const revient = await attendre(() => boite.value === avant && vue() === depart);
        if (!(bouge && revient && poignee.ariaLabel)) morts.push([ligne.textContent, bouge, revient]);
    }
    return morts;
}"""


def motif(texte):
    return re.compile(texte.replace(" ", r"\s"))


def controler_la_page(page):
    cahier = page.locator(".jp-Notebook")
    fautes = ".jp-RenderedText[data-mime-type$='stderr'], [data-mime-type$='.error'], mjx-merror, .cs-erreur"
    assert cahier.locator(fautes).all_inner_texts() == []
    brut = r".{0,40}(?:\$|\\[a-zA-Z]{2,}|Traceback|Error displaying widget|Loading widget).{0,40}"
    assert re.findall(brut, cahier.evaluate(TEXTE_VISIBLE)) == []
    assert cahier.locator("img").evaluate_all("l => l.filter(i => !i.naturalWidth).map(i => i.alt)") == []


def controler_l_ecran(page, explorateur):
    boite, ecran = explorateur.bounding_box(), page.locator(DEFILEMENT).bounding_box()
    assert page.locator("#filebrowser").is_visible()
    assert boite["height"] <= ecran["height"]
    assert boite["x"] + boite["width"] <= ecran["x"] + ecran["width"]
    assert not explorateur.locator(".cs-reglages, .cs-application, .cs-bilan").evaluate_all(
        """zones => zones.filter(z => z.scrollHeight > z.clientHeight + 2 || z.scrollWidth > z.clientWidth + 2)
            .map(z => z.textContent)"""
    )


def reglage(explorateur, identifiant, nom):
    return explorateur.locator(".cs-reglage").nth(list(cs.exercice(identifiant).curseurs).index(nom))


def bouger_chaque_curseur(explorateur):
    explorateur.scroll_into_view_if_needed()
    assert explorateur.evaluate(CURSEURS_MORTS, PATIENCE) == []


def amener(ligne, identifiant, nom, saisie):
    """Amène la poignée sur cette valeur, cran par cran."""
    curseur = cs.exercice(identifiant).curseurs[nom]
    crans = (curseur.grandeur.convertir(cs.quantite(saisie)) - curseur.valeur) / curseur.pas
    assert crans == pytest.approx(round(crans)), "la valeur attendue doit tomber sur un cran"
    poignee = ligne.locator("[role=slider]").element_handle()
    for _ in range(abs(round(crans))):
        poignee.press("ArrowRight" if crans > 0 else "ArrowLeft")


@pytest.mark.parametrize("nom", NOTEBOOKS)
def test_le_notebook_se_lit_puis_s_execute(ouvrir, nom):
    source = (ORIGINAUX / nom).read_text(encoding="utf-8")
    code = "\n".join("".join(c["source"]) for c in json.loads(source)["cells"] if c["cell_type"] == "code")
    variables = dict(re.findall(r'(\w+) = cs\.exercice\("(\w+)"\)', code))
    explores = {variables.get(v): v for v in re.findall(r"(\w+)\.explorer\(\)", code)}
    page = ouvrir(nom)
    tout_deplier(page)
    controler_la_page(page)
    assert page.locator(".jp-Notebook img[src^='data:']").count() >= source.count("data:image/svg")
    assert page.locator("mjx-container").count() >= source.count("$$") / 2
    assert page.get_by_text("▶ Explorateur").count() == code.count(".explorer()")

    tout_executer(page)
    explorateurs = page.locator(".cs-explorateur")
    expect(explorateurs).to_have_count(code.count(".explorer()"), timeout=PATIENCE)
    attendre_le_calme(page)
    controler_la_page(page)
    assert not ("01" <= nom < "08" and ATTENDUS.keys().isdisjoint(explores)), "il manque une valeur attendue"
    for explorateur in explorateurs.all():
        controler_l_ecran(page, explorateur)
        bouger_chaque_curseur(explorateur)
    for identifiant in ATTENDUS.keys() & explores:
        cellule = page.locator(".jp-CodeCell", has_text=f"{explores[identifiant]}.explorer()")
        donnee, valeur, attendu = ATTENDUS[identifiant]
        amener(reglage(cellule, identifiant, donnee), identifiant, donnee, valeur)
        expect(cellule.locator(".cs-vue")).to_contain_text(motif(attendu), timeout=PATIENCE)


def test_une_premiere_reponse_tient_dans_le_premier_ecran(ouvrir):
    page = ouvrir("00_accueil.ipynb")
    demarrer(page)
    page.get_by_label("Réponse à la question 1").press_sequentially("40 MPa\n")  # 2 000 N/50 mm²
    expect(page.get_by_text("C’est juste")).to_be_in_viewport(ratio=1, timeout=PATIENCE)
    assert page.locator(DEFILEMENT).evaluate("cadre => cadre.scrollTop") == 0


def test_glisser_vite_taper_et_se_tromper(ouvrir, tmp_path):
    cellule = 'import cisaille as cs\ncs.exercice("boulons_eclisses").explorer()'
    notebook = new_notebook(cells=[new_code_cell(cellule), new_code_cell(cellule)], metadata=METADONNEES)
    nbformat.write(notebook, tmp_path / "gestes.ipynb")
    page = ouvrir(tmp_path / "gestes.ipynb", sombre=True)
    tout_executer(page)
    explorateur, voisin = (page.locator(".cs-explorateur").nth(i) for i in (0, 1))
    ligne, calcul = reglage(explorateur, "boulons_eclisses", "F"), explorateur.locator(".cs-application")
    poignee, case = ligne.get_by_role("slider"), ligne.get_by_role("textbox", name="effort de traction")
    hauteur = explorateur.bounding_box()["height"]

    poignee.hover()
    rail = ligne.locator(".noUi-base").bounding_box()
    page.mouse.down()
    for x in (rail["x"], rail["x"] + rail["width"] + 20):
        page.mouse.move(x, rail["y"], steps=30)
    page.mouse.up()
    expect(calcul).to_contain_text(motif("26,76 mm"), timeout=PATIENCE)  # √(300 000 × 3/(400 π))

    # Toute la course d’un coup : ceux qui arrivent pendant un calcul ne font pas la queue.
    explorateur.evaluate(
        """e => {
            window.images = 0;
            new MutationObserver(() => window.images++)
                .observe(e.querySelector('.cs-vue .widget-html-content'), {childList: true});
            for (let i = 0; i < 80; i++)
                e.querySelector('.noUi-handle').dispatchEvent(new KeyboardEvent('keydown', {key: 'ArrowLeft'}));
        }"""
    )
    expect(calcul).to_contain_text(motif("4,886 mm"), timeout=PATIENCE)  # √(10 000 × 3/(400 π))
    attendre_le_calme(page)
    assert page.evaluate("window.images") <= 3
    expect(case).to_have_value(motif("^10 kN$"))

    # Entre deux crans, puis hors de la course : le navigateur ne doit rien arrondir.
    for texte, valeur, resultat in (("7 130 daN", "71,3 kN", "13,05 mm"), ("333", "333 kN", "28,20 mm")):
        case.fill(texte)
        case.press("Enter")
        expect(calcul).to_contain_text(motif(resultat), timeout=PATIENCE)
        attendre_le_calme(page)
        expect(case).to_have_value(motif(valeur))
    case.fill("12 mm")
    case.press("Enter")
    expect(explorateur.get_by_role("alert")).to_contain_text(motif("On garde F = 333 kN"), timeout=PATIENCE)
    assert explorateur.bounding_box()["height"] == hauteur
    expect(voisin.locator(".cs-application")).to_contain_text(motif("12,93 mm"))

    explorateur.get_by_role("button", name="Réinitialiser").click()
    expect(calcul).to_contain_text(motif("12,93 mm"), timeout=PATIENCE)
    attendre_le_calme(page)
    expect(case).to_have_value(motif("^70 kN$"))
    expect(poignee).to_have_attribute("aria-valuemax", "300.0")
