"""L’atelier dans un vrai JupyterLab, sans une ligne de code tapée."""

import re

from playwright.sync_api import expect

from outils.navigateur import tout_executer


def test_de_sa_feuille_ou_d_un_modele_a_la_solution(ouvrir):
    page = ouvrir("09_atelier.ipynb")
    tout_executer(page)
    sa_feuille(page.locator(".cs-atelier"))
    un_modele(page.locator(".cs-atelier"))
    un_doute_puis_une_taille(page.locator(".cs-atelier"))


def sa_feuille(atelier):
    """Des cannelures, prises dans une feuille de TD : aucun modèle ne les prévoit."""
    relations, sortie = atelier.get_by_label("Relations, une"), atelier.locator(".cs-solution").first
    relations.fill("r = (D + d/4\nT = M/(n r)\nT = b l Rpg")
    atelier.get_by_label("Données, avec").fill(
        "M = 27 000 N.m\nD : 80 mm ; d : 60 mm\nn = 6 ; l = 10 cm ; Rpg = 110 MPa"
    )
    atelier.get_by_label("Inconnue", exact=True).fill("b")
    expect(atelier.locator(".cs-fautive")).to_contain_text("Ligne 1", timeout=30_000)
    relations.fill("r = (D + d)/4\nT = M/(n r)\nT = b l Rpg")
    expect(atelier.locator(".cs-fautive")).to_have_count(0, timeout=30_000)
    atelier.get_by_role("button", name="Voir la solution").first.click()
    expect(atelier.locator(".cs-verdict")).to_contain_text("11,69", timeout=30_000)
    expect(sortie).not_to_contain_text("\\dfrac", use_inner_text=True, timeout=30_000)
    atelier.locator(".cs-reglage input").first.fill("54 000")
    atelier.locator(".cs-reglage input").first.press("Enter")
    expect(atelier.locator(".cs-verdict")).to_contain_text("23,38", timeout=30_000)


def un_doute_puis_une_taille(atelier):
    """Les lignes telles qu’elles sont imprimées : F = 2 C/D = 5 kN, d’où n ≥ 5 000/(9 π × 40) = 4,42."""
    sortie, reponse = atelier.locator(".cs-solution").first, atelier.get_by_label("Ma réponse").first
    atelier.get_by_role("button", name="Nouvelle page").click()
    expect(atelier.get_by_label("Inconnue", exact=True)).to_have_value("", timeout=30_000)
    atelier.get_by_label("Relations, une").fill("F = 2000 C/D   (1)\nS = πd²/4\nRésistance : F/nS ≤ Rpg")
    atelier.get_by_label("Données, avec").fill("C = 250 N.m ; D = 100 mm ; d = Ø6 ; Rpg = 40 N/mm²")
    atelier.get_by_label("Inconnue", exact=True).fill("n")
    atelier.get_by_label("Question").select_option(label="Choisir un nombre entier")
    reponse.fill("5 rivets")
    reponse.press("Enter")
    atelier.get_by_role("button", name="convertit une unité").click()
    expect(sortie).to_contain_text("C’est juste", timeout=30_000)
    expect(atelier.get_by_label("Relations, une")).to_have_value(re.compile(r"^F = 2 C/D +\(1\)"))


def un_modele(atelier):
    expect(atelier.locator(".cs-carte img")).to_have_count(10)
    atelier.locator(".cs-carte", has_text="Clavette").click()  # au centre de la carte : sur l’image
    expect(atelier.get_by_role("heading", name="Clavette")).to_be_visible(timeout=30_000)
    atelier.get_by_label("Je cherche").select_option(label="longueur de la clavette (L)")
    saisies = {"couple": "6,5 daN.m", "diamètre de l’arbre": "3,2 cm", "flanc en appui": "4mm"}
    for libelle, texte in (saisies | {"pression admissible": "30 N/mm2"}).items():
        atelier.get_by_role("textbox", name=libelle).fill(texte)
    # 2 × 65 000 / (32 × 4 × 30) = 33,85 mm ; avec le diamètre pour bras de levier, la moitié.
    atelier.get_by_label("Ma réponse").last.fill("16,9 mm")
    atelier.get_by_label("Ma réponse").last.press("Enter")
    sortie = atelier.locator(".cs-solution").last
    expect(sortie).to_contain_text("pris pour le rayon", timeout=30_000)
    atelier.get_by_role("button", name="Voir la solution").last.click()
    expect(sortie).to_contain_text("On choisit 36", timeout=30_000)
    expect(sortie.locator("pre")).to_contain_text('cs.modele("clavette").resoudre("L", C="6,5 daN.m"')
    expect(atelier.locator(".cs-dessin svg")).to_be_visible()
    expect(sortie).not_to_contain_text("\\dfrac", use_inner_text=True, timeout=30_000)
    atelier.get_by_role("button", name="Ouvrir ses relations").click()
    expect(atelier.locator(".cs-lecture")).to_contain_text("6,5", timeout=30_000)
    expect(atelier.get_by_label("Relations, une")).to_be_in_viewport()
    atelier.get_by_label("Page").select_option(label="1. Mon exercice")
    expect(atelier.get_by_label("Inconnue", exact=True)).to_have_value("b", timeout=30_000)
