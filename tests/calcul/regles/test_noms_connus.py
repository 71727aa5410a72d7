"""Règle « noms connus »."""

from tests.calcul.enonces import demande, donne, pour_chaque


@pour_chaque(
    ("N2 = 2 N1", "N2", "N1=1500 tr/min", 3000, "rpm"),
    ("S = 2e1 L + 3e2 L", "S", "e1=2 mm|e2=1 mm|L=10 mm", 70, "mm**2"),
    ("da = d + 2m|d = mZ", "da", "m=2 mm|Z=20", 44, "mm"),
    ("h = acos α", "h", "a=20 mm|α=60°", 10, "mm"),
)  # fmt: skip
def test_un_nom_connu_passe_avant_une_unite_un_exposant_ou_une_fonction(cas):
    donne(*cas)


@pour_chaque(
    ("M = F × 1,5 m", "M", "F=1 kN", 1500, "N*m"),
    ("σ = 2e-3 E", "σ", "E=200 GPa", 400, "MPa"),
    ("v = L/t|t = 3 s", "v", "L=3 m", 1, "m/s"),
    ("α = asin(h/a)", "α", "h=10 mm|a=20 mm", 30, "deg"),
    ("φ = atan(f)|x = a f", "φ", "f=1|a=3 mm", 45, "deg"),
)  # fmt: skip
def test_sans_ce_nom_l_unite_l_exposant_ou_la_fonction_demeure(cas):
    donne(*cas)


@pour_chaque(
    ("τ = F/(bL)", "τ", "F=1 kN|b=5 mm|L=4 mm", 50, "MPa"),
    ("F/(aL) ≤ Rpg|F/(hL) ≤ p", "L", "F=1 kN|a=2 mm|h=1 mm|Rpg=10 MPa|p=100 MPa", 50, "mm"),
    ("τ = Fcosα/S", "τ", "F=1 kN|α=60°|S=10 mm²", 50, "MPa"),
    ("S = bxe", "S", "b=10 mm|e=2 mm", 20, "mm**2"),
    ("Mt = Fr|τ = F/S", "τ", "Mt=10 N.m|r=20 mm|S=10 mm²", 50, "MPa"),
)  # fmt: skip
def test_un_mot_que_rien_ne_determine_est_le_produit_qu_il_epelle(cas):
    donne(*cas)


@pour_chaque(
    ("Fr = F tan α|M = Fr r", "M", "F=1 kN|α=45°|r=10 mm", 10, "N*m"),
    ("2 dm = d + D|F = 2C/dm", "F", "d=10 mm|D=30 mm|m=2 mm|C=1 N.m", 100, "N"),
)  # fmt: skip
def test_un_mot_qu_une_ligne_determine_reste_un_nom(cas):
    donne(*cas)


@pour_chaque(
    ("F = abc", "F", "a=1 N|ab=2 N|bc=3|c=4", ("ab × c", 8, "N"), ("a × bc", 3, "N")),
    ("da = d + 2 m", "da", "d=40 mm", ("mètres", 2040, "mm")),
    ("b = D-2e-2j", "b", "D=30 mm|e=2 mm|j=1 mm", ("votre donnée", 24, "mm"), ("de dix", 29.98, "mm")),
)  # fmt: skip
def test_entre_deux_lectures_on_demande(cas):
    demande(*cas)
