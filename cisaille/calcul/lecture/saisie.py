"""Lit une formule tapée par un étudiant, sans jamais l’évaluer comme du Python."""

from collections.abc import Collection, Iterable, Mapping

import sympy as sp

from cisaille.calcul.evaluation import batir
from cisaille.calcul.lecture.jetons import FONCTIONS, Jeton, en_noms_libres, en_noms_permis
from cisaille.unites import ErreurSaisie
from cisaille.unites.texte import citer

PROFONDEUR_MAX = 12
CHIFFRES_MAX = 20
EXPOSANT_MAX = 24

_TROP_GRANDS = f"Les exposants sont trop grands\u00a0: {EXPOSANT_MAX} au plus, une fois cumulés."
_RECIPROQUES = {sp.sin: sp.asin, sp.cos: sp.acos, sp.tan: sp.atan}
_FERMANTES = {"(": ")", "[": "]", "{": "}", "⌈": "⌉", "⌊": "⌋"}
_ARRONDIS = {"⌈": sp.ceiling, "⌊": sp.floor}
_DEBUTS = ("nombre", "symbole", "fonction", *_FERMANTES)


def lire_formule(texte: str, symboles: Mapping[str, sp.Symbol]) -> sp.Expr:
    """L’expression écrite dans `texte` avec les seuls `symboles` permis, ou ErreurSaisie."""
    return simplifier(Analyse(en_noms_permis(texte, symboles)).tout(), decimaux=False)


def lire_telle_quelle(texte: str, noms: Collection[str] = ()) -> sp.Expr:
    """L’expression en noms libres, sans rien simplifier : 2 π d²/4 garde ses deux sections."""
    return Analyse(en_noms_libres(texte, noms)).tout()


class Analyse:
    """Descente récursive : une méthode par niveau de priorité. Rien n’est calculé ici.

    « a/b c » est refusé, sauf si `serre` tranche comme sur une copie : a/(b c) s’il est vrai, (a/b) c s’il est faux.
    """

    def __init__(self, jetons: Iterable[Jeton], serre: bool | None = None) -> None:
        self.jetons, self.serre = [*jetons, Jeton("", ""), Jeton("", "")], serre
        self.position = self.profondeur = 0

    @property
    def jeton(self) -> Jeton:
        return self.jetons[self.position]

    def prendre(self, *genres: str) -> Jeton | None:
        if self.jeton.genre not in genres:
            return None
        self.position += 1
        return self.jetons[self.position - 1]

    def inattendu(self) -> ErreurSaisie:
        if not self.jeton.genre:
            return ErreurSaisie("La formule est incomplète\u00a0: il manque un terme à la fin.")
        if self.jeton.genre in _FERMANTES.values() and not self.profondeur:
            return ErreurSaisie(f"Il y a un {citer(self.jeton.texte)} de trop.")
        return ErreurSaisie(f"{citer(self.jeton.texte)} n’est pas à sa place dans la formule.")

    def tout(self) -> sp.Expr:
        if not self.jeton.genre:
            raise ErreurSaisie("Rien n’a été saisi.")
        expression = self.somme()
        if self.jeton.genre:
            raise self.inattendu()
        return expression

    def somme(self) -> sp.Expr:
        termes = [self.produit()]
        while signe := self.prendre("+", "-"):
            termes.append(_oppose(self.produit()) if signe.genre == "-" else self.produit())
        return sp.Add(*termes, evaluate=False)

    def produit(self) -> sp.Expr:
        facteurs, divise = [self.puissance()], False
        while (signe := self.prendre("*", "/")) or self.jeton.genre in _DEBUTS:
            tranche = divise and self.serre is not None
            if divise and not (signe or tranche):
                # π/4 (D² − d²) et 1/2 m v² commencent par une fraction toute en nombres.
                fraction = len(facteurs) == 2 and all(f.is_number for f in facteurs)
                if not fraction or self.jeton.valeur is sp.pi:
                    raise _ambigu("a/b c", "a/(b c)", "(a/b) c")
            if self.jeton.genre == self.jetons[self.position - 1].genre == "nombre" and not tranche:
                raise ErreurSaisie(f"Il manque une opération avant {citer(self.jeton.texte)}.")
            divise = signe.genre == "/" if signe else divise and bool(self.serre)
            facteurs.append(_inverse(self.puissance()) if divise else self.puissance())
        return sp.Mul(*facteurs, evaluate=False)

    def puissance(self) -> sp.Expr:
        signe = self.prendre("+", "-")
        self.profondeur += 1
        if self.profondeur > PROFONDEUR_MAX + 1:
            raise ErreurSaisie(f"La formule est trop imbriquée\u00a0: {PROFONDEUR_MAX} niveaux au plus.")
        valeur = self.atome()
        if self.prendre("^"):
            if self.jeton.texte == "1" and self.jetons[self.position + 1].genre == "/":
                raise _ambigu("a^1/2", "a^(1/2)", "a/2")
            valeur = sp.Pow(valeur, simplifier(self.puissance()), evaluate=False)
        self.profondeur -= 1
        return _oppose(valeur) if signe and signe.genre == "-" else valeur

    def atome(self) -> sp.Expr:
        jeton = self.prendre(*_DEBUTS, "|")
        if jeton is None:
            raise self.inattendu()
        if jeton.genre == "fonction":
            return self.appel(jeton.texte)
        if jeton.genre == "nombre" and self.prendre("°"):
            return sp.Mul(jeton.valeur, sp.pi / 180, evaluate=False)
        if jeton.valeur is not None:
            return jeton.valeur
        valeur = self.somme()
        self.fermer(_FERMANTES.get(jeton.genre, "|"))
        fonction = {**_ARRONDIS, "|": sp.Abs}.get(jeton.genre)
        return fonction(valeur, evaluate=False) if fonction else valeur

    def fermer(self, signe: str) -> None:
        if self.jeton.genre != signe and self.jeton.genre in ("", *_FERMANTES.values()):
            raise ErreurSaisie(f"Il manque un {citer(signe)} dans la formule.")
        if not self.prendre(signe):
            raise self.inattendu()

    def appel(self, nom: str) -> sp.Expr:
        fonction, exposant = FONCTIONS[nom], sp.S.One
        if fonction in (sp.Min, sp.Max):
            return fonction(*self.arguments(nom), evaluate=False)
        if fonction is sp.Mul:
            return sp.Mul(self.accolade(), _inverse(self.accolade()), evaluate=False)
        if self.prendre("^"):
            exposant = simplifier(self.puissance())
            if exposant == -1 and fonction in _RECIPROQUES:
                fonction, exposant = _RECIPROQUES[fonction], sp.S.One
        argument = self.atome() if self.jeton.genre in _FERMANTES else self.argument_nu(nom)
        valeur = fonction(argument, evaluate=False)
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
        if self.jeton.genre == "fonction":
            raise ErreurSaisie(f"Ajoutez des parenthèses après {citer(nom)}.")
        argument = self.atome()
        if FONCTIONS[nom] in (sp.sqrt, sp.cbrt):
            if not argument.is_Number and self.jeton.genre in ("*", "/", *_DEBUTS):
                raise _ambigu("√a b", "√(a b)", "√(a) b")
            return argument
        if argument.is_Number and self.jeton.genre == "symbole":
            argument = sp.Mul(argument, self.atome(), evaluate=False)
        suivant, apres = (jeton.genre for jeton in self.jetons[self.position : self.position + 2])
        # Sur une copie, b sin δ/2 est la moitié de b sin δ.
        tranche = self.serre is not None and argument.is_Symbol and FONCTIONS[nom] in _RECIPROQUES
        if suivant == "^" or (suivant == "/" and not tranche and (apres == "nombre" or nom[0] == "a")):
            raise _ambigu(f"{nom} a{suivant}2", f"{nom}(a{suivant}2)", f"{nom}(a){suivant}2")
        return argument


def _oppose(terme: sp.Expr) -> sp.Expr:
    return sp.Mul(-1, terme, evaluate=False)


def _inverse(facteur: sp.Expr) -> sp.Expr:
    return sp.Pow(facteur, -1, evaluate=False)


def _ambigu(forme: str, un_sens: str, autre_sens: str) -> ErreurSaisie:
    remede = f"Ajoutez des parenthèses\u00a0: {citer(un_sens)} ou {citer(autre_sens)}."
    return ErreurSaisie(f"Une écriture comme {citer(forme)} est ambiguë. {remede}")


def simplifier(e: sp.Expr, symboles: Mapping[str, sp.Symbol] | None = None, decimaux: bool = True) -> sp.Expr:
    """Laisse SymPy simplifier, des feuilles à la racine et sous contrôle : il développerait 9^9^9 sans broncher."""
    if e.is_Symbol:
        return symboles[e.name] if symboles else e
    if not e.args:
        return _borner(sp.Rational(str(e)) if e.is_Float and not decimaux else e)
    arguments = [simplifier(argument, symboles, decimaux) for argument in e.args]
    if e.is_Pow:
        return _elever(arguments[0], arguments[1], en_lettres=decimaux)
    if e.func is sp.exp and arguments[0].is_number and abs(arguments[0]) > EXPOSANT_MAX:
        raise ErreurSaisie(_TROP_GRANDS)
    valeur = _borner(batir(e.func, arguments))
    if e.is_Function and (valeur.has(sp.zoo, sp.I) or _approcher(valeur).has(sp.I)):
        raise ErreurSaisie("Une fonction de la formule n’a pas de valeur réelle en ce point.")
    return valeur


def _cumul(expression: sp.Expr) -> int:
    """Le produit des exposants emboîtés ; une racine n-ième compte pour n."""
    entier = expression.is_Pow and expression.exp.is_Rational
    propre = max(abs(expression.exp.p), expression.exp.q) if entier else 1
    return propre * max(map(_cumul, expression.args), default=1)


def _borner(expression: sp.Expr) -> sp.Expr:
    nombres = expression.atoms(sp.Rational, sp.Float)
    if any((max(abs(n.p), n.q) if n.is_Rational else abs(float(n))) >= 10**CHIFFRES_MAX for n in nombres):
        raise ErreurSaisie(f"Un nombre de la formule est trop grand\u00a0: {CHIFFRES_MAX} chiffres au plus.")
    if _cumul(expression) > EXPOSANT_MAX:
        raise ErreurSaisie(_TROP_GRANDS)
    return expression


def _approcher(expression: sp.Expr) -> sp.Expr:
    """La valeur d’une constante : SymPy ignore le signe de tan(tan 9), et que sin²1 + cos²1 = 1."""
    return expression.evalf(chop=10.0 ** (-3 * CHIFFRES_MAX)) if expression.is_number else expression


def _elever(base: sp.Expr, exposant: sp.Expr, en_lettres: bool) -> sp.Expr:
    if exposant.is_Float:
        fraction = sp.Rational(exposant).limit_denominator(12)
        exposant = fraction if abs(fraction - exposant) < 1e-9 else exposant
    if not exposant.is_Number:
        if en_lettres and exposant.free_symbols:
            return base**exposant
        raise ErreurSaisie("Un exposant doit être un nombre, comme 2, −1 ou (1/3).")
    if (max(abs(exposant.p), exposant.q) if exposant.is_Rational else abs(exposant)) > EXPOSANT_MAX:
        raise ErreurSaisie(_TROP_GRANDS)
    if exposant < 0 and base.is_number and _approcher(base).is_zero:
        raise ErreurSaisie("La formule contient une division par zéro.")
    if not exposant.is_Integer and _approcher(base).is_negative:
        raise ErreurSaisie("La formule prend la racine d’un nombre négatif\u00a0: ce n’est pas un réel.")
    return _borner(base**exposant)
