"""Deux cordons d’angle, cisaillés dans leur longueur."""

from cisaille.calcul.grandeur import Grandeur
from cisaille.figures.cordons.soudure import cordons
from cisaille.mecanique import resistance, soudures
from cisaille.pedagogie.declaration import Declaration
from cisaille.pedagogie.donnees import Donnee, Essai, de_a
from cisaille.pedagogie.lecon import Etape, Piste
from cisaille.pedagogie.questions import Borne, Calcul, Qcm

CORDONS_PARALLELES = Declaration(
    id="cordons_paralleles",
    titre="Deux cordons parallèles à l’effort",
    sujet="soudures",
    enonce="""
Une barre plate, le *plat*, est posée sur une tôle fixe, le *gousset*. Elle y est soudée le long de ses deux bords par
les cordons d’angle AB et CD, de gorge {a} et de longueur {L} chacun.
On tire sur le plat, parallèlement aux cordons, avec une force {F:symbole}.

La contrainte admissible en cisaillement dans la soudure est {tau_adm}.
""",
    donnees={
        "a": Donnee("10 mm", "gorge", curseur=(3, 14, 0.5), tirage=(3, 4, 5, 6, 7, 8, 10)),
        "L": Donnee("50 mm", "longueur d’un cordon", curseur=(35, 200, 5), tirage=de_a(40, 160, 5)),
        "tau_adm": Donnee("10 daN/mm²", curseur=(5, 16, 0.5), tirage=de_a(7, 14)),
    },
    grandeurs={
        "n": "nombre de cordons",
        "S": "section des gorges",
        "F": Grandeur("effort", "daN"),
        "F_max": "effort maximal",
    },
    lois=(
        soudures.nombre_de_cordons(2, "un cordon sur chaque bord du plat"),
        soudures.SECTION_DE_GORGE,
        resistance.CONTRAINTE_TANGENTIELLE,
    ),
    conditions=(resistance.CISAILLEMENT,),
    questions=(
        Qcm(
            "rupture",
            "Si l’on tire trop fort, suivant quelle surface un cordon cède-t-il ?",
            options={
                "sa section droite, un triangle": "Cette section est perpendiculaire à l’effort. Coupez le cordon "
                "ainsi : le plat tient toujours. Cherchez une coupure qui le libère.",
                "un plan à 45°, sur toute sa longueur": "",
                "sa face de contact avec le gousset": "Cette coupure libère bien le plat, mais ce n’est pas là que le "
                "cordon est le plus mince.",
            },
            bonne="un plan à 45°, sur toute sa longueur",
            explication="De toutes les coupures qui libèrent le plat, c’est la plus étroite : la gorge.",
            indices=("Cherchez les coupures qui laissent partir le plat, puis gardez la plus petite.",),
        ),
        Calcul(
            "S",
            "Quelle est l’aire totale {S:symbole} qui résiste à l’effort ?",
            indices=(
                "Imaginez le plat arraché, et regardez la cassure d’un cordon : quelle forme a-t-elle ?",
                "C’est un rectangle, aussi long que le cordon et aussi large que sa gorge.",
                "Le plat ne part que si tous ses cordons cèdent : additionnez leurs rectangles.",
            ),
        ),
        Borne(
            "F_max",
            "Quel effort maximal {F_max:symbole} l’assemblage peut-il transmettre ?",
            inconnue="F",
            unite="daN",
            relation=True,
            developper=("S",),
            indices=(
                "Écrivez que la contrainte dans les gorges ne dépasse pas la contrainte admissible.",
                "La contrainte est l’effort divisé par l’aire trouvée plus haut.",
                "Des daN/mm² multipliés par des mm² donnent des daN.",
            ),
        ),
    ),
    corrige=(
        Etape(
            "Isoler le plat",
            """
Le plat est seulement posé sur le gousset : tout l’effort passe par les cordons. Coupons-les dans leur longueur et
gardons le plat. Chaque cordon le retient par un effort $T$ *parallèle* à la coupure : c’est du cisaillement. Les deux
cordons étant symétriques, chacun prend la moitié de {F:symbole}.
""",
            vue="isole",
        ),
        Etape(
            "Trouver la surface la plus faible : la gorge",
            r"""
En coupe, un cordon d’angle est un triangle. Toute coupure qui part de sa racine libère le plat, et subit donc le même
effort ; la contrainte est la plus forte dans la plus étroite. C’est la hauteur du triangle, à 45° : la **gorge**
{a:symbole}.

Ne la confondez pas avec le côté $z$ du triangle. Si un énoncé donne $z$, on en tire $a = z/\sqrt{2}$ ; ici la gorge est
donnée, il n’y a rien à convertir.
""",
            vue="gorge",
        ),
        Etape(
            "Compter et mesurer les gorges",
            """
La gorge court d’un bout à l’autre du cordon : vue de face, c’est un rectangle. Il faut rompre les deux pour libérer
le plat, donc leurs aires s’ajoutent.
""",
            vue="cisaillement",
            demontrer=("S",),
            appliquer=("S",),
        ),
        Etape(
            "Écrire la condition et la résoudre en lettres",
            """
On admet que la contrainte est la même tout le long des gorges. Elle grandit avec l’effort : la condition de résistance
donne donc un effort *maximal*.
""",
            demontrer=("F_max",),
        ),
        Etape(
            "Passer aux nombres",
            "Un daN/mm² vaut dix newtons par millimètre carré, soit 10 MPa.",
            appliquer=("F_max",),
        ),
    ),
    conclusion="""
Les deux cordons transmettent au plus **{F_max:valeur}**, soit {F_max:kN}. Ce calcul les suppose sains sur toute leur
longueur ; à l’atelier on les fait un peu plus longs, car l’amorçage et l’arrêt de l’arc laissent des bouts imparfaits.
Il resterait à vérifier le plat en traction.
""",
    dessin=cordons,
    essais={"F": Essai("F_max", "effort appliqué", curseur=(500, 30_000, 100))},
    courbe=("F_max", "L"),
    pistes=(
        Piste(
            "Pour doubler l’effort transmis, on peut doubler {a:symbole} ou doubler {L:symbole}. Partez d’une petite "
            "gorge et essayez les deux. Quel choix dépose le moins de métal ?",
            "Les deux doublent la section des gorges, donc l’effort. Mais le triangle a pour aire $a^2$ : doubler la "
            "gorge demande quatre fois plus de métal, doubler la longueur deux fois seulement. Mieux vaut allonger.",
        ),
        Piste(
            "Réinitialisez, puis augmentez {F:symbole} au-delà de la limite. Prévoyez : les cordons se décollent-ils "
            "du gousset ?",
            "Non. Ils se fendent dans leur gorge : une moitié reste sur le gousset, l’autre part avec le plat. Une "
            "soudure n’est pas une colle, le métal y est continu. La vraie rupture vient plus tard que sur le dessin, "
            "car {tau_adm:symbole} contient une marge.",
        ),
    ),
    realiste=lambda v: 5.5 * v["a"] < v["L"] < 41 * v["a"],
)
