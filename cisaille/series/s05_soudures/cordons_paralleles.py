"""Deux cordons d’angle, cisaillés dans leur longueur."""

from cisaille.figures.cordons.soudure import cordons
from cisaille.mecanique import resistance, soudures
from cisaille.pedagogie.declaration import Declaration, Donnee, Essai, Grandeur, de_a, loi
from cisaille.pedagogie.questions import Borne, Calcul, choix, guider

CLE = Declaration(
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
        **soudures.LIBELLES,
        "F": Grandeur("effort", "daN"),
        "F_max": Grandeur("effort maximal", "daN"),
    },
    lois=(
        loi("nombre de cordons : n = 2", "un cordon sur chaque bord du plat"),
        soudures.SECTION_DE_GORGE,
        *resistance.AU_CISAILLEMENT,
    ),
    questions=guider(
        choix(
            "rupture",
            "Si l’on tire trop fort, suivant quelle surface un cordon cède-t-il ?",
            {
                "sa section droite, un triangle": "Cette section est perpendiculaire à l’effort. Coupez le cordon "
                "ainsi : le plat tient toujours. Cherchez une coupure qui le libère.",
                "✓ un plan à 45°, sur toute sa longueur": "De toutes les coupures qui libèrent le plat, c’est la plus "
                "étroite : la gorge.",
                "sa face de contact avec le gousset": "Cette coupure libère bien le plat, mais ce n’est pas là que le "
                "cordon est le plus mince.",
            },
        ),
        "Cherchez les coupures qui laissent partir le plat, puis gardez la plus petite.",
        Calcul("S", "Quelle est l’aire totale {} qui résiste à l’effort ?"),
        "Imaginez le plat arraché, et regardez la cassure d’un cordon : quelle forme a-t-elle ?",
        "C’est un rectangle, aussi long que le cordon et aussi large que sa gorge.",
        "Le plat ne part que si tous ses cordons cèdent : additionnez leurs rectangles.",
        Borne("F_max", "Quel effort maximal {} l’assemblage peut-il transmettre ?", developper=("S",)),
        "Écrivez que la contrainte dans les gorges ne dépasse pas la contrainte admissible.",
        "La contrainte est l’effort divisé par l’aire trouvée plus haut.",
        "Des daN/mm² multipliés par des mm² donnent des daN.",
    ),
    conclusion="""
Les deux cordons transmettent au plus **{F_max:valeur}**, soit {F_max:kN}. Ce calcul les suppose sains sur toute leur
longueur ; à l’atelier on les fait un peu plus longs, car l’amorçage et l’arrêt de l’arc laissent des bouts imparfaits.
Il resterait à vérifier le plat en traction.
""",
    dessin=cordons,
    vues=("isole", "gorge", "cisaillement"),
    essais={"F": Essai("F_max", "effort appliqué", curseur=(500, 30_000, 100))},
    courbe=("F_max", "L"),
    realiste=lambda v: 5.5 * v["a"] < v["L"] < 41 * v["a"],
)
