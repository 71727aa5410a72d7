"""Les modèles d’assemblages."""

from contextlib import suppress

from cisaille.calcul.grandeur import Valeurs
from cisaille.calcul.relation import Loi
from cisaille.mecanique import arbres, assemblages, resistance, soudures, tables
from cisaille.mecanique.ecriture import conseiller, exiger, loi
from cisaille.mecanique.modeles.modele import Modele
from cisaille.unites import ErreurSaisie

_CISAILLEMENT = (*resistance.AU_CISAILLEMENT, resistance.ADMISSIBLE)
_TIGES = (*assemblages.TIGES_CISAILLEES, resistance.ADMISSIBLE)


def _un(*noms: str) -> dict[str, str | Loi]:
    return {nom: loi(f"valeur par défaut : {nom} = 1", "valeur par défaut") for nom in noms}


def _section_normalisee(valeurs: Valeurs) -> str:
    with suppress(KeyError, ErreurSaisie):
        largeur, hauteur, _ = tables.clavette(valeurs["d"])
        return f"Pour cet arbre, la section normalisée de la clavette est {largeur} × {hauteur} mm (largeur × hauteur)."
    return ""


MODELES = (
    Modele(
        nom="assemblage",
        titre="Axe, boulons ou rivets",
        hypotheses="Les fixations se partagent l’effort à parts égales, sans frottement. L’épaisseur est celle qui "
        "porte tout l’effort : la barre centrale, ou le total des deux joues s’il est plus faible.",
        exemple={"F": "30 kN", "d": "16 mm", "n": "1", "plans": "2"}
        | {"e": "12 mm", "b": "70 mm", "trous": "1", "d_trou": "16 mm"},
        calculees=("tau", "pression", "sigma"),
        relations=(
            *_TIGES,
            assemblages.SURFACE_MATEE,
            *resistance.AU_MATAGE,
            assemblages.SECTION_NETTE.avec(d="d_trou"),
            *resistance.A_LA_TRACTION,
            exiger("d_trou ≥ d", "La tige n’entre pas dans son trou"),
            conseiller("trous ≤ n", "Il y a plus de trous dans la section que de fixations en tout"),
            conseiller("b ≥ 2 trous d_trou", "Les trous prennent plus de la moitié de la largeur"),
            conseiller("e ≤ 5 d", "La tige est longue pour son diamètre : sa flexion n’est plus négligeable"),
        ),
        defauts=_un("n", "plans", "trous") | {"d_trou": assemblages.TROU_AJUSTE},
        libelles={
            "F": "effort transmis",
            "d": "diamètre des tiges",
            "e": "épaisseur qui porte l’effort",
            "b": "largeur de la tôle",
            "sigma": "contrainte dans la section nette",
        },
        tailles={"d": {"pour un axe ou un rivet": tables.millimetre, "pour un boulon": tables.filetage}},
        conventions={
            "F": "F est l’effort total que transmet l’assemblage. Si votre feuille donne l’effort tranchant T d’une "
            "seule section, laissez une fixation et un plan.",
            "e": "e est l’épaisseur qui porte tout l’effort : celle de la barre centrale, ou le total des deux joues.",
            "b": "b est la largeur entière de la tôle, trous compris ; pour une section sans trou, donnez trous = 0.",
        },
    ),
    Modele(
        nom="poinconnage",
        titre="Poinçonnage",
        hypotheses="La tôle doit se rompre sur tout le tour du poinçon, et le poinçon ne doit pas s’écraser.",
        exemple={"F": "60 kN", "d": "16 mm", "e": "5 mm"},
        calculees=("tau", "sigma"),
        relations=(
            assemblages.CYLINDRE_CISAILLE,
            resistance.CONTRAINTE_TANGENTIELLE,
            resistance.DECOUPAGE,
            assemblages.DISQUE,
            resistance.CONTRAINTE_NORMALE.avec(S_t="S_0"),
            resistance.COMPRESSION,
            conseiller("d ≥ e", "Un poinçon plus mince que la tôle risque de flamber ou de casser"),
        ),
        libelles={
            "F": "effort de la presse",
            "d": "diamètre du poinçon",
            "e": "épaisseur de la tôle",
            "sigma": "compression du poinçon",
            "sigma_adm": "compression admissible",
        },
    ),
    Modele(
        nom="clavette",
        titre="Clavette",
        hypotheses="L’effort s’applique à la surface de l’arbre, et se répartit uniformément sur la longueur.",
        exemple={"C": "65 N·m", "d": "32 mm", "a": "10 mm", "h": "4 mm", "L": "36 mm"},
        calculees=("F", "tau", "pression"),
        relations=(
            *arbres.CLAVETTE,
            *_CISAILLEMENT,
            *resistance.AU_MATAGE,
            conseiller("L ≤ 2,5 d", "Une clavette aussi longue ne porte plus uniformément"),
        ),
        etapes=("F", "tau_adm"),
        libelles=arbres.LIBELLES_DE_CLAVETTE | {"h": "hauteur du flanc en appui"},
        tailles={"L": {"comme longueur normalisée": tables.longueur_de_clavette}},
        conseil=_section_normalisee,
        conventions={
            "h": "h est la hauteur du seul flanc en appui, environ la moitié de celle de la clavette. Si votre feuille "
            "appelle h la hauteur entière, donnez-en la moitié : sinon, la pression est deux fois trop faible.",
            "a": "a est la largeur de la clavette, que certaines feuilles appellent b.",
        },
    ),
    Modele(
        nom="glissement",
        titre="Bloc en cisaillement",
        hypotheses="Le matériau reste élastique, et le glissement est petit devant la hauteur.",
        exemple={"F": "2 kN", "S": "4000 mm²", "h": "30 mm", "u": "3 mm", "G": "5 MPa"},
        calculees=("tau", "gamma"),
        relations=(*_CISAILLEMENT, resistance.GLISSEMENT, resistance.HOOKE),
        etapes=("tau", "gamma", "tau_adm"),
        libelles={"h": "hauteur du bloc", "u": "déplacement de la face libre"},
    ),
    Modele(
        nom="soudure",
        titre="Cordons de soudure",
        hypotheses="Les cordons d’angle sont identiques, et l’effort passe par leur centre.",
        exemple={"F": "50 kN", "a": "5 mm", "L": "60 mm", "n": "2"},
        calculees=("tau",),
        relations=(
            soudures.SECTION_DE_GORGE,
            *_CISAILLEMENT,
            conseiller("L ≥ 4 a", "Le cordon est si court que ses extrémités, mal formées, comptent"),
            conseiller("L ≤ 150 a", "Un cordon aussi long ne travaille plus uniformément"),
        ),
        defauts=_un("n"),
        libelles={"a": "gorge", "L": "longueur d’un cordon", "n": "nombre de cordons"},
        conventions={
            "a": "a est la gorge, l’épaisseur du cordon à 45°. Si votre feuille donne le côté du cordon, divisez-le "
            "par √2 : sinon, la contrainte est 1,41 fois trop faible.",
            "L": "L est la longueur d’un seul cordon.",
        },
    ),
    Modele(
        nom="collage",
        titre="Collage",
        hypotheses="On calcule la contrainte moyenne ; la vraie est plus forte aux deux bouts du recouvrement.",
        exemple={"F": "5 kN", "b": "30 mm", "L": "40 mm", "n": "1"},
        calculees=("tau",),
        relations=(
            assemblages.SURFACE_COLLEE,
            *_CISAILLEMENT,
            conseiller("L ≤ 5 b", "Le milieu d’un recouvrement aussi long ne travaille presque pas"),
        ),
        defauts=_un("n"),
        libelles={"b": "largeur collée", "L": "longueur de recouvrement", "n": "nombre de faces collées"},
    ),
    Modele(
        nom="accouplement",
        titre="Cercle de boulons ou de goupilles",
        hypotheses="Les tiges, sur un même cercle, se partagent le couple à parts égales, sans frottement. Pour une "
        "goupille de sécurité, qui doit casser, donnez sa résistance à la rupture comme contrainte de cisaillement.",
        exemple={"C": "800 N·m", "D": "120 mm", "d": "10 mm", "n": "6", "plans": "1"},
        calculees=("F", "tau"),
        relations=(
            arbres.EFFORT_DU_COUPLE.avec(d="D"),
            *_TIGES,
            exiger("n d < π D", "Les tiges ne tiennent pas sur leur cercle"),
            exiger("d < D", "Les tiges sont plus grosses que leur cercle"),
            conseiller("2 n d ≤ π D", "Les tiges sont trop serrées pour être montées facilement"),
        ),
        defauts=_un("plans"),
        etapes=("F", "tau_adm"),
        libelles={"D": "diamètre du cercle", "d": "diamètre des tiges", "F": "effort tangentiel total"},
        conventions={"D": "D est le diamètre du cercle qui passe par les axes des tiges, et non son rayon."},
        tailles={"d": {"pour une goupille": tables.millimetre, "pour un boulon": tables.filetage}},
    ),
)
