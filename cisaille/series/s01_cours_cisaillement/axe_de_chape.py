"""Vérifier un axe en double cisaillement."""

from cisaille.figures.toles.chapes import articulation
from cisaille.mecanique import assemblages, resistance
from cisaille.pedagogie.declaration import Declaration, Donnee, de_a, erreurs_types
from cisaille.pedagogie.questions import Calcul, guider

CLE = Declaration(
    titre="L’axe d’une chape",
    enonce="""
Une tige est articulée dans une *chape*, pièce en forme de fourche, par un axe de diamètre {d}. Deux forces opposées,
de même intensité {F}, tirent l’une sur la tige et l’autre sur la chape.

L’axe est en acier de construction, de limite élastique en traction {Re} : c’est le nombre que porte le nom de la
nuance, comme dans E335. On admet qu’en cisaillement, sa limite est moitié moindre.
""",
    donnees={
        "F": Donnee("180 daN", "effort de traction", curseur=(20, 7500, 20), tirage=de_a(120, 900, 20)),
        "d": Donnee("8 mm", "diamètre de l’axe", curseur=(2, 20, 0.5), tirage=(5, 6, 8, 10, 12, 14, 16)),
        "Re": Donnee("335 MPa", curseur=(200, 700, 5), tirage=(235, 275, 295, 335, 355, 360)),
    },
    grandeurs={"plans": "nombre de plans de cisaillement"},
    lois=(
        assemblages.nombre_de_plans(2, "la tige glisse contre les deux joues de la chape"),
        assemblages.SURFACE_CISAILLEE.avec(n_s="plans"),
        resistance.CONTRAINTE_TANGENTIELLE.plus(
            *erreurs_types(
                forces_additionnees="2 F/S : Les deux forces opposées sont additionnées. L’une ne fait que retenir l’autre, "
                "comme le ferait un mur."
            )
        ),
        resistance.LIMITE_AU_CISAILLEMENT,
        resistance.SECURITE,
        resistance.CISAILLEMENT.avec("la pièce doit rester élastique", tau_adm="tau_e"),
    ),
    questions=guider(
        Calcul("plans", "Dans combien de plans l’axe est-il cisaillé ?"),
        "Imaginez que l’axe cède et que la tige s’en aille. En combien de morceaux est-il ?",
        "Il y a un plan partout où l’axe passe d’une pièce à une autre, tirée en sens contraire.",
        Calcul("S", "Quelle est l’aire cisaillée totale {} ?"),
        "Chaque plan coupe l’axe suivant un disque.",
        r"Un disque de diamètre $d$ a pour aire $\pi d^2/4$.",
        Calcul("tau", "Quelle est la contrainte moyenne de cisaillement {} ?", relation=True),
        "Isolez la tige avec son tronçon d’axe : quel effort les sections coupées retiennent-elles ?",
        "Divisez cet effort, en newtons, par l’aire totale. 1 daN vaut 10 N.",
        Calcul("s", "Avec quel coefficient de sécurité {} l’axe travaille-t-il ?"),
        "Comparez la contrainte à la limite élastique *au cisaillement*.",
        "Cherchez combien de fois la contrainte tient dans cette limite.",
    ),
    conclusion=lambda v: (
        "La contrainte, {tau:valeur}, atteint ou dépasse la limite de {tau_e:valeur} : avec {s}, il n’y a aucune sécurité. "
        "Il faut un axe plus gros, ou un acier plus résistant."
        if v["s"] <= 1
        else "La contrainte, {tau:valeur}, reste sous la limite de {tau_e:valeur} : l’axe tient, et il faudrait multiplier "
        "l’effort par **{s:valeur}** pour commencer à le déformer. Cette marge n’est pas toute disponible : le jeu de "
        "l’articulation fait aussi fléchir l’axe, et il reste à vérifier que les trous ne s’écrasent pas "
        "(c’est le *matage*)."
    ),
    dessin=articulation,
    courbe=("tau", "d"),
    realiste=lambda v: 2.03 < v["s"] < 12.1,
)
