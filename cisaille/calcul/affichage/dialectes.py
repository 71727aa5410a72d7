"""Trois façons d’écrire les mêmes mathématiques : texte, LaTeX, et HTML pour ce qui suit un curseur."""

import re
from html import escape

from cisaille import unites
from cisaille.calcul.grandeur import Grandeur, est_mesure
from cisaille.unites.lecteur import GREC

_EXPOSANTS, _CHIFFRES = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-"


class Texte:
    """Le texte brut, tel qu’on le taperait sur une calculatrice."""

    fois, blanc, moins, separateur = " × ", " ", "−", " ; "
    en_ligne = True
    """La barre de fraction ne groupe rien : il faut des parenthèses."""

    def signe(self, signe: str) -> str:
        return f" {signe} "

    def mot(self, mot: str) -> str:
        return mot

    def symbole(self, notation: str) -> str:
        if est_mesure(notation):
            return self.valeur(*notation.split(" ", 1))
        quotient = "/" in notation.partition("_")[0]  # I/v est un seul nom
        return self.parentheses(self.lettre(notation)) if quotient else self.lettre(notation)

    def lettre(self, notation: str) -> str:
        base, _, indice = notation.partition("_")
        return f"{base}_{{{indice}}}" if "/" in indice else notation

    def egalite(self, grandeur: Grandeur, valeur: float, signe: str = "") -> str:
        """« F = 70 kN », ou « τ ≈ 29,63 MPa » quand on arrondit."""
        nombre = self.valeur(grandeur.chiffrer(valeur), grandeur.unite)
        return self.symbole(grandeur.notation) + self.signe(signe or grandeur.signe(valeur)) + nombre

    def valeur(self, nombre: str, unite: str = "") -> str:
        return unites.avec_unite(nombre, unite)

    def fraction(self, haut: str, bas: str) -> str:
        return f"{haut}/{bas}"

    def racine(self, contenu: str, ordre: int) -> str:
        return f"{'√∛∜'[ordre - 2]}({contenu})"

    def puissance(self, base: str, exposant: str) -> str:
        if exposant.isdigit():
            return base + exposant.translate(str.maketrans(_CHIFFRES, _EXPOSANTS))
        return f"{base}^({exposant})"

    def parentheses(self, contenu: str, paire: str = "()") -> str:
        return paire[0] + contenu + paire[1]


class Latex(Texte):
    fois, blanc, moins, separateur = r" \times ", r"\,", "-", r"\,;\ "
    en_ligne = False
    _COMMANDES = str.maketrans(
        {lettre: rf"\{nom} " for nom, lettre in GREC.items()}
        | {"≤": r"\leq", "≥": r"\geq", "−": "-", "×": r"\times", "·": r"{\cdot}", "′": "'", "%": r"\%"}
        | {"≈": r"\approx", "µ": r"\mu ", "|": r"\vert "}
    )

    def _traduire(self, texte: str) -> str:
        chiffres = str.maketrans(_EXPOSANTS, _CHIFFRES)
        texte = re.sub(f"[{_EXPOSANTS}]+", lambda m: f"^{{{m[0].translate(chiffres)}}}", texte)
        return texte.translate(self._COMMANDES).strip()

    def signe(self, signe: str) -> str:
        return f" {self._traduire(signe)} "

    def mot(self, mot: str) -> str:
        # Une notation peut venir d’un enseignant : rien de ce que LaTeX interprète n’en sort.
        return r"\text{" + re.sub(r"[\\{}$%&#^_~<>|]", " ", mot) + "}"

    def lettre(self, notation: str) -> str:
        base, _, indice = notation.partition("_")
        base = self._traduire(base) if re.fullmatch(r"[^\W\d_]{1,2}′?", base) else self.mot(base)
        if not indice:
            return base
        return f"{base}_{{{self._traduire(indice) if len(indice) == 1 and indice.isalnum() else self.mot(indice)}}}"

    def valeur(self, nombre: str, unite: str = "") -> str:
        nombre = re.sub(r"(?<=\d)\s(?=\d)", r"\\,", nombre.replace(",", "{,}"))
        nombre, nom = self._traduire(re.sub(r"\s", " ", nombre)), unites.nom_unite(unite)
        if nom == "°":
            return nombre + r"^{\circ}"
        return rf"{nombre}\ \mathrm{{{self._traduire(nom)}}}" if nom else nombre

    def fraction(self, haut: str, bas: str) -> str:
        return rf"\dfrac{{{haut}}}{{{bas}}}"

    def racine(self, contenu: str, ordre: int) -> str:
        return rf"\sqrt{'' if ordre == 2 else [ordre]}{{{contenu}}}"

    def puissance(self, base: str, exposant: str) -> str:
        return f"{base}^{{{exposant}}}"

    def parentheses(self, contenu: str, paire: str = "()") -> str:
        return rf"\left{self._traduire(paire[0])} {contenu} \right{self._traduire(paire[1])}"


class Html(Texte):
    """Fractions et racines en CSS (classes `cs-…`) : MathJax est trop lent pour suivre la main."""

    blanc = "\u2009"
    en_ligne = False

    def mot(self, mot: str) -> str:
        return escape(mot)

    def lettre(self, notation: str) -> str:
        base, _, indice = escape(notation).partition("_")
        return f"<i>{base}</i>" + (f"<sub>{indice}</sub>" if indice else "")

    def fraction(self, haut: str, bas: str) -> str:
        return f'<span class="cs-fraction"><span>{haut}</span><span>{bas}</span></span>'

    def racine(self, contenu: str, ordre: int) -> str:
        return f'{"" if ordre == 2 else f"<sup>{ordre}</sup>"}<span class="cs-racine">{contenu}</span>'

    def puissance(self, base: str, exposant: str) -> str:
        return f"{base}<sup>{exposant}</sup>"

    def parentheses(self, contenu: str, paire: str = "()") -> str:
        if paire == "()" and "cs-fraction" in contenu:
            return f'<span class="cs-groupe">{contenu}</span>'
        return super().parentheses(contenu, paire)


TEXTE, LATEX, HTML = Texte(), Latex(), Html()
