"""Le diamètre des boulons d’un éclissage."""

from cisaille.figures.toles.eclisses import eclisses
from cisaille.mecanique import assemblages, resistance, tables
from cisaille.pedagogie.declaration import Declaration
from cisaille.pedagogie.donnees import Donnee, Essai, de_a
from cisaille.pedagogie.lecon import Etape, Note, Piste
from cisaille.pedagogie.questions import Borne, Calcul

BOULONS_ECLISSES = Declaration(
    id="boulons_eclisses",
    titre="Deux barres réunies par des éclisses",
    sujet="cisaillement",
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
        assemblages.SECTIONS,
        assemblages.SURFACE_CISAILLEE,
        resistance.CONTRAINTE_TANGENTIELLE,
        resistance.ADMISSIBLE,
    ),
    conditions=(resistance.CISAILLEMENT,),
    questions=(
        Calcul(
            "n_s",
            "Combien de sections de boulon se partagent l’effort {F:symbole} ?",
            indices=(
                "Ne regardez qu’une barre. Qu’est-ce qui l’empêche de partir ?",
                "Un boulon est cisaillé partout où il passe d’une plaque à une autre, tirée en sens contraire.",
                "Multipliez le nombre de boulons de cette barre par le nombre de ses faces qui touchent une éclisse.",
            ),
        ),
        Calcul(
            "tau_adm",
            "Quelle contrainte admissible {tau_adm:symbole} retenir pour les boulons ?",
            indices=(
                "La contrainte admissible est-elle au-dessus ou au-dessous de la limite élastique ?",
                "Le coefficient de sécurité dit combien de fois on reste en dessous.",
            ),
        ),
        Borne(
            "d_min",
            "Quel est le diamètre minimal {d_min:symbole} des boulons ?",
            inconnue="d",
            relation=True,
            developper=("tau_adm",),
            taille=tables.filetage,
            indices=(
                "Écrivez que la contrainte dans les boulons ne dépasse pas la contrainte admissible.",
                "La contrainte est l’effort divisé par l’aire de toutes les sections comptées plus haut.",
                "Isolez $d^2$, puis prenez la racine. Avec des newtons et des MPa, $d$ sort en millimètres.",
            ),
        ),
    ),
    corrige=(
        Etape(
            "Isoler une barre",
            """
Les barres ne se touchent pas : pour aller de l’une à l’autre, l’effort passe de la première barre dans ses
boulons, de ses boulons dans les éclisses, puis refait ce chemin à l’envers.

Gardons la barre de gauche seule, avec les morceaux de boulon qui la traversent. Elle est tirée vers la gauche,
et pourtant immobile. Ce qui la retient, ce sont les efforts tranchants $T$ dans les sections où nous venons de
couper les boulons.
""",
            vue="isole",
        ),
        Etape(
            "Compter les sections cisaillées",
            """
Si les boulons cédaient, la barre sortirait d’entre les éclisses comme un tiroir, en tranchant chaque boulon au
ras de ses deux faces : c’est le **double cisaillement**.

Et les boulons de l’autre barre ? Ils ne soulagent pas ceux-ci. L’effort les traverse *ensuite*, tout entier,
comme il traverse l’un après l’autre les maillons d’une chaîne.
""",
            vue="cisaillement",
            demontrer=("n_s",),
        ),
        Etape(
            "Fixer la contrainte à ne pas dépasser",
            """
Au-delà de {tau_e:symbole}, un boulon reste déformé. On ne s’en approche pas : la charge réelle est mal connue, et
les boulons ne se la partagent jamais à parts tout à fait égales. Le coefficient de sécurité couvre ces doutes.
""",
            appliquer=("tau_adm",),
        ),
        Etape(
            "Écrire la condition et la résoudre en lettres",
            """
Plus les boulons sont gros, plus l’effort s’étale et plus la contrainte baisse. La condition de résistance va donc
donner un diamètre *minimal* : si vous aboutissez à un maximum, une inégalité s’est retournée en route.
""",
            demontrer=("d_min",),
        ),
        Etape(
            "Passer aux nombres",
            """
Un mégapascal est un newton par millimètre carré. Avec l’effort en newtons, ce qui est sous la racine est en mm², et
le diamètre sort en millimètres.
""",
            appliquer=("d_min",),
        ),
    ),
    conclusion="""
Il faut au moins {d_min:valeur}. On prend la taille normalisée juste au-dessus, même quand celle du dessous est plus
proche : des boulons **{d_min:taille}** (le nombre est leur diamètre, en mm). Leur partie lisse doit traverser les deux plans
de cisaillement, car le filetage a une section plus faible.
Il resterait à vérifier les plaques, dont l’énoncé ne donne pas les dimensions.
""",
    notes=(
        Note(
            "imprime",
            "Il annonce 12,83 mm. C’est une faute dans le dernier calcul, car ces données conduisent à "
            "{d_min:valeur} ; le choix du boulon ne change pas.",
        ),
    ),
    dessin=eclisses,
    essais={"d": Essai("d_min", "diamètre choisi", curseur=(4, 30, 0.5))},
    courbe=("d_min", "F"),
    pistes=(
        Piste(
            "Si l’effort double, faut-il des boulons deux fois plus gros ? Prévoyez, puis doublez {F:symbole}.",
            "Non. C’est la *section* qui doit doubler, et elle varie comme le carré du diamètre : "
            r"il suffit de multiplier celui-ci par $\sqrt{2}$. Voilà pourquoi la courbe s’aplatit.",
        ),
        Piste(
            "Réinitialisez, puis réduisez {d:symbole} jusqu’à ce que la jauge dépasse 100 %. "
            "Les boulons cassent-ils vraiment à ce moment-là ?",
            "Non : à 100 %, on commence seulement à entamer la marge. Ils ne se déforment pour de bon qu’à une "
            "contrainte {s:symbole} fois plus grande. Le dessin montre le risque dont on n’est plus assez protégé.",
        ),
        Piste(
            "Pour réduire le diamètre, vaut-il mieux multiplier {tau_e:symbole} par 1,5 (un meilleur acier), ou "
            "diviser {s:symbole} par 1,5 ? Prévoyez, puis essayez l’un et l’autre.",
            "Le diamètre minimal est le même, car seul compte le rapport des deux. Mais le premier choix garde la "
            "marge, alors que le second l’entame.",
        ),
    ),
    realiste=lambda v: 7 < v["d_min"] < 27,
)
