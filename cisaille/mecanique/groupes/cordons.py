"""Un groupe de cordons droits de même gorge, en cisaillement, torsion et flexion."""

import cmath

from cisaille.calcul.affichage.dialectes import LATEX
from cisaille.calcul.affichage.impression import Plume
from cisaille.calcul.evaluation import somme
from cisaille.calcul.grandeur import Grandeur
from cisaille.calcul.relation import Loi
from cisaille.mecanique.groupes import lois, saisie
from cisaille.mecanique.groupes.groupe import COMMUNES, Etat, Groupe, notations
from cisaille.unites import ErreurSaisie

ALIGNES = 1e-3
"""En radians : des coordonnées arrondies à quatre chiffres ne doivent pas désaligner des cordons."""
_GRANDEURS = {
    "a": saisie.GORGE,
    **COMMUNES,
    "tau_dx tau_dy tau_tx tau_ty tau_x tau_y tau tau_res sigma": Grandeur("contrainte", "MPa"),
    "I_ux I_uy I_uxy J_u": Grandeur("moment quadratique par unité de gorge", "mm³"),
    "k_x k_y": Grandeur("pente de la contrainte", "N/mm³"),
    "DX": Grandeur("projection sur x", "mm", "ΔX", exacte=True),
    "DY": Grandeur("projection sur y", "mm", "ΔY", exacte=True),
    "S": Grandeur("section de gorge", "mm²"),
    "Slx": Grandeur("moment statique", "mm²", "Q_y"),
    "Sly": Grandeur("moment statique", "mm²", "Q_x"),
    "J": Grandeur("moment quadratique polaire", "mm⁴"),
}


def _decrire(debut: complex, fin: complex) -> dict[str, float]:
    """La longueur d’un cordon, son milieu et ses deux projections."""
    x, y = somme(debut.real, fin.real) / 2, somme(debut.imag, fin.imag) / 2
    dx, dy = somme(fin.real, -debut.real), somme(fin.imag, -debut.imag)
    return {"l": abs(fin - debut), "x": x, "y": y, "DX": dx, "DY": dy}


def _pentes(v: Etat) -> tuple[Loi, ...]:
    """Les lois de flexion qui conviennent à la forme du groupe."""
    if v["I_ux"] * v["I_uy"] - v["I_uxy"] ** 2 > (ALIGNES * v["J_u"]) ** 2:
        return lois.PENTES_DEVIEES if v["I_uxy"] else lois.PENTES_DROITES
    ligne, force = cmath.sqrt(complex(v["I_uy"] - v["I_ux"], 2 * v["I_uxy"])), v.vecteur("F_{}")
    if abs((force / ligne).imag) > ALIGNES * abs(force / ligne):
        raise ErreurSaisie(
            "Les cordons sont sur une même ligne, et la force les fléchit autour de cette ligne : ils plieraient "
            "comme une charnière. Ajoutez un cordon hors de cette ligne, ou ramenez la force dans leur plan (z=0)."
        )
    return lois.PENTES_ALIGNEES


class GroupeDeCordons(Groupe):
    grandeurs = notations(_GRANDEURS)

    def __init__(self, segments: list[saisie.Segment], donnees: dict[str, float]) -> None:
        self.segments, cordons = segments, [_decrire(*segment) for segment in segments]
        sommes = {f"Sl{axe}": somme(*(c["l"] * c[axe] for c in cordons)) for axe in "xy"}
        v = Etat(donnees | sommes, L=somme(*(c["l"] for c in cordons)), tau_tx=0, tau_ty=0)
        v = v.derouler(*lois.CENTRE_DES_CORDONS, *lois.REDUCTION, lois.GORGES, *lois.CONTRAINTES_DIRECTES)
        self._cordons = {
            str(i): v.derouler(*lois.POSITION, *lois.INERTIES, **c) for i, c in enumerate(cordons, 1)
        }
        v |= {loi.sujet: somme(*(c[loi.sujet] for c in self._cordons.values())) for loi in lois.INERTIES}
        v = v.derouler(lois.POLAIRE, lois.POLAIRE_DES_GORGES)
        self._flexion = (*lois.FLEXION, *_pentes(v)) if v["z"] else ()
        locales = [*(lois.CONTRAINTES_DE_TORSION if v["M_t"] else ()), *lois.CONTRAINTE_DANS_LE_PLAN]
        locales += lois.CONTRAINTE_HORS_DU_PLAN if self._flexion else ()
        super().__init__(v.derouler(*self._flexion), [bout for s in segments for bout in s], locales)

    def contrainte(self, point: complex) -> tuple[complex, float]:
        """Dans le plan, et perpendiculairement à lui."""
        etat = self.etat.en(point, *self.locales)
        return etat.vecteur("tau_{}"), etat.get("sigma", 0)

    def markdown(self) -> str:
        noms = [f"{i}, {bout}" for i in self._cordons for bout in ("début", "fin")]
        rang, resultat = self.critiques[0], self.resultat
        lieu = f"{'à la fin' if rang % 2 else 'au début'} du cordon {rang // 2 + 1}"
        centre = [
            f"Chaque cordon est une bande de largeur {self._citer('a')}, centrée sur sa ligne, de longueur $l$ "
            r"et de milieu $(x\,;\,y)$.",
            self._tableau("Cordon", self._cordons, ("l", "x", "y")),
            rf"On somme les $l$, les $l\,x$ et les $l\,y$ : {self._citer('L', 'Slx', 'Sly')}.",
            self._ecrire(*lois.CENTRE_DES_CORDONS),
        ]
        etapes = {"Répartir la force": [self._ecrire(lois.GORGES, *lois.CONTRAINTES_DIRECTES)]}
        if self._flexion or self.etat["M_t"]:
            etapes["Calculer les moments quadratiques"] = self._inerties()
        if self._flexion:
            etapes["Répartir la flexion"] = [self._ecrire(*self._flexion)]
        etapes[f"Composer les contraintes {lieu}"] = [
            f"Depuis $G$, ce point est en {self._citer('X', 'Y')}. Toutes les contraintes y "
            "agissent sur la même facette de gorge : c’est ce qui permet de les composer comme des vecteurs.",
            self._ecrire(*self.locales),
        ]
        colonnes = ("x", "y", "tau_x", "tau_y", *(["sigma"] if self._flexion else []), resultat)
        etapes["Comparer les extrémités"] = [
            "Chaque composante varie linéairement le long d’un cordon droit : la résultante est donc maximale à l’un "
            "de ses bouts.",
            self._tableau("Cordon", dict(zip(noms, self.points, strict=True)), colonnes, self.critiques),
            f"La contrainte résultante atteint **{self.grandeurs[resultat].texte(self.pire[resultat])}** {lieu}"
            f"{' (et aux autres points en gras)' if len(self.critiques) > 1 else ''}. "
            "C’est elle qu’on compare à la contrainte admissible en cisaillement.",
        ]
        return self._rediger(centre, etapes)

    def _inerties(self) -> list[str]:
        utiles = [loi for loi in lois.INERTIES if self._flexion or loi.sujet != "I_uxy"]
        noms, plume = [loi.sujet for loi in utiles], Plume(LATEX, self.grandeurs)
        return [
            "Plus un morceau de cordon est loin de $G$, mieux il résiste aux moments. On intègre donc "
            f"{'$Y^2$, $X^2$ et $XY$' if self._flexion else '$Y^2$ et $X^2$'}, comptés depuis $G$, le long de chaque "
            r"cordon. Si son milieu est en $(X\,;\,Y)$ et ses projections valent $\Delta X$ et $\Delta Y$ :",
            *(f"$${plume(loi.relation)}$$" for loi in utiles),
            self._tableau("Cordon", self._cordons, ("X", "Y", "DX", "DY", *noms)),
            f"Pour tout le groupe : {self._citer(*noms)}.",
            self._ecrire(lois.POLAIRE, lois.POLAIRE_DES_GORGES),
        ]
