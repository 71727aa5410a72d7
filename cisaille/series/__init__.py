"""Les clés des exercices, un dossier par notebook. Du contenu, pas de mécanisme."""

from dataclasses import replace
from functools import cache
from importlib import import_module

from cisaille.calcul.grandeur import exiger_connu
from cisaille.pedagogie.declaration import Declaration
from cisaille.pedagogie.exercice import Exercice

SERIES = {
    "01_cours_cisaillement": "Le cisaillement : cours et applications",
    "02_poincon_goupille_clavette": "Poinçon, goupille, boulons et clavette",
    "03_matage_et_cisaillement": "Matage et cisaillement",
    "04_rivet_crochet_clavette": "Rivets, crochet et clavette",
    "05_soudures": "Soudures",
    "06_rivets_et_boulons": "Assemblages rivés",
    "07_engrenages": "Efforts dans les engrenages",
    "09_atelier": "Les leçons de l’atelier",
}
ATELIER = "09_atelier"
IDENTIFIANTS = {
    "01_cours_cisaillement": "glissement_relatif axe_de_chape rivets_cornieres",
    "02_poincon_goupille_clavette": "poinconnage goupille boulons_eclisses clavette_moyeu",
    "03_matage_et_cisaillement": "equerre_boulonnee tete_de_boulon barre_et_fourche eclisses_rivetees",
    "04_rivet_crochet_clavette": "corniere_rivetee crochet_de_palan clavette_normalisee plat_en_traction",
    "05_soudures": "cordons_paralleles cordons_en_flexion",
    "06_rivets_et_boulons": "couvre_joint trois_toles",
    "07_engrenages": "denture_droite denture_helicoidale denture_conique pied_de_dent_droite pied_de_dent_helicoidale",
    "09_atelier": "joint_colle limiteur_de_couple console_boulonnee console_soudee",
}
_SERIE = {nom: serie for serie, noms in IDENTIFIANTS.items() for nom in noms.split()}


def declarations(serie: str) -> tuple[Declaration, ...]:
    exiger_connu(serie, SERIES, "Série inconnue")
    return tuple(map(declaration, IDENTIFIANTS[serie].split()))


def declaration(identifiant: str) -> Declaration:
    exiger_connu(identifiant, _SERIE, "Exercice inconnu")
    return _charger(identifiant)


@cache
def _charger(identifiant: str) -> Declaration:
    """Chaque clé est dans le fichier qui porte son identifiant ; lui seul est importé."""
    return replace(import_module(f"cisaille.series.s{_SERIE[identifiant]}.{identifiant}").CLE, id=identifiant)


def serie_de(d: Declaration) -> str | None:
    """None pour l’exercice d’un enseignant, même s’il a pris le nom d’un des nôtres."""
    return _SERIE[d.id] if d.id in _SERIE and d is declaration(d.id) else None


def exercice(identifiant: str) -> Exercice:
    return Exercice(declaration(identifiant))


def exercices(serie: str | None = None) -> list[Exercice]:
    series = [s for s in SERIES if s != ATELIER] if serie is None else [serie]
    return [Exercice(declaration) for s in series for declaration in declarations(s)]
