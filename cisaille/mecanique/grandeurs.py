"""Le catalogue des notations. Son ordre est celui des facteurs dans une formule écrite."""

from collections.abc import Iterable, Mapping
from dataclasses import replace

from cisaille.calcul.grandeur import Grandeur, noter
from cisaille.unites import ErreurSaisie

CATALOGUE = {
    "n": Grandeur("nombre de fixations", entiere=True),
    "plans": Grandeur("plans de cisaillement par fixation", notation="n_p", entiere=True),
    "n_s": Grandeur("nombre de sections cisaillées", entiere=True),
    "trous": Grandeur("trous dans la section", notation="n_t", entiere=True, nulle_admise=True),
    "F": Grandeur("effort", "N"),
    "F_x": Grandeur("effort suivant x", "N", nulle_admise=True),
    "F_y": Grandeur("effort suivant y", "N", nulle_admise=True),
    "F_T": Grandeur("effort tangentiel", "N"),
    "F_A": Grandeur("effort axial", "N", nulle_admise=True),
    "F_R": Grandeur("effort radial", "N"),
    "T": Grandeur("effort tranchant", "N"),
    "V": Grandeur("effort", "N"),
    "P": Grandeur("puissance", "kW"),
    "C": Grandeur("couple", "N·m"),
    "C1": Grandeur("couple sur le pignon", "N·m"),
    "C2": Grandeur("couple sur la roue", "N·m"),
    "M_f": Grandeur("moment fléchissant", "N·m"),
    "s": Grandeur("coefficient de sécurité"),
    "N": Grandeur("vitesse de rotation", "tr/min"),
    "omega": Grandeur("vitesse angulaire", "rad/s"),
    "a": Grandeur("largeur", "mm"),
    "b": Grandeur("largeur", "mm"),
    "c": Grandeur("côté", "mm"),
    "D": Grandeur("grand diamètre", "mm"),
    "r": Grandeur("rayon", "mm"),
    "d": Grandeur("diamètre", "mm"),
    "d_trou": Grandeur("diamètre du trou", "mm"),
    "d1": Grandeur("diamètre primitif", "mm"),
    "d3": Grandeur("diamètre du noyau", "mm"),
    "e": Grandeur("épaisseur", "mm"),
    "h": Grandeur("hauteur", "mm"),
    "L": Grandeur("longueur", "mm"),
    "u": Grandeur("glissement", "mm"),
    "jeu": Grandeur("jeu radial", "mm", "j", nulle_admise=True),
    "pas": Grandeur("pas du filetage", "mm", "P"),
    "m": Grandeur("module", "mm"),
    "m_n": Grandeur("module normal", "mm"),
    "m_t": Grandeur("module apparent", "mm"),
    "r1": Grandeur("rayon primitif du pignon", "mm"),
    "r2": Grandeur("rayon primitif de la roue", "mm"),
    "r_m": Grandeur("rayon moyen du pignon", "mm"),
    "entraxe": Grandeur("entraxe", "mm", "a"),
    "Z1": Grandeur("dents du pignon", entiere=True),
    "Z2": Grandeur("dents de la roue", entiere=True),
    "Y": Grandeur("facteur de forme de Lewis"),
    "S": Grandeur("surface cisaillée", "mm²"),
    "S_0": Grandeur("aire d’une section", "mm²"),
    "S_m": Grandeur("surface matée", "mm²"),
    "S_t": Grandeur("section tendue", "mm²"),
    "I_u": Grandeur("moment quadratique par unité de gorge", "mm³"),
    "G": Grandeur("module de cisaillement", "MPa"),
    "E": Grandeur("module d’Young", "MPa"),
    "nu": Grandeur("coefficient de Poisson"),
    "Re": Grandeur("limite élastique en traction", "MPa", "R_e"),
    "tau": Grandeur("contrainte de cisaillement", "MPa"),
    "tau_e": Grandeur("limite élastique au cisaillement", "MPa"),
    "tau_r": Grandeur("résistance à la rupture par cisaillement", "MPa"),
    "tau_adm": Grandeur("cisaillement admissible", "MPa"),
    "sigma": Grandeur("contrainte normale", "MPa"),
    "sigma_adm": Grandeur("contrainte normale admissible", "MPa"),
    "sigma_lewis": Grandeur("contrainte selon Lewis", "MPa", "σ_Lewis"),
    "pression": Grandeur("pression de matage", "MPa", "p"),
    "pression_adm": Grandeur("pression admissible", "MPa", "p_adm"),
    "q": Grandeur("charge répartie", "MPa"),
    "gamma": Grandeur("glissement relatif"),
    "alpha": Grandeur("angle de pression", "°"),
    "alpha_n": Grandeur("angle de pression normal", "°"),
    "beta": Grandeur("angle d’hélice", "°", nulle_admise=True),
    "delta1": Grandeur("demi-angle du cône du pignon", "°"),
    "delta2": Grandeur("demi-angle du cône de la roue", "°"),
}


NOTATIONS_DES_FEUILLES = {
    "Rpg": "tau_adm",
    "tau_p": "tau_adm",
    "Reg": "tau_e",
    "Rg": "tau_r",
    "Rpe": "sigma_adm",
    "sigma_p": "sigma_adm",
    "p_adm": "pression_adm",
    "p": "pression",
    "Mt": "C",
}
"""Les noms des feuilles de TD, et les nôtres."""


def trouver(nom: str) -> Grandeur | None:
    """Un nom à suffixe (« L_matage », « tau_lim ») hérite de sa racine ; un compte borné n’est plus entier."""
    if nom in CATALOGUE:
        return replace(CATALOGUE[nom], notation=CATALOGUE[nom].notation or noter(nom))
    racine, _, suffixe = nom.rpartition("_")
    if not racine or not (parente := trouver(racine)) or parente.unite == "°":  # alpha_v n’est pas un angle
        return None
    notation = parente.notation + ("," if "_" in parente.notation else "_") + suffixe
    return replace(parente, notation=notation, entiere=parente.entiere and suffixe not in ("min", "max"))


def decrire(noms: Iterable[str], precisions: Mapping[str, Grandeur | str]) -> dict[str, Grandeur]:
    """Les grandeurs de ces noms ; une précision est un autre libellé, ou une Grandeur entière."""
    ordre = {nom: rang for rang, nom in enumerate(CATALOGUE)}
    grandeurs = {}
    for nom in sorted(set(noms), key=lambda n: (ordre.get(n, ordre.get(n.split("_")[0], len(ordre))), n)):
        connue, precision = trouver(nom), precisions.get(nom)
        if isinstance(precision, Grandeur):
            notation = precision.notation or (connue.notation if connue else noter(nom))
            grandeurs[nom] = replace(precision, notation=notation)
        elif connue:
            grandeurs[nom] = replace(connue, libelle=precision or connue.libelle)
        else:
            raise ErreurSaisie(
                f"« {nom} » n’est ni une donnée ni une notation connue : "
                f'ajoutez grandeurs={{"{nom}": Grandeur("son libellé", "son unité")}}.'
            )
    return grandeurs
