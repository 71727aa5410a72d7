"""Les étudiants d’une liste de classe, telle que l’exporte un logiciel de scolarité ou un tableur."""

import re
from collections import Counter
from itertools import chain, groupby
from pathlib import Path

from cisaille.erreurs import ErreurSaisie
from cisaille.export.cellules import ENREGISTRER, lire_classeur, lire_texte
from cisaille.export.intitules import Lignes, en_tete, peut_nommer, role, roles, simplifier
from cisaille.export.sortie import accorder

MAXIMUM = 2000  # étudiants
_OCTETS_MAX = 5_000_000
_LONGUEUR_MAX = 150  # caractères d’un nom
_EN_TETE = "Mettez « Nom » et « Prénom » (ou « Nom complet ») en tête des colonnes."
_AUTOUR = re.compile(r"^(\d+[\s.)°:/–-]+|[-–•*] )(?=[^\W\d])| \S+@\S+$")  # un numéro, une puce, une adresse
_IDENTIFIANT = re.compile(r"\D?\d{5,}|\S+@\S+")
# Ce que deviennent nos accents quand le fichier n’est ni en UTF-8 ni en Windows-1252.
_ILLISIBLE = re.compile("[\x00-\x08\x80-\x9f\ufffd‚ƒ‡ˆ‰‹•˜¨]|[a-z][ŽŠ]|[A-Z][ŽŠ][a-z]|Ã[\xa1-\xbf]")

Champ = list[int]  # les colonnes d’une partie du nom : la première qui est remplie l’emporte


class Classe(list[str]):
    """Les noms, dans l’ordre du fichier, homonymes compris ; `bilan` dit comment ils ont été lus."""

    bilan: list[str]


def lire_classe(chemin: str | Path) -> Classe:
    chemin = Path(chemin).expanduser()
    try:
        if not chemin.is_file():
            raise ErreurSaisie("c’est un dossier." if chemin.is_dir() else "fichier introuvable.")
        if chemin.stat().st_size > _OCTETS_MAX:
            raise ErreurSaisie("plus de 5 Mo, c’est trop pour une classe. Ne gardez que les noms.")
        octets = chemin.read_bytes()
        if not octets.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
            return _lire(lire_texte(octets), f"« {chemin.name} »")
        feuilles, elague = lire_classeur(octets)
        titres = [titre for titre in feuilles if en_tete(feuilles[titre])] or list(feuilles) or [""]
        if len(titres) > 1:
            raise ErreurSaisie(
                f"plusieurs feuilles sont remplies ({_citer(titres)}). Enregistrez la bonne à part."
            )
        classe = _lire(feuilles.get(titres[0], {}), f"« {chemin.name} », feuille « {titres[0]} »")
        classe.bilan += ["Les cellules au-delà de la colonne ZZ ou de la ligne 9 999 sont ignorées."] * elague
        return classe
    except PermissionError:
        raise ErreurSaisie(f"« {chemin} » : lecture refusée. Fermez-le dans le tableur.") from None
    except ErreurSaisie as erreur:
        raise ErreurSaisie(f"« {chemin} » : {erreur}") from None


def _citer(textes: list[str]) -> str:
    return ", ".join(f"« {texte} »" for texte in textes)


def _lisible(texte: str, numero: int) -> str:
    if _ILLISIBLE.search(texte):
        raise ErreurSaisie(f"ligne {numero}, l’encodage rend « {texte[:50]} » illisible. {ENREGISTRER}")
    return texte


def _colonne(lignes: Lignes, rang: int) -> list[str]:
    return [cellules[rang] for cellules in lignes.values() if cellules[rang]]


def _des_noms(cellules: list[str]) -> bool:
    return sum(map(peut_nommer, cellules)) >= len(cellules) / 2 > 0


def _champs(numero: int, intitules: list[str], lignes: Lignes) -> list[Champ]:
    _lisible(" ".join(intitules), numero)  # sinon, une colonne « PrŽnom » serait ignorée

    def champ(*voulus: str) -> Champ:
        par_role = [[c for c, intitule in enumerate(intitules) if role(intitule) == r] for r in voulus]
        for memes in par_role:
            paires = ((ligne[c], ligne[memes[0]]) for c in memes for ligne in lignes.values())
            if any(texte and not texte.startswith(premier) for texte, premier in paires):
                doubles = _citer([intitules[c] for c in memes])
                raise ErreurSaisie(f"ligne {numero}, les colonnes {doubles} se valent. Gardez-en une.")
        return [memes[0] for memes in par_role if memes]

    prenom, nom = champ("prénom d’usage", "prénom"), champ("nom d’usage", "nom", "nom de naissance")
    if prenom and nom:
        return [prenom, nom]
    if not (seul := champ("complet") or nom or champ("étudiant")):
        if sum(map(bool, intitules)) > 1:
            raise ErreurSaisie(f"ligne {numero}, il y a une colonne de prénoms, mais pas de noms. {_EN_TETE}")
        return [prenom]
    if prenom and not champ("complet"):  # « Élève » et « Prénom » : le premier est le nom, ou le nom entier
        entier = all(cellules[prenom[-1]] in cellules[seul[0]] for cellules in lignes.values())
        return [seul] if entier else [prenom, seul]
    if seul == nom and (inconnus := [i for i in intitules if "prenom" in simplifier(i)]):
        raise ErreurSaisie(
            f"ligne {numero}, {_citer(inconnus)} : est-ce le prénom de l’étudiant ? {_EN_TETE}"
        )
    voisine = seul[0] + 1  # un intitulé fusionné couvre aussi la colonne suivante
    if intitules[voisine : voisine + 1] == [""] and _des_noms(suite := _colonne(lignes, voisine)):
        return [seul, [voisine]] if len(suite) > len(lignes) / 2 else [seul]
    return [seul]


def _champs_sans_en_tete(largeur: int, lignes: Lignes) -> list[Champ]:
    """Une colonne de noms, ou deux voisines qui n’ont chacune qu’une partie du nom."""
    remplies = {c: cellules for c in range(largeur) if (cellules := _colonne(lignes, c))}
    choix = [c for c in remplies if _des_noms(remplies[c])] or list(remplies)
    entiers = any(all(" " in cellule for cellule in remplies[c]) for c in choix)
    if len(choix) > 1 and (entiers or choix[-1] - choix[0] > 1):
        raise ErreurSaisie(f"il y a plusieurs colonnes, et rien ne dit laquelle a les noms. {_EN_TETE}")
    return [[c] for c in choix]


def _parties(cellules: list[str], champs: list[Champ]) -> list[str]:
    return [next((cellules[c] for c in champ if cellules[c].strip("-–")), "") for champ in champs]


def _nomme(parties: list[str]) -> bool:
    """« Max » ou « Total » nomment quelqu’un s’ils sont accompagnés ; seuls, ils annoncent un calcul."""
    nom = " ".join(filter(None, parties))
    if len(parties) > 1 and all(parties):
        propres = [partie for partie in parties if peut_nommer(partie)]
        return ":" not in nom and (propres == parties or not all(map(str.islower, propres)))
    extremum = re.fullmatch(r"(min|max)i?[ \d]*", simplifier(nom))
    return nom.startswith("=") or (peut_nommer(nom) and not extremum)


def _etudiants(lignes: Lignes, champs: list[Champ], intitules: list[str]) -> dict[int, str]:
    """Les noms par numéro de ligne, sans les intertitres, les moyennes, les légendes ni les en-têtes répétés."""
    noms: dict[int, str] = {}
    legende = -1  # sa dernière ligne : elle court jusqu’à une ligne vide
    for numero, cellules in lignes.items():
        parties = _parties(cellules, champs)
        nom = " ".join(filter(None, parties))
        anonyme = noms and not nom and any(map(_IDENTIFIANT.fullmatch, cellules))
        if numero == legende + 1 or (noms and re.match(r"legende|codes? ", simplifier(" ".join(cellules)))):
            legende = numero
        elif any(intitules) and all(role(cellules[c]) == role(intitules[c]) for c in chain(*champs)):
            continue
        elif len(roles(cellules) - {"étudiant"}) > 1:
            raise ErreurSaisie(f"ligne {numero}, un autre tableau commence. N’en gardez qu’un par fichier.")
        elif anonyme or re.search(r"#[A-Z/0]+[!?]|#N/A", nom):
            raise ErreurSaisie(f"ligne {numero}, le nom manque. Complétez ou supprimez cette ligne.")
        elif len(nom) > _LONGUEUR_MAX and peut_nommer(nom):
            raise ErreurSaisie(f"ligne {numero}, « {nom[:30]}… » est trop long pour un nom.")
        elif _nomme(parties):
            noms[numero] = _lisible(_AUTOUR.sub("", nom), numero)
    # « Binôme 1 », « Binôme 2 »… : quand il n’y a rien d’autre, ce sont les noms.
    autres = {n: " ".join(_parties(cellules, champs)).strip() for n, cellules in lignes.items()}
    debuts = {re.sub(r"[ \d].*", "", nom) for nom in autres.values()}
    return noms or (autres if len(debuts) == 1 < len(autres) and debuts != {""} else {})


def _allure(nom: str, cellules: list[str], champs: list[Champ]) -> set[str]:
    """Les traits par lesquels une ligne peut différer des autres."""
    mots = [mot for mot in simplifier(nom).split() if len(mot) > 1 or mot.isdigit()]
    traits = {
        "seule": sum(map(bool, cellules)) == 1,
        "incomplet": " " not in nom or not all(_parties(cellules, champs)),
        "casse": any(mot.isupper() for mot in nom.split()),
        "phrase": len(mots) > 7 or ":" in nom or not all(map(peut_nommer, mots)),
    }
    return {trait for trait in traits if traits[trait]}


def _lire(lignes: Lignes, source: str) -> Classe:
    largeur = max(map(len, lignes.values()), default=0)
    lignes = {n: cellules + [""] * (largeur - len(cellules)) for n, cellules in lignes.items()}
    tete = en_tete(lignes)
    intitules, corps = lignes.get(tete, [""] * largeur), {n: lignes[n] for n in lignes if n > tete}
    champs = _champs(tete, intitules, corps) if tete and corps else _champs_sans_en_tete(largeur, corps)
    if not (noms := _etudiants(corps, champs, intitules)):
        raise ErreurSaisie(f"aucun nom d’étudiant n’a été trouvé. {_EN_TETE}")
    if len(noms) > MAXIMUM:
        raise ErreurSaisie("plus de 2 000 étudiants. Scindez la liste en plusieurs fichiers.")
    if intitules in corps.values() and len(set(noms.values())) <= len(noms) / 2:
        raise ErreurSaisie("l’en-tête revient, avec les mêmes noms. Ne gardez qu’un tableau par fichier.")

    allures = {n: _allure(nom, corps[n], champs) for n, nom in noms.items()}
    commune = {trait for trait, fois in Counter(chain(*allures.values())).items() if fois > len(noms) / 2}
    for n, allure in allures.items():
        # Une cellule seule au milieu d’un tableau, et qui n’est pas écrite comme les noms : un intertitre.
        if "seule" in allure - commune and (allure ^ commune) & {"casse", "phrase"}:
            del noms[n]
    douteux = {n: [nom] for n, nom in noms.items() if allures[n] != commune}
    if not tete and (premier := min(noms)) in douteux:
        raise ErreurSaisie(
            f"ligne {premier}, « {noms[premier][:50]} » est-il un titre ou un nom ? "
            "Écrivez « Nom » juste au-dessus du premier étudiant."
        )
    au_dessus = [lignes[n] for n in lignes if n < tete]
    if au_dessus and _nomme(_parties(au_dessus[-1], champs)):
        triees = [simplifier(cellule) for cellule in _colonne(lignes, champs[-1][-1])]
        if triees == sorted(triees):
            raise ErreurSaisie(f"ligne {tete}, l’en-tête a été trié avec les noms. Remontez-le.")

    classe = Classe(noms.values())
    colonnes = [_citer([intitules[c]]) if intitules[c] else f"n° {c + 1}" for c in chain(*champs)]
    source += f", colonne{'s' * (len(colonnes) > 1)} {', '.join(colonnes)}"
    ignorees = _enumerer({n: lignes[n] for n in lignes if n != tete and n not in noms}) or "aucune"
    classe.bilan = [f"{accorder(len(noms), 'étudiant')} dans {source}.", f"Lignes ignorées : {ignorees}."]
    if douteux:
        classe.bilan.append(f"Lignes gardées, mais à vérifier : {_enumerer(douteux)}.")
    if doubles := [nom for nom, fois in Counter(classe).items() if fois > 1]:
        classe.bilan.append(f"Noms en double, une fiche chacun : {_citer(doubles)}.")
    return classe


def _enumerer(lignes: Lignes) -> str:
    """Chaque ligne avec son début ; une longue suite n’est donnée que par ses bornes."""
    morceaux = []
    for _, groupe in groupby(enumerate(lignes), lambda paire: paire[1] - paire[0]):
        suite = [f"{n} (« {' '.join(filter(None, lignes[n]))[:40]} »)" for _, n in groupe]
        morceaux += suite if len(suite) < 5 else [f"{suite[0]} à {suite[-1]}"]
    return ", ".join(morceaux)
