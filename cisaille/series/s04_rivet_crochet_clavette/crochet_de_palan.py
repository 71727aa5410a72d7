"""Le support et la tige filetée d’un crochet de palan."""

from cisaille.calcul import Loi, egal, symboles, table
from cisaille.figures.poincons.crochet import crochet
from cisaille.mecanique import assemblages, resistance, tables
from cisaille.pedagogie.declaration import Declaration, Donnee, Essai, Grandeur, Valeurs, de_a, exiger, loi
from cisaille.pedagogie.questions import Borne, Calcul, guider
from cisaille.unites import nombre

d, pas_gros = symboles("d pas_gros")
_FILETS = "1,2269 pas"  # Profil métrique ISO : deux fois la profondeur du filet de la vis.
_NOYAU = loi(
    f"noyau d’un filetage : d3 = d - {_FILETS}",
    "le filet creuse la tige des deux côtés",
    exiger(f"d > {_FILETS}", "Le pas est trop grand pour cette tige : les filets ne laissent aucun noyau"),
    filet_oublie="d : Le noyau est pris pour la tige entière : les filets viennent en plus, autour de lui.",
    filet_inverse=f"d + {_FILETS} : Le signe est à l’envers : la tige est plus grosse que son noyau.",
)


def _pas_gros(nominal: float) -> float:
    return tables.PAS_GROS[max((n for n in tables.PAS_GROS if n <= nominal), default=3)]


def _noyau(nominal: float) -> float:
    return _NOYAU.calculer({"d": nominal, "pas": tables.PAS_GROS[int(nominal)]})


def _au_pas_gros(v: Valeurs) -> int | None:
    """Le plus petit filetage courant dont le noyau suffit, avec son vrai pas et non celui de l’énoncé."""
    return next((nominal for nominal in tables.PAS_GROS if _noyau(nominal) >= v["d3_min"]), None)


def _conclusion(v: Valeurs) -> str:
    texte = """Le support doit avoir au moins {h_min:valeur} d’épaisseur : on prend **{h_min:taille}**.

Avec le pas de l’énoncé, la tige doit mesurer au moins {d_min:valeur}. """
    if (nominal := _au_pas_gros(v)) is None:
        return texte + "Aucun filetage de notre table n’a un noyau assez gros."
    pas = tables.PAS_GROS[nominal]
    accord = "c’est bien celui de l’énoncé" if pas == v["pas"] else "ce n’est pas celui de l’énoncé"
    return f"""{texte}On choisit un filetage **M{nominal}**. Son pas courant, dit *pas gros*, vaut
{nombre(pas, zeros=False)}\u00a0mm : {accord}. Avec ce pas, son noyau mesure {nombre(_noyau(nominal), 4)}\u00a0mm,
pour {{d3_min:valeur}} nécessaires : il convient.

Un vrai crochet de levage obéit à des normes propres : ce calcul ne suffit pas à le dimensionner.

*{tables.SOURCE}*"""


def _realiste(v: Valeurs) -> bool:
    """Le pas supposé est voisin du vrai, et conduit au même filetage."""
    taille = tables.filetage(v["d_min"])
    if taille is None or taille.valeur != _au_pas_gros(v):
        return False
    pas_voisin = abs(tables.PAS_GROS[int(taille.valeur)] - v["pas"]) < 0.3
    return pas_voisin and 6.1 < v["h_min"] < 0.41 * v["D"] and 0.11 < taille.valeur / v["D"] < 0.27


CLE = Declaration(
    titre="Le crochet d’un palan",
    sujet="traction",
    enonce="""
Un crochet de palan porte une charge {F}. Sa tige filetée traverse un support d’épaisseur {h:symbole}, et repose dessus
par un écrou et une rondelle rigide de diamètre {D}. Le support, en matériau tendre, n’admet en cisaillement que
{tau_adm}. L’acier de la tige admet en traction {sigma_adm}.

Un filetage métrique de diamètre nominal {d:symbole} et de pas {pas:symbole} a pour diamètre à fond de filet
$d_3 = d - 1{,}2269\\,P$. Le pas dépend du filetage qu’on choisira ; pour commencer, on suppose {pas}.
""",
    donnees={
        "F": Donnee("2000 N", "charge", curseur=(500, 15000, 250), tirage=de_a(2000, 12000, 500)),
        "D": Donnee("60 mm", "diamètre de la rondelle", curseur=(30, 120, 5), tirage=de_a(40, 90, 10)),
        "tau_adm": Donnee("1 MPa", "limite du support", curseur=(0.5, 5, 0.1), tirage=de_a(1, 3, 0.5)),
        "sigma_adm": Donnee("100 MPa", "limite de la tige", curseur=(40, 200, 5), tirage=de_a(60, 140, 10)),
        "pas": Donnee("1,5 mm", "pas supposé", curseur=(0.5, 3, 0.25), tirage=de_a(1.25, 2, 0.25)),
    },
    grandeurs={
        "h": "épaisseur du support",
        "h_min": "épaisseur minimale du support",
        "d": "diamètre nominal",
        "pas_gros": Grandeur("pas gros", "mm", "P_g", exacte=True),
        "d3_min": "diamètre minimal du noyau",
        "d_min": "diamètre nominal minimal",
    },
    lois=(
        assemblages.CYLINDRE_CISAILLE.avec(d="D", e="h").sans("disque_pour_cylindre"),
        *resistance.AU_CISAILLEMENT,
        assemblages.DISQUE.avec("la section la plus faible est le disque à fond de filet", S_0="S_t", d="d3"),
        *resistance.A_LA_TRACTION,
        # La tige qu’on essaie a son vrai pas ; celui de l’énoncé ne sert qu’à estimer d_min.
        Loi("pas gros", egal(pas_gros, table(_pas_gros, "mm")(d)), "lu dans la table des filetages"),
        _NOYAU.avec(pas="pas_gros"),
        _NOYAU.avec(d3="d3_min", d="d_min"),
    ),
    gardes=(exiger("d < D", "La rondelle doit être plus large que la tige"),),
    questions=guider(
        Borne(
            "h_min",
            "Quelle épaisseur {} faut-il au moins pour que la rondelle ne traverse pas le support ?",
            taille=tables.millimetre,
        ),
        "Si la rondelle passait au travers, quelle forme aurait le morceau arraché ?",
        "Elle agit comme un poinçon : la surface cisaillée est la paroi d’un cylindre.",
        "Cette paroi a pour aire le tour de la rondelle multiplié par l’épaisseur du support.",
        Borne("d3_min", "Quel diamètre {} la tige doit-elle garder au moins, à fond de filet ?"),
        "Toute la charge traverse la tige, dans le sens de sa longueur.",
        "La contrainte est la charge divisée par l’aire du disque de diamètre $d_3$.",
        Calcul(
            "d_min", "Quel diamètre nominal minimal {} en déduit-on ?", taille=tables.filetage, relation=True
        ),
        "Le diamètre nominal se mesure au sommet des filets : est-il plus grand ou plus petit que le noyau ?",
        "Retournez la relation de l’énoncé.",
    ),
    conclusion=_conclusion,
    reconstitue="Seul le corrigé de cette feuille subsiste : nous en avons déduit l’énoncé.",
    imprime="Il écrit 27,477 pour $d_3^2$, au lieu de 25,477 (avec π = 3,14). Son diamètre de 6,58 mm correspond à un "
    "pas de 1,25 mm, et non à {pas:valeur}, qui donne {d_min:valeur}. Le filetage choisi reste le même.",
    dessin=crochet,
    essais={
        "h": Essai("h_min", "épaisseur choisie", curseur=(2, 40, 1)),
        "d": Essai("d_min", "diamètre nominal choisi", curseur=(4, 24, 1)),
    },
    courbe=("h_min", "D"),
    realiste=_realiste,
)
