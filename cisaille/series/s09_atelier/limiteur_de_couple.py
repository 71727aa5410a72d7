"""Des goupilles qui doivent tenir, puis casser à temps."""

from cisaille.figures.arbres.accouplement import accouplement
from cisaille.mecanique import arbres, assemblages, resistance, tables
from cisaille.mecanique.ecriture import condition, exiger, loi
from cisaille.pedagogie.declaration import Declaration, Donnee, Essai, Valeurs, de_a
from cisaille.pedagogie.questions import Borne, Calcul, guider


def _realiste(v: Valeurs) -> bool:
    """Un seul diamètre entier convient, et il ne frôle aucune des deux bornes."""
    choisi = tables.millimetre(v["d_min"]).valeur
    return (
        2.1 < v["d_min"] < 9.7
        and 1.021 * v["d_min"] < choisi < v["d_max"] / 1.021
        and v["d_max"] < choisi + 0.97
    )


CLE = Declaration(
    titre="Un limiteur de couple à goupilles",
    enonce="""
Un moteur entraîne un convoyeur par deux plateaux, liés par {n} goupilles placées sur un cercle de diamètre {D}. Si le
convoyeur se bloque, les goupilles **doivent casser** avant que le couple n’atteigne {C_lim}, ce que supporte la machine.

En marche normale, elles transmettent {C}, avec un coefficient de sécurité {s} sur la rupture. Leur acier rompt en
cisaillement à {tau_r}. On néglige le frottement entre les plateaux.
""",
    donnees={
        "C": Donnee("150 N·m", "couple en marche normale", (50, 600, 10), de_a(100, 400, 20)),
        "C_lim": Donnee("450 N·m", "couple limite de la machine", (200, 1500, 10), de_a(300, 1200, 50)),
        "D": Donnee("100 mm", "cercle des goupilles", curseur=(60, 200, 5), tirage=de_a(80, 140, 10)),
        "n": Donnee("2", "nombre de goupilles", curseur=(1, 6, 1), tirage=(2, 3)),
        "tau_r": Donnee("300 MPa", "résistance des goupilles", (150, 600, 10), de_a(260, 360, 20)),
        "s": Donnee("2", curseur=(1, 4, 0.5), tirage=(1.5, 2)),
    },
    grandeurs={"F": "effort tangentiel total", "d": "diamètre des goupilles"},
    lois=(
        arbres.EFFORT_DU_COUPLE.avec(d="D"),
        assemblages.nombre_de_plans(1, "chaque goupille ne franchit qu’un contact, entre les deux plateaux"),
        *assemblages.TIGES,
        resistance.ADMISSIBLE.avec(tau_e="tau_r"),
        loi(
            "effort de rupture : F_r = τ_r S",
            "les goupilles cassent quand leur contrainte atteint la résistance à la rupture",
            securite_a_la_rupture="τ_r S/s : Le coefficient de sécurité n’a pas sa place ici : "
            "une goupille ne casse pas à sa contrainte admissible.",
        ),
        loi(
            "couple de rupture : C_r = F_r D/2",
            "cet effort agit au rayon du cercle des goupilles",
            rayon_pour_diametre="F_r D",
        ),
        resistance.CISAILLEMENT.avec("en marche normale, les goupilles tiennent"),
        condition("protection : C_r ≤ C_lim", "les goupilles doivent casser avant la machine"),
    ),
    gardes=(exiger("n d < 2 D", "Les goupilles sont trop grosses pour tenir sur leur cercle"),),
    questions=guider(
        Calcul(
            "F",
            "En marche normale, quel effort tangentiel {} les goupilles transmettent-elles à elles toutes ?",
            relation=True,
        ),
        "Isolez un plateau, et écrivez l’équilibre des moments autour de son axe.",
        "Le bras de levier est le rayon du cercle des goupilles. Mettez le couple en N·mm.",
        Calcul("n_s", "Combien de sections se partagent cet effort ?"),
        "Une goupille est cisaillée partout où elle passe d’un plateau à l’autre.",
        Borne(
            "d_min",
            "Quel diamètre minimal {} faut-il pour la marche normale ?",
            condition="cisaillement",
            taille=tables.millimetre,
        ),
        "La contrainte doit rester sous la résistance à la rupture, divisée par le coefficient de sécurité.",
        "Chaque section est un disque. Isolez $d^2$, puis prenez la racine.",
        Borne("d_max", "Quel diamètre maximal {} protège encore la machine ?", condition="protection"),
        "Écrivez le couple qui casse des goupilles de diamètre $d$.",
        "Elles cassent à leur vraie résistance : faut-il un coefficient de sécurité ?",
        "Ce couple de rupture ne doit pas dépasser celui que supporte la machine.",
    ),
    conclusion=lambda v: (
        "Aucun diamètre ne convient : il faudrait au moins {d_min:valeur} pour tenir, et au plus {d_max:valeur} pour "
        "casser à temps. Le couple normal, marge comprise, dépasse ce que supporte la machine."
        if v["d_min"] > v["d_max"]
        else "Le diamètre doit être compris entre {d_min:valeur} et {d_max:valeur}. "
        + (
            "On prend des goupilles de **{d_min:taille}**. "
            if tables.millimetre(v["d_min"]).valeur <= v["d_max"]
            else "Aucun diamètre entier n’y tombe : on usine une gorge à la bonne cote, dans le plan de cisaillement. "
        )
        + "La résistance d’un acier varie d’un lot à l’autre, et dépasse souvent la valeur garantie : on contrôle le "
        "couple de rupture par un essai, et on ne remplace jamais une goupille cassée par une plus solide."
    ),
    dessin=accouplement,
    vues=("isole", "cisaillement"),
    essais={"d": Essai("d_min", "diamètre choisi", curseur=(1, 12, 0.1))},
    courbe=("C_r", "d"),
    realiste=_realiste,
)
