"""Les mots d’une liste de classe : ceux qui intitulent une colonne, et ceux qui ne nomment personne."""

import re
import unicodedata
from functools import lru_cache
from itertools import islice

Lignes = dict[int, list[str]]  # les cellules de chaque ligne remplie, par son numéro dans le fichier
_LIGNES_DE_TITRE = 1000  # Apogée décrit chaque colonne de notes sur une ligne
_ETUDIANT = r"(etudiant|eleve|student|participant|apprenant|apprenti|candidat|stagiaire|inscrit)( ?e)?( ?s)?"
# Sans effet sur le sens d’un intitulé : « Nom de l’élève », « Prénom 1 », « apoL_a02_nom », « LIB_NOM_PAT_IND ».
_LIAISON = re.compile(rf"\b({_ETUDIANT}|d[eu]?s?|l|et|ou|1|1er|premier|officiel|apol a\d+|lib|ind|etu|ele)\b")
_ROLES = {
    "nom d’usage": r"noms? ?(usage|usuel|usu|marital)",
    "nom": r"noms?( ?famille)?|(last ?|sur|family )?name",
    "nom de naissance": r"noms? ?(naissance|pat|patronymique)|patronyme",
    "prénom d’usage": r"prenoms? ?(usage|usuel)",
    "prénom": r"prenoms?1?|pr1|(first|given|fore) ?names?",
    "complet": r"nom complet|noms? ?(famille |usage )?prenoms?|prenoms? ?noms?( famille)?|full ?name",
}
# Ce qui ouvre un titre, un intertitre ou une ligne de calcul.
_ANNONCE = re.compile(
    r"((sous|demi) )?(moyennes?|moy(?=$| (d[eu]|gen|\d))|mediane|ecart type|total|totaux|effectifs?"
    r"|nombre|nb|bareme|coef+(icient)?s?|signature|enseignante?s?|professeure?s?"
    r"|groupes?|group|classe|liste|promo(tion)?|semestre|annee|t[dp][a-h]?\d*|notes?|legende|codes?|date"
    r"|(edite|imprime|exporte|genere|fait|mis a jour)e? (le|a|par)|page \d+"
    r"|points? possibles?|(overall )?average|export|rapport|report|universite|lycee|iut|bts|licence)\b"
)
_COMMUN = re.compile(
    rf"{_ETUDIANT}|[a-z]|mme|mlle|mr|monsieur|madame|oui|non|abs|(absent|present|alternant|redoublant)e?s?"
    r"|(min|max)imum|test|gr|grp|gmp|but|rdm|mecanique|cours|filles|garcons|binome|equipe|(pre)?noms?|name|\w*\d\w*"
)


def simplifier(texte: str) -> str:
    """« Prénom(s) » → « prenom » : de quoi reconnaître un intitulé."""
    lettres = unicodedata.normalize("NFD", texte.casefold().replace("(s)", ""))
    return " ".join(re.findall(r"[^\W_]+", re.sub("[\u0300-\u036f]", "", lettres)))


@lru_cache(maxsize=4096)
def role(intitule: str) -> str:
    """Ce que contient la colonne ainsi intitulée ; rien si ce n’est pas un nom d’étudiant."""
    if re.fullmatch(f"{_ETUDIANT}|identite", mots := simplifier(intitule)):
        return "étudiant"
    mots = " ".join(_LIAISON.sub("", mots).split())
    trouve = next((r for r in _ROLES if re.fullmatch(_ROLES[r], mots)), "")
    return trouve or (role(intitule.partition("(")[0]) if "(" in intitule else "")


def roles(cellules: list[str]) -> set[str]:
    return set(map(role, cellules)) - {""}


def en_tete(lignes: Lignes) -> int:
    """Le numéro de la ligne qui ressemble le plus à un en-tête ; 0 s’il n’y en a pas."""
    candidates = (n for n in islice(lignes, _LIGNES_DE_TITRE) if roles(lignes[n]))
    # Un titre « Étudiants » peut précéder le véritable en-tête.
    notes = {n: (len(roles(lignes[n]) - {"étudiant"}), sum(map(bool, lignes[n]))) for n in candidates}
    return max(notes, key=notes.__getitem__, default=0)


def peut_nommer(texte: str) -> bool:
    """Faux pour un numéro, une adresse, « Groupe A », « Moyenne de la classe » ou « 24 élèves »."""
    mots = simplifier(re.sub(r"\S+@\S+", "", texte))
    return not _ANNONCE.match(mots) and not all(map(_COMMUN.fullmatch, mots.split()))
