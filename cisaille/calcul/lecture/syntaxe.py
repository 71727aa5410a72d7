"""Des jetons d’un membre à une expression, sans jamais rien évaluer comme du Python."""

from collections.abc import Mapping, Sequence

import sympy as sp

from cisaille.calcul.grandeur import mesure, signe
from cisaille.calcul.lecture.simplification import simplifier
from cisaille.erreurs import Choix, Doute
from cisaille.unites import ErreurSaisie
from cisaille.unites.lecteur import Jeton, NomsFermes, phrases
from cisaille.unites.lecteur.jetons import DEBUTS_D_OPERANDE, FERMANTES, RIEN, VALEURS
from cisaille.unites.texte import citer

PROFONDEUR_MAX = 12

_FONCTIONS = {"min": sp.Min, "max": sp.Max, "abs": sp.Abs}
"""Les autres ont le même nom pour le lecteur et pour SymPy."""
_TRIGONOMETRIQUES = ("sin", "cos", "tan")
_ENCADREES = {"⌈": sp.ceiling, "⌊": sp.floor, "|": sp.Abs}


def noms_permis(symboles: Mapping[str, sp.Symbol], angles: Sequence[str] = ()) -> NomsFermes:
    return NomsFermes({graphie: symbole.name for graphie, symbole in symboles.items()}, angles)


def en_formule(texte: str, jetons: Sequence[Jeton], symboles: Mapping[str, sp.Symbol]) -> sp.Expr:
    """L’expression qu’écrivent ces jetons avec les seuls `symboles` permis, ou ErreurSaisie."""
    for jeton in jetons:
        if jeton.genre == "mot" or (jeton.genre == "nom" and not jeton.connu):
            sans_alias = {symbole: nom for nom, symbole in reversed([*symboles.items()])}
            permis = ", ".join(sorted(sans_alias.values(), key=str.lower)) or "aucun"
            raise ErreurSaisie(f"Le nom {citer(jeton.texte)} est inconnu. Symboles permis\u00a0: {permis}.")
        if jeton.unite not in ("", "°"):
            raise ErreurSaisie(
                f"Une formule s’écrit en lettres, sans unité\u00a0: retirez {citer(jeton.unite)}."
            )
    premiere, *autres = phrases(jetons)
    if autres and (autres[0].jetons or autres[0].avant[0].genre != "."):
        raise _deplace(autres[0].avant[0])
    if premiere.avant and premiere.jetons:
        raise _deplace(premiere.avant[0])
    ecrite = Analyse(texte, premiere.jetons, degres_en_radians=True).tout()
    return simplifier(ecrite, {symbole.name: symbole for symbole in symboles.values()}, decimaux=False)


def nombre_de(jeton: Jeton) -> sp.Expr:
    assert jeton.nombre
    return (
        sp.Integer(int(jeton.nombre.valeur)) if jeton.nombre.entier else sp.Float(float(jeton.nombre.valeur))
    )


def detacher_l_unite(jetons: Sequence[Jeton]) -> tuple[list[Jeton], str]:
    """« 400/3 MPa » : l’unité qui termine un calcul en chiffres porte sur tout le calcul."""
    *calcul, dernier = jetons
    avec_nom = any(j.genre == "nom" or j.unite not in ("", "°") for j in calcul)
    if not dernier.unite or avec_nom or [j.genre for j in calcul] in ([], ["-"]):
        return list(jetons), ""
    if dernier.unite == "°" and any(j.unite or j.texte in _TRIGONOMETRIQUES for j in calcul):
        return list(jetons), ""  # dans « 7958 tan 20° », les degrés ne sont que ceux de l’angle
    nombre = [dernier._replace(genre="nombre", unite="")] if dernier.nombre else []
    return [*calcul, *nombre], dernier.unite


class Analyse:
    """Descente récursive : une méthode par niveau de priorité. Rien n’est calculé : 2 π d²/4 garde ses deux sections.

    « a/b c » est refusé, sauf si `serre` tranche comme sur une copie : a/(b c) s’il est vrai, (a/b) c s’il est faux.
    """

    def __init__(
        self, texte: str, jetons: Sequence[Jeton], serre: bool | None = None, degres_en_radians: bool = False
    ) -> None:
        self.texte, self.jetons, self.serre = texte, list(jetons), serre
        self.degres_en_radians = degres_en_radians
        self.position = 0
        self.profondeur = 0
        self.doutes = [jeton.doute for jeton in jetons if jeton.doute]
        self.recours: list[Doute] = []
        """D’autres lectures, à ne proposer que si celle-ci mène à des dimensions absurdes."""

    def voisin(self, ecart: int) -> Jeton:
        rang = self.position + ecart
        return self.jetons[rang] if 0 <= rang < len(self.jetons) else RIEN

    @property
    def jeton(self) -> Jeton:
        return self.voisin(0)

    def prendre(self, *genres: str) -> Jeton | None:
        if self.jeton.genre not in genres:
            return None
        self.position += 1
        return self.voisin(-1)

    def inattendu(self) -> ErreurSaisie:
        if not self.jeton.genre:
            return ErreurSaisie("La formule est incomplète\u00a0: il manque un terme à la fin.")
        if self.jeton.genre in FERMANTES.values() and not self.profondeur:
            return ErreurSaisie(f"Il y a un {citer(self.jeton.texte)} de trop.")
        return self.jeton.doute.refus() if self.jeton.doute else _deplace(self.jeton)

    def tout(self) -> sp.Expr:
        if not self.jetons:
            raise ErreurSaisie("Rien n’a été saisi.")
        self.jetons, unite = detacher_l_unite(self.jetons)
        expression = self.somme()
        if self.jeton.genre:
            raise self.inattendu()
        if not unite:
            return expression
        if expression.is_Number and expression >= 0:
            return mesure(f"{float(expression)!r} {unite}")
        return sp.Mul(expression, mesure(f"1 {unite}"), evaluate=False)

    def somme(self) -> sp.Expr:
        termes = [self.produit()]
        while signe := self.prendre("+", "-"):
            termes.append(_oppose(self.produit()) if signe.genre == "-" else self.produit())
        return sp.Add(*termes, evaluate=False)

    def produit(self) -> sp.Expr:
        facteurs = [self.puissance()]
        while True:
            if self.prendre("/"):
                facteurs += self.sous_la_barre(facteurs[-1])
            elif self.prendre("*") or self._juxtapose():
                facteurs.append(self.puissance())
            else:
                return sp.Mul(*facteurs, evaluate=False)

    def _juxtapose(self) -> bool:
        if self.jeton.genre in VALEURS and self.voisin(-1).genre == "nombre" and self.voisin(-2).genre != "^":
            raise ErreurSaisie(f"Il manque une opération avant {citer(self.jeton.texte)}.")
        return self.jeton.genre in DEBUTS_D_OPERANDE

    def sous_la_barre(self, dessus: sp.Expr) -> list[sp.Expr]:
        """Un produit collé reste sous la barre, comme dans F/2S ; mais π/4 d² commence par une fraction."""
        debut, dessous = self.position, [self.puissance()]
        fraction = dessus.is_number and dessous[0].is_number and self.serre is None
        premier = self.position
        if fraction and not self._prolonge_la_fraction():
            if self._juxtapose() and self.jeton.colle and self.jeton.genre == "nom":
                self.recours.append(self._douter(debut, premier))
            return [_inverse(dessous[0])]
        while self._juxtapose() and self._reste_dessous():
            dessous.append(self.puissance())
        if self.serre is None:
            self._controler_la_suite(debut, premier, fraction and sp.Mul(*dessous).is_number)
        elif self.serre and self._fois_une_puissance_de_dix():
            self.position += 1
            dessous.append(self.puissance())
        return [_inverse(facteur) for facteur in dessous]

    def _reste_dessous(self) -> bool:
        return self.jeton.colle if self.serre is None else self.serre

    def _prolonge_la_fraction(self) -> bool:
        """1/2π, et 1/2λ quand λ est un nombre ; mais 1/2m v² est la moitié de m v²."""
        if self.jeton.genre == "π" and not self.jeton.colle:
            raise self._douter(self.position - 1, self.position).refus()
        dernier = self.voisin(1).genre not in (*DEBUTS_D_OPERANDE, "*", "^")
        return self.jeton.colle and (self.jeton.genre == "π" or (self.jeton.pur and dernier))

    def _controler_la_suite(self, debut: int, premier: int, en_chiffres: bool) -> None:
        colle = self.position > premier
        if (self._juxtapose() and not en_chiffres) or (colle and self.jeton.genre == "/"):
            raise self._douter(debut, self.position).refus()
        if colle and self.jetons[premier].pur and self.jetons[debut - 2].genre in ("nombre", "π"):
            self.doutes.append(self._douter(debut, premier))
        elif self._fois_une_puissance_de_dix() or self._point_apres_un_nom():
            self.doutes.append(self._douter(debut, self.position))
        elif self.jeton.genre == "*" and self.voisin(-1).genre not in FERMANTES.values():
            self.recours.append(self._douter(debut, self.position))

    def _fois_une_puissance_de_dix(self) -> bool:
        nombres = self.voisin(-1).genre == "nombre" and self.voisin(1).texte.startswith("10^")
        return nombres and self.jeton.genre == "*" and self.jeton.colle

    def _point_apres_un_nom(self) -> bool:
        """F/d.L : bien des feuilles entendent F/(d L), et toutes les calculatrices (F/d) L."""
        point = self.jeton.genre == "*" and self._extrait(self.position, self.position + 1) in ".·⋅"
        return (
            point
            and self.jeton.colle
            and self.voisin(-1).genre == "nom"
            and self.voisin(1).genre != "fonction"
        )

    def _fin_du_produit(self, rang: int) -> int:
        """Le rang du premier jeton qui n’en fait plus partie."""
        profondeur = 0
        for fin, jeton in enumerate(self.jetons[rang:], rang):
            profondeur += (jeton.genre in FERMANTES) - (jeton.genre in FERMANTES.values())
            somme = jeton.genre in ("+", "-", ",", ";") and self.jetons[fin - 1].genre not in ("^", "*", "/")
            if profondeur < 0 or (somme and not profondeur):
                return fin
        return len(self.jetons)

    def _douter(self, debut: int, coupure: int) -> Doute:
        """Le dénominateur commence au jeton `debut` : s’arrête-t-il à la `coupure`, ou à la fin du produit ?"""
        fin = self._fin_du_produit(coupure)
        court = self._extrait(debut, coupure)
        choix = (
            Choix(f"l’on divise par {self._extrait(debut, fin)}", self._entourer(debut, fin)),
            Choix(f"l’on ne divise que par {court}", self._entourer(debut, coupure, separer=True)),
        )
        return Doute(
            f"L’écriture {citer('/' + self._extrait(debut, fin))} est ambiguë sans parenthèses.", choix
        )

    def _extrait(self, debut: int, fin: int) -> str:
        return self.texte[self.jetons[debut].debut : self.jetons[fin - 1].fin]

    def _entourer(self, debut: int, fin: int, separer: bool = False) -> str:
        """Le texte, avec des parenthèses autour de ces jetons, puis un signe × s’il faut les `separer` de la suite."""
        a, b = self.jetons[debut].debut, self.jetons[fin - 1].fin
        if not separer:
            return f"{self.texte[:a]}({self.texte[a:b]}){self.texte[b:]}"
        suivant = self.jetons[fin] if fin < len(self.jetons) else RIEN
        signe, reste = (
            ("/", suivant.fin) if suivant.genre == "/" else ("×", suivant.fin if suivant.genre == "*" else b)
        )
        deja_separes = suivant.genre == "*" and not suivant.colle
        dessous = f"({self.texte[a:b]})" if fin > debut + 1 or deja_separes else self.texte[a:b]
        return f"{self.texte[:a]}{dessous} {signe} {self.texte[reste:].lstrip()}"

    def _ambigu(self, debut: int, coupure: int, fin: int, quoi: str) -> ErreurSaisie:
        """Ce qui commence au jeton `debut` est-il `quoi` jusqu’à la `coupure`, ou jusqu’à la `fin` ?"""
        choix = (
            Choix(f"{quoi} est {self._extrait(debut, rang)}", self._entourer(debut, rang))
            for rang in (fin, coupure)
        )
        constat = f"L’écriture {citer(self._extrait(debut - 1, fin))} est ambiguë sans parenthèses."
        return Doute(constat, tuple(choix)).refus()

    def puissance(self) -> sp.Expr:
        signe = self.prendre("+", "-")
        self.profondeur += 1
        if self.profondeur > PROFONDEUR_MAX + 1:
            raise ErreurSaisie(f"La formule est trop imbriquée\u00a0: {PROFONDEUR_MAX} niveaux au plus.")
        valeur = self.atome()
        if self.prendre("^"):
            if self.jeton.texte == "1" and self.voisin(1).genre == "/" and self.voisin(2).genre:
                raise self._ambigu(self.position, self.position + 1, self.position + 3, "l’exposant")
            valeur = sp.Pow(valeur, simplifier(self.puissance()), evaluate=False)
        self.profondeur -= 1
        return _oppose(valeur) if signe and signe.genre == "-" else valeur

    def atome(self) -> sp.Expr:
        jeton = self.prendre(*DEBUTS_D_OPERANDE, "|")
        if jeton is None:
            raise self.inattendu()
        match jeton.genre:
            case "nom":
                return signe(jeton.texte)
            case "nombre":
                return nombre_de(jeton)
            case "π":
                return sp.pi
            case "mesure" if self.degres_en_radians and jeton.unite == "°":
                return sp.Mul(nombre_de(jeton), sp.pi / 180, evaluate=False)
            case "mesure" | "unite":
                return mesure(f"{jeton.valeur if jeton.nombre else 1!r} {jeton.unite}")
            case "fonction":
                return self.appel(jeton.texte)
        valeur = self.somme()
        self.fermer(FERMANTES.get(jeton.genre, "|"))
        return _ENCADREES[jeton.genre](valeur, evaluate=False) if jeton.genre in _ENCADREES else valeur

    def fermer(self, signe: str) -> None:
        if self.jeton.genre != signe and self.jeton.genre in ("", *FERMANTES.values()):
            raise ErreurSaisie(f"Il manque un {citer(signe)} dans la formule.")
        if not self.prendre(signe):
            raise self.inattendu()

    def appel(self, nom: str) -> sp.Expr:
        if nom in ("min", "max"):
            return _FONCTIONS[nom](*self.arguments(nom), evaluate=False)
        if nom == "frac":
            return sp.Mul(self.accolade(), _inverse(self.accolade()), evaluate=False)
        exposant = simplifier(self.puissance()) if self.prendre("^") else sp.S.One
        if exposant == -1 and nom in _TRIGONOMETRIQUES:
            nom, exposant = f"a{nom}", sp.S.One
        argument = self.atome() if self.jeton.genre in FERMANTES else self.argument_nu(nom)
        valeur = (_FONCTIONS.get(nom) or getattr(sp, nom))(argument, evaluate=False)
        return valeur if exposant == 1 else sp.Pow(valeur, exposant, evaluate=False)

    def accolade(self) -> sp.Expr:
        if self.jeton.genre != "{":
            raise self.inattendu()
        return self.atome()

    def arguments(self, nom: str) -> list[sp.Expr]:
        arguments = [self.somme()] if self.prendre("(") else []
        while arguments and self.prendre(",", ";"):
            arguments.append(self.somme())
        if len(arguments) < 2:
            raise ErreurSaisie(f"Il faut au moins deux valeurs, comme dans {citer(f'{nom}(a ; b)')}.")
        self.fermer(")")
        return arguments

    def argument_nu(self, nom: str) -> sp.Expr:
        """Sans parenthèses : √2 F, cos α sin β, sin 2α ; mais ni √F s ni sin α/2."""
        if self.jeton.genre in ("fonction", "|"):
            raise ErreurSaisie(f"Ajoutez des parenthèses après {citer(self.voisin(-1).texte)}.")
        debut, argument = self.position, self.atome()
        if nom in ("sqrt", "cbrt"):
            if not argument.is_Number and self.jeton.genre in ("*", "/", *DEBUTS_D_OPERANDE):
                raise self._ambigu(debut, self.position, self._fin_du_produit(self.position), "le radicande")
            return argument
        if argument.is_Number and self.jeton.genre in ("nom", "π"):
            argument = sp.Mul(argument, self.atome(), evaluate=False)
        # Sur une copie, b sin δ/2 est la moitié de b sin δ.
        tranche = self.serre is not None and argument.is_Symbol and nom in _TRIGONOMETRIQUES
        divise = self.jeton.genre == "/" and (self.voisin(1).genre == "nombre" or nom[0] == "a")
        if self.voisin(1).genre and (self.jeton.genre == "^" or (divise and not tranche)):
            raise self._ambigu(debut, self.position, self.position + 2, "l’argument")
        return argument


def _oppose(terme: sp.Expr) -> sp.Expr:
    return sp.Mul(-1, terme, evaluate=False)


def _inverse(facteur: sp.Expr) -> sp.Expr:
    return sp.Pow(facteur, -1, evaluate=False)


def _deplace(jeton: Jeton) -> ErreurSaisie:
    return ErreurSaisie(f"{citer(jeton.texte)} n’est pas à sa place dans la formule.")
