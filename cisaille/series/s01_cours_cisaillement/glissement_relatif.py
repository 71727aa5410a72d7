"""La loi de Hooke en cisaillement, avec des unités anciennes."""

from cisaille.calcul.grandeur import Valeurs
from cisaille.figures.cours.glissement import element
from cisaille.mecanique import resistance
from cisaille.pedagogie.declaration import Declaration
from cisaille.pedagogie.donnees import Donnee, Essai, de_a
from cisaille.pedagogie.lecon import Etape, Note, Piste
from cisaille.pedagogie.questions import Calcul, Qcm
from cisaille.pedagogie.verdict import G_ARRONDI
from cisaille.unites import nombre


def _conclure_le_glissement(valeurs: Valeurs) -> str:
    gamma = valeurs["gamma"]
    return f"""
On trouve {{gamma}}, en radians : deux faces distantes d’un mètre glisseraient de {nombre(1000 * gamma, 2)} mm. C’est
l’ordre de grandeur habituel pour un métal élastique, et il justifie qu’on confonde l’angle avec sa tangente.

Avec $g$ arrondi à 10 m/s², un kgf vaut un daN et le calcul se fait de tête : on obtient {nombre(gamma * G_ARRONDI)},
soit 2 % de plus. Les deux réponses sont acceptées ; sur une copie, dites quel $g$ vous avez pris.
"""


GLISSEMENT_RELATIF = Declaration(
    id="glissement_relatif",
    titre="De combien la matière glisse-t-elle ?",
    enonce="""
Dans une pièce métallique, un petit élément de matière subit une contrainte de cisaillement {tau}. Le module de
cisaillement du métal est {G}, et la pièce reste élastique.

Ces unités sont celles des anciens documents, où le kilogramme-force (kgf, le poids d’un kilogramme) s’écrit souvent « kg ».
""",
    donnees={
        "tau": Donnee("1050 kgf/cm²", "contrainte", curseur=(100, 2500, 25), tirage=de_a(300, 1400, 25)),
        "G": Donnee(
            "8400 kN/cm²",
            curseur=(2500, 9000, 100),
            tirage=(2600, 2700, 2800, 3700, 4000, 4500, 7700, 7900, 8000, 8100, 8400),
        ),
    },
    lois=(resistance.HOOKE,),
    conditions=(resistance.CISAILLEMENT.avec("la pièce doit rester élastique", tau_adm="tau_e"),),
    questions=(
        Qcm(
            "nature",
            "Que mesure le glissement relatif {gamma:symbole} ?",
            options={
                "une longueur, en millimètres": "C’est le glissement qui est une longueur. « Relatif » veut dire "
                "qu’on l’a divisé par une autre longueur.",
                "un angle, en degrés": "Un rapport de deux longueurs ne donne pas des degrés sans conversion.",
                "un angle, en radians": "",
            },
            bonne="un angle, en radians",
            explication="C’est le rapport de deux longueurs, égal à l’angle en radians tant que celui-ci est petit.",
            indices=("Revenez à sa définition : que divise-t-on par quoi ?",),
        ),
        Calcul(
            "gamma",
            "Combien vaut {gamma:symbole} ?",
            relation=True,
            indices=(
                "Quelle loi relie la contrainte à la déformation, tant que la pièce est élastique ?",
                "Avant de diviser deux contraintes, écrivez-les dans la même unité.",
                "1 kgf vaut 9,81 N, 1 kN vaut 1 000 N et 1 cm² vaut 100 mm².",
            ),
        ),
    ),
    corrige=(
        Etape(
            "Isoler un élément de matière",
            """
La contrainte entraîne la face du haut vers la droite et celle du bas vers la gauche. À elles seules, ces deux actions
feraient tourner l’élément : la même contrainte agit donc aussi sur les faces latérales, et l’équilibre.

Les côtés ne changent pas de longueur, mais l’angle droit se ferme. {gamma:symbole} mesure de combien, en radians.
""",
            vue="isole",
        ),
        Etape(
            "Écrire la loi de Hooke",
            """
La pièce est élastique : son point de fonctionnement est sur la droite de pente {G:symbole}. Nous connaissons la
contrainte et cherchons le glissement : il suffit de lire la loi à l’envers.
""",
            vue="hooke",
            demontrer=("gamma",),
        ),
        Etape(
            "Convertir, puis diviser",
            """
Les deux données sont « par cm² », mais l’une compte en kilogrammes-force et l’autre en kilonewtons : les diviser telles
quelles donnerait un résultat cent fois trop grand environ. Passons tout en MPa. Un kgf vaut 9,806 65 N, et un cm² 100 mm².
""",
            appliquer=("gamma",),
        ),
    ),
    conclusion=_conclure_le_glissement,
    notes=(
        Note(
            "imprime",
            "Il annonce 0,001 25, car il prend $g$ = 10 m/s². Ce n’est pas une faute, mais un arrondi : "
            "avec la valeur exacte de $g$, on trouve {gamma:valeur}.",
        ),
    ),
    dessin=element,
    essais={"tau_e": Essai("170 MPa", "limite choisie pour explorer", curseur=(60, 300, 10))},
    courbe=("gamma", "tau"),
    pistes=(
        Piste(
            "Où va le point de la droite si {tau:symbole} est divisée par deux ? Prévoyez, puis essayez.",
            "Le glissement est divisé par deux, et le point descend sur la même droite : la pente appartient au "
            "matériau, pas à la charge.",
        ),
        Piste(
            "Réinitialisez. Un acier plus résistant se déforme-t-il moins ? Prévoyez, puis augmentez {tau_e:symbole} ; "
            "faites ensuite varier {G:symbole}.",
            "Non. La limite élastique dit *jusqu’où* va la droite ; seul {G:symbole} en fixe la pente, et il est presque "
            "le même pour tous les aciers. Résistance et rigidité sont deux qualités distinctes.",
        ),
        Piste(
            "Poussez {tau:symbole} au-delà de {tau_e:symbole}. Le calcul donne toujours un nombre : faut-il le croire ?",
            "Non. La loi de Hooke ne vaut que dans le domaine élastique. Au-delà, le vrai glissement est bien plus "
            "grand, et une partie en reste après la décharge.",
        ),
    ),
    realiste=lambda v: v["gamma"] < 0.0041,
)
