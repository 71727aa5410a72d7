"""Des corrigés à une faute, d’après les errata des feuilles de TD. Seule la faute est écrite en chiffres."""

import math
from collections.abc import Callable
from functools import partial

from cisaille.calcul.grandeur import Valeurs
from cisaille.pedagogie.chasse import CorrigeFautif
from cisaille.series import exercice

CORRIGES_FAUTIFS: dict[str, CorrigeFautif] = {}


def _declarer(identifiant: str, faute: Callable[[Valeurs], Valeurs], *textes: str) -> None:
    CORRIGES_FAUTIFS[identifiant] = CorrigeFautif(partial(exercice, identifiant), faute, textes)


_declarer(
    "goupille",
    lambda _: {"T": 35_500},
    r"✓ Les deux efforts se composent : $F = \sqrt{F_x^2 + F_y^2}$, soit {F:valeur}.",
    "Ils sont perpendiculaires : Pythagore s’applique, et le nombre est bon.",
    "✓ La goupille traverse les deux joues de la chape : elle a deux sections cisaillées.",
    "Une section à chaque passage d’une pièce à l’autre : le compte est bon.",
    "✗ Chaque section reçoit la moitié de l’effort : $T = F/2$, soit {T:valeur}.",
    "La moitié de {F:valeur} est {T:valeur}, ce qui conduit à {tau}. Un contrôle de tête suffisait : "
    "en doublant le résultat, on doit retrouver l’effort.",
    r"✓ Sur une section, $\tau = T/(\pi d^2/4)$, soit {tau:valeur}.",
    "Ce résultat est faux, mais la formule et la division sont bonnes : l’erreur vient de plus haut.",
)
_declarer(
    "boulons_eclisses",
    lambda _: {"d_min": 12.83},
    "✓ On isole une barre : deux boulons, coupés chacun deux fois, font {n_s:valeur} sections.",
    "Les boulons de l’autre barre reçoivent l’effort ensuite, tout entier : on a raison de ne pas les compter.",
    r"✓ La contrainte admissible est $\tau_e/s$, soit {tau_adm:valeur}.",
    "Le coefficient de sécurité abaisse bien la limite, et le quotient est juste.",
    r"✓ La condition $F/(\pi d^2) \le \tau_e/s$ donne $d \ge \sqrt{F s/(\pi \tau_e)}$.",
    r"Le 4 de $\pi d^2/4$ n’est pas oublié : il se simplifie avec le nombre de sections.",
    "✗ Avec {F:N} pour l’effort, il faut un diamètre d’au moins {d_min:valeur}.",
    "La formule donne {d_min:valeur}. L’écart est petit, mais du côté dangereux : pour le voir, "
    "remettez le diamètre trouvé dans la condition, et la contrainte dépasse sa limite.",
    "✓ On prend la taille normalisée au-dessus : {d_min:taille}.",
    "Ce choix convient. Une bonne conclusion ne prouve pas que tous les nombres soient bons.",
)
_declarer(
    "corniere_rivetee",
    lambda _: {},
    r"✓ Deux sections de rivet sont cisaillées : $F \le 2\,\tau_{\text{adm}}\,\pi d^2/4$.",
    "Deux rivets, un seul plan entre la cornière et le mur : la condition est bien posée.",
    "✗ Le cisaillement limite donc l’effort à 924 N.",
    "La formule donne {F_cisaillement:N}, et c’est encore elle qui commande. L’ordre de grandeur devait "
    "alerter : deux rivets de {d:valeur} portent bien plus que le poids d’un homme.",
    r"✓ En basculant, la cornière tire sur les rivets avec $F X/Y$ : la traction limite $F$ à {F_traction:N}.",
    "L’équilibre des moments autour de l’arête est bien écrit, et le nombre est bon.",
    "✓ Le matage, compté sur la surface projetée des deux trous, limite $F$ à {F_matage:N}.",
    "Diamètre du trou fois épaisseur, pour chaque rivet : le nombre est bon.",
    "✓ On retient la plus petite des trois limites : 924 N.",
    "Ce résultat est faux, mais il fallait bien garder la plus petite : l’erreur vient de plus haut.",
)
_declarer(
    "crochet_de_palan",
    lambda _: {"d3_min": math.sqrt(27.477)},
    r"✓ La rondelle découperait un cylindre d’aire $\pi D h$ : il faut une épaisseur de {h_min:valeur} au moins.",
    "La surface cisaillée est bien parallèle à l’effort, et le nombre est bon.",
    r"✓ La tige est tendue, et la plus faible au fond du filet : $d_3^2 \ge 4F/(\pi \sigma_{\text{adm}})$.",
    "C’est bien le noyau qui porte, et l’inégalité est dans le bon sens.",
    "✗ Avec les données, $d_3^2$ vaut au moins 27,477 mm².",
    "Un chiffre est mal recopié : refaites le quotient. Sa racine est {d3_min:valeur}, d’où un diamètre "
    "nominal d’au moins {d_min:valeur}.",
    "✓ En prenant la racine, $d_3$ vaut au moins {d3_min:valeur}.",
    "Ce résultat est faux, mais c’est bien la racine du nombre précédent : l’erreur vient de plus haut.",
    "✓ On ajoute deux fois la profondeur du filet : le diamètre nominal vaut au moins {d_min:valeur}.",
    "Ce résultat est faux, mais l’addition est bonne : l’erreur vient de plus haut.",
)
_declarer(
    "eclisses_rivetees",
    lambda v: {"F_matage": v["F_cisaillement"], "F_cisaillement": v["F_matage"]},
    r"✓ La barre cède en traction pour $F = \sigma_{\text{lim}}\,b\,e$, soit {F_traction:kN}.",
    "La barre s’élargit au droit du trou : c’est bien sa section courante, pleine, qui est la plus faible.",
    r"✓ Le rivet appuie sur la surface $d\,e$ de la barre, et il est cisaillé sur $2\,\pi d^2/4$.",
    "Surface projetée pour le matage, deux plans pour le cisaillement : les deux sont justes.",
    "✗ D’où deux charges limites : {F_matage:kN} au matage, {F_cisaillement:kN} au cisaillement.",
    "Les deux valeurs sont échangées : {F_matage:kN} au matage, {F_cisaillement:kN} au cisaillement. "
    "Le résultat final n’en souffre pas, mais on renforcerait la mauvaise pièce.",
    "✓ La plus petite des trois charges désigne le point faible : {F_lim:condition}.",
    "Cette conclusion est fausse, mais elle suit bien les nombres écrits : l’erreur vient de plus haut.",
    "✓ On divise cette charge par le coefficient de sécurité : {F_adm:kN}.",
    "Ce résultat est juste. Il peut l’être alors qu’une ligne, plus haut, ne l’est pas.",
)
_declarer(
    "trois_toles",
    lambda _: {},
    "✓ Deux rivets, deux plans chacun : la contrainte vaut {tau:kgf/cm²}, et les rivets tiennent.",
    "Le compte des sections est bon, et cette contrainte reste sous {tau_adm:valeur}.",
    r"✓ Chaque tôle extérieure porte $F/2$ sur sa section nette $e\,(b - 2d)$.",
    "Les deux trous sont dans la même section : il faut bien les retirer tous les deux.",
    "✓ La condition de traction demande une épaisseur d’au moins {e_min:mm}.",
    "La borne est juste, et c’est bien un minimum.",
    "✗ On arrondit au dixième : des tôles de 10,4 mm conviennent.",
    "Un minimum s’arrondit toujours vers le haut : en dessous de {e_min:mm}, la contrainte dépasse sa limite.",
)
