"""Un engrenage droit, hélicoïdal ou conique : toutes ses vues, et les triangles de ses efforts."""

from collections.abc import Sequence
from math import atan2, degrees, hypot

from cisaille.dessin import Boite, Scene
from cisaille.dessin.formes import polaire
from cisaille.dessin.style import FANTOME, FIN, GRIS, ROUGE
from cisaille.figures.engrenages.cones import Cones
from cisaille.figures.engrenages.dentures import Dentures
from cisaille.figures.engrenages.organigramme import Organigramme

SENS = {"F_T": " (+z)", "F_R": " (−y)", "F_A": " (+x)"}
TRIANGLES = {
    "droite": {"de la roue": "F_T F_R F α"},
    "hélicoïdale": {"tangent au cylindre": "F_T F_A F′ β", "normal à la dent": "F′ F_R F α_n"},
    "conique": {"normal à la dent": "F_T F′ F α", "des deux axes": "F_R F_A F′ δ_1"},
}
"""Dans chaque plan : le côté adjacent, le côté opposé, l’hypoténuse et l’angle. F′ est commun aux deux plans."""
ALT = {
    "enonce": "Un engrenage {nom} : le pignon, d’axe x, entraîne la roue, placée du côté des y positifs. Vu depuis "
    "+x, il tourne dans le sens horaire.{helice} Les données sont rappelées.",
    "vocabulaire": "Des dents en prise. Les deux cercles primitifs se touchent en M ; un pas couvre une dent et un "
    "creux. L’effort F fait l’angle de pression α avec la tangente commune aux deux cercles.",
    "pas": "Entre deux dents inclinées, le pas apparent est l’hypoténuse d’un triangle rectangle, et le pas normal "
    "le côté adjacent à l’angle d’hélice.",
    "triangle": "Les triangles rectangles qui relient l’effort total F à ses composantes, à l’échelle.",
    "cones": "Les deux cônes primitifs, de même sommet O, avec leurs demi-angles, et le rayon moyen au point M.",
    "roue": "Le pignon et la roue écartés : l’effort axial de l’un est l’opposé de l’effort radial de l’autre.",
    "poutre": "La dent, réduite à une poutre encastrée de hauteur h et d’épaisseur e, poussée à son sommet : "
    "son pied est tendu du côté de l’effort, comprimé de l’autre, et retenu par l’effort tranchant T.",
    "lewis": "Le vrai profil de la dent sur la poutre du modèle : son pied est plus épais, et l’effort, incliné, "
    "coupe son axe sous le sommet.",
    "organigramme": "Organigramme du calcul, des données aux efforts : ",
    "isole": "Le pignon {nom}, isolé, en perspective. Au contact M, l’effort F de la roue se décompose : "
    "l’effort tangentiel s’oppose à la rotation, l’effort radial est dirigé vers l’axe{axial}.",
}


class engrenage(Dentures, Cones, Organigramme):
    REPERE, RUINE = None, "La dent est montrée rompue à son pied."

    def __init__(self, scene: Scene) -> None:
        helicoidale, conique = "beta" in scene.valeurs, "delta1" in scene.valeurs
        denture = "hélicoïdale" if helicoidale else "droite"
        self.sorte, nom = ("conique", "conique") if conique else (denture, f"à denture {denture}")
        self.taillage = ("m_n", "alpha_n") if helicoidale else ("m", "alpha")
        self.beta = scene.valeurs.get("beta", 0)
        self.efforts = [effort for effort in ("F_T", "F_A", "F_R", "F") if effort in scene.valeurs]
        axial = ", l’effort axial lui est parallèle" * (helicoidale or conique)
        helice = " Son hélice est à gauche." * helicoidale
        super().__init__(scene, ALT, {"flexion": "dent rompue"}, nom=nom, axial=axial, helice=helice)

    def vue_enonce(self) -> None:
        if self.sorte == "conique":
            self.vue_cones()
        else:
            self.en_prise()

    def ensemble(self) -> None:
        self.pignon()
        # À l’étape où l’on isole le pignon, le corrigé n’a encore rien calculé.
        if self.scene.vue == "explorer":
            self.page.texte((320, 18), self.scene.etiquettes(*self.efforts), None, ROUGE)
        if "flexion" in self.scene.taux:
            self.dent()
        else:
            self._triangles((440, 112, 620, 236), [(440, 52, 620, 141), (440, 194, 620, 298)])

    def vue_triangle(self) -> None:
        self._triangles((180, 72, 510, 266), [(80, 62, 290, 246), (400, 62, 610, 246)])
        self.page.texte((320, 335), self.scene.etiquettes(*self.efforts), None, ROUGE)

    def _triangles(self, seul: Boite, paire: Sequence[Boite]) -> None:
        """Les efforts bout à bout, orientés comme sur le pignon dessiné."""
        f, triangles = {nom: self.scene[nom] / self.scene["F"] for nom in self.efforts}, TRIANGLES[self.sorte]
        zones = paire if len(triangles) > 1 else [seul]
        for (plan, noms), zone in zip(triangles.items(), zones, strict=True):
            adjacent, oppose, hypotenuse, angle = noms.split()
            f.setdefault("F′", hypot(f.get("F_A", 0), f["F_R" if oppose == "F′" else "F_T"]))
            debout = adjacent == "F_R"
            debut, fin = (270, 0) if debout else (180, 270)
            coin = polaire((0, 0), f[adjacent], debut)
            x, y = bout = polaire(coin, f[oppose], fin)
            pente = debut + degrees(atan2(f[oppose], f[adjacent]))
            vue = self.vue((min(x, 0), y, max(x, 0), 0), zone)
            self.note(((zone[0] + zone[2]) / 2 - 15, zone[3] + 22 + 16 * debout), f"Dans le plan {plan}")
            cotes = ((0, 0), coin, adjacent, fin + 180), (coin, bout, oppose, debut)
            for a, b, nom, vers in (*cotes, ((0, 0), bout, hypotenuse, pente + 90)):
                couleur, epaisseur = GRIS if nom == "F′" else ROUGE, 3.2 if nom == "F" else 1.9
                vue.vecteur(a, b, nom + SENS.get(nom, ""), vers, couleur, epaisseur, a_mi=True)
            k = 12 / vue.echelle
            if min(f[adjacent], f[oppose]) > 2.5 * k:
                dedans = polaire(coin, -k, debut)
                vue.trait([dedans, polaire(dedans, k, fin), polaire(coin, k, fin)], FIN)
            if f[oppose]:  # Un triangle étroit garde la place de sa lettre.
                part = 0.55 if f[oppose] < f[adjacent] else 0.3
                vue.angle((0, 0), debut, pente, angle, part * f[adjacent] * vue.echelle)
            if debout:  # F′ est normal à la génératrice du cône.
                vue.trait([polaire((0, 0), n * k, pente + 90) for n in (-3.5, 2)], FANTOME)
                vue.point((0, 0))
