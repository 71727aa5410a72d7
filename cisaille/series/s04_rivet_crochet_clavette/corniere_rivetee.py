"""La charge admissible d’une cornière rivée, sous trois conditions."""

from math import hypot

from cisaille.figures.consoles.corniere import corniere
from cisaille.mecanique import assemblages, resistance
from cisaille.mecanique.ecriture import conseiller, exiger, loi
from cisaille.pedagogie.correction.fautes import refaire
from cisaille.pedagogie.declaration import Declaration, Donnee, Essai, Grandeur, Valeurs, de_a
from cisaille.pedagogie.questions import Borne, Determinante, PlusSevere, choix, guider
from cisaille.series import declaration
from cisaille.unites import nombre


def _conclusion(v: Valeurs) -> str:
    cisaille, tendu = (v["F_adm"] / v[borne] for borne in ("F_cisaillement", "F_traction"))
    sur_la_tige = refaire(declaration("corniere_rivetee").formules.values(), {**v, "jeu": 0})["F_matage"]
    ensemble = hypot(cisaille, tendu)
    suite = (
        f"la charge serait à diviser par {nombre(ensemble, 3)}"
        if ensemble > 1.005
        else "la charge trouvée convient encore"
    )
    return f"""
C’est {{F_adm:condition}} qui commande : la charge ne doit pas dépasser **{{F_adm:valeur}}**.

**Un regard critique.** Sous cette charge, les rivets sont *en même temps* à {nombre(100 * cisaille, 3)} % de leur limite
en cisaillement et à {nombre(100 * tendu, 3)} % de leur limite en traction, ce que des vérifications séparées ignorent.
Avec une règle d’interaction courante (la somme des carrés des deux taux ne dépasse pas 1), {suite}.
La flexion de la cornière resterait aussi à vérifier.

On calcule plus souvent le matage sur le diamètre du rivet que sur celui du trou : on trouverait alors
{nombre(sur_la_tige / 1000, 4)}\u00a0kN au lieu de {{F_matage:valeur}}.
"""


CLE = Declaration(
    titre="Une cornière rivée contre une paroi",
    sujet="matage",
    enonce="""
Une cornière d’épaisseur {e} est fixée à une paroi épaisse par deux rivets côte à côte, de diamètre {d}. Elle porte une
charge {F:symbole} parallèle à la paroi, à la distance {X} de celle-ci, et tend à basculer autour de son arête basse O.
Les rivets sont à la hauteur {Y} au-dessus de cette arête. On néglige le frottement.

Les limites à respecter sont {tau_adm}, {sigma_adm} et {pression_adm}. Les trous laissent un jeu {jeu} *au rayon* ;
on calculera la pression de contact sur leur diamètre.
""",
    donnees={
        "d": Donnee("20 mm", "diamètre des rivets", curseur=(8, 32, 1), tirage=de_a(12, 20, 2)),
        "X": Donnee("30 mm", "bras de levier de la charge", curseur=(15, 100, 5), tirage=de_a(30, 80, 5)),
        "Y": Donnee("10 mm", "hauteur des rivets", curseur=(5, 60, 1), tirage=de_a(20, 50, 5)),
        "e": Donnee("5 mm", "épaisseur de la cornière", curseur=(2, 12, 0.5), tirage=(4, 5, 6, 7, 8)),
        "jeu": Donnee("0,15 mm", curseur=(0, 0.5, 0.05), tirage=(0.15, 0.2, 0.25)),
        "tau_adm": Donnee("33 MPa", curseur=(15, 120, 1), tirage=de_a(30, 80, 5)),
        "sigma_adm": Donnee("100 MPa", "traction admissible", curseur=(40, 200, 5), tirage=de_a(80, 140, 10)),
        "pression_adm": Donnee("150 MPa", curseur=(50, 300, 10), tirage=de_a(120, 200, 10)),
    },
    grandeurs={
        "F": Grandeur("charge", "kN"),
        "N": Grandeur("traction sur les rivets", "kN"),
        "F_cisaillement": Grandeur("charge permise par le cisaillement", "kN"),
        "F_traction": Grandeur("charge permise par la traction", "kN"),
        "F_matage": Grandeur("charge permise par le matage", "kN"),
        "F_adm": Grandeur("charge admissible", "kN"),
    },
    lois=(
        assemblages.nombre_de_fixations(2, "deux rivets côte à côte").sans("fixations_en_trop"),
        assemblages.nombre_de_plans(1, "la cornière ne glisse que contre la paroi"),
        *assemblages.TIGES_CISAILLEES,
        loi(
            "équilibre au basculement : N = F X/Y",
            r"autour de l’arête d’appui, les moments s’équilibrent : $N\,Y = F\,X$",
            levier_oublie="F : Vous tirez sur les rivets avec la charge elle-même. Elle agit au bout d’un levier : "
            "écrivez les moments.",
            levier_inverse="F Y/X : Les deux bras de levier sont échangés : plus la charge est loin de la paroi, "
            "plus elle tire sur les rivets.",
        ),
        assemblages.SURFACE_CISAILLEE.avec("chaque rivet est tendu sur sa section droite", S="S_t", n_s="n"),
        resistance.CONTRAINTE_NORMALE.avec(F="N"),
        resistance.TRACTION,
        loi(
            "diamètre du trou : d_trou = d + 2 jeu",
            "le jeu radial se compte de chaque côté de la tige",
            jeu_oublie="d : Vous avez pris le diamètre de la tige. C’est l’usage, et c’est prudent, "
            "mais l’énoncé demande celui du trou.",
        ),
        assemblages.SURFACE_MATEE.avec("chaque trou se projette en un rectangle", d="d_trou"),
        *resistance.AU_MATAGE,
    ),
    gardes=(
        exiger("e < X", "La charge doit porter sur l’aile de la cornière, au-delà de son épaisseur"),
        conseiller("d + 2 jeu < 2 Y", "Les trous débouchent sur l’arête"),
    ),
    questions=guider(
        choix(
            "sollicitations",
            "Pour vérifier la fixation, quelles sollicitations faut-il étudier, et dans quelle pièce ?",
            {
                "rivets cisaillés, cornière tendue et matée": "La charge est loin de la paroi : "
                "quelle pièce empêche la cornière de basculer ?",
                "✓ rivets cisaillés et tendus, cornière matée": "Les rivets l’empêchent de glisser et de basculer, et la "
                "cornière pèse sur eux par ses trous.",
                "rivets tendus, cornière cisaillée et matée": "Si la cornière glissait, quelle pièce serait tranchée ?",
            },
        ),
        "Ôtez les rivets par la pensée : la cornière fait deux mouvements. Lesquels ?",
        Borne("F_cisaillement", "Pour quelle charge {} atteint-on {tau_adm:symbole} ?"),
        "Si la cornière glissait vers le bas, où chaque rivet serait-il coupé ?",
        "Une section par rivet : multipliez leur aire totale par la contrainte admissible.",
        Borne("F_traction", "Pour quelle charge {} atteint-on {sigma_adm:symbole} ?"),
        "L’effort qui tire sur les rivets n’est pas la charge : la cornière agit comme un pied-de-biche.",
        "Écrivez l’équilibre des moments autour de O. La charge a pour bras $X$ ; les rivets, $Y$.",
        "Cherchez l’effort que supportent les deux rivets en traction, puis remontez à la charge par ce levier.",
        Borne("F_matage", "Pour quelle charge {} atteint-on {pression_adm:symbole} ?"),
        "La surface à prendre est celle du contact, projetée dans le sens de la charge.",
        "Chaque trou donne un rectangle : son diamètre, jeu compris des deux côtés, par l’épaisseur.",
        Determinante("condition", "Quelle condition limite la charge ?", de="F_adm"),
        "Augmentez la charge peu à peu, à partir de zéro : quelle limite rencontrez-vous d’abord ?",
        PlusSevere("F_adm", "Quelle est donc la charge admissible {} ?"),
        "Elle doit respecter les trois limites à la fois.",
    ),
    conclusion=_conclusion,
    reconstitue="Seul le corrigé de cette feuille subsiste : nous en avons déduit l’énoncé. Ses cotes placent les "
    "rivets trop près de l’arête pour une vraie pièce ; nous les gardons pour le calcul.",
    imprime="Il donne 924 N pour le cisaillement et pour la conclusion : c’est plus de vingt fois trop peu, il faut "
    "{F_cisaillement:N}. Ses 20 724 N pour la traction sont le résultat du cisaillement, avec π = 3,14 ; il faut "
    "{F_traction:N}. Ses 30 465 N pour le matage sont une faute de calcul : il faut {F_matage:N}.",
    dessin=corniere,
    essais={"F": Essai("F_adm", "charge appliquée", curseur=(1, 60, 0.5))},
    courbe=("F_adm", "X"),
    realiste=lambda v: (
        v["Y"] > 1.45 * v["d"] and 0.9 < v["X"] / v["Y"] < 3.1 and v["X"] != v["Y"] and v["F_adm"] > 8100
    ),
)
