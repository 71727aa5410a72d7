"""Cordons d’angle. La gorge est rabattue sur la ligne du cordon, et centrée sur elle."""

from cisaille.mecanique.ecriture import loi

LIBELLES = {"n": "nombre de cordons", "S": "section des gorges"}

SECTION_DE_GORGE = loi(
    "section de gorge : S = n a L",
    "chaque cordon cède dans sa gorge, sur toute sa longueur",
    cordon_oublie="a L : Un seul cordon est compté, alors que tous se partagent l’effort.",
    gorge_reduite="0,707 n a L : Vous avez multiplié par 0,707. Ce facteur passe du côté du cordon à sa "
    "gorge ; or l’énoncé donne déjà la gorge.",
)
CONTRAINTE_DE_FLEXION = loi(
    "contrainte de flexion dans un cordon : σ = M_f v/(a I_u)",
    r"formule de la flexion, où le moment quadratique des gorges vaut $a\,I_u$",
)
CONTRAINTE_RESULTANTE = loi(
    "contrainte résultante : τ_max = √(τ² + σ²)",
    "les deux contraintes agissent sur la même facette de gorge, à angle droit : on applique Pythagore",
    contraintes_additionnees="τ + σ : Les deux contraintes sont additionnées comme si elles avaient la même "
    "direction. Sur cette facette, elles sont perpendiculaires : dessinez-les bout à bout.",
)
