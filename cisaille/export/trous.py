"""Une question devenue un trou de Moodle (« cloze »), qui juge comme le notebook."""

import math
import re
from collections.abc import Iterator
from functools import cache
from html import escape

from cisaille.calcul.affichage.blocs import MATHS
from cisaille.calcul.grandeur import facteur
from cisaille.export.tableur import decimal
from cisaille.pedagogie.balisage import en_html
from cisaille.pedagogie.correction.attendu import Attendu, en_kgf
from cisaille.pedagogie.correction.copie import Copie
from cisaille.pedagogie.correction.etourderies import supposer
from cisaille.pedagogie.correction.verdict import G_ARRONDI, TOLERANCE, Verdict
from cisaille.pedagogie.exercice import Exercice
from cisaille.pedagogie.questions import Qcm
from cisaille.unites import ErreurSaisie
from cisaille.unites.lecteur import GREC

_BANAL = re.compile(r"C’est juste\.$|Votre valeur")
_DECADES = (-6, -3, -2, -1, 1, 2, 3, 6)
_SIGNES = GREC | dict.fromkeys(",; ", " ") | {"left": "", "right": "", "times": "×", "cdot": "·", "circ": "°"}
_SIGNES |= {"leq": "≤", "le": "≤", "geq": "≥", "ge": "≥", "approx": "≈"}


def trou(ex: Exercice, nom: str) -> str:
    """La case où répondre, en HTML ; s’il y a une taille à choisir, une seconde."""
    if isinstance(question := ex.declaration.posees[nom], Qcm):
        return _choix(ex, question)
    symbole = en_html(ex.rediger(f"{{{nom}:symbole}}"), True)
    html = f"<p>{symbole} = {_nombre(ex, nom)} {escape(ex.grandeurs[nom].unite or '(sans unité)')}</p>"
    if taille := ex.taille(nom):
        sinon = "%0%*#Prenez la première taille qui atteint le minimum."
        if ex.declaration.sens[nom] < 0:
            sinon = "%0%*#Prenez la dernière taille qui ne dépasse pas le maximum."
        html += f"<p>Taille retenue : {{1:NUMERICAL:={decimal(taille.valeur)}:0#C’est juste.~{sinon}}} mm</p>"
    return html


def _choix(ex: Exercice, question: Qcm) -> str:
    """Des boutons radio : un menu déroulant n’afficherait pas les formules."""
    bonne = question.reponse(ex.valeurs)
    if len(question.options) < 2 or bonne not in question.options:  # Moodle refuserait tout le fichier
        raise ErreurSaisie(f"« {question.nom} » : il faut au moins deux options, dont la bonne réponse.")
    options = [
        f"={_proteger(option)}#{_proteger(ex.rediger(question.explication) or 'C’est juste.')}"
        if option == bonne
        else f"%0%{_proteger(option)}#{_proteger(ex.rediger(retour))}"
        for option, retour in question.options.items()
    ]
    return f"{{1:MULTICHOICE_V:{'~'.join(options)}}}"


def _nombre(ex: Exercice, nom: str) -> str:
    """Moodle retient la première réponse qui convient : les plus étroites d’abord, « * » à la fin."""
    k, reponses = facteur(ex.grandeurs[nom].unite), dict[str, str]()
    for valeur, marge, verdict in _reponses(Copie(ex).attendu(nom)):
        intervalle = f"{decimal(valeur / k)}:{decimal(abs(marge * valeur / k))}"
        message = _proteger(en_texte(verdict.message))
        reponses.setdefault(intervalle, f"{'=' if verdict.juste else '%0%'}{intervalle}#{message}")
    if ex.grandeurs[nom].entiere:
        defaut = "Ce n’est pas le bon compte ; on attend un nombre entier, exact."
    else:
        defaut = "Ce n’est pas cela. Écrivez d’abord la formule en lettres, puis vérifiez vos unités."
    return f"{{1:NUMERICAL:{'~'.join(reponses.values())}~%0%*#{_proteger(defaut)}}}"


def _reponses(attendu: Attendu) -> Iterator[tuple[float, float, Verdict]]:
    """Valeur, tolérance relative, verdict. Moodle ne voit pas les chiffres tapés : chaque arrondi a sa ligne."""
    grandeur, valeur, k = attendu.grandeur, attendu.valeur, facteur(attendu.grandeur.unite)
    marge = 0 if grandeur.entiere else TOLERANCE
    justes = (valeur, attendu.avec_g_arrondi / (G_ARRONDI if en_kgf(grandeur.unite) else 1))
    fautives = [x for _, x in attendu.fautives]

    @cache
    def juger(x: float) -> Verdict:
        return attendu.juger(attendu.lire(f"{decimal(x / k)} {grandeur.unite}"))

    yield valeur, 0, juger(valeur)  # Moodle affiche la première comme « la réponse correcte »
    if marge and valeur:
        proches = [x for _, x in (*attendu.fautives, *attendu.etourdies) if abs(x / valeur - 1) < 3 * marge]
        arrondis = [(x, 2) for x in (*justes, *fautives)] + [(x, n) for x in proches for n in (3, 4, 5)]
        points = [k * float(f"{x / k:.{n}g}") for x, n in arrondis] + [attendu.taille(valeur)]
        points += [k * entier(valeur / k) for entier in (math.floor, math.ceil) if attendu.sens]
        for x, ecart in (dict.fromkeys(proches, marge / 2000) | dict.fromkeys(points, 0)).items():
            if x > 0 and not _BANAL.match((verdict := juger(x)).message):
                yield x, ecart, verdict
    for x in justes:
        yield x, marge, juger(x)
    if (verdict := juger(-valeur)).juste:
        yield -valeur, marge, verdict
    decades = [valeur * 10.0**decade for decade in _DECADES if marge]
    for x in (*fautives, *(-x for x in fautives if x < 0), *decades):
        if 1e-9 < abs(x / k) < 1e12 and not (verdict := juger(x)).juste:
            yield x, marge, verdict
    for e, x in attendu.etourdies:
        if marge and not e.rarete and 1e-9 < x / k < 1e12 and not any(attendu.egale(x, y) for y in fautives):
            yield x, marge / 2, Verdict("erreur_type", supposer([e], attendu.grandeurs))


def en_texte(markdown: str) -> str:
    """Moodle ne compose pas les formules dans le commentaire d’un trou numérique."""

    def formule(latex: str) -> str:
        latex = latex.replace("{,}", ",")
        for _ in range(latex.count("{")):  # de l’intérieur vers l’extérieur
            latex = re.sub(r"(?:([_^])|\\text|\\mathrm|\\operatorname)\{([^{}]*)\}", r"\1\2", latex)
            latex = re.sub(r"\\sqrt\{([^{}]*)\}", r"√(\1)", latex)
            latex = re.sub(r"\\[dt]?frac\{([^{}]*)\}\{([^{}]*)\}", r"(\1)/(\2)", latex)
        latex = re.sub(r"\\([A-Za-z]+|.)", lambda m: _SIGNES.get(m[1], m[1]), latex)
        return re.sub(r"[{}$]|(?<![\w√])\((\w+)\)", r"\1", latex).replace("^2", "²").replace("^3", "³")

    morceaux = MATHS.split(markdown)
    return "".join(formule(m) if m.startswith("$") else m for m in morceaux)


def _proteger(markdown: str) -> str:
    r"""Dans un trou, Moodle décode les entités, puis remplace \} par } et \# par #."""
    html = re.sub(r"\\(?=[}#])", r"\\\\", en_html(markdown, en_ligne=True))
    return re.sub(r"[&~#{}\\]", lambda m: f"&#{ord(m[0])};", html)
