"""Suivre un brouillon lien par lien. Chacun découle des précédents, pose un nom, ou ouvre une autre condition.

Les noms de l’étudiant ne sont jamais jugés pour eux-mêmes : seul ce qu’ils disent de l’inconnue est comparé à nos lois.
"""

import math
import re
from collections.abc import Iterable, Sequence
from dataclasses import replace

import sympy as sp

from cisaille.calcul.dimensions import deduire
from cisaille.calcul.grandeur import AIRE, SANS, dimension, est_rond, facteur, signe
from cisaille.calcul.relation import Erreur
from cisaille.mecanique.grandeurs import trouver
from cisaille.pedagogie.brouillon.liens import Faute, Lien, Membre, Monde
from cisaille.pedagogie.brouillon.precision import Precision
from cisaille.pedagogie.brouillon.traduction import Traduction
from cisaille.pedagogie.correction.attendu import JEU
from cisaille.pedagogie.correction.reponse import Reponse
from cisaille.pedagogie.correction.verdict import TOLERANCE, Verdict
from cisaille.unites import ErreurSaisie


class Correcteur:
    def __init__(self, t: Traduction) -> None:
        self.ref, self.attendu, self.x = t.ref, t.ref.attendu, t.ref.inconnue
        self.precision, self.monde = Precision(t.unites), Monde([], t.connus, [*t.table.values(), self.x])
        self.dimensions = {nom: dimension(u) for nom, u in t.unites.items()} | dict.fromkeys("+-", SANS)
        self.atteint: Membre | None = None
        self.chiffrees: dict[float, int] = {}
        """Les bornes déjà calculées, et leur ligne."""

    def suivre(self, liens: Sequence[Lien]) -> None:
        """Un calcul attend les noms qui ne sont définis que plus bas."""
        attente: list[Lien] = []
        for rang, lien in enumerate(liens):
            a_venir = {a.gauche.nom for a in liens[rang + 1 :] if not (a.sens or a.suite)} - {self.x}
            attente.append(lien)
            for a in [lien, *attente[:-1]]:
                definis = {b.gauche.nom for b in self.monde.liens if not b.sens} - {""}
                calcul = a.suite or (a.gauche.nom in definis and not a.droite.noms)
                if not (calcul and a_venir & self.monde.plan.libres(a.noms)):
                    attente.remove(a)
                    try:
                        self._examiner(a)
                    except ErreurSaisie as erreur:
                        raise Faute(a.ligne, Verdict("illisible", str(erreur))) from None

    def _examiner(self, lien: Lien) -> None:
        m, nom, d = self.monde, lien.gauche.nom, lien.droite
        if self._redefinit(lien):
            return
        if re.match(r"\.(n|Nb|plans|trous)", nom) and d.expression.is_Integer and d.expression < 20:
            self.dimensions.setdefault(nom, SANS)
        self._exiger_homogene(lien)
        if self._decoule(lien):
            ancien = next((a for a in m.liens if a.gauche.nom == nom), None)
            precise = nom and d.chiffres and not d.sans_unites
            if precise and ancien and (m.flou([nom]) or ancien.sans_unites):
                # L’unité enfin écrite dit dans laquelle comptaient les nombres nus.
                self._adopter(m.avec(replace(lien, sens=ancien.sens), sans=ancien), lien)
        elif not (self._pose(lien) or self._choisit(lien) or self._ouvre(lien)):
            raise self._diagnostiquer(lien)
        if nom == self.x and d.chiffres:
            self._conclure(lien)

    def _ecart(self, lien: Lien) -> float | None:
        """None si les deux membres diffèrent, ne serait-ce que pour d’autres valeurs des noms libres."""
        m, flou = self.monde, lien.flou or self.monde.flou(lien.noms)
        if lien.droite.expression.is_Integer and m.valeur(lien.gauche.expression) in range(1, 7):
            flou = m.flou(lien.noms) or bool(self.precision.unite(lien.gauche))  # un compte n’a pas d’unité
        g, d, points = lien.gauche.expression, lien.droite.expression, (m.ici, m.ailleurs)
        ecarts = [self.precision.comparer(lien, m.valeur(g, p), m.valeur(d, p), flou) for p in points]
        return None if None in ecarts else ecarts[0]

    def _decoule(self, lien: Lien) -> bool:
        m, g, d = self.monde, lien.gauche.expression, lien.droite.expression
        pente = m.pente(g / d if d != 0 else g)
        if (ecart := self._ecart(lien)) is not None:
            if lien.sens * pente < 0:
                raise Faute(lien.ligne, "sens")
            self.precision.arrondir(ecart * bool(lien.gauche.nom and lien.droite.chiffres))
            return True
        a, b = m.valeur(g), m.valeur(d)
        if not (m.fixe(g) and m.fixe(d)):
            return False
        if not lien.sens:
            return lien.suite and not lien.gauche.nom and self._entier_superieur(a, b)
        # Une vérification n’a qu’à être vraie ; une borne doit rester la même, ni plus lâche ni plus sévère.
        borne = pente or (lien.gauche.nom == self.x and self.attendu.sens)
        if borne and not (lien.gauche.nom and lien.droite.nom and not lien.noms & {self.x, *m.connus}):
            return False
        return (a - b) * lien.sens > 0 or lien.flou or m.flou(lien.noms)

    def _entier_superieur(self, a: float, b: float) -> bool:
        """« n = 3,55 ≈ 4 »."""
        return self.precision.parmi(a, self.ref.limites) and b in self.ref.limites and b == math.ceil(a)

    def _exiger_homogene(self, lien: Lien) -> None:
        def homogenes(liens: Iterable[Lien], noms: Iterable[str] = ()) -> bool:
            """En donnant à ces `noms` leur sens habituel."""
            usuelles = {n: trouver(self.ref.notres.get(n[1:], re.sub(r"^[AS].*", "S", n[1:]))) for n in noms}
            connues = {n: dimension(g.unite) for n, g in usuelles.items() if g} | self.dimensions
            try:
                deduire([a.loi for a in liens if not a.sans_unites], connues)
            except ErreurSaisie:
                return False
            return True

        liens = [*self.monde.liens, lien]
        if not (lien.sans_unites or homogenes(liens)):
            # Une aire qui n’en a pas la dimension ne se trahit qu’à l’emploi : la faute est dans sa définition.
            suspects = (a for a in liens if not homogenes([a], a.noms))
            fautif = next((a for a in suspects if homogenes([b for b in liens if b is not a], a.noms)), lien)
            raise Faute(fautif.ligne, "dimension")

    def _pose(self, lien: Lien) -> bool:
        return bool(self.monde.plan.libres(lien.noms)) and self._adopter(self.monde.avec(lien), lien)

    def _adopter(self, monde: Monde, lien: Lien) -> bool:
        """Le lien fixe un nom de plus ; si c’est l’inconnue, elle doit être vraie."""
        x, avant, chiffre_x = signe(self.x), self.monde, lien.gauche.nom == self.x
        annule = lien.droite.expression != 0 and any(avant.ici[n] and not monde.ici[n] for n in lien.noms)
        if annule or not monde.tient:
            return False
        self.monde, valeur = monde, monde.valeur(x)
        inchangee = avant.fixe(x) and valeur == avant.valeur(x)
        if inchangee or not monde.fixe(x) or (monde.pente(x) and not self.attendu.sens):
            return True
        borne = self._borne(valeur, monde.flou([self.x]), lien.droite.chiffres * chiffre_x)
        amont = monde.amont([self.x])
        if borne is None:
            raise self.fausse(valeur, max(a.ligne for a in (*amont, lien)))
        if monde.pente(x) * borne[1] < 0:
            raise Faute(max(a.ligne for a in amont if a.sens), "sens")
        if chiffre_x and lien.droite.expression.has(sp.Max, sp.Min) and borne[0] != self.attendu.valeur:
            raise self.fausse(borne[0], lien.ligne)
        return True

    def _borne(self, valeur: float, flou: bool = False, chiffres: int = 0) -> tuple[float, int] | None:
        """Celle de nos bornes qui a cette valeur, et son sens. Le signe d’un effort est affaire de convention."""
        valeur = valeur if self.attendu.sens or self.attendu.valeur < 0 else abs(valeur)
        k, ecart = facteur(self.attendu.grandeur.unite), self.precision.ecart
        ecarts = {(b, sens): ecart(b / k, valeur / k, flou, chiffres) for b, sens, _ in self.ref.bornes}
        return min((b for b in ecarts if ecarts[b] is not None), key=lambda b: ecarts[b] or 0, default=None)

    def fausse(self, valeur: float, ligne: int) -> Faute:
        """On nomme l’erreur, et l’on remonte à celle de nos grandeurs qui l’explique à elle seule.

        Pas à une aire, qui peut être celle d’une section ou de toutes.
        """
        m, x = self.monde, signe(self.x)
        pistes, evitees = [(attendu, valeur) for _, _, attendu in self.ref.bornes], list[Erreur]()
        for a in () if self._borne(valeur) else m.amont([self.x]):
            nom = self.ref.notres.get(a.gauche.nom[1:], "")
            if nom in self.ref.acquis and not a.sens and dimension(self.ref.grandeurs[nom].unite) != AIRE:
                etape, sienne = self.ref.etapes.get(nom), m.valeur(a.gauche.expression)
                if etape and self.precision.parmi(sienne, [etape.valeur]):
                    evitees += [erreur for erreur, _ in etape.fautives]
                essai = m.avec(Lien(a.ligne, a.gauche, Membre(sp.Float(self.ref.acquis[nom]))), sans=a)
                borne = essai.tient and self._borne(essai.valeur(x), essai.flou([self.x]))
                if m.fixe(a.gauche.expression) and borne and borne[1] * self.attendu.sens >= 0:
                    if etape and a.ligne <= ligne and not m.flou([a.gauche.nom]):
                        pistes.insert(0, (etape, sienne))
                    ligne = min(ligne, a.ligne)
        for attendu, y in pistes if 0 < abs(valeur) < math.inf else ():
            possibles = [erreur for erreur in attendu.erreurs if erreur not in evitees]
            verdict = replace(attendu, erreurs=possibles).juger(Reponse.de(attendu.grandeur, y, 4))
            if verdict.cause in ("erreur_type", "puissance_de_dix"):
                return Faute(ligne, verdict)
        return Faute(ligne, "faux")

    def _redefinit(self, lien: Lien) -> bool:
        """« S = a L » après « S = h L » : un nom déjà défini peut passer à une autre de nos grandeurs."""
        m, nom, d, parmi = self.monde, lien.gauche.nom, lien.droite, self.precision.parmi
        usages = [a for a in m.liens if nom in a.noms]
        definitions = [a for a in usages if a.gauche.nom == nom and a.sens == lien.sens]
        if lien.suite or d.chiffres or nom[:1] != "." or nom in d.noms:
            return False
        if self.atteint and not lien.sens and not definitions and m.pente(lien.gauche.expression):
            return self._renommer(lien)  # on vérifie la taille choisie : ce qui était borné reçoit sa valeur
        if not definitions or (lien.sens and (d.nom or usages[0] is not definitions[0])):
            return False
        avant = definitions[0].droite.noms
        a_servi = usages[1:] or d.noms - avant or (d.noms and (avant - d.noms) & m.connus.keys())
        if not a_servi or m.plan.libres(d.noms) - {self.x} or self._ecart(lien) is not None:
            return False
        valeur = m.valeur(d.expression)
        essais = {self.x: m.ici[self.x]} | {n[1:]: v for n, v in m.ici.items() if n[0] == "."}
        reperes = self.ref.reperes(essais)
        multiple = parmi(valeur, [m.ici[nom] * k for k in (0.25, 0.5, 2, 4)])
        facteurs = (1,) if multiple else (1, 2, 4)
        return any(parmi(valeur * k, reperes, d.flou) for k in facteurs) and self._renommer(lien)

    def _renommer(self, lien: Lien) -> bool:
        m, nom = self.monde, lien.gauche.nom
        anciens = [a.renomme(nom, f"{nom}.{len(m.liens)}") for a in m.liens]
        self.monde = Monde([*anciens, lien], m.connus, m.noms)
        return True

    def _ouvre(self, lien: Lien) -> bool:
        """Une autre condition, le matage après le cisaillement : un nom passe de l’une de nos bornes à une autre."""
        m, parmi = self.monde, self.precision.parmi
        for ancien, monde in m.remplacements(lien):
            for n in sorted(monde.plan.pivots):
                avant, apres, flou = m.ici[n], monde.ici[n], monde.flou([n])
                if not monde.fixe(signe(n)) or parmi(apres, [avant], flou):
                    continue
                limites = [b for b, _, _ in self.ref.bornes] if n == self.x else self.ref.limites
                majore = ancien.sens and not lien.sens and n == ancien.gauche.nom
                if lien.suite:
                    valable = n == lien.gauche.nom and self._entier_superieur(avant, apres)
                elif majore and not parmi(avant, self.ref.limites):  # « σ ≤ Rpe », puis σ lui-même
                    valable = parmi(apres, [*self.ref.reperes({}), *limites], flou)
                else:
                    etait_une_borne = n == self.x or parmi(avant, limites, m.flou([n]))
                    valable = etait_une_borne and parmi(apres, limites, flou)
                if valable:
                    return self._adopter(monde, lien)
        return False

    def _choisit(self, lien: Lien) -> bool:
        """« d = 14 mm » après « d ≥ 12,9 mm » : une taille ronde, prise du bon côté."""
        m, nom, d, attendu = self.monde, lien.gauche.nom, lien.droite, self.attendu
        sens = m.pente(lien.gauche.expression) or attendu.sens * (nom == self.x)
        borne, choix = m.valeur(lien.gauche.expression), m.valeur(d.expression)
        chiffre = nom and d.chiffres and not lien.suite and 0 < borne < math.inf and choix > 0
        if not (chiffre and sens) or lien.sens * sens < 0:
            return False
        if self._borne(choix, d.flou, d.chiffres) not in (None, (choix, sens)):
            return False
        borne = (self._borne(borne, m.flou([nom])) or (borne,))[0]
        pas = 1000 ** round(math.log(borne / choix, 1000)) if d.flou else 1
        choix, pas = choix * pas, pas * facteur(self.precision.unite(d))
        normalisee = math.isclose(attendu.taille(choix), choix)
        crans = (2 if self.chiffrees else 1) * choix / pas
        if not (normalisee or (est_rond(choix / pas, 3) and (crans + 1e-9) % 1 < 1e-6)):
            return False
        apres_calcul = self.chiffrees and not lien.sens
        conclut = apres_calcul and nom == self.x
        apres_la_reponse = conclut and self.atteint and lien.ligne not in self.chiffrees.values()
        exigee = attendu.valeur if apres_la_reponse else borne
        compte = nom == self.x and attendu.grandeur.entiere
        if (choix - exigee) * sens < 0 or (compte and choix != attendu.valeur):
            if conclut:
                raise Faute(lien.ligne, attendu.taille_choisie(choix))
            return False
        voisine = choix == attendu.taille(exigee) or abs(choix - exigee) < pas
        if compte or voisine or (apres_calcul and (normalisee or 0.3 < choix / exigee < 3)):
            pose = Lien(lien.ligne, lien.gauche, Membre(sp.Float(choix), sans_unites=True))
            self.monde = next((monde for _, monde in m.remplacements(pose)), m)
        return self.monde is not m

    def _conclure(self, lien: Lien) -> None:
        """L’inconnue est chiffrée : est-ce la réponse, ou la borne d’une seule des conditions ?"""
        m, d, attendu = self.monde, lien.droite, self.attendu
        valeur = m.valeur(d.expression)
        echelles = self.precision.echelles(attendu.grandeur.unite) if d.sans_unites else [1]
        borne = next(filter(None, (self._borne(valeur * k, chiffres=d.chiffres) for k in echelles)), None)
        if borne is None:
            if self._borne(valeur, True, d.chiffres) and not self.chiffrees:
                raise Faute(lien.ligne, "puissance_de_dix")
            return
        limite, sens = borne
        reprise = sens == attendu.sens and self.chiffrees.get(limite, math.inf) < lien.ligne
        if lien.sens * sens < 0:
            raise Faute(lien.ligne, "sens")
        if math.isclose(limite, attendu.valeur):
            # Une erreur type peut tomber dans la tolérance : 402 mm² pour 400.
            if JEU + self.precision.jeu < abs(m.ici[self.x] / (limite or 1) - 1) < TOLERANCE:
                verdict = attendu.juger(Reponse.de(attendu.grandeur, valeur, d.chiffres))
                if verdict.cause == "erreur_type":
                    raise Faute(lien.ligne, verdict)
            self.atteint = d
        elif self.atteint and reprise and not (lien.sens or attendu.grandeur.entiere):
            raise Faute(lien.ligne, attendu.taille_choisie(limite))
        self.chiffrees.setdefault(limite, lien.ligne)

    def _diagnostiquer(self, lien: Lien) -> Faute:
        g, d = lien.gauche, lien.droite
        a, b = self.monde.valeur(g.expression), self.monde.valeur(d.expression)
        if d.chiffres and self.precision.parmi(b, (a * 10**k for k in range(-9, 10)), chiffres=d.chiffres):
            return Faute(lien.ligne, "puissance_de_dix")
        if lien.noms and lien.noms <= self.monde.connus.keys() and not lien.suite:
            return Faute(lien.ligne, "donnee")
        if not d.noms and (lien.suite or g.nom or not g.noms):
            return Faute(lien.ligne, "calcul")
        plusieurs_conditions = lien.sens and self.chiffrees and len(self.ref.limites) > 2
        for ancien, monde in self.monde.remplacements(lien) if plusieurs_conditions else ():
            # Sur d’autres données que la précédente, c’est une nouvelle condition, et elle est mal posée.
            une, autre = ({n for a in w.amont([self.x]) for n in a.noms} for w in (monde, self.monde))
            if ancien.sens and all(self.ref.donnees.keys() & noms for noms in (une - autre, autre - une)):
                return self.fausse(monde.ici[self.x], lien.ligne)
        return Faute(lien.ligne, "deduction")
