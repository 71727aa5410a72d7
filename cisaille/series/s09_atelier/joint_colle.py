"""Un collage à double recouvrement : la colle ou la bande."""

from cisaille.figures.cordons.collage import collage
from cisaille.mecanique import assemblages, resistance
from cisaille.pedagogie.declaration import Declaration, Donnee, Essai, de_a, loi
from cisaille.pedagogie.questions import Borne, Calcul, Determinante, PlusSevere, guider

CLE = Declaration(
    titre="Un joint collé à double recouvrement",
    enonce="""
Une bande d’aluminium, de largeur {b} et d’épaisseur {e}, est collée sur une longueur {L} entre deux autres bandes de
même section. On la tire avec un effort {F:symbole}.

Aux essais, la colle rompt sous une contrainte moyenne de cisaillement {tau_r} ; on lui applique un coefficient de
sécurité {s}. Pour l’aluminium, la contrainte admissible en traction est {sigma_adm}.
""",
    donnees={
        "b": Donnee("30 mm", "largeur des bandes", curseur=(10, 60, 1), tirage=de_a(20, 50, 5)),
        "e": Donnee("2 mm", "épaisseur des bandes", curseur=(0.5, 5, 0.5), tirage=(1.5, 2, 2.5, 3)),
        "L": Donnee("20 mm", "recouvrement", curseur=(5, 60, 1), tirage=(12, 15, 18, 20, 25, 30)),
        "tau_r": Donnee("15 MPa", "résistance de la colle", curseur=(5, 35, 1), tirage=(12, 15, 18, 20, 24)),
        "s": Donnee("3", curseur=(1, 6, 0.5), tirage=(2.5, 3, 4)),
        "sigma_adm": Donnee("120 MPa", "traction admissible", curseur=(40, 200, 5), tirage=de_a(80, 140, 10)),
    },
    grandeurs={
        "n": "nombre de films de colle",
        "S": "surface collée",
        "F_colle": "effort permis par la colle",
        "F_bande": "effort permis par la bande",
        "F_max": "effort maximal",
    },
    lois=(
        loi("nombre de films : n = 2", "la bande centrale est collée sur ses deux faces"),
        assemblages.SURFACE_COLLEE,
        assemblages.SECTION_PLEINE,
        *resistance.AU_CISAILLEMENT,
        *resistance.A_LA_TRACTION,
        resistance.ADMISSIBLE.avec(tau_e="tau_r"),
    ),
    questions=guider(
        Calcul("S", "Quelle est la surface {} de colle cisaillée ?"),
        "Imaginez que la bande centrale sorte du joint : quelles faces portent des traces de colle ?",
        "Chacune est un rectangle, long comme le recouvrement. L’épaisseur des bandes n’y entre pas.",
        Calcul("tau_adm", "Quelle contrainte admissible {} retenir pour la colle ?"),
        "Le coefficient de sécurité dit combien de fois on reste sous la rupture.",
        Borne("F_colle", "Quel effort {} la colle permet-elle ?", condition="cisaillement"),
        "Écrivez que la contrainte moyenne dans la colle ne dépasse pas sa contrainte admissible.",
        Borne("F_bande", "Quel effort {} les bandes permettent-elles ?", condition="traction"),
        "Laquelle des trois bandes porte tout l’effort à elle seule ?",
        "Sa section tendue est perpendiculaire à l’effort, et aucun trou ne l’affaiblit.",
        PlusSevere("F_max", "Quel effort maximal {} peut-on appliquer au joint ?"),
        "Les deux conditions doivent tenir en même temps.",
        Determinante("determinante", "Quelle condition limite le joint ?", de="F_max"),
        "Quand l’effort augmente, laquelle des deux limites est atteinte la première ?",
    ),
    conclusion=lambda v: (
        "Le joint admet {F_max:valeur} : c’est {F_max:condition} qui le limite.",
        "Pour gagner, mieux vaut l’élargir que l’allonger, car le milieu d’un long recouvrement porte peu."
        if v["F_colle"] < v["F_bande"]
        else "Ajouter de la colle ne servirait à rien : il faudrait une bande plus épaisse ou plus large.",
        "La contrainte réelle dépasse la moyenne aux deux bouts du joint : seul un essai peut valider ce calcul.",
    ),
    dessin=collage,
    vues=("cisaillement", "traction", "pics"),
    essais={"F": Essai("F_max", "effort appliqué", curseur=(500, 25_000, 100))},
    courbe=("F_max", "L"),
    realiste=lambda v: 0.53 < v["F_colle"] / v["F_bande"] < 1.87,
)
