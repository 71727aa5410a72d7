"""Vérifier des rivets, puis dimensionner les tôles, dans les unités des anciens formulaires."""

from cisaille.figures.toles.trois_toles import trois_toles
from cisaille.mecanique import assemblages, resistance, tables
from cisaille.pedagogie.declaration import Declaration, Donnee, Essai, Grandeur, de_a, loi
from cisaille.pedagogie.questions import Borne, Calcul, Verification, guider

CLE = Declaration(
    titre="Trois tôles et deux rivets",
    sujet="traction",
    enonce="""
Une tôle, tirée avec {F}, est prise entre deux tôles identiques qui la retiennent. Toutes trois ont la largeur {b}.
Deux rivets de diamètre {d}, placés côte à côte dans la même section, les traversent et remplissent leurs trous.

On admet {tau_adm} dans les rivets et {sigma_adm} dans les tôles, et l’on néglige le frottement.
""",
    donnees={
        "F": Donnee("4000 kgf", "effort de traction", (1000, 14000, 250), de_a(4000, 13000, 500)),
        "d": Donnee("17 mm", "diamètre des rivets", (8, 23, 1), (13, 14, 15, 16, 17, 18, 19, 20, 21)),
        "b": Donnee("50 mm", "largeur des tôles", curseur=(40, 160, 5), tirage=de_a(80, 150, 10)),
        "tau_adm": Donnee("900 kgf/cm²", curseur=(300, 1400, 50), tirage=de_a(700, 1100, 100)),
        "sigma_adm": Donnee("1200 kgf/cm²", "traction admissible", (600, 2000, 50), de_a(1000, 1600, 100)),
    },
    grandeurs={
        "F_ext": Grandeur("effort dans une tôle extérieure", "kgf"),
        "tau": Grandeur("contrainte de cisaillement", "kgf/cm²"),
        "sigma": Grandeur("traction d’une tôle extérieure", "kgf/cm²"),
        "e": "épaisseur d’une tôle extérieure",
        "e_min": "épaisseur extérieure minimale",
        "e_centre": "épaisseur centrale minimale",
        "S_t": "section nette",
    },
    lois=(
        assemblages.nombre_de_fixations(2, "deux rivets traversent la tôle centrale"),
        assemblages.nombre_de_plans(2, "elle glisse contre deux tôles"),
        *assemblages.TIGES_CISAILLEES,
        loi(
            "effort dans une tôle extérieure : F_ext = F/2",
            "par symétrie, les deux tôles extérieures se partagent l’effort",
            effort_entier="F : Vous faites porter tout l’effort à une tôle extérieure. "
            "Est-elle seule à tirer de son côté ?",
            partage_en_trois="F/3 : L’effort est partagé entre les trois tôles, "
            "alors qu’elles ne tirent pas toutes du même côté.",
        ),
        assemblages.nombre_de_trous(2, "les deux rivets sont dans la même section"),
        assemblages.SECTION_NETTE,
        resistance.CONTRAINTE_NORMALE.avec(
            "l’effort de cette tôle se répartit sur sa section nette", F="F_ext"
        ),
        resistance.TRACTION,
        loi(
            "épaisseur de la tôle centrale : e_centre = 2 e_min",
            "même largeur et mêmes trous, mais un effort double",
            meme_epaisseur="e_min : C’est l’épaisseur d’une tôle extérieure. La tôle centrale porte-t-elle le même "
            "effort ?",
        ),
    ),
    questions=guider(
        Calcul("n_s", "Combien de sections de rivet se partagent l’effort {F:symbole} ?"),
        "Pour arracher la tôle centrale, où faudrait-il trancher chaque rivet ?",
        "La coupe ne montre qu’un rivet : regardez aussi la vue de dessus.",
        Calcul("tau", "Quelle est la contrainte de cisaillement {} dans les rivets ?", relation=True),
        "Divisez l’effort par l’aire de toutes les sections cisaillées.",
        "Gardez l’effort en kgf. Avec des millimètres, vous obtenez des kgf/mm², qui valent chacun 100 kgf/cm².",
        Verification("rivets", "Les rivets tiennent-ils ?", condition="cisaillement"),
        "Comparez leur contrainte à la limite des rivets, dans la même unité.",
        Calcul("F_ext", "Quel effort {} tend chaque tôle extérieure ?"),
        "Écrivez l’équilibre de l’ensemble : combien de tôles tirent de chaque côté ?",
        Borne(
            "e_min", "Quelle est l’épaisseur minimale {} d’une tôle extérieure ?", taille=tables.millimetre
        ),
        "Cette tôle se déchirerait en passant par les trous : quelle largeur lui reste-t-il à cet endroit ?",
        "Écrivez que son effort, divisé par sa section nette, ne dépasse pas la limite des tôles.",
        "Divisez la limite par 100 pour l’avoir en kgf/mm² : l’épaisseur sort alors en millimètres.",
        Calcul(
            "e_centre", "Quelle est l’épaisseur minimale {} de la tôle centrale ?", taille=tables.millimetre
        ),
        "Par rapport à une tôle extérieure, qu’est-ce qui change : la largeur, les trous, l’effort ?",
    ),
    conclusion=lambda v: (
        "Les rivets travaillent à {tau:valeur} pour {tau_adm:valeur} admis :",
        "**ils tiennent**."
        if resistance.CISAILLEMENT.tient(v)
        else "**ils ne tiennent pas**. Une seconde rangée les soulagerait sans changer la section nette.",
        "\n\nIl faut au moins {e_min:valeur} pour chaque tôle extérieure : au millimètre supérieur, **{e_min:taille}**.",
        "La tôle centrale demande le double, {e_centre:valeur} au moins, soit **{e_centre:taille}**.",
        "Ces tôles sont trop étroites pour les règles de pose usuelles, qui demandent $6d$ pour deux rivets de front : "
        "c’est parce que les trous y laissent peu de matière qu’elles doivent être si épaisses."
        if v["b"] < 6 * v["d"]
        else "",
        "Il resterait à vérifier le matage, dont l’énoncé ne donne pas la limite.",
    ),
    reconstitue="L’effort et la largeur des tôles sont retrouvés d’après le corrigé de la feuille de TD.",
    imprime="Il écrit $d = 17$ dans une formule en centimètres, où il faut {d:cm}. Puis il arrondit l’épaisseur à "
    "10,4 mm, sous le minimum de {e_min:valeur} : un minimum s’arrondit toujours vers le haut.",
    dessin=trois_toles,
    essais={"e": Essai("e_min", "épaisseur extérieure choisie", curseur=(2, 20, 0.5))},
    courbe=("e_min", "d"),
    # Au-delà de b = 7d, la tôle minimale serait matée à plus de 2,5 fois sa limite en traction.
    realiste=lambda v: (
        5.999 < v["b"] / v["d"] < 7.001
        and 3.01 < v["e_min"] < 9.99
        and (0.501 < (taux := v["tau"] / v["tau_adm"]) < 0.969 or 1.031 < taux < 1.149)
    ),
)
