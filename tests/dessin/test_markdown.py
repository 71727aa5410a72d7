"""La forme sous laquelle un notebook garde une figure."""

from html.parser import HTMLParser

from cisaille.calcul.affichage.blocs import Prose
from cisaille.dessin import Dessin

LEGENDE = 'Axe "A" [coupe], d < 12 & d > 8'


def test_une_balise_img_qui_garde_sa_legende():
    dessin, balises, lecteur = Dessin(LEGENDE), {}, HTMLParser()
    lecteur.handle_starttag = lambda nom, attributs: balises.update({nom: dict(attributs)})
    lecteur.feed(Prose(dessin.markdown())._repr_markdown_())
    assert balises == {"p": {}, "img": {"alt": LEGENDE, "src": dessin.adresse()}}


def test_dans_un_terminal_il_reste_la_legende():
    assert repr(Prose(f"Voir\n\n{Dessin(LEGENDE).markdown()}")) == f"Voir\n\n[Figure : {LEGENDE}]"
