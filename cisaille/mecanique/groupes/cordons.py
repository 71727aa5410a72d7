"""Un groupe de cordons droits de même gorge, en cisaillement, torsion et flexion."""

import cmath

from cisaille.calcul import Loi, Valeurs
from cisaille.calcul.evaluation import somme
from cisaille.mecanique.groupes import lois, saisie
from cisaille.mecanique.groupes.groupe import Groupe, derouler, rediger, vecteur
from cisaille.unites import ErreurSaisie

ALIGNES = 1e-3
"""En radians : des coordonnées arrondies à quatre chiffres ne doivent pas désaligner des cordons."""
_INERTIES = ("I_ux", "I_uy", "I_uxy")


def _decrire(debut: complex, fin: complex) -> dict[str, float]:
    """La longueur d’un cordon, son milieu et ses deux projections."""
    x, y = somme(debut.real, fin.real) / 2, somme(debut.imag, fin.imag) / 2
    dx, dy = somme(fin.real, -debut.real), somme(fin.imag, -debut.imag)
    return {"l": abs(fin - debut), "x": x, "y": y, "DX": dx, "DY": dy}


def _pentes(v: Valeurs) -> tuple[Loi, ...]:
    """Les lois de flexion qui conviennent à la forme du groupe."""
    if v["I_ux"] * v["I_uy"] - v["I_uxy"] ** 2 > (ALIGNES * v["J_u"]) ** 2:
        return lois.PENTES_DEVIEES if v["I_uxy"] else lois.PENTES_DROITES
    ligne, force = cmath.sqrt(complex(v["I_uy"] - v["I_ux"], 2 * v["I_uxy"])), vecteur(v, "F_{}")
    if abs((force / ligne).imag) > ALIGNES * abs(force / ligne):
        raise ErreurSaisie(
            "Les cordons sont sur une même ligne, et la force les fléchit autour de cette ligne : ils plieraient "
            "comme une charnière. Ajoutez un cordon hors de cette ligne, ou ramenez la force dans leur plan (z=0)."
        )
    return lois.PENTES_ALIGNEES


class GroupeDeCordons(Groupe):
    _grandeurs, _resultat = lois.CORDONS, "tau_res"

    def __init__(self, segments: list[saisie.Segment], donnees: dict[str, float]) -> None:
        cordons = [_decrire(*segment) for segment in segments]
        sommes = {f"Sl{axe}": somme(*(c["l"] * c[axe] for c in cordons)) for axe in "xy"}
        v = derouler(lois.CENTRE_DES_CORDONS, donnees | sommes | {"L": somme(*(c["l"] for c in cordons))})
        self._cordons = [derouler((*lois.POSITION, *lois.INERTIES_D_UN_CORDON), v | c) for c in cordons]
        v |= {nom: somme(*(c[nom] for c in self._cordons)) for nom in _INERTIES}
        v = derouler((*lois.BRAS, lois.TORSION, lois.GORGES, lois.POLAIRE, lois.POLAIRE_DES_GORGES), v)
        self._flexion = (*lois.FLEXION, *_pentes(v)) if v["z"] else ()
        self._valeurs = derouler((*lois.CONTRAINTES_DIRECTES, *self._flexion), v | {"tau_tx": 0, "tau_ty": 0})

        self._locales = [*(lois.CONTRAINTES_DE_TORSION if v["M_t"] else ()), *lois.CONTRAINTE_DANS_LE_PLAN]
        if self._flexion:
            self._locales += [lois.CONTRAINTE_NORMALE, lois.CONTRAINTE_RESULTANTE]
        else:
            self._resultat = "tau"
        self._segments = segments
        self._points = [self._en(bout, self._locales) for segment in segments for bout in segment]

    def _contrainte(self, point: complex) -> tuple[complex, float]:
        """Dans le plan, et perpendiculairement à lui."""
        valeurs = self._en(point, self._locales)
        return vecteur(valeurs, "tau_{}"), valeurs.get("sigma", 0)

    def markdown(self) -> str:
        cordons = {str(i): cordon for i, cordon in enumerate(self._cordons, 1)}
        noms = [f"{i}, {bout}" for i in cordons for bout in ("début", "fin")]
        rang, resultat = self._critiques[0], self._resultat
        pire, lieu = self._points[rang], f"{'à la fin' if rang % 2 else 'au début'} du cordon {rang // 2 + 1}"
        etapes = {
            "Trouver le centre du groupe": [
                f"Chaque cordon est une bande de largeur {self._citer('a')}, centrée sur sa ligne, de longueur $l$ "
                r"et de milieu $(x\,;\,y)$.",
                self._tableau("Cordon", cordons, ("l", "x", "y")),
                rf"On somme les $l$, les $l\,x$ et les $l\,y$ : {self._citer('L', 'Slx', 'Sly')}.",
                self._ecrire(*lois.CENTRE_DES_CORDONS),
            ],
            "Ramener la force au centre": self._reduction(),
            "Répartir la force": [self._ecrire(lois.GORGES, *lois.CONTRAINTES_DIRECTES)],
        }
        if self._flexion or self._valeurs["M_t"]:
            etapes["Calculer les moments quadratiques"] = self._inerties(cordons)
        if self._flexion:
            etapes["Répartir la flexion"] = [self._ecrire(*self._flexion)]
        etapes[f"Composer les contraintes {lieu}"] = [
            f"Depuis $G$, ce point est en {self._citer('X', 'Y', valeurs=pire)}. Toutes les contraintes y "
            "agissent sur la même facette de gorge : c’est ce qui permet de les composer comme des vecteurs.",
            self._ecrire(*self._locales, valeurs=pire),
        ]
        colonnes = ("x", "y", "tau_x", "tau_y", *(["sigma"] if self._flexion else []), resultat)
        etapes["Comparer les extrémités"] = [
            "Chaque composante varie linéairement le long d’un cordon droit : la résultante est donc maximale à l’un "
            "de ses bouts.",
            self._tableau("Cordon", dict(zip(noms, self._points, strict=True)), colonnes, self._critiques),
            f"La contrainte résultante atteint **{lois.CORDONS[resultat].texte(pire[resultat])}** {lieu}"
            f"{' (et aux autres points en gras)' if len(self._critiques) > 1 else ''}. "
            "C’est elle qu’on compare à la contrainte admissible en cisaillement.",
        ]
        return rediger(etapes)

    def _inerties(self, cordons: dict[str, dict[str, float]]) -> list[str]:
        utiles = [loi for loi in lois.INERTIES_D_UN_CORDON if self._flexion or loi.sujet != "I_uxy"]
        noms = [loi.sujet for loi in utiles]
        return [
            "Plus un morceau de cordon est loin de $G$, mieux il résiste aux moments. On intègre donc "
            f"{'$Y^2$, $X^2$ et $XY$' if self._flexion else '$Y^2$ et $X^2$'}, comptés depuis $G$, le long de chaque "
            r"cordon. Si son milieu est en $(X\,;\,Y)$ et ses projections valent $\Delta X$ et $\Delta Y$ :",
            *map(self._en_lettres, utiles),
            self._tableau("Cordon", cordons, ("X", "Y", "DX", "DY", *noms)),
            f"Pour tout le groupe : {self._citer(*noms)}.",
            self._ecrire(lois.POLAIRE, lois.POLAIRE_DES_GORGES),
        ]
