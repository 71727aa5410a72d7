"""Chaque nom public a un exemple dans sa docstring, et cet exemple tourne."""

import doctest
import re

import pytest

import cisaille as cs
from cisaille.unites.lecteur import lire


class Comparateur(doctest.OutputChecker):
    """Nos sorties ont des espaces insécables, qu’un exemple ne montrerait pas."""

    def check_output(self, want, got, optionflags):
        want, got = (re.sub("[\u00a0\u202f]", " ", texte) for texte in (want, got))
        return super().check_output(want, got, optionflags)


def jouer(objet, **globales):
    exemple = doctest.DocTestParser().get_doctest(objet.__doc__, globales, "exemple", None, 0)
    fautes = []
    doctest.DocTestRunner(Comparateur(), False, doctest.ELLIPSIS).run(exemple, out=fautes.append)
    assert any(ligne.want for ligne in exemple.examples)
    assert not fautes, "".join(fautes)


@pytest.mark.parametrize("nom", cs.__all__)
def test_l_exemple_d_un_nom_public(nom, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    jouer(getattr(cs, nom), cs=cs)


def test_l_exemple_du_lecteur():
    jouer(lire, **lire.__globals__)
