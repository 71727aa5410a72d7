"""Le diamètre des boulons d’un éclissage."""

from cisaille.figures.toles.eclisses import eclisses
from cisaille.mecanique import assemblages, resistance, tables
from cisaille.pedagogie.declaration import Declaration, Donnee, Essai, de_a
from cisaille.pedagogie.questions import Borne, Calcul, guider

CLE = Declaration(
    titre="Deux barres réunies par des éclisses",
    enonce="""
Deux barres plates, mises bout à bout, sont prises entre deux plaques : les *éclisses*. Quatre boulons
identiques traversent l’ensemble, deux dans chaque barre. On tire sur les barres avec {F}.

L’acier des boulons a une limite élastique au cisaillement {tau_e}, et l’on veut un coefficient de
sécurité {s}. On néglige le frottement entre les plaques.
""",
    donnees={
        "F": Donnee("70 kN", "effort de traction", curseur=(10, 300, 5), tirage=de_a(30, 150, 5)),
        "tau_e": Donnee("400 MPa", curseur=(200, 850, 10), tirage=de_a(240, 560, 20)),
        "s": Donnee("3", curseur=(1, 6, 0.5), tirage=de_a(2, 4, 0.5)),
    },
    lois=(
        assemblages.nombre_de_fixations(2, "deux boulons traversent la barre isolée"),
        assemblages.nombre_de_plans(2, "la barre glisse contre deux éclisses"),
        *assemblages.TIGES_CISAILLEES,
        resistance.ADMISSIBLE,
    ),
    questions=guider(
        Calcul("n_s", "Combien de sections de boulon se partagent l’effort {F:symbole} ?"),
        "Ne regardez qu’une barre. Qu’est-ce qui l’empêche de partir ?",
        "Un boulon est cisaillé partout où il passe d’une plaque à une autre, tirée en sens contraire.",
        "Multipliez le nombre de boulons de cette barre par le nombre de ses faces qui touchent une éclisse.",
        Calcul("tau_adm", "Quelle contrainte admissible {} retenir pour les boulons ?"),
        "La contrainte admissible est-elle au-dessus ou au-dessous de la limite élastique ?",
        "Le coefficient de sécurité dit combien de fois on reste en dessous.",
        Borne(
            "d_min",
            "Quel est le diamètre minimal {} des boulons ?",
            developper=("tau_adm",),
            taille=tables.filetage,
        ),
        "Écrivez que la contrainte dans les boulons ne dépasse pas la contrainte admissible.",
        "La contrainte est l’effort divisé par l’aire de toutes les sections comptées plus haut.",
        "Isolez $d^2$, puis prenez la racine. Avec des newtons et des MPa, $d$ sort en millimètres.",
    ),
    conclusion="""
Il faut au moins {d_min:valeur}. On prend la taille normalisée juste au-dessus, même quand celle du dessous est plus
proche : des boulons **{d_min:taille}** (le nombre est leur diamètre, en mm). Leur partie lisse doit traverser les deux plans
de cisaillement, car le filetage a une section plus faible.
Il resterait à vérifier les plaques, dont l’énoncé ne donne pas les dimensions.
""",
    imprime="Il annonce 12,83 mm. C’est une faute dans le dernier calcul, car ces données conduisent à "
    "{d_min:valeur} ; le choix du boulon ne change pas.",
    dessin=eclisses,
    essais={"d": Essai("d_min", "diamètre choisi", curseur=(4, 30, 0.5))},
    courbe=("d_min", "F"),
    realiste=lambda v: 7 < v["d_min"] < 27,
)
