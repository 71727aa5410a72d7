"""Ce qu’une relation sous-entend : des tours ou des radians, un kilogramme qui pèse, un nombre qui est un angle.

Les dimensions ne voient ni 60, ni 2π, ni g. Quand la ligne ne permet pas de trancher, on refuse.
"""

import math
import re
from collections.abc import Iterator, Mapping, Sequence, Set
from dataclasses import replace
from itertools import permutations

import sympy as sp

from cisaille.calcul.dimensions import nature_de
from cisaille.calcul.grandeur import LONGUEUR, ROTATION, SANS, Dimensions, noms_dans, noter, symbole
from cisaille.calcul.lecture.jetons import mesure
from cisaille.calcul.lecture.lignes import cle
from cisaille.calcul.relation import Relation, egal
from cisaille.unites import ErreurSaisie, Quantite, nom_unite, nombre

EN_RADIANS = {"rad/s": sp.S.One, "tr/s": 2 * sp.pi, "tr/min": sp.pi / 30}
# Entre deux vitesses, le facteur qui accompagne l’une dit en quoi elle est comptée.
_CONVERSIONS = {float(k / autre): u for (u, k), (_, autre) in permutations(EN_RADIANS.items(), 2)}
_FORCE, _ACCELERATION, _ACCELERATION_ANGULAIRE = (1, 0, 0), (0, 1, -2), (0, 0, -2)
_DEJA_CONVERTI = "s’il convertit une unité, retirez-le, c’est déjà fait"


def _proche(k: float, valeur: float) -> bool:
    return math.isclose(k, valeur, rel_tol=0.005)  # 3,14 vaut π


def est_omega(nom: str) -> bool:
    return bool(re.fullmatch(r"([oO]mega|w)([_\d].*)?", nom))


def _occurrences(e: sp.Expr, k: float = 1, p: float = 1) -> Iterator[tuple[str, float, float]]:
    """Chaque nom, avec son exposant et le facteur numérique du produit où il figure."""
    if e.is_Symbol:
        yield e.name, p, k
    elif e.is_Pow and e.exp.is_number:
        yield from _occurrences(e.base, k, p * float(e.exp))
    else:
        k *= math.prod(abs(float(a)) for a in e.args if a.is_number) ** p if e.is_Mul else 1
        for argument in e.args:
            yield from _occurrences(argument, k, p)


def _lectures(relation: Relation, dimensions: Dimensions, en_radians: Set[str]) -> Iterator[tuple[str, str]]:
    """En quoi la ligne compte chacune de ses vitesses : "" si toute unité convient, « ? » si l’on ne sait pas."""
    vitesses = {nom for nom in relation.noms if dimensions[nom] == ROTATION}
    termes = sp.Add.make_args(relation.relation.lhs - relation.relation.rhs)
    repere, *autres = sorted(termes, key=lambda terme: len(vitesses & noms_dans(terme)))
    soixante = any(membre.has(60, 30) for membre in relation.ecrite or ())
    for rapport in (terme / repere for terme in autres):
        voisins = {nom: dimensions[nom] for nom in noms_dans(rapport) - vitesses}
        lues = [(nom, p, k ** (1 / p)) for nom, p, k in _occurrences(rapport) if nom in vitesses]
        entre_vitesses = len({p > 0 for _, p, _ in lues}) > 1 and not any(d[2] for d in voisins.values())
        for nom, _, k in lues:
            if entre_vitesses:
                unites = (u for c, u in _CONVERSIONS.items() if _proche(k, c))
                arrondi = len({est_omega(n) for n, _, _ in lues}) > 1 and not 0.2 < k < 5  # ω = 0,1 N
                yield nom, next(unites, "?" if rapport.has(sp.pi) or arrondi else "")
            elif soixante and rapport.has(sp.pi) and 0.09 < k / (math.pi / 30) < 5:
                yield nom, "tr/min"  # un rendement, ou le π/32 d’une section, a pu se fondre dans le 2π/60
            else:
                yield nom, _lecture(k, rapport.has(sp.pi), voisins, nom in en_radians or est_omega(nom))


def _lecture(k: float, avec_pi: bool, voisins: Dimensions, en_radians: bool) -> str:
    """L’unité d’une vitesse que multiplie `k`, dans un produit avec ces `voisins`."""
    longueurs = [nom for nom, d in voisins.items() if d == LONGUEUR]
    if _proche(k, math.pi / 30):
        return "tr/min"
    # Le 2 de 2π peut être dans un diamètre (π d N) ; et s’il y a une section, le π peut être le sien.
    if len(longueurs) < 2 and all(0 <= d[1] < 2 for d in voisins.values()):
        for unite in ("tr/min", "tr/s"):
            if any(_proche(n * k, float(EN_RADIANS[unite])) for n in (1, 1 + len(longueurs))):
                return unite
    if en_radians:
        return "rad/s" if 1 / 20 < k < 20 else "?"
    # P = C N et V = r N demandent des radians ; mais V = pas N et n = N t, des tours.
    rayons = [bool(re.match(r"[rRdD]|m($|_)", longueur)) for longueur in longueurs]
    if rayons and not any(rayons) and _proche(k, 1 / 60):
        return "tr/min"
    mecanique = all(rayons) and (rayons or any(d[0] for d in voisins.values()))
    return "rad/s" if mecanique and 0.24 < k < 4.1 and not avec_pi else "?"


def _doute(nom: str, relation: Relation) -> ErreurSaisie:
    return ErreurSaisie(
        f"Dans la {relation.designation}, on ne peut pas savoir si {noter(nom)} compte des tours ou des radians, par "
        "minute ou par seconde. Écrivez « ω = 2 π N/60 » sur sa propre ligne, puis employez ω, sans autre 60 ni 1 000."
    )


def accorder_les_vitesses(
    relations: Sequence[Relation],
    dimensions: Dimensions,
    unites: dict[str, str],
    douteuses: Set[str],
    donnes: Set[str],
) -> tuple[list[Relation], list[str]]:
    """Ajoute les conversions que les lignes sous-entendent, et dit comment chaque vitesse est lue.

    `unites` reçoit l’unité de chaque vitesse qui n’en a pas. Les `douteuses` sont données en s⁻¹.
    """
    for relation in (r for r in relations if ROTATION not in map(dimensions.get, r.noms)):
        # Avec N = 1500, 60 P/(2πN) serait homogène, mais ne serait pas un couple.
        # Un N que rien ne donne ni ne calcule rend seulement la ligne inutile.
        cites = donnes | {nom for autre in relations if autre is not relation for nom in autre.noms}
        lus = (o for membre in relation.relation.args for o in _occurrences(membre) if o[0] in cites)
        facteurs = (k**p for n, p, k in lus if dimensions[n] == SANS and abs(p) == 1)
        chiffree = est_omega(relation.sujet) and len(relation.noms) == 1 and relation.relation.has(sp.pi)
        if chiffree or any(math.isclose(k, math.pi / 30) for k in facteurs):
            message = "il manque l’unité de la vitesse, ou une donnée pour la calculer"
            raise ErreurSaisie(f"Dans la {relation.designation}, {message}.", "unite_absente")
    concernees = [r for r in relations if any(dimensions[nom] == ROTATION for nom in r.noms)]
    donnees, lues = set(unites), dict[Relation, dict[str, str]]()
    for _ in range(2):  # la seconde lecture sait quelles vitesses la première a mises en radians
        en_radians = {n for n, u in unites.items() if u == "rad/s"}
        en_radians |= {n for lecture in lues.values() for n, u in lecture.items() if u == "rad/s"} - donnees
        lues = {r: dict(_lectures(r, dimensions, en_radians)) for r in concernees}
    for relation, lecture in lues.items():
        for nom, unite in lecture.items():
            if unite == "?" or (nom in douteuses and unite == "rad/s"):
                raise _doute(nom, relation)
    # N₂ = N₁ Z₁/Z₂ : la vitesse calculée garde l’unité de celle dont elle vient.
    liees = [[nom for nom, unite in lecture.items() if not unite] for lecture in lues.values()]
    for noms in liees * len(liees):
        if connues := [unites[nom] for nom in noms if nom in unites]:
            unites |= {nom: connues[0] for nom in noms if nom not in unites}
    imposees = set(unites)
    for relation, lecture in lues.items():
        for nom, unite in lecture.items():
            if unite and nom not in imposees and unites.setdefault(nom, unite) != unite:
                raise _doute(nom, relation)
    accordees, remarques, converties = [], [], dict[tuple[str, str], sp.Symbol]()
    for relation in relations:
        lecture = lues.get(relation, {})
        commune = next((unites[n] for n, u in lecture.items() if not u and n in unites), "rad/s")
        for nom, voulue in ((n, u or commune) for n, u in lecture.items()):
            if unites.setdefault(nom, voulue) != voulue:
                if (nom, voulue) not in converties:
                    converties[nom, voulue] = symbole(_nom_converti(nom, voulue, {*dimensions, *unites}))
                    unites[converties[nom, voulue].name] = voulue
                    accordees.append(_conversion(relation, nom, unites[nom], converties[nom, voulue], voulue))
                relation = relation.renommee({nom: converties[nom, voulue]})  # noqa: PLW2901
            evidente = len(lecture) == len(relation.noms)  # ω = 2πN/60 dit déjà ce qu’elle fait
            if lecture[nom] and ((nom in donnees and not evidente) or unites[nom] != voulue):
                verbe = "compté" if unites[nom] == voulue else "converti"
                remarques.append(f"Dans la {relation.designation}, {noter(nom)} est {verbe} en {voulue}.")
        accordees.append(relation)
    return accordees, remarques


def _nom_converti(nom: str, unite: str, pris: Set[str]) -> str:
    base = {"rad/s": "omega", "tr/s": "n_s", "tr/min": "N_min"}[unite] + "".join(re.findall(r"\d+$", nom))
    indice = unite.removesuffix("/s").removeprefix("tr/")
    essais = (base, f"{nom}_{indice}", *(f"{base}_{i}" for i in range(99)))
    return next(essai for essai in essais if cle(essai) not in map(cle, pris))


def _conversion(relation: Relation, nom: str, unite: str, convertie: sp.Symbol, voulue: str) -> Relation:
    vitesse = next(s for s in relation.relation.free_symbols if s.name == nom)
    raison = f"la vitesse est en {unite}, et la relation qui suit demande des {voulue}"
    loi = egal(convertie, vitesse * EN_RADIANS[unite] / EN_RADIANS[voulue])
    usuelle = sp.Mul(2, sp.pi, vitesse, sp.Pow(60, -1, evaluate=False), evaluate=False)
    ecrite = (convertie, usuelle) if (unite, voulue) == ("tr/min", "rad/s") else None
    return Relation("conversion", loi, raison, ecrite=ecrite)


def avec_la_pesanteur(relation: Relation, masses: bool) -> Relation:
    """Le facteur 9,81 est une accélération, qu’il soit seul ou fondu dans un 2 ou un 4."""
    facteurs = {m.args[0] for m in relation.relation.atoms(sp.Mul) if m.args[0].is_Float}
    for facteur in facteurs if relation.ligne or masses else ():
        for g in (9.81, 9.80665, *([9.8] if masses else [])):
            for k, p in ((sp.Integer(2) ** n, p) for n in range(-3, 4) for p in (1, -1)):
                if math.isclose(abs(facteur), k * g**p):
                    table = {facteur: sp.sign(facteur) * k * mesure(f"{g} m/s²") ** p}
                    membres = (membre.xreplace(table) for membre in relation.relation.args)
                    pesante = relation.relation.func(*membres, evaluate=False)
                    return replace(relation, relation=pesante, ecrite=None)
    return relation


def refuser_un_poids_pese(relation: Relation, dimensions: Dimensions, donnes: Set[str]) -> None:
    """Dans σ = 9,81 F/S, avec F en kgf, g compte deux fois : σ y prendrait une dimension que rien n’a."""
    deduites = {dimensions[nom] for nom in relation.noms - donnes}
    # Un nom sans dimension peut être une donnée qui manque : c’est elle qu’il faudra réclamer.
    if SANS in deduites or all(dimensions[nom] != _ACCELERATION for nom in relation.noms & donnes):
        return
    etranges = [d for d in deduites - {_ACCELERATION_ANGULAIRE} if d[2] == -2 and not nature_de(d)]
    forces = sum(dimensions[nom] == _FORCE for nom in relation.noms)  # deux forces peuvent faire un rapport
    if any(d[0] > 0 or forces == 1 for d in etranges):
        remede = "un poids, même en kgf, contient déjà g. Retirez g, ou donnez une masse en kg"
        message = f"La {relation.designation} multiplie une force par une accélération : {remede}."
        raise ErreurSaisie(message, "dimension")


def angles(relations: Sequence[Relation], donnes: Set[str], nombres: Set[str]) -> set[str]:
    """Les angles : ceux qu’on a `donnes`, ce qui entre dans un cosinus, et ce qu’on leur ajoute ou leur égale."""
    sommes = [(r, False, [t for m in r.relation.args for t in sp.Add.make_args(m)]) for r in relations]
    sommes += [
        (r, True, sp.Add.make_args(f.args[0]))
        for r in relations
        for f in r.relation.atoms(sp.sin, sp.cos, sp.tan)
    ]
    trouves, avant = set(donnes), -1
    while len(trouves) > avant:
        avant = len(trouves)
        for relation, angulaire, termes in sommes:
            restes = [terme.as_coeff_Mul()[1] for terme in termes if terme != 0]
            noms = {reste.name for reste in restes if reste.is_Symbol}
            if angulaire or noms & trouves or any(r.func in (sp.asin, sp.acos, sp.atan) for r in restes):
                trouves |= noms
                if noms & nombres or 1 in restes:
                    nu = noter(min(noms & nombres)) if noms & nombres else "un nombre"
                    message = f"{nu} sert d’angle : écrivez son unité (20°, 0,35 rad)."
                    raise ErreurSaisie(f"Dans la {relation.designation}, {message}", "unite_absente")
    return trouves


def refuser_les_degres_convertis(relation: Relation, noms: Set[str]) -> None:
    """Un angle se calcule en radians : le diviser par 180, 360 ou 57,3 le convertirait une seconde fois."""
    membres = sp.Tuple(*relation.ecrite or relation.relation.args)
    facteurs = {k**p: sp.Symbol("°") ** p for k in (180, 360, 57.3) for p in (1, -1)}
    table = {n: d for n in membres.atoms(sp.Number) for k, d in facteurs.items() if _proche(abs(n), k)}
    # Dans tan α = 180/240, le nombre ne touche pas l’angle.
    fonctions = membres.atoms(sp.Function)
    table |= {f: sp.Dummy() for f in fonctions if not (f.has(*table) and noms_dans(f) & noms)}
    gauche, droite = membres.xreplace(table)
    repere, *termes = sp.Add.make_args((gauche - droite).doit())
    for terme in termes:
        exposants = {nom: p for nom, p, _ in _occurrences(terme / repere)}
        if any(exposants.get(nom, 0) * exposants.get("°", 0) < 0 for nom in noms):
            remede = "retirez le π/180, ou écrivez 180° et 360° avec leur unité"
            raise ErreurSaisie(f"Dans la {relation.designation}, les degrés sont déjà convertis : {remede}.")


def _facteurs(relation: Relation) -> list[float]:
    """Multiplier par 0,001, c’est diviser par 1 000."""
    return sorted({round(max(n, 1 / n), 6) for n in relation.nombres if n})


def refuser_les_facteurs(relation: Relation, dimensions: Dimensions, unites: Mapping[str, str]) -> None:
    """Les unités sont déjà converties : le 2 000 de 2000 C/d, ou le π de π D × 3 tr, le ferait une seconde fois."""
    for nom in sorted(n for n in relation.noms if "tr" in unites.get(n, "") and dimensions[n] != ROTATION):
        if relation.relation.has(sp.pi) or noter(nom)[0].isascii():
            remede = "retirez « tr » si la ligne compte des tours ; pour un angle, écrivez des degrés"
            raise ErreurSaisie(
                f"Dans la {relation.designation}, l’unité de {noter(nom)} est ambiguë : {remede}."
            )
    natures = {dimensions[nom] for nom in relation.noms}
    cent = len(natures) > 2 or (SANS in natures and "%" in unites.values())  # des cm², des pour cent
    suspects = {735.5, 736, 9810, *([100] if cent else [])}
    if any(d[2] for d in natures - {ROTATION}):  # des km/h, des chevaux, des minutes
        suspects |= {3.6, 75, 600, 3600, *([] if ROTATION in natures else [60])}
    # Un jeu vaut d/1000, une flèche se limite à L/1000, et un roulement dure 10⁶ (C/P)³ tours.
    fraction, limite = relation.relation.rhs.as_coeff_Mul()
    fleche = relation.sens and limite.is_Symbol and dimensions[limite.name] == LONGUEUR
    for k in _facteurs(relation) if natures != {SANS} else ():
        admis = (fleche and _proche(k * fraction, 1)) or (k == 1e6 and natures == {SANS, (1, 0, 0)})
        if (k in suspects or (k % 1000 == 0 and len(natures) > 1)) and not admis:
            remede = f"{_DEJA_CONVERTI} ; sinon, faites-en une donnée"
            raise ErreurSaisie(f"La {relation.designation} a un facteur {nombre(k, zeros=False)} : {remede}.")


def signaler_les_facteurs(relation: Relation, donnees: Mapping[str, Quantite]) -> Iterator[str]:
    """Ceux qui peuvent aussi être de vrais coefficients, comme dans b = 10 m, sont gardés, mais signalés."""
    ecrites = " ".join(nom_unite(donnees[nom].units) for nom in relation.noms & donnees.keys())
    for k in _facteurs(relation) if len(relation.noms) > 1 else ():
        if k % 1000 == 0 or (k in (9.8, 10) and re.search("daN|bar|cm|kgf", ecrites)):
            yield f"La {relation.designation} contient un facteur {nombre(k, zeros=False)} : {_DEJA_CONVERTI}."


def retirer_180_sur_pi(relations: list[Relation], dimensions: Dimensions, unites: dict[str, str]) -> None:
    """Dans α = 180/π × M L/(G I), le facteur ne fait que demander α en degrés : `unites` le reçoit à sa place."""
    for rang, r in enumerate(relations):
        final = r.ligne and r.sujet not in unites and sum(r.sujet in autre.noms for autre in relations) == 1
        angle = final and {SANS: "°", (0, -1, 0): "°/m"}.get(dimensions[r.sujet])
        if angle and 180 in r.nombres and r.relation.rhs.as_powers_dict()[sp.pi] < 0:
            loi = r.relation.func(r.relation.lhs, r.relation.rhs * sp.pi / 180, evaluate=False)
            raison = f"{r.raison}, sans son 180/π : on passe aux degrés à la fin"
            relations[rang], unites[r.sujet] = replace(r, relation=loi, raison=raison, ecrite=None), angle
