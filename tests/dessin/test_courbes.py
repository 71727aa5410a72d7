import pytest

from cisaille.dessin.courbes import graduations


@pytest.mark.parametrize(
    ("debut", "fin", "cases", "attendu"),
    [
        (0, 0.3, 6, "0|0,05|0,1|0,15|0,2|0,25|0,3"),
        (0, 1500, 5, "0|500|1\u00a0000|1\u00a0500"),
        (7.75, 62, 6, "10|20|30|40|50|60"),
        (-45, 45, 6, "−40|−20|0|20|40"),
        (1000.001, 1000.004, 3, "1\u00a0000,001|1\u00a0000,002|1\u00a0000,003|1\u00a0000,004"),
    ],
)
def test_les_graduations_sont_rondes_et_vont_jusqu_aux_bords(debut, fin, cases, attendu):
    assert "|".join(graduations(debut, fin, cases).values()) == attendu
