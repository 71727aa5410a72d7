"""Le plus petit trou qu’on puisse poinçonner."""

from cisaille.figures.poincons.poincon import poincon
from cisaille.mecanique import assemblages, resistance, tables
from cisaille.pedagogie.declaration import Declaration, Donnee, Essai, Grandeur, de_a, loi
from cisaille.pedagogie.questions import Borne, Calcul, choix, guider

CLE = Declaration(
    titre="Percer une tôle au poinçon",
    enonce="""
Une presse enfonce un poinçon cylindrique de diamètre {d:symbole} dans une tôle d’épaisseur {e}, posée sur une
*matrice* percée. La pastille qui tombe s’appelle la *débouchure*.

La tôle se rompt en cisaillement à {tau_r}. Le poinçon, en acier trempé, supporte en compression {sigma_adm}.
La presse fournit l’effort {F:symbole} qu’il faut, quel qu’il soit. Peut-on percer un trou aussi petit qu’on veut ?
""",
    donnees={
        "tau_r": Donnee("200 MPa", "rupture de la tôle", curseur=(100, 600, 10), tirage=de_a(180, 420, 20)),
        "sigma_adm": Donnee("400 MPa", "limite du poinçon", (200, 1500, 50), de_a(400, 1200, 50)),
        "e": Donnee("5 mm", "épaisseur de la tôle", curseur=(1, 20, 0.5), tirage=(2, 2.5, 3, 4, 5, 6, 8, 10)),
    },
    grandeurs={
        "F": Grandeur("effort de découpage", "kN"),
        "S_0": "section du poinçon",
        "sigma": "compression du poinçon",
        "d_min": "diamètre minimal",
        "rapport": Grandeur("diamètre minimal sur épaisseur", notation="k", exacte=True),
    },
    lois=(
        assemblages.CYLINDRE_CISAILLE.sans("disque_pour_cylindre"),
        resistance.DECOUPAGE.a_la_limite("la presse force jusqu’à ce que la tôle se rompe, et pas plus"),
        resistance.CONTRAINTE_TANGENTIELLE,
        assemblages.DISQUE.avec("la section du poinçon est un disque"),
        resistance.CONTRAINTE_NORMALE.avec("le même effort comprime le poinçon", S_t="S_0"),
        loi(
            "rapport du diamètre à l’épaisseur : rapport = d_min/e",
            "on compte le diamètre en épaisseurs de tôle",
            rapport_inverse="e/d_min : Le rapport est à l’envers : on divise le diamètre par l’épaisseur.",
        ),
        resistance.COMPRESSION,
    ),
    questions=guider(
        choix(
            "surface",
            "Quelle surface de la tôle est cisaillée ?",
            {
                "le disque sous le poinçon": "Il est pressé, mais reste entier : c’est le dessus de la débouchure.",
                "✓ la paroi du futur trou": "C’est là que la débouchure glisse contre le reste de la tôle, parallèlement "
                "à l’effort.",
                "la face posée sur la matrice": "Cette face ne fait que s’appuyer : rien n’y est tranché.",
            },
            erreur="disque_pour_cylindre",
        ),
        "Regardez la débouchure. Laquelle de ses faces n’existait pas avant le coup de presse ?",
        Borne(
            "d_min", "Quel est le plus petit diamètre {} qu’on puisse poinçonner ?", taille=tables.millimetre
        ),
        "Deux pièces, deux exigences contraires : la tôle doit céder, le poinçon doit tenir.",
        "Écrivez l’effort qui rompt la tôle : sa résistance, multipliée par la surface cisaillée.",
        "Divisez cet effort par la section du poinçon, comparez à sa limite, et simplifiez par $\\pi d$.",
        Calcul(
            "rapport",
            "Combien de fois l’épaisseur ce diamètre représente-t-il ? On note {} ce rapport.",
            developper=("d_min",),
        ),
        "Divisez le diamètre minimal par l’épaisseur : le résultat n’a pas d’unité.",
    ),
    conclusion="""
Avec ces matériaux, le diamètre doit valoir au moins **{rapport:valeur} fois l’épaisseur**, soit ici {d_min:valeur} ;
en millimètres entiers, le plus petit poinçon fait **{d_min:taille}**. Une presse plus puissante n’y changerait rien :
c’est le poinçon qui limite. Pour un trou plus petit, il faut un poinçon plus résistant, ou percer au foret.
""",
    reconstitue="La feuille de TD ne demande que la relation : nous avons choisi l’épaisseur.",
    imprime="L’effort, noté $T$, y est *multiplié* par l’aire. Une contrainte est un effort *divisé* par une aire : "
    "les unités le signalent, car des N·mm² ne sont pas des MPa.",
    dessin=poincon,
    vues=("isole", "cisaillement", "compression"),
    essais={"d": Essai("d_min", "diamètre du poinçon", curseur=(2, 62, 0.5))},
    finale="d_min",
    courbe=("d_min", "e"),
    realiste=lambda v: 1.05 < v["rapport"] < 3.45 and 3.1 < v["d_min"] < 30.1,
)
