"""Les valeurs que nos tables calculent, face à celles des tables usuelles du filetage ISO et des classes de vis."""

import pytest

from cisaille.mecanique import tables


@pytest.mark.parametrize(("d", "noyau", "section"), [(6, 4.773, 20.1), (12, 9.853, 84.3), (20, 16.933, 245)])
def test_un_filetage(d, noyau, section):
    assert tables.noyau(d) == pytest.approx(noyau, abs=5e-4)
    assert tables.section_resistante(d) == pytest.approx(section, rel=2e-3)


def test_une_classe_de_vis():
    assert [tables.classe_de_vis(c) for c in ("4.6", "8.8", "10.9")] == [(240, 400), (640, 800), (900, 1000)]
