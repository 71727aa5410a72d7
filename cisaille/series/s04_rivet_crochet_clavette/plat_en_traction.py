"""La largeur d’un fer plat tendu."""

from cisaille.figures.toles.plat import plat
from cisaille.mecanique import assemblages, resistance, tables
from cisaille.pedagogie.declaration import Declaration, Donnee, Essai, Grandeur, de_a, loi
from cisaille.pedagogie.questions import Borne, Calcul, guider

CLE = Declaration(
    titre="Un fer plat en traction",
    sujet="traction",
    enonce="""
Un tirant est découpé dans une tôle d’épaisseur {e}. On tire sur chacun de ses deux bouts avec une force {F}.
Son acier admet en traction {sigma_adm}. On étudie sa partie courante, loin des attaches.
""",
    donnees={
        "F": Donnee("12 kN", "effort de traction", curseur=(2, 80, 1), tirage=de_a(10, 60, 2)),
        "e": Donnee("5 mm", curseur=(2, 12, 0.5), tirage=(3, 4, 5, 6, 8, 10)),
        "sigma_adm": Donnee("120 MPa", "traction admissible", (50, 250, 10), de_a(100, 180, 10)),
    },
    grandeurs={"N": Grandeur("effort normal", "N"), "b_min": "largeur minimale"},
    lois=(
        loi(
            "effort normal : N = F",
            "le tronçon isolé est en équilibre sous deux forces opposées",
            forces_additionnees="2 F : Les forces des deux bouts sont additionnées. "
            "Un tronçon isolé n’en reçoit qu’une : l’autre agit sur la partie qu’on a retirée.",
            effort_partage="F/2 : L’effort est partagé en deux, alors qu’il traverse tout entier chaque section, "
            "l’une après l’autre.",
        ),
        assemblages.SECTION_PLEINE,
        resistance.CONTRAINTE_NORMALE.avec(F="N"),
        resistance.TRACTION,
    ),
    questions=guider(
        Calcul(
            "N",
            "Quel effort {} traverse une section droite du plat ? Perpendiculaire à elle, il est dit *normal*.",
        ),
        "Coupez le plat par la pensée, et ne gardez qu’un morceau.",
        "Ce morceau est immobile : que doit valoir l’effort dans la coupure ?",
        Borne(
            "b_min",
            "Quelle largeur minimale {} faut-il lui donner ?",
            developper=("N",),
            taille=tables.millimetre,
        ),
        "Si le plat cassait, quelle forme aurait la cassure, vue de face ?",
        "La contrainte est l’effort normal divisé par l’aire de ce rectangle.",
        "Écrivez qu’elle ne dépasse pas la contrainte admissible, puis isolez $b$.",
    ),
    conclusion="""
Il faut une largeur d’au moins {b_min:valeur} : un plat de **{b_min:taille}** convient, comme tout plat plus large.
Cela vaut pour la partie courante. Au droit d’un trou de fixation, il faudrait ajouter la largeur que le trou enlève.
""",
    reconstitue="La feuille de TD s’arrête à la formule littérale : l’énoncé et les nombres sont les nôtres.",
    dessin=plat,
    essais={"b": Essai("b_min", "largeur choisie", curseur=(5, 100, 1))},
    courbe=("b_min", "e"),
    realiste=lambda v: 2.9 < v["b_min"] / v["e"] < 10.1 and 14.5 < v["b_min"] < 80.5,
)
