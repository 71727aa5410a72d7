"""Le sens de chaque effort, sur les axes que fixe la figure de l’énoncé."""

from cisaille.pedagogie.questions import Qcm

REPERE = """
Le pignon mène. Son axe est $x$, et $y$ va de cet axe vers le point de contact $M$. Vu depuis les $x$ positifs, il tourne
dans le sens horaire."""
HELICE = f"{REPERE} Son hélice est à gauche."

_ROLES = {
    "axial": "parallèle à l’axe",
    "radial": "le long du rayon",
    "tangentiel": "tangent au cercle primitif",
}
_CYLINDRE = {"x": "axial", "y": "radial", "z": "tangentiel"}
_ROUE_CONIQUE = _CYLINDRE | {"x": "radial", "y": "axial"}


def _sens(
    nom: str, vers: str, indice: str, raison: str, objection: str, roles: dict[str, str] = _CYLINDRE
) -> Qcm:
    """Six choix : l’`objection` répond au sens opposé, et les quatre autres se trompent de composante."""
    role, sur_la_roue = roles[vers[1]], nom.endswith("2")
    piece, de_la_piece = ("la roue", "de la roue") if sur_la_roue else ("le pignon", "du pignon")
    options = {
        f"vers {signe}{axe}": objection
        if autre == role
        else f"En $M$, ${axe}$ est {_ROLES[autre]} {de_la_piece} : c’est la direction d’un effort {autre}."
        for axe, autre in roles.items()
        for signe in "+−"
    }
    return Qcm(
        f"{nom}_sens",
        f"Dans quel sens agit l’effort {role} que reçoit {piece} ?",
        options=options | {f"vers {vers}": ""},
        bonne=f"vers {vers}",
        explication=raison,
        indices=(f"Placez-vous en $M$ : lequel des trois axes y est {_ROLES[role]} {de_la_piece} ?", indice),
    )


TANGENTIEL = _sens(
    "F_T",
    "+z",
    "De quel côté part la dent du pignon qui est en $M$ ? La roue l’aide-t-elle, ou lui résiste-t-elle ?",
    "En $M$, la dent du pignon part vers $-z$, et la roue lui résiste.",
    "C’est le sens où part la dent : poussé par le moteur et par la roue à la fois, le pignon s’emballerait.",
)
RADIAL = _sens(
    "F_R",
    "−y",
    "Deux dents en contact peuvent-elles se tirer l’une l’autre ?",
    "Les dents se repoussent : l’effort radial va de $M$ vers l’axe du pignon.",
    "La roue attirerait le pignon, alors qu’une dent ne peut que pousser.",
)
AXIAL_HELICE = _sens(
    "F_A",
    "+x",
    "Pour un pignon menant, prenez la main du nom de l’hélice, et enroulez les doigts dans le sens de rotation.",
    "Le pignon mène, et son hélice est à gauche : les doigts de la main gauche suivant la rotation, le pouce montre $+x$.",
    "Ce serait vrai d’une hélice à droite, ou d’un pignon mené : l’effort ne serait pas perpendiculaire à cette dent-ci.",
)
AXIAL_CONE = _sens(
    "F_A",
    "+x",
    "L’effort qui écarte les dents est perpendiculaire au cône, et entre dans le pignon : dessinez-le en $M$.",
    "Poussé perpendiculairement à son cône, le pignon est chassé loin du sommet $O$.",
    "Le pignon s’enfoncerait dans la roue comme un coin, alors qu’elle le repousse.",
)
_RECIPROQUE = (
    "Ce que la roue fait au pignon, le pignon le lui rend.",
    "Actions réciproques : la roue reçoit en $M$ l’opposé de ce que reçoit le pignon.",
    "Le pignon est déjà poussé dans ce sens : deux pièces qui se poussent reçoivent des efforts opposés.",
)
TANGENTIEL_ROUE = _sens("F_T2", "−z", *_RECIPROQUE)
AXIAL_ROUE = _sens("F_A2", "−x", *_RECIPROQUE)
AXIAL_ROUE_CONIQUE = _sens("F_A2", "+y", *_RECIPROQUE, _ROUE_CONIQUE)
RADIAL_ROUE_CONIQUE = _sens("F_R2", "−x", *_RECIPROQUE, _ROUE_CONIQUE)
