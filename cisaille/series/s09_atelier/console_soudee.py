"""Deux cordons sous une charge excentrée."""

from cisaille.mecanique import resistance, soudures
from cisaille.mecanique.groupes import lois
from cisaille.pedagogie.declaration import Donnee, Grandeur, de_a, exiger, loi
from cisaille.pedagogie.questions import Calcul, Verification, guider
from cisaille.series.s09_atelier import excentrement

CLE = excentrement.console(
    titre="Une console soudée en torsion",
    enonce="""
Une console en tôle, de hauteur {h}, est plaquée sur un poteau. Elle y est soudée, en haut et en bas, par deux cordons
d’angle de longueur {b} et de gorge {a}. Elle porte une charge verticale {F}, à la distance {L} du bout des cordons.

La soudure admet {tau_adm}. On suppose la console rigide, et chaque gorge centrée sur le bord de la tôle.
""",
    donnees={
        "F": Donnee("15 kN", "charge", curseur=(2, 40, 1), tirage=de_a(8, 30, 2)),
        "L": Donnee("160 mm", "porte-à-faux", curseur=(60, 400, 10), tirage=de_a(120, 300, 20)),
        "b": Donnee("80 mm", "longueur d’un cordon", curseur=(50, 200, 10), tirage=de_a(60, 120, 10)),
        "h": Donnee("120 mm", "hauteur de la console", curseur=(60, 240, 10), tirage=de_a(100, 180, 20)),
        "a": Donnee("5 mm", "gorge", curseur=(3, 12, 0.5), tirage=(4, 5, 6, 7)),
        "tau_adm": Donnee("90 MPa", curseur=(50, 160, 5), tirage=de_a(70, 110, 10)),
    },
    grandeurs={
        **excentrement.GRANDEURS,
        **soudures.LIBELLES,
        "tau_d": "part directe",
        "tau_max": "contrainte résultante",
        "J_u": Grandeur("moment polaire par unité de gorge", "mm³"),
        "J": Grandeur("moment polaire des gorges", "mm⁴"),
    },
    lois=(
        *excentrement.GEOMETRIE,
        lois.MOMENT,
        loi("nombre de cordons : n = 2", "un cordon en haut, un en bas"),
        soudures.SECTION_DE_GORGE.avec(L="b"),
        resistance.CONTRAINTE_TANGENTIELLE.avec(tau="tau_d"),
        loi(
            "moment polaire de deux cordons : J_u = b³/6 + b h²/2",
            r"deux fois l’intégrale $\int_{-b/2}^{b/2} \left(x^2 + (h/2)^2\right)\mathrm{d}x$, une par cordon",
            cordon_oublie="b³/12 + b h²/4 : Un seul cordon est compté, alors que les deux résistent au moment.",
            ecartement_oublie="b³/6 : L’écartement des cordons est oublié : la distance se mesure jusqu’à $G$, "
            "pas jusqu’au milieu du cordon.",
            cordons_ponctuels="b h²/2 : Chaque cordon est traité comme s’il tenait tout entier en son milieu : "
            "ses bouts sont plus loin de $G$.",
        ),
        lois.POLAIRE_DES_GORGES,
        lois.PART_DU_MOMENT.avec(F_m="tau_t"),
        lois.COMPOSITION.avec(
            f"sur une même facette, {lois.COMPOSITION.raison}", R="tau_max", F_d="tau_d", F_m="tau_t"
        ),
        resistance.CISAILLEMENT.avec(tau="tau_max"),
    ),
    gardes=tuple(
        exiger(f"2 a < {cote}", "La gorge est trop grosse pour réduire les cordons à des lignes")
        for cote in ("b", "h")
    ),
    questions=guider(
        *excentrement.MOMENT,
        Calcul("tau_d", "Quelle contrainte {} les gorges subiraient-elles si la charge passait par $G$ ?"),
        "Elle serait uniforme : divisez la charge par l’aire des deux gorges.",
        Calcul(
            "J_u",
            r"Que vaut $J_u = \int \rho^2\,\mathrm{d}l$, moment polaire des cordons par unité de gorge "
            r"($\rho$ : distance à $G$) ?",
            relation=True,
        ),
        "Un point d’un cordon est à $x$ de $G$ horizontalement, et à $h/2$ verticalement.",
        "Intégrez $x^2 + (h/2)^2$ de $-b/2$ à $b/2$, et n’oubliez pas le second cordon.",
        Calcul("r", "À quelle distance {} de $G$ sont les points les plus éloignés ?"),
        *excentrement.RAYON,
        Calcul("tau_t", "Quelle contrainte {} le moment seul y crée-t-il ?", relation=True),
        "Comme dans un arbre en torsion, elle est proportionnelle à la distance au centre.",
        r"C’est $M_t\,r/J$, où $J = a\,J_u$ ; mettez le moment en N·mm.",
        Calcul("theta", "Au point le plus chargé, quel angle {} font ces deux contraintes ?"),
        *excentrement.ANGLE,
        Calcul("tau_max", "Quelle est la contrainte résultante maximale {} ?"),
        *excentrement.COMPOSER,
        Verification("tient", "Les cordons résistent-ils ?", condition="cisaillement"),
        "C’est le point le plus chargé qui décide.",
    ),
    conclusion=lambda v: (
        "La contrainte atteint {tau_max:valeur} au bout des cordons, côté charge,",
        "sans dépasser {tau_adm:valeur} : **les cordons tiennent**."
        if v["tau_max"] <= v["tau_adm"]
        else "et dépasse {tau_adm:valeur} : **les cordons ne suffisent pas**. Il faut les épaissir ou les écarter.",
        "En oubliant le moment, on aurait trouvé {tau_d:valeur}.",
        "Pour un autre tracé, `cs.groupe_de_cordons` déroule la même méthode.",
    ),
    courbe=("tau_max", "h"),
    realiste=lambda v: (
        0.53 < v["tau_max"] / v["tau_adm"] < 1.43
        and abs(v["tau_max"] / v["tau_adm"] - 1) > 0.0317
        and excentrement.distinctes(v, "tau_d", "tau_t", "tau_max")
    ),
)
