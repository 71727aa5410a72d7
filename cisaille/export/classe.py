"""Les étudiants d’une liste de classe, telle que l’exporte un logiciel de scolarité ou un tableur."""

import re
from collections import Counter
from itertools import groupby
from pathlib import Path

from cisaille.erreurs import ErreurSaisie
from cisaille.export.cellules import ENREGISTRER, Ligne, lire_classeur, lire_texte
from cisaille.export.intitules import peut_nommer, role, simplifier
from cisaille.export.sortie import accorder

MAXIMUM = 2000  # étudiants
_OCTETS_MAX = 5_000_000
_LIGNES_DE_TITRE = 1000  # Apogée décrit chaque colonne de notes sur une ligne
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
            return _lire(lire_texte(octets, _en_tete), f"« {chemin.name} »")
        feuilles, elague = lire_classeur(octets)
        titres = [titre for titre in feuilles if _en_tete(feuilles[titre])[1]] or list(feuilles) or [""]
        if len(titres) > 1:
            raise ErreurSaisie(
                f"plusieurs feuilles sont remplies ({_citer(titres)}). Enregistrez la bonne à part."
            )
        classe = _lire(feuilles.get(titres[0], []), f"« {chemin.name} », feuille « {titres[0]} »")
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


def _en_tete(lignes: list[Ligne]) -> tuple[int, list[str]]:
    """Le rang de la ligne qui ressemble le plus à un en-tête, et le rôle de ses colonnes."""
    candidates = [list(map(role, cellules)) for _, cellules in lignes[:_LIGNES_DE_TITRE]]
    # Un titre « Étudiants » peut précéder le véritable en-tête.
    notes = [
        (len(set(roles) - {"", "étudiant"}), sum(map(bool, cellules)) if any(roles) else 0)
        for roles, (_, cellules) in zip(candidates, lignes, strict=False)
    ]
    if not notes or not any(max(notes)):
        return -1, []
    rang = notes.index(max(notes))
    return rang, candidates[rang]


def _colonne(lignes: list[Ligne], rang: int) -> list[str]:
    return [cellules[rang] for _, cellules in lignes if cellules[rang]]


def _des_noms(cellules: list[str]) -> bool:
    return sum(map(peut_nommer, cellules)) >= len(cellules) / 2 > 0


def _champs(en_tete: Ligne, lignes: list[Ligne]) -> list[Champ]:
    numero, intitules = en_tete
    _lisible(" ".join(intitules), numero)  # sinon, une colonne « PrŽnom » serait ignorée

    def champ(*roles: str) -> Champ:
        par_role = [[c for c, intitule in enumerate(intitules) if role(intitule) == r] for r in roles]
        for memes in par_role:
            paires = ((ligne[c], ligne[memes[0]]) for c in memes for _, ligne in lignes)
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
        entier = all(cellules[prenom[-1]] in cellules[seul[0]] for _, cellules in lignes)
        return [seul] if entier else [prenom, seul]
    if seul == nom and (inconnus := [i for i in intitules if "prenom" in simplifier(i)]):
        raise ErreurSaisie(
            f"ligne {numero}, {_citer(inconnus)} : est-ce le prénom de l’étudiant ? {_EN_TETE}"
        )
    voisine = seul[0] + 1  # un intitulé fusionné couvre aussi la colonne suivante
    if intitules[voisine : voisine + 1] == [""] and _des_noms(suite := _colonne(lignes, voisine)):
        return [seul, [voisine]] if len(suite) > len(lignes) / 2 else [seul]
    return [seul]


def _champs_sans_en_tete(lignes: list[Ligne]) -> list[Champ]:
    """Une colonne de noms, ou deux voisines qui n’ont chacune qu’une partie du nom."""
    remplies = {c: cellules for c in range(len(lignes[0][1])) if (cellules := _colonne(lignes, c))}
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


def _etudiants(lignes: list[Ligne], champs: list[Champ], en_tete: list[str]) -> dict[int, str]:
    """Les noms par numéro de ligne, sans les intertitres, les moyennes, les légendes ni les en-têtes répétés."""
    noms: dict[int, str] = {}
    legende = -1  # sa dernière ligne : elle court jusqu’à une ligne vide
    roles = [role(en_tete[c]) for champ in champs for c in champ]
    for numero, cellules in lignes:
        parties = _parties(cellules, champs)
        nom = " ".join(filter(None, parties))
        anonyme = noms and not nom and any(map(_IDENTIFIANT.fullmatch, cellules))
        if numero == legende + 1 or (noms and re.match(r"legende|codes? ", simplifier(" ".join(cellules)))):
            legende = numero
        elif any(roles) and roles == [role(cellules[c]) for champ in champs for c in champ]:
            continue
        elif len(set(map(role, cellules)) - {"", "étudiant"}) > 1:
            raise ErreurSaisie(f"ligne {numero}, un autre tableau commence. N’en gardez qu’un par fichier.")
        elif anonyme or re.search(r"#[A-Z/0]+[!?]|#N/A", nom):
            raise ErreurSaisie(f"ligne {numero}, le nom manque. Complétez ou supprimez cette ligne.")
        elif len(nom) > _LONGUEUR_MAX and peut_nommer(nom):
            raise ErreurSaisie(f"ligne {numero}, « {nom[:30]}… » est trop long pour un nom.")
        elif _nomme(parties):
            noms[numero] = _lisible(_AUTOUR.sub("", nom), numero)
    # « Binôme 1 », « Binôme 2 »… : quand il n’y a rien d’autre, ce sont les noms.
    autres = {n: " ".join(_parties(cellules, champs)).strip() for n, cellules in lignes}
    debuts = {re.sub(r"[ \d].*", "", nom) for nom in autres.values()}
    return noms or (autres if len(debuts) == 1 < len(autres) and debuts != {""} else {})


def _ecarts(noms: dict[int, str], lignes: dict[int, list[str]], champs: list[Champ]) -> dict[int, set[str]]:
    """Par quoi chaque ligne diffère de la plupart des autres."""

    def allure(numero: int) -> set[str]:
        nom, cellules = noms[numero], lignes[numero]
        mots = [mot for mot in simplifier(nom).split() if len(mot) > 1 or mot.isdigit()]
        traits = {
            "seule": sum(map(bool, cellules)) == 1,
            "incomplet": " " not in nom or not all(_parties(cellules, champs)),
            "casse": any(mot.isupper() for mot in nom.split()),
            "phrase": len(mots) > 7 or ":" in nom or not all(map(peut_nommer, mots)),
        }
        return {trait for trait in traits if traits[trait]}

    allures = {numero: allure(numero) for numero in noms}
    comptes = Counter(trait for traits in allures.values() for trait in traits)
    commune = {trait for trait in comptes if comptes[trait] > len(noms) / 2}
    return {numero: traits ^ commune for numero, traits in allures.items()}


def _lire(lignes: list[Ligne], source: str) -> Classe:
    largeur = max((len(cellules) for _, cellules in lignes), default=0)
    lignes = [(numero, cellules + [""] * (largeur - len(cellules))) for numero, cellules in lignes]
    rang, roles = _en_tete(lignes)
    corps, intitules = lignes[rang + 1 :], lignes[rang][1] if roles else [""] * largeur
    champs = (_champs(lignes[rang], corps) if roles else _champs_sans_en_tete(corps)) if corps else []
    if not (noms := _etudiants(corps, champs, intitules)):
        raise ErreurSaisie(f"aucun nom d’étudiant n’a été trouvé. {_EN_TETE}")
    if len(noms) > MAXIMUM:
        raise ErreurSaisie("plus de 2 000 étudiants. Scindez la liste en plusieurs fichiers.")
    if any(cellules == intitules for _, cellules in corps) and len(set(noms.values())) <= len(noms) / 2:
        raise ErreurSaisie("l’en-tête revient, avec les mêmes noms. Ne gardez qu’un tableau par fichier.")
    cellules_de, douteux = dict(corps), []
    for numero, ecart in _ecarts(noms, cellules_de, champs).items():
        # Une cellule seule au milieu d’un tableau, et qui n’est pas écrite comme les noms : un intertitre.
        if "seule" in ecart and ecart & {"casse", "phrase"} and sum(map(bool, cellules_de[numero])) == 1:
            del noms[numero]
        elif ecart:
            douteux.append(numero)
    if not roles and (premier := min(noms)) in douteux:
        raise ErreurSaisie(
            f"ligne {premier}, « {noms[premier][:50]} » est-il un titre ou un nom ? "
            "Écrivez « Nom » juste au-dessus du premier étudiant."
        )
    if rang > 0 and _nomme(_parties(lignes[rang - 1][1], champs)):
        triees = [simplifier(cellule) for cellule in _colonne(lignes, champs[-1][-1])]
        if triees == sorted(triees):
            raise ErreurSaisie(f"ligne {lignes[rang][0]}, l’en-tête a été trié avec les noms. Remontez-le.")

    colonnes = [f"« {intitules[c]} »" if intitules[c] else f"n° {c + 1}" for champ in champs for c in champ]
    source += f", colonne{'s' * (len(colonnes) > 1)} {', '.join(colonnes)}"
    ignorees = [ligne for i, ligne in enumerate(lignes) if i != rang and ligne[0] not in noms]
    return _conclure(noms, source, ignorees, douteux)


def _conclure(noms: dict[int, str], source: str, ignorees: list[Ligne], douteux: list[int]) -> Classe:
    classe = Classe(noms.values())
    classe.bilan = [
        f"{accorder(len(noms), 'étudiant')} dans {source}.",
        f"Lignes ignorées : {_enumerer(ignorees) or 'aucune'}.",
    ]
    if a_verifier := _enumerer([(n, [noms[n]]) for n in douteux]):
        classe.bilan.append(f"Lignes gardées, mais à vérifier : {a_verifier}.")
    if doubles := [nom for nom, fois in Counter(classe).items() if fois > 1]:
        classe.bilan.append(f"Noms en double, une fiche chacun : {_citer(doubles)}.")
    return classe


def _enumerer(lignes: list[Ligne]) -> str:
    """Chaque ligne avec son début ; une longue suite n’est donnée que par ses bornes."""
    morceaux = []
    for _, groupe in groupby(enumerate(lignes), lambda paire: paire[1][0] - paire[0]):
        suite = [f"{n} (« {' '.join(filter(None, cellules))[:40]} »)" for _, (n, cellules) in groupe]
        morceaux += suite if len(suite) < 5 else [f"{suite[0]} à {suite[-1]}"]
    return ", ".join(morceaux)
