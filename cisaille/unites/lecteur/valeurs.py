"""Lire un nombre, sa puissance de dix et son unité, là où des noms peuvent leur ressembler."""

import re

from cisaille.erreurs import Doute

from .. import grammaire
from . import mesures, nombres
from .curseur import Curseur
from .mesures import Candidate
from .nombres import Lu
from .noms import NOM

SUSPENSION = re.compile(r"\.\.+(?![.\d])|\[-\]")
_DIAMETRE = re.compile(r"[ØM] ?(?=\d)")
_FACTEUR = re.compile(r" ?\*? ?(?P<mot>[^\W\d]\w*|\()")
_ANNOTATION = re.compile(r"(?:(?P<ouvrante>[(\[]) ?)?(?P<en>en )?")
_PEUT_ETRE_UN_NUMERO = re.compile(r"(?<=[\w)] \()[1-9]\d?\.[1-9]\d?(?=\)$)")
_FERMETURE = re.compile(r" ?[)\]]")
_FIN_DE_MEMBRE = re.compile(r" ?(?:$|[=≈≤≥<>;,])")
_EXPOSANT_IMPROBABLE = 2
"""Personne n’écrit 0,02 sous la forme 2e-2 ou 2*10-2 : ce sont des différences."""
_PUISSANCE = "c’est une puissance de dix"


def lire_une_valeur(c: Curseur) -> bool:
    caractere = c.net[c.position]
    if caractere in "ØM":
        return _lire_un_diametre(c)
    if not (caractere.isdigit() or (caractere in ".," and not c.apres_un_operande)):
        return False
    if not (lu := nombres.decimal(c.net, c.position)):
        return False
    if [jeton.genre for jeton in c.membre[-2:]] == ["^", "-"] or c.precedent.genre == "^":
        return c.poser("nombre", lu.fin, nombre=lu.nombre)
    if angle := nombres.degres_et_minutes(c.net, c.position):
        return c.poser("mesure", angle.fin, nombre=angle.nombre, unite="°")
    if entier := nombres.puissance_seule(c.net, c.position) or nombres.fraction_mixte(c.net, c.position):
        return _poser(c, entier)
    return _poser(c, *_avec_sa_puissance(c, lu))


def _avec_sa_puissance(c: Curseur, lu: Lu) -> tuple[Lu, Doute | None]:
    if suite := nombres.FOIS_DIX.match(c.net, lu.fin):
        return _fois_dix(c, lu, suite)
    if suite := nombres.NOTATION_E.match(c.net, lu.fin):
        return _notation_e(c, lu, suite)
    if (numero := c.voir(_PEUT_ETRE_UN_NUMERO)) and c.membre[-2:][0].genre != "fonction":
        facteur = "c’est un facteur", numero[0].replace(".", ",")
        return lu, c.douter(
            lu.fin, "est lu comme un facteur", facteur, ("c’est un numéro", f"éq. {numero[0]}")
        )
    if groupes := nombres.PEUT_ETRE_DES_MILLIERS.fullmatch(c.net, c.position, lu.fin):
        decimal = "le point est une virgule", f"{groupes[1]},{groupes[2]}"
        milliers = "le point sépare les milliers", f"{groupes[1]} {groupes[2]}"
        return lu, c.douter(lu.fin, "est lu comme un nombre décimal", decimal, milliers)
    return lu, None


def _fois_dix(c: Curseur, lu: Lu, suite: re.Match[str]) -> tuple[Lu, Doute | None]:
    operation = suite["lien"].strip() in ("*", "x", "X")
    if operation and c.precedent.genre in ("/", "fonction"):  # F/2*10^3 se lit de gauche à droite
        return lu, None
    exposant = suite["exposant"] or suite["sans_accent"]
    entier = Lu(lu.nombre.fois_dix(exposant), suite.end())
    valeur_seule = c.noms.fermes and not c.noms.graphies and c.position <= 1
    if suite["exposant"] or valeur_seule or (exposant[0] == "-" and not (operation and lu.nombre.entier)):
        return entier, None
    mantisse = c.net[c.position : lu.fin]
    puissance = _PUISSANCE, f"{mantisse}×10^{exposant}"
    calcul = "c’est un calcul", f"{mantisse}{suite['lien']}10 {exposant[0]} {exposant[1:]}"
    if not operation or int(exposant) < -_EXPOSANT_IMPROBABLE:
        return entier, c.douter(suite.end(), "est lu comme une puissance de dix", puissance, calcul)
    return lu, c.douter(suite.end(), "est lu comme un calcul", calcul, puissance)


def _notation_e(c: Curseur, lu: Lu, suite: re.Match[str]) -> tuple[Lu, Doute | None]:
    """« 2e1 » est un produit quand e1 est connu."""
    mot = NOM.match(c.net, suite.start("exposant") - 1)
    if suite["exposant"][0].isdigit() and mot and mesures.est_pris(mot[0], c.noms):
        return lu, None
    if suite[0][0] == " " and (c.noms.graphies or not c.noms.fermes):
        return lu, None
    return _e_connu(c, lu, suite) or (Lu(lu.nombre.fois_dix(suite["exposant"]), suite.end()), None)


def _e_connu(c: Curseur, lu: Lu, suite: re.Match[str]) -> tuple[Lu, Doute] | None:
    """« D-2e-2j », à côté d’une épaisseur e."""
    lettre, exposant, facteur = suite[0].strip()[0], suite["exposant"], _FACTEUR.match(c.net, suite.end())
    un_chiffre = lu.nombre.entier and lu.nombre.valeur < 10
    if not (facteur and exposant[0] in "+-" and un_chiffre and c.noms.trouver(lettre)):
        return None
    if facteur["mot"] != "(" and not mesures.est_pris(facteur["mot"], c.noms):
        return None
    mantisse = c.net[c.position : lu.fin]
    puissance = _PUISSANCE, f"{mantisse}×10^{exposant} "
    produit = f"{lettre} est votre donnée", f"{mantisse} {lettre} {exposant[0]} {exposant[1:]}"
    if facteur[0] == facteur["mot"] or int(exposant[1:]) <= _EXPOSANT_IMPROBABLE:
        return lu, c.douter(suite.end(), f"est lu avec la donnée {lettre}", produit, puissance)
    doute = c.douter(suite.end(), "est lu comme une puissance de dix", puissance, produit)
    return Lu(lu.nombre.fois_dix(exposant), suite.end()), doute


def _poser(c: Curseur, lu: Lu, doute: Doute | None = None, unite_par_defaut: str = "") -> bool:
    points = SUSPENSION.match(c.net, lu.fin)
    fin = points.end() if points else lu.fin
    en_tete = [jeton.genre for jeton in c.membre[:2]] in ([], ["-"])
    unite = mesures.unite_apres(lu.nombre, c.net, fin, c.noms, "" if en_tete else c.precedent.genre)
    if not unite:
        genre = "mesure" if unite_par_defaut else "nombre"
        return c.poser(genre, fin, nombre=lu.nombre, unite=unite_par_defaut, doute=doute)
    doute = doute or _douter_d_une_lettre(c, lu, unite)
    return c.poser("mesure", unite.fin, nombre=lu.nombre, unite=unite.texte, doute=doute)


def _douter_d_une_lettre(c: Curseur, lu: Lu, unite: Candidate) -> Doute | None:
    """« N2 = 100 N » à côté d’une vitesse N ; « 2 h » et « d + 2 m », où il manque peut-être une donnée."""
    if unite.est_sure or len(unite.mots) > 1 or c.noms.fermes:
        return None
    lettre, nombre = unite.mots[0], c.net[c.position : lu.fin]
    vitesse = c.noms.trouver(lettre) and c.lus and c.lus[0].texte.startswith(("N", "n", "omega", "w"))
    # Un module s’ajoute à un diamètre ou s’en retranche : d + 2 m, d − 2,5 m.
    module = lettre == "m" and c.precedent.genre in "+-" and c.membre[1:] and c.membre[-2].texte[0] in "dDrR"
    if not (vitesse or module or lettre not in ("N", "m", "s", "W", "J", "ch", "cv", "CV", "kn")):
        return None
    en_clair = grammaire.en_toutes_lettres(lettre)
    comme_unite = f"ce sont des {en_clair}", f"{nombre} {unite.texte.replace(lettre, en_clair)}"
    comme_nom = f"{lettre} est un nom", f"{nombre} × {unite.texte}"
    return c.douter(unite.fin, f"est lu en {en_clair}", comme_unite, comme_nom)


def _lire_un_diametre(c: Curseur) -> bool:
    """« Ø12 » vaut 12 mm ; « M12 » aussi, là où ce ne peut pas être un nom."""
    prefixe = c.voir(_DIAMETRE)
    if not prefixe or not (lu := nombres.decimal(c.net, prefixe.end())):
        return False
    if prefixe[0][0] == "M":
        en_tete = [jeton.genre for jeton in c.membre[-1:]] in ([], ["("], [","])
        nom = c.touche_une_operation(lu.fin) or c.noms.trouver(c.net[c.position : lu.fin])
        if nom or not (en_tete and c.noms.admet_les_filetages):
            return False
    return _poser(c, lu, unite_par_defaut="mm")


def lire_une_unite(c: Curseur) -> bool:
    """« 32π mm² », « 12,9 [mm] » : celle d’un calcul en chiffres. « τ = F/S (en MPa) » : un aparté."""
    cadre = c.voir(_ANNOTATION)
    if not (cadre and c.apres_un_operande) or c.precedent.genre == "unite":
        return False
    en_chiffres = c.precedent.genre != "mesure" and all(jeton.genre != "nom" for jeton in c.membre)
    if not (cadre[0] or (en_chiffres and not _a_deja_refuse_son_unite(c))):
        return False
    for unite in mesures.candidates(c.net, cadre.end()):
        fermeture = _FERMETURE.match(c.net, unite.fin) if cadre["ouvrante"] else None
        fin = fermeture.end() if fermeture else unite.fin
        situee = cadre["ouvrante"] == "[" or en_chiffres or c.net[fin:].lstrip().startswith("=")
        if (fermeture or not cadre["ouvrante"]) and _est_bien_une_unite(
            c, unite, bool(cadre["en"]), situee, fin
        ):
            return c.poser("unite" if en_chiffres else "aparte", fin, unite=unite.texte)
    return False


def _a_deja_refuse_son_unite(c: Curseur) -> bool:
    """Un nombre prend lui-même celle qui le suit, sauf s’il est un exposant."""
    return c.precedent.genre == "nombre" and all(jeton.genre != "^" for jeton in c.membre[-3:-1])


def _est_bien_une_unite(c: Curseur, unite: Candidate, annoncee: bool, situee: bool, fin: int) -> bool:
    """`annoncee` : elle suit le mot « en ». `situee` : elle est là où l’on écrit d’ordinaire une unité."""
    if annoncee:
        return unite.est_sure or unite.est_usuelle or unite.mots == ("m",)
    pris = [mesures.est_pris(mot, c.noms) for mot in unite.mots]
    if any(pris):
        return not all(pris) and unite.est_usuelle and " " not in unite.texte
    if unite.est_sure or c.noms.fermes or (len(pris) > 1 and unite.est_usuelle):
        return True
    return situee and unite.mots in (("N",), ("m",), ("W",)) and bool(_FIN_DE_MEMBRE.match(c.net, fin))
