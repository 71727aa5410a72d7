"""Une barre prise entre les deux joues d’une chape, par un axe ou par un boulon."""

from cisaille.dessin import Dessin, Scene
from cisaille.dessin.style import CACHE
from cisaille.figures.organes import fixation
from cisaille.figures.toles.empilement import Empilement

AXE = {
    "enonce": "Une tige est prise entre les deux joues d’une chape, et un axe de diamètre d traverse le tout. "
    "Deux forces F opposées tirent sur la tige et sur la chape. Coupe et vue de dessus.",
    "isole": "L’axe isolé : la tige le pousse vers la gauche avec F, chaque joue vers la droite avec F/2. "
    "Son tronçon central est retenu par deux efforts tranchants T.",
    "cisaillement": "L’axe est cisaillé dans deux plans, de part et d’autre de la tige : deux disques de "
    "diamètre d, numérotés.",
    "explorer": "La tige, la chape et leur axe, avec ses deux sections cisaillées.",
}
FOURCHE = {
    "enonce": "Une barre d’épaisseur e est prise entre les deux joues d’une fourche, de même épaisseur, par un "
    "boulon de diamètre d. Deux forces F opposées tirent la barre et la fourche. Coupe et vue de dessus.",
    "isole": "Le boulon isolé : la barre le pousse en son milieu avec F, chaque joue le retient avec F/2.",
    "matage": "L’appui du boulon dans la barre est marqué : vu de face, c’est un rectangle de côtés d et e.",
    "cisaillement": "Le boulon est cisaillé au ras des deux faces de la barre : deux disques de diamètre d.",
    "explorer": "La barre, la fourche et leur boulon, avec les deux sections cisaillées et l’appui dans la barre.",
}


def articulation(scene: Scene) -> Dessin:
    # L’énoncé ne donne que l’axe : les autres cotes lui sont assorties.
    d = scene["d"]
    k = 4 + 0.7 * d
    epaisseurs, noms, b = [0.65 * k, 1.2 * k, 0.65 * k], ("tige", "chape"), 2.2 * k
    return Chape(scene, AXE, epaisseurs, b, d, "goupille", "chape", noms, corps=b / 2, gabarit=0.73 * k)


def barre_et_fourche(scene: Scene) -> Dessin:
    e, noms = scene["e"], ("barre", "fourche")
    # Dans l’énoncé, le boulon a une taille quelconque : la vraie est la réponse.
    d = 1.25 * e if scene.vue == "enonce" else scene["d"]
    return Chape(scene, FOURCHE, [e, e, e], 3 * max(d, e), d, "boulon", "chape", noms, gabarit=max(d, e))


class Chape(Empilement):
    def vue_isole(self) -> None:
        r, (joue, barre, _) = self.d / 2, self.toles
        cadre = (-2 * r, -joue.y[1] - 2.6 * r, 2 * r, joue.y[1] + 1.6 * r)
        titre = "Le boulon entier" if self.genre == "boulon" else "L’axe entier"
        entier, milieu = self.paire({titre: cadre, "Son tronçon central": cadre})
        fixation(entier, self.genre, 0, self.d, (-joue.y[1], joue.y[1]))
        fixation(milieu, self.genre, 0, self.d, barre.y, bouts=(False, False))
        entier.force((r, 0), 180, f"F ({self.noms[0]})", 90, pousse=True)
        milieu.force((r, 0), 180, "F", 90, pousse=True)
        for cote, y in zip((-1, 1), barre.y, strict=True):
            entier.force((-r, cote * joue.bout[1]), 0, "F/2 (joue)", 45, pousse=True)
            entier.trait([(-r, y), (r, y)], CACHE)
            milieu.tranche("cisaillement", [(-r, y), (r, y)])
            milieu.force(milieu.decale((0, y), -10, 12 * cote), 0, "T = F/2", 45)
