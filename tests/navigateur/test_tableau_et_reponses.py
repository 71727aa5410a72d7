"""Le questionnaire et le mode tableau, dans JupyterLab."""

import nbformat
import pytest
from nbformat.v4 import new_code_cell, new_notebook
from playwright.sync_api import expect

import cisaille as cs
from cisaille.interface.diapositives import diapositives
from outils.navigateur import PANNEAU, tout_executer

expect.set_options(timeout=30_000)


@pytest.fixture
def executer(ouvrir, tmp_path):
    def executer(code):
        noyau = {"name": "python3", "display_name": "Python 3", "language": "python"}
        cellules = [new_code_cell(f"import cisaille as cs\n{code}"), new_code_cell("")]
        nbformat.write(
            new_notebook(cells=cellules, metadata={"kernelspec": noyau}), tmp_path / "widget.ipynb"
        )
        page = ouvrir(tmp_path / "widget.ipynb")
        tout_executer(page)
        return page

    return executer


def test_le_questionnaire_compose_les_formules_mais_pas_la_saisie(executer):
    page = executer('cs.exercice("boulons_eclisses").repondre()')
    case, retour = page.get_by_label("Réponse à la question 3 a"), page.locator(".cs-formulaire [role=alert]")
    case.press_sequentially("sqrt(F*s/(pi*tau_e))\n")
    expect(retour).to_contain_text("C’est juste")
    expect(retour.locator("mjx-container")).to_have_count(1)
    case.clear()
    page.get_by_label("Réponse à la question 2").press_sequentially(r"$a$\(b\)<i>" + "\n")
    expect(retour.first).to_contain_text("<i>")
    assert retour.first.locator("i, mjx-container").count() == 0

    page.get_by_role("button", name="Sans guide").click()
    expect(case).to_have_count(0)
    page.get_by_label("Mes lignes").fill("4 T = F\nT = F/2")
    page.get_by_role("button", name="Corriger mes lignes").click()
    expect(retour).to_contain_text("ne découle pas")
    expect(page.locator(".cs-lignes .cs-faux mjx-container")).to_have_count(1)
    page.get_by_role(
        "button", name="Recommencer"
    ).click()  # le serveur et son dossier servent à d’autres tests
    page.get_by_role("button", name="Cliquez encore").click(delay=700)
    expect(case).to_have_count(1)


def test_le_tableau_se_mene_au_clavier_et_tient_sur_un_projecteur(executer):
    page = executer('cs.exercice("boulons_eclisses").projeter()')
    page.set_viewport_size({"width": 1024, "height": 768})
    position, corps = page.locator(".cs-position"), page.locator(".cs-corps")
    total = int(position.inner_text().split("/")[1])
    page.locator(".cs-titre").click()
    for touche, rang in (
        ("ArrowRight", 2),
        ("PageDown", 3),
        ("ArrowDown", 4),
        ("PageUp", 3),
        ("ArrowLeft", 2),
    ):
        page.keyboard.press(touche)
        expect(position).to_have_text(f"{rang} / {total}")
    assert page.locator(".cs-tableau").bounding_box()["height"] < 630

    page.get_by_role("button", name="Plein écran").click()
    expect(page.locator(".cs-tableau:fullscreen")).to_be_visible()
    vus = []
    for rang in range(3, total + 1):
        page.keyboard.press("PageDown")
        expect(position).to_have_text(f"{rang} / {total}")
        expect(corps).not_to_contain_text("\\(")
        expect(page.locator(".cs-figure")).to_be_in_viewport(ratio=1)
        assert corps.evaluate(
            "e => e.scrollHeight <= e.clientHeight + 1 && e.scrollWidth <= e.clientWidth + 1"
        )
        assert corps.evaluate("e => parseFloat(getComputedStyle(e).fontSize)") >= 22
        vus.append(corps.inner_text())
    assert any("M14" in texte for texte in vus)

    effort = page.locator(".cs-donnees input").first
    effort.fill("140 kN")
    effort.press("Enter")
    expect(corps).to_contain_text("18,28")  # 12,927 × √2


def test_aucun_ecran_de_la_collection_ne_demande_de_defiler(executer):
    page = executer('cs.exercice("corniere_rivetee").projeter()')  # l’exercice qui a le plus de données
    page.set_viewport_size({"width": 1024, "height": 768})
    page.get_by_role("button", name="Plein écran").click()
    expect(page.locator(".cs-tableau:fullscreen")).to_be_visible()
    assert page.locator(".cs-donnees").evaluate("e => e.scrollHeight <= e.clientHeight + 1")
    ecrans = {
        f"{ex.id} {d.repere}": [d.titre, d.html]
        for ex in (*cs.exercices(), *cs.exercices("09_atelier"))
        for d in diapositives(ex)
    }
    trop_grands = page.locator(".cs-corps").evaluate(
        f"""async (corps, ecrans) => {{
            const trop = [];
            for (const [nom, [titre, html]] of Object.entries(ecrans)) {{
                document.querySelector(".cs-titre > div").innerHTML = titre;
                corps.lastChild.innerHTML = html;
                await {PANNEAU}.content.rendermime.latexTypesetter.typeset(corps.parentNode);
                const larges = [corps, ...corps.querySelectorAll("mjx-container[display]")];
                const x = Math.max(...larges.map(e => e.scrollWidth - e.clientWidth));
                const y = corps.scrollHeight - corps.clientHeight;
                if (x > 1 || y > 1) trop.push(`${{nom}} : ${{x}} × ${{y}} px`);
            }}
            return trop;
        }}""",
        ecrans,
    )
    assert not trop_grands, "\n".join(trop_grands)
