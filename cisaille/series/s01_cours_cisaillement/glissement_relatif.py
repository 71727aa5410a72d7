"""La loi de Hooke en cisaillement, avec des unités anciennes."""

from cisaille.figures.cours.glissement import element
from cisaille.mecanique import resistance
from cisaille.pedagogie.correction.verdict import G_ARRONDI
from cisaille.pedagogie.declaration import Declaration, Donnee, Essai, de_a
from cisaille.pedagogie.questions import Calcul, choix, guider
from cisaille.unites import nombre

_MODULES = (2600, 2700, 2800, 3700, 4000, 4500, 7700, 7900, 8000, 8100, 8400)

CLE = Declaration(
    titre="De combien la matière glisse-t-elle ?",
    enonce="""
Dans une pièce métallique, un petit élément de matière subit une contrainte de cisaillement {tau}. Le module de
cisaillement du métal est {G}, et la pièce reste élastique.

Ces unités sont celles des anciens documents, où le kilogramme-force (kgf, le poids d’un kilogramme) s’écrit souvent « kg ».
""",
    donnees={
        "tau": Donnee("1050 kgf/cm²", "contrainte", curseur=(100, 2500, 25), tirage=de_a(300, 1400, 25)),
        "G": Donnee("8400 kN/cm²", curseur=(2500, 9000, 100), tirage=_MODULES),
    },
    lois=(resistance.HOOKE, resistance.CISAILLEMENT.avec("la pièce doit rester élastique", tau_adm="tau_e")),
    questions=guider(
        choix(
            "nature",
            "Que mesure le glissement relatif {gamma:symbole} ?",
            {
                "une longueur, en millimètres": "C’est le glissement qui est une longueur. « Relatif » veut dire "
                "qu’on l’a divisé par une autre longueur.",
                "un angle, en degrés": "Un rapport de deux longueurs ne donne pas des degrés sans conversion.",
                "✓ un angle, en radians": "C’est le rapport de deux longueurs, égal à l’angle en radians tant que "
                "celui-ci est petit.",
            },
        ),
        "Revenez à sa définition : que divise-t-on par quoi ?",
        Calcul("gamma", "Combien vaut {} ?", relation=True),
        "Quelle loi relie la contrainte à la déformation, tant que la pièce est élastique ?",
        "Avant de diviser deux contraintes, écrivez-les dans la même unité.",
        "1 kgf vaut 9,81 N, 1 kN vaut 1 000 N et 1 cm² vaut 100 mm².",
    ),
    conclusion=lambda v: (
        "On trouve {gamma}, en radians : deux faces distantes d’un mètre glisseraient de",
        f"{nombre(1000 * v['gamma'], 2)} mm. C’est l’ordre de grandeur habituel pour un métal élastique, et il justifie",
        "qu’on confonde l’angle avec sa tangente.",
        "\n\nAvec $g$ arrondi à 10 m/s², un kgf vaut un daN et le calcul se fait de tête : on obtient",
        f"{nombre(v['gamma'] * G_ARRONDI)}, soit 2 % de plus. Les deux réponses sont acceptées ; sur une copie, dites",
        "quel $g$ vous avez pris.",
    ),
    imprime="Il annonce 0,001 25, car il prend $g$ = 10 m/s². Ce n’est pas une faute, mais un arrondi : avec la "
    "valeur exacte de $g$, on trouve {gamma:valeur}.",
    dessin=element,
    vues=("isole", "hooke"),
    essais={"tau_e": Essai("170 MPa", "limite choisie pour explorer", curseur=(60, 300, 10))},
    courbe=("gamma", "tau"),
    realiste=lambda v: v["gamma"] < 0.0041,
)
