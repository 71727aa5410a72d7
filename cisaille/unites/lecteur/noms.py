"""Les noms : comment ils s’écrivent, lesquels sont connus, et quels mots en sont des produits."""

import re
from collections.abc import Collection, Iterable, Mapping
from functools import lru_cache

from cisaille.erreurs import ErreurSaisie

from ..texte import LONGUEUR_MAX, normaliser
from .nombres import Nombre

_NOMS_GRECS = (
    "alpha beta gamma delta epsilon zeta eta theta kappa lambda mu nu xi pi rho sigma tau phi chi psi omega "
    "Gamma Delta Sigma Phi Omega"
)
GREC = dict(zip(_NOMS_GRECS.split(), "αβγδεζηθκλμνξπρστφχψωΓΔΣΦΩ", strict=True))
_LETTRES = {lettre: nom for nom, lettre in GREC.items()}

FONCTIONS = {
    graphie: graphies.split()[0]
    for graphies in (
        *("sqrt racine rac √", "cbrt ∛", "sin", "cos", "tan tg", "asin arcsin", "acos arccos"),
        *("atan arctan arctg", "min inf", "max sup", "ceiling plafond ceil", "floor plancher"),
        *("abs", "log ln", "exp", "frac"),
    )
    for graphie in graphies.split()
    if graphie != "log"  # décimal sur une feuille, népérien pour SymPy
}
"""Chaque graphie, et le nom de la fonction."""

QUALIFICATIFS = "m(?:in|ax)i?|adm|moy|lim"
NOM = re.compile(
    rf"""\[(?:τ|σ|tau|sigma)\]                              # une contrainte admissible
    | (?:M[a-z_]{{0,3}}|[TNV]_?[xy]?)\([x0ABGO]\)           # Mf(x) n’est pas un produit
    | (?:Δ\ ?)?[^\W\dπØ_]
      (?: [^\W_α-ωΔ]                                        # une lettre grecque commence un autre nom
        | _\ ?\{{[^{{}}=≤≥]+\}} | _\([^()=≤≥]+\) | _[^\W_]?
        | \((?:{QUALIFICATIFS})\) | \^\{{(?:{QUALIFICATIFS})\}} | \^(?:{QUALIFICATIFS})\b(?!\ ?\()
        | (?<=_[^\W_]),(?:{QUALIFICATIFS})\b(?!\ ?\()
        | [.,](?=(?:[RES]d|Rk)\b)                           # le F_v,Rd de l’Eurocode
      )*['"]*""",
    re.VERBOSE,
)
# Ce qu’on admet en plus pour une donnée ou l’inconnue : « N tambour », « I/v », « F1/2 », « p.adm ».
_NOM_DECLARE = re.compile(r"[^\W\d_][\w{}^.,']*(?:[ /][\w{}^.,']+){0,3}")

# fmt: off
LIAISONS = {"et", "avec", "où", "donc", "soit", "alors", "car", "or", "puis", "si", "pour", "on", "il"}
PETITS_MOTS = LIAISONS | {
    "de", "du", "des", "la", "le", "les", "un", "une", "en", "ou", "au", "ce", "ça", "ne", "se", "sa", "je", "ok",
    "à", "est", "par", "sur", "cqfd", "pfs",
}
# fmt: on
_Lectures = list[tuple[int, list[tuple[str, str]]]]
"""Des façons de couper un mot, chacune avec son nombre de fautes de casse."""
_MOT_FRANCAIS = re.compile(r"[^\W\d_α-ω][a-zà-ÿœ]{3,}")
COEFFICIENT_MAX = 100
"""Sur une feuille, un nombre plus grand est une valeur : « 500 N » est un effort, « 2 N » le double de N."""


def nom_latin(mot: str) -> str:
    """« τadm » → « tau_adm », « α1 » → « alpha1 »."""
    if mot[:1] in _LETTRES:
        mot = _LETTRES[mot[0]] + "_" * mot[1:2].isalpha() + mot[1:]
    return "".join(_LETTRES.get(lettre, lettre) for lettre in mot)


def graphie_interne(ecrit: str) -> str:
    """« P_{tracteur}^{max} » → « P_tracteur_max », « [τ] » → « tau_adm », « F1/2 » → « F_1/2 »."""
    if ecrit.isalnum():
        return nom_latin(ecrit)
    if ecrit.startswith("["):
        return nom_latin(f"{ecrit[1:-1]}_adm")
    ecrit = ecrit.replace("Δ ", "Δ").replace('"', "''").replace("->", "/").replace("→", "/")
    ecrit = re.sub(r"(?<=[^\W\d_])(?=\d+/\d)", "_", ecrit)
    return nom_latin("_".join(re.findall(r"(?:[^\W_]|[/'])+", ecrit)))


@lru_cache(maxsize=1024)
def cle(nom: str) -> str:
    """Rpg et R_pg, tau_e et τe s’impriment pareil : ce doit être la même grandeur."""
    en_grec = re.sub("[A-Za-z]+", lambda mot: GREC.get(mot[0], mot[0]), nom_latin(nom))
    return re.sub("[_,]", "", en_grec)


def lire_nom(nom: object) -> str:
    """Le nom d’une donnée ou de l’inconnue, en texte ou en symbole SymPy."""
    texte = getattr(nom, "name", nom)
    if isinstance(texte, str) and len(texte) <= LONGUEUR_MAX:
        net = texte if texte.isascii() and texte.isalnum() else normaliser(texte).net
        if NOM.fullmatch(net) or _NOM_DECLARE.fullmatch(net):
            return graphie_interne(net)
    raise ErreurSaisie(f"« {str(nom)[:40]} » n’est pas un nom. Exemples : d, F_T, tau_adm, α.")


class Noms:
    """Les noms connus d’une liste de relations. Tout autre mot peut en être un : une donnée manque peut-être."""

    fermes = False
    admet_les_filetages = False
    """« M12 » est-il une vis, plutôt qu’un moment ?"""

    def __init__(
        self,
        connus: Mapping[str, str] | Iterable[str] = (),
        angles: Collection[str] = (),
        purs: Collection[str] = (),
        *,
        donnes: Collection[str] = (),
        decolle: bool = True,
    ) -> None:
        """`connus` : des noms, ou des graphies avec le nom que chacune désigne.

        Parmi eux, on peut dire lesquels sont des `angles`, des nombres `purs`, ou `donnes` par l’énoncé.
        """
        self.graphies = dict(connus) if isinstance(connus, Mapping) else {nom: nom for nom in connus}
        self.angles = angles
        self.purs = purs
        self.donnes = donnes
        self.decolle = decolle
        self._par_cle = {self.cle(nom): nom for nom in self.graphies.values()}
        self.insolites: dict[str, str] = {}
        """Ceux que la grammaire couperait en deux, cherchés tels quels."""
        for graphie, nom in sorted(self.graphies.items(), key=lambda paire: -len(paire[0])):
            net = graphie if graphie.isascii() and graphie.isalnum() else normaliser(graphie).net
            if net and not NOM.fullmatch(net):
                self.insolites[net] = nom

    def cle(self, nom: str) -> str:
        return cle(nom)

    def trouver(self, ecrit: str) -> str | None:
        return self.graphies.get(ecrit) or self._par_cle.get(self.cle(graphie_interne(ecrit)))

    def fonction(self, mot: str) -> str | None:
        return FONCTIONS.get(mot.lower())

    def est_un_mot(self, mot: str, dans_une_phrase: bool) -> bool:
        """Ce mot inconnu, qu’aucune opération ne touche, est-il de la prose ? « de » peut être un diamètre."""
        if dans_une_phrase:
            return mot.lower() in PETITS_MOTS or ressemble_a_un_mot(mot)
        return mot in LIAISONS or (mot.istitle() and mot.lower() in LIAISONS - {"et", "si", "il"})

    def l_unite_l_emporte(self, nombre: Nombre, lettre: str, seule: bool) -> bool:
        """Cette lettre est un nom connu et une unité ; `seule`, la valeur ferait tout un membre."""
        return seule and lettre == "N" and nombre.valeur >= COEFFICIENT_MAX

    def _facteurs(self, morceau: str) -> list[tuple[str, bool]]:
        """Ce que peut être ce morceau d’un mot, et s’il y faut supposer une faute de casse."""
        if nom := self.trouver(morceau):
            return [(nom, False)]
        return [(morceau, False)] if morceau in ("pi", "x", *FONCTIONS) else []

    def produits(self, mot: str) -> list[list[tuple[str, str]]]:
        """Les façons de couper « GIo » en G et Io : des (morceau, nom). Deux suffisent à douter."""
        suites: dict[int, _Lectures] = {len(mot): [(0, [])]}
        for debut in reversed(range(len(mot) if self.decolle else 0)):
            essais = [
                (fautes + faute, [(mot[debut:fin], nom), *suite])
                for fin in suites
                if "_" not in (mot[debut], mot[fin - 1]) and mot[debut].isalpha()
                for nom, faute in self._facteurs(mot[debut:fin])
                for fautes, suite in suites[fin]
                if self._a_sa_place(nom, debut == 0, not suite)
            ]
            if essais:
                suites[debut] = self._meilleurs(essais)[:2]
        return [lecture for _, lecture in suites.get(0, ())]

    def _a_sa_place(self, nom: str, premier: bool, dernier: bool) -> bool:
        """Fx n’est pas « F fois », ni dmin « d min » ; mais Fsin attend son angle."""
        if nom in self.graphies.values():
            return True
        if nom == "x":
            return not (premier or dernier)
        return FONCTIONS.get(nom) not in ("min", "max")

    def _meilleurs(self, essais: _Lectures) -> _Lectures:
        return sorted(essais, key=lambda essai: len(essai[1]))


class NomsFermes(Noms):
    """Les seuls noms permis : ceux d’un exercice pour une formule, aucun pour une valeur.

    Aucun autre ne pouvant surgir, la casse est libre, et tout mot inconnu est de la prose.
    """

    fermes = True
    admet_les_filetages = True

    def _proches(self, ecrit: str) -> list[tuple[str, bool]]:
        nu = _nu(ecrit)
        proches = {(nom, _nu(g) != nu) for g, nom in self.graphies.items() if _nu(g).lower() == nu.lower()}
        return sorted({proche for proche in proches if not proche[1]} or proches)

    def trouver(self, ecrit: str) -> str | None:
        if ecrit in self.graphies or not self.graphies:
            return self.graphies.get(ecrit)
        proches = self._proches(ecrit)
        return proches[0][0] if len(proches) == 1 else None

    def est_un_mot(self, mot: str, dans_une_phrase: bool) -> bool:
        return not (self.graphies and self.produits(mot))

    def _facteurs(self, morceau: str) -> list[tuple[str, bool]]:
        reserve = morceau.lower() in ("pi", "x", *FONCTIONS)
        return self._proches(morceau) or ([(morceau.lower(), not morceau.islower())] if reserve else [])

    def _meilleurs(self, essais: _Lectures) -> _Lectures:
        """Le moins de fautes de casse, puis le moins de morceaux."""
        record = min((fautes, len(suite)) for fautes, suite in essais)
        return [(fautes, suite) for fautes, suite in essais if (fautes, len(suite)) == record]


def _nu(ecrit: str) -> str:
    return re.sub("[_,]", "", graphie_interne(ecrit))


def ressemble_a_un_mot(mot: str) -> bool:
    return bool(_MOT_FRANCAIS.fullmatch(mot)) and mot.lower() not in GREC
