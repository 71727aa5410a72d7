"""Le formulaire et la table des notations, imprimés à partir des lois et du catalogue."""

from cisaille.calcul.affichage.dialectes import LATEX
from cisaille.calcul.affichage.impression import Plume
from cisaille.calcul.grandeur import Grandeur, exiger_connu
from cisaille.calcul.relation import Relation
from cisaille.mecanique import arbres, assemblages, dents, engrenages, essai, resistance, soudures
from cisaille.mecanique.grandeurs import decrire
from cisaille.mecanique.groupes import lois

_COMPOSER = r"les deux parts s’ajoutent comme des vecteurs ; $\theta$ est l’angle entre elles"
# (nom, titre) → formules
_RUBRIQUES: dict[tuple[str, str], tuple[Relation, ...]] = {
    ("essai", "Efforts dans la section"): (essai.EFFORT_TRANCHANT, essai.MOMENT_FLECHISSANT),
    ("contrainte", "Contrainte et glissement"): (
        resistance.CONTRAINTE_TANGENTIELLE.avec(F="T"),
        resistance.GLISSEMENT,
    ),
    ("hooke", "Élasticité"): (resistance.HOOKE, resistance.MODULE_DE_COULOMB),
    ("limites", "Limites du matériau"): (
        resistance.LIMITE_AU_CISAILLEMENT,
        resistance.RUPTURE_AU_CISAILLEMENT,
    ),
    ("resistance", "Résistance au cisaillement"): (
        resistance.ADMISSIBLE,
        resistance.CISAILLEMENT.avec("la pièce ne doit ni rester déformée, ni être tranchée"),
    ),
    ("fixations", "Axes, boulons et rivets"): assemblages.TIGES,
    ("matage", "Matage"): (
        assemblages.SURFACE_MATEE,
        resistance.PRESSION_DE_MATAGE,
        resistance.MATAGE.avec("le contact ne doit pas s’écraser"),
    ),
    ("traction", "Tôle tendue"): (
        assemblages.SECTION_NETTE,
        resistance.CONTRAINTE_NORMALE,
        resistance.TRACTION.avec("la tôle ne doit ni rester allongée, ni se déchirer"),
    ),
    ("poinconnage", "Poinçonnage"): (assemblages.CYLINDRE_CISAILLE, resistance.DECOUPAGE),
    ("clavettes", "Clavettes (largeur $a$, hauteur d’appui $h$, longueur $L$, arbre de diamètre $d$)"): (
        arbres.CLAVETTE
    ),
    ("soudures", "Soudures (gorge $a$, longueur $L$, distance à l’axe neutre $v$)"): (
        soudures.SECTION_DE_GORGE,
        soudures.CONTRAINTE_DE_FLEXION,
        soudures.CONTRAINTE_RESULTANTE,
    ),
    ("denture_droite", "Engrenages à denture droite (1 : pignon, 2 : roue)"): (
        *engrenages.MOTEUR,
        engrenages.COUPLE_SUR_LA_ROUE,
        *engrenages.DENTURE_DROITE,
    ),
    ("denture_helicoidale", "Denture hélicoïdale (le rayon se calcule avec $m_t$)"): (
        engrenages.MODULE_APPARENT,
        engrenages.ENTRAXE,
        *engrenages.HELICE,
    ),
    ("denture_conique", "Pignon conique (l’effort tangentiel se calcule avec $r_m$)"): engrenages.CONE,
    ("pied_de_dent", "Pied de dent (largeur $b$)"): (dents.PIED_DE_DENT, dents.LEWIS),
    (
        "boulons_excentres",
        "Charge excentrée sur $n$ boulons (excentricité $e$ et distance $r$ comptées depuis leur centre $G$ ; "
        r"$J = \sum r^2$)",
    ): (lois.MOMENT, lois.PART_DIRECTE, lois.PART_DU_MOMENT, lois.COMPOSITION.avec(_COMPOSER)),
    (
        "cordons_excentres",
        r"Charge excentrée sur des cordons (gorge $a$ ; $J_u = \int r^2\,\mathrm{d}l$, le long des cordons)",
    ): (
        lois.POLAIRE_DES_GORGES,
        resistance.CONTRAINTE_TANGENTIELLE.avec(lois.CONTRAINTES_DIRECTES[0].raison, tau="tau_d"),
        lois.PART_DU_MOMENT.avec(F_m="tau_t"),
        lois.COMPOSITION.avec(_COMPOSER, R="tau_max", F_d="tau_d", F_m="tau_t"),
    ),
}
_FORMULES = {nom: relations for (nom, _), relations in _RUBRIQUES.items()}
_HORS_CATALOGUE = {
    "Rr": Grandeur("résistance à la rupture en traction", "MPa", "R_r"),
    "v": Grandeur("distance à l’axe neutre", "mm"),
    "M_t": Grandeur("moment en G", "N·m"),
    "R": Grandeur("effort sur un boulon", "N"),
    "J": Grandeur("moment polaire"),
    "J_u": Grandeur("moment polaire par unité de gorge", "mm³"),
    "theta": Grandeur("angle entre les deux parts", "°"),
}
_DE_L_ESSAI = {
    "h": Grandeur("longueur de la tranche cisaillée", "mm", "Δx"),
    "u": Grandeur("glissement", "mm", "Δy"),
}
_SIGNES = {"==": "=", "<=": "≤", ">=": "≥"}

_NOTES = """F T C M_f n plans n_s trous S S_m S_t tau tau_adm tau_e tau_r Re Rr s pression pression_adm sigma
sigma_adm h u gamma G E nu P N omega Z1 m m_n m_t alpha beta delta1 F_T F_R F_A"""
_AILLEURS = {
    "F": "$V$",
    "C": "$M$",
    "tau_adm": r"$R_{pg}$ (« résistance pratique au glissement »), $\tau_p$, $[\tau]$",
    "tau_e": "$R_{eg}$, parfois $R_g$",
    "tau_r": r"$R_g$, $R_{rg}$ ; attention, la feuille de la série 2 l’écrit $\tau_p$",
    "Rr": "$R_m$",
    "s": "$n$, $n_s$ (attention : ici, ces deux symboles sont des comptes)",
    "pression": r"$\sigma_b$, « contrainte normale superficielle »",
    "sigma_adm": "$R_{pe}$ (« résistance pratique à l’extension »)",
    "h": "$h$ dans l’atelier",
    "u": "$u$ dans l’atelier",
    "G": "« module de Coulomb »",
    "P": "dans la série 4, $P$ est le pas d’un filetage",
    "N": "hors des engrenages, $N$ est l’effort normal",
}


def formules(rubrique: str | None = None) -> str:
    if rubrique is None:
        return "\n\n".join(f"**{titre}**\n\n{formules(nom)}" for nom, titre in _RUBRIQUES)
    exiger_connu(rubrique, _FORMULES, "Rubrique inconnue")
    relations = _FORMULES[rubrique]
    precisions = _HORS_CATALOGUE | ({} if rubrique == "clavettes" else _DE_L_ESSAI)
    plume = Plume(LATEX, decrire((nom for r in relations for nom in r.noms), precisions))
    lignes = ["| Formule | Nom | Pourquoi |", "|:--|:--|:--|"]
    for r in relations:
        signe = r" \approx " if rubrique == "limites" else LATEX.signe(_SIGNES[r.relation.rel_op])
        formule = signe.join(map(plume, r.relation.args))
        if r is resistance.HOOKE:
            formule += rf"\quad\text{{soit}}\quad {_droite_de_l_essai()}"
        lignes.append(f"| ${formule}$ | {r.nom} | {r.raison} |")
    return "\n".join(lignes)


def _droite_de_l_essai() -> str:
    """La loi de Hooke, où la contrainte et le glissement sont remplacés par leur définition."""
    contrainte, glissement = resistance.CONTRAINTE_TANGENTIELLE.relation, resistance.GLISSEMENT.relation
    plume = Plume(LATEX, decrire(("F", "S", "G", "u", "h"), _DE_L_ESSAI))
    pente = resistance.HOOKE.relation.rhs / glissement.lhs
    return f"{plume(contrainte.rhs)} = {plume(pente)}{LATEX.blanc}{plume(glissement.rhs)}"


def notations() -> str:
    grandeurs = decrire(_NOTES.split(), _HORS_CATALOGUE | _DE_L_ESSAI)
    lignes = ["| Ici | Grandeur | Unité | Ailleurs |", "|:--|:--|:--|:--|"]
    for nom in _NOTES.split():
        g, ailleurs = grandeurs[nom], _AILLEURS.get(nom, "")
        lignes.append(f"| ${LATEX.symbole(g.notation)}$ | {g.libelle} | {g.unite} | {ailleurs} |")
    return "\n".join(lignes)
